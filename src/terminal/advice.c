#include "terminal/advice.h"

#include "rules/uses.h"
#include "run/hint.h"
#include "run/riddle_view.h"
#include "terminal/cells.h"
#include "terminal/parser.h"
#include "terminal/riddle_report.h"
#include "terminal/sentences.h"
#include "terminal/ways.h"

static const char *const VERBS_FOR_COMMANDS[COMMAND_TYPE_COUNT] = {
    [COMMAND_INTERACT] = "verb.approach", [COMMAND_TAKE] = "verb.take",
    [COMMAND_PUT_IN] = "verb.put-in",     [COMMAND_WAIT] = "verb.wait",
    [COMMAND_REWIND] = "verb.rewind",     [COMMAND_UNDIG] = "verb.undig",
    [COMMAND_RESET] = "verb.reset",
};

static bool is_understood(Terminal *terminal, const char *line, const char *verb)
{
    TokensList sentences = sentences_divide(terminal, line);
    if (sentences.count != 1) {
        return false;
    }
    SentenceReading reading = parser_read(terminal, sentences.at[0]);
    return reading_is_sound(&reading) && string_equal(reading.sentence.instruction.verb->id, verb);
}

/* A designer's patterns and names can get in each other's way, so each sentence is tried out. */
static const char *write_order(Terminal *terminal, const char *verb, BlankFillers fillers)
{
    Arena *arena = terminal->turn;
    SentencePatterns patterns = grammar_patterns(terminal->grammar, verb, NULL);
    for (int i = 0; i < patterns.count; i++) {
        const char *written = pattern_write(terminal_voice(terminal), patterns.at[i], &fillers);
        /* Without the marks in its names, one of which might end the sentence. */
        const char *line = tokens_join(arena, tokens_split(arena, written ? written : ""));
        if (is_understood(terminal, line, verb)) {
            return line;
        }
    }
    return NULL;
}

static BlankFillers things_of(Terminal *terminal, Command wish)
{
    ThingId things[NOUN_BLANKS] = {[BLANK_THING] = wish.thing, [BLANK_TARGET] = wish.target};
    BlankFillers fillers = {0};
    for (int i = 0; i < NOUN_BLANKS; i++) {
        if (things[i] != NONE) {
            fillers.at[i] = story_thing(terminal_story(terminal), things[i]);
        }
    }
    return fillers;
}

/* Where even the verb leaves several uses, the game will ask which: the answer follows. */
static const char *write_use(Terminal *terminal, Command wish)
{
    static const char *const verbs[ACTION_TYPE_COUNT] = {
        [ACTION_GIVE] = "verb.give", [ACTION_COMBINE] = "verb.combine"};
    const Run *run = terminal_run(terminal);
    Uses uses = uses_between(run_state(run), run_status(run).mode, wish.thing, wish.target);
    int meant = wish.number == NONE ? 0 : wish.number;
    const char *verb = verbs[uses.at[meant].type];
    const char *own = verb ? write_order(terminal, verb, things_of(terminal, wish)) : NULL;
    const char *line = own ? own : write_order(terminal, "verb.use", things_of(terminal, wish));
    int alike = 0;
    int position = 0;
    for (int i = 0; i < uses.count; i++) {
        alike += own == NULL || uses.at[i].type == uses.at[meant].type;
        position = i == meant ? alike : position;
    }
    return line && alike > 1 ? string_format(terminal->turn, "%s. %d", line, position) : line;
}

static const char *write_wish(Terminal *terminal, Command wish)
{
    if (wish.type == COMMAND_USE) {
        return write_use(terminal, wish);
    }
    const char *verb = VERBS_FOR_COMMANDS[wish.type];
    return verb ? write_order(terminal, verb, things_of(terminal, wish)) : NULL;
}

static const char *advise_on_riddle(Terminal *terminal, const RiddleView *view)
{
    if (view->behind) {
        Noun way = filler_of(story_direction(terminal_voice(terminal), riddle_front(view->board)));
        return write_order(terminal, "verb.go", (BlankFillers){.at[BLANK_DIRECTION] = way});
    }
    return write_order(
        terminal, riddle_verb(view->board),
        riddle_fillers(terminal, view->board, view->logic->answer, riddle_length(view->logic)));
}

static const char *advise_without_things(Terminal *terminal, const Board *board, const Hint *hint)
{
    Command wish = hint->errand.wish;
    if (wish.type == COMMAND_STEP) {
        CratePush push = {.crate = board_cell(board, hint->site.at),
                          .direction = (Direction)wish.number};
        return write_order(terminal, "verb.push", cells_to_push(terminal, push));
    }
    if (wish.type == COMMAND_DIG) {
        Point cells[TETROMINO_CELLS];
        tetromino_cells(board->dig.pieces[wish.dig.piece], wish.dig.turns, wish.dig.at, cells);
        return write_order(terminal, "verb.dig", cells_to_dig(terminal, cells));
    }
    return write_wish(terminal, wish);
}

/* Of the thing, or of the container or lock that it is in. NONE if the hero has it. */
static RoomId room_of(const Run *run, ThingId thing)
{
    return thing == NONE ? NONE : thing_location(run_things(run), thing).room;
}

static const char *advise_going(Terminal *terminal, RoomId room)
{
    int side = way_first_side(terminal, room);
    if (side == NONE) {
        return NULL;
    }
    Noun direction = filler_of(story_direction(terminal_voice(terminal), (Direction)side));
    return write_order(terminal, "verb.go", (BlankFillers){.at[BLANK_DIRECTION] = direction});
}

/* Only what is in sight can be named, so things in two rooms are first brought together. */
static const char *advise_wish(Terminal *terminal, Command wish)
{
    const Run *run = terminal_run(terminal);
    RoomId rooms[] = {room_of(run, wish.thing), room_of(run, wish.target)};
    if (rooms[0] != NONE && rooms[1] != NONE && rooms[0] != rooms[1]) {
        const State *state = run_state(run);
        bool portable = !thing_is_prop(wish.thing) && state_portable(state, wish.thing);
        ThingId load = portable ? wish.thing : wish.target;
        while (!state_carryable(state, load) && state->things.at[load].place == PLACE_INSIDE) {
            load = state->things.at[load].holder;
        }
        wish = command_on(COMMAND_TAKE, load, NONE);
        rooms[0] = room_of(run, load);
    }
    RoomId room = rooms[0] != NONE ? rooms[0] : rooms[1];
    bool at_hand = room == NONE || room == run_witch(run).site.room;
    return at_hand ? write_wish(terminal, wish) : advise_going(terminal, room);
}

const char *advice_sentence(Terminal *terminal)
{
    Hint hint = hint_find(terminal_run(terminal));
    if (!hint.found) {
        return NULL;
    }
    if (hint_is_of_riddle(terminal_run(terminal))) {
        RiddleView riddle = riddle_view_here(terminal_run(terminal));
        return advise_on_riddle(terminal, &riddle);
    }
    if (hint.thing == NONE) {
        return advise_without_things(terminal, view_room(terminal_run(terminal)).board, &hint);
    }
    RoomId first = hint.errand.site.room;
    return first != NONE ? advise_going(terminal, first) : advise_wish(terminal, hint.errand.wish);
}
