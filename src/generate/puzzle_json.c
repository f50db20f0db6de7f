#include "generate/puzzle_output.h"
#include "model/needs.h"
#include "rules/relationship_spec.h"

enum {
    PUZZLE_FORMAT_VERSION = 1
};

typedef struct {
    Text *text;
    Arena *scratch;
    const Puzzle *puzzle;
    const char **ids; /* By instance, as JSON strings, since each is written several times. */
    bool first;       /* Nothing has been written since the last opening bracket. */
} PuzzleWriter;

/* Starts a member of an object or, with no name, an element of an array. */
static void begin(PuzzleWriter *writer, const char *name)
{
    text_add(writer->text, writer->first ? "" : ", ");
    writer->first = false;
    if (name) {
        text_add_json_string(writer->text, name);
        text_add(writer->text, ": ");
    }
}

static void open_bracket(PuzzleWriter *writer, const char *name, char bracket)
{
    begin(writer, name);
    text_add_char(writer->text, bracket);
    writer->first = true;
}

static void close_bracket(PuzzleWriter *writer, char bracket)
{
    text_add_char(writer->text, bracket);
    writer->first = false;
}

static void write_string(PuzzleWriter *writer, const char *name, const char *string)
{
    begin(writer, name);
    text_add_json_string(writer->text, string);
}

static void write_flag(PuzzleWriter *writer, const char *name, bool set)
{
    if (set) {
        begin(writer, name);
        text_add(writer->text, "true");
    }
}

static void write_instance(PuzzleWriter *writer, const char *name, InstanceId instance)
{
    if (instance != NONE) {
        begin(writer, name);
        text_add(writer->text, writer->ids[instance]);
    }
}

static void write_area(PuzzleWriter *writer, const char *name, AreaId area)
{
    if (area != NONE) {
        write_string(writer, name, writer->puzzle->areas.at[area].name);
    }
}

static void write_condition(PuzzleWriter *writer, ConditionId condition)
{
    const Database *database = writer->puzzle->database;
    write_string(writer, "property", database_condition_property(database, condition));
    write_string(writer, "value", database->conditions.at[condition].value);
}

static bool asks_anything(Need need)
{
    return need.conditions.count > 0 || need.contains != NONE;
}

static void write_state(PuzzleWriter *writer, const char *name, Need need)
{
    const Database *database = writer->puzzle->database;
    open_bracket(writer, name, '{');
    for (int i = 0; i < need.conditions.count; i++) {
        ConditionId condition = need.conditions.at[i];
        write_string(writer, database_condition_property(database, condition),
                     database->conditions.at[condition].value);
    }
    write_instance(writer, "contains", need.contains);
    close_bracket(writer, '}');
}

/* What is wanted of the things in a role stands beside them, in the same shape, if anything is. */
static void write_things(PuzzleWriter *writer, const RelationshipRole *role,
                         const Relationship *relationship)
{
    int count = role_count(role, relationship);
    /* The first release asked for one thing only, and its readers expect no list. */
    if (role->most == 0 || (role->type == ROLE_NEED && count == 1)) {
        Need need = role_need(role, relationship, 0);
        if (!puzzle_is_plain_lock(writer->puzzle, need.instance)) {
            write_instance(writer, role->name, need.instance);
        }
        if (asks_anything(need)) {
            write_state(writer, "wants", need);
        }
        return;
    }
    bool wants = false;
    open_bracket(writer, role->name, '[');
    for (int i = 0; i < count; i++) {
        write_instance(writer, NULL, role_value(role, relationship, i));
        wants = wants || asks_anything(role_need(role, relationship, i));
    }
    close_bracket(writer, ']');
    if (wants) {
        open_bracket(writer, "wants", '[');
        for (int i = 0; i < count; i++) {
            write_state(writer, NULL, role_need(role, relationship, i));
        }
        close_bracket(writer, ']');
    }
}

static void write_role(PuzzleWriter *writer, const RelationshipRole *role,
                       const Relationship *relationship)
{
    if (role_count(role, relationship) == 0) {
        return;
    }
    switch (role->type) {
    case ROLE_THING:
    case ROLE_NEED:
        write_things(writer, role, relationship);
        break;
    case ROLE_AREA:
        write_area(writer, role->name, role_value(role, relationship, 0));
        break;
    case ROLE_CONDITION:
        write_condition(writer, role_value(role, relationship, 0));
        break;
    case ROLE_FLAG:
        write_flag(writer, role->name, true);
        break;
    }
}

static void write_needs(PuzzleWriter *writer, const Relationship *relationship)
{
    const Puzzle *puzzle = writer->puzzle;
    if (puzzle->database->stood_for == 0) {
        return;
    }
    Participants all = relationship_participants(relationship);
    bool any = false;
    for (int i = 0; i < all.use_count; i++) {
        ItemId need = relationship_asked_as(puzzle, relationship, all.uses[i]);
        if (need == NONE) {
            continue;
        }
        if (!any) {
            open_bracket(writer, "needs", '{');
        }
        any = true;
        write_string(writer, puzzle_instance_id(writer->scratch, puzzle, all.uses[i]),
                     database_name(puzzle->database, need));
    }
    if (any) {
        close_bracket(writer, '}');
    }
}

static void write_relationship(PuzzleWriter *writer, const Relationship *relationship)
{
    const RelationshipSpec *spec = relationship_spec(relationship);
    open_bracket(writer, NULL, '{');
    write_string(writer, "type", relationship_output_name(relationship));
    for (const char *const *name = spec->output_roles; *name; name++) {
        write_role(writer, relationship_find_role(spec, *name), relationship);
    }
    for (const RelationshipRole *role = spec->roles; !spec->output_roles[0] && role->name; role++) {
        write_role(writer, role, relationship);
    }
    write_needs(writer, relationship);
    close_bracket(writer, '}');
}

static void write_item(PuzzleWriter *writer, InstanceId id)
{
    const Instance *instance = &writer->puzzle->instances.at[id];
    open_bracket(writer, NULL, '{');
    write_instance(writer, "id", id);
    write_string(writer, "item", puzzle_item_name(writer->scratch, writer->puzzle, id));
    write_area(writer, "area", instance->area);
    write_instance(writer, "inside", instance->inside);
    if (instance->state.count > 0) {
        write_state(writer, "state", (Need){id, NONE, instance->state});
    }
    write_flag(writer, "decoy", instance->decoy);
    close_bracket(writer, '}');
}

static const char **quote_ids(Arena *arena, const Puzzle *puzzle)
{
    const char **ids = ARENA_NEW(arena, const char *, puzzle->instances.count);
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        Text quoted = {.arena = arena};
        text_add_json_string(&quoted, puzzle_instance_id(arena, puzzle, id));
        ids[id] = text_string(&quoted);
    }
    return ids;
}

void puzzle_write_json(Text *text, const Puzzle *puzzle)
{
    PuzzleWriter writer = {.text = text, .scratch = arena_child(text->arena), .puzzle = puzzle};
    writer.ids = quote_ids(writer.scratch, puzzle);
    text_addf(text, "{\"format\": %d", PUZZLE_FORMAT_VERSION);
    write_string(&writer, "seed", puzzle->seed);
    write_instance(&writer, "goal", puzzle->goal);
    open_bracket(&writer, "items", '[');
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        if (!puzzle_is_plain_lock(puzzle, id)) {
            write_item(&writer, id);
        }
    }
    close_bracket(&writer, ']');
    open_bracket(&writer, "relationships", '[');
    for (int i = 0; i < puzzle->relationships.count; i++) {
        write_relationship(&writer, &puzzle->relationships.at[i]);
    }
    text_add(text, "]}\n");
    arena_destroy(writer.scratch);
}
