#include "editor/document/map_edits.h"

#include "editor/document/block_shape.h"
#include "editor/document/needs.h"

MapStep map_edit_begin(Document *document, const char *label)
{
    Arena *scratch = arena_child(document->arena);
    Needs needs = needs_of_map(scratch, document);
    MapStep step = {.cyclic = needs_count_cyclic(scratch, &needs)};
    arena_destroy(scratch);
    step.mark = history_begin(&document->history, label);
    return step;
}

bool map_edit_end(Document *document, MapStep step)
{
    history_begin(&document->history, "");
    document_end_step(document); /* Only to index the names. */

    /* A file may come with a cycle, and must stay open to the edits that will remove it. */
    Arena *scratch = arena_child(document->arena);
    Needs needs = needs_of_map(scratch, document);
    bool sound = needs_count_cyclic(scratch, &needs) <= step.cyclic;
    if (sound) {
        history_end(&document->history);
    } else {
        document_refuse(document, "That would make a cycle: %s. Nothing was changed.",
                        needs_describe_cycle(scratch, &needs));
        document_cancel_step(document, step.mark);
    }
    arena_destroy(scratch);
    return sound;
}

SourceBlock map_edit_block_with(Arena *arena, SourceBlock block, const char *field,
                                const char *value)
{
    size_t count = (size_t)block.fields.count;
    block.fields.at = arena_copy(arena, block.fields.at, count, count + 1, sizeof(Field));
    block.fields.capacity = block.fields.count + 1;
    source_block_set(arena, &block, field, value);
    return block;
}

PartKind map_edit_field_kind(const Document *document, const SourceBlock *block, const char *field)
{
    BlockShape shape = block_shape_of(document, block->type);
    int role = block_shape_find_role(shape, field);
    if (role != NONE) {
        return block_shape_role(shape, role).is_area ? PART_AREA : PART_BLOCK;
    }
    return string_equal_folded(field, "borrows") ? PART_BLOCK : PART_NONE;
}

static const char *copy_or_null(Document *document, const char *text)
{
    return text && *text ? arena_strdup(document->arena, text) : NULL;
}

static bool same_text(const char *a, const char *b)
{
    return string_equal(a ? a : "", b ? b : "");
}

static SourceBlock *block_named(const Document *document, const char *name)
{
    return &document->map->blocks.at[document_find_block(document, name)];
}

static void set_field(Document *document, const char *name, const char *field, const char *value)
{
    const SourceBlock *old = block_named(document, name);
    if (!same_text(source_block_get(old, field), value)) {
        SourceBlock block = map_edit_block_with(
            document->arena, *old, copy_or_null(document, field), copy_or_null(document, value));
        history_replace(&document->history, ANY_LIST(&document->map->blocks),
                        document_find_block(document, name), &block);
    }
}

const char *map_edit_add_block(Document *document, const char *type, Spot spot)
{
    SourceBlock block = {.name = document_free_name(document, type, document_find_block),
                         .type = arena_strdup(document->arena, type),
                         .placement = {true, spot.x, spot.y}};
    history_begin(&document->history, "Add Block");
    history_append(&document->history, ANY_LIST(&document->map->blocks), &block);
    document_end_step(document);
    return block.name;
}

const char *map_edit_add_area(Document *document, DiagramKind diagram_kind, Spot spot)
{
    MapSource *map = document->map;
    SourceArea area = {.name = document_free_name(document, "area", document_find_area)};
    if (diagram_kind == DIAGRAM_OF_AREAS) {
        area.placement = (Placement){true, spot.x, spot.y};
    }
    history_begin(&document->history, "Add Area");
    if (map->areas.count == 0) {
        document_assign_text(document, &map->start, area.name);
    }
    history_append(&document->history, ANY_LIST(&map->areas), &area);
    document_end_step(document);
    part_settle(document, diagram_kind, (Part){PART_AREA, area.name}, spot);
    return area.name;
}

static bool check_link(Document *document, Part from, Part to, const char *role)
{
    PartKind wanted = PART_BLOCK;
    const char *input = "The output";
    if (to.kind == PART_BLOCK) {
        const SourceBlock *block = block_named(document, to.name);
        if (!role || block_shape_find_role(block_shape_of(document, block->type), role) == NONE) {
            return document_refuse(document, "'%s' has no such input.", to.name);
        }
        wanted = map_edit_field_kind(document, block, role);
        input = string_format(document->arena, "The input '%s' of '%s'", role, to.name);
    } else if (to.kind != PART_OUTPUT) {
        return document_refuse(document, "An area has no input. To lock it, link it to the 'dest' "
                                         "of a door; passages are drawn in the area view.");
    }
    if (from.kind == PART_AREA && wanted == PART_BLOCK) {
        return document_refuse(document,
                               "%s takes an item, and '%s' is an area; put a spawn block between.",
                               input, from.name);
    }
    if (from.kind != wanted) {
        return document_refuse(document, "%s takes an area, and '%s' is a block; link an area.",
                               input, from.name);
    }
    if (from.kind == PART_BLOCK &&
        block_shape_is_door(block_shape_of(document, block_named(document, from.name)->type))) {
        return document_refuse(document,
                               "The door '%s' yields no item; spawn one in the area that it opens.",
                               from.name);
    }
    return true;
}

static void set_input(Document *document, Part to, const char *role, const char *name)
{
    if (to.kind == PART_OUTPUT) {
        document_assign_text(document, &document->map->output, name);
    } else {
        set_field(document, to.name, role, name);
    }
}

bool map_edit_link(Document *document, Part from, Part to, const char *role)
{
    if (!check_link(document, from, to, role)) {
        return false;
    }
    MapStep step = map_edit_begin(document, "Link");
    set_input(document, to, role, from.name);
    return map_edit_end(document, step);
}

bool map_edit_unlink(Document *document, Part to, const char *role)
{
    MapStep step = map_edit_begin(document, "Remove Link");
    set_input(document, to, role, NULL);
    return map_edit_end(document, step);
}

bool map_edit_relink(Document *document, Part old_to, const char *old_role, Part to,
                     const char *role)
{
    Part from = map_edit_source_of(document, old_to, old_role);
    if (!part_exists(document, from)) {
        return document_refuse(document, "Nothing is linked there.");
    }
    if (!check_link(document, from, to, role)) {
        return false;
    }
    if (part_equal(old_to, to) && same_text(old_role, role)) {
        return true;
    }
    MapStep step = map_edit_begin(document, "Move Link");
    set_input(document, old_to, old_role, NULL);
    set_input(document, to, role, from.name);
    return map_edit_end(document, step);
}

Part map_edit_source_of(const Document *document, Part to, const char *role)
{
    Part source = {PART_BLOCK, document->map->output};
    if (to.kind == PART_BLOCK) {
        const SourceBlock *block = block_named(document, to.name);
        source = (Part){map_edit_field_kind(document, block, role), source_block_get(block, role)};
    }
    return source.name ? source : (Part){0};
}

bool map_edit_set_setting(Document *document, const char *block, const char *setting,
                          const char *value)
{
    MapStep step = map_edit_begin(document, "Change Setting");
    set_field(document, block, setting, value);
    return map_edit_end(document, step);
}

void map_edit_set_area(Document *document, const char *area, AreaSetting setting, const char *value)
{
    int index = document_find_area(document, area);
    SourceArea edited = document->map->areas.at[index];
    const char **fields[] = {[AREA_TITLE] = &edited.title,
                             [AREA_THEME] = &edited.theme,
                             [AREA_APPROACH] = &edited.approach};
    if (!same_text(*fields[setting], value)) {
        *fields[setting] = copy_or_null(document, value);
        history_begin(&document->history, "Change Area");
        history_replace(&document->history, ANY_LIST(&document->map->areas), index, &edited);
        history_end(&document->history);
    }
}

void map_edit_set_title(Document *document, const char *title)
{
    history_begin(&document->history, "Change Title");
    document_assign_text(document, &document->map->title, title);
    history_end(&document->history);
}

void map_edit_set_goal(Document *document, const char *goal)
{
    history_begin(&document->history, "Change Goal");
    document_assign_text(document, &document->map->goal, goal);
    history_end(&document->history);
}

static void set_flag(Document *document, const char *edit, bool *flag, bool value)
{
    if (*flag != value) {
        history_begin(&document->history, edit);
        history_assign(&document->history, flag, &value, sizeof value);
        history_end(&document->history);
    }
}

void map_edit_set_strict(Document *document, bool strict)
{
    set_flag(document, "Change Strictness", &document->map->strict, strict);
}

void map_edit_set_plain(Document *document, bool plain)
{
    set_flag(document, "Change Choice of Puzzle", &document->map->plain, plain);
}

void map_edit_set_defaults(Document *document, MapDefaults defaults)
{
    MapDefaults *own = &document->map->defaults;
    history_begin(&document->history, "Change Defaults");
    set_flag(document, "Change Defaults", &own->peaceful, defaults.peaceful);
    set_flag(document, "Change Defaults", &own->no_spatial, defaults.no_spatial);
    if (own->difficulty != defaults.difficulty) {
        history_assign(&document->history, &own->difficulty, &defaults.difficulty,
                       sizeof own->difficulty);
    }
    history_end(&document->history);
}

static bool strings_include(const StringList *strings, const char *wanted)
{
    for (int i = 0; i < strings->count; i++) {
        if (string_equal(strings->at[i], wanted)) {
            return true;
        }
    }
    return false;
}

bool map_edit_is_decoy(const Document *document, const char *block)
{
    return strings_include(&document->map->decoys, block);
}

void map_edit_set_decoy(Document *document, const char *block, bool decoy)
{
    StringList *decoys = &document->map->decoys;
    history_begin(&document->history, "Change Red Herring");
    if (decoy && !strings_include(decoys, block)) {
        history_append(&document->history, ANY_LIST(decoys), &block_named(document, block)->name);
    }
    for (int i = decoys->count - 1; !decoy && i >= 0; i--) {
        if (string_equal(decoys->at[i], block)) {
            history_remove(&document->history, ANY_LIST(decoys), i);
        }
    }
    history_end(&document->history);
}

bool map_edit_set_start(Document *document, const char *area)
{
    MapStep step = map_edit_begin(document, "Set Start");
    document_assign_text(document, &document->map->start, area);
    return map_edit_end(document, step);
}

/* Changes whether the area lists the other among its passages. */
static void list_passage(Document *document, int index, const char *other, bool listed)
{
    SourceArea area = document->map->areas.at[index];
    if (strings_include(&area.passages, other) == listed) {
        return;
    }
    StringList passages = {0};
    for (int i = 0; i < area.passages.count; i++) {
        if (!string_equal(area.passages.at[i], other)) {
            LIST_PUSH(document->arena, &passages, area.passages.at[i]);
        }
    }
    if (listed) {
        LIST_PUSH(document->arena, &passages, arena_strdup(document->arena, other));
    }
    area.passages = passages;
    history_replace(&document->history, ANY_LIST(&document->map->areas), index, &area);
}

bool map_edit_set_passage(Document *document, const char *area, const char *other, bool open)
{
    int from = document_find_area(document, area);
    int to = document_find_area(document, other);
    if (open && from == to) {
        return document_refuse(document, "A passage joins two areas; drag it to another.");
    }
    if (open && strings_include(&document->map->areas.at[to].passages, area)) {
        return true;
    }
    MapStep step = map_edit_begin(document, open ? "Add Passage" : "Remove Passage");
    list_passage(document, from, other, open);
    if (!open && to != NONE) {
        list_passage(document, to, area, false);
    }
    return map_edit_end(document, step);
}

void map_edit_move(Document *document, DiagramKind diagram_kind, PartList parts, Spot offset)
{
    history_begin(&document->history, "Move");
    for (int i = 0; (offset.x != 0 || offset.y != 0) && i < parts.count; i++) {
        Spot spot;
        if (part_find_spot(document, diagram_kind, parts.at[i], &spot)) {
            part_move(document, diagram_kind, parts.at[i],
                      (Spot){spot.x + offset.x, spot.y + offset.y});
        }
    }
    history_end(&document->history);
}
