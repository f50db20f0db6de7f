/* Writes a placed plan as a map that a designer can read and edit. */
#include "generate/auto/draw.h"

enum {
    MOST_FREE_INPUTS = 3
};

typedef struct {
    Arena *arena;
    const MapPlan *plan;
    MapSource *source;
    bool pinned;
    Names taken;         /* Of areas and of blocks. */
    const char **spawns; /* By area: its spawn block, once there is one. */
    const char **shared; /* By block: its name, once it is written as a shared one. */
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

static void write_areas(MapWriter *writer)
{
    const MapPlan *plan = writer->plan;
    for (int i = 0; i < plan->areas.count; i++) {
        SourceArea *area = map_source_add_area(
            writer->source,
            unique_name(writer, arena_strdup(writer->arena, plan->areas.at[i].title), false), 0);
        area->theme = plan->areas.at[i].theme;
        area->approach = plan->areas.at[i].approach;
    }
    SourceArea *areas = writer->source->areas.at;
    for (int i = 0; i < plan->areas.count; i++) {
        if (plan->areas.at[i].from != NONE && !plan->areas.at[i].locked) {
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

static const char *add_spawn(MapWriter *writer, const char *stem, int area)
{
    const char *name = string_format(writer->arena, "%s %s", stem, area_name(writer, area));
    const Field fields[] = {{"area", area_name(writer, area)}, {0}};
    return add_block(writer, unique_name(writer, name, false), "spawn", fields);
}

static const char *spawn_in(MapWriter *writer, int area)
{
    if (!writer->spawns[area]) {
        writer->spawns[area] = add_spawn(writer, "in", area);
    }
    return writer->spawns[area];
}

/* Even a free map keeps what the plan chose with care, and what would multiply the choices. */
static bool stays_pinned(const MapPlan *plan, const PlannedBlock *block)
{
    return item_interlocks(plan, block->item) || facts(plan, block->item)->always_present ||
           (block->consumer != NONE &&
            plan->blocks.at[block->consumer].input_count > MOST_FREE_INPUTS);
}

static const char *pin(MapWriter *writer, const char *input, const PlannedBlock *block)
{
    const Database *database = writer->plan->database;
    ItemId item = block->item;
    if (!(writer->pinned || stays_pinned(writer->plan, block)) || item == database->door_key) {
        return input;
    }
    const Field fields[] = {
        {"input", input}, {"property", "classname"}, {"value", database_name(database, item)}, {0}};
    return add_block(writer, unique_name(writer, "only", true), "filter", fields);
}

static bool is_echoed(const MapPlan *plan, PlannedBlockId id)
{
    for (PlannedBlockId other = 0; other < plan->blocks.count; other++) {
        if (plan->blocks.at[other].echoes == id) {
            return true;
        }
    }
    return false;
}

static const char *write_block(MapWriter *writer, PlannedBlockId id);

static const char *write_step(MapWriter *writer, const PlannedBlock *block)
{
    /* A container has the roles of the insertion inside it. */
    const BlockSpec *spec = block_spec_find(block->type);
    spec = spec ? spec : &BLOCK_SPECS[BLOCK_INSERT];
    Field fields[MOST_INPUTS + 1] = {0};
    for (int i = 0; i < block->input_count; i++) {
        fields[i] = (Field){spec->roles[i].name, write_block(writer, block->inputs[i])};
    }
    return add_block(writer, unique_name(writer, block->type, true), block->type, fields);
}

/* A plan is at most a few dozen steps deep, so recursion is safe. */
static const char *write_block(MapWriter *writer, PlannedBlockId id)
{
    id = planned_original(writer->plan, id);
    const PlannedBlock *block = &writer->plan->blocks.at[id];
    if (writer->shared[id]) {
        return writer->shared[id];
    }
    bool echoed = block->kept && is_echoed(writer->plan, id);
    const char *name = block->type ? write_step(writer, block)
                       : echoed    ? add_spawn(writer, "kept in", block->area)
                                   : spawn_in(writer, block->area);
    name = pin(writer, name, block);
    if (echoed) {
        source_block_set(writer->arena, &LIST_LAST(&writer->source->blocks), "shared", "true");
        writer->shared[id] = name;
    }
    return name;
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

MapSource *map_plan_write(Arena *arena, const MapPlan *plan, bool pinned)
{
    MapWriter writer = {.arena = arena,
                        .plan = plan,
                        .source = map_source_create(arena, "auto"),
                        .pinned = pinned,
                        .taken = names_create(arena),
                        .spawns = ARENA_NEW(arena, const char *, plan->areas.count),
                        .shared = ARENA_NEW(arena, const char *, plan->blocks.count)};
    MapSource *source = writer.source;
    source->strict = true;
    source->plain = true; /* The best was chosen among maps, so this one gives it as it is. */
    source->goal = database_name(plan->database, plan->blocks.at[0].item);
    write_areas(&writer);
    write_doors(&writer);
    source->output = write_block(&writer, 0);
    for (int i = 0; i < plan->herrings.count; i++) {
        const char *spawn = spawn_in(&writer, plan->herrings.at[i]);
        LIST_PUSH(arena, &source->decoys, spawn);
    }
    return source;
}
