/* What the editor's own thread does for one edit of a database with 10,000 items. */
#include <stdlib.h>

#include "editor/document/analysis.h"
#include "editor/document/columns.h"
#include "editor/document/item_edits.h"
#include "editor/document/item_query.h"
#include "editor/document/suggestions.h"
#include "support/measure.h"

enum {
    ITEMS = 10000,
    ROUNDS = 21
};

#define FRAME_MILLISECONDS 16.0

typedef void Work(Document *document, Arena *scratch, int round);

static Document *large_database(Arena *arena)
{
    Text json = {.arena = arena};
    text_add(&json, "{\"items\": {\"thing\": {\"abstract\": true, \"carryable\": true}");
    for (int i = 1; i < ITEMS; i++) {
        text_addf(&json,
                  ", \"item %d\": {\"parents\": [\"thing\"], \"size\": %d,"
                  " \"description\": \"Number %d of a great many, and much like the rest.\","
                  " \"madeby\": [[\"item %d\", \"item %d\"]]}",
                  i, i % 9, i, i / 2 + 1, i / 3 + 1);
    }
    text_add(&json, "}}");
    Diagnostics diagnostics = {.arena = arena};
    return document_from_bytes(arena, bytes_of_text(&json), "large.json", &diagnostics);
}

static void type_a_letter(Document *document, Arena *scratch, int round)
{
    property_edit_set(document, (Address){"item 5000", "description", NULL},
                      value_text(string_format(scratch, "%d", round)));
    item_query_run(scratch, document->database, (ItemQuery){0});
    columns_list(scratch, document->database);
}

static void rename_an_item(Document *document, Arena *scratch, int round)
{
    item_edit_rename(document, ITEMS / 4, string_format(scratch, "renamed %d", round));
}

static void search_and_sort(Document *document, Arena *scratch, int round)
{
    ItemQuery query = {"the rest", "name", round % 2 == 0, document->database};
    item_query_run(scratch, document->database, query);
}

static void complete_a_name(Document *document, Arena *scratch, int round)
{
    suggestions_matching(scratch, suggestions_of_items(scratch, document->database),
                         string_format(scratch, "m %d", round), 50);
}

static void take_a_snapshot(Document *document, Arena *scratch, int round)
{
    (void)scratch, (void)round;
    analysis_destroy_database(analysis_prepare_database(document));
}

int main(void)
{
    static const struct {
        const char *name;
        Work *work;
    } WORKS[] = {
        {"Editor, 10,000 items: type a letter", type_a_letter},
        {"Editor, 10,000 items: rename an item", rename_an_item},
        {"Editor, 10,000 items: search and sort", search_and_sort},
        {"Editor, 10,000 items: complete a name", complete_a_name},
        {"Editor, 10,000 items: copy for checking", take_a_snapshot},
    };
    Arena *arena = arena_create();
    Document *document = arena ? large_database(arena) : NULL;
    for (int i = 0; document && i < COUNT_OF(WORKS); i++) {
        Samples samples = {0};
        for (int round = 0; round < ROUNDS; round++) {
            Arena *scratch = arena_child(arena);
            double start = measure_now();
            WORKS[i].work(document, scratch, round);
            LIST_PUSH(arena, &samples, (measure_now() - start) * 1000);
            arena_destroy(scratch);
        }
        measure_report(WORKS[i].name, measure_percentile(&samples, 50), "ms", FRAME_MILLISECONDS);
    }
    int status = document ? EXIT_SUCCESS : EXIT_FAILURE;
    document_destroy(document);
    arena_destroy(arena);
    return status;
}
