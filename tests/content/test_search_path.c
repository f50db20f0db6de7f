#include "support/sandbox.h"

#include "content/search_path.h"

static const char DATABASE[] = "{\"items\": {\"tea\": {}}}";

static const Library *open_in(const Sandbox *box)
{
    return library_open_at(box->arena, sandbox_path(box, "game"), sandbox_path(box, "home"));
}

static SearchPath path_of(const Sandbox *box, const char *database)
{
    return search_path_create(box->arena, open_in(box), database);
}

static void the_pack_comes_before_the_user_and_the_user_before_the_game(void **state)
{
    Sandbox *box = *state;
    SearchPath path = path_of(box, sandbox_write(box, "pack/tea.json", DATABASE));
    const char *const places[] = {"game", "home", "pack"};
    for (int i = 0; i < COUNT_OF(places); i++) {
        const char *file = sandbox_write(
            box, string_format(box->arena, "%s/assets/actors/witch.png", places[i]), "");
        StringList found = search_path_find(box->arena, &path, "actors/witch.png");
        assert_int_equal(found.count, i + 1);
        assert_string_equal(found.at[0], file);
    }
    assert_string_equal(path.pack, sandbox_path(box, "pack"));
}

static void a_database_that_is_gone_has_no_pack(void **state)
{
    Sandbox *box = *state;
    sandbox_write(box, "pack/assets/actors/witch.png", "");
    SearchPath path = path_of(box, sandbox_path(box, "pack/tea.json"));
    assert_null(path.pack);
    assert_int_equal(path.folders.count, 2);
    assert_int_equal(search_path_find(box->arena, &path, "actors/witch.png").count, 0);
}

static void a_loose_database_has_the_folder_of_its_name_unless_that_is_another_pack(void **state)
{
    Sandbox *box = *state;
    const char *database = sandbox_write(box, "home/data/tea.json", DATABASE);
    assert_null(path_of(box, database).pack);
    sandbox_write(box, "home/data/tea/words.csv", "id,text\n");
    assert_string_equal(path_of(box, database).pack, sandbox_path(box, "home/data/tea"));
    sandbox_write(box, "home/data/tea/other.json", DATABASE);
    assert_null(path_of(box, database).pack);
}

static void a_packs_words_are_not_a_database_but_a_database_may_be_called_words(void **state)
{
    Sandbox *box = *state;
    sandbox_write(box, "home/data/pack/items.csv", "name\ntea");
    sandbox_write(box, "home/data/pack/words.csv", "id,text,note\nform.name,Name,\n");
    assert_int_equal(library_list_databases(box->arena, open_in(box)).count, 1);
    sandbox_write(box, "home/data/words.csv", "name\nnoun");
    assert_int_equal(library_list_databases(box->arena, open_in(box)).count, 2);
}

static void the_nearest_sprite_wins_however_it_is_spelt(void **state)
{
    Sandbox *box = *state;
    SearchPath path = path_of(box, sandbox_write(box, "pack/tea.json", DATABASE));
    const char *const places[] = {
        "game/assets/sprites/tea-pot.png", "home/assets/sprites/teapot.png",
        "pack/assets/sprites/tea pot.png", "pack/sprites/tea_pot.png", "pack/Tea Pot.PNG"};
    for (int i = 0; i < COUNT_OF(places); i++) {
        const char *file = sandbox_write(box, places[i], "");
        assert_string_equal(search_path_find_sprite(box->arena, &path, "Tea Pot").at[0], file);
    }
    path = path_of(box, NULL);
    assert_int_equal(search_path_find_sprite(box->arena, &path, "tea-pot.png").count, 1);
}

static void no_name_leads_outside_the_folders(void **state)
{
    Sandbox *box = *state;
    SearchPath path = path_of(box, sandbox_write(box, "pack/tea.json", DATABASE));
    sandbox_write(box, "pack/assets/music/hum.ogg", "");
    const char *const escapes[] = {"../secret",
                                   "sprites/../../secret",
                                   "..\\secret",
                                   "..",
                                   "../../other.png",
                                   "music/../../../other.png",
                                   sandbox_write(box, "secret.png", "")};
    sandbox_write(box, "other.png", "");
    for (int i = 0; i < COUNT_OF(escapes); i++) {
        assert_int_equal(search_path_find_sprite(box->arena, &path, escapes[i]).count, 0);
        assert_int_equal(search_path_find(box->arena, &path, escapes[i]).count, 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(the_pack_comes_before_the_user_and_the_user_before_the_game),
        SANDBOX_TEST(a_database_that_is_gone_has_no_pack),
        SANDBOX_TEST(a_loose_database_has_the_folder_of_its_name_unless_that_is_another_pack),
        SANDBOX_TEST(a_packs_words_are_not_a_database_but_a_database_may_be_called_words),
        SANDBOX_TEST(the_nearest_sprite_wins_however_it_is_spelt),
        SANDBOX_TEST(no_name_leads_outside_the_folders),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
