#include "rules/perform.h"

#include <assert.h>

#include "rules/state_private.h"

typedef struct {
    State *state;
    Action action;
    AreaId where;
    Effects *effects;
} Performer;

static void report(Performer *performer, EffectType type, InstanceId thing, int other)
{
    assert(performer->effects->count < MOST_EFFECTS);
    performer->effects->at[performer->effects->count++] = (Effect){type, thing, other};
}

/* The relaxed game gives no area, and so has even heavy things in the bag. */
static void set_down(Performer *performer, InstanceId thing)
{
    if (state_carryable(performer->state, thing) || performer->where == NONE) {
        state_move(performer->state, thing, PLACE_BAG, NONE);
    } else {
        state_move(performer->state, thing, PLACE_AREA, performer->where);
    }
}

static void release(Performer *performer, InstanceId thing)
{
    report(performer, EFFECT_CAME_OUT, thing, performer->state->things.at[thing].holder);
    set_down(performer, thing);
}

static void make(Performer *performer, InstanceId thing)
{
    set_down(performer, thing);
    report(performer, EFFECT_MADE, thing, NONE);
}

/* One of two ingredients may have gone already, as the other's contents. */
static void use_up(Performer *performer, InstanceId thing)
{
    State *state = performer->state;
    if (thing == NONE || !state_exists(state, thing)) {
        return;
    }
    if (state->things.at[thing].content != NONE) {
        release(performer, state->things.at[thing].content);
    }
    state_move(state, thing, PLACE_GONE, NONE);
    report(performer, EFFECT_USED_UP, thing, NONE);
}

static void bring_about(Performer *performer, const Consequence *consequence)
{
    State *state = performer->state;
    Action action = performer->action;
    InstanceId thing = action_party(action, consequence->party);
    switch (consequence->type) {
    case CONSEQUENCE_HAND_OVER:
        report(performer, EFFECT_ACCEPTED, action.target, thing);
        break;
    case CONSEQUENCE_USE_UP:
        use_up(performer, thing);
        break;
    case CONSEQUENCE_USE_UP_CONTENT:
        use_up(performer, state->things.at[thing].content);
        break;
    case CONSEQUENCE_BECOME:
        state_set_condition(state, thing, consequence->value);
        report(performer, EFFECT_CHANGED, thing, consequence->value);
        break;
    case CONSEQUENCE_PUT_IN:
        state_move(state, thing, PLACE_INSIDE, action.target);
        report(performer, EFFECT_PUT_IN, thing, action.target);
        break;
    case CONSEQUENCE_KEEP:
        state_move(state, thing, PLACE_LOCK, action.target);
        break;
    case CONSEQUENCE_MAKE:
        make(performer, consequence->value);
        break;
    case CONSEQUENCE_MAKE_EXTRA:
        make(performer, state_add_thing(state, consequence->value));
        break;
    case CONSEQUENCE_FULFIL:
        report(performer, EFFECT_FULFILLED, thing, action.relationship);
        break;
    case CONSEQUENCE_OPEN:
        state_spread_from(state, consequence->value);
        report(performer, EFFECT_OPENED, thing, action.relationship);
        break;
    }
}

static void follow_rule(Performer *performer, const Rule *rule)
{
    State *state = performer->state;
    int relationship = performer->action.relationship;
    /* Marked first, so that the last turn finds the relationship fired and brings the rest
     * about. */
    if (relationship != NONE) {
        state->progress[relationship] |= (uint8_t)(1U << action_turn(performer->action));
    }
    for (int i = 0; i < rule->consequence_count; i++) {
        if (!rule->consequences[i].at_last || state_fired(state, relationship)) {
            bring_about(performer, &rule->consequences[i]);
        }
    }
}

static void take_back(Performer *performer)
{
    State *state = performer->state;
    InstanceId lock = state->things.at[performer->action.thing].holder;
    int connection = state->rules->connection_of[lock];
    release(performer, performer->action.thing);
    state->progress[connection] = 0;
    state_anchor_at(state, performer->where);
    report(performer, EFFECT_SHUT, lock, connection);
}

static bool is_goal(const State *state, InstanceId thing)
{
    const Rules *rules = state->rules;
    InstanceId goal = rules->puzzle->goal;
    return thing == goal || (rules_is_extra(rules, thing) &&
                             state->things.at[thing].item == state->things.at[goal].item);
}

/* The goal, if it is held or this action has made, mended or reached it; else NONE. */
static InstanceId find_winner(const Performer *performer)
{
    const State *state = performer->state;
    InstanceId goal = state->rules->puzzle->goal;
    bool reached = performer->action.type == ACTION_REACH || state_held(state, goal);
    for (int i = 0; i < performer->effects->count; i++) {
        const Effect *effect = &performer->effects->at[i];
        if (effect->type == EFFECT_MADE && is_goal(state, effect->thing) &&
            state_works(state, effect->thing)) {
            return effect->thing;
        }
        reached |= effect->type == EFFECT_CHANGED && effect->thing == goal &&
                   !state_carryable(state, goal);
    }
    return reached && state_works(state, goal) ? goal : NONE;
}

void perform(State *state, const Rule *rule, Action action, AreaId where, Effects *effects)
{
    Performer performer = {state, action, where, effects};
    effects->count = 0;
    if (rule) {
        follow_rule(&performer, rule);
    } else if (action.type == ACTION_TAKE) {
        set_down(&performer, action.thing);
        report(&performer, EFFECT_TAKEN, action.thing, NONE);
    } else if (action.type == ACTION_TAKE_OUT) {
        release(&performer, action.thing);
    } else if (action.type == ACTION_TAKE_BACK) {
        take_back(&performer);
    }
    InstanceId winner = state_won(state) ? NONE : find_winner(&performer);
    if (winner != NONE) {
        state->winner = winner;
        report(&performer, EFFECT_WON, winner, NONE);
    }
}
