/* A pack in a .zip, and a workbook, as a player meets them in the window. */
#include "sdl/robot.h"

#include "platform/desktop.h"
#include "sdl/media/png_codec.h"
#include "sdl/media/retouch.h"
#include "sdl/scene/things.h"
#include "support/zipped.h"

enum {
    FRAMES = 3,
    FIRST_FRAME = 0x01FEFD /* With the frames after it, colours that the palette lacks. */
};

static Bytes strip(Arena *arena)
{
    Image image = image_create(arena, FRAMES * TILE_ART, TILE_ART);
    for (int i = 0; i < image.width * image.height; i++) {
        image.pixels[i] = 0xFF000000U | (Colour)(FIRST_FRAME + i % image.width / TILE_ART);
    }
    return image_encode(arena, &image);
}

static Bytes bytes_in(Robot *robot, const char *path)
{
    Bytes bytes;
    assert_true(file_read(robot->arena, path, &bytes, &robot->diagnostics));
    return bytes;
}

static const char *make_pack(Robot *robot, const char *path, const char *top, const char *title)
{
    Arena *arena = robot->arena;
    InstalledFonts *installed = installed_fonts_open("Unifont");
    const char *items = string_format(arena,
                                      "name,carryable,madeby,sprite,database: title\n"
                                      "nut,x,,cog,%s\nbolt,x,,cog,\nwidget,x,nut + bolt,cog,\n",
                                      title);
    ZipFile files[] = {
        {"items.csv", bytes_of_string(items)},
        {"sprites/cog.png", strip(arena)},
        {"assets/sounds/own.wav", bytes_in(robot, "assets/sounds/take.wav")},
        {"assets/music/own.ogg", bytes_in(robot, "assets/music/title.ogg")},
        {"assets/fonts/own.otf", bytes_in(robot, installed_font(installed, 0).file)},
    };
    installed_fonts_close(installed);
    for (int i = 0; i < COUNT_OF(files); i++) {
        files[i].name = path_join(arena, top, files[i].name);
    }
    return zipped(arena, path_join(arena, robot->home, path), files, COUNT_OF(files));
}

static void play(Robot *robot, const char *world)
{
    robot_start(robot, (RunOptions){.database = world, .seed = "1", .no_spatial = true});
    robot_listen(robot);
    robot_wait(robot, 1000);
}

/* How many of the strip's frames fill a tile at some time in two seconds. */
static int frames_shown(Robot *robot)
{
    const Image *screen = &robot->app->painter.canvas.image;
    Painter *painter = &robot->app->painter;
    Things things = things_create(robot->arena, robot->app->play->run, &painter->art);
    ThingId thing = 0;
    while (view_thing(things.run, thing).kind != THING_ITEM) {
        thing++;
    }
    bool shown[FRAMES] = {false};
    for (int moment = 0; moment < 20; moment++) {
        robot_wait(robot, 100);
        things_draw(painter, &things, thing, (Box){0, 0, TILE_PIXELS, TILE_PIXELS});
        Colour corner = *image_at(screen, 0, 0);
        Colour frame = (corner & 0xFFFFFF) - FIRST_FRAME;
        if (frame < FRAMES && *image_at(screen, TILE_PIXELS - 1, TILE_PIXELS - 1) == corner) {
            shown[frame] = true;
        }
    }
    return shown[0] + shown[1] + shown[2];
}

static void a_dropped_archive_plays_with_its_pictures_sounds_and_font(void **state)
{
    Robot *robot = *state;
    robot_drop(robot, robot_write(robot, "desktop/torn.zip", "PK\3\4"));
    assert_contains(robot->app->notice, "torn.zip");
    const char *dropped = make_pack(robot, "desktop/works.zip", "top", "Works");
    robot_drop(robot, dropped);
    assert_string_equal(robot_row(robot, "World")->value, "Works");
    assert_int_equal(file_unlink(dropped), 0);
    play(robot, "works");
    assert_int_equal(frames_shown(robot), FRAMES);
    audio_play(robot->app->audio, "own");
    assert_true(audio_play_tune(robot->app->audio, "own"));
    assert_string_equal(diagnostics_string(robot->arena, &robot->app->media_faults), "");
}

static bool has_done_something(const PlayScreen *game)
{
    return run_status(game->run).can_undo;
}

static void an_archive_that_is_made_again_is_noticed_and_its_saves_find_it(void **state)
{
    Robot *robot = *state;
    play(robot, make_pack(robot, "away/works.zip", "first", "Works"));
    assert_true(robot_play(robot, has_done_something));
    robot_wait(robot, 3000);
    assert_false(robot->app->play->content_changed);
    make_pack(robot, "away/works.zip", "second", "New Works");
    robot_wait(robot, 3000);
    assert_true(robot->app->play->content_changed);
    robot_relaunch(robot);
    app_use_pack(robot->app, NULL);
    robot_choose(robot, "Continue");
    robot_wait(robot, 5000);
    assert_int_equal(frames_shown(robot), FRAMES);
}

static const char *put_workbook(Robot *robot, const char *name, const char *original)
{
    Diagnostics diagnostics = {.arena = robot->arena};
    const char *path = robot_write(robot, name, "");
    assert_true(file_copy(original, path, BACKUP_NONE, &diagnostics));
    return path;
}

static void a_dropped_workbook_plays_and_is_noticed_when_it_is_saved_again(void **state)
{
    Robot *robot = *state;
    robot_drop(robot, put_workbook(robot, "desktop/oven.ods", "tests/content/fixtures/bakery.ods"));
    assert_screen(robot, "new-game");
    robot_start(robot, (RunOptions){.database = "oven", .seed = "1"});
    robot_listen(robot);
    assert_true(robot_play(robot, has_done_something));

    const char *path = put_workbook(robot, "away/tea.xlsx", "tests/content/fixtures/bakery.xlsx");
    robot_start(robot, (RunOptions){.database = path, .seed = "1"});
    robot_wait(robot, 3000);
    assert_false(robot->app->play->content_changed);
    put_workbook(robot, "away/tea.xlsx", "docs/examples/template.xlsx");
    robot_wait(robot, 3000);
    assert_true(robot->app->play->content_changed);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ROBOT_TEST(a_dropped_archive_plays_with_its_pictures_sounds_and_font, keyboard),
        ROBOT_TEST(an_archive_that_is_made_again_is_noticed_and_its_saves_find_it, keyboard),
        ROBOT_TEST(a_dropped_workbook_plays_and_is_noticed_when_it_is_saved_again, keyboard),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
