#include "sdl/scene/things.h"

#include "content/search_path.h"
#include "sdl/media/image_file.h"
#include "sdl/scene/appearance.h"

enum {
    IDLE_MS = 480,
    OVERLAY_FRAMES = 4,
    OVERLAY_MS = 200,
    OUTLINE_LIGHT = 40, /* Anything darker is an outline, which takes no dye. */
    EMBLEM_SHAPES = 5,
    PASSED_LOCK_ALPHA = 80,
};

Things things_create(Arena *arena, const Run *run, const char *database)
{
    return (Things){.arena = arena, .run = run, .database = database, .indices = {.arena = arena}};
}

/* Keeps the shading and a little of the hue. Multiplying would turn a red thing dyed blue black. */
static Colour dyed(Colour colour, Colour dye)
{
    Colour light = ((colour >> 16 & 0xFFU) * 3 + (colour >> 8 & 0xFFU) * 6 + (colour & 0xFFU)) / 10;
    if (light < OUTLINE_LIGHT) {
        return colour;
    }
    Colour result = colour & 0xFF000000U;
    for (int shift = 0; shift < 24; shift += 8) {
        int channel = (int)((dye >> shift & 0xFFU) * (light + 70) / 250);
        result |= (3 * (Colour)smaller(channel, 255) + (colour >> shift & 0xFFU)) / 4 << shift;
    }
    return result;
}

static const Image *sprite_of(Painter *painter, Things *things, const char *name, Colour dye)
{
    uint64_t key = hash_mix(hash_string(name), dye);
    int index = index_map_get(&things->indices, key);
    if (index == NONE) {
        Image *image = ARENA_NEW(things->arena, Image, 1);
        SearchPath path =
            search_path_create(painter->scratch, painter->art.library, things->database);
        StringList files = search_path_find_sprite(painter->scratch, &path, name);
        for (int i = 0; i < files.count && !image->pixels; i++) {
            *image = image_load(things->arena, files.at[i]);
        }
        for (int i = 0; dye && i < image->width * image->height; i++) {
            image->pixels[i] = dyed(image->pixels[i], dye);
        }
        index = things->images.count;
        LIST_PUSH(things->arena, &things->images, image);
        index_map_put(&things->indices, key, index);
    }
    return things->images.at[index];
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
    Cel cel = cel_whole(image);
    if (image->width == 2 * image->height) {
        cel.box.width = image->height;
        cel.box.x = (painter_frame(painter, 8, IDLE_MS / 4) + phase) / 4 % 2 * image->height;
    }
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
    char *letters = arena_strndup(painter->scratch, name, lettering_prefix(name, 2));
    if (lettering_width(pen, letters) > TILE_ART) {
        letters[lettering_prefix(name, 1)] = '\0';
    }
    return lettering_capitalised(painter->scratch, letters);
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

static void draw_body(Painter *painter, Things *things, const ThingView *view, Colour dye, Box box)
{
    Art *art = &painter->art;
    Colour colour = appearance_key_colour(view->identity.colour);
    if (view->kind == THING_DOOR) {
        if (!view->open) {
            stretch(painter, art_object(art, OBJECT_GATE), box, UNTINTED);
            stretch(painter, art_object(art, OBJECT_PADLOCK), box, colour);
        }
        return;
    }
    if (view->kind == THING_KEY || view->kind == THING_NOTE) {
        bool key = view->kind == THING_KEY;
        stretch(painter, art_object(art, key ? OBJECT_KEY : OBJECT_NOTE), box,
                key ? colour : UNTINTED);
        return;
    }
    const Image *sprite = sprite_of(painter, things, view->sprite, dye);
    if (sprite->pixels) {
        Colour tint = view->open ? colour_faded(UNTINTED, PASSED_LOCK_ALPHA) : UNTINTED;
        draw_sprite(painter, sprite, view->id % 8, box, tint);
    } else if (!view->open) {
        const Database *database = run_game(things->run)->puzzle->database;
        draw_emblem(painter, view, database_name(database, view->item), dye, box);
    }
}

static void draw_signs(Painter *painter, const ThingView *view, unsigned overlays, Box box)
{
    Art *art = &painter->art;
    int frame = painter_frame(painter, OVERLAY_FRAMES, OVERLAY_MS);
    for (int overlay = OVERLAY_STEAM; overlay < OVERLAY_COUNT; overlay++) {
        if (overlays >> overlay & 1U) {
            stretch(painter, art_cel(art, SHEET_OVERLAYS, frame, overlay - 1), box, UNTINTED);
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

static void draw_alone(Painter *painter, Things *things, const ThingView *view, Box box)
{
    Appearance appearance =
        appearance_of(run_game(things->run)->puzzle->database, view->conditions);
    int side = box.width + appearance.growth * box.width / 2;
    Box body = {box.x + (box.width - side) / 2, box.y + (box.height - side) * 3 / 4, side, side};
    draw_body(painter, things, view, appearance.dye, body);
    draw_signs(painter, view, appearance.overlays, box);
}

void things_draw(Painter *painter, Things *things, ThingId thing, Box box)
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
