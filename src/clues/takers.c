#include "clues/takers.h"

#include "model/needs.h"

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

static Taker taker_of(const Puzzle *puzzle, const Relationship *step, const RelationshipRole *role,
                      int index)
{
    Taker taker = {role_need(role, step, index), role, index, NONE, false};
    taker.kind = relationship_asked_as(puzzle, step, taker.need.instance);
    taker.any_will_do = taker.kind != NONE;
    if (step->type == RELATIONSHIP_CHANGE && taker.need.instance == step->change.changer) {
        taker.kind = kind_of_changer(puzzle, &step->change);
    }
    return taker;
}

Takers step_takers(const Puzzle *puzzle, int step)
{
    const Relationship *relationship = &puzzle->relationships.at[step];
    Takers takers = {.subject = NONE};
    for (const RelationshipRole *role = relationship_spec(relationship)->roles; role->name;
         role++) {
        int count = role->traits & ROLE_USED ? role_count(role, relationship) : 0;
        if (count > 0 && takers.subject == NONE && role->traits & (ROLE_ALTERED | ROLE_LOCK)) {
            takers.subject = takers.count;
        }
        for (int i = 0; i < count; i++) {
            takers.at[takers.count++] = taker_of(puzzle, relationship, role, i);
        }
    }
    return takers;
}
