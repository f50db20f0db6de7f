/* Things are handed over one at a time, and the last brings the reward or the change. */
#include "rules/actions/rule_writer.h"

static void describe(Rule *rule, const Request *request)
{
    const Need *need = &request->requested[rule->action.detail];
    /* A request belongs to whoever made it: their twin never asked. */
    rule->exact[PARTY_TARGET] = true;
    if (request->becomes == NONE) {
        rule_require(rule, REQUIRE_WORKING, PARTY_TARGET, NONE);
    }
    rule_require_need(rule, PARTY_THING, need);
    rule_bring(rule, CONSEQUENCE_HAND_OVER, PARTY_THING, NONE);
    rule_use_up_need(rule, PARTY_THING, need);

    rule->at_last = true;
    rule_bring(rule, CONSEQUENCE_FULFIL, PARTY_TARGET, NONE);
    if (request->becomes != NONE) {
        rule_bring(rule, CONSEQUENCE_BECOME, PARTY_TARGET, request->becomes);
    }
    if (request->reward != NONE) {
        rule_bring(rule, CONSEQUENCE_MAKE, PARTY_TARGET, request->reward);
    }
}

/* A favour that asks for one plain thing takes any other that sways its asker the same way. */
static bool takes_spares(const RuleWriter *writer, const Request *request)
{
    const Need *need = &request->requested[0];
    return writer->mode != AUXILIARY_OFF && request->becomes != NONE &&
           request->requested_count == 1 && need->contains == NONE && need->conditions.count == 0;
}

static void write_own(RuleWriter *writer, const Relationship *relationship)
{
    const Request *request = &relationship->request;
    const Facts *asker = puzzle_facts(writer->rules->puzzle, request->requester);
    describe(rule_writer_begin_own(writer), request);
    rule_writer_publish(writer);
    for (int i = 0; i < asker->swayed_by.count && takes_spares(writer, request); i++) {
        Favour favour = asker->swayed_by.at[i];
        Rule *rule = rule_writer_begin_spare(writer, favour.gift);
        if (rule && favour.becomes == request->becomes) {
            describe(rule, request);
            rule_writer_publish(writer);
        }
    }
}

const ActionRules GIVE_ACTION = {.write_own = write_own};
