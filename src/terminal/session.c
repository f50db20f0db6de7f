/* Takes a line apart into sentences, asks what is unclear, and hands each to its verb. */
#include "terminal/session_private.h"
#include "words/letters.h"

const char *sentence(Arena *arena, const char *format, ...)
{
    Text text = {.arena = arena};
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&text, format, arguments);
    va_end(arguments);
    return letters_capitalise(arena, text_string(&text));
}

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
        .last_line = {.arena = arena},
    };
    terminal->page.arena = terminal->turn;
    bool is_new = events_find(run_events(terminal->session->run), EVENT_INTRO) != NULL;
    narrate_opening(terminal);
    page_add(&terminal->page, STYLE_ASIDE, "Type \"help\" for the verbs.%s",
             is_new && slots_newest_unfinished(terminal->turn, session->library)
                 ? " A saved game is waiting: type \"continue\" to go back to it, or \"saves\" to "
                   "see them all."
                 : "");
    return terminal;
}

const Page *terminal_page(const Terminal *terminal)
{
    return &terminal->page;
}

bool terminal_has_ended(const Terminal *terminal)
{
    return terminal->ended;
}

void terminal_refuse(Terminal *terminal, const char *format, ...)
{
    Text text = {.arena = terminal->turn};
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&text, format, arguments);
    va_end(arguments);
    page_add(&terminal->page, STYLE_PROSE, "%s", text_string(&text));
    terminal->stopped = true;
}

void terminal_report(Terminal *terminal, const Diagnostics *diagnostics)
{
    for (int i = 0; i < diagnostics->list.count; i++) {
        Text text = {.arena = terminal->turn};
        diagnostic_write(&text, &diagnostics->list.at[i]);
        page_add(&terminal->page, STYLE_ASIDE, "%s",
                 string_trim(terminal->turn, text_string(&text)));
    }
}

void terminal_offer(Terminal *terminal, ChoiceList choices)
{
    arena_reset(terminal->memory);
    terminal_refuse(terminal, "That could mean more than one thing. Which number?");
    for (int i = 0; i < choices.count; i++) {
        Choice choice = {choices.at[i].command,
                         arena_strdup(terminal->memory, choices.at[i].label)};
        LIST_PUSH(terminal->memory, &terminal->question.choices, choice);
        page_add(&terminal->page, STYLE_ENTRY, "%d. %s", i + 1, choice.label);
    }
}

static bool is_preferred(const Terminal *terminal, ThingId thing, Preference preference)
{
    ThingView view = view_thing(terminal->session->run, thing);
    return preference == PREFER_ANY || (preference == PREFER_LOOSE && !view.held) ||
           (preference == PREFER_SPEAKER && view.speaks);
}

/* Drops the things that are unlikely to be meant, unless that is all of them. */
static ThingList narrow(Terminal *terminal, ThingList things, Preference preference, ThingId other)
{
    ThingList likely = {0};
    for (int i = 0; i < things.count; i++) {
        if (things.at[i] != other && is_preferred(terminal, things.at[i], preference)) {
            LIST_PUSH(terminal->turn, &likely, things.at[i]);
        }
    }
    return likely.count > 0 ? likely : things;
}

/* The first name that still fits several things, or NONE. */
static int unclear_slot(const Sentence *parsed)
{
    return parsed->nouns[0].count > 1 ? 0 : parsed->nouns[1].count > 1 ? 1 : NONE;
}

static void ask_which(Terminal *terminal, Sentence parsed)
{
    ThingList things = parsed.nouns[unclear_slot(&parsed)];
    StringList names = {0};
    for (int i = 0; i < things.count; i++) {
        LIST_PUSH(terminal->turn, &names, terminal_name(terminal, things.at[i], "the"));
    }
    terminal_refuse(terminal, "Which do you mean, %s?", prose_list(terminal->turn, &names, "or"));

    arena_reset(terminal->memory);
    for (int slot = 0; slot < MOST_NOUNS; slot++) {
        ThingList kept = {0};
        for (int i = 0; i < parsed.nouns[slot].count; i++) {
            LIST_PUSH(terminal->memory, &kept, parsed.nouns[slot].at[i]);
        }
        parsed.nouns[slot] = kept;
    }
    parsed.order.rest = (Phrase){0};
    terminal->question.sentence = parsed;
}

/* The lists of things must belong to this turn. */
static void carry_out(Terminal *terminal, Sentence parsed)
{
    ThingList *nouns = parsed.nouns;
    nouns[0] = narrow(terminal, nouns[0], parsed.form->preference,
                      nouns[1].count == 1 ? nouns[1].at[0] : NONE);
    nouns[1] = narrow(terminal, nouns[1], PREFER_ANY, nouns[0].count == 1 ? nouns[0].at[0] : NONE);
    if (unclear_slot(&parsed) != NONE) {
        ask_which(terminal, parsed);
        return;
    }
    parsed.order.thing = nouns[0].count > 0 ? nouns[0].at[0] : NONE;
    parsed.order.target = nouns[1].count > 0 ? nouns[1].at[0] : NONE;
    if (parsed.order.thing != NONE) {
        terminal->it = parsed.order.thing;
    }
    parsed.form->deed(terminal, &parsed.order);
}

void terminal_obey(Terminal *terminal, Phrase words)
{
    Sentence parsed;
    if (parse_sentence(terminal, words, &parsed)) {
        carry_out(terminal, parsed);
    }
}

/* Which of `count` an answer such as "2" or "the second" picks, or NONE. */
static int parse_position(Phrase answer, int count)
{
    static const char *const ordinals[] = {"first|former", "second|latter", "third", "fourth"};
    const char *word = answer.at[answer.count - 1];
    if (answer.count > 1 + string_equal(answer.at[0], "the")) {
        return NONE;
    }
    for (int i = 0; i < count && i < COUNT_OF(ordinals); i++) {
        if (word_is_among(word, ordinals[i])) {
            return i;
        }
    }
    uint64_t number = 0;
    bool in_range =
        string_to_whole_number(word, &number) && number >= 1 && number <= (uint64_t)count;
    return in_range ? (int)number - 1 : NONE;
}

static bool take_yes_or_no(Terminal *terminal, Question question, Phrase answer)
{
    bool yes = word_is_among(answer.at[0], "yes|y");
    bool no = word_is_among(answer.at[0], "no|n");
    if (yes) {
        question.confirm(terminal, &(Order){NONE, NONE, question.about, {0}});
    } else if (no) {
        page_add(&terminal->page, STYLE_PROSE, "Onwards, then.");
    }
    return yes || no;
}

static bool take_missing_name(Terminal *terminal, const char *begun, Phrase answer)
{
    Arena *arena = terminal->turn;
    if (parse_noun(terminal, answer, view_in_scope(arena, terminal->session->run)).count == 0) {
        return false;
    }
    const char *whole = string_format(arena, "%s %s", begun, phrase_join(arena, answer));
    terminal_obey(terminal, phrase_split(arena, whole));
    return true;
}

static bool take_which(Terminal *terminal, Sentence parsed, Phrase answer)
{
    ThingList *things = &parsed.nouns[unclear_slot(&parsed)];
    ThingList named = parse_noun(terminal, answer, *things);
    int position = parse_position(answer, things->count);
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
static bool take_answer(Terminal *terminal, Question question, Phrase answer)
{
    if (answer.count > 1 && string_equal(answer.at[answer.count - 1], "one")) {
        answer.count--;
    }
    if (question.confirm != NULL) {
        return take_yes_or_no(terminal, question, answer);
    }
    if (question.begun != NULL) {
        return take_missing_name(terminal, question.begun, answer);
    }
    if (question.sentence.form != NULL) {
        return take_which(terminal, question.sentence, answer);
    }
    int choice = parse_position(answer, question.choices.count);
    if (choice != NONE) {
        narrate_wish(terminal, question.choices.at[choice].command);
    }
    return choice != NONE;
}

/* Returns the line to be obeyed: for "again", the one before. */
static const char *remember(Terminal *terminal, const char *line)
{
    Phrase words = phrase_split(terminal->turn, line);
    if (words.count == 1 && word_is_among(words.at[0], "again|g")) {
        return text_string(&terminal->last_line);
    }
    if (words.count > 0) {
        terminal->last_line.length = 0;
        text_add(&terminal->last_line, line);
    }
    return line;
}

static PhraseList split_line(Terminal *terminal)
{
    /* A file's name may have a full stop in it. */
    PhraseList whole = {0};
    LIST_PUSH(terminal->turn, &whole, phrase_split(terminal->turn, terminal->line));
    const char *verbs = string_ends_with(string_trim(terminal->turn, terminal->line), ".json")
                            ? "save|restore|load|continue"
                            : "save|restore|load";
    if (whole.at[0].count > 0 && word_is_among(whole.at[0].at[0], verbs)) {
        return whole;
    }
    return sentences_divide(terminal, terminal->line);
}

void terminal_read(Terminal *terminal, const char *line)
{
    arena_reset(terminal->turn);
    terminal->page = (Page){.arena = terminal->turn};
    terminal->lessons = (StringList){0};
    terminal->stopped = false;
    terminal->line = remember(terminal, string_equal(line, "?") ? "help" : line);
    PhraseList sentences = split_line(terminal);
    if (sentences.count == 0) {
        terminal_refuse(terminal, "I beg your pardon?");
    }
    for (int i = 0; i < sentences.count && !terminal->ended; i++) {
        /* A question stops the line, unless what comes next is its answer. */
        bool stopped = terminal->stopped;
        Question question = terminal->question;
        terminal->question = (Question){0};
        terminal->stopped = false;
        if (take_answer(terminal, question, sentences.at[i])) {
            continue;
        }
        if (stopped) {
            terminal->question = question;
            break;
        }
        terminal_obey(terminal, sentences.at[i]);
    }
    for (int i = 0; i < terminal->lessons.count; i++) {
        page_add(&terminal->page, STYLE_ASIDE, "%s", terminal->lessons.at[i]);
    }
}
