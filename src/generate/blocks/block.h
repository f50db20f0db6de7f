/* What a kind of building block must supply, and what it has to work with.
 *
 * A block lists its options for a task, and later builds the one that was chosen. It never
 * searches, and knows nothing of any other block. A new kind is a file here, a row in the table
 * in block.c, and a row in BLOCK_SPECS. */
#pragma once

#include "generate/builder.h"

/* One task, while its block lists the options. */
typedef struct {
    Graph *graph;
    const Database *database;
    SlotId slot;
    const Node *node; /* NULL for a zone, a decoy and the root. */
    Demand demand;
    const Facts *facts;       /* Of the item demanded, if there is one. */
    Text *why;                /* NULL, unless the first refusal is wanted in words. */
    int width;                /* Of the sample that it takes, if it takes one. */
    bool prunes;              /* It leaves out the options that plainly cannot work. */
    bool cut;                 /* It has left out others. */
    int64_t considered;       /* Options offered or refused so far. */
    int walks[1 + MOST_KEYS]; /* Begun so far: over indices, and then for each input. */
} Expansion;

/* An option being put together. Start one as `Offer offer = {0}`. */
typedef struct {
    Demand inputs[MOST_KEYS]; /* For the node's inputs, in order. */
    int input_count;
    ItemId claims[1 + MOST_PARTS + 1];
    int claim_count;
    Task *prerequisites[2]; /* Zones and doors. They follow the inputs in the option. */
    int prerequisite_count;
    int detail;
} Offer;

/* One chosen option, once its inputs have been built. */
typedef struct {
    const Task *task;
    const Node *node;
    const InstanceId *inputs; /* What each input yielded. */
    int detail;
} BuildStep;

#define INPUT_BIT(input) (1U << (input))

/* The most of a list that `yields_from` looks at. */
enum {
    MOST_GLIMPSED = 32
};

typedef struct {
    void (*expand)(Expansion *expansion);

    /* Adds the step's instances and relationships, and gives the instance that it yields. */
    InstanceId (*build)(PuzzleBuilder *builder, const BuildStep *step);

    /* Reports settings that name what the database lacks. May be NULL. */
    void (*check)(const Database *database, const Node *node, Location where,
                  Diagnostics *diagnostics);

    /* For endless.h, and may be NULL: true only if, with two inputs that yield any of the `given`
     * items as they come, it surely has an option for this one. */
    bool (*yields_from)(const Database *database, ItemId item, const bool *given);

    /* May be NULL: false only if it has no option for the item, whatever else is demanded. */
    bool (*may_yield)(const Database *database, const Node *node, ItemId item);

    /* The inputs of which one yields the very item that it does, as bits. */
    unsigned passes_on;

    /* What its first claim and its others are to the item that it yields, for explanations:
     * "characters who give". */
    const char *claims[2];
    bool picks_for_item;    /* What goes with its first input depends on the item demanded. */
    bool claims_are_a_pair; /* It lists every pair of its two claims, in either order. */
    bool shared;
} BlockRules;

extern const BlockRules SPAWN_RULES, COMBINE_RULES, REQUEST_RULES, CHANGE_RULES, INSERT_RULES,
    UNBOX_RULES, DOOR_RULES, FILTER_RULES, OR_RULES, TAKE_APART_RULES, RESTORE_RULES, LEARN_RULES,
    FAVOUR_RULES, AREA_RULES, DECOY_RULES, ROOT_RULES;

const BlockRules *block_rules(const Graph *graph, SlotId slot);

/* Appends the task's options to `graph->offered`. False if it left out some that might work.
 * `width` stands for that of the scope, in a sample. */
bool block_expand(Graph *graph, const Task *task, int width, Text *why);

/* Says why an option, or any, is not offered: "what is wrong; what to do". */
void expansion_refuse(Expansion *expansion, const char *format, ...) PRINTF_LIKE(2, 3);

const char *expansion_name(const Expansion *expansion, ItemId item);

/* For a block that brings the demanded item into being: whether it then meets the demand. */
bool expansion_can_create(Expansion *expansion);

/* For a block before which the demanded item does not work: whether it may be that block. */
bool expansion_can_wake(Expansion *expansion);

/* Sets the next input to yield a new item, which is claimed. */
void offer_new_item(Offer *offer, ItemId item, unsigned flags);

/* Sets the next input to yield an item that is claimed already. */
void offer_demand(Offer *offer, Demand demand);

void offer_claim(Offer *offer, ItemId item);

/* Requires that the witch can reach an area. */
void offer_area(Expansion *expansion, Offer *offer, MapAreaId area);

/* Adds the option, unless its claims are abstract or beyond capacity by themselves. */
void expansion_offer(Expansion *expansion, const Offer *offer);

/* Likewise, once for each way in which the first input can be brought together with the others. */
void expansion_offer_meeting(Expansion *expansion, const Offer *offer);

/* Adds an option as it stands. The arrays are copied. */
void expansion_add(Expansion *expansion, Option option);

/* Whether two of the `given` items can both be claimed, and meet with no container's help. */
bool pair_is_plain(const Database *database, ItemId a, ItemId b, const bool *given);
