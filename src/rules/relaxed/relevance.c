#include "rules/relaxed/relevance.h"

Relevance *relevance_create(Arena *arena, Relaxation *relaxation)
{
    const Network *network = relaxation->network;
    Relevance *relevance = ARENA_NEW(arena, Relevance, 1);
    *relevance = (Relevance){
        .arena = arena,
        .relaxation = relaxation,
        .network = network,
        .work = relaxation->work,
        .facts = ARENA_NEW(arena, FactRelevance, network->facts.count),
        .operators = ARENA_NEW(arena, OperatorRelevance, network->operators.count),
        .banned = ARENA_NEW(arena, bool, network->operators.count),
    };
    return relevance;
}

static void note_true(Relevance *relevance, FactId fact)
{
    if (fact != NONE) {
        relevance->facts[fact].stock = 1;
        relevance->facts[fact].now = true;
    }
}

/* `way` is NONE for what is at hand. */
static void note_supply(Relevance *relevance, FactId id, FactId way)
{
    if (id == NONE) {
        return;
    }
    FactRelevance *fact = &relevance->facts[id];
    fact->stock++;
    if (way == NONE) {
        fact->now = true;
        return;
    }
    FactRelevance *within = &relevance->facts[way];
    LIST_PUSH(relevance->arena, &relevance->shut_away,
              (ShutAway){id, way, within->first_within, fact->first_shut_away});
    within->first_within = relevance->shut_away.count - 1;
    fact->first_shut_away = relevance->shut_away.count - 1;
}

/* Traits count from the start, even those of what is out of reach or not yet made. */
static void note_traits(Relevance *relevance, const State *state, InstanceId thing, Kind kind)
{
    const Network *network = relevance->network;
    ConditionList conditions = state_conditions(state, thing);
    for (int i = 0; i < conditions.count; i++) {
        note_true(relevance, network_find(network, FACT_CONDITION, kind, conditions.at[i]));
    }
    if (state_works(state, thing)) {
        note_true(relevance, network_find(network, FACT_WORKS, kind, NONE));
    }
    InstanceId content = state->things.at[thing].content;
    if (content != NONE) {
        note_true(relevance,
                  network_find(network, FACT_CONTAINS, kind, kind_of_thing(state, content)));
    }
}

/* What must come about before a thing that exists can be used, or NONE. */
static FactId find_way(Relevance *relevance, InstanceId thing, FactId kind)
{
    Relaxation *relaxation = relevance->relaxation;
    const State *state = relaxation->state;
    KeptLockId barrier = relaxation_barrier(relaxation, thing);
    if (barrier != NONE) {
        LIST_PUSH(relevance->arena, &relevance->rooted_things, (RootedThing){kind, barrier});
    }
    if (!state_at_hand(state, thing)) {
        return relevance->network->area_facts[state_area_of(state, thing)];
    }
    return barrier == NONE ||
                   relaxation_can_pass(relaxation, barrier, action_on(ACTION_REACH, NONE))
               ? NONE
               : relevance->network->relief_facts[barrier];
}

static void note_thing(Relevance *relevance, const State *state, InstanceId thing)
{
    const Network *network = relevance->network;
    FactId kind = network_kind_fact(network, state, thing);
    if (kind == NONE) {
        return;
    }
    bool extra = rules_is_extra(network->rules, thing);
    relevance->facts[kind].extras += extra;
    if (network->facts.at[kind].fussy && state->things.at[thing].place != PLACE_GONE) {
        note_traits(relevance, state, thing, network->facts.at[kind].subject);
    }
    if (state_exists(state, thing)) {
        FactId way = find_way(relevance, thing, kind);
        note_supply(relevance, kind, way);
        note_supply(relevance, extra ? NONE : network->instance_facts[thing], way);
        if (network->facts.at[kind].opens && !state_at_hand(state, thing)) {
            Kind key = network->facts.at[kind].subject;
            note_supply(relevance, network_find(network, FACT_NEW_KEY, key, NONE), way);
        }
    }
}

int relevance_allowance(const Relevance *relevance, FactId kind)
{
    const Network *network = relevance->network;
    return kind_facts(network->rules, network->facts.at[kind].subject)->capacity -
           relevance->facts[kind].extras;
}

static bool is_spent(const Relevance *relevance, const State *state, const Operator *op)
{
    if (!op->rule) {
        return op->lapses_with != NONE && state_fired(state, op->lapses_with);
    }
    for (int i = 0; i < op->extras.count; i++) {
        FactId id = op->extras.at[i];
        if (relevance->facts[id].extras > 0 && relevance_allowance(relevance, id) <= 0) {
            return true;
        }
    }
    return state_spent(state, op->rule->action);
}

static void note_state(Relevance *relevance, const State *state)
{
    const Network *network = relevance->network;
    const IntList *granted = &relevance->relaxation->granted;
    relevance->shut_away.count = 0;
    relevance->rooted_things.count = 0;
    for (FactId id = 0; id < network->facts.count; id++) {
        const Fact *fact = &network->facts.at[id];
        relevance->facts[id] = (FactRelevance){.first_shut_away = NONE, .first_within = NONE};
        if ((fact->type == FACT_AREA && state->reached[fact->subject]) ||
            (fact->type == FACT_HANDED && state_handed(state, fact->subject, fact->object))) {
            note_true(relevance, id);
        }
    }
    for (int i = 0; i < granted->count; i++) {
        note_true(relevance, granted->at[i]);
    }
    for (InstanceId thing = 0; thing < state->things.count; thing++) {
        note_thing(relevance, state, thing);
    }
    for (OperatorId id = 0; id < network->operators.count; id++) {
        relevance->operators[id].barred =
            relevance->banned[id] || is_spent(relevance, state, &network->operators.at[id]);
    }
}

static void reach(Relevance *relevance, FactId fact)
{
    if (!relevance->facts[fact].reachable) {
        relevance->facts[fact].reachable = true;
        LIST_PUSH(relevance->arena, &relevance->queue, fact);
    }
}

static void reach_gifts(Relevance *relevance, OperatorId id)
{
    const IntList *gives = &relevance->network->operators.at[id].gives;
    for (int i = 0; i < gives->count; i++) {
        reach(relevance, gives->at[i]);
    }
}

/* Follows the axioms from the queued facts, and lists the moves that become possible. Each operator
 * counts its missing needs down, so the whole pass is linear in the network. */
static void follow_axioms(Relevance *relevance, bool now)
{
    const Network *network = relevance->network;
    while (relevance->queue.count > 0) {
        FactId fact = LIST_POP(&relevance->queue);
        relevance->facts[fact].now = now;
        for (int i = relevance->facts[fact].first_within; i != NONE;
             i = relevance->shut_away.at[i].next_of_way) {
            reach(relevance, relevance->shut_away.at[i].fact);
        }
        const IntList *users = &network->facts.at[fact].users;
        for (int i = 0; i < users->count; i++) {
            OperatorId id = users->at[i];
            if (--relevance->operators[id].missing > 0 || relevance->operators[id].barred) {
                continue;
            }
            if (network->operators.at[id].rule == NULL) {
                reach_gifts(relevance, id);
            } else {
                LIST_PUSH(relevance->arena, &relevance->moves, id);
            }
        }
    }
}

bool relevance_look_forwards(Relevance *relevance)
{
    const Network *network = relevance->network;
    relevance->moves.count = 0;
    for (OperatorId id = 0; id < network->operators.count; id++) {
        relevance->operators[id] =
            (OperatorRelevance){.missing = network->operators.at[id].needs.count,
                                .barred = relevance->operators[id].barred,
                                .account = NONE};
    }
    for (FactId id = 0; id < network->facts.count; id++) {
        FactRelevance *fact = &relevance->facts[id];
        fact->reachable = false;
        fact->relevant = false;
        fact->necessary = false;
        fact->demand = fact->charged = 0;
        if (fact->now) {
            reach(relevance, id);
        }
    }
    follow_axioms(relevance, true);
    for (int next = 0; next < relevance->moves.count; next++) {
        reach_gifts(relevance, relevance->moves.at[next]);
        follow_axioms(relevance, false);
    }
    *relevance->work += network->facts.count + network->operators.count;
    return relevance->operators[network->win].missing == 0;
}

static void find_relevant(Relevance *relevance, FactId fact)
{
    if (!relevance->facts[fact].relevant) {
        relevance->facts[fact].relevant = true;
        LIST_PUSH(relevance->arena, &relevance->queue, fact);
    }
}

static void enliven(Relevance *relevance, OperatorId id)
{
    OperatorRelevance *op = &relevance->operators[id];
    if (op->live || op->barred || op->missing > 0) {
        return;
    }
    op->live = true;
    const IntList *needs = &relevance->network->operators.at[id].needs;
    for (int i = 0; i < needs->count; i++) {
        find_relevant(relevance, needs->at[i]);
    }
}

/* Whether a fact is true and will stay so, in every way that matters. */
static bool is_settled(const Relevance *relevance, FactId id)
{
    const Fact *fact = &relevance->network->facts.at[id];
    bool lasts = fact->type == FACT_AREA || (fact->type == FACT_KIND && fact->spenders.count == 0 &&
                                             !fact->fussy && !fact->paired && !fact->opens);
    return lasts && relevance->facts[id].now;
}

static void follow_relevance(Relevance *relevance)
{
    while (relevance->queue.count > 0) {
        FactId id = LIST_POP(&relevance->queue);
        const IntList *suppliers = &relevance->network->facts.at[id].suppliers;
        /* Any other true fact keeps its suppliers, since it may be used up or wanted twice. */
        if (is_settled(relevance, id)) {
            continue;
        }
        for (int i = 0; i < suppliers->count; i++) {
            enliven(relevance, suppliers->at[i]);
        }
        for (int i = relevance->facts[id].first_shut_away; i != NONE;
             i = relevance->shut_away.at[i].next_of_fact) {
            find_relevant(relevance, relevance->shut_away.at[i].way);
        }
    }
}

/* A rooted thing that matters makes the keys on the way to it matter, and those may depend on other
 * rooted things, so this goes round until nothing is new. */
void relevance_look_backwards(Relevance *relevance)
{
    const Network *network = relevance->network;
    enliven(relevance, network->win);
    while (relevance->queue.count > 0) {
        follow_relevance(relevance);
        for (int i = 0; i < relevance->rooted_things.count; i++) {
            RootedThing rooted = relevance->rooted_things.at[i];
            if (relevance->facts[rooted.kind].relevant) {
                find_relevant(relevance, network->relief_facts[rooted.barrier]);
            }
        }
    }
}

bool relevance_wants_key(const Relevance *relevance, FactId kind, RootedThing rooted)
{
    const Fact *fact = &relevance->network->facts.at[kind];
    return fact->opens && relevance->facts[rooted.kind].relevant &&
           keyring_serves(relevance->network->keyring, fact->subject, rooted.barrier);
}

bool relevance_wants_key_anywhere(const Relevance *relevance, FactId kind)
{
    for (int i = 0; i < relevance->rooted_things.count && relevance->network->facts.at[kind].opens;
         i++) {
        if (relevance_wants_key(relevance, kind, relevance->rooted_things.at[i])) {
            return true;
        }
    }
    return false;
}

bool relevance_glance(Relevance *relevance)
{
    const State *state = relevance->relaxation->state;
    note_state(relevance, state);
    *relevance->work += state->things.count;
    return relevance_look_forwards(relevance);
}
