/* Playing by mouse: clicking to walk, to take and to use, and dragging one thing on to another. */
#include "sdl/game/game_parts.h"

#include "sdl/scene/terrain.h"

enum {
    BAG_REACH = 12 /* How far the pointer can stray from an open bag before it shuts. */
};

ThingId game_thing_under(const Game *game, Pixel pixel)
{
    if (box_contains(bag_box(&game->bag), pixel)) {
        return game_faces_board(game, SPATIAL_DIG) ? NONE : bag_thing_at(&game->bag, pixel);
    }
    Point tile = tile_under(pixel);
    return room_contains(tile) ? view_thing_at(game->run, tile) : NONE;
}

static void click_tile(App *app, Game *game, Point tile)
{
    if (point_equal(tile, run_witch(game->run).site.at)) {
        game_apply(app, command_plain(COMMAND_WAIT));
    } else {
        game_send(app, errand_to_tile(game->run, tile));
    }
}

static void click_thing(App *app, Game *game, ThingId thing)
{
    if (game->held == thing) {
        game->held = NONE;
        game_offer_verbs(app, thing);
    } else if (game->held != NONE) {
        game_use(app, game->held, thing);
    } else if (bag_slot_of(&game->bag, thing) != NONE) {
        game_hold(app, thing);
    } else if (view_thing(game->run, thing).open) {
        /* A lock that keeps its key covers the doorway, and she has no other tile to click. */
        click_tile(app, game, view_thing(game->run, thing).site.at);
    } else {
        game_send(app, errand_to_do(command_on(COMMAND_INTERACT, thing, NONE)));
    }
}

static void press(App *app, Game *game, Pixel at)
{
    game->pressed = game_thing_under(game, at);
    game->dragging = false;
    if (game->pressed != NONE) {
        return; /* Only the release tells a click from a drag. */
    }
    if (box_contains(BAG_BUTTON, at)) {
        game_perform(app, INTENT_BAG);
    } else if (box_contains(ROOM_BOX, at) && !box_contains(bag_box(&game->bag), at)) {
        bag_set_open(&game->bag, false);
        click_tile(app, game, tile_under(at));
    } else if (game->held != NONE) {
        game_hold(app, NONE);
    }
}

static void release(App *app, Game *game, Pixel at)
{
    ThingId thing = game->pressed;
    ThingId target = game_thing_under(game, at);
    bool dragged = game->dragging;
    game->pressed = NONE;
    game->dragging = false;
    if (thing == NONE) {
        return;
    }
    if (target == thing && !dragged) {
        click_thing(app, game, thing);
    } else if (target != NONE && target != thing) {
        game_use(app, thing, target);
    } else if (box_contains(bag_box(&game->bag), at) && bag_slot_of(&game->bag, thing) == NONE) {
        game_send(app, errand_to_do(command_on(COMMAND_TAKE, thing, NONE)));
    }
}

static void point(Game *game, Pixel at)
{
    if (game->pressed != NONE && game_thing_under(game, at) != game->pressed) {
        game->dragging = true;
    }
    /* An open bag hides part of the room, so it shuts when something is carried out of it. */
    bool carrying = game->held != NONE || game->dragging;
    if (game->bag.open && carrying && box_contains(ROOM_BOX, at) &&
        !box_contains(box_inset(bag_box(&game->bag), -BAG_REACH, -BAG_REACH), at)) {
        bag_set_open(&game->bag, false);
    }
}

static void other_press(App *app, Game *game, Pixel at)
{
    ThingId thing = game_thing_under(game, at);
    game->pressed = NONE;
    game->dragging = false;
    if (game->held != NONE) {
        game_hold(app, NONE);
    } else if (thing != NONE) {
        game_offer_verbs(app, thing);
    } else {
        speech_close(&game->speech);
    }
}

void game_handle_pointer(App *app, const Input *input)
{
    Game *game = app->game;
    switch (input->type) {
    case INPUT_POINT:
        point(game, input->at);
        break;
    case INPUT_PRESS:
        press(app, game, input->at);
        break;
    case INPUT_RELEASE:
        release(app, game, input->at);
        break;
    case INPUT_OTHER_PRESS:
        other_press(app, game, input->at);
        break;
    case INPUT_WHEEL:
        bag_scroll(&game->bag, input->wheel);
        break;
    default:
        break;
    }
}
