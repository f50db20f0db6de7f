/* The inputs and settings of any type of block, whether it is in BLOCK_SPECS or is a composite. */
#pragma once

#include "editor/document/document.h"

typedef struct {
    const BlockSpec *spec;      /* Or NULL. */
    const Composite *composite; /* Or NULL. With neither, the type is unknown and has no inputs. */
    int role_count;
} BlockShape;

/* Valid until the next edit. */
BlockShape block_shape_of(const Document *document, const char *type);

Role block_shape_role(BlockShape shape, int index);

/* The index of the role with that name, or NONE. */
int block_shape_find_role(BlockShape shape, const char *name);

/* Ends with a NULL name. */
const SettingSpec *block_shape_settings(BlockShape shape);

const char *block_shape_help(Arena *arena, BlockShape shape);

/* A door opens an area, where every other block yields an item. */
bool block_shape_is_door(BlockShape shape);

/* Every type that can be added to this map: the game's own, then the designer's. */
StringList block_shape_types(Arena *arena, const Document *document);
