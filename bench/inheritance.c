/* Long lists that many items inherit, through the real program, at two sizes to show the growth. */
#include <stdio.h>
#include <stdlib.h>

#include "base/file.h"
#include "support/measure.h"
#include "support/process.h"

#define DATABASE "build/bench/wide.csv"
#define MAP "build/bench/wide.map"

enum {
    WIDE = 4000,
    WIDER = 8 * WIDE,
    REPEATS = 3
};

/* A table with a row for each parent, and rows that are repeated for each number. A # stands for
 * that number, and a part in brackets is repeated likewise, as a list. */
typedef struct {
    const char *name;
    const char *top;
    const char *repeated;
} Family;

#define TRADERS                                                                                    \
    "name,parents,abstract,carryable,gives,requests,givenby\ntrader,,x,,[ware #],[ware #],\n"

static const Family FAMILIES[] = {
    {"traders", TRADERS, "ware #,,,x,,,\ntrader #,trader,,,,,\n"},
    {"traders who add a ware each", TRADERS,
     "ware #,,,x,,,\ntrader #,trader,,,,,\nrarity #,,,x,,,trader #\n"},
    {"dishes with every recipe",
     "name,parents,abstract,carryable,madeby\npot,,,,\nfood,,x,x,[pot + herb #]\n",
     "ware #,food,,,\nherb #,,,x,\n"},
    {"dyes for every colour",
     "name,parents,abstract,carryable,mutables,hue,changes,gives,requests\n"
     "cloth,,x,x,hue,[hue #],,,\ndye,,x,,,,[hue = hue #],,\ndyer,,,,,,,[ware #],[ware #]\n",
     "ware #,cloth,,,,,,,\ndye #,dye,,,,,,,\n"},
};

/* Adds a pattern as far as `end`, and gives where that is. */
static const char *expand(Text *text, const char *pattern, char end, int number, int count)
{
    for (; *pattern != end; pattern++) {
        if (*pattern == '[') {
            const char *part = pattern + 1;
            for (int i = 0; i < count; i++) {
                text_add(text, i > 0 ? ";" : "");
                pattern = expand(text, part, ']', i, count);
            }
        } else if (*pattern == '#') {
            text_addf(text, "%d", number);
        } else {
            text_add_char(text, *pattern);
        }
    }
    return pattern;
}

static void write_or_exit(Arena *arena, const char *path, Bytes bytes)
{
    Diagnostics diagnostics = {.arena = arena};
    if (!file_write(path, bytes, BACKUP_NONE, &diagnostics)) {
        fputs(diagnostics_string(arena, &diagnostics), stderr);
        exit(1);
    }
}

static void write_family(Arena *arena, const Family *family, int count)
{
    Text text = {.arena = arena_child(arena)};
    expand(&text, family->top, '\0', 0, count);
    for (int i = 0; i < count; i++) {
        expand(&text, family->repeated, '\0', i, count);
    }
    write_or_exit(arena, DATABASE, bytes_of_text(&text));
    arena_destroy(text.arena);
}

static Cost generate(Arena *arena, const char *map)
{
    const char *const words[] = {process_crumbwitch(),
                                 "generate",
                                 "--db",
                                 DATABASE,
                                 "--map",
                                 map,
                                 "--goal",
                                 "ware 0",
                                 "--seed",
                                 "1",
                                 NULL};
    Cost cost = process_median(arena, words, REPEATS);
    if (cost.status != 0) {
        fputs("no puzzle was found\n", stderr);
        exit(1);
    }
    return cost;
}

static void report(Arena *arena, const char *name, Cost cost)
{
    measure_report(string_format(arena, "4,000 %s, whole process", name), cost.seconds, "s", 1);
    measure_report("    peak memory", cost.megabytes, "MB", 100);
}

int main(void)
{
    Arena *arena = arena_create();
    for (int i = 0; i < COUNT_OF(FAMILIES); i++) {
        write_family(arena, &FAMILIES[i], WIDE);
        Cost wide = generate(arena, "auto");
        report(arena, FAMILIES[i].name, wide);
        write_family(arena, &FAMILIES[i], WIDER);
        measure_report("    time for eight times as many",
                       generate(arena, "auto").seconds / wide.seconds, "times", 12);
    }
    write_family(arena, &FAMILIES[0], WIDE);
    write_or_exit(
        arena, MAP,
        bytes_of_string(
            "{\"start\": \"yard\", \"output\": \"last\", \"areas\": {\"yard\": {}}, \"blocks\": {"
            "\"here\": {\"type\": \"spawn\", \"area\": \"yard\"},"
            "\"first\": {\"type\": \"request\", \"requester\": \"here\", \"requested\": \"here\"},"
            "\"last\": {\"type\": \"request\", \"requester\": \"here\", \"requested\": \"first\","
            "\"requested2\": \"first\", \"requested3\": \"first\"}}}"));
    report(arena, "traders on a map of four trades", generate(arena, MAP));
    arena_destroy(arena);
    return 0;
}
