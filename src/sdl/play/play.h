/* All that the window knows about the run that is being played or watched. */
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
    Arena *session_arena; /* NULL where the session is another's to free. */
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
    bool only_digging;           /* There is no game round the board, so no speech and no bag. */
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

/* Sets one up in `arena`, as the app's game in play. */
void play_create(App *app, PlayScreen *play, Arena *arena, Session *session);

/* The first spell, over the middle of the room's board. */
void play_aim_afresh(PlayScreen *play);

/* Whether the spells have the bag's place. */
bool play_shows_spells(const PlayScreen *play);

/* The run in its own words, which last until the frame ends. */
Story play_story(const App *app);

/* A row about a {thing}. It is in the game's language, whose grammar the thing's name follows. */
const char *play_say_of(const App *app, const char *id, ThingId thing);

const char *play_use_label(const App *app, ThingId thing, ThingId target);

/* In the bag or the room; NONE if there is nothing there. */
ThingId play_thing_under(const PlayScreen *play, Pixel pixel);

/* The tools that the room calls for. */
const Tool *play_tools(const PlayScreen *play);

/* What the keys would act on, or NONE. */
ThingId play_near(const PlayScreen *play);

/* Where a thing is on the screen. Of no size if it is out of sight. */
Box play_thing_box(const PlayScreen *play, ThingId thing);

/* Whether the room has a puzzle of that kind that is still to be solved. */
bool play_faces_board(const PlayScreen *play, SpatialKind kind);

/* Whether the room has a riddle, some of whose bells have been rung. */
bool play_has_rung(const PlayScreen *play);
