/* The part of a network that comes from the database. */
#include "rules/auxiliary_use.h"
#include "rules/solver/network_edit.h"

/* The items that might ever be at hand. */
typedef struct {
    Network *network;
    const Database *database;
    Arena *scratch;
    bool *possible; /* By item. */
    ItemList items;
} Stock;

static void admit(Stock *stock, ItemId item)
{
    if (!stock->possible[item]) {
        stock->possible[item] = true;
        LIST_PUSH(stock->scratch, &stock->items, item);
    }
}

static bool can_follow(const Stock *stock, const Recipe *recipe)
{
    return stock->possible[recipe->ingredients[0]] && stock->possible[recipe->ingredients[1]] &&
           auxiliary_can_make(stock->database, recipe->result);
}

static void admit_all_that_follows(Stock *stock)
{
    for (int next = 0; next < stock->items.count; next++) {
        ItemId item = stock->items.at[next];
        const Facts *facts = database_facts(stock->database, item);
        for (int i = 0; i < facts->makes.count; i++) {
            Pairing pairing = facts->makes.at[i];
            for (ItemId result = NONE;
                 stock->possible[pairing.partner] &&
                 (result = index_set_next(pairing.results, result)) != NONE;) {
                if (auxiliary_can_make(stock->database, result)) {
                    admit(stock, result);
                }
            }
        }
        if (auxiliary_comes_apart(stock->database, item)) {
            for (int i = 0; i < facts->parts.count; i++) {
                admit(stock, facts->parts.at[i]);
            }
        }
    }
}

static Step step_between(ActionType type, Kind thing, Kind target, int detail)
{
    return (Step){{type, NONE, NONE, NONE, detail}, thing, target, false};
}

static void give_extra(Network *network, ItemId item)
{
    const Puzzle *puzzle = network->rules->puzzle;
    Kind kind = kind_of_item(network->rules, item);
    network_give(network, network_kind(network, kind));
    FactId works = network_find(network, FACT_WORKS, kind, NONE);
    if (works != NONE) {
        network_give(network, works);
    }
    if (item == puzzle->instances.at[puzzle->goal].item) {
        network_give(network, network->instance_facts[puzzle->goal]);
    }
}

static void add_combine(const Stock *stock, const Recipe *recipe)
{
    Network *network = stock->network;
    Kind kinds[] = {kind_of_item(network->rules, recipe->ingredients[0]),
                    kind_of_item(network->rules, recipe->ingredients[1])};
    network_begin_move(network, step_between(ACTION_COMBINE, kinds[0], kinds[1], recipe->result));
    for (int i = 0; i < COUNT_OF(kinds); i++) {
        network_need_working(network, kinds[i]);
        if (recipe->needs[i] != NONE) {
            network_need_trait(network, FACT_CONDITION, kinds[i], recipe->needs[i]);
        }
        if (database_facts(stock->database, recipe->ingredients[i])->destroy_on_combine) {
            network_use_up(network, kinds[i]);
        }
    }
    give_extra(network, recipe->result);
}

static void add_take_apart(const Stock *stock, ItemId whole, Kind tool)
{
    Network *network = stock->network;
    const ItemList *parts = &database_facts(stock->database, whole)->parts;
    Kind kind = kind_of_item(network->rules, whole);
    network_begin_move(network, step_between(ACTION_TAKE_APART, kind, tool, NONE));
    network_need_working(network, kind);
    network_need_working(network, tool);
    network_use_up(network, kind);
    for (int i = 0; i < parts->count; i++) {
        give_extra(network, parts->at[i]);
    }
}

static void add_makings(const Stock *stock, ItemId item)
{
    const Facts *facts = database_facts(stock->database, item);
    for (int i = 0; i < facts->made_by.count; i++) {
        Recipe recipe = database_recipe(stock->database, item, facts->made_by.at[i]);
        if (can_follow(stock, &recipe)) {
            add_combine(stock, &recipe);
        }
    }
    if (!auxiliary_comes_apart(stock->database, item)) {
        return;
    }
    if (facts->taken_apart_with.count == 0) {
        add_take_apart(stock, item, NONE);
    }
    for (int i = 0; i < facts->taken_apart_with.count; i++) {
        ItemId tool = facts->taken_apart_with.at[i];
        if (stock->possible[tool]) {
            add_take_apart(stock, item, kind_of_item(stock->network->rules, tool));
        }
    }
}

static void add_alteration(Network *network, Step step)
{
    network_begin_move(network, step);
    network_add_alteration(network, step);
}

static void add_ways_to_become(const Stock *stock, Kind kind, ConditionId condition)
{
    const Rules *rules = stock->network->rules;
    bool mending = condition == stock->database->mended;
    ItemList means = mending ? database_facts(stock->database, kind_item(rules, kind))->mended_with
                             : index_set_list(stock->scratch,
                                              &stock->database->conditions.at[condition].changers);
    for (int i = 0; i < means.count; i++) {
        if (stock->possible[means.at[i]]) {
            add_alteration(stock->network, step_between(mending ? ACTION_MEND : ACTION_CHANGE,
                                                        kind_of_item(rules, means.at[i]), kind,
                                                        mending ? NONE : condition));
        }
    }
}

void network_add_auxiliary(Network *network)
{
    const Rules *rules = network->rules;
    Arena *scratch = arena_child(network->arena);
    Stock stock = {network,
                   rules->database,
                   scratch,
                   ARENA_NEW(scratch, bool, rules->database->items.count),
                   {0}};
    for (InstanceId id = 0; id < rules->puzzle->instances.count; id++) {
        if (auxiliary_can_act(rules, id)) {
            admit(&stock, rules->puzzle->instances.at[id].item);
        }
    }
    admit_all_that_follows(&stock);
    for (int i = 0; i < stock.items.count; i++) {
        add_makings(&stock, stock.items.at[i]);
    }
    for (FactId id = 0; id < network->facts.count; id++) {
        Fact fact = network->facts.at[id];
        if (fact.type == FACT_CONDITION && fact.users.count > 0) {
            add_ways_to_become(&stock, fact.subject, fact.object);
        } else if (fact.type == FACT_CONTAINS && fact.users.count > 0) {
            add_alteration(network, step_between(ACTION_PUT_IN, fact.object, fact.subject, NONE));
        }
    }
    arena_destroy(scratch);
}
