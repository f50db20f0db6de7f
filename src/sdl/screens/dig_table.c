#include "sdl/screens/dig_table.h"

#include "sdl/scene/terrain.h"
#include "sdl/screens/dialog.h"
#include "sdl/screens/dig_course.h"
#include "sdl/screens/forms.h"
#include "session/seeds.h"
#include "spatial/course.h"

enum {
    HALL_WIDTH = 3,
    CHEER_MS = 900,
    LEVELS_PER_THEME = 6,
};

static DigSite site_of(const DigTable *table)
{
    return (DigSite){&table->puzzle, &table->state, table->origin};
}

static Point tile_of(const DigTable *table, Point cell)
{
    return (Point){table->origin.x + cell.x, table->origin.y + cell.y};
}

/* A passage from the room's edge to the board, with a small hall in it. */
static void dig_hall(Tiles *tiles, Point mouth, Direction outwards)
{
    int depth = 0;
    for (Point tile = point_step(mouth, outwards); room_contains(tile);
         tile = point_step(tile, outwards)) {
        int reach = depth > 0 && depth <= HALL_WIDTH ? 1 : 0;
        for (int y = larger(tile.y - reach, 0); y <= smaller(tile.y + reach, ROOM_HEIGHT - 1);
             y++) {
            tiles->at[y][tile.x] = TILE_FLOOR;
        }
        tiles->look[tile.y][tile.x] = LOOK_PATH;
        depth++;
    }
}

static void lay_out(const App *app, DigTable *table, DigPuzzle puzzle)
{
    int scenery = table->level == NONE ? table->solved : table->level / LEVELS_PER_THEME;
    *table = (DigTable){
        .level = table->level,
        .solved = table->solved,
        .room = {.theme = themes_for_course(&app->painter.art.themes, scenery)->name},
        .origin = {(ROOM_WIDTH - puzzle.size) / 2, (ROOM_HEIGHT - puzzle.size + 1) / 2},
        .puzzle = puzzle,
        .aim = {.at = {puzzle.size / 2, puzzle.size / 2}},
    };
    for (int side = 0; side < DIRECTION_COUNT; side++) {
        table->room.exits[side].to = NONE;
    }
    for (int i = 0; i < puzzle.size * puzzle.size; i++) {
        Point tile = tile_of(table, (Point){i % puzzle.size, i / puzzle.size});
        table->room.tiles.at[tile.y][tile.x] = TILE_BOARD;
    }
    dig_hall(&table->room.tiles, tile_of(table, dig_start(&puzzle)), WEST);
    dig_hall(&table->room.tiles, tile_of(table, dig_end(&puzzle)), EAST);
}

static void go_on(App *app, DigTable *table)
{
    table->solved++;
    if (table->level == NONE) {
        lay_out(app, table, dig_from_seed(fresh_seed(app->painter.scratch), table->puzzle.size));
    } else if (++table->level < COURSE_LEVELS) {
        lay_out(app, table, course_puzzle(table->level));
    } else {
        app_pop(app);
        audio_play(app->audio, "win");
        dialog_add(dialog_open(app, app_word(app, "course.finished"), (Box){0}),
                   "course.finished.ok", NULL, 0);
    }
}

static void cast(App *app, DigTable *table)
{
    if (dig_place(&table->puzzle, &table->state, table->aim) != DIG_FITS) {
        audio_play(app->audio, "nothing");
        return;
    }
    Point cells[TETROMINO_CELLS];
    tetromino_cells(table->puzzle.pieces[table->aim.piece], table->aim.turns, table->aim.at, cells);
    for (int i = 0; i < TETROMINO_CELLS; i++) {
        table->bursts[i] = burst_start(BURST_CLODS, tile_of(table, cells[i]), app->now);
    }
    table->hinting = false;
    table->solved_at = app->now;
    bool solved = dig_solved(&table->puzzle, &table->state);
    audio_play(app->audio, solved ? "solved" : "dig");
    if (solved && table->level == app->profile.course_solved) {
        app->profile.course_solved++;
        app_profile_changed(app);
    }
}

static void give_hint(App *app, DigTable *table)
{
    table->hinting = dig_hint(&table->puzzle, &table->state, &table->hint);
    audio_play(app->audio, "hint");
    if (table->hinting) {
        table->aim.piece = table->hint.piece;
        table->aim.turns = table->hint.turns;
    } else {
        app_notify(app, app_word(app, "hint.undig"));
    }
}

static void take_back(App *app, DigTable *table, bool all)
{
    bool any = table->state.move_count > 0;
    audio_play(app->audio, any ? "undo" : "nothing");
    if (any) {
        table->aim.piece = table->state.moves[table->state.move_count - 1].piece;
        dig_take_back(&table->state);
    }
    if (all) {
        table->state = (DigState){0};
    }
    table->hinting = false;
}

static bool handle(App *app, void *state, const Input *raw)
{
    DigTable *table = state;
    Input input = toolbar_translate(DIG_TOOLS, raw);
    if (input_is(&input, INTENT_PAUSE) || input_is(&input, INTENT_BACK)) {
        app_pop(app);
    } else if (dig_solved(&table->puzzle, &table->state)) {
        if (input_is(&input, INTENT_CONFIRM) || input.type == INPUT_PRESS) {
            go_on(app, table);
        }
    } else if (input_is(&input, INTENT_HINT)) {
        give_hint(app, table);
    } else if (input_is(&input, INTENT_UNDO) || input_is(&input, INTENT_RESET)) {
        take_back(app, table, input_is(&input, INTENT_RESET));
    } else {
        DigInput result = digging_handle(site_of(table), &table->aim, &input);
        if (result == DIG_INPUT_CAST) {
            cast(app, table);
        } else if (result == DIG_INPUT_TURNED) {
            audio_play(app->audio, "turn");
        }
        digging_settle(site_of(table), &table->aim);
    }
    return !input_is(&input, INTENT_FULL_SCREEN);
}

static void draw_room(Painter *painter, const DigTable *table, bool solved)
{
    const Pixel corner = {0, 0};
    terrain_draw(painter, &table->room, table->level + table->solved, 0, corner);
    digging_draw_board(painter, site_of(table), corner);
    Point start = point_step(tile_of(table, dig_start(&table->puzzle)), WEST);
    Point end = point_step(tile_of(table, dig_end(&table->puzzle)), EAST);
    if (solved) {
        int hop = painter_remaining(painter, table->solved_at, CHEER_MS, 6) % 2 * 2 * ART_SCALE;
        witch_draw(painter, POSE_ALOFT, HERO_POSES, tile_pixel(end, (Pixel){0, -hop}));
        burst_draw(painter, burst_start(BURST_RING, end, table->solved_at), corner);
    } else {
        paint(painter, art_object(&painter->art, OBJECT_SIGNPOST),
              tile_pixel(point_step(end, EAST), corner));
        witch_draw(painter, 0, EAST, tile_pixel(start, corner));
    }
    if (table->hinting) {
        digging_draw_hint(painter, site_of(table), table->hint);
    }
    digging_draw_ghost(painter, site_of(table), table->aim);
    for (int i = 0; i < TETROMINO_CELLS; i++) {
        burst_draw(painter, table->bursts[i], corner);
    }
}

static void draw(App *app, void *state, const Menu *menu)
{
    (void)menu;
    const DigTable *table = state;
    Painter *painter = &app->painter;
    bool solved = dig_solved(&table->puzzle, &table->state);
    draw_room(painter, table, solved);
    Prompts prompts = {0};
    toolbar_draw(painter, DIG_TOOLS, &prompts);
    digging_draw_spells(painter, site_of(table), table->aim);
    const char *where =
        table->level == NONE
            ? SAY(app_voice(app), "course.solved", {number_for("count", table->solved + solved)})
            : SAY(app_voice(app), "course.level",
                  {number_for("level", table->level + 1), number_for("levels", COURSE_LEVELS)});
    lettering_draw(&painter->canvas, painter_pen(painter, COLOUR_GOLD, ALIGN_CENTRE),
                   (Box){244, SLOTS_TOP, 194, SLOT_SIZE}, where);
    if (solved) {
        prompts = (Prompts){0};
        prompts_add_control(&prompts, painter, INTENT_CONFIRM, "mouse.click", "course.next");
    } else if (prompts.count == 0) {
        digging_add_prompts(painter, site_of(table), table->aim, &prompts);
    }
    paint_prompts(painter, PROMPT_LINE, &prompts);
}

/* Advice on digging would make no sense over another screen. */
static void close_table(App *app, void *state)
{
    (void)state;
    app->notice = NULL;
}

static const Screen DIG_TABLE = {
    .name = "dig", .walking = true, .handle = handle, .draw = draw, .close = close_table};

static void open_table(App *app, int level, DigPuzzle puzzle)
{
    DigTable *table = app_push(app, &DIG_TABLE, sizeof(DigTable))->state;
    table->level = level;
    lay_out(app, table, puzzle);
}

void dig_course_open(App *app, int level)
{
    open_table(app, level, course_puzzle(level));
    if (app->profile.course_solved == 0) {
        app_notify(app, app_word(app, "course.first"));
    }
}

void dig_endless_open(App *app, int size)
{
    open_table(app, NONE, dig_from_seed(fresh_seed(app->painter.scratch), size));
}
