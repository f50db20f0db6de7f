/* Takes a line apart into sentences, asks what is unclear, and hands each to its verb. */
#include "terminal/session_private.h"

Session *session_create(Arena *arena, const Library *library, Autosave *autosave)
{
    Session *session = ARENA_NEW(arena, Session, 1);
    *session = (Session){
        .arena = arena,
        .home = arena_child(arena),
        .listing = arena_child(arena),
        .turn = arena_child(arena),
        .memory = arena_child(arena),
        .library = library,
        .run = autosave_run(autosave),
        .autosave = autosave,
        .last_line = {.arena = arena},
    };
    session->page.arena = session->turn;
    bool is_new = events_find(run_events(session->run), EVENT_INTRO) != NULL;
    narrate_opening(session);
    page_add(&session->page, STYLE_ASIDE, "Type \"help\" for the verbs.%s",
             is_new && slots_newest_unfinished(session->turn, library)
                 ? " A saved game is waiting: type \"continue\" to go back to it, or \"saves\" to "
                   "see them all."
                 : "");
    return session;
}

const Page *session_page(const Session *session)
{
    return &session->page;
}

bool session_has_ended(const Session *session)
{
    return session->ended;
}

void session_refuse(Session *session, const char *format, ...)
{
    Text text = {.arena = session->turn};
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&text, format, arguments);
    va_end(arguments);
    page_add(&session->page, STYLE_PROSE, "%s", text_string(&text));
    session->stopped = true;
}

void session_report(Session *session, const Diagnostics *diagnostics)
{
    for (int i = 0; i < diagnostics->list.count; i++) {
        Text text = {.arena = session->turn};
        diagnostic_write(&text, &diagnostics->list.at[i]);
        page_add(&session->page, STYLE_ASIDE, "%s", string_trim(session->turn, text_string(&text)));
    }
}

void session_offer(Session *session, ChoiceList choices)
{
    arena_reset(session->memory);
    session_refuse(session, "That could mean more than one thing. Which number?");
    for (int i = 0; i < choices.count; i++) {
        Choice choice = {choices.at[i].command, arena_strdup(session->memory, choices.at[i].label)};
        LIST_PUSH(session->memory, &session->question.choices, choice);
        page_add(&session->page, STYLE_ENTRY, "%d. %s", i + 1, choice.label);
    }
}

static bool is_preferred(const Session *session, ThingId thing, Preference preference)
{
    ThingView view = view_thing(session->run, thing);
    return preference == PREFER_ANY || (preference == PREFER_LOOSE && !view.held) ||
           (preference == PREFER_SPEAKER && view.speaks);
}

/* Drops the things that are unlikely to be meant, unless that is all of them. */
static ThingList narrow(Session *session, ThingList things, Preference preference, ThingId other)
{
    ThingList likely = {0};
    for (int i = 0; i < things.count; i++) {
        if (things.at[i] != other && is_preferred(session, things.at[i], preference)) {
            LIST_PUSH(session->turn, &likely, things.at[i]);
        }
    }
    return likely.count > 0 ? likely : things;
}

/* The first name that still fits several things, or NONE. */
static int unclear_slot(const Sentence *parsed)
{
    return parsed->nouns[0].count > 1 ? 0 : parsed->nouns[1].count > 1 ? 1 : NONE;
}

static void ask_which(Session *session, Sentence parsed)
{
    ThingList things = parsed.nouns[unclear_slot(&parsed)];
    StringList names = {0};
    for (int i = 0; i < things.count; i++) {
        LIST_PUSH(session->turn, &names,
                  view_name(session->turn, session->run, things.at[i], NAME_DEFINITE));
    }
    session_refuse(session, "Which do you mean, %s?", prose_list(session->turn, &names, "or"));

    arena_reset(session->memory);
    for (int slot = 0; slot < MOST_NOUNS; slot++) {
        ThingList kept = {0};
        for (int i = 0; i < parsed.nouns[slot].count; i++) {
            LIST_PUSH(session->memory, &kept, parsed.nouns[slot].at[i]);
        }
        parsed.nouns[slot] = kept;
    }
    parsed.order.rest = (Words){0};
    session->question.sentence = parsed;
}

/* The lists of things must belong to this turn. */
static void carry_out(Session *session, Sentence parsed)
{
    ThingList *nouns = parsed.nouns;
    nouns[0] = narrow(session, nouns[0], parsed.form->preference,
                      nouns[1].count == 1 ? nouns[1].at[0] : NONE);
    nouns[1] = narrow(session, nouns[1], PREFER_ANY, nouns[0].count == 1 ? nouns[0].at[0] : NONE);
    if (unclear_slot(&parsed) != NONE) {
        ask_which(session, parsed);
        return;
    }
    parsed.order.thing = nouns[0].count > 0 ? nouns[0].at[0] : NONE;
    parsed.order.target = nouns[1].count > 0 ? nouns[1].at[0] : NONE;
    if (parsed.order.thing != NONE) {
        session->it = parsed.order.thing;
    }
    parsed.form->deed(session, &parsed.order);
}

void session_obey(Session *session, Words words)
{
    Sentence parsed;
    if (parse_sentence(session, words, &parsed)) {
        carry_out(session, parsed);
    }
}

/* Which of `count` an answer such as "2" or "the second" picks, or NONE. */
static int parse_position(Words answer, int count)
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

static bool take_yes_or_no(Session *session, Question question, Words answer)
{
    bool yes = word_is_among(answer.at[0], "yes|y");
    bool no = word_is_among(answer.at[0], "no|n");
    if (yes) {
        question.confirm(session, &(Order){NONE, NONE, question.about, {0}});
    } else if (no) {
        page_add(&session->page, STYLE_PROSE, "Onwards, then.");
    }
    return yes || no;
}

static bool take_missing_name(Session *session, const char *begun, Words answer)
{
    Arena *arena = session->turn;
    if (parse_noun(session, answer, view_in_scope(arena, session->run)).count == 0) {
        return false;
    }
    const char *whole = string_format(arena, "%s %s", begun, words_join(arena, answer));
    session_obey(session, words_split(arena, whole));
    return true;
}

static bool take_which(Session *session, Sentence parsed, Words answer)
{
    ThingList *things = &parsed.nouns[unclear_slot(&parsed)];
    ThingList named = parse_noun(session, answer, *things);
    int position = parse_position(answer, things->count);
    if (named.count == 0 && position != NONE) {
        LIST_PUSH(session->turn, &named, things->at[position]);
    }
    if (named.count > 0) {
        *things = named;
        carry_out(session, parsed);
    }
    return named.count > 0;
}

/* False if the words are no answer, and so are a new order. */
static bool take_answer(Session *session, Question question, Words answer)
{
    if (answer.count > 1 && string_equal(answer.at[answer.count - 1], "one")) {
        answer.count--;
    }
    if (question.confirm != NULL) {
        return take_yes_or_no(session, question, answer);
    }
    if (question.begun != NULL) {
        return take_missing_name(session, question.begun, answer);
    }
    if (question.sentence.form != NULL) {
        return take_which(session, question.sentence, answer);
    }
    int choice = parse_position(answer, question.choices.count);
    if (choice != NONE) {
        narrate_wish(session, question.choices.at[choice].command);
    }
    return choice != NONE;
}

/* Returns the line to be obeyed: for "again", the one before. */
static const char *remember(Session *session, const char *line)
{
    Words words = words_split(session->turn, line);
    if (words.count == 1 && word_is_among(words.at[0], "again|g")) {
        return text_string(&session->last_line);
    }
    if (words.count > 0) {
        session->last_line.length = 0;
        text_add(&session->last_line, line);
    }
    return line;
}

static WordsList split_line(Session *session)
{
    /* A file's name may have a full stop in it. */
    WordsList whole = {0};
    LIST_PUSH(session->turn, &whole, words_split(session->turn, session->line));
    const char *verbs = string_ends_with(string_trim(session->turn, session->line), ".json")
                            ? "save|restore|load|continue"
                            : "save|restore|load";
    if (whole.at[0].count > 0 && word_is_among(whole.at[0].at[0], verbs)) {
        return whole;
    }
    return sentences_divide(session, session->line);
}

void session_read(Session *session, const char *line)
{
    arena_reset(session->turn);
    session->page = (Page){.arena = session->turn};
    session->lessons = (StringList){0};
    session->stopped = false;
    session->line = remember(session, string_equal(line, "?") ? "help" : line);
    WordsList sentences = split_line(session);
    if (sentences.count == 0) {
        session_refuse(session, "I beg your pardon?");
    }
    for (int i = 0; i < sentences.count && !session->ended; i++) {
        /* A question stops the line, unless what comes next is its answer. */
        bool stopped = session->stopped;
        Question question = session->question;
        session->question = (Question){0};
        session->stopped = false;
        if (take_answer(session, question, sentences.at[i])) {
            continue;
        }
        if (stopped) {
            session->question = question;
            break;
        }
        session_obey(session, sentences.at[i]);
    }
    for (int i = 0; i < session->lessons.count; i++) {
        page_add(&session->page, STYLE_ASIDE, "%s", session->lessons.at[i]);
    }
}
