/* Choosing a world and how its game is to be made. The lists follow the files as they change. */
#include "content/map_file.h"
#include "content/typed.h"
#include "sdl/play/play.h"
#include "sdl/screens/forms.h"
#include "sdl/screens/loading.h"
#include "sdl/screens/screens.h"
#include "sdl/screens/text_entry.h"
#include "session/share_code.h"

enum {
    REFRESH_MS = 1000,
    COLUMNS = 2,
    MOST_LINES = 10,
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
    StringList maps;      /* The names of the chosen database's own. */
    MapDefaults defaults; /* Of the chosen map. */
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

/* NULL if there is no database at all. */
static const char *database_path(const NewGame *form)
{
    int index = form->databases.at ? database_index(form) : NONE;
    return index == NONE ? NULL : form->databases.at[index].path;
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
    const char *path = database_path(form);
    if (path && !app->play) {
        app_use_pack(app, path);
        audio_play_tune(app->audio, TITLE_TUNE);
    }
}

/* A map's faults are reported when it is played. */
static void read_defaults(const App *app, NewGame *form)
{
    Arena *scratch = app->painter.scratch;
    Diagnostics unheeded = {.arena = scratch};
    const char *path = map_index(form) < FIRST_OWN_MAP
                           ? NULL
                           : library_find_map(scratch, app->library, database_path(form),
                                              form->options.map, &unheeded);
    const MapSource *map = path ? map_read_file(scratch, path, &unheeded) : NULL;
    form->defaults = map ? map->defaults : (MapDefaults){0};
}

static void list_maps(const App *app, NewGame *form)
{
    const char *path = database_path(form);
    form->maps = path ? library_list_maps(form->listing, app->library, path) : (StringList){0};
    for (int i = 0; i < form->maps.count; i++) {
        form->maps.at[i] = path_stem(form->listing, form->maps.at[i]);
    }
    if (map_index(form) == MAP_ANY) {
        form->options.map = NULL;
    }
    read_defaults(app, form);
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
    NewGame *form = pick.state;
    int index = wrapped(map_index(form) + pick.step, FIRST_OWN_MAP + form->maps.count);
    form->options.map = index == MAP_AUTO ? AUTO_MAP : NULL;
    if (index >= FIRST_OWN_MAP) {
        form->options.map = arena_strdup(form->arena, form->maps.at[index - FIRST_OWN_MAP]);
    }
    read_defaults(app, form);
}

/* What the player has not chosen is as the map has it. */
static RunOptions options_shown(const NewGame *form)
{
    RunOptions options = form->options;
    run_options_settle(&options, form->defaults);
    return options;
}

static Difficulty level_shown(const NewGame *form)
{
    return options_shown(form).difficulty;
}

typedef enum {
    TURN_LENGTH,
    TURN_SHAPE,
    TURN_HERRINGS,
    TURN_DIFFICULTY,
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
    case TURN_DIFFICULTY:
        options->difficulty =
            (Difficulty)(DIFFICULTY_GENTLE +
                         wrapped((int)level_shown(pick.state) - DIFFICULTY_GENTLE + pick.step,
                                 DIFFICULTY_COUNT - DIFFICULTY_GENTLE));
        break;
    case TURN_MODE:
        options->auxiliary = mode_turned(options->auxiliary, pick.step);
        break;
    case TURN_SPATIAL:
        options->with_spatial = options_shown(pick.state).no_spatial;
        options->no_spatial = !options->with_spatial;
        break;
    }
}

static void start_code(App *app, void *context, const char *code)
{
    (void)context;
    if (*code) {
        loading_open(app, (GameRequest){.code = code}, NULL);
    }
}

static void take_seed(App *app, void *context, const char *seed)
{
    NewGame *form = context;
    if (share_code_is_valid(app->painter.scratch, seed)) {
        start_code(app, context, seed);
    } else {
        seed = typed_seed(form->arena, seed);
        form->options.seed = *seed ? seed : NULL;
    }
}

static void ask_seed(App *app, Pick pick)
{
    const char *seed = ((NewGame *)pick.state)->options.seed;
    text_entry_open(app, "new-game.seed", seed ? seed : "", take_seed, pick.state);
}

static void ask_code(App *app, Pick pick)
{
    const char *code = clipboard_paste(app->painter.scratch);
    text_entry_open(app, "new-game.code.heading",
                    share_code_is_valid(app->painter.scratch, code) ? code : "", start_code,
                    pick.state);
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
    loading_open(app, (GameRequest){options, .any_seed = !form->options.seed}, NULL);
}

static void add_growth_rows(const NewGame *form, Menu *menu)
{
    static const char *const LENGTHS[] = {[LENGTH_SHORT] = "new-game.length.short",
                                          [LENGTH_MEDIUM] = "new-game.length.medium",
                                          [LENGTH_LONG] = "new-game.length.long"};
    const Words *words = menu->voice.words;
    AutoMapOptions grown = form->options.auto_map;
    bool tree = grown.shape == SHAPE_PUZZLE_TREE;
    MENU_ADD(menu, "new-game.length", turn_option, TURN_LENGTH,
             words_get(words, LENGTHS[grown.length]), true, .help_id = "new-game.length.help");
    MENU_ADD(menu, "new-game.shape", turn_option, TURN_SHAPE,
             words_get(words, tree ? "new-game.shape.tree" : "new-game.shape.locks"), true,
             .help_id = tree ? "new-game.shape.tree.help" : "new-game.shape.locks.help");
    MENU_ADD(menu, "new-game.herrings", turn_option, TURN_HERRINGS, on_or_off(menu, grown.herrings),
             true, .help_id = "new-game.herrings.help");
}

static const char *map_title(Voice voice, const NewGame *form)
{
    if (map_index(form) < FIRST_OWN_MAP) {
        return words_get(voice.words, grows_map(form) ? "new-game.map.auto" : "new-game.map.any");
    }
    char *name = arena_strdup(voice.arena, form->options.map);
    for (char *letter = name; *letter; letter++) {
        if (*letter == '-' || *letter == '_') {
            *letter = ' ';
        }
    }
    return SAY(voice, "new-game.map-name.*", {text_for("name", name)}, .kind = form->options.map);
}

static void add_content_rows(const NewGame *form, Menu *menu)
{
    Voice voice = menu->voice;
    int index = database_index(form);
    DatabaseEntry entry = {.title = words_get(voice.words, "new-game.world.none"),
                           .error = words_get(voice.words, "new-game.world.none.help")};
    entry = index == NONE ? entry : form->databases.at[index];
    MenuRow begin = {.id = "new-game.start", .help = entry.error, .warns = true};
    MenuRow world = {
        .id = "new-game.world", .choose = index == NONE ? NULL : turn_database, .turns = true};
    if (entry.error) {
        world.value = SAY(voice, "new-game.world.broken", {text_for("title", entry.title)});
        world.help = entry.error;
        world.warns = true;
    } else {
        begin = (MenuRow){.id = begin.id, .choose = start, .help_id = "new-game.start.help"};
        world.value = entry.title;
        world.help =
            SAY(voice, "new-game.world.help",
                {number_for("number", index + 1), number_for("count", form->databases.count)});
    }
    menu_add(menu, begin);
    menu_add(menu, world);
    const char *map = form->options.map ? form->options.map : "";
    MENU_ADD(menu, "new-game.map", form->maps.count > 0 ? turn_map : NULL,
             .turns = form->maps.count > 0, .value = map_title(voice, form),
             .help = SAY(voice, "new-game.map-help.*", .kind = map));
}

static void fill(App *app, void *state, Menu *menu)
{
    const NewGame *form = state;
    const RunOptions *options = &form->options;
    add_content_rows(form, menu);
    if (grows_map(form)) {
        add_growth_rows(form, menu);
    }
    MENU_ADD(menu, "new-game.difficulty", turn_option, TURN_DIFFICULTY,
             difficulty_label(menu->voice, "new-game.difficulty.value", level_shown(form)), true,
             .help =
                 SAY(menu->voice, "difficulty.*.help", .kind = difficulty_name(level_shown(form))));
    MENU_ADD(menu, "new-game.seed", ask_seed,
             .value = options->seed ? options->seed : app_word(app, "new-game.seed.any"),
             .help_id = "new-game.seed.help");
    MENU_ADD(menu, "new-game.mode", turn_option, TURN_MODE,
             mode_label(menu->voice, "new-game.mode.value", options->auxiliary), true,
             .help_id = mode_help_id(options->auxiliary));
    MENU_ADD(menu, "new-game.spatial", turn_option, TURN_SPATIAL,
             on_or_off(menu, !options_shown(form).no_spatial), true,
             .help_id = "new-game.spatial.help");
    for (int row = 0; row < menu->rows.count; row++) {
        menu->rows.at[row].span = COLUMNS;
    }
    menu->columns = COLUMNS;
    menu->box = FORM_MENU;
    menu->box.height = smaller(menu->rows.count + 1, MOST_LINES) * MENU_PITCH;
    MENU_ADD(menu, "new-game.code", ask_code, .help_id = "new-game.code.help");
    MENU_ADD(menu, "menu.back", app_go_back);
}

static void draw(App *app, void *state, const Menu *menu)
{
    (void)state;
    form_draw(app, "title.new-game", menu);
}

static const Screen NEW_GAME = {.name = "new-game", .fill = fill, .update = update, .draw = draw};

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
        app->play && !app->play->only_digging
            ? run_game(app->play->run)->options.database
            : library_database_name(app->painter.scratch, app->library, app->database);
    form->options.database = last ? arena_strdup(form->arena, last) : DEFAULT_DATABASE;
    list_databases(app, form);
}

void new_game_take_file(App *app, const char *path)
{
    Diagnostics messages = app_messages(app);
    const char *name = library_add(app->painter.scratch, app->library, path, &messages);
    if (!name) {
        app_notify_of(app, "notice.not-added", &messages);
        return;
    }
    if (LIST_LAST(&app->layers)->screen != &NEW_GAME) {
        new_game_open(app);
    }
    NewGame *form = LIST_LAST(&app->layers)->state;
    form->options.database = arena_strdup(form->arena, name);
    list_databases(app, form);
    audio_play(app->audio, "take");
    app_notify(app, SAY(app_voice(app), "notice.added", {text_for("name", name)}));
}
