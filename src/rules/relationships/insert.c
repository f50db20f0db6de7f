/* A filler, the action's thing, goes into a container. */
#include "rules/relationships/rule_writer.h"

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

static void list_actions(RelationshipActions *actions, const Relationship *relationship,
                         const Puzzle *puzzle)
{
    (void)puzzle;
    relationship_actions_add(actions, relationship->insert.filler, relationship->insert.container,
                             NONE);
}

static bool starts_inside(const Relationship *relationship)
{
    return relationship->insert.already;
}

const RelationshipSpec INSERT_SPEC = {
    .name = "insert",
    .roles = {{ROLE(insert, filler), .traits = ROLE_USED | ROLE_ALTERED},
              {ROLE(insert, container), .traits = ROLE_USED | ROLE_ALTERED},
              {ROLE(insert, already), .type = ROLE_FLAG, .traits = ROLE_OPTIONAL}},
    .action =
        {
            .name = "put-in",
            .list = list_actions,
            .write_own = write_own,
            .write_auxiliary = write_auxiliary,
            .subject = PARTY_THING,
            .repeats = true,
        },
    .sentence = "Put {filler} in {container}",
    .output_roles = {"filler", "container"},
    .is_free = starts_inside,
};
