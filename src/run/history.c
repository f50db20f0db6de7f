/* Deeds: doing them through the executor, undoing and redoing them.
 *
 * A deed keeps only what it changed. A copy of the state for each would take room that grows with
 * the square of the puzzle. */
#include "run/private.h"
#include "story/words.h"

#include <limits.h>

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
    if (run->done == run->deeds.count) {
        return;
    }
    run->deeds.count = run->done;
    for (RoomId room = 0; room < run->world->rooms.count; room++) {
        if (run->visited_at[room] > run->done) {
            run->visited_at[room] = INT_MAX;
        }
    }
}

static void note_progress(Run *run)
{
    run->hints_since_deed = 0;
    run->steps_at_deed = run->steps;
    run->route.to = NONE;
    run->worth_saving = true;
}

void history_add(Run *run, DeedKind kind, Moment before)
{
    forget_undone(run);
    LIST_PUSH(run->arena, &run->deeds,
              (Deed){.kind = kind, .before = before, .after = history_now(run)});
    run->done++;
    note_progress(run);
}

/* What has gone is cleared away first, so that a result can take its place. */
static void follow_effects(Run *run, const Effects *effects)
{
    for (int arriving = 0; arriving < 2; arriving++) {
        for (int i = 0; i < effects->count; i++) {
            Effect effect = effects->at[i];
            InstanceId thing = effect.type == EFFECT_ACCEPTED ? effect.other : effect.thing;
            if ((run->state->things.at[thing].place == PLACE_AREA) == (arriving == 1)) {
                things_follow(run, thing);
            }
        }
    }
}

/* Outside `all`, every action has been vetted; but the first release did not vet them in `off`, and
 * its saves may have been lost there. */
void history_judge(Run *run)
{
    bool was_lost = run->lost;
    run->lost = run->mode != AUXILIARY_SAFE && !run->unwatched && !state_won(run->state) &&
                solver_judge(run->solver, run->state, run->mode) == VERDICT_LOST;
    if (run->lost && !was_lost) {
        run_tell(run, EVENT_LOST, NONE,
                 "Oh, crumbs. There is no happy ending from here. Shall I turn back time?");
    }
}

/* A door's copy of the key counts as the key. */
static ItemId journal_item(const Run *run, ItemId item)
{
    ItemId original = database_original(run->database, item);
    return original == NONE ? item : original;
}

static void note_recipe(Run *run, Action action)
{
    KnownRecipe recipe = {ingredient_pair(journal_item(run, thing_item(run, action.thing)),
                                          journal_item(run, thing_item(run, action.target))),
                          journal_item(run, action.detail)};
    for (int i = 0; i < run->recipes.count; i++) {
        const KnownRecipe *known = &run->recipes.at[i];
        if (known->result == recipe.result &&
            ingredient_pairs_compare(&known->pair, &recipe.pair) == 0) {
            return;
        }
    }
    LIST_PUSH(run->arena, &run->recipes, recipe);
    run_emit(run, EVENT_NOTED, NONE);
}

bool history_perform(Run *run, Action action)
{
    Refusal refusal =
        run->trusting ? executor_check(run->state, run->mode, action)
                      : solver_vet(run->solver, run->state, run->mode, action, run_room(run)->area);
    if (refusal.type != REFUSAL_NONE) {
        run->vetoed = refusal.type == REFUSAL_NOT_NOW;
        tell_refusal(run, refusal, action.thing, action.target);
        return false;
    }
    history_add(run, DEED_ACTION, history_now(run));
    Deed *deed = &LIST_LAST(&run->deeds);
    deed->action = action;
    Effects effects;
    state_assign(run->previous, run->state);
    executor_apply(run->state, run->mode, action, run_room(run)->area, &effects);
    deed->patch = patch_between(run->arena, run, run->state, run->previous);
    Site origins[MOST_EFFECTS];
    for (int i = 0; i < effects.count; i++) {
        Effect effect = effects.at[i];
        bool is_new = effect.thing >= run->previous->things.count;
        origins[i] = is_new ? NOWHERE : thing_site(run, effect.thing);
        run->trace = hash_mix(run->trace, key_of_pair((int)effect.type, effect.thing));
    }
    follow_effects(run, &effects);
    tell_effects(run, action, &effects, origins);
    if (action.type == ACTION_COMBINE) {
        note_recipe(run, action);
    }
    history_judge(run);
    return true;
}

/* A save's history is only tried as it is reached, since trying all of it would make opening take
 * time that grows with the square of the puzzle. */
static bool turn_over(Run *run, Deed *deed)
{
    if (deed->kind == DEED_ACTION && !patch_swap(run, &deed->patch)) {
        run_refuse(run, "That page of the story is torn: its save was damaged or edited.");
        return false;
    }
    return true;
}

static void return_to(Run *run, const Moment *moment)
{
    run->mode = moment->mode;
    if (moment->witch.site.room != run->witch.site.room) {
        movement_enter(run, moment->witch.site, moment->entrance, NONE);
    }
    run->witch = moment->witch;
    run->entrance = moment->entrance;
    if (board_here(run)) {
        run->boards[run_room(run)->board] = moment->board;
    }
    note_progress(run);
}

/* As things stand before it. A save may have named things that are not there. */
static const char *deed_name(Run *run, const Deed *deed)
{
    Action action = deed->action;
    if (deed->kind == DEED_ACTION && thing_is_valid(run, action.thing) &&
        (action.target == NONE || thing_is_valid(run, action.target))) {
        return words_action(words_now(run), action);
    }
    return deed->kind == DEED_MODE ? string_format(run->scratch, "set other uses to '%s'",
                                                   AUXILIARY_NAMES[deed->after.mode])
                                   : "the last move in this room";
}

void obey_undo(Run *run, Command command)
{
    (void)command;
    if (run->done == 0) {
        run_refuse(run, "This is where the story starts. Any earlier, and I am still in bed.");
        return;
    }
    Deed *deed = &run->deeds.at[run->done - 1];
    if (!turn_over(run, deed)) {
        return;
    }
    run->done--;
    return_to(run, &deed->before);
    run_tell(run, EVENT_UNDONE, NONE, sentence(run->scratch, "Undone: %s.", deed_name(run, deed)));
    history_judge(run);
}

void obey_redo(Run *run, Command command)
{
    (void)command;
    if (run->done == run->deeds.count) {
        run_refuse(run, "There is nothing to redo. The future is all still to make.");
        return;
    }
    Deed *deed = &run->deeds.at[run->done];
    const char *name = deed_name(run, deed);
    if (!turn_over(run, deed)) {
        return;
    }
    run->done++;
    return_to(run, &deed->after);
    run_tell(run, EVENT_REDONE, NONE, sentence(run->scratch, "Redone: %s.", name));
    if (state_won(run->state)) {
        run_emit(run, EVENT_WON, run->state->winner)->text = words_ending(words_now(run));
    }
    history_judge(run);
}

static bool would_strand(Run *run, AuxiliaryMode mode)
{
    if (run->trusting || mode == AUXILIARY_ALL ||
        solver_judge(run->solver, run->state, mode) == VERDICT_WINNABLE) {
        return false;
    }
    run->vetoed = true;
    run_tell(run, EVENT_DECLINED, NONE,
             run->lost ? "Not while the story has no happy ending. I must turn back time first."
             : mode == AUXILIARY_OFF
                 ? "Not now. I have strayed from the recipe, and need other uses to finish."
                 : "Not now. I cannot see a way to finish from here, so I could promise nothing.");
    return true;
}

/* A change of mode is undone like a deed, or undoing could lead to a state that it strands. */
void obey_set_mode(Run *run, Command command)
{
    static const char *const RESOLUTIONS[] = {
        [AUXILIARY_SAFE] = "I shall try anything, so long as it cannot spoil the ending.",
        [AUXILIARY_OFF] = "I shall stick to what the story needs.",
        [AUXILIARY_ALL] = "I shall try anything at all, and on my own hat be it.",
    };
    if (command.number < 0 || command.number >= COUNT_OF(RESOLUTIONS)) {
        run_refuse(run, "I am careful, strict or reckless. There is no fourth way.");
        return;
    }
    AuxiliaryMode mode = (AuxiliaryMode)command.number;
    if (mode == run->mode || would_strand(run, mode)) {
        return;
    }
    Moment before = history_now(run);
    run->mode = mode;
    history_add(run, DEED_MODE, before);
    Event *event = run_emit(run, EVENT_MODE_SET, NONE);
    event->number = (int)mode;
    event->text = RESOLUTIONS[mode];
    history_judge(run);
}
