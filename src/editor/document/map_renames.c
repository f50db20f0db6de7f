/* The edits of map_edits.h that must follow a name to wherever it is used. */
#include "editor/document/map_edits.h"

/* Parts that are to have other names, or with NULL are to go. */
typedef struct {
    Document *document;
    IndexMap index;
    const char *new_name;
} Renaming;

static const char *renamed(const Renaming *renaming, PartKind kind, const char *name)
{
    bool listed = name && index_map_get(&renaming->index, part_key((Part){kind, name})) != NONE;
    return listed ? renaming->new_name : name;
}

/* Inside a composite, only the names of areas mean what they do outside. */
static bool rename_in_block(const Renaming *renaming, SourceBlock *block, bool areas_only)
{
    Document *document = renaming->document;
    const SourceBlock old = *block;
    for (int i = 0; i < old.fields.count; i++) {
        Field field = old.fields.at[i];
        PartKind kind = map_edit_field_kind(document, &old, field.name);
        const char *value = renamed(renaming, kind, field.value);
        if (value != field.value && (kind == PART_AREA || !areas_only)) {
            *block = map_edit_block_with(document->arena, *block, field.name, value);
        }
    }
    return block->fields.at != old.fields.at;
}

static bool rename_in_strings(const Renaming *renaming, PartKind kind, StringList *strings)
{
    bool changed = false;
    for (int i = 0; i < strings->count; i++) {
        changed |= renamed(renaming, kind, strings->at[i]) != strings->at[i];
    }
    StringList kept = {0};
    for (int i = 0; changed && i < strings->count; i++) {
        const char *name = renamed(renaming, kind, strings->at[i]);
        if (name) {
            LIST_PUSH(renaming->document->arena, &kept, name);
        }
    }
    *strings = changed ? kept : *strings;
    return changed;
}

static void rename_in_composites(const Renaming *renaming)
{
    Document *document = renaming->document;
    MapSource *map = document->map;
    for (int i = 0; i < map->composites.count; i++) {
        Composite composite = map->composites.at[i];
        SourceBlockList blocks = {0};
        bool changed = false;
        for (int j = 0; j < composite.blocks.count; j++) {
            SourceBlock block = composite.blocks.at[j];
            changed |= rename_in_block(renaming, &block, true);
            LIST_PUSH(document->arena, &blocks, block);
        }
        if (changed) {
            composite.blocks = blocks;
            history_replace(&document->history, ANY_LIST(&map->composites), i, &composite);
        }
    }
}

static void rename_everywhere(const Renaming *renaming)
{
    Document *document = renaming->document;
    History *history = &document->history;
    MapSource *map = document->map;
    for (int i = map->blocks.count - 1; i >= 0; i--) {
        SourceBlock block = map->blocks.at[i];
        block.name = renamed(renaming, PART_BLOCK, block.name);
        if (!block.name) {
            history_remove(history, ANY_LIST(&map->blocks), i);
        } else if (rename_in_block(renaming, &block, false) ||
                   block.name != map->blocks.at[i].name) {
            history_replace(history, ANY_LIST(&map->blocks), i, &block);
        }
    }
    for (int i = map->areas.count - 1; i >= 0; i--) {
        SourceArea area = map->areas.at[i];
        area.name = renamed(renaming, PART_AREA, area.name);
        if (!area.name) {
            history_remove(history, ANY_LIST(&map->areas), i);
        } else if (rename_in_strings(renaming, PART_AREA, &area.passages) ||
                   area.name != map->areas.at[i].name) {
            history_replace(history, ANY_LIST(&map->areas), i, &area);
        }
    }
    for (int i = map->decoys.count - 1; i >= 0; i--) {
        const char *decoy = renamed(renaming, PART_BLOCK, map->decoys.at[i]);
        if (!decoy) {
            history_remove(history, ANY_LIST(&map->decoys), i);
        } else if (decoy != map->decoys.at[i]) {
            history_replace(history, ANY_LIST(&map->decoys), i, &decoy);
        }
    }
    rename_in_composites(renaming);
    document_assign_text(document, &map->start, renamed(renaming, PART_AREA, map->start));
    document_assign_text(document, &map->output, renamed(renaming, PART_BLOCK, map->output));
}

static void rename_parts(Document *document, const char *label, PartList parts,
                         const char *new_name)
{
    Arena *scratch = arena_child(document->arena);
    Renaming renaming = {.document = document, .index = {.arena = scratch}, .new_name = new_name};
    for (int i = 0; i < parts.count; i++) {
        index_map_put(&renaming.index, part_key(parts.at[i]), i);
    }
    history_begin(&document->history, label);
    rename_everywhere(&renaming);
    document_end_step(document);
    arena_destroy(scratch);
}

const char *map_edit_rename(Document *document, Part part, const char *name)
{
    Part after = {part.kind, document_take_name(document, name)};
    if (!after.name || part_equal(part, after)) {
        return after.name;
    }
    if (part_exists(document, after)) {
        document_refuse(document, "There is already %s called '%s'; choose another name.",
                        part.kind == PART_AREA ? "an area" : "a block", after.name);
        return NULL;
    }
    for (DiagramKind diagram_kind = DIAGRAM_OF_AREAS; diagram_kind <= DIAGRAM_OF_PUZZLE;
         diagram_kind++) {
        Spot spot;
        if (part_find_spot(document, diagram_kind, part, &spot)) {
            part_settle(document, diagram_kind, after, spot);
        }
    }
    rename_parts(document, "Rename", (PartList){.at = &part, .count = 1}, after.name);
    return after.name;
}

/* Even this can make a cycle, by leaving a door as the only way into an area. */
bool map_edit_delete(Document *document, PartList parts)
{
    MapStep step = map_edit_begin(document, "Delete");
    rename_parts(document, "Delete", parts, NULL);
    return map_edit_end(document, step);
}
