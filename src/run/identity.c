#include "run/identity.h"

const char *const MARK_NAMES[MARK_COUNT] = {
    "spotted", "striped", "starry",  "chequered", "ribboned", "patched",
    "ringed",  "zigzag",  "flowery", "feathered", "crowned",  "mossy",
};

const char *const SYMBOL_NAMES[SYMBOL_COUNT] = {
    "moon",  "star",    "heart", "sun",  "leaf", "drop",
    "crown", "diamond", "cross", "ring", "bolt", "bell",
};

const char *const COLOUR_NAMES[COLOUR_COUNT] = {
    "red", "blue", "green", "yellow", "purple", "orange", "pink", "white",
};

Identity identity_marked(Arena *arena, Identity plain, int ordinal)
{
    Identity marked = plain;
    marked.mark = ordinal % MARK_COUNT;
    marked.name = string_format(arena, "%s %s", MARK_NAMES[marked.mark], plain.name);
    if (ordinal >= MARK_COUNT) {
        marked.name = string_format(arena, "%s %d", marked.name, ordinal / MARK_COUNT + 1);
    }
    return marked;
}

/* Neighbouring doors differ in both symbol and colour, and every pair is used before any comes
 * again, with a number. */
static Identity identity_of_door(Arena *arena, int door, const char *noun)
{
    int pairs = SYMBOL_COUNT * COLOUR_COUNT;
    int symbol = door % SYMBOL_COUNT;
    int colour = (symbol + door / SYMBOL_COUNT) % COLOUR_COUNT;
    const char *name =
        string_format(arena, "%s %s %s", COLOUR_NAMES[colour], SYMBOL_NAMES[symbol], noun);
    if (door >= pairs) {
        name = string_format(arena, "%s %d", name, door / pairs + 1);
    }
    return (Identity){name, NONE, symbol, colour};
}

static void match_keys_to_door(Arena *arena, const Puzzle *puzzle, const Connect *connect, int door,
                               Identity *identities)
{
    identities[connect->lock] = identity_of_door(arena, door, "door");
    for (int i = 0; i < connect->key_count; i++) {
        const Instance *key = &puzzle->instances.at[connect->keys[i]];
        Identity *identity = &identities[connect->keys[i]];
        const char *name = item_text(puzzle->database, key->item, "keyname", identity->name);
        *identity = identity_of_door(arena, door, name);
        if (key->key_to == NONE) {
            identity->name = name;
        }
    }
}

static void mark_twins(Arena *arena, Identity *identities, int count)
{
    Names names = names_create_folded(arena);
    int *name_of = ARENA_NEW(arena, int, count);
    int *bearers = ARENA_NEW(arena, int, count);
    int *marked = ARENA_NEW(arena, int, count);
    for (InstanceId id = 0; id < count; id++) {
        name_of[id] = names_add(&names, identities[id].name);
        bearers[name_of[id]]++;
    }
    for (InstanceId id = 0; id < count; id++) {
        if (bearers[name_of[id]] < 2) {
            continue;
        }
        /* A designer may have a "spotted frog" of their own. */
        Identity plain = identities[id];
        do {
            identities[id] = identity_marked(arena, plain, marked[name_of[id]]++);
        } while (names_find(&names, identities[id].name) != NONE);
    }
}

Identity *identities_create(Arena *arena, const Rules *rules)
{
    const Puzzle *puzzle = rules->puzzle;
    Identity *identities = ARENA_NEW(arena, Identity, puzzle->instances.count);
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        identities[id] =
            identity_plain(database_name(puzzle->database, puzzle->instances.at[id].item));
    }
    int doors = 0;
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Relationship *relationship = &puzzle->relationships.at[i];
        if (relationship->type == RELATIONSHIP_CONNECT && relationship->connect.lock != NONE &&
            is_plain_door(puzzle, relationship->connect.lock)) {
            match_keys_to_door(arena, puzzle, &relationship->connect, doors++, identities);
        }
    }
    mark_twins(arena, identities, puzzle->instances.count);
    return identities;
}
