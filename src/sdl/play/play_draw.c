#include "sdl/play/play_draw.h"

#include "sdl/play/placement.h"
#include "sdl/play/play_prompts.h"
#include "sdl/scene/terrain.h"

enum {
    BANNER_HEIGHT = 36,
    BANNER_MARGIN = 4,
    BANNER_SLIDE_MS = 200,
    NAME_GAP = 2,
};

static bool has_focus(const App *app)
{
    return LIST_LAST(&app->layers)->state == app->play;
}

bool play_shows_tip(const App *app)
{
    const PlayScreen *play = app->play;
    return has_focus(app) && !speech_is_open(&play->speech) && app->now >= play->banner_until &&
           !play->casting && !run_status(play->run).won;
}

static void draw_banner(Painter *painter, const PlayScreen *play)
{
    const char *title = story_room_title(session_story(play->session, painter->scratch),
                                         run_witch(play->run).site.room);
    Pen pen = painter_sized_pen(painter, FONT_LARGE, COLOUR_CREAM, ALIGN_CENTRE);
    int width = smaller(lettering_width(pen, title) + 2 * TILE_PIXELS, CANVAS_WIDTH);
    int rise = BANNER_HEIGHT - painter_remaining(painter, play->banner_until - BANNER_SLIDE_MS,
                                                 BANNER_SLIDE_MS, BANNER_HEIGHT);
    rise %= BANNER_HEIGHT;
    int middle = (CANVAS_WIDTH - width) / 2;
    int left = smaller(middle, BANNER_MARGIN);
    int low = ROOM_PIXELS_HIGH - BANNER_MARGIN - BANNER_HEIGHT;
    const Box places[] = {
        {middle, BANNER_MARGIN, width, BANNER_HEIGHT},
        {middle, low, width, BANNER_HEIGHT},
        {left, BANNER_MARGIN, width, BANNER_HEIGHT},
        {left, low, width, BANNER_HEIGHT},
    };
    Box box = places[placement_choose(play->run, places, COUNT_OF(places))];
    box.y += box.y == low ? rise : -rise;
    paint_panel(painter, PANEL_NIGHT, box);
    lettering_draw(&painter->canvas, pen, box_inset(box, TILE_ART, 0), title);
}

static void draw_name(Painter *painter, const PlayScreen *play, ThingId thing)
{
    Box box = play_thing_box(play, thing);
    const char *name =
        story_thing_as_it_is(session_story(play->session, painter->scratch), thing).text;
    Box above = label_box(painter, (Pixel){box.x + box.width / 2, box.y - NAME_GAP}, name);
    if (bag_slot_of(&play->bag, thing) != NONE) {
        /* The prompt line names it too, so the tag gives way to what is being said. */
        if (!speech_is_open(&play->speech) || play->speech.high) {
            paint_label(painter, above, name);
        }
        return;
    }
    int level = box.y + (box.height - above.height) / 2;
    const Box around[] = {
        {above.x, box.y - NAME_GAP - above.height, above.width, above.height},
        {above.x, box.y + box.height + NAME_GAP, above.width, above.height},
        {box.x + box.width + NAME_GAP, level, above.width, above.height},
        {box.x - NAME_GAP - above.width, level, above.width, above.height},
    };
    Box places[COUNT_OF(around)];
    for (int i = 0; i < COUNT_OF(around); i++) {
        places[i] = box_kept_in(around[i], ROOM_BOX);
    }
    paint_label(painter, places[placement_choose(play->run, places, COUNT_OF(places))], name);
}

static void draw_tile_cursor(Painter *painter, Box tile)
{
    paint_icon(painter, ICON_TILE_CURSOR, tile, ART_SCALE);
}

/* What lies on the floor: the ghost piece, or a mark on what would be acted on. */
static void draw_aim(App *app, const PlayScreen *play)
{
    Painter *painter = &app->painter;
    bool mouse = app->controls.device == DEVICE_MOUSE;
    Pixel pointer = app->controls.pointer;
    RoomView room = view_room(play->run);
    if (play_faces_board(play, SPATIAL_DIG) &&
        (mouse ? digging_covers(scene_dig_site(&room), pointer) : play->casting)) {
        digging_draw_ghost(painter, scene_dig_site(&room), play->aim);
    } else if (mouse && !play->only_digging && box_contains(ROOM_BOX, pointer)) {
        draw_tile_cursor(painter, tile_box(tile_under(pointer)));
    } else if (!mouse && play_near(play) != NONE) {
        draw_tile_cursor(painter, play_thing_box(play, play_near(play)));
    }
}

/* What floats over everything: the name of what is pointed at, and what is being carried. */
static void draw_hand(App *app, PlayScreen *play)
{
    Painter *painter = &app->painter;
    bool mouse = app->controls.device == DEVICE_MOUSE;
    Pixel at = app->controls.pointer;
    ThingId pointed = mouse ? play_thing_under(play, at) : NONE;
    if (!mouse && play->bag.open) {
        pointed = bag_chosen(&play->bag);
    }
    bool hidden =
        mouse && speech_waits(&play->speech) && box_contains(speech_box(&play->speech), at);
    if (pointed != NONE && !hidden) {
        draw_name(painter, play, pointed);
    }
    ThingId carried = play->dragging ? play->pressed : play->held;
    if (mouse && carried != NONE) {
        things_draw(painter, &play->scene.things, carried,
                    (Box){at.x + 4, at.y + 4, TILE_PIXELS, TILE_PIXELS});
    }
}

static bool is_playing(const App *app)
{
    return has_focus(app) && !run_status(app->play->run).won;
}

void play_draw_room(App *app)
{
    PlayScreen *play = app->play;
    play->scene.carried = app->controls.device == DEVICE_MOUSE ? NONE : play->held;
    scene_draw(&play->scene, &app->painter);
    if (scene_has_arrived(&play->scene, &app->painter)) {
        riddle_draw_words(&app->painter, play_story(app));
    }
    if (is_playing(app) && !play->watching) {
        draw_aim(app, play);
    }
}

void play_draw_strip(App *app, Prompts *prompts)
{
    PlayScreen *play = app->play;
    Painter *painter = &app->painter;
    toolbar_draw(painter, play_tools(play), prompts);
    if (play_shows_spells(play)) {
        RoomView room = view_room(play->run);
        digging_draw_spells(painter, scene_dig_site(&room), play->aim);
    } else {
        bag_draw(&play->bag, painter, &play->scene.things, play->held, prompts);
    }
}

void play_draw(App *app, void *state, const Menu *menu)
{
    (void)menu;
    PlayScreen *play = state;
    Painter *painter = &app->painter;
    play_draw_room(app);
    if (app->now < play->banner_until && has_focus(app)) {
        draw_banner(painter, play);
    }
    if (play_shows_tip(app)) {
        tips_draw(&play->tips, painter, play->run);
    }
    if (has_focus(app)) {
        speech_draw(&play->speech, painter, &play->scene.things);
    }

    Prompts prompts = {0};
    play_draw_strip(app, &prompts);
    if (is_playing(app)) {
        if (prompts.count == 0) {
            play_add_prompts(app, &prompts);
        }
        paint_prompts(painter, PROMPT_LINE, &prompts);
        draw_hand(app, play);
    }
}
