#include "run/enemies.h"

enum {
    WORTH_AVOIDING = 4, /* One that is further off will have moved before she gets there. */
};

static void wake_lair(Run *run, int lair)
{
    const Room *room = run_room(run);
    const EnemyKind *kind = enemy_kind_in(run->game->ruleset.enemies, lair, room->theme);
    Point homes[ROOM_TILES];
    int count = kind ? tiles_find(&room->tiles, (Tile)(TILE_FIRST_LAIR + lair), homes) : 0;
    for (int i = 0; i < count; i++) {
        LIST_PUSH(run->arena, &run->enemies.list,
                  (Enemy){.kind = kind, .at = homes[i], .home = homes[i], .heading = SOUTH});
    }
}

void enemies_wake(Run *run)
{
    run->enemies.list.count = 0;
    for (int lair = 0; lair < LAIR_COUNT && !run->enemies.peaceful; lair++) {
        wake_lair(run, lair);
    }
}

/* They keep out of the doorways and the tiles inside them, so that arriving is always safe. */
static bool can_enter(const Run *run, Point tile)
{
    if (!tile_set_has(&run->floor, tile) || point_equal(tile, run->entrance.at) ||
        things_at(&run->things, (Site){run->witch.site.room, tile}) != NONE) {
        return false;
    }
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (run_room(run)->exits[side].to != NONE &&
            point_distance(tile, room_doorway(side)) <= 1) {
            return false;
        }
    }
    for (int i = 0; i < run->enemies.list.count; i++) {
        if (point_equal(run->enemies.list.at[i].at, tile)) {
            return false;
        }
    }
    return true;
}

static bool has_her(const Run *run, const Enemy *enemy)
{
    return !enemy->dozing && point_equal(enemy->at, run->witch.site.at);
}

static bool advance(const Run *run, Enemy *enemy, Direction direction)
{
    Point to = point_step(enemy->at, direction);
    if (!can_enter(run, to)) {
        return false;
    }
    enemy->at = to;
    return true;
}

static void add_if_in_room(TileSet *set, Point tile)
{
    if (room_contains(tile)) {
        tile_set_add(set, tile);
    }
}

static void wander(Run *run, Enemy *enemy)
{
    if (random_chance(&run->enemies.random, enemy->kind->tuning[TUNING_RESTS])) {
        return;
    }
    bool turns = random_chance(&run->enemies.random, enemy->kind->tuning[TUNING_TURNS]);
    if (turns || !can_enter(run, point_step(enemy->at, enemy->heading))) {
        enemy->heading = (Direction)random_below(&run->enemies.random, DIRECTION_COUNT);
    }
    advance(run, enemy, enemy->heading);
}

static void add_wanderers_reach(const Enemy *enemy, TileSet *reach)
{
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        add_if_in_room(reach, point_step(enemy->at, way));
    }
}

static bool sees(const Run *run, const Enemy *enemy, Point tile, Direction *direction)
{
    if (tile.x != enemy->at.x && tile.y != enemy->at.y) {
        return false;
    }
    Direction across = tile.x > enemy->at.x ? EAST : WEST;
    Direction along = tile.y > enemy->at.y ? SOUTH : NORTH;
    *direction = tile.y == enemy->at.y ? across : along;
    for (Point at = point_step(enemy->at, *direction); can_enter(run, at);
         at = point_step(at, *direction)) {
        if (point_equal(at, tile)) {
            return true;
        }
    }
    return false;
}

/* It takes a turn to start, which is her chance to step aside, and creeps home afterwards. */
static void slide(Run *run, Enemy *enemy)
{
    Direction direction = NORTH;
    if (enemy->sliding) {
        int speed = enemy->kind->tuning[TUNING_SPEED];
        for (int i = 0; i < speed && enemy->sliding && !has_her(run, enemy); i++) {
            enemy->sliding = advance(run, enemy, enemy->heading);
        }
    } else if (!point_equal(enemy->at, enemy->home)) {
        advance(run, enemy, direction_opposite(enemy->heading));
    } else if (sees(run, enemy, run->witch.site.at, &direction)) {
        enemy->heading = direction;
        enemy->sliding = true;
    }
}

static void add_sliders_reach(const Enemy *enemy, TileSet *reach)
{
    Point ahead = enemy->at;
    for (int step = 0; step < enemy->kind->tuning[TUNING_SPEED] && enemy->sliding; step++) {
        ahead = point_step(ahead, enemy->heading);
        add_if_in_room(reach, ahead);
    }
    if (!enemy->sliding && !point_equal(enemy->at, enemy->home)) {
        add_if_in_room(reach, point_step(enemy->at, direction_opposite(enemy->heading)));
    }
}

/* No enemy in a run has BEHAVIOUR_NONE. */
static const struct {
    void (*move)(Run *run, Enemy *enemy);
    void (*add_reach)(const Enemy *enemy, TileSet *reach); /* Where its next move may take it. */
} BEHAVIOURS[] = {
    [BEHAVIOUR_WANDER] = {wander, add_wanderers_reach},
    [BEHAVIOUR_SLIDE] = {slide, add_sliders_reach},
};

_Static_assert(COUNT_OF(BEHAVIOURS) == BEHAVIOUR_COUNT, "each behaviour is carried out");

static bool catch_her(Run *run, int which)
{
    Enemy *enemy = &run->enemies.list.at[which];
    if (!has_her(run, enemy)) {
        return false;
    }
    enemy->dozing = true;
    enemy->sliding = false;
    Event *event = run_emit(run, EVENT_CAUGHT, NONE);
    event->number = which;
    event->from = run->witch.site;
    run->witch.site.at = run->entrance.at;
    event->to = run->witch.site;
    event->kind = enemy->kind->name;
    run->tally.catches++;
    return true;
}

void enemies_move(Run *run)
{
    for (int i = 0; i < run->enemies.list.count; i++) {
        if (catch_her(run, i)) {
            return;
        }
    }
    for (int i = 0; i < run->enemies.list.count; i++) {
        Enemy *enemy = &run->enemies.list.at[i];
        Point from = enemy->at;
        if (enemy->dozing) {
            continue;
        }
        BEHAVIOURS[enemy->kind->behaviour].move(run, enemy);
        if (!point_equal(from, enemy->at)) {
            Event *event = run_emit(run, EVENT_ENEMY_MOVED, NONE);
            event->number = i;
            event->from = (Site){run->witch.site.room, from};
            event->to = (Site){run->witch.site.room, enemy->at};
        }
        if (catch_her(run, i)) {
            return;
        }
    }
}

TileSet enemies_danger(const Run *run)
{
    TileSet danger = {0};
    for (int i = 0; i < run->enemies.list.count; i++) {
        const Enemy *enemy = &run->enemies.list.at[i];
        if (enemy->dozing || point_distance(enemy->at, run->witch.site.at) > WORTH_AVOIDING) {
            continue;
        }
        tile_set_add(&danger, enemy->at);
        BEHAVIOURS[enemy->kind->behaviour].add_reach(enemy, &danger);
    }
    return danger;
}
