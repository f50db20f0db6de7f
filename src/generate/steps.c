#include "generate/steps.h"

typedef struct {
    Arena *arena;
    const Puzzle *puzzle;
    int *last_step; /* By instance: the step that made or last altered it. */
    int *opened_by; /* By area: the last door on the way there. */
    bool *mentioned;
    IndexMap twins; /* Has the item and key area of every instance that is not the first. */
    Text words;
} Telling;

static const char *area_title(const Telling *telling, AreaId area)
{
    return telling->puzzle->areas.at[area].title;
}

static uint64_t name_key(const Instance *instance)
{
    return key_of_pair(instance->item, instance->key_to);
}

static void add_name(Telling *telling, InstanceId id)
{
    const Puzzle *puzzle = telling->puzzle;
    bool has_twin = index_map_get(&telling->twins, name_key(&puzzle->instances.at[id])) != NONE;
    text_add_printable(&telling->words, has_twin ? puzzle_instance_id(telling->arena, puzzle, id)
                                                 : puzzle_item_name(telling->arena, puzzle, id));
}

/* The first mention of a thing that lies about says where. */
static void add_thing(Telling *telling, InstanceId id)
{
    const Instance *instance = &telling->puzzle->instances.at[id];
    add_name(telling, id);
    if (!telling->mentioned[id] && instance->inside != NONE) {
        text_add(&telling->words, " (inside ");
        add_name(telling, instance->inside);
        instance = &telling->puzzle->instances.at[instance->inside];
        text_add(&telling->words, instance->area != NONE ? ", in " : ")");
    } else if (!telling->mentioned[id] && instance->area != NONE) {
        text_add(&telling->words, " (in ");
    }
    if (!telling->mentioned[id] && instance->area != NONE) {
        text_add_printable(&telling->words, area_title(telling, instance->area));
        text_add(&telling->words, ")");
    }
    telling->mentioned[id] = true;
}

/* Adds some words, and then a thing. */
static void tell(Telling *telling, const char *words, InstanceId thing)
{
    text_add(&telling->words, words);
    add_thing(telling, thing);
}

static void tell_value(Telling *telling, const char *words, ConditionId condition)
{
    text_add(&telling->words, words);
    text_add_printable(&telling->words, telling->puzzle->database->conditions.at[condition].value);
}

static void tell_needs(Telling *telling, const Need *needs, int count)
{
    for (int i = 0; i < count; i++) {
        text_add_separator(&telling->words, i, count, "and");
        for (int j = 0; j < needs[i].conditions.count; j++) {
            tell_value(telling, "", needs[i].conditions.at[j]);
            text_add(&telling->words, " ");
        }
        add_thing(telling, needs[i].instance);
        if (needs[i].contains != NONE) {
            tell(telling, " holding ", needs[i].contains);
        }
    }
}

static void tell_all(Telling *telling, const InstanceId *things, int count)
{
    for (int i = 0; i < count; i++) {
        text_add_separator(&telling->words, i, count, "and");
        add_thing(telling, things[i]);
    }
}

static void words_visit_start(void *context, const Start *start)
{
    (void)context;
    (void)start;
}

static void words_visit_connect(void *context, const Connect *connect)
{
    Telling *telling = context;
    const Puzzle *puzzle = telling->puzzle;
    if (puzzle->instances.at[connect->lock].item == puzzle->database->door_lock) {
        text_add(&telling->words, "Unlock the door");
    } else {
        text_add(&telling->words, "Get past ");
        add_name(telling, connect->lock);
    }
    text_add(&telling->words, " from ");
    text_add_printable(&telling->words, area_title(telling, connect->from));
    text_add(&telling->words, " to ");
    text_add_printable(&telling->words, area_title(telling, connect->to));
    text_add(&telling->words, " with ");
    tell_all(telling, connect->keys, connect->key_count);
}

static void words_visit_combine(void *context, const Combine *combine)
{
    Telling *telling = context;
    text_add(&telling->words, "Combine ");
    tell_needs(telling, combine->ingredients, 2);
    tell(telling, " to make ", combine->result);
}

static void words_visit_request(void *context, const Request *request)
{
    Telling *telling = context;
    bool spoken = puzzle_facts(telling->puzzle, request->requested[0].instance)->knowledge;
    text_add(&telling->words, spoken ? "Tell " : "Give ");
    tell_needs(telling, request->requested, request->requested_count);
    tell(telling, " to ", request->requester);
    if (request->reward != NONE) {
        tell(telling, " for ", request->reward);
    } else {
        tell_value(telling, ", who is then ", request->becomes);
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
    Telling *telling = context;
    tell(telling, "Take apart ", take_apart->whole);
    if (take_apart->tool != NONE) {
        tell(telling, " with ", take_apart->tool);
    }
    text_add(&telling->words, " to get ");
    tell_all(telling, take_apart->parts, take_apart->part_count);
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

static void wait_for(Telling *telling, IntList *after, int step)
{
    if (step != NONE && indices_find(after->at, after->count, step) == NONE) {
        LIST_PUSH(telling->arena, after, step);
    }
}

/* A thing is at hand after its last step, or once its place or its box is. */
static void wait_for_thing(Telling *telling, IntList *after, InstanceId id)
{
    const Instance *instances = telling->puzzle->instances.at;
    while (telling->last_step[id] == NONE && instances[id].inside != NONE) {
        id = instances[id].inside;
    }
    bool lies_about = telling->last_step[id] == NONE && instances[id].area != NONE;
    wait_for(telling, after,
             lies_about ? telling->opened_by[instances[id].area] : telling->last_step[id]);
}

static PuzzleStep tell_step(Telling *telling, const Steps *steps, const Relationship *relationship)
{
    static const RelationshipVisitor WORDS = RELATIONSHIP_VISITOR(words);
    PuzzleStep step = {.relationship = relationship, .round = 1};
    telling->words = (Text){.arena = telling->arena};
    relationship_accept(relationship, &WORDS, telling);
    text_add(&telling->words, ".");
    step.words = text_string(&telling->words);

    Participants participants = relationship_participants(relationship);
    for (int i = 0; i < participants.use_count; i++) {
        wait_for_thing(telling, &step.after, participants.uses[i]);
    }
    for (int i = 0; i < participants.yield_count; i++) {
        telling->last_step[participants.yields[i]] = steps->steps.count;
    }
    for (int i = 0; i < step.after.count; i++) {
        int round = steps->steps.at[step.after.at[i]].round + 1;
        step.round = round > step.round ? round : step.round;
    }
    step.optional = relationship->type == RELATIONSHIP_CONNECT && relationship->connect.shortcut;
    return step;
}

Steps puzzle_steps(Arena *arena, const Puzzle *puzzle)
{
    Telling telling = {.arena = arena,
                       .puzzle = puzzle,
                       .last_step = indices_create(arena, puzzle->instances.count),
                       .opened_by = indices_create(arena, puzzle->areas.count),
                       .mentioned = ARENA_NEW(arena, bool, puzzle->instances.count),
                       .twins = {.arena = arena}};
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        if (puzzle->instances.at[id].number > 0) {
            index_map_put(&telling.twins, name_key(&puzzle->instances.at[id]), id);
        }
    }
    Steps steps = {0};
    AreaId reached = 0; /* Areas are numbered in the order in which connections reach them. */
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Relationship *relationship = &puzzle->relationships.at[i];
        if (relationship_is_step(relationship)) {
            PuzzleStep step = tell_step(&telling, &steps, relationship);
            LIST_PUSH(arena, &steps.steps, step);
        }
        if (relationship->type == RELATIONSHIP_CONNECT && relationship->connect.to > reached) {
            reached = relationship->connect.to;
            telling.opened_by[reached] = relationship->connect.lock != NONE
                                             ? steps.steps.count - 1
                                             : telling.opened_by[relationship->connect.from];
        }
    }
    wait_for_thing(&telling, &steps.before_goal, puzzle->goal);
    telling.words = (Text){.arena = arena};
    add_thing(&telling, puzzle->goal);
    steps.goal = text_string(&telling.words);
    return steps;
}
