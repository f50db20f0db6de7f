#include "sdl/play/play_pointer.h"

#include "sdl/play/play_events.h"
#include "sdl/play/play_uses.h"
#include "sdl/scene/terrain.h"

enum {
    BAG_REACH = 12 /* How far the pointer can stray from an open bag before it shuts. */
};

static void click_tile(App *app, PlayScreen *play, Point tile)
{
    if (point_equal(tile, run_witch(play->run).site.at)) {
        play_apply(app, command_plain(COMMAND_WAIT));
    } else {
        play_send(app, errand_to_tile(play->run, tile));
    }
}

static void click_thing(App *app, PlayScreen *play, ThingId thing)
{
    if (play->held == thing) {
        play->held = NONE;
        play_offer_verbs(app, thing);
    } else if (play->held != NONE) {
        play_use(app, play->held, thing);
    } else if (bag_slot_of(&play->bag, thing) != NONE) {
        play_hold(app, thing);
    } else if (view_thing(play->run, thing).open) {
        /* A lock that keeps its key covers the doorway, and she has no other tile to click. */
        click_tile(app, play, view_thing(play->run, thing).site.at);
    } else {
        play_send(app, errand_to_do(command_on(COMMAND_INTERACT, thing, NONE)));
    }
}

static void press(App *app, PlayScreen *play, Pixel at)
{
    play->pressed = play_thing_under(play, at);
    play->dragging = false;
    if (play->pressed != NONE) {
        return; /* Only the release tells a click from a drag. */
    }
    if (box_contains(BAG_BUTTON, at)) {
        play_toggle_bag(app);
    } else if (box_contains(ROOM_BOX, at) && !box_contains(bag_box(&play->bag), at)) {
        bag_set_open(&play->bag, false);
        click_tile(app, play, tile_under(at));
    } else if (play->held != NONE) {
        play_hold(app, NONE);
    }
}

static void release(App *app, PlayScreen *play, Pixel at)
{
    ThingId thing = play->pressed;
    ThingId target = play_thing_under(play, at);
    bool dragged = play->dragging;
    play->pressed = NONE;
    play->dragging = false;
    if (thing == NONE) {
        return;
    }
    if (target == thing && !dragged) {
        click_thing(app, play, thing);
    } else if (target != NONE && target != thing) {
        play_use(app, thing, target);
    } else if (box_contains(bag_box(&play->bag), at) && bag_slot_of(&play->bag, thing) == NONE) {
        play_send(app, errand_to_do(command_on(COMMAND_TAKE, thing, NONE)));
    }
}

static void point(PlayScreen *play, Pixel at)
{
    if (play->pressed != NONE && play_thing_under(play, at) != play->pressed) {
        play->dragging = true;
    }
    /* An open bag hides part of the room, so it shuts when something is carried out of it. */
    bool carrying = play->held != NONE || play->dragging;
    if (play->bag.open && carrying && box_contains(ROOM_BOX, at) &&
        !box_contains(box_inset(bag_box(&play->bag), -BAG_REACH, -BAG_REACH), at)) {
        bag_set_open(&play->bag, false);
    }
}

static void other_press(App *app, PlayScreen *play, Pixel at)
{
    ThingId thing = play_thing_under(play, at);
    play->pressed = NONE;
    play->dragging = false;
    if (play->held != NONE) {
        play_hold(app, NONE);
    } else if (thing != NONE) {
        play_offer_verbs(app, thing);
    } else {
        speech_close(&play->speech);
    }
}

void play_handle_pointer(App *app, const Input *input)
{
    PlayScreen *play = app->play;
    switch (input->type) {
    case INPUT_POINT:
        point(play, input->at);
        break;
    case INPUT_PRESS:
        press(app, play, input->at);
        break;
    case INPUT_RELEASE:
        release(app, play, input->at);
        break;
    case INPUT_OTHER_PRESS:
        other_press(app, play, input->at);
        break;
    case INPUT_WHEEL:
        bag_scroll(&play->bag, input->wheel);
        break;
    default:
        break;
    }
}
