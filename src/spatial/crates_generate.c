/* Starts from a bare yard and changes a cell or two at a time, keeping each change after which the
 * puzzle is still solvable and no easier. */
#include "spatial/bitboard.h"
#include "spatial/crates.h"
#include "spatial/crates_search.h"

enum {
    MOST_ATTEMPTS = 100,
    MOST_CHANGES = 600,
    MOST_POSITIONS = 512, /* A puzzle that needs a wider search is a muddle, and is passed over. */
    MOST_WANTED_PUSHES = 9,
    MOST_CRATES = 9,
    LEAST_FLOOR = 30,
};

static const uint64_t WHOLE_BOARD = 0x007F7F7F7F7F7F7FU;

typedef struct {
    Yard yard;
    uint64_t start;
    uint64_t crates;
    int pushes;
} CrateDraft;

static uint64_t pick_cell(Random *random, int x)
{
    return yard_cell((Point){x, random_below(random, CRATES_SIZE)});
}

/* Makes some cell wall, floor or a crate. */
static void change_cell(Random *random, CrateDraft *draft)
{
    int x = random_below(random, CRATES_SIZE);
    uint64_t cell = pick_cell(random, x) & ~(draft->start | draft->yard.end);
    CrateCell becomes = (CrateCell)random_below(random, CRATES_CRATE + 1);
    draft->yard.floor =
        becomes == CRATES_WALL ? draft->yard.floor & ~cell : draft->yard.floor | cell;
    draft->crates = becomes == CRATES_CRATE ? draft->crates | cell : draft->crates & ~cell;
}

static void try_change(Random *random, CrateSearch *search, CrateDraft *draft)
{
    CrateDraft changed = *draft;
    change_cell(random, &changed);
    change_cell(random, &changed);
    changed.yard.floor = yard_flood(changed.yard.floor, changed.start);
    changed.crates &= changed.yard.floor;
    if (word_count(changed.crates) > MOST_CRATES || word_count(changed.yard.floor) < LEAST_FLOOR) {
        return;
    }
    changed.pushes = crate_search_run(search, changed.yard, changed.crates, changed.start).pushes;
    if (changed.pushes >= draft->pushes) {
        *draft = changed;
    }
}

static CratePuzzle draw_puzzle(const CrateDraft *draft)
{
    CratePuzzle puzzle = {.fewest_pushes = draft->pushes};
    for (int y = 0; y < CRATES_SIZE; y++) {
        for (int x = 0; x < CRATES_SIZE; x++) {
            uint64_t cell = yard_cell((Point){x, y});
            puzzle.grid[y][x] = (char)(cell == draft->start              ? 'S'
                                       : cell == draft->yard.end         ? 'E'
                                       : (cell & draft->crates) != 0     ? 'o'
                                       : (cell & draft->yard.floor) != 0 ? '.'
                                                                         : '#');
        }
    }
    return puzzle;
}

static CrateDraft grow_draft(Random *random, CrateSearch *search)
{
    int wanted = random_between(random, CRATES_LEAST_PUSHES, MOST_WANTED_PUSHES);
    CrateDraft draft = {.yard.floor = WHOLE_BOARD, .start = pick_cell(random, 0)};
    draft.yard.end = pick_cell(random, CRATES_SIZE - 1);
    for (int i = 0; i < MOST_CHANGES && draft.pushes < wanted; i++) {
        try_change(random, search, &draft);
    }
    return draft;
}

CratePuzzle crates_generate(Arena *scratch, Random *random)
{
    Arena *arena = arena_child(scratch);
    CrateSearch *search = crate_search_create(arena, MOST_POSITIONS);
    CrateDraft draft = {0};
    for (int i = 0; i < MOST_ATTEMPTS && draft.pushes < CRATES_LEAST_PUSHES; i++) {
        draft = grow_draft(random, search);
    }
    arena_destroy(arena);
    /* Such bad luck has never been seen. A test shows that this stream succeeds. */
    return draft.pushes < CRATES_LEAST_PUSHES ? crates_generate(scratch, &(Random){0})
                                              : draw_puzzle(&draft);
}
