#include "terminal/verbs/things.h"

#include "rules/uses.h"
#include "terminal/mistakes.h"
#include "terminal/narrate.h"
#include "terminal/tell.h"

void verb_on_thing(Terminal *terminal, const Instruction *instruction)
{
    CommandType type = (CommandType)instruction->verb->number;
    Command command = command_on(type, instruction->thing, NONE);
    if (type == COMMAND_LOOK) {
        narrate_command(terminal, command);
    } else {
        narrate_wish(terminal, command);
    }
}

static Uses find_uses(const Terminal *terminal, ThingId thing, ThingId target)
{
    if (thing_is_prop(thing) || thing_is_prop(target)) {
        return (Uses){0};
    }
    return uses_between(run_state(terminal_run(terminal)), run_status(terminal_run(terminal)).mode,
                        thing, target);
}

static void ask_which_use(Terminal *terminal, ChoiceList choices)
{
    arena_reset(terminal->memory);
    REFUSE(terminal, "terminal.ask.which-use");
    for (int i = 0; i < choices.count; i++) {
        Choice choice = {choices.at[i].command,
                         arena_strdup(terminal->memory, choices.at[i].label)};
        LIST_PUSH(terminal->memory, &terminal->question.choices, choice);
        tell_numbered(terminal, i + 1, choice.label);
    }
}

/* The verb may tell which of several uses is meant: "give" is not "combine". */
static void use(Terminal *terminal, ThingId thing, ThingId target, int suggested)
{
    ChoiceList all = story_uses(terminal_story(terminal), thing, target);
    Uses uses = find_uses(terminal, thing, target);
    ChoiceList meant = {0};
    for (int i = 0; i < all.count && i < uses.count; i++) {
        if ((int)uses.at[i].type == suggested) {
            LIST_PUSH(terminal->turn, &meant, all.at[i]);
        }
    }
    ChoiceList choices = meant.count > 0 ? meant : all;
    if (choices.count > 1) {
        ask_which_use(terminal, choices);
    } else if (choices.count == 1) {
        narrate_wish(terminal, choices.at[0].command);
    } else {
        narrate_wish(terminal, command_on(COMMAND_USE, thing, target));
    }
}

/* How many of the things are of the same item as `model`. */
static int count_like(const Terminal *terminal, const ThingId *things, int count, ThingId model)
{
    const ThingStore *store = run_things(terminal_run(terminal));
    int alike = 0;
    for (int i = 0; i < count; i++) {
        alike += thing_item(store, things[i]) == thing_item(store, model);
    }
    return alike;
}

/* Whether a use takes all the named things, or their twins. */
static bool takes_all(const Terminal *terminal, Action use, const ThingId *named, int count)
{
    ThingId taken[MOST_PARTIES] = {use.thing, use.target, use.more[0], use.more[1]};
    for (int i = 0; i < count; i++) {
        if (count_like(terminal, taken, 2 + use.more_count, named[i]) <
            count_like(terminal, named, count, named[i])) {
            return false;
        }
    }
    return true;
}

/* Picks up what she can. What she cannot goes first in the list, so that she goes to it. */
static void fetch_all(Terminal *terminal, ThingId *named, int count)
{
    for (int i = 0; i < count && !terminal->stopped; i++) {
        ThingView view = view_thing(terminal_run(terminal), named[i]);
        if (!view.held && (view.kind == THING_ITEM || view.kind == THING_KEY)) {
            narrate_wish(terminal, command_on(COMMAND_TAKE, named[i], NONE));
        } else if (!view.held) {
            named[i] = named[0];
            named[0] = view.id;
        }
    }
}

/* Where they make nothing, the refusal is that of a thing which does not belong, if any. */
static void use_together(Terminal *terminal, const Instruction *instruction)
{
    ThingId named[MOST_INGREDIENTS] = {instruction->thing, instruction->target,
                                       instruction->more[0], instruction->more[1]};
    int count = 2 + instruction->more_count;
    fetch_all(terminal, named, count);
    Command failure = command_on(COMMAND_USE, named[1], named[0]);
    for (int i = 1; i < count; i++) {
        Command command = command_on(COMMAND_USE, named[i], named[0]);
        Uses uses = find_uses(terminal, named[i], named[0]);
        for (command.number = 0; command.number < uses.count; command.number++) {
            if (takes_all(terminal, uses.at[command.number], named, count)) {
                narrate_wish(terminal, command);
                return;
            }
        }
        failure = uses.count == 0 && uses.refusal.type <= REFUSAL_NOTHING ? command : failure;
    }
    failure.number = MOST_USES;
    if (!terminal->stopped) {
        narrate_wish(terminal, failure);
    }
}

void verb_use(Terminal *terminal, const Instruction *instruction)
{
    if (instruction->more_count > 0) {
        use_together(terminal, instruction);
    } else {
        use(terminal, instruction->thing, instruction->target, instruction->verb->number);
    }
}

bool words_are_one(Terminal *terminal, Tokens words)
{
    (void)terminal;
    return words.count == 1;
}

/* Dough goes "in" an oven and a key "in" a door, though neither is a container, and the same dough
 * goes in a cauldron to be boiled, though it would not fit to be carried. */
void verb_put_in(Terminal *terminal, const Instruction *instruction)
{
    Uses uses = find_uses(terminal, instruction->thing, instruction->target);
    bool is_container = view_thing(terminal_run(terminal), instruction->target).container;
    bool does_more = !is_container || uses.refusal.type == REFUSAL_INCOMPLETE ||
                     uses.refusal.type == REFUSAL_WRONG_STATE;
    for (int i = 0; i < uses.count; i++) {
        does_more |= uses.at[i].type != ACTION_PUT_IN;
    }
    if (does_more) {
        use(terminal, instruction->thing, instruction->target, NONE);
    } else {
        narrate_wish(terminal, command_on(COMMAND_PUT_IN, instruction->thing, instruction->target));
    }
}

/* The one in the room who is waiting for something, or else the only one there; with nobody, the
 * only lock. NONE if unclear. */
static ThingId find_recipient(const Terminal *terminal, ThingId gift)
{
    RoomView room = view_room(terminal_run(terminal));
    ThingId found[2] = {NONE, NONE};
    int counts[2] = {0};
    ThingId lock = NONE;
    int locks = 0;
    for (int i = 0; i < room.thing_count; i++) {
        ThingView view = view_thing(terminal_run(terminal), room.things[i]);
        if (view.id != gift && view.speaks) {
            found[view.wants] = view.id;
            counts[view.wants]++;
        } else if (view.kind == THING_LOCK && !view.open) {
            lock = view.id;
            locks++;
        }
    }
    if (counts[true] + counts[false] == 0 && locks == 1) {
        return lock;
    }
    bool wanted = counts[true] > 0;
    return counts[wanted] == 1 ? found[wanted] : NONE;
}

void verb_give(Terminal *terminal, const Instruction *instruction)
{
    ThingId gift = instruction->thing;
    ThingId recipient =
        instruction->target != NONE ? instruction->target : find_recipient(terminal, gift);
    if (recipient == NONE) {
        BlankFillers fillers = {
            .at[BLANK_THING] = story_thing_as_it_is(terminal_story(terminal), gift),
            .at[BLANK_TARGET] = filler_of(TEXT_OF(terminal, "terminal.someone"))};
        REFUSE(terminal, "terminal.give.to-whom",
               {example_for(terminal, "example", "verb.give", fillers)});
        return;
    }
    if (instruction->target == NONE) {
        TELL(terminal, STYLE_PROSE, "terminal.give.guessed",
             {seen_for(terminal, "target", recipient)});
    }
    use(terminal, gift, recipient, instruction->verb->number);
}

void verb_greet(Terminal *terminal, const Instruction *instruction)
{
    (void)instruction;
    ThingId listener = find_recipient(terminal, NONE);
    if (listener == NONE) {
        BlankFillers anyone = {.at[BLANK_THING] = filler_of(TEXT_OF(terminal, "terminal.someone"))};
        REFUSE(terminal, "terminal.talk.to-whom",
               {example_for(terminal, "example", "verb.talk", anyone)});
    } else {
        narrate_wish(terminal, command_on(COMMAND_TALK, listener, NONE));
    }
}

void verb_find(Terminal *terminal, const Instruction *instruction)
{
    ThingList things = nouns_find(terminal, instruction->words, nouns_in_scope(terminal), NULL);
    if (things.count == 0) {
        mistake_explain_absence(terminal, instruction->words);
    }
    for (int i = 0; i < things.count; i++) {
        bool held = view_thing(terminal_run(terminal), things.at[i]).held;
        TELL(terminal, STYLE_PROSE, held ? "terminal.find.held" : "terminal.find.here",
             {seen_for(terminal, "thing", things.at[i])});
    }
}

void things_use_other_keys(Terminal *terminal, ThingId lock, int missing_before)
{
    int missing = view_thing(terminal_run(terminal), lock).keys_missing;
    while (missing > 0 && missing < missing_before &&
           view_interaction(terminal_run(terminal), lock).type == COMMAND_USE) {
        narrate_wish(terminal, command_on(COMMAND_INTERACT, lock, NONE));
        missing_before = missing;
        missing = view_thing(terminal_run(terminal), lock).keys_missing;
    }
}

void verb_open(Terminal *terminal, const Instruction *instruction)
{
    ThingView view = view_thing(terminal_run(terminal), instruction->thing);
    if (view.kind == THING_DOOR || view.kind == THING_LOCK) {
        narrate_wish(terminal, command_on(COMMAND_INTERACT, instruction->thing, NONE));
        things_use_other_keys(terminal, instruction->thing, view.keys_missing);
    } else if (view.container) {
        narrate_command(terminal, command_on(COMMAND_LOOK, instruction->thing, NONE));
    } else {
        narrate_wish(terminal, command_on(COMMAND_USE, instruction->thing, NONE));
    }
}

static bool is_among_names(Terminal *terminal, ThingId thing, TokensList names)
{
    for (int i = 0; i < names.count; i++) {
        if (nouns_fit(terminal, names.at[i], thing) > FIT_NONE) {
            return true;
        }
    }
    return false;
}

void verb_take_all(Terminal *terminal, const Instruction *instruction)
{
    TokensList exceptions = nouns_divide(terminal, instruction->words);
    RoomView room = view_room(terminal_run(terminal));
    ThingList loose = {0};
    for (int i = 0; i < room.thing_count; i++) {
        ThingKind kind = view_thing(terminal_run(terminal), room.things[i]).kind;
        if ((kind == THING_ITEM || kind == THING_KEY) &&
            !is_among_names(terminal, room.things[i], exceptions)) {
            LIST_PUSH(terminal->turn, &loose, room.things[i]);
        }
    }
    if (loose.count == 0) {
        REFUSE(terminal, "terminal.take.nothing");
    }
    for (int i = 0; i < loose.count && !run_status(terminal_run(terminal)).won; i++) {
        narrate_wish(terminal, command_on(COMMAND_TAKE, loose.at[i], NONE));
    }
}

void verb_examine_all(Terminal *terminal, const Instruction *instruction)
{
    (void)instruction;
    RoomView room = view_room(terminal_run(terminal));
    if (room.thing_count == 0) {
        REFUSE(terminal, "terminal.examine.nothing");
    }
    for (int i = 0; i < room.thing_count; i++) {
        narrate_command(
            terminal, command_on(COMMAND_LOOK, view_room(terminal_run(terminal)).things[i], NONE));
    }
}

void verb_drop(Terminal *terminal, const Instruction *instruction)
{
    bool held = view_thing(terminal_run(terminal), instruction->thing).held;
    REFUSE(terminal, held ? "terminal.drop.held" : "terminal.drop.not-held",
           {seen_for(terminal, "thing", instruction->thing)});
}

void verb_refuse(Terminal *terminal, const Instruction *instruction)
{
    REFUSE(terminal, instruction->verb->answer);
}

void verb_strike(Terminal *terminal, const Instruction *instruction)
{
    if (view_thing(terminal_run(terminal), instruction->target).kind == THING_CHARACTER) {
        verb_refuse(terminal, instruction);
    } else {
        verb_use(terminal, instruction);
    }
}
