/* A state as a list of numbers: the anchor, the winner and the count of things; each
 * relationship's progress; then for each thing its item, place, holder, count of conditions and
 * those conditions. */
#include "rules/state_private.h"

enum {
    LEAST_NUMBERS_A_THING = 4
};

IntList state_encode(Arena *arena, const State *state)
{
    IntList numbers = {0};
    LIST_PUSH(arena, &numbers, state->anchor);
    LIST_PUSH(arena, &numbers, state->winner);
    LIST_PUSH(arena, &numbers, state->things.count);
    for (int i = 0; i < state->rules->puzzle->relationships.count; i++) {
        LIST_PUSH(arena, &numbers, state->progress[i]);
    }
    for (InstanceId id = 0; id < state->things.count; id++) {
        const Thing *thing = &state->things.at[id];
        ConditionList conditions = state_conditions(state, id);
        LIST_PUSH(arena, &numbers, thing->item);
        LIST_PUSH(arena, &numbers, (int)thing->place);
        LIST_PUSH(arena, &numbers, thing->holder);
        LIST_PUSH(arena, &numbers, conditions.count);
        for (int i = 0; i < conditions.count; i++) {
            LIST_PUSH(arena, &numbers, conditions.at[i]);
        }
    }
    return numbers;
}

typedef struct {
    const int *numbers;
    int left;
    bool failed;
} NumberReader;

/* The next number, which must be from `low` to just below `limit`. After a failure, `low`. */
static int read_number(NumberReader *reader, int low, int limit)
{
    if (reader->failed || reader->left <= 0 || *reader->numbers < low ||
        *reader->numbers >= limit) {
        reader->failed = true;
        return low;
    }
    reader->left--;
    return *reader->numbers++;
}

static void read_conditions(NumberReader *reader, State *state, InstanceId id)
{
    const Database *database = state->rules->database;
    ConditionList run = state_conditions(state, id);
    for (int i = 0; i < run.count; i++) {
        run.at[i] = NONE;
    }
    for (int left = read_number(reader, 0, run.capacity + 1); left > 0; left--) {
        ConditionId condition = read_number(reader, 0, database->conditions.count);
        reader->failed |= condition != database->broken && condition != database->mended &&
                          !index_set_has(&state_facts(state, id)->can_be, condition);
        if (!reader->failed) {
            state_set_condition(state, id, condition);
        }
    }
}

static void read_thing(NumberReader *reader, State *state, InstanceId id, int thing_count)
{
    const Rules *rules = state->rules;
    ItemId item = read_number(reader, 0, rules->database->items.count);
    if (rules_is_extra(rules, id)) {
        state_add_thing(state, item);
    }
    Thing *thing = &state->things.at[id];
    reader->failed |= thing->item != item;
    thing->content = NONE;
    thing->place = (Place)read_number(reader, 0, PLACE_GONE + 1);
    if (thing->place == PLACE_AREA) {
        thing->holder = read_number(reader, 0, rules->puzzle->areas.count);
    } else if (thing->place == PLACE_INSIDE || thing->place == PLACE_LOCK) {
        thing->holder = read_number(reader, 0, thing_count);
    } else {
        thing->holder = read_number(reader, NONE, NONE + 1);
    }
    read_conditions(reader, state, id);
}

/* Fills in `content`. False if a holder is used up, is the wrong kind of thing or holds two. */
static bool link_holders(State *state)
{
    const Rules *rules = state->rules;
    for (InstanceId id = 0; id < state->things.count; id++) {
        const Thing *thing = &state->things.at[id];
        if (rules_is_lock(rules, id) &&
            (thing->place != PLACE_AREA || thing->holder != rules->puzzle->instances.at[id].area)) {
            return false;
        }
        if (thing->place == PLACE_INSIDE || thing->place == PLACE_LOCK) {
            if (state->things.at[thing->holder].place == PLACE_GONE ||
                state->things.at[thing->holder].content != NONE ||
                rules_is_lock(rules, thing->holder) != (thing->place == PLACE_LOCK)) {
                return false;
            }
            state->things.at[thing->holder].content = id;
        }
    }
    return true;
}

/* Things that hold each other in a ring cannot be counted from outside. */
static bool is_free_of_rings(const State *state)
{
    int counted = 0;
    for (InstanceId id = 0; id < state->things.count; id++) {
        Place place = state->things.at[id].place;
        if (place != PLACE_INSIDE && place != PLACE_LOCK) {
            for (InstanceId inner = id; inner != NONE; inner = state->things.at[inner].content) {
                counted++;
            }
        }
    }
    return counted == state->things.count;
}

/* A lock that keeps its key is open exactly while it has one, and no other lock has any. */
static bool locks_agree(const State *state)
{
    const Rules *rules = state->rules;
    for (InstanceId id = 0; id < rules->puzzle->instances.count; id++) {
        int connection = rules->connection_of[id];
        if (connection != NONE) {
            bool keeps = rules_keeps_key(rules, &rules_relationship(rules, connection)->connect);
            bool has_key = state->things.at[id].content != NONE;
            if (has_key != (keeps && state_fired(state, connection))) {
                return false;
            }
        }
    }
    return true;
}

static bool extras_are_within_capacity(Arena *arena, const State *state)
{
    IndexMap made = {.arena = arena_child(arena)};
    bool within = true;
    for (InstanceId id = state->rules->puzzle->instances.count; id < state->things.count; id++) {
        uint64_t item = (uint64_t)state->things.at[id].item;
        int earlier = index_map_get(&made, item) + 1;
        index_map_put(&made, item, earlier);
        within &= earlier < state_facts(state, id)->capacity;
    }
    arena_destroy(made.arena);
    return within;
}

State *state_decode(Arena *arena, const Rules *rules, const int *numbers, int count)
{
    const Puzzle *puzzle = rules->puzzle;
    State *state = state_create(arena, rules);
    NumberReader reader = {numbers, count, false};
    AreaId anchor = read_number(&reader, 0, puzzle->areas.count);
    state->winner = read_number(&reader, NONE, count);
    int thing_count =
        read_number(&reader, puzzle->instances.count, count / LEAST_NUMBERS_A_THING + 1);
    for (int i = 0; i < puzzle->relationships.count; i++) {
        state->progress[i] = (uint8_t)read_number(&reader, 0, rules->complete[i] + 1);
    }
    for (InstanceId id = 0; id < thing_count && !reader.failed; id++) {
        read_thing(&reader, state, id, thing_count);
    }
    if (reader.failed || reader.left != 0 || state->winner >= thing_count || !link_holders(state) ||
        !is_free_of_rings(state) || !locks_agree(state) ||
        !extras_are_within_capacity(arena, state)) {
        return NULL;
    }
    state_anchor_at(state, anchor);
    return state;
}
