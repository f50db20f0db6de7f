/* Puts the exact hint into a sentence that the player can type here and now. */
#include "run/hint.h"
#include "terminal/session_private.h"

static const char *advise_on_board(Terminal *terminal, const RoomView *view)
{
    Arena *arena = terminal->turn;
    if (view->board->kind == SPATIAL_CRATES) {
        CratePush push;
        CrateHint hint = crates_hint(arena, &view->board->crates, &view->board_state->crates,
                                     board_witch(terminal), &push);
        return hint != CRATES_HINT_PUSH
                   ? "reset"
                   : string_format(arena, "push %s %s", board_cell_name(arena, push.crate),
                                   direction_name(push.direction));
    }
    DigMove move;
    if (!dig_hint(&view->board->dig, &view->board_state->dig, &move)) {
        return "undig";
    }
    Point cells[TETROMINO_CELLS];
    tetromino_cells(view->board->dig.pieces[move.piece], move.turns, move.at, cells);
    Text text = {.arena = arena};
    text_add(&text, "dig");
    for (int i = 0; i < TETROMINO_CELLS; i++) {
        text_addf(&text, " %s", board_cell_name(arena, cells[i]));
    }
    return text_string(&text);
}

/* Without its marks, one of which might end the sentence. */
static const char *typed_name(Terminal *terminal, ThingId thing)
{
    const char *name = story_thing(terminal_story(terminal), thing).text;
    return phrase_join(terminal->turn, phrase_split(terminal->turn, name));
}

/* The container that a thing rides in, the lock that keeps it, or the thing itself. */
static ThingId find_bearer(const Terminal *terminal, ThingId thing)
{
    const State *state = run_state(terminal->session->run);
    if (thing_is_prop(thing)) {
        return thing;
    }
    InstanceId outermost = state_outermost(state, thing);
    const Thing *record = &state->things.at[outermost];
    return record->place == PLACE_LOCK ? record->holder : outermost;
}

/* NONE if she has it with her. */
static RoomId room_of(const Terminal *terminal, ThingId thing)
{
    return thing == NONE
               ? NONE
               : view_thing(terminal->session->run, find_bearer(terminal, thing)).site.room;
}

static const char *advise_going(Terminal *terminal, RoomId room)
{
    int side = travel_first_side(terminal, room);
    return side == NONE ? NULL
                        : string_format(terminal->turn, "go %s", direction_name((Direction)side));
}

/* Where even the verb leaves several uses, the game will ask which: the answer follows. */
static const char *say_use(Terminal *terminal, Command wish)
{
    static const char *const wordings[ACTION_TYPE_COUNT][2] = {
        [ACTION_GIVE] = {"give", "to"}, [ACTION_COMBINE] = {"combine", "with"}};
    Uses uses = things_uses(terminal, wish.thing, wish.target);
    int meant = wish.number == NONE ? 0 : wish.number;
    const char *const *wording = wordings[uses.at[meant].type];
    bool plain = wording[0] == NULL;
    int alike = 0;
    int position = 0;
    for (int i = 0; i < uses.count; i++) {
        alike += plain || uses.at[i].type == uses.at[meant].type;
        position = i == meant ? alike : position;
    }
    Text text = {.arena = terminal->turn};
    text_addf(&text, "%s %s", plain ? "use" : wording[0], typed_name(terminal, wish.thing));
    if (wish.target != NONE) {
        text_addf(&text, " %s %s", plain ? "on" : wording[1], typed_name(terminal, wish.target));
    }
    if (alike > 1) {
        text_addf(&text, ". %d", position);
    }
    return text_string(&text);
}

static const char *say_wish(Terminal *terminal, Command wish)
{
    static const char *const verbs[COMMAND_TYPE_COUNT] = {
        [COMMAND_INTERACT] = "go to", [COMMAND_TAKE] = "take",      [COMMAND_LOOK] = "examine",
        [COMMAND_TALK] = "talk to",   [COMMAND_TAKE_OUT] = "empty", [COMMAND_PUT_IN] = "put",
    };
    if (wish.type == COMMAND_USE) {
        return say_use(terminal, wish);
    }
    if (verbs[wish.type] == NULL) {
        return NULL;
    }
    Text text = {.arena = terminal->turn};
    text_addf(&text, "%s %s", verbs[wish.type], typed_name(terminal, wish.thing));
    if (wish.type == COMMAND_PUT_IN) {
        text_addf(&text, " in %s", typed_name(terminal, wish.target));
    }
    return text_string(&text);
}

static const char *advise_wish(Terminal *terminal, Command wish)
{
    RoomId rooms[] = {room_of(terminal, wish.thing), room_of(terminal, wish.target)};
    if (rooms[0] != NONE && rooms[1] != NONE && rooms[0] != rooms[1]) {
        bool portable = !thing_is_prop(wish.thing) &&
                        state_portable(run_state(terminal->session->run), wish.thing);
        ThingId load = portable ? wish.thing : wish.target;
        const State *state = run_state(terminal->session->run);
        while (!state_carryable(state, load) && state->things.at[load].place == PLACE_INSIDE) {
            load = state->things.at[load].holder;
        }
        wish = command_on(COMMAND_TAKE, load, NONE);
        rooms[0] = room_of(terminal, load);
    }
    RoomId room = rooms[0] != NONE ? rooms[0] : rooms[1];
    bool at_hand = room == NONE || room == run_witch(terminal->session->run).site.room;
    return at_hand ? say_wish(terminal, wish) : advise_going(terminal, room);
}

const char *advice_sentence(Terminal *terminal)
{
    RoomView view = view_room(terminal->session->run);
    if (run_status(terminal->session->run).lost) {
        return "rewind";
    }
    if (view.board != NULL && !view.board_state->solved) {
        return advise_on_board(terminal, &view);
    }
    Hint hint = hint_find(terminal->session->run);
    if (!hint.found || hint.errand.wish.thing == NONE) {
        return NULL;
    }
    RoomId first = hint.errand.site.room;
    return first != NONE ? advise_going(terminal, first) : advise_wish(terminal, hint.errand.wish);
}
