/* The screen on which a run is played or watched, and all that the window knows about that run. */
#pragma once

#include "run/errand.h"
#include "sdl/app.h"
#include "sdl/play/bag.h"
#include "sdl/play/speech.h"
#include "sdl/play/tips.h"
#include "sdl/scene/scene.h"
#include "session/session.h"
#include "story/description.h"
#include "story/labels.h"

enum {
    MOST_OFFERS = 24
};

/* The screen's layer owns it. */
struct PlayScreen {
    Arena *arena;
    Arena *home; /* Of the game, if the game owns it. */
    Session *session;
    Run *run; /* The session's. */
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

/* Takes over `home`, the session's arena, unless that is NULL. */
void play_begin(App *app, Arena *home, Session *session);
void play_restart(App *app);

/* Opens the game saved in that file or, for NULL, the newest; or says why not and closes nothing.
 */
void play_continue(App *app, const char *file);

/* The same for one that is open already. Takes over `home`, its arena, unless that is NULL. */
void play_resume(App *app, Arena *home, Session *session, const Diagnostics *opening);

/* The caller keeps the run. */
void play_watch(App *app, Run *run, Pilot pilot);

/* Shows a run at rest, for a still picture. */
void play_pose(App *app, Run *run);

/* The run in its own words, which last until the frame ends. */
Story play_story(const App *app);

/* Autosaves, with a notice of any trouble. False if that failed. */
bool play_save(App *app, StoreReason reason);

/* Applies a command now, with all its sights and sounds. */
void play_apply(App *app, Command command);

/* Takes an errand's first step now, and the rest at walking pace. */
void play_send(App *app, Errand errand);

/* Replays the seed on the content as it is now, asking first if that would only lose progress. */
void play_reload(App *app);

/* Does what the key for an intent does, for menus that offer the same. */
void play_perform(App *app, Intent intent);

/* The tools that the room calls for. */
const Tool *play_tools(const PlayScreen *play);

/* What the keys would act on, or NONE. */
ThingId play_near(const PlayScreen *play);

/* Where a thing is on the screen. Of no size if it is out of sight. */
Box play_thing_box(const PlayScreen *play, ThingId thing);

/* Whether the room has a puzzle of that kind that is still to be solved. */
bool play_faces_board(const PlayScreen *play, SpatialKind kind);
