#include "generate/need_merits.h"

#include "model/needs.h"
#include "rules/relationship_spec.h"

enum {
    MOST_ASKINGS = 32
};

typedef uint32_t AskingSet;

/* One thing that one step asks for as a need. */
typedef struct {
    int step;
    InstanceId answer;
    ItemId need;
} Asking;

/* What has gone into a thing so far. */
typedef struct {
    int steps;         /* Those that serve nothing else. */
    AskingSet forgone; /* What the things that it was made of, or had for, would have met. */
    bool changed;
} Labour;

typedef struct {
    const Puzzle *puzzle;
    const Exploration *exploration;
    Asking askings[MOST_ASKINGS];
    int count;
    AskingSet *meets; /* By instance. */
    Labour *labour;   /* By instance. */
} NeedAudit;

static void list_askings(NeedAudit *audit)
{
    ExploredStepList steps = audit->exploration->steps;
    for (int at = 0; at < steps.count && audit->count < MOST_ASKINGS; at++) {
        Participants parts = relationship_participants(steps.at[at].relationship);
        for (int i = 0; i < parts.use_count && audit->count < MOST_ASKINGS; i++) {
            InstanceId answer = parts.uses[i];
            ItemId need = relationship_asked_as(audit->puzzle, steps.at[at].relationship, answer);
            if (need != NONE) {
                audit->askings[audit->count++] = (Asking){at, answer, need};
            }
        }
    }
}

static AskingSet askings_met(const NeedAudit *audit, InstanceId thing)
{
    const Puzzle *puzzle = audit->puzzle;
    AskingSet met = 0;
    for (int i = 0; i < audit->count; i++) {
        ItemId item = puzzle->instances.at[thing].item;
        met |= (AskingSet)database_is_a(puzzle->database, item, audit->askings[i].need) << i;
    }
    return met;
}

static bool interlocks(const NeedAudit *audit, int asking)
{
    const Instance *instances = audit->puzzle->instances.at;
    ItemId own = instances[audit->askings[asking].answer].item;
    for (int i = 0; i < audit->count; i++) {
        InstanceId other = audit->askings[i].answer;
        if (instances[other].item != own && audit->meets[other] >> asking & 1) {
            return true;
        }
    }
    return false;
}

static bool is_kept(const Puzzle *puzzle, InstanceId thing)
{
    return !puzzle_facts(puzzle, thing)->destroy_on_combine;
}

/* A red herring, or a tool that outlasts its own steps, and that is no later in coming. */
static bool has_stand_in(const NeedAudit *audit, int asking)
{
    const Puzzle *puzzle = audit->puzzle;
    const int *found = audit->exploration->found;
    InstanceId answer = audit->askings[asking].answer;
    int due = audit->exploration->steps.at[audit->askings[asking].step].answer;
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        if (id != answer && audit->meets[id] >> asking & 1 && found[id] <= due &&
            (puzzle->instances.at[id].decoy || is_kept(puzzle, id))) {
            return true;
        }
    }
    return false;
}

/* Labour passes from what a step takes to what it yields, unless it stays with a kept thing. */
static void pass_labour_on(NeedAudit *audit, const Relationship *step)
{
    Participants parts = relationship_participants(step);
    Labour sum = {.steps = 1};
    for (int i = 0; i < parts.use_count; i++) {
        InstanceId used = parts.uses[i];
        bool is_altered = indices_find(parts.yields, parts.yield_count, used) != NONE;
        if (is_altered || !is_kept(audit->puzzle, used)) {
            sum.steps += audit->labour[used].steps;
            sum.forgone |= audit->labour[used].forgone | (is_altered ? 0 : audit->meets[used]);
            audit->labour[used].steps = 0;
        }
    }
    sum.changed = relationship_as_change(step) != NULL;
    for (int i = 0; i < parts.yield_count; i++) {
        audit->labour[parts.yields[i]] = sum;
    }
}

NeedMerits need_merits(Arena *scratch, const Puzzle *puzzle, const Exploration *exploration)
{
    NeedMerits merits = {0};
    if (puzzle->database->stood_for == 0) {
        return merits;
    }
    NeedAudit audit = {puzzle, exploration,
                       .meets = ARENA_NEW(scratch, AskingSet, puzzle->instances.count),
                       .labour = ARENA_NEW(scratch, Labour, puzzle->instances.count)};
    list_askings(&audit);
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        audit.meets[id] = askings_met(&audit, id);
    }
    for (int at = 0, next = 0; next < audit.count; at++) {
        for (; next < audit.count && audit.askings[next].step == at; next++) {
            Labour *labour = &audit.labour[audit.askings[next].answer];
            merits.interlocks += interlocks(&audit, next);
            merits.leaps += labour->changed;
            /* A stand-in would have to be changed too, so that step is not spared. */
            if (!labour->changed && labour->steps > 0 &&
                (labour->forgone >> next & 1 || has_stand_in(&audit, next))) {
                merits.moot += labour->steps;
                labour->steps = 0;
            }
        }
        pass_labour_on(&audit, exploration->steps.at[at].relationship);
    }
    return merits;
}
