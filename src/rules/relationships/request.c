/* Things are handed to a requester, the action's target, one at a time. The last brings the reward
 * or, for a favour, the change. */
#include "rules/relationships/rule_writer.h"

static void describe(Rule *rule, const Relationship *relationship)
{
    const Request *request = &relationship->request;
    const Need *need = &request->requested[rule->action.detail];
    /* A request belongs to whoever made it: their twin never asked. */
    rule->exact[PARTY_TARGET] = true;
    if (request->becomes == NONE) {
        rule_require(rule, REQUIRE_WORKING, PARTY_TARGET, NONE);
    }
    int earlier = rule->rules->waits_for[rule->action.relationship];
    if (earlier != NONE) {
        rule_require(rule, REQUIRE_AFTER, PARTY_TARGET, earlier);
    }
    rule_require_need(rule, PARTY_THING, need);
    rule_bring(rule, CONSEQUENCE_HAND_OVER, PARTY_THING, NONE);
    rule_use_up_need(rule, PARTY_THING, need);

    rule->at_last = true;
    rule_bring(rule, CONSEQUENCE_FULFIL, PARTY_TARGET, NONE);
    if (request->becomes != NONE) {
        rule_bring(rule, CONSEQUENCE_BECOME, PARTY_TARGET, request->becomes);
    }
    if (request->reward != NONE) {
        rule_bring(rule, CONSEQUENCE_MAKE, PARTY_TARGET, request->reward);
    }
}

/* A favour that asks for one plain thing takes any other that sways its asker the same way. */
static bool takes_spares(const RuleWriter *writer, const Request *request)
{
    const Need *need = &request->requested[0];
    return writer->mode != AUXILIARY_OFF && request->becomes != NONE &&
           request->requested_count == 1 && need->contains == NONE && need->conditions.count == 0;
}

static void write_own(RuleWriter *writer, const Relationship *relationship)
{
    const Request *request = &relationship->request;
    const Facts *asker = puzzle_facts(writer->rules->puzzle, request->requester);
    if (!takes_spares(writer, request)) {
        rule_writer_write_own(writer, relationship, describe);
        return;
    }
    describe(rule_writer_begin_own(writer), relationship);
    rule_writer_publish(writer);
    for (int i = 0; i < asker->swayed_by.count; i++) {
        Favour favour = asker->swayed_by.at[i];
        Rule *rule = rule_writer_begin_spare(writer, favour.gift);
        if (rule && favour.becomes == request->becomes) {
            describe(rule, relationship);
            rule_writer_publish(writer);
        }
    }
}

static void list_actions(RelationshipActions *actions, const Relationship *relationship,
                         const Puzzle *puzzle)
{
    (void)puzzle;
    const Request *request = &relationship->request;
    for (int i = 0; i < request->requested_count; i++) {
        relationship_actions_add(actions, request->requested[i].instance, request->requester, i);
    }
}

static const char *choose_sentence(const Relationship *relationship, const Puzzle *puzzle)
{
    return puzzle_facts(puzzle, relationship->request.requested[0].instance)->knowledge
               ? "Tell {requested} to {requester}[ for {reward}][, who is then {becomes}]"
               : "Give {requested} to {requester}[ for {reward}][, who is then {becomes}]";
}

/* The two newer kinds have types of their own, so that a program which reads a "request" always
 * finds one thing asked for and one reward. */
static const char *output_name(const Relationship *relationship)
{
    if (relationship->request.reward == NONE) {
        return "favour";
    }
    return relationship->request.requested_count > 1 ? "request-several" : "request";
}

static bool is_sound(const Relationship *relationship, const Puzzle *puzzle)
{
    (void)puzzle;
    return relationship->request.reward != NONE || relationship->request.becomes != NONE;
}

const RelationshipSpec REQUEST_SPEC = {
    .name = "request",
    .roles = {{ROLE(request, requester), .traits = ROLE_USED | ROLE_ALTERED},
              {ROLE(request, requested), .type = ROLE_NEED, .traits = ROLE_USED,
               .most = MOST_REQUESTED, ROLE_LENGTH(request, requested_count)},
              {ROLE(request, reward), .traits = ROLE_MADE | ROLE_OPTIONAL},
              {ROLE(request, becomes), .type = ROLE_CONDITION, .traits = ROLE_OPTIONAL}},
    .action =
        {
            .name = "give",
            .list = list_actions,
            .write_own = write_own,
            .in_turns = true,
        },
    .choose_sentence = choose_sentence,
    .output_name = output_name,
    .is_sound = is_sound,
};
