#include "sdl/robot.h"

#include "run/riddle_props.h"
#include "run/riddle_view.h"

static bool faces_riddle(const PlayScreen *play)
{
    return play_faces_board(play, SPATIAL_RIDDLE);
}

/* Content changes, so a seed that has the wanted kind is searched for. */
static RiddleView meet_riddle(Robot *robot, RiddleKind kind)
{
    for (int seed = 1;; seed++) {
        assert_true(seed < 30);
        robot_start(
            robot, (RunOptions){.seed = string_format(robot->arena, "%d", seed), .peaceful = true});
        const World *world = run_game(robot->app->play->run)->world;
        bool wanted = false;
        for (BoardId id = 0; id < world->boards.count; id++) {
            const Board *board = &world->boards.at[id];
            wanted = wanted || (board->kind == SPATIAL_RIDDLE && board->riddle.logic.kind == kind);
        }
        if (wanted && robot_play(robot, faces_riddle) &&
            riddle_view_here(robot->app->play->run).logic->kind == kind) {
            return riddle_view_here(robot->app->play->run);
        }
    }
}

static void stand_before(Robot *robot, ThingId piece)
{
    Run *run = robot->app->play->run;
    Site site = thing_site(run_things(run), piece);
    Errand errand = {.site = {site.room, point_step(site.at, SOUTH)},
                     .wish = command_plain(COMMAND_WAIT)};
    for (Command command; errand_next(&errand, run, &command) == ERRAND_GOING;) {
        robot_do(robot, command);
    }
    robot_do(robot, command_with(COMMAND_STEP, NORTH));
}

static void bells_are_rung_and_can_be_begun_again(void **state)
{
    Robot *robot = *state;
    RiddleView view = meet_riddle(robot, RIDDLE_ORDER);
    const Run *run = robot->app->play->run;
    stand_before(robot, riddle_prop_find(run_things(run), view.board, view.logic->answer[1]));
    assert_int_equal(riddle_view_here(run).state.count, 1);
    robot_do(robot, command_plain(COMMAND_RESET));
    for (int i = 0; i < view.logic->size; i++) {
        stand_before(robot, riddle_prop_find(run_things(run), view.board, view.logic->answer[i]));
    }
    assert_true(riddle_view_here(run).solved);
}

static void a_statue_is_picked_only_when_the_player_says_so(void **state)
{
    Robot *robot = *state;
    RiddleView view = meet_riddle(robot, RIDDLE_PICK);
    const Run *run = robot->app->play->run;
    ThingId statue = riddle_prop_find(run_things(run), view.board, view.logic->answer[0]);
    stand_before(robot, statue);
    robot_choose_id(robot, "menu.never-mind");
    assert_false(riddle_view_here(run).solved);
    stand_before(robot, statue);
    robot_choose(robot, "Pick the ");
    assert_true(riddle_view_here(run).solved);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ROBOT_TESTS(bells_are_rung_and_can_be_begun_again),
        ROBOT_TESTS(a_statue_is_picked_only_when_the_player_says_so),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
