#include "model/puzzle_map.h"

SpatialKind spatial_kind_named(const char *name)
{
    if (name && string_equal_folded(name, "dig")) {
        return SPATIAL_DIG;
    }
    return name && string_equal_folded(name, "crates") ? SPATIAL_CRATES : SPATIAL_NONE;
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
