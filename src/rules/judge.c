#include "rules/judge.h"

#include <limits.h>

#include "rules/auxiliary_use.h"
#include "rules/stand_in.h"

typedef struct {
    const State *state;
    AuxiliaryMode mode;
    Action action;
    Refusal refusal;
} Judge;

/* Keeps the first objection. */
static void object(Judge *judge, Refusal refusal)
{
    if (judge->refusal.type == REFUSAL_NONE) {
        judge->refusal = refusal;
    }
}

static void object_to_condition(Judge *judge, RefusalType type, InstanceId thing,
                                ConditionId condition)
{
    Refusal refusal = refusal_of(type, thing);
    refusal.condition = condition;
    object(judge, refusal);
}

static void require_working(Judge *judge, InstanceId thing)
{
    if (thing != NONE && !state_works(judge->state, thing)) {
        object_to_condition(judge, REFUSAL_NOT_WORKING, thing,
                            judge->state->rules->puzzle->instances.at[thing].works_when);
    }
}

static bool holds(const Judge *judge, InstanceId container, InstanceId wanted)
{
    const State *state = judge->state;
    InstanceId content = state->things.at[container].content;
    return content == wanted ||
           (content != NONE && judge->mode != AUXILIARY_OFF &&
            state_first_twin(state, content) == state_first_twin(state, wanted));
}

static void require_need(Judge *judge, InstanceId thing, const Need *need)
{
    require_working(judge, thing);
    if (need->contains != NONE && !holds(judge, thing, need->contains)) {
        Refusal refusal = refusal_of(REFUSAL_WRONG_CONTENTS, thing);
        refusal.other = need->contains;
        object(judge, refusal);
    } else if (need->contains != NONE) {
        require_working(judge, judge->state->things.at[thing].content);
    }
    for (int i = 0; i < need->conditions.count; i++) {
        if (!state_is(judge->state, thing, need->conditions.at[i])) {
            object_to_condition(judge, REFUSAL_WRONG_STATE, thing, need->conditions.at[i]);
        }
    }
}

static void require_room_for_extra(Judge *judge, ItemId item)
{
    const State *state = judge->state;
    if (state_extras_of(state, item) >= database_facts(state->rules->database, item)->capacity) {
        Refusal refusal = refusal_of(REFUSAL_MADE_ENOUGH, NONE);
        refusal.item = item;
        object(judge, refusal);
    }
}

static void judge_visit_start(void *context, const Start *start)
{
    (void)start;
    object(context, refusal_of(REFUSAL_NOTHING, NONE));
}

static void judge_visit_connect(void *context, const Connect *connect)
{
    Judge *judge = context;
    (void)connect;
    require_working(judge, judge->action.thing);
}

static void judge_visit_combine(void *context, const Combine *combine)
{
    Judge *judge = context;
    require_need(judge, judge->action.thing, &combine->ingredients[0]);
    require_need(judge, judge->action.target, &combine->ingredients[1]);
    if (combine->result == NONE) {
        require_room_for_extra(judge, judge->action.detail);
    }
}

static void judge_visit_request(void *context, const Request *request)
{
    Judge *judge = context;
    if (request->becomes == NONE) {
        require_working(judge, request->requester);
    }
    require_need(judge, judge->action.thing, &request->requested[judge->action.detail]);
}

static void judge_visit_change(void *context, const Change *change)
{
    Judge *judge = context;
    require_working(judge, change->changer);
    if (state_is(judge->state, change->changee, change->becomes)) {
        object_to_condition(judge, REFUSAL_ALREADY, change->changee, change->becomes);
    }
}

static void judge_visit_insert(void *context, const Insert *insert)
{
    Judge *judge = context;
    if (judge->state->things.at[insert->container].content == insert->filler) {
        object(judge, refusal_of(REFUSAL_ALREADY, insert->filler));
    }
}

static void judge_visit_take_apart(void *context, const TakeApart *take_apart)
{
    Judge *judge = context;
    require_working(judge, judge->action.thing);
    require_working(judge, judge->action.target);
    for (int i = 0; i < take_apart->part_count; i++) {
        if (take_apart->parts[i] == NONE) {
            require_room_for_extra(judge,
                                   state_facts(judge->state, take_apart->whole)->parts.at[i]);
        }
    }
}

static void judge_visit_restore(void *context, const Restore *restore)
{
    Judge *judge = context;
    const Database *database = judge->state->rules->database;
    if (state_is(judge->state, restore->broken, database->mended)) {
        object_to_condition(judge, REFUSAL_ALREADY, restore->broken, database->mended);
    } else if (!state_is(judge->state, restore->broken, database->broken)) {
        object(judge, refusal_of(REFUSAL_NOTHING, NONE));
    }
    require_working(judge, restore->part);
}

static void judge_visit_learn(void *context, const Learn *learn)
{
    Judge *judge = context;
    (void)learn;
    require_working(judge, judge->action.thing);
}

static Refusal find_own_relationship(const State *state, AuxiliaryMode mode, Action action,
                                     Relationship *relationship)
{
    const Puzzle *puzzle = state->rules->puzzle;
    if (action.relationship < 0 || action.relationship >= puzzle->relationships.count) {
        return refusal_of(REFUSAL_NOTHING, NONE);
    }
    RelationshipActions own = relationship_actions(puzzle, action.relationship);
    int turn = action_turn(action);
    if (turn < 0 || turn >= own.count) {
        return refusal_of(REFUSAL_NOTHING, NONE);
    }
    Refusal refusal = stand_in_check(state, mode, action, own.at[turn]);
    if (state_spent(state, action)) {
        return refusal.type == REFUSAL_NONE
                   ? refusal_of(REFUSAL_ALREADY,
                                action.target == NONE ? action.thing : action.target)
                   : refusal_of(REFUSAL_NOTHING, NONE);
    }
    *relationship = puzzle->relationships.at[action.relationship];
    return refusal;
}

static Refusal judge_alone(const State *state, AuxiliaryMode mode, Action action,
                           Relationship *relationship)
{
    static const RelationshipVisitor VISITOR = RELATIONSHIP_VISITOR(judge);
    Judge judge = {state, mode, action, refusal_of(REFUSAL_NOTHING, NONE)};
    if (action.relationship != NONE) {
        judge.refusal = find_own_relationship(state, mode, action, relationship);
    } else if (mode != AUXILIARY_OFF) {
        judge.refusal = auxiliary_relationship(state, action, relationship);
    }
    if (judge.refusal.type == REFUSAL_NONE) {
        relationship_accept(relationship, &VISITOR, &judge);
    }
    if (judge.refusal.type > REFUSAL_NOTHING) {
        judge.refusal.relationship = action.relationship;
    }
    return judge.refusal;
}

static bool loses_to(const State *state, AuxiliaryMode mode, Action action, Action rival)
{
    Relationship unused;
    return stand_in_yields_to(state, action, rival) &&
           judge_alone(state, mode, rival, &unused).type == REFUSAL_NONE;
}

/* Looks at the rivals in a chain as far as those of relationship `last`. */
static bool loses_to_any(const State *state, AuxiliaryMode mode, Action action,
                         const RelationshipMap *map, const RelationshipEntry *entry, int last)
{
    for (; entry && entry->action.relationship <= last; entry = relationship_map_next(map, entry)) {
        if (state_spent(state, entry->action)) {
            continue;
        }
        Action rival = action_with(entry->action, action.thing, action.target);
        if (loses_to(state, mode, action, rival) ||
            (action.type == ACTION_COMBINE &&
             loses_to(state, mode, action, action_with(rival, action.target, action.thing)))) {
            return true;
        }
    }
    return false;
}

/* Of uses that a player could not tell apart only one exists, so that menus, plans and proofs
 * all speak of the same game. */
static bool is_outranked(const State *state, AuxiliaryMode mode, Action action)
{
    const Rules *rules = state->rules;
    int own_things = action.relationship == NONE ? 0 : stand_in_own_things(rules, action);
    if (mode == AUXILIARY_OFF || own_things == 2) {
        return false;
    }
    /* To beat one that has a thing of its own, a later rival must have both. */
    return loses_to_any(state, mode, action, &rules->exact,
                        relationship_map_find(&rules->exact, action.thing, action.target),
                        INT_MAX) ||
           loses_to_any(state, mode, action, &rules->by_twin,
                        stand_in_find(state, action.thing, action.target),
                        own_things == 1 ? action.relationship : INT_MAX);
}

Refusal judge_use(const State *state, AuxiliaryMode mode, Action action, Relationship *relationship)
{
    Refusal refusal = judge_alone(state, mode, action, relationship);
    if (refusal.type == REFUSAL_NONE && is_outranked(state, mode, action)) {
        return refusal_of(REFUSAL_NOTHING, NONE);
    }
    return refusal;
}
