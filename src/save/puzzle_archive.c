/* A puzzle in a save. Items and conditions go by name, and instances and areas by index. */
#include "save/archive.h"

typedef struct {
    Archive *archive;
    const Puzzle *puzzle;
    Relationship *relationship;
} Scribe;

/* The copy of `key` is listed under the empty name. */
ItemId archive_item(Archive *archive, const char *key, const Database *database, ItemId item)
{
    const char *name = archive_string(
        archive, key, archive->writer ? database->item_names.strings.at[item] : NULL);
    item = names_find(&database->item_names, name);
    archive_require(archive, item != NONE, "it names an item that its database lacks");
    return item;
}

ConditionId archive_condition(Archive *archive, const char *key, const Database *database,
                              ConditionId condition)
{
    bool given = archive->writer && condition != NONE;
    if (archive_open_list(archive, key, given ? 2 : 0, 2, JSON_ONE_LINE) == 0) {
        archive_close(archive);
        return NONE;
    }
    const char *property = archive_string(
        archive, NULL, given ? database_condition_property(database, condition) : NULL);
    const char *value =
        archive_string(archive, NULL, given ? database->conditions.at[condition].value : NULL);
    condition = database_find_condition(database, property, value);
    archive_require(archive, condition != NONE, "it names a state that its database lacks");
    archive_close(archive);
    return condition;
}

void archive_conditions(Archive *archive, const Database *database, ConditionList *conditions)
{
    ARCHIVE_OPEN_LIST(archive, "state", conditions, JSON_ONE_LINE);
    for (int i = 0; i < conditions->count; i++) {
        ConditionId condition = archive_condition(archive, NULL, database, conditions->at[i]);
        archive_require(archive, condition != NONE, "a state is empty");
        ARCHIVE_KEEP(archive, conditions->at[i], condition);
    }
    archive_close(archive);
}

static void archive_instance_id(const Scribe *scribe, const char *key, InstanceId *id)
{
    *id = archive_index(scribe->archive, key, *id, scribe->puzzle->instances.count);
}

static void archive_optional_id(const Scribe *scribe, const char *key, InstanceId *id)
{
    *id = archive_optional(scribe->archive, key, *id, scribe->puzzle->instances.count);
}

static void archive_ids(const Scribe *scribe, const char *key, InstanceId *ids, int *count,
                        int most)
{
    *count = archive_open_list(scribe->archive, key, *count, most, JSON_ONE_LINE);
    for (int i = 0; i < *count; i++) {
        archive_instance_id(scribe, NULL, &ids[i]);
    }
    archive_close(scribe->archive);
}

static int archive_needs(const Scribe *scribe, const char *key, Need *needs, int count, int most)
{
    count = archive_open_list(scribe->archive, key, count, most, JSON_ONE_LINE);
    for (int i = 0; i < count; i++) {
        archive_open_object(scribe->archive, NULL, JSON_ONE_LINE);
        archive_instance_id(scribe, "instance", &needs[i].instance);
        archive_optional_id(scribe, "contains", &needs[i].contains);
        archive_conditions(scribe->archive, scribe->puzzle->database, &needs[i].conditions);
        archive_close(scribe->archive);
    }
    archive_close(scribe->archive);
    return count;
}

/* Each case fills in the scribe's own relationship, of which its argument is a read-only view. */

static void scribe_visit_start(void *context, const Start *start)
{
    const Scribe *scribe = context;
    scribe->relationship->start.area =
        archive_index(scribe->archive, "area", start->area, scribe->puzzle->areas.count);
}

static void scribe_visit_connect(void *context, const Connect *connect)
{
    const Scribe *scribe = context;
    Connect *own = &scribe->relationship->connect;
    own->from = archive_index(scribe->archive, "from", connect->from, scribe->puzzle->areas.count);
    own->to = archive_index(scribe->archive, "to", connect->to, scribe->puzzle->areas.count);
    archive_optional_id(scribe, "lock", &own->lock);
    archive_ids(scribe, "keys", own->keys, &own->key_count, MOST_KEYS);
    own->shortcut = archive_flag(scribe->archive, "shortcut", connect->shortcut);
}

static void scribe_visit_combine(void *context, const Combine *combine)
{
    const Scribe *scribe = context;
    Combine *own = &scribe->relationship->combine;
    int both = COUNT_OF(combine->ingredients);
    archive_require(scribe->archive,
                    archive_needs(scribe, "ingredients", own->ingredients, both, both) == both,
                    "a recipe lacks an ingredient");
    archive_instance_id(scribe, "result", &own->result);
}

static void scribe_visit_request(void *context, const Request *request)
{
    const Scribe *scribe = context;
    Request *own = &scribe->relationship->request;
    archive_instance_id(scribe, "requester", &own->requester);
    own->requested_count = archive_needs(scribe, "requested", own->requested,
                                         request->requested_count, MOST_REQUESTED);
    archive_optional_id(scribe, "reward", &own->reward);
    own->becomes =
        archive_condition(scribe->archive, "becomes", scribe->puzzle->database, request->becomes);
}

static void scribe_visit_change(void *context, const Change *change)
{
    const Scribe *scribe = context;
    Change *own = &scribe->relationship->change;
    archive_instance_id(scribe, "changer", &own->changer);
    archive_instance_id(scribe, "changee", &own->changee);
    own->becomes =
        archive_condition(scribe->archive, "becomes", scribe->puzzle->database, change->becomes);
}

static void scribe_visit_insert(void *context, const Insert *insert)
{
    const Scribe *scribe = context;
    Insert *own = &scribe->relationship->insert;
    archive_instance_id(scribe, "filler", &own->filler);
    archive_instance_id(scribe, "container", &own->container);
    own->already = archive_flag(scribe->archive, "already", insert->already);
}

static void scribe_visit_take_apart(void *context, const TakeApart *take_apart)
{
    const Scribe *scribe = context;
    TakeApart *own = &scribe->relationship->take_apart;
    archive_instance_id(scribe, "whole", &own->whole);
    archive_optional_id(scribe, "tool", &own->tool);
    archive_ids(scribe, "parts", own->parts, &own->part_count, COUNT_OF(take_apart->parts));
}

static void scribe_visit_restore(void *context, const Restore *restore)
{
    const Scribe *scribe = context;
    (void)restore;
    archive_instance_id(scribe, "broken", &scribe->relationship->restore.broken);
    archive_instance_id(scribe, "part", &scribe->relationship->restore.part);
}

static void scribe_visit_learn(void *context, const Learn *learn)
{
    const Scribe *scribe = context;
    (void)learn;
    archive_instance_id(scribe, "teacher", &scribe->relationship->learn.teacher);
    archive_instance_id(scribe, "knowledge", &scribe->relationship->learn.knowledge);
}

static Relationship archive_relationship(Scribe scribe, Relationship relationship)
{
    static const RelationshipVisitor VISITOR = RELATIONSHIP_VISITOR(scribe);
    const char *types[RELATIONSHIP_LEARN + 2] = {NULL};
    for (RelationshipType type = RELATIONSHIP_START; type <= RELATIONSHIP_LEARN; type++) {
        types[type] = relationship_type_name(type);
    }
    scribe.relationship = &relationship;
    archive_open_object(scribe.archive, NULL, JSON_ONE_LINE);
    relationship.type =
        (RelationshipType)archive_word(scribe.archive, "type", (int)relationship.type, types);
    relationship.node = NONE;
    relationship_accept(&relationship, &VISITOR, &scribe);
    archive_close(scribe.archive);
    return relationship;
}

static Instance archive_instance(const Scribe *scribe, Instance instance)
{
    Archive *archive = scribe->archive;
    int areas = scribe->puzzle->areas.count;
    archive_open_object(archive, NULL, JSON_ONE_LINE);
    instance.item = archive_item(archive, "item", scribe->puzzle->database, instance.item);
    instance.number = archive_index(archive, "number", instance.number, INT32_MAX);
    instance.area = archive_optional(archive, "area", instance.area, areas);
    archive_optional_id(scribe, "inside", &instance.inside);
    instance.key_to = archive_optional(archive, "key_to", instance.key_to, areas);
    archive_conditions(scribe->archive, scribe->puzzle->database, &instance.state);
    instance.works_when = archive_condition(scribe->archive, "works_when", scribe->puzzle->database,
                                            instance.works_when);
    instance.is_lock = archive_flag(archive, "lock", instance.is_lock);
    instance.decoy = archive_flag(archive, "decoy", instance.decoy);
    archive_close(archive);
    return instance;
}

/* What an area asked of the layout is left out, since the save has the layout itself. */
static Area archive_area(Archive *archive, Area area)
{
    archive_open_object(archive, NULL, JSON_ONE_LINE);
    area.name = archive_string(archive, "name", area.name);
    area.title = archive_string(archive, "title", area.title);
    area.theme = archive_theme(archive, area.theme);
    archive_close(archive);
    return area;
}

void archive_puzzle(Archive *archive, Puzzle *puzzle)
{
    Scribe scribe = {archive, puzzle, NULL};
    archive_open_object(archive, "puzzle", JSON_LINE_EACH);
    ARCHIVE_OPEN_LIST(archive, "areas", &puzzle->areas, JSON_LINE_EACH);
    for (int i = 0; i < puzzle->areas.count; i++) {
        ARCHIVE_KEEP(archive, puzzle->areas.at[i], archive_area(archive, puzzle->areas.at[i]));
    }
    archive_close(archive);
    ARCHIVE_OPEN_LIST(archive, "instances", &puzzle->instances, JSON_LINE_EACH);
    for (int i = 0; i < puzzle->instances.count; i++) {
        Instance *instance = &puzzle->instances.at[i];
        ARCHIVE_KEEP(archive, *instance, archive_instance(&scribe, *instance));
    }
    archive_close(archive);
    ARCHIVE_OPEN_LIST(archive, "relationships", &puzzle->relationships, JSON_LINE_EACH);
    for (int i = 0; i < puzzle->relationships.count; i++) {
        Relationship *relationship = &puzzle->relationships.at[i];
        ARCHIVE_KEEP(archive, *relationship, archive_relationship(scribe, *relationship));
    }
    archive_close(archive);
    archive_instance_id(&scribe, "goal", &puzzle->goal);
    if (archive_reading(archive) && !archive->failed) {
        archive_require(archive, puzzle_is_sound(archive->arena, puzzle),
                        "its puzzle does not hold together");
    }
    archive_close(archive);
}
