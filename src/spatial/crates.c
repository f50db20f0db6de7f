#include "spatial/crates.h"

#include "spatial/bitboard.h"
#include "spatial/crates_search.h"

/* Most positions need only the first bound, which is quicker to set up. The second is many times
 * what the generator allows a puzzle from its start, so that a reset always helps. */
static const int SEARCH_BOUNDS[] = {512, 16384};

static uint64_t cells_with(const CratePuzzle *puzzle, char letter)
{
    uint64_t cells = 0;
    for (int y = 0; y < CRATES_SIZE; y++) {
        for (int x = 0; x < CRATES_SIZE; x++) {
            cells |= puzzle->grid[y][x] == letter ? yard_cell((Point){x, y}) : 0;
        }
    }
    return cells;
}

static Point find(const CratePuzzle *puzzle, char letter)
{
    int cell = word_first(cells_with(puzzle, letter));
    return (Point){cell % YARD_STRIDE, cell / YARD_STRIDE};
}

Point crates_start(const CratePuzzle *puzzle)
{
    return find(puzzle, 'S');
}

Point crates_end(const CratePuzzle *puzzle)
{
    return find(puzzle, 'E');
}

void crates_mirror(CratePuzzle *puzzle)
{
    const CratePuzzle before = *puzzle;
    for (int y = 0; y < CRATES_SIZE; y++) {
        for (int x = 0; x < CRATES_SIZE; x++) {
            puzzle->grid[y][x] = before.grid[y][CRATES_SIZE - 1 - x];
        }
    }
}

CrateState crates_reset(const CratePuzzle *puzzle)
{
    return (CrateState){.crates = cells_with(puzzle, 'o')};
}

CrateCell crates_cell(const CratePuzzle *puzzle, const CrateState *state, Point point)
{
    uint64_t cell = yard_cell(point);
    if (cell == 0 || puzzle->grid[point.y][point.x] == '#') {
        return CRATES_WALL;
    }
    return (state->crates & cell) != 0 ? CRATES_CRATE : CRATES_FLOOR;
}

CrateStep crates_step(const CratePuzzle *puzzle, CrateState *state, Point from, Direction direction)
{
    Point to = point_step(from, direction);
    Point beyond = point_step(to, direction);
    CrateCell ahead = crates_cell(puzzle, state, to);
    if (ahead == CRATES_WALL ||
        (ahead == CRATES_CRATE && crates_cell(puzzle, state, beyond) != CRATES_FLOOR)) {
        return CRATES_BLOCKED;
    }
    if (ahead == CRATES_CRATE) {
        state->crates ^= yard_cell(to) | yard_cell(beyond);
        state->pushes++;
    }
    if (!state->solved && puzzle->grid[to.y][to.x] == 'E') {
        state->solved = true;
        state->crates = 0;
        return CRATES_SOLVED;
    }
    return ahead == CRATES_CRATE ? CRATES_PUSHED : CRATES_WALKED;
}

static CrateSolution solve(Arena *scratch, const CratePuzzle *puzzle, uint64_t crates, Point witch)
{
    Yard yard = {.end = cells_with(puzzle, 'E')};
    yard.floor =
        yard.end | cells_with(puzzle, 'S') | cells_with(puzzle, '.') | cells_with(puzzle, 'o');
    uint64_t from = yard_cell(witch) != 0 ? yard_cell(witch) : cells_with(puzzle, 'S');
    if ((from & yard.floor & ~crates) == 0) {
        return (CrateSolution){.pushes = NONE};
    }
    Arena *arena = arena_child(scratch);
    CrateSolution solution = {.pushes = NONE};
    for (int i = 0; i < COUNT_OF(SEARCH_BOUNDS) && solution.pushes == NONE; i++) {
        solution =
            crate_search_run(crate_search_create(arena, SEARCH_BOUNDS[i]), yard, crates, from);
    }
    arena_destroy(arena);
    return solution;
}

CrateHint crates_hint(Arena *scratch, const CratePuzzle *puzzle, const CrateState *state,
                      Point witch, CratePush *push)
{
    CrateSolution solution = solve(scratch, puzzle, state->crates, witch);
    *push = solution.first;
    if (solution.pushes == NONE) {
        return CRATES_HINT_RESET;
    }
    return solution.pushes == 0 ? CRATES_HINT_WALK : CRATES_HINT_PUSH;
}

bool crates_is_sound(Arena *scratch, const CratePuzzle *puzzle)
{
    uint64_t plain = cells_with(puzzle, '.') | cells_with(puzzle, '#') | cells_with(puzzle, 'o');
    if (word_count(plain) != CRATES_SIZE * CRATES_SIZE - 2 || cells_with(puzzle, 'S') == 0 ||
        cells_with(puzzle, 'E') == 0) {
        return false;
    }
    Point start = crates_start(puzzle);
    return abs(start.x - crates_end(puzzle).x) == CRATES_SIZE - 1 &&
           solve(scratch, puzzle, cells_with(puzzle, 'o'), start).pushes != NONE;
}
