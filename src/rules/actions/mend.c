/* A part makes a broken thing work. */
#include "rules/actions/author.h"

static void describe(Rule *rule)
{
    const Database *database = rule->rules->database;
    rule_require(rule, REQUIRE_NOT_YET, PARTY_TARGET, database->mended);
    rule_require(rule, REQUIRE_FAULT, PARTY_TARGET, database->broken);
    rule_require(rule, REQUIRE_WORKING, PARTY_THING, NONE);
    rule_use_up(rule, PARTY_THING);
    rule_bring(rule, CONSEQUENCE_BECOME, PARTY_TARGET, database->mended);
}

static void write_own(Author *author, const Relationship *relationship)
{
    (void)relationship;
    describe(author_begin_own(author));
    author_publish(author);
}

static void write_auxiliary(Author *author, ItemId broken)
{
    ItemList parts =
        author_partners(author, database_facts(author->rules->database, broken)->mended_with);
    for (int i = 0; i < parts.count; i++) {
        Rule *rule = author_begin_auxiliary(author, parts.at[i], NONE);
        if (rule) {
            describe(rule);
            author_publish(author);
        }
    }
}

const ActionRules MEND_ACTION = {write_own, write_auxiliary, PARTY_TARGET};
