/* A puzzle map ready for the generator: composites expanded, a block with several users split
 * into copies (thesis 5.3) unless it is shared, and no cycle.
 * Read-only, and owned by the arena it was compiled into. */
#pragma once

#include "base/diagnostics.h"
#include "model/map_source.h"

typedef int NodeId;
typedef int MapAreaId;
typedef int ZoneId;

typedef enum {
    SPATIAL_NONE,
    SPATIAL_DIG,
    SPATIAL_CRATES,
    SPATIAL_RIDDLE
} SpatialKind;

/* For "dig", "crates" or "riddle". Anything else, NULL included, is none. */
SpatialKind spatial_kind_named(const char *name);

/* What a world needs to know of an area. */
typedef struct {
    const char *name;
    const char *title;
    const char *theme;      /* As the map gives it, or NULL. A game settles it, and the next. */
    const char *rooms_like; /* As in Theme. */
    SpatialKind approach;   /* A spatial room that the map asks for on the way in. */
    bool adjoins;           /* The map asks for no filler room on the way in. */
} Area;

typedef struct {
    Area area;
    IntList neighbours; /* Through open passages. */
    ZoneId zone;
    int line;
} MapArea;

/* Areas joined by open passages: reaching one reaches them all. */
typedef struct {
    MapAreaId first_area;
    IntList doors;  /* The door nodes that lead in, shortcuts aside. A puzzle uses one of them. */
    bool reachable; /* From the start, given the keys. */
} Zone;

/* One copy of a block. It has one consumer and is numbered after that, unless it is a door or is
 * shared. */
typedef struct {
    BlockType type;
    const SourceBlock *block; /* Its settings. */
    const char *name;         /* Of the designer's block that this is, or is a part of. */
    int line;
    NodeId inputs[MOST_INPUTS]; /* In the order of its roles, areas aside. */
    int input_count;
    unsigned passed_on; /* As block_spec_passed_on gives. */
    MapAreaId area;     /* Of a spawn, or a door's source. */
    MapAreaId dest;     /* Of a door. */
    NodeId lender;      /* Of a door that borrows a key. */
    bool shortcut;
    bool shared;      /* It has several consumers, and its one instance serves them all. */
    const char *clue; /* As in Relationship. */

    /* NONE, unless what it yields may be a shared instance: it is shared, or is a filter or an `or`
     * over such a node. Nodes that could yield the same instance have the same family. */
    NodeId family;
    unsigned shared_inputs; /* As bits, those that have a family. */
} Node;

typedef struct {
    const MapSource *source;
    LIST(MapArea) areas;
    LIST(Zone) zones;
    LIST(Node) nodes;
    MapAreaId start;
    NodeId output;
    IntList shortcuts;
    IntList decoys;
} PuzzleMap;

/* NULL, with errors, if the source is unfinished or wrong. The source must outlive the map. */
PuzzleMap *puzzle_map_compile(Arena *arena, const MapSource *source, Diagnostics *diagnostics);

static inline bool node_takes_part_in_sharing(const Node *node)
{
    return node->family != NONE || node->shared_inputs != 0;
}

Location node_location(const PuzzleMap *map, NodeId node);

/* NULL where the node's block has no such setting. */
const char *node_setting(const Node *node, const char *name);

/* Its "value" setting. NULL too for "None", which is how Puzzledice says "any". */
const char *node_value_setting(const Node *node);
