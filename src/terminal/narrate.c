#include "terminal/narrate.h"

#include "run/hint.h"
#include "story/description.h"
#include "terminal/advice.h"
#include "terminal/riddle_report.h"
#include "terminal/room_text.h"
#include "terminal/tell.h"

enum {
    MOST_ERRAND_STEPS = 4 * ROOM_TILES
};

/* The lessons that need a word about typing. The others are plain from "help", or are about
 * walking and enemies, which are left out here. */
static const char *const LESSONS[LESSON_COUNT] = {
    [LESSON_LOOK] = "terminal.lesson.look",
    [LESSON_COMBINE] = "terminal.lesson.combine",
    [LESSON_CONTAINER] = "terminal.lesson.container",
    [LESSON_JOURNAL] = "terminal.lesson.journal",
    [LESSON_MAP] = "terminal.lesson.map",
};

static void tell_win(Terminal *terminal)
{
    const Run *run = terminal_run(terminal);
    TELL(terminal, STYLE_PROSE, "terminal.won");
    TELL(terminal, STYLE_ASIDE, "terminal.won.tally",
         {number_for("hints", run_status(run).hints), text_for("code", run_game(run)->share_code)});
    terminal->stopped = true;
}

static void tell_advice(Terminal *terminal, HintGrade grade)
{
    const char *advice = grade == HINT_EXACT ? advice_sentence(terminal) : NULL;
    if (advice != NULL) {
        TELL(terminal, STYLE_ASIDE, "terminal.hint.type", {text_for("order", advice)});
    } else if (grade != HINT_EXACT) {
        TELL(terminal, STYLE_ASIDE, "terminal.hint.again");
    }
}

/* A window shows a thing going into the bag, and only describes it. Here it must be said. */
static const char *word_taking(Terminal *terminal, const Event *event)
{
    const char *details = story_details(terminal_story(terminal), event->thing);
    return TEXT_OF(terminal, "terminal.taken",
                   {seen_for(terminal, "thing", event->thing), text_for("details", details)});
}

static void tell_event(Terminal *terminal, const Narrated *told, bool *mid_paragraph)
{
    const Event *event = &told->event;
    const char *text = event->type == EVENT_TAKEN ? word_taking(terminal, event) : told->text;
    text = event->type == EVENT_CHOSE ? riddle_word_choice(terminal, event) : text;
    if (text == NULL || event->type == EVENT_ENTERED) {
        return;
    }
    if (told->speaker != NONE) {
        TELL(terminal, STYLE_PROSE, "terminal.speech",
             {seen_for(terminal, "speaker", told->speaker), text_for("speech", text)});
    } else if (*mid_paragraph && event->type != EVENT_WON) {
        reply_continue(&terminal->reply, text);
    } else {
        reply_add(&terminal->reply, STYLE_PROSE, text);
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
        TELL(terminal, STYLE_ASIDE, "terminal.lost");
        terminal->stopped = true;
        break;
    case EVENT_WON:
        tell_win(terminal);
        break;
    case EVENT_REFUSED:
    case EVENT_DECLINED:
    case EVENT_MISSED:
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
        tell_event(terminal, &narration.at[i], &mid_paragraph);
    }
    for (int i = 0; i < events.count; i++) {
        tell_aside(terminal, &events.at[i]);
    }
}

/* Text has no tiles to dodge on, so enemies are sent away where she meets them. */
static void dismiss_enemies(Terminal *terminal)
{
    if (view_room(terminal_run(terminal)).enemy_count > 0) {
        run_apply(terminal_run(terminal), command_with(COMMAND_SET_PEACEFUL, true));
        terminal->enemies_away = true;
    }
}

void narrate_recall_enemies(Terminal *terminal)
{
    if (terminal->enemies_away) {
        run_apply(terminal_run(terminal), command_with(COMMAND_SET_PEACEFUL, false));
        terminal->enemies_away = false;
    }
}

bool narrate_save(Terminal *terminal, StoreReason reason)
{
    Diagnostics diagnostics = {.arena = terminal->turn};
    narrate_recall_enemies(terminal);
    bool stored = session_store(terminal->session, reason, &diagnostics);
    tell_diagnostics(terminal, &diagnostics);
    terminal->told_unsaved = terminal->told_unsaved && !stored;
    return stored;
}

static void apply(Terminal *terminal, Command command)
{
    dismiss_enemies(terminal);
    Events events = run_apply(terminal_run(terminal), command);
    tell_events(terminal, events);
    if (events.worth_saving) {
        narrate_save(terminal, STORE_AFTER_MOVE);
    }
}

void narrate_opening(Terminal *terminal)
{
    reply_add(&terminal->reply, STYLE_HEADING,
              story_title(terminal_voice(terminal), run_game(terminal_run(terminal))));
    tell_events(terminal, run_events(terminal_run(terminal)));
    terminal->it = NONE;
    terminal->came_from = NONE;
    room_describe(terminal);
}

static void notice_move(Terminal *terminal, RoomId before, bool flew)
{
    if (run_witch(terminal_run(terminal)).site.room != before) {
        terminal->came_from = before;
        terminal->flew = flew;
        room_describe(terminal);
    }
}

void narrate_command(Terminal *terminal, Command command)
{
    RoomId before = run_witch(terminal_run(terminal)).site.room;
    apply(terminal, command);
    notice_move(terminal, before, command.type == COMMAND_FLY);
}

ErrandStatus narrate_errand(Terminal *terminal, Errand errand)
{
    if (run_status(terminal_run(terminal)).won) {
        REFUSE(terminal, "terminal.over");
        return ERRAND_DONE;
    }
    for (int i = 0; i < MOST_ERRAND_STEPS; i++) {
        dismiss_enemies(terminal);
        Command command;
        ErrandStatus status = errand_next(&errand, terminal_run(terminal), &command);
        if (status != ERRAND_GOING) {
            return status;
        }
        apply(terminal, command);
    }
    return ERRAND_NO_WAY;
}

void narrate_wish(Terminal *terminal, Command wish)
{
    RoomId before = run_witch(terminal_run(terminal)).site.room;
    narrate_obstacle(terminal, narrate_errand(terminal, errand_to_do(wish)));
    notice_move(terminal, before, false);
}

void narrate_obstacle(Terminal *terminal, ErrandStatus status)
{
    if (status == ERRAND_NO_WAY) {
        REFUSE(terminal, "walk.no-way");
    } else if (status == ERRAND_PUZZLED) {
        static const char *const IN_THE_WAY[] = {
            [SPATIAL_DIG] = "terminal.board.earth-in-the-way",
            [SPATIAL_CRATES] = "terminal.board.crates-in-the-way",
            [SPATIAL_RIDDLE] = "terminal.riddle.in-the-way",
        };
        REFUSE(terminal, IN_THE_WAY[view_unsolved_here(terminal_run(terminal))]);
    }
}
