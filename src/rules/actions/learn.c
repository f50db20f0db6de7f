/* A teacher gives knowledge. */
#include "rules/actions/author.h"

static void write_own(Author *author, const Relationship *relationship)
{
    Rule *rule = author_begin_own(author);
    rule_require(rule, REQUIRE_WORKING, PARTY_THING, NONE);
    rule_bring(rule, CONSEQUENCE_MAKE, PARTY_THING, relationship->learn.knowledge);
    author_publish(author);
}

const ActionRules LEARN_ACTION = {.write_own = write_own};
