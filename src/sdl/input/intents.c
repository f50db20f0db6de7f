#include "sdl/input/intents.h"

#include <string.h>

#define KEY(name) SDL_SCANCODE_##name
#define PAD(name) SDL_CONTROLLER_BUTTON_##name

/* What has no button is in the pause menu. */
const IntentSpec INTENT_SPECS[INTENT_COUNT] = {
    [INTENT_UP] = {"up", "Up", {KEY(W), KEY(UP)}, PAD(DPAD_UP), "Up"},
    [INTENT_RIGHT] = {"right", "Right", {KEY(D), KEY(RIGHT)}, PAD(DPAD_RIGHT), "Right"},
    [INTENT_DOWN] = {"down", "Down", {KEY(S), KEY(DOWN)}, PAD(DPAD_DOWN), "Down"},
    [INTENT_LEFT] = {"left", "Left", {KEY(A), KEY(LEFT)}, PAD(DPAD_LEFT), "Left"},
    [INTENT_CONFIRM] = {"confirm", "Take, talk, use", {KEY(SPACE), KEY(RETURN)}, PAD(A), "A"},
    [INTENT_BACK] = {"back", "Back, put away", {KEY(ESCAPE), KEY(BACKSPACE)}, PAD(B), "B"},
    [INTENT_LOOK] = {"look", "Look, turn a spell", {KEY(F)}, PAD(X), "X"},
    [INTENT_BAG] = {"bag", "Bag", {KEY(TAB), KEY(I)}, PAD(Y), "Y"},
    [INTENT_PREVIOUS] =
        {"previous", "Previous item", {KEY(Q), KEY(PAGEUP)}, PAD(LEFTSHOULDER), "LB"},
    [INTENT_NEXT] = {"next", "Next item", {KEY(E), KEY(PAGEDOWN)}, PAD(RIGHTSHOULDER), "RB"},
    [INTENT_HINT] = {"hint", "Hint", {KEY(H)}, PAD(RIGHTSTICK), "RS"},
    [INTENT_JOURNAL] = {"journal", "Journal", {KEY(J)}, PAD(INVALID), NULL},
    [INTENT_MAP] = {"map", "Map and broom", {KEY(M)}, PAD(BACK), "Back"},
    [INTENT_UNDO] = {"undo", "Undo", {KEY(Z), KEY(U)}, BUTTON_LEFT_TRIGGER, "LT"},
    [INTENT_REDO] = {"redo", "Redo", {KEY(X)}, BUTTON_RIGHT_TRIGGER, "RT"},
    [INTENT_WAIT] = {"wait", "Wait a step", {KEY(PERIOD)}, PAD(LEFTSTICK), "LS"},
    [INTENT_RESET] = {"reset", "Reset the room", {KEY(R)}, PAD(INVALID), NULL},
    [INTENT_PAUSE] = {"pause", "Menu", {KEY(P)}, PAD(START), "Start"},
    [INTENT_RELOAD] = {"reload", "Reload content", {KEY(F5)}, PAD(INVALID), NULL},
    [INTENT_FULL_SCREEN] = {"full-screen", "Full screen", {KEY(F11)}, PAD(INVALID), NULL},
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
    return key == SDL_SCANCODE_KP_ENTER ? INTENT_CONFIRM : INTENT_NONE;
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

const char *key_name(SDL_Scancode key)
{
    if (key == SDL_SCANCODE_ESCAPE) {
        return "Esc";
    }
    const char *printed = SDL_GetKeyName(SDL_GetKeyFromScancode(key));
    return *printed ? printed : SDL_GetScancodeName(key);
}
