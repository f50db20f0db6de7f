#include "rules/uses.h"

#include "rules/gather.h"
#include "rules/judge.h"
#include "rules/stand_in.h"

typedef struct {
    const State *state;
    AuxiliaryMode mode;
    Uses uses;
    bool full;        /* For uses of the type that is being read. */
    InstanceId thing; /* These two are for the rules that are being read. */
    InstanceId target;
} Query;

int uses_find(const Uses *uses, Action action)
{
    for (int i = 0; i < uses->count; i++) {
        if (action_same_use(uses->at[i], action)) {
            return i;
        }
    }
    return NONE;
}

/* Putting in has places of its own, since the solver and the player both count on it for
 * carrying. */
static bool is_full(const Uses *uses, ActionType type)
{
    return uses->count >= (type == ACTION_PUT_IN ? MOST_USES : MOST_OTHER_USES);
}

/* Keeps the most telling refusal, in case nothing works. */
static void consider(Query *query, Action action)
{
    Uses *uses = &query->uses;
    if (is_full(uses, action.type) || uses_find(uses, action) != NONE) {
        return;
    }
    Refusal refusal = executor_check(query->state, query->mode, action);
    if (refusal.type == REFUSAL_NONE) {
        uses->at[uses->count++] = action;
        query->full = is_full(uses, action.type);
    } else if (refusal.type > uses->refusal.type) {
        uses->refusal = refusal;
    }
}

/* The executor would refuse most of these itself, but among thousands of twins only slowly. */
static void consider_stand_in(Query *query, Action action)
{
    for (int i = 0; i < query->uses.count; i++) {
        if (stand_in_yields_to(query->state->rules, action, query->uses.at[i])) {
            return;
        }
    }
    consider(query, action);
}

static void consider_gathered(void *query, Action action)
{
    consider(query, action);
}

static void consider_several(Query *query, Gathering *gathering, InstanceId a, InstanceId b)
{
    gathering->state = query->state;
    gathering->found = consider_gathered;
    gathering->context = query;
    Refusal *refusal = &query->uses.refusal;
    if (gather(gathering, a, b) == GATHERED_TOO_FEW && refusal->type < REFUSAL_INCOMPLETE) {
        *refusal = refusal_of(REFUSAL_INCOMPLETE, NONE);
        refusal->other = gathering->lacking;
        refusal->item = gathering->recipe.detail;
        refusal->relationship = gathering->recipe.relationship;
    }
}

static void consider_own_several(Query *query, Action own, InstanceId a, InstanceId b)
{
    Gathering gathering = {.recipe = own};
    for (Party party = 0; party < action_party_count(own); party++) {
        gathering.asked[party] =
            rules_asked_kind(query->state->rules, own.relationship, action_party(own, party));
    }
    if (!state_spent(query->state, own)) {
        consider_several(query, &gathering, a, b);
    }
}

static void consider_mixing(Query *query, Mixing mixing, InstanceId a, InstanceId b)
{
    const Rules *rules = query->state->rules;
    Gathering gathering = {.recipe = action_on(ACTION_COMBINE, NONE)};
    gathering.recipe.more_count = mixing.mixture->count - 2;
    for (int i = 0; i < mixing.mixture->count; i++) {
        gathering.asked[i] = kind_of_item(rules, mixing.mixture->ingredients[i]);
    }
    for (ItemId result = NONE; !is_full(&query->uses, ACTION_COMBINE) &&
                               (result = index_set_next(mixing.results, result)) != NONE;) {
        gathering.recipe.detail = result;
        if (!database_facts(rules->database, result)->abstract) {
            consider_several(query, &gathering, a, b);
        }
    }
}

/* The database's recipes of several. One of the two may be in thousands, so the other leads. */
static void consider_mixings(Query *query, InstanceId a, InstanceId b)
{
    const State *state = query->state;
    bool by_a = state_facts(state, a)->mixes_into.count < state_facts(state, b)->mixes_into.count;
    MixingList mixings = state_facts(state, by_a ? a : b)->mixes_into;
    ItemId other = state->things.at[by_a ? b : a].item;
    for (int i = 0; i < mixings.count && query->mode != AUXILIARY_OFF; i++) {
        if (mixture_amount(mixings.at[i].mixture, other) > 0) {
            consider_mixing(query, mixings.at[i], a, b);
        }
    }
}

static void consider_own(Query *query, InstanceId a, InstanceId b)
{
    const State *state = query->state;
    const Rules *rules = state->rules;
    for (const RelationshipEntry *entry = relationship_map_find(&rules->exact, a, b); entry;
         entry = relationship_map_next(&rules->exact, entry)) {
        consider(query, entry->action);
    }
    for (StandIns all = stand_ins_for(state, a, b); stand_ins_next(&all);) {
        Action own = all.entry->action;
        if (own.more_count > 0) {
            consider_own_several(query, own, a, b);
            continue;
        }
        consider_stand_in(query, action_with(own, a, b));
        if (b != NONE) {
            consider_stand_in(query, action_with(own, b, a));
        }
    }
}

/* Locks and favours take some things that the puzzle never paired them with. */
static void consider_spare(Query *query, InstanceId spare, InstanceId taker)
{
    const Rules *rules = query->state->rules;
    if (rules_is_lock(rules, taker)) {
        consider(query, action_of(ACTION_UNLOCK, spare, taker, rules->connection_of[taker], 0));
    } else if (!rules_is_extra(rules, taker) && rules->favour_of[taker] != NONE) {
        consider(query, action_of(ACTION_GIVE, spare, taker, rules->favour_of[taker], 0));
    }
}

static void consider_rule(void *context, const Rule *rule)
{
    Query *query = context;
    consider(query, action_with(rule->action, query->thing, query->target));
}

static void consider_auxiliary(Query *query, ActionType type, InstanceId thing, InstanceId target)
{
    query->full = is_full(&query->uses, type);
    query->thing = thing;
    query->target = target;
    Action any = action_of(type, thing, target, NONE, ANY);
    RefusalType lack =
        rulebook_read(query->state->rules, query->mode, judge_query(query->state, any),
                      (RuleReader){consider_rule, query, &query->full, NULL});
    if (lack > query->uses.refusal.type) {
        query->uses.refusal = refusal_of(lack, thing);
    }
}

/* Recordings hold a use's place in the list, so this order stays. */
static void consider_pair(Query *query, InstanceId a, InstanceId b)
{
    static const struct {
        ActionType type;
        bool reversed;
    } ORDER[] = {
        {ACTION_COMBINE, false},    {ACTION_MEND, false},   {ACTION_CHANGE, false},
        {ACTION_TAKE_APART, true},  {ACTION_MEND, true},    {ACTION_CHANGE, true},
        {ACTION_TAKE_APART, false}, {ACTION_PUT_IN, false}, {ACTION_PUT_IN, true},
    };
    consider_spare(query, a, b);
    consider_spare(query, b, a);
    consider_mixings(query, a, b);
    for (int i = 0; i < COUNT_OF(ORDER); i++) {
        consider_auxiliary(query, ORDER[i].type, ORDER[i].reversed ? b : a,
                           ORDER[i].reversed ? a : b);
    }
}

/* Types of use that are newer than that order follow it, and need no place in it. */
static void consider_newer_types(Query *query, InstanceId a, InstanceId b)
{
    for (ActionType type = ACTION_LEARN + 1; type < ACTION_TYPE_COUNT; type++) {
        consider_auxiliary(query, type, a, b);
        if (b != NONE) {
            consider_auxiliary(query, type, b, a);
        }
    }
}

static bool is_thing(const State *state, InstanceId thing)
{
    return thing >= 0 && thing < state->things.count;
}

Uses uses_between(const State *state, AuxiliaryMode mode, InstanceId a, InstanceId b)
{
    Query query = {state, mode, {.refusal = refusal_of(REFUSAL_NOTHING, NONE)}, false, NONE, NONE};
    if (!is_thing(state, a) || (b != NONE && !is_thing(state, b)) || a == b) {
        return query.uses;
    }
    InstanceId missing = state_exists(state, a) && b != NONE ? b : a;
    if (!state_exists(state, missing)) {
        query.uses.refusal = refusal_of(REFUSAL_OUT_OF_REACH, missing);
        return query.uses;
    }
    consider_own(&query, a, b);
    if (b == NONE) {
        consider_auxiliary(&query, ACTION_TAKE_APART, a, NONE);
    } else {
        consider_pair(&query, a, b);
    }
    consider_newer_types(&query, a, b);
    if (query.uses.count > 0) {
        query.uses.refusal = refusal_of(REFUSAL_NONE, NONE);
    }
    return query.uses;
}

Action uses_put_in(const State *state, InstanceId filler, InstanceId container)
{
    return rules_own_action(state->rules, action_of(ACTION_PUT_IN, filler, container, NONE, NONE));
}
