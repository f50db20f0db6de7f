#include "sdl/screens/text_entry.h"

#include "sdl/screens/forms.h"

#include "base/letters.h"
#include "sdl/input/shortcuts.h"
#include "sdl/widgets/text_field.h"

enum {
    KEY_COLUMNS = 10,
};

#define LETTERS "1234567890abcdefghijklmnopqrstuvwxyz-_.'"
#define FIELD ((Box){60, 96, 520, 36})

typedef struct {
    const char *heading;
    TextField field;
    bool capitals;
    void (*done)(App *app, void *context, const char *text);
    void *context;
} TextEntry;

static TextField *field_of(Pick pick)
{
    return &((TextEntry *)pick.state)->field;
}

static void add_letter(App *app, Pick pick)
{
    (void)app;
    text_field_insert(field_of(pick), (char[]){(char)pick.argument, '\0'});
}

static void rub_out(App *app, Pick pick)
{
    (void)app;
    text_field_rub_out(field_of(pick));
}

static void clear(App *app, Pick pick)
{
    (void)app;
    text_field_clear(field_of(pick));
}

static void shift(App *app, Pick pick)
{
    (void)app;
    TextEntry *entry = pick.state;
    entry->capitals = !entry->capitals;
}

static void paste(App *app, Pick pick)
{
    text_field_insert(field_of(pick), clipboard_paste(app->painter.scratch));
}

static void finish(App *app, Pick pick)
{
    const TextEntry *entry = pick.state;
    app_pop(app);
    entry->done(app, entry->context, string_trim(app->painter.scratch, entry->field.text));
}

static void fill(App *app, void *state, Menu *menu)
{
    (void)app;
    const TextEntry *entry = state;
    for (const char *letter = LETTERS; *letter; letter++) {
        const char *label = arena_strndup(menu->voice.arena, letter, 1);
        label = entry->capitals ? letters_capitalise(menu->voice.arena, label) : label;
        MENU_ADD_TEXT(menu, label, add_letter, label[0]);
    }
    MENU_ADD(menu, "entry.shift", shift);
    MENU_ADD(menu, "entry.space", add_letter, .argument = ' ', .span = 2);
    MENU_ADD(menu, "entry.delete", rub_out, .span = 3);
    MENU_ADD(menu, "entry.clear", clear, .span = 2);
    MENU_ADD(menu, "entry.paste", paste, .span = 2);
    MENU_ADD(menu, "menu.cancel", app_go_back, .span = 5);
    MENU_ADD(menu, "entry.done", finish, .span = 5);
    menu->columns = KEY_COLUMNS;
    menu->box = (Box){FIELD.x, 144, FIELD.width, 6 * MENU_PITCH};
}

/* A real keyboard types, so its keys do not work the drawn one. While an input method composes,
 * they are its own. */
static void handle_key(App *app, Pick pick, const Input *input)
{
    if (*field_of(pick)->composing) {
        return;
    }
    SDL_Keycode code = key_meaning(input->key);
    if (code == SDLK_RETURN && !input->repeated) {
        finish(app, pick);
    } else if (code == SDLK_ESCAPE && !input->repeated) {
        app_pop(app);
    } else {
        text_field_press(field_of(pick), app->painter.scratch, input->key);
    }
}

static bool handle(App *app, void *state, const Input *input)
{
    Pick pick = {.state = state};
    if (input->type == INPUT_TEXT) {
        text_field_type(field_of(pick), input->text);
    } else if (input->type == INPUT_COMPOSING) {
        text_field_compose(field_of(pick), input->text, input->cursor);
    } else if (input->type == INPUT_INTENT && app->controls.device == DEVICE_KEYBOARD) {
        handle_key(app, pick, input);
    } else if (input_is(input, INTENT_LOOK)) {
        rub_out(app, pick);
    } else if (input_is(input, INTENT_PAUSE)) {
        finish(app, pick);
    } else {
        return false;
    }
    return true;
}

static void draw(App *app, void *state, const Menu *menu)
{
    const TextEntry *entry = state;
    Painter *painter = &app->painter;
    paint_picture(painter, SHEET_BACKDROP);
    paint_panel(painter, PANEL_NIGHT, (Box){40, 44, 560, 312});
    form_draw_heading(painter, (Box){FIELD.x, 58, FIELD.width, 30}, entry->heading);
    paint_panel(painter, PANEL_SLOT, FIELD);
    display_mark_caret(&app->display,
                       text_field_draw(&entry->field, painter, box_inset(FIELD, 12, 0)));
    Menu keys = *menu;
    keys.chosen = app->controls.device == DEVICE_KEYBOARD ? NONE : keys.chosen;
    menu_draw(painter, &keys);
    Prompts prompts = {0};
    if (app->controls.device == DEVICE_CONTROLLER) {
        prompts_add_key(&prompts, painter, INTENT_PAUSE, "entry.done");
        prompts_add_key(&prompts, painter, INTENT_LOOK, "entry.delete");
        prompts_add_key(&prompts, painter, INTENT_BACK, "menu.cancel");
    } else {
        prompts_add(&prompts, app_word(app, "key.return"), app_word(app, "entry.done"));
        prompts_add(&prompts, app_word(app, "key.paste"), app_word(app, "entry.paste"));
        prompts_add(&prompts, app_word(app, "key.escape"), app_word(app, "menu.cancel"));
    }
    paint_prompts(painter, (Box){FIELD.x, 316, FIELD.width, 24}, &prompts);
}

static void close_entry(App *app, void *state)
{
    (void)app;
    (void)state;
    SDL_StopTextInput();
}

static const Screen TEXT_ENTRY = {
    .name = "text-entry", .fill = fill, .handle = handle, .draw = draw, .close = close_entry};

void text_entry_open(App *app, const char *heading_id, const char *text,
                     void (*done)(App *app, void *context, const char *text), void *context)
{
    Layer *layer = app_push(app, &TEXT_ENTRY, sizeof(TextEntry));
    TextEntry *entry = layer->state;
    layer->caption = arena_strdup(layer->arena, app_word(app, heading_id));
    *entry = (TextEntry){.heading = layer->caption, .done = done, .context = context};
    text_field_insert(&entry->field, text);
    SDL_StartTextInput();
}
