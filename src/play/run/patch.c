#include "play/run/private.h"

#include <string.h>

static bool thing_is_same(const State *a, const State *b, InstanceId id)
{
    if (id >= a->things.count || a->things.at[id].item != b->things.at[id].item ||
        a->things.at[id].place != b->things.at[id].place ||
        a->things.at[id].holder != b->things.at[id].holder) {
        return false;
    }
    ConditionList first = state_conditions(a, id);
    ConditionList second = state_conditions(b, id);
    return first.count == second.count &&
           memcmp(first.at, second.at, (size_t)first.count * sizeof *first.at) == 0;
}

/* Its conditions are a view of the state's. */
static ThingRecord record_of(const Run *run, const State *state, InstanceId id)
{
    const Thing *thing = &state->things.at[id];
    bool listed = thing->place == PLACE_AREA || thing->place == PLACE_BAG;
    return (ThingRecord){
        .id = id,
        .item = thing->item,
        .place = thing->place,
        .holder = thing->holder,
        .conditions = state_conditions(state, id),
        .site = thing_site(run, id),
        .rank = listed ? thing_rank(run, id) : 0,
    };
}

Patch patch_between(Arena *arena, const Run *run, const State *from, const State *to)
{
    Patch patch = {.thing_count = to->things.count, .anchor = to->anchor, .winner = to->winner};
    for (InstanceId id = 0; id < to->things.count; id++) {
        if (!from || !thing_is_same(from, to, id)) {
            ThingRecord record = record_of(run, to, id);
            size_t count = (size_t)record.conditions.count;
            record.conditions.at =
                arena_copy(arena, record.conditions.at, count, count, sizeof(ConditionId));
            record.conditions.capacity = record.conditions.count;
            LIST_PUSH(arena, &patch.things, record);
        }
    }
    for (int i = 0; i < run->adventure->puzzle->relationships.count; i++) {
        if (!from || from->progress[i] != to->progress[i]) {
            LIST_PUSH(arena, &patch.steps, (StepRecord){i, to->progress[i]});
        }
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
static const State *patched_state(Arena *arena, const Run *run, const Patch *patch)
{
    const State *state = run->state;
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
            add_thing(arena, &numbers, record_of(run, state, id));
        } else {
            return NULL;
        }
    }
    return state_decode(arena, state->rules, numbers.at, numbers.count);
}

bool patch_swap(Run *run, Patch *patch)
{
    Arena *scratch = arena_child(run->scratch);
    const State *patched = patched_state(scratch, run, patch);
    bool sound = patched != NULL;
    if (sound) {
        Patch back = patch_between(run->arena, run, patched, run->state);
        things_restore(run, patched, patch);
        *patch = back;
    }
    arena_destroy(scratch);
    return sound;
}
