#include "rules/gather.h"

enum {
    MOST_TRIED = 8
};

typedef struct {
    InstanceId at[MOST_TRIED];
    int count;
} Tried;

static bool meets(const Gathering *gathering, InstanceId thing, Party place)
{
    const State *state = gathering->state;
    return kind_meets(state->rules, kind_of_thing(state, thing), gathering->asked[place]);
}

static void try_for_place(const Gathering *gathering, Action action, Party place, InstanceId thing,
                          Tried *tried)
{
    const State *state = gathering->state;
    if (!meets(gathering, thing, place) || !state_held(state, thing) ||
        action_parts_taken(action, thing) > 0) {
        return;
    }
    for (int i = 0; i < tried->count; i++) {
        if (tried->at[i] == thing || state_are_alike(state, tried->at[i], thing)) {
            return;
        }
    }
    tried->at[tried->count++] = thing;
}

/* Fills the first place that is not in the bits of `filled`, and so on. False if it cannot be. */
static bool fill_places(Gathering *gathering, Action action, unsigned filled)
{
    if (action.more_count == gathering->recipe.more_count) {
        gathering->found(gathering->context, action);
        return true;
    }
    Party place = 0;
    while (filled >> place & 1) {
        place++;
    }
    Tried tried = {0};
    InstanceId own = action_party(gathering->recipe, place);
    if (own != NONE) {
        try_for_place(gathering, action, place, own, &tried);
    }
    for (InstanceId id = 0; id < gathering->state->things.count && tried.count < MOST_TRIED; id++) {
        try_for_place(gathering, action, place, id, &tried);
    }
    gathering->lacking = tried.count == 0 ? own : gathering->lacking;
    bool complete = false;
    action.more_count++;
    for (int i = 0; i < tried.count; i++) {
        action.more[action.more_count - 1] = tried.at[i];
        complete |= fill_places(gathering, action, filled | 1U << place);
    }
    return complete;
}

Gathered gather(Gathering *gathering, InstanceId a, InstanceId b)
{
    Action recipe = gathering->recipe;
    Action begun = action_of(recipe.type, a, b, recipe.relationship, recipe.detail);
    Gathered best = GATHERED_NOTHING;
    for (Party first = 0; first < action_party_count(recipe); first++) {
        for (Party second = 0; second < action_party_count(recipe); second++) {
            if (first != second && meets(gathering, a, first) && meets(gathering, b, second)) {
                bool complete = fill_places(gathering, begun, 1U << first | 1U << second);
                best = complete || best == GATHERED_ALL ? GATHERED_ALL : GATHERED_TOO_FEW;
            }
        }
    }
    return best;
}
