/* Lays a solution in solid rock, and then softens every cell that it can without letting a second
 * solution in. Each rock that borders the earth is therefore needed, and the rest is false paths.
 */
#include "spatial/dig_search.h"

enum {
    MOST_ATTEMPTS = 2000,
    LEAST_FALSE_PATHS = 2,
};

typedef struct {
    DigPuzzle puzzle;
    Hand hand;
    Bits inside; /* The board without its start and end. */
    Bits start;
    Bits end;
    Bits earth;
} DigDraft;

static int pick_cell(Random *random, Bits cells)
{
    for (int skip = random_below(random, bits_count(cells)); skip > 0; skip--) {
        bits_pop(&cells);
    }
    return bits_pop(&cells);
}

/* The largest board takes up the top row of a room, where no hall can meet it. */
static int pick_row(Random *random, int size)
{
    int margin = size == DIG_MOST_SIZE;
    return random_between(random, margin, size - 1 - margin);
}

static DigDraft draft_begin(Random *random, int size)
{
    DigDraft draft = {.puzzle = {.size = size, .piece_count = size / 2}};
    Tetromino shapes[TETROMINO_COUNT];
    for (int i = 0; i < TETROMINO_COUNT; i++) {
        shapes[i] = (Tetromino)i;
    }
    random_shuffle(random, shapes, TETROMINO_COUNT, sizeof shapes[0]);
    for (int i = 0; i < draft.puzzle.piece_count; i++) {
        draft.puzzle.pieces[i] = shapes[i];
    }
    draft.hand = hand_create(shapes, draft.puzzle.piece_count);
    draft.start = bits_single(bits_index((Point){0, pick_row(random, size)}));
    draft.end = bits_single(bits_index((Point){size - 1, pick_row(random, size)}));
    for (int y = 0; y < size; y++) {
        draft.inside =
            bits_or(bits_forward(draft.inside, BITS_STRIDE), (Bits){(1U << size) - 1, 0});
    }
    draft.inside = bits_without(draft.inside, bits_or(draft.start, draft.end));
    return draft;
}

/* Picks evenly among all the ways to carry the chain on. NULL if there is none. */
static const PiecePose *pick_placement(Random *random, const Hand *hand, const Chain *chain,
                                       const Distances *distances, int *corner)
{
    const PiecePose *picked = NULL;
    int seen = 0;
    for (int i = 0; i < hand->pose_count; i++) {
        Bits corners = chain_options(hand, chain, &hand->poses[i], distances);
        int count = bits_count(corners);
        seen += count;
        if (count > 0 && random_below(random, seen) < count) {
            picked = &hand->poses[i];
            *corner = pick_cell(random, corners);
        }
    }
    return picked;
}

static bool has_one_solution(const DigDraft *draft, Bits earth)
{
    return dig_search(&draft->hand, earth, draft->start, draft->end).wins == 1;
}

static bool lay_solution(Random *random, DigDraft *draft)
{
    Distances distances = distances_to(draft->inside, draft->end);
    Chain chain = chain_begin(&draft->hand, draft->inside, draft->start);
    for (int i = 0; i < draft->puzzle.piece_count; i++) {
        int corner = 0;
        const PiecePose *pose = pick_placement(random, &draft->hand, &chain, &distances, &corner);
        if (pose == NULL || bits_meet(draft->earth, distances.within[1])) {
            return false;
        }
        Bits cover = pose_cover(pose, corner);
        draft->puzzle.solution[i] =
            (DigMove){pose->piece, pose->turns, bits_point(corner + pose->offsets[0])};
        draft->earth = bits_or(draft->earth, cover);
        chain = chain_extend(&draft->hand, &chain, pose->piece, cover);
    }
    return has_one_solution(draft, draft->earth);
}

/* Works outwards, so that all the earth is in one piece with the start and the end. A cell that
 * lets a second solution in will always do so, and is tried only once. */
static void soften(Random *random, DigDraft *draft)
{
    Bits untried = bits_without(draft->inside, draft->earth);
    Bits ends = bits_or(draft->start, draft->end);
    for (;;) {
        Bits border = bits_and(bits_spread(bits_or(draft->earth, ends)), untried);
        if (!bits_any(border)) {
            return;
        }
        Bits cell = bits_single(pick_cell(random, border));
        untried = bits_without(untried, cell);
        if (has_one_solution(draft, bits_or(draft->earth, cell))) {
            draft->earth = bits_or(draft->earth, cell);
        }
    }
}

/* A player may begin at either end, so both count. The solution's own positions do not. */
static int count_false_paths(const DigDraft *draft)
{
    Tally forwards = dig_search(&draft->hand, draft->earth, draft->start, draft->end);
    Tally backwards = dig_search(&draft->hand, draft->earth, draft->end, draft->start);
    return forwards.positions + backwards.positions - 2 * draft->puzzle.piece_count;
}

static void draw_grid(DigDraft *draft)
{
    for (int y = 0; y < draft->puzzle.size; y++) {
        for (int x = 0; x < draft->puzzle.size; x++) {
            Bits cell = bits_single(bits_index((Point){x, y}));
            draft->puzzle.grid[y][x] = (char)(bits_meet(cell, draft->start)   ? 'S'
                                              : bits_meet(cell, draft->end)   ? 'E'
                                              : bits_meet(cell, draft->earth) ? '.'
                                                                              : '#');
        }
    }
}

DigPuzzle dig_generate(Random *random, int size)
{
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
        DigDraft draft = draft_begin(random, size);
        if (!lay_solution(random, &draft)) {
            continue;
        }
        soften(random, &draft);
        bool half_is_spare =
            bits_count(draft.earth) >= 2 * TETROMINO_CELLS * draft.hand.piece_count;
        draft.puzzle.false_paths = count_false_paths(&draft);
        if (half_is_spare && draft.puzzle.false_paths >= LEAST_FALSE_PATHS) {
            draw_grid(&draft);
            return draft.puzzle;
        }
    }
    /* Such bad luck has never been seen. A test shows that this stream succeeds. */
    return dig_generate(&(Random){0}, size);
}

DigPuzzle dig_from_seed(const char *seed, int size)
{
    Random random = random_from_seed(seed, STREAM_SPATIAL);
    return dig_generate(&random, size);
}
