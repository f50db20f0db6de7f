/* The graph of choices, which is all that the searches see of a database and a map.
 *
 * A task asks one block to yield one item in a certain way. Its options are the ways in which the
 * block can: each sets tasks for the block's inputs, and claims the items that it brings into the
 * puzzle. Every rule but capacity and the pins of shared blocks is local to an option, so a puzzle
 * is a choice of one option for each task reached from the root, with no item claimed more often
 * than its capacity and no matter pinned to two values.
 *
 * Tasks are made and judged only when first needed, and then remembered for every later seed. */
#pragma once

#include "generate/blocks/block.h"
#include "generate/budget.h"

typedef int ConstraintId;
typedef int DemandId;

/* A place in a puzzle that one task fills: a node, a zone, a decoy, or the root. */
typedef int SlotId;

typedef enum {
    DEMAND_PORTABLE = 1 << 0,     /* Carryable, or riding in something that is. */
    DEMAND_EMPTY = 1 << 1,        /* Something is going to be put in it. */
    DEMAND_STATE_WANTED = 1 << 2, /* The consumer insists on whatever changes make of it. */
    DEMAND_DORMANT = 1 << 3,      /* It is going to be mended or swayed. */
    /* The rest only decide whether a step is needed, and so are only set in strict puzzles. */
    DEMAND_FILLING_NEEDED = 1 << 4,  /* Putting something in it would be a needed step. */
    DEMAND_CARRYING_NEEDED = 1 << 5, /* Only it can be brought to the thing that it must meet. */
    DEMAND_FIXED = 1 << 6,           /* It must not be portable. */
    DEMAND_RIDES = 1 << 7,           /* A later step will make it portable anyway. */
    DEMAND_ONLY_A_BOX = 1 << 8,      /* Nothing is wanted of it but what it holds. */
    DEMAND_SPENT = 1 << 9, /* The consumer uses it up. Set only where it might be shared. */
} DemandFlag;

typedef enum {
    CONSTRAINT_REQUIRED, /* It must be so by now. */
    CONSTRAINT_NOT_YET,  /* A later change makes it so, and must find it otherwise. */
    CONSTRAINT_SEALED,   /* No earlier step may touch the property. */
} ConstraintKind;

/* What the steps after this one ask of one mutable property: a link in a list sorted by it. */
typedef struct {
    ConstraintKind kind;
    ConditionId condition;
    ConstraintId next;
} Constraint;

typedef struct {
    ItemId item;
    unsigned flags;
    ConstraintId constraints;
    DemandId contents; /* What it must hold, or NONE. */
} Demand;

typedef struct TaskCasting TaskCasting;

typedef int MatterId;

typedef enum {
    MATTER_YIELD,  /* Which task a shared node does. */
    MATTER_WANT,   /* Which step has a shared character ask for an item. */
    MATTER_REWARD, /* Which step has them give one. */
    MATTER_KIND_COUNT
} MatterKind;

/* Something that options far apart must agree on. */
typedef struct {
    MatterKind kind;
    NodeId node; /* The shared one, or its family. */
    ItemId item; /* NONE for what it yields. */
} Matter;

/* An option's say in a matter. It has at most one value for each. */
typedef struct {
    MatterId matter;
    int value;
} Pin;

enum {
    MOST_PREREQUISITES = 3,
    MOST_TASKS_AN_OPTION = MOST_INPUTS + MOST_PREREQUISITES /* The root's aside. */
};

typedef struct {
    Task **inputs;
    const ItemId *claims;
    const Pin *pins;
    Task **sequel; /* Backtracking's own: NULL, or the choices that it leads to and then NULL. */
    int input_count;
    int claim_count;
    int pin_count;
    int detail; /* Whatever else its block needs to build it. */
} Option;

typedef enum {
    VIABILITY_UNKNOWN,
    VIABILITY_VIABLE,
    VIABILITY_DEAD
} Viability;

struct Task {
    int id; /* Its position among the graph's. */
    SlotId slot;
    const Node *node; /* NULL for a zone, a decoy and the root. */
    Demand demand;
    Option *options;
    int option_count;
    Viability viability; /* Whether it could be done if capacity were no object. */
    int reach;           /* Of a dead one: how many blocks down its most promising option fails. */
    bool expanded;
    bool glimpsed; /* It has only its first few options, which may be enough to judge it. */
    bool filtered; /* Only viable options are left. */
    bool doubtful; /* Options were left out, here or under a dead one, so its death proves nothing.
                    */
    bool shared;   /* A zone, a door or a shared node: one answer serves all that need it. */

    TaskCasting *casting; /* NULL unless search/draw.c has looked at it. */

    /* Scratch for whichever search or walk is under way. */
    Option *chosen;
    int number;
    uint64_t visit;
};

typedef LIST(Task *) TaskList;

/* How much of the choice a graph holds. Long lists multiply: 4,000 traders who each ask for any of
 * 4,000 wares give one task 16 million options. */
typedef enum {
    SCOPE_WHOLE,  /* Every option. It runs out of budget early if they are very many. */
    SCOPE_SAMPLE, /* A few from each list, less those that plainly cannot work. */
    SCOPE_OUTLINE /* For counting alone: every item that a slot might claim, in some option. */
} ScopeKind;

typedef struct {
    ScopeKind kind;
    int width;     /* A sample takes its square from a task's first lists, and it from the rest. */
    uint64_t salt; /* Picks the sample. */
} GraphScope;

/* A whole graph has an allowance for the options that tasks have beyond an ordinary number. */
enum {
    MOST_ORDINARY_OPTIONS = 1000,
    ALLOWANCE = 250000,
    ALLOWANCE_AN_ITEM = 10,
    HOPELESS_OPTIONS = 4000000 /* For one task. They would take the whole default budget. */
};

typedef enum {
    WALK_DONE,
    WALK_BARREN
} WalkRecord;

/* Owned by its arena, which graph_forget empties. */
typedef struct {
    Arena *arena;
    const Database *database;
    const PuzzleMap *map;
    const BlockRuleTable *blocks;
    bool strict;
    GraphScope scope;
    Budget budget; /* For all that it holds, however many seeds that served. */
    int allowance; /* What is left of it. */
    bool cut;      /* Some task lacks options that might have worked. */
    TaskList tasks;
    IndexMap task_ids;
    LIST(Constraint) constraints;
    IndexMap constraint_ids;
    LIST(Demand) contents;
    IndexMap contents_ids;
    LIST(Matter) matters;
    IndexMap matter_ids;
    LIST(Option) offered; /* By the expansion under way. */
    LIST(IntList) lists;  /* The different ones that have been walked; see walk.h. */
    IndexMap list_ids;
    IndexMap list_ids_by_address;
    IndexMap walked; /* A WalkRecord for a list at a place in the map. */
    TaskList judging;
    Task *root;    /* The last that was asked for, or NULL. */
    bool *endless; /* NULL, or by item; see endless.h. */
    bool *simple;  /* By node: whether its branch can yield every endless item. */
    uint64_t visits;
} Graph;

/* Its scope is the whole, unless that is set before the first task is made. */
Graph graph_create(Arena *arena, const Database *database, const PuzzleMap *map,
                   const BlockRuleTable *blocks, bool strict, Budget budget);

/* Drops every task, and starts as a whole graph on a new budget. */
void graph_forget(Graph *graph, Budget budget);

static inline SlotId graph_zone_slot(const Graph *graph, ZoneId zone)
{
    return graph->map->nodes.count + zone;
}

static inline SlotId graph_decoy_slot(const Graph *graph, int decoy)
{
    return graph_zone_slot(graph, graph->map->zones.count) + decoy;
}

static inline SlotId graph_root_slot(const Graph *graph)
{
    return graph_decoy_slot(graph, graph->map->decoys.count);
}

static inline const BlockRules *block_rules(const Graph *graph, SlotId slot)
{
    if (slot < graph->map->nodes.count) {
        return graph->blocks->of_type[graph->map->nodes.at[slot].type];
    }
    if (slot < graph_decoy_slot(graph, 0)) {
        return graph->blocks->area;
    }
    return slot < graph_root_slot(graph) ? graph->blocks->decoy : graph->blocks->root;
}

static inline Demand demand_for(ItemId item)
{
    return (Demand){.item = item, .constraints = NONE, .contents = NONE};
}

Task *graph_task(Graph *graph, SlotId slot, Demand demand);

static inline Task *graph_root(Graph *graph, ItemId goal)
{
    if (!graph->root || graph->root->demand.item != goal) {
        graph->root = graph_task(graph, graph_root_slot(graph), demand_for(goal));
    }
    return graph->root;
}

DemandId graph_contents_id(Graph *graph, Demand contents);

MatterId graph_matter_id(Graph *graph, Matter matter);

/* The same for lists that are alike. The list must last as long as the graph. */
int graph_list_id(Graph *graph, IntList list);

/* The constraint on the property of `condition`, or NULL. Valid until one is added. */
const Constraint *graph_constraint_on(const Graph *graph, ConstraintId list, ConditionId condition);

/* The list with this constraint in place of any other on its property. */
ConstraintId graph_constrain(Graph *graph, ConstraintId list, ConstraintKind kind,
                             ConditionId condition);
