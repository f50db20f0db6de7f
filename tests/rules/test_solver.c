#include "rules/scene.h"
#include "support/content.h"

typedef struct {
    Scene *scene;
    InstanceId flour;
    InstanceId milk;
    InstanceId egg;
    InstanceId plum;
    InstanceId spoon;
} Baking;

/* The cook trades milk for an egg, which with flour and a plum makes the pie. */
static Baking bake(Arena *arena, AuxiliaryMode mode)
{
    Baking baking = {.scene = scene_create(arena)};
    Scene *scene = baking.scene;
    baking.flour = scene_add(scene, "flour", YARD);
    baking.milk = scene_add(scene, "milk", YARD);
    baking.egg = scene_add(scene, "egg", NONE);
    baking.plum = scene_add(scene, "plum", YARD);
    baking.spoon = scene_add(scene, "spoon", YARD);
    scene_request(scene, scene_add(scene, "cook", YARD), baking.milk, baking.egg);
    InstanceId dough = scene_combine(scene, baking.flour, baking.egg, "dough");
    scene_begin(scene, scene_combine(scene, dough, baking.plum, "pie"), mode);
    return baking;
}

static void safe_mode_allows_a_detour_that_the_database_can_mend(void **state)
{
    Baking baking = bake(*state, AUXILIARY_SAFE);
    assert_int_equal(scene_use(baking.scene, baking.spoon, baking.plum), REFUSAL_NONE);
    assert_int_equal(scene_follow_plans(baking.scene, ACTION_COMBINE), 2);
}

static void plan_leaves_out_what_a_detour_made_needless(void **state)
{
    Baking baking = bake(*state, AUXILIARY_SAFE);
    assert_int_equal(scene_use(baking.scene, baking.flour, baking.milk), REFUSAL_NONE);
    assert_int_equal(solver_plan(baking.scene->solver, baking.scene->state, AUXILIARY_SAFE).count,
                     1);
}

static void turning_auxiliary_uses_off_after_a_detour_strands(void **state)
{
    Baking baking = bake(*state, AUXILIARY_SAFE);
    Scene *scene = baking.scene;
    assert_int_equal(solver_judge(scene->solver, scene->state, AUXILIARY_OFF), VERDICT_WINNABLE);
    assert_int_equal(scene_use(scene, baking.spoon, baking.plum), REFUSAL_NONE);
    assert_int_equal(solver_judge(scene->solver, scene->state, AUXILIARY_OFF), VERDICT_LOST);
}

static void search_that_runs_out_of_steps_is_undecided(void **state)
{
    Baking baking = bake(*state, AUXILIARY_SAFE);
    Scene *scene = baking.scene;
    assert_int_equal(scene_use(scene, baking.spoon, baking.plum), REFUSAL_NONE);
    Solver *hasty = solver_create(*state, scene->state->rules, 1);
    assert_int_equal(solver_plan(hasty, scene->state, AUXILIARY_ALL).verdict, VERDICT_UNDECIDED);
}

static void losing_use_is_declined_in_safe_mode_and_noticed_in_all(void **state)
{
    Scene *scene = scene_create(*state);
    InstanceId plum = scene_add(scene, "plum", YARD);
    InstanceId spoon = scene_add(scene, "spoon", YARD);
    InstanceId bell = scene_add(scene, "bell", NONE);
    scene_request(scene, scene_add(scene, "cook", YARD), plum, bell);
    scene_begin(scene, bell, AUXILIARY_SAFE);

    assert_int_equal(scene_use(scene, spoon, plum), REFUSAL_NOT_NOW);
    assert_true(state_exists(scene->state, plum));
    scene->mode = AUXILIARY_ALL;
    assert_int_equal(scene_use(scene, spoon, plum), REFUSAL_NONE);
    assert_int_equal(solver_judge(scene->solver, scene->state, scene->mode), VERDICT_LOST);
}

static void one_of_two_wanted_twins_cannot_be_spared(void **state)
{
    Scene *scene = scene_create(*state);
    InstanceId plum = scene_add(scene, "plum", YARD);
    InstanceId spoon = scene_add(scene, "spoon", YARD);
    InstanceId other_plum = scene_add(scene, "plum", YARD);
    InstanceId bell = scene_add(scene, "bell", NONE);
    Request *request = scene_request(scene, scene_add(scene, "cook", YARD), plum, bell);
    request->requested[request->requested_count++] = scene_need(scene, other_plum, NONE);
    scene_begin(scene, bell, AUXILIARY_SAFE);

    assert_int_equal(scene_use(scene, spoon, plum), REFUSAL_NOT_NOW);
}

static void plan_heats_again_what_the_player_cooled(void **state)
{
    Scene *scene = scene_create(*state);
    ConditionId hot = scene_condition(scene, "heat", "hot");
    InstanceId milk = scene_add(scene, "milk", YARD);
    InstanceId stove = scene_add(scene, "stove", YARD);
    InstanceId ice = scene_add(scene, "ice", YARD);
    InstanceId cook = scene_add(scene, "cook", YARD);
    InstanceId pie = scene_add(scene, "pie", NONE);
    scene_relate(scene, (Relationship){RELATIONSHIP_CHANGE, .change = {stove, milk, hot}});
    scene_request(scene, cook, milk, pie)->requested[0] = scene_need(scene, milk, hot);
    scene_begin(scene, pie, AUXILIARY_SAFE);

    assert_int_equal(scene_use(scene, milk, stove), REFUSAL_NONE);
    assert_int_equal(scene_use(scene, milk, ice), REFUSAL_NONE);
    assert_int_equal(scene_follow_plans(scene, ACTION_CHANGE), 1);
}

static void plan_empties_a_container_to_carry_something_else(void **state)
{
    Scene *scene = scene_create(*state);
    InstanceId spring = scene_add(scene, "spring", YARD);
    InstanceId jug = scene_add(scene, "jug", YARD);
    InstanceId egg = scene_add(scene, "egg", YARD);
    InstanceId pie = scene_add(scene, "pie", NONE);
    scene_relate(scene, (Relationship){RELATIONSHIP_INSERT, .insert = {spring, jug, false}});
    scene_request(scene, scene_add(scene, "cook", YARD), spring, pie);
    scene_begin(scene, pie, AUXILIARY_SAFE);

    assert_int_equal(scene_use(scene, egg, jug), REFUSAL_NONE);
    assert_int_equal(scene_follow_plans(scene, ACTION_TAKE_OUT), 1);
}

static void plan_makes_nothing_that_is_past_the_end_of_a_list_of_uses(void **state)
{
    Text items = {.arena = *state};
    text_add(&items, "'clay': {'carryable': true}, 'wheel': {}");
    for (int i = 0; i <= MOST_OTHER_USES; i++) {
        text_addf(&items, ", 'pot %d': {'madeby': [['clay', 'wheel']]}", i);
    }
    for (int wanted = MOST_OTHER_USES - 1; wanted <= MOST_OTHER_USES; wanted++) {
        Scene *scene = scene_create(*state);
        scene->puzzle.database = content_database(*state, text_string(&items));
        scene_add(scene, "clay", YARD);
        scene_add(scene, "wheel", YARD);
        InstanceId pot = scene_add(scene, string_format(*state, "pot %d", wanted), NONE);
        scene_begin(scene, pot, AUXILIARY_ALL);
        assert_int_equal(solver_judge(scene->solver, scene->state, AUXILIARY_ALL),
                         wanted < MOST_OTHER_USES ? VERDICT_WINNABLE : VERDICT_UNDECIDED);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(safe_mode_allows_a_detour_that_the_database_can_mend),
        ARENA_TEST(plan_leaves_out_what_a_detour_made_needless),
        ARENA_TEST(turning_auxiliary_uses_off_after_a_detour_strands),
        ARENA_TEST(search_that_runs_out_of_steps_is_undecided),
        ARENA_TEST(losing_use_is_declined_in_safe_mode_and_noticed_in_all),
        ARENA_TEST(one_of_two_wanted_twins_cannot_be_spared),
        ARENA_TEST(plan_heats_again_what_the_player_cooled),
        ARENA_TEST(plan_empties_a_container_to_carry_something_else),
        ARENA_TEST(plan_makes_nothing_that_is_past_the_end_of_a_list_of_uses),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
