#include "run/commands/reach.h"

#include "run/riddle_props.h"

static void face(Run *run, ThingId thing)
{
    Site site = thing_location(&run->things, thing);
    for (Direction direction = NORTH; direction < DIRECTION_COUNT; direction++) {
        if (site_equal(site,
                       (Site){run->witch.site.room, point_step(run->witch.site.at, direction)})) {
            run->witch.facing = direction;
        }
    }
}

static bool require_known(Run *run, ThingId thing)
{
    if (!thing_is_valid(&run->things, thing) || !thing_is_seen(&run->things, thing)) {
        run_refuse(run, NONE, thing == NONE ? "refusal.scenery" : "refusal.unseen");
        return false;
    }
    return true;
}

bool require_in_sight(Run *run, ThingId thing)
{
    if (!require_known(run, thing)) {
        return false;
    }
    if (!thing_is_held(&run->things, thing) &&
        thing_location(&run->things, thing).room != run->witch.site.room) {
        run_refuse(run, thing, "refusal.not-here");
        return false;
    }
    face(run, thing);
    return true;
}

bool require_near(Run *run, ThingId thing)
{
    if (!require_in_sight(run, thing)) {
        return false;
    }
    if (!thing_is_near(&run->things, thing, run->witch.site)) {
        run_refuse(run, thing, "refusal.too-far");
        return false;
    }
    return true;
}

bool require_instance(Run *run, ThingId thing)
{
    if (thing_is_prop(thing)) {
        const char *remark = thing_is_of_riddle(run->game, thing) ? "riddle.fixed" : "refusal.note";
        run_refuse(run, thing, thing_item(&run->things, thing) == NONE ? remark : NULL);
    }
    return !thing_is_prop(thing);
}

/* Two things that can never meet are refused for that, wherever she stands. */
bool require_pair(Run *run, ThingId a, ThingId b)
{
    if (!require_known(run, a) || !require_known(run, b) || !require_instance(run, a) ||
        !require_instance(run, b)) {
        return false;
    }
    if (a == b) {
        run_refuse(run, a, "refusal.itself");
        return false;
    }
    const State *state = run->state;
    if (state_exists(state, a) && state_exists(state, b) && !state_portable(state, a) &&
        !state_portable(state, b)) {
        Refusal refusal = refusal_of(REFUSAL_CANNOT_CARRY, a);
        refusal.other = b;
        run_refuse_use(run, refusal, a, b);
        return false;
    }
    return require_near(run, a) && require_near(run, b);
}
