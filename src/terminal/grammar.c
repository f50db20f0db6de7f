/* Every sentence that the text adventure understands. */
#include "terminal/deeds.h"

#define GO "go|walk|run|head|travel"
#define TAKE "take|get|grab|carry|fetch|collect"
#define PUT "put|place|insert|drop|pour|stuff"
#define IN "in|into|inside"
#define TO_USE "on|with|to|and|in|into|at|onto"
#define MIX "combine|mix|join|attach|add|tie|fit"
#define OPEN "open|unlock"
#define BREAK "dismantle|disassemble|break|split|cut|smash"
#define MEND "mend|fix|repair"

/* A form without a preference or a number. */
#define FORM(words, action)                                                                        \
    {                                                                                              \
        .pattern = (words), .deed = (action)                                                       \
    }
#define NUMBERED(words, action, value)                                                             \
    {                                                                                              \
        .pattern = (words), .deed = (action), .number = (value)                                    \
    }
#define PREFERRING(words, value, preferred)                                                        \
    {                                                                                              \
        .pattern = (words), .deed = deed_on_thing, .number = (value), .preference = (preferred)    \
    }

const Form GRAMMAR[] = {
    FORM("look|l around|about?", deed_look),
    FORM("exits|where am? i?", deed_look),
    FORM(GO "? to? the? %", deed_go),
    NUMBERED(GO "|climb? up|u|upstairs the? stairs?", deed_climb, 1),
    NUMBERED(GO "|climb? down|d|downstairs the? stairs?", deed_climb, -1),
    FORM(GO "? back|return", deed_go_back),
    FORM("inventory|inv|i|bag", deed_inventory),
    FORM("journal|j|notes|clues|think", deed_journal),
    FORM("map|m", deed_map),
    FORM("status|score|goal|seed|code", deed_status),
    FORM("help|h|verbs|commands", deed_help),
    FORM("wait|z", deed_wait),
    NUMBERED("hint|hints|stuck", deed_plain, COMMAND_HINT),
    NUMBERED("undo", deed_plain, COMMAND_UNDO),
    NUMBERED("redo", deed_plain, COMMAND_REDO),
    NUMBERED("rewind", deed_plain, COMMAND_REWIND),
    FORM("mode|aux *?", deed_mode),
    NUMBERED("drawings|pictures on", deed_drawings, true),
    NUMBERED("drawings|pictures off", deed_drawings, false),
    FORM("save *?", deed_save),
    FORM("restore|load|continue *?", deed_restore),
    FORM("restart", deed_restart),
    FORM("quit|q|exit|bye", deed_quit),

    FORM("look|l|examine|x? at? the? board|puzzle", deed_board),
    FORM("push|shove|move the? crate? at? # to? the? %", deed_push),
    NUMBERED("undig|refill", deed_plain, COMMAND_UNDIG),
    NUMBERED("take back the? last? piece?", deed_plain, COMMAND_UNDIG),
    NUMBERED("reset the? board|puzzle|room?", deed_plain, COMMAND_RESET),
    NUMBERED("skip the? board|puzzle|room?", deed_plain, COMMAND_SKIP),

    FORM(TAKE "|pick up? all|everything", deed_take_all),
    PREFERRING(TAKE " @", COMMAND_TAKE, PREFER_LOOSE),
    PREFERRING("pick up? @ up?", COMMAND_TAKE, PREFER_LOOSE),
    PREFERRING(TAKE "|remove back|out? @ back|out?", COMMAND_TAKE, PREFER_LOOSE),
    PREFERRING(TAKE "|remove back? @ back? from|out|off of? $", COMMAND_TAKE, PREFER_LOOSE),
    NUMBERED("empty @", deed_on_thing, COMMAND_TAKE_OUT),
    NUMBERED("examine|x|inspect|read|study|search|check @", deed_on_thing, COMMAND_LOOK),
    NUMBERED("look|l at|in|inside|into|under? @", deed_on_thing, COMMAND_LOOK),
    PREFERRING("talk|speak|chat|listen|t to|with? @", COMMAND_TALK, PREFER_SPEAKER),
    PREFERRING("ask|greet|tell|hello @", COMMAND_TALK, PREFER_SPEAKER),
    FORM("give|offer|hand|show|feed|say|tell|sing @ to $", deed_use),
    FORM("give|offer|hand|show|feed|say|sing @", deed_give),
    FORM("give|offer|hand|show|feed $ @", deed_use),
    FORM("tell $ about? @", deed_use),
    PREFERRING("ask|talk|speak to? @ about|for *", COMMAND_TALK, PREFER_SPEAKER),
    NUMBERED(PUT " @ " IN " $", deed_on_thing, COMMAND_PUT_IN),
    NUMBERED("fill $ with @", deed_on_thing, COMMAND_PUT_IN),
    FORM("use|apply|try @", deed_use),
    FORM("use|apply|try|put|place|throw|pour|" MIX " @ " TO_USE " $", deed_use),
    FORM(OPEN "|enter @", deed_open),
    FORM(OPEN "|" MEND "|" BREAK " $ with|using @", deed_use),
    FORM(BREAK "|" MEND " @", deed_use),
    FORM("take|pull apart @", deed_use),
    FORM("take|pull @ apart", deed_use),
    FORM("take|pull apart? $ apart? with|using @", deed_use),
    NUMBERED("drop|discard @", deed_keep, KEEP_FROM_DROPPING),
    NUMBERED("eat|drink|taste @", deed_keep, KEEP_FROM_EATING),
    NUMBERED(GO " to|through @", deed_on_thing, COMMAND_INTERACT),

    FORM(TAKE "|pick up? * and *", deed_take_several),
    FORM(GO "|fly back? to *", deed_go_to),
    FORM("fly *?", deed_go_to),
    FORM("dig *?", deed_dig),
    FORM(NULL, NULL),
};
