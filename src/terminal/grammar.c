/* Every sentence that the text adventure understands. */
#include "terminal/deeds.h"

#define GO "go|walk|run|head|travel"
#define TAKE VERBS_OF_TAKING
#define EXAMINE VERBS_OF_EXAMINING
#define ALL "all|everything"
#define BAG "my|the|your? bag|inventory"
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
    FORM("look|l|examine|x to? the? %", deed_look_towards),
    FORM(GO "? to? the? %", deed_go),
    NUMBERED(GO "|climb? up|u|upstairs the? stairs?", deed_climb, 1),
    NUMBERED(GO "|climb? down|d|downstairs the? stairs?", deed_climb, -1),
    FORM(GO "? back|return", deed_go_back),
    FORM(GO "? out|outside|leave|exit the? room|here?", deed_leave),
    FORM(GO "? in|inside|northeast|northwest|southeast|southwest|ne|nw|se|sw", deed_ask_the_way),
    FORM(GO "|enter", deed_ask_the_way),
    FORM("inventory|inv|i|bag", deed_inventory),
    FORM("journal|j|notes|clues|think", deed_journal),
    FORM("map|m", deed_map),
    FORM("status|score|goal|seed|code", deed_status),
    FORM("help|h|verbs|commands|about|info|instructions me?", deed_help),
    FORM("wait|z", deed_wait),
    NUMBERED("hint|hints|stuck", deed_plain, COMMAND_HINT),
    NUMBERED("undo that|it?", deed_plain, COMMAND_UNDO),
    NUMBERED("redo", deed_plain, COMMAND_REDO),
    NUMBERED("rewind", deed_plain, COMMAND_REWIND),
    FORM("mode|aux *?", deed_mode),
    NUMBERED("drawings|pictures on", deed_drawings, true),
    NUMBERED("drawings|pictures off", deed_drawings, false),
    FORM("list|show? saves|games|slots", deed_list_saves),
    FORM("list|show? saved games", deed_list_saves),
    FORM("delete|erase *?", deed_delete),
    FORM("save *?", deed_save),
    NUMBERED("restore|load *?", deed_restore, true),
    NUMBERED("continue *?", deed_restore, false),
    FORM("restart the? game?", deed_restart),
    FORM("quit|q|bye|goodbye", deed_quit),
    FORM("quit|exit|leave|end the? game", deed_quit),

    FORM("look|l|examine|x? at? the? board|puzzle", deed_board),
    FORM("push|shove|move the? crate? at? # to? the? %", deed_push),
    NUMBERED("undig|refill", deed_plain, COMMAND_UNDIG),
    NUMBERED("take back the? last? piece?", deed_plain, COMMAND_UNDIG),
    NUMBERED("reset the? board|puzzle|room?", deed_plain, COMMAND_RESET),
    NUMBERED("skip the? board|puzzle|room?", deed_plain, COMMAND_SKIP),

    FORM(TAKE "|pick up? " ALL, deed_take_all),
    FORM(TAKE "|pick up? " ALL " but|except *", deed_take_all),
    NUMBERED(TAKE "|remove " ALL " from|out of? @", deed_on_thing, COMMAND_TAKE_OUT),
    FORM(EXAMINE "|look|l at? " ALL, deed_examine_all),
    PREFERRING(TAKE " @", COMMAND_TAKE, PREFER_LOOSE),
    PREFERRING("pick up? @ up?", COMMAND_TAKE, PREFER_LOOSE),
    PREFERRING(TAKE "|remove back|out? @ back|out?", COMMAND_TAKE, PREFER_LOOSE),
    PREFERRING(TAKE "|remove back? @ back? from|out|off of? $", COMMAND_TAKE, PREFER_LOOSE),
    NUMBERED("empty @", deed_on_thing, COMMAND_TAKE_OUT),
    NUMBERED(EXAMINE " @", deed_on_thing, COMMAND_LOOK),
    NUMBERED("look|l at|in|inside|into|under|behind|on|through? @", deed_on_thing, COMMAND_LOOK),
    PREFERRING("talk|speak|chat|listen|t to|with? @", COMMAND_TALK, PREFER_SPEAKER),
    PREFERRING("ask|greet|tell|hello|hi|wake|thank up? @", COMMAND_TALK, PREFER_SPEAKER),
    PREFERRING("say hello|hi to @", COMMAND_TALK, PREFER_SPEAKER),
    PREFERRING("@ hello|hi", COMMAND_TALK, PREFER_SPEAKER),
    FORM("talk|speak|chat|hello|hi", deed_greet),
    FORM("say hello|hi", deed_greet),
    NUMBERED(GIVE "|say|tell|sing @ to $", deed_use, ACTION_GIVE),
    FORM(GIVE "|say|sing @", deed_give),
    NUMBERED(GIVE " $ @", deed_use, ACTION_GIVE),
    NUMBERED("tell $ about? @", deed_use, ACTION_GIVE),
    PREFERRING("ask|talk|speak|tell to? @ about|for *", COMMAND_TALK, PREFER_SPEAKER),
    FORM(PUT " @ " IN " $", deed_put_in),
    FORM("fill $ with @", deed_put_in),
    NUMBERED("use|apply|try @", deed_use, NONE),
    NUMBERED("turn|switch on @", deed_use, NONE),
    NUMBERED("use|apply|try|put|place|throw|pour @ " TO_USE " $", deed_use, NONE),
    NUMBERED(MIX " @ with|" TO_USE " $", deed_use, ACTION_COMBINE),
    NUMBERED(CHANGE " $ with|on|in|over|using @", deed_use, ACTION_CHANGE),
    NUMBERED("wave|point|rub @ at|on|over $", deed_use, NONE),
    NUMBERED("touch|rub|tap|stir $ with|using @", deed_use, NONE),
    NUMBERED("hit|strike|poke|prod|knock|attack $ with|using @", deed_strike, NONE),
    FORM(OPEN "|enter @", deed_open),
    NUMBERED(OPEN " $ with|using @", deed_use, ACTION_UNLOCK),
    NUMBERED(MEND " $ with|using @", deed_use, ACTION_MEND),
    NUMBERED(BREAK " @", deed_use, ACTION_TAKE_APART),
    NUMBERED(BREAK " $ with|using @", deed_use, ACTION_TAKE_APART),
    NUMBERED("take|pull apart @", deed_use, ACTION_TAKE_APART),
    NUMBERED("take|pull @ apart", deed_use, ACTION_TAKE_APART),
    NUMBERED("take|pull apart? $ apart? with|using @", deed_use, ACTION_TAKE_APART),
    FORM("drop|discard|throw away? @ away?", deed_drop),
    FORM("put|set down @", deed_drop),
    FORM("put|set @ down", deed_drop),
    PREFERRING(PUT " @ " IN " " BAG, COMMAND_TAKE, PREFER_LOOSE),
    FORM(EXAMINE "|look|l|open|take at|in|inside? " BAG, deed_inventory),
    FORM(EXAMINE "|look|l|open at? my|the|your? journal", deed_journal),
    FORM(EXAMINE "|look|l|open at? my|the|your? map", deed_map),
    FORM(EXAMINE "|look|l at|around? the|this? room|here|place|area|surroundings|exits", deed_look),
    NUMBERED("what|who is|are @", deed_on_thing, COMMAND_LOOK),
    NUMBERED("examine|x|look|l at? me|myself|self", deed_quip, QUIP_SELF),
    NUMBERED("eat|drink|taste @", deed_quip, QUIP_EAT),
    NUMBERED("kiss|hug @", deed_quip, QUIP_KISS),
    NUMBERED("hit|strike|poke|prod|attack|kick|kill|fight @", deed_quip, QUIP_HIT),
    NUMBERED("push|shove|move|pull|turn|touch|climb|shake|rub|feel|press @", deed_quip, QUIP_SHOVE),
    NUMBERED("smell|sniff *?", deed_quip, QUIP_SMELL),
    NUMBERED("xyzzy|abracadabra|cast *?", deed_quip, QUIP_MAGIC),
    NUMBERED("yes|no", deed_quip, QUIP_YES_OR_NO),
    NUMBERED("drop|discard " ALL, deed_quip, QUIP_HOARD),
    NUMBERED("wear @", deed_quip, QUIP_WEAR),
    NUMBERED("close|shut|lock @", deed_quip, QUIP_CLOSE),
    NUMBERED("knock on|at? @", deed_quip, QUIP_KNOCK),
    NUMBERED("make|craft|build|create|brew *?", deed_quip, QUIP_MAKE),
    NUMBERED("listen", deed_quip, QUIP_LISTEN),
    NUMBERED("sleep|rest|sit *?", deed_quip, QUIP_SLEEP),
    NUMBERED("jump|sing|swim|shout|wave|pray", deed_quip, QUIP_CAPER),
    NUMBERED("thanks|sorry", deed_quip, QUIP_MANNERS),
    NUMBERED("verbose|brief", deed_quip, QUIP_VERBOSE),
    NUMBERED(GO " to|through @", deed_on_thing, COMMAND_INTERACT),

    NUMBERED(TAKE "|pick up? * and *", deed_on_several, COMMAND_TAKE),
    NUMBERED(EXAMINE " * and *", deed_on_several, COMMAND_LOOK),
    NUMBERED("talk|speak to * and *", deed_on_several, COMMAND_TALK),
    FORM("where is|are *", deed_find),
    FORM("find|locate|wheres *", deed_find),
    FORM(GO "|fly back? to *", deed_go_to),
    FORM("fly *?", deed_go_to),
    FORM("dig *?", deed_dig),
    FORM(NULL, NULL),
};
