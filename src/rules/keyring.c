#include "rules/keyring.h"

#include "rules/judge.h"

static void note_key(void *context, const Rule *rule)
{
    Keyring *keyring = context;
    Kind kind = rule->kinds[PARTY_THING];
    LIST_PUSH(keyring->arena, &LIST_LAST(&keyring->locks).rules, *rule);
    index_map_put(&keyring->key_kinds, (uint64_t)kind, 0);
    keyring->has_heavy_keys |= !kind_carryable(keyring->rules, kind);
}

/* What such a lock takes is the same in every mode. */
static void find_locks(Keyring *keyring)
{
    const Rules *rules = keyring->rules;
    for (int i = 0; i < rules->puzzle->relationships.count; i++) {
        if (relationship_as_connect(rules_relationship(rules, i)) &&
            rules_keeps_key(rules, rules_connection(rules, i))) {
            keyring->lock_of[i] = keyring->locks.count;
            LIST_PUSH(keyring->arena, &keyring->locks, (KeptLock){.connection = i, .outer = NONE});
            Action own = relationship_actions(rules->puzzle, i).at[0];
            rulebook_read(rules, AUXILIARY_OFF, rulebook_query_own(own),
                          (RuleReader){.read = note_key, .context = keyring});
        }
    }
}

/* Takes one way to each area, and never a shortcut. */
static void nest_locks(Keyring *keyring, Arena *scratch)
{
    const Rules *rules = keyring->rules;
    bool *seen = ARENA_NEW(scratch, bool, rules->puzzle->areas.count);
    IntList queue = {0};
    seen[0] = true;
    LIST_PUSH(scratch, &queue, 0);
    for (int next = 0; next < queue.count; next++) {
        AreaId here = queue.at[next];
        const IntList *ways = &rules->connections[here];
        for (int i = 0; i < ways->count; i++) {
            const Connect *connect = rules_connection(rules, ways->at[i]);
            AreaId there = connect_other_end(connect, here);
            KeptLockId lock = connect->from == here ? keyring->lock_of[ways->at[i]] : NONE;
            if (seen[there] || connect->shortcut) {
                continue;
            }
            seen[there] = true;
            LIST_PUSH(scratch, &queue, there);
            keyring->innermost[there] = lock == NONE ? keyring->innermost[here] : lock;
            if (lock != NONE) {
                keyring->locks.at[lock].outer = keyring->innermost[here];
                keyring->locks.at[lock].depth = keyring_depth(keyring, here) + 1;
            }
        }
    }
}

/* A connection goes round the locks that one of its ends is behind and the other is not. */
static void note_bypass(Keyring *keyring, int connection)
{
    const Connect *connect = rules_connection(keyring->rules, connection);
    KeptLock *locks = keyring->locks.at;
    KeptLockId a = keyring->innermost[connect->from];
    KeptLockId b = keyring->innermost[connect->to];
    while (a != b) {
        KeptLockId *deeper = b == NONE || (a != NONE && locks[a].depth > locks[b].depth) ? &a : &b;
        if (locks[*deeper].connection != connection) {
            LIST_PUSH(keyring->arena, &locks[*deeper].bypasses, connection);
        }
        *deeper = locks[*deeper].outer;
    }
}

Keyring *keyring_create(Arena *arena, const Rules *rules, int64_t *work)
{
    const Puzzle *puzzle = rules->puzzle;
    Keyring *keyring = ARENA_NEW(arena, Keyring, 1);
    *keyring = (Keyring){
        .arena = arena,
        .rules = rules,
        .lock_of = indices_create(arena, puzzle->relationships.count),
        .innermost = indices_create(arena, puzzle->areas.count),
        .key_kinds = {.arena = arena},
    };
    keyring->work = work;
    find_locks(keyring);
    if (keyring->locks.count == 0) {
        return keyring;
    }
    Arena *scratch = arena_child(arena);
    nest_locks(keyring, scratch);
    arena_destroy(scratch);
    for (int i = 0; i < puzzle->relationships.count; i++) {
        if (relationship_as_connect(rules_relationship(rules, i))) {
            note_bypass(keyring, i);
        }
    }
    return keyring;
}

bool keyring_is_gear(const Keyring *keyring, Kind kind)
{
    return keyring_is_key(keyring, kind) ||
           (keyring->has_heavy_keys && kind != NONE &&
            fitting_count(&kind_facts(keyring->rules, kind)->filled_by) > 0);
}

bool keyring_is_behind(const Keyring *keyring, AreaId area, KeptLockId lock)
{
    KeptLockId passed = keyring->innermost[area];
    while (passed != NONE && passed != lock) {
        passed = keyring->locks.at[passed].outer;
    }
    return passed != NONE;
}

/* A bypass that keeps its key may have let her in, however it stands now. */
bool keyring_is_toll(const Keyring *keyring, const State *state, KeptLockId lock)
{
    const IntList *bypasses = &keyring->locks.at[lock].bypasses;
    for (int i = 0; i < bypasses->count; i++) {
        if (state_fired(state, bypasses->at[i]) || keyring->lock_of[bypasses->at[i]] != NONE) {
            return false;
        }
    }
    return true;
}

static const Rule *rule_for(const Keyring *keyring, KeptLockId lock, Kind key)
{
    const KeptLock *kept = &keyring->locks.at[lock];
    for (int i = 0; i < kept->rules.count; i++) {
        if (kept->rules.at[i].kinds[PARTY_THING] == key) {
            return &kept->rules.at[i];
        }
    }
    return NULL;
}

bool keyring_serves(const Keyring *keyring, Kind key, KeptLockId lock)
{
    while (lock != NONE && !rule_for(keyring, lock, key)) {
        lock = keyring->locks.at[lock].outer;
    }
    return lock != NONE;
}

Action keyring_unlocking(const Keyring *keyring, KeptLockId lock, InstanceId key)
{
    Action own = keyring->locks.at[lock].rules.at[0].action;
    return action_with(own, key, own.target);
}

static bool fits(Keyring *keyring, const State *state, KeptLockId lock, InstanceId key)
{
    const Rule *rule = rule_for(keyring, lock, kind_of_thing(state, key));
    Action action = keyring_unlocking(keyring, lock, key);
    *keyring->work += 2;
    return rule && judge_things(state, AUXILIARY_OFF, rule, action).type == REFUSAL_NONE;
}

static void fill_with_none(Arena *arena, IntList *list, int count)
{
    list->count = 0;
    while (list->count < count) {
        LIST_PUSH(arena, list, NONE);
    }
}

/* Each lock on the trail gives up its key for the one that it found. */
static void pass_keys_along(Keyring *keyring, int key)
{
    while (key != NONE) {
        int lock = keyring->found_by.at[key];
        int given_up = keyring->chosen.at[lock];
        keyring->chosen.at[lock] = key;
        keyring->holders.at[key] = lock;
        key = given_up;
    }
}

/* An augmenting path, breadth first. Locks and keys go by their places in the question. */
static bool find_key(Keyring *keyring, const State *state, int needy)
{
    fill_with_none(keyring->arena, &keyring->found_by, keyring->keys.count);
    keyring->queue.count = 0;
    LIST_PUSH(keyring->arena, &keyring->queue, needy);
    for (int next = 0; next < keyring->queue.count; next++) {
        int lock = keyring->queue.at[next];
        for (int key = 0; key < keyring->keys.count; key++) {
            if (keyring->found_by.at[key] != NONE ||
                !fits(keyring, state, keyring->wanted.at[lock], keyring->keys.at[key])) {
                continue;
            }
            keyring->found_by.at[key] = lock;
            if (keyring->holders.at[key] == NONE) {
                pass_keys_along(keyring, key);
                return true;
            }
            LIST_PUSH(keyring->arena, &keyring->queue, keyring->holders.at[key]);
        }
    }
    return false;
}

/* Bipartite matching, since taking the first key that fits may take the only one that fits another
 * lock. It starts from the keys as they stand, so that few have to be moved. */
bool keyring_share(Keyring *keyring, const State *state)
{
    const IntList *keys = &keyring->keys;
    fill_with_none(keyring->arena, &keyring->chosen, keyring->wanted.count);
    fill_with_none(keyring->arena, &keyring->holders, keys->count);
    for (int lock = 0; lock < keyring->wanted.count; lock++) {
        InstanceId keeper = keyring_unlocking(keyring, keyring->wanted.at[lock], NONE).target;
        int key = indices_find(keys->at, keys->count, state->things.at[keeper].content);
        keyring->chosen.at[lock] = key;
        if (key != NONE) {
            keyring->holders.at[key] = lock;
        }
    }
    for (int lock = 0; lock < keyring->wanted.count; lock++) {
        if (keyring->chosen.at[lock] == NONE && !find_key(keyring, state, lock)) {
            return false;
        }
    }
    return true;
}
