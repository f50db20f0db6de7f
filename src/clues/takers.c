#include "clues/takers.h"

#include "model/needs.h"

enum {
    MOST_CHANGES_FOLLOWED = 4
};

/* A change names no need, but its changer may be of a kind that all do the same. */
static ItemId kind_of_changer(const Puzzle *puzzle, const Change *change)
{
    const Database *database = puzzle->database;
    ItemList kinds = database_classes(database, puzzle->instances.at[change->changer].item);
    for (int i = 0; i < kinds.count; i++) {
        if (FACTS_INCLUDE(database_facts(database, kinds.at[i])->changes, change->becomes)) {
            return kinds.at[i];
        }
    }
    return NONE;
}

/* To name what is changed would answer the need that it is changed for. */
static ItemId kind_of_changee(const Timeline *timeline, int step)
{
    const Relationship *steps = timeline->puzzle->relationships.at;
    InstanceId changee = steps[step].change.changee;
    int user = timeline->steps[step].serves;
    for (int i = 0;
         i < MOST_CHANGES_FOLLOWED && user != NONE && relationship_as_change(&steps[user]); i++) {
        user = steps[user].change.changee == changee ? timeline->steps[user].serves : NONE;
    }
    return user == NONE ? NONE : relationship_asked_as(timeline->puzzle, &steps[user], changee);
}

static Taker taker_of(const Timeline *timeline, int step, const RelationshipRole *role, int index)
{
    const Puzzle *puzzle = timeline->puzzle;
    const Relationship *relationship = &puzzle->relationships.at[step];
    const Change *change = relationship_as_change(relationship);
    Taker taker = {role_need(role, relationship, index), role, index, .kind = NONE};
    if (change && taker.need.instance == change->changer) {
        taker.kind = kind_of_changer(puzzle, change);
        return taker;
    }
    taker.kind = change ? kind_of_changee(timeline, step)
                        : relationship_asked_as(puzzle, relationship, taker.need.instance);
    taker.is_changee = change != NULL;
    taker.any_will_do = taker.kind != NONE;
    return taker;
}

Takers step_takers(const Timeline *timeline, int step)
{
    const Relationship *relationship = &timeline->puzzle->relationships.at[step];
    Takers takers = {.subject = NONE};
    for (const RelationshipRole *role = relationship_spec(relationship)->roles; role->name;
         role++) {
        int count = role->traits & ROLE_USED ? role_count(role, relationship) : 0;
        if (count > 0 && takers.subject == NONE && role->traits & (ROLE_ALTERED | ROLE_LOCK)) {
            takers.subject = takers.count;
        }
        for (int i = 0; i < count; i++) {
            takers.at[takers.count++] = taker_of(timeline, step, role, i);
        }
    }
    return takers;
}
