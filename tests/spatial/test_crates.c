#include "support/test.h"

#include <string.h>

#include "exhaustive.h"
#include "spatial/crates.h"

static const CratePuzzle EXAMPLE = {
    .grid = {"#######", "#..####", "S.o...E", "##.####", "#######", "#######", "#######"},
    .fewest_pushes = 1,
};

static void the_grade_is_the_fewest_pushes_and_never_trivial(void **state)
{
    for (uint64_t seed = 0; seed < 40; seed++) {
        CratePuzzle puzzle = crates_generate(*state, &(Random){seed});
        Picture picture = {.size = CRATES_SIZE};
        for (int y = 0; y < CRATES_SIZE; y++) {
            memcpy(picture.rows[y], puzzle.grid[y], CRATES_SIZE);
        }
        assert_true(puzzle.fewest_pushes >= CRATES_LEAST_PUSHES);
        /* The plain search takes too long beyond this. */
        int most = 6;
        assert_int_equal(exhaustive_pushes(picture, most),
                         puzzle.fewest_pushes <= most ? puzzle.fewest_pushes : -1);
    }
}

static Point wander(const CratePuzzle *puzzle, CrateState *crates, Random *random, int steps)
{
    Point witch = crates_start(puzzle);
    for (int i = 0; i < steps; i++) {
        Direction direction = (Direction)random_below(random, DIRECTION_COUNT);
        if (crates_step(puzzle, crates, witch, direction) != CRATES_BLOCKED) {
            witch = point_step(witch, direction);
        }
    }
    return witch;
}

/* Returns how many pushes it took, or NONE if the first hint was to reset. */
static int follow_hints(Arena *arena, const CratePuzzle *puzzle, CrateState crates, Point witch)
{
    CratePush push;
    int pushes = 0;
    CrateHint hint = crates_hint(arena, puzzle, &crates, witch, &push);
    if (hint == CRATES_HINT_RESET) {
        return NONE;
    }
    for (; hint == CRATES_HINT_PUSH; pushes++) {
        Point behind = point_step(push.crate, direction_opposite(push.direction));
        assert_true(crates_step(puzzle, &crates, behind, push.direction) >= CRATES_PUSHED);
        hint = crates_hint(arena, puzzle, &crates, push.crate, &push);
    }
    assert_int_equal(hint, CRATES_HINT_WALK);
    return pushes;
}

static void hints_solve_it_from_any_position_or_ask_for_a_reset(void **state)
{
    int resets = 0;
    for (uint64_t seed = 0; seed < 100; seed++) {
        Random random = {seed};
        CratePuzzle puzzle = crates_generate(*state, &random);
        if (seed % 2 == 1) {
            crates_mirror(&puzzle);
        }
        assert_true(crates_is_sound(*state, &puzzle));
        CrateState crates = crates_reset(&puzzle);
        assert_int_equal(follow_hints(*state, &puzzle, crates, (Point){-1, 0}),
                         puzzle.fewest_pushes);
        Point witch = wander(&puzzle, &crates, &random, 30);
        resets += follow_hints(*state, &puzzle, crates, witch) == NONE;
    }
    assert_in_range(resets, 1, 99);
}

static void a_crate_stops_at_a_wall_and_can_be_pushed_past_saving(void **state)
{
    CrateState crates = crates_reset(&EXAMPLE);
    CratePush push;
    assert_int_equal(crates_step(&EXAMPLE, &crates, (Point){-1, 2}, EAST), CRATES_WALKED);
    assert_int_equal(crates_step(&EXAMPLE, &crates, (Point){0, 2}, NORTH), CRATES_BLOCKED);
    assert_int_equal(crates_step(&EXAMPLE, &crates, (Point){1, 2}, EAST), CRATES_PUSHED);
    assert_int_equal(crates_hint(*state, &EXAMPLE, &crates, (Point){2, 2}, &push),
                     CRATES_HINT_RESET);

    crates = crates_reset(&EXAMPLE);
    assert_int_equal(crates_step(&EXAMPLE, &crates, (Point){2, 1}, SOUTH), CRATES_PUSHED);
    assert_int_equal(crates_step(&EXAMPLE, &crates, (Point){2, 2}, SOUTH), CRATES_BLOCKED);
    assert_int_equal(crates.pushes, 1);
}

static void reaching_the_end_from_either_side_clears_the_crates(void **state)
{
    (void)state;
    CrateState crates = crates_reset(&EXAMPLE);
    assert_int_equal(crates_step(&EXAMPLE, &crates, (Point){7, 2}, WEST), CRATES_SOLVED);
    assert_int_equal(crates_cell(&EXAMPLE, &crates, (Point){2, 2}), CRATES_FLOOR);
    assert_int_equal(crates_step(&EXAMPLE, &crates, (Point){5, 2}, EAST), CRATES_WALKED);
}

static void a_damaged_puzzle_is_not_sound(void **state)
{
    CratePuzzle damaged[] = {EXAMPLE, EXAMPLE, EXAMPLE};
    damaged[0].grid[2][4] = '#';
    damaged[1].grid[2][0] = '.';
    damaged[2].grid[0][0] = '?';
    assert_true(crates_is_sound(*state, &EXAMPLE));
    for (int i = 0; i < COUNT_OF(damaged); i++) {
        assert_false(crates_is_sound(*state, &damaged[i]));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_grade_is_the_fewest_pushes_and_never_trivial),
        ARENA_TEST(hints_solve_it_from_any_position_or_ask_for_a_reset),
        ARENA_TEST(a_crate_stops_at_a_wall_and_can_be_pushed_past_saving),
        ARENA_TEST(reaching_the_end_from_either_side_clears_the_crates),
        ARENA_TEST(a_damaged_puzzle_is_not_sound),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
