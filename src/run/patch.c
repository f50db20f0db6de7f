#include "run/patch.h"

#include <string.h>

enum {
    STRETCH = 128 /* A deed changes little, so most of a large puzzle is passed over in bulk. */
};

/* Whether some things, which `to` has, are the same in both. */
static bool things_are_same(const State *from, const State *to, InstanceId first, int count)
{
    InstanceId end = first + count;
    if (!from || end > from->things.count ||
        memcmp(from->things.at + first, to->things.at + first, (size_t)count * sizeof(Thing)) !=
            0) {
        return false;
    }
    int start = to->things.at[first].first_condition;
    int stop = end < to->things.count ? to->things.at[end].first_condition : to->conditions.count;
    return memcmp(from->conditions.at + start, to->conditions.at + start,
                  (size_t)(stop - start) * sizeof(ConditionId)) == 0;
}

static bool steps_are_same(const State *from, const State *to, int first, int count)
{
    return from && memcmp(from->progress + first, to->progress + first, (size_t)count) == 0;
}

typedef bool Sameness(const State *from, const State *to, int first, int count);

/* The first from `index` on that differs, or else `count`. */
static int next_change(Sameness *same, const State *from, const State *to, int index, int count)
{
    while (index + STRETCH <= count && same(from, to, index, STRETCH)) {
        index += STRETCH;
    }
    while (index < count && same(from, to, index, 1)) {
        index++;
    }
    return index;
}

/* Its conditions are a view of the state's. */
static ThingRecord record_of(const ThingStore *things, const State *state, InstanceId id)
{
    const Thing *thing = &state->things.at[id];
    bool listed = thing->place == PLACE_AREA || thing->place == PLACE_BAG;
    return (ThingRecord){
        .id = id,
        .item = thing->item,
        .place = thing->place,
        .holder = thing->holder,
        .conditions = state_conditions(state, id),
        .site = thing_site(things, id),
        .rank = listed ? thing_rank(things, id) : 0,
    };
}

Patch patch_between(Arena *arena, const ThingStore *things, const State *from, const State *to)
{
    Patch patch = {.thing_count = to->things.count, .anchor = to->anchor, .winner = to->winner};
    int count = to->things.count;
    for (InstanceId id = next_change(things_are_same, from, to, 0, count); id < count;
         id = next_change(things_are_same, from, to, id + 1, count)) {
        ThingRecord record = record_of(things, to, id);
        size_t length = (size_t)record.conditions.count;
        record.conditions.at =
            arena_copy(arena, record.conditions.at, length, length, sizeof(ConditionId));
        record.conditions.capacity = record.conditions.count;
        LIST_PUSH(arena, &patch.things, record);
    }
    int steps = things->game->puzzle->relationships.count;
    for (int i = next_change(steps_are_same, from, to, 0, steps); i < steps;
         i = next_change(steps_are_same, from, to, i + 1, steps)) {
        LIST_PUSH(arena, &patch.steps, (StepRecord){i, to->progress[i]});
    }
    return patch;
}

static void add_progress(Arena *arena, IntList *numbers, const State *state, const Patch *patch)
{
    int first = numbers->count;
    for (int i = 0; i < state->rules->puzzle->relationships.count; i++) {
        LIST_PUSH(arena, numbers, state->progress[i]);
    }
    for (int i = 0; i < patch->steps.count; i++) {
        numbers->at[first + patch->steps.at[i].relationship] = patch->steps.at[i].progress;
    }
}

static void add_thing(Arena *arena, IntList *numbers, ThingRecord record)
{
    LIST_PUSH(arena, numbers, record.item);
    LIST_PUSH(arena, numbers, (int)record.place);
    LIST_PUSH(arena, numbers, record.holder);
    LIST_PUSH(arena, numbers, record.conditions.count);
    for (int i = 0; i < record.conditions.count; i++) {
        LIST_PUSH(arena, numbers, record.conditions.at[i]);
    }
}

/* By way of state_decode, so that the rules themselves say whether it is sound. NULL if not. */
static const State *patched_state(Arena *arena, const ThingStore *things, const Patch *patch)
{
    const State *state = things->state;
    IntList numbers = {0};
    LIST_PUSH(arena, &numbers, patch->anchor);
    LIST_PUSH(arena, &numbers, patch->winner);
    LIST_PUSH(arena, &numbers, patch->thing_count);
    add_progress(arena, &numbers, state, patch);
    int next = 0;
    for (InstanceId id = 0; id < patch->thing_count; id++) {
        if (next < patch->things.count && patch->things.at[next].id == id) {
            add_thing(arena, &numbers, patch->things.at[next++]);
        } else if (id < state->things.count) {
            add_thing(arena, &numbers, record_of(things, state, id));
        } else {
            return NULL;
        }
    }
    return state_decode(arena, state->rules, numbers.at, numbers.count);
}

static void restore(ThingStore *things, const State *patched, const Patch *patch)
{
    for (int i = 0; i < patch->things.count && thing_is_valid(things, patch->things.at[i].id);
         i++) {
        things_lift(things, patch->things.at[i].id);
    }
    things_take_state(things, patched);
    for (int i = 0; i < patch->things.count; i++) {
        const ThingRecord *record = &patch->things.at[i];
        things_place(things, record->id, record->site, record->rank);
    }
}

bool patch_swap(Arena *scratch, ThingStore *things, Patch *patch)
{
    Arena *arena = arena_child(scratch);
    const State *patched = patched_state(arena, things, patch);
    bool sound = patched != NULL;
    if (sound) {
        Patch back = patch_between(things->arena, things, patched, things->state);
        restore(things, patched, patch);
        *patch = back;
    }
    arena_destroy(arena);
    return sound;
}
