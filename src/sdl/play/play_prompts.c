#include "sdl/play/play_prompts.h"

#include "sdl/play/play_watch.h"
#include "sdl/scene/terrain.h"

static const char *interaction_label(const App *app, ThingId thing)
{
    const Run *run = app->play->run;
    return story_command(play_story(app), view_interaction(run, thing));
}

static void add_key(const App *app, Prompts *prompts, Intent intent, const char *id)
{
    prompts_add_key(prompts, &app->painter, intent, id);
}

static void add_confirm(const App *app, Prompts *prompts, const char *text)
{
    prompts_add(prompts, painter_key(&app->painter, INTENT_CONFIRM), text);
}

static void add_click(const App *app, Prompts *prompts, const char *mouse_id, const char *id)
{
    prompts_add(prompts, app_word(app, mouse_id), app_word(app, id));
}

static bool has_crate(const PlayScreen *play, Point tile)
{
    RoomView room = view_room(play->run);
    return play_faces_board(play, SPATIAL_CRATES) &&
           crates_cell(&room.board->crates, &room.board_state->crates,
                       board_cell(room.board, tile)) == CRATES_CRATE;
}

static const char *tile_label_id(const PlayScreen *play, Point tile)
{
    Site witch = run_witch(play->run).site;
    if (point_equal(tile, witch.at)) {
        return "control.wait";
    }
    bool exit = world_exit_at(run_game(play->run)->world, (Site){witch.room, tile}) != NONE;
    if (exit) {
        return "prompt.go-through";
    }
    if (point_distance(tile, witch.at) == 1 && has_crate(play, tile)) {
        return "prompt.push";
    }
    return errand_can_reach(play->run, tile) ? "prompt.walk-here" : "prompt.walk-towards";
}

static void add_for_mouse(const App *app, const PlayScreen *play, Prompts *prompts)
{
    Pixel at = app->controls.pointer;
    ThingId thing = play_thing_under(play, at);
    ThingId carried = play->dragging ? play->pressed : play->held;
    if (speech_waits(&play->speech) && box_contains(speech_box(&play->speech), at)) {
        add_click(app, prompts, "mouse.click",
                  speech_has_more(&play->speech) ? "prompt.read-on" : "menu.close");
    } else if (carried != NONE && thing != NONE && thing != carried) {
        prompts_add(prompts, app_word(app, play->dragging ? "mouse.drop" : "mouse.click"),
                    play_use_label(app, carried, thing));
    } else if (carried != NONE) {
        prompts_add(prompts, NULL, play_say_of(app, "prompt.use-on", carried));
        add_click(app, prompts, thing == NONE ? "mouse.right-click" : "mouse.click",
                  thing == NONE ? "prompt.put-away" : "prompt.more");
    } else if (thing != NONE && view_thing(play->run, thing).open) {
        ThingId key = view_thing(play->run, thing).content;
        add_click(app, prompts, "mouse.click", tile_label_id(play, tile_under(at)));
        prompts_add(prompts, app_word(app, "mouse.right-click"),
                    play_say_of(app, "prompt.take-back", key));
    } else if (thing != NONE) {
        bool in_bag = bag_slot_of(&play->bag, thing) != NONE;
        prompts_add(prompts, app_word(app, "mouse.click"),
                    in_bag ? play_say_of(app, "prompt.hold", thing)
                           : interaction_label(app, thing));
        add_click(app, prompts, "mouse.right-click", "prompt.look-and-more");
    } else if (box_contains(ROOM_BOX, at)) {
        add_click(app, prompts, "mouse.click", tile_label_id(play, tile_under(at)));
    } else {
        prompts_add(prompts, NULL, story_goal(play_story(app)));
    }
}

static void add_for_open_bag(const App *app, const PlayScreen *play, Prompts *prompts)
{
    ThingId chosen = bag_chosen(&play->bag);
    bool pairing = play->held != NONE && play->held != chosen;
    add_confirm(app, prompts,
                pairing ? play_use_label(app, play->held, chosen)
                        : play_say_of(app, "prompt.use", chosen));
    add_key(app, prompts, INTENT_LOOK, "prompt.look");
    add_key(app, prompts, INTENT_BAG, "tool.shut-bag");
}

static void add_for_room(const App *app, const PlayScreen *play, Prompts *prompts)
{
    ThingId near = play_near(play);
    if (near != NONE) {
        add_confirm(app, prompts,
                    play->held != NONE ? play_use_label(app, play->held, near)
                                       : interaction_label(app, near));
        if (play->held != NONE || view_interaction(play->run, near).type != COMMAND_LOOK) {
            add_key(app, prompts, INTENT_LOOK, "prompt.look");
        }
    } else if (play_faces_board(play, SPATIAL_DIG)) {
        add_key(app, prompts, INTENT_CONFIRM, "prompt.cast");
        add_key(app, prompts, INTENT_HINT, "control.hint");
        return;
    } else if (play->held != NONE) {
        prompts_add(prompts, NULL, play_say_of(app, "prompt.holding", play->held));
    } else {
        prompts_add(prompts, NULL,
                    story_room_title(play_story(app), run_witch(play->run).site.room));
    }
    if (play->held != NONE) {
        add_key(app, prompts, INTENT_BACK, "prompt.put-away");
    } else if (play_faces_board(play, SPATIAL_CRATES)) {
        add_key(app, prompts, INTENT_RESET, "tool.reset-crates");
    } else if (play_has_rung(play)) {
        add_key(app, prompts, INTENT_RESET, "tool.reset-bells");
    } else if (play->bag.things.count > 0) {
        add_key(app, prompts, INTENT_BAG, "control.bag");
    }
    if (run_status(play->run).can_redo) {
        add_key(app, prompts, INTENT_REDO, "command.redo");
    }
    if (near == NONE) {
        add_key(app, prompts, INTENT_HINT, "control.hint");
        add_key(app, prompts, INTENT_JOURNAL, "control.journal");
        add_key(app, prompts, INTENT_MAP, "pause.map");
    }
}

void play_add_prompts(const App *app, Prompts *prompts)
{
    const PlayScreen *play = app->play;
    bool mouse = app->controls.device == DEVICE_MOUSE;
    RoomView room = view_room(play->run);
    bool aiming =
        play_faces_board(play, SPATIAL_DIG) &&
        (mouse ? digging_covers(scene_dig_site(&room), app->controls.pointer) : play->casting);
    if (play->watching) {
        play_watch_add_prompts(app, prompts);
    } else if (speech_waits(&play->speech) && !mouse) {
        add_key(app, prompts, INTENT_CONFIRM,
                speech_has_more(&play->speech) ? "prompt.read-on" : "menu.close");
    } else if (aiming) {
        digging_add_prompts(&app->painter, scene_dig_site(&room), play->aim, prompts);
        if (!mouse) {
            add_key(app, prompts, INTENT_BACK, "command.step");
        }
    } else if (mouse) {
        add_for_mouse(app, play, prompts);
    } else if (play->bag.open && bag_chosen(&play->bag) != NONE) {
        add_for_open_bag(app, play, prompts);
    } else {
        add_for_room(app, play, prompts);
    }
}
