#include "rules/solver/script.h"

#include "rules/solver/fetch.h"
#include "rules/solver/improvise.h"

/* A step that was left out may work once a later one has been done with a twin. */
enum {
    MOST_PASSES = 3
};

/* Reading the puzzle backwards, what later uses want of each instance. */
typedef struct {
    const State *start;
    IndexMap wanted; /* From an instance and a condition or content to one of `uses`. */
    ActionList uses;
} LaterWants;

/* The first of `uses` stands for nobody, since a map cannot forget. */
enum {
    UNWANTED
};

/* Negative, so as to share a map with conditions. */
static uint64_t key_of_content(InstanceId container, InstanceId filler)
{
    return key_of_pair(container, NONE - filler);
}

static void want(LaterWants *wants, uint64_t key)
{
    if (index_map_get(&wants->wanted, key) <= UNWANTED) {
        index_map_put(&wants->wanted, key, wants->uses.count - 1);
    }
}

static void note_need(LaterWants *wants, Action use, const Need *need)
{
    LIST_PUSH(wants->wanted.arena, &wants->uses, use);
    for (int i = 0; i < need->conditions.count; i++) {
        want(wants, key_of_pair(need->instance, need->conditions.at[i]));
    }
    if (need->contains != NONE) {
        want(wants, key_of_content(need->instance, need->contains));
    }
}

/* Whether a change or an insertion is needed, and by which use. */
static bool find_served(LaterWants *wants, Action action, Action *serves)
{
    const Puzzle *puzzle = wants->start->rules->puzzle;
    if (action.type == ACTION_CHANGE &&
        puzzle->instances.at[action.target].works_when == action.detail) {
        return true;
    }
    uint64_t key = action.type == ACTION_CHANGE ? key_of_pair(action.target, action.detail)
                                                : key_of_content(action.target, action.thing);
    int use = index_map_get(&wants->wanted, key);
    if (use <= UNWANTED) {
        return false;
    }
    index_map_put(&wants->wanted, key, UNWANTED);
    *serves = wants->uses.at[use];
    return true;
}

/* Shortcuts and decoys are not needed to win. Nor are kept locks here: fetching opens them as it
 * goes, with whatever keys are free by then. */
static bool is_needed(LaterWants *wants, Action action, Action *serves)
{
    const Rules *rules = wants->start->rules;
    const Relationship *relationship = rules_relationship(rules, action.relationship);
    Participants participants = relationship_participants(relationship);
    if (rules->puzzle->instances.at[participants.uses[0]].decoy) {
        return false;
    }
    const Connect *connect = relationship_as_connect(relationship);
    if (connect) {
        return !connect->shortcut && !rules_keeps_key(rules, connect);
    }
    if (action.type == ACTION_CHANGE || action.type == ACTION_PUT_IN) {
        return find_served(wants, action, serves);
    }
    const RelationshipRole *needs = relationship_needs(relationship);
    for (int i = 0; needs && i < role_count(needs, relationship); i++) {
        if (!ACTION_SPECS[action.type]->in_turns || i == action.detail) {
            Need need = role_need(needs, relationship, i);
            note_need(wants, action, &need);
        }
    }
    return true;
}

/* Changes and insertions can be repeated, so the state cannot say whether one is still to do. Going
 * backwards ties each to the later use that wants it, and it is past once that use is. */
Script script_create(Arena *arena, const State *start)
{
    const Puzzle *puzzle = start->rules->puzzle;
    Arena *scratch = arena_child(arena);
    LaterWants wants = {.start = start, .wanted = {.arena = scratch}};
    LIST_PUSH(scratch, &wants.uses, action_on(ACTION_TAKE, NONE));
    Script backwards = {0};
    for (int relationship = puzzle->relationships.count - 1; relationship >= 0; relationship--) {
        RelationshipActions actions = relationship_actions(puzzle, relationship);
        for (int i = actions.count - 1; i >= 0; i--) {
            ScriptLine line = {step_of(start, actions.at[i]), actions.at[i]};
            if (is_needed(&wants, actions.at[i], &line.serves)) {
                LIST_PUSH(scratch, &backwards, line);
            }
        }
    }
    Script script = {0};
    LIST_RESERVE(arena, &script, backwards.count);
    while (backwards.count > 0) {
        LIST_PUSH(arena, &script, LIST_POP(&backwards));
    }
    arena_destroy(scratch);
    return script;
}

/* Without this test, a step that is not needed again would be spent on a twin. */
static bool is_already_so(const State *state, Action action)
{
    if (action.target >= state->things.count || action_fires_once(action) ||
        !state_exists(state, action.target)) {
        return false;
    }
    if (action.type == ACTION_PUT_IN) {
        return state->things.at[action.target].content == action.thing;
    }
    return state_is(state, action.target,
                    action.type == ACTION_MEND ? state->rules->database->mended : action.detail);
}

static bool is_done(const State *state, Action action)
{
    return state_spent(state, action) || is_already_so(state, action);
}

static bool is_past(const State *state, const ScriptLine *line)
{
    Action action = line->step.action;
    bool serves_itself = action_equal(action, line->serves);
    return is_done(state, action) || (!serves_itself && is_done(state, line->serves)) ||
           (serves_itself && !action_fires_once(action) &&
            state->things.at[action.target].place == PLACE_GONE &&
            state_fired(state, action.relationship));
}

bool script_follow(const Script *script, Rehearsal *rehearsal)
{
    const State *state = rehearsal->state;
    for (int pass = 0; pass < MOST_PASSES && !improvise_claim_goal(rehearsal); pass++) {
        int steps_before = rehearsal->steps.count;
        for (int i = 0; i < script->count && !state_won(state); i++) {
            if (!is_past(state, &script->at[i])) {
                improvise_step(rehearsal, &script->at[i].step);
            }
        }
        if (rehearsal->steps.count == steps_before) {
            break;
        }
    }
    return improvise_claim_goal(rehearsal);
}

static bool involves_gear(const Rehearsal *rehearsal, const Step *step)
{
    for (Party party = 0; party < action_party_count(step->action); party++) {
        if (keyring_is_gear(rehearsal->keyring, step->kinds[party])) {
            return true;
        }
    }
    return false;
}

bool script_replay(const StepList *steps, Replay how, Rehearsal *rehearsal)
{
    for (int i = 0; i < steps->count && !state_won(rehearsal->state); i++) {
        Action action = steps->at[i].action;
        if (i == how.skipped || state_spent(rehearsal->start, action) ||
            is_already_so(rehearsal->state, action)) {
            continue;
        }
        if (how.hoarding && involves_gear(rehearsal, &steps->at[i])) {
            fetch_everything(rehearsal);
        }
        improvise_step(rehearsal, &steps->at[i]);
    }
    return improvise_claim_goal(rehearsal);
}
