/* A database and a map for the editor's tests to work on, in a temporary folder. */
#pragma once

#include "editor/document/workspace.h"
#include "support/sandbox.h"

typedef struct {
    Sandbox *sandbox;
    Arena *arena;
    Workspace workspace;
} Bench;

/* Lists a test whose `*state` is a Bench with the Teatime database and the map A Whole Quest. */
#define BENCH_TEST(test) cmocka_unit_test_setup_teardown(test, bench_set_up, bench_tear_down)

int bench_set_up(void **state);
int bench_tear_down(void **state);

/* These put a document on the bench in place of the one of its kind, and give it back. The JSON
 * has apostrophes for quotation marks. */
Document *bench_read(Bench *bench, const char *json);
Document *bench_open(Bench *bench, const char *path);

const char *bench_json(const Bench *bench, const Document *document);

ItemId bench_item(const Bench *bench, const char *name);

/* A property of an item in words, or "absent". */
const char *bench_property(const Bench *bench, const char *item, const char *property);

/* A field of a block, or "absent". */
const char *bench_field(const Bench *bench, const char *block, const char *field);

#define BLOCK(name) ((Part){PART_BLOCK, (name)})
#define AREA(name) ((Part){PART_AREA, (name)})
#define PARTS(...)                                                                                 \
    ((PartList){.at = (Part[]){__VA_ARGS__}, .count = COUNT_OF(((Part[]){__VA_ARGS__}))})

/* Fails unless the edit is refused for that reason, and leaves the document as it was. */
#define assert_refused(bench, document, edit, reason)                                              \
    do {                                                                                           \
        const char *before_edit = bench_json((bench), (document));                                 \
        int64_t revision_before_edit = (document)->history.revision;                               \
        assert_false(edit);                                                                        \
        assert_contains((document)->refusal, (reason));                                            \
        assert_string_equal(bench_json((bench), (document)), before_edit);                         \
        assert_int_equal((document)->history.revision, revision_before_edit);                      \
    } while (false)
