#include "sdl/input/intents.h"

#include <string.h>

#include "base/list.h"

#define KEY(name) SDL_SCANCODE_##name
#define PAD(name) SDL_CONTROLLER_BUTTON_##name

/* What has no button is in the pause menu. */
const IntentSpec INTENT_SPECS[INTENT_COUNT] = {
    [INTENT_UP] = {"up", "control.up", {KEY(W), KEY(UP)}, PAD(DPAD_UP), "button.up"},
    [INTENT_RIGHT] =
        {"right", "control.right", {KEY(D), KEY(RIGHT)}, PAD(DPAD_RIGHT), "button.right"},
    [INTENT_DOWN] = {"down", "control.down", {KEY(S), KEY(DOWN)}, PAD(DPAD_DOWN), "button.down"},
    [INTENT_LEFT] = {"left", "control.left", {KEY(A), KEY(LEFT)}, PAD(DPAD_LEFT), "button.left"},
    [INTENT_CONFIRM] =
        {"confirm", "control.confirm", {KEY(SPACE), KEY(RETURN)}, PAD(A), "button.a"},
    [INTENT_BACK] = {"back", "control.back", {KEY(ESCAPE), KEY(BACKSPACE)}, PAD(B), "button.b"},
    [INTENT_LOOK] = {"look", "control.look", {KEY(F)}, PAD(X), "button.x"},
    [INTENT_BAG] = {"bag", "control.bag", {KEY(TAB), KEY(I)}, PAD(Y), "button.y"},
    [INTENT_PREVIOUS] = {"previous",
                         "control.previous",
                         {KEY(Q), KEY(PAGEUP)},
                         PAD(LEFTSHOULDER),
                         "button.left-shoulder"},
    [INTENT_NEXT] = {"next",
                     "control.next",
                     {KEY(E), KEY(PAGEDOWN)},
                     PAD(RIGHTSHOULDER),
                     "button.right-shoulder"},
    [INTENT_HINT] = {"hint", "control.hint", {KEY(H)}, PAD(RIGHTSTICK), "button.right-stick"},
    [INTENT_JOURNAL] = {"journal", "control.journal", {KEY(J)}, PAD(INVALID), NULL},
    [INTENT_MAP] = {"map", "control.map", {KEY(M)}, PAD(BACK), "button.back"},
    [INTENT_UNDO] =
        {"undo", "command.undo", {KEY(Z), KEY(U)}, BUTTON_LEFT_TRIGGER, "button.left-trigger"},
    [INTENT_REDO] =
        {"redo", "command.redo", {KEY(X)}, BUTTON_RIGHT_TRIGGER, "button.right-trigger"},
    [INTENT_WAIT] = {"wait", "control.wait", {KEY(PERIOD)}, PAD(LEFTSTICK), "button.left-stick"},
    [INTENT_RESET] = {"reset", "command.reset", {KEY(R)}, PAD(INVALID), NULL},
    [INTENT_PAUSE] = {"pause", "control.pause", {KEY(P)}, PAD(START), "button.start"},
    [INTENT_RELOAD] = {"reload", "control.reload", {KEY(F5)}, PAD(INVALID), NULL},
    [INTENT_FULL_SCREEN] = {"full-screen", "settings.full-screen", {KEY(F11)}, PAD(INVALID), NULL},
};

/* What the keypad does where it has not been bound, with Num Lock on or off. */
static const struct {
    SDL_Scancode key;
    Intent intent;
} KEYPAD[] = {
    {KEY(KP_8), INTENT_UP},   {KEY(KP_6), INTENT_RIGHT},       {KEY(KP_2), INTENT_DOWN},
    {KEY(KP_4), INTENT_LEFT}, {KEY(KP_5), INTENT_WAIT},        {KEY(KP_9), INTENT_PREVIOUS},
    {KEY(KP_3), INTENT_NEXT}, {KEY(KP_ENTER), INTENT_CONFIRM},
};

Bindings bindings_default(void)
{
    Bindings bindings = {0};
    for (int intent = 0; intent < INTENT_COUNT; intent++) {
        memcpy(bindings.keys[intent], INTENT_SPECS[intent].keys, sizeof bindings.keys[intent]);
    }
    return bindings;
}

void bindings_set(Bindings *bindings, Intent intent, SDL_Scancode key)
{
    SDL_Scancode old = bindings->keys[intent][0];
    for (int other = 0; other < INTENT_COUNT; other++) {
        SDL_Scancode *keys = bindings->keys[other];
        keys[0] = keys[0] == key ? old : keys[0];
        keys[1] = keys[1] == key ? SDL_SCANCODE_UNKNOWN : keys[1];
    }
    bindings->keys[intent][0] = key;
}

Intent bindings_intent(const Bindings *bindings, SDL_Scancode key)
{
    for (int intent = 0; key != SDL_SCANCODE_UNKNOWN && intent < INTENT_COUNT; intent++) {
        if (bindings->keys[intent][0] == key || bindings->keys[intent][1] == key) {
            return (Intent)intent;
        }
    }
    for (int i = 0; i < COUNT_OF(KEYPAD); i++) {
        if (KEYPAD[i].key == key) {
            return KEYPAD[i].intent;
        }
    }
    return INTENT_NONE;
}

Intent button_intent(int button)
{
    for (int intent = 0; intent < INTENT_COUNT; intent++) {
        if (INTENT_SPECS[intent].button == button) {
            return (Intent)intent;
        }
    }
    return INTENT_NONE;
}
