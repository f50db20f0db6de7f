/* From the effects of an action to events, with what is said about each. */
#include "run/identity.h"
#include "story/words.h"

#include <string.h>

typedef struct {
    Run *run;
    Words words;
    Action action;
    Effect effect;
    Event *event;
} Scene;

static const char *the(const Scene *scene, ThingId thing)
{
    return words_the(scene->words, thing);
}

static const char *pick(const Scene *scene, const char *const *lines, int count)
{
    return lines[scene->run->done % count];
}

static void narrate_taken(Scene *scene)
{
    scene->event->text = view_description(scene->words.arena, scene->run, scene->effect.thing);
}

static void narrate_put_in(Scene *scene)
{
    scene->event->other = scene->effect.other;
    scene->event->text = sentence(scene->words.arena, "I tuck %s into %s.",
                                  the(scene, scene->effect.thing), the(scene, scene->effect.other));
}

static void narrate_came_out(Scene *scene)
{
    bool meant = scene->action.type == ACTION_TAKE_OUT || scene->action.type == ACTION_TAKE_BACK;
    scene->event->other = scene->effect.other;
    scene->event->text =
        sentence(scene->words.arena, "I %s %s out of %s.",
                 meant && thing_is_held(scene->run, scene->effect.thing) ? "take" : "tip",
                 the(scene, scene->effect.thing), the(scene, scene->effect.other));
}

static const char *where_it_went(const Scene *scene)
{
    RoomId room = scene->event->to.room;
    if (room == NONE) {
        return "";
    }
    return room == scene->run->witch.site.room
               ? " Too much for the bag."
               : sentence(scene->words.arena, " No room here, so I send it to another corner %s.",
                          words_place(scene->words, room));
}

/* The event before this one, or this one if it is the first. */
static const Event *previous(const Scene *scene)
{
    return scene->event - (scene->run->events.count > 1 ? 1 : 0);
}

static bool was_just_named(const Scene *scene, const char *name)
{
    const char *said = previous(scene)->text;
    Arena *arena = scene->words.arena;
    return said && strstr(string_lower(arena, said), string_lower(arena, name));
}

static void narrate_made(Scene *scene)
{
    static const char *const FLOURISHES[] = {"and there we are:", "and behold,",
                                             "and the result is", "and with a small pop I get"};
    Words words = scene->words;
    InstanceId made = scene->effect.thing;
    const char *name = view_name(words.arena, scene->run, made, NAME_INDEFINITE);
    if (thing_facts(scene->run, made)->knowledge) {
        scene->event->type = EVENT_LEARNT;
        const char *lesson = words_remark(words, made, "learntext", NULL);
        scene->event->text = sentence(words.arena, "%s%sInto the journal with %s.",
                                      lesson ? lesson : "", lesson ? " " : "", the(scene, made));
    } else if (scene->action.type == ACTION_COMBINE) {
        scene->event->text =
            sentence(words.arena, "I introduce %s to %s, %s %s.%s", the(scene, scene->action.thing),
                     the(scene, scene->action.target),
                     pick(scene, FLOURISHES, COUNT_OF(FLOURISHES)), name, where_it_went(scene));
    } else if (scene->action.type == ACTION_TAKE_APART && previous(scene)->type == EVENT_MADE &&
               previous(scene)->text) {
        scene->event->text = sentence(words.arena, "And %s.%s", name, where_it_went(scene));
    } else if (scene->action.type == ACTION_TAKE_APART) {
        scene->event->text = sentence(words.arena, "Out of %s I get %s.%s",
                                      the(scene, scene->action.thing), name, where_it_went(scene));
    } else if (scene->event->to.room != NONE || !was_just_named(scene, name)) {
        scene->event->text = sentence(words.arena, "I am given %s.%s", name, where_it_went(scene));
    }
}

static void narrate_changed(Scene *scene)
{
    Words words = scene->words;
    InstanceId thing = scene->effect.thing;
    if (scene->action.type == ACTION_MEND) {
        scene->event->text = sentence(words.arena, "I mend %s with %s. Better than new, nearly.",
                                      the(scene, thing), the(scene, scene->action.thing));
    } else if (scene->action.type == ACTION_CHANGE) {
        scene->event->text =
            sentence(words.arena, "A moment with %s turns %s %s.", the(scene, scene->action.thing),
                     the(scene, thing), words_value(words, scene->effect.other));
    }
}

static void narrate_accepted(Scene *scene)
{
    Event *event = scene->event;
    int relationship = scene->action.relationship;
    event->thing = scene->effect.other;
    event->other = scene->effect.thing;
    event->to = thing_location(scene->run, event->other);
    if (state_fired(scene->run->state, relationship)) {
        return;
    }
    if (scene->action.type == ACTION_UNLOCK) {
        event->text = sentence(scene->words.arena, "That helps. %d more to go.",
                               lock_keys_missing(scene->run, event->other));
    } else {
        event->speaker = event->other;
        event->text = sentence(scene->words.arena, "That is a start. I still need %s.",
                               words_wanted(scene->words, relationship));
    }
}

static void narrate_fulfilled(Scene *scene)
{
    int relationship = scene->effect.other;
    bool favour =
        rules_relationship(scene->run->game->rules, relationship)->request.becomes != NONE;
    scene->event->speaker = scene->effect.thing;
    scene->event->text = favour ? words_speech(scene->words, relationship, "swayedtext",
                                               "Oh, that is better. I feel quite myself.")
                                : words_speech(scene->words, relationship, "fulfilledtext",
                                               "Just what I wanted. Here, have a REWARD.");
}

static void narrate_opened(Scene *scene)
{
    InstanceId lock = scene->effect.thing;
    const char *own = words_remark(scene->words, lock, "openedtext", NULL);
    bool door = is_plain_door(scene->run->game->puzzle, lock);
    scene->event->speaker = own && thing_facts(scene->run, lock)->npc ? lock : NONE;
    scene->event->text = own ? own
                             : sentence(scene->words.arena, "%sSo much for %s.",
                                        door ? "Click. " : "", the(scene, lock));
}

static void narrate_shut(Scene *scene)
{
    scene->event->text = "And the way is shut again.";
}

static void narrate_won(Scene *scene)
{
    scene->event->text = words_ending(scene->words);
}

static const struct {
    EventType type;
    void (*narrate)(Scene *scene);
} NARRATORS[] = {
    [EFFECT_TAKEN] = {EVENT_TAKEN, narrate_taken},
    [EFFECT_PUT_IN] = {EVENT_PUT_IN, narrate_put_in},
    [EFFECT_CAME_OUT] = {EVENT_CAME_OUT, narrate_came_out},
    [EFFECT_MADE] = {EVENT_MADE, narrate_made},
    [EFFECT_USED_UP] = {EVENT_USED_UP, NULL},
    [EFFECT_CHANGED] = {EVENT_CHANGED, narrate_changed},
    [EFFECT_ACCEPTED] = {EVENT_GAVE, narrate_accepted},
    [EFFECT_FULFILLED] = {EVENT_FULFILLED, narrate_fulfilled},
    [EFFECT_OPENED] = {EVENT_OPENED, narrate_opened},
    [EFFECT_SHUT] = {EVENT_SHUT, narrate_shut},
    [EFFECT_WON] = {EVENT_WON, narrate_won},
};

void tell_effects(Run *run, Action action, const Effects *effects, const Site *origins)
{
    for (int i = 0; i < effects->count; i++) {
        Effect effect = effects->at[i];
        Scene scene = {run, words_now(run), words_carried_first(words_now(run), action), effect,
                       run_emit(run, NARRATORS[effect.type].type, effect.thing)};
        scene.event->from = origins[i];
        scene.event->to = thing_site(run, effect.thing);
        if (NARRATORS[effect.type].narrate) {
            NARRATORS[effect.type].narrate(&scene);
        }
    }
}
