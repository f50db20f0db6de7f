#include "support/test.h"

#include "base/content_limits.h"
#include "base/hash.h"
#include "base/zip/format.h"
#include "base/zip/reader.h"
#include "base/zip/writer.h"

/* Where fields lie in an entry of the directory. */
enum {
    AT_FLAGS = 8,
    AT_METHOD = 10,
    AT_SIZE = 24,
    AT_LENGTHS = 28,
    AT_MODE = 40,
    AT_OFFSET = 42
};

static const char PORRIDGE[] = "oats oats oats oats oats oats oats oats oats oats oats oats";

static Bytes archive_of(Arena *arena, const ZipFile *files, int count)
{
    Bytes archive;
    assert_true(zip_write(arena, files, count, "a.zip", &archive, &(Diagnostics){.arena = arena}));
    return archive;
}

static Bytes archive_with(Arena *arena, const char *name)
{
    return archive_of(arena, &(ZipFile){name, bytes_of_string(PORRIDGE)}, 1);
}

static Bytes patched(Arena *arena, Bytes archive, size_t at, uint32_t number, int width)
{
    char *copy = arena_strndup(arena, archive.at, archive.length);
    for (int i = 0; i < width; i++) {
        copy[at + (size_t)i] = (char)(number >> 8 * i & 0xFF);
    }
    return (Bytes){copy, archive.length};
}

static Bytes with_field(Arena *arena, size_t field, uint32_t number, int width)
{
    Bytes archive = archive_with(arena, "a");
    size_t entry = archive.length - ZIP_END_BYTES - strlen("a") - ZIP_ENTRY_BYTES;
    return patched(arena, archive, entry + field, number, width);
}

static bool unpack_first(Bytes archive, Bytes *bytes, Diagnostics *found)
{
    Zip zip;
    return zip_open(found->arena, archive, "a.zip", &zip, found) && zip.entries.count > 0 &&
           zip_read(found->arena, &zip, &zip.entries.at[0], bytes, found);
}

static void assert_refused(Arena *arena, Bytes archive, const char *message)
{
    Diagnostics found = {.arena = arena};
    Bytes bytes;
    assert_false(unpack_first(archive, &bytes, &found));
    assert_reported(&found, message);
}

/* The name that it is read as, or "" if it is passed over. */
static const char *name_read(Arena *arena, const char *stored)
{
    Zip zip;
    Diagnostics found = {.arena = arena};
    assert_true(zip_open(arena, archive_with(arena, stored), "a.zip", &zip, &found));
    return zip.entries.count > 0 ? zip.entries.at[0].name : "";
}

static void what_is_written_reads_back(void **state)
{
    Arena *arena = *state;
    ZipFile files[40];
    uint64_t noise = 1;
    for (int i = 0; i < COUNT_OF(files); i++) {
        Text text = {.arena = arena};
        for (int j = 0; j < i * i * i; j++) {
            noise = hash_mix(noise, 0);
            text_add_char(&text, (char)(noise % (i % 2 ? 256 : 3)));
        }
        files[i] = (ZipFile){string_format(arena, "año/%d", i), bytes_of_text(&text)};
    }
    Zip zip;
    Diagnostics found = {.arena = arena};
    assert_true(zip_open(arena, archive_of(arena, files, COUNT_OF(files)), "a.zip", &zip, &found));
    for (int i = 0; i < COUNT_OF(files); i++) {
        Bytes bytes;
        assert_true(zip_read(arena, &zip, zip_find(&zip, files[i].name), &bytes, &found));
        assert_int_equal(bytes.length, files[i].bytes.length);
        assert_memory_equal(bytes.at, files[i].bytes.at, bytes.length + 1);
    }
    assert_ptr_equal(zip_find(&zip, "Año/3"), &zip.entries.at[3]);
    assert_null(zip_find(&zip, "año"));
}

static void names_are_read_as_any_system_spells_them(void **state)
{
    static const char *const NAMES[][2] = {
        {"pie\\assets\\a.png", "pie/assets/a.png"},
        {"./pie//./a..b", "pie/a..b"},
        {"caf\x82 cr\x8Ame.png", "café crème.png"},
        {"\xEF\xA9\xE6\xAE.png", "яйцо.png"},
        {"pie/", ""},
        {"__MACOSX/pie/a.csv", ""},
        {"pie/._a.csv", ""},
        {"._a.csv", ""},
        {"pie/.DS_Store", ""},
    };
    for (int i = 0; i < COUNT_OF(NAMES); i++) {
        assert_string_equal(name_read(*state, NAMES[i][0]), NAMES[i][1]);
    }
}

static void an_archive_cannot_reach_outside_itself(void **state)
{
    static const char *const NAMES[] = {"../a", "a/../../b", "a\\..\\b", "/a",
                                        "\\a",  "C:a",       "./.."};
    for (int i = 0; i < COUNT_OF(NAMES); i++) {
        assert_refused(*state, archive_with(*state, NAMES[i]), "leads outside the archive");
    }
    assert_refused(*state, with_field(*state, AT_MODE, ZIP_MODE_LINK | 0777, 2), "'a' is a link");
}

static void what_cannot_be_unpacked_says_why(void **state)
{
    assert_refused(*state, with_field(*state, AT_FLAGS, ZIP_FLAG_ENCRYPTED, 2), "no password");
    assert_refused(*state, with_field(*state, AT_METHOD, 12, 2), "with Deflate");
    assert_refused(*state, bytes_of_string(PORRIDGE), "not a zip archive");
}

static void a_declared_size_is_not_trusted(void **state)
{
    static const uint32_t LIES[] = {0, sizeof PORRIDGE - 2, sizeof PORRIDGE, LIMIT_UNPACKED_BYTES};
    for (int i = 0; i < COUNT_OF(LIES); i++) {
        assert_refused(*state, with_field(*state, AT_SIZE, LIES[i], 4), "damaged");
    }
    assert_true(arena_size(*state) < LIMIT_UNPACKED_BYTES / 16);
}

static void a_limit_is_named(void **state)
{
    Arena *arena = *state;
    assert_refused(arena, with_field(arena, AT_SIZE, LIMIT_UNPACKED_BYTES + 1, 4), "of 256 MiB");
    Bytes archive = archive_with(arena, "a");
    assert_refused(arena, patched(arena, archive, archive.length - 12, LIMIT_ARCHIVE_FILES + 1, 2),
                   "limit of 10000 files");
    Diagnostics found = {.arena = arena};
    assert_true(zip_within_limits(LIMIT_ARCHIVE_FILES, LIMIT_UNPACKED_BYTES, "a.zip", &found));
    assert_false(zip_within_limits(LIMIT_ARCHIVE_FILES + 1, 0, "a.zip", &found));
    assert_false(zip_within_limits(1, LIMIT_UNPACKED_BYTES + 1, "a.zip", &found));
    assert_int_equal(found.errors, 2);
}

static void an_offset_that_is_promised_in_zip64_and_missing_is_damage(void **state)
{
    /* The end of the name is turned into an extra field of wide numbers, which holds none. */
    Arena *arena = *state;
    Bytes archive = archive_with(arena, "a1234");
    size_t entry = archive.length - ZIP_END_BYTES - strlen("a1234") - ZIP_ENTRY_BYTES;
    archive = patched(arena, archive, entry + AT_LENGTHS, 4 << 16 | 1, 4);
    archive = patched(arena, archive, entry + ZIP_ENTRY_BYTES + 1, 1, 4);
    assert_refused(arena, patched(arena, archive, entry + AT_OFFSET, UINT32_MAX, 4), "damaged");
}

static void damage_never_gives_other_bytes(void **state)
{
    Arena *arena = *state;
    Bytes archive = archive_with(arena, "oats");
    for (size_t at = 0; at < archive.length; at++) {
        assert_refused(arena, (Bytes){archive.at, at}, "error");
        Diagnostics found = {.arena = arena};
        Bytes bytes;
        if (unpack_first(patched(arena, archive, at, archive.at[at] ^ 1, 1), &bytes, &found)) {
            assert_string_equal(bytes.at, PORRIDGE);
        } else {
            assert_int_equal(found.errors, 1);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(what_is_written_reads_back),
        ARENA_TEST(names_are_read_as_any_system_spells_them),
        ARENA_TEST(an_archive_cannot_reach_outside_itself),
        ARENA_TEST(what_cannot_be_unpacked_says_why),
        ARENA_TEST(a_declared_size_is_not_trusted),
        ARENA_TEST(a_limit_is_named),
        ARENA_TEST(an_offset_that_is_promised_in_zip64_and_missing_is_damage),
        ARENA_TEST(damage_never_gives_other_bytes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
