#include "model/map_source.h"

#include <string.h>

#include "base/hash.h"
#include "base/text.h"

static const char *copy_string(Arena *arena, const char *string)
{
    return string ? arena_strdup(arena, string) : NULL;
}

MapSource *map_source_create(Arena *arena, const char *file)
{
    MapSource *source = ARENA_NEW(arena, MapSource, 1);
    source->arena = arena;
    source->file = copy_string(arena, file);
    return source;
}

static StringList copy_strings(Arena *arena, StringList strings)
{
    StringList copy = {0};
    for (int i = 0; i < strings.count; i++) {
        LIST_PUSH(arena, &copy, arena_strdup(arena, strings.at[i]));
    }
    return copy;
}

static SourceBlockList copy_blocks(Arena *arena, SourceBlockList blocks)
{
    SourceBlockList copy = {0};
    for (int i = 0; i < blocks.count; i++) {
        const SourceBlock *block = &blocks.at[i];
        SourceBlock twin = {.name = copy_string(arena, block->name),
                            .type = copy_string(arena, block->type),
                            .placement = block->placement,
                            .line = block->line};
        for (int j = 0; j < block->fields.count; j++) {
            Field field = block->fields.at[j];
            field.name = copy_string(arena, field.name);
            field.value = copy_string(arena, field.value);
            LIST_PUSH(arena, &twin.fields, field);
        }
        LIST_PUSH(arena, &copy, twin);
    }
    return copy;
}

MapSource *map_source_copy(Arena *arena, const MapSource *source)
{
    MapSource *copy = map_source_create(arena, source->file);
    copy->title = copy_string(arena, source->title);
    copy->goal = copy_string(arena, source->goal);
    copy->schema = copy_string(arena, source->schema);
    copy->strict = source->strict;
    copy->plain = source->plain;
    copy->defaults = source->defaults;
    copy->start = copy_string(arena, source->start);
    copy->output = copy_string(arena, source->output);
    copy->output_line = source->output_line;
    copy->blocks = copy_blocks(arena, source->blocks);
    copy->decoys = copy_strings(arena, source->decoys);
    for (int i = 0; i < source->areas.count; i++) {
        SourceArea area = source->areas.at[i];
        area.name = copy_string(arena, area.name);
        area.title = copy_string(arena, area.title);
        area.theme = copy_string(arena, area.theme);
        area.approach = copy_string(arena, area.approach);
        area.passages = copy_strings(arena, area.passages);
        LIST_PUSH(arena, &copy->areas, area);
    }
    for (int i = 0; i < source->composites.count; i++) {
        Composite composite = source->composites.at[i];
        composite.name = copy_string(arena, composite.name);
        composite.inputs = copy_strings(arena, composite.inputs);
        composite.output = copy_string(arena, composite.output);
        composite.blocks = copy_blocks(arena, composite.blocks);
        LIST_PUSH(arena, &copy->composites, composite);
    }
    return copy;
}

SourceArea *map_source_add_area(MapSource *source, const char *name, int line)
{
    LIST_PUSH(source->arena, &source->areas, (SourceArea){.name = name, .line = line});
    return &LIST_LAST(&source->areas);
}

SourceBlock *map_source_add_block(MapSource *source, const char *name, const char *type, int line)
{
    LIST_PUSH(source->arena, &source->blocks,
              (SourceBlock){.name = name, .type = type, .line = line});
    return &LIST_LAST(&source->blocks);
}

typedef struct {
    const char *name;
    const char *type;
    Field fields[3];
} BuiltInBlock;

/* The first block of each is its output. */
static const struct {
    const char *name;
    const char *inputs[3];
    BuiltInBlock blocks[4];
} BUILT_IN_COMPOSITES[] = {
    /* Figure B-6 of the thesis. */
    {"container",
     {"box", "filler"},
     {{"take out", "unbox", {{"box", "put in"}}},
      {"put in", "insert", {{"box", "box"}, {"filler", "filler"}}}}},
    /* Figure B-13: neither ingredient can be carried, so the first must ride in the box. */
    {"container-combine",
     {"ingredient1", "ingredient2", "box"},
     {{"mix", "combine", {{"ingredient1", "carried"}, {"ingredient2", "second"}}},
      {"carried", "container", {{"box", "box"}, {"filler", "first"}}},
      {"first",
       "filter",
       {{"input", "ingredient1"}, {"property", "carryable"}, {"value", "false"}}},
      {"second",
       "filter",
       {{"input", "ingredient2"}, {"property", "carryable"}, {"value", "false"}}}}},
};

static SourceBlock block_from_table(Arena *arena, const BuiltInBlock *row)
{
    SourceBlock block = {.name = row->name, .type = row->type};
    for (int i = 0; i < COUNT_OF(row->fields) && row->fields[i].name; i++) {
        LIST_PUSH(arena, &block.fields, row->fields[i]);
    }
    return block;
}

void map_source_add_built_in_composites(MapSource *source)
{
    for (int i = 0; i < COUNT_OF(BUILT_IN_COMPOSITES); i++) {
        const char *const *inputs = BUILT_IN_COMPOSITES[i].inputs;
        const BuiltInBlock *blocks = BUILT_IN_COMPOSITES[i].blocks;
        Composite composite = {.name = BUILT_IN_COMPOSITES[i].name, .output = blocks[0].name};
        for (int j = 0; j < COUNT_OF(BUILT_IN_COMPOSITES[i].inputs) && inputs[j]; j++) {
            LIST_PUSH(source->arena, &composite.inputs, inputs[j]);
        }
        for (int j = 0; j < COUNT_OF(BUILT_IN_COMPOSITES[i].blocks) && blocks[j].name; j++) {
            LIST_PUSH(source->arena, &composite.blocks,
                      block_from_table(source->arena, &blocks[j]));
        }
        LIST_PUSH(source->arena, &source->composites, composite);
    }
}

static int position_of(const SourceBlock *block, const char *name)
{
    for (int i = 0; i < block->fields.count; i++) {
        if (string_equal_folded(block->fields.at[i].name, name)) {
            return i;
        }
    }
    return NONE;
}

bool source_block_is(const SourceBlock *block, BlockType type)
{
    return block->type && string_equal_folded(block->type, BLOCK_SPECS[type].name);
}

const char *source_block_get(const SourceBlock *block, const char *name)
{
    int position = position_of(block, name);
    return position == NONE ? NULL : block->fields.at[position].value;
}

void source_block_set(Arena *arena, SourceBlock *block, const char *name, const char *value)
{
    int position = position_of(block, name);
    if (value && position == NONE) {
        LIST_PUSH(arena, &block->fields, (Field){name, value});
    } else if (value) {
        block->fields.at[position].value = value;
    } else if (position != NONE) {
        block->fields.count--;
        memmove(&block->fields.at[position], &block->fields.at[position + 1],
                (size_t)(block->fields.count - position) * sizeof(Field));
    }
}

static uint64_t with_string(uint64_t hash, const char *string)
{
    return hash_mix(hash, string ? hash_string(string) : 0);
}

static uint64_t with_strings(uint64_t hash, StringList strings)
{
    for (int i = 0; i < strings.count; i++) {
        hash = with_string(hash, strings.at[i]);
    }
    return hash_mix(hash, (uint64_t)strings.count);
}

static uint64_t with_blocks(uint64_t hash, SourceBlockList blocks)
{
    for (int i = 0; i < blocks.count; i++) {
        const SourceBlock *block = &blocks.at[i];
        uint64_t fields = 0;
        for (int j = 0; j < block->fields.count; j++) {
            const Field *field = &block->fields.at[j];
            fields += with_string(hash_string_folded(field->name), field->value);
        }
        hash = hash_mix(with_string(with_string(hash, block->name), block->type), fields);
    }
    return hash;
}

/* A passage counts once, whichever of its ends list it. */
static uint64_t passages_hash(const MapSource *source)
{
    Arena *scratch = arena_child(source->arena);
    IndexMap seen = {.arena = scratch};
    uint64_t sum = 0;
    for (int i = 0; i < source->areas.count; i++) {
        const SourceArea *area = &source->areas.at[i];
        for (int j = 0; j < area->passages.count; j++) {
            uint64_t both_ends = hash_string(area->name) + hash_string(area->passages.at[j]);
            if (index_map_get(&seen, both_ends) == NONE) {
                index_map_put(&seen, both_ends, i);
                sum += hash_mix(both_ends, 0);
            }
        }
    }
    arena_destroy(scratch);
    return sum;
}

uint64_t map_source_hash(const MapSource *source)
{
    uint64_t hash = hash_mix(passages_hash(source), source->strict);
    hash = with_string(with_string(with_string(hash, source->goal), source->start), source->output);
    hash = with_strings(with_blocks(hash, source->blocks), source->decoys);
    for (int i = 0; i < source->areas.count; i++) {
        const SourceArea *area = &source->areas.at[i];
        hash = with_string(with_string(hash, area->name), area->title);
        hash = with_string(with_string(hash, area->theme), area->approach);
    }
    for (int i = 0; i < source->composites.count; i++) {
        const Composite *composite = &source->composites.at[i];
        hash = with_string(with_string(hash, composite->name), composite->output);
        hash = with_blocks(with_strings(hash, composite->inputs), composite->blocks);
    }
    return hash;
}
