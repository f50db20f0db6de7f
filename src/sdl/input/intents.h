/* What a player can ask for, and the keys and buttons that ask for it. */
#pragma once

#include <SDL.h>
#include <stdbool.h>

typedef enum {
    INTENT_UP,
    INTENT_RIGHT,
    INTENT_DOWN,
    INTENT_LEFT,
    INTENT_CONFIRM,
    INTENT_BACK,
    INTENT_LOOK,
    INTENT_BAG,
    INTENT_PREVIOUS,
    INTENT_NEXT,
    INTENT_HINT,
    INTENT_JOURNAL,
    INTENT_MAP,
    INTENT_UNDO,
    INTENT_REDO,
    INTENT_WAIT,
    INTENT_RESET,
    INTENT_PAUSE,
    INTENT_RELOAD,
    INTENT_FULL_SCREEN,
    INTENT_COUNT,
    INTENT_NONE = INTENT_COUNT,
} Intent;

enum {
    KEYS_PER_INTENT = 2,
    /* SDL reports the triggers as axes; here they are two more buttons. */
    BUTTON_LEFT_TRIGGER = SDL_CONTROLLER_BUTTON_MAX,
    BUTTON_RIGHT_TRIGGER,
};

typedef struct {
    const char *name; /* In the settings file. */
    const char *label_id;
    SDL_Scancode keys[KEYS_PER_INTENT];
    int button;
    const char *button_id;
} IntentSpec;

extern const IntentSpec INTENT_SPECS[INTENT_COUNT];

/* Keys go by position, so that the same fingers play on any layout. The first of an intent's
 * keys can be rebound; the second is a spare, which gives way when it is wanted elsewhere. */
typedef struct {
    SDL_Scancode keys[INTENT_COUNT][KEYS_PER_INTENT];
} Bindings;

Bindings bindings_default(void);

/* An intent that loses its first key gets this one's old key, so that none is left without. */
void bindings_set(Bindings *bindings, Intent intent, SDL_Scancode key);

Intent bindings_intent(const Bindings *bindings, SDL_Scancode key);
Intent button_intent(int button);

static inline bool intent_is_direction(Intent intent)
{
    return intent <= INTENT_LEFT;
}

/* -1, 0 or 1, rightwards and downwards. */
static inline int intent_dx(Intent intent)
{
    return (intent == INTENT_RIGHT) - (intent == INTENT_LEFT);
}

static inline int intent_dy(Intent intent)
{
    return (intent == INTENT_DOWN) - (intent == INTENT_UP);
}
