/* A way between two areas. If it has a lock, that is the action's target: keys go into it one at a
 * time, and the last opens it. */
#include "rules/relationships/rule_writer.h"

static void describe(Rule *rule, const Relationship *relationship)
{
    const Connect *connect = &relationship->connect;
    rule_require(rule, REQUIRE_WORKING, PARTY_THING, NONE);
    rule_bring(rule, CONSEQUENCE_HAND_OVER, PARTY_THING, NONE);
    if (rules_keeps_key(rule->rules, connect)) {
        rule->exact[PARTY_THING] = false;
        rule_bring(rule, CONSEQUENCE_KEEP, PARTY_THING, NONE);
    } else if (rule_facts(rule, PARTY_THING)->destroy_on_unlock) {
        rule_use_up(rule, PARTY_THING);
    }

    rule->at_last = true;
    rule_bring(rule, CONSEQUENCE_OPEN, PARTY_TARGET, connect->to);
}

/* A lock with one key takes anything else in its `openedby`. One that keeps its key does so in
 * every mode, since nothing is lost by it; but it cannot hold knowledge. */
static void write_own(RuleWriter *writer, const Relationship *relationship)
{
    const Rules *rules = writer->rules;
    const Connect *connect = &relationship->connect;
    bool keeps_key = rules_keeps_key(rules, connect);
    if (!keeps_key && (writer->mode == AUXILIARY_OFF || connect->key_count > 1)) {
        rule_writer_write_own(writer, relationship, describe);
        return;
    }
    describe(rule_writer_begin_own(writer), relationship);
    rule_writer_publish(writer);
    ItemList spares =
        rule_writer_partners(writer, puzzle_facts(rules->puzzle, connect->lock)->opened_by);
    for (int i = 0; i < spares.count; i++) {
        Rule *rule = rule_writer_begin_spare(writer, spares.at[i]);
        if (rule && !(keeps_key && rule_facts(rule, PARTY_THING)->knowledge)) {
            describe(rule, relationship);
            rule_writer_publish(writer);
        }
    }
}

static void list_actions(RelationshipActions *actions, const Relationship *relationship,
                         const Puzzle *puzzle)
{
    (void)puzzle;
    const Connect *connect = &relationship->connect;
    for (int i = 0; i < connect->key_count; i++) {
        relationship_actions_add(actions, connect->keys[i], connect->lock, i);
    }
}

static const char *choose_sentence(const Relationship *relationship, const Puzzle *puzzle)
{
    return puzzle_is_plain_lock(puzzle, relationship->connect.lock)
               ? "Unlock the door from {from} to {to} with {keys}"
               : "Get past {lock} from {from} to {to} with {keys}";
}

static bool is_open_passage(const Relationship *relationship)
{
    return relationship->connect.lock == NONE;
}

static bool is_sound(const Relationship *relationship, const Puzzle *puzzle)
{
    const Connect *connect = &relationship->connect;
    if (connect->lock == NONE) {
        return connect->key_count == 0;
    }
    return connect->key_count > 0 && puzzle->instances.at[connect->lock].area == connect->from;
}

const RelationshipSpec CONNECT_SPEC = {
    .name = "connect",
    .roles = {{ROLE(connect, from), .type = ROLE_AREA},
              {ROLE(connect, to), .type = ROLE_AREA},
              {ROLE(connect, lock), .traits = ROLE_USED | ROLE_LOCK | ROLE_OPTIONAL},
              {ROLE(connect, keys), .traits = ROLE_USED | ROLE_OPTIONAL, .most = MOST_KEYS,
               ROLE_LENGTH(connect, key_count)},
              {ROLE(connect, shortcut), .type = ROLE_FLAG, .traits = ROLE_OPTIONAL}},
    .action =
        {
            .name = "unlock",
            .list = list_actions,
            .write_own = write_own,
            .in_turns = true,
        },
    .choose_sentence = choose_sentence,
    .output_roles = {"from", "to", "keys", "lock", "shortcut"},
    .is_free = is_open_passage,
    .is_sound = is_sound,
};
