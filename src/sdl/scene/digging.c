#include "sdl/scene/digging.h"

#include "run/view.h"
#include "sdl/scene/terrain.h"

enum {
    SPELL_WIDTH = 56,
    SPELL_BLOCK = 8,
};

const Tool DIG_TOOLS[TOOL_COUNT] = {
    {ICON_TURN, INTENT_LOOK, "tool.turn"},        {ICON_UNDO, INTENT_UNDO, "tool.undig"},
    {ICON_RESET, INTENT_RESET, "tool.reset-dig"}, {ICON_HINT, INTENT_HINT, "control.hint"},
    {ICON_MENU, INTENT_PAUSE, "control.pause"},
};

static const Colour SPELL_COLOURS[TETROMINO_COUNT] = {
    0xFFA0DCF5U, 0xFFFFEA7AU, COLOUR_LILAC, COLOUR_LIME, COLOUR_CORAL, 0xFF4C9BE8U, 0xFFEE8434U,
};

static Box board_box(DigSite site)
{
    Box box = tile_box(site.origin);
    box.width = box.height = site.puzzle->size * TILE_PIXELS;
    return box;
}

static Pixel cell_pixel(DigSite site, Point cell)
{
    return tile_pixel(cell, tile_pixel(site.origin, (Pixel){0, 0}));
}

bool digging_covers(DigSite site, Pixel pixel)
{
    return box_contains(board_box(site), pixel);
}

Box digging_spell_box(int piece)
{
    return (Box){8 + piece * (SPELL_WIDTH + 2), SLOTS_TOP, SPELL_WIDTH, SLOT_SIZE};
}

/* A spell is taken up as it is pictured, however the last was turned. */
static void choose_next(DigSite site, DigMove *aim, int step)
{
    aim->turns = 0;
    for (int tried = 0; tried < site.puzzle->piece_count; tried++) {
        aim->piece = wrapped(aim->piece + step, site.puzzle->piece_count);
        if (!dig_piece_used(site.state, aim->piece)) {
            return;
        }
    }
}

void digging_settle(DigSite site, DigMove *aim)
{
    if (aim->piece >= site.puzzle->piece_count || dig_piece_used(site.state, aim->piece)) {
        choose_next(site, aim, 1);
    }
}

static DigInput turn(DigMove *aim, int quarters)
{
    aim->turns = wrapped(aim->turns + quarters, TETROMINO_TURNS);
    return DIG_INPUT_TURNED;
}

static DigInput handle_pointer(DigSite site, DigMove *aim, const Input *input)
{
    bool pressed = input->type == INPUT_PRESS;
    if (digging_covers(site, input->at)) {
        Point tile = tile_under(input->at);
        aim->at = (Point){tile.x - site.origin.x, tile.y - site.origin.y};
        return pressed ? DIG_INPUT_CAST : DIG_INPUT_AIMED;
    }
    for (int piece = 0; pressed && piece < site.puzzle->piece_count; piece++) {
        if (box_contains(digging_spell_box(piece), input->at) &&
            !dig_piece_used(site.state, piece)) {
            if (piece == aim->piece) {
                return turn(aim, 1);
            }
            *aim = (DigMove){.piece = piece, .at = aim->at};
            return DIG_INPUT_TURNED;
        }
    }
    return DIG_INPUT_IGNORED;
}

DigInput digging_handle(DigSite site, DigMove *aim, const Input *input)
{
    if (input->type == INPUT_POINT || input->type == INPUT_PRESS) {
        return handle_pointer(site, aim, input);
    }
    if (input->type == INPUT_OTHER_PRESS || input_is(input, INTENT_LOOK)) {
        return turn(aim, 1);
    }
    if (input->type == INPUT_WHEEL || input_is(input, INTENT_NEXT) ||
        input_is(input, INTENT_PREVIOUS) || input_is(input, INTENT_BAG)) {
        choose_next(site, aim, input->wheel < 0 || input_is(input, INTENT_PREVIOUS) ? -1 : 1);
        return DIG_INPUT_TURNED;
    }
    if (input_is_direction(input)) {
        aim->at.x = clamped(aim->at.x + intent_dx(input->intent), 0, site.puzzle->size - 1);
        aim->at.y = clamped(aim->at.y + intent_dy(input->intent), 0, site.puzzle->size - 1);
        return DIG_INPUT_AIMED;
    }
    return input_is(input, INTENT_CONFIRM) ? DIG_INPUT_CAST : DIG_INPUT_IGNORED;
}

void digging_draw_board(Painter *painter, DigSite site, Pixel offset)
{
    Art *art = &painter->art;
    int size = site.puzzle->size;
    for (int i = 0; i < size * size; i++) {
        Point cell = {i % size, i / size};
        Pixel at = cell_pixel(site, cell);
        at = (Pixel){at.x + offset.x, at.y + offset.y};
        DigCell content = dig_cell(site.puzzle, site.state, cell);
        Object earth = i % 2 ? OBJECT_OTHER_EARTH : OBJECT_EARTH;
        paint(painter, art_object(art, content == DIG_OPEN ? OBJECT_DUG : earth), at);
        int piece = dig_piece_at(site.puzzle, site.state, cell);
        if (content == DIG_ROCK) {
            paint(painter, art_object(art, OBJECT_ROCK), at);
        } else if (piece != NONE) {
            canvas_fill(&painter->canvas, (Box){at.x, at.y, TILE_PIXELS, TILE_PIXELS},
                        colour_faded(SPELL_COLOURS[site.puzzle->pieces[piece]], 60));
        }
    }
}

static void draw_piece(Painter *painter, DigSite site, DigMove move, Object look)
{
    Point cells[TETROMINO_CELLS];
    tetromino_cells(site.puzzle->pieces[move.piece], move.turns, move.at, cells);
    painter->canvas.clip = ROOM_BOX;
    for (int i = 0; i < TETROMINO_CELLS; i++) {
        paint(painter, art_object(&painter->art, look), cell_pixel(site, cells[i]));
    }
    painter->canvas.clip = WHOLE_CANVAS;
}

void digging_draw_ghost(Painter *painter, DigSite site, DigMove aim)
{
    if (!dig_piece_used(site.state, aim.piece)) {
        bool fits = dig_judge(site.puzzle, site.state, aim) == DIG_FITS;
        draw_piece(painter, site, aim, fits ? OBJECT_GHOST : OBJECT_BAD_GHOST);
    }
}

void digging_draw_hint(Painter *painter, DigSite site, DigMove hint)
{
    draw_piece(painter, site, hint, OBJECT_HINTED);
}

static void draw_spell(Painter *painter, Tetromino shape, int turns, Box slot, Colour colour)
{
    Point cells[TETROMINO_CELLS];
    tetromino_cells(shape, turns, (Point){0, 0}, cells);
    Point low = cells[0];
    Point high = cells[0];
    for (int i = 1; i < TETROMINO_CELLS; i++) {
        low = (Point){smaller(low.x, cells[i].x), smaller(low.y, cells[i].y)};
        high = (Point){larger(high.x, cells[i].x), larger(high.y, cells[i].y)};
    }
    for (int i = 0; i < TETROMINO_CELLS; i++) {
        Box block = {
            slot.x + (slot.width + (2 * cells[i].x - low.x - high.x - 1) * SPELL_BLOCK) / 2,
            slot.y + (slot.height + (2 * cells[i].y - low.y - high.y - 1) * SPELL_BLOCK) / 2,
            SPELL_BLOCK, SPELL_BLOCK};
        canvas_fill(&painter->canvas, box_inset(block, -1, -1), COLOUR_INK);
        canvas_fill(&painter->canvas, (Box){block.x, block.y, SPELL_BLOCK - 1, SPELL_BLOCK - 1},
                    colour);
    }
}

void digging_draw_spells(Painter *painter, DigSite site, DigMove aim)
{
    for (int piece = 0; piece < site.puzzle->piece_count; piece++) {
        Tetromino shape = site.puzzle->pieces[piece];
        bool used = dig_piece_used(site.state, piece);
        bool chosen = piece == aim.piece && !used;
        Box slot = digging_spell_box(piece);
        paint_panel(painter, chosen ? PANEL_CHOSEN_SLOT : PANEL_SLOT, slot);
        draw_spell(painter, shape, chosen ? aim.turns : 0, slot,
                   used ? COLOUR_NIGHT : SPELL_COLOURS[shape]);
        if (used) {
            paint_icon(painter, ICON_TICK, slot, 1);
        }
    }
}

void digging_add_prompts(const Painter *painter, DigSite site, DigMove aim, Prompts *prompts)
{
    DigVerdict verdict = dig_judge(site.puzzle, site.state, aim);
    if (verdict == DIG_FITS) {
        prompts_add_control(prompts, painter, INTENT_CONFIRM, "mouse.click", "command.dig");
    } else {
        prompts_add(prompts, NULL, painter_word(painter, dig_objection(verdict)));
    }
    prompts_add_control(prompts, painter, INTENT_LOOK, "mouse.right-click", "prompt.turn");
    prompts_add_control(prompts, painter, INTENT_NEXT, "mouse.wheel", "prompt.next-spell");
    if (painter->controls->device != DEVICE_MOUSE) {
        prompts_add_key(prompts, painter, INTENT_UNDO, "prompt.undig");
    }
}
