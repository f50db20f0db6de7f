#include "editor/document/parts.h"

/* Far beyond any real map, and small enough that sums of coordinates cannot overflow. */
enum {
    FURTHEST = 100000000
};

bool part_equal(Part a, Part b)
{
    return a.kind == b.kind && (a.kind == PART_NONE || string_equal(a.name, b.name));
}

bool part_exists(const Document *document, Part part)
{
    return part.kind == PART_OUTPUT ||
           (part.kind == PART_BLOCK && document_find_block(document, part.name) != NONE) ||
           (part.kind == PART_AREA && document_find_area(document, part.name) != NONE);
}

uint64_t part_key(Part part)
{
    return hash_mix(hash_string(part.kind == PART_NONE ? "" : part.name), part.kind);
}

/* NULL where the file has no room for it. */
static const Placement *placement_of(const Document *document, DiagramKind diagram_kind, Part part)
{
    if (part.kind == PART_BLOCK) {
        int block = document_find_block(document, part.name);
        return block == NONE ? NULL : &document->map->blocks.at[block].placement;
    }
    int area = part.kind == PART_AREA && diagram_kind == DIAGRAM_OF_AREAS
                   ? document_find_area(document, part.name)
                   : NONE;
    return area == NONE ? NULL : &document->map->areas.at[area].placement;
}

static int spot_index(const Document *document, DiagramKind diagram_kind, Part part)
{
    return index_map_get(&document->spot_of_part, hash_mix(part_key(part), diagram_kind));
}

static int within_reach(int coordinate)
{
    if (coordinate < -FURTHEST) {
        return -FURTHEST;
    }
    return coordinate > FURTHEST ? FURTHEST : coordinate;
}

bool part_find_spot(const Document *document, DiagramKind diagram_kind, Part part, Spot *spot)
{
    const Placement *placement = placement_of(document, diagram_kind, part);
    if (placement && placement->placed) {
        *spot = (Spot){within_reach(placement->x), within_reach(placement->y)};
        return true;
    }
    int index = spot_index(document, diagram_kind, part);
    if (index != NONE) {
        *spot = document->spots.at[index];
    }
    return index != NONE;
}

void part_settle(Document *document, DiagramKind diagram_kind, Part part, Spot spot)
{
    index_map_put(&document->spot_of_part, hash_mix(part_key(part), diagram_kind),
                  document->spots.count);
    LIST_PUSH(document->arena, &document->spots, spot);
}

void part_move(Document *document, DiagramKind diagram_kind, Part part, Spot spot)
{
    MapSource *map = document->map;
    Placement placement = {true, spot.x, spot.y};
    if (!placement_of(document, diagram_kind, part)) {
        int index = spot_index(document, diagram_kind, part);
        if (index == NONE) {
            part_settle(document, diagram_kind, part, spot);
        } else {
            history_replace(&document->history, ANY_LIST(&document->spots), index, &spot);
        }
    } else if (part.kind == PART_BLOCK) {
        int index = document_find_block(document, part.name);
        SourceBlock block = map->blocks.at[index];
        block.placement = placement;
        history_replace(&document->history, ANY_LIST(&map->blocks), index, &block);
    } else {
        int index = document_find_area(document, part.name);
        SourceArea area = map->areas.at[index];
        area.placement = placement;
        history_replace(&document->history, ANY_LIST(&map->areas), index, &area);
    }
}
