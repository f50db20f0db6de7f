/* What a share code says, and how it is spelt. */
#pragma once

#include "run/options.h"

enum {
    CODE_LAYOUT_FIRST = 1, /* The first release's. */
    CODE_LAYOUT = 3,       /* Earlier ones are read only to say why they no longer serve. */
};

/* A code keeps only the low bits of each hash. These types are as wide as it keeps, but for the
 * 24 bits of `hash`. */
typedef struct {
    uint64_t layout;    /* Of a later one, nothing else is read. */
    uint64_t generator; /* Its version. */
    RunOptions options; /* One that is read has no map, but only its tag. */
    int map_tag;        /* Or NONE. */
    const char *solver; /* As in MadePuzzle. */
    uint32_t hash;      /* Of the whole game. */

    /* The first layout has none of these. Two say what differs, and two find the sender's rooms. */
    uint8_t puzzle_hash;
    uint8_t uses_hash;
    uint64_t room_count;
    uint16_t room_sum;
} Code;

/* In the present layout, whatever `layout` and `map_tag` say. */
const char *code_spell(Arena *arena, const Code *code);

/* False if it is no code, or is mistyped. */
bool code_read(Arena *arena, const char *text, Code *code);

uint32_t code_hash(uint64_t hash);
int code_map_tag(Arena *arena, const char *name_or_file);

/* A path means nothing on another machine, so only the name goes in a code, or comes out. */
const char *code_portable_name(Arena *arena, const char *name_or_file);
