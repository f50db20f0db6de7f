/* The screen on which a run is played or watched, and all that the window knows about that run. */
#pragma once

#include "play/errand.h"
#include "sdl/app.h"
#include "sdl/game/bag.h"
#include "sdl/game/speech.h"
#include "sdl/game/tips.h"
#include "sdl/scene/scene.h"
#include "session/autosave.h"

enum {
    MOST_OFFERS = 24
};

/* The screen's layer owns it. */
struct Game {
    Arena *arena;
    Arena *home; /* Of the adventure, if the game owns it. */
    Run *run;
    Autosave *autosave;   /* NULL while watching. */
    const char *database; /* Its path, or NULL if it has gone. */
    Scene scene;
    Speech speech;
    Bag bag;
    Tips tips;

    ThingId held;    /* Ready to be used on something, or NONE. */
    ThingId pressed; /* Under the mouse button since it went down, or NONE. */
    ThingId faced;   /* What she has turned to with something in her hand, or NONE. */
    bool dragging;
    bool casting; /* The keys aim a spell, and do not walk. */
    DigMove aim;
    Command offers[MOST_OFFERS]; /* Those of the open menu. */

    bool on_errand;
    Errand errand;
    int64_t next_step;

    bool watching;
    Pilot pilot;
    bool pilot_paused;
    bool pilot_done;
    int pilot_speed; /* From 0. */

    int64_t banner_until;
    int64_t won_at;
    int64_t updated_at;
    uint64_t content_stamp;
    int64_t next_content_check;
    bool content_changed;
};

/* Each of these closes all other screens. */

/* Takes over `home`, the arena that holds the adventure. */
void game_begin(App *app, Arena *home, const Adventure *adventure);
void game_restart(App *app);

/* Opens the game saved in that file or, for NULL, the newest; or says why not and closes nothing.
 */
void game_continue(App *app, const char *file);

/* The same for one that is open already. Takes over `home`, its arena, unless that is NULL. */
void game_resume(App *app, Arena *home, Autosave *autosave, const Diagnostics *opening);

/* The caller keeps the run. */
void game_watch(App *app, Run *run, Pilot pilot);

/* Shows a run at rest, for a still picture. */
void game_pose(App *app, Run *run);

/* Autosaves, with a notice of any trouble. False if that failed. */
bool game_save(App *app, StoreReason reason);

/* Applies a command now, with all its sights and sounds. */
void game_apply(App *app, Command command);

/* Takes an errand's first step now, and the rest at walking pace. */
void game_send(App *app, Errand errand);

/* Replays the seed on the content as it is now, asking first if that would only lose progress. */
void game_reload(App *app);

/* Does what the key for an intent does, for menus that offer the same. */
void game_perform(App *app, Intent intent);

/* The tools that the room calls for. */
const Tool *game_tools(const Game *game);

/* What the keys would act on, or NONE. */
ThingId game_near(const Game *game);

/* Where a thing is on the screen. Of no size if it is out of sight. */
Box game_thing_box(const Game *game, ThingId thing);

/* Whether the room has a puzzle of that kind that is still to be solved. */
bool game_faces_board(const Game *game, SpatialKind kind);
