#include "terminal/verbs/saves.h"

#include "base/letters.h"
#include "terminal/narrate.h"
#include "terminal/tell.h"

/* The words as they were typed. NULL if they name no file. */
static const char *named_file(Terminal *terminal, Tokens words)
{
    Arena *arena = terminal->turn;
    const char *typed = words.count > 0 ? tokens_as_typed(arena, words) : NULL;
    bool only_the_game = typed != NULL && grammar_is(terminal->grammar, "word.game", words) &&
                         string_equal(letters_lower(arena, typed), tokens_join(arena, words));
    return only_the_game ? NULL : typed;
}

static bool save_to_file(Terminal *terminal, const char *file)
{
    Diagnostics diagnostics = {.arena = terminal->turn};
    narrate_recall_enemies(terminal);
    bool written = save_write_file(file, terminal_run(terminal), &diagnostics);
    tell_diagnostics(terminal, &diagnostics);
    return written;
}

void verb_save(Terminal *terminal, const Instruction *instruction)
{
    const char *file = named_file(terminal, instruction->words);
    if (file != NULL ? save_to_file(terminal, file) : narrate_save(terminal, STORE_ON_REQUEST)) {
        BlankFillers fillers = {.at[BLANK_WORDS] = filler_of(file)};
        TELL(terminal, STYLE_ASIDE, "terminal.saved",
             {example_for(terminal, "example", "verb.restore", fillers)});
    }
}

/* Saves the game. If that fails, the player has to ask a second time. */
static bool may_leave(Terminal *terminal)
{
    if (narrate_save(terminal, STORE_ON_LEAVING) || terminal->told_unsaved) {
        return true;
    }
    terminal->told_unsaved = true;
    REFUSE(terminal, "terminal.unsaved");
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

static void list_saves(Terminal *terminal)
{
    read_list(terminal);
    if (terminal->listed.count == 0) {
        TELL(terminal, STYLE_ASIDE, "terminal.saves.none");
        return;
    }
    TELL(terminal, STYLE_HEADING, "terminal.saves.heading");
    for (int i = 0; i < terminal->listed.count; i++) {
        const Slot *slot = &terminal->listed.at[i];
        const char *line = slot_describe(terminal_voice(terminal), slot);
        tell_numbered(terminal, i + 1,
                      is_in_play(terminal, slot->path)
                          ? TEXT_OF(terminal, "terminal.saves.in-play", {text_for("game", line)})
                          : line);
    }
    TELL(terminal, STYLE_ASIDE, "terminal.saves.pick");
}

void verb_list_saves(Terminal *terminal, const Instruction *instruction)
{
    (void)instruction;
    list_saves(terminal);
}

/* Such as "2" or "game 2". */
static bool names_a_number(Terminal *terminal, Tokens words, uint64_t *number)
{
    int skipped = grammar_prefix(terminal->grammar, "word.game", NULL, words);
    return tokens_to_number(tokens_from(words, skipped), number);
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
    REFUSE(terminal, "terminal.saves.which");
    return NULL;
}

static void play(Terminal *terminal)
{
    terminal->enemies_away = terminal->told_unsaved = false;
    narrate_opening(terminal);
}

/* NULL, having told the player, if the order leads to no file. */
static const char *file_to_restore(Terminal *terminal, const Instruction *instruction)
{
    const char *file = named_file(terminal, instruction->words);
    uint64_t number = 0;
    /* "save 2" makes a file of that name, which "restore 2" means until a list has been shown. */
    if (names_a_number(terminal, instruction->words, &number) &&
        (terminal->listed.count > 0 || file == NULL || file_kind(file) == FILE_MISSING)) {
        const Slot *slot = find_listed(terminal, number);
        return slot != NULL ? slot->path : NULL;
    }
    const char *own = instruction->verb->number ? autosave_path(terminal->session->autosave) : NULL;
    if (file != NULL || own != NULL) {
        return file != NULL ? file : own;
    }
    const Slot *newest = slots_newest_unfinished(terminal->turn, terminal->session->library);
    if (newest == NULL) {
        TELL(terminal, STYLE_ASIDE, "terminal.saves.none-unfinished");
        return NULL;
    }
    return newest->path;
}

void verb_restore(Terminal *terminal, const Instruction *instruction)
{
    const char *file = file_to_restore(terminal, instruction);
    if (file == NULL) {
        return;
    }
    Diagnostics diagnostics = {.arena = terminal->turn};
    Arena *home = arena_child(terminal->arena);
    Session *opened = session_continue(home, terminal->session->library, file, &diagnostics);
    tell_diagnostics(terminal, &diagnostics);
    /* Going back to this game's own save is asking to give up the walking since. */
    bool same = opened != NULL && is_in_play(terminal, file) &&
                string_equal(run_game(opened->run)->share_code,
                             run_game(terminal_run(terminal))->share_code);
    if (opened == NULL || (!same && !may_leave(terminal))) {
        arena_destroy(home);
        return;
    }
    arena_destroy(terminal->home);
    terminal->home = home;
    terminal->session = opened;
    terminal->grammar = grammar_create(home, opened->words);
    play(terminal);
    if (same) {
        TELL(terminal, STYLE_ASIDE, "terminal.saves.same");
    }
}

static void delete_listed(Terminal *terminal, int index)
{
    Diagnostics diagnostics = {.arena = terminal->turn};
    if (slot_delete(&terminal->listed.at[index], &diagnostics)) {
        TELL(terminal, STYLE_ASIDE, "terminal.delete.done");
    }
    tell_diagnostics(terminal, &diagnostics);
    list_saves(terminal); /* The numbers have changed. */
}

void verb_delete(Terminal *terminal, const Instruction *instruction)
{
    uint64_t number = 0;
    const Slot *slot =
        find_listed(terminal, names_a_number(terminal, instruction->words, &number) ? number : 0);
    if (slot != NULL && is_in_play(terminal, slot->path)) {
        REFUSE(terminal, "terminal.delete.in-play");
    } else if (slot != NULL) {
        REFUSE(terminal, "terminal.delete.sure",
               {text_for("game", slot_describe(terminal_voice(terminal), slot))});
        terminal->question.confirm = delete_listed;
        terminal->question.about = (int)(slot - terminal->listed.at);
    }
}

static void restart(Terminal *terminal, int about)
{
    (void)about;
    if (may_leave(terminal)) {
        session_restart(terminal->session);
        play(terminal);
    }
}

void verb_restart(Terminal *terminal, const Instruction *instruction)
{
    (void)instruction;
    if (run_status(terminal_run(terminal)).won || !run_status(terminal_run(terminal)).can_undo) {
        restart(terminal, NONE);
    } else {
        REFUSE(terminal, "terminal.restart.sure");
        terminal->question.confirm = restart;
    }
}

void verb_quit(Terminal *terminal, const Instruction *instruction)
{
    (void)instruction;
    if (!may_leave(terminal)) {
        return;
    }
    bool stored = !terminal->told_unsaved && autosave_path(terminal->session->autosave) != NULL;
    bool unfinished = stored && !run_status(terminal_run(terminal)).won;
    TELL(terminal, STYLE_ASIDE, unfinished ? "terminal.goodbye-saved" : "terminal.goodbye");
    terminal->ended = true;
}
