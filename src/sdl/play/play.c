#include "sdl/play/play.h"

#include "sdl/scene/terrain.h"

static const Tool USUAL_TOOLS[TOOL_COUNT] = {
    {ICON_HINT, INTENT_HINT, "control.hint"},   {ICON_JOURNAL, INTENT_JOURNAL, "control.journal"},
    {ICON_MAP, INTENT_MAP, "control.map"},      {ICON_UNDO, INTENT_UNDO, "command.undo"},
    {ICON_MENU, INTENT_PAUSE, "control.pause"},
};

static const Tool CRATE_TOOLS[TOOL_COUNT] = {
    {ICON_HINT, INTENT_HINT, "control.hint"},   {ICON_RESET, INTENT_RESET, "tool.reset-crates"},
    {ICON_MAP, INTENT_MAP, "control.map"},      {ICON_UNDO, INTENT_UNDO, "command.undo"},
    {ICON_MENU, INTENT_PAUSE, "control.pause"},
};

static const Tool BELL_TOOLS[TOOL_COUNT] = {
    {ICON_HINT, INTENT_HINT, "control.hint"},   {ICON_RESET, INTENT_RESET, "tool.reset-bells"},
    {ICON_MAP, INTENT_MAP, "control.map"},      {ICON_UNDO, INTENT_UNDO, "command.undo"},
    {ICON_MENU, INTENT_PAUSE, "control.pause"},
};

void play_create(App *app, PlayScreen *play, Arena *arena, Session *session)
{
    Run *run = session->run;
    app->play = play;
    *play = (PlayScreen){
        .arena = arena,
        .run = run,
        .session = session,
        .scene = scene_create(arena, run, &app->painter.art),
        .speech = {.arena = arena_child(arena)},
        .bag = {.arena = arena},
        .held = NONE,
        .pressed = NONE,
        .faced = NONE,
        .content_stamp = app->content_stamp,
    };
    app->painter.now = app->now;
    bag_refill(&play->bag, run);
}

void play_aim_afresh(PlayScreen *play)
{
    const Board *board = view_room(play->run).board;
    int middle = board ? board_size(board) / 2 : 0;
    play->aim = (DigMove){.at = {middle, middle}};
}

bool play_shows_spells(const PlayScreen *play)
{
    return play->only_digging || play_faces_board(play, SPATIAL_DIG);
}

bool play_faces_board(const PlayScreen *play, SpatialKind kind)
{
    RoomView room = view_room(play->run);
    return room.board && room.board->kind == kind && !room.board_state->solved;
}

bool play_has_rung(const PlayScreen *play)
{
    return play_faces_board(play, SPATIAL_RIDDLE) &&
           view_room(play->run).board_state->riddle.count > 0;
}

Story play_story(const App *app)
{
    return session_story(app->play->session, app->painter.scratch);
}

Box play_thing_box(const PlayScreen *play, ThingId thing)
{
    int slot = bag_slot_of(&play->bag, thing);
    if (slot != NONE) {
        return bag_slot_box(&play->bag, slot);
    }
    Site site = view_thing(play->run, thing).site;
    return site.room == view_room(play->run).id ? tile_box(site.at) : (Box){0};
}

ThingId play_near(const PlayScreen *play)
{
    return play->faced != NONE ? play->faced : view_thing_near(play->run);
}

/* The same words whether or not it will work, or hovering would solve the puzzle. */
const char *play_use_label(const App *app, ThingId thing, ThingId target)
{
    return story_command(play_story(app), command_on(COMMAND_USE, thing, target));
}

const char *play_say_of(const App *app, const char *id, ThingId thing)
{
    Story story = play_story(app);
    return SAY(story.voice, id, {noun_for("thing", story_thing_as_it_is(story, thing))});
}

const Tool *play_tools(const PlayScreen *play)
{
    if (play->watching) {
        return USUAL_TOOLS;
    }
    if (play_shows_spells(play)) {
        return DIG_TOOLS;
    }
    if (play_has_rung(play)) {
        return BELL_TOOLS;
    }
    return play_faces_board(play, SPATIAL_CRATES) ? CRATE_TOOLS : USUAL_TOOLS;
}

ThingId play_thing_under(const PlayScreen *play, Pixel pixel)
{
    if (box_contains(bag_box(&play->bag), pixel)) {
        return play_faces_board(play, SPATIAL_DIG) ? NONE : bag_thing_at(&play->bag, pixel);
    }
    Point tile = tile_under(pixel);
    if (!room_contains(tile)) {
        return NONE;
    }
    ThingId thing = view_thing_at(play->run, tile);
    return thing != NONE ? thing : riddle_piece_over(play->run, tile);
}
