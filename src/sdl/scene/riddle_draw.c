#include "sdl/scene/riddle_draw.h"

#include "sdl/scene/terrain.h"
#include "story/riddle_text.h"

enum {
    SWING_MS = 600,
    SWINGS = 6,
    SHAKE_MS = 450,
    SHAKES = 8,
    OPENING_MS = 700,
    /* In pixels of art. */
    BELFRY_HEIGHT = 20,
    LOW_PLINTH = 8,
    PLINTH_STEP = 6,
    GATE_HEIGHT = 20,
    /* In pixels of the canvas. */
    BADGE_SIDE = 18,
    TAG_WIDTH = 2 * TILE_PIXELS - 2,
    TAG_ALPHA = 190,
    SHEET_MARGIN = 4,
    SHEET_RIM_X = 14,
    SHEET_RIM_Y = 8,
    BULLET_WIDTH = 16,
};

/* The cells of the sheet, in reading order. */
typedef enum {
    PART_BELL,
    PART_RUNG_BELL,
    PART_SWUNG_BELL, /* Two of these. */
    PART_PLAQUE = PART_SWUNG_BELL + 2,
    PART_GATE,
    PART_PLINTH, /* One for each height. */
    PART_ORNAMENT = PART_PLINTH + RIDDLE_HEIGHTS,
    PART_COLUMNS = PART_PLINTH,
} RiddlePart;

#define SULKING_TINT 0xFF9088A8U

RiddleMotion riddle_motion_at_rest(void)
{
    return (RiddleMotion){NONE, INT32_MIN, INT32_MIN, INT32_MIN};
}

/* `tile` is the corner of the tile that it stands on. */
static void draw_part(Painter *painter, int part, Pixel tile, Colour tint)
{
    Cel cel = art_cel(&painter->art, SHEET_RIDDLES, part % PART_COLUMNS, part / PART_COLUMNS);
    canvas_draw(&painter->canvas, cel, (Pixel){tile.x - TILE_PIXELS / 2, tile.y - TILE_PIXELS},
                ART_SCALE, tint);
}

static Box on_top_of(Pixel tile, int height)
{
    return (Box){tile.x, tile.y - (height - 1) * ART_SCALE, TILE_PIXELS, TILE_PIXELS};
}

/* A number on the bell's lip says when it was rung. */
static void draw_badge(Painter *painter, Pixel tile, int number)
{
    Box badge = {tile.x + TILE_PIXELS - BADGE_SIDE / 2, tile.y + TILE_PIXELS - BADGE_SIDE,
                 BADGE_SIDE, BADGE_SIDE};
    canvas_fill(&painter->canvas, badge, COLOUR_INK);
    canvas_fill(&painter->canvas, box_inset(badge, ART_SCALE, ART_SCALE), COLOUR_CREAM);
    lettering_draw(&painter->canvas,
                   painter_sized_pen(painter, FONT_SMALL, COLOUR_INK, ALIGN_CENTRE), badge,
                   string_format(painter->scratch, "%d", number));
}

static void draw_bell(Painter *painter, const Things *things, const RiddleView *view, int piece,
                      int swings_left, Pixel tile)
{
    int place = view->solved ? indices_find(view->logic->answer, view->logic->size, piece)
                             : indices_find(view->state.chosen, view->state.count, piece);
    int still = place == NONE ? PART_BELL : PART_RUNG_BELL;
    draw_part(painter, swings_left > 0 ? PART_SWUNG_BELL + swings_left % 2 : still, tile,
              view->sulking ? SULKING_TINT : UNTINTED);
    Colour metal = place == NONE ? COLOUR_TAN : COLOUR_GOLD;
    things_draw_likeness(painter, things, view->board, piece, view->sulking ? COLOUR_STONE : metal,
                         on_top_of(tile, BELFRY_HEIGHT));
    if (place != NONE) {
        draw_badge(painter, tile, place + 1);
    }
}

static void draw_statue(Painter *painter, const Things *things, const RiddleView *view, int piece,
                        Pixel tile)
{
    RiddleLook look = view->logic->looks[piece];
    Colour tint = view->sulking ? SULKING_TINT : UNTINTED;
    Colour stone = view->sulking ? COLOUR_STONE : COLOUR_SILVER;
    bool honoured = view->solved && piece == view->logic->answer[0];
    draw_part(painter, PART_PLINTH + look.height, tile, tint);
    int top =
        things_draw_likeness(painter, things, view->board, piece, honoured ? COLOUR_GOLD : stone,
                             on_top_of(tile, LOW_PLINTH + look.height * PLINTH_STEP));
    for (int ornament = 0; ornament < ORNAMENT_COUNT; ornament++) {
        Pixel over_head = {tile.x, top - TILE_PIXELS};
        if (riddle_look_has(look, ornament)) {
            draw_part(painter, PART_ORNAMENT + ornament,
                      ornament == ORNAMENT_HALO ? over_head : tile, tint);
        }
    }
}

/* It sinks into the ground. */
static void draw_gate(Painter *painter, const RiddleView *view, int64_t opened_at, Pixel tile)
{
    int standing =
        view->solved ? painter_remaining(painter, opened_at, OPENING_MS, GATE_HEIGHT) : GATE_HEIGHT;
    Box clip = painter->canvas.clip;
    painter->canvas.clip = box_overlap(
        clip, (Box){tile.x - TILE_PIXELS, tile.y - TILE_PIXELS, 3 * TILE_PIXELS, 2 * TILE_PIXELS});
    if (standing > 0) {
        draw_part(painter, PART_GATE,
                  (Pixel){tile.x, tile.y + (GATE_HEIGHT - standing) * ART_SCALE}, UNTINTED);
    }
    painter->canvas.clip = clip;
}

void riddle_draw(Painter *painter, const Things *things, const RiddleMotion *motion, Pixel origin)
{
    RiddleView view = riddle_view_here(things->run);
    if (!view.board) {
        return;
    }
    draw_part(painter, PART_PLAQUE, tile_pixel(riddle_plaque_tile(view.board), origin), UNTINTED);
    draw_gate(painter, &view, motion->opened_at, tile_pixel(view.board->origin, origin));
    int shakes = painter_remaining(painter, motion->missed_at, SHAKE_MS, SHAKES);
    int swings = painter_remaining(painter, motion->rung_at, SWING_MS, SWINGS);
    for (int piece = 0; piece < view.logic->size; piece++) {
        Pixel tile = tile_pixel(riddle_piece_tile(view.board, piece), origin);
        tile.x += shakes == 0 ? 0 : ((shakes + piece) % 2 * 2 - 1) * ART_SCALE;
        if (view.logic->kind == RIDDLE_ORDER) {
            draw_bell(painter, things, &view, piece, piece == motion->rung ? swings : 0, tile);
        } else {
            draw_statue(painter, things, &view, piece, tile);
        }
    }
}

ThingId riddle_piece_over(const Run *run, Point tile)
{
    ThingId below = view_thing_at(run, point_step(tile, SOUTH));
    return riddle_prop_of(run_game(run), below).piece == NONE ? NONE : below;
}

static void draw_names(Painter *painter, Story story, const RiddleView *view)
{
    Pen pen = painter_sized_pen(painter, FONT_SMALL, COLOUR_CREAM, ALIGN_CENTRE);
    for (int piece = 0; piece < view->logic->size; piece++) {
        const char *name = story_likeness(story, view->board, piece).text;
        Box tile = tile_box(riddle_piece_tile(view->board, piece));
        int width = smaller(lettering_width(pen, name) + 2 * ART_SCALE, TAG_WIDTH);
        int lines = smaller(lettering_wrap(painter->scratch, pen, name, width).count, 2);
        Box tag = {tile.x + (tile.width - width) / 2, tile.y + tile.height + 1, width,
                   lines * lettering_pitch(pen)};
        canvas_fill(&painter->canvas, tag, colour_faded(COLOUR_INK, TAG_ALPHA));
        lettering_draw(&painter->canvas, pen, tag, name);
    }
}

/* Over the pool. A fact that is still to be found has an empty line. */
static void draw_sheet(Painter *painter, Story story, const RiddleView *view)
{
    Pen pen = painter_sized_pen(painter, FONT_SMALL, COLOUR_MAROON, ALIGN_LEFT);
    int top = (view->board->origin.y + 1) * TILE_PIXELS + SHEET_MARGIN;
    Box sheet = {SHEET_MARGIN, top, CANVAS_WIDTH - 2 * SHEET_MARGIN,
                 ROOM_HEIGHT * TILE_PIXELS - top - SHEET_MARGIN};
    Box line = box_inset(sheet, SHEET_RIM_X, SHEET_RIM_Y);
    line.height /= view->logic->fact_count + 1;
    paint_panel(painter, PANEL_PARCHMENT, sheet);
    Text heading = {.arena = painter->scratch};
    say_next(&heading, story_riddle_question(story, view));
    say_next(&heading, story_riddle_tally(story, view));
    lettering_draw(&painter->canvas, pen, line, text_string(&heading));
    for (int fact = 0; fact < view->logic->fact_count; fact++) {
        line.y += line.height;
        pen.colour = view->heard[fact] ? COLOUR_INK : COLOUR_BROWN;
        lettering_draw(&painter->canvas, pen, (Box){line.x, line.y, BULLET_WIDTH, line.height},
                       string_format(painter->scratch, "%d", fact + 1));
        lettering_draw(&painter->canvas, pen,
                       (Box){line.x + BULLET_WIDTH, line.y, line.width - BULLET_WIDTH, line.height},
                       view->heard[fact] ? story_riddle_fact(story, view->board, fact)
                                         : words_get(story.voice.words, "riddle.unheard"));
    }
}

void riddle_draw_words(Painter *painter, Story story)
{
    RiddleView view = riddle_view_here(story.run);
    if (riddle_is_posed(&view)) {
        draw_names(painter, story, &view);
        draw_sheet(painter, story, &view);
    }
}
