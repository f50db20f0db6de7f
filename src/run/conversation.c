#include "run/conversation.h"

#include "rules/executor.h"

int clue_first(const ThingStore *things, ThingId source)
{
    const Game *game = things->game;
    bool extra = !thing_is_prop(source) && rules_is_extra(game->rules, source);
    return extra ? NONE : game->first_clue[game_slot(game, source)];
}

static const Relationship *clue_step(const Game *game, int clue)
{
    return rules_relationship(game->rules, game->clues.at[clue].relationship);
}

bool clue_is_live(const ThingStore *things, int clue)
{
    return !state_fired(things->state, things->game->clues.at[clue].relationship);
}

bool clue_is_request(const Game *game, int clue)
{
    return !clue_is_of_riddle(&game->clues.at[clue]) &&
           relationship_as_request(clue_step(game, clue)) != NULL;
}

bool clue_is_own_want(const Game *game, int clue)
{
    const Clue *given = &game->clues.at[clue];
    if (clue_is_of_riddle(given) || clue_is_request(game, clue) ||
        !step_poses_problem(clue_step(game, clue))) {
        return false;
    }
    Takers takers = step_takers(&game->timeline, given->relationship);
    return takers.at[takers.subject].need.instance == given->source;
}

/* One who is asleep or broken can ask only for the favour that would put that right. */
int request_clue(const ThingStore *things, ThingId requester)
{
    const Game *game = things->game;
    for (int clue = clue_first(things, requester); clue != NONE; clue = game->next_clue[clue]) {
        if (clue_is_request(game, clue) && clue_is_live(things, clue) &&
            (clue_step(game, clue)->request.becomes != NONE ||
             state_works(things->state, requester))) {
            return clue;
        }
    }
    return NONE;
}

int request_last_met(const ThingStore *things, ThingId requester)
{
    const Game *game = things->game;
    int met = NONE;
    for (int clue = clue_first(things, requester); clue != NONE; clue = game->next_clue[clue]) {
        met = clue_is_request(game, clue) && !clue_is_live(things, clue) ? clue : met;
    }
    return met;
}

bool thing_teaches(const ThingStore *things, AuxiliaryMode mode, ThingId teacher, Action *lesson)
{
    if (thing_is_prop(teacher)) {
        return false;
    }
    const RelationshipMap *map = &things->game->rules->exact;
    for (const RelationshipEntry *entry = relationship_map_find(map, teacher, NONE); entry;
         entry = relationship_map_next(map, entry)) {
        if (entry->action.type == ACTION_LEARN &&
            executor_check(things->state, mode, entry->action).type == REFUSAL_NONE) {
            *lesson = entry->action;
            return true;
        }
    }
    return false;
}
