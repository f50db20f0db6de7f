#include "rules/relaxed/outlook.h"

#include "rules/relaxed/necessity.h"

Outlook *outlook_create(Arena *arena, Relaxation *relaxation)
{
    const Network *network = relaxation->network;
    Outlook *outlook = ARENA_NEW(arena, Outlook, 1);
    *outlook = (Outlook){
        .arena = arena,
        .relaxation = relaxation,
        .network = network,
        .work = relaxation->work,
        .facts = ARENA_NEW(arena, FactOutlook, network->facts.count),
        .operators = ARENA_NEW(arena, OperatorOutlook, network->operators.count),
        .banned = ARENA_NEW(arena, bool, network->operators.count),
    };
    return outlook;
}

static void note_true(Outlook *outlook, FactId fact)
{
    if (fact != NONE) {
        outlook->facts[fact].stock = 1;
        outlook->facts[fact].now = true;
    }
}

/* `way` is NONE for what is at hand. */
static void note_supply(Outlook *outlook, FactId id, FactId way)
{
    if (id == NONE) {
        return;
    }
    FactOutlook *fact = &outlook->facts[id];
    fact->stock++;
    if (way == NONE) {
        fact->now = true;
        return;
    }
    FactOutlook *within = &outlook->facts[way];
    LIST_PUSH(outlook->arena, &outlook->caches,
              (Cache){id, way, within->first_within, fact->first_cache});
    within->first_within = outlook->caches.count - 1;
    fact->first_cache = outlook->caches.count - 1;
}

/* Traits count from the start, even those of what is out of reach or not yet made. */
static void note_traits(Outlook *outlook, const State *state, InstanceId thing, Kind kind)
{
    const Network *network = outlook->network;
    ConditionList conditions = state_conditions(state, thing);
    for (int i = 0; i < conditions.count; i++) {
        note_true(outlook, network_find(network, FACT_CONDITION, kind, conditions.at[i]));
    }
    if (state_works(state, thing)) {
        note_true(outlook, network_find(network, FACT_WORKS, kind, NONE));
    }
    InstanceId content = state->things.at[thing].content;
    if (content != NONE) {
        note_true(outlook,
                  network_find(network, FACT_CONTAINS, kind, kind_of_thing(state, content)));
    }
}

/* What must come about before a thing that exists can be used, or NONE. */
static FactId find_way(Outlook *outlook, InstanceId thing, FactId kind)
{
    Relaxation *relaxation = outlook->relaxation;
    const State *state = relaxation->state;
    KeptLockId barrier = relaxation_barrier(relaxation, thing);
    if (barrier != NONE) {
        LIST_PUSH(outlook->arena, &outlook->outposts, (Outpost){kind, barrier});
    }
    if (!state_at_hand(state, thing)) {
        return outlook->network->area_facts[state_area_of(state, thing)];
    }
    return barrier == NONE ||
                   relaxation_can_pass(relaxation, barrier, action_on(ACTION_REACH, NONE))
               ? NONE
               : outlook->network->relief_facts[barrier];
}

static void note_thing(Outlook *outlook, const State *state, InstanceId thing)
{
    const Network *network = outlook->network;
    FactId kind = network_kind_fact(network, state, thing);
    if (kind == NONE) {
        return;
    }
    bool extra = rules_is_extra(network->rules, thing);
    outlook->facts[kind].extras += extra;
    if (network->facts.at[kind].fussy && state->things.at[thing].place != PLACE_GONE) {
        note_traits(outlook, state, thing, network->facts.at[kind].subject);
    }
    if (state_exists(state, thing)) {
        FactId way = find_way(outlook, thing, kind);
        note_supply(outlook, kind, way);
        note_supply(outlook, extra ? NONE : network->instance_facts[thing], way);
        if (network->facts.at[kind].opens && !state_at_hand(state, thing)) {
            Kind key = network->facts.at[kind].subject;
            note_supply(outlook, network_find(network, FACT_NEW_KEY, key, NONE), way);
        }
    }
}

int outlook_allowance(const Outlook *outlook, FactId kind)
{
    const Network *network = outlook->network;
    return kind_facts(network->rules, network->facts.at[kind].subject)->capacity -
           outlook->facts[kind].extras;
}

static bool is_spent(const Outlook *outlook, const State *state, const Operator *op)
{
    if (!op->rule) {
        return op->lapses_with != NONE && state_fired(state, op->lapses_with);
    }
    for (int i = 0; i < op->extras.count; i++) {
        FactId id = op->extras.at[i];
        if (outlook->facts[id].extras > 0 && outlook_allowance(outlook, id) <= 0) {
            return true;
        }
    }
    return state_spent(state, op->rule->action);
}

static void note_state(Outlook *outlook, const State *state)
{
    const Network *network = outlook->network;
    const IntList *granted = &outlook->relaxation->granted;
    outlook->caches.count = 0;
    outlook->outposts.count = 0;
    for (FactId id = 0; id < network->facts.count; id++) {
        const Fact *fact = &network->facts.at[id];
        outlook->facts[id] = (FactOutlook){.first_cache = NONE, .first_within = NONE};
        if ((fact->type == FACT_AREA && state->reached[fact->subject]) ||
            (fact->type == FACT_HANDED && state_handed(state, fact->subject, fact->object))) {
            note_true(outlook, id);
        }
    }
    for (int i = 0; i < granted->count; i++) {
        note_true(outlook, granted->at[i]);
    }
    for (InstanceId thing = 0; thing < state->things.count; thing++) {
        note_thing(outlook, state, thing);
    }
    for (OperatorId id = 0; id < network->operators.count; id++) {
        outlook->operators[id].barred =
            outlook->banned[id] || is_spent(outlook, state, &network->operators.at[id]);
    }
}

static void reach(Outlook *outlook, FactId fact)
{
    if (!outlook->facts[fact].reachable) {
        outlook->facts[fact].reachable = true;
        LIST_PUSH(outlook->arena, &outlook->queue, fact);
    }
}

static void reach_gifts(Outlook *outlook, OperatorId id)
{
    const IntList *gives = &outlook->network->operators.at[id].gives;
    for (int i = 0; i < gives->count; i++) {
        reach(outlook, gives->at[i]);
    }
}

/* Follows the axioms from the queued facts, and lists the moves that become possible. */
static void follow_axioms(Outlook *outlook, bool now)
{
    const Network *network = outlook->network;
    while (outlook->queue.count > 0) {
        FactId fact = LIST_POP(&outlook->queue);
        outlook->facts[fact].now = now;
        for (int i = outlook->facts[fact].first_within; i != NONE;
             i = outlook->caches.at[i].next_of_way) {
            reach(outlook, outlook->caches.at[i].fact);
        }
        const IntList *users = &network->facts.at[fact].users;
        for (int i = 0; i < users->count; i++) {
            OperatorId id = users->at[i];
            if (--outlook->operators[id].missing > 0 || outlook->operators[id].barred) {
                continue;
            }
            if (network->operators.at[id].rule == NULL) {
                reach_gifts(outlook, id);
            } else {
                LIST_PUSH(outlook->arena, &outlook->moves, id);
            }
        }
    }
}

/* Returns whether the goal is reachable. */
static bool look_forwards(Outlook *outlook)
{
    const Network *network = outlook->network;
    outlook->moves.count = 0;
    for (OperatorId id = 0; id < network->operators.count; id++) {
        outlook->operators[id] = (OperatorOutlook){.missing = network->operators.at[id].needs.count,
                                                   .barred = outlook->operators[id].barred,
                                                   .account = NONE};
    }
    for (FactId id = 0; id < network->facts.count; id++) {
        FactOutlook *fact = &outlook->facts[id];
        fact->reachable = false;
        fact->relevant = false;
        fact->necessary = false;
        fact->demand = fact->charged = 0;
        if (fact->now) {
            reach(outlook, id);
        }
    }
    follow_axioms(outlook, true);
    for (int next = 0; next < outlook->moves.count; next++) {
        reach_gifts(outlook, outlook->moves.at[next]);
        follow_axioms(outlook, false);
    }
    *outlook->work += network->facts.count + network->operators.count;
    return outlook->operators[network->win].missing == 0;
}

static void find_relevant(Outlook *outlook, FactId fact)
{
    if (!outlook->facts[fact].relevant) {
        outlook->facts[fact].relevant = true;
        LIST_PUSH(outlook->arena, &outlook->queue, fact);
    }
}

static void enliven(Outlook *outlook, OperatorId id)
{
    OperatorOutlook *op = &outlook->operators[id];
    if (op->live || op->barred || op->missing > 0) {
        return;
    }
    op->live = true;
    const IntList *needs = &outlook->network->operators.at[id].needs;
    for (int i = 0; i < needs->count; i++) {
        find_relevant(outlook, needs->at[i]);
    }
}

/* Whether a fact is true and will stay so, in every way that matters. */
static bool is_settled(const Outlook *outlook, FactId id)
{
    const Fact *fact = &outlook->network->facts.at[id];
    bool lasts = fact->type == FACT_AREA || (fact->type == FACT_KIND && fact->spenders.count == 0 &&
                                             !fact->fussy && !fact->paired && !fact->opens);
    return lasts && outlook->facts[id].now;
}

static void follow_relevance(Outlook *outlook)
{
    while (outlook->queue.count > 0) {
        FactId id = LIST_POP(&outlook->queue);
        const IntList *suppliers = &outlook->network->facts.at[id].suppliers;
        if (is_settled(outlook, id)) {
            continue;
        }
        for (int i = 0; i < suppliers->count; i++) {
            enliven(outlook, suppliers->at[i]);
        }
        for (int i = outlook->facts[id].first_cache; i != NONE;
             i = outlook->caches.at[i].next_of_fact) {
            find_relevant(outlook, outlook->caches.at[i].way);
        }
    }
}

static void look_backwards(Outlook *outlook)
{
    const Network *network = outlook->network;
    enliven(outlook, network->win);
    while (outlook->queue.count > 0) {
        follow_relevance(outlook);
        for (int i = 0; i < outlook->outposts.count; i++) {
            Outpost outpost = outlook->outposts.at[i];
            if (outlook->facts[outpost.kind].relevant) {
                find_relevant(outlook, network->relief_facts[outpost.barrier]);
            }
        }
    }
}

bool outlook_wants_key(const Outlook *outlook, FactId kind, Outpost outpost)
{
    const Fact *fact = &outlook->network->facts.at[kind];
    return fact->opens && outlook->facts[outpost.kind].relevant &&
           keyring_serves(outlook->network->keyring, fact->subject, outpost.barrier);
}

bool outlook_wants_key_anywhere(const Outlook *outlook, FactId kind)
{
    for (int i = 0; i < outlook->outposts.count && outlook->network->facts.at[kind].opens; i++) {
        if (outlook_wants_key(outlook, kind, outlook->outposts.at[i])) {
            return true;
        }
    }
    return false;
}

bool outlook_glance(Outlook *outlook)
{
    const State *state = outlook->relaxation->state;
    note_state(outlook, state);
    *outlook->work += state->things.count;
    return look_forwards(outlook);
}

bool outlook_survey(Outlook *outlook)
{
    for (bool hopeful = outlook_glance(outlook); hopeful; hopeful = look_forwards(outlook)) {
        look_backwards(outlook);
        Necessity found = necessity_weigh(outlook);
        if (found != NECESSITY_BARRED_SOME) {
            return found == NECESSITY_MET;
        }
    }
    return false;
}
