/* A spawned item as the caller sees it. As in the thesis (table 4.1), it has its item's properties,
 * with the values that it has been given, and three more that tell it from the others. */
#include "api/call.h"

CrumbwitchItem api_describe(Subject subject)
{
    static const CrumbwitchPlace PLACES[] = {
        [PLACE_UNMADE] = CRUMBWITCH_UNMADE, [PLACE_AREA] = CRUMBWITCH_IN_AREA,
        [PLACE_BAG] = CRUMBWITCH_IN_BAG,    [PLACE_INSIDE] = CRUMBWITCH_INSIDE,
        [PLACE_LOCK] = CRUMBWITCH_IN_LOCK,  [PLACE_GONE] = CRUMBWITCH_USED_UP,
    };
    const CrumbwitchPuzzle *puzzle = subject.puzzle;
    const State *state = subject.state;
    InstanceId id = subject.id;
    const Rules *rules = puzzle->rules;
    const Thing *thing = &state->things.at[id];
    bool extra = rules_is_extra(rules, id);
    return (CrumbwitchItem){
        .name = extra ? database_name(rules->database, thing->item) : puzzle->names[id],
        .area = api_area_name(rules->puzzle, state_area_of(state, id)),
        .id = id,
        .holder = thing->place == PLACE_AREA ? NONE : thing->holder,
        .place = PLACES[thing->place],
        .at_hand = state_at_hand(state, id),
        .is_goal = id == rules->puzzle->goal || id == state->winner,
        .is_lock = rules_is_lock(rules, id),
        .is_decoy = !extra && rules->puzzle->instances.at[id].decoy,
    };
}

static void set(Arena *arena, PropertyList *properties, const char *name, Value value)
{
    properties_set(arena, properties, (Property){.name = name, .value = value});
}

/* What auxiliary uses make is numbered on from the puzzle's own. */
static int spawn_index(const State *state, InstanceId id)
{
    if (!rules_is_extra(state->rules, id)) {
        return state->rules->puzzle->instances.at[id].number;
    }
    int earlier = 0;
    for (InstanceId other = 0; other < id; other++) {
        earlier += state->things.at[other].item == state->things.at[id].item;
    }
    return earlier;
}

/* The names and values last as long as the puzzle. */
static PropertyList properties_of(Arena *arena, Subject subject)
{
    const Database *database = subject.state->rules->database;
    const PropertyList *own =
        &database->items.at[subject.state->things.at[subject.id].item].properties;
    PropertyList all = {0};
    set(arena, &all, "classname", value_text(api_describe(subject).name));
    set(arena, &all, "spawnindex", value_integer(spawn_index(subject.state, subject.id)));
    const char *area =
        rules_is_extra(subject.state->rules, subject.id)
            ? NULL
            : api_describe((Subject){subject.puzzle, subject.puzzle->start, subject.id}).area;
    if (area) {
        set(arena, &all, "spawnarea", value_text(area));
    }
    const PropertyList given = all;
    for (int i = 0; i < own->count; i++) {
        /* A plain key is a copy of an abstract item. */
        if (!properties_find(&given, own->at[i].name) &&
            !string_equal_folded(own->at[i].name, "abstract")) {
            LIST_PUSH(arena, &all, own->at[i]);
        }
    }
    ConditionList conditions = state_conditions(subject.state, subject.id);
    for (int i = 0; i < conditions.count; i++) {
        set(arena, &all, database_condition_property(database, conditions.at[i]),
            value_text(database->conditions.at[conditions.at[i]].value));
    }
    return all;
}

typedef struct {
    Subject subject;
    const char *property;
    JsonAnswer *answer;
} InstanceQuestion;

static void get(Call *call, const void *arguments)
{
    const InstanceQuestion *question = arguments;
    PropertyList properties = properties_of(call->scratch, question->subject);
    call_answer(call, &properties, ITEM_PROPERTIES, question->property, question->answer);
}

size_t api_get(Subject subject, const char *property, char *json, size_t size)
{
    JsonAnswer answer = answer_in(json, size);
    if (subject.state && property) {
        call_ask(get, &(InstanceQuestion){subject, property, &answer});
    }
    return answer.length;
}

typedef struct {
    Subject subject;
    int index;
    const char **name;
} InstanceListing;

static void name_property(Call *call, const void *arguments)
{
    const InstanceListing *listing = arguments;
    PropertyList properties = properties_of(call->scratch, listing->subject);
    *listing->name = api_property_at(&properties, listing->index);
}

const char *api_property(Subject subject, int index)
{
    const char *name = NULL;
    if (subject.state) {
        call_ask(name_property, &(InstanceListing){subject, index, &name});
    }
    return name;
}
