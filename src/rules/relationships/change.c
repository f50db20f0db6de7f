/* A changer, the action's thing, gives its target a new value of one of its mutable properties. */
#include "rules/relationships/rule_writer.h"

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

static void write_own(RuleWriter *writer, const Relationship *relationship)
{
    (void)relationship;
    describe(rule_writer_begin_own(writer));
    rule_writer_publish(writer);
}

static void write_changes(RuleWriter *writer, ConditionId becomes)
{
    const IndexSet *changers = &writer->rules->database->conditions.at[becomes].changers;
    for (ItemId changer = NONE;
         (changer = rule_writer_next(writer, changers, rule_writer_partner(writer), changer)) !=
         NONE;) {
        Rule *rule = rule_writer_begin_auxiliary(writer, changer, becomes);
        if (rule) {
            describe(rule);
            rule_writer_publish(writer);
        }
    }
}

/* A thing may have thousands of values, so a changer that was asked about leads the way. */
static void write_auxiliary(RuleWriter *writer, ItemId changee)
{
    const Database *database = writer->rules->database;
    const IndexSet *can_be = &database_facts(database, changee)->can_be;
    ItemId changer = rule_writer_partner(writer);
    if (changer == NONE || rules_is_lock(writer->rules, writer->query.kinds[PARTY_TARGET])) {
        return;
    }
    IndexSet changes = {0};
    if (changer != ANY) {
        changes.own = database_facts(database, changer)->changes;
    }
    const IndexSet *values = changer == ANY ? can_be : &changes;
    for (ConditionId value = NONE;
         (value = rule_writer_next(writer, values, writer->query.detail, value)) != NONE;) {
        if (index_set_has(can_be, value)) {
            write_changes(writer, value);
        }
    }
}

static void list_actions(RelationshipActions *actions, const Relationship *relationship,
                         const Puzzle *puzzle)
{
    (void)puzzle;
    const Change *change = &relationship->change;
    relationship_actions_add(actions, change->changer, change->changee, change->becomes);
}

const RelationshipSpec CHANGE_SPEC = {
    .name = "change",
    .roles = {{ROLE(change, changer), .traits = ROLE_USED},
              {ROLE(change, changee), .traits = ROLE_USED | ROLE_ALTERED},
              {ROLE(change, becomes), .type = ROLE_CONDITION}},
    .action =
        {
            .name = "change",
            .list = list_actions,
            .write_own = write_own,
            .write_auxiliary = write_auxiliary,
            .subject = PARTY_TARGET,
            .repeats = true,
        },
    .sentence = "Use {changer} to make {changee} {becomes}",
};
