#include "generate/steps.h"

#include <assert.h>

#include "base/placeholders.h"
#include "model/needs.h"

typedef struct {
    Arena *arena;
    const Puzzle *puzzle;
    const char *const *names;
    int *last_step; /* By instance: the step that made or last altered it. */
    int *last_want; /* By instance: the step that met its last request. */
    int *opened_by; /* By area: the last door on the way there. */
    bool *mentioned;
    IndexMap twins; /* Has the item and key area of every instance that is not the first. */
    const Relationship *relationship; /* Of the step that is being put into words. */
    Text words;                       /* For one of its roles. */
} StepWriter;

static const char *area_title(const StepWriter *writer, AreaId area)
{
    return writer->puzzle->areas.at[area].title;
}

static uint64_t name_key(const Instance *instance)
{
    return key_of_pair(instance->item, instance->key_to);
}

static void add_name(StepWriter *writer, InstanceId id)
{
    const Puzzle *puzzle = writer->puzzle;
    if (writer->names && writer->names[id]) {
        text_add_printable(&writer->words, writer->names[id]);
        return;
    }
    bool has_twin = index_map_get(&writer->twins, name_key(&puzzle->instances.at[id])) != NONE;
    text_add_printable(&writer->words, has_twin ? puzzle_instance_id(writer->arena, puzzle, id)
                                                : puzzle_item_name(writer->arena, puzzle, id));
}

/* The first mention of a thing that lies about says where. */
static void add_thing(StepWriter *writer, InstanceId id)
{
    const Instance *instance = &writer->puzzle->instances.at[id];
    add_name(writer, id);
    if (!writer->mentioned[id] && instance->inside != NONE) {
        text_add(&writer->words, " (inside ");
        add_name(writer, instance->inside);
        instance = &writer->puzzle->instances.at[instance->inside];
        text_add(&writer->words, instance->area != NONE ? ", in " : ")");
    } else if (!writer->mentioned[id] && instance->area != NONE) {
        text_add(&writer->words, " (in ");
    }
    if (!writer->mentioned[id] && instance->area != NONE) {
        text_add_printable(&writer->words, area_title(writer, instance->area));
        text_add(&writer->words, ")");
    }
    writer->mentioned[id] = true;
}

static void add_value(StepWriter *writer, ConditionId condition)
{
    text_add_printable(&writer->words, writer->puzzle->database->conditions.at[condition].value);
}

static void add_need(StepWriter *writer, Need need)
{
    for (int i = 0; i < need.conditions.count; i++) {
        add_value(writer, need.conditions.at[i]);
        text_add(&writer->words, " ");
    }
    add_thing(writer, need.instance);
    if (need.contains != NONE) {
        text_add(&writer->words, " holding ");
        add_thing(writer, need.contains);
    }
    ItemId asked_as = relationship_asked_as(writer->puzzle, writer->relationship, need.instance);
    if (asked_as != NONE) {
        text_add(&writer->words, " [or any ");
        text_add_printable(&writer->words, database_name(writer->puzzle->database, asked_as));
        text_add(&writer->words, "]");
    }
}

static void add_taker(StepWriter *writer, const RelationshipRole *role, int index)
{
    const Relationship *relationship = writer->relationship;
    switch (role->type) {
    case ROLE_THING:
    case ROLE_NEED:
        if (role->traits & ROLE_LOCK) { /* Its sentence says where it stands. */
            add_name(writer, role_value(role, relationship, index));
        } else {
            add_need(writer, role_need(role, relationship, index));
        }
        break;
    case ROLE_AREA:
        text_add_printable(&writer->words,
                           area_title(writer, role_value(role, relationship, index)));
        break;
    case ROLE_CONDITION:
        add_value(writer, role_value(role, relationship, index));
        break;
    case ROLE_FLAG: /* It only decides whether what is in brackets with it is said. */
        text_add(&writer->words, "");
        break;
    }
}

static const char *describe_role(void *context, const char *name)
{
    StepWriter *writer = context;
    const RelationshipRole *role =
        relationship_find_role(relationship_spec(writer->relationship), name);
    assert(role);
    int count = role_count(role, writer->relationship);
    writer->words.length = 0;
    for (int i = 0; i < count; i++) {
        text_add_separator(&writer->words, i, count, "and");
        add_taker(writer, role, i);
    }
    return count > 0 ? text_string(&writer->words) : NULL;
}

static const char *describe_step(StepWriter *writer, const Relationship *relationship)
{
    const RelationshipSpec *spec = relationship_spec(relationship);
    Text sentence = {.arena = writer->arena};
    writer->relationship = relationship;
    text_add_filled(&sentence,
                    spec->choose_sentence ? spec->choose_sentence(relationship, writer->puzzle)
                                          : spec->sentence,
                    describe_role, writer);
    text_add(&sentence, ".");
    return text_string(&sentence);
}

static void wait_for(StepWriter *writer, IntList *after, int step)
{
    if (step != NONE && indices_find(after->at, after->count, step) == NONE) {
        LIST_PUSH(writer->arena, after, step);
    }
}

/* A thing is at hand after its last step, or once its place or its box is. */
static void wait_for_thing(StepWriter *writer, IntList *after, InstanceId id)
{
    const Instance *instances = writer->puzzle->instances.at;
    while (writer->last_step[id] == NONE && instances[id].inside != NONE) {
        id = instances[id].inside;
    }
    bool lies_about = writer->last_step[id] == NONE && instances[id].area != NONE;
    wait_for(writer, after,
             lies_about ? writer->opened_by[instances[id].area] : writer->last_step[id]);
}

static PuzzleStep place_step(StepWriter *writer, const PuzzleSteps *steps,
                             const Relationship *relationship)
{
    PuzzleStep step = {.relationship = relationship, .round = 1};
    Participants participants = relationship_participants(relationship);
    for (int i = 0; i < participants.use_count; i++) {
        wait_for_thing(writer, &step.after, participants.uses[i]);
    }
    const Request *request = relationship_as_request(relationship);
    if (request) {
        wait_for(writer, &step.after, writer->last_want[request->requester]);
        writer->last_want[request->requester] = steps->steps.count;
    }
    for (int i = 0; i < participants.yield_count; i++) {
        writer->last_step[participants.yields[i]] = steps->steps.count;
    }
    for (int i = 0; i < step.after.count; i++) {
        int round = steps->steps.at[step.after.at[i]].round + 1;
        step.round = round > step.round ? round : step.round;
    }
    const Connect *connect = relationship_as_connect(relationship);
    step.optional = connect && connect->shortcut;
    return step;
}

/* In the order in which they are read, so that a tool which serves twice is placed the first time.
 */
static void describe_rounds(StepWriter *writer, PuzzleSteps *steps)
{
    int count = steps->steps.count;
    assert(count == 0 || steps->steps.at);
    steps->rounds = ARENA_NEW(writer->arena, IntList, count + 1);
    for (int i = 0; i < count; i++) {
        const PuzzleStep *step = &steps->steps.at[i];
        LIST_PUSH(writer->arena, &steps->rounds[step->optional ? 0 : step->round], i);
    }
    for (int round = 1; count > 0 && round <= count + 1; round++) {
        IntList members = steps->rounds[round % (count + 1)];
        for (int i = 0; i < members.count; i++) {
            PuzzleStep *step = &steps->steps.at[members.at[i]];
            step->words = describe_step(writer, step->relationship);
        }
    }
}

PuzzleSteps puzzle_steps(Arena *arena, const Puzzle *puzzle, const char *const *names)
{
    StepWriter writer = {.arena = arena,
                         .puzzle = puzzle,
                         .names = names,
                         .last_step = indices_create(arena, puzzle->instances.count),
                         .last_want = indices_create(arena, puzzle->instances.count),
                         .opened_by = indices_create(arena, puzzle->areas.count),
                         .mentioned = ARENA_NEW(arena, bool, puzzle->instances.count),
                         .twins = {.arena = arena},
                         .words = {.arena = arena}};
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        if (puzzle->instances.at[id].number > 0) {
            index_map_put(&writer.twins, name_key(&puzzle->instances.at[id]), id);
        }
    }
    PuzzleSteps steps = {0};
    AreaId reached = 0; /* Areas are numbered in the order in which connections reach them. */
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Relationship *relationship = &puzzle->relationships.at[i];
        if (relationship_is_step(relationship)) {
            PuzzleStep step = place_step(&writer, &steps, relationship);
            LIST_PUSH(arena, &steps.steps, step);
        }
        const Connect *connect = relationship_as_connect(relationship);
        if (connect && connect->to > reached) {
            reached = connect->to;
            writer.opened_by[reached] =
                connect->lock != NONE ? steps.steps.count - 1 : writer.opened_by[connect->from];
        }
    }
    describe_rounds(&writer, &steps);
    wait_for_thing(&writer, &steps.before_goal, puzzle->goal);
    writer.words = (Text){.arena = arena};
    add_thing(&writer, puzzle->goal);
    steps.goal = text_string(&writer.words);
    return steps;
}
