#include "generate/steps.h"

typedef struct {
    Arena *arena;
    const Puzzle *puzzle;
    int *last_step; /* By instance: the step that made or last altered it. */
    int *opened_by; /* By area: the last door on the way there. */
    bool *mentioned;
    IndexMap twins; /* Has the item and key area of every instance that is not the first. */
    Text words;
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

/* Adds some words, and then a thing. */
static void tell(StepWriter *writer, const char *words, InstanceId thing)
{
    text_add(&writer->words, words);
    add_thing(writer, thing);
}

static void tell_value(StepWriter *writer, const char *words, ConditionId condition)
{
    text_add(&writer->words, words);
    text_add_printable(&writer->words, writer->puzzle->database->conditions.at[condition].value);
}

static void tell_needs(StepWriter *writer, const Need *needs, int count)
{
    for (int i = 0; i < count; i++) {
        text_add_separator(&writer->words, i, count, "and");
        for (int j = 0; j < needs[i].conditions.count; j++) {
            tell_value(writer, "", needs[i].conditions.at[j]);
            text_add(&writer->words, " ");
        }
        add_thing(writer, needs[i].instance);
        if (needs[i].contains != NONE) {
            tell(writer, " holding ", needs[i].contains);
        }
    }
}

static void tell_all(StepWriter *writer, const InstanceId *things, int count)
{
    for (int i = 0; i < count; i++) {
        text_add_separator(&writer->words, i, count, "and");
        add_thing(writer, things[i]);
    }
}

static void words_visit_start(void *context, const Start *start)
{
    (void)context;
    (void)start;
}

static void words_visit_connect(void *context, const Connect *connect)
{
    StepWriter *writer = context;
    const Puzzle *puzzle = writer->puzzle;
    if (puzzle->instances.at[connect->lock].item == puzzle->database->door_lock) {
        text_add(&writer->words, "Unlock the door");
    } else {
        text_add(&writer->words, "Get past ");
        add_name(writer, connect->lock);
    }
    text_add(&writer->words, " from ");
    text_add_printable(&writer->words, area_title(writer, connect->from));
    text_add(&writer->words, " to ");
    text_add_printable(&writer->words, area_title(writer, connect->to));
    text_add(&writer->words, " with ");
    tell_all(writer, connect->keys, connect->key_count);
}

static void words_visit_combine(void *context, const Combine *combine)
{
    StepWriter *writer = context;
    text_add(&writer->words, "Combine ");
    tell_needs(writer, combine->ingredients, 2);
    tell(writer, " to make ", combine->result);
}

static void words_visit_request(void *context, const Request *request)
{
    StepWriter *writer = context;
    bool spoken = puzzle_facts(writer->puzzle, request->requested[0].instance)->knowledge;
    text_add(&writer->words, spoken ? "Tell " : "Give ");
    tell_needs(writer, request->requested, request->requested_count);
    tell(writer, " to ", request->requester);
    if (request->reward != NONE) {
        tell(writer, " for ", request->reward);
    } else {
        tell_value(writer, ", who is then ", request->becomes);
    }
}

static void words_visit_change(void *context, const Change *change)
{
    tell(context, "Use ", change->changer);
    tell(context, " to make ", change->changee);
    tell_value(context, " ", change->becomes);
}

static void words_visit_insert(void *context, const Insert *insert)
{
    tell(context, "Put ", insert->filler);
    tell(context, " in ", insert->container);
}

static void words_visit_take_apart(void *context, const TakeApart *take_apart)
{
    StepWriter *writer = context;
    tell(writer, "Take apart ", take_apart->whole);
    if (take_apart->tool != NONE) {
        tell(writer, " with ", take_apart->tool);
    }
    text_add(&writer->words, " to get ");
    tell_all(writer, take_apart->parts, take_apart->part_count);
}

static void words_visit_restore(void *context, const Restore *restore)
{
    tell(context, "Mend ", restore->broken);
    tell(context, " with ", restore->part);
}

static void words_visit_learn(void *context, const Learn *learn)
{
    tell(context, "Learn ", learn->knowledge);
    tell(context, " from ", learn->teacher);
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

static PuzzleStep tell_step(StepWriter *writer, const PuzzleSteps *steps,
                            const Relationship *relationship)
{
    static const RelationshipVisitor WORDS = RELATIONSHIP_VISITOR(words);
    PuzzleStep step = {.relationship = relationship, .round = 1};
    writer->words = (Text){.arena = writer->arena};
    relationship_accept(relationship, &WORDS, writer);
    text_add(&writer->words, ".");
    step.words = text_string(&writer->words);

    Participants participants = relationship_participants(relationship);
    for (int i = 0; i < participants.use_count; i++) {
        wait_for_thing(writer, &step.after, participants.uses[i]);
    }
    for (int i = 0; i < participants.yield_count; i++) {
        writer->last_step[participants.yields[i]] = steps->steps.count;
    }
    for (int i = 0; i < step.after.count; i++) {
        int round = steps->steps.at[step.after.at[i]].round + 1;
        step.round = round > step.round ? round : step.round;
    }
    step.optional = relationship->type == RELATIONSHIP_CONNECT && relationship->connect.shortcut;
    return step;
}

PuzzleSteps puzzle_steps(Arena *arena, const Puzzle *puzzle)
{
    StepWriter writer = {.arena = arena,
                         .puzzle = puzzle,
                         .last_step = indices_create(arena, puzzle->instances.count),
                         .opened_by = indices_create(arena, puzzle->areas.count),
                         .mentioned = ARENA_NEW(arena, bool, puzzle->instances.count),
                         .twins = {.arena = arena}};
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
            PuzzleStep step = tell_step(&writer, &steps, relationship);
            LIST_PUSH(arena, &steps.steps, step);
        }
        if (relationship->type == RELATIONSHIP_CONNECT && relationship->connect.to > reached) {
            reached = relationship->connect.to;
            writer.opened_by[reached] = relationship->connect.lock != NONE
                                            ? steps.steps.count - 1
                                            : writer.opened_by[relationship->connect.from];
        }
    }
    wait_for_thing(&writer, &steps.before_goal, puzzle->goal);
    writer.words = (Text){.arena = arena};
    add_thing(&writer, puzzle->goal);
    steps.goal = text_string(&writer.words);
    return steps;
}
