/* Everything about a puzzle that play can change. Anyone may read it; only the executor changes
 * it. It grows in its arena as extra instances are made. */
#pragma once

#include "rules/rules.h"

/* Saves hold these numbers. */
typedef enum {
    PLACE_UNMADE,
    PLACE_AREA,
    PLACE_BAG, /* Knowledge too. */
    PLACE_INSIDE,
    PLACE_LOCK,
    PLACE_GONE,
} Place;

typedef struct {
    ItemId item;
    Place place;
    int holder;          /* The area, container or lock that `place` speaks of; else NONE. */
    InstanceId content;  /* What a container holds or a lock keeps, or NONE. */
    int first_condition; /* Into the state's. */
} Thing;

typedef struct {
    Arena *arena;
    const Rules *rules;
    LIST(Thing) things;       /* By InstanceId: the puzzle's instances, then the extra ones. */
    ConditionList conditions; /* A run for each thing, padded with NONE. */
    uint8_t *progress; /* By relationship: a bit for each thing handed over, or 1 if fired. */
    bool *reached;     /* By area: whether open connections join it to `anchor`. */
    AreaId anchor;     /* Where the witch last shut a lock; at first, the start. */
    InstanceId winner; /* What won the game, or NONE. */
    AreaId *frontier;  /* Room to work out `reached`. */
} State;

/* The state at the start. */
State *state_create(Arena *arena, const Rules *rules);
State *state_copy(Arena *arena, const State *state);

/* Overwrites a state of the same rules, reusing its memory. */
void state_assign(State *to, const State *from);

bool state_equal(const State *a, const State *b);
uint64_t state_hash(const State *state);

/* The state as numbers, for a save, and back: NULL if they are no state of these rules. */
IntList state_encode(Arena *arena, const State *state);
State *state_decode(Arena *arena, const Rules *rules, const int *numbers, int count);

static inline bool state_won(const State *state)
{
    return state->winner != NONE;
}

static inline const Facts *state_facts(const State *state, InstanceId thing)
{
    return database_facts(state->rules->database, state->things.at[thing].item);
}

/* The outermost container round a thing, or the thing itself. */
static inline InstanceId state_outermost(const State *state, InstanceId thing)
{
    while (state->things.at[thing].place == PLACE_INSIDE) {
        thing = state->things.at[thing].holder;
    }
    return thing;
}

/* Made, and not used up. What starts inside a container is made when that is. */
static inline bool state_exists(const State *state, InstanceId thing)
{
    Place place = state->things.at[state_outermost(state, thing)].place;
    return place != PLACE_UNMADE && place != PLACE_GONE;
}

/* Whether a relationship has fired; of a connection, whether it is open. Changes and insertions,
 * which can be repeated, count once they have been done at all. */
static inline bool state_fired(const State *state, int relationship)
{
    return state->progress[relationship] == state->rules->complete[relationship];
}

/* Whether a request has to wait, since its requester has an earlier want that is not met. */
static inline bool state_is_waiting(const State *state, int relationship)
{
    int earlier = state->rules->waits_for[relationship];
    return earlier != NONE && !state_fired(state, earlier);
}

/* Whether one of a request's things, or of a lock's keys, has been handed over. */
static inline bool state_handed(const State *state, int relationship, int which)
{
    return (state->progress[relationship] >> which & 1) != 0;
}

/* Whether an action is one of the puzzle's that fire once, and has. */
static inline bool state_spent(const State *state, Action action)
{
    return action.relationship != NONE && action_fires_once(action) &&
           state_handed(state, action.relationship, action_turn(action));
}

/* The area that a thing is in, within containers or a lock too. NONE if held, unmade or gone. */
AreaId state_area_of(const State *state, InstanceId thing);

/* In the bag, or inside something that is. */
bool state_held(const State *state, InstanceId thing);

/* Held, or in a reached area and not in a lock. */
bool state_at_hand(const State *state, InstanceId thing);

/* Whether the thing itself could go in the bag, which a lock never can. */
bool state_carryable(const State *state, InstanceId thing);

/* Carryable, or riding in something that is. */
bool state_portable(const State *state, InstanceId thing);

/* A view of a thing's conditions, valid until the state changes. */
ConditionList state_conditions(const State *state, InstanceId thing);
bool state_is(const State *state, InstanceId thing, ConditionId condition);

/* False while it is broken or asleep. */
bool state_works(const State *state, InstanceId thing);

/* Whether two twins are in the same state, and neither has a part that only it can take. */
bool state_are_alike(const State *state, InstanceId a, InstanceId b);

/* NONE for NONE. */
static inline Kind kind_of_thing(const State *state, InstanceId thing)
{
    return rules_is_extra(state->rules, thing)
               ? kind_of_item(state->rules, state->things.at[thing].item)
               : kind_of_instance(state->rules, thing);
}

/* How many extra instances of an item have been made, used-up ones included. */
int state_extras_of(const State *state, ItemId item);
