#include "content/samples.h"

#include "content/room_file.h"
#include "support/content.h"

static const char TILESET[] = "{`firstgid`: 1, `tiles`: [{`id`: 0, `type`: `wall`},"
                              "{`id`: 1, `class`: `Floor`}, {`id`: 2, `type`: `spot`,"
                              "`properties`: [{`name`: `look`, `type`: `int`, `value`: 1}]}]}";

enum {
    WALL = 1,
    FLOOR,
    SPOT,
    ART
};

/* A walled room with one other tile at column 3, row 2, and `surround` on each side of that. */
static const char *layer(Arena *arena, uint32_t tile, uint32_t surround)
{
    Text text = {.arena = arena};
    text_add(&text, "{`type`: `tilelayer`,\n`data`: [");
    for (int i = 0; i < ROOM_TILES; i++) {
        int x = i % ROOM_WIDTH;
        int y = i / ROOM_WIDTH;
        int distance = (x - 3) * (x - 3) + (y - 2) * (y - 2);
        bool border = x == 0 || y == 0 || x == ROOM_WIDTH - 1 || y == ROOM_HEIGHT - 1;
        text_addf(&text, "%u,",
                  border          ? WALL
                  : distance == 0 ? tile
                  : distance == 1 ? surround
                                  : FLOOR);
    }
    text_add(&text, "]}");
    return text_string(&text);
}

static const Prefab *read_room(Diagnostics *diagnostics, const char *extra, const char *tileset,
                               const char *layers)
{
    Arena *arena = diagnostics->arena;
    const char *text = string_format(arena,
                                     "{%s `width`: 20, `height`: 10, `tilewidth`: 16, "
                                     "`tileheight`: 16, `tilesets`: [%s], `layers`: [%s]}",
                                     extra, tileset, layers);
    return room_read(arena, sample_bytes(arena, text), "rooms/hall.tmj", content_themes(arena),
                     diagnostics);
}

static void flipped_tiles_in_nested_groups_keep_their_class_and_look(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    const char *layers =
        string_format(*state,
                      "{`layers`: [{`layers`: [%s]}]}, {`visible`: false,"
                      "`layers`: [%s]}",
                      layer(*state, 0xE0000000U | SPOT, 0), layer(*state, WALL, WALL));
    const Prefab *room =
        read_room(&diagnostics, "`properties`: [{`name`: `Themes`, `value`: `Cave, dirt`}],",
                  TILESET, layers);
    assert_no_messages(&diagnostics);
    assert_non_null(room);
    assert_string_equal(room->name, "hall");
    assert_int_equal(room->kind, ROOM_AREA);
    assert_int_equal(room->tiles.at[2][3], TILE_SPOT);
    assert_int_equal(room->tiles.look[2][3], 1);
    assert_int_equal(room->tiles.at[2][4], TILE_FLOOR);
    assert_int_equal(room->themes.count, 2);
    assert_string_equal(room->themes.at[0], "cave");
}

static void objects_and_art_may_lie_over_the_tiles(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    const char *layers = string_format(
        *state,
        "%s, %s, {`objects`: [{`type`: `goblin`, `x`: 100.5, `y`: 70.25}, {`name`: `a note`},"
        "{`gid`: 3, `x`: 32, `y`: 112, `width`: 16, `height`: 16}]}",
        layer(*state, FLOOR, FLOOR), layer(*state, ART, ART));
    const Prefab *room = read_room(&diagnostics, "", TILESET, layers);
    assert_no_messages(&diagnostics);
    assert_non_null(room);
    assert_int_equal(room->tiles.at[4][6], TILE_FIRST_LAIR);
    assert_int_equal(room->tiles.at[6][2], TILE_SPOT);
    assert_int_equal(room->tiles.at[2][3], TILE_FLOOR);
}

/* Where the one goblin is, as "column,row", with these layers lying over a plain room. */
static const char *goblin_in(Arena *arena, const char *layers)
{
    static const char GOBLINS[] = "{`firstgid`: 11, `tiles`: [{`id`: 0, `type`: `goblin`}]},"
                                  "{`firstgid`: 21, `objectalignment`: `center`}";
    Diagnostics diagnostics = {.arena = arena};
    const Prefab *room =
        read_room(&diagnostics, "", string_format(arena, "%s, %s", TILESET, GOBLINS),
                  string_format(arena, "%s, %s", layer(arena, FLOOR, FLOOR), layers));
    assert_no_messages(&diagnostics);
    assert_non_null(room);
    Point found[ROOM_TILES];
    int count = tiles_find(&room->tiles, TILE_FIRST_LAIR, found);
    assert_in_range(count, 0, 1);
    return count > 0 ? string_format(arena, "%d,%d", found[0].x, found[0].y) : "none";
}

static void an_object_counts_where_tiled_shows_its_middle(void **state)
{
    static const char *const CASES[][2] = {
        {"`gid`: 11", "6,4"},
        {"`gid`: 11, `rotation`: 90", "6,5"},
        {"`gid`: 11, `rotation`: 180", "5,5"},
        {"`gid`: 11, `rotation`: -90", "5,4"},
        {"`gid`: 11, `rotation`: 6.3e2", "5,4"},
        {"`gid`: 11, `rotation`: 7.1e-15", "6,4"},
        {"`gid`: 11, `rotation`: 44", "6,4"},
        {"`gid`: 11, `rotation`: 46", "6,5"},
        {"`gid`: 11, `visible`: false", "none"},
        {"`gid`: 21, `type`: `goblin`, `rotation`: 180", "6,5"},
        {"`type`: `goblin`", "6,5"},
        {"`type`: `goblin`, `rotation`: 90", "5,5"},
        {"`type`: `goblin`, `polygon`: [{`x`: 0, `y`: 0}, {`x`: -80, `y`: 48.5}]", "3,6"},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        const char *layers = string_format(
            *state, "{`objects`: [{`x`: 96, `y`: 80, `width`: 16, `height`: 16, %s}]}",
            CASES[i][0]);
        assert_string_equal(goblin_in(*state, layers), CASES[i][1]);
    }
}

static void offsets_of_layers_and_groups_add_up(void **state)
{
    static const char GROUP[] = "{`offsetx`: 32, `offsety`: -16, `layers`: [{`offsetx`: 9.5, %s}]}";
    Text tiles = {.arena = *state};
    text_add(&tiles, "`type`: `tilelayer`, `data`: [");
    for (int i = 0; i < ROOM_TILES; i++) {
        text_add(&tiles, i == 0 || i == 4 * ROOM_WIDTH + 3 ? "11," : "0,");
    }
    text_add(&tiles, "]");
    assert_string_equal(goblin_in(*state, string_format(*state, GROUP, text_string(&tiles))),
                        "6,3");
    const char *object = "`objects`: [{`type`: `goblin`, `x`: 7, `y`: 70}]";
    assert_string_equal(goblin_in(*state, string_format(*state, GROUP, object)), "3,3");
}

/* Tiled 1.8 saved the room. It has templates in both formats, in a group that is moved. */
static void an_object_takes_from_its_template_what_it_does_not_say(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    const Prefab *room = room_read_file(*state, "tests/content/fixtures/room-templates.tmj",
                                        content_themes(*state), &diagnostics);
    assert_no_messages(&diagnostics);
    assert_non_null(room);
    Text things = {.arena = *state};
    for (int i = 0; i < ROOM_TILES; i++) {
        int tile = room->tiles.at[i / ROOM_WIDTH][i % ROOM_WIDTH];
        if (tile != TILE_FLOOR && tile != TILE_WALL) {
            text_addf(&things, "%s %d,%d; ", TILE_CLASSES[tile], i % ROOM_WIDTH, i / ROOM_WIDTH);
        }
    }
    assert_string_equal(text_string(&things), "spot 3,2; goblin 6,2; water 9,2; spot 12,3; "
                                              "decoration 4,7; spike 15,7; ");
}

static void a_template_that_is_missing_or_broken_is_reported(void **state)
{
    static const char *const CASES[][2] = {
        {"lost.tx", "warning: the template 'lost.tx' is missing"},
        {"tests/content/fixtures/room-csv.tmj", "error: this template holds no object"}};
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Diagnostics diagnostics = {.arena = *state};
        read_room(&diagnostics, "", TILESET,
                  string_format(*state, "%s, {`objects`: [{`template`: `%s`}]}",
                                layer(*state, FLOOR, FLOOR), path_absolute(*state, CASES[i][0])));
        assert_reported(&diagnostics, CASES[i][1]);
    }
}

static void a_room_that_cannot_be_used_says_why(void **state)
{
    const char *good = layer(*state, SPOT, FLOOR);
    const struct {
        const char *extra;
        const char *tileset;
        const char *layers;
        const char *message;
    } cases[] = {
        {"`infinite`: true,", TILESET, good, "untick Infinite"},
        {"`orientation`: `isometric`,", TILESET, good, "set Orientation to Orthogonal"},
        {"`properties`: {`kind`: `boss`},", TILESET, good, "'boss' is not a kind of room"},
        {"`properties`: {`themes`: `cavr`},", TILESET, good, "did you mean 'cave'?"},
        {"", "", good, "tilesets"},
        {"", "{`firstgid`: 1, `source`: `lost.tsx`}", good, "the tileset 'lost.tsx' is missing"},
        {"", TILESET, "", "no visible tile layer"},
        {"", TILESET, layer(*state, ART, FLOOR), "hall.tmj:2: error: the tile at column 3, row 2"},
        {"", TILESET, layer(*state, SPOT, WALL), "the item spot at column 3, row 2 is cut off"},
        {"", TILESET, "{`type`: `tilelayer`, `data`: [1]}", "not one number for each tile"},
        {"", TILESET, "{`type`: `tilelayer`, `data`: `AAAA`, `compression`: `zstd`}", "zstd"},
        {"", TILESET, "{`type`: `tilelayer`, `data`: `AAAA`, `compression`: `zlib`}", "damaged"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Diagnostics diagnostics = {.arena = *state};
        assert_null(read_room(&diagnostics, cases[i].extra, cases[i].tileset, cases[i].layers));
        assert_reported(&diagnostics, cases[i].message);
    }
}

/* Tiled 1.8 exported these from one map, with different settings. */
static void rooms_saved_by_tiled_agree(void **state)
{
    static const char *const FORMS[] = {"csv", "base64", "zlib", "gzip", "embedded"};
    Diagnostics diagnostics = {.arena = *state};
    const Prefab *first = NULL;
    for (int i = 0; i < COUNT_OF(FORMS); i++) {
        const char *path = string_format(*state, "tests/content/fixtures/room-%s.tmj", FORMS[i]);
        const Prefab *room = room_read_file(*state, path, content_themes(*state), &diagnostics);
        assert_no_messages(&diagnostics);
        assert_non_null(room);
        first = first ? first : room;
        assert_memory_equal(&room->tiles, &first->tiles, sizeof room->tiles);
        assert_int_equal(room->tiles.at[2][3], TILE_SPOT);
        assert_int_equal(room->tiles.look[2][3], 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(flipped_tiles_in_nested_groups_keep_their_class_and_look),
        ARENA_TEST(objects_and_art_may_lie_over_the_tiles),
        ARENA_TEST(an_object_counts_where_tiled_shows_its_middle),
        ARENA_TEST(offsets_of_layers_and_groups_add_up),
        ARENA_TEST(an_object_takes_from_its_template_what_it_does_not_say),
        ARENA_TEST(a_template_that_is_missing_or_broken_is_reported),
        ARENA_TEST(a_room_that_cannot_be_used_says_why),
        ARENA_TEST(rooms_saved_by_tiled_agree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
