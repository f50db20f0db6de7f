/* What a block has to work with while it lists its options for one task. */
#pragma once

#include "generate/graph.h"

/* One task, while its block lists the options. */
struct Expansion {
    Graph *graph;
    const Database *database;
    SlotId slot;
    const Node *node; /* NULL for a zone, a decoy and the root. */
    Demand demand;
    const Facts *facts;         /* Of the item demanded, if there is one. */
    Text *why;                  /* NULL, unless the first refusal is wanted in words. */
    int width;                  /* Of the sample that it takes, if it takes one. */
    bool prunes;                /* It leaves out the options that plainly cannot work. */
    bool cut;                   /* It has left out others. */
    int64_t considered;         /* Options offered or refused so far. */
    int walks[1 + MOST_INPUTS]; /* Begun so far: over indices, and then for each input. */
};

/* An option being put together. Start one as `Offer offer = {0}`. */
typedef struct {
    Demand inputs[MOST_INPUTS]; /* For the node's inputs, in order. */
    int first_input;            /* Those before it are left out, as by an `or`. */
    int input_count;
    ItemId claims[MOST_PARTS + 3];
    int claim_count;
    Task *prerequisites[MOST_PREREQUISITES]; /* Zones and doors. They follow the inputs in the
                                                option. */
    int prerequisite_count;
    int detail;
} Offer;

/* The node that is to meet one of the offer's demands. */
static inline NodeId offer_node(const Expansion *expansion, const Offer *offer, int input)
{
    return expansion->node->inputs[offer->first_input + input];
}

/* Says why an option, or any, is not offered: "what is wrong; what to do". */
void expansion_refuse(Expansion *expansion, const char *format, ...) PRINTF_LIKE(2, 3);

const char *expansion_name(const Expansion *expansion, ItemId item);

/* For a block that brings the demanded item into being: whether it then meets the demand. */
bool expansion_can_create(Expansion *expansion);

/* Whether the item may start in the area. If not, that is a refusal. */
bool expansion_is_at_home(Expansion *expansion, ItemId item, MapAreaId area);

/* For a block before which the demanded item does not work: whether it may be that block. */
bool expansion_can_wake(Expansion *expansion);

/* Sets the next input to yield a new item, which is claimed. */
void offer_new_item(Offer *offer, ItemId item, unsigned flags);

/* Sets the next input to yield an item that is claimed already. */
void offer_demand(Offer *offer, Demand demand);

void offer_claim(Offer *offer, ItemId item);

/* Requires that the witch can reach an area. */
void offer_area(Expansion *expansion, Offer *offer, MapAreaId area);

/* Adds an option as it stands. Its inputs and claims are copied. */
void expansion_add(Expansion *expansion, Option option);

/* Whether two of the `given` items can both be claimed, and meet with no container's help. */
bool pair_is_plain(const Database *database, ItemId a, ItemId b, const bool *given);
