/* What each row `verb.*` of the catalogue does. The first verb with a pattern that fits is obeyed,
 * so the order matters: "take all" comes before taking a thing, a thing called "map" before the
 * map, and whatever takes any words at all comes as late as it can. */
#include "terminal/verbs/table.h"

#include "terminal/verbs/boards.h"
#include "terminal/verbs/map.h"
#include "terminal/verbs/meta.h"
#include "terminal/verbs/reports.h"
#include "terminal/verbs/riddles.h"
#include "terminal/verbs/saves.h"
#include "terminal/verbs/say.h"
#include "terminal/verbs/things.h"
#include "terminal/verbs/travel.h"

/* What a verb needs. */
enum {
    NOTHING = 0,
    A_THING = 1 << BLANK_THING,
    TWO_THINGS = A_THING | 1 << BLANK_TARGET,
    A_DIRECTION = 1 << BLANK_DIRECTION,
    A_CELL = 1 << BLANK_CELL,
    SOME_WORDS = 1 << BLANK_WORDS,
};

const VerbSpec VERB_TABLE[] = {
    {"verb.look-towards", verb_look_towards, .needs = A_DIRECTION},
    {"verb.go", verb_go, .needs = A_DIRECTION},
    {"verb.up", verb_climb, .number = 1},
    {"verb.down", verb_climb, .number = -1},
    {"verb.back", verb_go_back, .needs = NOTHING},
    {"verb.leave", verb_leave, .needs = NOTHING},
    {"verb.go-anywhere", verb_ask_the_way, .needs = NOTHING},

    {"verb.status", verb_status, .needs = NOTHING},
    {"verb.help", verb_help, .needs = NOTHING},
    {"verb.wait", verb_wait, .needs = NOTHING},
    {"verb.hint", verb_plain, .number = COMMAND_HINT},
    {"verb.undo", verb_plain, .number = COMMAND_UNDO},
    {"verb.redo", verb_plain, .number = COMMAND_REDO},
    {"verb.rewind", verb_plain, .number = COMMAND_REWIND},
    {"verb.mode", verb_mode, .needs = NOTHING},
    {"verb.difficulty", verb_difficulty, .needs = NOTHING},
    {"verb.drawings-on", verb_drawings, .number = true},
    {"verb.drawings-off", verb_drawings, .number = false},
    {"verb.saves", verb_list_saves, .needs = NOTHING},
    {"verb.delete", verb_delete, .needs = NOTHING},
    {"verb.save", verb_save, .whole_line = WHOLE_LINE_ALWAYS},
    {"verb.restore", verb_restore, .number = true, .whole_line = WHOLE_LINE_ALWAYS},
    {"verb.continue", verb_restore, .number = false, .whole_line = WHOLE_LINE_IF_JSON},
    {"verb.restart", verb_restart, .needs = NOTHING},
    {"verb.quit", verb_quit, .needs = NOTHING},

    {"verb.board", verb_board, .needs = NOTHING},
    {"verb.push", verb_push, .needs = A_CELL | A_DIRECTION},
    {"verb.undig", verb_plain, .number = COMMAND_UNDIG},
    {"verb.reset", verb_plain, .number = COMMAND_RESET},
    {"verb.skip", verb_plain, .number = COMMAND_SKIP},
    {"verb.ring", verb_choose, SOME_WORDS, .heeds = riddle_names_bells},
    {"verb.pick", verb_choose, SOME_WORDS, .heeds = riddle_names_a_statue},

    {"verb.take-all", verb_take_all, .needs = NOTHING},
    {"verb.empty", verb_on_thing, A_THING, .number = COMMAND_TAKE_OUT},
    {"verb.examine-all", verb_examine_all, .needs = NOTHING},
    {"verb.put-in", verb_put_in, .needs = TWO_THINGS},
    {"verb.take", verb_on_thing, A_THING, COMMAND_TAKE, .preference = PREFER_LOOSE,
     .takes_a_list = true},
    {"verb.examine", verb_on_thing, A_THING, COMMAND_LOOK, .takes_a_list = true},
    {"verb.talk", verb_on_thing, A_THING, COMMAND_TALK, .preference = PREFER_SPEAKER,
     .takes_a_list = true},
    {"verb.greet", verb_greet, .needs = NOTHING},
    {"verb.give", verb_give, A_THING, .number = ACTION_GIVE, .takes_a_list = true},
    {"verb.say", verb_say, SOME_WORDS, ACTION_GIVE, .heeds = words_are_knowledge},
    {"verb.ask-about", verb_on_thing, A_THING, COMMAND_TALK, .preference = PREFER_SPEAKER},
    {"verb.use", verb_use, A_THING, .number = NONE, .gathers = true},
    {"verb.combine", verb_use, TWO_THINGS, .number = ACTION_COMBINE, .gathers = true},
    {"verb.change", verb_use, TWO_THINGS, .number = ACTION_CHANGE},
    {"verb.strike", verb_strike, TWO_THINGS, NONE, .answer = "terminal.quip.hit"},
    {"verb.open", verb_open, .needs = A_THING},
    {"verb.unlock", verb_use, TWO_THINGS, .number = ACTION_UNLOCK},
    {"verb.mend", verb_use, TWO_THINGS, .number = ACTION_MEND},
    {"verb.take-apart", verb_use, A_THING, .number = ACTION_TAKE_APART},
    {"verb.drop", verb_drop, .needs = A_THING},

    {"verb.inventory", verb_inventory, .needs = NOTHING},
    {"verb.journal", verb_journal, .needs = NOTHING},
    {"verb.map", verb_map, .needs = NOTHING},
    {"verb.look", verb_look, .needs = NOTHING},

    {"verb.examine-self", verb_refuse, .answer = "terminal.quip.examine-self"},
    {"verb.eat", verb_refuse, .answer = "terminal.quip.eat"},
    {"verb.kiss", verb_refuse, .answer = "terminal.quip.kiss"},
    {"verb.hit", verb_refuse, .answer = "terminal.quip.hit"},
    {"verb.shove", verb_refuse, .answer = "terminal.quip.shove"},
    {"verb.smell", verb_refuse, .answer = "terminal.quip.smell"},
    {"verb.recite", verb_refuse, .answer = "terminal.quip.recite"},
    {"verb.cast", verb_refuse, .answer = "terminal.quip.cast"},
    {"verb.agree", verb_refuse, .answer = "terminal.quip.agree"},
    {"verb.drop-all", verb_refuse, .answer = "terminal.quip.drop-all"},
    {"verb.wear", verb_wear, A_THING, ACTION_UNLOCK, .answer = "terminal.quip.wear"},
    {"verb.close", verb_refuse, .answer = "terminal.quip.close"},
    {"verb.knock", verb_refuse, .answer = "terminal.quip.knock"},
    {"verb.make", verb_refuse, .answer = "terminal.quip.make"},
    {"verb.listen", verb_refuse, .answer = "terminal.quip.listen"},
    {"verb.sleep", verb_refuse, .answer = "terminal.quip.sleep"},
    {"verb.caper", verb_refuse, .answer = "terminal.quip.caper"},
    {"verb.thank", verb_refuse, .answer = "terminal.quip.thank"},
    {"verb.verbose", verb_refuse, .answer = "terminal.quip.verbose"},

    {"verb.approach", verb_on_thing, A_THING, .number = COMMAND_INTERACT},
    {"verb.find", verb_find, .needs = SOME_WORDS},
    {"verb.choose", verb_choose_amiss, .needs = NOTHING},
    {"verb.go-to", verb_go_to, .needs = NOTHING},
    {"verb.dig", verb_dig, .needs = NOTHING},
    {"verb.any", verb_use, TWO_THINGS | SOME_WORDS, NONE, .heeds = words_are_one},
    {0},
};
