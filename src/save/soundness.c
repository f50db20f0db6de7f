/* What the rules take for granted of a puzzle, checked for one that comes from a file. Its indices
 * are known to be in range. */
#include "save/archive.h"

typedef struct {
    const Puzzle *puzzle;
    bool *placed; /* By instance: it starts in the world, or something makes it. */
    bool *used_as_lock;
    bool sound;
} SoundnessCheck;

static const Instance *instance_of(const SoundnessCheck *check, InstanceId id)
{
    return &check->puzzle->instances.at[id];
}

static void expect(SoundnessCheck *check, bool holds)
{
    check->sound = check->sound && holds;
}

static void expect_can_be(SoundnessCheck *check, InstanceId id, ConditionId condition)
{
    const Database *database = check->puzzle->database;
    expect(check, condition == database->broken || condition == database->mended ||
                      index_set_has(&puzzle_facts(check->puzzle, id)->can_be, condition));
}

/* `taken` is by instance. */
static void expect_first(SoundnessCheck *check, bool *taken, InstanceId id)
{
    expect(check, !taken[id]);
    taken[id] = true;
}

/* Counting inwards from each outermost thing misses any that hold each other in a ring. */
static bool containers_are_sound(Arena *scratch, const Puzzle *puzzle)
{
    int count = puzzle->instances.count;
    InstanceId *content = indices_create(scratch, count);
    for (InstanceId id = 0; id < count; id++) {
        const Instance *instance = &puzzle->instances.at[id];
        if (instance->inside == NONE) {
            continue;
        }
        if (content[instance->inside] != NONE || instance->is_lock ||
            puzzle->instances.at[instance->inside].is_lock) {
            return false;
        }
        content[instance->inside] = id;
    }
    int counted = 0;
    for (InstanceId id = 0; id < count; id++) {
        for (InstanceId inner = id; puzzle->instances.at[id].inside == NONE && inner != NONE;
             inner = content[inner]) {
            counted++;
        }
    }
    return counted == count;
}

static void check_thing(SoundnessCheck *check, const RelationshipRole *role, Need need)
{
    bool is_lock = instance_of(check, need.instance)->is_lock;
    if (role->traits & ROLE_LOCK) {
        expect(check, is_lock);
        expect_first(check, check->used_as_lock, need.instance);
    } else if (role->traits & ROLE_USED) {
        expect(check,
               !is_lock && (need.contains == NONE || !instance_of(check, need.contains)->is_lock));
    }
    if (role->traits & ROLE_MADE) {
        expect_first(check, check->placed, need.instance);
    }
}

static void check_relationship(SoundnessCheck *check, const Relationship *relationship)
{
    const RelationshipSpec *spec = relationship_spec(relationship);
    InstanceId altered = NONE;
    ConditionId becomes = NONE;
    for (const RelationshipRole *role = spec->roles; role->name; role++) {
        int count = role_count(role, relationship);
        expect(check, count > 0 || role->traits & ROLE_OPTIONAL);
        for (int i = 0; i < count; i++) {
            if (role->type == ROLE_THING || role->type == ROLE_NEED) {
                check_thing(check, role, role_need(role, relationship, i));
                altered = role->traits & ROLE_ALTERED ? role_value(role, relationship, i) : altered;
            } else if (role->type == ROLE_CONDITION) {
                becomes = role_value(role, relationship, i);
            }
        }
    }
    if (altered != NONE && becomes != NONE) {
        expect_can_be(check, altered, becomes);
    }
    expect(check, !spec->is_sound || spec->is_sound(relationship, check->puzzle));
}

bool puzzle_is_sound(Arena *scratch, const Puzzle *puzzle)
{
    int count = puzzle->instances.count;
    SoundnessCheck check = {puzzle, ARENA_NEW(scratch, bool, count),
                            ARENA_NEW(scratch, bool, count),
                            puzzle->areas.count > 0 && containers_are_sound(scratch, puzzle)};
    for (InstanceId id = 0; id < count; id++) {
        const Instance *instance = &puzzle->instances.at[id];
        check.placed[id] = instance->area != NONE || instance->inside != NONE;
        for (int i = 0; i < instance->state.count; i++) {
            expect_can_be(&check, id, instance->state.at[i]);
        }
    }
    for (int i = 0; i < puzzle->relationships.count; i++) {
        check_relationship(&check, &puzzle->relationships.at[i]);
    }
    for (InstanceId id = 0; id < count; id++) {
        expect(&check, check.used_as_lock[id] == puzzle->instances.at[id].is_lock);
    }
    return check.sound;
}
