#include "rules/relaxed/necessity.h"

/* Recipes that go in a circle could otherwise be charged for ever. */
enum {
    MOST_CHARGES = 8
};

typedef enum {
    NECESSITY_MET,
    NECESSITY_BARRED_SOME, /* They would use up what cannot be spared: survey again. */
    NECESSITY_UNAFFORDABLE,
} Necessity;

static const Operator *operator_at(const Relevance *relevance, OperatorId id)
{
    return &relevance->network->operators.at[id];
}

static void require(Relevance *relevance, FactId fact)
{
    if (!relevance->facts[fact].necessary) {
        relevance->facts[fact].necessary = true;
        LIST_PUSH(relevance->arena, &relevance->queue, fact);
    }
}

/* The fewest times that any live supplier of one fact lists another, among its needs or what it
 * uses up. */
static int least_listed(const Relevance *relevance, FactId supplied, FactId fact, bool used_up)
{
    const IntList *suppliers = &relevance->network->facts.at[supplied].suppliers;
    int least = MOST_TERMS;
    for (int i = 0; i < suppliers->count && least > 0; i++) {
        const Operator *op = operator_at(relevance, suppliers->at[i]);
        if (relevance->operators[suppliers->at[i]].live) {
            int listed = fact_occurrences(used_up ? &op->uses_up : &op->needs, fact);
            least = listed < least ? listed : least;
        }
        *relevance->work += 1;
    }
    return least;
}

/* Never too low, or a game could be called lost that is not. A move of the puzzle's gives one, and
 * auxiliary ones together as many as capacity still allows. */
static int64_t greatest_supply(const Relevance *relevance, FactId kind)
{
    const Fact *fact = &relevance->network->facts.at[kind];
    int64_t supply = relevance->facts[kind].stock + fact->repeats;
    bool extras = false;
    for (int i = 0; i < fact->suppliers.count; i++) {
        if (relevance->operators[fact->suppliers.at[i]].live) {
            bool extra = operator_at(relevance, fact->suppliers.at[i])->extras.count > 0;
            extras |= extra;
            supply += !extra;
        }
    }
    *relevance->work += fact->suppliers.count;
    return extras ? supply + relevance_allowance(relevance, kind) : supply;
}

/* Sets the live suppliers of a fact to its account, unless one is on another's: a move that gives
 * two things must not be charged twice. */
static bool claim_suppliers(Relevance *relevance, FactId id)
{
    const IntList *suppliers = &relevance->network->facts.at[id].suppliers;
    for (int i = 0; i < suppliers->count; i++) {
        FactId account = relevance->operators[suppliers->at[i]].account;
        if (account != NONE && account != id) {
            return false;
        }
    }
    for (int i = 0; i < suppliers->count; i++) {
        if (relevance->operators[suppliers->at[i]].live) {
            relevance->operators[suppliers->at[i]].account = id;
        }
    }
    return true;
}

static const Operator *first_live_supplier(const Relevance *relevance, FactId id)
{
    const IntList *suppliers = &relevance->network->facts.at[id].suppliers;
    for (int i = 0; i < suppliers->count; i++) {
        if (relevance->operators[suppliers->at[i]].live) {
            return operator_at(relevance, suppliers->at[i]);
        }
    }
    return NULL;
}

/* A fact must be supplied this many times, so what all its suppliers need and use up is too. */
static void charge(Relevance *relevance, FactId id, int times)
{
    const Operator *sample = first_live_supplier(relevance, id);
    int more = times - relevance->facts[id].charged;
    if (!sample || more <= 0) {
        return;
    }
    bool claimed = claim_suppliers(relevance, id);
    relevance->facts[id].charged = times;
    for (int i = 0; i < sample->needs.count; i++) {
        FactId need = sample->needs.at[i];
        int used_up = claimed ? least_listed(relevance, id, need, true) : 0;
        if (used_up > 0) {
            relevance->facts[need].demand += more * used_up;
            relevance->facts[need].necessary = false; /* So that it is looked at again. */
        }
        if (used_up > 0 || least_listed(relevance, id, need, false) > 0) {
            require(relevance, need);
        }
    }
}

/* False if there cannot be enough of it. */
static bool follow_requirement(Relevance *relevance, FactId id)
{
    const Fact *fact = &relevance->network->facts.at[id];
    const FactRelevance *seen = &relevance->facts[id];
    int wanted = seen->demand > 0 ? seen->demand : 1;
    if (fact->type == FACT_KIND) {
        int64_t supply = greatest_supply(relevance, id);
        if (wanted > supply) {
            return false;
        }
        /* If every one is wanted, so is the way to each that is shut away. */
        for (int i = seen->first_shut_away; i != NONE && wanted == supply;
             i = relevance->shut_away.at[i].next_of_fact) {
            require(relevance, relevance->shut_away.at[i].way);
        }
    }
    int lacking = wanted - seen->stock;
    /* Where one move can give several, all that is certain is that one is made. */
    int most = fact->repeats > 0 ? 1 : MOST_CHARGES;
    charge(relevance, id, lacking < most ? lacking : most);
    return true;
}

/* Bars the operators that would use up more of a kind than can be spared. */
static bool bar_wasters(Relevance *relevance, FactId kind)
{
    const IntList *spenders = &relevance->network->facts.at[kind].spenders;
    int64_t spare = greatest_supply(relevance, kind) - relevance->facts[kind].demand;
    bool barred = false;
    for (int i = 0; i < spenders->count && spare < MOST_TERMS; i++) {
        OperatorRelevance *op = &relevance->operators[spenders->at[i]];
        int amount = op->live
                         ? fact_occurrences(&operator_at(relevance, spenders->at[i])->uses_up, kind)
                         : 0;
        /* What it uses up for a necessary fact is in the demand already. */
        if (amount > spare && op->account != NONE) {
            amount -= least_listed(relevance, op->account, kind, true);
        }
        if (amount > spare) {
            op->barred = true;
            barred = true;
        }
    }
    *relevance->work += spenders->count;
    return barred;
}

/* Works back from the win. What all the live suppliers of a necessary fact need is necessary too,
 * and what they all use up is owed; a debt beyond the greatest supply proves the game lost. */
static Necessity weigh(Relevance *relevance)
{
    const Network *network = relevance->network;
    const IntList *needs = &operator_at(relevance, network->win)->needs;
    for (int i = 0; i < needs->count; i++) {
        require(relevance, needs->at[i]);
    }
    for (int next = 0; next < relevance->queue.count; next++) {
        if (!follow_requirement(relevance, relevance->queue.at[next])) {
            relevance->queue.count = 0;
            return NECESSITY_UNAFFORDABLE;
        }
    }
    relevance->queue.count = 0;
    Necessity found = NECESSITY_MET;
    for (FactId id = 0; id < network->facts.count; id++) {
        const Fact *fact = &network->facts.at[id];
        if ((relevance->facts[id].demand > 0 || (fact->paired && relevance->facts[id].relevant)) &&
            bar_wasters(relevance, id)) {
            found = NECESSITY_BARRED_SOME;
        }
    }
    return found;
}

/* Barring a move may put others out of reach, and so leave a fact with fewer suppliers and more
 * that is necessary. It ends because nothing is ever unbarred. */
bool necessity_survey(Relevance *relevance)
{
    for (bool hopeful = relevance_glance(relevance); hopeful;
         hopeful = relevance_look_forwards(relevance)) {
        relevance_look_backwards(relevance);
        Necessity found = weigh(relevance);
        if (found != NECESSITY_BARRED_SOME) {
            return found == NECESSITY_MET;
        }
    }
    return false;
}
