/* What the files of the play screen share among themselves. */
#pragma once

#include "sdl/play/play.h"

/* play_events.c */
void play_react(App *app, Events events);

/* Brings what the window keeps about a dig room into line with the run. */
void play_settle_digging(PlayScreen *play);

/* play_input.c */
bool play_handle(App *app, void *state, const Input *input);

/* play_pointer.c */
void play_handle_pointer(App *app, const Input *input);

/* In the bag or the room; NONE if there is nothing there. */
ThingId play_thing_under(const PlayScreen *play, Pixel pixel);

/* play_uses.c */
void play_hold(App *app, ThingId thing);

/* Asks which use is meant if there are several. */
void play_use(App *app, ThingId thing, ThingId target);
const char *play_use_label(const App *app, ThingId thing, ThingId target);

/* A row about a {thing}. It is in the game's language, whose grammar the thing's name follows. */
const char *play_say_of(const App *app, const char *id, ThingId thing);

/* Opens a menu of all that can be done with a thing. */
void play_offer_verbs(App *app, ThingId thing);

/* play_draw.c */
void play_draw(App *app, void *state, const Menu *menu);
bool play_shows_tip(const App *app);

/* play_prompts.c */
void play_add_prompts(const App *app, Prompts *prompts);

/* play_watch.c */
void play_watch_update(App *app);
void play_watch_handle(App *app, const Input *input);
void play_watch_add_prompts(const App *app, Prompts *prompts);
