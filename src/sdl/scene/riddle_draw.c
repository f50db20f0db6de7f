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
    TAG_RIM = 4,
    SHEET_RIM_X = 14,
    SHEET_RIM_Y = 8,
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

/* It says in which turn a bell was rung. */
static void draw_badge(Painter *painter, Box tile, int number)
{
    Box badge = {tile.x + TILE_PIXELS - ART_SCALE, tile.y - BADGE_SIDE, BADGE_SIDE, BADGE_SIDE};
    canvas_fill(&painter->canvas, badge, COLOUR_INK);
    canvas_fill(&painter->canvas, box_inset(badge, ART_SCALE, ART_SCALE), COLOUR_CREAM);
    lettering_draw(&painter->canvas,
                   painter_sized_pen(painter, FONT_SMALL, COLOUR_INK, ALIGN_CENTRE), badge,
                   string_format(painter->scratch, "%d", number));
}

static void draw_bell(Painter *painter, const Things *things, const RiddleView *view, int piece,
                      int swings_left, Pixel tile)
{
    bool rung = view->solved || indices_find(view->state.chosen, view->state.count, piece) != NONE;
    int still = rung ? PART_RUNG_BELL : PART_BELL;
    draw_part(painter, swings_left > 0 ? PART_SWUNG_BELL + swings_left % 2 : still, tile,
              view->sulking ? SULKING_TINT : UNTINTED);
    Colour metal = rung ? COLOUR_GOLD : COLOUR_TAN;
    things_draw_likeness(painter, things, view->board, piece, view->sulking ? COLOUR_STONE : metal,
                         on_top_of(tile, BELFRY_HEIGHT));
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

/* Where any is too wide for its place, every other one goes on a second line. Hers would hide her,
 * and the line of prompts has it anyway. */
static void draw_names(Painter *painter, Story story, const RiddleView *view)
{
    Pen pen = painter_sized_pen(painter, FONT_NARROW, COLOUR_CREAM, ALIGN_CENTRE);
    const char *names[RIDDLE_MOST_SIZE];
    int lines = 1;
    for (int piece = 0; piece < view->logic->size; piece++) {
        names[piece] = story_likeness(story, view->board, piece).text;
        lines = lettering_width(pen, names[piece]) + TAG_RIM > TAG_WIDTH ? 2 : lines;
    }
    for (int piece = 0; piece < view->logic->size; piece++) {
        Point foot = point_step(riddle_piece_tile(view->board, piece), SOUTH);
        Box tile = tile_box(foot);
        int width = smaller(lettering_width(pen, names[piece]) + TAG_RIM, lines * TAG_WIDTH);
        Box tag = {tile.x + (tile.width - width) / 2,
                   tile.y + 1 + piece % lines * lettering_pitch(pen), width, lettering_pitch(pen)};
        if (!point_equal(foot, run_witch(story.run).site.at)) {
            canvas_fill(&painter->canvas, tag, colour_faded(COLOUR_INK, TAG_ALPHA));
            lettering_draw(&painter->canvas, pen, tag, names[piece]);
        }
    }
}

/* The question, and then each fact or the gap where it will go. */
static StringList list_paragraphs(Story story, const RiddleView *view)
{
    Arena *arena = story.voice.arena;
    Text heading = {.arena = arena};
    say_next(&heading, story_riddle_question(story, view));
    say_next(&heading, story_riddle_tally(story, view));
    StringList paragraphs = {0};
    LIST_PUSH(arena, &paragraphs, text_string(&heading));
    for (int fact = 0; fact < view->logic->fact_count; fact++) {
        const char *known = view->heard[fact] ? story_riddle_fact(story, view->board, fact)
                                              : words_get(story.voice.words, "riddle.unheard");
        LIST_PUSH(arena, &paragraphs, string_format(arena, "%d. %s", fact + 1, known));
    }
    return paragraphs;
}

static int count_lines(Pen pen, const char *const *paragraphs, int count, int width)
{
    int lines = 0;
    for (int i = 0; i < count; i++) {
        lines += lettering_wrap(pen.scratch, pen, paragraphs[i], width).count;
    }
    return lines;
}

/* Over the pool. Its paragraphs share the height by the lines that they need. */
static void draw_sheet(Painter *painter, Story story, const RiddleView *view)
{
    int top = (view->board->origin.y + 1) * TILE_PIXELS;
    Box sheet = {0, top, CANVAS_WIDTH, ROOM_HEIGHT * TILE_PIXELS - top};
    Box inside = box_inset(sheet, SHEET_RIM_X, SHEET_RIM_Y);
    StringList paragraphs = list_paragraphs(story, view);
    Pen pen = painter_sized_pen(painter, FONT_SMALL, COLOUR_MAROON, ALIGN_LEFT);
    int lines = count_lines(pen, paragraphs.at, paragraphs.count, inside.width);
    if (lines * lettering_pitch(pen) > inside.height) {
        pen.size = FONT_NARROW;
        lines = count_lines(pen, paragraphs.at, paragraphs.count, inside.width);
    }
    paint_panel(painter, PANEL_PARCHMENT, sheet);
    Box place = inside;
    for (int i = 0; i < paragraphs.count; i++) {
        place.height = count_lines(pen, &paragraphs.at[i], 1, inside.width) * inside.height / lines;
        lettering_draw(&painter->canvas, pen, place, paragraphs.at[i]);
        place.y += place.height;
        pen.colour = i < view->logic->fact_count && view->heard[i] ? COLOUR_INK : COLOUR_BROWN;
    }
}

void riddle_draw_words(Painter *painter, Story story)
{
    RiddleView view = riddle_view_here(story.run);
    if (!riddle_is_posed(&view)) {
        return;
    }
    for (int i = 0; i < view.state.count; i++) {
        draw_badge(painter, tile_box(riddle_piece_tile(view.board, view.state.chosen[i])), i + 1);
    }
    draw_names(painter, story, &view);
    draw_sheet(painter, story, &view);
}
