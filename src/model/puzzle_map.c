#include "model/puzzle_map.h"

SpatialKind spatial_kind_named(const char *name)
{
    static const char *const NAMES[] = {
        [SPATIAL_DIG] = "dig", [SPATIAL_CRATES] = "crates", [SPATIAL_RIDDLE] = "riddle"};
    for (int kind = SPATIAL_DIG; name && kind < COUNT_OF(NAMES); kind++) {
        if (string_equal_folded(name, NAMES[kind])) {
            return (SpatialKind)kind;
        }
    }
    return SPATIAL_NONE;
}

Location node_location(const PuzzleMap *map, NodeId node)
{
    return (Location){map->source->file, map->nodes.at[node].line, map->nodes.at[node].name};
}

const char *node_setting(const Node *node, const char *name)
{
    return source_block_get(node->block, name);
}

const char *node_value_setting(const Node *node)
{
    const char *value = node_setting(node, "value");
    return value && *value && !string_equal(value, "None") ? value : NULL;
}
