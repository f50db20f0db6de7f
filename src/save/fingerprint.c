#include "save/fingerprint.h"

#include <string.h>

#include "save/archive.h"
#include "save/first_release.h"

/* The items that can turn up in a game. Lists of them are hashed as sums of their names, so that
 * the order of the database does not count. */
typedef struct {
    Arena *arena;
    const Database *database;
    bool *has; /* By item. */
    ItemList items;
} Cast;

/* The checksum of a save covers all that is in a game, and can never change. */
uint64_t fingerprint_puzzle(Arena *scratch, const Puzzle *puzzle)
{
    Puzzle bare = *puzzle;
    bare.areas.at = ARENA_NEW(scratch, Area, puzzle->areas.count);
    for (AreaId id = 0; id < bare.areas.count; id++) {
        bare.areas.at[id] = (Area){.name = "", .title = "", .theme = FINGERPRINT_THEME};
    }
    Text text = {.arena = scratch};
    Archive archive = {.arena = scratch, .writer = &(JsonWriter){.text = &text, .compact = true}};
    json_open_object(archive.writer, NULL, JSON_ONE_LINE);
    archive_puzzle(&archive, &bare);
    return archive.checksum;
}

uint64_t fingerprint_world(Arena *scratch, const Game *game)
{
    World bare = *game->world;
    size_t count = (size_t)bare.rooms.count;
    bare.rooms.at = arena_copy(scratch, bare.rooms.at, count, count, sizeof(Room));
    for (RoomId id = 0; id < bare.rooms.count; id++) {
        Room *room = &bare.rooms.at[id];
        room->theme = FINGERPRINT_THEME;
        memset(room->tiles.look, 0, sizeof room->tiles.look);
    }
    size_t boards = (size_t)bare.boards.count;
    bare.boards.at = arena_copy(scratch, bare.boards.at, boards, boards, sizeof(Board));
    for (BoardId id = 0; id < bare.boards.count; id++) {
        for (int i = 0; bare.boards.at[id].kind == SPATIAL_RIDDLE && i < RIDDLE_MOST_SIZE; i++) {
            bare.boards.at[id].riddle.likenesses[i] = NONE;
        }
    }
    Game copy = *game;
    copy.clues.count = 0; /* What they say depends on prose. Where their tellers stand does not. */
    Text text = {.arena = scratch};
    Archive archive = {.arena = scratch, .writer = &(JsonWriter){.text = &text, .compact = true}};
    json_open_object(archive.writer, NULL, JSON_ONE_LINE);
    archive_world(&archive, &bare, game->puzzle);
    archive_clues(&archive, &copy);
    return archive.checksum;
}

uint64_t fingerprint_enemies(const Game *game, EnemyKindList usual)
{
    uint64_t hash = 0;
    if (usual.at == game->ruleset.enemies.at) {
        return hash;
    }
    for (RoomId id = 0; id < game->world->rooms.count; id++) {
        const Room *room = &game->world->rooms.at[id];
        for (int lair = 0; lair < LAIR_COUNT; lair++) {
            Point homes[ROOM_TILES];
            uint64_t own = enemy_kind_hash(enemy_kind_in(game->ruleset.enemies, lair, room->theme));
            if (own != enemy_kind_hash(enemy_kind_in(usual, lair, room->theme)) &&
                tiles_find(&room->tiles, (Tile)(TILE_FIRST_LAIR + lair), homes) > 0) {
                hash = hash_mix(hash_mix(hash, key_of_pair(id, lair)), own);
            }
        }
    }
    return hash;
}

static void cast_add(Cast *cast, ItemId item)
{
    if (!cast->has[item] && !database_facts(cast->database, item)->abstract) {
        cast->has[item] = true;
        LIST_PUSH(cast->arena, &cast->items, item);
    }
}

static void cast_add_all(Cast *cast, ItemList items)
{
    for (int i = 0; i < items.count; i++) {
        cast_add(cast, items.at[i]);
    }
}

static bool cast_can_mix(const Cast *cast, const Mixture *mixture)
{
    for (int i = 0; i < mixture->count; i++) {
        if (!cast->has[mixture->ingredients[i]]) {
            return false;
        }
    }
    return true;
}

/* Each recipe is listed under all its ingredients, so it is met when the last is reached. */
static Cast cast_of(Arena *arena, const Puzzle *puzzle)
{
    const Database *database = puzzle->database;
    Cast cast = {arena, database, ARENA_NEW(arena, bool, database->items.count), {0}};
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        cast_add(&cast, puzzle->instances.at[id].item);
    }
    for (int next = 0; next < cast.items.count; next++) {
        const Facts *facts = database_facts(database, cast.items.at[next]);
        cast_add_all(&cast, facts->parts);
        for (int i = 0; i < facts->makes.count; i++) {
            if (cast.has[facts->makes.at[i].partner]) {
                cast_add_all(&cast, index_set_list(arena, facts->makes.at[i].results));
            }
        }
        for (int i = 0; i < facts->mixes_into.count; i++) {
            if (cast_can_mix(&cast, facts->mixes_into.at[i].mixture)) {
                cast_add_all(&cast, index_set_list(arena, facts->mixes_into.at[i].results));
            }
        }
    }
    return cast;
}

static uint64_t item_hash(const Cast *cast, ItemId item)
{
    return hash_string(database_name(cast->database, item));
}

static uint64_t condition_hash(const Cast *cast, ConditionId condition)
{
    if (condition == NONE) {
        return 0;
    }
    return hash_mix(hash_string_folded(database_condition_property(cast->database, condition)),
                    hash_string(cast->database->conditions.at[condition].value));
}

/* Lists name the key itself, where a game may have only a door's copy of it. */
static bool cast_includes(const Cast *cast, ItemId item)
{
    ItemId copy = cast->database->door_key;
    return cast->has[item] || (cast->has[copy] && item == database_original(cast->database, copy));
}

static uint64_t items_hash(const Cast *cast, ItemList items)
{
    uint64_t sum = 0;
    for (int i = 0; i < items.count; i++) {
        sum += cast_includes(cast, items.at[i]) ? item_hash(cast, items.at[i]) : 0;
    }
    return sum;
}

static uint64_t conditions_hash(const Cast *cast, ConditionList conditions)
{
    uint64_t sum = 0;
    for (int i = 0; i < conditions.count; i++) {
        sum += condition_hash(cast, conditions.at[i]);
    }
    return sum;
}

static uint64_t recipes_hash(const Cast *cast, ItemId item)
{
    const PairingList *makes = &database_facts(cast->database, item)->makes;
    uint64_t sum = 0;
    for (int i = 0; i < makes->count; i++) {
        Pairing pairing = makes->at[i];
        ItemList results = cast->has[pairing.partner] ? index_set_list(cast->arena, pairing.results)
                                                      : (ItemList){0};
        for (int j = 0; j < results.count; j++) {
            ConditionId need = facts_need_of(database_facts(cast->database, results.at[j]), item);
            uint64_t hash = hash_mix(item_hash(cast, pairing.partner), condition_hash(cast, need));
            sum += cast->has[results.at[j]] ? hash_mix(hash, item_hash(cast, results.at[j])) : 0;
        }
    }
    return sum;
}

/* Those of three and four that make it. */
static uint64_t mixtures_hash(const Cast *cast, const Facts *made)
{
    uint64_t sum = 0;
    for (int i = 0; i < made->mixed_from.count; i++) {
        const Mixture *mixture = &made->mixed_from.at[i];
        uint64_t all = 0;
        for (int j = 0; j < mixture->count; j++) {
            ItemId item = mixture->ingredients[j];
            all += hash_mix(item_hash(cast, item), condition_hash(cast, facts_need_of(made, item)));
        }
        sum += cast_can_mix(cast, mixture) ? hash_mix(0, all) : 0;
    }
    return sum;
}

static uint64_t classes_hash(const Cast *cast, ItemList classes)
{
    uint64_t sum = 0;
    for (int i = 0; i < classes.count; i++) {
        sum += item_hash(cast, classes.at[i]);
    }
    return sum;
}

static uint64_t favours_hash(const Cast *cast, FavourList favours)
{
    uint64_t sum = 0;
    for (int i = 0; i < favours.count; i++) {
        Favour favour = favours.at[i];
        if (cast_includes(cast, favour.gift)) {
            sum += hash_mix(item_hash(cast, favour.gift), condition_hash(cast, favour.becomes));
        }
    }
    return sum;
}

/* The boxes that take it in spite of its size. */
static uint64_t boxes_hash(const Cast *cast, ItemId item)
{
    ItemList named =
        index_set_list(cast->arena, &database_facts(cast->database, item)->fills.named);
    uint64_t sum = 0;
    for (int i = 0; i < named.count; i++) {
        ItemId box = named.at[i];
        if (cast->has[box] && database_fits_only_if_named(cast->database, item, box)) {
            sum += item_hash(cast, box);
        }
    }
    return sum;
}

/* Trades and lessons are left out: only those of the puzzle take place. */
static uint64_t facts_hash(const Cast *cast, ItemId item)
{
    const Facts *facts = database_facts(cast->database, item);
    const uint64_t parts[] = {
        (uint64_t)facts->capacity,
        (uint64_t)facts->size,
        facts->carryable,
        facts->npc,
        facts->container,
        facts->knowledge,
        facts->destroy_on_combine,
        facts->destroy_on_change,
        facts->destroy_on_unlock,
        facts->keeps_key,
        facts->taken_apart_with.count == 0,
        items_hash(cast, facts->parts),
        items_hash(cast, facts->taken_apart_with),
        items_hash(cast, facts->mended_with),
        items_hash(cast, facts->opened_by),
        conditions_hash(cast, index_set_list(cast->arena, &facts->can_be)),
        conditions_hash(cast, facts->changes),
        recipes_hash(cast, item) + mixtures_hash(cast, facts) + classes_hash(cast, facts->classes),
        favours_hash(cast, facts->swayed_by),
        boxes_hash(cast, item),
    };
    uint64_t hash = item_hash(cast, item);
    for (int i = 0; i < COUNT_OF(parts); i++) {
        hash = hash_mix(hash, parts[i]);
    }
    return hash;
}

uint64_t fingerprint_uses(Arena *scratch, const Puzzle *puzzle)
{
    Cast cast = cast_of(scratch, puzzle);
    uint64_t sum = 0;
    for (int i = 0; i < cast.items.count; i++) {
        sum += facts_hash(&cast, cast.items.at[i]);
    }
    return sum;
}
