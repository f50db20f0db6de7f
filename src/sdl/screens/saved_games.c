/* The list of saved games: a line for each, with a button to open it and one to delete it. */
#include "sdl/play/play_screen.h"
#include "sdl/screens/dialog.h"
#include "sdl/screens/forms.h"
#include "sdl/screens/screens.h"
#include "session/slots.h"

enum {
    COLUMNS = 6,
    ROWS_PER_LINE = 2,
    LINES_SHOWN = 6,
};

typedef struct {
    Arena *listing;
    SlotList slots;
} SavedGames;

static void read_list(const App *app, SavedGames *games)
{
    arena_reset(games->listing);
    games->slots = slots_list(games->listing, app->library);
}

static void open_slot(App *app, Pick pick)
{
    const SavedGames *games = pick.state;
    play_continue(app, games->slots.at[pick.argument].path);
}

static void delete_slot(App *app, Pick pick)
{
    SavedGames *games = LIST_LAST(&app->layers)->state;
    Diagnostics messages = app_messages(app);
    if (!slot_delete(&games->slots.at[pick.argument], &messages)) {
        dialog_report(app, "saves.delete.failed", &messages);
    }
    read_list(app, games);
}

static void ask_delete(App *app, Pick pick)
{
    Voice voice = app_voice(app);
    const Slot *slot = &((const SavedGames *)pick.state)->slots.at[pick.argument];
    Text question = {.arena = voice.arena};
    text_addf(&question, "%s\n\n", app_word(app, "saves.delete.ask"));
    if (slot->opens) {
        text_addf(&question, "%s\n%s\n", slot_title(voice, slot),
                  SAY(voice, "saves.seed", {text_for("seed", slot->seed)}));
    } else {
        text_addf(&question, "%s\n", path_name(slot->path));
    }
    text_add(&question, SAY(voice, "saves.delete.state",
                            {text_for("progress", slot_progress(voice, slot)),
                             text_for("date", slot_date(voice, slot))}));
    Dialog *dialog = dialog_open(app, text_string(&question), (Box){0});
    dialog_add(dialog, "saves.delete.no", NULL, 0);
    dialog_add(dialog, "saves.delete.yes", delete_slot, pick.argument);
}

static const char *help_for(const Slot *slot)
{
    if (slot->health == SLOT_SOUND) {
        return slot->won ? "saves.won.help" : "saves.go-on.help";
    }
    if (slot->health == SLOT_NEWER) {
        return slot->opens ? "saves.newer-with-copy.help" : "saves.newer.help";
    }
    return slot->opens ? "saves.damaged-with-copy.help" : "saves.damaged.help";
}

static MenuRow row_for(Voice voice, const Slot *slot)
{
    if (slot->health == SLOT_UNREAD) {
        return (MenuRow){.label = ""};
    }
    const char *name = path_name(slot->path);
    return (MenuRow){
        .label = slot->opens ? slot_title(voice, slot) : name,
        .value = SAY(voice, "saves.progress", {text_for("progress", slot_progress(voice, slot))}),
        .notes = {slot->opens ? SAY(voice, "saves.seed", {text_for("seed", slot->seed)}) : "",
                  slot_date(voice, slot)},
        .help = SAY(voice, help_for(slot), {number_for("count", MOST_WON_SLOTS)}),
        .warns = slot->health != SLOT_SOUND,
    };
}

/* A save is read when it comes near the cursor, so that a long list opens at once. */
static void fill(App *app, void *state, Menu *menu)
{
    (void)app;
    SavedGames *games = state;
    int cursor = smaller(menu->chosen / ROWS_PER_LINE, games->slots.count);
    for (int i = 0; i < games->slots.count; i++) {
        if (abs(i - cursor) <= LINES_SHOWN) {
            slot_examine(games->listing, &games->slots.at[i]);
        }
        MenuRow row = row_for(menu->voice, &games->slots.at[i]);
        row.choose = open_slot;
        row.argument = i;
        row.span = COLUMNS - 1;
        menu_add(menu, row);
        MENU_ADD(menu, "saves.delete", ask_delete, i, .help_id = "saves.delete.help");
    }
    MENU_ADD(menu, "menu.back", app_go_back, .span = COLUMNS,
             .help_id = games->slots.count == 0 ? "saves.none.help" : NULL);
    menu->columns = COLUMNS;
    menu->tall = true;
    menu->box = FORM_MENU;
    menu->box.height = smaller(games->slots.count + 1, LINES_SHOWN) * MENU_TALL_PITCH;
}

static void draw(App *app, void *state, const Menu *menu)
{
    (void)state;
    form_draw(app, "title.saves", menu);
}

static const Screen SAVED_GAMES = {.name = "saved-games", .fill = fill, .draw = draw};

void saved_games_open(App *app)
{
    Layer *layer = app_push(app, &SAVED_GAMES, sizeof(SavedGames));
    SavedGames *games = layer->state;
    games->listing = arena_child(layer->arena);
    read_list(app, games);
}
