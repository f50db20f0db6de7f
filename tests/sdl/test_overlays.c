/* What is drawn over the room keeps off what the player needs to see, and tells the truth. */
#include "sdl/robot.h"

#include "sdl/play/play_draw.h"
#include "sdl/play/play_prompts.h"
#include "sdl/scene/terrain.h"

static uint64_t picture_of(Robot *robot, Box box)
{
    app_draw(robot->app);
    const Image *image = &robot->app->painter.canvas.image;
    uint64_t hash = 0;
    for (int y = box.y; y < box.y + box.height; y++) {
        for (int x = box.x; x < box.x + box.width; x++) {
            hash = hash_mix(hash, image->pixels[y * CANVAS_WIDTH + x]);
        }
    }
    return hash;
}

static PlayScreen *start_quietly(Robot *robot, int seed)
{
    robot->app->settings.values[SETTING_REDUCED_MOTION] = true;
    robot->app->settings.values[SETTING_INSTANT_TEXT] = true;
    robot_start(robot, (RunOptions){.map = "market-day",
                                    .seed = string_format(robot->arena, "%d", seed),
                                    .peaceful = true});
    PlayScreen *play = robot->app->play;
    speech_close(&play->speech);
    play->tips = (Tips){0};
    play->banner_until = 0;
    return play;
}

static uint64_t picture_of_exits(Robot *robot)
{
    const Room *room = view_room(robot->app->play->run).room;
    uint64_t hash = 0;
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (room->exits[side].to != NONE) {
            hash = hash_mix(hash, picture_of(robot, tile_box(room_doorway(side))));
        }
    }
    return hash;
}

static void tips_and_the_name_of_a_place_hide_no_exit(void **state)
{
    Robot *robot = *state;
    for (int seed = 1; seed <= 4; seed++) {
        PlayScreen *play = start_quietly(robot, seed);
        uint64_t room = picture_of(robot, ROOM_BOX);
        uint64_t exits = picture_of_exits(robot);
        for (Lesson lesson = 0; lesson < LESSON_COUNT; lesson++) {
            play->tips = (Tips){.waiting = {lesson}, .count = 1};
            assert_int_not_equal(picture_of(robot, ROOM_BOX), room);
            assert_int_equal(picture_of_exits(robot), exits);
        }
        play->banner_until = robot->app->now + 1000;
        assert_int_not_equal(picture_of(robot, ROOM_BOX), room);
        assert_int_equal(picture_of_exits(robot), exits);
    }
}

static void check_names_beside_her(Robot *robot)
{
    const PlayScreen *play = robot->app->play;
    Point witch = run_witch(play->run).site.at;
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        Point tile = point_step(witch, side);
        if (room_contains(tile) && view_thing_at(play->run, tile) != NONE &&
            !run_status(play->run).won && !play->bag.open) {
            robot_point(robot, PROMPT_LINE);
            uint64_t unnamed = picture_of(robot, tile_box(witch));
            robot_point(robot, tile_box(tile));
            assert_int_equal(picture_of(robot, tile_box(witch)), unnamed);
            ++*(int *)robot->context;
        }
    }
}

static void the_name_of_a_thing_never_covers_the_witch(void **state)
{
    Robot *robot = *state;
    int checked = 0;
    start_quietly(robot, 1);
    robot->context = &checked;
    robot->after_command = check_names_beside_her;
    robot_play(robot, NULL);
    assert_true(checked > 10);
}

static void a_notice_does_not_cover_speech(void **state)
{
    Robot *robot = *state;
    PlayScreen *play = start_quietly(robot, 1);
    play_apply(robot->app, command_plain(COMMAND_HINT));
    for (int high = 0; high <= 1; high++) {
        play->speech.high = high;
        robot->app->notice = NULL;
        uint64_t speech = picture_of(robot, speech_box(&play->speech));
        app_notify(robot->app, "Not all of the content is in order.");
        assert_int_equal(picture_of(robot, speech_box(&play->speech)), speech);
    }
}

static bool holds_one(const PlayScreen *play)
{
    return play->bag.things.count > 0;
}

static void the_name_of_a_thing_in_the_bag_does_not_cover_speech(void **state)
{
    Robot *robot = *state;
    PlayScreen *play = start_quietly(robot, 1);
    assert_true(robot_play(robot, holds_one));
    play_apply(robot->app, command_plain(COMMAND_HINT));
    robot_point(robot, PROMPT_LINE);
    play->speech.high = false;
    uint64_t speech = picture_of(robot, speech_box(&play->speech));
    robot_point(robot, bag_slot_box(&play->bag, 0));
    play->speech.high = false;
    assert_int_equal(picture_of(robot, speech_box(&play->speech)), speech);
}

static const char *click_prompt(Robot *robot, Point tile)
{
    Prompts prompts = {0};
    robot_point(robot, tile_box(tile));
    play_add_prompts(robot->app, &prompts);
    return prompts.at[0].text;
}

static bool has_pushed(const PlayScreen *play)
{
    return play_faces_board(play, SPATIAL_CRATES) &&
           view_room(play->run).board_state->crates.pushes > 0;
}

static void the_prompt_tells_a_push_from_a_walk(void **state)
{
    Robot *robot = *state;
    int seed = 1;
    do {
        assert_true(seed < 20);
        start_quietly(robot, seed++);
    } while (!robot_play(robot, has_pushed));
    const Run *run = robot->app->play->run;
    const Board *board = view_room(run).board;
    Point ahead = point_step(run_witch(run).site.at, run_witch(run).facing);
    assert_string_equal(click_prompt(robot, ahead), "Push the crate");
    assert_string_equal(click_prompt(robot, board_tile(board, crates_end(&board->crates))),
                        "Walk towards it");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ROBOT_TESTS(tips_and_the_name_of_a_place_hide_no_exit),
        ROBOT_TEST(the_name_of_a_thing_never_covers_the_witch, mouse),
        ROBOT_TEST(the_name_of_a_thing_in_the_bag_does_not_cover_speech, mouse),
        ROBOT_TEST(a_notice_does_not_cover_speech, keyboard),
        ROBOT_TEST(the_prompt_tells_a_push_from_a_walk, mouse),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
