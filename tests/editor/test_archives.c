#include "editor/document/property_edits.h"
#include "editor/document/work_folder.h"
#include "editor/documents.h"
#include "support/zipped.h"

static Document *open_pack(Bench *bench)
{
    static const ZipFile FILES[] = {
        TEXT_FILE("top/d.json", "// Mine.\n{\"items\": {\"a\": {\"size\": 1}}}\n"),
        TEXT_FILE("top/assets/sprites/a.png", "picture"),
    };
    Sandbox *box = bench->sandbox;
    const char *pack = zipped(box->arena, sandbox_path(box, "p.zip"), FILES, COUNT_OF(FILES));
    const Library *library = library_open_at(box->arena, ".", box->folder);
    return bench_open(bench, library_find_database(box->arena, library, pack, &box->diagnostics));
}

static void saving_changes_the_database_in_its_archive_and_nothing_else(void **state)
{
    Bench *bench = *state;
    Document *document = open_pack(bench);
    assert_true(property_edit_set(document, (Address){"a", "size", NULL}, value_integer(2)));
    assert_true(document_save(document, document->path, &bench->sandbox->diagnostics));
    assert_false(document_changed_on_disk(document));
    assert_string_equal(sandbox_read(bench->sandbox, "p.zip/top/d.json"),
                        "// Mine.\n{\"items\": {\"a\": {\"size\": 2}}}\n");
    assert_string_equal(sandbox_read(bench->sandbox, "p.zip/top/assets/sprites/a.png"), "picture");
}

static void play_takes_the_pictures_of_an_archive(void **state)
{
    Bench *bench = *state;
    Sandbox *box = bench->sandbox;
    open_pack(bench);
    WorkFolder *work =
        work_folder_create(box->arena, sandbox_path(box, "desks"), &box->diagnostics);
    StringList words = work_folder_prepare_play(work, library_open_at(box->arena, ".", box->folder),
                                                &bench->workspace, "1", &box->diagnostics);
    const char *folder = path_folder(box->arena, words.at[2]);
    assert_string_equal(
        file_peek(box->arena, path_join(box->arena, folder, "assets/sprites/a.png"), 99).at,
        "picture");
    work_folder_destroy(work);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(saving_changes_the_database_in_its_archive_and_nothing_else),
        BENCH_TEST(play_takes_the_pictures_of_an_archive),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
