#include "sdl/play/play_input.h"

#include "run/hint.h"
#include "sdl/play/play_events.h"
#include "sdl/play/play_pointer.h"
#include "sdl/play/play_reload.h"
#include "sdl/play/play_uses.h"
#include "sdl/play/play_watch.h"

/* With something in her hand she stops at a thing, ready to use it, and does not take or talk.
 * She walks through an open lock, but first turns to it if its key could not be got at otherwise.
 */
static void walk(App *app, PlayScreen *play, Direction direction)
{
    ThingId ahead = view_thing_at(play->run, point_step(run_witch(play->run).site.at, direction));
    bool open = ahead != NONE && view_thing(play->run, ahead).open;
    if (ahead != NONE && (open ? play_near(play) != ahead : play->held != NONE)) {
        play->faced = ahead;
    } else {
        play_apply(app, command_with(COMMAND_STEP, (int)direction));
    }
}

static void confirm(App *app, PlayScreen *play)
{
    ThingId near = play_near(play);
    if (near != NONE && play->held != NONE) {
        play_use(app, play->held, near);
    } else if (near != NONE) {
        play_apply(app, command_on(COMMAND_INTERACT, near, NONE));
    } else if (play_faces_board(play, SPATIAL_DIG)) {
        play->casting = true;
        speech_close(&play->speech);
        audio_play(app->audio, "turn");
    } else if (play->held != NONE) {
        play_offer_verbs(app, play->held);
    } else {
        play_apply(app, command_plain(COMMAND_WAIT));
    }
}

static void look(App *app, const PlayScreen *play)
{
    ThingId near = play_near(play);
    if (near != NONE && story_verbs(play_story(app), near).count > 2) {
        play_offer_verbs(app, near);
    } else {
        play_apply(app, command_on(COMMAND_LOOK, near != NONE ? near : play->held, NONE));
    }
}

/* Empty hands come between the last thing and the first. */
static void cycle_held(App *app, const PlayScreen *play, int step)
{
    int slot = wrapped(bag_slot_of(&play->bag, play->held) + 1 + step, play->bag.things.count + 1);
    play_hold(app, slot == 0 ? NONE : play->bag.things.at[slot - 1]);
}

static void back_out(App *app, PlayScreen *play)
{
    if (speech_waits(&play->speech)) {
        speech_close(&play->speech);
    } else if (play->held != NONE) {
        play_hold(app, NONE);
    } else if (play->bag.open || play->casting) {
        bag_set_open(&play->bag, false);
        play->casting = false;
        audio_play(app->audio, "menu-back");
    } else {
        app_go(app, SCREEN_PAUSE);
    }
}

static void undo(App *app, const PlayScreen *play)
{
    bool dug =
        play_faces_board(play, SPATIAL_DIG) && view_room(play->run).board_state->dig.move_count > 0;
    play_apply(app, command_plain(dug ? COMMAND_UNDIG : COMMAND_UNDO));
}

static void hint(App *app, PlayScreen *play)
{
    play_apply(app, command_plain(COMMAND_HINT));
    DigMove piece;
    if (hint_shown_piece(play->run, &piece)) {
        play->aim.piece = piece.piece;
        play->aim.turns = piece.turns;
    }
}

void play_perform(App *app, Intent intent)
{
    PlayScreen *play = app->play;
    switch (intent) {
    case INTENT_UP:
    case INTENT_RIGHT:
    case INTENT_DOWN:
    case INTENT_LEFT:
        walk(app, play, (Direction)(NORTH + intent - INTENT_UP));
        break;
    case INTENT_CONFIRM:
        confirm(app, play);
        break;
    case INTENT_BACK:
        back_out(app, play);
        break;
    case INTENT_LOOK:
        look(app, play);
        break;
    case INTENT_BAG:
        play_toggle_bag(app);
        break;
    case INTENT_PREVIOUS:
    case INTENT_NEXT:
        cycle_held(app, play, intent == INTENT_NEXT ? 1 : -1);
        break;
    case INTENT_HINT:
        hint(app, play);
        break;
    case INTENT_JOURNAL:
        app_go(app, SCREEN_JOURNAL);
        break;
    case INTENT_MAP:
        app_go(app, SCREEN_MAP);
        break;
    case INTENT_UNDO:
        undo(app, play);
        break;
    case INTENT_REDO:
        play_apply(app, command_plain(COMMAND_REDO));
        break;
    case INTENT_WAIT:
        play_apply(app, command_plain(COMMAND_WAIT));
        break;
    case INTENT_RESET:
        play_apply(app, command_plain(COMMAND_RESET));
        break;
    case INTENT_PAUSE:
        app_go(app, SCREEN_PAUSE);
        break;
    case INTENT_RELOAD:
        play_reload(app);
        break;
    default:
        break;
    }
}

static bool handle_speech(App *app, PlayScreen *play, const Input *input)
{
    if (!speech_waits(&play->speech)) {
        return false;
    }
    bool clicked = input->type == INPUT_PRESS && box_contains(speech_box(&play->speech), input->at);
    if (!clicked && !input_is(input, INTENT_CONFIRM)) {
        return false;
    }
    speech_advance(&play->speech, &app->painter);
    audio_play(app->audio, "page");
    return true;
}

static bool handle_open_bag(App *app, PlayScreen *play, const Input *input)
{
    Bag *bag = &play->bag;
    ThingId chosen = bag_chosen(bag);
    if (!bag->open || chosen == NONE) {
        return false;
    }
    if (input_is_direction(input)) {
        int slot = bag->cursor + intent_dx(input->intent) + intent_dy(input->intent) * BAG_COLUMNS;
        bag_go_to(bag, intent_dx(input->intent) && !input->repeated
                           ? wrapped(slot, bag->things.count)
                           : slot);
        audio_play(app->audio, "menu-move");
    } else if (input_is(input, INTENT_LOOK)) {
        bag_set_open(bag, false);
        play_apply(app, command_on(COMMAND_LOOK, chosen, NONE));
    } else if (!input_is(input, INTENT_CONFIRM)) {
        return false;
    } else if (play->held != NONE && play->held != chosen) {
        play_use(app, play->held, chosen);
    } else {
        play_offer_verbs(app, chosen);
    }
    return true;
}

/* The mouse aims whenever it is over the board. Keys do once the player has begun casting. */
bool play_handle_digging(App *app, const Input *input)
{
    PlayScreen *play = app->play;
    bool steers = input_is_direction(input) || input_is(input, INTENT_CONFIRM);
    if (!play_faces_board(play, SPATIAL_DIG) || (steers && !play->casting)) {
        return false;
    }
    RoomView room = view_room(play->run);
    DigInput result = digging_handle(scene_dig_site(&room), &play->aim, input);
    if (result == DIG_INPUT_CAST) {
        play_apply(app, command_dig_move(play->aim));
    } else if (result == DIG_INPUT_TURNED) {
        play->casting = play->casting || app->controls.device != DEVICE_MOUSE;
        audio_play(app->audio, "turn");
    }
    if (result != DIG_INPUT_IGNORED && result != DIG_INPUT_CAST && input->type != INPUT_POINT) {
        speech_close(&play->speech);
    }
    return result != DIG_INPUT_IGNORED;
}

static void handle_won(App *app, PlayScreen *play, const Input *input)
{
    if (input_is(input, INTENT_CONFIRM) || input_is_back(input) || input->type == INPUT_PRESS) {
        if (speech_waits(&play->speech)) {
            speech_advance(&play->speech, &app->painter);
        } else {
            app_go(app, SCREEN_WIN);
        }
    }
}

bool play_handle(App *app, void *state, const Input *raw)
{
    PlayScreen *play = state;
    Input input = toolbar_translate(play_tools(play), raw);
    if (input_is(&input, INTENT_FULL_SCREEN) || input_is(&input, INTENT_NONE)) {
        return false;
    }
    if (input.type == INPUT_INTENT || input.type == INPUT_PRESS) {
        play->on_errand = false;
    }
    if (run_status(play->run).won) {
        handle_won(app, play, &input);
    } else if (play->watching) {
        play_watch_handle(app, &input);
    } else if (handle_speech(app, play, &input) || play_handle_digging(app, &input) ||
               handle_open_bag(app, play, &input)) {
        return true;
    } else if (input.type == INPUT_INTENT) {
        play_perform(app, input.intent);
    } else {
        play_handle_pointer(app, &input);
    }
    return true;
}
