#include "api/call.h"
#include "rules/solver.h"
#include "rules/uses.h"

struct CrumbwitchGame {
    Arena *arena;
    const CrumbwitchPuzzle *puzzle;
    AuxiliaryMode mode;
    State *state;
    Solver *solver;
    bool spoilt; /* Memory ran out in the middle of a change. */
};

#define NO_MEMORY "no-memory"

static const char *const REFUSAL_WORDS[] = {
    [REFUSAL_NONE] = NULL,
    [REFUSAL_NOTHING] = "nothing",
    [REFUSAL_TOO_BIG] = "too-big",
    [REFUSAL_WRONG_TWIN] = "wrong-twin",
    [REFUSAL_FULL] = "full",
    [REFUSAL_ALREADY] = "already",
    [REFUSAL_MADE_ENOUGH] = "made-enough",
    [REFUSAL_NOT_ASKED_YET] = "not-asked-yet",
    [REFUSAL_INCOMPLETE] = "incomplete",
    [REFUSAL_CANNOT_CARRY] = "cannot-carry",
    [REFUSAL_WRONG_CONTENTS] = "wrong-contents",
    [REFUSAL_WRONG_STATE] = "wrong-state",
    [REFUSAL_NOT_WORKING] = "not-working",
    [REFUSAL_OUT_OF_REACH] = "out-of-reach",
    [REFUSAL_NOT_NOW] = "not-now",
};

static void game_start(Call *call, const void *arguments)
{
    CrumbwitchGame *game = arena_copy(call->arena, arguments, 1, 1, sizeof *game);
    game->arena = call->arena;
    game->state = state_copy(call->arena, game->puzzle->start);
    game->solver = solver_create(call->arena, game->puzzle->rules, 0);
    call->created = game;
}

CrumbwitchGame *crumbwitch_game_new(const CrumbwitchPuzzle *puzzle, CrumbwitchAuxiliary auxiliary,
                                    CrumbwitchReport *report)
{
    static const AuxiliaryMode MODES[] = {
        [CRUMBWITCH_AUXILIARY_SAFE] = AUXILIARY_SAFE,
        [CRUMBWITCH_AUXILIARY_OFF] = AUXILIARY_OFF,
        [CRUMBWITCH_AUXILIARY_ALL] = AUXILIARY_ALL,
    };
    if (!puzzle || (unsigned)auxiliary >= (unsigned)COUNT_OF(MODES)) {
        call_reject(report, "the puzzle is NULL, or there is no such auxiliary mode");
        return NULL;
    }
    return call_create(game_start, &(CrumbwitchGame){.puzzle = puzzle, .mode = MODES[auxiliary]},
                       report);
}

void crumbwitch_game_free(CrumbwitchGame *game)
{
    arena_destroy(game ? game->arena : NULL);
}

static bool has_thing(const CrumbwitchGame *game, int id)
{
    return game && !game->spoilt && id >= 0 && id < game->state->things.count;
}

static Subject subject_of(const CrumbwitchGame *game, int id)
{
    return has_thing(game, id) ? (Subject){game->puzzle, game->state, id} : (Subject){0};
}

size_t crumbwitch_game_get(const CrumbwitchGame *game, int id, const char *property, char *json,
                           size_t size)
{
    return api_get(subject_of(game, id), property, json, size);
}

const char *crumbwitch_game_property(const CrumbwitchGame *game, int id, int index)
{
    return api_property(subject_of(game, id), index);
}

bool crumbwitch_game_item(const CrumbwitchGame *game, int id, CrumbwitchItem *item)
{
    if (!item || !has_thing(game, id)) {
        return false;
    }
    *item = api_describe(subject_of(game, id));
    return true;
}

const char *crumbwitch_game_value(const CrumbwitchGame *game, int id, const char *property)
{
    if (!property || !has_thing(game, id)) {
        return NULL;
    }
    const Database *database = game->state->rules->database;
    ConditionList conditions = state_conditions(game->state, id);
    for (int i = 0; i < conditions.count; i++) {
        if (string_equal_folded(database_condition_property(database, conditions.at[i]),
                                property)) {
            return database->conditions.at[conditions.at[i]].value;
        }
    }
    return NULL;
}

/* A question about a game or a change to it, and the answer. */
typedef struct {
    CrumbwitchGame *game;
    CrumbwitchMove move;
    RefusalType refusal;
    Plan plan;
} GameCall;

static bool take_turn(GameCall *turn, void (*work)(void *turn))
{
    CrumbwitchGame *game = turn->game;
    game->spoilt = game->spoilt || !arena_guard(game->arena, work, turn);
    return !game->spoilt;
}

static Action taking(const State *state, InstanceId thing)
{
    Place place = state->things.at[thing].place;
    /* A goal that cannot be reached yet may have to come out of its container or lock first. */
    bool comes_out = (place == PLACE_INSIDE && !state_works(state, thing)) || place == PLACE_LOCK;
    if (thing == state->rules->puzzle->goal && !state_carryable(state, thing) && !comes_out) {
        return action_on(ACTION_REACH, thing);
    }
    if (place == PLACE_LOCK) {
        return action_on(ACTION_TAKE_BACK, thing);
    }
    return action_on(place == PLACE_INSIDE ? ACTION_TAKE_OUT : ACTION_TAKE, thing);
}

static RefusalType interpret(const CrumbwitchGame *game, CrumbwitchMove move, Action *action)
{
    if (!has_thing(game, move.thing)) {
        return REFUSAL_NOTHING;
    }
    if (move.verb == CRUMBWITCH_TAKE) {
        *action = taking(game->state, move.thing);
        return REFUSAL_NONE;
    }
    Uses uses = uses_between(game->state, game->mode, move.thing, move.target);
    if (move.verb != CRUMBWITCH_USE || move.choice < 0 || move.choice >= uses.count) {
        return uses.count == 0 ? uses.refusal.type : REFUSAL_NOTHING;
    }
    *action = uses.at[move.choice];
    return REFUSAL_NONE;
}

static void apply(void *context)
{
    GameCall *turn = context;
    CrumbwitchGame *game = turn->game;
    Action action = action_on(ACTION_TAKE, NONE);
    turn->refusal = interpret(game, turn->move, &action);
    if (turn->refusal != REFUSAL_NONE) {
        return;
    }
    AreaId where = solver_where(game->solver, game->state, game->mode, action, NONE);
    turn->refusal = solver_vet(game->solver, game->state, game->mode, action, where).type;
    if (turn->refusal == REFUSAL_NONE) {
        executor_apply(game->state, game->mode, action, where, NULL);
    }
}

const char *crumbwitch_game_apply(CrumbwitchGame *game, const CrumbwitchMove *move)
{
    if (!game || !move) {
        return REFUSAL_WORDS[REFUSAL_NOTHING];
    }
    GameCall turn = {.game = game, .move = *move};
    return take_turn(&turn, apply) ? REFUSAL_WORDS[turn.refusal] : NO_MEMORY;
}

bool crumbwitch_game_won(const CrumbwitchGame *game)
{
    return game && state_won(game->state);
}

static void judge(void *context)
{
    GameCall *turn = context;
    turn->plan.verdict = solver_judge(turn->game->solver, turn->game->state, turn->game->mode);
}

CrumbwitchStatus crumbwitch_game_winnable(CrumbwitchGame *game)
{
    static const CrumbwitchStatus STATUSES[] = {
        [VERDICT_WINNABLE] = CRUMBWITCH_OK,
        [VERDICT_LOST] = CRUMBWITCH_IMPOSSIBLE,
        [VERDICT_UNDECIDED] = CRUMBWITCH_UNDECIDED,
    };
    if (!game) {
        return CRUMBWITCH_BAD_CALL;
    }
    GameCall turn = {.game = game};
    return take_turn(&turn, judge) ? STATUSES[turn.plan.verdict] : CRUMBWITCH_NO_MEMORY;
}

static void plan(void *context)
{
    GameCall *turn = context;
    turn->plan = solver_plan(turn->game->solver, turn->game->state, turn->game->mode);
}

bool crumbwitch_game_next(CrumbwitchGame *game, CrumbwitchMove *move)
{
    GameCall turn = {.game = game};
    if (!game || !move || !take_turn(&turn, plan) || turn.plan.count == 0) {
        return false;
    }
    Action action = turn.plan.next;
    if (!action_is_use(action)) {
        *move = (CrumbwitchMove){CRUMBWITCH_TAKE, action.thing, NONE, 0};
        return true;
    }
    Uses uses = uses_between(game->state, game->mode, action.thing, action.target);
    *move = (CrumbwitchMove){CRUMBWITCH_USE, action.thing, action.target, uses_find(&uses, action)};
    return move->choice != NONE;
}
