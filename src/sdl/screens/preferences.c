/* The settings screen, and the one for rebinding keys. */
#include "sdl/input/key_names.h"
#include "sdl/screens/forms.h"
#include "sdl/screens/screens.h"

typedef struct {
    StringList languages; /* Their codes, after an empty one for automatic. */
} SettingsScreen;

typedef struct {
    Intent listening; /* Whose new key is awaited, or INTENT_NONE. */
} KeysScreen;

static void turn_setting(App *app, Pick pick)
{
    int *value = &app->settings.values[pick.argument];
    int most = SETTINGS[pick.argument].most;
    *value = most == 1 ? !*value : clamped(*value + pick.step, 0, most);
    app_settings_changed(app);
}

static int language_index(const App *app, const SettingsScreen *screen)
{
    int index = screen->languages.count - 1;
    while (index > 0 && !string_equal_folded(screen->languages.at[index], app->settings.language)) {
        index--;
    }
    return index;
}

static void turn_language(App *app, Pick pick)
{
    const SettingsScreen *screen = pick.state;
    int index = language_index(app, screen);
    do {
        index = wrapped(index + pick.step, screen->languages.count);
    } while (!settings_set_language(&app->settings, screen->languages.at[index]));
    app_settings_changed(app);
}

/* The menus are in the chosen language, so they have its name, unless it has left that out. */
static const char *language_name(const App *app, const SettingsScreen *screen)
{
    const char *code = screen->languages.at[language_index(app, screen)];
    if (!*code) {
        return app_word(app, "settings.language.automatic");
    }
    const char *name = app_word(app, "language.name");
    const WordRow *english =
        word_layer_find(&app->painter.words->layers.at[0], "language.name", (RowSubject){0});
    bool unnamed = english && name == english->wordings.at[0] && !string_equal(code, BASE_LANGUAGE);
    return unnamed ? code : name;
}

static const char *volume_bar(Arena *arena, int value, int most)
{
    Text text = {.arena = arena};
    for (int notch = 0; notch < most; notch++) {
        text_add(&text, notch < value ? "■" : "·");
    }
    text_addf(&text, " %2d", value);
    return text_string(&text);
}

static void fill_settings(App *app, void *state, Menu *menu)
{
    MENU_ADD(menu, "settings.language", turn_language, .value = language_name(app, state),
             .turns = true, .help_id = "settings.language.help");
    for (int setting = 0; setting < SETTING_COUNT; setting++) {
        const SettingInfo *info = &SETTINGS[setting];
        int value = app->settings.values[setting];
        MENU_ADD(menu, info->label_id, turn_setting, setting,
                 info->most == 1 ? on_or_off(menu, value)
                                 : volume_bar(menu->voice.arena, value, info->most),
                 true, .help_id = info->help_id);
    }
    MENU_ADD(menu, "settings.keys", app_go_to, SCREEN_KEYS, .help_id = "settings.keys.help");
    MENU_ADD(menu, "menu.back", app_go_back);
    menu->box = FORM_MENU;
    menu->box.height += MENU_PITCH;
}

static void draw_settings(App *app, void *state, const Menu *menu)
{
    (void)state;
    form_draw(app, "menu.settings", menu);
}

static const Screen SETTINGS_SCREEN = {
    .name = "settings", .fill = fill_settings, .draw = draw_settings};

void settings_open(App *app)
{
    Layer *layer = app_push(app, &SETTINGS_SCREEN, sizeof(SettingsScreen));
    SettingsScreen *screen = layer->state;
    StringList codes = languages_list(layer->arena, &app->menu_words.path);
    LIST_PUSH(layer->arena, &screen->languages, "");
    for (int i = 0; i < codes.count; i++) {
        LIST_PUSH(layer->arena, &screen->languages, codes.at[i]);
    }
}

static void await_key(App *app, Pick pick)
{
    (void)app;
    ((KeysScreen *)pick.state)->listening = (Intent)pick.argument;
}

static void restore_keys(App *app, Pick pick)
{
    (void)pick;
    app->settings.bindings = bindings_default();
    app_settings_changed(app);
}

static const char *names_of_keys(Voice voice, const SDL_Scancode *keys)
{
    const char *first = key_name(voice, keys[0]);
    return keys[1] == SDL_SCANCODE_UNKNOWN
               ? first
               : SAY(voice, "keys.either",
                     {text_for("key", first), text_for("other", key_name(voice, keys[1]))});
}

static void fill_keys(App *app, void *state, Menu *menu)
{
    const KeysScreen *keys = state;
    for (int intent = 0; intent < INTENT_COUNT; intent++) {
        const char *button = button_name(menu->voice, (Intent)intent);
        MenuRow row = {INTENT_SPECS[intent].label_id, await_key, intent,
                       .help_id = "keys.listening.help"};
        if (keys->listening == (Intent)intent) {
            row.value = app_word(app, "keys.listening");
        } else {
            row.value = names_of_keys(menu->voice, app->settings.bindings.keys[intent]);
            row.help_id = button ? NULL : "keys.no-button.help";
            row.help =
                button ? SAY(menu->voice, "keys.button.help", {text_for("button", button)}) : NULL;
        }
        menu_add(menu, row);
    }
    MENU_ADD(menu, "keys.restore", restore_keys);
    MENU_ADD(menu, "menu.back", app_go_back);
    menu->box = FORM_MENU;
    menu->box.height += MENU_PITCH;
}

static bool handle_keys(App *app, void *state, const Input *input)
{
    KeysScreen *keys = state;
    if (keys->listening == INTENT_NONE) {
        return false;
    }
    bool pressed = input->type == INPUT_INTENT && !input->repeated;
    if (pressed && input->key.scancode != SDL_SCANCODE_UNKNOWN) {
        bindings_set(&app->settings.bindings, keys->listening, input->key.scancode);
        controls_let_go(&app->controls);
        app_settings_changed(app);
    }
    if (pressed || input->type == INPUT_PRESS || input->type == INPUT_OTHER_PRESS) {
        keys->listening = INTENT_NONE;
    }
    return true;
}

static void draw_keys(App *app, void *state, const Menu *menu)
{
    (void)state;
    form_draw(app, "settings.keys", menu);
}

static const Screen KEYS = {
    .name = "keys", .fill = fill_keys, .handle = handle_keys, .draw = draw_keys};

void keys_open(App *app)
{
    KeysScreen *keys = app_push(app, &KEYS, sizeof(KeysScreen))->state;
    keys->listening = INTENT_NONE;
}
