#include "rules/relaxed/network_private.h"

static uint64_t key_of_fact(FactType type, int subject, int object)
{
    return key_of_pair(subject * FACT_TYPE_COUNT + (int)type, object);
}

FactId network_find(const Network *network, FactType type, int subject, int object)
{
    return index_map_get(&network->fact_ids, key_of_fact(type, subject, object));
}

FactId network_kind_fact(const Network *network, const State *state, InstanceId thing)
{
    return rules_is_extra(network->rules, thing)
               ? network_find(network, FACT_KIND, kind_of_thing(state, thing), NONE)
               : network->kind_facts[thing];
}

FactId network_fact(Network *network, FactType type, int subject, int object)
{
    FactId id = network_find(network, type, subject, object);
    if (id != NONE) {
        return id;
    }
    id = network->facts.count;
    Fact fact = {.type = type, .subject = subject, .object = object};
    if (type == FACT_KIND && network->rules->has_kept_keys) {
        fact.opens = keyring_is_key(network->keyring, subject);
        fact.fussy = !kind_carryable(network->rules, subject); /* It matters where they stand. */
    }
    LIST_PUSH(network->arena, &network->facts, fact);
    index_map_put(&network->fact_ids, key_of_fact(type, subject, object), id);
    return id;
}

static FactId kind_fact(Network *network, Kind kind)
{
    return network_fact(network, FACT_KIND, kind, NONE);
}

/* The search takes the instances of a kind to be interchangeable unless it is told so. */
static void make_fussy(Network *network, Kind kind)
{
    FactId fact = kind_fact(network, kind);
    network->facts.at[fact].fussy = true;
}

FactId network_instance_fact(Network *network, InstanceId instance)
{
    make_fussy(network, kind_of_instance(network->rules, instance));
    network->instance_facts[instance] = network_fact(network, FACT_INSTANCE, instance, NONE);
    return network->instance_facts[instance];
}

static Operator *last_operator(Network *network)
{
    return &LIST_LAST(&network->operators);
}

void network_begin_axiom(Network *network, int lapses_with)
{
    LIST_PUSH(network->arena, &network->operators, (Operator){.lapses_with = lapses_with});
}

/* Lists a fact with the last operator, and the operator with the fact, once. */
static bool link(Network *network, IntList *facts, FactId fact, IntList *operators)
{
    bool is_new = indices_find(facts->at, facts->count, fact) == NONE;
    if (is_new) {
        LIST_PUSH(network->arena, facts, fact);
        LIST_PUSH(network->arena, operators, network->operators.count - 1);
    }
    return is_new;
}

void network_need(Network *network, FactId fact)
{
    link(network, &last_operator(network)->needs, fact, &network->facts.at[fact].users);
}

void network_need_trait(Network *network, FactType type, Kind kind, int object)
{
    network_need(network, network_fact(network, type, kind, object));
    make_fussy(network, kind);
}

/* The fact exists only for a kind of which some instance starts broken or asleep. */
void network_need_working(Network *network, Kind kind)
{
    if (network_find(network, FACT_WORKS, kind, NONE) != NONE) {
        network_need_trait(network, FACT_WORKS, kind, NONE);
    }
}

void network_need_turns(Network *network, int relationship)
{
    int turns = relationship_actions(network->rules->puzzle, relationship).count;
    for (int turn = 0; turn < turns; turn++) {
        network_need(network, network_fact(network, FACT_HANDED, relationship, turn));
    }
}

void network_give(Network *network, FactId id)
{
    Fact *fact = &network->facts.at[id];
    bool is_new = link(network, &last_operator(network)->gives, id, &fact->suppliers);
    fact->repeats += !is_new && fact->type == FACT_KIND;
    if (fact->opens) {
        network_give(network, network_fact(network, FACT_NEW_KEY, fact->subject, NONE));
    }
}

static void need_party(Network *network, const Rule *rule, Party party)
{
    network_need(network, kind_fact(network, rule->kinds[party]));
    if (rule->exact[party]) {
        network_need(network, network->instance_facts[action_party(rule->action, party)]);
    }
}

/* Facts cannot count, so needing two of a kind is noted as `paired`, for those that can. A meeting
 * is filed under the lower kind first, so that both orders are one fact. */
static void need_together(Network *network, Kind a, Kind b)
{
    if (a == b) {
        FactId kind = kind_fact(network, a);
        network->facts.at[kind].paired = true;
    }
    if (!kind_carryable(network->rules, a) && !kind_carryable(network->rules, b)) {
        Kind first = a < b ? a : b;
        network_need(network, network_fact(network, FACT_MEET, first, a + b - first));
    }
}

static void need_parties(Network *network, const Rule *rule)
{
    for (Party party = 0; party < action_party_count(rule->action) && rule->kinds[party] != NONE;
         party++) {
        need_party(network, rule, party);
        for (Party earlier = 0; earlier < party; earlier++) {
            need_together(network, rule->kinds[earlier], rule->kinds[party]);
        }
    }
}

static void need_content(Network *network, Kind container, Kind content)
{
    network_need(network, kind_fact(network, content));
    network_need_working(network, content);
    network_need_trait(network, FACT_CONTAINS, container, content);
    make_fussy(network, content);
}

/* Leaving a requirement out only lets the network allow more. */
static void add_requirement(Network *network, const Rule *rule, const Requirement *requirement)
{
    Kind kind = rule->kinds[requirement->party];
    switch (requirement->type) {
    case REQUIRE_WORKING:
        network_need_working(network, kind);
        break;
    case REQUIRE_CONDITIONS:
        for (int i = 0; i < requirement->conditions.count; i++) {
            network_need_trait(network, FACT_CONDITION, kind, requirement->conditions.at[i]);
        }
        break;
    case REQUIRE_FAULT:
        network_need_trait(network, FACT_CONDITION, kind, requirement->value);
        break;
    case REQUIRE_CONTENT:
        need_content(network, kind, kind_of_instance(network->rules, requirement->value));
        break;
    case REQUIRE_NOT_YET:
    case REQUIRE_OUTSIDE:
        make_fussy(network, kind);
        break;
    case REQUIRE_AFTER:
        network_need_turns(network, requirement->value);
        break;
    }
}

static void alter(Network *network, Kind kind)
{
    FactId fact = kind_fact(network, kind);
    link(network, &last_operator(network)->spends, fact, &network->facts.at[fact].spenders);
}

static void use_up(Network *network, Kind kind)
{
    alter(network, kind);
    FactId fact = kind_fact(network, kind);
    LIST_PUSH(network->arena, &last_operator(network)->uses_up, fact);
}

/* The contents may be the other party, which is then not used up twice. */
static void use_up_content(Network *network, const Rule *rule, Kind content)
{
    if (content == rule->kinds[PARTY_THING] || content == rule->kinds[PARTY_TARGET]) {
        alter(network, content);
    } else {
        use_up(network, content);
    }
}

/* With whatever starts inside it. */
static void give_instance(Network *network, InstanceId instance)
{
    for (InstanceId id = instance; id != NONE; id = network->rules->starts_with[id]) {
        network_give(network, network->kind_facts[id]);
        if (network->instance_facts[id] != NONE) {
            network_give(network, network->instance_facts[id]);
        }
    }
}

/* An extra instance always works, and one of the goal's item is as good as the goal. */
static void give_extra(Network *network, ItemId item)
{
    const Puzzle *puzzle = network->rules->puzzle;
    Kind kind = kind_of_item(network->rules, item);
    FactId fact = kind_fact(network, kind);
    network_give(network, fact);
    LIST_PUSH(network->arena, &last_operator(network)->extras, fact);
    FactId works = network_find(network, FACT_WORKS, kind, NONE);
    if (works != NONE) {
        network_give(network, works);
    }
    if (item == puzzle->instances.at[puzzle->goal].item) {
        network_give(network, network->instance_facts[puzzle->goal]);
    }
}

/* What a consequence takes away or disturbs. This counts against every turn of a relationship,
 * since any of them may be the last. */
static void add_cost(Network *network, const Rule *rule, const Consequence *consequence)
{
    Kind kind = rule->kinds[consequence->party];
    switch (consequence->type) {
    case CONSEQUENCE_USE_UP:
        use_up(network, kind);
        break;
    case CONSEQUENCE_USE_UP_CONTENT:
        use_up_content(network, rule, kind_of_instance(network->rules, consequence->value));
        break;
    case CONSEQUENCE_BECOME:
        alter(network, kind);
        break;
    case CONSEQUENCE_PUT_IN:
        alter(network, kind);
        alter(network, rule->kinds[PARTY_TARGET]);
        break;
    case CONSEQUENCE_KEEP: /* In the relaxed game she has the key still. */
    case CONSEQUENCE_HAND_OVER:
    case CONSEQUENCE_MAKE:
    case CONSEQUENCE_MAKE_EXTRA:
    case CONSEQUENCE_FULFIL:
    case CONSEQUENCE_OPEN:
        break;
    }
}

static void add_gain(Network *network, const Rule *rule, const Consequence *consequence)
{
    Kind kind = rule->kinds[consequence->party];
    switch (consequence->type) {
    case CONSEQUENCE_BECOME:
        network_give(network, network_fact(network, FACT_CONDITION, kind, consequence->value));
        if (keyring_is_key(network->keyring, kind) &&
            network_find(network, FACT_WORKS, kind, NONE) != NONE) {
            network_give(network, network_fact(network, FACT_NEW_KEY, kind, NONE));
        }
        break;
    case CONSEQUENCE_PUT_IN:
        network_give(network,
                     network_fact(network, FACT_CONTAINS, rule->kinds[PARTY_TARGET], kind));
        break;
    case CONSEQUENCE_MAKE:
        give_instance(network, consequence->value);
        break;
    case CONSEQUENCE_MAKE_EXTRA:
        give_extra(network, consequence->value);
        break;
    case CONSEQUENCE_OPEN: /* The area itself comes of the axioms for its connection. */
    case CONSEQUENCE_HAND_OVER:
    case CONSEQUENCE_USE_UP:
    case CONSEQUENCE_USE_UP_CONTENT:
    case CONSEQUENCE_KEEP:
    case CONSEQUENCE_FULFIL:
        break;
    }
}

static void add_gains(Network *network, const Rule *rule, bool at_last)
{
    for (int i = 0; i < rule->consequence_count; i++) {
        if (rule->consequences[i].at_last == at_last) {
            add_gain(network, rule, &rule->consequences[i]);
        }
    }
}

void network_add_move(Network *network, const Rule *rule)
{
    const Rule *copy = arena_copy(network->arena, rule, 1, 1, sizeof *rule);
    LIST_PUSH(network->arena, &network->operators, (Operator){.rule = copy, .lapses_with = NONE});
    need_parties(network, rule);
    for (int i = 0; i < rule->requirement_count; i++) {
        add_requirement(network, rule, &rule->requirements[i]);
    }
    for (int i = 0; i < rule->consequence_count; i++) {
        add_cost(network, rule, &rule->consequences[i]);
    }
    add_gains(network, rule, false);
    if (rule->action.relationship != NONE && action_fires_once(rule->action)) {
        network_give(network, network_fact(network, FACT_HANDED, rule->action.relationship,
                                           action_turn(rule->action)));
    }
}

void network_add_completion(Network *network, const Rule *rule)
{
    network_begin_axiom(network, rule->action.relationship);
    network_need_turns(network, rule->action.relationship);
    add_gains(network, rule, true);
}

void network_add_carrier(Network *network, const Rule *rule)
{
    Kind filler = rule->kinds[PARTY_THING];
    Kind container = rule->kinds[PARTY_TARGET];
    if (!rule_find(rule, CONSEQUENCE_PUT_IN) || kind_carryable(network->rules, filler)) {
        return;
    }
    network_begin_axiom(network, NONE);
    need_party(network, rule, PARTY_TARGET);
    if (!kind_carryable(network->rules, container)) {
        network_need(network, network_fact(network, FACT_PORTABLE, container, NONE));
    }
    network_give(network, network_fact(network, FACT_PORTABLE, filler, NONE));
}
