/* A changer gives another thing a new value of one of its mutable properties. */
#include "rules/actions/author.h"

static void describe(Rule *rule)
{
    ConditionId becomes = rule->action.detail;
    rule_require(rule, REQUIRE_WORKING, PARTY_THING, NONE);
    rule_require(rule, REQUIRE_NOT_YET, PARTY_TARGET, becomes);
    rule_bring(rule, CONSEQUENCE_BECOME, PARTY_TARGET, becomes);
    if (rule_facts(rule, PARTY_THING)->destroy_on_change) {
        rule_use_up(rule, PARTY_THING);
    }
}

static void write_own(Author *author, const Relationship *relationship)
{
    (void)relationship;
    describe(author_begin_own(author));
    author_publish(author);
}

static void write_changes(Author *author, ConditionId becomes)
{
    const IndexSet *changers = &author->rules->database->conditions.at[becomes].changers;
    for (ItemId changer = NONE;
         (changer = author_next(author, changers, author_partner(author), changer)) != NONE;) {
        Rule *rule = author_begin_auxiliary(author, changer, becomes);
        if (rule) {
            describe(rule);
            author_publish(author);
        }
    }
}

/* A thing may have thousands of values, so a changer that was asked about leads the way. */
static void write_auxiliary(Author *author, ItemId changee)
{
    const Database *database = author->rules->database;
    const IndexSet *can_be = &database_facts(database, changee)->can_be;
    ItemId changer = author_partner(author);
    if (changer == NONE || rules_is_lock(author->rules, author->query.kinds[PARTY_TARGET])) {
        return;
    }
    IndexSet changes = {0};
    if (changer != ANY) {
        changes.own = database_facts(database, changer)->changes;
    }
    const IndexSet *values = changer == ANY ? can_be : &changes;
    for (ConditionId value = NONE;
         (value = author_next(author, values, author->query.detail, value)) != NONE;) {
        if (index_set_has(can_be, value)) {
            write_changes(author, value);
        }
    }
}

const ActionRules CHANGE_ACTION = {write_own, write_auxiliary, PARTY_TARGET};
