/* An archive, as base/file.h shows it. */
#include "support/zipped.h"

#include <unistd.h>

#include "base/content_limits.h"

static const ZipFile FILES[] = {
    TEXT_FILE("top/b.txt", "bee"),
    TEXT_FILE("top\\deep\\cafe\xCC\x81.txt", "coffee"),
    TEXT_FILE("top/a.txt", "ant"),
    TEXT_FILE("__MACOSX/top/._a.txt", "litter"),
};

static const char *make(Sandbox *box)
{
    return zipped(box->arena, sandbox_path(box, "p.zip"), FILES, COUNT_OF(FILES));
}

static const char *listed(Sandbox *box, const char *folder)
{
    StringList paths = folder_list(box->arena, sandbox_path(box, folder));
    Text text = {.arena = box->arena};
    for (int i = 0; i < paths.count; i++) {
        text_addf(&text, "%s ", path_name(paths.at[i]));
    }
    return text_string(&text);
}

static FileKind kind_of(const Sandbox *box, const char *relative)
{
    return file_kind(sandbox_path(box, relative));
}

static void an_archive_is_a_folder(void **state)
{
    Sandbox *box = *state;
    make(box);
    assert_int_equal(kind_of(box, "p.zip"), FILE_FOLDER);
    assert_int_equal(kind_of(box, "p.zip/top/deep/"), FILE_FOLDER);
    assert_int_equal(kind_of(box, "p.zip/top/a.txt"), FILE_REGULAR);
    assert_int_equal(kind_of(box, "p.zip/a.txt"), FILE_MISSING);
    assert_string_equal(listed(box, "p.zip"), "top ");
    assert_string_equal(listed(box, "p.zip/top"), "a.txt b.txt deep ");
    assert_string_equal(sandbox_read(box, "p.zip/top/deep/café.txt"), "coffee");
    assert_string_equal(sandbox_read(box, "p.zip/top/deep/cafe\xCC\x81.txt"), "coffee");
    assert_string_equal(file_peek(box->arena, sandbox_path(box, "p.zip/top/b.txt"), 2).at, "be");
    sandbox_write(box, "folder.zip/c.txt", "cow");
    assert_string_equal(sandbox_read(box, "folder.zip/c.txt"), "cow");
}

static void a_file_in_it_has_one_identity(void **state)
{
    Sandbox *box = *state;
    assert_int_equal(symlink(make(box), sandbox_path(box, "link.zip")), 0);
    const char *plain = sandbox_path(box, "p.zip/top/a.txt");
    const char *winding = sandbox_path(box, "link.zip/./top//deep/../a.txt");
    assert_true(file_same(plain, winding));
    assert_false(file_same(plain, sandbox_path(box, "p.zip/top/b.txt")));
    assert_string_equal(path_absolute(box->arena, winding), path_absolute(box->arena, plain));
}

static void no_path_leads_out_of_it(void **state)
{
    Sandbox *box = *state;
    make(box);
    sandbox_write(box, "secret", "mine");
    assert_int_equal(kind_of(box, "p.zip/../secret"), FILE_MISSING);
    assert_int_equal(kind_of(box, "p.zip/top/../../p.zip/top/a.txt"), FILE_MISSING);
    assert_false(file_write(sandbox_path(box, "p.zip/../secret"), bytes_of_string("yours"),
                            BACKUP_NONE, &box->diagnostics));
    assert_string_equal(sandbox_read(box, "secret"), "mine");
    assert_string_equal(listed(box, "p.zip"), "top ");
}

static void writing_in_it_changes_one_file(void **state)
{
    Sandbox *box = *state;
    const char *archive = make(box);
    static const char *const EDITS[][2] = {
        {"p.zip/top/b.txt", "bumblebee"}, {"p.zip/top/new.txt", "newt"}, {"p.zip/top/b.txt", ""}};
    for (int i = 0; i < COUNT_OF(EDITS); i++) {
        uint64_t stamp = file_stamp(archive);
        assert_true(file_write(sandbox_path(box, EDITS[i][0]), bytes_of_string(EDITS[i][1]),
                               BACKUP_NONE, &box->diagnostics));
        assert_string_equal(sandbox_read(box, EDITS[i][0]), EDITS[i][1]);
        assert_int_not_equal(file_stamp(sandbox_path(box, EDITS[i][0])), stamp);
    }
    const ZipFile expected[] = {FILES[1], FILES[2], FILES[3], TEXT_FILE("top/new.txt", "newt"),
                                TEXT_FILE("top/b.txt", "")};
    Bytes wanted;
    Bytes found;
    assert_true(zip_write(box->arena, expected, 5, NULL, &wanted, &box->diagnostics));
    assert_true(file_copy(archive, sandbox_path(box, "bytes"), BACKUP_NONE, &box->diagnostics));
    assert_true(file_read(box->arena, sandbox_path(box, "bytes"), &found, &box->diagnostics));
    assert_int_equal(found.length, wanted.length);
    assert_memory_equal(found.at, wanted.at, wanted.length);
}

static void one_that_is_refused_is_empty_and_says_why(void **state)
{
    Sandbox *box = *state;
    Text deep = {.arena = box->arena};
    for (int i = 0; i <= LIMIT_ARCHIVE_FILES; i++) {
        text_add(&deep, "a/");
    }
    text_add(&deep, "b");
    const char *archive =
        zipped(box->arena, sandbox_path(box, "p.zip"), &(ZipFile){text_string(&deep), {"", 0}}, 1);
    assert_string_equal(listed(box, "p.zip"), "");
    assert_false(folder_check(archive, &box->diagnostics));
    assert_reported(&box->diagnostics, "p.zip:1: error: it holds more than the limit of 10000 fol");
    assert_int_equal(truncate(archive, LIMIT_FILE_BYTES + 1), 0);
    Bytes bytes;
    assert_false(file_read(box->arena, sandbox_path(box, "p.zip/a"), &bytes, &box->diagnostics));
    assert_reported(&box->diagnostics, "limit of 64 MiB");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(an_archive_is_a_folder),
        SANDBOX_TEST(a_file_in_it_has_one_identity),
        SANDBOX_TEST(no_path_leads_out_of_it),
        SANDBOX_TEST(writing_in_it_changes_one_file),
        SANDBOX_TEST(one_that_is_refused_is_empty_and_says_why),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
