#include "rules/scene.h"

static void combine_uses_up_its_ingredients_and_fires_once(void **state)
{
    Scene *scene = scene_create(*state);
    InstanceId plum = scene_add(scene, "plum", YARD);
    InstanceId spoon = scene_add(scene, "spoon", YARD);
    InstanceId jam = scene_combine(scene, plum, spoon, "jam");
    scene_begin(scene, jam, AUXILIARY_OFF);

    assert_int_equal(scene_use(scene, spoon, plum), REFUSAL_NONE);
    assert_int_equal(scene_place(scene, plum), PLACE_GONE);
    assert_int_equal(scene_place(scene, spoon), PLACE_AREA);
    assert_int_equal(scene_place(scene, jam), PLACE_BAG);
    const Effect expected[] = {
        {EFFECT_USED_UP, plum, NONE}, {EFFECT_MADE, jam, NONE}, {EFFECT_WON, jam, NONE}};
    assert_int_equal(scene->effects.count, COUNT_OF(expected));
    assert_memory_equal(scene->effects.at, expected, sizeof expected);
    assert_int_equal(scene_use(scene, spoon, plum), REFUSAL_OUT_OF_REACH);
}

static void request_refuses_cold_milk_when_hot_is_wanted(void **state)
{
    Scene *scene = scene_create(*state);
    ConditionId hot = scene_condition(scene, "heat", "hot");
    InstanceId cook = scene_add(scene, "cook", YARD);
    InstanceId milk = scene_add(scene, "milk", YARD);
    InstanceId stove = scene_add(scene, "stove", YARD);
    InstanceId pie = scene_add(scene, "pie", NONE);
    scene_relate(scene, (Relationship){RELATIONSHIP_CHANGE, .change = {stove, milk, hot}});
    scene_request(scene, cook, milk, pie)->requested[0] = scene_need(scene, milk, hot);
    scene_begin(scene, pie, AUXILIARY_OFF);

    assert_int_equal(scene_use(scene, milk, cook), REFUSAL_WRONG_STATE);
    assert_int_equal(scene->refusal.culprit, milk);
    assert_int_equal(scene->refusal.condition, hot);
    assert_int_equal(scene_use(scene, milk, stove), REFUSAL_NONE);
    assert_int_equal(scene_use(scene, milk, stove), REFUSAL_ALREADY);
    assert_int_equal(scene_use(scene, milk, cook), REFUSAL_NONE);
    assert_true(state_won(scene->state));
}

static void request_for_several_things_pays_on_the_last(void **state)
{
    Scene *scene = scene_create(*state);
    InstanceId cook = scene_add(scene, "cook", YARD);
    InstanceId egg = scene_add(scene, "egg", YARD);
    InstanceId plum = scene_add(scene, "plum", YARD);
    InstanceId pie = scene_add(scene, "pie", NONE);
    Request *request = scene_request(scene, cook, egg, pie);
    request->requested[request->requested_count++] = scene_need(scene, plum, NONE);
    scene_begin(scene, pie, AUXILIARY_OFF);

    assert_int_equal(scene_use(scene, plum, cook), REFUSAL_NONE);
    assert_int_equal(scene_place(scene, pie), PLACE_UNMADE);
    assert_int_equal(scene_use(scene, egg, cook), REFUSAL_NONE);
    assert_int_equal(scene_place(scene, pie), PLACE_BAG);
}

static void contents_drop_out_unless_they_were_asked_for(void **state)
{
    for (int asked = 0; asked < 2; asked++) {
        Scene *scene = scene_create(*state);
        InstanceId cook = scene_add(scene, "cook", YARD);
        InstanceId jug = scene_add(scene, "jug", YARD);
        InstanceId egg = scene_add(scene, "egg", YARD);
        InstanceId pie = scene_add(scene, "pie", NONE);
        scene_relate(scene, (Relationship){RELATIONSHIP_INSERT, .insert = {egg, jug, false}});
        scene_request(scene, cook, jug, pie)->requested[0].contains = asked ? egg : NONE;
        scene_begin(scene, pie, AUXILIARY_OFF);

        if (asked) {
            assert_int_equal(scene_use(scene, jug, cook), REFUSAL_WRONG_CONTENTS);
        }
        assert_int_equal(scene_use(scene, egg, jug), REFUSAL_NONE);
        assert_int_equal(scene_use(scene, jug, cook), REFUSAL_NONE);
        assert_int_equal(scene_place(scene, egg), asked ? PLACE_GONE : PLACE_BAG);
    }
}

static void two_fixed_things_meet_only_through_a_container(void **state)
{
    Scene *scene = scene_create(*state);
    InstanceId spring = scene_add(scene, "spring", YARD);
    InstanceId stove = scene_add(scene, "stove", YARD);
    InstanceId jug = scene_add(scene, "jug", YARD);
    InstanceId egg = scene_add(scene, "egg", YARD);
    scene_begin(scene, scene_add(scene, "pie", SHED), AUXILIARY_ALL);

    assert_int_equal(scene_act(scene, action_on(ACTION_TAKE, spring)), REFUSAL_CANNOT_CARRY);
    assert_int_equal(scene_use(scene, spring, stove), REFUSAL_CANNOT_CARRY);
    assert_int_equal(scene_use(scene, stove, jug), REFUSAL_TOO_BIG);
    assert_int_equal(scene_use(scene, spring, jug), REFUSAL_NONE);
    assert_int_equal(scene_use(scene, egg, jug), REFUSAL_FULL);
    assert_int_equal(scene_use(scene, spring, stove), REFUSAL_NONE);
    assert_int_equal(scene_act(scene, action_on(ACTION_TAKE_OUT, spring)), REFUSAL_NONE);
    assert_int_equal(state_area_of(scene->state, spring), YARD);
}

static void radios_battery_makes_the_torch_work(void **state)
{
    Scene *scene = scene_create(*state);
    const Database *database = scene->puzzle.database;
    InstanceId radio = scene_add(scene, "radio", YARD);
    InstanceId pliers = scene_add(scene, "pliers", YARD);
    InstanceId torch = scene_add(scene, "torch", YARD);
    InstanceId battery = scene_add(scene, "battery", NONE);
    InstanceId wire = scene_add(scene, "wire", NONE);
    scene_disable(scene, torch, database->broken, database->mended);
    scene_relate(scene, (Relationship){RELATIONSHIP_TAKE_APART,
                                       .take_apart = {radio, pliers, {battery, wire}, 2}});
    scene_relate(scene, (Relationship){RELATIONSHIP_RESTORE, .restore = {torch, battery}});
    InstanceId troll = scene_door(scene, "troll", YARD, SHED, torch);
    scene_begin(scene, scene_add(scene, "pie", SHED), AUXILIARY_OFF);

    assert_int_equal(scene_use(scene, torch, troll), REFUSAL_NOT_WORKING);
    assert_int_equal(scene_use(scene, radio, NONE), REFUSAL_NOTHING);
    assert_int_equal(scene_use(scene, pliers, radio), REFUSAL_NONE);
    assert_true(state_exists(scene->state, pliers) && state_held(scene->state, wire));
    assert_int_equal(scene_use(scene, wire, torch), REFUSAL_NOTHING);
    assert_int_equal(scene_use(scene, battery, torch), REFUSAL_NONE);
    assert_int_equal(scene_use(scene, torch, troll), REFUSAL_NONE);
    assert_true(scene->state->reached[SHED]);
}

static void knowledge_opens_a_lock_and_is_never_used_up(void **state)
{
    Scene *scene = scene_create(*state);
    InstanceId book = scene_add(scene, "book", YARD);
    InstanceId jug = scene_add(scene, "jug", YARD);
    InstanceId password = scene_add(scene, "password", NONE);
    InstanceId pie = scene_add(scene, "pie", SHED);
    scene_relate(scene, (Relationship){RELATIONSHIP_LEARN, .learn = {book, password}});
    InstanceId troll = scene_door(scene, "troll", YARD, SHED, password);
    scene_begin(scene, pie, AUXILIARY_ALL);

    assert_int_equal(scene_act(scene, action_on(ACTION_TAKE, pie)), REFUSAL_OUT_OF_REACH);
    assert_int_equal(scene_use(scene, book, NONE), REFUSAL_NONE);
    assert_int_equal(scene_use(scene, book, NONE), REFUSAL_ALREADY);
    assert_int_equal(scene_use(scene, password, jug), REFUSAL_NOTHING);
    assert_int_equal(scene_use(scene, password, troll), REFUSAL_NONE);
    assert_int_equal(scene_place(scene, password), PLACE_BAG);
    assert_int_equal(scene_act(scene, action_on(ACTION_TAKE, pie)), REFUSAL_NONE);
    assert_true(state_won(scene->state));
}

static void sleeper_does_nothing_until_the_favour(void **state)
{
    Scene *scene = scene_create(*state);
    ConditionId awake = scene_condition(scene, "sleep", "awake");
    InstanceId cook = scene_add(scene, "cook", YARD);
    InstanceId bell = scene_add(scene, "bell", YARD);
    InstanceId egg = scene_add(scene, "egg", YARD);
    InstanceId pie = scene_add(scene, "pie", NONE);
    scene_disable(scene, cook, scene_condition(scene, "sleep", "asleep"), awake);
    scene_request(scene, cook, bell, NONE)->becomes = awake;
    scene_request(scene, cook, egg, pie);
    scene_begin(scene, pie, AUXILIARY_OFF);

    assert_int_equal(scene_use(scene, egg, cook), REFUSAL_NOT_WORKING);
    assert_int_equal(scene_use(scene, bell, cook), REFUSAL_NONE);
    assert_int_equal(scene_use(scene, egg, cook), REFUSAL_NONE);
}

static void kept_key_fits_any_such_lock_and_shuts_it_when_taken_back(void **state)
{
    Scene *scene = scene_create(*state);
    InstanceId crank = scene_add(scene, "crank", YARD);
    InstanceId other_crank = scene_add(scene, "crank", SHED);
    InstanceId outer = scene_door(scene, "gate", YARD, SHED, crank);
    InstanceId inner = scene_door(scene, "gate", SHED, CELLAR, other_crank);
    scene_begin(scene, scene_add(scene, "pie", CELLAR), AUXILIARY_OFF);

    assert_int_equal(scene_use(scene, crank, outer), REFUSAL_NONE);
    assert_int_equal(scene_place(scene, crank), PLACE_LOCK);
    assert_int_equal(scene_act(scene, action_on(ACTION_TAKE, other_crank)), REFUSAL_NONE);
    assert_int_equal(scene_use(scene, other_crank, outer), REFUSAL_ALREADY);
    assert_int_equal(scene_act(scene, action_on(ACTION_TAKE_BACK, crank)), REFUSAL_NONE);
    assert_false(scene->state->reached[SHED]);
    assert_int_equal(scene_use(scene, other_crank, outer), REFUSAL_NONE);
    assert_int_equal(scene_use(scene, crank, inner), REFUSAL_NONE);
    assert_int_equal(scene_act(scene, action_on(ACTION_TAKE_BACK, other_crank)), REFUSAL_NONE);
    assert_int_equal(scene_act(scene, action_on(ACTION_TAKE_BACK, crank)), REFUSAL_OUT_OF_REACH);
}

static void goal_that_cannot_be_carried_is_won_by_reaching_it(void **state)
{
    Scene *scene = scene_create(*state);
    InstanceId stove = scene_add(scene, "stove", YARD);
    InstanceId book = scene_add(scene, "book", YARD);
    scene_begin(scene, stove, AUXILIARY_OFF);

    assert_int_equal(scene_act(scene, action_on(ACTION_REACH, book)), REFUSAL_NOTHING);
    assert_false(state_won(scene->state));
    assert_int_equal(scene_follow_plans(scene, ACTION_REACH), 1);
}

static void twin_stands_in_only_with_auxiliary_uses_on(void **state)
{
    Scene *scene = scene_create(*state);
    InstanceId cook = scene_add(scene, "cook", YARD);
    InstanceId other_cook = scene_add(scene, "cook", YARD);
    InstanceId egg = scene_add(scene, "egg", YARD);
    InstanceId other_egg = scene_add(scene, "egg", YARD);
    InstanceId pie = scene_add(scene, "pie", NONE);
    scene_request(scene, cook, egg, pie);
    scene_begin(scene, pie, AUXILIARY_OFF);

    assert_int_equal(scene_use(scene, other_egg, cook), REFUSAL_WRONG_TWIN);
    assert_int_equal(scene->refusal.other, egg);
    scene->mode = AUXILIARY_SAFE;
    assert_int_equal(scene_use(scene, egg, other_cook), REFUSAL_WRONG_TWIN);
    assert_int_equal(scene->refusal.other, cook);
    assert_int_equal(scene_use(scene, other_egg, cook), REFUSAL_NONE);
    assert_true(state_exists(scene->state, egg) && state_won(scene->state));
}

static void other_keys_and_gifts_of_the_database_serve_as_auxiliary_uses(void **state)
{
    Scene *scene = scene_create(*state);
    ConditionId awake = scene_condition(scene, "sleep", "awake");
    InstanceId cook = scene_add(scene, "cook", YARD);
    InstanceId torch = scene_add(scene, "torch", YARD);
    InstanceId ice = scene_add(scene, "ice", YARD);
    InstanceId troll = scene_door(scene, "troll", YARD, SHED, scene_add(scene, "password", NONE));
    scene_disable(scene, cook, scene_condition(scene, "sleep", "asleep"), awake);
    scene_request(scene, cook, scene_add(scene, "bell", CELLAR), NONE)->becomes = awake;
    InstanceId pie = scene_add(scene, "pie", NONE);
    scene_request(scene, cook, scene_add(scene, "egg", SHED), pie);
    scene_begin(scene, pie, AUXILIARY_OFF);

    assert_int_equal(scene_use(scene, torch, troll), REFUSAL_NOTHING);
    assert_int_equal(scene_use(scene, ice, cook), REFUSAL_NOTHING);
    scene->mode = AUXILIARY_SAFE;
    assert_int_equal(scene_use(scene, torch, troll), REFUSAL_NONE);
    assert_int_equal(scene_follow_plans(scene, ACTION_GIVE), 2);
    assert_int_equal(scene_place(scene, ice), PLACE_GONE);
}

static void keys_to_different_areas_are_not_twins(void **state)
{
    Scene *scene = scene_create(*state);
    InstanceId keys[AREA_COUNT];
    InstanceId locks[AREA_COUNT];
    for (AreaId area = SHED; area <= CELLAR; area++) {
        keys[area] = scene_add(scene, "key", YARD);
        scene_instance(scene, keys[area])->item = scene->puzzle.database->door_key;
        scene_instance(scene, keys[area])->key_to = area;
        locks[area] = scene_door(scene, "lock", YARD, area, keys[area]);
    }
    scene_begin(scene, scene_add(scene, "pie", CELLAR), AUXILIARY_ALL);

    assert_int_equal(scene_use(scene, keys[SHED], locks[CELLAR]), REFUSAL_NOTHING);
    assert_int_equal(scene_use(scene, keys[SHED], locks[SHED]), REFUSAL_NONE);
    assert_int_equal(scene_place(scene, keys[SHED]), PLACE_GONE);
}

static void own_use_is_listed_first_and_its_likes_not_at_all(void **state)
{
    Scene *scene = scene_create(*state);
    InstanceId cook = scene_add(scene, "cook", YARD);
    InstanceId jug = scene_add(scene, "jug", YARD);
    InstanceId flour = scene_add(scene, "flour", YARD);
    InstanceId egg = scene_add(scene, "egg", YARD);
    InstanceId other_egg = scene_add(scene, "egg", YARD);
    InstanceId dough = scene_combine(scene, flour, egg, "dough");
    scene_request(scene, jug, egg, scene_add(scene, "plum", NONE));
    scene_begin(scene, dough, AUXILIARY_ALL);

    Uses uses = uses_between(scene->state, scene->mode, other_egg, flour);
    assert_int_equal(uses.count, 1);
    assert_int_not_equal(uses.at[0].relationship, NONE);
    uses = uses_between(scene->state, scene->mode, egg, jug);
    assert_int_equal(uses.count, 2);
    assert_int_equal(uses.at[0].type, ACTION_GIVE);
    assert_int_equal(uses.at[1].type, ACTION_PUT_IN);
    assert_int_equal(scene_use(scene, egg, cook), REFUSAL_NOTHING);
}

static void auxiliary_uses_make_no_more_than_the_capacity(void **state)
{
    Scene *scene = scene_create(*state);
    InstanceId spoon = scene_add(scene, "spoon", YARD);
    InstanceId plum = scene_add(scene, "plum", YARD);
    InstanceId other_plum = scene_add(scene, "plum", YARD);
    InstanceId milk = scene_add(scene, "milk", YARD);
    scene_begin(scene, scene_add(scene, "pie", YARD), AUXILIARY_OFF);

    assert_int_equal(scene_use(scene, spoon, plum), REFUSAL_NOTHING);
    scene->mode = AUXILIARY_ALL;
    assert_int_equal(scene_use(scene, milk, plum), REFUSAL_WRONG_STATE);
    assert_int_equal(scene_use(scene, spoon, plum), REFUSAL_NONE);
    assert_true(state_held(scene->state, scene->puzzle.instances.count));
    assert_int_equal(scene_use(scene, spoon, other_plum), REFUSAL_MADE_ENOUGH);
}

static void extra_instance_of_the_goal_wins_but_its_twin_does_not(void **state)
{
    Scene *scene = scene_create(*state);
    InstanceId dough = scene_add(scene, "dough", YARD);
    InstanceId plum = scene_add(scene, "plum", YARD);
    InstanceId twin = scene_add(scene, "pie", YARD);
    scene_begin(scene, scene_add(scene, "pie", SHED), AUXILIARY_SAFE);

    assert_int_equal(scene_act(scene, action_on(ACTION_TAKE, twin)), REFUSAL_NONE);
    assert_false(state_won(scene->state));
    assert_int_equal(scene_use(scene, dough, plum), REFUSAL_NONE);
    assert_int_equal(scene->state->winner, scene->puzzle.instances.count);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(combine_uses_up_its_ingredients_and_fires_once),
        ARENA_TEST(request_refuses_cold_milk_when_hot_is_wanted),
        ARENA_TEST(request_for_several_things_pays_on_the_last),
        ARENA_TEST(contents_drop_out_unless_they_were_asked_for),
        ARENA_TEST(two_fixed_things_meet_only_through_a_container),
        ARENA_TEST(radios_battery_makes_the_torch_work),
        ARENA_TEST(knowledge_opens_a_lock_and_is_never_used_up),
        ARENA_TEST(sleeper_does_nothing_until_the_favour),
        ARENA_TEST(kept_key_fits_any_such_lock_and_shuts_it_when_taken_back),
        ARENA_TEST(goal_that_cannot_be_carried_is_won_by_reaching_it),
        ARENA_TEST(twin_stands_in_only_with_auxiliary_uses_on),
        ARENA_TEST(other_keys_and_gifts_of_the_database_serve_as_auxiliary_uses),
        ARENA_TEST(keys_to_different_areas_are_not_twins),
        ARENA_TEST(own_use_is_listed_first_and_its_likes_not_at_all),
        ARENA_TEST(auxiliary_uses_make_no_more_than_the_capacity),
        ARENA_TEST(extra_instance_of_the_goal_wins_but_its_twin_does_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
