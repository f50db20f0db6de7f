#include "editor/document/workspace.h"

#include "editor/document/columns.h"
#include "editor/document/item_edits.h"
#include "editor/document/map_edits.h"
#include "editor/document/property_edits.h"

void workspace_replace(Workspace *workspace, Document *document)
{
    Document **place = document->map ? &workspace->map : &workspace->database;
    document_destroy(*place);
    *place = document;
}

void workspace_close(Workspace *workspace)
{
    document_destroy(workspace->database);
    document_destroy(workspace->map);
    *workspace = (Workspace){0};
}

/* The setting of the block that holds this name, or NULL. */
static const char *setting_naming(const SourceBlock *block, NameKind kind, const char *name)
{
    const char *property = source_block_get(block, "property");
    if (kind == NAME_OF_PROPERTY) {
        return property && string_equal_folded(property, name) ? "property" : NULL;
    }
    const char *setting = property && string_equal_folded(property, "classname") ? "value" : "lock";
    const char *value = source_block_get(block, setting);
    return value && string_equal(value, name) ? setting : NULL;
}

static bool rename_in_block(Arena *arena, SourceBlock *block, NameKind kind, const char *name,
                            const char *new_name)
{
    const char *setting = setting_naming(block, kind, name);
    if (setting) {
        *block = map_edit_block_with(arena, *block, setting, new_name);
    }
    return setting != NULL;
}

static void rename_in_map(Document *document, NameKind kind, const char *name, const char *new_name)
{
    Arena *arena = document->arena;
    MapSource *map = document->map;
    new_name = new_name ? arena_strdup(arena, new_name) : NULL;
    if (kind == NAME_OF_ITEM && map->goal && string_equal(map->goal, name)) {
        document_assign_text(document, &map->goal, new_name);
    }
    for (int i = 0; i < map->blocks.count; i++) {
        SourceBlock block = map->blocks.at[i];
        if (rename_in_block(arena, &block, kind, name, new_name)) {
            history_replace(&document->history, ANY_LIST(&map->blocks), i, &block);
        }
    }
    for (int i = 0; i < map->composites.count; i++) {
        Composite composite = map->composites.at[i];
        size_t count = (size_t)composite.blocks.count;
        composite.blocks.at =
            arena_copy(arena, composite.blocks.at, count, count, sizeof(SourceBlock));
        bool changed = false;
        for (size_t j = 0; j < count; j++) {
            changed |= rename_in_block(arena, &composite.blocks.at[j], kind, name, new_name);
        }
        if (changed) {
            history_replace(&document->history, ANY_LIST(&map->composites), i, &composite);
        }
    }
}

/* Makes the map follow the step that the database has just taken. */
static void follow_in_map(Workspace *workspace, NameKind kind, const char *name,
                          const char *new_name)
{
    HistoryStep *lead = history_next_undo(&workspace->database->history);
    History *history = &workspace->map->history;
    int64_t revision = history->revision;
    history_begin(history, lead->label);
    rename_in_map(workspace->map, kind, name, new_name);
    history_end(history);
    if (history->revision != revision) {
        lead->twin = history_next_undo(history)->twin = ++workspace->twins;
    }
}

const char *workspace_copy_item(Workspace *workspace, ItemId item, bool keep_picture)
{
    Document *document = workspace->database;
    history_begin(&document->history, "Duplicate Item");
    const char *copy = item_edit_copy(document, item);
    if (copy && keep_picture) {
        property_edit_set(document, (Address){copy, "sprite", NULL},
                          value_text(database_name(document->database, item)));
    }
    history_end(&document->history);
    return copy;
}

bool workspace_rename_item(Workspace *workspace, ItemId item, const char *name, bool keep_picture)
{
    Document *document = workspace->database;
    const char *old_name = database_name(document->database, item);
    history_begin(&document->history, "Rename Item");
    bool done = item_edit_rename(document, item, name);
    const char *new_name = database_name(document->database, item);
    if (new_name != old_name && keep_picture) {
        property_edit_set(document, (Address){new_name, "sprite", NULL}, value_text(old_name));
    }
    history_end(&document->history);
    if (new_name != old_name) {
        follow_in_map(workspace, NAME_OF_ITEM, old_name, new_name);
    }
    return done;
}

bool workspace_rename_property(Workspace *workspace, const char *name, const char *new_name)
{
    Document *document = workspace->database;
    int64_t revision = document->history.revision;
    bool done = columns_rename(document, name, new_name);
    if (document->history.revision != revision) {
        follow_in_map(workspace, NAME_OF_PROPERTY, name, document_take_name(document, new_name));
    }
    return done;
}

void workspace_delete_item(Workspace *workspace, ItemId item)
{
    const char *name = database_name(workspace->database->database, item);
    item_edit_delete(workspace->database, item);
    follow_in_map(workspace, NAME_OF_ITEM, name, NULL);
}

static void add_block_uses(Arena *arena, StringList *uses, SourceBlockList blocks, const char *name)
{
    for (int i = 0; i < blocks.count; i++) {
        const char *setting = setting_naming(&blocks.at[i], NAME_OF_ITEM, name);
        if (setting) {
            LIST_PUSH(arena, uses,
                      string_format(arena, "'%s' of the block %s", setting, blocks.at[i].name));
        }
    }
}

StringList workspace_uses(Arena *arena, const Workspace *workspace, ItemId item)
{
    const Database *database = workspace->database->database;
    const MapSource *map = workspace->map->map;
    const char *name = database_name(database, item);
    ReferenceList references = references_find(arena, database, NAME_OF_ITEM, name);
    StringList uses = {0};
    for (int i = 0; i < references.count; i++) {
        Reference use = references.at[i];
        const char *owner = use.owner == NONE ? "the database" : database_name(database, use.owner);
        if (use.owner != item) {
            LIST_PUSH(arena, &uses, string_format(arena, "'%s' of %s", use.property, owner));
        }
    }
    if (map->goal && string_equal(map->goal, name)) {
        LIST_PUSH(arena, &uses, "'goal' of the map");
    }
    add_block_uses(arena, &uses, map->blocks, name);
    for (int i = 0; i < map->composites.count; i++) {
        add_block_uses(arena, &uses, map->composites.at[i].blocks, name);
    }
    return uses;
}

static bool travel(Workspace *workspace, Document *document,
                   HistoryStep *(*next)(const History *history), bool (*take)(Document *document))
{
    Document *other = document->map ? workspace->database : workspace->map;
    const HistoryStep *step = next(&document->history);
    const HistoryStep *twin = next(&other->history);
    if (step && twin && step->twin != 0 && step->twin == twin->twin) {
        take(other);
    }
    return take(document);
}

bool workspace_undo(Workspace *workspace, Document *document)
{
    return travel(workspace, document, history_next_undo, document_undo);
}

bool workspace_redo(Workspace *workspace, Document *document)
{
    return travel(workspace, document, history_next_redo, document_redo);
}
