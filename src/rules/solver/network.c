/* The part of a network that comes from the puzzle's own relationships. */
#include "rules/auxiliary_use.h"
#include "rules/solver/network_edit.h"

typedef struct {
    Network *network;
    const Rules *rules;
    int relationship;
} Builder;

static FactId instance_fact(Network *network, InstanceId instance)
{
    network->instance_facts[instance] = network_fact(network, FACT_INSTANCE, instance, NONE);
    network->facts.at[network->kind_facts[instance]].fussy = true;
    return network->instance_facts[instance];
}

static Kind kind_of(const Builder *builder, InstanceId instance)
{
    return instance == NONE ? NONE : builder->rules->first_twin[instance];
}

static Step own_step(const Builder *builder, int turn)
{
    Action action = relationship_actions(builder->rules->puzzle, builder->relationship).at[turn];
    return (Step){action, kind_of(builder, action.thing), kind_of(builder, action.target), false};
}

/* The relationship's step with another item handed over. False unless that is a spare for it. */
static bool spare_step(const Builder *builder, ItemId item, Step *step)
{
    *step = own_step(builder, 0);
    Kind own = step->thing;
    step->thing = kind_of_item(builder->rules, item);
    step->action.thing = NONE;
    return step->thing != own &&
           rules_takes_spare(builder->rules, builder->network->mode, builder->relationship, item);
}

static void begin_step(const Builder *builder, Step step)
{
    Network *network = builder->network;
    Action action = step.action;
    network_begin_move(network, step);
    if (network->mode == AUXILIARY_OFF) {
        network_need(network, instance_fact(network, action.thing));
    }
    if (action.target != NONE && (network->mode == AUXILIARY_OFF || action.type == ACTION_GIVE)) {
        network_need(network, instance_fact(network, action.target));
    }
}

static Step begin_move(const Builder *builder, int turn)
{
    Step step = own_step(builder, turn);
    begin_step(builder, step);
    return step;
}

static void give_instance(const Builder *builder, InstanceId instance)
{
    Network *network = builder->network;
    for (InstanceId id = instance; id != NONE; id = builder->rules->starts_with[id]) {
        FactId kind = network->kind_facts[id];
        const IntList *gives = &LIST_LAST(&network->operators).gives;
        network->facts.at[kind].repeats += indices_find(gives->at, gives->count, kind) != NONE;
        network_give(network, kind);
        if (network->mode == AUXILIARY_OFF || builder->rules->asks[id] ||
            id == builder->rules->puzzle->goal) {
            network_give(network, instance_fact(network, id));
        }
    }
}

static void add_need(const Builder *builder, const Need *need, bool used_up)
{
    Network *network = builder->network;
    Kind kind = kind_of(builder, need->instance);
    network_need_working(network, kind);
    for (int i = 0; i < need->conditions.count; i++) {
        network_need_trait(network, FACT_CONDITION, kind, need->conditions.at[i]);
    }
    if (need->contains != NONE) {
        network_need(network, network->kind_facts[need->contains]);
        network_need_working(network, kind_of(builder, need->contains));
        network_need_trait(network, FACT_CONTAINS, kind, kind_of(builder, need->contains));
        network->facts.at[network->kind_facts[need->contains]].fussy = true;
    }
    if (used_up && need->contains != NONE) {
        network_use_up(network, kind_of(builder, need->contains));
    }
    if (used_up) {
        network_use_up(network, kind);
    }
}

static FactId handed(const Builder *builder, int turn)
{
    return network_fact(builder->network, FACT_HANDED, builder->relationship, turn);
}

static void builder_visit_start(void *context, const Start *start)
{
    (void)context;
    (void)start;
}

/* Rules for going through either way, once every key is in or, if given, with a kind of key. */
static void add_ways(const Builder *builder, const Connect *connect, FactId key)
{
    Network *network = builder->network;
    AreaId ends[] = {connect->from, connect->to};
    for (int end = 0; end < COUNT_OF(ends); end++) {
        network_begin_rule(network, NONE);
        network_need(network, network->area_facts[ends[end]]);
        for (int turn = 0; turn < connect->key_count; turn++) {
            network_need(network, key == NONE ? handed(builder, turn) : key);
        }
        network_give(network, network->area_facts[ends[1 - end]]);
    }
}

static void add_kept_key(const Builder *builder, const Connect *connect, Kind kind)
{
    Network *network = builder->network;
    FactId key = network_kind(network, kind);
    add_ways(builder, connect, key);
    if (!network->facts.at[key].opens) {
        network->facts.at[key].opens = true;
        network_begin_rule(network, NONE);
        network_need(network, key);
        network_need_working(network, kind);
        network_give(network, network->passage);
    }
}

static void add_unlocking(const Builder *builder, Step step)
{
    Network *network = builder->network;
    const Rules *rules = builder->rules;
    begin_step(builder, step);
    network_need_working(network, step.thing);
    if (database_facts(rules->database, kind_item(rules, step.thing))->destroy_on_unlock) {
        network_use_up(network, step.thing);
    }
    network_give(network, handed(builder, step.action.detail));
    network_give(network, network->passage);
}

static void builder_visit_connect(void *context, const Connect *connect)
{
    const Builder *builder = context;
    bool keeps_key = rules_keeps_key(builder->rules, connect);
    if (keeps_key) {
        add_kept_key(builder, connect, kind_of(builder, connect->keys[0]));
    } else {
        for (int turn = 0; turn < connect->key_count; turn++) {
            add_unlocking(builder, own_step(builder, turn));
        }
        add_ways(builder, connect, NONE);
    }
    if (connect->key_count != 1) {
        return;
    }
    const ItemList *spares = &puzzle_facts(builder->rules->puzzle, connect->lock)->opened_by;
    for (int i = 0; i < spares->count; i++) {
        Step step;
        if (!spare_step(builder, spares->at[i], &step)) {
            continue;
        }
        if (keeps_key) {
            add_kept_key(builder, connect, step.thing);
        } else {
            add_unlocking(builder, step);
        }
    }
}

static void builder_visit_combine(void *context, const Combine *combine)
{
    const Builder *builder = context;
    begin_move(builder, 0);
    for (int i = 0; i < COUNT_OF(combine->ingredients); i++) {
        const Need *need = &combine->ingredients[i];
        add_need(builder, need,
                 puzzle_facts(builder->rules->puzzle, need->instance)->destroy_on_combine);
    }
    give_instance(builder, combine->result);
}

static void add_spare_gifts(const Builder *builder, const Request *request)
{
    Network *network = builder->network;
    const Facts *facts = puzzle_facts(builder->rules->puzzle, request->requester);
    for (int i = 0; i < facts->swayed_by.count; i++) {
        Step step;
        if (spare_step(builder, facts->swayed_by.at[i].gift, &step)) {
            begin_step(builder, step);
            network_need_working(network, step.thing);
            network_use_up(network, step.thing);
            network_alter(network, step.target);
            network_give(network, handed(builder, 0));
        }
    }
}

static void builder_visit_request(void *context, const Request *request)
{
    const Builder *builder = context;
    Network *network = builder->network;
    Kind requester = kind_of(builder, request->requester);
    for (int turn = 0; turn < request->requested_count; turn++) {
        begin_move(builder, turn);
        add_need(builder, &request->requested[turn], true);
        if (request->becomes == NONE) {
            network_need_working(network, requester);
        } else {
            network_alter(network, requester);
        }
        network_give(network, handed(builder, turn));
    }
    add_spare_gifts(builder, request);
    network_begin_rule(network, builder->relationship);
    for (int turn = 0; turn < request->requested_count; turn++) {
        network_need(network, handed(builder, turn));
    }
    if (request->becomes != NONE) {
        network_give(network, network_fact(network, FACT_CONDITION, requester, request->becomes));
    }
    if (request->reward != NONE) {
        give_instance(builder, request->reward);
    }
}

/* With auxiliary uses on, the database's own moves cover all that it lets act. */
static void add_alteration(const Builder *builder, InstanceId actor)
{
    if (builder->network->mode == AUXILIARY_OFF || !auxiliary_can_act(builder->rules, actor)) {
        network_add_alteration(builder->network, begin_move(builder, 0));
    }
}

static void builder_visit_change(void *context, const Change *change)
{
    add_alteration(context, change->changer);
}

static void builder_visit_insert(void *context, const Insert *insert)
{
    add_alteration(context, insert->container);
}

static void builder_visit_restore(void *context, const Restore *restore)
{
    add_alteration(context, restore->part);
}

static void builder_visit_take_apart(void *context, const TakeApart *take_apart)
{
    const Builder *builder = context;
    Step step = begin_move(builder, 0);
    network_need_working(builder->network, step.thing);
    network_need_working(builder->network, step.target);
    network_use_up(builder->network, step.thing);
    for (int i = 0; i < take_apart->part_count; i++) {
        give_instance(builder, take_apart->parts[i]);
    }
}

static void builder_visit_learn(void *context, const Learn *learn)
{
    const Builder *builder = context;
    network_need_working(builder->network, begin_move(builder, 0).thing);
    give_instance(builder, learn->knowledge);
}

static void add_instance(Network *network, InstanceId id)
{
    Kind kind = network->rules->first_twin[id];
    ConditionId works_when = network->rules->puzzle->instances.at[id].works_when;
    network->kind_facts[id] = network_kind(network, kind);
    if (works_when != NONE) {
        network_begin_rule(network, NONE);
        network_need_trait(network, FACT_CONDITION, kind, works_when);
        network_give(network, network_fact(network, FACT_WORKS, kind, NONE));
    }
}

static void add_win(Network *network)
{
    InstanceId goal = network->rules->puzzle->goal;
    network->win = network->operators.count;
    network_begin_rule(network, NONE);
    network_need(network, instance_fact(network, goal));
    network_need(network, network->kind_facts[goal]);
    network_need_working(network, network->rules->first_twin[goal]);
}

static void add_carriers(Network *network)
{
    const Rules *rules = network->rules;
    for (FactId id = 0; id < network->facts.count; id++) {
        Fact *fact = &network->facts.at[id];
        if (fact->type != FACT_KIND) {
            continue;
        }
        const Facts *facts = database_facts(rules->database, kind_item(rules, fact->subject));
        if (fitting_count(&facts->filled_by) > 0) {
            fact->carries = true;
            network_begin_rule(network, NONE);
            network_need(network, id);
            network_give(network, network->carrier);
        }
    }
}

const Network *network_create(Arena *arena, const Rules *rules, AuxiliaryMode mode)
{
    static const RelationshipVisitor VISITOR = RELATIONSHIP_VISITOR(builder);
    const Puzzle *puzzle = rules->puzzle;
    Network *network = ARENA_NEW(arena, Network, 1);
    *network = (Network){
        .arena = arena,
        .rules = rules,
        .mode = mode,
        .fact_ids = {.arena = arena},
        .kind_facts = indices_create(arena, puzzle->instances.count),
        .instance_facts = indices_create(arena, puzzle->instances.count),
        .area_facts = indices_create(arena, puzzle->areas.count),
    };
    network->carrier = network_fact(network, FACT_CARRIER, NONE, NONE);
    network->passage = network_fact(network, FACT_PASSAGE, NONE, NONE);
    for (AreaId area = 0; area < puzzle->areas.count; area++) {
        network->area_facts[area] = network_fact(network, FACT_AREA, area, NONE);
    }
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        add_instance(network, id);
    }
    add_win(network);
    for (int i = 0; i < puzzle->relationships.count; i++) {
        Builder builder = {network, rules, i};
        relationship_accept(rules_relationship(rules, i), &VISITOR, &builder);
    }
    if (mode != AUXILIARY_OFF) {
        network_add_auxiliary(network);
    }
    add_carriers(network);
    return network;
}
