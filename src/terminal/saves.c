/* Saving, and the verbs that leave one game for another. */
#include <string.h>

#include "terminal/deeds.h"

/* What follows the verb, as it was typed. NULL if that names no file. */
static const char *named_file(Terminal *terminal, const Order *order)
{
    const char *line = terminal->line + strspn(terminal->line, " \t");
    const char *rest = string_trim(terminal->turn, line + strcspn(line, " \t"));
    return order->rest.count == 0 || string_equal_folded(rest, "game") ? NULL : rest;
}

bool saves_keep(Terminal *terminal, StoreReason reason)
{
    Diagnostics diagnostics = {.arena = terminal->turn};
    narrate_recall_enemies(terminal);
    bool stored = session_store(terminal->session, reason, &diagnostics);
    terminal_report(terminal, &diagnostics);
    terminal->told_unsaved = terminal->told_unsaved && !stored;
    return stored;
}

static bool save_to_file(Terminal *terminal, const char *file)
{
    Diagnostics diagnostics = {.arena = terminal->turn};
    narrate_recall_enemies(terminal);
    bool written = save_write_file(file, terminal->session->run, &diagnostics);
    terminal_report(terminal, &diagnostics);
    return written;
}

void deed_save(Terminal *terminal, const Order *order)
{
    const char *file = named_file(terminal, order);
    if (file != NULL ? save_to_file(terminal, file) : saves_keep(terminal, STORE_ON_REQUEST)) {
        page_add(&terminal->page, STYLE_ASIDE, "Saved. Type \"restore%s%s\" to come back to it.",
                 file == NULL ? "" : " ", file == NULL ? "" : file);
    }
}

/* Saves the game. If that fails, the player has to ask a second time. */
static bool may_leave(Terminal *terminal)
{
    if (saves_keep(terminal, STORE_ON_LEAVING) || terminal->told_unsaved) {
        return true;
    }
    terminal->told_unsaved = true;
    terminal_refuse(terminal,
                    "This game could not be saved. Type \"save FILE\" to keep it somewhere "
                    "else, and ask again to leave it.");
    return false;
}

static bool is_in_play(const Terminal *terminal, const char *path)
{
    const char *own = autosave_path(terminal->session->autosave);
    return own != NULL && file_same(own, path);
}

static void read_list(Terminal *terminal)
{
    arena_reset(terminal->listing);
    terminal->listed = slots_list(terminal->listing, terminal->session->library);
    for (int i = 0; i < terminal->listed.count; i++) {
        slot_examine(terminal->listing, &terminal->listed.at[i]);
    }
}

void deed_list_saves(Terminal *terminal, const Order *order)
{
    (void)order;
    read_list(terminal);
    if (terminal->listed.count == 0) {
        page_add(&terminal->page, STYLE_ASIDE, "There is no saved game.");
        return;
    }
    page_add(&terminal->page, STYLE_HEADING, "Saved games");
    for (int i = 0; i < terminal->listed.count; i++) {
        const Slot *slot = &terminal->listed.at[i];
        page_add(&terminal->page, STYLE_ENTRY, "%d. %s%s", i + 1,
                 slot_describe(terminal_story(terminal).voice, slot),
                 is_in_play(terminal, slot->path) ? " (this game)" : "");
    }
    page_add(&terminal->page, STYLE_ASIDE, "Type \"continue\" or \"delete\", and a number.");
}

/* Such as "2" or "game 2". */
static bool names_a_number(const Order *order, uint64_t *number)
{
    Phrase rest = order->rest;
    bool brief = rest.count == 1 || (rest.count == 2 && word_is_among(rest.at[0], "game|save"));
    return brief && string_to_whole_number(rest.at[rest.count - 1], number);
}

/* NULL, having told the player, if the list has no such number. */
static const Slot *find_listed(Terminal *terminal, uint64_t number)
{
    if (terminal->listed.count == 0) {
        read_list(terminal);
    }
    if (number >= 1 && number <= (uint64_t)terminal->listed.count) {
        return &terminal->listed.at[number - 1];
    }
    terminal_refuse(terminal, "Which game? Type \"saves\" for their numbers.");
    return NULL;
}

static void play(Terminal *terminal)
{
    terminal->enemies_away = terminal->told_unsaved = false;
    narrate_opening(terminal);
}

/* NULL, having told the player, if the order leads to no file. */
static const char *file_to_restore(Terminal *terminal, const Order *order)
{
    const char *file = named_file(terminal, order);
    uint64_t number = 0;
    /* "save 2" makes a file of that name, which "restore 2" means until a list has been shown. */
    if (names_a_number(order, &number) &&
        (terminal->listed.count > 0 || file == NULL || file_kind(file) == FILE_MISSING)) {
        const Slot *slot = find_listed(terminal, number);
        return slot != NULL ? slot->path : NULL;
    }
    const char *own = order->number ? autosave_path(terminal->session->autosave) : NULL;
    if (file != NULL || own != NULL) {
        return file != NULL ? file : own;
    }
    const Slot *newest = slots_newest_unfinished(terminal->turn, terminal->session->library);
    if (newest == NULL) {
        page_add(&terminal->page, STYLE_ASIDE, "There is no saved game that is unfinished.");
        return NULL;
    }
    return newest->path;
}

void deed_restore(Terminal *terminal, const Order *order)
{
    const char *file = file_to_restore(terminal, order);
    if (file == NULL) {
        return;
    }
    Diagnostics diagnostics = {.arena = terminal->turn};
    Arena *home = arena_child(terminal->arena);
    Session *opened = session_continue(home, terminal->session->library, file, &diagnostics);
    terminal_report(terminal, &diagnostics);
    /* Going back to this game's own save is asking to give up the walking since. */
    bool same = opened != NULL && is_in_play(terminal, file) &&
                string_equal(run_game(opened->run)->share_code,
                             run_game(terminal->session->run)->share_code);
    if (opened == NULL || (!same && !may_leave(terminal))) {
        arena_destroy(home);
        return;
    }
    arena_destroy(terminal->home);
    terminal->home = home;
    terminal->session = opened;
    play(terminal);
    if (same) {
        page_add(&terminal->page, STYLE_ASIDE,
                 "This is the game you were playing. Type \"saves\" for any others.");
    }
}

static void delete_listed(Terminal *terminal, const Order *order)
{
    Diagnostics diagnostics = {.arena = terminal->turn};
    if (slot_delete(&terminal->listed.at[order->number], &diagnostics)) {
        page_add(&terminal->page, STYLE_ASIDE, "Deleted.");
    }
    terminal_report(terminal, &diagnostics);
    deed_list_saves(terminal, order); /* The numbers have changed. */
}

void deed_delete(Terminal *terminal, const Order *order)
{
    uint64_t number = 0;
    const Slot *slot = find_listed(terminal, names_a_number(order, &number) ? number : 0);
    if (slot != NULL && is_in_play(terminal, slot->path)) {
        terminal_refuse(terminal, "That is this game. Type \"restart\" or go on to another first.");
    } else if (slot != NULL) {
        terminal_refuse(terminal, "%s. Delete it for good?",
                        slot_describe(terminal_story(terminal).voice, slot));
        terminal->question.confirm = delete_listed;
        terminal->question.about = (int)(slot - terminal->listed.at);
    }
}

static void restart(Terminal *terminal, const Order *order)
{
    (void)order;
    if (may_leave(terminal)) {
        session_restart(terminal->session);
        play(terminal);
    }
}

void deed_restart(Terminal *terminal, const Order *order)
{
    if (run_status(terminal->session->run).won || !run_status(terminal->session->run).can_undo) {
        restart(terminal, order);
    } else {
        terminal_refuse(terminal, "This game will stay among your \"saves\". Start this adventure "
                                  "again from the beginning?");
        terminal->question.confirm = restart;
    }
}

void deed_quit(Terminal *terminal, const Order *order)
{
    (void)order;
    if (!may_leave(terminal)) {
        return;
    }
    bool stored = !terminal->told_unsaved && autosave_path(terminal->session->autosave) != NULL;
    page_add(&terminal->page, STYLE_ASIDE, "%sGoodbye.",
             stored && !run_status(terminal->session->run).won
                 ? "Saved: type \"continue\" next time. "
                 : "");
    terminal->ended = true;
}
