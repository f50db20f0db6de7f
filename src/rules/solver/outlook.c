#include "rules/solver/outlook.h"

#include "rules/solver/necessity.h"

Outlook *outlook_create(Arena *arena, const Network *network)
{
    Outlook *outlook = ARENA_NEW(arena, Outlook, 1);
    *outlook = (Outlook){
        .arena = arena,
        .network = network,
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

/* `area` is NONE for what is at hand. */
static void note_supply(Outlook *outlook, FactId id, AreaId area)
{
    if (id == NONE) {
        return;
    }
    FactOutlook *fact = &outlook->facts[id];
    fact->stock++;
    if (area == NONE) {
        fact->now = true;
        return;
    }
    FactId area_fact = outlook->network->area_facts[area];
    FactOutlook *within = &outlook->facts[area_fact];
    LIST_PUSH(outlook->arena, &outlook->caches,
              (Cache){id, area_fact, within->first_within, fact->first_cache});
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
        AreaId area = state_area_of(state, thing);
        area = area != NONE && state->reached[area] ? NONE : area;
        note_supply(outlook, kind, area);
        note_supply(outlook, extra ? NONE : network->instance_facts[thing], area);
    }
}

static bool is_spent(const Outlook *outlook, const State *state, const Operator *op)
{
    const Network *network = outlook->network;
    Action action = op->step.action;
    if (action.relationship != NONE) {
        return op->type == OPERATOR_RULE ? state_fired(state, action.relationship)
                                         : state_spent(state, action);
    }
    for (int i = 0; operator_makes_extras(op) && i < op->gives.count; i++) {
        const Fact *fact = &network->facts.at[op->gives.at[i]];
        int made = outlook->facts[op->gives.at[i]].extras;
        if (made > 0 &&
            made >= database_facts(state->rules->database, kind_item(state->rules, fact->subject))
                        ->capacity) {
            return true;
        }
    }
    return false;
}

static void note_state(Outlook *outlook, const State *state)
{
    const Network *network = outlook->network;
    outlook->caches.count = 0;
    for (FactId id = 0; id < network->facts.count; id++) {
        const Fact *fact = &network->facts.at[id];
        outlook->facts[id] = (FactOutlook){.first_cache = NONE, .first_within = NONE};
        if ((fact->type == FACT_AREA && state->reached[fact->subject]) ||
            (fact->type == FACT_HANDED && state_handed(state, fact->subject, fact->object))) {
            note_true(outlook, id);
        }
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

/* Follows the rules from the queued facts, and lists the moves that become possible. */
static void follow_rules(Outlook *outlook, bool now)
{
    const Network *network = outlook->network;
    while (outlook->queue.count > 0) {
        FactId fact = LIST_POP(&outlook->queue);
        outlook->facts[fact].now = now;
        for (int i = outlook->facts[fact].first_within; i != NONE;
             i = outlook->caches.at[i].next_in_area) {
            reach(outlook, outlook->caches.at[i].fact);
        }
        const IntList *users = &network->facts.at[fact].users;
        for (int i = 0; i < users->count; i++) {
            OperatorId id = users->at[i];
            if (--outlook->operators[id].missing > 0 || outlook->operators[id].barred) {
                continue;
            }
            if (network->operators.at[id].type == OPERATOR_RULE) {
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
                                                   .barred = outlook->operators[id].barred};
    }
    for (FactId id = 0; id < network->facts.count; id++) {
        FactOutlook *fact = &outlook->facts[id];
        fact->reachable = false;
        fact->relevant = false;
        fact->necessary = false;
        fact->demand = 0;
        if (fact->now) {
            reach(outlook, id);
        }
    }
    follow_rules(outlook, true);
    for (int next = 0; next < outlook->moves.count; next++) {
        reach_gifts(outlook, outlook->moves.at[next]);
        follow_rules(outlook, false);
    }
    outlook->work += network->facts.count + network->operators.count;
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

static void look_backwards(Outlook *outlook)
{
    const Network *network = outlook->network;
    enliven(outlook, network->win);
    if (network->rules->has_kept_keys) {
        find_relevant(outlook, network->passage);
    }
    while (outlook->queue.count > 0) {
        FactId id = LIST_POP(&outlook->queue);
        const Fact *fact = &network->facts.at[id];
        if (fact->type == FACT_AREA && outlook->facts[id].stock > 0) {
            continue;
        }
        for (int i = 0; i < fact->suppliers.count; i++) {
            enliven(outlook, fact->suppliers.at[i]);
        }
        for (int i = outlook->facts[id].first_cache; i != NONE;
             i = outlook->caches.at[i].next_of_fact) {
            find_relevant(outlook, outlook->caches.at[i].area);
        }
    }
}

bool outlook_glance(Outlook *outlook, const State *state)
{
    note_state(outlook, state);
    outlook->work += state->things.count;
    return look_forwards(outlook);
}

bool outlook_survey(Outlook *outlook, const State *state)
{
    for (bool hopeful = outlook_glance(outlook, state); hopeful; hopeful = look_forwards(outlook)) {
        look_backwards(outlook);
        Necessity found = necessity_weigh(outlook);
        if (found != NECESSITY_BARRED_SOME) {
            return found == NECESSITY_MET;
        }
    }
    return false;
}

int64_t outlook_supply(const Outlook *outlook, FactId kind, int own_suppliers, bool extras)
{
    const Rules *rules = outlook->network->rules;
    const Fact *fact = &outlook->network->facts.at[kind];
    int64_t supply = outlook->facts[kind].stock + fact->repeats + own_suppliers;
    int capacity = database_facts(rules->database, kind_item(rules, fact->subject))->capacity;
    return extras ? supply + capacity - outlook->facts[kind].extras : supply;
}

static bool matters(const Outlook *outlook, FactId fact)
{
    return fact != NONE && outlook->facts[fact].relevant;
}

static uint64_t hash_particulars(const Outlook *outlook, const State *state, InstanceId thing)
{
    const Network *network = outlook->network;
    Kind kind = kind_of_thing(state, thing);
    bool named =
        !rules_is_extra(network->rules, thing) && matters(outlook, network->instance_facts[thing]);
    uint64_t hash = hash_mix(named ? 1 + (uint64_t)thing : 0, state_works(state, thing));
    ConditionList conditions = state_conditions(state, thing);
    for (int i = 0; i < conditions.count; i++) {
        if (matters(outlook, network_find(network, FACT_CONDITION, kind, conditions.at[i]))) {
            hash = hash_mix(hash, (uint64_t)conditions.at[i]);
        }
    }
    InstanceId content = state->things.at[thing].content;
    if (content != NONE && matters(outlook, network_find(network, FACT_CONTAINS, kind,
                                                         kind_of_thing(state, content)))) {
        hash = hash_mix(hash_mix(hash, (uint64_t)kind_of_thing(state, content)),
                        hash_particulars(outlook, state, content));
    }
    return hash;
}

/* The parts are added up, so that it makes no difference which twin is which. */
uint64_t outlook_hash(const Outlook *outlook, const State *state)
{
    const Network *network = outlook->network;
    uint64_t sum = 0;
    for (InstanceId thing = 0; thing < state->things.count; thing++) {
        FactId kind = state_exists(state, thing) ? network_kind_fact(network, state, thing) : NONE;
        if (matters(outlook, kind)) {
            AreaId area = state_area_of(state, thing);
            bool open = area == NONE || (state->reached[area] && !network->rules->has_kept_keys);
            uint64_t hash = hash_mix(1, key_of_pair(kind, open ? NONE : area));
            sum += network->facts.at[kind].fussy
                       ? hash_mix(hash, hash_particulars(outlook, state, thing))
                       : hash;
        }
    }
    for (FactId id = 0; id < network->facts.count; id++) {
        const FactOutlook *fact = &outlook->facts[id];
        FactType type = network->facts.at[id].type;
        if (fact->relevant && (type == FACT_AREA || type == FACT_HANDED) && fact->stock > 0) {
            sum += hash_mix(2, (uint64_t)id);
        }
    }
    for (int i = 0; i < outlook->moves.count; i++) {
        const Operator *op = &network->operators.at[outlook->moves.at[i]];
        if (outlook->operators[outlook->moves.at[i]].live) {
            int made = 0;
            for (int j = 0; operator_makes_extras(op) && j < op->gives.count; j++) {
                made = made * 31 % 1000003 + outlook->facts[op->gives.at[j]].extras;
            }
            sum += hash_mix(3, key_of_pair(outlook->moves.at[i], made));
        }
    }
    return sum;
}
