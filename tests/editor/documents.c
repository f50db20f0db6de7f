#include "editor/documents.h"

#include "editor/document/item_query.h"
#include "editor/document/templates.h"

static Document *put(Bench *bench, Document *document)
{
    assert_non_null(document);
    workspace_replace(&bench->workspace, document);
    return document;
}

int bench_set_up(void **state)
{
    void *sandbox;
    if (sandbox_set_up(&sandbox) != 0) {
        return -1;
    }
    Arena *arena = ((Sandbox *)sandbox)->arena;
    Bench *bench = ARENA_NEW(arena, Bench, 1);
    *bench = (Bench){.sandbox = sandbox, .arena = arena};
    for (const Template *template = TEMPLATES; template->title; template ++) {
        if (template->kind == CONTENT_DATABASE || string_equal(template->title, "A Whole Quest")) {
            put(bench, template_open(bench->arena, template));
        }
    }
    *state = bench;
    return 0;
}

int bench_tear_down(void **state)
{
    Bench *bench = *state;
    void *sandbox = bench->sandbox;
    workspace_close(&bench->workspace);
    return sandbox_tear_down(&sandbox);
}

Document *bench_read(Bench *bench, const char *json)
{
    return put(bench, template_open(bench->arena, &(Template){.title = "test", .json = json}));
}

Document *bench_open(Bench *bench, const char *path)
{
    Document *document = document_open(bench->arena, path, &bench->sandbox->diagnostics);
    assert_no_errors(&bench->sandbox->diagnostics);
    return put(bench, document);
}

const char *bench_json(const Bench *bench, const Document *document)
{
    Text text = {.arena = bench->arena};
    document_write(&text, document, FORMAT_JSON, &bench->sandbox->diagnostics);
    return text_string(&text);
}

ItemId bench_item(const Bench *bench, const char *name)
{
    ItemId item = document_find_item(bench->workspace.database, name);
    assert_int_not_equal(item, NONE);
    return item;
}

const char *bench_property(const Bench *bench, const char *item, const char *property)
{
    const Database *database = bench->workspace.database->database;
    const Property *found = properties_find(
        item ? &database->items.at[bench_item(bench, item)].properties : &database->about,
        property);
    return found ? item_query_summary(bench->arena, found) : "absent";
}

const char *bench_field(const Bench *bench, const char *block, const char *field)
{
    const Document *document = bench->workspace.map;
    int index = document_find_block(document, block);
    assert_int_not_equal(index, NONE);
    const char *value = source_block_get(&document->map->blocks.at[index], field);
    return value ? value : "absent";
}
