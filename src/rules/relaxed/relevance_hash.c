/* Tells states of the relaxed game apart by what can still matter in them. */
#include "rules/relaxed/relevance.h"

static bool matters(const Relevance *relevance, FactId fact)
{
    return fact != NONE && relevance->facts[fact].relevant;
}

/* What tells a thing from its twins, leaving out any trait that no live operator asks about. */
static uint64_t hash_particulars(const Relevance *relevance, const State *state, InstanceId thing)
{
    const Network *network = relevance->network;
    Kind kind = kind_of_thing(state, thing);
    bool named = !rules_is_extra(network->rules, thing) &&
                 matters(relevance, network->instance_facts[thing]);
    ConditionId works_when = rules_is_extra(network->rules, thing)
                                 ? NONE
                                 : network->rules->puzzle->instances.at[thing].works_when;
    uint64_t hash = hash_mix(named ? 1 + (uint64_t)thing : 0,
                             key_of_pair(works_when, state_works(state, thing)));
    ConditionList conditions = state_conditions(state, thing);
    for (int i = 0; i < conditions.count; i++) {
        if (matters(relevance, network_find(network, FACT_CONDITION, kind, conditions.at[i]))) {
            hash = hash_mix(hash, (uint64_t)conditions.at[i]);
        }
    }
    InstanceId content = state->things.at[thing].content;
    if (content != NONE && matters(relevance, network_find(network, FACT_CONTAINS, kind,
                                                           kind_of_thing(state, content)))) {
        hash = hash_mix(hash_mix(hash, (uint64_t)kind_of_thing(state, content)),
                        hash_particulars(relevance, state, content));
    }
    return hash;
}

/* Of the locks on the way to an area that must still be given keys. */
static uint64_t hash_tolls(const Relevance *relevance, AreaId area)
{
    const Keyring *keyring = relevance->network->keyring;
    uint64_t hash = 0;
    for (KeptLockId lock = keyring->innermost[area]; lock != NONE;
         lock = keyring->locks.at[lock].outer) {
        hash = hash_mix(hash, keyring_is_toll(keyring, relevance->relaxation->state, lock));
    }
    return hash;
}

/* The parts are added up, so that it makes no difference which twin is which. */
uint64_t relevance_hash(const Relevance *relevance)
{
    const State *state = relevance->relaxation->state;
    const Network *network = relevance->network;
    uint64_t sum = 0;
    for (InstanceId thing = 0; thing < state->things.count; thing++) {
        FactId kind = state_exists(state, thing) ? network_kind_fact(network, state, thing) : NONE;
        if (kind != NONE &&
            (matters(relevance, kind) || relevance_wants_key_anywhere(relevance, kind))) {
            bool free = state_at_hand(state, thing) &&
                        relaxation_barrier(relevance->relaxation, thing) == NONE;
            uint64_t hash =
                hash_mix(1, key_of_pair(kind, free ? NONE : state_area_of(state, thing)));
            hash = free ? hash : hash_mix(hash, hash_tolls(relevance, state_area_of(state, thing)));
            sum += network->facts.at[kind].fussy
                       ? hash_mix(hash, hash_particulars(relevance, state, thing))
                       : hash;
        }
    }
    for (FactId id = 0; id < network->facts.count; id++) {
        const FactRelevance *fact = &relevance->facts[id];
        FactType type = network->facts.at[id].type;
        if (fact->relevant && (type == FACT_AREA || type == FACT_HANDED) && fact->stock > 0) {
            sum += hash_mix(2, (uint64_t)id);
        }
    }
    for (int i = 0; i < relevance->moves.count; i++) {
        const Operator *op = &network->operators.at[relevance->moves.at[i]];
        if (relevance->operators[relevance->moves.at[i]].live) {
            int made = 0;
            for (int j = 0; j < op->extras.count; j++) {
                made = made * 31 % 1000003 + relevance->facts[op->extras.at[j]].extras;
            }
            sum += hash_mix(3, key_of_pair(relevance->moves.at[i], made));
        }
    }
    return sum;
}
