/* Keys go into a lock one at a time, and the last opens it. */
#include "rules/actions/rule_writer.h"

static void describe(Rule *rule, const Connect *connect)
{
    rule_require(rule, REQUIRE_WORKING, PARTY_THING, NONE);
    rule_bring(rule, CONSEQUENCE_HAND_OVER, PARTY_THING, NONE);
    if (rules_keeps_key(rule->rules, connect)) {
        rule->exact[PARTY_THING] = false;
        rule_bring(rule, CONSEQUENCE_KEEP, PARTY_THING, NONE);
    } else if (rule_facts(rule, PARTY_THING)->destroy_on_unlock) {
        rule_use_up(rule, PARTY_THING);
    }

    rule->at_last = true;
    rule_bring(rule, CONSEQUENCE_OPEN, PARTY_TARGET, connect->to);
}

/* A lock with one key takes anything else in its `openedby`. One that keeps its key does so in
 * every mode, since nothing is lost by it; but it cannot hold knowledge. */
static void write_own(RuleWriter *writer, const Relationship *relationship)
{
    const Rules *rules = writer->rules;
    const Connect *connect = &relationship->connect;
    describe(rule_writer_begin_own(writer), connect);
    rule_writer_publish(writer);

    bool keeps_key = rules_keeps_key(rules, connect);
    if (!keeps_key && (writer->mode == AUXILIARY_OFF || connect->key_count > 1)) {
        return;
    }
    ItemList spares =
        rule_writer_partners(writer, puzzle_facts(rules->puzzle, connect->lock)->opened_by);
    for (int i = 0; i < spares.count; i++) {
        Rule *rule = rule_writer_begin_spare(writer, spares.at[i]);
        if (rule && !(keeps_key && rule_facts(rule, PARTY_THING)->knowledge)) {
            describe(rule, connect);
            rule_writer_publish(writer);
        }
    }
}

const ActionRules UNLOCK_ACTION = {.write_own = write_own};
