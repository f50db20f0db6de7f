/* Going from room to room. With no enemies in it, a filler room is only a stretch of path, as is a
 * spatial room once solved, so the witch walks on through them. */
#include "run/route.h"
#include "terminal/deeds.h"

static const World *world_of(const Terminal *terminal)
{
    return run_game(terminal->session->run)->world;
}

static RoomId here(const Terminal *terminal)
{
    return run_witch(terminal->session->run).site.room;
}

void deed_look(Terminal *terminal, const Order *order)
{
    (void)order;
    prose_describe_room(terminal);
}

int travel_first_side(Terminal *terminal, RoomId goal)
{
    Command move;
    return route_first_move(terminal->session->run, goal, false, &move) ? move.number : NONE;
}

/* True if she is now in the next room. */
static bool leave_by(Terminal *terminal, Direction side)
{
    RoomId before = here(terminal);
    ThingId lock = view_exit_lock(terminal->session->run, before, side);
    int missing = lock == NONE ? 0 : view_thing(terminal->session->run, lock).keys_missing;
    narrate_obstacle(terminal,
                     narrate_errand(terminal, errand_to_exit(terminal->session->run, side)));
    if (missing > 1) {
        things_use_other_keys(terminal, lock, missing);
    }
    /* Walking into a door with its key in the bag opens it. */
    if (lock != NONE && here(terminal) == before &&
        view_exit_lock(terminal->session->run, before, side) == NONE &&
        !run_status(terminal->session->run).won) {
        narrate_errand(terminal, errand_to_exit(terminal->session->run, side));
    }
    return here(terminal) != before;
}

int travel_onward_side(const Terminal *terminal, RoomId id, Direction entered)
{
    const Room *room = &world_of(terminal)->rooms.at[id];
    for (Direction side = NORTH; side < DIRECTION_COUNT && room->kind != ROOM_AREA; side++) {
        if (side != entered && room->exits[side].to != NONE &&
            view_exit_lock(terminal->session->run, id, side) == NONE) {
            return (int)side;
        }
    }
    return NONE;
}

static bool is_worth_a_stop(const Terminal *terminal)
{
    RoomView view = view_room(terminal->session->run);
    return view.thing_count > 0 || (view.board != NULL && !view.board_state->solved);
}

const char *travel_leg(const Terminal *terminal, RoomId room, Direction side)
{
    const Room *rooms = world_of(terminal)->rooms.at;
    Exit exit = rooms[room].exits[side];
    if (!exit.stairs) {
        return direction_name(side);
    }
    return rooms[exit.to].floor > rooms[room].floor ? "up some stairs" : "down some stairs";
}

static void go(Terminal *terminal, Direction first)
{
    RoomId origin = here(terminal);
    StringList legs = {0};
    for (int side = (int)first; side != NONE;) {
        RoomId room = here(terminal);
        if (!leave_by(terminal, (Direction)side)) {
            terminal->stopped = true;
            break;
        }
        const char *leg = travel_leg(terminal, room, (Direction)side);
        if (legs.count == 0 || !string_equal(LIST_LAST(&legs), leg)) {
            LIST_PUSH(terminal->turn, &legs, leg);
        }
        Direction entered = world_of(terminal)->rooms.at[room].exits[side].arrives;
        side = is_worth_a_stop(terminal) ? NONE
                                         : travel_onward_side(terminal, here(terminal), entered);
    }
    if (legs.count > 1) {
        Text text = {.arena = terminal->turn};
        for (int i = 0; i < legs.count; i++) {
            text_addf(&text, "%s%s", i > 0 ? ", then " : "", legs.at[i]);
        }
        page_add(&terminal->page, STYLE_PROSE, "The way leads %s.", text_string(&text));
    }
    if (legs.count > 0) {
        terminal->came_from = origin;
        terminal->flew = false;
        prose_describe_room(terminal);
        board_finish(terminal);
    }
}

static const char *list_exits(Terminal *terminal)
{
    const Room *room = view_room(terminal->session->run).room;
    StringList sides = {0};
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (room->exits[side].to != NONE) {
            LIST_PUSH(terminal->turn, &sides, direction_name(side));
        }
    }
    if (sides.count == 0) {
        return "All that I need must be here";
    }
    return string_format(terminal->turn, "I can try %s", prose_list(terminal->turn, &sides, "or"));
}

static bool require_exit(Terminal *terminal, Direction side)
{
    bool exists = view_room(terminal->session->run).room->exits[side].to != NONE;
    if (!exists) {
        terminal_refuse(terminal, "There is no way %s. %s.", direction_name(side),
                        list_exits(terminal));
    }
    return exists;
}

void deed_go(Terminal *terminal, const Order *order)
{
    if (require_exit(terminal, (Direction)order->number)) {
        go(terminal, (Direction)order->number);
    }
}

void deed_look_towards(Terminal *terminal, const Order *order)
{
    if (require_exit(terminal, (Direction)order->number)) {
        prose_describe_way(terminal, (Direction)order->number);
    }
}

void deed_ask_the_way(Terminal *terminal, const Order *order)
{
    (void)order;
    terminal_refuse(terminal, "Which way? %s.", list_exits(terminal));
}

void deed_leave(Terminal *terminal, const Order *order)
{
    Direction found = NORTH;
    int count = 0;
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (view_room(terminal->session->run).room->exits[side].to != NONE) {
            found = side;
            count++;
        }
    }
    if (count == 1) {
        go(terminal, found);
    } else {
        deed_ask_the_way(terminal, order);
    }
}

void deed_climb(Terminal *terminal, const Order *order)
{
    const Room *room = view_room(terminal->session->run).room;
    bool up = order->number > 0;
    Direction found = NORTH;
    int count = 0;
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        Exit exit = room->exits[side];
        if (exit.to != NONE && exit.stairs &&
            (world_of(terminal)->rooms.at[exit.to].floor > room->floor) == up) {
            found = side;
            count++;
        }
    }
    if (count == 1) {
        go(terminal, found);
    } else {
        terminal_refuse(terminal, "%s stairs leads %s. %s.",
                        count == 0 ? "No flight of" : "More than one flight of", up ? "up" : "down",
                        list_exits(terminal));
    }
}

void deed_go_back(Terminal *terminal, const Order *order)
{
    (void)order;
    RoomId goal = terminal->came_from;
    int side = goal == NONE ? NONE : travel_first_side(terminal, goal);
    if (side == NONE) {
        terminal_refuse(terminal, "Back where? %s.", list_exits(terminal));
    } else if (terminal->flew) {
        narrate_command(terminal, command_with(COMMAND_FLY, goal));
    } else {
        go(terminal, (Direction)side);
    }
}

/* A visited room by its number or name, or by something that was seen in it. NULL if none fits. */
static const ChartRoom *find_place(Terminal *terminal, const Chart *chart, Phrase name)
{
    uint64_t number = 0;
    if (name.count == 1 && string_to_whole_number(name.at[0], &number)) {
        return chart_place(chart, number);
    }
    const ChartRoom *found = NULL;
    Fit best = FIT_NONE;
    for (int i = 0; i < chart->count; i++) {
        const ChartRoom *room = &chart->at[i];
        Fit fit = phrase_fit(name, phrase_split(terminal->turn, room->title));
        if (room->room->kind == ROOM_AREA &&
            (fit > best || (fit == best && found != NULL && found->here))) {
            best = fit;
            found = room;
        }
    }
    Journal journal = journal_read(terminal_story(terminal));
    for (int i = 0; i < journal.count; i++) {
        const JournalEntry *entry = &journal.at[i];
        Fit fit = entry->thing == NONE ? FIT_NONE : parse_fit(terminal, name, entry->thing);
        for (int j = 0; fit > best && j < chart->count; j++) {
            if (chart->at[j].id == entry->room) {
                best = fit;
                found = &chart->at[j];
            }
        }
    }
    return found;
}

void deed_go_to(Terminal *terminal, const Order *order)
{
    Chart chart = journal_chart(terminal_story(terminal));
    const ChartRoom *place = find_place(terminal, &chart, order->rest);
    if (place == NULL) {
        terminal_refuse(terminal,
                        "The broom only knows places that I have been. The \"map\" has them.");
    } else if (place->here) {
        terminal_refuse(terminal, "I am there already.");
    } else {
        narrate_command(terminal, command_with(COMMAND_FLY, place->id));
    }
}
