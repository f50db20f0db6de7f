#include "rules/solver/network_edit.h"

static uint64_t key_of_fact(FactType type, int subject, int object)
{
    return key_of_pair(subject * (FACT_PASSAGE + 1) + (int)type, object);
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
    FactId fact = network_find(network, type, subject, object);
    if (fact == NONE) {
        fact = network->facts.count;
        LIST_PUSH(network->arena, &network->facts,
                  (Fact){.type = type, .subject = subject, .object = object});
        index_map_put(&network->fact_ids, key_of_fact(type, subject, object), fact);
    }
    return fact;
}

FactId network_kind(Network *network, Kind kind)
{
    return network_fact(network, FACT_KIND, kind, NONE);
}

static const Facts *facts_of_kind(const Network *network, Kind kind)
{
    return database_facts(network->rules->database, kind_item(network->rules, kind));
}

void network_begin_rule(Network *network, int lapses_with)
{
    LIST_PUSH(network->arena, &network->operators,
              (Operator){.type = OPERATOR_RULE, .step.action.relationship = lapses_with});
}

static bool can_be_carried(const Network *network, Kind kind)
{
    return facts_of_kind(network, kind)->carryable && !rules_is_lock(network->rules, kind);
}

void network_begin_move(Network *network, Step step)
{
    LIST_PUSH(network->arena, &network->operators, (Operator){.type = OPERATOR_MOVE, .step = step});
    network_need(network, network_kind(network, step.thing));
    if (step.target != NONE) {
        network_need(network, network_kind(network, step.target));
        if (!can_be_carried(network, step.thing) && !can_be_carried(network, step.target)) {
            network_need(network, network->carrier);
        }
    }
}

/* Lists a fact with the last operator, and the operator with the fact, once. */
static void link(Network *network, IntList *facts, FactId fact, IntList *operators)
{
    if (indices_find(facts->at, facts->count, fact) == NONE) {
        LIST_PUSH(network->arena, facts, fact);
        LIST_PUSH(network->arena, operators, network->operators.count - 1);
    }
}

void network_need(Network *network, FactId fact)
{
    link(network, &LIST_LAST(&network->operators).needs, fact, &network->facts.at[fact].users);
}

void network_give(Network *network, FactId fact)
{
    link(network, &LIST_LAST(&network->operators).gives, fact, &network->facts.at[fact].suppliers);
}

void network_need_trait(Network *network, FactType type, Kind kind, int object)
{
    network_need(network, network_fact(network, type, kind, object));
    FactId fact = network_kind(network, kind);
    network->facts.at[fact].fussy = true;
}

void network_need_working(Network *network, Kind kind)
{
    if (kind != NONE && network_find(network, FACT_WORKS, kind, NONE) != NONE) {
        network_need_trait(network, FACT_WORKS, kind, NONE);
    }
}

void network_alter(Network *network, Kind kind)
{
    FactId fact = network_kind(network, kind);
    link(network, &LIST_LAST(&network->operators).spends, fact, &network->facts.at[fact].spenders);
}

void network_use_up(Network *network, Kind kind)
{
    if (!facts_of_kind(network, kind)->knowledge) {
        network_alter(network, kind);
        FactId fact = network_kind(network, kind);
        LIST_PUSH(network->arena, &LIST_LAST(&network->operators).uses_up, fact);
    }
}

void network_add_alteration(Network *network, Step step)
{
    ActionType type = step.action.type;
    network_alter(network, step.target);
    if (type == ACTION_PUT_IN) {
        network_alter(network, step.thing);
        network_give(network, network_fact(network, FACT_CONTAINS, step.target, step.thing));
        return;
    }
    network_need_working(network, step.thing);
    if (type == ACTION_MEND || facts_of_kind(network, step.thing)->destroy_on_change) {
        network_use_up(network, step.thing);
    }
    ConditionId becomes =
        type == ACTION_MEND ? network->rules->database->mended : step.action.detail;
    network_give(network, network_fact(network, FACT_CONDITION, step.target, becomes));
}
