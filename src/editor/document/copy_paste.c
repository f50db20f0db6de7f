#include "editor/document/copy_paste.h"

#include <limits.h>

#include "content/map_file.h"
#include "editor/document/block_shape.h"
#include "editor/document/map_edits.h"

static Placement placement_in(const Document *document, DiagramKind diagram_kind, Part part)
{
    Spot spot = {0};
    bool placed = part_find_spot(document, diagram_kind, part, &spot);
    return (Placement){placed, spot.x, spot.y};
}

static void add_composites_of(MapSource *clipping, Names *added, const Document *document,
                              SourceBlockList blocks)
{
    for (int i = 0; i < blocks.count; i++) {
        const MapSource *map = document->map;
        for (int j = 0; blocks.at[i].type && j < map->composites.count; j++) {
            const Composite *composite = &map->composites.at[j];
            if (string_equal_folded(composite->name, blocks.at[i].type) &&
                names_add(added, composite->name) == clipping->composites.count) {
                LIST_PUSH(clipping->arena, &clipping->composites, *composite);
            }
        }
    }
}

const char *parts_copy(Arena *arena, const Document *document, DiagramKind diagram_kind,
                       PartList parts)
{
    const MapSource *map = document->map;
    MapSource *clipping = map_source_create(arena, "clipboard");
    for (int i = 0; i < parts.count; i++) {
        Part part = parts.at[i];
        if (part.kind == PART_BLOCK) {
            SourceBlock block = map->blocks.at[document_find_block(document, part.name)];
            block.placement = placement_in(document, diagram_kind, part);
            LIST_PUSH(arena, &clipping->blocks, block);
        } else if (part.kind == PART_AREA) {
            SourceArea area = map->areas.at[document_find_area(document, part.name)];
            area.placement = placement_in(document, diagram_kind, part);
            LIST_PUSH(arena, &clipping->areas, area);
        }
    }
    Names added = names_create_folded(arena);
    add_composites_of(clipping, &added, document, clipping->blocks);
    for (int i = 0; i < clipping->composites.count; i++) {
        add_composites_of(clipping, &added, document, clipping->composites.at[i].blocks);
    }
    Text text = {.arena = arena};
    Diagnostics ignored = {.arena = arena};
    map_write(&text, clipping, FORMAT_JSON, &ignored);
    return text_string(&text);
}

typedef struct {
    Arena *arena;
    Document *document;
    DiagramKind diagram_kind;
    PartList pasted;
    IndexMap pasted_of_original;
} Paste;

static void lower_corner(Spot *corner, Placement placement)
{
    corner->x = placement.x < corner->x ? placement.x : corner->x;
    corner->y = placement.y < corner->y ? placement.y : corner->y;
}

static Spot corner_of(const MapSource *clipping)
{
    Spot corner = {INT_MAX, INT_MAX};
    for (int i = 0; i < clipping->blocks.count; i++) {
        lower_corner(&corner, clipping->blocks.at[i].placement);
    }
    for (int i = 0; i < clipping->areas.count; i++) {
        lower_corner(&corner, clipping->areas.at[i].placement);
    }
    return corner;
}

/* The arithmetic is unsigned because the clipboard can hold any number. */
static int shifted(int coordinate, int from, int to)
{
    return (int)((unsigned)coordinate - (unsigned)from + (unsigned)to);
}

static void note_pasted(Paste *paste, Part original, const char *name)
{
    index_map_put(&paste->pasted_of_original, part_key(original), paste->pasted.count);
    LIST_PUSH(paste->arena, &paste->pasted, (Part){original.kind, name});
}

static const char *copy_of(const Paste *paste, Part original)
{
    int index = index_map_get(&paste->pasted_of_original, part_key(original));
    return index == NONE ? NULL : paste->pasted.at[index].name;
}

/* Each goes in bare, in a step of its own, so that the next cannot be given the same name. */
static void claim_names(Paste *paste, const MapSource *clipping)
{
    Document *document = paste->document;
    for (int i = 0; i < clipping->blocks.count; i++) {
        const char *name = clipping->blocks.at[i].name;
        SourceBlock bare = {.name = document_free_name(document, name, document_find_block)};
        history_begin(&document->history, "");
        history_append(&document->history, ANY_LIST(&document->map->blocks), &bare);
        document_end_step(document);
        note_pasted(paste, (Part){PART_BLOCK, name}, bare.name);
    }
    for (int i = 0; i < clipping->areas.count; i++) {
        const char *name = clipping->areas.at[i].name;
        SourceArea bare = {.name = document_free_name(document, name, document_find_area)};
        history_begin(&document->history, "");
        history_append(&document->history, ANY_LIST(&document->map->areas), &bare);
        document_end_step(document);
        note_pasted(paste, (Part){PART_AREA, name}, bare.name);
    }
}

static void fill_block(Paste *paste, const SourceBlock *original, Part part)
{
    Document *document = paste->document;
    SourceBlock block = {.name = part.name, .type = original->type};
    for (int i = 0; i < original->fields.count; i++) {
        Field field = original->fields.at[i];
        Part linked = {map_edit_field_kind(document, original, field.name), field.value};
        const char *copy = copy_of(paste, linked);
        if (copy || linked.kind == PART_NONE || part_exists(document, linked)) {
            source_block_set(document->arena, &block, field.name, copy ? copy : field.value);
        }
    }
    history_replace(&document->history, ANY_LIST(&document->map->blocks),
                    document_find_block(document, part.name), &block);
}

static void fill_area(Paste *paste, const SourceArea *original, Part part)
{
    Document *document = paste->document;
    SourceArea area = {.name = part.name,
                       .title = original->title,
                       .theme = original->theme,
                       .approach = original->approach};
    for (int i = 0; i < original->passages.count; i++) {
        const char *copy = copy_of(paste, (Part){PART_AREA, original->passages.at[i]});
        if (copy) {
            LIST_PUSH(document->arena, &area.passages, copy);
        }
    }
    history_replace(&document->history, ANY_LIST(&document->map->areas),
                    document_find_area(document, part.name), &area);
}

static void paste_all(Paste *paste, const MapSource *clipping, Spot to)
{
    Document *document = paste->document;
    for (int i = 0; i < clipping->composites.count; i++) {
        BlockShape known = block_shape_of(document, clipping->composites.at[i].name);
        if (!known.spec && !known.composite) {
            history_append(&document->history, ANY_LIST(&document->map->composites),
                           &clipping->composites.at[i]);
        }
    }
    claim_names(paste, clipping);
    Spot from = corner_of(clipping);
    for (int i = 0; i < paste->pasted.count; i++) {
        Part part = paste->pasted.at[i];
        Placement was;
        if (part.kind == PART_BLOCK) {
            fill_block(paste, &clipping->blocks.at[i], part);
            was = clipping->blocks.at[i].placement;
        } else {
            const SourceArea *area = &clipping->areas.at[i - clipping->blocks.count];
            fill_area(paste, area, part);
            was = area->placement;
        }
        if (was.placed) {
            Spot spot = {shifted(was.x, from.x, to.x), shifted(was.y, from.y, to.y)};
            part_move(document, paste->diagram_kind, part, spot);
        }
    }
}

PartList parts_paste(Arena *arena, Document *document, DiagramKind diagram_kind, const char *text,
                     Spot corner)
{
    Diagnostics ignored = {.arena = arena};
    const MapSource *clipping =
        map_read(document->arena, bytes_of_string(text), FORMAT_JSON, "clipboard", &ignored);
    if (!clipping || clipping->blocks.count + clipping->areas.count == 0) {
        document_refuse(document, "The clipboard holds no blocks or areas; copy some first.");
        return (PartList){0};
    }
    Paste paste = {arena, document, diagram_kind, .pasted_of_original = {.arena = arena}};
    MapStep step = map_edit_begin(document, "Paste");
    paste_all(&paste, clipping, corner);
    return map_edit_end(document, step) ? paste.pasted : (PartList){0};
}
