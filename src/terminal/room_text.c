#include "terminal/room_text.h"

#include "run/riddle_view.h"
#include "story/journal.h"
#include "terminal/board_text.h"
#include "terminal/tell.h"
#include "terminal/ways.h"

enum {
    POOL_TILES = 4,
    LAKE_TILES = 24,
    CLUTTER_TILES = 14,
};

typedef struct {
    Terminal *terminal;
    RoomView room;
    const ChartRoom **visited; /* By room; NULL where the hero has not been. */
    Text text;                 /* The paragraph so far. */
} RoomWriter;

static const struct {
    const char *scenery;
    const char *way;
} BOARD_ROWS[] = {
    [SPATIAL_DIG] = {"terminal.room.earth", "terminal.way.to-earth"},
    [SPATIAL_CRATES] = {"terminal.room.crates", "terminal.way.to-crates"},
    [SPATIAL_RIDDLE] = {"terminal.room.gate", "terminal.way.to-riddle"},
};

/* NULL if the room has little of either water or clutter. */
static const char *row_for_features(const Room *room)
{
    Point found[ROOM_TILES];
    int water = tiles_find(&room->tiles, TILE_WATER, found);
    if (water >= POOL_TILES) {
        return water >= LAKE_TILES ? "theme.*.lake" : "theme.*.pool";
    }
    return tiles_find(&room->tiles, TILE_DECORATION, found) >= CLUTTER_TILES ? "theme.*.clutter"
                                                                             : NULL;
}

const char *room_scenery(Terminal *terminal)
{
    RoomView view = view_room(terminal_run(terminal));
    const char *ids[] = {"theme.*.mood", row_for_features(view.room), NULL};
    if (board_is_unsolved(&view)) {
        ids[2] = BOARD_ROWS[view.board->kind].scenery;
    }
    Text text = {.arena = terminal->turn};
    for (int i = 0; i < COUNT_OF(ids); i++) {
        const char *theme = i < 2 ? view.room->theme : NULL;
        say_next(&text, ids[i] ? TEXT_OF(terminal, ids[i], .kind = theme, .turn = view.id) : NULL);
    }
    return text_string(&text);
}

Noun room_thing_with_contents(Terminal *terminal, ThingId thing)
{
    Story story = terminal_story(terminal);
    NounList nested = {0};
    do {
        LIST_PUSH(terminal->turn, &nested, story_thing_as_it_is(story, thing));
        thing = view_thing(story.run, thing).content;
    } while (thing != NONE);
    for (int i = nested.count - 2; i >= 0; i--) {
        const char *id = i == 0 ? "terminal.holding" : "terminal.holding-in-turn";
        nested.at[i] = noun_reworded(story.voice, nested.at[i], id,
                                     noun_for("content", nested.at[i + 1]), (Argument){0});
    }
    return nested.at[0];
}

static bool is_beyond_the_board(const RoomWriter *writer, Point at)
{
    const Board *board = writer->room.board;
    if (!board_is_unsolved(&writer->room) ||
        riddle_view_here(terminal_run(writer->terminal)).behind) {
        return false;
    }
    bool hero_is_west = run_witch(terminal_run(writer->terminal)).site.at.x < board->origin.x;
    if (board->kind == SPATIAL_CRATES) {
        hero_is_west = crates_start(&board->crates).x == 0;
    }
    return hero_is_west != (at.x < board->origin.x);
}

static void add_list(RoomWriter *writer, const char *id, Argument list)
{
    if (list.list.count > 0) {
        say_next(&writer->text, TEXT_OF(writer->terminal, id, {list}));
    }
}

static void add_things(RoomWriter *writer)
{
    Terminal *terminal = writer->terminal;
    NounList people = {0};
    NounList things = {0};
    NounList beyond = {0};
    for (int i = 0; i < writer->room.thing_count; i++) {
        ThingView view = view_thing(terminal_run(terminal), writer->room.things[i]);
        NounList *list = view.kind == THING_CHARACTER ? &people : &things;
        list = is_beyond_the_board(writer, view.site.at) ? &beyond : list;
        bool posed = view.kind == THING_RIDDLE && board_is_unsolved(&writer->room);
        if (view.kind != THING_DOOR && view.kind != THING_LOCK && !posed) {
            LIST_PUSH(terminal->turn, list, room_thing_with_contents(terminal, view.id));
        }
    }
    add_list(writer, "terminal.room.people", list_for("people", people));
    add_list(writer, "terminal.room.things", list_for("things", things));
    add_list(writer, "terminal.room.beyond", list_for("things", beyond));
}

/* Where going that way would end, or NULL if the hero has not been so far. */
static const ChartRoom *find_destination(const RoomWriter *writer, Exit exit)
{
    const ChartRoom *room = writer->visited[exit.to];
    while (room != NULL && !room->unsolved) {
        int side = way_onward(writer->terminal, room->id, exit.arrives);
        if (side == NONE) {
            break;
        }
        exit = room->room->exits[side];
        room = writer->visited[exit.to];
    }
    return room;
}

static const char *row_for_destination(const RoomWriter *writer, const Room *destination)
{
    const Room *here = writer->room.room;
    if (destination->kind == ROOM_AREA) {
        bool same_area = here->kind == ROOM_AREA && destination->area == here->area;
        return same_area ? "terminal.way.to-more" : "terminal.way.to";
    }
    const World *world = run_game(terminal_run(writer->terminal))->world;
    return BOARD_ROWS[world->boards.at[destination->board].kind].way;
}

static const char *describe_exit(const RoomWriter *writer, Direction side)
{
    Terminal *terminal = writer->terminal;
    Exit exit = writer->room.room->exits[side];
    const char *way = way_towards(terminal, side);
    if (exit.stairs) {
        way = TEXT_OF(
            terminal, "terminal.way.stairs",
            {text_for("way", way), text_for("stairs", way_leg(terminal, writer->room.id, side))});
    }
    if (exit.lock != NONE && view_thing(terminal_run(terminal), exit.lock).content != NONE) {
        way = TEXT_OF(terminal, "terminal.way.past",
                      {noun_for("lock", room_thing_with_contents(terminal, exit.lock)),
                       text_for("way", way)});
    }
    const ChartRoom *end = find_destination(writer, exit);
    if (end != NULL && end->room->kind != ROOM_FILLER) {
        way = TEXT_OF(terminal, row_for_destination(writer, end->room),
                      {text_for("way", way), text_for("title", end->title),
                       text_for("place", story_area(terminal_story(terminal), end->id))});
    }
    return way;
}

static const char *describe_lock(const RoomWriter *writer, Direction side, ThingId lock)
{
    Terminal *terminal = writer->terminal;
    if (lock != writer->room.room->exits[side].lock) {
        return TEXT_OF(terminal, "terminal.room.barred-beyond", {direction_for(terminal, side)});
    }
    return TEXT_OF(terminal, "terminal.room.barred",
                   {noun_for("lock", room_thing_with_contents(terminal, lock)),
                    direction_for(terminal, side)});
}

static bool is_more_than_a_direction(const Noun *way)
{
    return !string_equal(way->text, way->name);
}

static void add_exits(RoomWriter *writer)
{
    Terminal *terminal = writer->terminal;
    NounList open = {0};
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (writer->room.room->exits[side].to == NONE) {
            continue;
        }
        ThingId lock = view_exit_lock(terminal_run(terminal), writer->room.id, side);
        if (lock != NONE) {
            say_next(&writer->text, describe_lock(writer, side, lock));
        } else if (is_beyond_the_board(writer, room_doorway(side))) {
            say_next(&writer->text, TEXT_OF(terminal, "terminal.room.way-beyond",
                                            {direction_for(terminal, side)}));
        } else {
            Noun way = {.text = describe_exit(writer, side), .name = way_towards(terminal, side)};
            LIST_PUSH(terminal->turn, &open, way);
        }
    }
    /* Without a comma, the last two ways would seem to share the name that either has. */
    Noun *before_last = open.count > 1 ? &open.at[open.count - 2] : NULL;
    if (before_last != NULL &&
        (is_more_than_a_direction(before_last) || is_more_than_a_direction(before_last + 1))) {
        before_last->text =
            TEXT_OF(terminal, "terminal.way.set-off", {noun_for("way", *before_last)});
    }
    add_list(writer, "terminal.room.ways", alternatives_for("ways", open));
}

static void end_paragraph(RoomWriter *writer)
{
    reply_add(&writer->terminal->reply, STYLE_PROSE, text_string(&writer->text));
    writer->text = (Text){.arena = writer->terminal->turn};
}

static RoomWriter writer_create(Terminal *terminal)
{
    const Run *run = terminal_run(terminal);
    RoomWriter writer = {terminal, view_room(run), NULL, {.arena = terminal->turn}};
    size_t room_count = (size_t)run_game(run)->world->rooms.count;
    writer.visited = ARENA_NEW(terminal->turn, const ChartRoom *, room_count);
    Chart chart = journal_chart(terminal_story(terminal));
    for (int i = 0; i < chart.count; i++) {
        writer.visited[chart.at[i].id] = &chart.at[i];
    }
    return writer;
}

void room_describe_way(Terminal *terminal, Direction side)
{
    RoomWriter writer = writer_create(terminal);
    ThingId lock = view_exit_lock(terminal_run(terminal), writer.room.id, side);
    if (lock != NONE) {
        say_next(&writer.text, describe_lock(&writer, side, lock));
    } else {
        say_next(&writer.text, TEXT_OF(terminal, "terminal.way.leads",
                                       {text_for("way", describe_exit(&writer, side))}));
    }
    if (writer.visited[writer.room.room->exits[side].to] == NULL) {
        say_next(&writer.text, TEXT_OF(terminal, "terminal.way.unexplored"));
    }
    end_paragraph(&writer);
}

void room_describe(Terminal *terminal)
{
    RoomWriter writer = writer_create(terminal);
    reply_add(&terminal->reply, STYLE_HEADING,
              story_room_title(terminal_story(terminal), writer.room.id));
    say_next(&writer.text, room_scenery(terminal));
    add_things(&writer);
    end_paragraph(&writer);
    add_exits(&writer);
    end_paragraph(&writer);
    board_describe(terminal);
}
