#include "generate/puzzle_output.h"

enum {
    PUZZLE_FORMAT_VERSION = 1
};

typedef struct {
    Text *text;
    Arena *scratch;
    const Puzzle *puzzle;
    bool first; /* Nothing has been written since the last opening bracket. */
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
        write_string(writer, name, puzzle_instance_id(writer->scratch, writer->puzzle, instance));
    }
}

static void write_instances(PuzzleWriter *writer, const char *name, const InstanceId *ids,
                            int count)
{
    open_bracket(writer, name, '[');
    for (int i = 0; i < count; i++) {
        write_instance(writer, NULL, ids[i]);
    }
    close_bracket(writer, ']');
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

/* Several things are a list, with a list of their wants beside it if there are any. */
static void write_needs(PuzzleWriter *writer, const char *name, const Need *needs, int count)
{
    bool wants = false;
    open_bracket(writer, name, '[');
    for (int i = 0; i < count; i++) {
        write_instance(writer, NULL, needs[i].instance);
        wants = wants || asks_anything(needs[i]);
    }
    close_bracket(writer, ']');
    if (wants) {
        open_bracket(writer, "wants", '[');
        for (int i = 0; i < count; i++) {
            write_state(writer, NULL, needs[i]);
        }
        close_bracket(writer, ']');
    }
}

static bool is_plain_lock(const Puzzle *puzzle, InstanceId id)
{
    const Instance *instance = &puzzle->instances.at[id];
    return instance->is_lock && instance->item == puzzle->database->door_lock;
}

static void json_visit_start(void *context, const Start *start)
{
    write_area(context, "area", start->area);
}

static void json_visit_connect(void *context, const Connect *connect)
{
    PuzzleWriter *writer = context;
    write_area(writer, "from", connect->from);
    write_area(writer, "to", connect->to);
    if (connect->lock != NONE) {
        write_instances(writer, "keys", connect->keys, connect->key_count);
        write_instance(writer, "lock",
                       is_plain_lock(writer->puzzle, connect->lock) ? NONE : connect->lock);
    }
    write_flag(writer, "shortcut", connect->shortcut);
}

static void json_visit_combine(void *context, const Combine *combine)
{
    write_needs(context, "ingredients", combine->ingredients, 2);
    write_instance(context, "result", combine->result);
}

static void json_visit_request(void *context, const Request *request)
{
    write_instance(context, "requester", request->requester);
    if (request->requested_count > 1) {
        write_needs(context, "requested", request->requested, request->requested_count);
    } else {
        write_instance(context, "requested", request->requested[0].instance);
        if (asks_anything(request->requested[0])) {
            write_state(context, "wants", request->requested[0]);
        }
    }
    write_instance(context, "reward", request->reward);
    if (request->becomes != NONE) {
        write_condition(context, request->becomes);
    }
}

static void json_visit_change(void *context, const Change *change)
{
    write_instance(context, "changer", change->changer);
    write_instance(context, "changee", change->changee);
    write_condition(context, change->becomes);
}

static void json_visit_insert(void *context, const Insert *insert)
{
    write_instance(context, "filler", insert->filler);
    write_instance(context, "container", insert->container);
}

static void json_visit_take_apart(void *context, const TakeApart *take_apart)
{
    write_instance(context, "whole", take_apart->whole);
    write_instance(context, "tool", take_apart->tool);
    write_instances(context, "parts", take_apart->parts, take_apart->part_count);
}

static void json_visit_restore(void *context, const Restore *restore)
{
    write_instance(context, "broken", restore->broken);
    write_instance(context, "part", restore->part);
}

static void json_visit_learn(void *context, const Learn *learn)
{
    write_instance(context, "teacher", learn->teacher);
    write_instance(context, "knowledge", learn->knowledge);
}

/* The two newer kinds of request have types of their own, so that a program which reads a
 * "request" always finds one thing asked for and one reward. */
static const char *type_of(const Relationship *relationship)
{
    if (relationship->type == RELATIONSHIP_REQUEST && relationship->request.reward == NONE) {
        return "favour";
    }
    if (relationship->type == RELATIONSHIP_REQUEST && relationship->request.requested_count > 1) {
        return "request-several";
    }
    return relationship_type_name(relationship->type);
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

void puzzle_write_json(Text *text, const Puzzle *puzzle)
{
    static const RelationshipVisitor VISITOR = RELATIONSHIP_VISITOR(json);
    PuzzleWriter writer = {.text = text, .scratch = arena_child(text->arena), .puzzle = puzzle};
    text_addf(text, "{\"format\": %d", PUZZLE_FORMAT_VERSION);
    write_string(&writer, "seed", puzzle->seed);
    write_instance(&writer, "goal", puzzle->goal);
    open_bracket(&writer, "items", '[');
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        if (!is_plain_lock(puzzle, id)) {
            write_item(&writer, id);
        }
    }
    close_bracket(&writer, ']');
    open_bracket(&writer, "relationships", '[');
    for (int i = 0; i < puzzle->relationships.count; i++) {
        open_bracket(&writer, NULL, '{');
        write_string(&writer, "type", type_of(&puzzle->relationships.at[i]));
        relationship_accept(&puzzle->relationships.at[i], &VISITOR, &writer);
        close_bracket(&writer, '}');
    }
    text_add(text, "]}\n");
    arena_destroy(writer.scratch);
}
