#include "content/samples.h"

#include <stdlib.h>
#include <unistd.h>

#include "content/library.h"
#include "support/content.h"

static const char DATABASE[] = "{\"title\": \"Tea\", \"items\": {\"tea\": {}}}";
static const char MAP[] = "{\"blocks\": {}}";

static const Library *open_in(const Sandbox *box)
{
    return library_open_at(box->arena, sandbox_path(box, "game"), sandbox_path(box, "home"));
}

static const char *listed(Sandbox *box)
{
    DatabaseEntryList entries = library_list_databases(box->arena, open_in(box));
    Text text = {.arena = box->arena};
    for (int i = 0; i < entries.count; i++) {
        text_addf(&text, "%s=%s ", entries.at[i].name,
                  entries.at[i].error ? "!" : entries.at[i].title);
    }
    return text_string(&text);
}

static const char *names_of(Arena *arena, StringList paths)
{
    Text text = {.arena = arena};
    for (int i = 0; i < paths.count; i++) {
        text_addf(&text, "%s ", path_name(paths.at[i]));
    }
    return text_string(&text);
}

static const char *maps_of(const Sandbox *box, const char *database)
{
    return names_of(box->arena, library_list_maps(box->arena, open_in(box), database));
}

static void every_database_is_listed_once_and_a_broken_one_harms_no_other(void **state)
{
    Sandbox *box = *state;
    sandbox_write(box, "game/data/fairytale.json", DATABASE);
    sandbox_write(box, "game/data/tea.csv", "name\ntea");
    sandbox_write(box, "game/data/tea.json", DATABASE);
    sandbox_write(box, "game/data/broken.xml", "<Data");
    sandbox_write(box, "game/data/stray-map.json", MAP);
    sandbox_write(box, "game/data/notes.txt", "Nothing to see.");
    sandbox_write(box, "game/data/~$tea.csv", "");
    sandbox_write(box, "home/data/dangling.csv", "name,gives\ntea,nothing");
    sandbox_write(box, "home/data/pack/things.txt", "name\tsize\ntea\t1");
    sandbox_write(box, "home/data/tea.json", DATABASE);
    assert_string_equal(listed(box), "fairytale=Tea broken=! dangling=! pack=pack tea=Tea "
                                     "tea.csv=tea.csv tea.json=Tea ");
    assert_contains(library_list_databases(box->arena, open_in(box)).at[2].error,
                    "dangling.csv:2: error: ");
}

static void a_workbook_gives_way_to_text_of_its_name(void **state)
{
    Sandbox *box = *state;
    sandbox_write(box, "home/data/~$tea.xlsx", "");
    uint64_t before = library_stamp(box->arena, open_in(box), NULL);
    assert_true(file_write(sandbox_path(box, "home/data/tea.xlsx"), (Bytes){"PK\3\4\24\0\6", 7},
                           BACKUP_NONE, &box->diagnostics));
    assert_true(library_stamp(box->arena, open_in(box), NULL) != before);
    assert_string_equal(listed(box), "tea=! ");
    assert_contains(library_list_databases(box->arena, open_in(box)).at[0].error, "damaged");
    sandbox_write(box, "home/data/tea.csv", "name\ntea");
    assert_string_equal(listed(box), "tea=tea tea.xlsx=! ");
}

static void a_workbook_is_a_packs_database_unless_it_has_another(void **state)
{
    Sandbox *box = *state;
    sandbox_write(box, "home/data/bun/words.xlsx", "");
    assert_true(file_copy("tests/content/fixtures/bakery.ods",
                          sandbox_path(box, "home/data/bun/bakery.ods"), BACKUP_NONE,
                          &box->diagnostics));
    assert_string_equal(listed(box), "bun=bun ");
    const char *text = sandbox_write(box, "home/data/bun/items.csv", "name\nbun");
    assert_string_equal(listed(box), "bun=bun ");
    assert_string_equal(library_list_databases(box->arena, open_in(box)).at[0].path, text);
}

static void a_database_is_found_by_name_file_or_folder(void **state)
{
    Sandbox *box = *state;
    const Library *library = open_in(box);
    const char *usual = sandbox_write(box, "game/data/fairytale.json", DATABASE);
    const char *loose = sandbox_write(box, "elsewhere/tea.json", DATABASE);
    const char *const asked[] = {NULL, "FairyTale", "fairytale.json", loose,
                                 sandbox_path(box, "elsewhere")};
    for (int i = 0; i < COUNT_OF(asked); i++) {
        assert_string_equal(library_find_database(box->arena, library, asked[i], &box->diagnostics),
                            i < 3 ? usual : loose);
    }
    assert_string_equal(library_database_name(box->arena, library, usual), "fairytale");
    assert_true(file_same(library_database_name(box->arena, library, loose), loose));
    assert_null(library_find_database(box->arena, library, "fairytail", &box->diagnostics));
    assert_reported(&box->diagnostics, "did you mean 'fairytale'?");
}

static void maps_come_from_levels_or_from_the_pack(void **state)
{
    Sandbox *box = *state;
    const char *tea = sandbox_write(box, "game/data/tea.json", DATABASE);
    const char *second = sandbox_write(box, "game/levels/tea/second.json", MAP);
    sandbox_write(box, "game/levels/tea/first.xml", "<puzzleMap/>");
    sandbox_write(box, "game/data/not-its-own.json", MAP);
    assert_string_equal(maps_of(box, tea), "first.xml second.json ");
    assert_string_equal(
        library_find_map(box->arena, open_in(box), tea, "second", &box->diagnostics), second);
    assert_null(library_find_map(box->arena, open_in(box), tea, "secnod", &box->diagnostics));
    assert_reported(&box->diagnostics, "did you mean 'second'?");

    const char *pack = sandbox_write(box, "pack/database.json", DATABASE);
    sandbox_write(box, "pack/database.csv", "name\ntea");
    sandbox_write(box, "pack/maps/damaged.xml", "<puzz");
    sandbox_write(box, "pack/unrelated.json", "");
    sandbox_write(box, "pack/maps/a.json", MAP);
    sandbox_write(box, "pack/tiles.json", "{\"tilecount\": 1}");
    assert_string_equal(maps_of(box, pack), "a.json damaged.xml ");
    sandbox_write(box, "pack/another.json", DATABASE);
    assert_string_equal(maps_of(box, pack), "");
    assert_string_equal(maps_of(box, NULL), "");
}

static void a_packs_rooms_follow_the_shipped_ones_and_a_broken_one_is_skipped(void **state)
{
    Sandbox *box = *state;
    const Library *library = library_open_at(box->arena, ".", box->folder);
    const char *pack = sandbox_write(box, "data/pack/tea.json", DATABASE);
    Bytes room = file_peek(box->arena, "tests/content/fixtures/room-embedded.tmj", 100000);
    sandbox_write(box, "data/pack/rooms/good.tmj", room.at);
    sandbox_write(box, "data/pack/bad.tmj", "{");
    int shipped = library_load_rooms(box->arena, library, "data/water.json",
                                     content_themes(box->arena), &box->diagnostics)
                      .count;
    assert_no_messages(&box->diagnostics);
    PrefabList rooms = library_load_rooms(box->arena, library, pack, content_themes(box->arena),
                                          &box->diagnostics);
    assert_int_equal(rooms.count, shipped + 1);
    assert_string_equal(LIST_LAST(&rooms).name, "good");
    assert_reported(&box->diagnostics, "bad.tmj:1: warning: ");
    assert_no_errors(&box->diagnostics);
}

static void a_room_under_another_of_tileds_names_is_loaded_or_reported(void **state)
{
    Sandbox *box = *state;
    const char *pack = sandbox_write(box, "home/data/pack/tea.json", DATABASE);
    Bytes room = file_peek(box->arena, "tests/content/fixtures/room-embedded.tmj", 100000);
    sandbox_write(box, "home/data/pack/old.json", room.at);
    sandbox_write(box, "home/data/pack/old.tmx", "<map/>");
    sandbox_write(box, "home/data/pack/unexported.tmx", "<map/>");
    assert_int_equal(library_load_rooms(box->arena, open_in(box), pack, content_themes(box->arena),
                                        &box->diagnostics)
                         .count,
                     1);
    assert_int_equal(box->diagnostics.list.count, 1);
    assert_reported(&box->diagnostics, "unexported.tmx:1: warning: this is Tiled's XML format");
}

static void the_extension_that_notepad_adds_is_no_part_of_a_name(void **state)
{
    Sandbox *box = *state;
    const char *database = sandbox_write(box, "home/data/tea.csv.txt", "name\ntea");
    sandbox_write(box, "home/levels/tea/errand.json", MAP);
    assert_string_equal(listed(box), "tea=tea ");
    assert_int_equal(library_list_maps(box->arena, open_in(box), database).count, 1);
}

static void the_stamp_follows_content_and_nothing_else(void **state)
{
    Sandbox *box = *state;
    const char *const changes[] = {"game/data/a.json",
                                   "game/data/a.json",
                                   "game/levels/a/m.xml",
                                   "home/data/p/sprites/s.png",
                                   "away/db.csv",
                                   "away/maps/m.json",
                                   "away/words.csv",
                                   "away/assets/tiles/deck/wall.png",
                                   "away/db/assets/music/hum.ogg",
                                   "home/assets/sounds/take.wav",
                                   "home/data/p/assets/tiles/deck/wall.png"};
    const char *away = sandbox_path(box, "away/db.csv");
    uint64_t stamp = library_stamp(box->arena, open_in(box), away);
    for (int i = 0; i < COUNT_OF(changes); i++) {
        sandbox_write(box, changes[i], "");
        uint64_t next = library_stamp(box->arena, open_in(box), away);
        assert_int_not_equal(next, stamp);
        stamp = next;
    }
    sandbox_write(box, "home/saves/auto.json", "");
    sandbox_write(box, "home/settings.json", "");
    assert_int_equal(library_stamp(box->arena, open_in(box), away), stamp);
}

static const char *add(Sandbox *box, const char *path)
{
    return library_add(box->arena, open_in(box), path, &box->diagnostics);
}

static void a_dropped_file_joins_the_users_content_and_loses_nothing(void **state)
{
    Sandbox *box = *state;
    assert_string_equal(add(box, sandbox_write(box, "desk/tea.csv", "name\nold")), "tea");
    assert_string_equal(add(box, sandbox_write(box, "desk/tea.csv", "name\nnew")), "tea");
    assert_string_equal(add(box, sandbox_path(box, "home/data/tea.csv")), "tea");
    assert_string_equal(sandbox_read(box, "home/data/tea.csv"), "name\nnew");
    assert_string_equal(sandbox_read(box, "home/data/tea.csv.bak"), "name\nold");
    assert_null(add(box, sandbox_write(box, "desk/map.json", MAP)));
    assert_reported(&box->diagnostics, "this is a puzzle map; add a workbook");
    assert_string_equal(listed(box), "tea=tea ");
}

static void a_dropped_folder_replaces_the_pack_whole_and_leaves_links_behind(void **state)
{
    Sandbox *box = *state;
    sandbox_write(box, "desk/pack/db.json", DATABASE);
    const char *old = sandbox_write(box, "desk/pack/maps/old.json", MAP);
    assert_string_equal(add(box, sandbox_path(box, "desk/pack/")), "pack");
    assert_int_equal(unlink(old), 0);
    const char *fresh = sandbox_write(box, "desk/pack/new.json", MAP);
    sandbox_write(box, "desk/pack/assets/tiles/deck/wall.png", "wall");
    sandbox_write(box, "desk/pack/assets/music/hum.ogg", "hum");
    sandbox_write(box, "home/data/.crumbwitch-pack.new/maps/cut-short.json", MAP);
    assert_int_equal(symlink(fresh, sandbox_path(box, "desk/pack/link.json")), 0);
    assert_string_equal(add(box, sandbox_path(box, "desk/pack")), "pack");
    assert_string_equal(maps_of(box, sandbox_path(box, "home/data/pack/db.json")), "new.json ");
    assert_string_equal(sandbox_read(box, "home/data/.pack.1.bak/maps/old.json"), MAP);
    assert_string_equal(sandbox_read(box, "home/data/pack/assets/tiles/deck/wall.png"), "wall");
    assert_string_equal(sandbox_read(box, "home/data/pack/assets/music/hum.ogg"), "hum");
    assert_string_equal(listed(box), "pack=Tea ");
}

static void the_environment_chooses_the_users_folders(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    setenv("HOME", "/h", 1);
    setenv("XDG_DATA_HOME", "/d", 1);
    setenv("XDG_CONFIG_HOME", "relative", 1);
    setenv("CRUMBWITCH_HOME", "", 1);
    const Library *library = library_open(*state, &diagnostics);
    assert_string_equal(library_folder(library, FOLDER_SAVES), "/d/crumbwitch/saves");
    assert_string_equal(library_folder(library, FOLDER_SETTINGS), "/h/.config/crumbwitch");
    assert_true(file_same(library_folder(library, FOLDER_SHIPPED), "."));
    setenv("CRUMBWITCH_HOME", "/c", 1);
    library = library_open(*state, &diagnostics);
    assert_string_equal(library_folder(library, FOLDER_CONTENT), "/c/data");
    assert_string_equal(library_folder(library, FOLDER_SETTINGS), "/c");
    assert_no_messages(&diagnostics);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(every_database_is_listed_once_and_a_broken_one_harms_no_other),
        SANDBOX_TEST(a_workbook_is_a_packs_database_unless_it_has_another),
        SANDBOX_TEST(a_workbook_gives_way_to_text_of_its_name),
        SANDBOX_TEST(a_database_is_found_by_name_file_or_folder),
        SANDBOX_TEST(maps_come_from_levels_or_from_the_pack),
        SANDBOX_TEST(a_packs_rooms_follow_the_shipped_ones_and_a_broken_one_is_skipped),
        SANDBOX_TEST(a_room_under_another_of_tileds_names_is_loaded_or_reported),
        SANDBOX_TEST(the_extension_that_notepad_adds_is_no_part_of_a_name),
        SANDBOX_TEST(the_stamp_follows_content_and_nothing_else),
        SANDBOX_TEST(a_dropped_file_joins_the_users_content_and_loses_nothing),
        SANDBOX_TEST(a_dropped_folder_replaces_the_pack_whole_and_leaves_links_behind),
        ARENA_TEST(the_environment_chooses_the_users_folders),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
