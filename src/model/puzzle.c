#include "model/puzzle.h"

void relationship_accept(const Relationship *relationship, const RelationshipVisitor *visitor,
                         void *context)
{
    switch (relationship->type) {
    case RELATIONSHIP_START:
        visitor->start(context, &relationship->start);
        break;
    case RELATIONSHIP_CONNECT:
        visitor->connect(context, &relationship->connect);
        break;
    case RELATIONSHIP_COMBINE:
        visitor->combine(context, &relationship->combine);
        break;
    case RELATIONSHIP_REQUEST:
        visitor->request(context, &relationship->request);
        break;
    case RELATIONSHIP_CHANGE:
        visitor->change(context, &relationship->change);
        break;
    case RELATIONSHIP_INSERT:
        visitor->insert(context, &relationship->insert);
        break;
    case RELATIONSHIP_TAKE_APART:
        visitor->take_apart(context, &relationship->take_apart);
        break;
    case RELATIONSHIP_RESTORE:
        visitor->restore(context, &relationship->restore);
        break;
    case RELATIONSHIP_LEARN:
        visitor->learn(context, &relationship->learn);
        break;
    }
}

const char *relationship_type_name(RelationshipType type)
{
    static const char *const NAMES[] = {
        [RELATIONSHIP_START] = "start",           [RELATIONSHIP_CONNECT] = "connect",
        [RELATIONSHIP_COMBINE] = "combine",       [RELATIONSHIP_REQUEST] = "request",
        [RELATIONSHIP_CHANGE] = "change",         [RELATIONSHIP_INSERT] = "insert",
        [RELATIONSHIP_TAKE_APART] = "take-apart", [RELATIONSHIP_RESTORE] = "restore",
        [RELATIONSHIP_LEARN] = "learn",
    };
    return NAMES[type];
}

static void uses(Participants *participants, InstanceId instance)
{
    if (instance != NONE) {
        participants->uses[participants->use_count++] = instance;
    }
}

static void yields(Participants *participants, InstanceId instance)
{
    participants->yields[participants->yield_count++] = instance;
}

static void participants_visit_start(void *context, const Start *start)
{
    (void)context;
    (void)start;
}

static void participants_visit_connect(void *context, const Connect *connect)
{
    uses(context, connect->lock);
    for (int i = 0; i < connect->key_count; i++) {
        uses(context, connect->keys[i]);
    }
}

static void participants_visit_combine(void *context, const Combine *combine)
{
    uses(context, combine->ingredients[0].instance);
    uses(context, combine->ingredients[1].instance);
    yields(context, combine->result);
}

static void participants_visit_request(void *context, const Request *request)
{
    uses(context, request->requester);
    for (int i = 0; i < request->requested_count; i++) {
        uses(context, request->requested[i].instance);
        uses(context, request->requested[i].contains);
    }
    yields(context, request->reward != NONE ? request->reward : request->requester);
}

static void participants_visit_change(void *context, const Change *change)
{
    uses(context, change->changer);
    uses(context, change->changee);
    yields(context, change->changee);
}

static void participants_visit_insert(void *context, const Insert *insert)
{
    uses(context, insert->filler);
    uses(context, insert->container);
    yields(context, insert->filler);
    yields(context, insert->container);
}

static void participants_visit_take_apart(void *context, const TakeApart *take_apart)
{
    uses(context, take_apart->whole);
    uses(context, take_apart->tool);
    for (int i = 0; i < take_apart->part_count; i++) {
        yields(context, take_apart->parts[i]);
    }
}

static void participants_visit_restore(void *context, const Restore *restore)
{
    uses(context, restore->broken);
    uses(context, restore->part);
    yields(context, restore->broken);
}

static void participants_visit_learn(void *context, const Learn *learn)
{
    uses(context, learn->teacher);
    yields(context, learn->knowledge);
}

Participants relationship_participants(const Relationship *relationship)
{
    static const RelationshipVisitor VISITOR = RELATIONSHIP_VISITOR(participants);
    Participants participants = {0};
    relationship_accept(relationship, &VISITOR, &participants);
    return participants;
}

bool relationship_is_step(const Relationship *relationship)
{
    if (relationship->type == RELATIONSHIP_CONNECT) {
        return relationship->connect.lock != NONE;
    }
    if (relationship->type == RELATIONSHIP_INSERT) {
        return !relationship->insert.already;
    }
    return relationship->type != RELATIONSHIP_START;
}

int puzzle_step_count(const Puzzle *puzzle)
{
    int steps = 0;
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Relationship *relationship = &puzzle->relationships.at[i];
        bool shortcut =
            relationship->type == RELATIONSHIP_CONNECT && relationship->connect.shortcut;
        steps += relationship_is_step(relationship) && !shortcut;
    }
    return steps;
}

const char *puzzle_item_name(Arena *arena, const Puzzle *puzzle, InstanceId instance)
{
    const Instance *thing = &puzzle->instances.at[instance];
    if (thing->key_to != NONE) {
        return string_format(arena, "%s key", puzzle->areas.at[thing->key_to].name);
    }
    return database_name(puzzle->database, thing->item);
}

const char *puzzle_instance_id(Arena *arena, const Puzzle *puzzle, InstanceId instance)
{
    return string_format(arena, "%s#%d", puzzle_item_name(arena, puzzle, instance),
                         puzzle->instances.at[instance].number);
}
