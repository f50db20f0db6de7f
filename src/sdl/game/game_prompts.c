/* The line that says what a click or a key will do. */
#include "sdl/game/game_parts.h"

#include "sdl/scene/terrain.h"

static const char *name_of(const App *app, ThingId thing)
{
    return view_name(app->painter.scratch, app->game->run, thing, NAME_DEFINITE);
}

static const char *interaction_label(const App *app, ThingId thing)
{
    const Run *run = app->game->run;
    return view_command_label(app->painter.scratch, run, view_interaction(run, thing));
}

static void add_key(const App *app, Prompts *prompts, Intent intent, const char *text)
{
    const char *key = painter_key(&app->painter, intent);
    if (key) {
        prompts_add(prompts, key, text);
    }
}

static bool has_crate(const Game *game, Point tile)
{
    RoomView room = view_room(game->run);
    return game_faces_board(game, SPATIAL_CRATES) &&
           crates_cell(&room.board->crates, &room.board_state->crates,
                       board_cell(room.board, tile)) == CRATES_CRATE;
}

static const char *tile_label(const Game *game, Point tile)
{
    Site witch = run_witch(game->run).site;
    if (point_equal(tile, witch.at)) {
        return "Wait a step";
    }
    bool exit = world_exit_at(run_adventure(game->run)->world, (Site){witch.room, tile}) != NONE;
    if (exit) {
        return "Go through";
    }
    if (point_distance(tile, witch.at) == 1 && has_crate(game, tile)) {
        return "Push the crate";
    }
    return errand_can_reach(game->run, tile) ? "Walk here" : "Walk towards it";
}

static void add_for_mouse(const App *app, const Game *game, Prompts *prompts)
{
    Arena *scratch = app->painter.scratch;
    Pixel at = app->controls.pointer;
    ThingId thing = game_thing_under(game, at);
    ThingId carried = game->dragging ? game->pressed : game->held;
    if (speech_waits(&game->speech) && box_contains(speech_box(&game->speech), at)) {
        prompts_add(prompts, "Click", speech_has_more(&game->speech) ? "Read on" : "Close");
    } else if (carried != NONE && thing != NONE && thing != carried) {
        prompts_add(prompts, game->dragging ? "Drop" : "Click",
                    game_use_label(app, carried, thing));
    } else if (carried != NONE) {
        prompts_add(prompts, NULL, string_format(scratch, "Use %s on…", name_of(app, carried)));
        prompts_add(prompts, thing == NONE ? "Right click" : "Click",
                    thing == NONE ? "Put away" : "More");
    } else if (thing != NONE && view_thing(game->run, thing).open) {
        ThingId key = view_thing(game->run, thing).content;
        prompts_add(prompts, "Click", tile_label(game, tile_under(at)));
        prompts_add(prompts, "Right click",
                    string_format(scratch, "Take back %s", name_of(app, key)));
    } else if (thing != NONE) {
        bool in_bag = bag_slot_of(&game->bag, thing) != NONE;
        prompts_add(prompts, "Click",
                    in_bag ? string_format(scratch, "Hold %s", name_of(app, thing))
                           : interaction_label(app, thing));
        prompts_add(prompts, "Right click", "Look and more");
    } else if (box_contains(ROOM_BOX, at)) {
        prompts_add(prompts, "Click", tile_label(game, tile_under(at)));
    } else {
        prompts_add(prompts, NULL, view_goal(scratch, game->run));
    }
}

static void add_for_open_bag(const App *app, const Game *game, Prompts *prompts)
{
    ThingId chosen = bag_chosen(&game->bag);
    bool pairing = game->held != NONE && game->held != chosen;
    add_key(app, prompts, INTENT_CONFIRM,
            pairing ? game_use_label(app, game->held, chosen)
                    : string_format(app->painter.scratch, "Use %s…", name_of(app, chosen)));
    add_key(app, prompts, INTENT_LOOK, "Look");
    add_key(app, prompts, INTENT_BAG, "Shut the bag");
}

static void add_for_room(const App *app, const Game *game, Prompts *prompts)
{
    ThingId near = game_near(game);
    if (near != NONE) {
        add_key(app, prompts, INTENT_CONFIRM,
                game->held != NONE ? game_use_label(app, game->held, near)
                                   : interaction_label(app, near));
        if (game->held != NONE || view_interaction(game->run, near).type != COMMAND_LOOK) {
            add_key(app, prompts, INTENT_LOOK, "Look");
        }
    } else if (game_faces_board(game, SPATIAL_DIG)) {
        add_key(app, prompts, INTENT_CONFIRM, "Cast digging spells");
        add_key(app, prompts, INTENT_HINT, "Hint");
        return;
    } else if (game->held != NONE) {
        prompts_add(prompts, NULL,
                    string_format(app->painter.scratch, "Holding %s", name_of(app, game->held)));
    } else {
        prompts_add(prompts, NULL, view_room(game->run).title);
    }
    if (game->held != NONE) {
        add_key(app, prompts, INTENT_BACK, "Put away");
    } else if (game_faces_board(game, SPATIAL_CRATES)) {
        add_key(app, prompts, INTENT_RESET, "Put the crates back");
    } else if (game->bag.things.count > 0) {
        add_key(app, prompts, INTENT_BAG, "Bag");
    }
    if (run_status(game->run).can_redo) {
        add_key(app, prompts, INTENT_REDO, "Redo");
    }
    if (near == NONE) {
        add_key(app, prompts, INTENT_HINT, "Hint");
        add_key(app, prompts, INTENT_JOURNAL, "Journal");
        add_key(app, prompts, INTENT_MAP, "Map");
    }
}

void game_add_prompts(const App *app, Prompts *prompts)
{
    const Game *game = app->game;
    bool mouse = app->controls.device == DEVICE_MOUSE;
    RoomView room = view_room(game->run);
    bool aiming =
        game_faces_board(game, SPATIAL_DIG) &&
        (mouse ? digging_covers(scene_dig_site(&room), app->controls.pointer) : game->casting);
    if (game->watching) {
        game_watch_add_prompts(app, prompts);
    } else if (speech_waits(&game->speech) && !mouse) {
        add_key(app, prompts, INTENT_CONFIRM, speech_has_more(&game->speech) ? "Read on" : "Close");
    } else if (aiming) {
        digging_add_prompts(&app->painter, scene_dig_site(&room), game->aim, prompts);
        if (!mouse) {
            add_key(app, prompts, INTENT_BACK, "Walk");
        }
    } else if (mouse) {
        add_for_mouse(app, game, prompts);
    } else if (game->bag.open && bag_chosen(&game->bag) != NONE) {
        add_for_open_bag(app, game, prompts);
    } else {
        add_for_room(app, game, prompts);
    }
}
