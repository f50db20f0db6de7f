#include "rules/solver/known_plan.h"

#include <string.h>

#include "rules/relationship_spec.h"
#include "rules/solver/script.h"

/* Trimming a plan takes time in the square of its length. */
enum {
    MOST_STEPS_TRIMMED = 64
};

KnownPlan known_plan_create(Arena *arena, const Rules *rules)
{
    return (KnownPlan){.from = state_create(arena, rules), .ahead = state_create(arena, rules)};
}

/* It trades lists with the rehearsal, so that nothing is copied and the arena does not grow. */
void known_plan_keep(KnownPlan *known, Rehearsal *rehearsal, const State *state, bool padded)
{
    KnownPlan last = *known;
    state_assign(known->from, state);
    *known = (KnownPlan){.exists = true,
                         .auxiliary = rehearsal->mode != AUXILIARY_OFF,
                         .padded = padded,
                         .from = last.from,
                         .ahead = last.ahead,
                         .moves = rehearsal->moves,
                         .steps = rehearsal->steps};
    rehearsal->moves = last.moves;
    rehearsal->steps = last.steps;
}

/* Unless locks can shut again, it makes no difference in which open area a thing was set down. */
static bool same_prospects(const State *a, const State *b)
{
    const Rules *rules = a->rules;
    if (rules->has_kept_keys || a->things.count != b->things.count || a->winner != b->winner) {
        return state_equal(a, b);
    }
    if (memcmp(a->progress, b->progress, (size_t)rules->puzzle->relationships.count) != 0) {
        return false;
    }
    for (InstanceId id = 0; id < a->things.count; id++) {
        const Thing *first = &a->things.at[id];
        const Thing *second = &b->things.at[id];
        if (first->item != second->item || first->place != second->place ||
            (first->place != PLACE_AREA && first->holder != second->holder)) {
            return false;
        }
    }
    return memcmp(a->conditions.at, b->conditions.at,
                  (size_t)a->conditions.count * sizeof(ConditionId)) == 0;
}

/* It looks one move ahead and no further, since it is asked after every move. Keeping to one plan
 * is what makes hints lead somewhere: two fresh plans could each undo the other's first move. */
bool known_plan_is_on_course(KnownPlan *known, const State *state, AuxiliaryMode mode)
{
    if (!known->exists || known->auxiliary != (mode != AUXILIARY_OFF)) {
        return false;
    }
    if (same_prospects(known->from, state)) {
        return true;
    }
    if (known->next == known->moves.count) {
        return false;
    }
    State *ahead = known->ahead;
    Move move = known->moves.at[known->next];
    state_assign(ahead, known->from);
    executor_apply(ahead, mode, move.action, move.where, NULL);
    if (!same_prospects(ahead, state)) {
        return false;
    }
    known->ahead = known->from;
    known->from = ahead;
    known->next++;
    return true;
}

bool known_plan_repeat(const KnownPlan *known, int skipped, Rehearsal *rehearsal)
{
    for (int i = known->next; i < known->moves.count; i++) {
        if (i != skipped) {
            rehearsal_repeat(rehearsal, known->moves.at[i]);
        }
    }
    return state_won(rehearsal->state);
}

/* Whether a need is met by another of the puzzle's items than the one that it names. */
static bool has_substitute(const Rules *rules, Action action)
{
    if (action.relationship == NONE) {
        return false;
    }
    Participants own = relationship_participants(rules_relationship(rules, action.relationship));
    for (Party party = 0; party < action_party_count(action); party++) {
        InstanceId thing = action_party(action, party);
        bool expected = thing == NONE || rules_is_extra(rules, thing);
        for (int i = 0; !expected && i < own.use_count; i++) {
            expected = kind_of_instance(rules, thing) == kind_of_instance(rules, own.uses[i]);
        }
        if (!expected) {
            return true;
        }
    }
    return false;
}

static int count_substitutes(const Rules *rules, const MoveList *moves, int first)
{
    int count = 0;
    for (int i = first; i < moves->count; i++) {
        count += has_substitute(rules, moves->at[i].action);
    }
    return count;
}

/* A short cut by a substitute is left for the player to find: hints keep to what the clues tell. */
static bool keep_if_shorter(KnownPlan *known, Rehearsal *rehearsal, const State *state)
{
    bool shorter = rehearsal->moves.count < known->moves.count - known->next &&
                   count_substitutes(state->rules, &rehearsal->moves, 0) <=
                       count_substitutes(state->rules, &known->moves, known->next);
    if (shorter) {
        known_plan_keep(known, rehearsal, state, known->padded);
    }
    return shorter;
}

/* Going backwards, what only served something dropped is dropped in its turn. */
void known_plan_trim(KnownPlan *known, Rehearsal *rehearsal, const State *state, AuxiliaryMode mode,
                     int64_t limit)
{
    int steps = known->steps.count <= MOST_STEPS_TRIMMED ? known->steps.count : 0;
    for (int i = steps - 1; i >= 0 && *rehearsal->work < limit; i--) {
        rehearsal_begin(rehearsal, state, mode);
        if (script_replay(&known->steps, (Replay){i, false}, rehearsal) &&
            keep_if_shorter(known, rehearsal, state)) {
            i = i < known->steps.count ? i : known->steps.count;
        }
    }
    for (int i = known->moves.count - known->next - 1;
         known->padded && i >= 0 && *rehearsal->work < limit; i--) {
        rehearsal_begin(rehearsal, state, mode);
        if (known_plan_repeat(known, known->next + i, rehearsal) &&
            keep_if_shorter(known, rehearsal, state)) {
            i = i < known->moves.count ? i : known->moves.count;
        }
    }
    known->trimmed = true;
}
