/* Choosing a world and how its game is to be made. The lists follow the files as they change. */
#include "sdl/play/play.h"
#include "sdl/screens/forms.h"
#include "session/share_code.h"

enum {
    REFRESH_MS = 1000,
    COLUMNS = 2,
    /* The choices of map that come before the database's own. */
    MAP_ANY = 0,
    MAP_AUTO,
    FIRST_OWN_MAP,
};

#define GENTLEST_MAP "first-steps"

typedef struct {
    Arena *arena;
    Arena *listing; /* Of `databases` and `maps`. */
    DatabaseEntryList databases;
    StringList maps; /* The names of the chosen database's own. */
    uint64_t stamp;
    int64_t next_refresh;
    RunOptions options; /* Its strings are in `arena`. */
} NewGame;

static int database_index(const NewGame *form)
{
    for (int i = 0; i < form->databases.count; i++) {
        if (string_equal(form->databases.at[i].name, form->options.database)) {
            return i;
        }
    }
    return NONE;
}

static int map_index(const NewGame *form)
{
    for (int i = 0; form->options.map && i < form->maps.count; i++) {
        if (string_equal(form->maps.at[i], form->options.map)) {
            return FIRST_OWN_MAP + i;
        }
    }
    return form->options.map && string_equal(form->options.map, AUTO_MAP) ? MAP_AUTO : MAP_ANY;
}

/* The menus take on the looks of the chosen world, unless a game in play has need of its own. */
static void show_world(App *app, const NewGame *form)
{
    int index = database_index(form);
    if (index != NONE && !app->play) {
        app_use_pack(app, form->databases.at[index].path);
        audio_play_tune(app->audio, TITLE_TUNE);
    }
}

static void list_maps(const App *app, NewGame *form)
{
    int index = database_index(form);
    form->maps = (StringList){0};
    if (index != NONE) {
        form->maps = library_list_maps(form->listing, app->library, form->databases.at[index].path);
    }
    for (int i = 0; i < form->maps.count; i++) {
        form->maps.at[i] = path_stem(form->listing, form->maps.at[i]);
    }
    if (map_index(form) == MAP_ANY) {
        form->options.map = NULL;
    }
}

static void list_databases(App *app, NewGame *form)
{
    arena_reset(form->listing);
    form->stamp = library_stamp(app->painter.scratch, app->library, NULL);
    form->databases = library_list_databases(form->listing, app->library);
    if (database_index(form) == NONE && form->databases.count > 0) {
        form->options.database = arena_strdup(form->arena, form->databases.at[0].name);
    }
    list_maps(app, form);
    show_world(app, form);
}

static void update(App *app, void *state)
{
    NewGame *form = state;
    if (app->now >= form->next_refresh) {
        form->next_refresh = app->now + REFRESH_MS;
        if (library_stamp(app->painter.scratch, app->library, NULL) != form->stamp) {
            list_databases(app, form);
        }
    }
}

static void turn_database(App *app, Pick pick)
{
    NewGame *form = pick.state;
    int index = wrapped(database_index(form) + pick.step, form->databases.count);
    form->options.database = arena_strdup(form->arena, form->databases.at[index].name);
    list_maps(app, form);
    show_world(app, form);
}

static void turn_map(App *app, Pick pick)
{
    (void)app;
    NewGame *form = pick.state;
    int index = wrapped(map_index(form) + pick.step, FIRST_OWN_MAP + form->maps.count);
    form->options.map = index == MAP_AUTO ? AUTO_MAP : NULL;
    if (index >= FIRST_OWN_MAP) {
        form->options.map = arena_strdup(form->arena, form->maps.at[index - FIRST_OWN_MAP]);
    }
}

typedef enum {
    TURN_LENGTH,
    TURN_SHAPE,
    TURN_HERRINGS,
    TURN_MODE,
    TURN_SPATIAL
} Turn;

static void turn_option(App *app, Pick pick)
{
    (void)app;
    RunOptions *options = &((NewGame *)pick.state)->options;
    AutoMapOptions *grown = &options->auto_map;
    switch ((Turn)pick.argument) {
    case TURN_LENGTH:
        /* The values run medium, short, long, so going back through them is going up in length. */
        grown->length = (Length)wrapped((int)grown->length - pick.step, LENGTH_LONG + 1);
        break;
    case TURN_SHAPE:
        grown->shape = grown->shape == SHAPE_LOCK_AND_KEY ? SHAPE_PUZZLE_TREE : SHAPE_LOCK_AND_KEY;
        break;
    case TURN_HERRINGS:
        grown->herrings = !grown->herrings;
        break;
    case TURN_MODE:
        options->auxiliary = mode_turned(options->auxiliary, pick.step);
        break;
    case TURN_SPATIAL:
        options->no_spatial = !options->no_spatial;
        break;
    }
}

static void start_code(App *app, void *context, const char *code)
{
    (void)context;
    if (*code) {
        loading_open(app, (Order){.request.code = code});
    }
}

static void take_seed(App *app, void *context, const char *seed)
{
    NewGame *form = context;
    if (share_code_is_valid(app->painter.scratch, seed)) {
        start_code(app, context, seed);
    } else {
        form->options.seed = *seed ? arena_strdup(form->arena, seed) : NULL;
    }
}

static void ask_seed(App *app, Pick pick)
{
    const char *seed = ((NewGame *)pick.state)->options.seed;
    text_entry_open(app, "Seed", seed ? seed : "", take_seed, pick.state);
}

static void ask_code(App *app, Pick pick)
{
    const char *code = clipboard_paste(app->painter.scratch);
    text_entry_open(app, "Share code", share_code_is_valid(app->painter.scratch, code) ? code : "",
                    start_code, pick.state);
}

static bool grows_map(const NewGame *form)
{
    return map_index(form) == MAP_AUTO || form->maps.count == 0;
}

static void start(App *app, Pick pick)
{
    const NewGame *form = pick.state;
    RunOptions options = form->options;
    options.peaceful = app->settings.values[SETTING_PEACEFUL] != 0;
    options.auto_map = grows_map(form) ? options.auto_map : (AutoMapOptions){0};
    loading_open(app, (Order){.request = {options, .any_seed = !form->options.seed}});
}

static void add_growth_rows(const NewGame *form, Menu *menu)
{
    static const char *const LENGTHS[] = {
        [LENGTH_SHORT] = "Short", [LENGTH_MEDIUM] = "Medium", [LENGTH_LONG] = "Long"};
    AutoMapOptions grown = form->options.auto_map;
    bool tree = grown.shape == SHAPE_PUZZLE_TREE;
    MENU_ADD(menu, "Length", turn_option, TURN_LENGTH, LENGTHS[grown.length], true,
             .help = "Short is 5 to 8 steps, medium 9 to 16, and long 17 to 30.");
    MENU_ADD(menu, "Shape", turn_option, TURN_SHAPE, tree ? "Puzzle tree" : "Lock and key", true,
             .help = tree ? "A tree of trades, with one puzzle to a room."
                          : "The goal is locked away, and so are its keys.");
    MENU_ADD(menu, "Red herrings", turn_option, TURN_HERRINGS, on_or_off(grown.herrings), true,
             .help = "Things that look useful and are not.");
}

/* "First steps" for the file first-steps. */
static const char *map_title(Arena *arena, const char *name)
{
    char *title = lettering_capitalised(arena, name);
    for (char *letter = title; *letter; letter++) {
        if (*letter == '-' || *letter == '_') {
            *letter = ' ';
        }
    }
    return title;
}

static void add_content_rows(const NewGame *form, Menu *menu)
{
    int index = database_index(form);
    DatabaseEntry entry = {.title = "None",
                           .error = "No database was found; drop one on this window."};
    entry = index == NONE ? entry : form->databases.at[index];
    MENU_ADD(menu, "Start", entry.error ? NULL : start,
             .help = entry.error ? entry.error
                                 : "Every game is made afresh, and proven to be winnable.",
             .warns = entry.error != NULL);
    const char *about =
        string_format(menu->arena, "%d of %d. To add your own, drop a database on this window.",
                      index + 1, form->databases.count);
    MENU_ADD(menu, "World", index == NONE ? NULL : turn_database, .turns = true,
             .value =
                 entry.error ? string_format(menu->arena, "%s (broken)", entry.title) : entry.title,
             .help = entry.error ? entry.error : about, .warns = entry.error != NULL);
    const char *map = map_index(form) >= FIRST_OWN_MAP ? form->options.map : "Any";
    MENU_ADD(menu, "Map", form->maps.count > 0 ? turn_map : NULL, .turns = form->maps.count > 0,
             .value = grows_map(form) ? "Auto" : map_title(menu->arena, map),
             .help =
                 string_equal(map, GENTLEST_MAP)
                     ? "A short, gentle game to learn on."
                     : "The shape of the puzzle. Any lets the seed pick; Auto grows a new one.");
}

static void fill(App *app, void *state, Menu *menu)
{
    (void)app;
    const NewGame *form = state;
    const RunOptions *options = &form->options;
    add_content_rows(form, menu);
    if (grows_map(form)) {
        add_growth_rows(form, menu);
    }
    MENU_ADD(menu, "Seed", ask_seed, .value = options->seed ? options->seed : "Surprise me",
             .help = "Any text. The same seed and options give the same game.");
    MENU_ADD(menu, "Extra uses", turn_option, TURN_MODE, mode_label(options->auxiliary), true,
             .help = mode_help(options->auxiliary));
    MENU_ADD(menu, "Puzzle rooms", turn_option, TURN_SPATIAL, on_or_off(!options->no_spatial), true,
             .help = "Rooms to dig through, and rooms of crates to push.");
    for (int row = 0; row < menu->rows.count; row++) {
        menu->rows.at[row].span = COLUMNS;
    }
    menu->columns = COLUMNS;
    menu->box = FORM_MENU;
    menu->box.height = (menu->rows.count + 1) * MENU_PITCH;
    MENU_ADD(menu, "Play a share code", ask_code,
             .help = "Type or paste a friend's code for the very same game.");
    MENU_ADD(menu, "Back", .choose = app_go_back);
}

static void draw(App *app, void *state, const Menu *menu)
{
    (void)state;
    form_draw(app, "New game", menu);
}

static const Screen NEW_GAME = {.name = "new game", .fill = fill, .update = update, .draw = draw};

void new_game_open(App *app)
{
    Layer *layer = app_push(app, &NEW_GAME, sizeof(NewGame));
    NewGame *form = layer->state;
    *form = (NewGame){
        .arena = layer->arena,
        .listing = arena_child(layer->arena),
        .options = {.map = app->profile.has_won ? NULL : GENTLEST_MAP},
    };
    /* Someone who has just played a world is likely to want it again. */
    const char *last =
        app->play ? run_game(app->play->run)->options.database
                  : library_database_name(app->painter.scratch, app->library, app->database);
    form->options.database = last ? arena_strdup(form->arena, last) : DEFAULT_DATABASE;
    list_databases(app, form);
}

void new_game_take_file(App *app, const char *path)
{
    Diagnostics messages = app_messages(app);
    const char *name = library_add(app->painter.scratch, app->library, path, &messages);
    if (!name) {
        app_notify_of(app, "That could not be added.", &messages);
        return;
    }
    if (LIST_LAST(&app->layers)->screen != &NEW_GAME) {
        new_game_open(app);
    }
    NewGame *form = LIST_LAST(&app->layers)->state;
    form->options.database = arena_strdup(form->arena, name);
    list_databases(app, form);
    audio_play(app->audio, "take");
    app_notify(app, string_format(app->painter.scratch, "Added '%s' to your content.", name));
}
