/* Running out of memory at each point of an edit, with arena_copy wrapped by the linker. */
#include "editor/documents.h"

#include "editor/document/analysis.h"

/* The call that fails is the one that brings this to 0. */
static int countdown;

void *real_arena_copy(Arena *arena, const void *objects, size_t count, size_t room,
                      size_t size) __asm__("__real_arena_copy");
void *starved_arena_copy(Arena *arena, const void *objects, size_t count, size_t room,
                         size_t size) __asm__("__wrap_arena_copy");

void *starved_arena_copy(Arena *arena, const void *objects, size_t count, size_t room, size_t size)
{
    if (countdown > 0 && --countdown == 0) {
        arena_exhausted(arena);
    }
    return real_arena_copy(arena, objects, count, room, size);
}

/* Enough items that adding one has to move their list. */
static Document *fresh_database(Bench *bench)
{
    return bench_read(bench, "{'items': {'a': {}, 'b': {'madeby': [['a', 'c']]}, 'c': {}, 'd': {},"
                             "'e': {'requests': ['a']}, 'f': {}, 'g': {}, 'h': {}}}");
}

static void rename_item(void *context)
{
    workspace_rename_item(&((Bench *)context)->workspace, 0, "renamed", true);
}

static void copy_item(void *context)
{
    workspace_copy_item(&((Bench *)context)->workspace, 0, true);
}

static void delete_item(void *context)
{
    workspace_delete_item(&((Bench *)context)->workspace, 0);
}

static void an_edit_that_runs_out_of_memory_is_whole_or_not_there(void **state)
{
    static void (*const EDITS[])(void *context) = {rename_item, copy_item, delete_item};
    Bench *bench = *state;
    for (int i = 0; i < COUNT_OF(EDITS); i++) {
        const char *before = bench_json(bench, fresh_database(bench));
        EDITS[i](bench);
        const char *after = bench_json(bench, bench->workspace.database);
        int failures = 0;
        for (bool done = false; !done; failures += !done) {
            Document *document = fresh_database(bench);
            countdown = failures + 1;
            done = arena_guard(bench->arena, EDITS[i], bench);
            countdown = 0;
            document_drop_open_step(document);
            document_drop_open_step(bench->workspace.map);
            assert_string_equal(bench_json(bench, document),
                                document_is_modified(document) ? after : before);
        }
        assert_true(failures > 2);
    }
}

static void a_report_that_memory_is_lacking_for_is_null(void **state)
{
    const Bench *bench = *state;
    countdown = 1;
    assert_null(analysis_prepare_database(bench->workspace.database));
    countdown = 1;
    assert_null(analysis_prepare_puzzle(bench->workspace.map, "1"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(an_edit_that_runs_out_of_memory_is_whole_or_not_there),
        BENCH_TEST(a_report_that_memory_is_lacking_for_is_null),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
