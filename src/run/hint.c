#include "story/words.h"

/* A hint, and what its text is made from. */
typedef struct {
    Hint hint;
    const char *remark; /* All that there is to say, or NULL. */
    Action action;
} Advice;

static Advice advise(Command command, const char *remark)
{
    return (Advice){{true, errand_to_do(command), NONE, NOWHERE, {NULL}}, remark, {0}};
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
    const DigState *state = &view_room(run).board_state->dig;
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

static Advice advise_on_digging(const Run *run, const Board *board)
{
    DigMove move;
    if (!next_piece(run, board, &move)) {
        return advise(command_plain(COMMAND_UNDIG),
                      "I have dug myself into a hole. I must take the last spell back.");
    }
    Advice advice = advise(command_dig_move(move), NULL);
    advice.hint.site = (Site){run->witch.site.room, board_tile(board, move.at)};
    return advice;
}

static Advice advise_on_crates(Run *run, const Board *board)
{
    RoomId room = run->witch.site.room;
    Point end = crates_end(&board->crates);
    bool came_from_behind = came_by_the_end(run, board, crates_start(&board->crates), end);
    CratePush push;
    CrateHint hint = came_from_behind ? CRATES_HINT_WALK
                                      : crates_hint(run->scratch, &board->crates,
                                                    &view_room(run).board_state->crates,
                                                    board_cell(board, run->witch.site.at), &push);
    if (hint == CRATES_HINT_RESET) {
        return advise(command_plain(COMMAND_RESET),
                      "I have boxed myself in. I must reset the room.");
    }
    if (hint == CRATES_HINT_WALK) {
        Advice advice = advise(command_plain(COMMAND_WAIT), "The way is clear. I need only walk.");
        advice.hint.site = advice.hint.errand.site = (Site){room, board_tile(board, end)};
        return advice;
    }
    Advice advice = advise(command_with(COMMAND_STEP, (int)push.direction), NULL);
    advice.hint.site = (Site){room, board_tile(board, push.crate)};
    advice.hint.errand.site =
        (Site){room, point_step(advice.hint.site.at, direction_opposite(push.direction))};
    return advice;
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

static Advice advise_on_puzzle(Run *run)
{
    Plan plan = solver_plan(run->solver, run->state, run->mode);
    if (plan.count == 0) {
        Advice advice =
            advise(command_plain(COMMAND_UNDO),
                   "I cannot see the way from here. Undoing a little might clear my head.");
        advice.hint.found = false;
        return advice;
    }
    Action action = plan.next;
    AreaId here = run_room(run)->area;
    AreaId where = solver_where(run->solver, run->state, run->mode, action, here);
    Advice advice = advise(handling_command_for(run, action), NULL);
    bool go_to_target = action.target != NONE && !thing_is_held(run, action.target);
    advice.action = action;
    advice.hint.thing = go_to_target ? action.target : action.thing;
    advice.hint.site = thing_location(run, advice.hint.thing);
    if (where != here) {
        advice.hint.site = advice.hint.errand.site = somewhere_in(run->world, where);
    }
    advice.hint.errand.may_fly = true;
    return advice;
}

static Advice find_advice(Run *run)
{
    const Board *board = board_unsolved(run);
    if (state_won(run->state)) {
        Advice advice = advise(command_plain(COMMAND_WAIT), "Nothing is left to do but digest.");
        advice.hint.found = false;
        return advice;
    }
    if (run->lost) {
        return advise(command_plain(COMMAND_REWIND),
                      "There is no happy ending from here. I must turn back time.");
    }
    if (board) {
        return board->kind == SPATIAL_DIG ? advise_on_digging(run, board)
                                          : advise_on_crates(run, board);
    }
    return advise_on_puzzle(run);
}

Hint hint_without_text(Run *run)
{
    return find_advice(run).hint;
}

static const char *where_to_look(Words words, Site site)
{
    const Run *run = words.run;
    if (site.room == NONE) {
        return "I have what I need. It is time for a rummage in the bag.";
    }
    if (site.room == run->witch.site.room) {
        return "There is something to be done right here.";
    }
    const char *place = words_place(words, site.room);
    if (run->visited_at[site.room] == NONE) {
        return sentence(words.arena, "I smell something %s, in a room that I have yet to see.",
                        place);
    }
    bool same_area = run->world->rooms.at[site.room].area == run_room(run)->area &&
                     run_room(run)->kind == ROOM_AREA;
    return sentence(words.arena, "I have unfinished business %s%s.",
                    same_area ? "in another room " : "", place);
}

static void describe_action(Words words, Advice *advice)
{
    Hint *hint = &advice->hint;
    bool elsewhere = hint->site.room != NONE && hint->site.room != words.run->witch.site.room;
    const char *place =
        elsewhere ? string_format(words.arena, ", %s", words_place(words, hint->site.room)) : "";
    hint->text[HINT_WHERE] = where_to_look(words, hint->site);
    hint->text[HINT_WHAT] = sentence(words.arena, "My thoughts keep turning to %s%s.",
                                     words_the(words, hint->thing), place);
    const char *action = words_action(words, advice->action);
    if (hint->errand.site.room != NONE) {
        action = string_format(words.arena, "%s, so that nothing I need gets shut in", action);
    }
    hint->text[HINT_EXACT] = elsewhere ? sentence(words.arena, "%s, I should %s.",
                                                  words_place(words, hint->site.room), action)
                                       : sentence(words.arena, "I should %s.", action);
}

/* The front end shows the exact place, in its own way. */
static const char *describe_board_move(Words words, Command wish)
{
    if (wish.type == COMMAND_STEP) {
        return sentence(words.arena, "That crate wants pushing %s.",
                        direction_name((Direction)wish.number));
    }
    return sentence(words.arena, "The %c-shaped spell goes next. I can just see where.",
                    TETROMINO_LETTERS[board_here(words.run)->dig.pieces[wish.dig.piece]]);
}

Hint hint_find(Arena *arena, Run *run)
{
    Words words = {arena, run};
    Advice advice = find_advice(run);
    if (advice.hint.thing != NONE) {
        describe_action(words, &advice);
        return advice.hint;
    }
    const char *text =
        advice.remark ? advice.remark : describe_board_move(words, advice.hint.errand.wish);
    for (int grade = 0; grade < HINT_GRADE_COUNT; grade++) {
        advice.hint.text[grade] = text;
    }
    return advice.hint;
}

void obey_hint(Run *run, Command command)
{
    (void)command;
    int asked = run->hints_since_deed++;
    HintGrade grade = board_unsolved(run) || asked > HINT_EXACT ? HINT_EXACT : (HintGrade)asked;
    bool told_already = asked > (board_unsolved(run) ? 0 : HINT_EXACT);
    run->hints += !told_already;
    if (run->unwatched) {
        return;
    }
    Hint hint = hint_find(run->scratch, run);
    Event *event = run_emit(run, EVENT_HINT, grade == HINT_WHERE ? NONE : hint.thing);
    event->number = (int)grade;
    event->to = grade == HINT_WHERE ? NOWHERE : hint.site;
    event->text = hint.text[grade];
}

bool hint_shown_piece(const Run *run, DigMove *move)
{
    const Board *board = board_unsolved(run);
    return board && board->kind == SPATIAL_DIG && run->hints_since_deed > 0 &&
           next_piece(run, board, move);
}
