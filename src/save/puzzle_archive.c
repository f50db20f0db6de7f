/* A puzzle in a save. Items and conditions go by name, and instances and areas by index. */
#include <string.h>

#include "save/archive.h"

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

static void archive_need(Archive *archive, const char *key, const Puzzle *puzzle, Need *need)
{
    archive_open_object(archive, key, JSON_ONE_LINE);
    need->instance = archive_index(archive, "instance", need->instance, puzzle->instances.count);
    need->contains = archive_optional(archive, "contains", need->contains, puzzle->instances.count);
    archive_conditions(archive, puzzle->database, &need->conditions);
    archive_close(archive);
}

static void archive_id(Archive *archive, const char *key, const RelationshipRole *role, int *id,
                       int count)
{
    bool optional = role->traits & ROLE_OPTIONAL && role->most == 0;
    *id = optional ? archive_optional(archive, key, *id, count)
                   : archive_index(archive, key, *id, count);
}

/* The one who takes a role, or one of a list. */
static void archive_taker(Archive *archive, const Puzzle *puzzle, const RelationshipRole *role,
                          void *member, int index)
{
    const char *key = role->most == 0 ? role->name : NULL;
    int *ids = member;
    switch (role->type) {
    case ROLE_THING:
        archive_id(archive, key, role, &ids[index], puzzle->instances.count);
        break;
    case ROLE_NEED:
        archive_need(archive, key, puzzle, (Need *)member + index);
        break;
    case ROLE_AREA:
        archive_id(archive, key, role, &ids[index], puzzle->areas.count);
        break;
    case ROLE_CONDITION:
        ids[index] = archive_condition(archive, key, puzzle->database, ids[index]);
        break;
    case ROLE_FLAG:
        *(bool *)member = archive_flag(archive, key, *(bool *)member);
        break;
    }
}

static void archive_role(Archive *archive, const Puzzle *puzzle, const RelationshipRole *role,
                         Relationship *relationship)
{
    char *bytes = (char *)relationship;
    if (role->most == 0) {
        archive_taker(archive, puzzle, role, bytes + role->offset, 0);
        return;
    }
    int count = archive_open_list(archive, role->name, role_count(role, relationship), role->most,
                                  JSON_ONE_LINE);
    for (int i = 0; i < count; i++) {
        archive_taker(archive, puzzle, role, bytes + role->offset, i);
    }
    archive_close(archive);
    if (role->count_offset) {
        memcpy(bytes + role->count_offset, &count, sizeof count);
    } else {
        archive_require(archive, count == role->most, "a step lacks one of its things");
    }
}

static Relationship archive_relationship(Archive *archive, const Puzzle *puzzle,
                                         Relationship relationship)
{
    const char *types[RELATIONSHIP_TYPE_COUNT + 1] = {NULL};
    for (int type = 0; type < RELATIONSHIP_TYPE_COUNT; type++) {
        types[type] = RELATIONSHIP_SPECS[type]->name;
    }
    archive_open_object(archive, NULL, JSON_ONE_LINE);
    relationship.type =
        (RelationshipType)archive_word(archive, "type", (int)relationship.type, types);
    relationship.node = NONE;
    for (const RelationshipRole *role = relationship_spec(&relationship)->roles; role->name;
         role++) {
        archive_role(archive, puzzle, role, &relationship);
    }
    archive_close(archive);
    return relationship;
}

static Instance archive_instance(Archive *archive, const Puzzle *puzzle, Instance instance)
{
    int areas = puzzle->areas.count;
    archive_open_object(archive, NULL, JSON_ONE_LINE);
    instance.item = archive_item(archive, "item", puzzle->database, instance.item);
    instance.number = archive_index(archive, "number", instance.number, INT32_MAX);
    instance.area = archive_optional(archive, "area", instance.area, areas);
    instance.inside = archive_optional(archive, "inside", instance.inside, puzzle->instances.count);
    instance.key_to = archive_optional(archive, "key_to", instance.key_to, areas);
    archive_conditions(archive, puzzle->database, &instance.state);
    instance.works_when =
        archive_condition(archive, "works_when", puzzle->database, instance.works_when);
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
    area.theme = archive_string(archive, "theme", area.theme);
    archive_close(archive);
    return area;
}

void archive_puzzle(Archive *archive, Puzzle *puzzle)
{
    archive_open_object(archive, "puzzle", JSON_LINE_EACH);
    ARCHIVE_OPEN_LIST(archive, "areas", &puzzle->areas, JSON_LINE_EACH);
    for (int i = 0; i < puzzle->areas.count; i++) {
        ARCHIVE_KEEP(archive, puzzle->areas.at[i], archive_area(archive, puzzle->areas.at[i]));
    }
    archive_close(archive);
    ARCHIVE_OPEN_LIST(archive, "instances", &puzzle->instances, JSON_LINE_EACH);
    for (int i = 0; i < puzzle->instances.count; i++) {
        Instance *instance = &puzzle->instances.at[i];
        ARCHIVE_KEEP(archive, *instance, archive_instance(archive, puzzle, *instance));
    }
    archive_close(archive);
    ARCHIVE_OPEN_LIST(archive, "relationships", &puzzle->relationships, JSON_LINE_EACH);
    for (int i = 0; i < puzzle->relationships.count; i++) {
        Relationship *relationship = &puzzle->relationships.at[i];
        ARCHIVE_KEEP(archive, *relationship, archive_relationship(archive, puzzle, *relationship));
    }
    archive_close(archive);
    puzzle->goal = archive_index(archive, "goal", puzzle->goal, puzzle->instances.count);
    if (archive_reading(archive) && !archive->failed) {
        archive_require(archive, puzzle_is_sound(archive->arena, puzzle),
                        "its puzzle does not hold together");
    }
    archive_close(archive);
}
