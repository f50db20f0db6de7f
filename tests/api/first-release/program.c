/* Uses every function and structure of the first release's library, through the header beside it.
 * expected.txt is what it printed when linked with that release. None of the three may change.
 *
 * It prints nothing that a later library is free to alter: no wording, and no choice of a way to
 * win. */
#include <stdio.h>
#include <string.h>

#include "crumbwitch.h"

static const char KITCHEN[] =
    "name,carryable,mutables,heat,changes,requests,givenby,container,size,madeby\n"
    "milk,x,heat,cold; hot,,,,,,\n"
    "coal,x,,,heat = hot,,,,,\n"
    "cook,,,,,milk,,,9,\n"
    "tin,x,,,,,,x,1,\n"
    "cheese,x,,,,,,,9,milk + coal\n"
    "pie,x,,,,,cook,,9,\n";

static const char *or_none(const char *text)
{
    return text ? text : "-";
}

static void show_report(const char *call, bool worked, const CrumbwitchReport *report)
{
    printf("%s: %d, status %d, error %d\n", call, worked, (int)report->status,
           strstr(report->text, "error: ") != NULL);
}

static void show_item(void *context, const CrumbwitchItem *item)
{
    printf("%s %d %s: area %s, holder %d, place %d, at hand %d, goal %d, lock %d, decoy %d\n",
           (const char *)context, item->id, item->name, or_none(item->area), item->holder,
           (int)item->place, item->at_hand, item->is_goal, item->is_lock, item->is_decoy);
}

static void show_relationship(void *context, const CrumbwitchRelationship *relationship)
{
    printf("%s %s from %s to %s:", (const char *)context, relationship->type,
           or_none(relationship->from), or_none(relationship->to));
    for (int i = 0; i < relationship->use_count; i++) {
        printf(" uses %d", relationship->uses[i]);
    }
    for (int i = 0; i < relationship->yield_count; i++) {
        printf(" yields %d", relationship->yields[i]);
    }
    printf("\n");
}

static const char *weigh_everything(CrumbwitchDatabase *database, void *context)
{
    const char *item = NULL;
    for (int i = 0; (item = crumbwitch_database_item(database, i)) != NULL; i++) {
        char json[8];
        size_t length = crumbwitch_database_get(database, item, "heat", json, sizeof json);
        printf("%s has heat %s (%d)\n", item, json, (int)length);
        crumbwitch_database_set(database, item, "weight", context, NULL);
    }
    return NULL;
}

static CrumbwitchDatabase *make_database(void)
{
    CrumbwitchReport report;
    CrumbwitchDatabase *database =
        crumbwitch_database_parse(KITCHEN, sizeof KITCHEN - 1, "kitchen", &report);
    show_report("parse", database != NULL, &report);
    show_report("set", crumbwitch_database_set(database, NULL, "goal", "\"pie\"", &report),
                &report);
    show_report("set badly", crumbwitch_database_set(database, "pie", "size", "[", &report),
                &report);
    char weight[] = "{\"net\": 1.5, \"of\": [\"\\u00e9\"]}";
    show_report("finish", crumbwitch_database_finish(database, weigh_everything, weight, &report),
                &report);
    show_report("set late", crumbwitch_database_set(database, "pie", "size", "1", &report),
                &report);
    static const char *const ASKED[] = {"weight", "madeby", "size", "carryable", "nothing"};
    for (size_t i = 0; i < sizeof ASKED / sizeof *ASKED; i++) {
        char json[64];
        crumbwitch_database_get(database, "cheese", ASKED[i], json, sizeof json);
        printf("%s: %s\n", ASKED[i], json);
    }
    return database;
}

static CrumbwitchMap *make_map(void)
{
    static const char *const FIELDS[][3] = {
        {"here", "type", "spawn"},    {"here", "area", "lane"},   {"there", "type", "spawn"},
        {"there", "area", "shed"},    {"gate", "type", "door"},   {"gate", "source", "yard"},
        {"gate", "dest", "shed"},     {"gate", "key", "open"},    {"open", "type", "unbox"},
        {"open", "box", "here"},      {"warm", "type", "change"}, {"warm", "changer", "here"},
        {"warm", "changee", "here"},  {"ask", "type", "request"}, {"ask", "requester", "there"},
        {"ask", "requested", "warm"}, {NULL, "output", "ask"},    {NULL, "strict", "true"},
    };
    CrumbwitchReport report;
    CrumbwitchMap *map = crumbwitch_map_new(&report);
    bool worked = crumbwitch_map_add_area(map, "yard", "lane", &report) &&
                  crumbwitch_map_add_area(map, "shed", NULL, &report);
    for (size_t i = 0; worked && i < sizeof FIELDS / sizeof *FIELDS; i++) {
        worked = crumbwitch_map_set(map, FIELDS[i][0], FIELDS[i][1], FIELDS[i][2], &report);
    }
    show_report("map", worked, &report);
    show_report("map badly", crumbwitch_map_set(map, "new", "area", "yard", &report), &report);
    return map;
}

static int find(const CrumbwitchGame *game, const char *name)
{
    CrumbwitchItem item;
    for (int id = 0; crumbwitch_game_item(game, id, &item); id++) {
        if (strcmp(item.name, name) == 0) {
            return id;
        }
    }
    return CRUMBWITCH_NONE;
}

static void make_move(CrumbwitchGame *game, CrumbwitchVerb verb, const char *thing,
                      const char *target)
{
    CrumbwitchMove move = {verb, find(game, thing), find(game, target), 0};
    const char *refusal = crumbwitch_game_apply(game, &move);
    printf("verb %d, %s, %s: %s; milk is %s; winnable %d\n", (int)verb, thing, target,
           or_none(refusal), or_none(crumbwitch_game_value(game, find(game, "milk"), "heat")),
           (int)crumbwitch_game_winnable(game));
}

static void play(const CrumbwitchPuzzle *puzzle, CrumbwitchAuxiliary auxiliary)
{
    CrumbwitchReport report;
    CrumbwitchGame *game = crumbwitch_game_new(puzzle, auxiliary, &report);
    show_report("game", game != NULL, &report);
    make_move(game, CRUMBWITCH_USE, "milk", "cook");
    make_move(game, CRUMBWITCH_TAKE, "shed key", "nothing");
    make_move(game, CRUMBWITCH_USE, "shed key", "lock");
    make_move(game, CRUMBWITCH_TAKE, "cook", "nothing");
    make_move(game, CRUMBWITCH_USE, "milk", "cook");
    make_move(game, CRUMBWITCH_USE, "coal", "milk");
    make_move(game, CRUMBWITCH_USE, "coal", "milk");
    CrumbwitchItem item;
    char label[] = "now";
    for (int id = 0; crumbwitch_game_item(game, id, &item); id++) {
        show_item(label, &item);
    }
    CrumbwitchMove move;
    while (crumbwitch_game_next(game, &move) && !crumbwitch_game_apply(game, &move)) {
    }
    printf("won %d\n", crumbwitch_game_won(game));
    crumbwitch_game_free(game);
}

static void use_files(const char *database_path, const char *map_path)
{
    CrumbwitchReport report;
    CrumbwitchDatabase *database = crumbwitch_database_load(database_path, &report);
    show_report("load", crumbwitch_database_finish(database, NULL, NULL, &report), &report);
    CrumbwitchMap *maps[] = {crumbwitch_map_load(map_path, &report), NULL};
    for (int i = 0; i < 2; i++) {
        CrumbwitchPuzzle *puzzle = crumbwitch_generate(database, maps[i], NULL, "7", &report);
        printf("%s", or_none(crumbwitch_puzzle_json(puzzle)));
        crumbwitch_puzzle_free(puzzle);
        crumbwitch_map_free(maps[i]);
    }
    crumbwitch_database_free(database);
    show_report("no file", crumbwitch_database_load("no such file", &report) != NULL, &report);
    show_report("no map", crumbwitch_map_parse("{", 1, "broken", &report) != NULL, &report);
    database = crumbwitch_database_new(&report);
    show_report("unfinished", crumbwitch_generate(database, NULL, NULL, "", &report) != NULL,
                &report);
    crumbwitch_database_free(database);
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        return 2;
    }
    printf("has a version %d\n", crumbwitch_version()[0] != 0);
    CrumbwitchDatabase *database = make_database();
    CrumbwitchMap *map = make_map();
    CrumbwitchReport report;
    show_report("impossible", crumbwitch_generate(database, map, "tin", "1", &report) != NULL,
                &report);
    CrumbwitchPuzzle *puzzle = crumbwitch_generate(database, map, NULL, "1", &report);
    show_report("generate", puzzle != NULL, &report);
    crumbwitch_map_free(map);
    printf("%s", or_none(crumbwitch_puzzle_json(puzzle)));
    const CrumbwitchVisitor visitor = {show_item, show_relationship};
    char label[] = "visit";
    crumbwitch_puzzle_visit(puzzle, &visitor, label);
    play(puzzle, CRUMBWITCH_AUXILIARY_SAFE);
    play(puzzle, CRUMBWITCH_AUXILIARY_OFF);
    play(puzzle, CRUMBWITCH_AUXILIARY_ALL);
    crumbwitch_puzzle_free(puzzle);
    crumbwitch_database_free(database);
    use_files(argv[1], argv[2]);
    return 0;
}
