#include "run/history.h"

#include <limits.h>

#include "run/position.h"

Moment history_now(const Run *run)
{
    Moment now = {.witch = run->witch, .entrance = run->entrance, .mode = run->mode};
    if (board_here(run)) {
        now.board = run->boards[run_room(run)->board];
    }
    return now;
}

static void forget_undone(Run *run)
{
    if (run->history.done == run->history.deeds.count) {
        return;
    }
    run->history.deeds.count = run->history.done;
    for (RoomId room = 0; room < run->game->world->rooms.count; room++) {
        if (run->found.visited_at[room] > run->history.done) {
            run->found.visited_at[room] = INT_MAX;
        }
    }
}

void history_note_progress(Run *run)
{
    run->tally.hints_since_deed = 0;
    run->tally.steps_at_deed = run->tally.steps;
    run->route.to = NONE;
    run->events.worth_saving = true;
}

void history_add(Run *run, DeedKind kind, Moment before)
{
    forget_undone(run);
    LIST_PUSH(run->arena, &run->history.deeds,
              (Deed){.kind = kind, .before = before, .after = history_now(run)});
    run->history.done++;
    history_note_progress(run);
}

/* What has gone is cleared away first, so that a result can take its place. */
static void follow_effects(Run *run, const Effects *effects)
{
    for (int arriving = 0; arriving < 2; arriving++) {
        for (int i = 0; i < effects->count; i++) {
            Effect effect = effects->at[i];
            InstanceId thing = effect.type == EFFECT_ACCEPTED ? effect.other : effect.thing;
            if ((run->state->things.at[thing].place == PLACE_AREA) == (arriving == 1)) {
                things_follow(&run->things, thing, run->witch.site);
            }
        }
    }
}

/* Outside `all`, every action has been vetted; but the first release did not vet them in `off`, and
 * its saves may have been lost there. */
void history_judge(Run *run)
{
    bool was_lost = run->lost;
    run->lost = run->mode != AUXILIARY_SAFE && !run->log.unwatched && !state_won(run->state) &&
                solver_judge(run->solver, run->state, run->mode) == VERDICT_LOST;
    if (run->lost && !was_lost) {
        run_remark(run, EVENT_LOST, NONE, "lost");
    }
}

/* A door's copy of the key counts as the key. */
static ItemId journal_item(const Run *run, ItemId item)
{
    ItemId original = database_original(run->game->puzzle->database, item);
    return original == NONE ? item : original;
}

static void note_recipe(Run *run, Action action)
{
    ItemId items[MOST_INGREDIENTS];
    for (Party party = 0; party < action_party_count(action); party++) {
        items[party] = journal_item(run, thing_item(&run->things, action_party(action, party)));
    }
    KnownRecipe recipe = {mixture_of(items, (int)action_party_count(action)),
                          journal_item(run, action.detail)};
    for (int i = 0; i < run->found.recipes.count; i++) {
        const KnownRecipe *known = &run->found.recipes.at[i];
        if (known->result == recipe.result &&
            mixtures_compare(&known->mixture, &recipe.mixture) == 0) {
            return;
        }
    }
    LIST_PUSH(run->arena, &run->found.recipes, recipe);
    run_emit(run, EVENT_NOTED, NONE);
}

/* `from` is where the effect's thing lay before. */
static void report_effect(Run *run, Action action, Effect effect, Site from)
{
    static const EventType TYPES[] = {
        [EFFECT_TAKEN] = EVENT_TAKEN,       [EFFECT_PUT_IN] = EVENT_PUT_IN,
        [EFFECT_CAME_OUT] = EVENT_CAME_OUT, [EFFECT_MADE] = EVENT_MADE,
        [EFFECT_USED_UP] = EVENT_USED_UP,   [EFFECT_CHANGED] = EVENT_CHANGED,
        [EFFECT_ACCEPTED] = EVENT_GAVE,     [EFFECT_FULFILLED] = EVENT_FULFILLED,
        [EFFECT_OPENED] = EVENT_OPENED,     [EFFECT_SHUT] = EVENT_SHUT,
        [EFFECT_WON] = EVENT_WON,
    };
    Event *event = run_emit(run, TYPES[effect.type], effect.thing);
    event->action = action;
    event->from = from;
    event->to = thing_site(&run->things, effect.thing);
    if (effect.type == EFFECT_ACCEPTED) {
        event->thing = effect.other;
        event->other = effect.thing;
        event->to = thing_location(&run->things, effect.thing);
    } else if (effect.type == EFFECT_PUT_IN || effect.type == EFFECT_CAME_OUT) {
        event->other = effect.other;
    } else if (effect.type == EFFECT_MADE && thing_facts(&run->things, effect.thing)->knowledge) {
        event->type = EVENT_LEARNT;
    }
}

/* The rules allow a second copy of knowledge, but it is good for nothing that the first is not. */
static bool makes_what_is_known(const Run *run, Action action)
{
    bool is_recipe = action.type == ACTION_COMBINE || action.more_count > 0;
    ThingList known = run->things.knowledge;
    for (int i = 0; is_recipe && action.relationship == NONE && i < known.count; i++) {
        if (thing_item(&run->things, known.at[i]) == action.detail) {
            return true;
        }
    }
    return false;
}

static Refusal vet(Run *run, Action action)
{
    if (run->log.trusting) {
        return executor_check(run->state, run->mode, action);
    }
    return solver_vet(run->solver, run->state, run->mode, action, run_room(run)->area);
}

bool history_perform(Run *run, Action action)
{
    if (!run->log.trusting && makes_what_is_known(run, action)) {
        run->log.vetoed = true;
        run_refuse(run, NONE, "refusal.known");
        return false;
    }
    Refusal refusal = vet(run, action);
    if (refusal.type != REFUSAL_NONE) {
        run->log.vetoed = refusal.type == REFUSAL_NOT_NOW;
        run_refuse_use(run, refusal, action.thing, action.target);
        return false;
    }
    history_add(run, DEED_ACTION, history_now(run));
    Deed *deed = &LIST_LAST(&run->history.deeds);
    deed->action = action;
    Effects effects;
    state_assign(run->history.previous, run->state);
    executor_apply(run->state, run->mode, action, run_room(run)->area, &effects);
    deed->patch = patch_between(run->arena, &run->things, run->state, run->history.previous);
    Site origins[MOST_EFFECTS];
    for (int i = 0; i < effects.count; i++) {
        Effect effect = effects.at[i];
        bool is_new = effect.thing >= run->history.previous->things.count;
        origins[i] = is_new ? NOWHERE : thing_site(&run->things, effect.thing);
        run->log.trace = hash_mix(run->log.trace, key_of_pair((int)effect.type, effect.thing));
    }
    follow_effects(run, &effects);
    for (int i = 0; i < effects.count; i++) {
        report_effect(run, action, effects.at[i], origins[i]);
    }
    if (action.type == ACTION_COMBINE) {
        note_recipe(run, action);
    }
    history_judge(run);
    return true;
}

void history_reach_goal(Run *run)
{
    Action reach = action_on(ACTION_REACH, run->game->puzzle->goal);
    if (!state_won(run->state) && thing_is_near(&run->things, reach.thing, run->witch.site) &&
        executor_check(run->state, run->mode, reach).type == REFUSAL_NONE) {
        history_perform(run, reach);
    }
}
