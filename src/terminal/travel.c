/* Going from room to room. With no enemies in it, a filler room is only a stretch of path, as is a
 * spatial room once solved, so the witch walks on through them. */
#include "terminal/deeds.h"

static const World *world_of(const Session *session)
{
    return run_game(session->run)->world;
}

static RoomId here(const Session *session)
{
    return run_witch(session->run).site.room;
}

void deed_look(Session *session, const Order *order)
{
    (void)order;
    prose_describe_room(session);
}

int travel_first_side(Session *session, RoomId goal)
{
    const World *world = world_of(session);
    int *first_sides = indices_create(session->turn, world->rooms.count);
    IntList queue = {0};
    LIST_PUSH(session->turn, &queue, here(session));
    for (int head = 0; head < queue.count && first_sides[goal] == NONE; head++) {
        RoomId room = queue.at[head];
        for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
            RoomId next = world->rooms.at[room].exits[side].to;
            if (next != NONE && next != here(session) && first_sides[next] == NONE &&
                view_exit_lock(session->run, room, side) == NONE) {
                first_sides[next] = head == 0 ? (int)side : first_sides[room];
                LIST_PUSH(session->turn, &queue, next);
            }
        }
    }
    return first_sides[goal];
}

/* True if she is now in the next room. */
static bool leave_by(Session *session, Direction side)
{
    RoomId before = here(session);
    ThingId lock = view_exit_lock(session->run, before, side);
    int missing = lock == NONE ? 0 : view_thing(session->run, lock).keys_missing;
    narrate_obstacle(session, narrate_errand(session, errand_to_exit(session->run, side)));
    if (missing > 1) {
        things_use_other_keys(session, lock, missing);
    }
    /* Walking into a door with its key in the bag opens it. */
    if (lock != NONE && here(session) == before &&
        view_exit_lock(session->run, before, side) == NONE && !run_status(session->run).won) {
        narrate_errand(session, errand_to_exit(session->run, side));
    }
    return here(session) != before;
}

int travel_onward_side(const Session *session, RoomId id, Direction entered)
{
    const Room *room = &world_of(session)->rooms.at[id];
    for (Direction side = NORTH; side < DIRECTION_COUNT && room->kind != ROOM_AREA; side++) {
        if (side != entered && room->exits[side].to != NONE &&
            view_exit_lock(session->run, id, side) == NONE) {
            return (int)side;
        }
    }
    return NONE;
}

static bool is_worth_a_stop(const Session *session)
{
    RoomView view = view_room(session->run);
    return view.thing_count > 0 || (view.board != NULL && !view.board_state->solved);
}

const char *travel_leg(const Session *session, RoomId room, Direction side)
{
    const Room *rooms = world_of(session)->rooms.at;
    Exit exit = rooms[room].exits[side];
    if (!exit.stairs) {
        return direction_name(side);
    }
    return rooms[exit.to].floor > rooms[room].floor ? "up some stairs" : "down some stairs";
}

static void go(Session *session, Direction first)
{
    RoomId origin = here(session);
    StringList legs = {0};
    for (int side = (int)first; side != NONE;) {
        RoomId room = here(session);
        if (!leave_by(session, (Direction)side)) {
            session->stopped = true;
            break;
        }
        const char *leg = travel_leg(session, room, (Direction)side);
        if (legs.count == 0 || !string_equal(LIST_LAST(&legs), leg)) {
            LIST_PUSH(session->turn, &legs, leg);
        }
        Direction entered = world_of(session)->rooms.at[room].exits[side].arrives;
        side =
            is_worth_a_stop(session) ? NONE : travel_onward_side(session, here(session), entered);
    }
    if (legs.count > 1) {
        Text text = {.arena = session->turn};
        for (int i = 0; i < legs.count; i++) {
            text_addf(&text, "%s%s", i > 0 ? ", then " : "", legs.at[i]);
        }
        page_add(&session->page, STYLE_PROSE, "The way leads %s.", text_string(&text));
    }
    if (legs.count > 0) {
        session->came_from = origin;
        session->flew = false;
        prose_describe_room(session);
        board_finish(session);
    }
}

static const char *list_exits(Session *session)
{
    const Room *room = view_room(session->run).room;
    StringList sides = {0};
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (room->exits[side].to != NONE) {
            LIST_PUSH(session->turn, &sides, direction_name(side));
        }
    }
    if (sides.count == 0) {
        return "All that I need must be here";
    }
    return string_format(session->turn, "I can try %s", prose_list(session->turn, &sides, "or"));
}

static bool require_exit(Session *session, Direction side)
{
    bool exists = view_room(session->run).room->exits[side].to != NONE;
    if (!exists) {
        session_refuse(session, "There is no way %s. %s.", direction_name(side),
                       list_exits(session));
    }
    return exists;
}

void deed_go(Session *session, const Order *order)
{
    if (require_exit(session, (Direction)order->number)) {
        go(session, (Direction)order->number);
    }
}

void deed_look_towards(Session *session, const Order *order)
{
    if (require_exit(session, (Direction)order->number)) {
        prose_describe_way(session, (Direction)order->number);
    }
}

void deed_ask_the_way(Session *session, const Order *order)
{
    (void)order;
    session_refuse(session, "Which way? %s.", list_exits(session));
}

void deed_leave(Session *session, const Order *order)
{
    Direction found = NORTH;
    int count = 0;
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (view_room(session->run).room->exits[side].to != NONE) {
            found = side;
            count++;
        }
    }
    if (count == 1) {
        go(session, found);
    } else {
        deed_ask_the_way(session, order);
    }
}

void deed_climb(Session *session, const Order *order)
{
    const Room *room = view_room(session->run).room;
    bool up = order->number > 0;
    Direction found = NORTH;
    int count = 0;
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        Exit exit = room->exits[side];
        if (exit.to != NONE && exit.stairs &&
            (world_of(session)->rooms.at[exit.to].floor > room->floor) == up) {
            found = side;
            count++;
        }
    }
    if (count == 1) {
        go(session, found);
    } else {
        session_refuse(session, "%s stairs leads %s. %s.",
                       count == 0 ? "No flight of" : "More than one flight of", up ? "up" : "down",
                       list_exits(session));
    }
}

void deed_go_back(Session *session, const Order *order)
{
    (void)order;
    RoomId goal = session->came_from;
    int side = goal == NONE ? NONE : travel_first_side(session, goal);
    if (side == NONE) {
        session_refuse(session, "Back where? %s.", list_exits(session));
    } else if (session->flew) {
        narrate_command(session, command_with(COMMAND_FLY, goal));
    } else {
        go(session, (Direction)side);
    }
}

/* A visited room by its number or name, or by something that was seen in it. NULL if none fits. */
static const ChartRoom *find_place(Session *session, const Chart *chart, Words name)
{
    uint64_t number = 0;
    if (name.count == 1 && string_to_whole_number(name.at[0], &number)) {
        return chart_place(chart, number);
    }
    const ChartRoom *found = NULL;
    Fit best = FIT_NONE;
    for (int i = 0; i < chart->count; i++) {
        const ChartRoom *room = &chart->at[i];
        Fit fit = words_fit(name, words_split(session->turn, room->title));
        if (room->room->kind == ROOM_AREA &&
            (fit > best || (fit == best && found != NULL && found->here))) {
            best = fit;
            found = room;
        }
    }
    Journal journal = journal_read(session->turn, session->run);
    for (int i = 0; i < journal.count; i++) {
        const JournalEntry *entry = &journal.at[i];
        Fit fit = entry->thing == NONE ? FIT_NONE : parse_fit(session, name, entry->thing);
        for (int j = 0; fit > best && j < chart->count; j++) {
            if (chart->at[j].id == entry->room) {
                best = fit;
                found = &chart->at[j];
            }
        }
    }
    return found;
}

void deed_go_to(Session *session, const Order *order)
{
    Chart chart = journal_chart(session->turn, session->run);
    const ChartRoom *place = find_place(session, &chart, order->rest);
    if (place == NULL) {
        session_refuse(session,
                       "The broom only knows places that I have been. The \"map\" has them.");
    } else if (place->here) {
        session_refuse(session, "I am there already.");
    } else {
        narrate_command(session, command_with(COMMAND_FLY, place->id));
    }
}
