#include "model/puzzle.h"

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
