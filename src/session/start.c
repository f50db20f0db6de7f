#include "session/start.h"

#include "play/share_code.h"
#include "session/endings.h"

const Adventure *start_adventure(Arena *arena, const Library *library, GameRequest request,
                                 Progress progress, Outcome *outcome, Diagnostics *diagnostics)
{
    RunOptions *options = &request.options;
    Scenario *scenario =
        request.code ? share_code_open(arena, library, request.code, options, progress, diagnostics)
                     : scenario_open(arena, library, options, progress, diagnostics);
    if (!scenario) {
        *outcome = OUTCOME_BAD_CONTENT;
        return NULL;
    }
    if (request.any_seed && !request.code) {
        options->seed = endings_find_seed(arena, library, scenario, options->seed);
    }
    Stage stage = stage_open(arena, library, scenario, options, diagnostics);
    return adventure_create(arena, &stage, options->seed, outcome, diagnostics);
}
