/* A filler goes into a container. */
#include "rules/actions/author.h"

static void describe(Rule *rule)
{
    rule_require(rule, REQUIRE_OUTSIDE, PARTY_THING, NONE);
    rule_bring(rule, CONSEQUENCE_PUT_IN, PARTY_THING, NONE);
}

static void write_own(Author *author, const Relationship *relationship)
{
    (void)relationship;
    describe(author_begin_own(author));
    author_publish(author);
}

static void write_for(Author *author, ItemId filler, ItemId container)
{
    const Database *database = author->rules->database;
    Rule *rule = author_begin_auxiliary(author, container, NONE);
    if (rule && database_fits(database, filler, container)) {
        describe(rule);
        author_publish(author);
    } else if (rule && database_facts(database, container)->container) {
        author->refusal = REFUSAL_TOO_BIG;
    }
}

static void write_auxiliary(Author *author, ItemId filler)
{
    const Facts *facts = database_facts(author->rules->database, filler);
    ItemId container = author_partner(author);
    if (container == NONE || facts->knowledge ||
        rules_is_lock(author->rules, author->query.kinds[PARTY_THING])) {
        return;
    }
    if (container != ANY) {
        write_for(author, filler, container);
        return;
    }
    for (int i = 0; i < facts->fills.by_size.count; i++) {
        write_for(author, filler, facts->fills.by_size.at[i]);
    }
    for (ItemId box = NONE; (box = index_set_next(&facts->fills.named, box)) != NONE;) {
        if (database_fits_only_if_named(author->rules->database, filler, box)) {
            write_for(author, filler, box);
        }
    }
}

const ActionRules PUT_IN_ACTION = {write_own, write_auxiliary, PARTY_THING};
