/* The list of saved games: a line for each, with a button to open it and one to delete it. */
#include "sdl/play/play.h"
#include "sdl/screens/forms.h"

enum {
    COLUMNS = 6,
    ROWS_PER_LINE = 2,
    LINES_SHOWN = 6,
    MOST_QUOTED = 60, /* Characters of a title or a seed, so that the question always shows. */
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
        dialog_report(app, "That game was not deleted.", &messages);
    }
    read_list(app, games);
}

static const char *shortened(Arena *arena, const char *text)
{
    size_t length = lettering_prefix(text, MOST_QUOTED);
    return string_format(arena, "%.*s%s", (int)length, text, text[length] ? "…" : "");
}

static void ask_delete(App *app, Pick pick)
{
    Arena *scratch = app->painter.scratch;
    const Slot *slot = &((const SavedGames *)pick.state)->slots.at[pick.argument];
    const char *name =
        slot->opens
            ? string_format(scratch, "%s\nSeed %s",
                            shortened(scratch, slot_title(painter_voice(&app->painter), slot)),
                            shortened(scratch, slot->seed))
            : path_name(slot->path);
    const char *question = string_format(
        scratch, "Delete this game for good?\n\n%s\n%s, %s", name,
        lettering_capitalised(scratch, slot_progress(painter_voice(&app->painter), slot)),
        slot_date(painter_voice(&app->painter), slot));
    Dialog *dialog = dialog_open(app, question, (Box){0});
    dialog_add(dialog, "Keep it", NULL, 0);
    dialog_add(dialog, "Delete it", delete_slot, pick.argument);
}

static const char *help_for(Arena *arena, const Slot *slot)
{
    if (slot->health == SLOT_SOUND) {
        return slot->won ? string_format(arena, "See the ending again. The last %d wins are kept.",
                                         MOST_WON_SLOTS)
                         : "Go on with this game.";
    }
    return string_format(arena, "%s It is left as it is%s.",
                         slot->health == SLOT_NEWER ? "This is from a newer Crumbwitch."
                                                    : "This file is damaged.",
                         slot->opens ? ", and its last good copy will open" : "");
}

static MenuRow row_for(Voice voice, const Slot *slot)
{
    Arena *arena = voice.arena;
    if (slot->health == SLOT_UNREAD) {
        return (MenuRow){.label = ""};
    }
    const char *name = path_name(slot->path);
    return (MenuRow){
        .label = slot->opens ? slot_title(voice, slot) : name,
        .value = lettering_capitalised(arena, slot_progress(voice, slot)),
        .notes = {slot->opens ? string_format(arena, "Seed %s", slot->seed) : "",
                  slot_date(voice, slot)},
        .help = help_for(arena, slot),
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
        MenuRow row = row_for((Voice){menu->arena, app->painter.words}, &games->slots.at[i]);
        row.choose = open_slot;
        row.argument = i;
        row.span = COLUMNS - 1;
        LIST_PUSH(menu->arena, &menu->rows, row);
        MENU_ADD(menu, "Delete", ask_delete, i, .help = "You will be asked first.");
    }
    MENU_ADD(menu, "Back", app_go_back, .span = COLUMNS,
             .help = games->slots.count == 0 ? "There are no saved games." : NULL);
    menu->columns = COLUMNS;
    menu->tall = true;
    menu->box = FORM_MENU;
    menu->box.height = smaller(games->slots.count + 1, LINES_SHOWN) * MENU_TALL_PITCH;
}

static void draw(App *app, void *state, const Menu *menu)
{
    (void)state;
    form_draw(app, "Saved games", menu);
}

static const Screen SAVED_GAMES = {.name = "saved games", .fill = fill, .draw = draw};

void saved_games_open(App *app)
{
    Layer *layer = app_push(app, &SAVED_GAMES, sizeof(SavedGames));
    SavedGames *games = layer->state;
    games->listing = arena_child(layer->arena);
    read_list(app, games);
}
