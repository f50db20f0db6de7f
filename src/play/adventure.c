#include "play/adventure.h"

#include "play/clues.h"
#include "play/identity.h"
#include "play/share_code.h"

Stage stage_open(Arena *arena, const Library *library, Scenario *scenario,
                 const RunOptions *options, Diagnostics *diagnostics)
{
    const char *database = scenario_database(scenario)->file;
    PrefabList rooms = options->rooms ? *options->rooms
                                      : library_load_rooms(arena, library, database, diagnostics);
    return (Stage){scenario, rooms, *options};
}

static const char *copy_if_given(Arena *arena, const char *string)
{
    return string ? arena_strdup(arena, string) : NULL;
}

Adventure *adventure_build(Arena *arena, const Stage *stage, const Episode *episode)
{
    RunOptions options = stage->options;
    options.database = copy_if_given(arena, options.database);
    options.map = copy_if_given(arena, options.map);
    options.goal = copy_if_given(arena, options.goal);
    options.rooms = NULL;
    options.seed = episode->puzzle->seed;

    /* The world always has its enemies, so that a run can switch them on and off. */
    WorldOptions layout = {.no_spatial = options.no_spatial};
    Adventure *adventure = ARENA_NEW(arena, Adventure, 1);
    *adventure = (Adventure){
        .options = options,
        .ruleset = ruleset_for_new_games(),
        .written = scenario_written_database(stage->scenario),
        .puzzle = episode->puzzle,
        .world = world_build(arena, episode->puzzle, &stage->prefabs, layout),
    };
    clues_place(arena, adventure);
    return adventure;
}

const Adventure *adventure_create(Arena *arena, const Stage *stage, const char *seed,
                                  Outcome *outcome, Diagnostics *diagnostics)
{
    Episode episode = scenario_generate(stage->scenario, arena, seed, diagnostics);
    *outcome = episode.outcome;
    if (!episode.puzzle) {
        return NULL;
    }
    Adventure *adventure = adventure_build(arena, stage, &episode);
    adventure->share_code = share_code_create(arena, adventure, stage->prefabs, episode.solver);
    adventure_index(arena, adventure);
    return adventure;
}

const Adventure *adventure_open(Arena *arena, const Library *library, const RunOptions *options,
                                Progress progress, Outcome *outcome, Diagnostics *diagnostics)
{
    Scenario *scenario = scenario_open(arena, library, options, progress, diagnostics);
    if (!scenario) {
        *outcome = OUTCOME_BAD_CONTENT;
        return NULL;
    }
    Stage stage = stage_open(arena, library, scenario, options, diagnostics);
    return adventure_create(arena, &stage, options->seed, outcome, diagnostics);
}

void adventure_index(Arena *arena, Adventure *adventure)
{
    adventure->rules = rules_create(arena, adventure->puzzle);
    adventure->identities = identities_create(arena, adventure->rules);
    adventure->first_clue =
        indices_create(arena, adventure->props.count + adventure->puzzle->instances.count);
    adventure->next_clue = indices_create(arena, adventure->clues.count);
    for (int clue = adventure->clues.count - 1; clue >= 0; clue--) {
        int slot = adventure_slot(adventure, adventure->clues.at[clue].source);
        adventure->next_clue[clue] = adventure->first_clue[slot];
        adventure->first_clue[slot] = clue;
    }
}

const char *adventure_title(const Adventure *adventure)
{
    return properties_text(&adventure->puzzle->database->about, "title", "Crumbwitch");
}
