#include "check/survey.h"

#include <stdlib.h>

#include "rules/relationship_spec.h"

Survey survey_create(Arena *arena, const Database *database)
{
    return (Survey){.arena = arena,
                    .database = database,
                    .fingerprints = {.arena = arena},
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

uint64_t puzzle_fingerprint(const Puzzle *puzzle)
{
    uint64_t sum = 0;
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Relationship *step = &puzzle->relationships.at[i];
        if (relationship_is_step(step)) {
            Participants parts = relationship_participants(step);
            uint64_t hash = hash_mix(step->type, items_hash(puzzle, parts.uses, parts.use_count));
            sum += hash_mix(hash, items_hash(puzzle, parts.yields, parts.yield_count));
        }
    }
    return sum;
}

void survey_add(Survey *survey, const Puzzle *puzzle)
{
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
    int64_t tenths = (10 * dividend + divisor / 2) / divisor;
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

void survey_write(Text *text, const Survey *survey, int64_t nanoseconds)
{
    text_addf(text, "  different puzzles: %d of %d\n", survey->fingerprints.count, survey->puzzles);
    text_addf(text, "  length: %d to %d steps, mean ", survey->fewest_steps, survey->most_steps);
    write_ratio(text, 0, survey->total_steps, survey->puzzles);
    text_add(text, "\n  time a puzzle: ");
    write_ratio(text, 0, nanoseconds, INT64_C(1000) * survey->puzzles);
    text_add(text, " microseconds\n");
    write_appearances(text, survey);
}
