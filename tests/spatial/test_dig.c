#include "support/test.h"

#include <string.h>

#include "exhaustive.h"
#include "spatial/course.h"

enum {
    SOAK_SCALE = 200
};

static const DigPuzzle EXAMPLE = {
    .size = 5,
    .grid = {".#...", "S#...", "....#", ".....", "#..#E"},
    .piece_count = 2,
    .pieces = {TETROMINO_Z, TETROMINO_J},
    .solution = {{1, 0, {1, 3}}, {0, 0, {3, 3}}},
};

static DigPuzzle from_number(Arena *arena, int seed, int size)
{
    return dig_from_seed(string_format(arena, "%d", seed), size);
}

static DigCount search(const DigPuzzle *puzzle)
{
    Picture picture = {.size = puzzle->size};
    memcpy(picture.rows, puzzle->grid, sizeof picture.rows);
    char letters[DIG_MOST_PIECES + 1] = {0};
    for (int i = 0; i < puzzle->piece_count; i++) {
        letters[i] = TETROMINO_LETTERS[puzzle->pieces[i]];
    }
    return exhaustive_dig(picture, letters);
}

static void confirm(const DigPuzzle *puzzle)
{
    DigCount count = search(puzzle);
    assert_int_equal(count.winning_sets, 1);
    assert_int_equal(count.fewest_pieces, puzzle->piece_count);
    for (int i = 0; i < puzzle->piece_count; i++) {
        DigMove move = puzzle->solution[i];
        Tetromino shape = puzzle->pieces[move.piece];
        Point cells[TETROMINO_CELLS];
        tetromino_cells(shape, move.turns, move.at, cells);
        for (int j = 0; j < TETROMINO_CELLS; j++) {
            assert_int_equal(count.dug.rows[cells[j].y][cells[j].x],
                             ascii_lower(TETROMINO_LETTERS[shape]));
        }
    }
}

static void an_exhaustive_search_finds_only_the_one_solution(void **state)
{
    static const int seeds[DIG_MOST_SIZE + 1] = {[5] = 300, [7] = 40, [9] = 5};
    int scale = getenv("SOAK") != NULL ? SOAK_SCALE : 1;
    for (int size = 5; size <= DIG_MOST_SIZE; size += 2) {
        for (int seed = 1; seed <= scale * seeds[size]; seed++) {
            DigPuzzle puzzle = from_number(*state, seed, size);
            confirm(&puzzle);
        }
    }
}

static void every_rock_beside_the_earth_keeps_another_solution_out(void **state)
{
    for (int seed = 1; seed <= 20; seed++) {
        DigPuzzle puzzle = from_number(*state, seed, 5);
        for (int i = 0; i < 25; i++) {
            Point point = {i % 5, i / 5};
            bool beside_earth = false;
            for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
                beside_earth |=
                    dig_cell(&puzzle, &(DigState){0}, point_step(point, side)) != DIG_ROCK;
            }
            if (puzzle.grid[point.y][point.x] == '#' && beside_earth) {
                DigPuzzle softer = puzzle;
                softer.grid[point.y][point.x] = '.';
                assert_true(search(&softer).winning_sets > 1);
            }
        }
    }
}

static void half_of_the_earth_or_more_lies_off_the_solution(void **state)
{
    for (int seed = 0; seed < 900; seed++) {
        int size = 5 + 2 * (seed % 3);
        DigPuzzle puzzle = from_number(*state, seed, size);
        int earth = 0;
        for (int i = 0; i < size * size; i++) {
            earth += puzzle.grid[i / size][i % size] == '.';
        }
        assert_true(dig_is_sound(&puzzle));
        assert_int_equal(puzzle.piece_count, size / 2);
        assert_true(earth >= 2 * TETROMINO_CELLS * puzzle.piece_count);
        assert_true(puzzle.false_paths >= 2);
    }
}

static void the_stream_of_last_resort_gives_a_puzzle(void **state)
{
    (void)state;
    for (int size = 5; size <= DIG_MOST_SIZE; size += 2) {
        DigPuzzle puzzle = dig_generate(&(Random){0}, size);
        assert_true(dig_is_sound(&puzzle));
    }
}

static void a_move_that_does_not_fit_says_why_and_changes_nothing(void **state)
{
    (void)state;
    DigState dug = {0};
    assert_int_equal(dig_place(&EXAMPLE, &dug, (DigMove){2, 0, {1, 2}}), DIG_NO_SUCH_PIECE);
    assert_int_equal(dig_place(&EXAMPLE, &dug, (DigMove){0, 0, {0, 2}}), DIG_OFF_THE_BOARD);
    assert_int_equal(dig_place(&EXAMPLE, &dug, (DigMove){0, 0, {INT32_MAX, 2}}), DIG_OFF_THE_BOARD);
    assert_int_equal(dig_place(&EXAMPLE, &dug, (DigMove){0, 0, {2, 2}}), DIG_NOT_EARTH);
    assert_int_equal(dig_place(&EXAMPLE, &dug, (DigMove){0, 0, {3, 1}}), DIG_NOT_TOUCHING);
    assert_int_equal(dug.move_count, 0);
}

static void digging_may_start_at_the_end_and_be_taken_back(void **state)
{
    (void)state;
    DigState dug = {0};
    DigMove by_the_end = {0, 0, {3, 3}};
    assert_int_equal(dig_place(&EXAMPLE, &dug, by_the_end), DIG_FITS);
    assert_int_equal(dig_place(&EXAMPLE, &dug, by_the_end), DIG_NO_SUCH_PIECE);
    assert_int_equal(dig_cell(&EXAMPLE, &dug, (Point){2, 2}), DIG_OPEN);
    assert_false(dig_solved(&EXAMPLE, &dug));
    assert_true(dig_take_back(&dug));
    assert_int_equal(dig_cell(&EXAMPLE, &dug, (Point){2, 2}), DIG_EARTH);
    assert_false(dig_take_back(&dug));
}

static void hints_accept_a_right_piece_however_it_was_turned(void **state)
{
    (void)state;
    DigState dug = {0};
    DigMove next;
    assert_int_equal(dig_place(&EXAMPLE, &dug, (DigMove){0, 2, {3, 2}}), DIG_FITS);
    assert_true(dig_hint(&EXAMPLE, &dug, &next));
    assert_int_equal(next.piece, 1);

    dug = (DigState){0};
    assert_int_equal(dig_place(&EXAMPLE, &dug, (DigMove){0, 0, {1, 3}}), DIG_FITS);
    assert_false(dig_hint(&EXAMPLE, &dug, &next));
}

static void the_course_rises_and_hints_solve_every_level(void **state)
{
    (void)state;
    DigPuzzle before = {0};
    for (int level = 0; level < COURSE_LEVELS; level++) {
        DigPuzzle puzzle = course_puzzle(level);
        assert_true(puzzle.size >= before.size && puzzle.false_paths > before.false_paths);
        DigState dug = {0};
        for (DigMove move; dig_hint(&puzzle, &dug, &move);) {
            assert_int_equal(dig_place(&puzzle, &dug, move), DIG_FITS);
        }
        assert_true(dig_solved(&puzzle, &dug));
        before = puzzle;
    }
}

/* Progress through the course is stored by level, so a seed must keep its meaning. */
static void a_seed_always_gives_the_same_puzzle(void **state)
{
    (void)state;
    DigPuzzle puzzle = dig_from_seed("0", 5);
    assert_memory_equal(puzzle.grid, EXAMPLE.grid, sizeof puzzle.grid);
    confirm(&EXAMPLE);
}

static void a_damaged_puzzle_is_not_sound(void **state)
{
    DigPuzzle damaged[5];
    for (int i = 0; i < COUNT_OF(damaged); i++) {
        damaged[i] = from_number(*state, 1, 7);
    }
    damaged[0].size = 11;
    damaged[1].pieces[0] = TETROMINO_COUNT;
    damaged[2].solution[1].piece = NONE;
    damaged[3].grid[dig_end(&damaged[3]).y][6] = '.';
    damaged[4].piece_count--;
    for (int i = 0; i < COUNT_OF(damaged); i++) {
        assert_false(dig_is_sound(&damaged[i]));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(an_exhaustive_search_finds_only_the_one_solution),
        ARENA_TEST(every_rock_beside_the_earth_keeps_another_solution_out),
        ARENA_TEST(half_of_the_earth_or_more_lies_off_the_solution),
        ARENA_TEST(the_stream_of_last_resort_gives_a_puzzle),
        ARENA_TEST(a_move_that_does_not_fit_says_why_and_changes_nothing),
        ARENA_TEST(digging_may_start_at_the_end_and_be_taken_back),
        ARENA_TEST(hints_accept_a_right_piece_however_it_was_turned),
        ARENA_TEST(the_course_rises_and_hints_solve_every_level),
        ARENA_TEST(a_seed_always_gives_the_same_puzzle),
        ARENA_TEST(a_damaged_puzzle_is_not_sound),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
