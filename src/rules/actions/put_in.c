/* A filler goes into a container. */
#include "rules/actions/rule_writer.h"

static void describe(Rule *rule)
{
    rule_require(rule, REQUIRE_OUTSIDE, PARTY_THING, NONE);
    rule_bring(rule, CONSEQUENCE_PUT_IN, PARTY_THING, NONE);
}

static void write_own(RuleWriter *writer, const Relationship *relationship)
{
    (void)relationship;
    describe(rule_writer_begin_own(writer));
    rule_writer_publish(writer);
}

static void write_for(RuleWriter *writer, ItemId filler, ItemId container)
{
    const Database *database = writer->rules->database;
    Rule *rule = rule_writer_begin_auxiliary(writer, container, NONE);
    if (rule && database_fits(database, filler, container)) {
        describe(rule);
        rule_writer_publish(writer);
    } else if (rule && database_facts(database, container)->container) {
        writer->refusal = REFUSAL_TOO_BIG;
    }
}

static void write_auxiliary(RuleWriter *writer, ItemId filler)
{
    const Facts *facts = database_facts(writer->rules->database, filler);
    ItemId container = rule_writer_partner(writer);
    if (container == NONE || facts->knowledge ||
        rules_is_lock(writer->rules, writer->query.kinds[PARTY_THING])) {
        return;
    }
    if (container != ANY) {
        write_for(writer, filler, container);
        return;
    }
    for (int i = 0; i < facts->fills.by_size.count; i++) {
        write_for(writer, filler, facts->fills.by_size.at[i]);
    }
    for (ItemId box = NONE; (box = index_set_next(&facts->fills.named, box)) != NONE;) {
        if (database_fits_only_if_named(writer->rules->database, filler, box)) {
            write_for(writer, filler, box);
        }
    }
}

const ActionRules PUT_IN_ACTION = {write_own, write_auxiliary, PARTY_THING};
