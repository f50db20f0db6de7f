#include "api/call.h"
#include "content/typed.h"
#include "generate/auto_map.h"
#include "generate/best_of.h"
#include "generate/goal.h"
#include "generate/puzzle_output.h"

typedef struct {
    const Database *database;
    const MapSource *map; /* Or NULL. */
    const char *goal;     /* Or NULL. */
    const char *seed;
    int best_of;
} GenerateCall;

static ItemId choose_goal(Call *call, const GenerateCall *request)
{
    const char *named = request->goal ? typed_name(call->scratch, request->goal) : NULL;
    Location where = {0};
    if (!named && request->map) {
        named = request->map->goal;
        where = (Location){request->map->file, request->map->output_line, NULL};
    }
    ItemList goals =
        goal_candidates(call->scratch, request->database, named, where, &call->diagnostics);
    return goals.count == 0 ? NONE : goal_for_seed(&goals, request->seed);
}

static void note_outcome(Call *call, Outcome outcome)
{
    if (outcome == OUTCOME_IMPOSSIBLE) {
        call->status = CRUMBWITCH_IMPOSSIBLE;
    } else if (outcome == OUTCOME_UNDECIDED) {
        call->status = CRUMBWITCH_UNDECIDED;
    }
}

static const Puzzle *grow_map(Call *call, const GenerateCall *request, ItemId goal)
{
    const Puzzle *puzzle = auto_map_grow(call->arena, request->database, goal, request->seed,
                                         (AutoMapOptions){.best_of = request->best_of})
                               .puzzle;
    if (!puzzle) {
        note_outcome(call,
                     auto_map_explain(call->scratch, request->database, goal, &call->diagnostics));
    }
    return puzzle;
}

static const Puzzle *fit_to_map(Call *call, const GenerateCall *request, ItemId goal)
{
    /* The puzzle refers to the names in its map, and the caller may free theirs. */
    const PuzzleMap *map = puzzle_map_compile(
        call->arena, map_source_copy(call->arena, request->map), &call->diagnostics);
    Generator *generator = map ? generator_create(call->scratch, request->database, map,
                                                  (GeneratorOptions){0}, &call->diagnostics)
                               : NULL;
    if (!generator) {
        return NULL;
    }
    Generation generation = best_of_run(generator, call->arena, goal, request->seed,
                                        request->best_of, &call->diagnostics);
    note_outcome(call, generation.outcome);
    return generation.puzzle;
}

static CrumbwitchPuzzle *wrap(Arena *arena, const Puzzle *puzzle)
{
    CrumbwitchPuzzle *wrapped = ARENA_NEW(arena, CrumbwitchPuzzle, 1);
    wrapped->arena = arena;
    wrapped->rules = rules_create(arena, puzzle);
    wrapped->start = state_create(arena, wrapped->rules);
    wrapped->names = ARENA_NEW(arena, const char *, puzzle->instances.count);
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        wrapped->names[id] = puzzle_item_name(arena, puzzle, id);
    }
    Text json = {.arena = arena};
    puzzle_write_json(&json, puzzle);
    wrapped->json = text_string(&json);
    return wrapped;
}

static void generate(Call *call, const void *arguments)
{
    GenerateCall request = *(const GenerateCall *)arguments;
    request.seed = typed_seed(call->arena, request.seed);
    ItemId goal = choose_goal(call, &request);
    if (goal == NONE) {
        return;
    }
    const Puzzle *puzzle =
        request.map ? fit_to_map(call, &request, goal) : grow_map(call, &request, goal);
    if (puzzle) {
        call->created = wrap(call->arena, puzzle);
    }
}

CrumbwitchPuzzle *crumbwitch_generate(const CrumbwitchDatabase *database, const CrumbwitchMap *map,
                                      const char *goal, const char *seed, CrumbwitchReport *report)
{
    return crumbwitch_generate_best_of(database, map, goal, seed, 0, report);
}

CrumbwitchPuzzle *crumbwitch_generate_best_of(const CrumbwitchDatabase *database,
                                              const CrumbwitchMap *map, const char *goal,
                                              const char *seed, int count, CrumbwitchReport *report)
{
    if (count < 0 || count > MOST_BEST_OF) {
        call_reject(report, "the count of puzzles is not from 0 to 10,000");
        return NULL;
    }
    if (!database || !seed) {
        call_reject(report, "the database or the seed is NULL");
        return NULL;
    }
    if (database->stage != DATABASE_FINISHED) {
        call_reject(report, "the database is not finished; call crumbwitch_database_finish");
        return NULL;
    }
    return call_create(
        generate, &(GenerateCall){database->database, map ? map->source : NULL, goal, seed, count},
        report);
}

void crumbwitch_puzzle_free(CrumbwitchPuzzle *puzzle)
{
    arena_destroy(puzzle ? puzzle->arena : NULL);
}

const char *crumbwitch_puzzle_json(const CrumbwitchPuzzle *puzzle)
{
    return puzzle ? puzzle->json : NULL;
}

static void visit_relationship(const Puzzle *puzzle, const Relationship *relationship,
                               const CrumbwitchVisitor *visitor, void *context)
{
    Participants participants = relationship_participants(relationship);
    CrumbwitchRelationship shown = {
        .type = relationship_spec(relationship)->name,
        .uses = participants.uses,
        .yields = participants.yields,
        .use_count = participants.use_count,
        .yield_count = participants.yield_count,
    };
    /* The last of its areas is where it leads, and any before that is where from. */
    for (const RelationshipRole *role = relationship_spec(relationship)->roles; role->name;
         role++) {
        if (role->type == ROLE_AREA) {
            shown.from = shown.to;
            shown.to = api_area_name(puzzle, role_value(role, relationship, 0));
        }
    }
    visitor->relationship(context, &shown);
}

void crumbwitch_puzzle_visit(const CrumbwitchPuzzle *puzzle, const CrumbwitchVisitor *visitor,
                             void *context)
{
    if (!puzzle || !visitor) {
        return;
    }
    const Puzzle *inner = puzzle->rules->puzzle;
    for (InstanceId id = 0; visitor->item && id < inner->instances.count; id++) {
        CrumbwitchItem item = api_describe((Subject){puzzle, puzzle->start, id});
        visitor->item(context, &item);
    }
    for (int i = 0; visitor->relationship && i < inner->relationships.count; i++) {
        visit_relationship(inner, &inner->relationships.at[i], visitor, context);
    }
}

static Subject subject_of(const CrumbwitchPuzzle *puzzle, int id)
{
    bool exists = puzzle && id >= 0 && id < puzzle->rules->puzzle->instances.count;
    return exists ? (Subject){puzzle, puzzle->start, id} : (Subject){0};
}

size_t crumbwitch_puzzle_get(const CrumbwitchPuzzle *puzzle, int id, const char *property,
                             char *json, size_t size)
{
    return api_get(subject_of(puzzle, id), property, json, size);
}

const char *crumbwitch_puzzle_property(const CrumbwitchPuzzle *puzzle, int id, int index)
{
    return api_property(subject_of(puzzle, id), index);
}
