/* The verbs that speak to the game, and not to the witch. */
#include <string.h>

#include "terminal/deeds.h"

void deed_plain(Session *session, const Order *order)
{
    RoomId before = run_witch(session->run).site.room;
    narrate_command(session, command_plain((CommandType)order->number));
    if (order->number != COMMAND_HINT && !session->stopped &&
        run_witch(session->run).site.room == before) {
        board_describe(session);
    }
}

void deed_wait(Session *session, const Order *order)
{
    (void)order;
    narrate_command(session, command_plain(COMMAND_WAIT));
    page_add(&session->page, STYLE_PROSE, "Time passes. I get no less hungry.");
}

void deed_mode(Session *session, const Order *order)
{
    int mode = option_value(AUXILIARY_NAMES, words_join(session->turn, order->rest));
    if (mode != NONE) {
        narrate_command(session, command_with(COMMAND_SET_MODE, mode));
        return;
    }
    page_add(&session->page, STYLE_ASIDE,
             "The mode is \"%s\". With \"mode off\", only what the puzzle needs works. With \"mode "
             "safe\", other uses work too, unless they could lose the game. With \"mode all\", "
             "they always do.",
             AUXILIARY_NAMES[run_status(session->run).mode]);
}

void deed_drawings(Session *session, const Order *order)
{
    session->words_only = !order->number;
    page_add(&session->page, STYLE_ASIDE, "Maps and boards will be %s.",
             session->words_only ? "described in words" : "drawn");
    board_describe(session);
}

/* What follows the verb, as it was typed. NULL if that names no file. */
static const char *named_file(Session *session, const Order *order)
{
    const char *line = session->line + strspn(session->line, " \t");
    const char *rest = string_trim(session->turn, line + strcspn(line, " \t"));
    return order->rest.count == 0 || string_equal_folded(rest, "game") ? NULL : rest;
}

static bool store(Session *session, const char *file)
{
    Diagnostics diagnostics = {.arena = session->turn};
    /* A save that was asked for must report its failure, even if the last one failed too. */
    session->autosave.failing = false;
    bool stored = file != NULL ? save_write_file(file, session->run, &diagnostics)
                               : autosave_store(&session->autosave, session->run, &diagnostics);
    session_report(session, &diagnostics);
    session->owns_save = session->owns_save || (stored && file == NULL);
    return stored;
}

void deed_save(Session *session, const Order *order)
{
    const char *file = named_file(session, order);
    if (store(session, file)) {
        page_add(&session->page, STYLE_ASIDE, "Saved. Type \"restore%s%s\" to come back to it.",
                 file == NULL ? "" : " ", file == NULL ? "" : file);
    }
}

void deed_restore(Session *session, const Order *order)
{
    const char *file = named_file(session, order);
    if (file == NULL && !autosave_exists(&session->autosave)) {
        page_add(&session->page, STYLE_ASIDE, "There is no saved game.");
        return;
    }
    Diagnostics diagnostics = {.arena = session->turn};
    Arena *game = arena_child(session->arena);
    Run *run = file != NULL ? save_read_file(game, file, &diagnostics)
                            : autosave_load(&session->autosave, game, &diagnostics);
    session_report(session, &diagnostics);
    if (run == NULL) {
        arena_destroy(game);
        return;
    }
    arena_destroy(session->game);
    session->game = game;
    session->run = run;
    session->owns_save = session->owns_save || file == NULL;
    narrate_opening(session);
}

static void restart(Session *session, const Order *order)
{
    (void)order;
    session->run = run_start(session->game, run_adventure(session->run));
    narrate_opening(session);
}

void deed_restart(Session *session, const Order *order)
{
    if (run_status(session->run).won || !run_status(session->run).can_undo) {
        restart(session, order);
    } else {
        session_refuse(session, "Start this adventure again from the beginning?");
        session->question.confirm = restart;
    }
}

void deed_quit(Session *session, const Order *order)
{
    (void)order;
    bool stored = session->owns_save && store(session, NULL);
    page_add(&session->page, STYLE_ASIDE, "%sGoodbye.",
             stored && !run_status(session->run).won ? "Saved: type \"continue\" next time. " : "");
    session->ended = true;
}
