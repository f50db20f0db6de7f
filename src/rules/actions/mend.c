/* A part makes a broken thing work. */
#include "rules/actions/rule_writer.h"

static void describe(Rule *rule)
{
    const Database *database = rule->rules->database;
    rule_require(rule, REQUIRE_NOT_YET, PARTY_TARGET, database->mended);
    rule_require(rule, REQUIRE_FAULT, PARTY_TARGET, database->broken);
    rule_require(rule, REQUIRE_WORKING, PARTY_THING, NONE);
    rule_use_up(rule, PARTY_THING);
    rule_bring(rule, CONSEQUENCE_BECOME, PARTY_TARGET, database->mended);
}

static void write_own(RuleWriter *writer, const Relationship *relationship)
{
    (void)relationship;
    describe(rule_writer_begin_own(writer));
    rule_writer_publish(writer);
}

static void write_auxiliary(RuleWriter *writer, ItemId broken)
{
    ItemList parts =
        rule_writer_partners(writer, database_facts(writer->rules->database, broken)->mended_with);
    for (int i = 0; i < parts.count; i++) {
        Rule *rule = rule_writer_begin_auxiliary(writer, parts.at[i], NONE);
        if (rule) {
            describe(rule);
            rule_writer_publish(writer);
        }
    }
}

const ActionRules MEND_ACTION = {write_own, write_auxiliary, PARTY_TARGET};
