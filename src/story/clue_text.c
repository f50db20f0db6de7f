#include "story/clue_text.h"

#include "story/veil.h"

/* A request names only what it still wants, but it takes all of its keys to open a lock. */
static bool is_behind_her(const State *state, int relationship, const Taker *taker)
{
    const Relationship *step = rules_relationship(state->rules, relationship);
    return relationship_as_request(step) && taker->role->type == ROLE_NEED &&
           !state_fired(state, relationship) && state_handed(state, relationship, taker->index);
}

/* The same words twice over would read as a slip. */
static Noun unless_said(Story story, NounList said, Noun noun)
{
    for (int i = 0; noun.proper && i < said.count; i++) {
        if (string_equal(said.at[i].text, noun.text)) {
            return story_phrase(SAY(story.voice, "veil.another"));
        }
    }
    return noun;
}

/* Of a role or, with NULL, of all but the subject. What is known best comes first. */
static NounList nouns_told(Story story, int relationship, Evidence evidence,
                           const RelationshipRole *role)
{
    Takers takers = step_takers(&run_game(story.run)->timeline, relationship);
    NounList nouns = {0};
    for (int vagueness = 0; vagueness < 3; vagueness++) {
        for (int i = 0; i < takers.count; i++) {
            const Taker *taker = &takers.at[i];
            unsigned facts = evidence.facts[i];
            bool in_turn = vagueness == (facts & FACT_NAME ? 0 : facts ? 1 : 2);
            if (in_turn && (role ? taker->role == role : i != takers.subject) &&
                !is_behind_her(run_state(story.run), relationship, taker)) {
                Noun noun = story_veiled(story, taker, facts);
                noun = facts & FACT_KIND ? unless_said(story, nouns, noun) : noun;
                LIST_PUSH(story.voice.arena, &nouns, noun);
            }
        }
    }
    return nouns;
}

NounList story_wanted_by(Story story, int relationship, Evidence evidence)
{
    return nouns_told(story, relationship, evidence, NULL);
}

NounList story_wanted(Story story, int relationship)
{
    Takers takers = step_takers(&run_game(story.run)->timeline, relationship);
    return story_wanted_by(story, relationship, evidence_as_asked(&takers));
}

static NounList nouns_made(Story story, const Relationship *step, const RelationshipRole *role)
{
    NounList nouns = {0};
    for (int i = 0; role->traits & ROLE_MADE && i < role_count(role, step); i++) {
        LIST_PUSH(story.voice.arena, &nouns, story_thing(story, role_value(role, step, i)));
    }
    return nouns;
}

/* The first thing is the subject, and also bears a trait such as "no-tool" for each empty role. */
const char *story_evidence(Story story, int relationship, Evidence evidence)
{
    Arena *arena = story.voice.arena;
    const Relationship *step = rules_relationship(run_game(story.run)->rules, relationship);
    Saying line = {.id = "clue.*", .kind = relationship_spec(step)->name, .turn = relationship};
    Noun altered = noun_of("");
    int count = 0;
    for (const RelationshipRole *role = relationship_spec(step)->roles; role->name; role++) {
        bool of_things = role->type == ROLE_THING || role->type == ROLE_NEED;
        NounList nouns = role->traits & ROLE_USED ? nouns_told(story, relationship, evidence, role)
                                                  : nouns_made(story, step, role);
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

const char *story_clue(Story story, int clue)
{
    const Clue *given = &run_game(story.run)->clues.at[clue];
    Evidence evidence = given->evidence[run_status(story.run).difficulty];
    return evidence_is_empty(evidence) ? NULL
                                       : story_evidence(story, given->relationship, evidence);
}
