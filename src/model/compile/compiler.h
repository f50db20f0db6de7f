/* The stages of puzzle_map_compile, in order, and the state that they share. */
#pragma once

#include "base/names.h"
#include "model/puzzle_map.h"

typedef enum {
    LINK_OPEN,
    LINK_BLOCK,
    LINK_INPUT,
    LINK_AREA
} NameTargetKind;

/* What a name in a block stands for. An input is one of the enclosing composite's. */
typedef struct {
    NameTargetKind kind;
    int index;
} NameTarget;

/* A block of the map or of a composite, with its names resolved. */
typedef struct {
    const SourceBlock *source;
    const BlockSpec *spec; /* NULL for the use of a composite. */
    int composite;         /* The one that it uses, or NONE. */
    const Role *roles;
    NameTarget *links; /* One for each role. */
    int role_count;
    int lender; /* The door whose key a door borrows, or NONE. */
    bool shortcut;
    bool shared;
    bool used; /* By the output, a shortcut or a decoy. */
} LinkedBlock;

/* The blocks of the map itself, or those of one composite. */
typedef struct {
    const Composite *composite; /* NULL for the map. */
    Names blocks;
    int first_block;
    Role *roles;
    NameTarget output;
} BlockScope;

enum {
    DOOR_SOURCE,
    DOOR_DEST,
    DOOR_FIRST_KEY
}; /* A door's roles. */

typedef struct {
    Arena *arena; /* The map's. */
    Arena *scratch;
    Diagnostics *diagnostics;
    const MapSource *source;
    PuzzleMap *map;
    Names area_names;
    Names composite_names; /* Indexed like `composites`. */
    LIST(BlockScope) composites;
    BlockScope top;
    LIST(LinkedBlock) blocks;
    IntList decoys;
    IntList *entrances; /* For each zone, the door blocks that can open it. */
} Compiler;

void compile_areas(Compiler *compiler);
void compile_links(Compiler *compiler);
void compile_entrances(Compiler *compiler);
void compile_borrowing(Compiler *compiler);
void compile_order(Compiler *compiler);
void compile_nodes(Compiler *compiler);
void compile_sharing(Compiler *compiler);

/* NULL where the block has no such setting, or has an input of that name. */
const char *linked_setting(const LinkedBlock *block, const char *name);

/* NONE, with an error, if there is no such area. `user` says who names it. */
MapAreaId compiler_find_area(Compiler *compiler, const char *name, const char *user,
                             Location where);

static inline Location compiler_location(const Compiler *compiler, const SourceBlock *block)
{
    return (Location){compiler->source->file, block->line, block->name};
}

static inline bool linked_is(const LinkedBlock *block, BlockType type)
{
    return block->spec == &BLOCK_SPECS[type];
}

static inline ZoneId compiler_zone(const Compiler *compiler, NameTarget area)
{
    return compiler->map->areas.at[area.index].zone;
}
