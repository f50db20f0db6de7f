/* Two ingredients make a result. */
#include "rules/actions/author.h"

static void describe(Rule *rule, const Need ingredients[PARTY_COUNT])
{
    for (Party party = 0; party < PARTY_COUNT; party++) {
        rule_require_need(rule, party, &ingredients[party]);
        if (rule_facts(rule, party)->destroy_on_combine) {
            rule_use_up_need(rule, party, &ingredients[party]);
        }
    }
}

static void write_own(Author *author, const Relationship *relationship)
{
    Rule *rule = author_begin_own(author);
    describe(rule, relationship->combine.ingredients);
    rule_bring(rule, CONSEQUENCE_MAKE, PARTY_THING, relationship->combine.result);
    author_publish(author);
}

static Need need_of(const Database *database, ItemId ingredient, ItemId result)
{
    ConditionId condition = facts_need_of(database_facts(database, result), ingredient);
    return (Need){NONE, NONE, database_only_condition(database, condition)};
}

static void write_recipe(Author *author, ItemId ingredient, ItemId other, ItemId result)
{
    const Database *database = author->rules->database;
    Rule *rule = author_begin_auxiliary(author, other, result);
    if (rule && author_can_make(author, result)) {
        describe(rule,
                 (Need[]){need_of(database, ingredient, result), need_of(database, other, result)});
        rule_bring(rule, CONSEQUENCE_MAKE_EXTRA, PARTY_THING, result);
        author_publish(author);
    }
}

static void write_pairing(Author *author, ItemId ingredient, Pairing pairing)
{
    for (ItemId result = NONE;
         (result = author_next(author, pairing.results, author->query.detail, result)) != NONE;) {
        write_recipe(author, ingredient, pairing.partner, result);
    }
}

static void write_auxiliary(Author *author, ItemId ingredient)
{
    const Facts *facts = database_facts(author->rules->database, ingredient);
    ItemId other = author_partner(author);
    if (other == NONE || !author_can_act(author, PARTY_THING)) {
        return;
    }
    if (other != ANY) {
        write_pairing(author, ingredient, (Pairing){other, facts_results_with(facts, other)});
        return;
    }
    for (int i = 0; i < facts->makes.count; i++) {
        write_pairing(author, ingredient, facts->makes.at[i]);
    }
}

const ActionRules COMBINE_ACTION = {write_own, write_auxiliary, PARTY_THING};
