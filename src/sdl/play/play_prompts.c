/* The line that says what a click or a key will do. */
#include "sdl/play/play_parts.h"

#include "sdl/scene/terrain.h"

static const char *name_of(const App *app, ThingId thing)
{
    return noun_in_form(play_story(app).voice, story_thing_as_it_is(play_story(app), thing), "the");
}

static const char *interaction_label(const App *app, ThingId thing)
{
    const Run *run = app->play->run;
    return story_command(play_story(app), view_interaction(run, thing));
}

static void add_key(const App *app, Prompts *prompts, Intent intent, const char *text)
{
    const char *key = painter_key(&app->painter, intent);
    if (key) {
        prompts_add(prompts, key, text);
    }
}

static bool has_crate(const PlayScreen *play, Point tile)
{
    RoomView room = view_room(play->run);
    return play_faces_board(play, SPATIAL_CRATES) &&
           crates_cell(&room.board->crates, &room.board_state->crates,
                       board_cell(room.board, tile)) == CRATES_CRATE;
}

static const char *tile_label(const PlayScreen *play, Point tile)
{
    Site witch = run_witch(play->run).site;
    if (point_equal(tile, witch.at)) {
        return "Wait a step";
    }
    bool exit = world_exit_at(run_game(play->run)->world, (Site){witch.room, tile}) != NONE;
    if (exit) {
        return "Go through";
    }
    if (point_distance(tile, witch.at) == 1 && has_crate(play, tile)) {
        return "Push the crate";
    }
    return errand_can_reach(play->run, tile) ? "Walk here" : "Walk towards it";
}

static void add_for_mouse(const App *app, const PlayScreen *play, Prompts *prompts)
{
    Arena *scratch = app->painter.scratch;
    Pixel at = app->controls.pointer;
    ThingId thing = play_thing_under(play, at);
    ThingId carried = play->dragging ? play->pressed : play->held;
    if (speech_waits(&play->speech) && box_contains(speech_box(&play->speech), at)) {
        prompts_add(prompts, "Click", speech_has_more(&play->speech) ? "Read on" : "Close");
    } else if (carried != NONE && thing != NONE && thing != carried) {
        prompts_add(prompts, play->dragging ? "Drop" : "Click",
                    play_use_label(app, carried, thing));
    } else if (carried != NONE) {
        prompts_add(prompts, NULL, string_format(scratch, "Use %s on…", name_of(app, carried)));
        prompts_add(prompts, thing == NONE ? "Right click" : "Click",
                    thing == NONE ? "Put away" : "More");
    } else if (thing != NONE && view_thing(play->run, thing).open) {
        ThingId key = view_thing(play->run, thing).content;
        prompts_add(prompts, "Click", tile_label(play, tile_under(at)));
        prompts_add(prompts, "Right click",
                    string_format(scratch, "Take back %s", name_of(app, key)));
    } else if (thing != NONE) {
        bool in_bag = bag_slot_of(&play->bag, thing) != NONE;
        prompts_add(prompts, "Click",
                    in_bag ? string_format(scratch, "Hold %s", name_of(app, thing))
                           : interaction_label(app, thing));
        prompts_add(prompts, "Right click", "Look and more");
    } else if (box_contains(ROOM_BOX, at)) {
        prompts_add(prompts, "Click", tile_label(play, tile_under(at)));
    } else {
        prompts_add(prompts, NULL, story_goal(play_story(app)));
    }
}

static void add_for_open_bag(const App *app, const PlayScreen *play, Prompts *prompts)
{
    ThingId chosen = bag_chosen(&play->bag);
    bool pairing = play->held != NONE && play->held != chosen;
    add_key(app, prompts, INTENT_CONFIRM,
            pairing ? play_use_label(app, play->held, chosen)
                    : string_format(app->painter.scratch, "Use %s…", name_of(app, chosen)));
    add_key(app, prompts, INTENT_LOOK, "Look");
    add_key(app, prompts, INTENT_BAG, "Shut the bag");
}

static void add_for_room(const App *app, const PlayScreen *play, Prompts *prompts)
{
    ThingId near = play_near(play);
    if (near != NONE) {
        add_key(app, prompts, INTENT_CONFIRM,
                play->held != NONE ? play_use_label(app, play->held, near)
                                   : interaction_label(app, near));
        if (play->held != NONE || view_interaction(play->run, near).type != COMMAND_LOOK) {
            add_key(app, prompts, INTENT_LOOK, "Look");
        }
    } else if (play_faces_board(play, SPATIAL_DIG)) {
        add_key(app, prompts, INTENT_CONFIRM, "Cast digging spells");
        add_key(app, prompts, INTENT_HINT, "Hint");
        return;
    } else if (play->held != NONE) {
        prompts_add(prompts, NULL,
                    string_format(app->painter.scratch, "Holding %s", name_of(app, play->held)));
    } else {
        prompts_add(prompts, NULL,
                    story_room_title(play_story(app), run_witch(play->run).site.room));
    }
    if (play->held != NONE) {
        add_key(app, prompts, INTENT_BACK, "Put away");
    } else if (play_faces_board(play, SPATIAL_CRATES)) {
        add_key(app, prompts, INTENT_RESET, "Put the crates back");
    } else if (play->bag.things.count > 0) {
        add_key(app, prompts, INTENT_BAG, "Bag");
    }
    if (run_status(play->run).can_redo) {
        add_key(app, prompts, INTENT_REDO, "Redo");
    }
    if (near == NONE) {
        add_key(app, prompts, INTENT_HINT, "Hint");
        add_key(app, prompts, INTENT_JOURNAL, "Journal");
        add_key(app, prompts, INTENT_MAP, "Map");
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
        add_key(app, prompts, INTENT_CONFIRM, speech_has_more(&play->speech) ? "Read on" : "Close");
    } else if (aiming) {
        digging_add_prompts(&app->painter, scene_dig_site(&room), play->aim, prompts);
        if (!mouse) {
            add_key(app, prompts, INTENT_BACK, "Walk");
        }
    } else if (mouse) {
        add_for_mouse(app, play, prompts);
    } else if (play->bag.open && bag_chosen(&play->bag) != NONE) {
        add_for_open_bag(app, play, prompts);
    } else {
        add_for_room(app, play, prompts);
    }
}
