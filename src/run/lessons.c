#include "run/lessons.h"

enum {
    STEPS_BEFORE_INTERACTING = 3,
    STEPS_OF_WANDERING = 120,
    ROOMS_WORTH_A_MAP = 5,
};

static bool always(const Run *run)
{
    (void)run;
    return true;
}

static bool has_found_her_feet(const Run *run)
{
    return run_status(run).steps >= STEPS_BEFORE_INTERACTING && view_room(run).thing_count > 0;
}

static bool holds_something(const Run *run)
{
    return view_bag(run).count > 0;
}

static bool holds_two_things(const Run *run)
{
    return view_bag(run).count >= 2;
}

static bool took_a_container(const Run *run)
{
    return holds_something(run) &&
           thing_facts(run_things(run), LIST_LAST(&run_things(run)->bag))->container;
}

static bool has_travelled(const Run *run)
{
    return run_discoveries(run)->rooms_visited >= ROOMS_WORTH_A_MAP;
}

static bool is_wandering(const Run *run)
{
    return run_status(run).idle_steps >= STEPS_OF_WANDERING;
}

static bool meets_enemies(const Run *run)
{
    return view_room(run).enemy_count > 0;
}

static bool meets_earth(const Run *run)
{
    return view_unsolved_here(run) == SPATIAL_DIG;
}

static bool meets_crates(const Run *run)
{
    return view_unsolved_here(run) == SPATIAL_CRATES;
}

static bool meets_riddle(const Run *run)
{
    return view_unsolved_here(run) == SPATIAL_RIDDLE;
}

/* The most pressing comes first, since a command brings one at most. */
static const struct {
    Lesson lesson;
    EventType after;
    bool (*applies)(const Run *run);
} OCCASIONS[] = {
    {LESSON_WALK, EVENT_INTRO, always},
    {LESSON_DIG, EVENT_ENTERED, meets_earth},
    {LESSON_CRATES, EVENT_ENTERED, meets_crates},
    {LESSON_RIDDLE, EVENT_ENTERED, meets_riddle},
    {LESSON_ENEMIES, EVENT_ENTERED, meets_enemies},
    {LESSON_INTERACT, EVENT_MOVED, has_found_her_feet},
    {LESSON_LOOK, EVENT_TAKEN, always},
    {LESSON_CONTAINER, EVENT_TAKEN, took_a_container},
    {LESSON_COMBINE, EVENT_TAKEN, holds_two_things},
    {LESSON_JOURNAL, EVENT_NOTED, always},
    {LESSON_USE, EVENT_SPOKE, holds_something},
    {LESSON_USE, EVENT_LOOKED, holds_something},
    {LESSON_USE, EVENT_ENTERED, holds_something},
    {LESSON_UNDO, EVENT_USED_UP, always},
    {LESSON_MAP, EVENT_ENTERED, has_travelled},
    {LESSON_HINT, EVENT_MOVED, is_wandering},
};

int lesson_due(const Run *run)
{
    Events events = run_events(run);
    uint64_t happened = 0;
    for (int i = 0; i < events.count; i++) {
        happened |= UINT64_C(1) << events.at[i].type;
    }
    unsigned given = state_won(run_state(run)) ? ~0U : run_discoveries(run)->lessons;
    for (int i = 0; i < COUNT_OF(OCCASIONS); i++) {
        if (!(given >> OCCASIONS[i].lesson & 1) && (happened >> OCCASIONS[i].after & 1) &&
            OCCASIONS[i].applies(run)) {
            return (int)OCCASIONS[i].lesson;
        }
    }
    return NONE;
}
