/* What the files of the play screen share among themselves. */
#pragma once

#include "sdl/game/game.h"

/* game_events.c */
void game_react(App *app, Events events);

/* Brings what the window keeps about a dig room into line with the run. */
void game_settle_digging(Game *game);

/* game_input.c */
bool game_handle(App *app, void *state, const Input *input);

/* game_pointer.c */
void game_handle_pointer(App *app, const Input *input);

/* In the bag or the room; NONE if there is nothing there. */
ThingId game_thing_under(const Game *game, Pixel pixel);

/* game_uses.c */
void game_hold(App *app, ThingId thing);

/* Asks which use is meant if there are several. */
void game_use(App *app, ThingId thing, ThingId target);
const char *game_use_label(const App *app, ThingId thing, ThingId target);

/* Opens a menu of all that can be done with a thing. */
void game_offer_verbs(App *app, ThingId thing);

/* game_draw.c */
void game_draw(App *app, void *state, const Menu *menu);
bool game_shows_tip(const App *app);

/* game_prompts.c */
void game_add_prompts(const App *app, Prompts *prompts);

/* game_watch.c */
void game_watch_update(App *app);
void game_watch_handle(App *app, const Input *input);
void game_watch_add_prompts(const App *app, Prompts *prompts);
