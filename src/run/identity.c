#include "run/identity.h"

Identity identity_of_stock(const char *stock_name)
{
    return (Identity){NULL, stock_name, NONE, NONE, NONE, false, NONE, NONE, NONE};
}

/* `key` is the thesis's name for whatever opens a plain door, so it is no word of the designer's.
 */
Identity identity_of_item(const Database *database, ItemId item)
{
    Identity identity = identity_of_stock("name.key");
    const char *name = database_name(database, item);
    identity.own_name = string_equal(name, "key") ? NULL : name;
    return identity;
}

Identity identity_of_twin(Identity plain, int twin)
{
    plain.twin = twin;
    plain.mark = twin == NONE ? NONE : twin % MARK_COUNT;
    return plain;
}

/* Neighbouring doors differ in both symbol and colour, and every pair is used before any comes
 * again. */
static void match_to_door(Identity *identity, int door, bool named_after_door)
{
    identity->door = door;
    identity->named_after_door = named_after_door;
    identity->symbol = door % SYMBOL_COUNT;
    identity->colour = (identity->symbol + door / SYMBOL_COUNT) % COLOUR_COUNT;
}

static void match_keys_to_door(const Puzzle *puzzle, const Connect *connect, int door,
                               Identity *identities)
{
    identities[connect->lock] = identity_of_stock("name.door");
    match_to_door(&identities[connect->lock], door, true);
    for (int i = 0; i < connect->key_count; i++) {
        const Instance *key = &puzzle->instances.at[connect->keys[i]];
        Identity *identity = &identities[connect->keys[i]];
        identity->own_name = item_text(puzzle->database, key->item, "keyname", identity->own_name);
        match_to_door(identity, door, key->key_to != NONE);
    }
}

static void mark_twins(Arena *arena, Identity *identities, int count)
{
    Names names = names_create_folded(arena);
    IndexMap first_of_look = {.arena = arena};
    int *first = ARENA_NEW(arena, int, count);
    int *bearers = ARENA_NEW(arena, int, count);
    for (InstanceId id = 0; id < count; id++) {
        const Identity *identity = &identities[id];
        int name =
            names_add(&names, identity->own_name ? identity->own_name : identity->stock_name);
        uint64_t look = key_of_pair(name, identity->named_after_door ? identity->door : NONE);
        if (index_map_get(&first_of_look, look) == NONE) {
            index_map_put(&first_of_look, look, id);
        }
        first[id] = index_map_get(&first_of_look, look);
        bearers[first[id]]++;
    }
    int *marked = ARENA_NEW(arena, int, count);
    for (InstanceId id = 0; id < count; id++) {
        if (bearers[first[id]] > 1) {
            identities[id] = identity_of_twin(identities[id], marked[first[id]]++);
            identities[id].next_alike = first[id] == id ? id : identities[first[id]].next_alike;
            identities[first[id]].next_alike = id;
        }
    }
}

Identity *identities_create(Arena *arena, const Puzzle *puzzle)
{
    Identity *identities = ARENA_NEW(arena, Identity, puzzle->instances.count);
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        identities[id] = identity_of_item(puzzle->database, puzzle->instances.at[id].item);
    }
    int doors = 0;
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Connect *connect = relationship_as_connect(&puzzle->relationships.at[i]);
        if (connect && connect->lock != NONE && puzzle_is_plain_lock(puzzle, connect->lock)) {
            match_keys_to_door(puzzle, connect, doors++, identities);
        }
    }
    mark_twins(arena, identities, puzzle->instances.count);
    return identities;
}
