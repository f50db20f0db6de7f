#include "sdl/scene/scene.h"

#include <string.h>

#include "run/hint.h"
#include "sdl/media/retouch.h"
#include "sdl/scene/terrain.h"

enum {
    SCROLL_MS = 280,
    FADE_MS = 300,
    HAT_PIXELS =
        (FIGURE_HEIGHT - TILE_ART) * ART_SCALE, /* How far a hero may rise above the tile. */
    BLINK_FRAMES = 24,
    BLINK_MS = 150,
    BOB_MS = 400,
    ENEMY_FRAME_MS = 300,
};

void witch_draw(Painter *painter, int column, int row, Pixel at)
{
    paint(painter, art_object(&painter->art, OBJECT_SHADOW), at);
    paint(painter, art_cel(&painter->art, SHEET_HERO, column, row),
          (Pixel){at.x, at.y - HAT_PIXELS - ART_SCALE});
}

/* Where something that stands on `tile` is drawn, if it is still sliding there. */
static Pixel slid(const Painter *painter, Slide slide, Point tile, Pixel origin)
{
    Pixel at = tile_pixel(tile, origin);
    if (point_equal(slide.to, tile)) {
        int behind = painter_remaining(painter, slide.since, STEP_MS, TILE_ART) * ART_SCALE;
        at.x += (slide.from.x - tile.x) * behind;
        at.y += (slide.from.y - tile.y) * behind;
    }
    return at;
}

static Pixel slid_with_others(const Scene *scene, const Painter *painter, Point tile, Pixel origin)
{
    for (int i = 1; i <= MOST_SLIDES; i++) {
        Slide slide = scene->slides[wrapped(scene->slide_count - i, MOST_SLIDES)];
        if (point_equal(slide.to, tile)) {
            return slid(painter, slide, tile, origin);
        }
    }
    return tile_pixel(tile, origin);
}

static void draw_crates(const Scene *scene, Painter *painter, const RoomView *room, Pixel origin)
{
    const CratePuzzle *puzzle = &room->board->crates;
    Art *art = &painter->art;
    paint(painter, art_object(art, OBJECT_PLATE),
          tile_pixel(board_tile(room->board, crates_end(puzzle)), origin));
    for (int i = 0; i < CRATES_SIZE * CRATES_SIZE; i++) {
        Point cell = {i % CRATES_SIZE, i / CRATES_SIZE};
        Point tile = board_tile(room->board, cell);
        if (crates_cell(puzzle, &room->board_state->crates, cell) == CRATES_CRATE) {
            paint(painter, art_object(art, OBJECT_CRATE),
                  slid_with_others(scene, painter, tile, origin));
        }
    }
}

/* The walls of a crate puzzle are drawn as the room's own, so that only crates look movable. */
static Room with_board_walls(const RoomView *view)
{
    Room room = *view->room;
    bool crates = view->board && view->board->kind == SPATIAL_CRATES;
    for (int i = 0; crates && i < CRATES_SIZE * CRATES_SIZE; i++) {
        Point cell = {i % CRATES_SIZE, i / CRATES_SIZE};
        Point tile = board_tile(view->board, cell);
        if (crates_cell(&view->board->crates, &view->board_state->crates, cell) == CRATES_WALL) {
            room.tiles.at[tile.y][tile.x] = TILE_WALL;
        }
    }
    return room;
}

static void draw_ground(Scene *scene, Painter *painter, const RoomView *room, Pixel origin)
{
    const World *world = run_game(scene->things.run)->world;
    unsigned stairs_up = 0;
    for (int side = 0; side < DIRECTION_COUNT; side++) {
        RoomId to = room->room->exits[side].to;
        stairs_up |= (unsigned)(to != NONE && world->rooms.at[to].floor > room->room->floor)
                     << side;
    }
    Room walled = with_board_walls(room);
    terrain_draw(painter, &walled, room->id, stairs_up, origin);
    if (room->board && room->board->kind == SPATIAL_DIG) {
        digging_draw_board(painter, scene_dig_site(room), origin);
    } else if (room->board && room->board->kind == SPATIAL_CRATES) {
        draw_crates(scene, painter, room, origin);
    }
    /* A lock belongs to one room, but bars the way from the other side too. */
    for (int side = 0; side < DIRECTION_COUNT; side++) {
        ThingId lock = view_exit_lock(scene->things.run, room->id, (Direction)side);
        if (lock != NONE && lock != room->room->exits[side].lock) {
            Pixel at = tile_pixel(room_doorway((Direction)side), origin);
            things_draw_far_side(painter, &scene->things,
                                 (Box){at.x, at.y, TILE_PIXELS, TILE_PIXELS});
        }
    }
}

static void draw_things(Scene *scene, Painter *painter, const RoomView *room, Pixel origin)
{
    for (int i = 0; i < room->thing_count; i++) {
        ThingView view = view_thing(scene->things.run, room->things[i]);
        Pixel at = tile_pixel(view.site.at, origin);
        if (view.kind == THING_RIDDLE) {
            continue;
        }
        if (view.kind != THING_DOOR && !view.open) {
            paint(painter, art_object(&painter->art, OBJECT_SHADOW), at);
            at.y -= ART_SCALE;
        }
        /* What can be picked up hops now and then, which tells it from the scenery. */
        bool loose = view.kind == THING_ITEM || view.kind == THING_KEY;
        if (loose && painter_frame(painter, 4, BOB_MS) == 1 + view.id % 3) {
            at.y -= ART_SCALE;
        }
        things_draw(painter, &scene->things, view.id, (Box){at.x, at.y, TILE_PIXELS, TILE_PIXELS});
    }
    for (int i = 0; i < room->enemy_count; i++) {
        const Enemy *enemy = &room->enemies[i];
        Pixel at = slid_with_others(scene, painter, enemy->at, origin);
        int column = 2 * enemy->dozing + painter_frame(painter, 2, ENEMY_FRAME_MS);
        paint(painter, art_object(&painter->art, OBJECT_SHADOW), at);
        Cel frame = art_enemy(&painter->art, enemy->kind, column, enemy->heading == WEST);
        paint(painter, frame, (Pixel){at.x, at.y + TILE_PIXELS - frame.box.height * ART_SCALE});
    }
}

static void draw_bubbles(Scene *scene, Painter *painter, const RoomView *room, Pixel origin)
{
    for (int i = 0; i < room->thing_count; i++) {
        ThingView view = view_thing(scene->things.run, room->things[i]);
        if (view.wants || view.has_news) {
            Pixel at = tile_pixel(view.site.at, origin);
            at.y -= TILE_PIXELS - ART_SCALE * painter_frame(painter, 2, BOB_MS);
            if (view.site.at.y == 0) {
                at = (Pixel){at.x + TILE_PIXELS, at.y + TILE_PIXELS};
            }
            paint(
                painter,
                art_object(&painter->art, view.wants ? OBJECT_WANT_BUBBLE : OBJECT_QUESTION_BUBBLE),
                at);
        }
    }
}

static void draw_witch(Scene *scene, Painter *painter, Pixel origin)
{
    Witch witch = run_witch(scene->things.run);
    Pixel at = slid(painter, scene->witch, witch.site.at, origin);
    if (painter->now < scene->pose_until) {
        witch_draw(painter, scene->pose, HERO_POSES, at);
        if (scene->prize != NONE) {
            Cel aloft = art_cel(&painter->art, SHEET_HERO, POSE_ALOFT, HERO_POSES);
            int headroom = aloft.image->pixels ? cel_trimmed(aloft).box.y - aloft.box.y : 0;
            int top = at.y - HAT_PIXELS + headroom * ART_SCALE - TILE_PIXELS + 2;
            things_draw(painter, &scene->things, scene->prize,
                        (Box){at.x, top, TILE_PIXELS, TILE_PIXELS});
        }
    } else if (painter_remaining(painter, scene->witch.since, STEP_MS, 3) > 0) {
        witch_draw(painter, 1 + scene->strides % 2 * 2, witch.facing, at);
    } else if (witch.facing == SOUTH &&
               painter_frame(painter, BLINK_FRAMES, BLINK_MS) == BLINK_FRAMES - 1) {
        witch_draw(painter, POSE_BLINK, HERO_POSES, at);
    } else {
        witch_draw(painter, 0, witch.facing, at);
    }
    if (scene->carried != NONE) {
        int side = witch.facing == WEST ? -TILE_ART / 2 : TILE_ART * 3 / 2;
        things_draw(painter, &scene->things, scene->carried,
                    (Box){at.x + side, at.y + 8, TILE_ART, TILE_ART});
    }
}

/* Its pieces are tall enough for her to go behind. */
static void draw_witch_and_riddle(Scene *scene, Painter *painter, const RoomView *room,
                                  Pixel origin)
{
    bool behind = room->board && room->board->kind == SPATIAL_RIDDLE &&
                  run_witch(scene->things.run).site.at.y < riddle_piece_tile(room->board, 0).y;
    if (behind) {
        draw_witch(scene, painter, origin);
    }
    riddle_draw(painter, &scene->things, &scene->riddle, origin);
    if (!behind) {
        draw_witch(scene, painter, origin);
    }
}

void scene_remember_room(Scene *scene, Painter *painter)
{
    RoomView room = view_room(scene->things.run);
    draw_ground(scene, painter, &room, (Pixel){0, 0});
    draw_things(scene, painter, &room, (Pixel){0, 0});
    riddle_draw(painter, &scene->things, &scene->riddle, (Pixel){0, 0});
    memcpy(scene->last_room.pixels, painter->canvas.image.pixels,
           sizeof(Colour) * CANVAS_WIDTH * ROOM_PIXELS_HIGH);
}

bool scene_has_arrived(const Scene *scene, const Painter *painter)
{
    return scene->scroll == NONE ||
           painter_remaining(painter, scene->entered_at, SCROLL_MS, SCROLL_MS) == 0;
}

/* Draws what still shows of the last room, and returns where the new one has got to. */
static Pixel draw_scrolling(const Scene *scene, Painter *painter)
{
    enum {
        WHOLE = 1000
    };
    int left =
        scene->scroll == NONE ? 0 : painter_remaining(painter, scene->entered_at, SCROLL_MS, WHOLE);
    if (left == 0) {
        return (Pixel){0, 0};
    }
    left = left * left / WHOLE; /* Slowing down as it arrives. */
    Point way = point_step((Point){0, 0}, (Direction)scene->scroll);
    Pixel origin = {way.x * (CANVAS_WIDTH / ART_SCALE * left / WHOLE) * ART_SCALE,
                    way.y * (ROOM_PIXELS_HIGH / ART_SCALE * left / WHOLE) * ART_SCALE};
    canvas_draw(&painter->canvas, cel_whole(&scene->last_room),
                (Pixel){origin.x - way.x * CANVAS_WIDTH, origin.y - way.y * ROOM_PIXELS_HIGH}, 1,
                UNTINTED);
    return origin;
}

static void draw_hints(const Scene *scene, Painter *painter, const RoomView *room, Pixel origin)
{
    DigMove piece;
    if (room->board && hint_shown_piece(scene->things.run, &piece)) {
        digging_draw_hint(painter, scene_dig_site(room), piece);
    } else if (scene->marked.room == room->id && painter_frame(painter, 4, BLINK_MS) != 3) {
        paint(painter, art_object(&painter->art, OBJECT_HINTED),
              tile_pixel(scene->marked.at, origin));
    }
}

void scene_draw(Scene *scene, Painter *painter)
{
    RoomView room = view_room(scene->things.run);
    painter->canvas.clip = ROOM_BOX;
    Pixel origin = draw_scrolling(scene, painter);
    draw_ground(scene, painter, &room, origin);
    draw_hints(scene, painter, &room, origin);
    draw_things(scene, painter, &room, origin);
    draw_bubbles(scene, painter, &room, origin);
    draw_witch_and_riddle(scene, painter, &room, origin);
    for (int i = 0; i < MOST_BURSTS; i++) {
        burst_draw(painter, scene->bursts[i], origin);
    }
    int dark =
        scene->scroll == NONE ? painter_remaining(painter, scene->entered_at, FADE_MS, 255) : 0;
    if (dark > 0) {
        canvas_fill(&painter->canvas, ROOM_BOX, colour_faded(COLOUR_INK, dark));
    }
    painter->canvas.clip = WHOLE_CANVAS;
}
