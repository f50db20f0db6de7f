/* Goblins wander and spikes slide at the witch. They move when she does, and never harm her. */
#include "run/private.h"

enum {
    WORTH_AVOIDING = 4, /* One that is further off will have moved before she gets there. */
};

static void add_enemies(Run *run, Tile tile, EnemyKind kind)
{
    Point homes[ROOM_TILES];
    int count = tiles_find(&run_room(run)->tiles, tile, homes);
    for (int i = 0; i < count; i++) {
        LIST_PUSH(run->arena, &run->enemies,
                  (Enemy){kind, homes[i], homes[i], SOUTH, false, false});
    }
}

void enemies_wake(Run *run)
{
    run->enemies.count = 0;
    if (!run->peaceful) {
        add_enemies(run, TILE_GOBLIN, ENEMY_GOBLIN);
        add_enemies(run, TILE_SPIKE, ENEMY_SPIKE);
    }
}

void obey_set_peaceful(Run *run, Command command)
{
    if (run->peaceful != (command.number != 0)) {
        run->peaceful = !run->peaceful;
        enemies_wake(run);
    }
}

/* They keep out of the doorways and the tiles inside them, so that arriving is always safe. */
static bool can_enter(const Run *run, Point tile)
{
    if (!tile_set_has(&run->floor, tile) || point_equal(tile, run->entrance.at) ||
        view_thing_at(run, tile) != NONE) {
        return false;
    }
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (run_room(run)->exits[side].to != NONE &&
            point_distance(tile, room_doorway(side)) <= 1) {
            return false;
        }
    }
    for (int i = 0; i < run->enemies.count; i++) {
        if (point_equal(run->enemies.at[i].at, tile)) {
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

static void move_goblin(Run *run, Enemy *goblin)
{
    const Ruleset *ruleset = &run->game->ruleset;
    if (random_chance(&run->enemy_random, ruleset->goblin_rests_percent)) {
        return;
    }
    bool turns = random_chance(&run->enemy_random, ruleset->goblin_turns_percent);
    if (turns || !can_enter(run, point_step(goblin->at, goblin->heading))) {
        goblin->heading = (Direction)random_below(&run->enemy_random, DIRECTION_COUNT);
    }
    advance(run, goblin, goblin->heading);
}

static bool sees(const Run *run, const Enemy *spike, Point tile, Direction *direction)
{
    if (tile.x != spike->at.x && tile.y != spike->at.y) {
        return false;
    }
    Direction across = tile.x > spike->at.x ? EAST : WEST;
    Direction along = tile.y > spike->at.y ? SOUTH : NORTH;
    *direction = tile.y == spike->at.y ? across : along;
    for (Point at = point_step(spike->at, *direction); can_enter(run, at);
         at = point_step(at, *direction)) {
        if (point_equal(at, tile)) {
            return true;
        }
    }
    return false;
}

/* It takes a turn to start, which is her chance to step aside, and creeps home afterwards. */
static void move_spike(Run *run, Enemy *spike)
{
    Direction direction = NORTH;
    if (spike->sliding) {
        int speed = run->game->ruleset.spike_speed;
        for (int i = 0; i < speed && spike->sliding && !has_her(run, spike); i++) {
            spike->sliding = advance(run, spike, spike->heading);
        }
    } else if (!point_equal(spike->at, spike->home)) {
        advance(run, spike, direction_opposite(spike->heading));
    } else if (sees(run, spike, run->witch.site.at, &direction)) {
        spike->heading = direction;
        spike->sliding = true;
    }
}

static bool catch_her(Run *run, int which)
{
    static const char *const COMPLAINTS[][3] = {
        [ENEMY_GOBLIN] = {"Marched to the door by a goblin. At least it has worn him out.",
                          "Unhand me. Oh, he has, and gone to sleep.",
                          "Shown out, at my age. Now he wants a lie-down."},
        [ENEMY_SPIKE] = {"Ow. Back to the door, with a hole in my best stocking.",
                         "Point taken. That one seems to have run down.",
                         "Pricked, and I am not the one who falls asleep. A nice change."},
    };
    Enemy *enemy = &run->enemies.at[which];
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
    event->text = COMPLAINTS[enemy->kind][run->catches++ % COUNT_OF(COMPLAINTS[0])];
    return true;
}

void enemies_move(Run *run)
{
    for (int i = 0; i < run->enemies.count; i++) {
        if (catch_her(run, i)) {
            return;
        }
    }
    for (int i = 0; i < run->enemies.count; i++) {
        Enemy *enemy = &run->enemies.at[i];
        Point from = enemy->at;
        if (enemy->dozing) {
            continue;
        }
        (enemy->kind == ENEMY_GOBLIN ? move_goblin : move_spike)(run, enemy);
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

static void add_if_in_room(TileSet *set, Point tile)
{
    if (room_contains(tile)) {
        tile_set_add(set, tile);
    }
}

TileSet enemies_danger(const Run *run)
{
    TileSet danger = {0};
    for (int i = 0; i < run->enemies.count; i++) {
        const Enemy *enemy = &run->enemies.at[i];
        if (enemy->dozing || point_distance(enemy->at, run->witch.site.at) > WORTH_AVOIDING) {
            continue;
        }
        tile_set_add(&danger, enemy->at);
        for (Direction way = NORTH; way < DIRECTION_COUNT && enemy->kind == ENEMY_GOBLIN; way++) {
            add_if_in_room(&danger, point_step(enemy->at, way));
        }
        Point ahead = enemy->at;
        for (int step = 0; step < run->game->ruleset.spike_speed && enemy->sliding; step++) {
            ahead = point_step(ahead, enemy->heading);
            add_if_in_room(&danger, ahead);
        }
        if (enemy->kind == ENEMY_SPIKE && !enemy->sliding && !point_equal(enemy->at, enemy->home)) {
            add_if_in_room(&danger, point_step(enemy->at, direction_opposite(enemy->heading)));
        }
    }
    return danger;
}
