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
    case RELATIONSHIP_TYPE_COUNT:
        break;
    }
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
