#include "rules/relaxed/network_build.h"

#include "rules/relaxed/network_private.h"
#include "rules/rulebook.h"
#include "rules/stand_in.h"

/* Inherited recipes can multiply into millions, and a player is waiting. */
enum {
    MOST_RULES_READ = 300000
};

typedef void Read(void *builder, const Rule *rule);

typedef struct {
    Network *network;
    const Rules *rules;
    Arena *scratch;
    IntList kinds;     /* Those that might ever be at hand. */
    IndexMap admitted; /* The same, as a set. */
    int rules_read;    /* Of the database. */
    Read *read;
    FactId sought; /* What the rules that are being read should give. */
} NetworkBuilder;

static void count_rule(NetworkBuilder *builder)
{
    builder->network->partial = ++builder->rules_read > MOST_RULES_READ;
}

static void read_if_allowed(void *context, const Rule *rule)
{
    NetworkBuilder *builder = context;
    count_rule(builder);
    if (!builder->network->partial) {
        builder->read(builder, rule);
    }
}

/* Needs can multiply a relationship's rules, so all but the one for its own things count. */
static void read_own_rule(void *context, const Rule *rule)
{
    NetworkBuilder *builder = context;
    if (rules_asks_need(builder->rules, rule->action.relationship) &&
        stand_in_strangers(builder->rules, rule->action) > 0) {
        count_rule(builder);
    }
    builder->read(builder, rule);
}

static RuleReader reader_of(NetworkBuilder *builder, Read *read)
{
    return (RuleReader){read, builder, &builder->network->partial, &builder->admitted};
}

static void read_own(NetworkBuilder *builder, Read *read)
{
    const Rules *rules = builder->rules;
    builder->read = read;
    for (int relationship = 0; relationship < rules->puzzle->relationships.count; relationship++) {
        RelationshipActions actions = relationship_actions(rules->puzzle, relationship);
        for (int i = 0; i < actions.count; i++) {
            rulebook_read(rules, builder->network->mode, rulebook_query_own(actions.at[i]),
                          reader_of(builder, read_own_rule));
        }
    }
}

/* The database's uses on a kind: those that make things, or else those that can be repeated. */
static void read_auxiliary_in(NetworkBuilder *builder, AuxiliaryMode mode, Kind kind, bool makings,
                              Read *read)
{
    builder->read = read;
    for (ActionType type = 0; type < ACTION_TYPE_COUNT && !builder->network->partial; type++) {
        if (action_fires_once(action_on(type, NONE)) == makings) {
            rulebook_read(builder->rules, mode, rulebook_query_about(type, kind),
                          reader_of(builder, read_if_allowed));
        }
    }
}

static void read_auxiliary(NetworkBuilder *builder, Kind kind, bool makings, Read *read)
{
    read_auxiliary_in(builder, builder->network->mode, kind, makings, read);
}

static bool is_admitted(const NetworkBuilder *builder, Kind kind)
{
    return kind == NONE || index_map_get(&builder->admitted, (uint64_t)kind) != NONE;
}

static bool can_follow(const NetworkBuilder *builder, const Rule *rule)
{
    for (Party party = 0; party < action_party_count(rule->action); party++) {
        if (!is_admitted(builder, rule->kinds[party])) {
            return false;
        }
    }
    return true;
}

static void admit(NetworkBuilder *builder, Kind kind)
{
    if (!is_admitted(builder, kind)) {
        index_map_put(&builder->admitted, (uint64_t)kind, 0);
        LIST_PUSH(builder->scratch, &builder->kinds, kind);
    }
}

static void admit_results(void *context, const Rule *rule)
{
    NetworkBuilder *builder = context;
    for (int i = 0; i < rule->consequence_count; i++) {
        if (rule->consequences[i].type == CONSEQUENCE_MAKE_EXTRA && can_follow(builder, rule)) {
            admit(builder, kind_of_item(builder->rules, rule->consequences[i].value));
        }
    }
}

/* A tool may turn up after the thing that it works on, so this goes round until nothing is new.
 * What was made while auxiliary uses were on can still meet a need when they are off. */
static void admit_all_that_can_be_made(NetworkBuilder *builder)
{
    AuxiliaryMode mode = builder->rules->needs.count > 0 ? AUXILIARY_SAFE : builder->network->mode;
    for (int known = 0; known < builder->kinds.count;) {
        known = builder->kinds.count;
        for (int i = 0; i < builder->kinds.count; i++) {
            read_auxiliary_in(builder, mode, builder->kinds.at[i], true, admit_results);
        }
    }
}

static void note_existence(void *context, const Rule *rule)
{
    (void)rule;
    *(bool *)context = true;
}

/* Whether the database gives any twins what this rule of the puzzle gives its own things. */
static bool is_covered(const NetworkBuilder *builder, const Rule *rule)
{
    RuleQuery query = {rule->action.type,
                       NONE,
                       rule->action.detail,
                       {rule->kinds[PARTY_THING], rule->kinds[PARTY_TARGET]},
                       0};
    bool covered = false;
    if (!action_fires_once(rule->action)) {
        rulebook_read(builder->rules, builder->network->mode, query,
                      (RuleReader){.read = note_existence, .context = &covered});
    }
    return covered;
}

/* Instances get facts before any move is added, so that the move which makes one knows to give
 * it. */
static void name_instances(void *context, const Rule *rule)
{
    const NetworkBuilder *builder = context;
    for (Party party = 0; party < action_party_count(rule->action); party++) {
        if (rule->exact[party] && rule->kinds[party] != NONE && !is_covered(builder, rule)) {
            network_instance_fact(builder->network, action_party(rule->action, party));
        }
    }
}

/* Whether things that suit the second move are sure to suit the first. */
static bool asks_no_more(const Operator *first, const Operator *second)
{
    for (int i = 0; i < first->needs.count; i++) {
        if (fact_occurrences(&second->needs, first->needs.at[i]) == 0) {
            return false;
        }
    }
    return action_is_symmetric(first->rule->action) ||
           first->rule->kinds[PARTY_THING] == second->rule->kinds[PARTY_THING];
}

/* Turns that take the same thing might as well be taken in order. */
static void wait_for_like_turns(Network *network)
{
    const Operator *move = &LIST_LAST(&network->operators);
    Action action = move->rule->action;
    if (rules_asks_need(network->rules, action.relationship)) {
        return;
    }
    for (int turn = 0; turn < action_turn(action); turn++) {
        FactId taken = network_find(network, FACT_HANDED, action.relationship, turn);
        const Operator *earlier = &network->operators.at[network->facts.at[taken].suppliers.at[0]];
        if (earlier->needs.count == move->needs.count && asks_no_more(earlier, move)) {
            network_need(network, taken);
        }
    }
}

/* Keys count however they came to be, since extra ones outlast a change of mode. */
static void add_own_rule(void *context, const Rule *rule)
{
    const NetworkBuilder *builder = context;
    if (is_covered(builder, rule) ||
        !(can_follow(builder, rule) || rule_find(rule, CONSEQUENCE_KEEP))) {
        return;
    }
    network_add_move(builder->network, rule);
    wait_for_like_turns(builder->network);
    network_add_carrier(builder->network, rule);
    if (rule->at_last && action_turn(rule->action) == 0 && rule->action.thing != NONE) {
        network_add_completion(builder->network, rule);
    }
}

/* The last move, an auxiliary one, has to wait for those of the puzzle that it would give way to.
 */
static void wait_for_rivals(Network *network)
{
    const RelationshipMap *map = &network->rules->by_twin;
    const Operator *move = &LIST_LAST(&network->operators);
    const Kind *kinds = move->rule->kinds;
    for (const RelationshipEntry *entry =
             relationship_map_find(map, kinds[PARTY_THING], kinds[PARTY_TARGET]);
         entry; entry = relationship_map_next(map, entry)) {
        if (entry->action.more_count > 0 ||
            !stand_in_yields_to(network->rules, move->rule->action, entry->action)) {
            continue;
        }
        FactId fired = network_find(network, FACT_HANDED, entry->action.relationship, 0);
        OperatorId rival = network->facts.at[fired].suppliers.at[0];
        if (asks_no_more(&network->operators.at[rival], move)) {
            network_need(network, fired);
        }
    }
}

/* A symmetric rule of two things is read once for each of its kinds. */
static void add_making(void *context, const Rule *rule)
{
    const NetworkBuilder *builder = context;
    bool mirrored = action_is_symmetric(rule->action) && rule->action.more_count == 0 &&
                    rule->kinds[PARTY_THING] > rule->kinds[PARTY_TARGET];
    if (!mirrored && can_follow(builder, rule)) {
        network_add_move(builder->network, rule);
        wait_for_rivals(builder->network);
    }
}

static bool gives_sought(const NetworkBuilder *builder, const Rule *rule)
{
    const Fact *sought = &builder->network->facts.at[builder->sought];
    if (sought->type == FACT_CONTAINS) {
        return rule_find(rule, CONSEQUENCE_PUT_IN) && rule->kinds[PARTY_TARGET] == sought->subject;
    }
    const Consequence *change = rule_find(rule, CONSEQUENCE_BECOME);
    return change && change->value == sought->object;
}

static void add_alteration(void *context, const Rule *rule)
{
    const NetworkBuilder *builder = context;
    if (can_follow(builder, rule) && gives_sought(builder, rule)) {
        network_add_move(builder->network, rule);
    }
}

static void add_carrier(void *context, const Rule *rule)
{
    const NetworkBuilder *builder = context;
    if (can_follow(builder, rule)) {
        network_add_carrier(builder->network, rule);
    }
}

static void add_meeting(Network *network, FactId meeting, Kind mover)
{
    network_begin_axiom(network, NONE);
    network_need(network, network_fact(network, FACT_PORTABLE, mover, NONE));
    network_give(network, meeting);
}

/* What can be repeated is added only where it gives something that is asked for. Facts that this
 * adds are seen to in their turn. */
static void add_suppliers(NetworkBuilder *builder, FactId id)
{
    Network *network = builder->network;
    Fact fact = network->facts.at[id];
    builder->sought = id;
    if (fact.type == FACT_CONDITION && fact.users.count > 0) {
        read_auxiliary(builder, fact.subject, false, add_alteration);
    } else if (fact.type == FACT_CONTAINS && fact.users.count > 0) {
        read_auxiliary(builder, fact.object, false, add_alteration);
    } else if (fact.type == FACT_PORTABLE) {
        read_auxiliary(builder, fact.subject, false, add_carrier);
    } else if (fact.type == FACT_MEET) {
        add_meeting(network, id, fact.subject);
        add_meeting(network, id, fact.object);
    } else if (fact.type == FACT_KIND && builder->rules->has_kept_keys &&
               !kind_carryable(builder->rules, fact.subject)) {
        network_fact(network, FACT_PORTABLE, fact.subject, NONE);
    }
}

static void add_instance(NetworkBuilder *builder, InstanceId id)
{
    Network *network = builder->network;
    Kind kind = kind_of_instance(builder->rules, id);
    ConditionId works_when = builder->rules->puzzle->instances.at[id].works_when;
    admit(builder, kind);
    network->kind_facts[id] = network_fact(network, FACT_KIND, kind, NONE);
    if (works_when != NONE) {
        network_begin_axiom(network, NONE);
        network_need_trait(network, FACT_CONDITION, kind, works_when);
        network_give(network, network_fact(network, FACT_WORKS, kind, NONE));
    }
}

/* A connection leads either way, once every key has been in. */
static void add_ways(Network *network, int relationship)
{
    const Connect *connect = rules_connection(network->rules, relationship);
    AreaId ends[] = {connect->from, connect->to};
    for (int end = 0; end < COUNT_OF(ends); end++) {
        network_begin_axiom(network, NONE);
        network_need(network, network->area_facts[ends[end]]);
        network_need_turns(network, relationship);
        network_give(network, network->area_facts[ends[1 - end]]);
    }
}

static void add_help(Network *network, FactId help, FactId relief)
{
    network_begin_axiom(network, NONE);
    network_need(network, help);
    network_give(network, relief);
}

/* Another key helps, or a way round, at this lock or at any before it. */
static void add_relief(Network *network, KeptLockId id)
{
    const KeptLock *lock = &network->keyring->locks.at[id];
    FactId relief = network->relief_facts[id] = network_fact(network, FACT_RELIEF, id, NONE);
    for (int i = 0; i < lock->rules.count; i++) {
        Kind key = lock->rules.at[i].kinds[PARTY_THING];
        add_help(network, network_fact(network, FACT_NEW_KEY, key, NONE), relief);
    }
    if (lock->outer != NONE) {
        add_help(network, network_fact(network, FACT_RELIEF, lock->outer, NONE), relief);
    }
    for (int i = 0; i < lock->bypasses.count; i++) {
        network_begin_axiom(network, lock->bypasses.at[i]);
        network_need_turns(network, lock->bypasses.at[i]);
        network_give(network, relief);
    }
}

static void add_setting(NetworkBuilder *builder)
{
    Network *network = builder->network;
    const Puzzle *puzzle = builder->rules->puzzle;
    for (AreaId area = 0; area < puzzle->areas.count; area++) {
        network->area_facts[area] = network_fact(network, FACT_AREA, area, NONE);
    }
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        add_instance(builder, id);
    }
    for (int i = 0; i < puzzle->relationships.count; i++) {
        if (relationship_as_connect(&puzzle->relationships.at[i])) {
            add_ways(network, i);
        }
    }
    for (KeptLockId lock = 0; lock < network->keyring->locks.count; lock++) {
        add_relief(network, lock);
    }
    network->win = network->operators.count;
    network_begin_axiom(network, NONE);
    network_need(network, network_instance_fact(network, puzzle->goal));
    network_need(network, network->kind_facts[puzzle->goal]);
    network_need_working(network, kind_of_instance(builder->rules, puzzle->goal));
}

/* Each stage needs the one before to be complete: the kinds that can exist, then the puzzle's
 * moves, then the auxiliary ones that wait for those, and last whatever supplies the facts that any
 * of them needs. */
const Network *network_create(Arena *arena, const Keyring *keyring, AuxiliaryMode mode)
{
    const Rules *rules = keyring->rules;
    const Puzzle *puzzle = rules->puzzle;
    Network *network = ARENA_NEW(arena, Network, 1);
    *network = (Network){
        .arena = arena,
        .rules = rules,
        .keyring = keyring,
        .mode = mode,
        .fact_ids = {.arena = arena},
        .kind_facts = indices_create(arena, puzzle->instances.count),
        .instance_facts = indices_create(arena, puzzle->instances.count),
        .area_facts = indices_create(arena, puzzle->areas.count),
        .relief_facts = indices_create(arena, keyring->locks.count),
    };
    Arena *scratch = arena_child(arena);
    NetworkBuilder builder = {
        .network = network, .rules = rules, .scratch = scratch, .admitted = {.arena = scratch}};
    add_setting(&builder);
    admit_all_that_can_be_made(&builder);
    read_own(&builder, name_instances);
    read_own(&builder, add_own_rule);
    for (int i = 0; i < builder.kinds.count; i++) {
        read_auxiliary(&builder, builder.kinds.at[i], true, add_making);
    }
    for (FactId id = 0; id < network->facts.count; id++) {
        add_suppliers(&builder, id);
    }
    arena_destroy(scratch);
    return network;
}
