/* A whole comes apart, by hand or with a tool. */
#include "rules/actions/author.h"

static void describe(Rule *rule, ConsequenceType making, const int *parts, int part_count)
{
    rule_require(rule, REQUIRE_WORKING, PARTY_THING, NONE);
    if (rule->kinds[PARTY_TARGET] != NONE) {
        rule_require(rule, REQUIRE_WORKING, PARTY_TARGET, NONE);
    }
    rule_use_up(rule, PARTY_THING);
    for (int i = 0; i < part_count; i++) {
        rule_bring(rule, making, PARTY_THING, parts[i]);
    }
}

static void write_own(Author *author, const Relationship *relationship)
{
    const TakeApart *take_apart = &relationship->take_apart;
    describe(author_begin_own(author), CONSEQUENCE_MAKE, take_apart->parts, take_apart->part_count);
    author_publish(author);
}

static bool comes_apart(const Author *author, const Facts *whole)
{
    if (whole->parts.count == 0 || whole->parts.count > MOST_PARTS || whole->knowledge) {
        return false;
    }
    for (int i = 0; i < whole->parts.count; i++) {
        if (!author_can_make(author, whole->parts.at[i])) {
            return false;
        }
    }
    return author_can_act(author, PARTY_THING);
}

static void write_auxiliary(Author *author, ItemId item)
{
    const Facts *whole = database_facts(author->rules->database, item);
    if (!comes_apart(author, whole)) {
        return;
    }
    ItemId bare_hands = NONE;
    ItemList tools = whole->taken_apart_with.count > 0
                         ? author_partners(author, whole->taken_apart_with)
                         : (ItemList){.at = &bare_hands, .count = 1};
    for (int i = 0; i < tools.count; i++) {
        Rule *rule = author_begin_auxiliary(author, tools.at[i], NONE);
        if (rule) {
            describe(rule, CONSEQUENCE_MAKE_EXTRA, whole->parts.at, whole->parts.count);
            author_publish(author);
        }
    }
}

const ActionRules TAKE_APART_ACTION = {write_own, write_auxiliary, PARTY_THING};
