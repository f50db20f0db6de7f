#include "rules/scene.h"

#include "support/content.h"

static const char *const KITCHEN =
    "'thing': {'abstract': true, 'carryable': true, 'size': 1, 'capacity': 2},"
    "'flour': {'parents': ['thing']}, 'egg': {'parents': ['thing']},"
    "'plum': {'parents': ['thing']}, 'crank': {'parents': ['thing']},"
    "'battery': {'parents': ['thing']}, 'wire': {'parents': ['thing']},"
    "'pliers': {'parents': ['thing']}, 'bell': {'parents': ['thing']},"
    "'milk': {'parents': ['thing'], 'mutables': ['heat'], 'heat': ['cold', 'hot']},"
    "'dough': {'parents': ['thing'], 'madeby': [['flour', 'egg'], ['flour', 'milk']]},"
    "'cheese': {'parents': ['thing'], 'madeby': [['milk', 'plum']],"
    "           'conditions': [['milk', 'hot']]},"
    "'jam': {'carryable': true, 'madeby': [['plum', 'spoon']]},"
    "'pie': {'parents': ['thing'], 'madeby': [['dough', 'plum'], ['dough', 'jam']]},"
    "'spoon': {'parents': ['thing'], 'destroyoncombine': false},"
    "'stove': {'size': 9, 'changes': [['heat', 'hot']]},"
    "'ice': {'parents': ['thing'], 'changes': [['heat', 'cold']], 'destroyonpropchange': true},"
    "'jug': {'carryable': true, 'container': true, 'size': 3},"
    "'spring': {'size': 2, 'mutables': ['heat'], 'heat': ['cold', 'hot']},"
    "'radio': {'carryable': true, 'size': 4, 'parts': ['battery', 'wire'],"
    "          'takenapartwith': ['pliers']},"
    "'torch': {'parents': ['thing'], 'mendedwith': ['battery', 'wire']},"
    "'book': {'size': 9}, 'password': {'knowledge': true, 'taughtby': ['book']},"
    "'cook': {'npc': true, 'size': 9, 'mutables': ['sleep'], 'sleep': ['asleep', 'awake'],"
    "         'swayedby': [['bell', 'awake'], ['ice', 'awake']]},"
    "'troll': {'openedby': ['password', 'torch']},"
    "'hatch': {'keepskey': true, 'openedby': ['crank', 'wire']},"
    "'gate': {'keepskey': true, 'openedby': ['crank']}";

Scene *scene_create(Arena *arena)
{
    static const char *const AREA_NAMES[AREA_COUNT] = {"yard", "shed", "cellar"};
    Scene *scene = ARENA_NEW(arena, Scene, 1);
    scene->arena = arena;
    scene->puzzle.database = content_database(arena, KITCHEN);
    for (AreaId area = 0; area < AREA_COUNT; area++) {
        LIST_PUSH(arena, &scene->puzzle.areas, (Area){.name = AREA_NAMES[area]});
    }
    scene_relate(scene, (Relationship){RELATIONSHIP_START, .start = {YARD}});
    return scene;
}

InstanceId scene_add(Scene *scene, const char *item, AreaId area)
{
    ItemId id = database_find_in_master_list(scene->puzzle.database, item);
    assert_int_not_equal(id, NONE);
    LIST_PUSH(
        scene->arena, &scene->puzzle.instances,
        (Instance){.item = id, .area = area, .inside = NONE, .key_to = NONE, .works_when = NONE});
    return scene->puzzle.instances.count - 1;
}

Instance *scene_instance(Scene *scene, InstanceId id)
{
    return &scene->puzzle.instances.at[id];
}

ConditionId scene_condition(const Scene *scene, const char *property, const char *value)
{
    return database_find_condition(scene->puzzle.database, property, value);
}

void scene_disable(Scene *scene, InstanceId id, ConditionId starts, ConditionId works_when)
{
    Instance *instance = scene_instance(scene, id);
    LIST_PUSH(scene->arena, &instance->state, starts);
    instance->works_when = works_when;
}

Relationship *scene_relate(Scene *scene, Relationship relationship)
{
    LIST_PUSH(scene->arena, &scene->puzzle.relationships, relationship);
    return &LIST_LAST(&scene->puzzle.relationships);
}

Need scene_need(Scene *scene, InstanceId instance, ConditionId condition)
{
    Need need = {instance, NONE, {0}};
    if (condition != NONE) {
        LIST_PUSH(scene->arena, &need.conditions, condition);
    }
    return need;
}

Request *scene_request(Scene *scene, InstanceId requester, InstanceId wanted, InstanceId reward)
{
    Request request = {requester, {scene_need(scene, wanted, NONE)}, 1, reward, NONE};
    return &scene_relate(scene, (Relationship){RELATIONSHIP_REQUEST, .request = request})->request;
}

InstanceId scene_combine(Scene *scene, InstanceId a, InstanceId b, const char *result)
{
    Combine combine = {{scene_need(scene, a, NONE), scene_need(scene, b, NONE)},
                       2,
                       scene_add(scene, result, NONE)};
    scene_relate(scene, (Relationship){RELATIONSHIP_COMBINE, .combine = combine});
    return combine.result;
}

InstanceId scene_door(Scene *scene, const char *lock, AreaId from, AreaId to, InstanceId key)
{
    Connect connect = {from, to, scene_add(scene, lock, from), {key}, 1, false};
    scene_instance(scene, connect.lock)->is_lock = true;
    scene_relate(scene, (Relationship){RELATIONSHIP_CONNECT, .connect = connect});
    return connect.lock;
}

void scene_begin(Scene *scene, InstanceId goal, AuxiliaryMode mode)
{
    scene->puzzle.goal = goal;
    scene->mode = mode;
    const Rules *rules = rules_create(scene->arena, &scene->puzzle);
    scene->state = state_create(scene->arena, rules);
    scene->solver = solver_create(scene->arena, rules, 0);
}

RefusalType scene_act(Scene *scene, Action action)
{
    AreaId where = solver_where(scene->solver, scene->state, scene->mode, action, NONE);
    scene->refusal = solver_vet(scene->solver, scene->state, scene->mode, action, where);
    if (scene->refusal.type == REFUSAL_NONE) {
        scene->refusal = executor_apply(scene->state, scene->mode, action, where, &scene->effects);
    }
    return scene->refusal.type;
}

RefusalType scene_use(Scene *scene, InstanceId a, InstanceId b)
{
    Uses uses = uses_between(scene->state, scene->mode, a, b);
    scene->refusal = uses.refusal;
    return uses.count > 0 ? scene_act(scene, uses.at[0]) : uses.refusal.type;
}

Place scene_place(const Scene *scene, InstanceId id)
{
    return scene->state->things.at[id].place;
}

int scene_follow_plans(Scene *scene, ActionType counted)
{
    enum {
        MOST_ACTIONS = 100
    };
    int count = 0;
    for (int done = 0; !state_won(scene->state); done++) {
        Plan plan = solver_plan(scene->solver, scene->state, scene->mode);
        assert_int_equal(plan.verdict, VERDICT_WINNABLE);
        assert_true(done < MOST_ACTIONS);
        count += plan.next.type == counted;
        assert_int_equal(scene_act(scene, plan.next), REFUSAL_NONE);
    }
    return count;
}
