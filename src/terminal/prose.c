/* A room in prose: what it is like, who and what is in it, and where its ways out lead. */
#include <string.h>

#include "terminal/session_private.h"

enum {
    POOL_TILES = 4,
    LAKE_TILES = 24,
    CLUTTER_TILES = 14,
};

typedef struct {
    const char *theme;
    const char *moods[3]; /* A room keeps to one of them. */
    const char *pool;
    const char *lake;
    const char *clutter;
} Scenery;

static const Scenery SCENERY[] = {
    {"grass",
     {"Long grass, and a smell of someone else's picnic.", "Bees go about, looking well fed.",
      "The daisies are out, and none of them is edible."},
     "A pond winks in the sun.",
     "Much of it is pond, and my boots leak.",
     "I have to pick my way between the bushes."},
    {"dirt",
     {"Trodden earth, and not a crumb on it.", "Cart ruts run off towards somebody's dinner.",
      "Dust gets into everything, even the hat."},
     "There is a puddle with ambitions.",
     "Brown water lies about in quantity.",
     "Nobody has tidied here for years."},
    {"kitchen",
     {"Flagstones and warm air. My kind of room.", "It smells as if I have just missed a meal.",
      "The floor has been swept, worse luck."},
     "Water stands in a stone trough.",
     "Somebody has left a tap running for a very long time.",
     "It is all pots and corners."},
    {"forest",
     {"The trees lean in to listen.", "Moss, shade, and mushrooms I know better than to try.",
      "Something rustles, and thinks better of it."},
     "A dark pool lies among the roots.",
     "Black water spreads between the trunks.",
     "The undergrowth plucks at my skirts."},
    {"castle",
     {"Cold stone, and a draught with a title.", "My footsteps echo. So does my stomach.",
      "The walls are very thick and very pleased about it."},
     "A basin of water reflects the ceiling.",
     "The moat seems to have come indoors.",
     "It is crowded with things too grand to sit on."},
    {"cave",
     {"Something drips. I hope it is soup.", "The dark smells of wet pebbles.",
      "The roof is low, and hard on the hat."},
     "A still pool shows me a hungry witch.",
     "An underground lake laps at the path.",
     "Rocks stand about like guests."},
    {"dream",
     {"The floor is not quite sure of itself.", "It is somewhere I know, but the wrong way round.",
      "The light comes from no direction at all."},
     "A pool ripples before anything touches it.",
     "A tide has come in from some other night.",
     "The furniture moves when I blink."},
    {"clouds",
     {"Cloud underfoot, like walking on meringue.", "The air is thin, and so am I.",
      "The sun is close enough to toast things on."},
     "There is a hole with a long way down in it.",
     "There is a good deal more sky than floor.",
     "Lumps of weather lie about."},
    {"city",
     {"Wet pavement, and lamps that hum.", "Somewhere close by, somebody is frying onions.",
      "Traffic grumbles a street or two away."},
     "Rain has collected in a dip.",
     "The canal slides by, keeping its secrets.",
     "The pavement is an obstacle course."},
    {"arcade",
     {"Bright tiles, and shutters half down.", "Music is playing, to nobody.",
      "It smells of floor polish and yesterday's doughnuts."},
     "A fountain dribbles over other people's wishes.",
     "The water feature has got out of hand.",
     "Displays stand wherever I want to walk."},
};

typedef struct {
    Terminal *terminal;
    RoomView room;
    const ChartRoom **visited; /* By room; NULL where she has not been. */
    Text text;
} Scene;

static void add_sentence(Scene *scene, const char *said)
{
    text_addf(&scene->text, "%s%s", scene->text.length > 0 ? " " : "", said);
}

static void add_scenery(Scene *scene)
{
    const Room *room = scene->room.room;
    Point found[ROOM_TILES];
    int water = tiles_find(&room->tiles, TILE_WATER, found);
    for (const Scenery *scenery = SCENERY; scenery < SCENERY + COUNT_OF(SCENERY); scenery++) {
        if (!string_equal(scenery->theme, room->theme)) {
            continue;
        }
        add_sentence(scene, scenery->moods[scene->room.id % COUNT_OF(scenery->moods)]);
        if (water >= POOL_TILES) {
            add_sentence(scene, water >= LAKE_TILES ? scenery->lake : scenery->pool);
        } else if (tiles_find(&room->tiles, TILE_DECORATION, found) >= CLUTTER_TILES) {
            add_sentence(scene, scenery->clutter);
        }
    }
    if (scene->room.board != NULL && !scene->room.board_state->solved) {
        add_sentence(scene, scene->room.board->kind == SPATIAL_DIG
                                ? "A bank of earth and rock cuts the place in two."
                                : "Somebody has filled the middle of it with crates.");
    }
}

bool prose_mentions(Terminal *terminal, Phrase name)
{
    Scene scene = {terminal, view_room(terminal->session->run), NULL, {.arena = terminal->turn}};
    add_scenery(&scene);
    add_sentence(&scene, "floor ground wall walls ceiling sky");
    return phrase_fit(name, phrase_split(terminal->turn, text_string(&scene.text))) >
           FIT_BEGINNINGS;
}

const char *prose_name(Terminal *terminal, ThingId thing)
{
    const char *name = terminal_name(terminal, thing, "a");
    Text contents = {.arena = terminal->turn};
    while ((thing = view_thing(terminal->session->run, thing).content) != NONE) {
        text_addf(&contents, "%sholding %s", contents.length > 0 ? ", " : "",
                  terminal_name(terminal, thing, "a"));
    }
    return contents.length == 0
               ? name
               : string_format(terminal->turn, "%s (%s)", name, text_string(&contents));
}

const char *prose_list(Arena *arena, const StringList *parts, const char *conjunction)
{
    Text text = {.arena = arena};
    for (int i = 0; i < parts->count; i++) {
        text_add_separator(&text, i, parts->count, conjunction);
        text_add(&text, parts->at[i]);
    }
    return text_string(&text);
}

static bool is_beyond_the_board(const Scene *scene, Point at)
{
    const Board *board = scene->room.board;
    if (board == NULL || scene->room.board_state->solved) {
        return false;
    }
    bool witch_is_west = run_witch(scene->terminal->session->run).site.at.x < board->origin.x;
    if (board->kind == SPATIAL_CRATES) {
        witch_is_west = crates_start(&board->crates).x == 0;
    }
    return witch_is_west != (at.x < board->origin.x);
}

static void add_things(Scene *scene)
{
    Arena *arena = scene->terminal->turn;
    StringList people = {0};
    StringList things = {0};
    StringList beyond = {0};
    for (int i = 0; i < scene->room.thing_count; i++) {
        ThingView view = view_thing(scene->terminal->session->run, scene->room.things[i]);
        StringList *list = view.kind == THING_CHARACTER ? &people : &things;
        list = is_beyond_the_board(scene, view.site.at) ? &beyond : list;
        if (view.kind != THING_DOOR && view.kind != THING_LOCK) {
            LIST_PUSH(arena, list, prose_name(scene->terminal, view.id));
        }
    }
    if (people.count > 0) {
        add_sentence(scene, sentence(arena, "%s %s here.", prose_list(arena, &people, "and"),
                                     people.count == 1 ? "is" : "are"));
    }
    if (things.count > 0) {
        add_sentence(scene, sentence(arena, "I can see %s.", prose_list(arena, &things, "and")));
    }
    if (beyond.count > 0) {
        add_sentence(scene, sentence(arena, "On the far side, out of reach, I can see %s.",
                                     prose_list(arena, &beyond, "and")));
    }
}

/* Where going that way would end, or NULL if she has not been so far. */
static const ChartRoom *find_destination(const Scene *scene, Exit exit)
{
    const ChartRoom *room = scene->visited[exit.to];
    while (room != NULL && !room->unsolved) {
        int side = travel_onward_side(scene->terminal, room->id, exit.arrives);
        if (side == NONE) {
            break;
        }
        exit = room->room->exits[side];
        room = scene->visited[exit.to];
    }
    return room;
}

static const char *describe_exit(const Scene *scene, Direction side)
{
    Terminal *terminal = scene->terminal;
    Exit exit = scene->room.room->exits[side];
    Text text = {.arena = terminal->turn};
    text_add(&text, direction_name(side));
    if (exit.stairs) {
        text_addf(&text, " (%s)", travel_leg(terminal, scene->room.id, side));
    }
    if (exit.lock != NONE && view_thing(terminal->session->run, exit.lock).content != NONE) {
        text_addf(&text, " past %s", prose_name(terminal, exit.lock));
    }
    const ChartRoom *destination = find_destination(scene, exit);
    if (destination != NULL && destination->room->kind == ROOM_AREA) {
        bool same_area = scene->room.room->kind == ROOM_AREA &&
                         destination->room->area == scene->room.room->area;
        text_addf(&text, " to %s%s", same_area ? "more of " : "", destination->title);
    } else if (destination != NULL && destination->room->kind == ROOM_SPATIAL) {
        const World *world = run_game(terminal->session->run)->world;
        bool earth = world->boards.at[destination->room->board].kind == SPATIAL_DIG;
        text_add(&text, earth ? " to the diggings" : " to the crate store");
    }
    return text_string(&text);
}

static const char *describe_lock(Terminal *terminal, Direction side, ThingId lock)
{
    const char *cause = lock == view_room(terminal->session->run).room->exits[side].lock
                            ? string_format(terminal->turn, "by %s", prose_name(terminal, lock))
                            : "from the other side";
    return sentence(terminal->turn, "The way %s is barred %s.", direction_name(side), cause);
}

static void add_exits(Scene *scene)
{
    Terminal *terminal = scene->terminal;
    Arena *arena = terminal->turn;
    StringList open = {0};
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        Exit exit = scene->room.room->exits[side];
        ThingId lock =
            exit.to == NONE ? NONE : view_exit_lock(terminal->session->run, scene->room.id, side);
        if (lock != NONE) {
            add_sentence(scene, describe_lock(terminal, side, lock));
        } else if (exit.to != NONE && !is_beyond_the_board(scene, room_doorway(side))) {
            LIST_PUSH(arena, &open, describe_exit(scene, side));
        } else if (exit.to != NONE) {
            add_sentence(scene,
                         sentence(arena, "The way %s is on the far side.", direction_name(side)));
        }
    }
    /* Without a comma, the last way would seem part of the name before it. */
    if (open.count > 1 && strchr(open.at[open.count - 2], ' ') != NULL) {
        open.at[open.count - 2] = string_format(arena, "%s,", open.at[open.count - 2]);
    }
    if (open.count > 0) {
        add_sentence(scene, sentence(arena, "I can go %s.", prose_list(arena, &open, "or")));
    }
}

static void end_paragraph(Scene *scene)
{
    if (scene->text.length > 0) {
        page_add(&scene->terminal->page, STYLE_PROSE, "%s", text_string(&scene->text));
    }
    scene->text = (Text){.arena = scene->terminal->turn};
}

static Scene scene_create(Terminal *terminal)
{
    Scene scene = {terminal, view_room(terminal->session->run), NULL, {.arena = terminal->turn}};
    size_t room_count = (size_t)run_game(terminal->session->run)->world->rooms.count;
    scene.visited = ARENA_NEW(terminal->turn, const ChartRoom *, room_count);
    Chart chart = journal_chart(terminal_story(terminal));
    for (int i = 0; i < chart.count; i++) {
        scene.visited[chart.at[i].id] = &chart.at[i];
    }
    return scene;
}

void prose_describe_way(Terminal *terminal, Direction side)
{
    Scene scene = scene_create(terminal);
    ThingId lock = view_exit_lock(terminal->session->run, scene.room.id, side);
    if (lock != NONE) {
        add_sentence(&scene, describe_lock(terminal, side, lock));
    } else {
        add_sentence(&scene,
                     sentence(terminal->turn, "The way leads %s.", describe_exit(&scene, side)));
    }
    if (scene.visited[scene.room.room->exits[side].to] == NULL) {
        add_sentence(&scene, "I have not been that way.");
    }
    end_paragraph(&scene);
}

void prose_describe_room(Terminal *terminal)
{
    Scene scene = scene_create(terminal);
    page_add(&terminal->page, STYLE_HEADING, "%s",
             story_room_title(terminal_story(terminal), scene.room.id));
    add_scenery(&scene);
    add_things(&scene);
    end_paragraph(&scene);
    add_exits(&scene);
    end_paragraph(&scene);
    board_describe(terminal);
}
