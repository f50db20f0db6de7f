#include "editor/document/custom_blocks.h"

#include "editor/document/block_shape.h"
#include "editor/document/map_edits.h"

/* A composite that is being made, and the block that will use it. */
typedef struct {
    Document *document;
    Arena *scratch;
    Composite composite;
    SourceBlock use;
    Names inner; /* The blocks, then the inputs. */
    PartList leaving;
} Packing;

static bool is_packed(const Packing *packing, const char *block)
{
    int index = block ? names_find(&packing->inner, block) : NONE;
    return index != NONE && index < packing->composite.blocks.count;
}

static bool gather_blocks(Packing *packing, PartList parts)
{
    Document *document = packing->document;
    for (int i = 0; i < parts.count; i++) {
        if (parts.at[i].kind != PART_BLOCK) {
            continue;
        }
        SourceBlock block =
            document->map->blocks.at[document_find_block(document, parts.at[i].name)];
        if (block_shape_is_door(block_shape_of(document, block.type))) {
            return document_refuse(document, "A custom block cannot hold a door; leave out '%s'.",
                                   block.name);
        }
        block.placement.placed = false;
        if (names_add(&packing->inner, block.name) == packing->composite.blocks.count) {
            LIST_PUSH(document->arena, &packing->composite.blocks, block);
        }
    }
    return packing->composite.blocks.count > 0 ||
           document_refuse(document, "Select the blocks that are to make the custom block first.");
}

/* Marks the packed blocks that feed another of them, or with `outside` anything else. */
static bool *find_used(const Packing *packing, bool outside)
{
    const Document *document = packing->document;
    const MapSource *map = document->map;
    bool *used = ARENA_NEW(packing->scratch, bool, packing->composite.blocks.count);
    for (int i = 0; i < map->blocks.count; i++) {
        const SourceBlock *block = &map->blocks.at[i];
        for (int j = 0; is_packed(packing, block->name) != outside && j < block->fields.count;
             j++) {
            Field field = block->fields.at[j];
            if (map_edit_field_kind(document, block, field.name) == PART_BLOCK &&
                is_packed(packing, field.value)) {
                used[names_find(&packing->inner, field.value)] = true;
            }
        }
    }
    for (int i = NONE; outside && i < map->decoys.count; i++) {
        const char *name = i == NONE ? map->output : map->decoys.at[i];
        if (is_packed(packing, name)) {
            used[names_find(&packing->inner, name)] = true;
        }
    }
    return used;
}

/* A block that something outside still needs stays in the map too, with all that it needs. */
static void keep_what_is_shared(Packing *packing, bool *shared)
{
    const SourceBlockList *blocks = &packing->composite.blocks;
    IntList open = {0};
    for (int i = 0; i < blocks->count; i++) {
        shared[i] &= blocks->at[i].name != packing->composite.output;
        if (shared[i]) {
            LIST_PUSH(packing->scratch, &open, i);
        }
    }
    while (open.count > 0) {
        const SourceBlock *block = &blocks->at[LIST_POP(&open)];
        for (int i = 0; i < block->fields.count; i++) {
            Field field = block->fields.at[i];
            int input = names_find(&packing->inner, field.value);
            if (input != NONE && !shared[input] &&
                map_edit_field_kind(packing->document, block, field.name) == PART_BLOCK) {
                shared[input] = true;
                LIST_PUSH(packing->scratch, &open, input);
            }
        }
    }
    for (int i = 0; i < blocks->count; i++) {
        if (!shared[i] && blocks->at[i].name != packing->composite.output) {
            LIST_PUSH(packing->scratch, &packing->leaving, (Part){PART_BLOCK, blocks->at[i].name});
        }
    }
}

static bool choose_output(Packing *packing)
{
    Composite *composite = &packing->composite;
    const bool *feeds_another = find_used(packing, false);
    for (int i = 0; i < composite->blocks.count; i++) {
        if (!feeds_another[i] && composite->output) {
            return document_refuse(packing->document,
                                   "A custom block has one result, but both '%s' and '%s' end the "
                                   "selection; select blocks that lead to one.",
                                   composite->output, composite->blocks.at[i].name);
        }
        composite->output = feeds_another[i] ? composite->output : composite->blocks.at[i].name;
    }
    return composite->output ||
           document_refuse(packing->document, "These blocks make a cycle; remove a link first.");
}

static const char *add_input(Packing *packing, const char *role, const char *linked)
{
    Arena *arena = packing->document->arena;
    const char *name = role;
    for (int number = 2; names_find(&packing->inner, name) != NONE; number++) {
        name = string_format(arena, "%s %d", role, number);
    }
    names_add(&packing->inner, name);
    LIST_PUSH(arena, &packing->composite.inputs, name);
    source_block_set(arena, &packing->use, name, linked);
    return name;
}

static bool make_inputs(Packing *packing, SourceBlock *block)
{
    Document *document = packing->document;
    BlockShape shape = block_shape_of(document, block->type);
    for (int i = 0; i < shape.role_count; i++) {
        Role role = block_shape_role(shape, i);
        const char *linked = source_block_get(block, role.name);
        if (role.is_area && !linked) {
            return document_refuse(document,
                                   "An area cannot be an input of a custom block; link one to "
                                   "'%s', or leave that block out.",
                                   block->name);
        }
        if (!role.is_area && !is_packed(packing, linked) && (linked || !role.optional)) {
            *block = map_edit_block_with(document->arena, *block, role.name,
                                         add_input(packing, role.name, linked));
        }
    }
    return true;
}

static bool pack(Packing *packing, PartList parts)
{
    Document *document = packing->document;
    BlockShape taken = block_shape_of(document, packing->composite.name);
    if (taken.spec || taken.composite) {
        return document_refuse(document, "There is already a type of block called '%s'.",
                               packing->composite.name);
    }
    if (!gather_blocks(packing, parts) || !choose_output(packing)) {
        return false;
    }
    keep_what_is_shared(packing, find_used(packing, true));
    for (int i = 0; i < packing->composite.blocks.count; i++) {
        if (!make_inputs(packing, &packing->composite.blocks.at[i])) {
            return false;
        }
    }
    int index = document_find_block(document, packing->composite.output);
    packing->use.name = packing->composite.output;
    packing->use.placement = document->map->blocks.at[index].placement;

    MapStep step = map_edit_begin(document, "Make Custom Block");
    history_append(&document->history, ANY_LIST(&document->map->composites), &packing->composite);
    history_replace(&document->history, ANY_LIST(&document->map->blocks), index, &packing->use);
    map_edit_delete(document, packing->leaving);
    return map_edit_end(document, step);
}

const char *custom_block_make(Document *document, PartList parts, const char *type)
{
    type = document_take_name(document, type);
    if (!type) {
        return NULL;
    }
    Arena *scratch = arena_child(document->arena);
    Packing packing = {.document = document,
                       .scratch = scratch,
                       .composite = {.name = type},
                       .use = {.type = type},
                       .inner = names_create(scratch)};
    bool made = pack(&packing, parts);
    arena_destroy(scratch);
    return made ? packing.use.name : NULL;
}

/* `inner` lists the composite's blocks, and `outer` what each is called once it is unpacked. */
static SourceBlock unpacked(Document *document, const SourceBlock *use, const SourceBlock *inside,
                            const Names *inner, PartList outer)
{
    SourceBlock block = {.name = outer.at[names_find(inner, inside->name)].name,
                         .type = inside->type};
    for (int i = 0; i < inside->fields.count; i++) {
        Field field = inside->fields.at[i];
        if (map_edit_field_kind(document, inside, field.name) == PART_BLOCK) {
            int sibling = names_find(inner, field.value);
            field.value =
                sibling == NONE ? source_block_get(use, field.value) : outer.at[sibling].name;
        }
        source_block_set(document->arena, &block, field.name, field.value);
    }
    block.placement = string_equal(block.name, use->name) ? use->placement : block.placement;
    return block;
}

PartList custom_block_unpack(Arena *arena, Document *document, const char *block)
{
    MapSource *map = document->map;
    const SourceBlock use = map->blocks.at[document_find_block(document, block)];
    const Composite *composite = block_shape_of(document, use.type).composite;
    Names inner = names_create(arena);
    for (int i = 0; composite && i < composite->blocks.count; i++) {
        names_add(&inner, composite->blocks.at[i].name);
    }
    PartList outer = {0};
    if (!composite || !composite->output || names_find(&inner, composite->output) == NONE) {
        document_refuse(document, "'%s' is not made of other blocks.", block);
        return outer;
    }
    history_begin(&document->history, "Unpack Custom Block");
    outer = (PartList){ARENA_NEW(arena, Part, inner.strings.count), inner.strings.count,
                       inner.strings.count};
    for (int i = 0; i < inner.strings.count; i++) {
        SourceBlock bare = {.name = use.name};
        if (!string_equal(inner.strings.at[i], composite->output)) {
            bare.name = document_free_name(document, inner.strings.at[i], document_find_block);
            history_begin(&document->history, "");
            history_append(&document->history, ANY_LIST(&map->blocks), &bare);
            document_end_step(document);
        }
        outer.at[i] = (Part){PART_BLOCK, bare.name};
    }
    for (int i = 0; i < composite->blocks.count; i++) {
        SourceBlock filled = unpacked(document, &use, &composite->blocks.at[i], &inner, outer);
        history_replace(&document->history, ANY_LIST(&map->blocks),
                        document_find_block(document, filled.name), &filled);
    }
    document_end_step(document);
    return outer;
}

static const char *first_of_type(SourceBlockList blocks, const char *type)
{
    for (int i = 0; i < blocks.count; i++) {
        if (blocks.at[i].type && string_equal_folded(blocks.at[i].type, type)) {
            return blocks.at[i].name;
        }
    }
    return NULL;
}

bool custom_block_delete(Document *document, const char *type)
{
    MapSource *map = document->map;
    const char *user = first_of_type(map->blocks, type);
    int index = NONE;
    for (int i = 0; i < map->composites.count; i++) {
        const Composite *composite = &map->composites.at[i];
        if (string_equal_folded(composite->name, type)) {
            index = i;
        } else if (first_of_type(composite->blocks, type)) {
            user = composite->name;
        }
    }
    if (index == NONE) {
        return document_refuse(document, "'%s' is one of the game's own blocks.", type);
    }
    if (user) {
        return document_refuse(document, "'%s' uses '%s'; delete or unpack it first.", user, type);
    }
    history_begin(&document->history, "Delete Custom Block");
    history_remove(&document->history, ANY_LIST(&map->composites), index);
    history_end(&document->history);
    return true;
}
