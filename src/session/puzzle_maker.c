#include "session/puzzle_maker.h"

#include "base/random.h"
#include "content/database_file.h"
#include "content/map_file.h"
#include "generate/best_of.h"
#include "generate/goal.h"
#include "generate/invent_trades.h"
#include "model/database_mistakes.h"
#include "rules/relationship_spec.h"

typedef struct {
    const MapSource *source;
    Generator *generator;
    ItemList goals;
    bool reported; /* As one that nothing fits. */
} ReadyMap;

struct PuzzleMaker {
    Arena *arena;
    RunOptions options;
    GeneratorOptions generator_options;
    Database *database;
    const Database *written;
    LIST(ReadyMap) maps; /* With none, a map is grown for each seed. */
    ItemList goals;      /* For maps that name none. Found when first needed. */
    bool said_short;
};

static ItemList common_goals(PuzzleMaker *puzzles, Diagnostics *diagnostics)
{
    if (puzzles->goals.count == 0) {
        Location where = {.file = puzzles->database->file};
        puzzles->goals = goal_candidates(puzzles->arena, puzzles->database, puzzles->options.goal,
                                         where, diagnostics);
    }
    return puzzles->goals;
}

static bool add_map(PuzzleMaker *puzzles, const MapSource *source, Diagnostics *diagnostics)
{
    Arena *arena = puzzles->arena;
    const PuzzleMap *map = source ? puzzle_map_compile(arena, source, diagnostics) : NULL;
    if (!map) {
        return false;
    }
    ReadyMap ready = {.source = source};
    if (source->goal && !puzzles->options.goal) {
        Location where = {source->file, source->output_line, NULL};
        ready.goals = goal_candidates(arena, puzzles->database, source->goal, where, diagnostics);
    } else {
        ready.goals = common_goals(puzzles, diagnostics);
    }
    ready.generator =
        generator_create(arena, puzzles->database, map, puzzles->generator_options, diagnostics);
    if (!ready.generator || ready.goals.count == 0) {
        return false;
    }
    LIST_PUSH(arena, &puzzles->maps, ready);
    return true;
}

static PuzzleMaker *puzzle_maker_create(Arena *arena, Database *database, bool grows_maps,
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
        database_report_mistakes(arena, database, diagnostics);
    }
    PuzzleMaker *puzzles = ARENA_NEW(arena, PuzzleMaker, 1);
    puzzles->arena = arena;
    puzzles->options = *options;
    puzzles->generator_options = (GeneratorOptions){
        .strict = options->strict, .budget = options->budget, .progress = progress};
    puzzles->database = database;
    /* A wrong goal is an error of the whole run, and must not pass for a map's. */
    bool needs_goal = grows_maps || options->goal || properties_find(&database->about, "goal");
    return needs_goal && common_goals(puzzles, diagnostics).count == 0 ? NULL : puzzles;
}

PuzzleMaker *puzzle_maker_from_content(Arena *arena, const Database *written,
                                       const MapSource *const *maps, int map_count,
                                       const RunOptions *options, Progress progress,
                                       Diagnostics *diagnostics)
{
    PuzzleMaker *puzzles = puzzle_maker_create(arena, database_copy(arena, written), map_count == 0,
                                               options, progress, diagnostics);
    for (int i = 0; puzzles && i < map_count; i++) {
        if (!add_map(puzzles, maps[i], diagnostics)) {
            return NULL;
        }
    }
    return puzzles;
}

static void skip_map(const char *path, const Diagnostics *faults, Diagnostics *diagnostics)
{
    diagnostics_append(diagnostics, faults, true);
    diagnose_note(diagnostics, (Location){.file = path}, "this map is skipped");
}

/* One broken map among a database's own must not spoil the others. */
static bool add_own_maps(PuzzleMaker *puzzles, StringList paths, Diagnostics *diagnostics)
{
    for (int i = 0; i < paths.count; i++) {
        Diagnostics faults = {.arena = puzzles->arena};
        if (add_map(puzzles, map_read_file(puzzles->arena, paths.at[i], &faults), &faults)) {
            diagnostics_append(diagnostics, &faults, false);
        } else {
            skip_map(paths.at[i], &faults, diagnostics);
        }
    }
    return puzzles->maps.count > 0 || common_goals(puzzles, diagnostics).count > 0;
}

PuzzleMaker *puzzle_maker_open(Arena *arena, const Library *library, const RunOptions *options,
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
    PuzzleMaker *puzzles = puzzle_maker_create(arena, database, !names_a_map && own.count == 0,
                                               options, progress, diagnostics);
    if (puzzles && names_a_map) {
        const char *map = library_find_map(arena, library, path, options->map, diagnostics);
        const MapSource *source = map ? map_read_file(arena, map, diagnostics) : NULL;
        return add_map(puzzles, source, diagnostics) ? puzzles : NULL;
    }
    return puzzles && add_own_maps(puzzles, own, diagnostics) ? puzzles : NULL;
}

static MadePuzzle run_map(const PuzzleMaker *puzzles, const ReadyMap *map, Arena *arena,
                          const char *seed, Diagnostics *diagnostics)
{
    Generation generation = best_of_run(map->generator, arena, goal_for_seed(&map->goals, seed),
                                        seed, puzzles->options.best_of, diagnostics);
    return (MadePuzzle){generation.outcome, generation.puzzle, map->source,
                        .solver = generation.solver};
}

/* Where nothing fits the map that the seed picks, the next one serves. */
static MadePuzzle run_any_map(PuzzleMaker *puzzles, Arena *arena, const char *seed, int first,
                              Diagnostics *diagnostics)
{
    int count = puzzles->maps.count;
    for (int tried = 0; tried < count; tried++) {
        ReadyMap *map = &puzzles->maps.at[(first + tried) % count];
        Diagnostics faults = {.arena = arena};
        MadePuzzle made = run_map(puzzles, map, arena, seed, map->reported ? NULL : &faults);
        if (made.outcome == OUTCOME_PUZZLE || made.outcome == OUTCOME_CANCELLED) {
            return made;
        }
        if (made.outcome == OUTCOME_UNDECIDED) {
            first += tried;
            break;
        }
        if (!map->reported) {
            skip_map(map->source->file, &faults, diagnostics);
        }
        map->reported = true;
    }
    return run_map(puzzles, &puzzles->maps.at[first % count], arena, seed, diagnostics);
}

/* The designer is told once, however many seeds are run. */
static bool falls_short(PuzzleMaker *puzzles, const AutoMap *grown, Diagnostics *diagnostics)
{
    Length length = puzzles->options.auto_map.length;
    int steps = puzzle_step_count(grown->puzzle);
    int least = auto_map_least_steps(length);
    if (steps + (puzzles->options.no_spatial ? 0 : grown->riddles) >= least) {
        return false;
    }
    if (!puzzles->said_short) {
        diagnose_note(diagnostics, (Location){.file = puzzles->database->file},
                      "this is a short game: the database gave %d step%s, where a %s map has at "
                      "least %d; add recipes "
                      "or trades on the way to '%s'",
                      steps, steps == 1 ? "" : "s", LENGTH_NAMES[length], least,
                      database_name(puzzles->database,
                                    grown->puzzle->instances.at[grown->puzzle->goal].item));
    }
    puzzles->said_short = true;
    return true;
}

static MadePuzzle grow_map(PuzzleMaker *puzzles, Arena *arena, const char *seed,
                           Diagnostics *diagnostics)
{
    const Database *database = puzzles->database;
    ItemId goal = goal_for_seed(&puzzles->goals, seed);
    AutoMapOptions options = puzzles->options.auto_map;
    options.best_of = puzzles->options.best_of;
    AutoMap grown = auto_map_grow(arena, database, goal, seed, options);
    Outcome outcome =
        grown.puzzle ? OUTCOME_PUZZLE : auto_map_explain(arena, database, goal, diagnostics);
    return (MadePuzzle){outcome, grown.puzzle, grown.source,
                        .falls_short = grown.puzzle && falls_short(puzzles, &grown, diagnostics)};
}

MadePuzzle puzzle_maker_generate(PuzzleMaker *puzzles, Arena *arena, const char *seed,
                                 Diagnostics *diagnostics)
{
    if (puzzles->maps.count == 0) {
        return grow_map(puzzles, arena, seed, diagnostics);
    }
    if (puzzles->maps.count == 1) {
        return run_map(puzzles, &puzzles->maps.at[0], arena, seed, diagnostics);
    }
    Random random = random_from_seed(seed, STREAM_MAP_CHOICE);
    int first = random_below(&random, puzzles->maps.count);
    return run_any_map(puzzles, arena, seed, first, diagnostics);
}

const Database *puzzle_maker_database(const PuzzleMaker *puzzles)
{
    return puzzles->database;
}

const Database *puzzle_maker_written_database(PuzzleMaker *puzzles)
{
    if (!puzzles->written) {
        puzzles->written = database_copy(puzzles->arena, puzzles->database);
    }
    return puzzles->written;
}

const MapSource *puzzle_maker_map(const PuzzleMaker *puzzles, int index)
{
    return index < puzzles->maps.count ? puzzles->maps.at[index].source : NULL;
}

ItemList puzzle_maker_endings(const PuzzleMaker *puzzles)
{
    bool picked = puzzles->goals.count > 1;
    return picked ? puzzles->goals : (ItemList){0};
}
