/* A teacher gives knowledge. */
#include "rules/actions/rule_writer.h"

static void write_own(RuleWriter *writer, const Relationship *relationship)
{
    Rule *rule = rule_writer_begin_own(writer);
    rule_require(rule, REQUIRE_WORKING, PARTY_THING, NONE);
    rule_bring(rule, CONSEQUENCE_MAKE, PARTY_THING, relationship->learn.knowledge);
    rule_writer_publish(writer);
}

const ActionRules LEARN_ACTION = {.write_own = write_own};
