#include "rules/solver/keeping.h"

/* Whether a use that is still to come, other than the declined one, takes the thing. */
static bool still_takes(const State *state, Action use, Action declined, InstanceId thing)
{
    if (use.relationship == NONE || state_handed(state, use.relationship, action_turn(use)) ||
        (use.relationship == declined.relationship && action_turn(use) == action_turn(declined))) {
        return false;
    }
    const Relationship *step = rules_relationship(state->rules, use.relationship);
    const RelationshipRole *needs = relationship_needs(step);
    return action_parts_taken(use, thing) > 0 ||
           (needs && role_need(needs, step, action_turn(use)).contains == thing);
}

/* The plan knows of earlier swaps, so it is asked first. Putting a thing in a container, or
 * changing it, is only a means to the step that it is needed for. */
static int needed_for(const KnownPlan *plan, const State *state, Action declined, InstanceId thing)
{
    const Puzzle *puzzle = state->rules->puzzle;
    for (int i = plan->next; i < plan->moves.count; i++) {
        Action use = plan->moves.at[i].action;
        bool means =
            use.type == ACTION_PUT_IN || (use.type == ACTION_CHANGE && use.target == thing);
        if (!means && still_takes(state, use, declined, thing)) {
            return use.relationship;
        }
    }
    for (int relationship = 0; relationship < puzzle->relationships.count; relationship++) {
        RelationshipActions actions = relationship_actions(puzzle, relationship);
        for (int i = 0; i < actions.count; i++) {
            if (still_takes(state, actions.at[i], declined, thing)) {
                return relationship;
            }
        }
    }
    return NONE;
}

void keeping_explain(Refusal *refusal, const KnownPlan *plan, const State *state, Action action,
                     const Effects *effects)
{
    for (int i = 0; i < effects->count && refusal->kept == NONE; i++) {
        Effect effect = effects->at[i];
        InstanceId thing = effect.type == EFFECT_USED_UP    ? effect.thing
                           : effect.type == EFFECT_ACCEPTED ? effect.other
                                                            : NONE;
        refusal->kept_for = thing == NONE ? NONE : needed_for(plan, state, action, thing);
        refusal->kept = refusal->kept_for == NONE ? NONE : thing;
    }
}
