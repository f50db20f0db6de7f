/* What opens each ScreenId, for the app's loop. Screens themselves use app_go. */
#pragma once

#include "sdl/app.h"

ScreenOpener title_open, new_game_open, saved_games_open, help_open, settings_open, keys_open,
    dig_menu_open, pause_open, journal_open, map_open, win_open, reloading_open;

/* Adds a dropped database or pack to the user's content and offers it, or says what is wrong. */
void new_game_take_file(App *app, const char *path);
