#include "rules/relationship_spec.h"

#include <assert.h>

static const RelationshipSpec START_SPEC = {
    .name = "start",
    .roles = {{ROLE(start, area), .type = ROLE_AREA}},
};

/* clang-format off */
const RelationshipSpec *const RELATIONSHIP_SPECS[RELATIONSHIP_TYPE_COUNT] = {
    [RELATIONSHIP_START] = &START_SPEC,
#define ROW(type, Struct, member, action, spec) [type] = &(spec),
    RELATIONSHIP_ROWS(ROW)
#undef ROW
};

const ActionSpec *const ACTION_SPECS[ACTION_TYPE_COUNT] = {
    [ACTION_TAKE] = &(const ActionSpec){.name = "take", .harmless = true},
    [ACTION_TAKE_OUT] = &(const ActionSpec){.name = "take-out"},
    [ACTION_TAKE_BACK] = &(const ActionSpec){.name = "take-back"},
    [ACTION_REACH] = &(const ActionSpec){.name = "reach"},
#define ROW(type, Struct, member, use, spec) [use] = &(spec).action,
    RELATIONSHIP_ROWS(ROW)
#undef ROW
};

static const ActionType ACTION_OF[RELATIONSHIP_TYPE_COUNT] = {
#define ROW(type, Struct, member, action, spec) [type] = (action),
    RELATIONSHIP_ROWS(ROW)
#undef ROW
};
/* clang-format on */

const char *relationship_output_name(const Relationship *relationship)
{
    const RelationshipSpec *spec = relationship_spec(relationship);
    return spec->output_name ? spec->output_name(relationship) : spec->name;
}

const RelationshipRole *relationship_find_role(const RelationshipSpec *spec, const char *name)
{
    for (const RelationshipRole *role = spec->roles; role->name; role++) {
        if (string_equal(role->name, name)) {
            return role;
        }
    }
    return NULL;
}

const RelationshipRole *relationship_needs(const Relationship *relationship)
{
    for (const RelationshipRole *role = relationship_spec(relationship)->roles; role->name;
         role++) {
        if (role->type == ROLE_NEED) {
            return role;
        }
    }
    return NULL;
}

static const void *member_at(const Relationship *relationship, size_t offset)
{
    return (const char *)relationship + offset;
}

int role_count(const RelationshipRole *role, const Relationship *relationship)
{
    if (role->most > 0) {
        return role->count_offset ? *(const int *)member_at(relationship, role->count_offset)
                                  : role->most;
    }
    if (role->type == ROLE_FLAG) {
        return *(const bool *)member_at(relationship, role->offset);
    }
    return role_value(role, relationship, 0) != NONE;
}

int role_value(const RelationshipRole *role, const Relationship *relationship, int index)
{
    const void *member = member_at(relationship, role->offset);
    return role->type == ROLE_NEED ? ((const Need *)member)[index].instance
                                   : ((const int *)member)[index];
}

Need role_need(const RelationshipRole *role, const Relationship *relationship, int index)
{
    if (role->type == ROLE_NEED) {
        return ((const Need *)member_at(relationship, role->offset))[index];
    }
    return (Need){.instance = role_value(role, relationship, index), .contains = NONE};
}

/* Lists those who take a role with the trait, and whatever they must hold. Gives how many. */
static int list_things(const Relationship *relationship, RoleTrait trait, InstanceId *things,
                       int room)
{
    int count = 0;
    for (const RelationshipRole *role = relationship_spec(relationship)->roles; role->name;
         role++) {
        int takers = role->traits & trait ? role_count(role, relationship) : 0;
        for (int i = 0; i < takers; i++) {
            Need need = role_need(role, relationship, i);
            assert(count + (need.contains != NONE) < room);
            things[count++] = need.instance;
            if (need.contains != NONE) {
                things[count++] = need.contains;
            }
        }
    }
    return count;
}

Participants relationship_participants(const Relationship *relationship)
{
    Participants all = {0};
    all.use_count = list_things(relationship, ROLE_USED, all.uses, COUNT_OF(all.uses));
    all.yield_count = list_things(relationship, ROLE_MADE, all.yields, COUNT_OF(all.yields));
    if (all.yield_count == 0) {
        all.yield_count = list_things(relationship, ROLE_ALTERED, all.yields, COUNT_OF(all.yields));
    }
    return all;
}

bool relationship_is_step(const Relationship *relationship)
{
    const RelationshipSpec *spec = relationship_spec(relationship);
    return spec->action.list && !(spec->is_free && spec->is_free(relationship));
}

int puzzle_step_count(const Puzzle *puzzle)
{
    int steps = 0;
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Relationship *relationship = &puzzle->relationships.at[i];
        const Connect *connect = relationship_as_connect(relationship);
        steps += relationship_is_step(relationship) && !(connect && connect->shortcut);
    }
    return steps;
}

RelationshipActions relationship_actions(const Puzzle *puzzle, int relationship)
{
    const Relationship *own = &puzzle->relationships.at[relationship];
    const ActionSpec *spec = &relationship_spec(own)->action;
    RelationshipActions actions; /* Not cleared, since the solver asks for these at every move. */
    actions.count = 0;
    if (spec->list) {
        spec->list(&actions, own, puzzle);
    }
    for (int i = 0; i < actions.count; i++) {
        actions.at[i].type = ACTION_OF[own->type];
        actions.at[i].relationship = relationship;
    }
    return actions;
}
