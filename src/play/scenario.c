#include "play/scenario.h"

#include "base/random.h"
#include "content/database_file.h"
#include "content/map_file.h"
#include "generate/goal.h"
#include "generate/invent_trades.h"
#include "model/database_slips.h"

typedef struct {
    const MapSource *source;
    Generator *generator;
    ItemList goals;
    bool reported; /* As one that nothing fits. */
} ReadyMap;

struct Scenario {
    Arena *arena;
    RunOptions options;
    GeneratorOptions generator_options;
    Database *database;
    const Database *written;
    LIST(ReadyMap) maps; /* With none, a map is grown for each seed. */
    ItemList goals;      /* For maps that name none. Found when first needed. */
};

static ItemList common_goals(Scenario *scenario, Diagnostics *diagnostics)
{
    if (scenario->goals.count == 0) {
        Location where = {.file = scenario->database->file};
        scenario->goals = goal_candidates(scenario->arena, scenario->database,
                                          scenario->options.goal, where, diagnostics);
    }
    return scenario->goals;
}

static bool add_map(Scenario *scenario, const MapSource *source, Diagnostics *diagnostics)
{
    Arena *arena = scenario->arena;
    const PuzzleMap *map = source ? puzzle_map_compile(arena, source, diagnostics) : NULL;
    if (!map) {
        return false;
    }
    ReadyMap ready = {.source = source};
    if (source->goal && !scenario->options.goal) {
        Location where = {source->file, source->output_line, NULL};
        ready.goals = goal_candidates(arena, scenario->database, source->goal, where, diagnostics);
    } else {
        ready.goals = common_goals(scenario, diagnostics);
    }
    ready.generator =
        generator_create(arena, scenario->database, map, scenario->generator_options, diagnostics);
    if (!ready.generator || ready.goals.count == 0) {
        return false;
    }
    LIST_PUSH(arena, &scenario->maps, ready);
    return true;
}

static Scenario *scenario_create(Arena *arena, Database *database, bool grows_maps,
                                 const RunOptions *options, Progress progress,
                                 Diagnostics *diagnostics)
{
    if (grows_maps) {
        database_add_extension(database, extend_with_invented_trades, NULL);
    }
    if (!database_run_extensions(database, diagnostics)) {
        return NULL;
    }
    /* A map explains what does not fit it, but a grown one would quietly do without. */
    if (grows_maps) {
        database_report_slips(arena, database, diagnostics);
    }
    Scenario *scenario = ARENA_NEW(arena, Scenario, 1);
    scenario->arena = arena;
    scenario->options = *options;
    scenario->generator_options = (GeneratorOptions){
        .strict = options->strict, .budget = options->budget, .progress = progress};
    scenario->database = database;
    /* A wrong goal is an error of the whole run, and must not pass for a map's. */
    bool needs_goal = grows_maps || options->goal || properties_find(&database->about, "goal");
    return needs_goal && common_goals(scenario, diagnostics).count == 0 ? NULL : scenario;
}

Scenario *scenario_from_content(Arena *arena, const Database *written, const MapSource *const *maps,
                                int map_count, const RunOptions *options, Progress progress,
                                Diagnostics *diagnostics)
{
    Scenario *scenario = scenario_create(arena, database_copy(arena, written), map_count == 0,
                                         options, progress, diagnostics);
    for (int i = 0; scenario && i < map_count; i++) {
        if (!add_map(scenario, maps[i], diagnostics)) {
            return NULL;
        }
    }
    return scenario;
}

static void skip_map(const char *path, const Diagnostics *faults, Diagnostics *diagnostics)
{
    diagnostics_append(diagnostics, faults, true);
    diagnose_note(diagnostics, (Location){.file = path}, "this map is skipped");
}

/* One broken map among a database's own must not spoil the others. */
static bool add_own_maps(Scenario *scenario, StringList paths, Diagnostics *diagnostics)
{
    for (int i = 0; i < paths.count; i++) {
        Diagnostics faults = {.arena = scenario->arena};
        if (add_map(scenario, map_read_file(scenario->arena, paths.at[i], &faults), &faults)) {
            diagnostics_append(diagnostics, &faults, false);
        } else {
            skip_map(paths.at[i], &faults, diagnostics);
        }
    }
    return scenario->maps.count > 0 || common_goals(scenario, diagnostics).count > 0;
}

Scenario *scenario_open(Arena *arena, const Library *library, const RunOptions *options,
                        Progress progress, Diagnostics *diagnostics)
{
    const char *path = library_find_database(arena, library, options->database, diagnostics);
    Database *database = path ? database_read_file(arena, path, diagnostics) : NULL;
    if (!database) {
        return NULL;
    }
    bool names_a_map = options->map && !string_equal(options->map, AUTO_MAP);
    StringList own = {0};
    if (!options->map) {
        own = library_list_maps(arena, library, path);
    }
    Scenario *scenario = scenario_create(arena, database, !names_a_map && own.count == 0, options,
                                         progress, diagnostics);
    if (scenario && names_a_map) {
        const char *map = library_find_map(arena, library, path, options->map, diagnostics);
        const MapSource *source = map ? map_read_file(arena, map, diagnostics) : NULL;
        return add_map(scenario, source, diagnostics) ? scenario : NULL;
    }
    return scenario && add_own_maps(scenario, own, diagnostics) ? scenario : NULL;
}

static Episode run_map(const ReadyMap *map, Arena *arena, const char *seed,
                       Diagnostics *diagnostics)
{
    Generation generation =
        generator_run(map->generator, arena, goal_for_seed(&map->goals, seed), seed, diagnostics);
    return (Episode){generation.outcome, generation.puzzle, map->source, generation.solver,
                     generation.outgrown};
}

/* Where nothing fits the map that the seed picks, the next one serves. */
static Episode run_any_map(Scenario *scenario, Arena *arena, const char *seed, int first,
                           Diagnostics *diagnostics)
{
    int count = scenario->maps.count;
    for (int tried = 0; count > 1 && tried < count; tried++) {
        ReadyMap *map = &scenario->maps.at[(first + tried) % count];
        Diagnostics faults = {.arena = arena};
        Episode episode = run_map(map, arena, seed, map->reported ? NULL : &faults);
        if (episode.outcome == OUTCOME_PUZZLE || episode.outcome == OUTCOME_CANCELLED) {
            return episode;
        }
        if (episode.outcome == OUTCOME_UNDECIDED) {
            first += tried;
            break;
        }
        if (!map->reported) {
            skip_map(map->source->file, &faults, diagnostics);
        }
        map->reported = true;
    }
    return run_map(&scenario->maps.at[first % count], arena, seed, diagnostics);
}

static Episode grow_map(const Scenario *scenario, Arena *arena, const char *seed,
                        Diagnostics *diagnostics)
{
    const Database *database = scenario->database;
    ItemId goal = goal_for_seed(&scenario->goals, seed);
    AutoMap grown = auto_map_grow(arena, database, goal, seed, scenario->options.auto_map);
    Outcome outcome =
        grown.puzzle ? OUTCOME_PUZZLE : auto_map_explain(arena, database, goal, diagnostics);
    return (Episode){outcome, grown.puzzle, grown.source, NULL, grown.outgrown};
}

Episode scenario_generate(Scenario *scenario, Arena *arena, const char *seed,
                          Diagnostics *diagnostics)
{
    if (scenario->maps.count == 0) {
        return grow_map(scenario, arena, seed, diagnostics);
    }
    Random random = random_from_seed(seed, STREAM_SCENARIO);
    int first = random_below(&random, scenario->maps.count);
    return run_any_map(scenario, arena, seed, first, diagnostics);
}

const Database *scenario_database(const Scenario *scenario)
{
    return scenario->database;
}

const Database *scenario_written_database(Scenario *scenario)
{
    if (!scenario->written) {
        scenario->written = database_copy(scenario->arena, scenario->database);
    }
    return scenario->written;
}

const MapSource *scenario_map(const Scenario *scenario, int index)
{
    return index < scenario->maps.count ? scenario->maps.at[index].source : NULL;
}

ItemList scenario_endings(const Scenario *scenario)
{
    bool picked = scenario->goals.count > 1;
    return picked ? scenario->goals : (ItemList){0};
}
