#include "check/check.h"

#include "generate/blocks/block.h"
#include "generate/goal.h"
#include "rules/solver.h"

enum {
    SEEDS_SAMPLED = 24,
    MOST_STEPS_TRIED = 200000, /* Times the size of the puzzle that each is tried in. */
};

static void check_door(const PuzzleMap *map, const Names *areas, const SourceBlock *door,
                       Diagnostics *diagnostics)
{
    const char *source = source_block_get(door, "source");
    const char *dest = source_block_get(door, "dest");
    const char *shortcut = source_block_get(door, "shortcut");
    if (!source || !dest || (shortcut && string_equal_folded(shortcut, "true"))) {
        return;
    }
    ZoneId behind = map->areas.at[names_find(areas, dest)].zone;
    if (string_equal(source, dest)) {
        diagnose_warning(diagnostics, (Location){map->source->file, door->line, door->name},
                         "door '%s' leads from '%s' to itself, so it is never built; set 'dest' "
                         "to the area behind it",
                         door->name, source);
    } else if (behind == map->areas.at[names_find(areas, source)].zone ||
               behind == map->areas.at[map->start].zone) {
        diagnose_warning(diagnostics, (Location){map->source->file, door->line, door->name},
                         "the player can skip door '%s', since '%s' is open already, so it is "
                         "never built; remove a passage, or make the door a shortcut",
                         door->name, dest);
    }
}

/* A designer who forgets one link loses the whole branch, and nothing else would say so. */
static void check_unused_blocks(Arena *scratch, const MapSource *source, Diagnostics *diagnostics)
{
    Names linked = names_create(scratch);
    names_add(&linked, source->output);
    for (int i = 0; i < source->decoys.count; i++) {
        names_add(&linked, source->decoys.at[i]);
    }
    for (int i = 0; i < source->blocks.count; i++) {
        const SourceBlock *block = &source->blocks.at[i];
        for (int j = 0; j < block->fields.count; j++) {
            names_add(&linked, block->fields.at[j].value);
        }
    }
    for (int i = 0; i < source->blocks.count; i++) {
        const SourceBlock *block = &source->blocks.at[i];
        if (!source_block_is(block, BLOCK_DOOR) && names_find(&linked, block->name) == NONE) {
            diagnose_warning(diagnostics, (Location){source->file, block->line, block->name},
                             "nothing uses block '%s', so it is in no puzzle; link it to another "
                             "block, or remove it",
                             block->name);
        }
    }
}

void check_areas(const PuzzleMap *map, Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(diagnostics->arena);
    Names areas = names_create(scratch);
    for (MapAreaId id = 0; id < map->areas.count; id++) {
        const MapArea *area = &map->areas.at[id];
        names_add(&areas, area->area.name);
        if (!map->zones.at[area->zone].reachable) {
            diagnose_warning(diagnostics,
                             (Location){map->source->file, area->line, area->area.name},
                             "area '%s' is unreachable from the start; join it by a passage or a "
                             "door, or remove it",
                             area->area.name);
        }
    }
    for (int i = 0; i < map->source->blocks.count; i++) {
        const SourceBlock *block = &map->source->blocks.at[i];
        if (source_block_is(block, BLOCK_DOOR)) {
            check_door(map, &areas, block, diagnostics);
        }
    }
    check_unused_blocks(scratch, map->source, diagnostics);
    arena_destroy(scratch);
}

static void check_block_names(const Database *database, const MapSource *source,
                              const SourceBlockList *blocks, Diagnostics *diagnostics)
{
    for (int i = 0; i < blocks->count; i++) {
        const SourceBlock *block = &blocks->at[i];
        const BlockSpec *spec = block_spec_find(block->type);
        const BlockRules *rules = spec ? BLOCK_RULE_TABLE.of_type[spec - BLOCK_SPECS] : NULL;
        if (rules && rules->check) {
            rules->check(database, &(Node){.name = block->name, .block = block, .lender = NONE},
                         (Location){source->file, block->line, block->name}, diagnostics);
        }
    }
}

void check_map_names(const Database *database, const MapSource *source, const char *goal,
                     Diagnostics *diagnostics)
{
    if (source->goal && !goal) {
        database_resolve(database, source->goal, "the goal",
                         (Location){source->file, source->output_line, NULL}, diagnostics);
    }
    check_block_names(database, source, &source->blocks, diagnostics);
    for (int i = 0; i < source->composites.count; i++) {
        check_block_names(database, source, &source->composites.at[i].blocks, diagnostics);
    }
}

bool step_can_be_skipped(Arena *scratch, const Puzzle *puzzle, int relationship)
{
    Arena *arena = arena_child(scratch);
    Puzzle without = *puzzle;
    without.relationships.at = NULL;
    without.relationships.count = without.relationships.capacity = 0;
    for (int i = 0; i < puzzle->relationships.count; i++) {
        if (i != relationship) {
            LIST_PUSH(arena, &without.relationships, puzzle->relationships.at[i]);
        }
    }
    const Rules *rules = rules_create(arena, &without);
    Solver *solver = solver_create(arena, rules, 0);
    Verdict verdict = solver_judge(solver, state_create(arena, rules), AUXILIARY_OFF);
    arena_destroy(arena);
    return verdict == VERDICT_WINNABLE;
}

static const char *advice_if_skippable(const PuzzleMap *map, NodeId node)
{
    return node == NONE ? NULL : BLOCK_RULE_TABLE.of_type[map->nodes.at[node].type]->if_skippable;
}

typedef struct {
    Arena *scratch;
    const PuzzleMap *map;
    Names reported;
    int effort;
    Diagnostics *diagnostics;
} SkipCheck;

static void check_steps(SkipCheck *check, const Puzzle *puzzle)
{
    for (int i = 0; i < puzzle->relationships.count && check->effort < MOST_STEPS_TRIED; i++) {
        const Relationship *step = &puzzle->relationships.at[i];
        const char *advice = advice_if_skippable(check->map, step->node);
        const char *block = advice ? check->map->nodes.at[step->node].name : NULL;
        if (!advice || names_find(&check->reported, block) != NONE) {
            continue;
        }
        check->effort += puzzle->relationships.count;
        if (step_can_be_skipped(check->scratch, puzzle, i)) {
            names_add(&check->reported, block);
            diagnose_warning(check->diagnostics, node_location(check->map, step->node),
                             "the player can skip the step of block '%s' with seed %s, since %s",
                             block, puzzle->seed, advice);
        }
    }
}

static bool could_skip(const PuzzleMap *map, GeneratorOptions options)
{
    for (NodeId node = 0; !options.strict && !map->source->strict && node < map->nodes.count;
         node++) {
        if (advice_if_skippable(map, node)) {
            return true;
        }
    }
    return false;
}

Outcome check_map(Arena *scratch, const Database *database, const PuzzleMap *map, const char *goal,
                  GeneratorOptions options, Diagnostics *diagnostics)
{
    check_areas(map, diagnostics);
    Location where = {map->source->file, map->source->output_line, NULL};
    ItemList goals =
        goal_candidates(scratch, database, goal ? goal : map->source->goal, where, diagnostics);
    Generator *generator = generator_create(scratch, database, map, options, diagnostics);
    if (!generator || goals.count == 0) {
        return OUTCOME_BAD_CONTENT;
    }
    SkipCheck check = {scratch, map, names_create(scratch), 0, diagnostics};
    int seeds = could_skip(map, options) ? SEEDS_SAMPLED : 1;
    Arena *arena = arena_child(scratch);
    for (int i = 0; i < goals.count * seeds; i++) {
        arena_reset(arena);
        const char *seed = string_format(arena, "%d", 1 + i / goals.count);
        Generation generation =
            generator_run(generator, arena, goals.at[i % goals.count], seed, diagnostics);
        if (!generation.puzzle) {
            return generation.outcome;
        }
        if (seeds > 1) {
            check_steps(&check, generation.puzzle);
        }
    }
    return OUTCOME_PUZZLE;
}
