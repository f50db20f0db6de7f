#include "rules/timeline.h"

#include "rules/relationship_spec.h"
#include "rules/rulebook.h"

enum {
    MOST_GATES_TRACED = 8
};

typedef struct {
    Timeline timeline;
    const Rules *rules;
    int *ready;     /* By instance: the first round after it was last made or altered, or 0. */
    int *last_use;  /* By instance: a round. */
    int *yielder;   /* By instance: the step that last made or altered it, or NONE. */
    IntList losses; /* What the step in hand uses up. */
    Arena *scratch;
} Chronicler;

bool step_poses_problem(const Relationship *step)
{
    return relationship_as_request(step) || relationship_as_connect(step) ||
           step->type == RELATIONSHIP_RESTORE;
}

static InstanceId outermost(const Puzzle *puzzle, InstanceId thing)
{
    while (puzzle->instances.at[thing].inside != NONE) {
        thing = puzzle->instances.at[thing].inside;
    }
    return thing;
}

/* What starts inside another thing shares its beginnings. */
static TimedThing beginnings(const Timeline *timeline, InstanceId thing)
{
    InstanceId outer = outermost(timeline->puzzle, thing);
    TimedThing timed = timeline->things[outer];
    if (timeline->puzzle->instances.at[outer].area != NONE) {
        timed.area = timeline->puzzle->instances.at[outer].area;
        timed.from = timeline->areas[timed.area].from;
    }
    timed.until = timeline->things[thing].until;
    return timed;
}

static void note_losses(void *context, const Rule *rule)
{
    Chronicler *chronicler = context;
    for (int i = 0; i < rule->consequence_count; i++) {
        const Consequence *loss = &rule->consequences[i];
        InstanceId thing = loss->type == CONSEQUENCE_USE_UP
                               ? action_party(rule->action, loss->party)
                           : loss->type == CONSEQUENCE_USE_UP_CONTENT ? loss->value
                                                                      : NONE;
        if (thing != NONE) {
            LIST_PUSH(chronicler->scratch, &chronicler->losses, thing);
        }
    }
}

static void find_losses(Chronicler *chronicler, int step)
{
    const Rules *rules = chronicler->rules;
    RelationshipActions actions = relationship_actions(rules->puzzle, step);
    chronicler->losses.count = 0;
    for (int i = 0; i < actions.count; i++) {
        rulebook_read(rules, AUXILIARY_OFF, rulebook_query_exactly(rules, actions.at[i]),
                      (RuleReader){.read = note_losses, .context = chronicler});
    }
}

static int first_round(const Chronicler *chronicler, const Participants *things)
{
    int round = 1;
    for (int i = 0; i < things->use_count; i++) {
        InstanceId thing = things->uses[i];
        round = larger(round, chronicler->ready[thing]);
        round = larger(round, beginnings(&chronicler->timeline, thing).from);
    }
    for (int i = 0; i < chronicler->losses.count; i++) {
        round = larger(round, chronicler->last_use[chronicler->losses.at[i]] + 1);
    }
    return round;
}

static void note_uses(Chronicler *chronicler, int step, const Participants *things)
{
    Timeline *timeline = &chronicler->timeline;
    int round = timeline->steps[step].round;
    for (int i = 0; i < things->use_count; i++) {
        InstanceId thing = things->uses[i];
        int before = chronicler->yielder[thing];
        before = before != NONE ? before : beginnings(timeline, thing).maker;
        if (before != NONE && timeline->steps[before].serves == NONE) {
            timeline->steps[before].serves = step;
        }
        chronicler->last_use[thing] = larger(chronicler->last_use[thing], round);
    }
    for (int i = 0; i < chronicler->losses.count; i++) {
        timeline->things[chronicler->losses.at[i]].until = round;
    }
}

static void add_step(Chronicler *chronicler, int step)
{
    Timeline *timeline = &chronicler->timeline;
    const Relationship *relationship = rules_relationship(chronicler->rules, step);
    Participants things = relationship_participants(relationship);
    find_losses(chronicler, step);
    int round = first_round(chronicler, &things);
    timeline->steps[step].round = round;
    note_uses(chronicler, step, &things);
    for (int i = 0; i < things.yield_count; i++) {
        InstanceId thing = things.yields[i];
        if (indices_find(things.uses, things.use_count, thing) == NONE) {
            AreaId area = beginnings(timeline, things.uses[0]).area;
            timeline->things[thing] = (TimedThing){round + 1, ROUND_NEVER, step, area};
        }
        chronicler->ready[thing] = round + 1;
        chronicler->yielder[thing] = step;
    }
    /* A character wants one thing at a time. */
    const Request *request = relationship_as_request(relationship);
    if (request) {
        chronicler->ready[request->requester] = round + 1;
    }
}

static void find_problems(Timeline *timeline)
{
    for (int i = timeline->puzzle->relationships.count - 1; i >= 0; i--) {
        TimedStep *step = &timeline->steps[i];
        if (step_poses_problem(&timeline->puzzle->relationships.at[i])) {
            step->problem = i;
        } else if (step->serves != NONE) {
            step->problem = timeline->steps[step->serves].problem;
        }
    }
}

static Timeline blank_timeline(Arena *arena, const Puzzle *puzzle)
{
    Timeline timeline = {puzzle, ARENA_NEW(arena, TimedStep, puzzle->relationships.count),
                         ARENA_NEW(arena, TimedThing, puzzle->instances.count),
                         ARENA_NEW(arena, TimedArea, puzzle->areas.count)};
    for (InstanceId thing = 0; thing < puzzle->instances.count; thing++) {
        timeline.things[thing] = (TimedThing){1, ROUND_NEVER, NONE, 0};
    }
    for (int i = 0; i < puzzle->relationships.count; i++) {
        timeline.steps[i] = (TimedStep){0, NONE, NONE};
    }
    timeline.areas[0] = (TimedArea){1, NONE};
    return timeline;
}

Timeline timeline_create(Arena *arena, const Rules *rules)
{
    const Puzzle *puzzle = rules->puzzle;
    Arena *scratch = arena_child(arena);
    Chronicler chronicler = {.timeline = blank_timeline(arena, puzzle),
                             .rules = rules,
                             .ready = ARENA_NEW(scratch, int, puzzle->instances.count),
                             .last_use = ARENA_NEW(scratch, int, puzzle->instances.count),
                             .yielder = indices_create(scratch, puzzle->instances.count),
                             .scratch = scratch};
    Timeline *timeline = &chronicler.timeline;
    for (int i = 0; i < puzzle->relationships.count; i++) {
        if (relationship_is_step(&puzzle->relationships.at[i])) {
            add_step(&chronicler, i);
        }
        const Connect *connect = relationship_as_connect(&puzzle->relationships.at[i]);
        if (connect && timeline->areas[connect->to].from == 0) {
            timeline->areas[connect->to] = connect->lock == NONE
                                               ? timeline->areas[connect->from]
                                               : (TimedArea){timeline->steps[i].round + 1, i};
        }
    }
    for (InstanceId thing = 0; thing < puzzle->instances.count; thing++) {
        timeline->things[thing] = beginnings(timeline, thing);
    }
    find_problems(timeline);
    arena_destroy(scratch);
    return *timeline;
}

static bool lies_beyond(const Timeline *timeline, AreaId area, int gate)
{
    int last = timeline->areas[area].gate;
    for (int i = 0; i < MOST_GATES_TRACED && last != gate && last != NONE; i++) {
        last = timeline->areas[timeline->puzzle->relationships.at[last].connect.from].gate;
    }
    return last == gate;
}

bool timeline_opens_before(const Timeline *timeline, AreaId area, int step)
{
    int gate = timeline->areas[area].gate;
    Participants things = relationship_participants(&timeline->puzzle->relationships.at[step]);
    bool open = gate == NONE;
    for (int i = 0; !open && i < things.use_count; i++) {
        open = lies_beyond(timeline, timeline->things[things.uses[i]].area, gate);
    }
    return open;
}
