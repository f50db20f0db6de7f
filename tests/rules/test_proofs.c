/* Corners of the proof of a loss that random puzzles seldom reach. */
#include "rules/atlas.h"
#include "rules/relaxed/search.h"
#include "rules/scene.h"
#include "support/content.h"

static Scene *scene_of(Arena *arena, const char *items)
{
    Scene *scene = scene_create(arena);
    scene->puzzle.database = content_database(arena, items);
    return scene;
}

static void assert_every_real_win_is_a_relaxed_win(const Scene *scene)
{
    const Rules *rules = scene->state->rules;
    const Atlas *atlas = atlas_create(scene->arena, rules, scene->mode, 20000);
    int64_t work = 0;
    RelaxedSearch *search = relaxed_search_create(
        scene->arena, keyring_create(scene->arena, rules, &work), scene->mode);
    assert_non_null(atlas);
    assert_true(atlas->winnable[0]);
    for (int i = 0; i < atlas->states.count; i++) {
        SearchEffort effort = {INT64_MAX, INT64_MAX};
        assert_true(!atlas->winnable[i] ||
                    relaxed_search_run(search, atlas->states.at[i], effort) == VERDICT_WINNABLE);
    }
}

/* With the bell gone, another costs the crank at hand, and the egg cannot be spared for a third. */
static void a_key_behind_a_door_counts_as_much_as_one_that_could_be_made(void **state)
{
    Scene *scene = scene_of(
        *state, "'egg': {'carryable': true}, 'plum': {'carryable': true}, 'dust': {}, 'pie': {},"
                "'flour': {'carryable': true}, 'wire': {'carryable': true}, 'cook': {},"
                "'crank': {'carryable': true, 'capacity': 2, 'madeby': [['egg', 'plum']]},"
                "'bell': {'carryable': true, 'parts': ['dust'], 'madeby': [['crank', 'flour']]},"
                "'dough': {'carryable': true}, 'troll': {'openedby': ['bell']},"
                "'gate': {'keepskey': true, 'openedby': ['crank']}");
    InstanceId pie = scene_add(scene, "pie", NONE);
    InstanceId egg = scene_add(scene, "egg", YARD);
    scene_add(scene, "plum", YARD);
    scene_add(scene, "flour", YARD);
    scene_add(scene, "crank", CELLAR);
    scene_door(scene, "gate", YARD, SHED, scene_add(scene, "crank", YARD));
    scene_door(scene, "troll", YARD, CELLAR, scene_add(scene, "bell", YARD));
    InstanceId dough = scene_combine(scene, egg, scene_add(scene, "wire", CELLAR), "dough");
    scene_request(scene, scene_add(scene, "cook", SHED), dough, pie);
    scene_begin(scene, pie, AUXILIARY_ALL);
    assert_every_real_win_is_a_relaxed_win(scene);
}

/* Both work while they are hot, but only one of them once it is cold again. */
static void a_twin_that_was_woken_is_not_taken_for_one_that_never_slept(void **state)
{
    for (int sleeper = 0; sleeper < 2; sleeper++) {
        Scene *scene = scene_create(*state);
        ConditionId hot = scene_condition(scene, "heat", "hot");
        ConditionId cold = scene_condition(scene, "heat", "cold");
        InstanceId milks[2];
        milks[0] = scene_add(scene, "milk", YARD);
        milks[1] = scene_add(scene, "milk", YARD);
        InstanceId ice = scene_add(scene, "ice", NONE);
        InstanceId pie = scene_add(scene, "pie", NONE);
        scene_add(scene, "stove", YARD);
        scene_disable(scene, milks[sleeper], cold, hot);
        scene_request(scene, scene_add(scene, "cook", YARD), milks[sleeper], ice);
        Need chilled = scene_need(scene, milks[!sleeper], cold);
        scene_request(scene, scene_add(scene, "cook", YARD), NONE, pie)->requested[0] = chilled;
        scene_begin(scene, pie, AUXILIARY_ALL);
        assert_every_real_win_is_a_relaxed_win(scene);
    }
}

static void a_win_is_found_among_more_recipes_than_a_network_takes_in(void **state)
{
    enum {
        MANY = 400
    };
    Scene *scene = scene_of(
        *state, string_format(*state,
                              "%s %s 'cake': {'abstract': true, 'madeby': [%s]}, 'flour': {},"
                              "'egg': {'carryable': true}, 'wire': {'parts': ['dust']}, 'dust': {},"
                              "'plum': {}, 'pie': {'madeby': [['egg', 'wire'], ['egg', 'plum']]}",
                              content_repeat(*state, "'spice #': {},", MANY),
                              content_repeat(*state, "'cake #': {'parents': ['cake']},", MANY),
                              content_repeat(*state, "['flour', 'spice #'],", MANY)));
    InstanceId egg = scene_add(scene, "egg", YARD);
    InstanceId wire = scene_add(scene, "wire", YARD);
    scene_add(scene, "plum", YARD);
    scene_add(scene, "flour", YARD);
    scene_begin(scene, scene_combine(scene, egg, wire, "pie"), AUXILIARY_SAFE);

    assert_int_equal(scene_use(scene, wire, NONE), REFUSAL_NONE);
    assert_int_equal(scene_follow_plans(scene, ACTION_COMBINE), 1);
}

static void putting_in_is_listed_however_many_other_uses_there_are(void **state)
{
    Scene *scene = scene_of(
        *state,
        string_format(
            *state, "%s 'clay': {}, 'tub': {'carryable': true, 'filledby': 'clay'}",
            content_repeat(*state, "'pot #': {'madeby': [['clay', 'tub']]},", 2 * MOST_USES)));
    InstanceId clay = scene_add(scene, "clay", YARD);
    InstanceId tub = scene_add(scene, "tub", YARD);
    scene_begin(scene, scene_add(scene, "pot 1", NONE), AUXILIARY_ALL);

    Uses uses = uses_between(scene->state, scene->mode, clay, tub);
    assert_int_equal(uses_find(&uses, uses_put_in(scene->state, clay, tub)), MOST_OTHER_USES);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_key_behind_a_door_counts_as_much_as_one_that_could_be_made),
        ARENA_TEST(a_twin_that_was_woken_is_not_taken_for_one_that_never_slept),
        ARENA_TEST(a_win_is_found_among_more_recipes_than_a_network_takes_in),
        ARENA_TEST(putting_in_is_listed_however_many_other_uses_there_are),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
