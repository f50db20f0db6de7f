/* A whole, the action's thing, comes apart by hand or with a tool. */
#include "rules/relationships/rule_writer.h"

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

static void describe_own(Rule *rule, const Relationship *relationship)
{
    const TakeApart *take_apart = &relationship->take_apart;
    describe(rule, CONSEQUENCE_MAKE, take_apart->parts, take_apart->part_count);
}

static void write_own(RuleWriter *writer, const Relationship *relationship)
{
    rule_writer_write_own(writer, relationship, describe_own);
}

static bool comes_apart(const RuleWriter *writer, const Facts *whole)
{
    if (whole->parts.count == 0 || whole->parts.count > MOST_PARTS || whole->knowledge) {
        return false;
    }
    for (int i = 0; i < whole->parts.count; i++) {
        if (!rule_writer_can_make(writer, whole->parts.at[i])) {
            return false;
        }
    }
    return rule_writer_can_act(writer, PARTY_THING);
}

static void write_auxiliary(RuleWriter *writer, ItemId item)
{
    const Facts *whole = database_facts(writer->rules->database, item);
    if (!comes_apart(writer, whole)) {
        return;
    }
    ItemId bare_hands = NONE;
    ItemList tools = whole->taken_apart_with.count > 0
                         ? rule_writer_partners(writer, whole->taken_apart_with)
                         : (ItemList){.at = &bare_hands, .count = 1};
    for (int i = 0; i < tools.count; i++) {
        Rule *rule = rule_writer_begin_auxiliary(writer, tools.at[i], NONE);
        if (rule) {
            describe(rule, CONSEQUENCE_MAKE_EXTRA, whole->parts.at, whole->parts.count);
            rule_writer_publish(writer);
        }
    }
}

static void list_actions(RelationshipActions *actions, const Relationship *relationship,
                         const Puzzle *puzzle)
{
    (void)puzzle;
    relationship_actions_add(actions, relationship->take_apart.whole, relationship->take_apart.tool,
                             NONE);
}

const RelationshipSpec TAKE_APART_SPEC = {
    .name = "take-apart",
    .roles = {{ROLE(take_apart, whole), .traits = ROLE_USED},
              {ROLE(take_apart, tool), .traits = ROLE_USED | ROLE_OPTIONAL},
              {ROLE(take_apart, parts), .traits = ROLE_MADE, .most = MOST_PARTS,
               ROLE_LENGTH(take_apart, part_count)}},
    .action =
        {
            .name = "take-apart",
            .list = list_actions,
            .write_own = write_own,
            .write_auxiliary = write_auxiliary,
            .subject = PARTY_THING,
        },
    .sentence = "Take apart {whole}[ with {tool}] to get {parts}",
};
