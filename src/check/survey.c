#include "check/survey.h"

#include <stdlib.h>

#include "rules/relationship_spec.h"

Survey survey_create(Arena *arena, const Database *database)
{
    return (Survey){.arena = arena,
                    .database = database,
                    .fingerprints = {.arena = arena},
                    .step_counts = {.arena = arena},
                    .appearances = ARENA_NEW(arena, int, database->items.count),
                    .last_seen = indices_create(arena, database->items.count)};
}

/* A sum, so that their order does not matter. */
static uint64_t items_hash(const Puzzle *puzzle, const InstanceId *instances, int count)
{
    uint64_t sum = 0;
    for (int i = 0; i < count; i++) {
        sum += hash_mix(0, (uint64_t)puzzle->instances.at[instances[i]].item);
    }
    return sum;
}

static uint64_t step_fingerprint(const Puzzle *puzzle, const Relationship *step)
{
    Participants parts = relationship_participants(step);
    uint64_t hash = hash_mix(step->type, items_hash(puzzle, parts.uses, parts.use_count));
    return hash_mix(hash, items_hash(puzzle, parts.yields, parts.yield_count));
}

uint64_t puzzle_fingerprint(const Puzzle *puzzle)
{
    uint64_t sum = 0;
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Relationship *step = &puzzle->relationships.at[i];
        sum += relationship_is_step(step) ? step_fingerprint(puzzle, step) : 0;
    }
    return sum;
}

static void count_steps(Survey *survey, Arena *scratch, const Puzzle *puzzle)
{
    IndexMap seen = {.arena = scratch};
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Relationship *step = &puzzle->relationships.at[i];
        const Connect *connect = relationship_as_connect(step);
        if (!relationship_is_step(step) ||
            (connect && puzzle_is_plain_lock(puzzle, connect->lock))) {
            continue;
        }
        uint64_t key = step_fingerprint(puzzle, step);
        if (index_map_get(&seen, key) == NONE) {
            int before = index_map_get(&survey->step_counts, key);
            int count = before == NONE ? 1 : before + 1;
            index_map_put(&seen, key, i);
            index_map_put(&survey->step_counts, key, count);
            survey->commonest_step =
                count > survey->commonest_step ? count : survey->commonest_step;
        }
    }
}

static void add_merits(Survey *survey, Merits merits)
{
    survey->with_reuse += merits.reuses > 0;
    survey->with_interlock += merits.needs.interlocks > 0;
    survey->with_leap += merits.needs.leaps > 0;
    survey->with_moot += merits.needs.moot > 0;
    survey->problems_first += merits.problems_first;
    survey->doors += merits.doors;
    survey->open += merits.open;
    survey->idle += merits.idle;
    survey->score += merits_score(merits);
}

void survey_add(Survey *survey, const Puzzle *puzzle)
{
    Arena *scratch = arena_child(survey->arena);
    add_merits(survey, puzzle_merits(scratch, puzzle));
    count_steps(survey, scratch, puzzle);
    arena_destroy(scratch);
    int steps = puzzle_step_count(puzzle);
    if (survey->puzzles == 0 || steps < survey->fewest_steps) {
        survey->fewest_steps = steps;
    }
    survey->most_steps = steps > survey->most_steps ? steps : survey->most_steps;
    survey->total_steps += steps;
    index_map_put(&survey->fingerprints, puzzle_fingerprint(puzzle), survey->puzzles);
    for (int i = 0; i < puzzle->instances.count; i++) {
        ItemId item = database_original(survey->database, puzzle->instances.at[i].item);
        survey->appearances[item] += survey->last_seen[item] != survey->puzzles;
        survey->last_seen[item] = survey->puzzles;
    }
    survey->puzzles++;
}

typedef struct {
    ItemId item;
    int appearances;
} ItemTally;

static int compare_rows(const void *left, const void *right)
{
    const ItemTally *a = left;
    const ItemTally *b = right;
    return a->appearances != b->appearances ? b->appearances - a->appearances : a->item - b->item;
}

/* To one decimal place, without the locale's say. */
static void write_ratio(Text *text, int width, int64_t dividend, int64_t divisor)
{
    int64_t tenths = divisor > 0 ? (10 * dividend + divisor / 2) / divisor : 0;
    text_addf(text, "%*lld.%d", width, (long long)(tenths / 10), (int)(tenths % 10));
}

static void write_appearances(Text *text, const Survey *survey)
{
    const Database *database = survey->database;
    ItemTally *rows = ARENA_NEW(survey->arena, ItemTally, database->items.count);
    int count = 0;
    for (ItemId item = 0; item < database->items.count; item++) {
        bool can_appear =
            !database_facts(database, item)->abstract || survey->appearances[item] > 0;
        if (can_appear && !database->items.at[item].built_in) {
            rows[count++] = (ItemTally){item, survey->appearances[item]};
        }
    }
    qsort(rows, (size_t)count, sizeof *rows, compare_rows);
    text_add(text, "  how often each item appears:\n");
    for (int i = 0; i < count; i++) {
        write_ratio(text, 7, INT64_C(100) * rows[i].appearances, survey->puzzles);
        text_add(text, "%  ");
        text_add_printable(text, database_name(database, rows[i].item));
        text_add(text, rows[i].appearances == 0 ? " (never)\n" : "\n");
    }
}

static void write_merits(Text *text, const Survey *survey)
{
    const struct {
        const char *label;
        int64_t dividend;
        int64_t divisor;
        const char *unit;
    } rows[] = {
        {"a tool or character is used twice", INT64_C(100) * survey->with_reuse, survey->puzzles,
         "% of puzzles"},
        {"needs interlock", INT64_C(100) * survey->with_interlock, survey->puzzles, "% of puzzles"},
        {"a thing is changed to meet a need", INT64_C(100) * survey->with_leap, survey->puzzles,
         "% of puzzles"},
        {"a stand-in spares a step", INT64_C(100) * survey->with_moot, survey->puzzles,
         "% of puzzles"},
        {"the problem comes first", 100 * survey->problems_first, survey->total_steps,
         "% of steps"},
        {"doors", 100 * survey->doors, survey->total_steps, "% of steps"},
        {"problems open at once", survey->open, survey->total_steps, ""},
        {"idle walking", survey->idle, survey->puzzles, " areas a puzzle"},
        {"the commonest step", INT64_C(100) * survey->commonest_step, survey->puzzles,
         "% of puzzles"},
    };
    for (int i = 0; i < COUNT_OF(rows); i++) {
        text_addf(text, "  %s: ", rows[i].label);
        write_ratio(text, 0, rows[i].dividend, rows[i].divisor);
        text_addf(text, "%s\n", rows[i].unit);
    }
    text_addf(text, "  mean score: %lld\n", (long long)(survey->score / survey->puzzles));
}

void survey_write(Text *text, const Survey *survey, int64_t nanoseconds)
{
    text_addf(text, "  different puzzles: %d of %d\n", survey->fingerprints.count, survey->puzzles);
    text_addf(text, "  length: %d to %d steps, mean ", survey->fewest_steps, survey->most_steps);
    write_ratio(text, 0, survey->total_steps, survey->puzzles);
    text_add(text, "\n  time a puzzle: ");
    write_ratio(text, 0, nanoseconds, INT64_C(1000) * survey->puzzles);
    text_add(text, " microseconds\n");
    write_merits(text, survey);
    write_appearances(text, survey);
}
