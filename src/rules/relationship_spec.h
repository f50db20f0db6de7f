/* One description of each type of relationship, from which everything that must handle them all
 * works: the rules, the puzzle's output, the walkthrough, saves, clues and the library.
 *
 * A new type is a file in relationships/, with a struct and a row in model/relationship.h. */
#pragma once

#include <stddef.h>

#include "rules/action.h"

typedef enum {
    ROLE_THING,     /* An InstanceId. */
    ROLE_NEED,      /* A Need: a thing, and how it must be. */
    ROLE_AREA,      /* An AreaId. */
    ROLE_CONDITION, /* A ConditionId, which the altered thing comes to be in. */
    ROLE_FLAG,      /* A bool. */
} RoleType;

typedef enum {
    ROLE_USED = 1 << 0,     /* It must be at hand. */
    ROLE_MADE = 1 << 1,     /* It does not exist before. */
    ROLE_ALTERED = 1 << 2,  /* What the relationship yields, unless it makes something. */
    ROLE_LOCK = 1 << 3,     /* No other role may be taken by a lock. */
    ROLE_OPTIONAL = 1 << 4, /* It may be NONE, or an empty list. */
} RoleTrait;

/* One member of a type's struct. Saves, output and sentences all call it by the member's name. */
typedef struct {
    const char *name;
    size_t offset; /* Into a Relationship. */
    RoleType type;
    unsigned traits;
    int most;            /* Of a list; else 0. */
    size_t count_offset; /* Of a list's length; 0 if it is always full. */
} RelationshipRole;

/* The start of a role's initialiser, and the end of that of a list whose length varies. */
#define ROLE(member, role) #role, offsetof(Relationship, member.role)
#define ROLE_LENGTH(member, count) .count_offset = offsetof(Relationship, member.count)

enum {
    MOST_RELATIONSHIP_ROLES = 6
};

/* The actions that carry out one relationship, one for each thing that is handed over. */
typedef struct {
    Action at[MOST_KEYS];
    int count;
} RelationshipActions;

typedef struct RuleWriter RuleWriter;

/* The action by which a player carries a relationship out, or does the like with other things. */
typedef struct {
    const char *name; /* As in saves: "put-in". */

    /* Calls relationship_actions_add for each. */
    void (*list)(RelationshipActions *actions, const Relationship *relationship,
                 const Puzzle *puzzle);

    /* Both begin any number of rules, and publish each once it is written; see rule_writer.h. */
    void (*write_own)(RuleWriter *writer, const Relationship *relationship);
    void (*write_auxiliary)(RuleWriter *writer, ItemId subject); /* NULL if there are none. */
    Party subject;                                               /* For auxiliary uses. */

    bool in_turns;  /* Things are handed over one at a time, and `detail` says which. */
    bool repeats;   /* It makes nothing, and works whenever it would matter. */
    bool symmetric; /* Its things can change places. */
    bool harmless;  /* It takes nothing away, so the solver need not be asked first. */
} ActionSpec;

/* Any function may be NULL. */
typedef struct {
    const char *name;                                    /* As in saves: "take-apart". */
    RelationshipRole roles[MOST_RELATIONSHIP_ROLES + 1]; /* Ends with a NULL name. */
    ActionSpec action;

    /* Its step in a walkthrough, with roles as in base/placeholders.h; or a choice of such. */
    const char *sentence;
    const char *(*choose_sentence)(const Relationship *relationship, const Puzzle *puzzle);

    /* For the puzzle's JSON, where it differs from a save: the roles shown, and the "type". */
    const char *output_roles[MOST_RELATIONSHIP_ROLES + 1];
    const char *(*output_name)(const Relationship *relationship);

    /* Whether this one asks nothing of the player, although it has an action. */
    bool (*is_free)(const Relationship *relationship);

    /* For one from a file: whatever the rules take for granted beyond the roles' traits. */
    bool (*is_sound)(const Relationship *relationship, const Puzzle *puzzle);
} RelationshipSpec;

#define ROW(type, Struct, member, action, spec) extern const RelationshipSpec spec;
RELATIONSHIP_ROWS(ROW)
#undef ROW

extern const RelationshipSpec *const RELATIONSHIP_SPECS[RELATIONSHIP_TYPE_COUNT];
extern const ActionSpec *const ACTION_SPECS[ACTION_TYPE_COUNT];

static inline const RelationshipSpec *relationship_spec(const Relationship *relationship)
{
    return RELATIONSHIP_SPECS[relationship->type];
}

/* The type's name or, for the newer kinds of request, "favour" or "request-several". */
const char *relationship_output_name(const Relationship *relationship);

/* NULL if the type has no role of that name. */
const RelationshipRole *relationship_find_role(const RelationshipSpec *spec, const char *name);

/* How many take the role: 0 where it is NONE, or a flag that is not set. */
int role_count(const RelationshipRole *role, const Relationship *relationship);

/* One of them: an InstanceId, AreaId or ConditionId. */
int role_value(const RelationshipRole *role, const Relationship *relationship, int index);

/* For a role of things or of needs. Nothing is asked of a mere thing. */
Need role_need(const RelationshipRole *role, const Relationship *relationship, int index);

/* The role that asks for things in a certain state, or NULL. A type has at most one. */
const RelationshipRole *relationship_needs(const Relationship *relationship);

/* The instances that a relationship works on, and those that it makes or else alters. */
typedef struct {
    InstanceId uses[1 + 2 * MOST_REQUESTED];
    int use_count;
    InstanceId yields[MOST_PARTS];
    int yield_count;
} Participants;

Participants relationship_participants(const Relationship *relationship);

/* Whether it is something that the player does, unlike a start or an open passage. */
bool relationship_is_step(const Relationship *relationship);

/* The steps that winning takes. */
int puzzle_step_count(const Puzzle *puzzle);

RelationshipActions relationship_actions(const Puzzle *puzzle, int relationship);

/* For an ActionSpec's `list`. */
static inline void relationship_actions_add(RelationshipActions *actions, InstanceId thing,
                                            InstanceId target, int detail)
{
    Action *action = &actions->at[actions->count++];
    action->thing = thing;
    action->target = target;
    action->detail = detail;
    action->more_count = 0;
}

/* Which of its relationship's actions this is. */
static inline int action_turn(Action action)
{
    return ACTION_SPECS[action.type]->in_turns ? action.detail : 0;
}

static inline bool action_fires_once(Action action)
{
    return !ACTION_SPECS[action.type]->repeats;
}

static inline bool action_is_symmetric(Action action)
{
    return ACTION_SPECS[action.type]->symmetric;
}

/* Equal, or symmetric and with the same things in another order. */
static inline bool action_same_use(Action a, Action b)
{
    if (!action_is_symmetric(a)) {
        return action_equal(a, b);
    }
    bool same = a.more_count == b.more_count && action_equal(a, action_like(b, a));
    for (Party party = 0; same && party < action_party_count(a); party++) {
        same = action_parts_taken(b, action_party(a, party)) > 0;
    }
    return same;
}
