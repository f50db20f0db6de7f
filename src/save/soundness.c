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

static void expect_made_once(SoundnessCheck *check, InstanceId id)
{
    expect(check, !check->placed[id]);
    check->placed[id] = true;
}

static void inspect_visit_start(void *context, const Start *start)
{
    (void)context;
    (void)start;
}

static void inspect_visit_connect(void *context, const Connect *connect)
{
    SoundnessCheck *check = context;
    expect(check, (connect->lock == NONE) == (connect->key_count == 0));
    if (connect->lock != NONE) {
        const Instance *lock = instance_of(check, connect->lock);
        expect(check,
               lock->is_lock && lock->area == connect->from && !check->used_as_lock[connect->lock]);
        check->used_as_lock[connect->lock] = true;
    }
}

static void inspect_visit_combine(void *context, const Combine *combine)
{
    expect_made_once(context, combine->result);
}

static void inspect_visit_request(void *context, const Request *request)
{
    expect(context, request->requested_count > 0);
    if (request->reward != NONE) {
        expect_made_once(context, request->reward);
    }
    if (request->reward == NONE || request->becomes != NONE) {
        expect_can_be(context, request->requester, request->becomes);
    }
}

static void inspect_visit_change(void *context, const Change *change)
{
    expect_can_be(context, change->changee, change->becomes);
}

static void inspect_visit_insert(void *context, const Insert *insert)
{
    (void)context;
    (void)insert;
}

static void inspect_visit_take_apart(void *context, const TakeApart *take_apart)
{
    for (int i = 0; i < take_apart->part_count; i++) {
        expect_made_once(context, take_apart->parts[i]);
    }
}

static void inspect_visit_restore(void *context, const Restore *restore)
{
    (void)context;
    (void)restore;
}

static void inspect_visit_learn(void *context, const Learn *learn)
{
    expect_made_once(context, learn->knowledge);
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

static void inspect_relationship(SoundnessCheck *check, const Relationship *relationship)
{
    static const RelationshipVisitor VISITOR = RELATIONSHIP_VISITOR(inspect);
    relationship_accept(relationship, &VISITOR, check);
    Participants things = relationship_participants(relationship);
    for (int i = relationship->type == RELATIONSHIP_CONNECT ? 1 : 0; i < things.use_count; i++) {
        expect(check, !instance_of(check, things.uses[i])->is_lock);
    }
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
        inspect_relationship(&check, &puzzle->relationships.at[i]);
    }
    for (InstanceId id = 0; id < count; id++) {
        expect(&check, check.used_as_lock[id] == puzzle->instances.at[id].is_lock);
    }
    return check.sound;
}
