/* Every sentence that the text adventure understands. */
#include "terminal/deeds.h"

#define GO "go|walk|run|head|travel"
#define TAKE "take|get|grab|carry|fetch|collect"
#define PUT "put|place|insert|drop|pour|stuff"
#define IN "in|into|inside"
#define TO_USE "on|with|to|and|in|into|at|onto"
#define MIX "combine|mix|join|attach|add|tie|fit"
#define GIVE "give|offer|hand|show|feed"
#define CHANGE "heat|warm|cook|boil|cool|chill|freeze|wash|clean|paint|dye|light|sharpen|change"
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
    NUMBERED(GIVE "|say|tell|sing @ to $", deed_use, ACTION_GIVE),
    FORM(GIVE "|say|sing @", deed_give),
    NUMBERED(GIVE " $ @", deed_use, ACTION_GIVE),
    NUMBERED("tell $ about? @", deed_use, ACTION_GIVE),
    PREFERRING("ask|talk|speak to? @ about|for *", COMMAND_TALK, PREFER_SPEAKER),
    NUMBERED(PUT " @ " IN " $", deed_on_thing, COMMAND_PUT_IN),
    NUMBERED("fill $ with @", deed_on_thing, COMMAND_PUT_IN),
    NUMBERED("use|apply|try @", deed_use, NONE),
    NUMBERED("use|apply|try|put|place|throw|pour @ " TO_USE " $", deed_use, NONE),
    NUMBERED(MIX " @ " TO_USE " $", deed_use, ACTION_COMBINE),
    NUMBERED(CHANGE " $ with|on|in|over|using @", deed_use, ACTION_CHANGE),
    FORM(OPEN "|enter @", deed_open),
    NUMBERED(OPEN " $ with|using @", deed_use, ACTION_UNLOCK),
    NUMBERED(MEND " $ with|using @", deed_use, ACTION_MEND),
    NUMBERED(BREAK " @", deed_use, ACTION_TAKE_APART),
    NUMBERED(BREAK " $ with|using @", deed_use, ACTION_TAKE_APART),
    NUMBERED("take|pull apart @", deed_use, ACTION_TAKE_APART),
    NUMBERED("take|pull @ apart", deed_use, ACTION_TAKE_APART),
    NUMBERED("take|pull apart? $ apart? with|using @", deed_use, ACTION_TAKE_APART),
    FORM("drop|discard @", deed_drop),
    NUMBERED("examine|x|look|l at? me|myself|self", deed_quip, QUIP_SELF),
    NUMBERED("eat|drink|taste @", deed_quip, QUIP_EAT),
    NUMBERED("kiss|hug @", deed_quip, QUIP_KISS),
    NUMBERED("hit|attack|kick|kill|fight @", deed_quip, QUIP_HIT),
    NUMBERED("push|shove|move|pull|turn|touch|climb @", deed_quip, QUIP_SHOVE),
    NUMBERED("smell|sniff *?", deed_quip, QUIP_SMELL),
    NUMBERED("xyzzy|abracadabra|cast *?", deed_quip, QUIP_MAGIC),
    NUMBERED("yes|no", deed_quip, QUIP_YES_OR_NO),
    NUMBERED(GO " to|through @", deed_on_thing, COMMAND_INTERACT),

    FORM(TAKE "|pick up? * and *", deed_take_several),
    FORM(GO "|fly back? to *", deed_go_to),
    FORM("fly *?", deed_go_to),
    FORM("dig *?", deed_dig),
    FORM(NULL, NULL),
};
