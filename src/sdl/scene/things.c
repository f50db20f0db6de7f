#include "sdl/scene/things.h"

#include "base/letters.h"
#include "run/riddle_props.h"
#include "sdl/media/retouch.h"

enum {
    IDLE_TICK_MS = 120,
    IDLE_TICKS = 8,       /* A sprite's frames share these, or have one each if they are more. */
    OVERLAY_FRAMES = 840, /* A whole number of rounds for a strip of up to eight. */
    OVERLAY_MS = 200,
    EMBLEM_SHAPES = 5,
    PASSED_LOCK_ALPHA = 80,
};

_Static_assert((int)KEY_COLOURS == (int)COLOUR_COUNT, "the table of looks has each colour of key");

Things things_create(Arena *arena, const Run *run, const Art *art)
{
    return (Things){run,
                    looks_read(arena, &art->path, run_game(run)->puzzle->database, art->faults)};
}

static const Database *database_of(const Things *things)
{
    return run_game(things->run)->puzzle->database;
}

static Look look_of(const Things *things, ConditionId condition)
{
    return looks_of_state(&things->looks, database_of(things)->conditions.at[condition].value);
}

static Colour dye_of(Look look)
{
    return look.dye == NONE ? 0 : 0xFF000000U | (Colour)look.dye;
}

static void stretch(Painter *painter, Cel cel, Box box, Colour tint)
{
    canvas_stretch(&painter->canvas, cel, box, tint);
}

/* A quarter of the box: `right` and `low` are 0 or 1. */
static Box corner_of(Box box, int right, int low)
{
    int half = box.width / 2;
    return (Box){box.x + right * half, box.y + low * half, half, half};
}

static void draw_sprite(Painter *painter, const Image *image, int phase, Box box, Colour tint)
{
    int frames = strip_frames(image);
    int ticks = larger(1, IDLE_TICKS / frames);
    Cel cel =
        strip_frame(image, (painter_frame(painter, frames * ticks, IDLE_TICK_MS) + phase) / ticks);
    /* A designer's picture may be of any shape: it keeps that shape, and stands on the tile. */
    int side = larger(cel.box.width, cel.box.height);
    int width = box.width * cel.box.width / side;
    int height = box.height * cel.box.height / side;
    stretch(painter, cel,
            (Box){box.x + (box.width - width) / 2, box.y + box.height - height, width, height},
            tint);
}

static Object emblem_shape(const ThingView *view, uint64_t hash)
{
    if (view->kind == THING_CHARACTER) {
        return OBJECT_FIGURE;
    }
    if (view->container) {
        return OBJECT_BOX;
    }
    if (view->kind == THING_KNOWLEDGE) {
        return OBJECT_SCROLL;
    }
    return view->kind == THING_ITEM ? (Object)(OBJECT_DISC + hash % EMBLEM_SHAPES)
                                    : OBJECT_PEDESTAL;
}

/* Two Latin letters fit on an emblem, or one of a wider script. */
static const char *initials(Painter *painter, Pen pen, const char *name)
{
    char *letters = arena_strndup(painter->scratch, name, graphemes_prefix(name, 2));
    if (lettering_width(pen, letters) > TILE_ART) {
        letters[graphemes_prefix(name, 1)] = '\0';
    }
    return letters_capitalise(painter->scratch, letters);
}

static void draw_emblem(Painter *painter, const ThingView *view, const char *name, Colour dye,
                        Box box)
{
    static const Colour TINTS[] = {COLOUR_CORAL, COLOUR_GOLD, COLOUR_LIME, COLOUR_LILAC,
                                   COLOUR_TAN,   0xFF7FE0C0U, 0xFFA0DCF5U, 0xFFF7A8C9U,
                                   0xFFEE8434U,  0xFF4C9BE8U, COLOUR_CREAM};
    uint64_t hash = hash_string(name);
    Colour tint = dye ? dye : TINTS[(hash >> 32) % COUNT_OF(TINTS)];
    stretch(painter, art_object(&painter->art, emblem_shape(view, hash)), box, tint);
    if (box.width >= TILE_PIXELS) {
        FontSize size = box.width > TILE_PIXELS ? FONT_HEADING : FONT_SMALL;
        Pen pen = painter_sized_pen(painter, FONT_SMALL, COLOUR_INK, ALIGN_CENTRE);
        const char *letters = initials(painter, pen, name);
        pen.size = size;
        box.y += box.height / TILE_ART * (view->kind == THING_CHARACTER ? 3 : 1);
        lettering_draw(&painter->canvas, pen, box, letters);
    }
}

/* The picture that a designer has given a plain key or door, by naming one or by drawing one. */
static const Image *key_sprite(Painter *painter, const Things *things, ItemId item, Colour dye)
{
    const Database *database = database_of(things);
    const char *named = item_text(database, item, "sprite", NULL);
    const char *name = database_name(database, database_original(database, item));
    return art_sprite(&painter->art, named ? named : name, named ? SPRITE_ANY : SPRITE_DESIGNERS,
                      dye);
}

/* Such a picture is a whole door, and any other a padlock for the usual gate. */
static bool fills_doorway(const Image *sprite)
{
    return sprite->pixels && sprite->pixels[0] >> 24 != 0;
}

static void draw_key_or_door(Painter *painter, const Things *things, const ThingView *view, Box box)
{
    bool door = view->kind == THING_DOOR;
    Colour dye = dye_of(looks_of_key(&things->looks, view->identity.colour));
    const Image *sprite = key_sprite(painter, things, view->item, dye);
    if (door && !fills_doorway(sprite)) {
        stretch(painter, art_object(&painter->art, OBJECT_GATE), box, UNTINTED);
    }
    if (sprite->pixels) {
        draw_sprite(painter, sprite, view->id % 8, box, UNTINTED);
    } else {
        stretch(painter, art_object(&painter->art, door ? OBJECT_PADLOCK : OBJECT_KEY), box,
                dye ? dye : UNTINTED);
    }
}

void things_draw_far_side(Painter *painter, const Things *things, Box box)
{
    const Image *sprite = key_sprite(painter, things, database_of(things)->door_lock, 0);
    if (fills_doorway(sprite)) {
        draw_sprite(painter, sprite, 0, box, UNTINTED);
    } else {
        stretch(painter, art_object(&painter->art, OBJECT_GATE), box, UNTINTED);
    }
}

int things_draw_likeness(Painter *painter, const Things *things, const Board *board, int piece,
                         Colour dye, Box box)
{
    ItemId item = board->riddle.likenesses[piece];
    if (item == NONE) {
        stretch(painter, art_cel(&painter->art, SHEET_SYMBOLS, RIDDLE_FIRST_SYMBOL + piece, 0), box,
                UNTINTED);
        return box.y;
    }
    const char *name = database_name(database_of(things), item);
    const Image *sprite = art_sprite(
        &painter->art, item_text(database_of(things), item, "sprite", name), SPRITE_ANY, dye);
    if (!sprite->pixels) {
        bool npc = database_facts(database_of(things), item)->npc;
        draw_emblem(painter, &(ThingView){.kind = npc ? THING_CHARACTER : THING_ITEM}, name, dye,
                    box);
        return box.y;
    }
    /* It keeps still, and rests on the foot of the box. */
    Cel frame = strip_frame(sprite, 0);
    int side = larger(frame.box.width, frame.box.height);
    Cel figure = cel_trimmed(frame);
    int width = box.width * figure.box.width / side;
    int height = box.height * figure.box.height / side;
    int left = box.x + (box.width - width) / (2 * ART_SCALE) * ART_SCALE;
    stretch(painter, figure, (Box){left, box.y + box.height - height, width, height}, UNTINTED);
    return box.y + box.height - height;
}

static void draw_body(Painter *painter, const Things *things, const ThingView *view, Colour dye,
                      Box box)
{
    RiddleProp prop = riddle_prop_of(run_game(things->run), view->id);
    if (prop.piece != NONE) {
        things_draw_likeness(painter, things, prop.board, prop.piece, COLOUR_SILVER, box);
        return;
    }
    if (view->item == NONE) {
        stretch(painter, art_object(&painter->art, OBJECT_NOTE), box, UNTINTED);
        return;
    }
    if (view->kind == THING_KEY || view->kind == THING_DOOR) {
        if (!view->open) {
            draw_key_or_door(painter, things, view, box);
        }
        return;
    }
    const Image *sprite = art_sprite(&painter->art, view->sprite, SPRITE_ANY, dye);
    if (sprite->pixels) {
        Colour tint = view->open ? colour_faded(UNTINTED, PASSED_LOCK_ALPHA) : UNTINTED;
        draw_sprite(painter, sprite, view->id % 8, box, tint);
    } else if (!view->open) {
        draw_emblem(painter, view, database_name(database_of(things), view->item), dye, box);
    }
}

static void draw_signs(Painter *painter, const Things *things, const ThingView *view, Box box)
{
    Art *art = &painter->art;
    int frame = painter_frame(painter, OVERLAY_FRAMES, OVERLAY_MS);
    for (int i = 0; i < view->conditions.count; i++) {
        const char *overlay = look_of(things, view->conditions.at[i]).overlay;
        if (overlay) {
            stretch(painter, art_overlay(art, overlay, frame), box, UNTINTED);
        }
    }
    if (view->identity.mark != NONE) {
        stretch(painter, art_cel(art, SHEET_SYMBOLS, view->identity.mark, 1), corner_of(box, 0, 1),
                UNTINTED);
    }
    if (view->identity.symbol != NONE && !view->open) {
        Box place = corner_of(box, 1, 1);
        if (view->kind == THING_DOOR) {
            place.x -= box.width / 4; /* On the body of the padlock. */
            place.y -= box.height / 8;
        }
        stretch(painter, art_cel(art, SHEET_SYMBOLS, view->identity.symbol, 0), place, UNTINTED);
    }
}

static void draw_alone(Painter *painter, const Things *things, const ThingView *view, Box box)
{
    Colour dye = 0;
    int growth = 0;
    for (int i = 0; i < view->conditions.count; i++) {
        Look look = look_of(things, view->conditions.at[i]);
        dye = look.dye != NONE ? dye_of(look) : dye;
        growth = look.growth != 0 ? look.growth : growth;
    }
    int side = box.width + growth * box.width / 2;
    Box body = {box.x + (box.width - side) / 2, box.y + (box.height - side) * 3 / 4, side, side};
    draw_body(painter, things, view, dye, body);
    draw_signs(painter, things, view, box);
}

void things_draw(Painter *painter, const Things *things, ThingId thing, Box box)
{
    ThingView view = view_thing(things->run, thing);
    draw_alone(painter, things, &view, box);
    if (view.content != NONE) {
        ThingView content = view_thing(things->run, view.content);
        Box inset = corner_of(box, 1, 0);
        canvas_fill(&painter->canvas, box_inset(inset, -2, -2), COLOUR_INK);
        canvas_fill(&painter->canvas, box_inset(inset, -1, -1), COLOUR_CREAM);
        draw_alone(painter, things, &content, inset);
    }
}

int things_voice(const Things *things, ThingId thing, int voice_count)
{
    ThingView view = view_thing(things->run, thing);
    return view.item == NONE ? NONE : (int)(hash_string(view.sprite) % (uint64_t)voice_count);
}
