/* A teacher, the action's only thing, gives knowledge. */
#include "rules/relationships/rule_writer.h"

static void write_own(RuleWriter *writer, const Relationship *relationship)
{
    Rule *rule = rule_writer_begin_own(writer);
    rule_require(rule, REQUIRE_WORKING, PARTY_THING, NONE);
    rule_bring(rule, CONSEQUENCE_MAKE, PARTY_THING, relationship->learn.knowledge);
    rule_writer_publish(writer);
}

static void list_actions(RelationshipActions *actions, const Relationship *relationship,
                         const Puzzle *puzzle)
{
    (void)puzzle;
    relationship_actions_add(actions, relationship->learn.teacher, NONE, NONE);
}

const RelationshipSpec LEARN_SPEC = {
    .name = "learn",
    .roles = {{ROLE(learn, teacher), .traits = ROLE_USED},
              {ROLE(learn, knowledge), .traits = ROLE_MADE}},
    .action =
        {
            .name = "learn",
            .list = list_actions,
            .write_own = write_own,
            .harmless = true,
        },
    .sentence = "Learn {knowledge} from {teacher}",
};
