/* Areas, the zones that open passages make of them, and the doors between zones. */
#include "model/compile/compiler.h"

static void read_approach(Compiler *compiler, const char *approach, Area *area, Location where)
{
    area->approach = spatial_kind_named(approach);
    area->adjoins = approach && string_equal_folded(approach, "direct");
    if (approach && area->approach == SPATIAL_NONE && !area->adjoins) {
        diagnose_error(
            compiler->diagnostics, where,
            "area '%s' has the approach '%s'; make it 'dig', 'crates', 'riddle' or 'direct'",
            area->name, approach);
    }
}

static void add_area(Compiler *compiler, const SourceArea *source)
{
    PuzzleMap *map = compiler->map;
    Location where = {compiler->source->file, source->line, source->name};
    MapAreaId id = names_add(&compiler->area_names, source->name);
    if (id < map->areas.count) {
        diagnose_error(compiler->diagnostics, where,
                       "area '%s' is already defined on line %d; rename one of the two",
                       source->name, map->areas.at[id].line);
        return;
    }
    Area area = {.name = source->name, .title = source->title ? source->title : source->name};
    area.theme = source->theme;
    read_approach(compiler, source->approach, &area, where);
    const char *start = compiler->source->start;
    if (source->approach && start && string_equal(start, source->name)) {
        diagnose_warning(compiler->diagnostics, where,
                         "the approach of '%s' is ignored, since the witch starts there and takes "
                         "no way in; move it to another area",
                         source->name);
    }
    LIST_PUSH(compiler->arena, &map->areas,
              (MapArea){.area = area, .zone = NONE, .line = source->line});
}

MapAreaId compiler_find_area(Compiler *compiler, const char *name, const char *user, Location where)
{
    MapAreaId area = names_find(&compiler->area_names, name);
    if (area == NONE) {
        const StringList *known = &compiler->area_names.strings;
        diagnose_error(compiler->diagnostics, where, "%s names '%s', which is no area; %s", user,
                       name,
                       names_suggest(compiler->scratch, name, known->at,
                                     diagnostics_full(compiler->diagnostics) ? 0 : known->count,
                                     "add that area or correct the name"));
    }
    return area;
}

static void add_passages(Compiler *compiler, const SourceArea *source)
{
    MapArea *areas = compiler->map->areas.at;
    MapAreaId from = names_find(&compiler->area_names, source->name);
    Location where = {compiler->source->file, source->line, source->name};
    const char *user = string_format(compiler->scratch, "a passage of area '%s'", source->name);
    for (int i = 0; i < source->passages.count; i++) {
        MapAreaId to = compiler_find_area(compiler, source->passages.at[i], user, where);
        if (to != NONE && to != from) {
            LIST_PUSH(compiler->arena, &areas[from].neighbours, to);
            LIST_PUSH(compiler->arena, &areas[to].neighbours, from);
        }
    }
}

static void add_zone(Compiler *compiler, MapAreaId first)
{
    PuzzleMap *map = compiler->map;
    IntList open = {0};
    map->areas.at[first].zone = map->zones.count;
    LIST_PUSH(compiler->scratch, &open, first);
    while (open.count > 0) {
        IntList *neighbours = &map->areas.at[LIST_POP(&open)].neighbours;
        neighbours->count = indices_sort_unique(neighbours->at, neighbours->count);
        for (int i = 0; i < neighbours->count; i++) {
            MapArea *next = &map->areas.at[neighbours->at[i]];
            if (next->zone == NONE) {
                next->zone = map->zones.count;
                LIST_PUSH(compiler->scratch, &open, neighbours->at[i]);
            }
        }
    }
    LIST_PUSH(compiler->arena, &map->zones, (Zone){.first_area = first});
}

void compile_areas(Compiler *compiler)
{
    const MapSource *source = compiler->source;
    PuzzleMap *map = compiler->map;
    for (int i = 0; i < source->areas.count; i++) {
        add_area(compiler, &source->areas.at[i]);
    }
    for (int i = 0; i < source->areas.count; i++) {
        add_passages(compiler, &source->areas.at[i]);
    }
    for (MapAreaId area = 0; area < map->areas.count; area++) {
        if (map->areas.at[area].zone == NONE) {
            add_zone(compiler, area);
        }
    }
    Location where = {source->file, source->areas.count > 0 ? source->areas.at[0].line : 0, NULL};
    if (source->start) {
        map->start = compiler_find_area(compiler, source->start, "the start", where);
    } else {
        diagnose_error(compiler->diagnostics, where,
                       "the map has no start area; set 'start' to the area where the witch begins");
    }
}

/* A door into the start's zone, or within one zone, opens nothing that is not open already. */
static bool is_entrance(const Compiler *compiler, const LinkedBlock *door)
{
    if (!linked_is(door, BLOCK_DOOR) || door->shortcut ||
        door->links[DOOR_DEST].kind == LINK_OPEN) {
        return false;
    }
    ZoneId dest = compiler_zone(compiler, door->links[DOOR_DEST]);
    return dest != compiler->map->areas.at[compiler->map->start].zone &&
           (door->links[DOOR_SOURCE].kind == LINK_OPEN ||
            dest != compiler_zone(compiler, door->links[DOOR_SOURCE]));
}

static void mark_reachable(Compiler *compiler, const IntList *onward)
{
    PuzzleMap *map = compiler->map;
    IntList open = {0};
    LIST_PUSH(compiler->scratch, &open, map->areas.at[map->start].zone);
    while (open.count > 0) {
        ZoneId zone = LIST_POP(&open);
        for (int i = 0; !map->zones.at[zone].reachable && i < onward[zone].count; i++) {
            LIST_PUSH(compiler->scratch, &open, onward[zone].at[i]);
        }
        map->zones.at[zone].reachable = true;
    }
}

void compile_entrances(Compiler *compiler)
{
    int zones = compiler->map->zones.count;
    IntList *onward = ARENA_NEW(compiler->scratch, IntList, zones);
    compiler->entrances = ARENA_NEW(compiler->scratch, IntList, zones);
    for (int i = 0; i < compiler->blocks.count; i++) {
        const LinkedBlock *door = &compiler->blocks.at[i];
        if (!is_entrance(compiler, door)) {
            continue;
        }
        ZoneId dest = compiler_zone(compiler, door->links[DOOR_DEST]);
        LIST_PUSH(compiler->scratch, &compiler->entrances[dest], i);
        if (door->links[DOOR_SOURCE].kind == LINK_AREA) {
            ZoneId source = compiler_zone(compiler, door->links[DOOR_SOURCE]);
            LIST_PUSH(compiler->scratch, &onward[source], dest);
        }
    }
    mark_reachable(compiler, onward);
}
