#include "sdl/input/key_names.h"

static const struct {
    SDL_Keycode code;
    const char *id;
} NAMED_KEYS[] = {
    {SDLK_ESCAPE, "key.escape"},
    {SDLK_SPACE, "key.space"},
    {SDLK_RETURN, "key.return"},
    {SDLK_TAB, "key.tab"},
    {SDLK_BACKSPACE, "key.backspace"},
    {SDLK_UP, "key.up"},
    {SDLK_RIGHT, "key.right"},
    {SDLK_DOWN, "key.down"},
    {SDLK_LEFT, "key.left"},
    {SDLK_PAGEUP, "key.page-up"},
    {SDLK_PAGEDOWN, "key.page-down"},
    {SDLK_HOME, "key.home"},
    {SDLK_END, "key.end"},
    {SDLK_INSERT, "key.insert"},
    {SDLK_DELETE, "key.delete"},
    {SDLK_CAPSLOCK, "key.caps-lock"},
    {SDLK_NUMLOCKCLEAR, "key.num-lock"},
    {SDLK_SCROLLLOCK, "key.scroll-lock"},
    {SDLK_PRINTSCREEN, "key.print-screen"},
    {SDLK_PAUSE, "key.pause"},
    {SDLK_APPLICATION, "key.menu"},
    {SDLK_LSHIFT, "key.left-shift"},
    {SDLK_RSHIFT, "key.right-shift"},
    {SDLK_LCTRL, "key.left-ctrl"},
    {SDLK_RCTRL, "key.right-ctrl"},
    {SDLK_LALT, "key.left-alt"},
    {SDLK_RALT, "key.right-alt"},
    {SDLK_LGUI, "key.left-gui"},
    {SDLK_RGUI, "key.right-gui"},
    {SDLK_KP_ENTER, "key.keypad-enter"},
};

const char *key_name(Voice voice, SDL_Scancode key)
{
    SDL_Keycode code = SDL_GetKeyFromScancode(key);
    for (int i = 0; i < COUNT_OF(NAMED_KEYS); i++) {
        if (NAMED_KEYS[i].code == code) {
            return words_get(voice.words, NAMED_KEYS[i].id);
        }
    }
    if (code > ' ' && !(code & SDLK_SCANCODE_MASK)) {
        return arena_strdup(voice.arena, SDL_GetKeyName(code));
    }
    if (key >= SDL_SCANCODE_F1 && key <= SDL_SCANCODE_F12) {
        return SAY(voice, "key.function", {number_for("number", (int)key - SDL_SCANCODE_F1 + 1)});
    }
    if (key >= SDL_SCANCODE_KP_DIVIDE && key <= SDL_SCANCODE_KP_PERIOD) {
        /* In the order of their scancodes. The gap is the keypad's Enter. */
        const char *sign = &"/*-+ 1234567890."[key - SDL_SCANCODE_KP_DIVIDE];
        return SAY(voice, "key.keypad", {text_for("sign", arena_strndup(voice.arena, sign, 1))});
    }
    return SAY(voice, "key.other", {number_for("number", (int)key)});
}

const char *button_name(Voice voice, Intent intent)
{
    const char *id = INTENT_SPECS[intent].button_id;
    return id ? words_get(voice.words, id) : NULL;
}
