#include <string.h>

#include "editor/document/diagram.h"
#include "editor/document/diagram_build.h"
#include "editor/document/item_edits.h"
#include "editor/document/map_edits.h"
#include "editor/document/property_edits.h"
#include "editor/document/recent.h"
#include "editor/document/work_folder.h"
#include "editor/documents.h"

static Document *open_text(Bench *bench, const char *name, const char *text)
{
    return bench_open(bench, sandbox_write(bench->sandbox, name, text));
}

static const char *saved(Bench *bench, Document *document)
{
    assert_true(document_save(document, document->path, &bench->sandbox->diagnostics));
    return sandbox_read(bench->sandbox, path_name(document->path));
}

static void set_size(Document *document, const char *item, int size)
{
    assert_true(property_edit_set(document, (Address){item, "size", NULL}, value_integer(size)));
}

static void json_keeps_its_layout_comments_and_unknown_properties(void **state)
{
    Bench *bench = *state;
    Document *document = open_text(bench, "d.json",
                                   "// Mine.\r\n{\"items\": {\r\n"
                                   "\t\"b\":   {\"size\": 1,   \"weight\": 1.50},\r\n\r\n"
                                   "\t/* odd */ \"a\": {\"gives\": [ \"b\",\"c\" ]},\r\n"
                                   "\t\"c\": {}\r\n}, \"author\": \"me\"}\r\n");
    set_size(document, "b", 2);
    assert_true(item_edit_rename(document, bench_item(bench, "b"), "z"));
    item_edit_delete(document, bench_item(bench, "c"));
    assert_non_null(item_edit_add(document, "new"));
    assert_string_equal(saved(bench, document),
                        "// Mine.\r\n{\"items\": {\r\n"
                        "\t\"z\": {\"size\": 2,   \"weight\": 1.50},\r\n\r\n"
                        "\t/* odd */ \"a\": {\"gives\": [ \"z\" ]},\r\n"
                        "\t\"new\": {}\r\n}, \"author\": \"me\"}\r\n");
}

static void xml_keeps_its_layout_and_comments(void **state)
{
    Bench *bench = *state;
    static const char FORM[] = "<Database>\n<!-- <mine> -->\n<Items>\n<Item name='b'>\n%s\n"
                               "<TextProperty   name='note' text='a > b' />\n</Item>\n"
                               "<Item name='a'/></Items></Database>";
    Document *document =
        open_text(bench, "d.xml",
                  string_format(bench->arena, FORM, "<IntegerProperty name='size' value='1'/>"));
    set_size(document, "b", 2);
    assert_string_equal(
        saved(bench, document),
        string_format(bench->arena, FORM, "<IntegerProperty name=\"size\" value=\"2\"/>"));
}

static void csv_keeps_the_rows_that_were_not_edited(void **state)
{
    Bench *bench = *state;
    Document *document = open_text(bench, "d.csv", "name,size,note\n\"b\",1,\"x\"\na,2,y\n");
    set_size(document, "a", 3);
    assert_string_equal(saved(bench, document), "name,size,note\n\"b\",1,\"x\"\na,3,y\n");
}

static void a_layout_that_cannot_be_kept_loses_no_edit(void **state)
{
    Bench *bench = *state;
    Document *document = open_text(bench, "d.csv", "size;name;note\n1;b;x\n2;a;y\n");
    set_size(document, "a", 3);
    saved(bench, document);
    bench_open(bench, arena_strdup(bench->arena, document->path));
    assert_string_equal(bench_property(bench, "a", "size"), "3");
    assert_string_equal(bench_property(bench, "b", "note"), "x");
}

/* How many lines of `after` lie between what the two have in common at either end. */
static int lines_changed(const char *before, const char *after)
{
    const char *before_end = before + strlen(before);
    const char *after_end = after + strlen(after);
    for (; *after && *before == *after; before++) {
        after++;
    }
    for (; after_end > after && before_end > before && before_end[-1] == after_end[-1];
         before_end--) {
        after_end--;
    }
    int lines = 1;
    for (; after < after_end; after++) {
        lines += *after == '\n';
    }
    return lines;
}

static Document *open_copy(Bench *bench, const char *path, const char **text)
{
    Bytes bytes;
    assert_true(file_read(bench->arena, path, &bytes, &bench->sandbox->diagnostics));
    *text = bytes.at;
    return open_text(bench, path_name(path), bytes.at);
}

static void one_edit_of_shipped_content_changes_a_line_or_two(void **state)
{
    Bench *bench = *state;
    const char *text;
    Document *document = open_copy(bench, "data/fairytale.json", &text);
    assert_string_equal(saved(bench, document), text);
    set_size(document, "toast", 3);
    assert_string_not_equal(saved(bench, document), text);
    assert_in_range(lines_changed(text, saved(bench, document)), 1, 2);

    document = open_copy(bench, "levels/water/glass.json", &text);
    diagram_of(bench->arena, document, DIAGRAM_OF_PUZZLE);
    map_edit_move(document, DIAGRAM_OF_PUZZLE, PARTS(BLOCK("mix")), (Spot){10, 10});
    assert_contains(saved(bench, document), "\"x\": ");
    assert_int_equal(lines_changed(text, saved(bench, document)), 1);
}

static void an_unfinished_map_is_saved_and_opened_again(void **state)
{
    Bench *bench = *state;
    static const char *const FILES[] = {"m.json", "m.xml"};
    for (int i = 0; i < COUNT_OF(FILES); i++) {
        Document *map = bench_read(bench, "{'blocks': {'c': {'type': 'combine'}}}");
        map_edit_add_block(map, "door", (Spot){-30, 40});
        const char *json = bench_json(bench, map);
        const char *path = sandbox_path(bench->sandbox, FILES[i]);
        assert_true(document_save(map, path, &bench->sandbox->diagnostics));
        assert_string_equal(bench_json(bench, bench_open(bench, path)), json);
    }
}

static void a_failed_save_leaves_the_document_unsaved(void **state)
{
    Bench *bench = *state;
    Diagnostics *diagnostics = &bench->sandbox->diagnostics;
    Document *map = bench->workspace.map;
    map_edit_set_title(map, "Mine");
    assert_false(document_save(map, sandbox_path(bench->sandbox, "m.csv"), diagnostics));
    assert_reported(diagnostics, "end the name with .json or .xml");
    assert_false(document_save(map, sandbox_path(bench->sandbox, "none/m.json"), diagnostics));
    assert_true(document_is_modified(map));
    assert_null(map->path);
}

static const char *copy_of(Bench *bench, const char *original, const char *name)
{
    const char *path = sandbox_path(bench->sandbox, name);
    Bytes bytes;
    assert_true(file_read(bench->arena, original, &bytes, &bench->sandbox->diagnostics));
    assert_true(file_write(path, bytes, BACKUP_NONE, &bench->sandbox->diagnostics));
    return path;
}

static void a_spreadsheets_workbook_is_never_saved_over(void **state)
{
    Bench *bench = *state;
    static const char *const ORIGINALS[] = {"tests/content/fixtures/bakery.xlsx",
                                            "tests/content/fixtures/bakery.ods"};
    for (int i = 0; i < COUNT_OF(ORIGINALS); i++) {
        Diagnostics diagnostics = {.arena = bench->arena};
        const char *path = copy_of(bench, ORIGINALS[i], path_name(ORIGINALS[i]));
        Document *document = document_open(bench->arena, path, &diagnostics);
        assert_non_null(document);
        workspace_replace(&bench->workspace, document);
        set_size(document, "egg", 5);
        assert_false(document_save(document, path, &diagnostics));
        assert_reported(&diagnostics, "would lose its formulas");
        assert_false(document_changed_on_disk(document));
        assert_true(document_is_modified(document));
    }
}

static void a_list_in_another_shape_is_never_saved_over(void **state)
{
    Bench *bench = *state;
    static const char *const LISTS[][2] = {
        {"rows.csv", "Result,Ingredient 1,Ingredient 2\nbun,egg,flour\nash,bun,\n"},
        {"map.json", "{\"bun\": [[\"egg\", \"flour\"]]}"},
    };
    for (int i = 0; i < COUNT_OF(LISTS); i++) {
        Diagnostics diagnostics = {.arena = bench->arena};
        const char *path = sandbox_path(bench->sandbox, LISTS[i][0]);
        assert_true(file_write(path, bytes_of_string(LISTS[i][1]), BACKUP_NONE, &diagnostics));
        Document *document = document_open(bench->arena, path, &diagnostics);
        assert_non_null(document);
        workspace_replace(&bench->workspace, document);
        set_size(document, "egg", 5);
        assert_false(document_save(document, path, &diagnostics));
        assert_reported(&diagnostics, "would lose its own shape");
        assert_false(document_changed_on_disk(document));
    }
}

static void the_editors_own_workbook_is_saved_again_and_again(void **state)
{
    Bench *bench = *state;
    Diagnostics *diagnostics = &bench->sandbox->diagnostics;
    Document *document = bench_open(bench, "data/fairytale.json");
    const char *path = sandbox_path(bench->sandbox, "d.xlsx");
    for (int size = 5; size <= 7; size++) {
        set_size(document, "egg", size);
        assert_true(document_save(document, path, diagnostics));
        document = bench_open(bench, path);
        assert_string_equal(bench_property(bench, "egg", "size"),
                            string_format(bench->arena, "%d", size));
    }
}

static void a_change_by_another_program_is_noticed(void **state)
{
    Bench *bench = *state;
    Document *document = open_text(bench, "d.json", "{\"items\": {\"a\": {}}}");
    sandbox_write(bench->sandbox, "d.json", "{\"items\": {\"a\": {}}}");
    assert_false(document_changed_on_disk(document));
    sandbox_write(bench->sandbox, "d.json", "{\"items\": {\"b\": {}}}");
    assert_true(document_changed_on_disk(document));
    saved(bench, document);
    assert_false(document_changed_on_disk(document));
}

/* Edits a file, keeps a copy and lets go of the work folder as a crash would. */
static void crash_while_editing(Bench *bench)
{
    Diagnostics *diagnostics = &bench->sandbox->diagnostics;
    const char *parent = sandbox_path(bench->sandbox, "desks");
    Document *document = open_text(bench, "d.json", "{\"items\":  {\"a\": {\"size\": 1}}}");
    set_size(document, "a", 2);
    WorkFolder *work_folder = work_folder_create(bench->arena, parent, diagnostics);
    assert_true(work_folder_keep(work_folder, document, diagnostics));
    assert_true(work_folder_keep(work_folder, bench->workspace.map, diagnostics));
    assert_null(work_folder_find_abandoned(bench->arena, parent));
    work_folder_abandon(work_folder);
}

static Document *recovered(Bench *bench)
{
    const char *parent = sandbox_path(bench->sandbox, "desks");
    WorkFolder *work_folder = work_folder_find_abandoned(bench->arena, parent);
    assert_non_null(work_folder);
    assert_null(
        work_folder_recover(bench->arena, work_folder, CONTENT_MAP, &bench->sandbox->diagnostics));
    Document *document = work_folder_recover(bench->arena, work_folder, CONTENT_DATABASE,
                                             &bench->sandbox->diagnostics);
    assert_non_null(document);
    workspace_replace(&bench->workspace, document);
    work_folder_destroy(work_folder);
    assert_int_equal(folder_list(bench->arena, parent).count, 0);
    return document;
}

static void work_left_by_a_crash_is_recovered_to_its_file(void **state)
{
    crash_while_editing(*state);
    Document *document = recovered(*state);
    assert_true(document_is_modified(document));
    assert_false(document_changed_on_disk(document));
    assert_string_equal(saved(*state, document), "{\"items\":  {\"a\": {\"size\": 2}}}");
}

static void recovered_work_notices_a_file_that_changed_since(void **state)
{
    Bench *bench = *state;
    crash_while_editing(bench);
    sandbox_write(bench->sandbox, "d.json", "{\"items\": {\"b\": {}}}");
    assert_true(document_changed_on_disk(recovered(bench)));
}

static void the_first_formats_of_a_work_folder_and_of_recent_files_still_read(void **state)
{
    Bench *bench = *state;
    WorkFolder *work_folder = work_folder_find_abandoned(bench->arena, "tests/editor/fixtures");
    assert_non_null(work_folder);
    Document *document = work_folder_recover(bench->arena, work_folder, CONTENT_DATABASE,
                                             &bench->sandbox->diagnostics);
    work_folder_abandon(work_folder);
    assert_non_null(document);
    workspace_replace(&bench->workspace, document);
    assert_string_equal(document->path, "data/water.json");
    assert_string_equal(bench_property(bench, "steam", "carryable"), "yes");
    StringList recent = recent_list(bench->arena, "tests/editor/fixtures");
    assert_int_equal(recent.count, 1);
    assert_string_equal(recent.at[0], "data/water.json");
}

static void recent_files_are_listed_latest_first_and_once(void **state)
{
    Bench *bench = *state;
    const char *folder = sandbox_path(bench->sandbox, "settings");
    const char *a = sandbox_write(bench->sandbox, "a.json", "");
    const char *b = sandbox_write(bench->sandbox, "b.json", "");
    const char *visits[] = {a, b, sandbox_path(bench->sandbox, "gone.json"), a};
    for (int i = 0; i < COUNT_OF(visits); i++) {
        recent_add(bench->arena, folder, visits[i]);
    }
    StringList recent = recent_list(bench->arena, folder);
    assert_int_equal(recent.count, 2);
    assert_string_equal(recent.at[0], a);
    assert_string_equal(recent.at[1], b);
}

static void play_takes_a_workbooks_words_over_its_packs(void **state)
{
    Bench *bench = *state;
    Sandbox *box = bench->sandbox;
    const char *own = "id,text\nterminal.pardon,Eh?\n";
    sandbox_write(box, "pack/words.csv", own);
    const char *path = copy_of(bench, "docs/examples/template.xlsx", "pack/tea.xlsx");
    workspace_replace(&bench->workspace, document_open(bench->arena, path, &box->diagnostics));
    WorkFolder *work =
        work_folder_create(box->arena, sandbox_path(box, "desks"), &box->diagnostics);
    StringList words = work_folder_prepare_play(work, library_open_at(box->arena, ".", box->folder),
                                                &bench->workspace, "1", &box->diagnostics);
    const char *played = path_join(box->arena, path_folder(box->arena, words.at[2]), "words.csv");
    const char *rows = file_peek(box->arena, played, 4096).at;
    assert_contains(rows, "\ngoal,The kettle");
    assert_contains(rows, "\nterminal.pardon,Eh?\n");
    assert_string_equal(sandbox_read(box, "pack/words.csv"), own);
    work_folder_destroy(work);
}

static void play_takes_unsaved_work_pictures_words_and_settings(void **state)
{
    Bench *bench = *state;
    Diagnostics *diagnostics = &bench->sandbox->diagnostics;
    sandbox_write(bench->sandbox, "pack/sprites/a.png", "picture");
    sandbox_write(bench->sandbox, "pack/d/words.csv", "id,text\n");
    sandbox_write(bench->sandbox, "pack/d/assets/looks.csv", "name,states\n");
    set_size(open_text(bench, "pack/d.json", "{\"items\": {\"a\": {}}}"), "a", 7);
    WorkFolder *work_folder =
        work_folder_create(bench->arena, sandbox_path(bench->sandbox, "desks"), diagnostics);
    StringList words = work_folder_prepare_play(
        work_folder, library_open_at(bench->arena, ".", bench->sandbox->folder), &bench->workspace,
        "my seed", diagnostics);
    assert_string_equal(LIST_LAST(&words), "my seed");
    const char *folder = path_folder(bench->arena, words.at[2]);
    assert_int_equal(file_kind(path_join(bench->arena, folder, "sprites/a.png")), FILE_REGULAR);
    assert_int_equal(file_kind(path_join(bench->arena, folder, "words.csv")), FILE_REGULAR);
    assert_int_equal(file_kind(path_join(bench->arena, folder, "assets/looks.csv")), FILE_REGULAR);
    bench_open(bench, words.at[2]);
    assert_string_equal(bench_property(bench, "a", "size"), "7");
    sandbox_write(bench->sandbox, "settings/keys.json", "{}");
    const char *home = work_folder_prepare_home(
        work_folder, sandbox_path(bench->sandbox, "settings"), diagnostics);
    work_folder_destroy(work_folder);
    assert_int_equal(file_kind(path_join(bench->arena, home, "keys.json")), FILE_REGULAR);
    assert_string_equal(sandbox_read(bench->sandbox, "pack/sprites/a.png"), "picture");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(json_keeps_its_layout_comments_and_unknown_properties),
        BENCH_TEST(xml_keeps_its_layout_and_comments),
        BENCH_TEST(csv_keeps_the_rows_that_were_not_edited),
        BENCH_TEST(a_layout_that_cannot_be_kept_loses_no_edit),
        BENCH_TEST(one_edit_of_shipped_content_changes_a_line_or_two),
        BENCH_TEST(an_unfinished_map_is_saved_and_opened_again),
        BENCH_TEST(a_failed_save_leaves_the_document_unsaved),
        BENCH_TEST(a_spreadsheets_workbook_is_never_saved_over),
        BENCH_TEST(a_list_in_another_shape_is_never_saved_over),
        BENCH_TEST(the_editors_own_workbook_is_saved_again_and_again),
        BENCH_TEST(a_change_by_another_program_is_noticed),
        BENCH_TEST(work_left_by_a_crash_is_recovered_to_its_file),
        BENCH_TEST(recovered_work_notices_a_file_that_changed_since),
        BENCH_TEST(the_first_formats_of_a_work_folder_and_of_recent_files_still_read),
        BENCH_TEST(recent_files_are_listed_latest_first_and_once),
        BENCH_TEST(play_takes_a_workbooks_words_over_its_packs),
        BENCH_TEST(play_takes_unsaved_work_pictures_words_and_settings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
