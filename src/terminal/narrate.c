/* Gives the run its commands, and turns the events that come back into paragraphs. */
#include <string.h>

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

static void tell_speech(Session *session, const Event *event)
{
    const char *name = view_name(session->turn, session->run, event->speaker, NAME_DEFINITE);
    bool written = view_thing(session->run, event->speaker).kind == THING_NOTE;
    page_add(&session->page, STYLE_PROSE, "%s %s, \"%s\"", sentence(session->turn, "%s", name),
             written ? "reads" : "says", event->text);
}

static void tell_win(Session *session)
{
    RunStatus status = run_status(session->run);
    page_add(&session->page, STYLE_PROSE, "*** You have won ***");
    page_add(&session->page, STYLE_ASIDE,
             "Hints taken: %d. Share code: %s. You can \"undo\", \"restart\" or \"quit\".",
             status.hints, run_game(session->run)->share_code);
    session->stopped = true;
}

static void tell_advice(Session *session, HintGrade grade)
{
    const char *advice = grade == HINT_EXACT ? advice_sentence(session) : NULL;
    if (advice != NULL) {
        page_add(&session->page, STYLE_ASIDE, "Type: %s", advice);
    } else if (grade != HINT_EXACT) {
        page_add(&session->page, STYLE_ASIDE, "Ask again for a plainer hint.");
    }
}

/* A window shows a thing going into the bag, and only describes it. Here it must be said. */
static const char *word_taking(Session *session, const Event *event)
{
    Arena *arena = session->turn;
    const char *label =
        sentence(arena, "%s.", view_name(arena, session->run, event->thing, NAME_INDEFINITE));
    const char *rest = event->text == NULL ? "" : event->text;
    rest += string_starts_with(rest, label) ? strlen(label) : 0;
    return string_trim(arena,
                       string_format(arena, "I take %s. %s",
                                     view_name(arena, session->run, event->thing, NAME_DEFINITE),
                                     string_trim(arena, rest)));
}

static void tell_text(Session *session, const Event *event, bool *mid_paragraph)
{
    const char *text = event->type == EVENT_TAKEN ? word_taking(session, event) : event->text;
    if (text == NULL || event->type == EVENT_ENTERED) {
        return;
    }
    if (event->speaker != NONE) {
        tell_speech(session, event);
    } else if (*mid_paragraph && event->type != EVENT_WON) {
        page_continue(&session->page, text);
    } else {
        page_add(&session->page, STYLE_PROSE, "%s", text);
    }
    *mid_paragraph = event->speaker == NONE && event->type != EVENT_INTRO;
}

/* What the game itself has to add, once the story has been told. */
static void tell_aside(Session *session, const Event *event)
{
    switch (event->type) {
    case EVENT_LESSON:
        if (LESSONS[event->number] != NULL) {
            LIST_PUSH(session->turn, &session->lessons, LESSONS[event->number]);
        }
        break;
    case EVENT_HINT:
        tell_advice(session, (HintGrade)event->number);
        break;
    case EVENT_LOST:
        page_add(&session->page, STYLE_ASIDE,
                 "Type \"rewind\" to go back to before it went wrong.");
        session->stopped = true;
        break;
    case EVENT_WON:
        tell_win(session);
        break;
    case EVENT_REFUSED:
    case EVENT_DECLINED:
        session->stopped = true;
        break;
    case EVENT_MADE:
        session->it = event->thing;
        break;
    default:
        break;
    }
}

static void tell_events(Session *session, Events events)
{
    bool mid_paragraph = false;
    for (int i = 0; i < events.count; i++) {
        tell_text(session, &events.at[i], &mid_paragraph);
    }
    for (int i = 0; i < events.count; i++) {
        tell_aside(session, &events.at[i]);
    }
}

/* Text has no tiles to dodge on, so enemies are sent away where she meets them. */
static void dismiss_enemies(Session *session)
{
    if (view_room(session->run).enemy_count > 0) {
        run_apply(session->run, command_with(COMMAND_SET_PEACEFUL, true));
        session->enemies_away = true;
    }
}

void narrate_recall_enemies(Session *session)
{
    if (session->enemies_away) {
        run_apply(session->run, command_with(COMMAND_SET_PEACEFUL, false));
        session->enemies_away = false;
    }
}

static void apply(Session *session, Command command)
{
    dismiss_enemies(session);
    Events events = run_apply(session->run, command);
    tell_events(session, events);
    if (events.worth_saving) {
        saves_keep(session, STORE_AFTER_MOVE);
    }
}

void narrate_opening(Session *session)
{
    page_add(&session->page, STYLE_HEADING, "%s", game_title(run_game(session->run)));
    tell_events(session, run_events(session->run));
    session->it = NONE;
    session->came_from = NONE;
    prose_describe_room(session);
}

static void notice_move(Session *session, RoomId before, bool flew)
{
    if (run_witch(session->run).site.room != before) {
        session->came_from = before;
        session->flew = flew;
        prose_describe_room(session);
    }
}

void narrate_command(Session *session, Command command)
{
    RoomId before = run_witch(session->run).site.room;
    apply(session, command);
    notice_move(session, before, command.type == COMMAND_FLY);
}

ErrandStatus narrate_errand(Session *session, Errand errand)
{
    if (run_status(session->run).won) {
        session_refuse(session, "The story is over, and I am not getting up. You can \"undo\", "
                                "\"restart\" or \"quit\".");
        return ERRAND_DONE;
    }
    for (int i = 0; i < MOST_ERRAND_STEPS; i++) {
        dismiss_enemies(session);
        Command command;
        ErrandStatus status = errand_next(&errand, session->run, &command);
        if (status != ERRAND_GOING) {
            return status;
        }
        apply(session, command);
    }
    return ERRAND_NO_WAY;
}

void narrate_wish(Session *session, Command wish)
{
    RoomId before = run_witch(session->run).site.room;
    narrate_obstacle(session, narrate_errand(session, errand_to_do(wish)));
    notice_move(session, before, false);
}

void narrate_obstacle(Session *session, ErrandStatus status)
{
    if (status == ERRAND_NO_WAY) {
        session_refuse(session, "I cannot get there from here.");
    } else if (status == ERRAND_PUZZLED) {
        bool earth = view_room(session->run).board->kind == SPATIAL_DIG;
        session_refuse(session, "%s in the way. I can %s, or \"skip\" the whole business.",
                       earth ? "The earth is" : "The crates are",
                       earth ? "\"dig\" through" : "\"push\" them aside");
    }
}
