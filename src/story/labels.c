/* What commands and actions are called: in menus, in hints, and when they are undone. */
#include "rules/uses.h"
#include "story/words.h"

/* The verb, the thing, and then `link` and the target where there is one. */
typedef struct {
    const char *verb;
    const char *link;
} Phrasing;

static const char *phrase(Words words, Phrasing phrasing, ThingId thing, ThingId target)
{
    Text text = {.arena = words.arena};
    text_addf(&text, "%s %s", phrasing.verb, words_the(words, thing));
    if (target != NONE && phrasing.link) {
        text_addf(&text, " %s %s", phrasing.link, words_the(words, target));
    }
    return text_string(&text);
}

Action words_carried_first(Words words, Action action)
{
    if (action.type == ACTION_COMBINE && !state_carryable(words.run->state, action.thing)) {
        return (Action){action.type, action.target, action.thing, action.relationship,
                        action.detail};
    }
    return action;
}

const char *words_action(Words words, Action action)
{
    static const Phrasing PHRASINGS[ACTION_TYPE_COUNT] = {
        [ACTION_TAKE] = {"take", NULL},
        [ACTION_TAKE_OUT] = {"take", "out of"},
        [ACTION_TAKE_BACK] = {"take", "back from"},
        [ACTION_REACH] = {"walk up to", NULL},
        [ACTION_PUT_IN] = {"put", "in"},
        [ACTION_COMBINE] = {"use", "with"},
        [ACTION_GIVE] = {"give", "to"},
        [ACTION_UNLOCK] = {"use", "on"},
        [ACTION_CHANGE] = {"use", "on"},
        [ACTION_TAKE_APART] = {"take apart", "with"},
        [ACTION_MEND] = {"use", "to mend"},
        [ACTION_LEARN] = {"look closely at", NULL},
    };
    action = words_carried_first(words, action);
    Phrasing phrasing = PHRASINGS[action.type];
    ThingId target = action.target;
    const Facts *facts = thing_facts(words.run, action.thing);
    if (action.type == ACTION_TAKE_OUT || action.type == ACTION_TAKE_BACK) {
        const Thing *taken = &words.run->state->things.at[action.thing];
        target = taken->place == PLACE_AREA ? NONE : taken->holder;
    } else if (action.type == ACTION_LEARN && facts->npc) {
        phrasing.verb = "talk to";
    } else if (action.type == ACTION_GIVE && facts->knowledge) {
        phrasing = (Phrasing){"share", "with"};
    }
    const char *said = phrase(words, phrasing, action.thing, target);
    if (action.type == ACTION_CHANGE) {
        return string_format(words.arena, "make %s %s with %s", words_the(words, action.target),
                             words_value(words, action.detail), words_the(words, action.thing));
    }
    if (action.type == ACTION_COMBINE) {
        return string_format(
            words.arena, "%s to make %s", said,
            noun_phrase(words.arena, words_item_noun(words, action.detail), NAME_INDEFINITE));
    }
    return said;
}

static Phrasing phrasing_of(const Run *run, Command command)
{
    static const Phrasing PHRASINGS[COMMAND_TYPE_COUNT] = {
        [COMMAND_TAKE] = {"take", NULL},    [COMMAND_LOOK] = {"look at", NULL},
        [COMMAND_TALK] = {"talk to", NULL}, [COMMAND_USE] = {"use", "on"},
        [COMMAND_PUT_IN] = {"put", "in"},   [COMMAND_TAKE_OUT] = {"empty", NULL},
    };
    if (command.type == COMMAND_LOOK && thing_item(run, command.thing) == NONE) {
        return (Phrasing){"read", NULL};
    }
    if (command.type == COMMAND_USE && command.target != NONE &&
        thing_facts(run, command.target)->npc) {
        return thing_facts(run, command.thing)->knowledge ? (Phrasing){"share", "with"}
                                                          : (Phrasing){"offer", "to"};
    }
    return PHRASINGS[command.type];
}

const char *view_command_label(Arena *arena, const Run *run, Command command)
{
    static const char *const LABELS[COMMAND_TYPE_COUNT] = {
        [COMMAND_STEP] = "Walk",
        [COMMAND_WAIT] = "Wait",
        [COMMAND_FLY] = "Fly",
        [COMMAND_HINT] = "Ask for a hint",
        [COMMAND_UNDO] = "Undo",
        [COMMAND_REDO] = "Redo",
        [COMMAND_REWIND] = "Turn back time",
        [COMMAND_SET_MODE] = "Change what other uses do",
        [COMMAND_SET_PEACEFUL] = "Switch enemies",
        [COMMAND_DIG] = "Dig here",
        [COMMAND_UNDIG] = "Take the last piece back",
        [COMMAND_RESET] = "Reset the room",
        [COMMAND_SKIP] = "Skip the room",
    };
    if (LABELS[command.type]) {
        return LABELS[command.type];
    }
    if (!thing_is_valid(run, command.thing) ||
        (command.target != NONE && !thing_is_valid(run, command.target))) {
        return "";
    }
    if (command.type == COMMAND_INTERACT) {
        command = view_interaction(run, command.thing);
    }
    Words words = {arena, run};
    ThingId content = thing_content(run, command.thing);
    if (command.type == COMMAND_TAKE_OUT && content != NONE) {
        return sentence(arena, "%s",
                        phrase(words, (Phrasing){"take", "out of"}, content, command.thing));
    }
    return sentence(arena, "%s",
                    phrase(words, phrasing_of(run, command), command.thing, command.target));
}

static void offer(Arena *arena, const Run *run, ChoiceList *choices, CommandType type,
                  ThingId thing)
{
    if (choices->count == 0 || choices->at[0].command.type != type) {
        Command command = command_on(type, thing, NONE);
        LIST_PUSH(arena, choices, (Choice){command, view_command_label(arena, run, command)});
    }
}

ChoiceList view_verbs(Arena *arena, const Run *run, ThingId thing)
{
    ChoiceList choices = {0};
    Command natural = view_interaction(run, thing);
    LIST_PUSH(arena, &choices, (Choice){natural, view_command_label(arena, run, natural)});
    offer(arena, run, &choices, COMMAND_LOOK, thing);
    if (view_thing(run, thing).speaks) {
        offer(arena, run, &choices, COMMAND_TALK, thing);
    }
    if (thing_is_prop(thing)) {
        return choices;
    }
    Place place = run->state->things.at[thing].place;
    if (place != PLACE_BAG && (place != PLACE_AREA || state_carryable(run->state, thing))) {
        offer(arena, run, &choices, COMMAND_TAKE, thing);
    }
    if (thing_content(run, thing) != NONE) {
        offer(arena, run, &choices, COMMAND_TAKE_OUT, thing);
    }
    ChoiceList alone = view_uses(arena, run, thing, NONE);
    for (int i = 0; i < alone.count; i++) {
        Action lesson;
        if (!handling_lesson(run, thing, &lesson) || alone.count > 1) {
            LIST_PUSH(arena, &choices, alone.at[i]);
        }
    }
    return choices;
}

ChoiceList view_uses(Arena *arena, const Run *run, ThingId thing, ThingId target)
{
    ChoiceList choices = {0};
    Uses uses = uses_between(run->state, run->mode, thing, target);
    for (int i = 0; i < uses.count; i++) {
        Command command = command_on(COMMAND_USE, thing, target);
        command.number = i;
        const char *label = sentence(arena, "%s", words_action((Words){arena, run}, uses.at[i]));
        LIST_PUSH(arena, &choices, (Choice){command, label});
    }
    return choices;
}
