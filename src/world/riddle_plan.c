#include "world/riddle_plan.h"

#include <string.h>

enum {
    STEPS_A_SIZE = 10, /* A longer game may have a larger riddle. */
    AREAS_A_SIZE = 2,  /* So may one whose facts have more room to spread. */
    MOST_AREAS = 8,    /* The nearest, so that no fact is a long walk back. */
    MOST_SIDE_WAYS = 8,
    LIKENESS_RANKS = 8,
};

typedef struct {
    AreaId at[MOST_AREAS];
    int count;
} AreasBefore;

/* Items to be portrayed, the best first. Riddles take them in turn. */
typedef struct {
    ItemList items;
    int next;
} Likenesses;

static void add_area(AreasBefore *areas, AreaId area)
{
    if (areas->count < MOST_AREAS && indices_find(areas->at, areas->count, area) == NONE) {
        areas->at[areas->count++] = area;
    }
}

static AreasBefore areas_before(const WorldSpec *spec, AreaId area)
{
    AreasBefore areas = {0};
    for (int depth = 0; depth < MOST_AREAS && area != NONE; depth++) {
        const AreaSpec *here = &spec->areas[area];
        add_area(&areas, area);
        for (int i = 0; i < here->links.count && i < MOST_SIDE_WAYS; i++) {
            const AreaLink *link = &spec->links[here->links.at[i]];
            if (link->from == area && link->lock == NONE && link->spatial == SPATIAL_NONE) {
                add_area(&areas, link->to);
            }
        }
        area = here->way_in == NONE ? NONE : spec->links[here->way_in].from;
    }
    return areas;
}

/* Best is one that has no part in this game, so that the riddle seems to say nothing of any step;
 * then people for statues and things for bells; then a name of one word. NONE if it will not do. */
static int rank_likeness(const Database *database, ItemId item, bool in_play, RiddleKind kind)
{
    const Facts *facts = database_facts(database, item);
    if (facts->abstract || facts->knowledge || item == database->door_key ||
        item == database->door_lock || item == database_original(database, database->door_key) ||
        item == database_original(database, database->door_lock)) {
        return NONE;
    }
    bool fitting = kind == RIDDLE_PICK ? facts->npc : facts->carryable && !facts->npc;
    return 4 * in_play + 2 * !fitting + (strchr(database_name(database, item), ' ') != NULL);
}

static ItemList list_likenesses(Arena *arena, const Puzzle *puzzle, RiddleKind kind, Random *random)
{
    const Database *database = puzzle->database;
    bool *in_play = ARENA_NEW(arena, bool, database->items.count);
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        in_play[puzzle->instances.at[id].item] = true;
    }
    ItemList ranks[LIKENESS_RANKS] = {{0}};
    for (ItemId item = 0; item < database->items.count; item++) {
        int rank = rank_likeness(database, item, in_play[item], kind);
        if (rank != NONE) {
            LIST_PUSH(arena, &ranks[rank], item);
        }
    }
    ItemList items = {0};
    for (ItemList *equals = ranks; equals < ranks + LIKENESS_RANKS; equals++) {
        random_shuffle(random, equals->at, equals->count, sizeof(ItemId));
        for (int i = 0; i < equals->count; i++) {
            LIST_PUSH(arena, &items, equals->at[i]);
        }
    }
    return items;
}

static void deal_likenesses(Likenesses *likenesses, RiddleBoard *board)
{
    bool enough = likenesses->items.count >= board->logic.size;
    for (int i = 0; i < board->logic.size; i++) {
        board->likenesses[i] =
            enough ? likenesses->items.at[likenesses->next++ % likenesses->items.count] : NONE;
    }
}

/* A pick is the easier kind, so it is one larger. */
static int choose_size(RiddleKind kind, int steps, int area_count)
{
    int growth = smaller(steps / STEPS_A_SIZE, (area_count - 1) / AREAS_A_SIZE);
    return smaller(RIDDLE_LEAST_SIZE + (kind == RIDDLE_PICK) + growth, RIDDLE_MOST_SIZE);
}

void riddles_plan(Arena *arena, WorldSpec *spec, const Puzzle *puzzle)
{
    Random random = random_from_seed(puzzle->seed, STREAM_RIDDLES);
    /* Items that are in no game must not change what a riddle asks. */
    Random cosmetic = random_from_seed(puzzle->seed, STREAM_COSMETICS);
    Likenesses likenesses[] = {[RIDDLE_ORDER] = {{0}, 0}, [RIDDLE_PICK] = {{0}, 0}};
    int turn = random_below(&random, COUNT_OF(likenesses));
    for (int id = 0; id < spec->link_count; id++) {
        AreaLink *link = &spec->links[id];
        if (link->spatial != SPATIAL_RIDDLE) {
            continue;
        }
        RiddleKind kind = (RiddleKind)(turn++ % COUNT_OF(likenesses));
        if (likenesses[kind].items.count == 0) {
            likenesses[kind].items = list_likenesses(arena, puzzle, kind, &cosmetic);
        }
        AreasBefore areas = areas_before(spec, link->from);
        RiddleBoard *board = ARENA_NEW(arena, RiddleBoard, 1);
        board->logic =
            riddle_generate(&random, kind, choose_size(kind, spec->step_count, areas.count));
        deal_likenesses(&likenesses[kind], board);
        link->riddle = board;
        random_shuffle(&random, areas.at, areas.count, sizeof(AreaId));
        for (int fact = 0; fact < board->logic.fact_count; fact++) {
            LIST_PUSH(arena, &spec->areas[areas.at[fact % areas.count]].facts,
                      (PlannedFact){id, fact});
        }
    }
}
