/* The map of the rooms that the witch has seen, from which the broom flies. */
#include "sdl/play/play.h"
#include "sdl/play/play_events.h"
#include "sdl/scene/terrain.h"
#include "sdl/screens/forms.h"
#include "sdl/screens/screens.h"
#include "story/journal.h"

enum {
    LEAST_TILE_PIXELS = 3,
    MOST_TILE_PIXELS = 8,
    ROOM_GAP = 20,
    SIDEWAYS_COST = 3,
    MOST_ASKERS_SHOWN = 3,
};

#define MAP_BOX ((Box){18, 16, 604, 268})

typedef struct {
    Chart rooms;
    int chosen;
    Pixel centre; /* Of what shows, in half cells. */
    int tile_pixels;
    int floor_count;
} MapScreen;

static const Room *chosen_room(const MapScreen *map)
{
    return map->rooms.at[map->chosen].room;
}

static Pixel cell_size(int tile_pixels)
{
    return (Pixel){ROOM_WIDTH * tile_pixels + ROOM_GAP, ROOM_HEIGHT * tile_pixels + ROOM_GAP};
}

static int centre_between(int low, int high, int chosen, int shown)
{
    return high - low < shown ? low + high
                              : clamped(2 * chosen, 2 * low + shown - 1, 2 * high - shown + 1);
}

/* Shows the whole floor as large as it fits, or else the part round the chosen room. */
static void choose(MapScreen *map, int index)
{
    map->chosen = index;
    const Room *chosen = chosen_room(map);
    Point low = chosen->cell;
    Point high = chosen->cell;
    for (int i = 0; i < map->rooms.count; i++) {
        const Room *room = map->rooms.at[i].room;
        if (room->floor == chosen->floor) {
            low = (Point){smaller(low.x, room->cell.x), smaller(low.y, room->cell.y)};
            high = (Point){larger(high.x, room->cell.x), larger(high.y, room->cell.y)};
        }
    }
    Pixel shown = {0};
    for (int tile_pixels = MOST_TILE_PIXELS;
         tile_pixels >= LEAST_TILE_PIXELS &&
         (shown.x <= high.x - low.x || shown.y <= high.y - low.y);
         tile_pixels--) {
        map->tile_pixels = tile_pixels;
        shown = (Pixel){MAP_BOX.width / cell_size(tile_pixels).x,
                        MAP_BOX.height / cell_size(tile_pixels).y};
    }
    map->centre = (Pixel){centre_between(low.x, high.x, chosen->cell.x, shown.x),
                          centre_between(low.y, high.y, chosen->cell.y, shown.y)};
}

/* Of no size for a room on another floor. */
static Box room_box(const MapScreen *map, int index)
{
    const Room *room = map->rooms.at[index].room;
    if (room->floor != chosen_room(map)->floor) {
        return (Box){0};
    }
    Pixel cell = cell_size(map->tile_pixels);
    Box box = {MAP_BOX.x + (MAP_BOX.width + (2 * room->cell.x - map->centre.x - 1) * cell.x) / 2,
               MAP_BOX.y + (MAP_BOX.height + (2 * room->cell.y - map->centre.y - 1) * cell.y) / 2,
               cell.x, cell.y};
    return box_inset(box, ROOM_GAP / 2, ROOM_GAP / 2);
}

static void step_towards(MapScreen *map, int dx, int dy)
{
    const Room *from = chosen_room(map);
    int best = map->chosen;
    int least = INT32_MAX;
    for (int i = 0; i < map->rooms.count; i++) {
        const Room *room = map->rooms.at[i].room;
        Point away = {room->cell.x - from->cell.x, room->cell.y - from->cell.y};
        int ahead = away.x * dx + away.y * dy;
        int cost = ahead + SIDEWAYS_COST * abs(away.x * dy + away.y * dx);
        if (room->floor == from->floor && ahead > 0 && cost < least) {
            least = cost;
            best = i;
        }
    }
    choose(map, best);
}

/* Goes through every room in turn, floor by floor, so that any can be reached. */
static void turn_room(App *app, Pick pick)
{
    (void)app;
    MapScreen *map = pick.state;
    choose(map, wrapped(map->chosen + pick.argument, map->rooms.count));
}

static void fly(App *app, Pick pick)
{
    const MapScreen *map = pick.state;
    const ChartRoom *room = &map->rooms.at[map->chosen];
    if (room->can_fly && !app->play->watching) {
        app_pop(app);
        play_apply(app, command_with(COMMAND_FLY, room->id));
    } else {
        audio_play(app->audio, "nothing");
    }
}

static void fill(App *app, void *state, Menu *menu)
{
    (void)app;
    const MapScreen *map = state;
    MENU_ADD(menu, "map.fly", map->rooms.at[map->chosen].can_fly ? fly : NULL);
    MENU_ADD(menu, "map.next-room", turn_room, .argument = 1);
    MENU_ADD(menu, "menu.close", app_go_back);
    menu->box = (Box){490, 302, 128, 3 * MENU_PITCH};
}

static bool handle_pointer(App *app, MapScreen *map, const Input *input)
{
    for (int i = 0; box_contains(MAP_BOX, input->at) && i < map->rooms.count; i++) {
        if (box_contains(room_box(map, i), input->at)) {
            map->chosen = i;
            if (input->type == INPUT_PRESS) {
                choose(map, i);
                fly(app, (Pick){.state = map});
            }
            return true;
        }
    }
    return false;
}

static bool handle(App *app, void *state, const Input *input)
{
    int turn = input->wheel + input_is(input, INTENT_NEXT) - input_is(input, INTENT_PREVIOUS);
    if (input->type == INPUT_POINT || input->type == INPUT_PRESS) {
        return handle_pointer(app, state, input);
    }
    if (input_is_direction(input)) {
        step_towards(state, intent_dx(input->intent), intent_dy(input->intent));
        audio_play(app->audio, "menu-move");
    } else if (turn != 0) {
        turn_room(app, (Pick){state, turn, 1});
    } else if (input_is(input, INTENT_CONFIRM)) {
        fly(app, (Pick){.state = state});
    } else if (input_is(input, INTENT_MAP)) {
        app_pop(app);
    } else {
        return false;
    }
    return true;
}

/* A square just outside the middle of one side of a room. */
static Box exit_box(Box room, Direction side, int size)
{
    Point way = point_step((Point){0, 0}, side);
    return (Box){room.x + (room.width - size + way.x * (room.width + 10)) / 2,
                 room.y + (room.height - size + way.y * (room.height + 10)) / 2, size, size};
}

static void draw_room(Painter *painter, const ChartRoom *room, Box box)
{
    for (int side = 0; side < DIRECTION_COUNT; side++) {
        const Exit *exit = &room->room->exits[side];
        Box way = exit_box(box, (Direction)side, 10);
        if (exit->to != NONE && exit->stairs) {
            canvas_fill(&painter->canvas, way, COLOUR_INK);
            canvas_fill(&painter->canvas, (Box){way.x + 2, way.y + 2, 6, 2}, COLOUR_SILVER);
            canvas_fill(&painter->canvas, (Box){way.x + 2, way.y + 6, 6, 2}, COLOUR_SILVER);
        } else if (exit->to != NONE && room->explored[side]) {
            canvas_fill(&painter->canvas, box_inset(way, side % 2 ? 0 : 2, side % 2 ? 2 : 0),
                        COLOUR_BROWN);
        } else if (exit->to != NONE) {
            lettering_draw(&painter->canvas,
                           painter_sized_pen(painter, FONT_SMALL, COLOUR_MAROON, ALIGN_CENTRE),
                           box_inset(exit_box(box_inset(box, -3, -4), (Direction)side, 10), -2, -2),
                           "?");
        }
    }
    canvas_fill(&painter->canvas, box_inset(box, -1, -1), COLOUR_INK);
    int tile_pixels = box.width / ROOM_WIDTH;
    for (int i = 0; i < ROOM_TILES; i++) {
        Point tile = {i % ROOM_WIDTH, i / ROOM_WIDTH};
        canvas_fill(&painter->canvas,
                    (Box){box.x + tile.x * tile_pixels, box.y + tile.y * tile_pixels, tile_pixels,
                          tile_pixels},
                    terrain_colour(&painter->art, room->room, tile));
    }
}

static void draw_occupants(App *app, const ChartRoom *room, Box box)
{
    Painter *painter = &app->painter;
    Things *things = &app->play->scene.things;
    for (int side = 0; side < DIRECTION_COUNT; side++) {
        if (room->locks[side] != NONE) {
            things_draw(painter, things, room->locks[side],
                        exit_box(box, (Direction)side, TILE_ART));
        }
    }
    int scale = box.width >= MOST_ASKERS_SHOWN * TILE_PIXELS ? ART_SCALE : 1;
    int side = scale * TILE_ART;
    int askers = smaller(room->askers.count, MOST_ASKERS_SHOWN - room->here);
    Pixel at = {box.x + (box.width - (askers + room->here) * side) / 2,
                box.y + (box.height - side) / 2};
    for (int i = 0; i < askers; i++, at.x += side) {
        things_draw(painter, things, room->askers.at[i], (Box){at.x, at.y, side, side});
    }
    if (room->here) {
        at.y -= scale * (6 + painter_frame(painter, 2, 400));
        canvas_draw(&painter->canvas, art_cel(&painter->art, SHEET_HERO, 0, SOUTH), at, scale,
                    UNTINTED);
    }
}

static void draw_floor(App *app, const MapScreen *map)
{
    Painter *painter = &app->painter;
    paint_panel(painter, PANEL_PARCHMENT, box_inset(MAP_BOX, -10, -10));
    painter->canvas.clip = MAP_BOX;
    canvas_outline(&painter->canvas, box_inset(room_box(map, map->chosen), -5, -5), 3,
                   COLOUR_MAROON);
    for (int i = 0; i < map->rooms.count; i++) {
        if (box_overlap(room_box(map, i), MAP_BOX).width > 0) {
            draw_room(painter, &map->rooms.at[i], room_box(map, i));
        }
    }
    for (int i = 0; i < map->rooms.count; i++) {
        if (box_overlap(room_box(map, i), MAP_BOX).width > 0) {
            draw_occupants(app, &map->rooms.at[i], room_box(map, i));
        }
    }
    painter->canvas.clip = WHOLE_CANVAS;
    if (map->floor_count > 1) {
        lettering_draw(
            &painter->canvas, painter_pen(painter, COLOUR_BROWN, ALIGN_LEFT),
            (Box){MAP_BOX.x + 6, MAP_BOX.y + 2, 200, 22},
            SAY(app_voice(app), "map.floor", {number_for("number", chosen_room(map)->floor + 1)}));
    }
}

static void draw(App *app, void *state, const Menu *menu)
{
    const MapScreen *map = state;
    Painter *painter = &app->painter;
    const ChartRoom *room = &map->rooms.at[map->chosen];
    paint_picture(painter, SHEET_BACKDROP);
    draw_floor(app, map);
    paint_panel(painter, PANEL_TOOLTIP, (Box){8, 294, 624, 100});
    lettering_draw(&painter->canvas, painter_pen(painter, COLOUR_GOLD, ALIGN_LEFT),
                   (Box){22, 300, 440, 22}, room->title);
    lettering_paragraph(&painter->canvas, painter_pen(painter, COLOUR_CREAM, ALIGN_LEFT),
                        (Box){22, 322, 440, 66}, room->notes);
    if (app->controls.device == DEVICE_MOUSE) {
        Menu buttons = *menu;
        buttons.chosen = menu->rows.at[menu->chosen].choose ? menu->chosen : NONE;
        menu_draw(painter, &buttons);
        return;
    }
    static const Intent KEYS[] = {INTENT_CONFIRM, INTENT_NEXT, INTENT_BACK};
    for (int row = 0; row < COUNT_OF(KEYS); row++) {
        Prompts prompts = {0};
        prompts_add(&prompts, painter_key(painter, KEYS[row]), menu->rows.at[row].label);
        if (menu->rows.at[row].choose) {
            paint_prompts(painter, box_inset(menu_row_box(menu, row), -10, 0), &prompts);
        }
    }
}

static const Screen MAP_SCREEN = {.name = "map", .fill = fill, .handle = handle, .draw = draw};

void map_open(App *app)
{
    Layer *layer = app_push(app, &MAP_SCREEN, sizeof(MapScreen));
    MapScreen *map = layer->state;
    map->rooms = journal_chart(session_story(app->play->session, layer->arena));
    for (int i = 0; i < map->rooms.count; i++) {
        map->floor_count = larger(map->floor_count, map->rooms.at[i].room->floor + 1);
        if (map->rooms.at[i].here) {
            choose(map, i);
        }
    }
    audio_play(app->audio, "page");
}
