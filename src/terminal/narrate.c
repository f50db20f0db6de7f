/* Gives the run its commands, and turns the events that come back into paragraphs. */
#include "run/hint.h"
#include "terminal/session_private.h"

enum {
    MOST_ERRAND_STEPS = 4 * ROOM_TILES
};

/* The lessons that need a word about typing. The others are plain from "help", or are about
 * walking and enemies, which are left out here. */
static const char *const LESSONS[LESSON_COUNT] = {
    [LESSON_LOOK] = "Most things repay a closer look: \"examine\" them, or \"x\" for short.",
    [LESSON_COMBINE] = "Try things together with \"use X on Y\".",
    [LESSON_CONTAINER] = "You can \"put X in Y\", and \"take X\" out again.",
    [LESSON_JOURNAL] = "The \"journal\" keeps track of who wants what.",
    [LESSON_MAP] = "Type \"map\" to see where you have been, and \"go to\" a place by name.",
};

static void tell_speech(Terminal *terminal, const Narrated *told)
{
    const char *name = terminal_name(terminal, told->speaker, "the");
    bool written = view_thing(terminal->session->run, told->speaker).kind == THING_NOTE;
    page_add(&terminal->page, STYLE_PROSE, "%s %s, \"%s\"", sentence(terminal->turn, "%s", name),
             written ? "reads" : "says", told->text);
}

static void tell_win(Terminal *terminal)
{
    RunStatus status = run_status(terminal->session->run);
    page_add(&terminal->page, STYLE_PROSE, "*** You have won ***");
    page_add(&terminal->page, STYLE_ASIDE,
             "Hints taken: %d. Share code: %s. You can \"undo\", \"restart\" or \"quit\".",
             status.hints, run_game(terminal->session->run)->share_code);
    terminal->stopped = true;
}

static void tell_advice(Terminal *terminal, HintGrade grade)
{
    const char *advice = grade == HINT_EXACT ? advice_sentence(terminal) : NULL;
    if (advice != NULL) {
        page_add(&terminal->page, STYLE_ASIDE, "Type: %s", advice);
    } else if (grade != HINT_EXACT) {
        page_add(&terminal->page, STYLE_ASIDE, "Ask again for a plainer hint.");
    }
}

/* A window shows a thing going into the bag, and only describes it. Here it must be said. */
static const char *word_taking(Terminal *terminal, const Event *event)
{
    return string_format(terminal->turn, "I take %s. %s",
                         terminal_name(terminal, event->thing, "the"),
                         story_details(terminal_story(terminal), event->thing));
}

static void tell_text(Terminal *terminal, const Narrated *told, bool *mid_paragraph)
{
    const Event *event = &told->event;
    const char *text = event->type == EVENT_TAKEN ? word_taking(terminal, event) : told->text;
    if (text == NULL || event->type == EVENT_ENTERED) {
        return;
    }
    if (told->speaker != NONE) {
        tell_speech(terminal, told);
    } else if (*mid_paragraph && event->type != EVENT_WON) {
        page_continue(&terminal->page, text);
    } else {
        page_add(&terminal->page, STYLE_PROSE, "%s", text);
    }
    *mid_paragraph = told->speaker == NONE && event->type != EVENT_INTRO;
}

/* What the game itself has to add, once the story has been told. */
static void tell_aside(Terminal *terminal, const Event *event)
{
    switch (event->type) {
    case EVENT_LESSON:
        if (LESSONS[event->number] != NULL) {
            LIST_PUSH(terminal->turn, &terminal->lessons, LESSONS[event->number]);
        }
        break;
    case EVENT_HINT:
        tell_advice(terminal, (HintGrade)event->number);
        break;
    case EVENT_LOST:
        page_add(&terminal->page, STYLE_ASIDE,
                 "Type \"rewind\" to go back to before it went wrong.");
        terminal->stopped = true;
        break;
    case EVENT_WON:
        tell_win(terminal);
        break;
    case EVENT_REFUSED:
    case EVENT_DECLINED:
        terminal->stopped = true;
        break;
    case EVENT_MADE:
        terminal->it = event->thing;
        break;
    default:
        break;
    }
}

static void tell_events(Terminal *terminal, Events events)
{
    bool mid_paragraph = false;
    Narration narration = story_narrate(terminal_story(terminal), events);
    for (int i = 0; i < narration.count; i++) {
        tell_text(terminal, &narration.at[i], &mid_paragraph);
    }
    for (int i = 0; i < events.count; i++) {
        tell_aside(terminal, &events.at[i]);
    }
}

/* Text has no tiles to dodge on, so enemies are sent away where she meets them. */
static void dismiss_enemies(Terminal *terminal)
{
    if (view_room(terminal->session->run).enemy_count > 0) {
        run_apply(terminal->session->run, command_with(COMMAND_SET_PEACEFUL, true));
        terminal->enemies_away = true;
    }
}

void narrate_recall_enemies(Terminal *terminal)
{
    if (terminal->enemies_away) {
        run_apply(terminal->session->run, command_with(COMMAND_SET_PEACEFUL, false));
        terminal->enemies_away = false;
    }
}

static void apply(Terminal *terminal, Command command)
{
    dismiss_enemies(terminal);
    Events events = run_apply(terminal->session->run, command);
    tell_events(terminal, events);
    if (events.worth_saving) {
        saves_keep(terminal, STORE_AFTER_MOVE);
    }
}

void narrate_opening(Terminal *terminal)
{
    page_add(&terminal->page, STYLE_HEADING, "%s",
             story_title(terminal_story(terminal).voice, run_game(terminal->session->run)));
    tell_events(terminal, run_events(terminal->session->run));
    terminal->it = NONE;
    terminal->came_from = NONE;
    prose_describe_room(terminal);
}

static void notice_move(Terminal *terminal, RoomId before, bool flew)
{
    if (run_witch(terminal->session->run).site.room != before) {
        terminal->came_from = before;
        terminal->flew = flew;
        prose_describe_room(terminal);
    }
}

void narrate_command(Terminal *terminal, Command command)
{
    RoomId before = run_witch(terminal->session->run).site.room;
    apply(terminal, command);
    notice_move(terminal, before, command.type == COMMAND_FLY);
}

ErrandStatus narrate_errand(Terminal *terminal, Errand errand)
{
    if (run_status(terminal->session->run).won) {
        terminal_refuse(terminal, "The story is over, and I am not getting up. You can \"undo\", "
                                  "\"restart\" or \"quit\".");
        return ERRAND_DONE;
    }
    for (int i = 0; i < MOST_ERRAND_STEPS; i++) {
        dismiss_enemies(terminal);
        Command command;
        ErrandStatus status = errand_next(&errand, terminal->session->run, &command);
        if (status != ERRAND_GOING) {
            return status;
        }
        apply(terminal, command);
    }
    return ERRAND_NO_WAY;
}

void narrate_wish(Terminal *terminal, Command wish)
{
    RoomId before = run_witch(terminal->session->run).site.room;
    narrate_obstacle(terminal, narrate_errand(terminal, errand_to_do(wish)));
    notice_move(terminal, before, false);
}

void narrate_obstacle(Terminal *terminal, ErrandStatus status)
{
    if (status == ERRAND_NO_WAY) {
        terminal_refuse(terminal, "I cannot get there from here.");
    } else if (status == ERRAND_PUZZLED) {
        bool earth = view_room(terminal->session->run).board->kind == SPATIAL_DIG;
        terminal_refuse(terminal, "%s in the way. I can %s, or \"skip\" the whole business.",
                        earth ? "The earth is" : "The crates are",
                        earth ? "\"dig\" through" : "\"push\" them aside");
    }
}
