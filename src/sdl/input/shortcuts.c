#include "sdl/input/shortcuts.h"

#include "base/list.h"

enum {
    LAST_ASCII = 0x7F
};

static const SDL_Keycode UNLOCKED_KEYPAD[][2] = {
    {SDLK_KP_4, SDLK_LEFT}, {SDLK_KP_6, SDLK_RIGHT},  {SDLK_KP_7, SDLK_HOME},
    {SDLK_KP_1, SDLK_END},  {SDLK_KP_0, SDLK_INSERT}, {SDLK_KP_PERIOD, SDLK_DELETE},
};

bool key_is_command(SDL_Keysym key)
{
    return (key.mod & (KMOD_CTRL | KMOD_GUI)) && !(key.mod & KMOD_ALT);
}

SDL_Keycode key_meaning(SDL_Keysym key)
{
    for (int i = 0; i < COUNT_OF(UNLOCKED_KEYPAD) && !(key.mod & KMOD_NUM); i++) {
        if (key.sym == UNLOCKED_KEYPAD[i][0]) {
            return UNLOCKED_KEYPAD[i][1];
        }
    }
    bool foreign =
        key.sym == SDLK_UNKNOWN || (key.sym > LAST_ASCII && !(key.sym & SDLK_SCANCODE_MASK));
    if (foreign && key.scancode >= SDL_SCANCODE_A && key.scancode <= SDL_SCANCODE_Z) {
        return SDLK_a + ((int)key.scancode - SDL_SCANCODE_A);
    }
    return key.sym == SDLK_KP_ENTER ? SDLK_RETURN : key.sym;
}
