/* All the state of the window: a stack of screens, and what they share.
 *
 * Time is passed in, so that tests and screenshots run the real program at their own pace. */
#pragma once

#include "content/library.h"
#include "sdl/media/audio.h"
#include "sdl/media/display.h"
#include "sdl/profile.h"
#include "sdl/widgets/menu.h"

typedef struct PlayScreen PlayScreen;

/* Any function but `draw` may be NULL. */
typedef struct {
    const char *name;
    bool overlay; /* Drawn over the last screen that is not one. */
    bool walking; /* A held direction repeats at walking pace. */
    void (*fill)(App *app, void *state, Menu *menu);
    /* True if it took the input. If not, the menu may; failing that, "back" closes the screen. */
    bool (*handle)(App *app, void *state, const Input *input);
    void (*update)(App *app, void *state);
    void (*draw)(App *app, void *state, const Menu *menu);
    /* True while there is something to read at the top, which a notice must not cover. */
    bool (*top_is_busy)(const void *state);
    void (*close)(App *app, void *state);
} Screen;

typedef struct {
    const Screen *screen;
    Arena *arena; /* Owns the layer and its state. */
    void *state;
    Menu menu;
    const char *caption; /* What the window is named after while it is up, or NULL. */
} Layer;

typedef enum {
    APP_WINDOWED,
    APP_UNSEEN /* Only a canvas: no display, sound, settings or progress. */
} AppMode;

struct App {
    Arena *arena;
    const Library *library;
    Diagnostics *diagnostics; /* For what is still to be said once the window has closed. */
    Painter painter;
    const char *database;   /* Whose pack the pictures and sounds are from, or NULL. */
    uint64_t content_stamp; /* When they were chosen. */
    Diagnostics media_faults;
    int faults_told;
    Display display;
    Audio *audio;
    Controls controls;
    Settings settings;
    Settings saved_settings; /* As they were when last read or written. */
    Profile profile;
    PlayScreen *play; /* NULL unless one is being played. */
    LIST(Layer *) layers;
    LIST(Arena *) retired;
    Arena *notice_arena;
    const char *notice;
    int64_t notice_until;
    int64_t now;
    bool minimised;
    bool quitting;
};

/* NULL, with an error, if there is no display or no font. It has no screen yet. */
App *app_open(const Library *library, AppMode mode, Diagnostics *diagnostics);
void app_close(App *app);

/* Takes pictures, sounds and fonts from a database's pack from now on, afresh if any has changed.
 * With NULL, from none. */
void app_use_pack(App *app, const char *database);

/* Gives notice of any of those that was found unfit since this was last called. */
void app_tell_media_faults(App *app);

/* Takes the waiting events, moves time on to `now` milliseconds, and shows the result. */
void app_frame(App *app, int64_t now);

/* A frame by the clock, and then a sleep until the next is due. */
void app_frame_in_real_time(App *app);

/* The two halves of a frame. Drawing goes no further than the canvas. */
void app_step(App *app, int64_t now);
void app_draw(App *app);

/* Opens a screen, with zeroed state of that size. */
Layer *app_push(App *app, const Screen *screen, size_t state_size);

/* A closed screen's state lasts until the frame ends, so a screen can close itself. */
void app_pop(App *app);
void app_pop_all(App *app);

/* Destroys an arena when the frame ends. */
void app_retire(App *app, Arena *arena);

/* The screen that has the input, with its menu filled in. */
Layer *app_top(App *app);

/* A menu row's function that closes its screen. */
void app_go_back(App *app, Pick pick);

static inline Voice app_voice(const App *app)
{
    return painter_voice(&app->painter);
}

static inline const char *app_word(const App *app, const char *id)
{
    return painter_word(&app->painter, id);
}

/* Shows a message for a few seconds over whatever screen is up. */
void app_notify(App *app, const char *message);

/* Somewhere to collect messages during this frame, and a notice of the first of them, if any. */
Diagnostics app_messages(const App *app);
void app_notify_of(App *app, const char *lead_id, const Diagnostics *messages);

/* To be called after changing either. */
void app_settings_changed(App *app);
void app_profile_changed(App *app);
