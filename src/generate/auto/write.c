/* Writes a placed plan as a map that a designer can read and edit. */
#include <string.h>

#include "generate/auto/map_plan.h"
#include "generate/auto/places.h"

typedef struct {
    Arena *arena;
    const MapPlan *plan;
    MapSource *source;
    bool pinned;
    Names taken;         /* Of areas and of blocks. */
    const char **spawns; /* By area: its spawn block, once there is one. */
} MapWriter;

static const char *unique_name(MapWriter *writer, const char *stem, bool always_numbered)
{
    for (int number = 1;; number++) {
        const char *name = number == 1 && !always_numbered
                               ? stem
                               : string_format(writer->arena, "%s %d", stem, number);
        /* An item called "Scullery key" would become the key to an area called "Scullery". */
        const char *key = string_format(writer->arena, "%s key", name);
        if (names_find(&writer->taken, name) == NONE &&
            database_find_in_master_list(writer->plan->database, key) == NONE) {
            names_add(&writer->taken, name);
            return name;
        }
    }
}

static const char *without_article(const char *title)
{
    for (const char *const *article = PLACE_NAMES.articles; *article; article++) {
        if (string_starts_with(title, *article)) {
            return title + strlen(*article);
        }
    }
    return title;
}

static void write_areas(MapWriter *writer, Random *random)
{
    const MapPlan *plan = writer->plan;
    const Property *own = properties_find(&plan->database->about, "places");
    bool has_own = own && own->value.count > 0;
    int count = has_own ? own->value.count : PLACE_NAMES.place_count;
    StringPair *places = arena_copy(writer->arena, has_own ? own->value.pairs : PLACE_NAMES.places,
                                    (size_t)count, (size_t)count, sizeof *places);
    random_shuffle(random, places, count, sizeof *places);
    for (int i = 0; i < plan->areas.count; i++) {
        const char *title = places[i % count].first;
        if (i >= count) {
            int qualifier = (i / count - 1 + i % count) % PLACE_NAMES.qualifier_count;
            title = string_format(writer->arena, "%s %s", PLACE_NAMES.qualifiers[qualifier],
                                  without_article(title));
        }
        SourceArea *area =
            map_source_add_area(writer->source, unique_name(writer, title, false), 0);
        area->theme = places[i % count].second;
        area->approach = plan->areas.at[i].adjoins ? "direct" : NULL;
    }
    SourceArea *areas = writer->source->areas.at;
    for (int i = 0; i < plan->areas.count; i++) {
        if (plan->areas.at[i].from != NONE) {
            LIST_PUSH(writer->arena, &areas[plan->areas.at[i].from].passages, areas[i].name);
        }
    }
    writer->source->start = areas[0].name;
}

static const char *area_name(const MapWriter *writer, int area)
{
    return writer->source->areas.at[area].name;
}

/* `fields` ends with a NULL name. Those with a NULL value are left out. */
static const char *add_block(MapWriter *writer, const char *name, const char *type,
                             const Field *fields)
{
    SourceBlock *block = map_source_add_block(writer->source, name, type, 0);
    for (; fields->name; fields++) {
        source_block_set(writer->arena, block, fields->name, fields->value);
    }
    return name;
}

static const char *spawn_in(MapWriter *writer, int area)
{
    if (!writer->spawns[area]) {
        const char *name = string_format(writer->arena, "in %s", area_name(writer, area));
        const Field fields[] = {{"area", area_name(writer, area)}, {0}};
        writer->spawns[area] = add_block(writer, unique_name(writer, name, false), "spawn", fields);
    }
    return writer->spawns[area];
}

static const char *pin(MapWriter *writer, const char *input, ItemId item)
{
    const Database *database = writer->plan->database;
    if (!writer->pinned || item == database->door_key) {
        return input;
    }
    const Field fields[] = {
        {"input", input}, {"property", "classname"}, {"value", database_name(database, item)}, {0}};
    return add_block(writer, unique_name(writer, "only", true), "filter", fields);
}

/* A plan is at most a few dozen steps deep, so recursion is safe. */
static const char *write_block(MapWriter *writer, PlannedBlockId id)
{
    const PlannedBlock *block = &writer->plan->blocks.at[id];
    if (planned_is_leaf(block)) {
        return pin(writer, spawn_in(writer, block->area), block->item);
    }
    /* A container has the roles of the insertion inside it. */
    const BlockSpec *spec = block_spec_find(block->type);
    spec = spec ? spec : &BLOCK_SPECS[BLOCK_INSERT];
    Field fields[MOST_KEYS + 1] = {0};
    for (int i = 0; i < block->input_count; i++) {
        fields[i] = (Field){spec->roles[i].name, write_block(writer, block->inputs[i])};
    }
    return pin(writer,
               add_block(writer, unique_name(writer, block->type, true), block->type, fields),
               block->item);
}

static const char *lock_setting(const MapWriter *writer, ItemId lock)
{
    const Database *database = writer->plan->database;
    if (lock == NONE) {
        return NULL;
    }
    bool named = writer->pinned || database_facts(database, lock)->keeps_key;
    return named ? database_name(database, lock) : "any";
}

static void write_doors(MapWriter *writer)
{
    const MapPlan *plan = writer->plan;
    const char **names = ARENA_NEW(writer->arena, const char *, plan->doors.count);
    for (DoorId id = plan->doors.count - 1; id >= 0; id--) {
        const PlanDoor *door = &plan->doors.at[id];
        Field fields[4 + MOST_KEYS + 1] = {
            {"source", area_name(writer, door->source)},
            {"dest", area_name(writer, door->dest)},
            {"lock", lock_setting(writer, door->lock)},
            {"borrows", door->lender != NONE ? names[door->lender] : NULL},
        };
        for (int i = 0; i < door->key_count; i++) {
            const char *role = BLOCK_SPECS[BLOCK_DOOR].roles[2 + i].name;
            fields[4 + i] = (Field){role, write_block(writer, door->keys[i])};
        }
        names[id] = add_block(writer, unique_name(writer, "door", true), "door", fields);
    }
    for (int i = 0; i < plan->shortcuts.count; i++) {
        const PlanDoor *door = &plan->shortcuts.at[i];
        const Field fields[] = {{"source", area_name(writer, door->source)},
                                {"dest", area_name(writer, door->dest)},
                                {"key", spawn_in(writer, door->source)},
                                {"shortcut", "true"},
                                {0}};
        add_block(writer, unique_name(writer, "shortcut", false), "door", fields);
    }
}

MapSource *map_plan_write(Arena *arena, const MapPlan *plan, Random names, bool pinned)
{
    MapWriter writer = {.arena = arena,
                        .plan = plan,
                        .source = map_source_create(arena, "auto"),
                        .pinned = pinned,
                        .taken = names_create(arena),
                        .spawns = ARENA_NEW(arena, const char *, plan->areas.count)};
    MapSource *source = writer.source;
    source->strict = true;
    source->plain = true; /* The best was chosen among maps, so this one gives it as it is. */
    source->goal = database_name(plan->database, plan->blocks.at[0].item);
    write_areas(&writer, &names);
    write_doors(&writer);
    source->output = write_block(&writer, 0);
    for (int i = 0; i < plan->herrings.count; i++) {
        const char *spawn = spawn_in(&writer, plan->herrings.at[i]);
        LIST_PUSH(arena, &source->decoys, spawn);
    }
    return source;
}
