#include "run/view.h"

#include "run/conversation.h"
#include "run/position.h"
#include "run/riddle_props.h"
#include "run/twins.h"

const Game *run_game(const Run *run)
{
    return run->game;
}

const State *run_state(const Run *run)
{
    return run->state;
}

const ThingStore *run_things(const Run *run)
{
    return &run->things;
}

const Discoveries *run_discoveries(const Run *run)
{
    return &run->found;
}

RunStatus run_status(const Run *run)
{
    return (RunStatus){
        .mode = run->mode,
        .difficulty = run->difficulty,
        .peaceful = run->enemies.peaceful,
        .won = state_won(run->state),
        .lost = run->lost,
        .can_undo = run->history.done > 0,
        .can_redo = run->history.done < run->history.deeds.count,
        .deeds = run->history.done,
        .commands = run->log.entries.count,
        .steps = run->tally.steps,
        .idle_steps = run->tally.steps - run->tally.steps_at_deed,
        .hints = run->tally.hints,
        .catches = run->tally.catches,
    };
}

Witch run_witch(const Run *run)
{
    return run->witch;
}

Events run_events(const Run *run)
{
    return (Events){run->events.list.at, run->events.list.count, run->events.worth_saving};
}

RoomView view_room(const Run *run)
{
    RoomId id = run->witch.site.room;
    const Board *board = board_here(run);
    return (RoomView){
        .id = id,
        .room = run_room(run),
        .things = run->things.by_room[id].at,
        .thing_count = run->things.by_room[id].count,
        .enemies = run->enemies.list.at,
        .enemy_count = run->enemies.list.count,
        .board = board,
        .board_state = board ? &run->boards[run_room(run)->board] : NULL,
    };
}

static ThingKind kind_of(const Run *run, ThingId thing)
{
    const Facts *facts = thing_facts(&run->things, thing);
    if (thing_is_of_riddle(run->game, thing)) {
        return THING_RIDDLE;
    }
    if (thing_is_prop(thing)) {
        return facts->npc ? THING_CHARACTER : THING_NOTE;
    }
    if (thing_is_lock(&run->things, thing)) {
        return puzzle_is_plain_lock(run->game->puzzle, thing) ? THING_DOOR : THING_LOCK;
    }
    if (thing_identity(&run->things, thing).symbol != NONE) {
        return THING_KEY;
    }
    if (facts->knowledge) {
        return THING_KNOWLEDGE;
    }
    if (facts->npc) {
        return THING_CHARACTER;
    }
    return facts->carryable ? THING_ITEM : THING_FIXTURE;
}

static bool speaks(const Run *run, ThingId thing)
{
    const Rules *rules = run->game->rules;
    return thing_facts(&run->things, thing)->npc ||
           (!thing_is_prop(thing) && !rules_is_extra(rules, thing) && rules->asks[thing]);
}

bool view_clue_is_current(const Run *run, int clue)
{
    const Clue *given = &run->game->clues.at[clue];
    if (clue_is_of_riddle(given)) {
        return !run->boards[given->board].solved;
    }
    return clue_is_told_at(given, run->difficulty) && clue_is_live(&run->things, clue);
}

Evidence view_evidence_heard(const Run *run, int step)
{
    Evidence heard = {0};
    for (int i = 0; i < run->game->clues.count; i++) {
        const Clue *clue = &run->game->clues.at[i];
        if (clue->relationship == step && run->found.heard[i]) {
            heard = evidence_joined(heard, clue->evidence[run->difficulty]);
        }
    }
    return heard;
}

static bool has_news(const Run *run, ThingId thing)
{
    const Game *game = run->game;
    for (int clue = clue_first(&run->things, thing); clue != NONE; clue = game->next_clue[clue]) {
        bool to_tell = clue_is_request(game, clue) ? clue == request_clue(&run->things, thing)
                                                   : kind_of(run, thing) != THING_DOOR;
        if (to_tell && !run->found.heard[clue] && view_clue_is_current(run, clue)) {
            return true;
        }
    }
    Action lesson;
    return thing_teaches(&run->things, run->mode, thing, &lesson);
}

ThingView view_thing(const Run *run, ThingId thing)
{
    ItemId item = thing_item(&run->things, thing);
    ThingView view = {
        .id = thing,
        .kind = kind_of(run, thing),
        .item = item,
        .sprite = "note",
        .identity = thing_identity_shown(&run->things, thing),
        .site = thing_site(&run->things, thing),
        .held = thing_is_held(&run->things, thing),
        .container = thing_facts(&run->things, thing)->container,
        .content = thing_content(&run->things, thing),
        .speaks = speaks(run, thing),
        .wants = request_clue(&run->things, thing) != NONE,
        .has_news = has_news(run, thing),
        .open = thing_is_open(&run->things, thing),
        .keys_missing =
            thing_is_lock(&run->things, thing) ? lock_keys_missing(&run->things, thing) : 0,
    };
    if (item != NONE) {
        view.sprite = item_text(run->game->puzzle->database, item, "sprite",
                                database_name(run->game->puzzle->database, item));
    }
    if (!thing_is_prop(thing)) {
        view.conditions = state_conditions(run->state, thing);
    }
    return view;
}

ThingList view_bag(const Run *run)
{
    return run->things.bag;
}

ThingList view_knowledge(const Run *run)
{
    return run->things.knowledge;
}

ThingList view_in_scope(Arena *arena, const Run *run)
{
    const ThingList *lists[] = {&run->things.bag, &run->things.knowledge,
                                &run->things.by_room[run->witch.site.room]};
    ThingList scope = {0};
    for (int list = 0; list < COUNT_OF(lists); list++) {
        for (int i = 0; i < lists[list]->count; i++) {
            for (ThingId thing = lists[list]->at[i]; thing != NONE;
                 thing = thing_content(&run->things, thing)) {
                LIST_PUSH(arena, &scope, thing);
            }
        }
    }
    return scope;
}

ThingId view_thing_at(const Run *run, Point tile)
{
    return things_at(&run->things, (Site){run->witch.site.room, tile});
}

ThingId view_thing_near(const Run *run)
{
    static const int TURNS[DIRECTION_COUNT] = {0, 1, 3, 2};
    for (int i = 0; i < DIRECTION_COUNT; i++) {
        Direction direction = (Direction)(((int)run->witch.facing + TURNS[i]) % DIRECTION_COUNT);
        ThingId thing = view_thing_at(run, point_step(run->witch.site.at, direction));
        if (thing != NONE) {
            return thing;
        }
    }
    return NONE;
}

ThingId view_exit_lock(const Run *run, RoomId room, Direction side)
{
    return things_barring(&run->things, room, side);
}

bool view_can_fly(const Run *run, RoomId room)
{
    return room != run->witch.site.room && position_can_fly(run, room);
}

SpatialKind view_unsolved_here(const Run *run)
{
    return board_unsolved(run) ? board_here(run)->kind : SPATIAL_NONE;
}

bool view_is_unsolved(const Run *run, RoomId room)
{
    BoardId board = run->game->world->rooms.at[room].board;
    return board != NONE && !run->boards[board].solved;
}

/* Only a plain door finds its own key in the bag. What opens any other lock is a puzzle. */
static ThingId matching_key(const Run *run, ThingId door)
{
    const Connect *connect = lock_connection(&run->things, door);
    int relationship = run->game->rules->connection_of[door];
    for (int i = 0; i < connect->key_count; i++) {
        ThingId key = connect->keys[i];
        for (int turn = 0; turn < connect->key_count && thing_is_held(&run->things, key); turn++) {
            Action unlock = action_of(ACTION_UNLOCK, key, door, relationship, turn);
            if (executor_check(run->state, run->mode, unlock).type == REFUSAL_NONE) {
                return key;
            }
        }
    }
    return NONE;
}

Command view_interaction(const Run *run, ThingId thing)
{
    ThingId content = thing_content(&run->things, thing);
    ThingId key = kind_of(run, thing) == THING_DOOR ? matching_key(run, thing) : NONE;
    bool loose = !thing_is_prop(thing) && state_carryable(run->state, thing) &&
                 !thing_is_held(&run->things, thing);
    if (riddle_prop_is_piece_of(riddle_prop_of(run->game, thing), RIDDLE_ORDER) &&
        board_unsolved(run)) {
        return command_on(COMMAND_CHOOSE, thing, NONE);
    }
    if (key != NONE) {
        return command_on(COMMAND_USE, key, thing);
    }
    if (loose && !(speaks(run, thing) && has_news(run, thing))) {
        return command_on(COMMAND_TAKE, thing, NONE);
    }
    if (content != NONE && !thing_is_held(&run->things, thing) &&
        state_carryable(run->state, content) && !has_news(run, thing)) {
        return command_on(COMMAND_TAKE_OUT, thing, NONE);
    }
    return command_on(speaks(run, thing) ? COMMAND_TALK : COMMAND_LOOK, thing, NONE);
}

const char *dig_objection(DigVerdict verdict)
{
    static const char *const OBJECTIONS[] = {
        [DIG_NO_SUCH_PIECE] = "dig.no-such-piece",
        [DIG_OFF_THE_BOARD] = "dig.off-the-board",
        [DIG_NOT_EARTH] = "dig.not-earth",
        [DIG_NOT_TOUCHING] = "dig.not-touching",
        [DIG_ALREADY_SOLVED] = "board.solved-already",
    };
    return OBJECTIONS[verdict];
}
