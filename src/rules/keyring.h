/* The locks that keep their keys: what fits each, which lie behind which, and how a set of keys can
 * be shared among them. Private to the rules. Its arena owns it. */
#pragma once

#include "rules/rule.h"
#include "rules/state.h"

typedef int KeptLockId;

typedef struct {
    int connection;
    LIST(Rule) rules; /* One for each kind of key. */
    KeptLockId outer; /* The one before it on the way from the start, or NONE. */
    int depth;        /* How many there are on that way, itself included. */
    IntList bypasses; /* The other connections that lead behind it. */
} KeptLock;

typedef struct {
    Arena *arena;
    const Rules *rules;
    int64_t *work; /* Counts up. */
    LIST(KeptLock) locks;
    KeptLockId *lock_of;   /* By relationship, or NONE. */
    KeptLockId *innermost; /* By area: the last on the way there from the start, or NONE. */
    IndexMap key_kinds;
    bool has_heavy_keys; /* Some cannot be carried without a container. */

    /* The question for keyring_share, and its answer. */
    IntList wanted; /* Of KeptLockId. */
    IntList keys;   /* Of InstanceId, the best first. */
    IntList chosen; /* For each wanted lock, an index into `keys`. */
    IntList holders;
    IntList found_by;
    IntList queue;
} Keyring;

Keyring *keyring_create(Arena *arena, const Rules *rules, int64_t *work);

static inline bool keyring_is_key(const Keyring *keyring, Kind kind)
{
    return index_map_get(&keyring->key_kinds, (uint64_t)kind) != NONE;
}

/* A key, or what a key may have to be carried in. */
bool keyring_is_gear(const Keyring *keyring, Kind kind);

/* How many kept locks there are on the way from the start to an area. */
static inline int keyring_depth(const Keyring *keyring, AreaId area)
{
    KeptLockId lock = keyring->innermost[area];
    return lock == NONE ? 0 : keyring->locks.at[lock].depth;
}

bool keyring_is_behind(const Keyring *keyring, AreaId area, KeptLockId lock);

/* Whether the witch can be behind a lock only while it holds a key. */
bool keyring_is_toll(const Keyring *keyring, const State *state, KeptLockId lock);

/* Whether a kind of key fits a lock, or one before it. */
bool keyring_serves(const Keyring *keyring, Kind key, KeptLockId lock);

/* The action that puts a key in a lock. */
Action keyring_unlocking(const Keyring *keyring, KeptLockId lock, InstanceId key);

/* Gives each wanted lock a key of its own, if that can be done. Keys stay in the locks that they
 * are in as far as possible. */
bool keyring_share(Keyring *keyring, const State *state);
