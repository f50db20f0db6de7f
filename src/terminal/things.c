/* The verbs that handle things. */
#include "terminal/deeds.h"

void deed_on_thing(Session *session, const Order *order)
{
    CommandType type = (CommandType)order->number;
    Command command = command_on(type, order->thing, NONE);
    if (type == COMMAND_LOOK) {
        narrate_command(session, command);
    } else {
        narrate_wish(session, command);
    }
}

Uses things_uses(const Session *session, ThingId thing, ThingId target)
{
    if (thing_is_prop(thing) || thing_is_prop(target)) {
        return (Uses){0};
    }
    return uses_between(run_state(session->run), run_status(session->run).mode, thing, target);
}

/* The verb may tell which of several uses is meant: "give" is not "combine". */
void deed_use(Session *session, const Order *order)
{
    ChoiceList all = view_uses(session->turn, session->run, order->thing, order->target);
    Uses uses = things_uses(session, order->thing, order->target);
    ChoiceList meant = {0};
    for (int i = 0; i < all.count && i < uses.count; i++) {
        if ((int)uses.at[i].type == order->number) {
            LIST_PUSH(session->turn, &meant, all.at[i]);
        }
    }
    ChoiceList choices = meant.count > 0 ? meant : all;
    if (choices.count > 1) {
        session_offer(session, choices);
    } else if (choices.count == 1) {
        narrate_wish(session, choices.at[0].command);
    } else {
        narrate_wish(session, command_on(COMMAND_USE, order->thing, order->target));
    }
}

/* Dough goes "in" an oven and a key "in" a door, though neither is a container. */
void deed_put_in(Session *session, const Order *order)
{
    if (!view_thing(session->run, order->target).container &&
        things_uses(session, order->thing, order->target).count > 0) {
        deed_use(session, &(Order){order->thing, order->target, NONE, {0}});
    } else {
        narrate_wish(session, command_on(COMMAND_PUT_IN, order->thing, order->target));
    }
}

/* The one in the room who is waiting for something, or else the only one there. NONE if unclear. */
static ThingId find_recipient(const Session *session, ThingId gift)
{
    RoomView room = view_room(session->run);
    ThingId found[2] = {NONE, NONE};
    int counts[2] = {0};
    for (int i = 0; i < room.thing_count; i++) {
        ThingView view = view_thing(session->run, room.things[i]);
        if (view.id != gift && view.speaks) {
            found[view.wants] = view.id;
            counts[view.wants]++;
        }
    }
    bool wanted = counts[true] > 0;
    return counts[wanted] == 1 ? found[wanted] : NONE;
}

void deed_give(Session *session, const Order *order)
{
    Order whole = {order->thing, find_recipient(session, order->thing), ACTION_GIVE, {0}};
    if (whole.target == NONE) {
        session_refuse(session, "To whom? Try \"give %s to SOMEONE\".",
                       view_name(session->turn, session->run, order->thing, NAME_BARE));
        return;
    }
    page_add(&session->page, STYLE_PROSE, "(to %s)",
             view_name(session->turn, session->run, whole.target, NAME_DEFINITE));
    deed_use(session, &whole);
}

void deed_greet(Session *session, const Order *order)
{
    (void)order;
    ThingId listener = find_recipient(session, NONE);
    if (listener == NONE) {
        session_refuse(session, "To whom? Try \"talk to SOMEONE\".");
    } else {
        narrate_wish(session, command_on(COMMAND_TALK, listener, NONE));
    }
}

void deed_find(Session *session, const Order *order)
{
    ThingList things = parse_noun(session, order->rest, view_in_scope(session->turn, session->run));
    if (things.count == 0) {
        parse_explain_absence(session, order->rest);
    }
    for (int i = 0; i < things.count; i++) {
        const char *name = view_name(session->turn, session->run, things.at[i], NAME_DEFINITE);
        page_add(&session->page, STYLE_PROSE,
                 view_thing(session->run, things.at[i]).held ? "I have %s in my bag."
                                                             : "I have %s right here.",
                 name);
    }
}

void things_use_other_keys(Session *session, ThingId lock, int missing_before)
{
    int missing = view_thing(session->run, lock).keys_missing;
    while (missing > 0 && missing < missing_before &&
           view_interaction(session->run, lock).type == COMMAND_USE) {
        narrate_wish(session, command_on(COMMAND_INTERACT, lock, NONE));
        missing_before = missing;
        missing = view_thing(session->run, lock).keys_missing;
    }
}

void deed_open(Session *session, const Order *order)
{
    ThingView view = view_thing(session->run, order->thing);
    if (view.kind == THING_DOOR || view.kind == THING_LOCK) {
        narrate_wish(session, command_on(COMMAND_INTERACT, order->thing, NONE));
        things_use_other_keys(session, order->thing, view.keys_missing);
    } else if (view.container) {
        narrate_command(session, command_on(COMMAND_LOOK, order->thing, NONE));
    } else {
        narrate_wish(session, command_on(COMMAND_USE, order->thing, NONE));
    }
}

/* The names in "egg and pan". */
static WordsList split_names(Session *session, Words words)
{
    WordsList names = {0};
    for (int i = 0, from = 0; words.count > 0 && i <= words.count; i++) {
        if (i == words.count || string_equal(words.at[i], "and")) {
            LIST_PUSH(session->turn, &names, words_slice(words, from, i));
            from = i + 1;
        }
    }
    return names;
}

static bool is_among_names(Session *session, ThingId thing, WordsList names)
{
    for (int i = 0; i < names.count; i++) {
        if (names.at[i].count > 0 && parse_fit(session, names.at[i], thing) > FIT_NONE) {
            return true;
        }
    }
    return false;
}

void deed_take_all(Session *session, const Order *order)
{
    WordsList exceptions = split_names(session, order->rest);
    RoomView room = view_room(session->run);
    ThingList loose = {0};
    for (int i = 0; i < room.thing_count; i++) {
        ThingKind kind = view_thing(session->run, room.things[i]).kind;
        if ((kind == THING_ITEM || kind == THING_KEY) &&
            !is_among_names(session, room.things[i], exceptions)) {
            LIST_PUSH(session->turn, &loose, room.things[i]);
        }
    }
    if (loose.count == 0) {
        session_refuse(session, "There is nothing here that would go in the bag.");
    }
    for (int i = 0; i < loose.count && !run_status(session->run).won; i++) {
        narrate_wish(session, command_on(COMMAND_TAKE, loose.at[i], NONE));
    }
}

void deed_examine_all(Session *session, const Order *order)
{
    (void)order;
    RoomView room = view_room(session->run);
    if (room.thing_count == 0) {
        session_refuse(session, "There is nothing here but scenery.");
    }
    for (int i = 0; i < room.thing_count; i++) {
        narrate_command(session, command_on(COMMAND_LOOK, view_room(session->run).things[i], NONE));
    }
}

void deed_on_several(Session *session, const Order *order)
{
    static const char *const verbs[COMMAND_TYPE_COUNT] = {
        [COMMAND_TAKE] = "take", [COMMAND_LOOK] = "examine", [COMMAND_TALK] = "talk to"};
    WordsList names = split_names(session, order->rest);
    for (int i = 0; i < names.count && !session->stopped; i++) {
        const char *name = words_join(session->turn, names.at[i]);
        const char *one = string_format(session->turn, "%s %s", verbs[order->number], name);
        session_obey(session, words_split(session->turn, one));
    }
}

void deed_drop(Session *session, const Order *order)
{
    const char *name = view_name(session->turn, session->run, order->thing, NAME_DEFINITE);
    if (view_thing(session->run, order->thing).held) {
        session_refuse(session, "I shall hang on to %s. The bag has no bottom that I have found.",
                       name);
    } else {
        session_refuse(session, "I am not carrying %s.", name);
    }
}

void deed_quip(Session *session, const Order *order)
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
    session_refuse(session, "%s", quips[order->number]);
}

void deed_strike(Session *session, const Order *order)
{
    if (view_thing(session->run, order->target).kind == THING_CHARACTER) {
        deed_quip(session, &(Order){NONE, NONE, QUIP_HIT, {0}});
    } else {
        deed_use(session, order);
    }
}
