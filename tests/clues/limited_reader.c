#include "clues/limited_reader.h"

#include <ctype.h>

#include "model/needs.h"

enum {
    MOST_USES = 64
};

typedef struct {
    const Game *game;
    const Puzzle *puzzle;
    ReaderPower power;
    bool *done; /* By relationship. */
    bool *open; /* By area. */
    bool *gone; /* By instance. */
    int *maker; /* By instance. */
} Sleuth;

static const Relationship *step_at(const Sleuth *sleuth, int index)
{
    return &sleuth->puzzle->relationships.at[index];
}

static bool uses(const Relationship *step, InstanceId thing)
{
    Participants things = relationship_participants(step);
    return indices_find(things.uses, things.use_count, thing) != NONE;
}

static InstanceId box_of(const Sleuth *sleuth, InstanceId thing)
{
    InstanceId inside = sleuth->puzzle->instances.at[thing].inside;
    return inside == NONE ? thing : box_of(sleuth, inside);
}

static bool is_at_hand(const Sleuth *sleuth, InstanceId thing)
{
    InstanceId box = box_of(sleuth, thing);
    AreaId area = sleuth->puzzle->instances.at[box].area;
    return !sleuth->gone[thing] &&
           (area != NONE ? sleuth->open[area] : sleuth->done[sleuth->maker[box]]);
}

static bool uses_up(const Sleuth *sleuth, const Relationship *step, InstanceId thing)
{
    const Facts *facts = puzzle_facts(sleuth->puzzle, thing);
    if (facts->knowledge || !uses(step, thing)) {
        return false;
    }
    switch (step->type) {
    case RELATIONSHIP_COMBINE:
        return facts->destroy_on_combine;
    case RELATIONSHIP_REQUEST:
        return thing != step->request.requester;
    case RELATIONSHIP_CONNECT:
        return thing != step->connect.lock && facts->destroy_on_unlock &&
               !rules_keeps_key(sleuth->game->rules, &step->connect);
    case RELATIONSHIP_CHANGE:
        return thing == step->change.changer && facts->destroy_on_change;
    case RELATIONSHIP_TAKE_APART:
        return thing == step->take_apart.whole;
    case RELATIONSHIP_RESTORE:
        return thing == step->restore.part;
    default:
        return false;
    }
}

static bool waits_for(const Sleuth *sleuth, const Relationship *step, const Relationship *earlier,
                      InstanceId thing)
{
    Participants before = relationship_participants(earlier);
    bool asks = earlier->type == RELATIONSHIP_REQUEST && earlier->request.requester == thing;
    return asks || indices_find(before.yields, before.yield_count, thing) != NONE ||
           (uses(earlier, thing) && uses_up(sleuth, step, thing));
}

static bool is_possible(const Sleuth *sleuth, int index)
{
    const Relationship *step = step_at(sleuth, index);
    Participants things = relationship_participants(step);
    bool possible = relationship_is_step(step) && !sleuth->done[index];
    for (int i = 0; possible && i < things.use_count; i++) {
        possible = is_at_hand(sleuth, things.uses[i]);
        for (int earlier = 0; possible && earlier < index; earlier++) {
            possible = sleuth->done[earlier] || !relationship_is_step(step_at(sleuth, earlier)) ||
                       !waits_for(sleuth, step, step_at(sleuth, earlier), things.uses[i]);
        }
    }
    return possible;
}

static bool has_same_origin(const Sleuth *sleuth, InstanceId real, InstanceId other)
{
    const Instance *instances = sleuth->puzzle->instances.at;
    AreaId area = instances[box_of(sleuth, real)].area;
    if (area != NONE || instances[box_of(sleuth, other)].area != NONE) {
        return instances[box_of(sleuth, other)].area == area;
    }
    InstanceId source = origin_of(&sleuth->game->timeline, real).source; /* As the clue names it. */
    assert_true(uses(step_at(sleuth, sleuth->maker[box_of(sleuth, real)]), source));
    return uses(step_at(sleuth, sleuth->maker[box_of(sleuth, other)]), source);
}

static bool agrees(const Sleuth *sleuth, const Taker *taker, unsigned told, InstanceId other)
{
    const Database *database = sleuth->puzzle->database;
    const Instance *real = &sleuth->puzzle->instances.at[taker->need.instance];
    const Instance *thing = &sleuth->puzzle->instances.at[other];
    const Facts *is = database_facts(database, real->item);
    const Facts *seems = database_facts(database, thing->item);
    bool fits = !(told & FACT_NAME) && !thing->is_lock && thing->key_to == NONE &&
                is->npc == seems->npc && is->knowledge == seems->knowledge;
    for (int i = 0; i < taker->need.conditions.count; i++) {
        ConditionId state = taker->need.conditions.at[i];
        fits = fits && (state == database->mended || index_set_has(&seems->can_be, state));
    }
    if (told & FACT_KIND) {
        assert_true(database_is_a(database, real->item, taker->kind));
        fits = fits && !taker->any_will_do && database_is_a(database, thing->item, taker->kind);
    }
    if (told & FACT_BUILD) {
        fits = fits && (is->container ? seems->container : !seems->carryable);
    }
    if (told & FACT_INITIAL) {
        fits = fits && tolower((unsigned char)*database_name(database, real->item)) ==
                           tolower((unsigned char)*database_name(database, thing->item));
    }
    return thing == real || (fits && (!(told & FACT_ORIGIN) ||
                                      has_same_origin(sleuth, taker->need.instance, other)));
}

typedef struct {
    const Sleuth *sleuth;
    Takers takers;
    Evidence told;
    InstanceId picked[MOST_TAKERS];
    InstanceId seen[MOST_USES][MOST_TAKERS];
    int count;
} Guesses;

static bool is_same_use(const Guesses *guesses, const InstanceId *other)
{
    for (int i = 0; i < guesses->takers.count; i++) {
        int there = indices_find(other, guesses->takers.count, guesses->picked[i]);
        if (there == NONE || guesses->takers.at[there].role != guesses->takers.at[i].role) {
            return false;
        }
    }
    return true;
}

static void guess(Guesses *guesses, int taker)
{
    if (taker == guesses->takers.count) {
        bool known = false;
        for (int i = 0; i < guesses->count; i++) {
            known = known || is_same_use(guesses, guesses->seen[i]);
        }
        for (int i = 0; i < taker; i++) {
            guesses->seen[guesses->count][i] = guesses->picked[i];
        }
        guesses->count += !known;
        return;
    }
    const Sleuth *sleuth = guesses->sleuth;
    for (InstanceId id = 0; id < sleuth->puzzle->instances.count && guesses->count < MOST_USES;
         id++) {
        if (is_at_hand(sleuth, id) && indices_find(guesses->picked, taker, id) == NONE &&
            agrees(sleuth, &guesses->takers.at[taker], guesses->told.facts[taker], id)) {
            guesses->picked[taker] = id;
            guess(guesses, taker + 1);
        }
    }
}

static int count_guesses(const Sleuth *sleuth, int index, Evidence told)
{
    Takers takers = step_takers(&sleuth->game->timeline, index);
    int most = 0;
    for (int alone = 0; alone < takers.count; alone++) {
        Guesses guesses = {sleuth, takers, told, .count = 0};
        for (int i = 0; i < takers.count; i++) {
            /* A key with its door's sign in its name is as good as named. */
            const Relationship *step = step_at(sleuth, index);
            bool signed_key =
                step->type == RELATIONSHIP_CONNECT && !sleuth->power.needs_names &&
                sleuth->puzzle->instances.at[takers.at[i].need.instance].key_to != NONE;
            bool aside = takers.subject != NONE && (i != alone || i == takers.subject);
            guesses.told.facts[i] = aside || signed_key ? FACT_NAME : told.facts[i];
        }
        guess(&guesses, 0);
        most = larger(most, guesses.count);
    }
    return sleuth->power.needs_names && !evidence_names_all(told, &takers) ? MOST_USES : most;
}

static bool can_hear(const Sleuth *sleuth, ThingId source)
{
    const Game *game = sleuth->game;
    return thing_is_prop(source)
               ? sleuth->open[game->world->rooms.at[game->props.at[source - FIRST_PROP].site.room]
                                  .area]
               : is_at_hand(sleuth, source);
}

static bool can_work_out(const Sleuth *sleuth, int index, Reading *reading)
{
    Evidence all = {0};
    int by_one = count_guesses(sleuth, index, all);
    for (int i = 0; i < sleuth->game->clues.count; i++) {
        const Clue *clue = &sleuth->game->clues.at[i];
        if (clue->relationship == index && can_hear(sleuth, clue->source)) {
            if (clue->text) {
                return true;
            }
            all = evidence_joined(all, clue->evidence[sleuth->power.told_at]);
            by_one = smaller(by_one,
                             count_guesses(sleuth, index, clue->evidence[sleuth->power.told_at]));
        }
    }
    int count = sleuth->power.joins_clues ? count_guesses(sleuth, index, all) : by_one;
    assert_true(count >= 1);
    if (count <= sleuth->power.most_candidates) {
        reading->open_steps += count > 1;
        reading->candidates += count > 1 ? count : 0;
        reading->joined += by_one > sleuth->power.most_candidates;
    }
    return count <= sleuth->power.most_candidates;
}

static void open_areas(Sleuth *sleuth)
{
    for (int i = 0; i < sleuth->puzzle->relationships.count; i++) {
        const Connect *connect = relationship_as_connect(step_at(sleuth, i));
        if (connect && sleuth->open[connect->from] && (connect->lock == NONE || sleuth->done[i])) {
            sleuth->open[connect->to] = true;
        }
    }
}

static bool play_round(Arena *arena, Sleuth *sleuth, Reading *reading)
{
    IntList round = {0};
    open_areas(sleuth);
    for (int i = 0; i < sleuth->puzzle->relationships.count; i++) {
        if (is_possible(sleuth, i) && can_work_out(sleuth, i, reading)) {
            LIST_PUSH(arena, &round, i);
        }
    }
    for (int i = 0; i < round.count; i++) {
        sleuth->done[round.at[i]] = true;
        for (InstanceId id = 0; id < sleuth->puzzle->instances.count; id++) {
            sleuth->gone[id] |= uses_up(sleuth, step_at(sleuth, round.at[i]), id);
        }
    }
    reading->steps += round.count;
    return round.count > 0;
}

Reading read_through(Arena *arena, const Game *game, ReaderPower power)
{
    const Puzzle *puzzle = game->puzzle;
    Sleuth sleuth = {game,
                     puzzle,
                     power,
                     ARENA_NEW(arena, bool, puzzle->relationships.count),
                     ARENA_NEW(arena, bool, puzzle->areas.count),
                     ARENA_NEW(arena, bool, puzzle->instances.count),
                     indices_create(arena, puzzle->instances.count)};
    int steps = 0;
    for (int i = 0; i < puzzle->relationships.count; i++) {
        Participants things = relationship_participants(step_at(&sleuth, i));
        for (int made = 0; made < things.yield_count; made++) {
            if (!uses(step_at(&sleuth, i), things.yields[made])) {
                sleuth.maker[things.yields[made]] = i;
            }
        }
        steps += relationship_is_step(step_at(&sleuth, i));
    }
    sleuth.open[0] = true;
    Reading reading = {0};
    while (play_round(arena, &sleuth, &reading)) {
    }
    reading.finished = reading.steps == steps;
    return reading;
}
