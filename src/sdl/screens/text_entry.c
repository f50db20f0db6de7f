#include "sdl/screens/text_entry.h"

#include "sdl/screens/forms.h"

#include "base/encoding.h"
#include "base/letters.h"

enum {
    LONGEST_TEXT = 1000, /* In bytes. */
    KEY_COLUMNS = 10,
    CARET_MS = 500,
};

#define LETTERS "1234567890abcdefghijklmnopqrstuvwxyz-_.'"
#define FIELD ((Box){60, 96, 520, 36})

typedef struct {
    const char *heading;
    Text text;
    bool capitals;
    void (*done)(App *app, void *context, const char *text);
    void *context;
} TextEntry;

static void add_text(TextEntry *entry, const char *text)
{
    for (uint32_t character = utf8_next(&text); character; character = utf8_next(&text)) {
        if (character >= ' ' && entry->text.length < LONGEST_TEXT) {
            utf8_add(&entry->text, character);
        }
    }
}

static void keep_characters(TextEntry *entry, int count)
{
    const char *text = text_string(&entry->text);
    entry->text = (Text){.arena = entry->text.arena};
    text_add_bytes(&entry->text, text, lettering_prefix(text, count));
}

static void add_letter(App *app, Pick pick)
{
    (void)app;
    add_text(pick.state, (char[]){(char)pick.argument, '\0'});
}

static void rub_out(App *app, Pick pick)
{
    (void)app;
    TextEntry *entry = pick.state;
    keep_characters(entry, lettering_count(text_string(&entry->text)) - 1);
}

static void clear(App *app, Pick pick)
{
    (void)app;
    keep_characters(pick.state, 0);
}

static void shift(App *app, Pick pick)
{
    (void)app;
    TextEntry *entry = pick.state;
    entry->capitals = !entry->capitals;
}

static void paste(App *app, Pick pick)
{
    add_text(pick.state, clipboard_paste(app->painter.scratch));
}

static void finish(App *app, Pick pick)
{
    const TextEntry *entry = pick.state;
    app_pop(app);
    entry->done(app, entry->context, string_trim(app->painter.scratch, text_string(&entry->text)));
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

/* A real keyboard types, so its keys do not work the drawn one. */
static void handle_key(App *app, Pick pick, SDL_Keysym key)
{
    bool command = (key.mod & (KMOD_CTRL | KMOD_GUI)) != 0;
    if (key.sym == SDLK_RETURN || key.sym == SDLK_KP_ENTER) {
        finish(app, pick);
    } else if (key.sym == SDLK_ESCAPE) {
        app_pop(app);
    } else if (key.sym == SDLK_BACKSPACE) {
        (command ? clear : rub_out)(app, pick);
    } else if ((command && key.sym == SDLK_v) || (key.sym == SDLK_INSERT && key.mod & KMOD_SHIFT)) {
        paste(app, pick);
    }
}

static bool handle(App *app, void *state, const Input *input)
{
    Pick pick = {.state = state};
    if (input->type == INPUT_TEXT) {
        add_text(state, input->text);
    } else if (input->type == INPUT_INTENT && app->controls.device == DEVICE_KEYBOARD) {
        if (!input->repeated || input->key.sym == SDLK_BACKSPACE) {
            handle_key(app, pick, input->key);
        }
    } else if (input_is(input, INTENT_LOOK)) {
        rub_out(app, pick);
    } else if (input_is(input, INTENT_PAUSE)) {
        finish(app, pick);
    } else {
        return false;
    }
    return true;
}

static void draw_field(Painter *painter, const TextEntry *entry)
{
    paint_panel(painter, PANEL_SLOT, FIELD);
    Box line = box_inset(FIELD, 12, 0);
    Pen pen = painter_pen(painter, COLOUR_WHITE, ALIGN_LEFT);
    const char *tail = text_string(&entry->text);
    while (lettering_width(pen, tail) > line.width) {
        utf8_next(&tail);
    }
    lettering_draw(&painter->canvas, pen, line, tail);
    if (painter_frame(painter, 2, CARET_MS) == 0) {
        canvas_fill(&painter->canvas,
                    (Box){line.x + lettering_width(pen, tail) + 1, line.y + 8, 2, 20}, COLOUR_GOLD);
    }
}

static void draw(App *app, void *state, const Menu *menu)
{
    const TextEntry *entry = state;
    Painter *painter = &app->painter;
    paint_picture(painter, SHEET_BACKDROP);
    paint_panel(painter, PANEL_NIGHT, (Box){40, 44, 560, 312});
    form_draw_heading(painter, (Box){FIELD.x, 58, FIELD.width, 30}, entry->heading);
    draw_field(painter, entry);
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
    *entry = (TextEntry){.heading = layer->caption,
                         .text = {.arena = layer->arena},
                         .done = done,
                         .context = context};
    add_text(entry, text);
    SDL_StartTextInput();
}
