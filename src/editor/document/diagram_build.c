#include "editor/document/diagram_build.h"

#include <string.h>

#include "editor/document/block_shape.h"
#include "editor/document/layout.h"
#include "model/puzzle_map.h"

static void add_box(Arena *arena, Diagram *diagram, DiagramBox box)
{
    index_map_put(&diagram->box_of_part, part_key(box.part), diagram->boxes.count);
    LIST_PUSH(arena, &diagram->boxes, box);
}

static DiagramBox area_box(const MapSource *map, const SourceArea *area)
{
    return (DiagramBox){.part = {PART_AREA, area->name},
                        .title = area->name,
                        .caption = area->theme,
                        .settings = area->approach,
                        .subtitle = area->title,
                        .width = DIAGRAM_AREA_WIDTH,
                        .height = DIAGRAM_AREA_HEIGHT,
                        .has_outlet = true,
                        .is_start = map->start && string_equal(map->start, area->name)};
}

static const char *settings_line(Arena *arena, const SourceBlock *block, BlockShape shape,
                                 bool decoy)
{
    Text text = {.arena = arena};
    text_add(&text, decoy ? "red herring" : "");
    for (const SettingSpec *setting = block_shape_settings(shape); setting->name; setting++) {
        const char *value = source_block_get(block, setting->name);
        if (value && setting->choices == BOOLEAN_CHOICES) {
            bool has_a_tag = string_equal(setting->name, "shared");
            value = string_equal_folded(value, "true") && !has_a_tag ? setting->name : NULL;
        } else if (value && string_equal(setting->name, "clue")) {
            value = string_equal_folded(value, "none") ? "no clue" : "own clue";
        }
        if (value) {
            text_addf(&text, "%s%s", text.length > 0 ? ", " : "", value);
        }
    }
    return text.length > 0 ? text_string(&text) : NULL;
}

static DiagramBox block_box(Arena *arena, const Document *document, const SourceBlock *block,
                            bool decoy)
{
    BlockShape shape = block_shape_of(document, block->type);
    const char *shared = source_block_get(block, "shared");
    DiagramBox box = {.part = {PART_BLOCK, block->name},
                      .title = block->name,
                      .caption = block->type ? block->type : "",
                      .settings = settings_line(arena, block, shape, decoy),
                      .is_shared = shared && string_equal_folded(shared, "true"),
                      .width = DIAGRAM_BLOCK_WIDTH,
                      .has_outlet = !block_shape_is_door(shape)};
    bool spare_shown = false;
    for (int i = 0; i < shape.role_count; i++) {
        Inlet inlet = {.role = block_shape_role(shape, i), .source = NONE};
        inlet.linked = source_block_get(block, inlet.role.name);
        bool spare = inlet.role.optional && !inlet.linked;
        if (!spare || !spare_shown) {
            LIST_PUSH(arena, &box.inlets, inlet);
        }
        spare_shown |= spare;
    }
    box.height = DIAGRAM_HEADER + DIAGRAM_ROW * (box.inlets.count + (box.settings != NULL)) +
                 (box.has_outlet ? DIAGRAM_FOOTER : DIAGRAM_GRID / 2);
    return box;
}

static DiagramBox output_box(Arena *arena, const MapSource *map)
{
    DiagramBox box = {.part = OUTPUT_PART,
                      .title = map->goal ? map->goal : "the goal",
                      .caption = "output",
                      .width = DIAGRAM_BLOCK_WIDTH,
                      .height = DIAGRAM_HEADER + DIAGRAM_ROW + DIAGRAM_GRID / 2};
    LIST_PUSH(arena, &box.inlets, (Inlet){{.name = "won with"}, map->output, NONE, false});
    return box;
}

static int find_named(const Diagram *diagram, PartKind kind, const char *name)
{
    return name ? diagram_find(diagram, (Part){kind, name}) : NONE;
}

static void mark_copied_spawns(Arena *arena, Diagram *diagram)
{
    int *uses = ARENA_NEW(arena, int, diagram->boxes.count);
    for (int i = 0; i < diagram->wires.count; i++) {
        uses[diagram->wires.at[i].from]++;
    }
    for (int i = 0; i < diagram->wires.count; i++) {
        Wire *wire = &diagram->wires.at[i];
        const DiagramBox *from = &diagram->boxes.at[wire->from];
        if (uses[wire->from] > 1 && !from->is_shared && from->inlets.count == 1 &&
            from->inlets.at[0].role.is_area) {
            wire->kind = WIRE_COPIED;
            diagram->boxes.at[wire->to].inlets.at[wire->inlet].copied = true;
        }
    }
}

static void add_puzzle(Arena *arena, Diagram *diagram, const Document *document)
{
    const MapSource *map = document->map;
    Names decoys = names_create(arena);
    for (int i = 0; i < map->decoys.count; i++) {
        names_add(&decoys, map->decoys.at[i]);
    }
    for (int i = 0; i < map->blocks.count; i++) {
        const SourceBlock *block = &map->blocks.at[i];
        bool decoy = names_find(&decoys, block->name) != NONE;
        add_box(arena, diagram, block_box(arena, document, block, decoy));
    }
    add_box(arena, diagram, output_box(arena, map));
    for (int to = 0; to < diagram->boxes.count; to++) {
        for (int i = 0; i < diagram->boxes.at[to].inlets.count; i++) {
            Inlet *inlet = &diagram->boxes.at[to].inlets.at[i];
            bool area = inlet->role.is_area;
            inlet->source = find_named(diagram, area ? PART_AREA : PART_BLOCK, inlet->linked);
            if (inlet->source != NONE) {
                LIST_PUSH(arena, &diagram->wires,
                          (Wire){area ? WIRE_AREA : WIRE_ITEM, inlet->source, to, i, NULL});
            }
        }
    }
}

static void add_ways(Arena *arena, Diagram *diagram, const Document *document)
{
    const MapSource *map = document->map;
    IndexMap seen = {.arena = arena};
    for (int from = 0; from < map->areas.count; from++) {
        const StringList *passages = &map->areas.at[from].passages;
        for (int i = 0; i < passages->count; i++) {
            int to = find_named(diagram, PART_AREA, passages->at[i]);
            uint64_t key = from < to ? key_of_pair(from, to) : key_of_pair(to, from);
            if (to != NONE && to != from && index_map_get(&seen, key) == NONE) {
                index_map_put(&seen, key, from);
                LIST_PUSH(arena, &diagram->wires, (Wire){WIRE_PASSAGE, from, to, NONE, NULL});
            }
        }
    }
    for (int i = 0; i < map->blocks.count; i++) {
        const SourceBlock *block = &map->blocks.at[i];
        int from = find_named(diagram, PART_AREA, source_block_get(block, "source"));
        int to = find_named(diagram, PART_AREA, source_block_get(block, "dest"));
        if (from != NONE && to != NONE &&
            block_shape_is_door(block_shape_of(document, block->type))) {
            LIST_PUSH(arena, &diagram->wires, (Wire){WIRE_DOOR, from, to, NONE, block->name});
        }
    }
}

static Diagram unplaced_diagram(Arena *arena, const Document *document, DiagramKind diagram_kind)
{
    Diagram diagram = {.diagram_kind = diagram_kind, .box_of_part = {.arena = arena}};
    for (int i = 0; i < document->map->areas.count; i++) {
        add_box(arena, &diagram, area_box(document->map, &document->map->areas.at[i]));
    }
    if (diagram_kind == DIAGRAM_OF_PUZZLE) {
        add_puzzle(arena, &diagram, document);
        mark_copied_spawns(arena, &diagram);
    } else {
        add_ways(arena, &diagram, document);
    }
    return diagram;
}

Diagram diagram_of(Arena *arena, Document *document, DiagramKind diagram_kind)
{
    Diagram diagram = unplaced_diagram(arena, document, diagram_kind);
    bool *placed = ARENA_NEW(arena, bool, diagram.boxes.count);
    bool complete = true;
    for (int i = 0; i < diagram.boxes.count; i++) {
        DiagramBox *box = &diagram.boxes.at[i];
        placed[i] = part_find_spot(document, diagram_kind, box->part, &box->spot);
        complete &= placed[i];
    }
    if (!complete) {
        layout_the_rest(arena, &diagram, placed);
    }
    for (int i = 0; i < diagram.boxes.count; i++) {
        if (!placed[i]) {
            part_settle(document, diagram_kind, diagram.boxes.at[i].part, diagram.boxes.at[i].spot);
        }
    }
    return diagram;
}

void diagram_show_themes(Arena *arena, Diagram *diagram, const Themes *themes)
{
    for (int i = 0; i < diagram->boxes.count; i++) {
        DiagramBox *box = &diagram->boxes.at[i];
        if (box->part.kind == PART_AREA) {
            const Theme *theme = themes_for_area(arena, themes, box->caption, box->title);
            box->caption = box->caption ? box->caption : theme->name;
            box->colour = theme->colour;
        }
    }
}

void diagram_lay_out(Document *document, DiagramKind diagram_kind)
{
    Arena *scratch = arena_child(document->arena);
    Diagram diagram = diagram_of(scratch, document, diagram_kind);
    const Spot *spots = layout_all(scratch, &diagram);
    history_begin(&document->history, "Lay Out");
    for (int i = 0; i < diagram.boxes.count; i++) {
        const DiagramBox *box = &diagram.boxes.at[i];
        if (spots[i].x != box->spot.x || spots[i].y != box->spot.y) {
            part_move(document, diagram_kind, box->part, spots[i]);
        }
    }
    history_end(&document->history);
    arena_destroy(scratch);
}
