/* What the menus, the keys and the buttons do to a board. Each action takes the board. */
#pragma once

#include "editor/map/board.h"

/* By verb, for the area view and for the puzzle view. */
extern Action *const AREA_ACTIONS[VERB_COUNT];
extern Action *const PUZZLE_ACTIONS[VERB_COUNT];

/* `type` is "" for an area. */
void map_commands_add(Board *board, const char *type, Spot spot);

Action map_commands_add_area;
Action map_commands_rename;

/* These two open a menu at the pointer: of the types of block, and of what suits the selection. */
Action map_commands_choose_block;
Action map_commands_show_menu;
