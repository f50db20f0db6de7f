/* Saving, and the verbs that leave one game for another. */
#include <string.h>

#include "terminal/deeds.h"

/* What follows the verb, as it was typed. NULL if that names no file. */
static const char *named_file(Session *session, const Order *order)
{
    const char *line = session->line + strspn(session->line, " \t");
    const char *rest = string_trim(session->turn, line + strcspn(line, " \t"));
    return order->rest.count == 0 || string_equal_folded(rest, "game") ? NULL : rest;
}

bool saves_keep(Session *session, StoreReason reason)
{
    Diagnostics diagnostics = {.arena = session->turn};
    narrate_recall_enemies(session);
    bool stored = autosave_store(session->autosave, reason, &diagnostics);
    session_report(session, &diagnostics);
    session->told_unsaved = session->told_unsaved && !stored;
    return stored;
}

static bool save_to_file(Session *session, const char *file)
{
    Diagnostics diagnostics = {.arena = session->turn};
    narrate_recall_enemies(session);
    bool written = save_write_file(file, session->run, &diagnostics);
    session_report(session, &diagnostics);
    return written;
}

void deed_save(Session *session, const Order *order)
{
    const char *file = named_file(session, order);
    if (file != NULL ? save_to_file(session, file) : saves_keep(session, STORE_ON_REQUEST)) {
        page_add(&session->page, STYLE_ASIDE, "Saved. Type \"restore%s%s\" to come back to it.",
                 file == NULL ? "" : " ", file == NULL ? "" : file);
    }
}

/* Saves the game. If that fails, the player has to ask a second time. */
static bool may_leave(Session *session)
{
    if (saves_keep(session, STORE_ON_LEAVING) || session->told_unsaved) {
        return true;
    }
    session->told_unsaved = true;
    session_refuse(session, "This game could not be saved. Type \"save FILE\" to keep it somewhere "
                            "else, and ask again to leave it.");
    return false;
}

static bool is_in_play(const Session *session, const char *path)
{
    const char *own = autosave_path(session->autosave);
    return own != NULL && file_same(own, path);
}

static void read_list(Session *session)
{
    arena_reset(session->listing);
    session->listed = slots_list(session->listing, session->library);
    for (int i = 0; i < session->listed.count; i++) {
        slot_examine(session->listing, &session->listed.at[i]);
    }
}

void deed_list_saves(Session *session, const Order *order)
{
    (void)order;
    read_list(session);
    if (session->listed.count == 0) {
        page_add(&session->page, STYLE_ASIDE, "There is no saved game.");
        return;
    }
    page_add(&session->page, STYLE_HEADING, "Saved games");
    for (int i = 0; i < session->listed.count; i++) {
        const Slot *slot = &session->listed.at[i];
        page_add(&session->page, STYLE_ENTRY, "%d. %s%s", i + 1, slot_describe(session->turn, slot),
                 is_in_play(session, slot->path) ? " (this game)" : "");
    }
    page_add(&session->page, STYLE_ASIDE, "Type \"continue\" or \"delete\", and a number.");
}

/* Such as "2" or "game 2". */
static bool names_a_number(const Order *order, uint64_t *number)
{
    Words rest = order->rest;
    bool brief = rest.count == 1 || (rest.count == 2 && word_is_among(rest.at[0], "game|save"));
    return brief && string_to_whole_number(rest.at[rest.count - 1], number);
}

/* NULL, having told the player, if the list has no such number. */
static const Slot *find_listed(Session *session, uint64_t number)
{
    if (session->listed.count == 0) {
        read_list(session);
    }
    if (number >= 1 && number <= (uint64_t)session->listed.count) {
        return &session->listed.at[number - 1];
    }
    session_refuse(session, "Which game? Type \"saves\" for their numbers.");
    return NULL;
}

static void play(Session *session, Autosave *autosave)
{
    session->autosave = autosave;
    session->run = autosave_run(autosave);
    session->enemies_away = session->told_unsaved = false;
    narrate_opening(session);
}

/* NULL, having told the player, if the order leads to no file. */
static const char *file_to_restore(Session *session, const Order *order)
{
    const char *file = named_file(session, order);
    uint64_t number = 0;
    /* "save 2" makes a file of that name, which "restore 2" means until a list has been shown. */
    if (names_a_number(order, &number) &&
        (session->listed.count > 0 || file == NULL || file_kind(file) == FILE_MISSING)) {
        const Slot *slot = find_listed(session, number);
        return slot != NULL ? slot->path : NULL;
    }
    const char *own = order->number ? autosave_path(session->autosave) : NULL;
    if (file != NULL || own != NULL) {
        return file != NULL ? file : own;
    }
    const Slot *newest = slots_newest_unfinished(session->turn, session->library);
    if (newest == NULL) {
        page_add(&session->page, STYLE_ASIDE, "There is no saved game that is unfinished.");
        return NULL;
    }
    return newest->path;
}

void deed_restore(Session *session, const Order *order)
{
    const char *file = file_to_restore(session, order);
    if (file == NULL) {
        return;
    }
    Diagnostics diagnostics = {.arena = session->turn};
    Arena *home = arena_child(session->arena);
    Autosave *autosave = autosave_open(home, session->library, file, &diagnostics);
    session_report(session, &diagnostics);
    /* Going back to this game's own save is asking to give up the walking since. */
    bool same = autosave != NULL && is_in_play(session, file) &&
                string_equal(run_game(autosave_run(autosave))->share_code,
                             run_game(session->run)->share_code);
    if (autosave == NULL || (!same && !may_leave(session))) {
        arena_destroy(home);
        return;
    }
    arena_destroy(session->home);
    session->home = home;
    play(session, autosave);
    if (same) {
        page_add(&session->page, STYLE_ASIDE,
                 "This is the game you were playing. Type \"saves\" for any others.");
    }
}

static void delete_listed(Session *session, const Order *order)
{
    Diagnostics diagnostics = {.arena = session->turn};
    if (slot_delete(&session->listed.at[order->number], &diagnostics)) {
        page_add(&session->page, STYLE_ASIDE, "Deleted.");
    }
    session_report(session, &diagnostics);
    deed_list_saves(session, order); /* The numbers have changed. */
}

void deed_delete(Session *session, const Order *order)
{
    uint64_t number = 0;
    const Slot *slot = find_listed(session, names_a_number(order, &number) ? number : 0);
    if (slot != NULL && is_in_play(session, slot->path)) {
        session_refuse(session, "That is this game. Type \"restart\" or go on to another first.");
    } else if (slot != NULL) {
        session_refuse(session, "%s. Delete it for good?", slot_describe(session->turn, slot));
        session->question.confirm = delete_listed;
        session->question.about = (int)(slot - session->listed.at);
    }
}

static void restart(Session *session, const Order *order)
{
    (void)order;
    if (may_leave(session)) {
        Run *run = run_start(session->home, run_game(session->run));
        play(session, autosave_begin(session->home, session->library, run));
    }
}

void deed_restart(Session *session, const Order *order)
{
    if (run_status(session->run).won || !run_status(session->run).can_undo) {
        restart(session, order);
    } else {
        session_refuse(session, "This game will stay among your \"saves\". Start this adventure "
                                "again from the beginning?");
        session->question.confirm = restart;
    }
}

void deed_quit(Session *session, const Order *order)
{
    (void)order;
    if (!may_leave(session)) {
        return;
    }
    bool stored = !session->told_unsaved && autosave_path(session->autosave) != NULL;
    page_add(&session->page, STYLE_ASIDE, "%sGoodbye.",
             stored && !run_status(session->run).won ? "Saved: type \"continue\" next time. " : "");
    session->ended = true;
}
