/* Turns SDL's events from the keyboard, the mouse and any game controller into one kind of input,
 * and repeats a direction while it is held. */
#pragma once

#include "sdl/input/intents.h"
#include "sdl/media/canvas.h"

typedef enum {
    DEVICE_KEYBOARD,
    DEVICE_MOUSE,
    DEVICE_CONTROLLER
} Device;

typedef enum {
    INPUT_NONE,
    INPUT_INTENT, /* Any key or button, even one that is bound to INTENT_NONE. */
    INPUT_POINT,
    INPUT_PRESS,
    INPUT_RELEASE,
    INPUT_OTHER_PRESS, /* The right mouse button. */
    INPUT_WHEEL,
    INPUT_TEXT,
    INPUT_COMPOSING, /* Text that an input method has yet to settle. */
} InputType;

typedef struct {
    InputType type;
    Intent intent;
    SDL_Keysym key; /* Zeroed unless a key was pressed. */
    bool repeated;
    Pixel at;         /* The pointer, on the canvas. */
    int wheel;        /* Positive is towards the end of a list. */
    const char *text; /* Points into the event. */
    int cursor;       /* The characters of composed text that are before its caret. */
} Input;

enum {
    STEP_MS = 120, /* The pace of walking. */
    DIRECTION_INTENTS = 4,
};

/* A zeroed one is ready for use. */
typedef struct {
    Device device; /* The last one used, whose names the prompts show. */
    Pixel pointer;
    Intent held[DIRECTION_INTENTS]; /* The latest last. */
    int held_count;
    int64_t held_since; /* Of the press, or of its last repeat. */
    bool repeating;
    int axes[SDL_CONTROLLER_AXIS_MAX]; /* -1, 0 or 1. */
} Controls;

/* Mouse events must already be in the canvas's pixels. */
Input controls_translate(Controls *controls, const Bindings *bindings, const SDL_Event *event,
                         int64_t now);

/* Frees the text that some events own, once their input has been dealt with. */
void controls_release_event(SDL_Event *event);

/* The held direction, if it is due again. Walking repeats without the pause that a menu needs. */
Input controls_repeat(Controls *controls, bool walking, int64_t now);

/* Forgets what is held, so that a walk does not carry on into a menu. */
void controls_let_go(Controls *controls);

static inline bool input_is(const Input *input, Intent intent)
{
    return input->type == INPUT_INTENT && input->intent == intent;
}

static inline bool input_is_direction(const Input *input)
{
    return input->type == INPUT_INTENT && intent_is_direction(input->intent);
}

/* The ways of leaving a screen. */
static inline bool input_is_back(const Input *input)
{
    return input_is(input, INTENT_BACK) || input->type == INPUT_OTHER_PRESS;
}
