/* Needs, recipes of several, and things that serve more than once. */
#include "rules/scene.h"
#include "support/content.h"

static const char *const WORKSHOP =
    "'thing': {'abstract': true, 'carryable': true, 'capacity': 2},"
    "'cord': {'abstract': true, 'parents': ['thing'], 'mutables': ['damp'], 'damp': ['dry', "
    "'wet']},"
    "'stiff': {'abstract': true, 'parents': ['thing']},"
    "'twine': {'parents': ['cord']}, 'wire': {'parents': ['cord', 'stiff']},"
    "'cane': {'parents': ['stiff']}, 'paper': {'parents': ['thing']},"
    "'paste': {'parents': ['thing']}, 'coin': {'parents': ['thing']},"
    "'bead': {'parents': ['thing']}, 'press': {'destroyoncombine': false},"
    "'necklace': {'parents': ['thing'], 'madeby': [['bead', 'cord']]},"
    "'kite': {'parents': ['thing'], 'madeby': [['paper', 'cord', 'cane', 'paste']],"
    "         'conditions': [['cord', 'dry']]},"
    "'book': {'parents': ['thing'], 'madeby': [['paper', 'paste', 'press']]},"
    "'parcel': {'parents': ['thing'], 'parts': ['coin'], 'takenapartwith': ['stiff']},"
    "'harp': {'parents': ['thing'], 'mendedwith': ['cord']}, 'latch': {'openedby': ['stiff']},"
    "'angler': {'npc': true, 'requests': ['cord', 'coin'], 'mutables': ['mood'],"
    "           'mood': ['glum', 'glad'], 'swayedby': [['stiff', 'glad']]},"
    "'gardener': {'npc': true, 'requests': ['stiff']}";

static Scene *workshop(Arena *arena)
{
    Scene *scene = scene_create(arena);
    scene->puzzle.database = content_database(arena, WORKSHOP);
    return scene;
}

static InstanceId relate_recipe(Scene *scene, const InstanceId *things, int count,
                                const char *result)
{
    Combine combine = {.ingredient_count = count, .result = scene_add(scene, result, NONE)};
    for (int i = 0; i < count; i++) {
        ConditionId condition = facts_need_of(puzzle_facts(&scene->puzzle, combine.result),
                                              scene_instance(scene, things[i])->item);
        combine.ingredients[i] = scene_need(scene, things[i], condition);
    }
    scene_relate(scene, (Relationship){RELATIONSHIP_COMBINE, .combine = combine});
    return combine.result;
}

static InstanceId add_cord(Scene *scene, const char *item, const char *damp)
{
    InstanceId cord = scene_add(scene, item, YARD);
    LIST_PUSH(scene->arena, &scene_instance(scene, cord)->state,
              scene_condition(scene, "damp", damp));
    return cord;
}

static void take(Scene *scene, InstanceId thing)
{
    assert_int_equal(scene_act(scene, action_on(ACTION_TAKE, thing)), REFUSAL_NONE);
}

/* Each relates one step that asks for a need, with wire meeting it too, and gives its other thing.
 */
typedef InstanceId AskForNeed(Scene *scene);

static InstanceId as_ingredient(Scene *scene)
{
    InstanceId bead = scene_add(scene, "bead", YARD);
    scene_combine(scene, bead, scene_add(scene, "twine", YARD), "necklace");
    return bead;
}

static InstanceId as_gift(Scene *scene)
{
    InstanceId angler = scene_add(scene, "angler", YARD);
    InstanceId twine = scene_add(scene, "twine", YARD);
    scene_request(scene, angler, twine, scene_add(scene, "bead", NONE));
    return angler;
}

static InstanceId as_favour(Scene *scene)
{
    InstanceId angler = scene_add(scene, "angler", YARD);
    scene_request(scene, angler, scene_add(scene, "cane", YARD), NONE)->becomes =
        scene_condition(scene, "mood", "glad");
    return angler;
}

static InstanceId as_key(Scene *scene)
{
    return scene_door(scene, "latch", YARD, SHED, scene_add(scene, "cane", YARD));
}

static InstanceId as_tool(Scene *scene)
{
    TakeApart step = {.whole = scene_add(scene, "parcel", YARD), .part_count = 1};
    step.tool = scene_add(scene, "cane", YARD);
    step.parts[0] = scene_add(scene, "coin", NONE);
    scene_relate(scene, (Relationship){RELATIONSHIP_TAKE_APART, .take_apart = step});
    return step.whole;
}

static InstanceId as_part(Scene *scene)
{
    Restore step = {.broken = scene_add(scene, "harp", YARD)};
    step.part = scene_add(scene, "twine", YARD);
    scene_disable(scene, step.broken, scene->puzzle.database->broken,
                  scene->puzzle.database->mended);
    scene_relate(scene, (Relationship){RELATIONSHIP_RESTORE, .restore = step});
    return step.broken;
}

static void whatever_meets_a_need_does_the_step_itself_in_every_mode(void **state)
{
    static AskForNeed *const STEPS[] = {as_ingredient, as_gift, as_favour,
                                        as_key,        as_tool, as_part};
    for (int i = 0; i < COUNT_OF(STEPS); i++) {
        for (AuxiliaryMode mode = AUXILIARY_SAFE; mode <= AUXILIARY_ALL; mode++) {
            Scene *scene = workshop(*state);
            InstanceId other = STEPS[i](scene);
            InstanceId wire = scene_add(scene, "wire", YARD);
            InstanceId paste = scene_add(scene, "paste", YARD);
            scene_begin(scene, scene_add(scene, "kite", YARD), mode);
            assert_int_equal(scene_use(scene, paste, other), REFUSAL_NOTHING);
            assert_int_equal(uses_between(scene->state, mode, wire, other).count, 1);
            assert_int_equal(scene_use(scene, wire, other), REFUSAL_NONE);
            assert_true(state_fired(scene->state, 1));
        }
    }
}

static void what_would_do_for_either_need_is_kept_for_the_one_that_has_nothing_else(void **state)
{
    for (AuxiliaryMode mode = AUXILIARY_SAFE; mode <= AUXILIARY_ALL; mode++) {
        Scene *scene = workshop(*state);
        InstanceId angler = as_gift(scene);
        InstanceId bead = scene->puzzle.instances.count - 1;
        InstanceId gardener = scene_add(scene, "gardener", YARD);
        InstanceId wire = scene_add(scene, "wire", YARD);
        InstanceId coin = scene_add(scene, "coin", NONE);
        scene_request(scene, gardener, wire, coin);
        scene_begin(scene, scene_combine(scene, bead, coin, "book"), mode);
        assert_int_equal(scene_use(scene, wire, angler), REFUSAL_NOT_NOW);
        assert_int_equal(scene->refusal.kept, wire);
        assert_int_equal(scene->refusal.kept_for, 2);
        assert_int_equal(scene_follow_plans(scene, ACTION_GIVE), 2);
    }
}

static void two_things_may_change_places_with_auxiliary_uses_off(void **state)
{
    Scene *scene = workshop(*state);
    InstanceId angler = as_gift(scene);
    InstanceId bead = scene->puzzle.instances.count - 1;
    InstanceId wire = scene_add(scene, "wire", YARD);
    scene_begin(scene, scene_combine(scene, bead, wire, "necklace"), AUXILIARY_OFF);
    assert_int_equal(scene_use(scene, wire, angler), REFUSAL_NONE);
    assert_int_equal(scene_follow_plans(scene, ACTION_COMBINE), 1);
}

static Scene *kite_scene(Arena *arena, InstanceId things[MOST_INGREDIENTS])
{
    Scene *scene = workshop(arena);
    things[0] = scene_add(scene, "paper", YARD);
    things[1] = add_cord(scene, "twine", "dry");
    things[2] = scene_add(scene, "cane", YARD);
    things[3] = scene_add(scene, "paste", YARD);
    scene->puzzle.goal = relate_recipe(scene, things, MOST_INGREDIENTS, "kite");
    return scene;
}

static void a_recipe_of_four_is_made_from_any_two_once_she_holds_the_rest(void **state)
{
    for (int pair = 0; pair < 16; pair++) {
        InstanceId things[MOST_INGREDIENTS];
        Scene *scene = kite_scene(*state, things);
        InstanceId a = things[pair / 4];
        InstanceId b = things[pair % 4];
        scene_begin(scene, scene->puzzle.goal, AUXILIARY_OFF);
        for (int i = 0; i < MOST_INGREDIENTS && a != b; i++) {
            if (things[i] != a && things[i] != b) {
                assert_int_equal(scene_use(scene, a, b), REFUSAL_INCOMPLETE);
                assert_int_equal(scene->refusal.other, things[i]);
                take(scene, things[i]);
            }
        }
        assert_int_equal(scene_use(scene, a, b), a == b ? REFUSAL_NOTHING : REFUSAL_NONE);
        for (int i = 0; i < MOST_INGREDIENTS; i++) {
            assert_int_equal(scene_place(scene, things[i]), a == b ? PLACE_AREA : PLACE_GONE);
        }
    }
}

static void a_member_of_a_need_must_still_be_as_the_recipe_says(void **state)
{
    InstanceId things[MOST_INGREDIENTS];
    Scene *scene = kite_scene(*state, things);
    InstanceId wet = add_cord(scene, "wire", "wet");
    InstanceId dry = add_cord(scene, "wire", "dry");
    scene_begin(scene, scene->puzzle.goal, AUXILIARY_OFF);
    take(scene, things[2]);
    take(scene, things[3]);
    take(scene, wet);
    assert_int_equal(scene_use(scene, things[0], things[2]), REFUSAL_WRONG_STATE);
    take(scene, dry);
    assert_int_equal(scene_use(scene, things[0], things[2]), REFUSAL_NONE);
    assert_int_equal(scene_place(scene, dry), PLACE_GONE);
    assert_int_equal(scene_place(scene, wet), PLACE_BAG);
}

static void a_recipe_of_three_is_an_auxiliary_use_too(void **state)
{
    static const RefusalType EXPECTED[] = {[AUXILIARY_SAFE] = REFUSAL_NOT_NOW,
                                           [AUXILIARY_OFF] = REFUSAL_NOTHING,
                                           [AUXILIARY_ALL] = REFUSAL_NONE};
    for (AuxiliaryMode mode = AUXILIARY_SAFE; mode <= AUXILIARY_ALL; mode++) {
        InstanceId things[MOST_INGREDIENTS];
        Scene *scene = kite_scene(*state, things);
        InstanceId press = scene_add(scene, "press", YARD);
        scene_begin(scene, scene->puzzle.goal, mode);
        take(scene, things[3]);
        assert_int_equal(scene_use(scene, things[0], press), EXPECTED[mode]);
        assert_int_equal(scene_place(scene, press), PLACE_AREA);
    }
}

static void a_plan_brings_the_rest_to_what_cannot_be_carried(void **state)
{
    Scene *scene = workshop(*state);
    InstanceId things[] = {scene_add(scene, "paper", YARD), NONE, NONE};
    things[1] = scene_add(scene, "paste", YARD);
    things[2] = scene_add(scene, "press", YARD);
    scene_begin(scene, relate_recipe(scene, things, 3, "book"), AUXILIARY_OFF);
    assert_int_equal(scene_follow_plans(scene, ACTION_TAKE), 2);
}

static void a_character_takes_only_what_the_first_unmet_want_asks(void **state)
{
    Scene *scene = workshop(*state);
    InstanceId angler = as_gift(scene);
    InstanceId twine = angler + 1;
    InstanceId coin = scene_add(scene, "coin", YARD);
    InstanceId harp = scene_add(scene, "harp", NONE);
    scene_request(scene, angler, coin, harp);
    scene_begin(scene, harp, AUXILIARY_ALL);
    assert_int_equal(scene_use(scene, coin, angler), REFUSAL_NOT_ASKED_YET);
    assert_int_equal(scene_use(scene, twine, angler), REFUSAL_NONE);
    assert_int_equal(scene_use(scene, coin, angler), REFUSAL_NONE);
    assert_true(state_won(scene->state));
}

static void an_action_with_impossible_ingredients_is_refused(void **state)
{
    InstanceId things[MOST_INGREDIENTS];
    Scene *scene = kite_scene(*state, things);
    scene_begin(scene, scene->puzzle.goal, AUXILIARY_SAFE);
    Action own = relationship_actions(&scene->puzzle, 1).at[0];
    Action faulty[] = {own, own, own, own, own};
    faulty[0].more_count = 1;
    faulty[1].more_count = 3;
    faulty[2].more[1] = own.thing;
    faulty[3].more[0] = 99;
    faulty[4].target = NONE;
    for (int i = 0; i < COUNT_OF(faulty); i++) {
        assert_int_equal(scene_act(scene, faulty[i]), REFUSAL_NOTHING);
    }
    assert_int_equal(scene_act(scene, own), REFUSAL_NONE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(whatever_meets_a_need_does_the_step_itself_in_every_mode),
        ARENA_TEST(what_would_do_for_either_need_is_kept_for_the_one_that_has_nothing_else),
        ARENA_TEST(two_things_may_change_places_with_auxiliary_uses_off),
        ARENA_TEST(a_recipe_of_four_is_made_from_any_two_once_she_holds_the_rest),
        ARENA_TEST(a_member_of_a_need_must_still_be_as_the_recipe_says),
        ARENA_TEST(a_recipe_of_three_is_an_auxiliary_use_too),
        ARENA_TEST(a_plan_brings_the_rest_to_what_cannot_be_carried),
        ARENA_TEST(a_character_takes_only_what_the_first_unmet_want_asks),
        ARENA_TEST(an_action_with_impossible_ingredients_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
