/* The verbs that handle things. */
#include "terminal/deeds.h"

void deed_on_thing(Terminal *terminal, const Order *order)
{
    CommandType type = (CommandType)order->number;
    Command command = command_on(type, order->thing, NONE);
    if (type == COMMAND_LOOK) {
        narrate_command(terminal, command);
    } else {
        narrate_wish(terminal, command);
    }
}

Uses things_uses(const Terminal *terminal, ThingId thing, ThingId target)
{
    if (thing_is_prop(thing) || thing_is_prop(target)) {
        return (Uses){0};
    }
    return uses_between(run_state(terminal->session->run), run_status(terminal->session->run).mode,
                        thing, target);
}

/* The verb may tell which of several uses is meant: "give" is not "combine". */
void deed_use(Terminal *terminal, const Order *order)
{
    ChoiceList all = story_uses(terminal_story(terminal), order->thing, order->target);
    Uses uses = things_uses(terminal, order->thing, order->target);
    ChoiceList meant = {0};
    for (int i = 0; i < all.count && i < uses.count; i++) {
        if ((int)uses.at[i].type == order->number) {
            LIST_PUSH(terminal->turn, &meant, all.at[i]);
        }
    }
    ChoiceList choices = meant.count > 0 ? meant : all;
    if (choices.count > 1) {
        terminal_offer(terminal, choices);
    } else if (choices.count == 1) {
        narrate_wish(terminal, choices.at[0].command);
    } else {
        narrate_wish(terminal, command_on(COMMAND_USE, order->thing, order->target));
    }
}

/* Dough goes "in" an oven and a key "in" a door, though neither is a container. */
void deed_put_in(Terminal *terminal, const Order *order)
{
    if (!view_thing(terminal->session->run, order->target).container &&
        things_uses(terminal, order->thing, order->target).count > 0) {
        deed_use(terminal, &(Order){order->thing, order->target, NONE, {0}});
    } else {
        narrate_wish(terminal, command_on(COMMAND_PUT_IN, order->thing, order->target));
    }
}

/* The one in the room who is waiting for something, or else the only one there. NONE if unclear. */
static ThingId find_recipient(const Terminal *terminal, ThingId gift)
{
    RoomView room = view_room(terminal->session->run);
    ThingId found[2] = {NONE, NONE};
    int counts[2] = {0};
    for (int i = 0; i < room.thing_count; i++) {
        ThingView view = view_thing(terminal->session->run, room.things[i]);
        if (view.id != gift && view.speaks) {
            found[view.wants] = view.id;
            counts[view.wants]++;
        }
    }
    bool wanted = counts[true] > 0;
    return counts[wanted] == 1 ? found[wanted] : NONE;
}

void deed_give(Terminal *terminal, const Order *order)
{
    Order whole = {order->thing, find_recipient(terminal, order->thing), ACTION_GIVE, {0}};
    if (whole.target == NONE) {
        terminal_refuse(terminal, "To whom? Try \"give %s to SOMEONE\".",
                        terminal_name(terminal, order->thing, NULL));
        return;
    }
    page_add(&terminal->page, STYLE_PROSE, "(to %s)", terminal_name(terminal, whole.target, "the"));
    deed_use(terminal, &whole);
}

void deed_greet(Terminal *terminal, const Order *order)
{
    (void)order;
    ThingId listener = find_recipient(terminal, NONE);
    if (listener == NONE) {
        terminal_refuse(terminal, "To whom? Try \"talk to SOMEONE\".");
    } else {
        narrate_wish(terminal, command_on(COMMAND_TALK, listener, NONE));
    }
}

void deed_find(Terminal *terminal, const Order *order)
{
    ThingList things =
        parse_noun(terminal, order->rest, view_in_scope(terminal->turn, terminal->session->run));
    if (things.count == 0) {
        parse_explain_absence(terminal, order->rest);
    }
    for (int i = 0; i < things.count; i++) {
        const char *name = terminal_name(terminal, things.at[i], "the");
        page_add(&terminal->page, STYLE_PROSE,
                 view_thing(terminal->session->run, things.at[i]).held ? "I have %s in my bag."
                                                                       : "I have %s right here.",
                 name);
    }
}

void things_use_other_keys(Terminal *terminal, ThingId lock, int missing_before)
{
    int missing = view_thing(terminal->session->run, lock).keys_missing;
    while (missing > 0 && missing < missing_before &&
           view_interaction(terminal->session->run, lock).type == COMMAND_USE) {
        narrate_wish(terminal, command_on(COMMAND_INTERACT, lock, NONE));
        missing_before = missing;
        missing = view_thing(terminal->session->run, lock).keys_missing;
    }
}

void deed_open(Terminal *terminal, const Order *order)
{
    ThingView view = view_thing(terminal->session->run, order->thing);
    if (view.kind == THING_DOOR || view.kind == THING_LOCK) {
        narrate_wish(terminal, command_on(COMMAND_INTERACT, order->thing, NONE));
        things_use_other_keys(terminal, order->thing, view.keys_missing);
    } else if (view.container) {
        narrate_command(terminal, command_on(COMMAND_LOOK, order->thing, NONE));
    } else {
        narrate_wish(terminal, command_on(COMMAND_USE, order->thing, NONE));
    }
}

/* The names in "egg and pan". */
static PhraseList split_names(Terminal *terminal, Phrase words)
{
    PhraseList names = {0};
    for (int i = 0, from = 0; words.count > 0 && i <= words.count; i++) {
        if (i == words.count || string_equal(words.at[i], "and")) {
            LIST_PUSH(terminal->turn, &names, phrase_slice(words, from, i));
            from = i + 1;
        }
    }
    return names;
}

static bool is_among_names(Terminal *terminal, ThingId thing, PhraseList names)
{
    for (int i = 0; i < names.count; i++) {
        if (names.at[i].count > 0 && parse_fit(terminal, names.at[i], thing) > FIT_NONE) {
            return true;
        }
    }
    return false;
}

void deed_take_all(Terminal *terminal, const Order *order)
{
    PhraseList exceptions = split_names(terminal, order->rest);
    RoomView room = view_room(terminal->session->run);
    ThingList loose = {0};
    for (int i = 0; i < room.thing_count; i++) {
        ThingKind kind = view_thing(terminal->session->run, room.things[i]).kind;
        if ((kind == THING_ITEM || kind == THING_KEY) &&
            !is_among_names(terminal, room.things[i], exceptions)) {
            LIST_PUSH(terminal->turn, &loose, room.things[i]);
        }
    }
    if (loose.count == 0) {
        terminal_refuse(terminal, "There is nothing here that would go in the bag.");
    }
    for (int i = 0; i < loose.count && !run_status(terminal->session->run).won; i++) {
        narrate_wish(terminal, command_on(COMMAND_TAKE, loose.at[i], NONE));
    }
}

void deed_examine_all(Terminal *terminal, const Order *order)
{
    (void)order;
    RoomView room = view_room(terminal->session->run);
    if (room.thing_count == 0) {
        terminal_refuse(terminal, "There is nothing here but scenery.");
    }
    for (int i = 0; i < room.thing_count; i++) {
        narrate_command(
            terminal, command_on(COMMAND_LOOK, view_room(terminal->session->run).things[i], NONE));
    }
}

void deed_on_several(Terminal *terminal, const Order *order)
{
    static const char *const verbs[COMMAND_TYPE_COUNT] = {
        [COMMAND_TAKE] = "take", [COMMAND_LOOK] = "examine", [COMMAND_TALK] = "talk to"};
    PhraseList names = split_names(terminal, order->rest);
    for (int i = 0; i < names.count && !terminal->stopped; i++) {
        const char *name = phrase_join(terminal->turn, names.at[i]);
        const char *one = string_format(terminal->turn, "%s %s", verbs[order->number], name);
        terminal_obey(terminal, phrase_split(terminal->turn, one));
    }
}

void deed_drop(Terminal *terminal, const Order *order)
{
    const char *name = terminal_name(terminal, order->thing, "the");
    if (view_thing(terminal->session->run, order->thing).held) {
        terminal_refuse(terminal, "I shall hang on to %s. The bag has no bottom that I have found.",
                        name);
    } else {
        terminal_refuse(terminal, "I am not carrying %s.", name);
    }
}

void deed_quip(Terminal *terminal, const Order *order)
{
    static const char *const quips[QUIP_COUNT] = {
        [QUIP_SELF] = "One witch, with hat, broom and appetite.",
        [QUIP_EAT] = "Not yet. I am saving myself.",
        [QUIP_KISS] = "Not on an empty stomach.",
        [QUIP_HIT] = "Violence is so tiring before lunch.",
        [QUIP_SHOVE] =
            "I could \"take\" it or \"use\" something on it, but fiddling gets me nowhere.",
        [QUIP_SMELL] = "I can smell food, faintly. I always can.",
        [QUIP_MAGIC] = "I did that one at school. It gives you hiccups.",
        [QUIP_YES_OR_NO] = "That sounds very definite.",
        [QUIP_HOARD] = "What goes in the bag stays in the bag, until it is of use.",
        [QUIP_WEAR] = "It would not go with the hat.",
        [QUIP_CLOSE] = "I leave things open. I may want to come back for seconds.",
        [QUIP_KNOCK] = "Nobody ever answers a witch. I could try to \"open\" it.",
        [QUIP_MAKE] =
            "Out of what? Try \"combine SOMETHING and SOMETHING\", or ask for a \"hint\".",
        [QUIP_LISTEN] = "I can hear nothing over my stomach.",
        [QUIP_SLEEP] = "I would only dream of dinner.",
        [QUIP_CAPER] = "Perhaps after I have eaten.",
        [QUIP_MANNERS] = "Manners cost nothing, and are about as filling.",
        [QUIP_VERBOSE] = "I always tell all that I see. \"Look\" has me tell it again.",
    };
    terminal_refuse(terminal, "%s", quips[order->number]);
}

void deed_strike(Terminal *terminal, const Order *order)
{
    if (view_thing(terminal->session->run, order->target).kind == THING_CHARACTER) {
        deed_quip(terminal, &(Order){NONE, NONE, QUIP_HIT, {0}});
    } else {
        deed_use(terminal, order);
    }
}
