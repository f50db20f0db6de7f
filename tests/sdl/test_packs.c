/* A pack's pictures, sounds and fonts, as a player sees them. Each test picture is one colour that
 * the game's palette lacks, which is then counted on the screen. */
#include "sdl/robot.h"

#include "platform/desktop.h"
#include "sdl/media/image_file.h"
#include "sdl/media/retouch.h"
#include "sdl/media/tile_sheet.h"

#define FIRST 0xFF01FEFDU
#define SECOND 0xFFFE0201U
#define HAT_PURPLE 0xFF7A45ADU
#define COTTAGE_RED 0xFFCF3B42U
#define PACK "data/mine/"

enum {
    TILE_AREA = TILE_PIXELS * TILE_PIXELS
};

static const char DATABASE[] = "name,carryable,madeby,database: title\n"
                               "nut,x,,Mine\nbolt,x,,\nwidget,x,nut + bolt,\n";

static Image filled(Arena *arena, int width, int height, Colour colour)
{
    Image image = image_create(arena, width, height);
    for (int i = 0; i < width * height; i++) {
        image.pixels[i] = colour;
    }
    return image;
}

static void save_picture(Robot *robot, const char *name, Image image)
{
    assert_true(image_save(&image, robot_write(robot, name, ""), &robot->diagnostics));
}

static void draw_picture(Robot *robot, const char *name, int width, int height, Colour colour)
{
    save_picture(robot, name, filled(robot->arena, width, height, colour));
}

static int count_in(Cel cel, Colour colour)
{
    int count = 0;
    for (int i = 0; i < cel.box.width * cel.box.height; i++) {
        count += *image_at(cel.image, cel.box.x + i % cel.box.width,
                           cel.box.y + i / cel.box.width) == colour;
    }
    return count;
}

static int on_screen(Robot *robot, Colour colour)
{
    robot_wait(robot, 1);
    return count_in(cel_whole(&robot->app->painter.canvas.image), colour);
}

static void play_world(Robot *robot, const char *world)
{
    robot_start(robot, (RunOptions){.database = world, .seed = "1", .no_spatial = true});
    robot_listen(robot);
    robot_wait(robot, 1000);
}

static void play_pack(Robot *robot)
{
    robot_write(robot, PACK "items.csv", DATABASE);
    play_world(robot, "mine");
}

static void win(Robot *robot)
{
    robot_play(robot, NULL);
    robot_listen(robot);
    robot_wait(robot, 3000);
    assert_screen(robot, "win");
}

static void the_pack_comes_first_and_an_unfit_file_gives_way_with_a_warning(void **state)
{
    Robot *robot = *state;
    draw_picture(robot, "assets/actors/witch.png", 16, 16, SECOND);
    draw_picture(robot, PACK "assets/actors/witch.png", 16, 16, FIRST);
    play_pack(robot);
    assert_true(on_screen(robot, FIRST) > TILE_AREA / 2);
    assert_int_equal(on_screen(robot, SECOND), 0);

    draw_picture(robot, PACK "assets/actors/witch.png", 17, 16, FIRST);
    robot_wait(robot, 3000);
    assert_contains(robot->app->notice, "F5");
    robot_press(robot, INTENT_RELOAD);
    robot_await_loading(robot);
    assert_true(on_screen(robot, SECOND) > TILE_AREA / 2);
    assert_contains(robot->app->notice,
                    "witch.png:1: warning: this picture has the wrong size, 17 by 16");

    robot_write(robot, "assets/actors/witch.png", "not a picture");
    play_pack(robot);
    assert_false(robot->app->painter.art.has_own_hero);
    assert_reported(&robot->app->media_faults, "this picture will not load");
}

static void one_frame_is_mirrored_and_walks(void **state)
{
    Image drawn = filled(*state, 16, 16, FIRST);
    *image_at(&drawn, 15, 4) = SECOND;
    Image sheet = hero_sheet(*state, &drawn);
    assert_int_equal(*image_at(&sheet, 15, EAST * FIGURE_HEIGHT + 12), SECOND);
    assert_int_equal(*image_at(&sheet, 0, WEST * FIGURE_HEIGHT + 12), SECOND);
    assert_int_equal(*image_at(&sheet, FIGURE_WIDTH + 15, EAST * FIGURE_HEIGHT + 13), SECOND);
    for (int i = 0; i < FIGURE_FRAMES * (HERO_POSES + 1); i++) {
        Box frame = {i % FIGURE_FRAMES * FIGURE_WIDTH, i / FIGURE_FRAMES * FIGURE_HEIGHT,
                     FIGURE_WIDTH, FIGURE_HEIGHT};
        assert_true(cel_trimmed((Cel){&sheet, frame}).box.height >= 14);
    }
    sheet = enemy_sheet(*state, &drawn);
    assert_int_equal(*image_at(&sheet, FIGURE_WIDTH, FIGURE_HEIGHT + 11), SECOND);
    assert_int_equal(
        count_in((Cel){&sheet, {2 * FIGURE_WIDTH, 0, FIGURE_WIDTH, FIGURE_HEIGHT}}, FIRST), 0);
}

static void a_whole_sheet_stays_as_drawn_and_every_size_that_fits_can_be_filled_out(void **state)
{
    Image witch = image_load(*state, "assets/actors/witch.png");
    Image sheet = hero_sheet(*state, &witch);
    for (int i = 0; i < witch.width * witch.height; i++) {
        assert_int_equal(sheet.pixels[i], witch.pixels[i] >> 24 ? witch.pixels[i] : 0);
    }
    Image neutral = image_load(*state, "assets/tiles/plain.png");
    for (int i = 0; i < 2 * 8 * 16; i++) {
        Pixel size = {8 + i / 2 % 8 * 8, 8 + i / 16 * 8};
        Image drawn = filled(*state, size.x, size.y, i % 2 ? FIRST : 0);
        if (hero_fits(size)) {
            sheet = hero_sheet(*state, &drawn);
            Image victor = victor_of_hero(*state, &sheet);
            Image portrait = portrait_of_hero(*state, &sheet);
            assert_int_equal(count_in(cel_whole(&victor), FIRST) > 0, i % 2);
            assert_int_equal(count_in(cel_whole(&portrait), FIRST) > 0, i % 2);
        }
        if (tile_sheet_fits(size) && size.y <= 32) {
            sheet = tile_sheet_from_plain(*state, &drawn, &neutral);
            assert_int_equal(count_in(tile_cel(&sheet, 0, ROW_FLOOR), 0), 0);
        }
    }
}

static void two_plain_tiles_make_a_theme_with_edges(void **state)
{
    Robot *robot = *state;
    Image plain = filled(robot->arena, 32, 16, FIRST);
    Image wall = filled(robot->arena, 16, 16, SECOND);
    image_stamp(&plain, cel_whole(&wall), (Box){16, 0, 16, 16});
    save_picture(robot, PACK "assets/tiles/mars.png", plain);
    robot_write(robot, PACK "assets/themes.csv", "name\nmars");
    robot_write(robot, PACK "items.csv",
                "name,carryable,madeby,database: places\nnut,x,,Crater = "
                "mars\nbolt,x,,\nwidget,x,nut + bolt,\n");
    play_world(robot, "mine");
    assert_true(on_screen(robot, FIRST) > 30 * TILE_AREA);
    assert_true(on_screen(robot, SECOND) > 20 * TILE_AREA);
    const Image *sheet = art_tiles(&robot->app->painter.art, "mars");
    assert_int_equal(count_in(tile_cel(sheet, tile_join_column(0xFF), ROW_WALL), SECOND), 256);
    for (int join = 0; join < JOIN_COUNT - 1; join++) {
        assert_in_range(count_in(tile_cel(sheet, join, ROW_WALL), SECOND), 1, 255);
    }
    for (int look = 0; look < TILE_LOOKS; look++) {
        assert_true(cel_trimmed(tile_cel(sheet, look, ROW_DECORATION)).box.width > 0);
    }
    assert_int_equal(robot->app->media_faults.list.count, 0);
}

/* The user's hero in a shipped world is the hardest case: that pack was drawn for the witch. */
static void nothing_of_the_witch_shows_beside_another_hero(void **state)
{
    Robot *robot = *state;
    Art *art = &robot->app->painter.art;
    Image her_icons = image_load(robot->arena, "assets/interface/icons.png");
    assert_true(count_in(art_cel(art, SHEET_PORTRAIT, 0, 0), HAT_PURPLE) > 0);
    assert_true(count_in(art_cel(art, SHEET_BACKDROP, 0, 0), COTTAGE_RED) > 0);
    draw_picture(robot, "assets/actors/witch.png", 16, 24, FIRST);
    robot_start(robot, (RunOptions){.map = "first-steps", .seed = "1"});
    const Sheet hers[] = {SHEET_HERO, SHEET_PORTRAIT, SHEET_VICTOR, SHEET_WINDOW_ICON};
    for (int i = 0; i < COUNT_OF(hers); i++) {
        Cel whole = cel_whole(art_cel(art, hers[i], 0, 0).image);
        assert_true(count_in(whole, FIRST) > 0);
        assert_int_equal(count_in(whole, HAT_PURPLE), 0);
    }
    assert_int_equal(count_in(art_cel(art, SHEET_BACKDROP, 0, 0), COTTAGE_RED), 0);
    assert_memory_not_equal(art_icon(art, ICON_WALK).image->pixels, her_icons.pixels,
                            sizeof(Colour) * 256 * 16);
    win(robot);
    assert_true(on_screen(robot, FIRST) > 8 * TILE_AREA);
    robot_choose(robot, "Title screen");
    assert_true(on_screen(robot, FIRST) > 8 * TILE_AREA);
    assert_int_equal(on_screen(robot, COTTAGE_RED), 0);
}

static void the_title_is_that_of_the_world_last_chosen_or_played(void **state)
{
    Robot *robot = *state;
    robot_write(robot, PACK "items.csv", DATABASE);
    draw_picture(robot, PACK "assets/pictures/title.png", 320, 200, FIRST);
    robot_write(robot, PACK "assets/music/title.ogg", "no tune");
    robot_choose(robot, "New game");
    robot_set(robot, "World", "Mine");
    assert_reported(&robot->app->media_faults,
                    "mine/assets/music/title.ogg:1: warning: this tune will not load");
    robot_choose(robot, "Back");
    assert_true(on_screen(robot, FIRST) > 100 * TILE_AREA);
    play_world(robot, "mine");
    robot_relaunch(robot);
    assert_true(on_screen(robot, FIRST) > 100 * TILE_AREA);
    play_world(robot, "fairytale");
    robot_relaunch(robot);
    assert_int_equal(on_screen(robot, FIRST), 0);
}

static void each_shipped_world_has_its_own_ending_and_a_pack_may_too(void **state)
{
    Robot *robot = *state;
    const char *const worlds[] = {"fairytale", "city", "dream", "station", "water"};
    Names seen = names_create(robot->arena);
    for (int i = 0; i < COUNT_OF(worlds); i++) {
        play_world(robot, worlds[i]);
        Colour mean = cel_mean_colour(art_cel(&robot->app->painter.art, SHEET_WIN, 0, 0));
        assert_int_equal(names_add(&seen, string_format(robot->arena, "%x", mean)), i);
    }
    assert_int_equal(robot->app->media_faults.list.count, 0);
    draw_picture(robot, PACK "assets/pictures/win.png", 320, 200, FIRST);
    play_pack(robot);
    win(robot);
    assert_true(on_screen(robot, FIRST) > 50 * TILE_AREA);
}

static bool meets_enemies(const PlayScreen *play)
{
    return view_room(play->run).enemy_count > 0;
}

static void a_continued_save_finds_its_pack_or_does_without(void **state)
{
    Robot *robot = *state;
    Bytes station;
    assert_true(file_read(robot->arena, "data/station/station.csv", &station, &robot->diagnostics));
    robot_write(robot, "away/assets/themes.csv", "name\ndeck\ngreenhouse");
    robot_write(robot, "away/assets/enemies.csv", "name,tile\nblob,goblin\nblub,spike");
    draw_picture(robot, "away/assets/actors/blob.png", 16, 16, FIRST);
    draw_picture(robot, "away/assets/actors/blub.png", 32, 24, FIRST);
    play_world(robot, robot_write(robot, "away/items.csv", station.at));
    assert_true(robot_play(robot, meets_enemies));
    robot_relaunch(robot);
    app_use_pack(robot->app, NULL);
    robot_choose(robot, "Continue");
    robot_wait(robot, 5000);
    assert_true(on_screen(robot, FIRST) > TILE_AREA / 2);

    folder_remove(path_join(robot->arena, robot->home, "away"));
    robot_relaunch(robot);
    robot_choose(robot, "Continue");
    assert_int_equal(on_screen(robot, FIRST), 0);
    Art *art = &robot->app->painter.art;
    RoomView room = view_room(robot->app->play->run);
    assert_non_null(art_enemy(art, room.enemies[0].kind, 0, false).image->pixels);
    assert_non_null(art_tiles(art, room.room->theme)->pixels);
}

static int plain_area_of(Robot *robot, ThingKind kind)
{
    const PlayScreen *play = robot->app->play;
    ThingId thing = 0;
    while (view_thing(play->run, thing).kind != kind) {
        assert_true(++thing < run_game(play->run)->puzzle->instances.count);
    }
    Painter *painter = &robot->app->painter;
    Box box = {0, 0, TILE_PIXELS, TILE_PIXELS};
    canvas_fill(&painter->canvas, box, SECOND);
    things_draw(painter, &play->scene.things, thing, box);
    return count_in((Cel){&painter->canvas.image, box}, painter->canvas.image.pixels[0]) *
           (painter->canvas.image.pixels[0] != SECOND);
}

static void a_key_and_a_lock_have_the_sprites_that_they_are_given(void **state)
{
    Robot *robot = *state;
    const char *rows = "name,carryable,madeby,sprite\nnut,x,,\nbolt,x,,\nwidget,x,nut + bolt,\n"
                       "gadget,x,widget + cog,\ncog,x,,\nkey,x,,card\n";
    robot_write(robot, PACK "items.csv", rows);
    play_world(robot, "mine");
    assert_true(plain_area_of(robot, THING_KEY) < TILE_AREA / 2);
    assert_true(plain_area_of(robot, THING_DOOR) < TILE_AREA / 2);
    draw_picture(robot, PACK "sprites/card.png", 16, 16, FIRST);
    draw_picture(robot, PACK "sprites/lock.png", 16, 16, FIRST);
    play_world(robot, "mine");
    assert_true(plain_area_of(robot, THING_KEY) > TILE_AREA / 2);
    assert_true(plain_area_of(robot, THING_DOOR) > TILE_AREA / 2);
}

static void the_player_is_told_when_a_world_is_too_small_for_its_length(void **state)
{
    Robot *robot = *state;
    robot_write(robot, PACK "items.csv",
                "name,carryable,madeby\nnut,x,\nbolt,x,\nwidget,x,nut + bolt\n");
    robot_start(robot, (RunOptions){.database = "mine", .seed = "1"});
    assert_non_null(robot->app->notice);
    assert_contains(robot->app->notice, "a short game");
}

static void a_sound_or_a_tune_that_will_not_load_gives_way(void **state)
{
    Robot *robot = *state;
    robot_write(robot, PACK "assets/sounds/take.wav", "noise");
    robot_write(robot, PACK "assets/music/city.ogg", "noise");
    play_pack(robot);
    audio_play(robot->app->audio, "take");
    audio_play(robot->app->audio, "take");
    assert_reported(&robot->app->media_faults, "take.wav:1: warning: this sound will not load");
    assert_int_equal(robot->app->media_faults.warnings, 1);
    assert_true(audio_play_tune(robot->app->audio, "city"));
    assert_reported(&robot->app->media_faults, "city.ogg:1: warning: this tune will not load");
    assert_false(audio_play_tune(robot->app->audio, "../music/city"));
}

/* Any installed font will do but the one that the game would use anyway. */
static const char *another_font(Arena *arena)
{
    InstalledFonts *installed = installed_fonts_open("Unifont");
    const char *file = arena_strdup(arena, installed_font(installed, 0).file);
    installed_fonts_close(installed);
    return file;
}

static int ink_of_a_letter(Robot *robot)
{
    const Glyph *glyph =
        shaper_shape(robot->app->painter.shaper, FONT_BODY, "R", 1).glyphs.at[0].glyph;
    return count_in(cel_whole(&glyph->image), UNTINTED);
}

static void a_packs_font_letters_its_game_and_no_other(void **state)
{
    Robot *robot = *state;
    int usual = ink_of_a_letter(robot);
    robot_write(robot, PACK "assets/fonts/broken.ttf", "no font");
    Bytes font;
    assert_true(file_read(robot->arena, another_font(robot->arena), &font, &robot->diagnostics));
    assert_true(file_write(robot_write(robot, PACK "assets/fonts/own.otf", ""), font, BACKUP_NONE,
                           &robot->diagnostics));
    play_pack(robot);
    assert_int_not_equal(ink_of_a_letter(robot), usual);
    assert_reported(&robot->app->media_faults, "broken.ttf:1: warning: this font will not load");
    play_world(robot, "water");
    assert_int_equal(ink_of_a_letter(robot), usual);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ROBOT_TEST(the_pack_comes_first_and_an_unfit_file_gives_way_with_a_warning, keyboard),
        ARENA_TEST(one_frame_is_mirrored_and_walks),
        ARENA_TEST(a_whole_sheet_stays_as_drawn_and_every_size_that_fits_can_be_filled_out),
        ROBOT_TEST(two_plain_tiles_make_a_theme_with_edges, keyboard),
        ROBOT_TEST(nothing_of_the_witch_shows_beside_another_hero, keyboard),
        ROBOT_TEST(the_title_is_that_of_the_world_last_chosen_or_played, keyboard),
        ROBOT_TEST(each_shipped_world_has_its_own_ending_and_a_pack_may_too, keyboard),
        ROBOT_TEST(a_continued_save_finds_its_pack_or_does_without, keyboard),
        ROBOT_TEST(a_key_and_a_lock_have_the_sprites_that_they_are_given, keyboard),
        ROBOT_TEST(the_player_is_told_when_a_world_is_too_small_for_its_length, keyboard),
        ROBOT_TEST(a_sound_or_a_tune_that_will_not_load_gives_way, keyboard),
        ROBOT_TEST(a_packs_font_letters_its_game_and_no_other, keyboard),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
