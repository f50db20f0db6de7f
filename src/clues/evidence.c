#include "clues/evidence.h"

#include "base/utf8.h"
#include "model/needs.h"

Evidence evidence_outright(void)
{
    Evidence evidence;
    for (int i = 0; i < MOST_TAKERS; i++) {
        evidence.facts[i] = FACT_NAME;
    }
    return evidence;
}

Evidence evidence_as_asked(const Takers *takers)
{
    Evidence evidence = {0};
    for (int i = 0; i < takers->count; i++) {
        evidence.facts[i] = takers->at[i].any_will_do ? FACT_KIND : FACT_NAME;
    }
    return evidence;
}

Evidence evidence_joined(Evidence a, Evidence b)
{
    for (int i = 0; i < MOST_TAKERS; i++) {
        a.facts[i] |= b.facts[i];
    }
    return a;
}

bool evidence_is_empty(Evidence evidence)
{
    unsigned facts = 0;
    for (int i = 0; i < MOST_TAKERS; i++) {
        facts |= evidence.facts[i];
    }
    return facts == 0;
}

bool evidence_names_all(Evidence evidence, const Takers *takers)
{
    for (int i = 0; i < takers->count; i++) {
        if (!(evidence.facts[i] & FACT_NAME)) {
            return false;
        }
    }
    return true;
}

/* What went into a thing says most of it, and then where it was made. A tool says too little. */
static InstanceId source_of(const Timeline *timeline, int maker)
{
    Takers takers = step_takers(timeline, maker);
    if (takers.subject != NONE || takers.count == 1) {
        return takers.at[larger(takers.subject, 0)].need.instance;
    }
    InstanceId fixture = NONE;
    for (int i = 0; i < takers.count; i++) {
        InstanceId thing = takers.at[i].need.instance;
        if (takers.at[i].any_will_do) {
            continue;
        }
        if (timeline->things[thing].until == timeline->steps[maker].round) {
            return thing;
        }
        fixture = puzzle_facts(timeline->puzzle, thing)->carryable ? fixture : thing;
    }
    return fixture;
}

Provenance origin_of(const Timeline *timeline, InstanceId thing)
{
    const TimedThing *timed = &timeline->things[thing];
    return timed->maker == NONE ? (Provenance){timed->area, NONE}
                                : (Provenance){NONE, source_of(timeline, timed->maker)};
}

static bool comes_from(const Timeline *timeline, InstanceId thing, Provenance origin)
{
    const TimedThing *timed = &timeline->things[thing];
    if (timed->maker == NONE) {
        return timed->area == origin.area;
    }
    Participants from =
        relationship_participants(&timeline->puzzle->relationships.at[timed->maker]);
    return indices_find(from.uses, from.use_count, origin.source) != NONE;
}

static uint32_t initial_of(const Puzzle *puzzle, InstanceId thing)
{
    const char *name = database_name(puzzle->database, puzzle->instances.at[thing].item);
    uint32_t letter = utf8_next(&name);
    return letter < 0x80 ? (uint32_t)ascii_lower((char)letter) : letter;
}

unsigned facts_to_tell(const Timeline *timeline, const Taker *taker)
{
    InstanceId thing = taker->need.instance;
    const Facts *facts = puzzle_facts(timeline->puzzle, thing);
    Provenance origin = origin_of(timeline, thing);
    bool has_build = !facts->npc && (facts->container || !facts->carryable);
    bool has_own_name = timeline->puzzle->instances.at[thing].key_to == NONE;
    return FACT_NAME | (taker->kind != NONE ? FACT_KIND : 0) | (has_build ? FACT_BUILD : 0) |
           (origin.area != NONE || origin.source != NONE ? FACT_ORIGIN : 0) |
           (has_own_name ? FACT_INITIAL : 0);
}

bool could_be_taker(const Puzzle *puzzle, const Taker *taker, ItemId item)
{
    const Facts *real = puzzle_facts(puzzle, taker->need.instance);
    const Facts *other = database_facts(puzzle->database, item);
    if (item == puzzle->instances.at[taker->need.instance].item) {
        return true;
    }
    for (int i = 0; i < taker->need.conditions.count; i++) {
        ConditionId condition = taker->need.conditions.at[i];
        if (condition != NONE && condition != puzzle->database->mended &&
            !index_set_has(&other->can_be, condition)) {
            return false;
        }
    }
    bool same_nature = real->npc == other->npc && real->knowledge == other->knowledge;
    return same_nature ||
           (taker->kind != NONE && database_is_a(puzzle->database, item, taker->kind));
}

unsigned facts_shared(const Timeline *timeline, const Taker *taker, InstanceId other)
{
    const Puzzle *puzzle = timeline->puzzle;
    InstanceId thing = taker->need.instance;
    if (other == thing) {
        return ALL_FACTS;
    }
    const Facts *facts = puzzle_facts(puzzle, other);
    bool of_kind = taker->kind != NONE &&
                   database_is_a(puzzle->database, puzzle->instances.at[other].item, taker->kind);
    bool built_alike =
        puzzle_facts(puzzle, thing)->container ? facts->container : !facts->carryable;
    return (of_kind ? FACT_KIND : 0) | (built_alike ? FACT_BUILD : 0) |
           (comes_from(timeline, other, origin_of(timeline, thing)) ? FACT_ORIGIN : 0) |
           (initial_of(puzzle, other) == initial_of(puzzle, thing) ? FACT_INITIAL : 0);
}
