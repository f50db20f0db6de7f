#include "run/hint.h"

#include "rules/uses.h"
#include "run/position.h"
#include "run/riddle_props.h"
#include "run/riddle_view.h"

static Hint advise(Command command, const char *remark)
{
    return (Hint){.found = true,
                  .errand = errand_to_do(command),
                  .thing = NONE,
                  .site = NOWHERE,
                  .action = action_on(ACTION_TAKE, NONE),
                  .aim = action_on(ACTION_TAKE, NONE),
                  .remark = remark};
}

static bool came_by_the_end(const Run *run, const Board *board, Point start, Point end)
{
    Point threshold = board_cell(board, board_threshold(board, run->entrance.side));
    return point_distance(threshold, end) < point_distance(threshold, start);
}

/* The solution is a chain, so it can be dug from whichever end she is at. */
static bool next_piece(const Run *run, const Board *board, DigMove *move)
{
    const DigPuzzle *puzzle = &board->dig;
    const DigState *state = &board_state_here(run)->dig;
    if (!dig_hint(puzzle, state, move)) {
        return false;
    }
    bool backwards = came_by_the_end(run, board, dig_start(puzzle), dig_end(puzzle));
    for (int i = 0; backwards && i < puzzle->piece_count; i++) {
        if (dig_judge(puzzle, state, puzzle->solution[i]) == DIG_FITS) {
            *move = puzzle->solution[i];
        }
    }
    return true;
}

static Hint advise_on_digging(const Run *run, const Board *board)
{
    DigMove move;
    if (!next_piece(run, board, &move)) {
        return advise(command_plain(COMMAND_UNDIG), "hint.undig");
    }
    Hint hint = advise(command_dig_move(move), "hint.dig");
    hint.kind = arena_strndup(run->scratch, &TETROMINO_LETTERS[board->dig.pieces[move.piece]], 1);
    hint.site = (Site){run->witch.site.room, board_tile(board, move.at)};
    return hint;
}

static Hint advise_on_crates(Run *run, const Board *board)
{
    RoomId room = run->witch.site.room;
    Point end = crates_end(&board->crates);
    bool came_from_behind = came_by_the_end(run, board, crates_start(&board->crates), end);
    CratePush push;
    CrateHint advice =
        came_from_behind ? CRATES_HINT_WALK
                         : crates_hint(run->scratch, &board->crates, &board_state_here(run)->crates,
                                       board_cell(board, run->witch.site.at), &push);
    if (advice == CRATES_HINT_RESET) {
        return advise(command_plain(COMMAND_RESET), "hint.reset");
    }
    if (advice == CRATES_HINT_WALK) {
        Hint hint = advise(command_plain(COMMAND_WAIT), "hint.walk");
        hint.site = hint.errand.site = (Site){room, board_tile(board, end)};
        return hint;
    }
    Hint hint = advise(command_with(COMMAND_STEP, (int)push.direction), "hint.push");
    hint.kind = direction_name(push.direction);
    hint.site = (Site){room, board_tile(board, push.crate)};
    hint.errand.site = (Site){room, point_step(hint.site.at, direction_opposite(push.direction))};
    return hint;
}

static Hint advise_on_riddle(const Run *run)
{
    RiddleView view = riddle_view_here(run);
    if (view.behind) {
        Hint hint = advise(command_plain(COMMAND_WAIT), NULL);
        hint.site = hint.errand.site = (Site){view.board->room, view.board->origin};
        return hint;
    }
    /* The exact hint ends a sulk. */
    if (view.sulking || !riddle_is_on_course(view.logic, &view.state)) {
        return advise(command_plain(view.sulking ? COMMAND_HINT : COMMAND_RESET), NULL);
    }
    ThingId next = riddle_prop_find(&run->things, view.board, view.logic->answer[view.state.count]);
    Hint hint = advise(command_on(COMMAND_CHOOSE, next, NONE), NULL);
    hint.site = thing_site(&run->things, next);
    return hint;
}

bool hint_is_of_riddle(const Run *run)
{
    return view_unsolved_here(run) == SPATIAL_RIDDLE && !run->lost && !state_won(run->state);
}

/* Every area has a room of its own. */
static Site somewhere_in(const World *world, AreaId area)
{
    RoomId id = 0;
    while (world->rooms.at[id].kind != ROOM_AREA || world->rooms.at[id].area != area) {
        id++;
    }
    return (Site){id, room_landing(room_way_in(&world->rooms.at[id]))};
}

static Command command_for(const Run *run, Action action)
{
    if (action.type == ACTION_REACH) {
        return command_on(COMMAND_INTERACT, action.thing, NONE);
    }
    if (action.type < ACTION_REACH) {
        return command_on(COMMAND_TAKE, action.thing, NONE);
    }
    if (action.type == ACTION_PUT_IN) {
        return command_on(COMMAND_PUT_IN, action.thing, action.target);
    }
    Command command = command_on(COMMAND_USE, action.thing, action.target);
    Uses uses = uses_between(run->state, run->mode, action.thing, action.target);
    command.number = uses_find(&uses, action);
    return command;
}

static Hint advise_on_puzzle(Run *run)
{
    Plan plan = solver_plan(run->solver, run->state, run->mode);
    if (plan.count == 0) {
        Hint hint = advise(command_plain(COMMAND_UNDO), "hint.undo");
        hint.found = false;
        return hint;
    }
    Action action = plan.next;
    AreaId here = run_room(run)->area;
    AreaId where = solver_where(run->solver, run->state, run->mode, action, here);
    Hint hint = advise(command_for(run, action), NULL);
    bool go_to_target = action.target != NONE && !thing_is_held(&run->things, action.target);
    hint.action = action_spelt_out(&run->things, action);
    hint.aim = action_spelt_out(&run->things, plan.aim);
    hint.thing = go_to_target ? action.target : action.thing;
    hint.site = thing_location(&run->things, hint.thing);
    if (where != here) {
        hint.site = hint.errand.site = somewhere_in(run->game->world, where);
        hint.remark = "hint.not-shut-in";
    }
    hint.errand.may_fly = true;
    return hint;
}

Hint hint_find(Run *run)
{
    const Board *board = board_unsolved(run);
    if (state_won(run->state)) {
        Hint hint = advise(command_plain(COMMAND_WAIT), "hint.won");
        hint.found = false;
        return hint;
    }
    if (run->lost) {
        return advise(command_plain(COMMAND_REWIND), "hint.rewind");
    }
    if (hint_is_of_riddle(run)) {
        return advise_on_riddle(run);
    }
    if (board) {
        return board->kind == SPATIAL_DIG ? advise_on_digging(run, board)
                                          : advise_on_crates(run, board);
    }
    return advise_on_puzzle(run);
}

Event hint_event(const Hint *hint, HintGrade grade)
{
    Event event = event_of(EVENT_HINT, grade == HINT_EXACT ? hint->thing : NONE);
    event.number = (int)grade;
    if (grade == HINT_EXACT) {
        event.to = hint->site;
    }
    event.other = hint->thing;
    event.from = hint->site;
    event.action = hint->action;
    event.aim = hint->aim;
    event.remark = hint->remark;
    event.kind = hint->kind;
    return event;
}

bool hint_shown_piece(const Run *run, DigMove *move)
{
    const Board *board = board_unsolved(run);
    return board && board->kind == SPATIAL_DIG && run->tally.hints_since_deed > 0 &&
           next_piece(run, board, move);
}
