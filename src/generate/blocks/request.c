/* The item request block (thesis B.3), and the favour: a request whose reward is that the asker
 * changes. Either insists on whatever the blocks below have made of the thing asked for. */
#include "generate/blocks/offering.h"
#include "generate/blocks/walk.h"
#include "generate/builder.h"

static unsigned asked_for(const Expansion *expansion)
{
    return DEMAND_STATE_WANTED | (expansion->graph->strict ? DEMAND_FILLING_NEEDED : 0);
}

/* Adds each thing that can be asked for, until every input has one. */
static void offer_requests(Expansion *expansion, const Offer *so_far, ItemList requests)
{
    if (so_far->input_count == expansion->node->input_count) {
        expansion_offer_meeting(expansion, so_far);
        return;
    }
    for (ListWalk walk = walk_items(expansion, requests, so_far->input_count); walk_next(&walk);) {
        Offer offer = *so_far;
        offer_new_item(&offer, walk.item, asked_for(expansion));
        offer_requests(expansion, &offer, requests);
    }
}

static void offer_trades(Expansion *expansion, ItemId giver)
{
    ItemList requests = database_facts(expansion->database, giver)->requests;
    if (requests.count == 0) {
        expansion_refuse(expansion, "'%s' gives it and asks for nothing; give '%s' 'requests'",
                         expansion_name(expansion, giver), expansion_name(expansion, giver));
        return;
    }
    Offer offer = {0};
    offer_new_item(&offer, giver, 0);
    offer_requests(expansion, &offer, requests);
}

static void request_expand(Expansion *expansion)
{
    ItemList givers = expansion_list(expansion, &expansion->facts->given_by);
    if (givers.count == 0) {
        expansion_refuse(expansion, "nobody gives it; give '%s' a 'givenby'",
                         expansion_name(expansion, expansion->demand.item));
    }
    if (expansion_can_create(expansion)) {
        for (ListWalk walk = walk_items(expansion, givers, 0); walk_next(&walk);) {
            offer_trades(expansion, walk.item);
        }
    }
}

static inline Request *add_request(PuzzleBuilder *builder, const Task *task,
                                   const InstanceId *inputs, InstanceId reward)
{
    Request *request = &builder_relate(builder, RELATIONSHIP_REQUEST, task)->request;
    request->requester = inputs[0];
    request->reward = reward;
    request->becomes = NONE;
    request->requested_count = task->node->input_count - 1;
    for (int i = 0; i < request->requested_count; i++) {
        InstanceId thing = inputs[i + 1];
        const InstanceProgress *progress = builder_progress(builder, thing);
        request->requested[i] = (Need){thing, progress->holds, progress->changed};
    }
    return request;
}

static InstanceId request_build(PuzzleBuilder *builder, const Task *task, const InstanceId *inputs)
{
    InstanceId reward = builder_create_yield(builder, task);
    return add_request(builder, task, inputs, reward)->reward;
}

static bool request_yields_from(const Database *database, ItemId item, const bool *given)
{
    const IndexSet *givers = &database_facts(database, item)->given_by;
    ItemId giver = NONE;
    for (int i = 0; i < MOST_GLIMPSED && (giver = index_set_next(givers, giver)) != NONE; i++) {
        const ItemList *requests = &database_facts(database, giver)->requests;
        for (int j = 0; given[giver] && j < requests->count && j < MOST_GLIMPSED; j++) {
            if (pair_is_plain(database, giver, requests->at[j], given)) {
                return true;
            }
        }
    }
    return false;
}

static bool request_may_yield(const Database *database, const Node *node, ItemId item)
{
    (void)node;
    return database_facts(database, item)->given_by.count > 0;
}

/* Whoever asks insists on the thing's state, which its other users would have to do too. */
static const char *request_spends(const Database *database, int input, ItemId item, int detail)
{
    (void)detail;
    const Facts *facts = database_facts(database, item);
    return input == 0 || (facts->knowledge && facts->can_be.count == 0)
               ? NULL
               : "whoever asks for it takes it; only knowledge without 'mutables' can be told "
                 "twice";
}

const BlockRules REQUEST_RULES = {
    .expand = request_expand,
    .build = request_build,
    .spends = request_spends,
    .is_a_trade = true,
    .may_yield = request_may_yield,
    .yields_from = request_yields_from,
    .claims = {"characters who give", "things to hand over for"},
};

/* The asker works only while it is as the gift left it, so no other step may touch that
 * property. */
static void offer_favour(Expansion *expansion, Favour favour)
{
    Graph *graph = expansion->graph;
    Demand asker = expansion->demand;
    const Constraint *later = graph_constraint_on(graph, asker.constraints, favour.becomes);
    if (later && (later->kind != CONSTRAINT_REQUIRED || later->condition != favour.becomes)) {
        expansion_refuse(expansion, "a later block changes its %s again; remove that block",
                         database_condition_property(graph->database, favour.becomes));
        return;
    }
    asker.flags |= DEMAND_DORMANT;
    asker.constraints =
        graph_constrain(graph, asker.constraints, CONSTRAINT_SEALED, favour.becomes);
    Offer offer = {.detail = favour.becomes};
    offer_demand(&offer, asker);
    offer_new_item(&offer, favour.gift, asked_for(expansion));
    expansion_offer_meeting(expansion, &offer);
}

static void favour_expand(Expansion *expansion)
{
    const Facts *facts = expansion->facts;
    if (facts->swayed_by.count == 0) {
        expansion_refuse(expansion, "no gift sways it; give '%s' a 'swayedby'",
                         expansion_name(expansion, expansion->demand.item));
    }
    if (expansion_can_wake(expansion)) {
        FavourList favours = facts->swayed_by;
        for (ListWalk walk = WALK_INDICES(expansion, favours); walk_next(&walk);) {
            if (expansion_admits(expansion, 1, favours.at[walk.index].gift)) {
                offer_favour(expansion, favours.at[walk.index]);
            }
        }
    }
}

static InstanceId favour_build(PuzzleBuilder *builder, const Task *task, const InstanceId *inputs)
{
    InstanceId asker = inputs[0];
    builder_change(builder, asker, task->chosen->detail);
    builder_instance(builder, asker)->works_when = task->chosen->detail;
    add_request(builder, task, inputs, NONE)->becomes = task->chosen->detail;
    return asker;
}

static bool favour_may_yield(const Database *database, const Node *node, ItemId item)
{
    (void)node;
    return database_facts(database, item)->swayed_by.count > 0;
}

const BlockRules FAVOUR_RULES = {
    .expand = favour_expand,
    .build = favour_build,
    .spends = request_spends,
    .may_yield = favour_may_yield,
    .claims = {"gifts for"},
};
