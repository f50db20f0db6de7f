#include "run/identity.h"
#include "story/words.h"

RoomView view_room(const Run *run)
{
    RoomId id = run->witch.site.room;
    const Board *board = board_here(run);
    return (RoomView){
        .id = id,
        .room = run_room(run),
        .title = run->room_title,
        .things = run->room_things[id].at,
        .thing_count = run->room_things[id].count,
        .enemies = run->enemies.at,
        .enemy_count = run->enemies.count,
        .board = board,
        .board_state = board ? &run->boards[run_room(run)->board] : NULL,
    };
}

static ThingKind kind_of(const Run *run, ThingId thing)
{
    const Facts *facts = thing_facts(run, thing);
    if (thing_is_prop(thing)) {
        return facts->npc ? THING_CHARACTER : THING_NOTE;
    }
    if (thing_is_lock(run, thing)) {
        return is_plain_door(run->game->puzzle, thing) ? THING_DOOR : THING_LOCK;
    }
    if (thing_identity(run, thing).symbol != NONE) {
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
    return thing_facts(run, thing)->npc ||
           (!thing_is_prop(thing) && !rules_is_extra(rules, thing) && rules->asks[thing]);
}

static bool has_news(const Run *run, ThingId thing)
{
    const Game *game = run->game;
    for (int clue = clue_first(run, thing); clue != NONE; clue = game->next_clue[clue]) {
        RelationshipType type =
            rules_relationship(game->rules, game->clues.at[clue].relationship)->type;
        bool to_tell = type == RELATIONSHIP_REQUEST ? clue == request_clue(run, thing)
                                                    : kind_of(run, thing) != THING_DOOR;
        if (to_tell && !run->heard[clue] && clue_is_live(run, clue)) {
            return true;
        }
    }
    Action lesson;
    return handling_lesson(run, thing, &lesson);
}

ThingView view_thing(const Run *run, ThingId thing)
{
    ItemId item = thing_item(run, thing);
    ThingView view = {
        .id = thing,
        .kind = kind_of(run, thing),
        .item = item,
        .sprite = "note",
        .identity = thing_identity(run, thing),
        .site = thing_site(run, thing),
        .held = thing_is_held(run, thing),
        .container = thing_facts(run, thing)->container,
        .content = thing_content(run, thing),
        .speaks = speaks(run, thing),
        .wants = request_clue(run, thing) != NONE,
        .has_news = has_news(run, thing),
        .open = thing_is_open(run, thing),
        .keys_missing = thing_is_lock(run, thing) ? lock_keys_missing(run, thing) : 0,
    };
    if (item != NONE) {
        view.sprite = item_text(run->database, item, "sprite", database_name(run->database, item));
    }
    if (!thing_is_prop(thing)) {
        view.conditions = state_conditions(run->state, thing);
    }
    return view;
}

ThingList view_bag(const Run *run)
{
    return run->bag;
}

ThingList view_knowledge(const Run *run)
{
    return run->knowledge;
}

ThingList view_in_scope(Arena *arena, const Run *run)
{
    const ThingList *lists[] = {&run->bag, &run->knowledge,
                                &run->room_things[run->witch.site.room]};
    ThingList scope = {0};
    for (int list = 0; list < COUNT_OF(lists); list++) {
        for (int i = 0; i < lists[list]->count; i++) {
            for (ThingId thing = lists[list]->at[i]; thing != NONE;
                 thing = thing_content(run, thing)) {
                LIST_PUSH(arena, &scope, thing);
            }
        }
    }
    return scope;
}

ThingId view_thing_at(const Run *run, Point tile)
{
    const ThingList *things = &run->room_things[run->witch.site.room];
    for (int i = things->count - 1; i >= 0; i--) {
        ThingId thing = things->at[i];
        if (point_equal(thing_site(run, thing).at, tile) &&
            (!thing_is_open(run, thing) || thing_content(run, thing) != NONE)) {
            return thing;
        }
    }
    return NONE;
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
    const Exit *exit = &run->world->rooms.at[room].exits[side];
    if (exit->to == NONE) {
        return NONE;
    }
    if (exit->lock != NONE && !thing_is_open(run, exit->lock)) {
        return exit->lock;
    }
    ThingId far = world_barred_by(run->world, room, side);
    return far != NONE && !thing_is_open(run, far) ? far : NONE;
}

/* Only a plain door finds its own key in the bag. What opens any other lock is a puzzle. */
static ThingId matching_key(const Run *run, ThingId door)
{
    const Connect *connect = lock_connection(run, door);
    int relationship = run->game->rules->connection_of[door];
    for (int i = 0; i < connect->key_count; i++) {
        ThingId key = connect->keys[i];
        for (int turn = 0; turn < connect->key_count && thing_is_held(run, key); turn++) {
            Action unlock = {ACTION_UNLOCK, key, door, relationship, turn};
            if (executor_check(run->state, run->mode, unlock).type == REFUSAL_NONE) {
                return key;
            }
        }
    }
    return NONE;
}

Command view_interaction(const Run *run, ThingId thing)
{
    ThingId content = thing_content(run, thing);
    ThingId key = kind_of(run, thing) == THING_DOOR ? matching_key(run, thing) : NONE;
    bool loose =
        !thing_is_prop(thing) && state_carryable(run->state, thing) && !thing_is_held(run, thing);
    if (key != NONE) {
        return command_on(COMMAND_USE, key, thing);
    }
    if (loose && !(speaks(run, thing) && has_news(run, thing))) {
        return command_on(COMMAND_TAKE, thing, NONE);
    }
    if (content != NONE && !thing_is_held(run, thing) && state_carryable(run->state, content) &&
        !has_news(run, thing)) {
        return command_on(COMMAND_TAKE_OUT, thing, NONE);
    }
    return command_on(speaks(run, thing) ? COMMAND_TALK : COMMAND_LOOK, thing, NONE);
}
