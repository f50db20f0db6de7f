/* What each verb does. The grammar says which sentences lead to which. */
#pragma once

#include "terminal/session_private.h"

/* Things that players try, which do nothing but deserve an answer. */
typedef enum {
    QUIP_SELF,
    QUIP_EAT,
    QUIP_KISS,
    QUIP_HIT,
    QUIP_SHOVE,
    QUIP_SMELL,
    QUIP_MAGIC,
    QUIP_YES_OR_NO,
    QUIP_HOARD,
    QUIP_WEAR,
    QUIP_CLOSE,
    QUIP_KNOCK,
    QUIP_MAKE,
    QUIP_LISTEN,
    QUIP_SLEEP,
    QUIP_CAPER,
    QUIP_MANNERS,
    QUIP_VERBOSE,
    QUIP_COUNT,
} Quip;

/* things.c */
Deed deed_on_thing;   /* `number` is the CommandType. */
Deed deed_use;        /* `number` is the ActionType that the verb suggests, or NONE. */
Deed deed_strike;     /* Like deed_use, but never on a character. */
Deed deed_on_several; /* `number` is COMMAND_TAKE, COMMAND_LOOK or COMMAND_TALK. */
Deed deed_take_all;   /* `rest` names the exceptions. */
Deed deed_put_in, deed_give, deed_greet, deed_find, deed_open, deed_examine_all, deed_drop;
Deed deed_quip; /* `number` is the Quip. */

/* travel.c */
Deed deed_look, deed_go, deed_climb, deed_go_back, deed_go_to;
Deed deed_look_towards, deed_ask_the_way, deed_leave;

/* boards.c */
Deed deed_dig, deed_push, deed_board;

/* reports.c */
Deed deed_inventory, deed_journal, deed_status, deed_help;

/* chart.c */
Deed deed_map;

/* meta.c */
Deed deed_plain; /* `number` is the CommandType. */
Deed deed_wait, deed_mode, deed_drawings;

/* saves.c */
Deed deed_save, deed_list_saves, deed_delete, deed_restart, deed_quit;
Deed deed_restore; /* With `number` true, this game's own save comes before the newest. */
