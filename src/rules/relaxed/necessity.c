#include "rules/relaxed/necessity.h"

/* Recipes that go in a circle could otherwise be charged for ever. */
enum {
    MOST_CHARGES = 8
};

static const Operator *operator_at(const Outlook *outlook, OperatorId id)
{
    return &outlook->network->operators.at[id];
}

static void require(Outlook *outlook, FactId fact)
{
    if (!outlook->facts[fact].necessary) {
        outlook->facts[fact].necessary = true;
        LIST_PUSH(outlook->arena, &outlook->queue, fact);
    }
}

/* The fewest times that any live supplier of one fact lists another, among its needs or what it
 * uses up. */
static int least_listed(const Outlook *outlook, FactId supplied, FactId fact, bool used_up)
{
    const IntList *suppliers = &outlook->network->facts.at[supplied].suppliers;
    int least = MOST_TERMS;
    for (int i = 0; i < suppliers->count && least > 0; i++) {
        const Operator *op = operator_at(outlook, suppliers->at[i]);
        if (outlook->operators[suppliers->at[i]].live) {
            int listed = fact_occurrences(used_up ? &op->uses_up : &op->needs, fact);
            least = listed < least ? listed : least;
        }
        *outlook->work += 1;
    }
    return least;
}

static int64_t greatest_supply(const Outlook *outlook, FactId kind)
{
    const Fact *fact = &outlook->network->facts.at[kind];
    int64_t supply = outlook->facts[kind].stock + fact->repeats;
    bool extras = false;
    for (int i = 0; i < fact->suppliers.count; i++) {
        if (outlook->operators[fact->suppliers.at[i]].live) {
            bool extra = operator_at(outlook, fact->suppliers.at[i])->extras.count > 0;
            extras |= extra;
            supply += !extra;
        }
    }
    *outlook->work += fact->suppliers.count;
    return extras ? supply + outlook_allowance(outlook, kind) : supply;
}

/* Sets the live suppliers of a fact to its account, unless one is on another's: a move that gives
 * two things must not be charged twice. */
static bool claim_suppliers(Outlook *outlook, FactId id)
{
    const IntList *suppliers = &outlook->network->facts.at[id].suppliers;
    for (int i = 0; i < suppliers->count; i++) {
        FactId account = outlook->operators[suppliers->at[i]].account;
        if (account != NONE && account != id) {
            return false;
        }
    }
    for (int i = 0; i < suppliers->count; i++) {
        if (outlook->operators[suppliers->at[i]].live) {
            outlook->operators[suppliers->at[i]].account = id;
        }
    }
    return true;
}

static const Operator *first_live_supplier(const Outlook *outlook, FactId id)
{
    const IntList *suppliers = &outlook->network->facts.at[id].suppliers;
    for (int i = 0; i < suppliers->count; i++) {
        if (outlook->operators[suppliers->at[i]].live) {
            return operator_at(outlook, suppliers->at[i]);
        }
    }
    return NULL;
}

/* A fact must be supplied this many times, so what all its suppliers need and use up is too. */
static void charge(Outlook *outlook, FactId id, int times)
{
    const Operator *sample = first_live_supplier(outlook, id);
    int more = times - outlook->facts[id].charged;
    if (!sample || more <= 0) {
        return;
    }
    bool claimed = claim_suppliers(outlook, id);
    outlook->facts[id].charged = times;
    for (int i = 0; i < sample->needs.count; i++) {
        FactId need = sample->needs.at[i];
        int used_up = claimed ? least_listed(outlook, id, need, true) : 0;
        if (used_up > 0) {
            outlook->facts[need].demand += more * used_up;
            outlook->facts[need].necessary = false; /* So that it is looked at again. */
        }
        if (used_up > 0 || least_listed(outlook, id, need, false) > 0) {
            require(outlook, need);
        }
    }
}

/* False if there cannot be enough of it. */
static bool follow_requirement(Outlook *outlook, FactId id)
{
    const Fact *fact = &outlook->network->facts.at[id];
    const FactOutlook *seen = &outlook->facts[id];
    int wanted = seen->demand > 0 ? seen->demand : 1;
    if (fact->type == FACT_KIND) {
        int64_t supply = greatest_supply(outlook, id);
        if (wanted > supply) {
            return false;
        }
        for (int i = seen->first_cache; i != NONE && wanted == supply;
             i = outlook->caches.at[i].next_of_fact) {
            require(outlook, outlook->caches.at[i].way);
        }
    }
    int lacking = wanted - seen->stock;
    int most = fact->repeats > 0 ? 1 : MOST_CHARGES;
    charge(outlook, id, lacking < most ? lacking : most);
    return true;
}

/* Bars the operators that would use up more of a kind than can be spared. */
static bool bar_wasters(Outlook *outlook, FactId kind)
{
    const IntList *spenders = &outlook->network->facts.at[kind].spenders;
    int64_t spare = greatest_supply(outlook, kind) - outlook->facts[kind].demand;
    bool barred = false;
    for (int i = 0; i < spenders->count && spare < MOST_TERMS; i++) {
        OperatorOutlook *op = &outlook->operators[spenders->at[i]];
        int amount =
            op->live ? fact_occurrences(&operator_at(outlook, spenders->at[i])->uses_up, kind) : 0;
        if (amount > spare && op->account != NONE) {
            amount -= least_listed(outlook, op->account, kind, true);
        }
        if (amount > spare) {
            op->barred = true;
            barred = true;
        }
    }
    *outlook->work += spenders->count;
    return barred;
}

Necessity necessity_weigh(Outlook *outlook)
{
    const Network *network = outlook->network;
    const IntList *needs = &operator_at(outlook, network->win)->needs;
    for (int i = 0; i < needs->count; i++) {
        require(outlook, needs->at[i]);
    }
    for (int next = 0; next < outlook->queue.count; next++) {
        if (!follow_requirement(outlook, outlook->queue.at[next])) {
            outlook->queue.count = 0;
            return NECESSITY_UNAFFORDABLE;
        }
    }
    outlook->queue.count = 0;
    Necessity found = NECESSITY_MET;
    for (FactId id = 0; id < network->facts.count; id++) {
        const Fact *fact = &network->facts.at[id];
        if ((outlook->facts[id].demand > 0 || (fact->paired && outlook->facts[id].relevant)) &&
            bar_wasters(outlook, id)) {
            found = NECESSITY_BARRED_SOME;
        }
    }
    return found;
}
