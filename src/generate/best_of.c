#include "generate/best_of.h"

#include "generate/score.h"

enum {
    USUAL_BEST_OF = 16,
    POINTS_FOR_TAKING_PART = 160,
    BLOCKS_IN_ALL = 4096, /* That the candidates for one seed may have between them. */
    ITEMS_A_BLOCK = 4     /* Which cost about as much. */
};

bool contest_enter(Contest *contest, Arena *home, const Puzzle *puzzle, int handicap)
{
    int score = puzzle ? merits_score(puzzle_merits(home, puzzle)) - handicap : 0;
    if (!puzzle || (contest->winner && score <= contest->score)) {
        arena_destroy(home);
        return false;
    }
    arena_destroy(contest->winner);
    contest->winner = home;
    contest->score = score;
    return true;
}

/* No seed that `--count` reaches is spelt so, and neighbouring seeds share no candidate. */
const char *candidate_seed(Arena *arena, const char *seed, int index)
{
    return index == 0 ? seed : string_format(arena, "%s\n%d", seed, index);
}

int best_of_by_size(int most, int64_t blocks, const Database *database)
{
    int64_t count = BLOCKS_IN_ALL / (1 + blocks + database->items.count / ITEMS_A_BLOCK);
    return count > most ? most : (int)count + (count == 0);
}

static int usual_count(const Generator *generator, const Generation *first)
{
    const PuzzleMap *map = generator_map(generator);
    return map->source->plain || first->laboured
               ? 1
               : best_of_by_size(USUAL_BEST_OF, map->nodes.count, first->puzzle->database);
}

static const Puzzle *with_seed(Arena *arena, const Puzzle *puzzle, const char *seed)
{
    Puzzle *copy = arena_copy(arena, puzzle, 1, 1, sizeof *puzzle);
    copy->seed = arena_strdup(arena, seed);
    return copy;
}

/* For each item that is always present, and yet only stands by. */
static int handicap_of(const Puzzle *puzzle)
{
    int handicap = 0;
    for (InstanceId id = 0; puzzle && id < puzzle->instances.count; id++) {
        if (puzzle->instances.at[id].decoy && puzzle_facts(puzzle, id)->always_present) {
            handicap += POINTS_FOR_TAKING_PART;
        }
    }
    return handicap;
}

Generation best_of_run(Generator *generator, Arena *arena, ItemId goal, const char *seed, int count,
                       Diagnostics *diagnostics)
{
    Generation best = generator_run(generator, arena, goal, seed, diagnostics);
    bool asked = count > 0;
    count = asked || !best.puzzle ? count : usual_count(generator, &best);
    if (!best.puzzle || count == 1) {
        return best;
    }
    Contest contest = {.arena = arena};
    contest_enter(&contest, arena_child(arena), best.puzzle, handicap_of(best.puzzle));
    for (int i = 1; i < count; i++) {
        Arena *home = arena_child(arena);
        const char *drawn = candidate_seed(home, seed, i);
        Generation next = asked ? generator_run(generator, home, goal, drawn, NULL)
                                : generator_run_briefly(generator, home, goal, drawn);
        if (next.outcome == OUTCOME_CANCELLED) {
            return next;
        }
        if (contest_enter(&contest, home, next.puzzle, handicap_of(next.puzzle))) {
            best = next;
        }
    }
    best.puzzle = with_seed(arena, best.puzzle, seed);
    return best;
}
