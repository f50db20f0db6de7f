/* Turns events into movement. scene_draw.c draws it. */
#include "sdl/scene/scene.h"

#include "run/riddle_props.h"

enum {
    ALOFT_MS = 650,
    CAUGHT_MS = 500,
    FLYING_MS = 350,
};

Scene scene_create(Arena *arena, const Run *run, const Art *art)
{
    Colour *pixels = ARENA_NEW(arena, Colour, (size_t)CANVAS_WIDTH * ROOM_PIXELS_HIGH);
    return (Scene){.things = things_create(arena, run, art),
                   .prize = NONE,
                   .carried = NONE,
                   .last_room = {pixels, CANVAS_WIDTH, ROOM_PIXELS_HIGH},
                   .scroll = NONE,
                   .entered_at = INT32_MIN,
                   .riddle = riddle_motion_at_rest(),
                   .marked = {.room = NONE}};
}

DigSite scene_dig_site(const RoomView *room)
{
    return (DigSite){&room->board->dig, &room->board_state->dig, room->board->origin};
}

void scene_burst(Scene *scene, BurstKind kind, Point tile, int64_t now)
{
    scene->bursts[scene->burst_count] = burst_start(kind, tile, now);
    scene->burst_count = (scene->burst_count + 1) % MOST_BURSTS;
}

/* On the site if it is in sight, else on the witch, who then has the thing in her bag. */
static void burst_at(Scene *scene, BurstKind kind, Site site, int64_t now)
{
    Site witch = run_witch(scene->things.run).site;
    scene_burst(scene, kind, site.room == witch.room ? site.at : witch.at, now);
}

static void strike_pose(Scene *scene, Pose pose, ThingId prize, int64_t until)
{
    scene->pose = pose;
    scene->prize = prize;
    scene->pose_until = until;
}

static void show_digging(Scene *scene, int64_t now)
{
    RoomView room = view_room(scene->things.run);
    DigSite site = scene_dig_site(&room);
    DigMove move = site.state->moves[site.state->move_count - 1];
    Point cells[TETROMINO_CELLS];
    tetromino_cells(site.puzzle->pieces[move.piece], move.turns, move.at, cells);
    for (int i = 0; i < TETROMINO_CELLS; i++) {
        scene_burst(scene, BURST_CLODS, board_tile(room.board, cells[i]), now);
    }
}

static void show_entry(Scene *scene, const Event *event, int64_t now)
{
    const World *world = run_game(scene->things.run)->world;
    bool walked =
        event->number != NONE && !world->rooms.at[event->from.room].exits[event->number].stairs;
    scene->scroll = walked ? event->number : NONE;
    scene->entered_at = now;
    Point from = walked ? point_step(event->to.at, direction_opposite((Direction)event->number))
                        : event->to.at;
    scene->witch = (Slide){from, event->to.at, now};
    for (int i = 0; i < MOST_BURSTS; i++) {
        scene->bursts[i].until = 0;
    }
}

static void show_gain(Scene *scene, const Event *event, int64_t now)
{
    bool held = event->type == EVENT_LEARNT || view_thing(scene->things.run, event->thing).held;
    if (held) {
        strike_pose(scene, POSE_ALOFT, event->thing, now + ALOFT_MS);
    }
    burst_at(scene, BURST_SPARKLE, event->type == EVENT_TAKEN ? event->from : event->to, now);
}

static void show_solving(Scene *scene, int64_t now)
{
    const Board *board = view_room(scene->things.run).board;
    bool gated = board->kind == SPATIAL_RIDDLE;
    scene->riddle.opened_at = now;
    scene_burst(scene, BURST_RING, gated ? board->origin : run_witch(scene->things.run).site.at,
                now);
}

void scene_show(Scene *scene, const Event *event, int64_t now)
{
    const Run *run = scene->things.run;
    switch (event->type) {
    case EVENT_MOVED:
        scene->witch = (Slide){event->from.at, event->to.at, now};
        scene->strides++;
        scene->pose_until = 0;
        break;
    case EVENT_ENEMY_MOVED:
    case EVENT_PUSHED:
        scene->slides[scene->slide_count] = (Slide){event->from.at, event->to.at, now};
        scene->slide_count = (scene->slide_count + 1) % MOST_SLIDES;
        break;
    case EVENT_ENTERED:
        show_entry(scene, event, now);
        break;
    case EVENT_FLEW:
        strike_pose(scene, POSE_FLYING, NONE, now + FLYING_MS);
        break;
    case EVENT_CAUGHT:
        scene->witch = (Slide){event->from.at, event->to.at, now};
        strike_pose(scene, POSE_CAUGHT, NONE, now + CAUGHT_MS);
        burst_at(scene, BURST_STARS, event->from, now);
        break;
    case EVENT_TAKEN:
    case EVENT_MADE:
    case EVENT_LEARNT:
        show_gain(scene, event, now);
        break;
    case EVENT_USED_UP:
        burst_at(scene, BURST_POOF, event->from, now);
        break;
    case EVENT_CHANGED:
    case EVENT_FULFILLED:
    case EVENT_PUT_IN:
    case EVENT_CAME_OUT:
        burst_at(scene, BURST_SPARKLE, view_thing(run, event->thing).site, now);
        break;
    case EVENT_OPENED:
    case EVENT_SHUT:
        burst_at(scene, BURST_RING, view_thing(run, event->thing).site, now);
        break;
    case EVENT_CHOSE:
        scene->riddle.rung = riddle_prop_of(run_game(run), event->thing).piece;
        scene->riddle.rung_at = now;
        break;
    case EVENT_MISSED:
        scene->riddle.missed_at = now;
        break;
    case EVENT_BOARD_SOLVED:
        show_solving(scene, now);
        break;
    case EVENT_UNDONE:
    case EVENT_REDONE:
    case EVENT_BOARD_RESET:
        scene->pose_until = 0;
        burst_at(scene, BURST_POOF, run_witch(run).site, now);
        break;
    case EVENT_WON:
        strike_pose(scene, POSE_ALOFT, event->thing, INT64_MAX);
        break;
    case EVENT_DUG:
        show_digging(scene, now);
        break;
    case EVENT_HINT:
        scene->marked = event->to;
        break;
    default:
        break;
    }
}
