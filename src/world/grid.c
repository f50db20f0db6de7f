#include "world/grid.h"

Grid grid_create(Arena *arena, int area_count)
{
    return (Grid){
        .arena = arena,
        .plan.first_rooms = indices_create(arena, area_count),
        .rooms = {.arena = arena},
        .doors = ARENA_NEW(arena, DoorList, (size_t)area_count),
    };
}

/* The limit on blocks keeps floors and coordinates well within 21 bits. */
static uint64_t cell_key(int floor, Point cell)
{
    const uint64_t mask = (UINT64_C(1) << 21) - 1;
    return (uint64_t)floor << 42 | ((uint64_t)cell.x & mask) << 21 | ((uint64_t)cell.y & mask);
}

RoomId grid_room_at(const Grid *grid, int floor, Point cell)
{
    return index_map_get(&grid->rooms, cell_key(floor, cell));
}

int grid_elbow_room(const Grid *grid, int floor, Point cell)
{
    int empty = 0;
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        empty += grid_room_at(grid, floor, point_step(cell, side)) == NONE;
    }
    return empty;
}

bool grid_door_is_clear(const Grid *grid, Door door)
{
    const Plot *plot = &grid->plan.plots.at[door.room];
    return grid_room_at(grid, plot->floor, point_step(plot->cell, door.side)) == NONE;
}

static RoomId add(Grid *grid, Plot plot)
{
    RoomId room = grid->plan.plots.count;
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        plot.exits[side] = (Exit){.to = NONE, .lock = NONE};
        if (plot.kind == ROOM_AREA) {
            LIST_PUSH(grid->arena, &grid->doors[plot.area], (Door){room, side});
        }
    }
    LIST_PUSH(grid->arena, &grid->plan.plots, plot);
    index_map_put(&grid->rooms, cell_key(plot.floor, plot.cell), room);
    return room;
}

RoomId grid_add_beyond(Grid *grid, Door door, Plot plot)
{
    plot.floor = grid->plan.plots.at[door.room].floor;
    plot.cell = point_step(grid->plan.plots.at[door.room].cell, door.side);
    RoomId room = add(grid, plot);
    grid_join(grid, door, (Door){room, direction_opposite(door.side)});
    return room;
}

RoomId grid_add_on_new_floor(Grid *grid, Plot plot)
{
    plot.floor = grid->floors++;
    plot.cell = (Point){0, 0};
    return add(grid, plot);
}

void grid_join(Grid *grid, Door a, Door b)
{
    Plot *first = &grid->plan.plots.at[a.room];
    Plot *second = &grid->plan.plots.at[b.room];
    bool stairs = first->floor != second->floor || b.side != direction_opposite(a.side) ||
                  !point_equal(point_step(first->cell, a.side), second->cell);
    first->exits[a.side] = (Exit){b.room, b.side, stairs, NONE};
    second->exits[b.side] = (Exit){a.room, a.side, stairs, NONE};
    grid->plan.stairs += stairs;
}

DoorSample grid_sample_doors(Grid *grid, AreaId area, Random *random)
{
    DoorList *doors = &grid->doors[area];
    DoorSample sample = {0};
    while (sample.count < DOOR_SAMPLE && doors->count > 0) {
        int index = random_below(random, doors->count);
        Door door = doors->at[index];
        doors->at[index] = LIST_POP(doors);
        if (grid->plan.plots.at[door.room].exits[door.side].to == NONE) {
            sample.at[sample.count++] = door;
        }
    }
    for (int i = 0; i < sample.count; i++) {
        LIST_PUSH(grid->arena, doors, sample.at[i]);
    }
    return sample;
}
