/* What could ever lead to what in a puzzle, at the level of kinds. The search uses this only to
 * leave moves out, so it may allow more than the executor does, but never less.
 *
 * A fact is something like "a frog is to be had", "some milk is hot" or "the cellar is open". An
 * operator needs some facts and gives others. Its arena owns the network. */
#pragma once

#include "rules/solver/step.h"

typedef int FactId;
typedef int OperatorId;

typedef enum {
    FACT_KIND,      /* (kind) */
    FACT_INSTANCE,  /* (instance), where no twin will do */
    FACT_AREA,      /* (area) */
    FACT_HANDED,    /* (relationship, turn) */
    FACT_CONDITION, /* (kind, condition) */
    FACT_CONTAINS,  /* (kind, kind) */
    FACT_WORKS,     /* (kind) */
    FACT_CARRIER,   /* Some container is to be had. */
    FACT_PASSAGE,   /* Given by whatever might help past a lock that keeps its key. */
} FactType;

typedef struct {
    FactType type;
    int subject;
    int object;
    IntList users; /* These three list operators. */
    IntList suppliers;
    IntList spenders;
    int repeats;  /* Of a kind: instances that its suppliers give beyond one each. */
    bool fussy;   /* Of a kind: its instances can differ in ways that matter. */
    bool carries; /* Of a kind: it is a container. */
    bool opens;   /* Of a kind: it fits a lock that keeps its key. */
} Fact;

typedef enum {
    OPERATOR_MOVE, /* Its step is something to do. */
    OPERATOR_RULE, /* It follows by itself, as an open door leads to an area. */
} OperatorType;

typedef struct {
    OperatorType type;
    Step step; /* Of a rule, only the relationship, if it lapses once that has fired. */
    IntList needs;
    IntList gives;
    IntList spends;  /* The facts of the kinds that it uses up or alters. */
    IntList uses_up; /* The former alone. */
} Operator;

typedef struct {
    Arena *arena;
    const Rules *rules;
    AuxiliaryMode mode;
    LIST(Fact) facts;
    LIST(Operator) operators;
    IndexMap fact_ids;
    FactId *kind_facts;     /* By instance. */
    FactId *instance_facts; /* By instance, or NONE. */
    FactId *area_facts;
    FactId carrier;
    FactId passage;
    OperatorId win;
} Network;

const Network *network_create(Arena *arena, const Rules *rules, AuxiliaryMode mode);

/* NONE if no operator mentions it. Arguments that a type lacks are NONE. */
FactId network_find(const Network *network, FactType type, int subject, int object);

FactId network_kind_fact(const Network *network, const State *state, InstanceId thing);

/* Whether the move makes extra instances. */
static inline bool operator_makes_extras(const Operator *op)
{
    return op->type == OPERATOR_MOVE && op->step.action.relationship == NONE &&
           action_fires_once(op->step.action);
}
