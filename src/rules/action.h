/* The vocabulary of the rules: what can be done, why it may not be, and what comes of it. */
#pragma once

#include "model/puzzle.h"

/* Saves hold these numbers. The first four only move a `thing` about. The rest are uses, one for
 * each type of relationship, whose file says what the `thing` and the `target` are. */
typedef enum {
    ACTION_TAKE,      /* Something carryable that lies in an area. */
    ACTION_TAKE_OUT,  /* Something in a container. */
    ACTION_TAKE_BACK, /* A key that a lock keeps. The lock shuts. */
    ACTION_REACH,     /* A goal that cannot be carried: walking up to it wins. */
#define ROW(type, Struct, member, action, spec) action,
    RELATIONSHIP_ROWS(ROW)
#undef ROW
    ACTION_TYPE_COUNT
} ActionType;

typedef enum {
    PARTY_THING,
    PARTY_TARGET,
    MOST_PARTIES = MOST_INGREDIENTS /* Only a recipe of several has more than those two. */
} Party;

typedef struct {
    ActionType type;
    InstanceId thing;
    InstanceId target; /* Or NONE. */
    int relationship;  /* Into the puzzle's. NONE if the action is auxiliary, or needs none. */
    int detail; /* The ItemId that a combine makes, the ConditionId that a change causes, or which
                 * of a request's things or a lock's keys this is. Otherwise NONE. */
    int more_count;
    InstanceId more[MOST_PARTIES - 2]; /* The rest of a recipe's ingredients, in any order. */
} Action;

typedef LIST(Action) ActionList;

static inline Action action_of(ActionType type, InstanceId thing, InstanceId target,
                               int relationship, int detail)
{
    return (Action){type, thing, target, relationship, detail, 0, {NONE, NONE}};
}

/* One of the first four kinds, which need no relationship. */
static inline Action action_on(ActionType type, InstanceId thing)
{
    return action_of(type, thing, NONE, NONE, NONE);
}

static inline bool action_is_use(Action action)
{
    return action.type > ACTION_REACH;
}

/* The target counts even if it is NONE. */
static inline Party action_party_count(Action action)
{
    return (Party)(2 + action.more_count);
}

static inline InstanceId action_party(Action action, Party party)
{
    return party == PARTY_THING    ? action.thing
           : party == PARTY_TARGET ? action.target
                                   : action.more[party - 2];
}

static inline void action_set_party(Action *action, Party party, InstanceId thing)
{
    *(party == PARTY_THING    ? &action->thing
      : party == PARTY_TARGET ? &action->target
                              : &action->more[party - 2]) = thing;
}

/* How many of its parts the thing takes. */
static inline int action_parts_taken(Action action, InstanceId thing)
{
    int parts = 0;
    for (Party party = 0; party < action_party_count(action); party++) {
        parts += action_party(action, party) == thing;
    }
    return parts;
}

/* Whether no thing takes two parts. */
static inline bool action_things_differ(Action action)
{
    for (int i = 0; i < action.more_count; i++) {
        if (action_parts_taken(action, action.more[i]) > 1) {
            return false;
        }
    }
    return action.thing != action.target;
}

/* The same action with another thing and target. */
static inline Action action_with(Action action, InstanceId thing, InstanceId target)
{
    action.thing = thing;
    action.target = target;
    return action;
}

/* What `model` does, done with the things of `action`. */
static inline Action action_like(Action model, Action action)
{
    action.type = model.type;
    action.relationship = model.relationship;
    action.detail = model.detail;
    return action;
}

static inline bool action_equal(Action a, Action b)
{
    bool equal = a.type == b.type && a.thing == b.thing && a.target == b.target &&
                 a.relationship == b.relationship && a.detail == b.detail &&
                 a.more_count == b.more_count;
    for (int i = 0; equal && i < a.more_count; i++) {
        equal = a.more[i] == b.more[i];
    }
    return equal;
}

/* Where several apply, the later is the more telling. The comments give the `culprit`. */
typedef enum {
    REFUSAL_NONE,
    REFUSAL_NOTHING,        /* These things have nothing to do with each other. */
    REFUSAL_TOO_BIG,        /* The filler does not fit the container. */
    REFUSAL_WRONG_TWIN,     /* The thing whose twin, `other`, is the one meant. */
    REFUSAL_FULL,           /* The container, which holds `other`. */
    REFUSAL_ALREADY,        /* What is already so (`condition`), inside, open or taught. */
    REFUSAL_MADE_ENOUGH,    /* NONE: the world holds no more of `item`. */
    REFUSAL_NOT_ASKED_YET,  /* The requester, who has an earlier want. */
    REFUSAL_INCOMPLETE,     /* NONE: both go into `item`, but she lacks `other` (or NONE). */
    REFUSAL_CANNOT_CARRY,   /* The thing; of two, neither can be brought to the other. */
    REFUSAL_WRONG_CONTENTS, /* The container, which should hold `other`. */
    REFUSAL_WRONG_STATE,    /* What should be in `condition`. */
    REFUSAL_NOT_WORKING,    /* What is broken or asleep, and works once in `condition`. */
    REFUSAL_OUT_OF_REACH,   /* What is gone, not yet made, in a lock or behind a shut one. */
    REFUSAL_NOT_NOW,        /* NONE: it would work, but the solver cannot see a win after it. */
} RefusalType;

/* Whatever does not apply is NONE. */
typedef struct {
    RefusalType type;
    InstanceId culprit;
    InstanceId other;
    ConditionId condition;
    ItemId item;
    int relationship; /* The one that came nearest to working. */
    InstanceId kept;  /* For REFUSAL_NOT_NOW: what cannot be spared, */
    int kept_for;     /* and the unfinished relationship that it is still needed for. */
} Refusal;

static inline Refusal refusal_of(RefusalType type, InstanceId culprit)
{
    return (Refusal){type, culprit, NONE, NONE, NONE, NONE, NONE, NONE};
}

/* The comments give `thing`, then `other`. */
typedef enum {
    EFFECT_TAKEN,     /* Went from an area into the bag. */
    EFFECT_PUT_IN,    /* The filler; its container. */
    EFFECT_CAME_OUT,  /* Now in the bag or an area; the container or lock that it left. */
    EFFECT_MADE,      /* A result, reward, part or knowledge, now in the bag or an area. */
    EFFECT_USED_UP,   /* Gone for good. */
    EFFECT_CHANGED,   /* Changed, mended or swayed; its new ConditionId. */
    EFFECT_ACCEPTED,  /* The requester or lock; what it was handed. */
    EFFECT_FULFILLED, /* The requester, who has everything; the relationship's index. */
    EFFECT_OPENED,    /* The lock; the relationship's index. */
    EFFECT_SHUT,      /* Likewise. */
    EFFECT_WON,       /* The goal, or an extra instance of its item. */
} EffectType;

typedef struct {
    EffectType type;
    InstanceId thing;
    int other; /* Or NONE. */
} Effect;

enum {
    MOST_EFFECTS = 16
};

/* What one action did, in order. */
typedef struct {
    Effect at[MOST_EFFECTS];
    int count;
} Effects;
