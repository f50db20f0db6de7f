#include "run/clues.h"

#include "clues/authored.h"
#include "clues/thinning.h"
#include "run/riddle_clues.h"
#include "run/riddle_props.h"
#include "run/tellers.h"

typedef struct {
    Tellers tellers;
    Game *game;
    const Timeline *timeline;
    Random random; /* For what is said. Who stands where does not depend on it. */
    Arena *scratch;
    LIST(Clue) seconds;
} CluePlacer;

/* Where the want or the lock stands that a step helps with, if it is in reach by then; or NONE. */
static AreaId area_of_problem(const Timeline *timeline, int step)
{
    int problem = timeline->steps[step].problem;
    if (problem == NONE) {
        return NONE;
    }
    Takers takers = step_takers(timeline, problem);
    AreaId area = timeline->things[takers.at[takers.subject].need.instance].area;
    return timeline_opens_before(timeline, area, step) ? area : NONE;
}

/* One whose name the clue gives anyway, if there is one. */
static ThingId least_secret(const Takers *takers, Evidence evidence)
{
    int taker = takers->count - 1;
    while (taker > 0 && !(evidence.facts[taker] & FACT_NAME)) {
        taker--;
    }
    return takers->at[taker].need.instance;
}

static ThingId source_for(CluePlacer *placer, int step, Evidence evidence)
{
    Takers takers = step_takers(&placer->game->timeline, step);
    if (step_speaks_for_itself(placer->timeline, step)) {
        return takers.at[takers.subject].need.instance;
    }
    AreaId area = area_of_problem(placer->timeline, step);
    ThingId prop = area == NONE ? NONE : tellers_prop_in(&placer->tellers, area);
    int first = random_below(&placer->tellers.random, takers.count);
    for (int i = 0; prop == NONE && i < takers.count; i++) {
        InstanceId thing = takers.at[(first + i) % takers.count].need.instance;
        prop = tellers_prop_in(&placer->tellers, placer->timeline->things[thing].area);
    }
    return prop != NONE ? prop : least_secret(&takers, evidence);
}

static void add_clue(CluePlacer *placer, int step)
{
    Game *game = placer->game;
    AuthoredClue authored = authored_clue(game->puzzle, step);
    if (!authored.text && authored.forbids_others) {
        return;
    }
    arena_reset(placer->scratch);
    StepEvidence told = step_evidence(placer->scratch, placer->timeline, step, &placer->random);
    Clue clue = {step, source_for(placer, step, told.first[DIFFICULTY_NORMAL]),
                 .text = authored.text};
    for (Difficulty level = DIFFICULTY_GENTLE; level < DIFFICULTY_COUNT; level++) {
        if (!authored.text || (level == DIFFICULTY_GENTLE && !authored.forbids_others)) {
            clue.evidence[level] = told.first[level];
        }
    }
    if (!authored.text && !evidence_is_empty(told.second)) {
        /* Until it has a source of its own, that is the index of the first. */
        LIST_PUSH(placer->tellers.arena, &placer->seconds,
                  (Clue){step, game->clues.count, .evidence[DIFFICULTY_TRICKY] = told.second});
    }
    LIST_PUSH(placer->tellers.arena, &game->clues, clue);
}

/* It goes to a prop that stands anyway, so that the world is the same at every level. With none to
 * be had, the first clue says it all. */
static void add_second(CluePlacer *placer, Clue second)
{
    Clue *first = &placer->game->clues.at[second.source];
    second.source =
        tellers_prop_before(&placer->tellers, second.relationship, first->source, &placer->random);
    if (second.source != NONE) {
        LIST_PUSH(placer->tellers.arena, &placer->game->clues, second);
        return;
    }
    first->evidence[DIFFICULTY_TRICKY] =
        evidence_joined(first->evidence[DIFFICULTY_TRICKY], second.evidence[DIFFICULTY_TRICKY]);
}

void clues_place(Arena *arena, Game *game)
{
    CluePlacer placer = {
        .tellers = tellers_create(arena, game),
        .game = game,
        .timeline = &game->timeline,
        .random = random_from_seed(game->puzzle->seed, STREAM_EVIDENCE),
        .scratch = arena_child(arena),
    };
    for (int step = 0; step < game->puzzle->relationships.count; step++) {
        if (relationship_is_step(&game->puzzle->relationships.at[step])) {
            add_clue(&placer, step);
        }
    }
    for (int i = 0; i < placer.seconds.count; i++) {
        add_second(&placer, placer.seconds.at[i]);
    }
    riddle_clues_place(&placer.tellers);
    riddle_props_place(arena, game);
    arena_destroy(placer.scratch);
}
