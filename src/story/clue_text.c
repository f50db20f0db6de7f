#include "story/clue_text.h"

#include "rules/relationship_spec.h"

static const Relationship *step_of(Story story, int relationship)
{
    return rules_relationship(run_game(story.run)->rules, relationship);
}

static NounList nouns_in_role(Story story, int relationship, const RelationshipRole *role)
{
    const State *state = run_state(story.run);
    const Relationship *step = step_of(story, relationship);
    /* A request names only what it still wants, but it takes all of its keys to open a lock. */
    bool part_done = role->type == ROLE_NEED && relationship_spec(step)->action.in_turns &&
                     !state_fired(state, relationship);
    NounList nouns = {0};
    for (int i = 0; i < role_count(role, step); i++) {
        if (!part_done || !state_handed(state, relationship, i)) {
            LIST_PUSH(story.voice.arena, &nouns, story_need(story, role_need(role, step, i)));
        }
    }
    return nouns;
}

NounList story_wanted(Story story, int relationship)
{
    return nouns_in_role(story, relationship, relationship_needs(step_of(story, relationship)));
}

/* The first thing is the subject, and also bears a trait such as "no-tool" for each empty role. */
const char *story_clue(Story story, int relationship)
{
    Arena *arena = story.voice.arena;
    const Relationship *step = step_of(story, relationship);
    Saying line = {.id = "clue.*", .kind = relationship_spec(step)->name, .turn = relationship};
    Noun altered = noun_of("");
    int count = 0;
    for (const RelationshipRole *role = relationship_spec(step)->roles; role->name; role++) {
        bool of_things = role->type == ROLE_THING || role->type == ROLE_NEED;
        NounList nouns = of_things ? nouns_in_role(story, relationship, role) : (NounList){0};
        if (nouns.count > 0) {
            altered = role->traits & ROLE_ALTERED ? nouns.at[0] : altered;
            line.arguments[count++] = list_for(role->name, nouns);
        } else if (role->type == ROLE_CONDITION && role_count(role, step) > 0) {
            line.arguments[count++] =
                text_for(role->name, story_state(story, altered, role_value(role, step, 0)));
        } else if (of_things && line.arguments[0].list.at) {
            Noun *subject = line.arguments[0].list.at;
            *subject = noun_with_trait(arena, *subject, string_format(arena, "no-%s", role->name));
        }
    }
    return say(story.voice, &line);
}
