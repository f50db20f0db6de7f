#include "terminal/verbs/reports.h"

#include "story/description.h"
#include "story/journal.h"
#include "terminal/cells.h"
#include "terminal/room_text.h"
#include "terminal/tell.h"

static const char *const HELP[] = {
    "terminal.help.looking",     "terminal.help.moving", "terminal.help.things",
    "terminal.help.people",      "terminal.help.boards", "terminal.help.riddles",
    "terminal.help.remembering", "terminal.help.saving", "terminal.help.game",
};

void verb_help(Terminal *terminal, const Instruction *instruction)
{
    (void)instruction;
    Argument dig = cells_dig_example(terminal);
    Argument push = cells_push_example(terminal);
    TELL(terminal, STYLE_HEADING, "terminal.help.heading");
    for (int i = 0; i < COUNT_OF(HELP); i++) {
        TELL(terminal, STYLE_ENTRY, HELP[i], {dig, push});
    }
    TELL(terminal, STYLE_PROSE, "terminal.help.names");
}

static void list_things(Terminal *terminal, const char *heading, ThingList things)
{
    if (things.count > 0) {
        TELL(terminal, STYLE_PROSE, heading);
    }
    for (int i = 0; i < things.count; i++) {
        TELL(terminal, STYLE_ENTRY, "terminal.bag.entry",
             {noun_for("thing", room_thing_with_contents(terminal, things.at[i]))});
    }
}

void verb_inventory(Terminal *terminal, const Instruction *instruction)
{
    (void)instruction;
    if (view_bag(terminal_run(terminal)).count == 0) {
        TELL(terminal, STYLE_PROSE, "terminal.bag.empty");
    }
    list_things(terminal, "terminal.bag.things", view_bag(terminal_run(terminal)));
    list_things(terminal, "terminal.bag.knowledge", view_knowledge(terminal_run(terminal)));
}

void verb_journal(Terminal *terminal, const Instruction *instruction)
{
    (void)instruction;
    Journal journal = journal_read(terminal_story(terminal));
    for (int i = 0; i < journal.count; i++) {
        JournalSection section = journal.at[i].section;
        if (i == 0 || section != journal.at[i - 1].section) {
            reply_add(&terminal->reply, STYLE_HEADING,
                      journal_heading(terminal_voice(terminal), section));
        }
        reply_add(&terminal->reply, STYLE_ENTRY, journal.at[i].text);
    }
}

void verb_status(Terminal *terminal, const Instruction *instruction)
{
    (void)instruction;
    const Game *game = run_game(terminal_run(terminal));
    RunStatus status = run_status(terminal_run(terminal));
    reply_add(&terminal->reply, STYLE_PROSE, story_goal(terminal_story(terminal)));
    const char *mode = TEXT_OF(terminal, "mode.*.name", .kind = AUXILIARY_NAMES[status.mode]);
    TELL(terminal, STYLE_ASIDE, "terminal.status",
         {number_for("hints", status.hints), text_for("seed", game->puzzle->seed),
          text_for("code", game->share_code), text_for("mode", mode),
          text_for("level", TEXT_OF(terminal, "difficulty.*.name",
                                    .kind = difficulty_name(status.difficulty)))});
}
