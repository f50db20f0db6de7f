/* What could ever lead to what in a puzzle, at the level of kinds. It is derived from the rulebook,
 * term by term, and knows of no type of use.
 *
 * A fact is something like "a frog is to be had", "some milk is hot" or "the cellar is open". An
 * operator needs some facts and gives others. Its arena owns the network. */
#pragma once

#include "rules/keyring.h"

typedef int FactId;
typedef int OperatorId;

typedef enum {
    FACT_KIND,      /* (kind) */
    FACT_INSTANCE,  /* (instance), where no twin will do */
    FACT_AREA,      /* (area) */
    FACT_HANDED,    /* (relationship, turn) has been taken. */
    FACT_CONDITION, /* (kind, condition) */
    FACT_CONTAINS,  /* (kind, kind) */
    FACT_WORKS,     /* (kind) */
    FACT_PORTABLE,  /* (kind) that is not carryable: there is something to carry it in. */
    FACT_MEET,      /* (kind, kind), neither carryable: one of them is portable. */
    FACT_NEW_KEY,   /* (kind) that fits a kept lock: another has come to hand. Never true now. */
    FACT_RELIEF,    /* (kept lock): something new helps on the way through. Never true now. */
    FACT_TYPE_COUNT
} FactType;

typedef struct {
    FactType type;
    int subject;
    int object;
    IntList users; /* These three list operators. */
    IntList suppliers;
    IntList spenders;
    int repeats; /* Of a kind: instances that its suppliers give beyond one each. */
    bool fussy;  /* Of a kind: its instances can differ in ways that matter. */
    bool paired; /* Of a kind: some move takes two or more. */
    bool opens;  /* Of a kind: it fits a lock that keeps its key. */
} Fact;

/* A move, which follows a rule; or an axiom, which follows by itself, as an open door leads to an
 * area. */
typedef struct {
    const Rule *rule; /* NULL for an axiom. */
    int lapses_with;  /* Of an axiom: the relationship whose firing ends it, or NONE. */
    IntList needs;
    IntList gives;
    IntList spends;  /* The facts of the kinds that it uses up or alters. */
    IntList uses_up; /* The former alone, once for each instance. */
    IntList extras;  /* The facts of the kinds of which it makes an extra instance. */
} Operator;

typedef struct {
    Arena *arena;
    const Rules *rules;
    const Keyring *keyring;
    AuxiliaryMode mode;
    LIST(Fact) facts;
    LIST(Operator) operators;
    IndexMap fact_ids;
    FactId *kind_facts;     /* By instance. */
    FactId *instance_facts; /* By instance, or NONE. */
    FactId *area_facts;
    FactId *relief_facts; /* By kept lock. */
    OperatorId win;
    bool partial; /* The database has too many rules to take in, so this proves nothing. */
} Network;

static inline int fact_occurrences(const IntList *facts, FactId fact)
{
    int count = 0;
    for (int i = 0; i < facts->count; i++) {
        count += facts->at[i] == fact;
    }
    return count;
}

/* NONE if no operator mentions it. Arguments that a type lacks are NONE. */
FactId network_find(const Network *network, FactType type, int subject, int object);

FactId network_kind_fact(const Network *network, const State *state, InstanceId thing);
