/* What the menus, the keys and the buttons do to a pane. Each action takes the pane. */
#pragma once

#include "editor/map/pane.h"

/* By verb, for the area view and for the puzzle view. */
extern EditorAction *const AREA_ACTIONS[VERB_COUNT];
extern EditorAction *const PUZZLE_ACTIONS[VERB_COUNT];

/* `type` is "" for an area. */
void map_commands_add(MapPane *pane, const char *type, Spot spot);

EditorAction map_commands_add_area;
EditorAction map_commands_rename;

/* These two open a menu at the pointer: of the types of block, and of what suits the selection. */
EditorAction map_commands_choose_block;
EditorAction map_commands_show_menu;
