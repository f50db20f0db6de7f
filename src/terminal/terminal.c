/* Takes a line apart into sentences, asks what is unclear, and hands each to its verb. */
#include "terminal/terminal.h"

#include "terminal/mistakes.h"
#include "terminal/narrate.h"
#include "terminal/sentences.h"
#include "terminal/tell.h"
#include "terminal/verbs/reports.h"
#include "terminal/verbs/saves.h"
#include "terminal/verbs/table.h"

Terminal *terminal_create(Arena *arena, Session *session)
{
    Terminal *terminal = ARENA_NEW(arena, Terminal, 1);
    *terminal = (Terminal){
        .arena = arena,
        .home = arena_child(arena),
        .listing = arena_child(arena),
        .turn = arena_child(arena),
        .memory = arena_child(arena),
        .session = session,
        .verbs = VERB_TABLE,
        .last_line = {.arena = arena},
    };
    terminal->grammar = grammar_create(terminal->home, session->words);
    terminal->reply.arena = terminal->turn;
    bool is_new = events_find(run_events(session->run), EVENT_INTRO) != NULL;
    narrate_opening(terminal);
    bool waiting = is_new && slots_newest_unfinished(terminal->turn, session->library) != NULL;
    TELL(terminal, STYLE_ASIDE, waiting ? "terminal.welcome-back" : "terminal.welcome");
    return terminal;
}

const Reply *terminal_reply(const Terminal *terminal)
{
    return &terminal->reply;
}

bool terminal_has_ended(const Terminal *terminal)
{
    return terminal->ended;
}

static bool is_preferred(const Terminal *terminal, ThingId thing, NounPreference preference)
{
    ThingView view = view_thing(terminal_run(terminal), thing);
    return preference == PREFER_ANY || (preference == PREFER_LOOSE && !view.held) ||
           (preference == PREFER_SPEAKER && view.speaks);
}

/* Drops the things that are unlikely to be meant, unless that is all of them. */
static ThingList narrow(Terminal *terminal, ThingList things, NounPreference preference,
                        ThingList others)
{
    ThingId other = others.count == 1 ? others.at[0] : NONE;
    ThingList likely = {0};
    for (int i = 0; i < things.count; i++) {
        if (things.at[i] != other && is_preferred(terminal, things.at[i], preference)) {
            LIST_PUSH(terminal->turn, &likely, things.at[i]);
        }
    }
    return likely.count > 0 ? likely : things;
}

/* What the first name that still fits several things may mean, or NULL. */
static ThingList *unclear_noun(ParsedSentence *parsed)
{
    for (int i = 0; i < NOUN_BLANKS; i++) {
        if (parsed->nouns[i].count > 1) {
            return &parsed->nouns[i];
        }
    }
    return NULL;
}

static void ask_which(Terminal *terminal, ParsedSentence parsed, ThingList things)
{
    NounList names = {0};
    for (int i = 0; i < things.count; i++) {
        LIST_PUSH(terminal->turn, &names,
                  story_thing_as_it_is(terminal_story(terminal), things.at[i]));
    }
    REFUSE(terminal, "terminal.ask.which", {alternatives_for("things", names)});

    arena_reset(terminal->memory);
    for (int blank = 0; blank < NOUN_BLANKS; blank++) {
        ThingList kept = {0};
        for (int i = 0; i < parsed.nouns[blank].count; i++) {
            LIST_PUSH(terminal->memory, &kept, parsed.nouns[blank].at[i]);
        }
        parsed.nouns[blank] = kept;
    }
    parsed.instruction.words = (Tokens){0};
    terminal->question.sentence = parsed;
}

static void carry_out(Terminal *terminal, ParsedSentence parsed)
{
    Instruction *instruction = &parsed.instruction;
    ThingList *things = &parsed.nouns[BLANK_THING];
    ThingList *targets = &parsed.nouns[BLANK_TARGET];
    *things = narrow(terminal, *things, instruction->verb->preference, *targets);
    *targets = narrow(terminal, *targets, PREFER_ANY, *things);
    const ThingList *unclear = unclear_noun(&parsed);
    if (unclear != NULL) {
        ask_which(terminal, parsed, *unclear);
        return;
    }
    instruction->thing = things->count > 0 ? things->at[0] : NONE;
    instruction->target = targets->count > 0 ? targets->at[0] : NONE;
    if (instruction->thing != NONE) {
        terminal->it = instruction->thing;
    }
    instruction->verb->obey(terminal, instruction);
}

/* "Butter bread" is to butter it with the butter. */
static SentenceReading read_verb_as_tool(Terminal *terminal, Tokens words)
{
    Tokens verb = tokens_slice(words, 0, words.count > 0);
    NamedThings bag = nouns_of(terminal, view_bag(terminal_run(terminal)));
    NameFit fit = FIT_NONE;
    nouns_find(terminal, verb, bag, &fit);
    if (fit <= FIT_BEGINNINGS ||
        nouns_find(terminal, words, nouns_in_scope(terminal), NULL).count > 0) {
        return (SentenceReading){0};
    }
    Tokens with = grammar_words(terminal->grammar, "word.with");
    TokenBuffer longer = {0};
    tokens_append(terminal->turn, &longer, words);
    tokens_append(terminal->turn, &longer, tokens_slice(with, 0, with.count > 0));
    tokens_append(terminal->turn, &longer, verb);
    return parser_read(terminal, (Tokens){longer.at, longer.count});
}

static void obey_reading(Terminal *terminal, Tokens words, const SentenceReading *reading)
{
    SentenceReading meant =
        reading_is_sound(reading) ? *reading : read_verb_as_tool(terminal, words);
    if (reading_is_sound(&meant)) {
        carry_out(terminal, meant.sentence);
    } else {
        mistake_explain(terminal, words, reading);
    }
}

/* A list is the same sentence over again, with each of its names in turn. */
static void obey(Terminal *terminal, Tokens words)
{
    SentenceReading reading = parser_read(terminal, words);
    if (!reading.is_list) {
        obey_reading(terminal, words, &reading);
        return;
    }
    Tokens list = reading.blanks[BLANK_THING];
    int start = (int)(list.at - words.at);
    TokensList names = nouns_divide(terminal, list);
    for (int i = 0; i < names.count && !terminal->stopped; i++) {
        TokenBuffer buffer = {0};
        tokens_append(terminal->turn, &buffer, tokens_slice(words, 0, start));
        tokens_append(terminal->turn, &buffer, names.at[i]);
        tokens_append(terminal->turn, &buffer, tokens_from(words, start + list.count));
        Tokens one = {buffer.at, buffer.count};
        reading = parser_read(terminal, one);
        obey_reading(terminal, one, &reading);
    }
}

/* Which of `count` an answer such as "2" or "the second" picks, or NONE. */
static int parse_position(Terminal *terminal, Tokens answer, int count)
{
    answer = nouns_without_articles(terminal, answer);
    uint64_t number = 0;
    tokens_to_number(answer, &number);
    for (int i = 0; i < count; i++) {
        const char *kind = string_format(terminal->turn, "%d", i + 1);
        if (number == (uint64_t)i + 1 ||
            grammar_prefix(terminal->grammar, "word.ordinal.*", kind, answer) == answer.count) {
            return i;
        }
    }
    return NONE;
}

static bool take_yes_or_no(Terminal *terminal, OpenQuestion question, Tokens answer)
{
    bool no = grammar_prefix(terminal->grammar, "word.no", NULL, answer) > 0;
    bool yes = grammar_prefix(terminal->grammar, "word.yes", NULL, answer) > 0;
    if (no) {
        TELL(terminal, STYLE_PROSE, "terminal.declined");
    } else if (yes) {
        question.confirm(terminal, question.about);
    }
    return yes || no;
}

static bool take_missing_name(Terminal *terminal, const char *begun, Tokens answer)
{
    Arena *arena = terminal->turn;
    if (nouns_find(terminal, answer, nouns_in_scope(terminal), NULL).count == 0) {
        return false;
    }
    obey(terminal,
         tokens_split(arena, string_format(arena, "%s %s", begun, tokens_join(arena, answer))));
    return true;
}

static bool take_which(Terminal *terminal, ParsedSentence parsed, Tokens answer)
{
    ThingList *things = unclear_noun(&parsed);
    ThingList named = nouns_find(terminal, answer, nouns_of(terminal, *things), NULL);
    int position = parse_position(terminal, answer, things->count);
    if (named.count == 0 && position != NONE) {
        LIST_PUSH(terminal->turn, &named, things->at[position]);
    }
    if (named.count > 0) {
        *things = named;
        carry_out(terminal, parsed);
    }
    return named.count > 0;
}

/* False if the words are no answer, and so are a new order. */
static bool take_answer(Terminal *terminal, OpenQuestion question, Tokens answer)
{
    if (answer.count > 1 &&
        grammar_is(terminal->grammar, "word.one", tokens_from(answer, answer.count - 1))) {
        answer.count--;
    }
    if (question.confirm != NULL) {
        return take_yes_or_no(terminal, question, answer);
    }
    if (question.begun != NULL) {
        return take_missing_name(terminal, question.begun, answer);
    }
    if (question.sentence.instruction.verb != NULL) {
        return take_which(terminal, question.sentence, answer);
    }
    int choice = parse_position(terminal, answer, question.choices.count);
    if (choice != NONE) {
        narrate_wish(terminal, question.choices.at[choice].command);
    }
    return choice != NONE;
}

/* Returns the line to be obeyed: for "again", the one before. */
static const char *remember(Terminal *terminal, const char *line)
{
    Tokens words = tokens_split(terminal->turn, line);
    if (grammar_is(terminal->grammar, "word.again", words)) {
        return text_string(&terminal->last_line);
    }
    if (words.count > 0) {
        terminal->last_line.length = 0;
        text_add(&terminal->last_line, line);
    }
    return line;
}

static void begin_turn(Terminal *terminal)
{
    arena_reset(terminal->turn);
    terminal->reply = (Reply){.arena = terminal->turn};
    terminal->lessons = (StringList){0};
    terminal->stopped = false;
}

static void obey_line(Terminal *terminal, const char *line)
{
    TokensList sentences = sentences_divide(terminal, line);
    if (sentences.count == 0) {
        REFUSE(terminal, "terminal.pardon");
    }
    for (int i = 0; i < sentences.count && !terminal->ended; i++) {
        /* A question stops the line, unless what comes next is its answer. */
        bool stopped = terminal->stopped;
        OpenQuestion question = terminal->question;
        terminal->question = (OpenQuestion){0};
        terminal->stopped = false;
        if (take_answer(terminal, question, sentences.at[i])) {
            continue;
        }
        if (stopped) {
            terminal->question = question;
            break;
        }
        int deeds = run_status(terminal_run(terminal)).deeds;
        obey(terminal, sentences.at[i]);
        /* She may look in the bag before she picks one of the uses. */
        if (!terminal->stopped && !terminal->ended &&
            deeds == run_status(terminal_run(terminal)).deeds) {
            terminal->question.choices = question.choices;
        }
    }
}

void terminal_read(Terminal *terminal, const char *line)
{
    begin_turn(terminal);
    if (string_equal(line, "?")) {
        terminal->question = (OpenQuestion){0};
        verb_help(terminal, NULL);
        return;
    }
    obey_line(terminal, remember(terminal, line));
    for (int i = 0; i < terminal->lessons.count; i++) {
        TELL(terminal, STYLE_ASIDE, terminal->lessons.at[i]);
    }
}

void terminal_end_input(Terminal *terminal)
{
    begin_turn(terminal);
    verb_quit(terminal, NULL);
}
