/* The verbs that only tell the player things. */
#include "terminal/deeds.h"

static const char *const HELP[][2] = {
    {"Looking", "look (l), examine X (x), inventory (i), where is X"},
    {"Moving", "north, east, south, west (n, e, s, w), up, down, back, go to PLACE"},
    {"Things", "take X, take all, use X, use X on Y, combine X and Y, put X in Y, empty X, "
               "unlock X with Y, mend X with Y, take apart X"},
    {"People", "talk to X, give X to Y, say X to Y"},
    {"Earth and crates", "board, dig a2 b2 c2 c3, undig, push c3 east, reset, skip"},
    {"Remembering", "journal (j), map (m), status, hint"},
    {"Saving", "save, saves, continue, continue NUMBER, delete NUMBER, save FILE, restore FILE"},
    {"The game", "undo, redo, again (g), restart, mode, drawings off, quit"},
};

void deed_help(Terminal *terminal, const Order *order)
{
    (void)order;
    page_add(&terminal->page, STYLE_HEADING, "What you can type");
    for (int i = 0; i < COUNT_OF(HELP); i++) {
        page_add(&terminal->page, STYLE_ENTRY, "%s: %s.", HELP[i][0], HELP[i][1]);
    }
    page_add(&terminal->page, STYLE_PROSE,
             "Part of a name is enough, and \"it\" is the last thing named. Full stops join "
             "several orders on one line.");
}

static void list_things(Terminal *terminal, const char *heading, ThingList things)
{
    if (things.count > 0) {
        page_add(&terminal->page, STYLE_PROSE, "%s", heading);
    }
    for (int i = 0; i < things.count; i++) {
        page_add(&terminal->page, STYLE_ENTRY, "%s", prose_name(terminal, things.at[i]));
    }
}

void deed_inventory(Terminal *terminal, const Order *order)
{
    (void)order;
    if (view_bag(terminal->session->run).count == 0) {
        page_add(&terminal->page, STYLE_PROSE, "My bag is as empty as I am.");
    }
    list_things(terminal, "In my bag:", view_bag(terminal->session->run));
    list_things(terminal, "In my head:", view_knowledge(terminal->session->run));
}

void deed_journal(Terminal *terminal, const Order *order)
{
    (void)order;
    Journal journal = journal_read(terminal_story(terminal));
    for (int i = 0; i < journal.count; i++) {
        JournalSection section = journal.at[i].section;
        if (i == 0 || section != journal.at[i - 1].section) {
            page_add(&terminal->page, STYLE_HEADING, "%s",
                     journal_heading(terminal_story(terminal).voice, section));
        }
        page_add(&terminal->page, STYLE_ENTRY, "%s", journal.at[i].text);
    }
}

void deed_status(Terminal *terminal, const Order *order)
{
    (void)order;
    const Game *game = run_game(terminal->session->run);
    RunStatus status = run_status(terminal->session->run);
    page_add(&terminal->page, STYLE_PROSE, "%s", story_goal(terminal_story(terminal)));
    page_add(&terminal->page, STYLE_ASIDE, "Seed: %s. Share code: %s. Mode: %s. Hints taken: %d.",
             game->puzzle->seed, game->share_code, AUXILIARY_NAMES[status.mode], status.hints);
}
