/* A part, the action's thing, makes a broken thing work. */
#include "rules/relationships/rule_writer.h"

static void describe(Rule *rule, const Relationship *relationship)
{
    (void)relationship;
    const Database *database = rule->rules->database;
    rule_require(rule, REQUIRE_NOT_YET, PARTY_TARGET, database->mended);
    rule_require(rule, REQUIRE_FAULT, PARTY_TARGET, database->broken);
    rule_require(rule, REQUIRE_WORKING, PARTY_THING, NONE);
    rule_use_up(rule, PARTY_THING);
    rule_bring(rule, CONSEQUENCE_BECOME, PARTY_TARGET, database->mended);
}

static void write_own(RuleWriter *writer, const Relationship *relationship)
{
    rule_writer_write_own(writer, relationship, describe);
}

static void write_auxiliary(RuleWriter *writer, ItemId broken)
{
    ItemList parts =
        rule_writer_partners(writer, database_facts(writer->rules->database, broken)->mended_with);
    for (int i = 0; i < parts.count; i++) {
        Rule *rule = rule_writer_begin_auxiliary(writer, parts.at[i], NONE);
        if (rule) {
            describe(rule, NULL);
            rule_writer_publish(writer);
        }
    }
}

static void list_actions(RelationshipActions *actions, const Relationship *relationship,
                         const Puzzle *puzzle)
{
    (void)puzzle;
    relationship_actions_add(actions, relationship->restore.part, relationship->restore.broken,
                             NONE);
}

const RelationshipSpec RESTORE_SPEC = {
    .name = "restore",
    .roles = {{ROLE(restore, broken), .traits = ROLE_USED | ROLE_ALTERED},
              {ROLE(restore, part), .traits = ROLE_USED}},
    .action =
        {
            .name = "mend",
            .list = list_actions,
            .write_own = write_own,
            .write_auxiliary = write_auxiliary,
            .subject = PARTY_TARGET,
            .repeats = true,
        },
    .sentence = "Mend {broken} with {part}",
};
