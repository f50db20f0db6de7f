/* Playing by keys and buttons. game_pointer.c has the mouse. */
#include "sdl/game/game_parts.h"

#include "play/hint.h"
#include "sdl/screens/screens.h"

static const Tool USUAL_TOOLS[TOOL_COUNT] = {
    {ICON_HINT, INTENT_HINT, "Hint"},        {ICON_JOURNAL, INTENT_JOURNAL, "Journal"},
    {ICON_MAP, INTENT_MAP, "Map and broom"}, {ICON_UNDO, INTENT_UNDO, "Undo"},
    {ICON_MENU, INTENT_PAUSE, "Menu"},
};

static const Tool CRATE_TOOLS[TOOL_COUNT] = {
    {ICON_HINT, INTENT_HINT, "Hint"},        {ICON_RESET, INTENT_RESET, "Put the crates back"},
    {ICON_MAP, INTENT_MAP, "Map and broom"}, {ICON_UNDO, INTENT_UNDO, "Undo"},
    {ICON_MENU, INTENT_PAUSE, "Menu"},
};

const Tool *game_tools(const Game *game)
{
    if (game->watching) {
        return USUAL_TOOLS;
    }
    if (game_faces_board(game, SPATIAL_DIG)) {
        return DIG_TOOLS;
    }
    return game_faces_board(game, SPATIAL_CRATES) ? CRATE_TOOLS : USUAL_TOOLS;
}

/* With something in her hand she stops at a thing, ready to use it, and does not take or talk.
 * She walks through an open lock, but first turns to it if its key could not be got at otherwise.
 */
static void walk(App *app, Game *game, Direction direction)
{
    ThingId ahead = view_thing_at(game->run, point_step(run_witch(game->run).site.at, direction));
    bool open = ahead != NONE && view_thing(game->run, ahead).open;
    if (ahead != NONE && (open ? game_near(game) != ahead : game->held != NONE)) {
        game->faced = ahead;
    } else {
        game_apply(app, command_with(COMMAND_STEP, (int)direction));
    }
}

static void confirm(App *app, Game *game)
{
    ThingId near = game_near(game);
    if (near != NONE && game->held != NONE) {
        game_use(app, game->held, near);
    } else if (near != NONE) {
        game_apply(app, command_on(COMMAND_INTERACT, near, NONE));
    } else if (game_faces_board(game, SPATIAL_DIG)) {
        game->casting = true;
        speech_close(&game->speech);
        audio_play(app->audio, "turn");
    } else if (game->held != NONE) {
        game_offer_verbs(app, game->held);
    } else {
        game_apply(app, command_plain(COMMAND_WAIT));
    }
}

static void look(App *app, const Game *game)
{
    ThingId near = game_near(game);
    if (near != NONE && view_verbs(app->painter.scratch, game->run, near).count > 2) {
        game_offer_verbs(app, near);
    } else {
        game_apply(app, command_on(COMMAND_LOOK, near != NONE ? near : game->held, NONE));
    }
}

/* Empty hands come between the last thing and the first. */
static void cycle_held(App *app, const Game *game, int step)
{
    int slot = wrapped(bag_slot_of(&game->bag, game->held) + 1 + step, game->bag.things.count + 1);
    game_hold(app, slot == 0 ? NONE : game->bag.things.at[slot - 1]);
}

static void back_out(App *app, Game *game)
{
    if (speech_waits(&game->speech)) {
        speech_close(&game->speech);
    } else if (game->held != NONE) {
        game_hold(app, NONE);
    } else if (game->bag.open || game->casting) {
        bag_set_open(&game->bag, false);
        game->casting = false;
        audio_play(app->audio, "menu-back");
    } else {
        pause_open(app);
    }
}

static void toggle_bag(App *app, Game *game)
{
    if (game->bag.things.count == 0 || game_faces_board(game, SPATIAL_DIG)) {
        audio_play(app->audio, "nothing");
        app_notify(app, game->bag.things.count ? "The spells come first." : "The bag is empty.");
        return;
    }
    speech_close(&game->speech);
    bag_set_open(&game->bag, !game->bag.open);
    audio_play(app->audio, "page");
}

static void undo(App *app, const Game *game)
{
    bool dug =
        game_faces_board(game, SPATIAL_DIG) && view_room(game->run).board_state->dig.move_count > 0;
    game_apply(app, command_plain(dug ? COMMAND_UNDIG : COMMAND_UNDO));
}

static void hint(App *app, Game *game)
{
    game_apply(app, command_plain(COMMAND_HINT));
    DigMove piece;
    if (hint_shown_piece(game->run, &piece)) {
        game->aim.piece = piece.piece;
        game->aim.turns = piece.turns;
    }
}

void game_perform(App *app, Intent intent)
{
    Game *game = app->game;
    switch (intent) {
    case INTENT_UP:
    case INTENT_RIGHT:
    case INTENT_DOWN:
    case INTENT_LEFT:
        walk(app, game, (Direction)(NORTH + intent - INTENT_UP));
        break;
    case INTENT_CONFIRM:
        confirm(app, game);
        break;
    case INTENT_BACK:
        back_out(app, game);
        break;
    case INTENT_LOOK:
        look(app, game);
        break;
    case INTENT_BAG:
        toggle_bag(app, game);
        break;
    case INTENT_PREVIOUS:
    case INTENT_NEXT:
        cycle_held(app, game, intent == INTENT_NEXT ? 1 : -1);
        break;
    case INTENT_HINT:
        hint(app, game);
        break;
    case INTENT_JOURNAL:
        journal_open(app);
        break;
    case INTENT_MAP:
        chart_open(app);
        break;
    case INTENT_UNDO:
        undo(app, game);
        break;
    case INTENT_REDO:
        game_apply(app, command_plain(COMMAND_REDO));
        break;
    case INTENT_WAIT:
        game_apply(app, command_plain(COMMAND_WAIT));
        break;
    case INTENT_RESET:
        game_apply(app, command_plain(COMMAND_RESET));
        break;
    case INTENT_PAUSE:
        pause_open(app);
        break;
    case INTENT_RELOAD:
        game_reload(app);
        break;
    default:
        break;
    }
}

static bool handle_speech(App *app, Game *game, const Input *input)
{
    if (!speech_waits(&game->speech)) {
        return false;
    }
    bool clicked = input->type == INPUT_PRESS && box_contains(speech_box(&game->speech), input->at);
    if (!clicked && !input_is(input, INTENT_CONFIRM)) {
        return false;
    }
    speech_advance(&game->speech, &app->painter);
    audio_play(app->audio, "page");
    return true;
}

static bool handle_open_bag(App *app, Game *game, const Input *input)
{
    Bag *bag = &game->bag;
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
        game_apply(app, command_on(COMMAND_LOOK, chosen, NONE));
    } else if (!input_is(input, INTENT_CONFIRM)) {
        return false;
    } else if (game->held != NONE && game->held != chosen) {
        game_use(app, game->held, chosen);
    } else {
        game_offer_verbs(app, chosen);
    }
    return true;
}

/* The mouse aims whenever it is over the board. Keys do once the player has begun casting. */
static bool handle_digging(App *app, Game *game, const Input *input)
{
    bool steers = input_is_direction(input) || input_is(input, INTENT_CONFIRM);
    if (!game_faces_board(game, SPATIAL_DIG) || (steers && !game->casting)) {
        return false;
    }
    RoomView room = view_room(game->run);
    DigInput result = digging_handle(scene_dig_site(&room), &game->aim, input);
    if (result == DIG_INPUT_CAST) {
        game_apply(app, command_dig_move(game->aim));
    } else if (result == DIG_INPUT_TURNED) {
        game->casting = game->casting || app->controls.device != DEVICE_MOUSE;
        audio_play(app->audio, "turn");
    }
    if (result != DIG_INPUT_IGNORED && result != DIG_INPUT_CAST && input->type != INPUT_POINT) {
        speech_close(&game->speech);
    }
    return result != DIG_INPUT_IGNORED;
}

static void handle_won(App *app, Game *game, const Input *input)
{
    if (input_is(input, INTENT_CONFIRM) || input_is_back(input) || input->type == INPUT_PRESS) {
        if (speech_waits(&game->speech)) {
            speech_advance(&game->speech, &app->painter);
        } else {
            win_open(app);
        }
    }
}

bool game_handle(App *app, void *state, const Input *raw)
{
    Game *game = state;
    Input input = toolbar_translate(game_tools(game), raw);
    if (input_is(&input, INTENT_FULL_SCREEN) || input_is(&input, INTENT_NONE)) {
        return false;
    }
    if (input.type == INPUT_INTENT || input.type == INPUT_PRESS) {
        game->on_errand = false;
    }
    if (run_status(game->run).won) {
        handle_won(app, game, &input);
    } else if (game->watching) {
        game_watch_handle(app, &input);
    } else if (handle_speech(app, game, &input) || handle_digging(app, game, &input) ||
               handle_open_bag(app, game, &input)) {
        return true;
    } else if (input.type == INPUT_INTENT) {
        game_perform(app, input.intent);
    } else {
        game_handle_pointer(app, &input);
    }
    return true;
}
