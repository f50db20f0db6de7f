/* What a type of building block must supply.
 *
 * A block lists its options for a task, with expansion.h and walk.h, and later builds the one that
 * was chosen, with builder.h. It never searches, and knows nothing of any other block. A new type
 * is a file here and a row in model/block_rows.h. */
#pragma once

#include "model/puzzle.h"

typedef struct Expansion Expansion;
typedef struct PuzzleBuilder PuzzleBuilder;
typedef struct Task Task;

/* Adds the instances and relationships of the task's chosen option, given what each of its inputs
 * yielded, and gives the instance that it yields. */
typedef InstanceId BlockBuild(PuzzleBuilder *builder, const Task *task, const InstanceId *inputs);

/* The most of a list that `yields_from` looks at. */
enum {
    MOST_GLIMPSED = 32
};

typedef struct {
    void (*expand)(Expansion *expansion);
    BlockBuild *build;

    /* Reports settings that name what the database lacks. May be NULL. */
    void (*check)(const Database *database, const Node *node, Location where,
                  Diagnostics *diagnostics);

    /* For endless.h, and may be NULL: true only if, with two inputs that yield any of the `given`
     * items as they come, it surely has an option for this one. */
    bool (*yields_from)(const Database *database, ItemId item, const bool *given);

    /* May be NULL: false only if it has no option for the item, whatever else is demanded. */
    bool (*may_yield)(const Database *database, const Node *node, ItemId item);

    /* For an input that is `may_keep`: NULL if the step leaves that item as it was, and otherwise
     * "what is wrong; what to do" for one that is shared. May be NULL if it always does. */
    const char *(*spends)(const Database *database, int input, ItemId item, int detail);

    /* For a step that the player may be able to skip: why, and what the designer can do. NULL if it
     * brings a thing into being, which the next step cannot do without. */
    const char *if_skippable;

    /* What its first claim and its others are to the item that it yields, for explanations:
     * "characters who give". */
    const char *claims[2];
    bool picks_for_item;    /* What goes with its first input depends on the item demanded. */
    bool claims_are_a_pair; /* It lists every pair of its two claims, in either order. */
    bool is_a_trade;        /* A shared first input has no want or reward twice. */
    bool shared;            /* One answer serves every task that needs it, as for a door. */
} BlockRules;

#define BLOCK(type, rules, ...) extern const BlockRules rules;
#include "model/block_rows.h"
#undef BLOCK

/* For the places in a puzzle that are no blocks of its map. */
extern const BlockRules AREA_RULES, DECOY_RULES, ROOT_RULES;

/* A graph is handed these, so that the blocks depend on it and it depends on none of them. */
typedef struct {
    const BlockRules *of_type[BLOCK_TYPE_COUNT];
    const BlockRules *area;
    const BlockRules *decoy;
    const BlockRules *root;
} BlockRuleTable;

extern const BlockRuleTable BLOCK_RULE_TABLE;
