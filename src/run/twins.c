#include "run/twins.h"

/* What has just been used up is still told from a twin that went with it. */
static bool could_be_mixed_up(const ThingStore *things, InstanceId thing, InstanceId twin)
{
    bool gone = thing_is_seen(things, thing) && !state_exists(things->state, thing);
    return thing_is_seen(things, twin) && (gone || state_exists(things->state, twin));
}

static bool has_own_twin(const ThingStore *things, InstanceId thing)
{
    const Identity *identities = things->game->identities;
    InstanceId twin = identities[thing].next_alike;
    while (twin != thing && !could_be_mixed_up(things, thing, twin)) {
        twin = identities[twin].next_alike;
    }
    return twin != thing;
}

/* One that another use has made is a twin of every thing of its item. */
static bool has_twin_from(const ThingStore *things, InstanceId thing, InstanceId first)
{
    for (InstanceId id = first; id < things->state->things.count; id++) {
        if (id != thing && thing_item(things, id) == thing_item(things, thing) &&
            could_be_mixed_up(things, thing, id)) {
            return true;
        }
    }
    return false;
}

static bool has_twin(const ThingStore *things, InstanceId thing)
{
    if (rules_is_extra(things->game->rules, thing)) {
        return has_twin_from(things, thing, 0);
    }
    bool yet_to_be_made = !thing_is_seen(things, thing) && !state_exists(things->state, thing);
    return !yet_to_be_made && (has_own_twin(things, thing) ||
                               has_twin_from(things, thing, things->game->puzzle->instances.count));
}

Identity thing_identity_shown(const ThingStore *things, ThingId thing)
{
    Identity identity = thing_identity(things, thing);
    /* A door shows that it has several keys. */
    bool needless = identity.twin != NONE && identity.door == NONE && !thing_is_prop(thing) &&
                    !has_twin(things, thing);
    return needless ? identity_of_twin(identity, NONE) : identity;
}
