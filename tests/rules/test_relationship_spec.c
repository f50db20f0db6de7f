/* What the compiler cannot check of a new type of relationship. */
#include <string.h>

#include "base/placeholders.h"
#include "rules/relationship_spec.h"
#include "support/english.h"
#include "support/test.h"

static size_t size_of_role(const RelationshipRole *role)
{
    size_t one = role->type == ROLE_NEED ? sizeof(Need) : role->type == ROLE_FLAG ? 1 : sizeof(int);
    return one * (size_t)(role->most > 0 ? role->most : 1);
}

static void roles_follow_their_members_without_overlapping(void **state)
{
    (void)state;
    for (int type = 0; type < RELATIONSHIP_TYPE_COUNT; type++) {
        size_t end = offsetof(Relationship, start);
        int needs = 0;
        for (const RelationshipRole *role = RELATIONSHIP_SPECS[type]->roles; role->name; role++) {
            assert_true(role->offset >= end);
            end = role->offset + size_of_role(role);
            needs += role->type == ROLE_NEED;
        }
        assert_in_range(end, 0, sizeof(Relationship));
        assert_in_range(needs, 0, 1);
    }
}

static const char *expect_role(void *spec, const char *name)
{
    assert_non_null(relationship_find_role(spec, name));
    return "";
}

static void every_step_has_a_rule_and_a_sentence_about_its_own_roles(void **state)
{
    for (int type = RELATIONSHIP_START + 1; type < RELATIONSHIP_TYPE_COUNT; type++) {
        RelationshipSpec spec = *RELATIONSHIP_SPECS[type];
        assert_true(spec.action.name && spec.action.list && spec.action.write_own);
        assert_true(!spec.sentence != !spec.choose_sentence);
        Text text = {.arena = *state};
        text_add_filled(&text, spec.sentence ? spec.sentence : "", expect_role, &spec);
        for (const char *const *name = spec.output_roles; *name; name++) {
            expect_role(&spec, *name);
        }
    }
}

static void expect_row(const Words *words, const char *id, const char *kind)
{
    if (!words_know_kind(words, id, kind)) {
        fail_msg("assets/words/en lacks the row %s for '%s'", id, kind);
    }
}

static void every_step_has_words_for_its_clue_and_its_action(void **state)
{
    const Words *words = english(*state).words;
    for (int type = RELATIONSHIP_START + 1; type < RELATIONSHIP_TYPE_COUNT; type++) {
        expect_row(words, "clue.*", RELATIONSHIP_SPECS[type]->name);
        expect_row(words, "action.*", RELATIONSHIP_SPECS[type]->action.name);
    }
}

static void no_two_types_or_actions_share_a_name(void **state)
{
    Names types = names_create(*state);
    for (int type = 0; type < RELATIONSHIP_TYPE_COUNT; type++) {
        assert_int_equal(names_add(&types, RELATIONSHIP_SPECS[type]->name), type);
    }
    Names actions = names_create(*state);
    for (int type = 0; type < ACTION_TYPE_COUNT; type++) {
        assert_int_equal(names_add(&actions, ACTION_SPECS[type]->name), type);
    }
}

static void a_request_yields_its_reward_and_a_favour_its_asker(void **state)
{
    (void)state;
    Relationship step = {.type = RELATIONSHIP_REQUEST,
                         .request = {.requester = 4,
                                     .requested = {{5, 6, {0}}, {7, NONE, {0}}},
                                     .requested_count = 2,
                                     .reward = 8,
                                     .becomes = NONE}};
    Participants things = relationship_participants(&step);
    assert_int_equal(things.use_count, 4);
    assert_memory_equal(things.uses, ((InstanceId[]){4, 5, 6, 7}), 4 * sizeof(InstanceId));
    assert_true(things.yield_count == 1 && things.yields[0] == 8);
    assert_string_equal(relationship_output_name(&step), "request-several");

    step.request.reward = NONE;
    things = relationship_participants(&step);
    assert_true(things.yield_count == 1 && things.yields[0] == 4);
    assert_string_equal(relationship_output_name(&step), "favour");
}

static const char *all_but_tool(void *context, const char *name)
{
    (void)context;
    return strcmp(name, "tool") == 0 ? NULL : "[{x}]";
}

static void brackets_go_with_their_value_and_values_stay_text(void **state)
{
    Text text = {.arena = *state};
    text_add_filled(&text, "Open {whole}[ with {tool} now][ for {parts} now].", all_but_tool, NULL);
    assert_string_equal(text_string(&text), "Open [{x}] for [{x}] now.");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(roles_follow_their_members_without_overlapping),
        ARENA_TEST(every_step_has_a_rule_and_a_sentence_about_its_own_roles),
        ARENA_TEST(every_step_has_words_for_its_clue_and_its_action),
        ARENA_TEST(no_two_types_or_actions_share_a_name),
        ARENA_TEST(a_request_yields_its_reward_and_a_favour_its_asker),
        ARENA_TEST(brackets_go_with_their_value_and_values_stay_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
