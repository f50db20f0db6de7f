#include "sdl/input/controls.h"

#include <stdlib.h>

enum {
    FIRST_STEP_MS = 170, /* Just longer than a tap. */
    MENU_DELAY_MS = 350,
    MENU_REPEAT_MS = 80,
    /* Two thresholds, so that a stick resting near one does not chatter. */
    AXIS_PUSHED = 18000,
    AXIS_RELEASED = 11000,
};

void controls_let_go(Controls *controls)
{
    controls->held_count = 0;
}

static Input release(Controls *controls, Intent intent)
{
    int kept = 0;
    for (int i = 0; i < controls->held_count; i++) {
        if (controls->held[i] != intent) {
            controls->held[kept++] = controls->held[i];
        }
    }
    controls->held_count = kept;
    return (Input){0};
}

static Input press(Controls *controls, Intent intent, Device device, int64_t now)
{
    controls->device = device;
    if (intent_is_direction(intent)) {
        release(controls, intent);
        controls->held[controls->held_count++] = intent;
        controls->held_since = now;
        controls->repeating = false;
    }
    return (Input){.type = INPUT_INTENT, .intent = intent};
}

static Input translate_key(Controls *controls, const Bindings *bindings,
                           const SDL_KeyboardEvent *event, int64_t now)
{
    Intent intent = bindings_intent(bindings, event->keysym.scancode);
    if (event->type == SDL_KEYUP) {
        return release(controls, intent);
    }
    /* The system's own repeats are passed on with no intent, for the sake of text entry. */
    Input input = press(controls, event->repeat ? INTENT_NONE : intent, DEVICE_KEYBOARD, now);
    input.key = event->keysym;
    input.repeated = event->repeat != 0;
    return input;
}

static Intent axis_intent(int axis, int side)
{
    static const Intent BY_AXIS[SDL_CONTROLLER_AXIS_MAX][2] = {
        [SDL_CONTROLLER_AXIS_LEFTX] = {INTENT_LEFT, INTENT_RIGHT},
        [SDL_CONTROLLER_AXIS_LEFTY] = {INTENT_UP, INTENT_DOWN},
        [SDL_CONTROLLER_AXIS_RIGHTX] = {INTENT_PREVIOUS, INTENT_NEXT},
        [SDL_CONTROLLER_AXIS_RIGHTY] = {INTENT_NONE, INTENT_NONE},
    };
    if (side == 0) {
        return INTENT_NONE;
    }
    if (axis >= SDL_CONTROLLER_AXIS_TRIGGERLEFT) {
        return button_intent(BUTTON_LEFT_TRIGGER + axis - SDL_CONTROLLER_AXIS_TRIGGERLEFT);
    }
    return BY_AXIS[axis][side > 0];
}

static Input translate_axis(Controls *controls, const SDL_ControllerAxisEvent *event, int64_t now)
{
    if (event->axis >= SDL_CONTROLLER_AXIS_MAX) {
        return (Input){0};
    }
    int was = controls->axes[event->axis];
    int side = event->value < 0 ? -1 : 1;
    side = abs(event->value) > (side == was ? AXIS_RELEASED : AXIS_PUSHED) ? side : 0;
    if (side == was) {
        return (Input){0};
    }
    controls->axes[event->axis] = side;
    release(controls, axis_intent(event->axis, was));
    Intent intent = axis_intent(event->axis, side);
    if (intent == INTENT_NONE) {
        return (Input){0};
    }
    return press(controls, intent, DEVICE_CONTROLLER, now);
}

static Input point(Controls *controls, InputType type, int x, int y)
{
    controls->device = DEVICE_MOUSE;
    controls->pointer = (Pixel){x, y};
    return (Input){.type = type, .at = controls->pointer};
}

static Input translate_click(Controls *controls, const SDL_MouseButtonEvent *event)
{
    bool down = event->type == SDL_MOUSEBUTTONDOWN;
    if (event->button == SDL_BUTTON_LEFT) {
        return point(controls, down ? INPUT_PRESS : INPUT_RELEASE, event->x, event->y);
    }
    bool other = down && event->button == SDL_BUTTON_RIGHT;
    return point(controls, other ? INPUT_OTHER_PRESS : INPUT_NONE, event->x, event->y);
}

Input controls_translate(Controls *controls, const Bindings *bindings, const SDL_Event *event,
                         int64_t now)
{
    switch (event->type) {
    case SDL_KEYDOWN:
    case SDL_KEYUP:
        return translate_key(controls, bindings, &event->key, now);
    case SDL_TEXTINPUT:
        return (Input){.type = INPUT_TEXT, .text = event->text.text};
    case SDL_TEXTEDITING:
        return (Input){
            .type = INPUT_COMPOSING, .text = event->edit.text, .cursor = event->edit.start};
#if SDL_VERSION_ATLEAST(2, 0, 22)
    case SDL_TEXTEDITING_EXT:
        return (Input){.type = INPUT_COMPOSING,
                       .text = event->editExt.text ? event->editExt.text : "",
                       .cursor = event->editExt.start};
#endif
    case SDL_MOUSEMOTION:
        return point(controls, INPUT_POINT, event->motion.x, event->motion.y);
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        return translate_click(controls, &event->button);
    case SDL_MOUSEWHEEL:
        return (Input){.type = event->wheel.y ? INPUT_WHEEL : INPUT_NONE,
                       .at = controls->pointer,
                       .wheel = event->wheel.y > 0 ? -1 : 1};
    case SDL_CONTROLLERBUTTONDOWN:
        return press(controls, button_intent(event->cbutton.button), DEVICE_CONTROLLER, now);
    case SDL_CONTROLLERBUTTONUP:
        return release(controls, button_intent(event->cbutton.button));
    case SDL_CONTROLLERAXISMOTION:
        return translate_axis(controls, &event->caxis, now);
    case SDL_CONTROLLERDEVICEADDED:
        SDL_GameControllerOpen(event->cdevice.which); /* SDL_Quit closes those that are left. */
        return (Input){0};
    case SDL_CONTROLLERDEVICEREMOVED:
        SDL_GameControllerClose(SDL_GameControllerFromInstanceID(event->cdevice.which));
        *controls = (Controls){.pointer = controls->pointer};
        return (Input){0};
    default:
        return (Input){0};
    }
}

void controls_release_event(SDL_Event *event)
{
#if SDL_VERSION_ATLEAST(2, 0, 22)
    if (event->type == SDL_TEXTEDITING_EXT) {
        SDL_free(event->editExt.text);
    }
#endif
    (void)event;
}

Input controls_repeat(Controls *controls, bool walking, int64_t now)
{
    int first = walking ? FIRST_STEP_MS : MENU_DELAY_MS;
    int later = walking ? STEP_MS : MENU_REPEAT_MS;
    int64_t due = controls->held_since + (controls->repeating ? later : first);
    if (controls->held_count == 0 || now < due) {
        return (Input){0};
    }
    /* Keeping to the beat makes walking smooth, but a stall must not be made up in a rush. */
    controls->held_since = now - due < later ? due : now;
    controls->repeating = true;
    Intent intent = controls->held[controls->held_count - 1];
    return (Input){.type = INPUT_INTENT, .intent = intent, .repeated = true};
}
