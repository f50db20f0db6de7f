#include "terminal/verbs/travel.h"

#include "terminal/narrate.h"
#include "terminal/nouns.h"
#include "terminal/room_text.h"
#include "terminal/tell.h"
#include "terminal/verbs/boards.h"
#include "terminal/verbs/map.h"
#include "terminal/verbs/things.h"
#include "terminal/ways.h"

static const World *world_of(const Terminal *terminal)
{
    return run_game(terminal_run(terminal))->world;
}

static RoomId here(const Terminal *terminal)
{
    return run_witch(terminal_run(terminal)).site.room;
}

void verb_look(Terminal *terminal, const Instruction *instruction)
{
    (void)instruction;
    room_describe(terminal);
}

/* True if she is now in the next room. */
static bool leave_by(Terminal *terminal, Direction side)
{
    RoomId before = here(terminal);
    ThingId lock = view_exit_lock(terminal_run(terminal), before, side);
    int missing = lock == NONE ? 0 : view_thing(terminal_run(terminal), lock).keys_missing;
    narrate_obstacle(terminal,
                     narrate_errand(terminal, errand_to_exit(terminal_run(terminal), side)));
    if (missing > 1) {
        things_use_other_keys(terminal, lock, missing);
    }
    /* Walking into a door with its key in the bag opens it. */
    if (lock != NONE && here(terminal) == before &&
        view_exit_lock(terminal_run(terminal), before, side) == NONE &&
        !run_status(terminal_run(terminal)).won) {
        narrate_errand(terminal, errand_to_exit(terminal_run(terminal), side));
    }
    return here(terminal) != before;
}

static bool is_worth_a_stop(const Terminal *terminal)
{
    RoomView view = view_room(terminal_run(terminal));
    return view.thing_count > 0 || (view.board != NULL && !view.board_state->solved);
}

static void tell_route(Terminal *terminal, StringList legs)
{
    const char *route = legs.at[0];
    for (int i = 1; i < legs.count; i++) {
        route = TEXT_OF(terminal, "terminal.way.then",
                        {text_for("first", route), text_for("next", legs.at[i])});
    }
    TELL(terminal, STYLE_PROSE, "terminal.way.leads", {text_for("way", route)});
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
        const char *leg = way_leg(terminal, room, (Direction)side);
        if (legs.count == 0 || !string_equal(LIST_LAST(&legs), leg)) {
            LIST_PUSH(terminal->turn, &legs, leg);
        }
        Direction entered = world_of(terminal)->rooms.at[room].exits[side].arrives;
        side = is_worth_a_stop(terminal) ? NONE : way_onward(terminal, here(terminal), entered);
    }
    if (legs.count > 1) {
        tell_route(terminal, legs);
    }
    if (legs.count > 0) {
        terminal->came_from = origin;
        terminal->flew = false;
        room_describe(terminal);
        boards_walk_through(terminal);
    }
}

/* Gives the reason, and then the ways that there are. */
static void refuse_to_go(Terminal *terminal, const char *reason)
{
    const Room *room = view_room(terminal_run(terminal)).room;
    NounList ways = {0};
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (room->exits[side].to != NONE) {
            LIST_PUSH(terminal->turn, &ways, noun_of(way_towards(terminal, side)));
        }
    }
    Text text = {.arena = terminal->turn};
    say_next(&text, reason);
    say_next(&text, ways.count == 0
                        ? TEXT_OF(terminal, "terminal.go.no-ways")
                        : TEXT_OF(terminal, "terminal.go.ways", {alternatives_for("ways", ways)}));
    tell_refusal(terminal, text_string(&text));
}

static bool require_exit(Terminal *terminal, Direction side)
{
    bool exists = view_room(terminal_run(terminal)).room->exits[side].to != NONE;
    if (!exists) {
        refuse_to_go(terminal,
                     TEXT_OF(terminal, "terminal.go.no-exit", {direction_for(terminal, side)}));
    }
    return exists;
}

void verb_go(Terminal *terminal, const Instruction *instruction)
{
    if (require_exit(terminal, instruction->direction)) {
        go(terminal, instruction->direction);
    }
}

void verb_look_towards(Terminal *terminal, const Instruction *instruction)
{
    if (require_exit(terminal, instruction->direction)) {
        room_describe_way(terminal, instruction->direction);
    }
}

void verb_ask_the_way(Terminal *terminal, const Instruction *instruction)
{
    (void)instruction;
    refuse_to_go(terminal, TEXT_OF(terminal, "terminal.go.which-way"));
}

void verb_leave(Terminal *terminal, const Instruction *instruction)
{
    Direction found = NORTH;
    int count = 0;
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (view_room(terminal_run(terminal)).room->exits[side].to != NONE) {
            found = side;
            count++;
        }
    }
    if (count == 1) {
        go(terminal, found);
    } else {
        verb_ask_the_way(terminal, instruction);
    }
}

void verb_climb(Terminal *terminal, const Instruction *instruction)
{
    const Room *room = view_room(terminal_run(terminal)).room;
    bool up = instruction->verb->number > 0;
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
        const char *none = up ? "terminal.go.none-up" : "terminal.go.none-down";
        const char *several = up ? "terminal.go.several-up" : "terminal.go.several-down";
        refuse_to_go(terminal, TEXT_OF(terminal, count == 0 ? none : several));
    }
}

void verb_go_back(Terminal *terminal, const Instruction *instruction)
{
    (void)instruction;
    RoomId goal = terminal->came_from;
    int side = goal == NONE ? NONE : way_first_side(terminal, goal);
    if (side == NONE) {
        refuse_to_go(terminal, TEXT_OF(terminal, "terminal.go.no-way-back"));
    } else if (terminal->flew) {
        narrate_command(terminal, command_with(COMMAND_FLY, goal));
    } else {
        go(terminal, (Direction)side);
    }
}

/* A visited room by its number or name, or by something that was seen in it. NULL if none fits. */
/* The broom cannot land there, but says so. */
static const ChartRoom *find_puzzle_room(Terminal *terminal, const Chart *chart, Tokens name)
{
    for (int i = 0; i < chart->count; i++) {
        Tokens title = tokens_split(terminal->turn, chart->at[i].title);
        if (nouns_fit_name(terminal, name, title) > FIT_NONE) {
            return &chart->at[i];
        }
    }
    return NULL;
}

static const ChartRoom *find_place(Terminal *terminal, const Chart *chart, Tokens name)
{
    uint64_t number = 0;
    if (tokens_to_number(name, &number)) {
        return map_place(chart, number);
    }
    const ChartRoom *found = NULL;
    NameFit best = FIT_NONE;
    for (int i = 0; i < chart->count; i++) {
        const ChartRoom *room = &chart->at[i];
        NameFit fit = nouns_fit_name(terminal, name, tokens_split(terminal->turn, room->title));
        if (room->room->kind == ROOM_AREA &&
            (fit > best || (fit == best && found != NULL && found->here))) {
            best = fit;
            found = room;
        }
    }
    Journal journal = journal_read(terminal_story(terminal));
    for (int i = 0; i < journal.count; i++) {
        const JournalEntry *entry = &journal.at[i];
        NameFit fit = entry->thing == NONE ? FIT_NONE : nouns_fit(terminal, name, entry->thing);
        for (int j = 0; fit > best && j < chart->count; j++) {
            if (chart->at[j].id == entry->room) {
                best = fit;
                found = &chart->at[j];
            }
        }
    }
    return found != NULL ? found : find_puzzle_room(terminal, chart, name);
}

void verb_go_to(Terminal *terminal, const Instruction *instruction)
{
    Chart chart = journal_chart(terminal_story(terminal));
    const ChartRoom *place = find_place(terminal, &chart, instruction->words);
    if (place == NULL) {
        REFUSE(terminal, "terminal.go.unknown-place");
    } else if (place->here) {
        REFUSE(terminal, "terminal.go.there-already");
    } else {
        narrate_command(terminal, command_with(COMMAND_FLY, place->id));
    }
}
