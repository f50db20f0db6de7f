/* The solver among locks that keep their keys. A gate takes a crank, and a hatch a wire too. */
#include "rules/scene.h"
#include "run/errand.h"
#include "session/bot.h"
#include "session/start.h"
#include "support/content.h"

static void plan_fetches_one_key_back_to_serve_two_locks(void **state)
{
    Scene *scene = scene_create(*state);
    InstanceId crank = scene_add(scene, "crank", YARD);
    InstanceId spring = scene_add(scene, "spring", SHED);
    InstanceId jug = scene_add(scene, "jug", CELLAR);
    InstanceId pie = scene_add(scene, "pie", NONE);
    scene_door(scene, "gate", YARD, SHED, crank);
    scene_door(scene, "gate", YARD, CELLAR, crank);
    scene_relate(scene, (Relationship){RELATIONSHIP_INSERT, .insert = {spring, jug, false}});
    scene_request(scene, scene_add(scene, "cook", CELLAR), spring, pie);
    scene_begin(scene, pie, AUXILIARY_OFF);

    assert_int_equal(scene_follow_plans(scene, ACTION_TAKE_BACK), 2);
}

static void plan_goes_after_a_second_key_for_locks_in_a_row(void **state)
{
    enum {
        LOFT = AREA_COUNT
    };
    Scene *scene = scene_create(*state);
    LIST_PUSH(scene->arena, &scene->puzzle.areas, (Area){.name = "loft"});
    InstanceId crank = scene_add(scene, "crank", YARD);
    InstanceId other_crank = scene_add(scene, "crank", LOFT);
    scene_door(scene, "gate", YARD, LOFT, crank);
    scene_door(scene, "gate", YARD, SHED, crank);
    scene_door(scene, "gate", SHED, CELLAR, other_crank);
    scene_begin(scene, scene_add(scene, "pie", CELLAR), AUXILIARY_OFF);

    assert_true(scene_follow_plans(scene, ACTION_UNLOCK) >= 3);
}

static void plan_saves_the_key_that_alone_fits_the_inner_lock(void **state)
{
    for (AuxiliaryMode mode = AUXILIARY_SAFE; mode <= AUXILIARY_ALL; mode++) {
        Scene *scene = scene_create(*state);
        InstanceId crank = scene_add(scene, "crank", YARD);
        InstanceId wire = scene_add(scene, "wire", YARD);
        InstanceId hatch = scene_door(scene, "hatch", YARD, SHED, wire);
        scene_door(scene, "gate", SHED, CELLAR, crank);
        scene_begin(scene, scene_add(scene, "pie", CELLAR), mode);

        assert_int_equal(scene_use(scene, crank, hatch), REFUSAL_NONE);
        assert_int_equal(scene_follow_plans(scene, ACTION_TAKE_BACK), 1);
    }
}

static void one_key_cannot_hold_two_locks_in_a_row(void **state)
{
    Scene *scene = scene_create(*state);
    InstanceId crank = scene_add(scene, "crank", YARD);
    scene_door(scene, "gate", YARD, SHED, crank);
    scene_door(scene, "gate", SHED, CELLAR, crank);
    scene_begin(scene, scene_add(scene, "pie", CELLAR), AUXILIARY_ALL);

    assert_int_equal(solver_judge(scene->solver, scene->state, scene->mode), VERDICT_LOST);
}

/* With the wire in the outer lock, both cranks can be left behind it. */
static void shutting_the_keys_in_for_good_is_declined_with_auxiliary_uses_off(void **state)
{
    enum {
        LOFT = AREA_COUNT
    };
    Scene *scene = scene_create(*state);
    LIST_PUSH(scene->arena, &scene->puzzle.areas, (Area){.name = "loft"});
    InstanceId crank = scene_add(scene, "crank", YARD);
    InstanceId wire = scene_add(scene, "wire", YARD);
    InstanceId egg = scene_add(scene, "egg", YARD);
    InstanceId pie = scene_add(scene, "pie", NONE);
    InstanceId outer = scene_door(scene, "hatch", YARD, SHED, crank);
    InstanceId inner = scene_door(scene, "gate", SHED, CELLAR, scene_add(scene, "crank", LOFT));
    InstanceId bell = scene_combine(scene, wire, egg, "bell");
    scene_request(scene, scene_add(scene, "cook", SHED), bell, pie);
    scene_begin(scene, pie, AUXILIARY_OFF);

    assert_int_equal(scene_use(scene, wire, outer), REFUSAL_NONE);
    assert_int_equal(scene_use(scene, crank, inner), REFUSAL_NONE);
    assert_int_equal(scene_act(scene, action_on(ACTION_TAKE_BACK, wire)), REFUSAL_NONE);
    assert_int_equal(scene_use(scene, wire, egg), REFUSAL_NOT_NOW);
    assert_int_equal(scene_follow_plans(scene, ACTION_COMBINE), 1);
}

static void plan_sets_a_heavy_thing_down_before_the_lock_whose_key_it_needs(void **state)
{
    Scene *scene = scene_create(*state);
    InstanceId crank = scene_add(scene, "crank", YARD);
    InstanceId egg = scene_add(scene, "egg", YARD);
    InstanceId plum = scene_add(scene, "plum", YARD);
    InstanceId gate = scene_door(scene, "gate", YARD, SHED, crank);
    InstanceId stove = scene_combine(scene, egg, plum, "stove");
    scene_begin(scene, scene_combine(scene, stove, crank, "bell"), AUXILIARY_SAFE);
    assert_int_equal(scene_use(scene, crank, gate), REFUSAL_NONE);
    assert_int_equal(scene_act(scene, action_on(ACTION_TAKE, egg)), REFUSAL_NONE);
    assert_int_equal(scene_act(scene, action_on(ACTION_TAKE, plum)), REFUSAL_NONE);

    Action next = solver_plan(scene->solver, scene->state, scene->mode).next;
    assert_int_equal(next.type, ACTION_COMBINE);
    assert_int_equal(solver_where(scene->solver, scene->state, scene->mode, next, SHED), YARD);
    assert_int_equal(solver_vet(scene->solver, scene->state, scene->mode, next, SHED).type,
                     REFUSAL_NOT_NOW);
    assert_int_equal(scene_follow_plans(scene, ACTION_COMBINE), 2);
}

static InstanceId find_thing(const Run *run, const char *name)
{
    const State *state = run_state(run);
    for (InstanceId thing = 0; thing < state->things.count; thing++) {
        if (state->things.at[thing].item == database_find(state->rules->database, name)) {
            return thing;
        }
    }
    return NONE;
}

/* One of two cranks is wasted, so the boulder must not be made behind the gate, where its
 * ingredients lie. */
static void hints_lead_to_where_a_heavy_thing_must_be_made(void **state)
{
    const Database *database = content_written(
        *state, "'crank': {'carryable': true, 'capacity': 2, 'parts': ['dust']}, 'sand': "
                "{'carryable': true},"
                "'lime': {'carryable': true}, 'gate': {'keepskey': true, 'openedby': ['crank']},"
                "'boulder': {'madeby': [['sand', 'lime']]}, 'dust': {'carryable': true},"
                "'goal': {'carryable': true, 'madeby': [['boulder', 'crank']]}");
    const MapSource *map = content_map_source(
        *state, "'goal': 'goal', 'areas': {'yard': {}, 'shed': {}},",
        "'there': {'type': 'spawn', 'area': 'shed'},"
        "'way': {'type': 'door', 'source': 'yard', 'dest': 'shed', 'lock': 'gate', 'key': 'here'},"
        "'mix': {'type': 'combine', 'ingredient1': 'there', 'ingredient2': 'there'},"
        "'out': {'type': 'combine', 'ingredient1': 'mix', 'ingredient2': 'here'}");
    Diagnostics diagnostics = {.arena = *state};
    RunOptions options = {.peaceful = true, .no_spatial = true};
    GameMaker maker = {.puzzles = puzzle_maker_from_content(*state, database, &map, 1, &options,
                                                            (Progress){0}, &diagnostics),
                       .options = options};
    Outcome outcome;
    const Game *game = game_create(*state, &maker, "1", &outcome, &diagnostics);
    assert_no_errors(&diagnostics);
    Run *run = run_start(*state, game);
    Errand waste = errand_to_do(command_on(COMMAND_USE, find_thing(run, "crank"), NONE));
    for (Command command; errand_next(&waste, run, &command) == ERRAND_GOING;) {
        run_apply(run, command);
    }
    assert_int_not_equal(find_thing(run, "dust"), NONE);

    pilot_play(bot_pilot(bot_create(*state, run, 0)), run);
    assert_true(run_status(run).won);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(plan_fetches_one_key_back_to_serve_two_locks),
        ARENA_TEST(plan_goes_after_a_second_key_for_locks_in_a_row),
        ARENA_TEST(plan_saves_the_key_that_alone_fits_the_inner_lock),
        ARENA_TEST(one_key_cannot_hold_two_locks_in_a_row),
        ARENA_TEST(shutting_the_keys_in_for_good_is_declined_with_auxiliary_uses_off),
        ARENA_TEST(plan_sets_a_heavy_thing_down_before_the_lock_whose_key_it_needs),
        ARENA_TEST(hints_lead_to_where_a_heavy_thing_must_be_made),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
