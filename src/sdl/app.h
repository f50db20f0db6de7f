/* All the state of the window: a stack of screens, and what they share.
 *
 * Time is passed in, so that tests and screenshots run the real program at their own pace. */
#pragma once

#include "content/library.h"
#include "sdl/media/audio.h"
#include "sdl/media/display.h"
#include "sdl/menu_words.h"
#include "sdl/profile.h"
#include "sdl/widgets/menu.h"
#include "session/session.h"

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

/* Where a screen can send the player. Going by name, screens can lead to each other in a circle
 * without depending on each other. */
typedef enum {
    SCREEN_TITLE, /* Closes all others. */
    SCREEN_NEW_GAME,
    SCREEN_SAVED_GAMES,
    SCREEN_HELP,
    SCREEN_SETTINGS,
    SCREEN_KEYS,
    SCREEN_DIG_MENU,
    /* The rest need a game in play. */
    SCREEN_PAUSE,
    SCREEN_JOURNAL,
    SCREEN_MAP,
    SCREEN_WIN,
    SCREEN_RELOADING, /* Makes its seed again, from the content as it now is. */
    SCREEN_COUNT,
} ScreenId;

typedef void ScreenOpener(App *app);

struct App {
    Arena *arena;
    const Library *library;
    Diagnostics *diagnostics; /* For what is still to be said once the window has closed. */
    Painter painter;
    const char *database;   /* Whose pack the pictures, sounds and words are from, or NULL. */
    uint64_t content_stamp; /* When they were chosen. */
    MenuWords menu_words;
    Diagnostics media_faults;
    int faults_told;
    Display display;
    Audio *audio;
    Controls controls;
    Settings settings;
    Settings saved_settings; /* As they were when last read or written. */
    Profile profile;
    PlayScreen *play;             /* NULL unless one is being played. */
    ScreenOpener *const *openers; /* By ScreenId. */
    LIST(Layer *) layers;
    LIST(Arena *) retired;
    Arena *notice_arena;
    const char *notice;
    int64_t notice_since; /* NONE until it is first drawn. */
    int64_t now;
    bool minimised;
    bool quitting;
};

/* Takes pictures, sounds, fonts and the menus' words from a database's pack from now on, afresh if
 * any has changed. With NULL, from none. */
void app_use_pack(App *app, const char *database);

/* The same for a game, which has its database even if the file has changed or gone. */
void app_use_pack_of(App *app, const Session *session);

/* Gives notice of any of those that was found unfit since this was last called. */
void app_tell_media_faults(App *app);

/* Opens a screen, with zeroed state of that size. */
Layer *app_push(App *app, const Screen *screen, size_t state_size);

/* A closed screen's state lasts until the frame ends, so a screen can close itself. */
void app_pop(App *app);
void app_pop_all(App *app);

/* Destroys an arena when the frame ends. */
void app_retire(App *app, Arena *arena);

/* The screen that has the input, with its menu filled in. */
Layer *app_top(App *app);

/* Fills in the menu of any screen. */
Layer *app_fill(App *app, Layer *layer);

/* Opens a screen on top of whatever is up. */
void app_go(App *app, ScreenId screen);

/* Functions for the rows of menus. The argument of the first is a ScreenId. */
void app_go_to(App *app, Pick pick);
void app_go_back(App *app, Pick pick);
void app_quit(App *app, Pick pick);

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

const char *app_settings_path(const App *app);
const char *app_profile_path(const App *app);
void app_apply_settings(App *app);

/* To be called after changing either. */
void app_settings_changed(App *app);
void app_profile_changed(App *app);
