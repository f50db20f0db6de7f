#include "rules/solver/necessity.h"

static void require(Outlook *outlook, FactId fact)
{
    if (!outlook->facts[fact].necessary) {
        outlook->facts[fact].necessary = true;
        LIST_PUSH(outlook->arena, &outlook->queue, fact);
    }
}

static void require_operator(Outlook *outlook, OperatorId id)
{
    const Operator *op = &outlook->network->operators.at[id];
    if (outlook->operators[id].necessary) {
        return;
    }
    outlook->operators[id].necessary = true;
    for (int i = 0; i < op->needs.count; i++) {
        require(outlook, op->needs.at[i]);
    }
    for (int i = 0; i < op->uses_up.count; i++) {
        outlook->facts[op->uses_up.at[i]].demand++;
    }
}

/* NONE unless exactly one live operator gives the fact. */
static OperatorId only_supplier(const Outlook *outlook, FactId fact)
{
    const IntList *suppliers = &outlook->network->facts.at[fact].suppliers;
    OperatorId found = NONE;
    for (int i = 0; i < suppliers->count; i++) {
        if (outlook->operators[suppliers->at[i]].live) {
            if (found != NONE) {
                return NONE;
            }
            found = suppliers->at[i];
        }
    }
    return found;
}

static int64_t greatest_supply(const Outlook *outlook, FactId kind)
{
    const Network *network = outlook->network;
    const IntList *suppliers = &network->facts.at[kind].suppliers;
    int own_suppliers = 0;
    bool extras = false;
    for (int i = 0; i < suppliers->count; i++) {
        if (outlook->operators[suppliers->at[i]].live) {
            bool extra = operator_makes_extras(&network->operators.at[suppliers->at[i]]);
            extras |= extra;
            own_suppliers += !extra;
        }
    }
    return outlook_supply(outlook, kind, own_suppliers, extras);
}

static void follow_requirement(Outlook *outlook, FactId id)
{
    const FactOutlook *fact = &outlook->facts[id];
    OperatorId supplier = fact->stock == 0 ? only_supplier(outlook, id) : NONE;
    if (supplier != NONE) {
        require_operator(outlook, supplier);
    } else if (outlook->network->facts.at[id].type == FACT_KIND && fact->stock == 1 &&
               fact->first_cache != NONE && greatest_supply(outlook, id) == 1) {
        require(outlook, outlook->caches.at[fact->first_cache].area);
    }
}

/* Bars the operators that would use up a kind of which none can be spared. */
static bool bar_wasters(Outlook *outlook, FactId kind)
{
    const IntList *spenders = &outlook->network->facts.at[kind].spenders;
    bool barred = false;
    for (int i = 0; i < spenders->count; i++) {
        const IntList *uses_up = &outlook->network->operators.at[spenders->at[i]].uses_up;
        OperatorOutlook *op = &outlook->operators[spenders->at[i]];
        if (op->live && !op->necessary && indices_find(uses_up->at, uses_up->count, kind) != NONE) {
            op->barred = true;
            barred = true;
        }
    }
    return barred;
}

Necessity necessity_weigh(Outlook *outlook)
{
    const Network *network = outlook->network;
    require_operator(outlook, network->win);
    while (outlook->queue.count > 0) {
        follow_requirement(outlook, LIST_POP(&outlook->queue));
    }
    Necessity found = NECESSITY_MET;
    for (FactId id = 0; id < network->facts.count; id++) {
        int demand = outlook->facts[id].demand;
        int64_t supply = demand > 0 ? greatest_supply(outlook, id) : 1;
        if (demand > supply) {
            return NECESSITY_UNAFFORDABLE;
        }
        if (demand == supply && bar_wasters(outlook, id)) {
            found = NECESSITY_BARRED_SOME;
        }
    }
    return found;
}
