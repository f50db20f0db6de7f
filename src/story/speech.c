/* Conversations: requests, rumours, notes and small talk. */
#include "story/words.h"

#include <string.h>

static const Relationship *step_of(const Run *run, int clue)
{
    return rules_relationship(run->game->rules, run->game->clues.at[clue].relationship);
}

int clue_first(const Run *run, ThingId source)
{
    bool extra = !thing_is_prop(source) && rules_is_extra(run->game->rules, source);
    return extra ? NONE : run->game->first_clue[game_slot(run->game, source)];
}

bool clue_is_live(const Run *run, int clue)
{
    return !state_fired(run->state, run->game->clues.at[clue].relationship);
}

int request_clue(const Run *run, ThingId requester)
{
    for (int clue = clue_first(run, requester); clue != NONE; clue = run->game->next_clue[clue]) {
        const Relationship *step = step_of(run, clue);
        if (step->type == RELATIONSHIP_REQUEST && clue_is_live(run, clue) &&
            (step->request.becomes != NONE || state_works(run->state, requester))) {
            return clue;
        }
    }
    return NONE;
}

/* It names what is still wanted or, once nothing is, all that was. */
static Bargain bargain_of(Words words, int relationship)
{
    const Request *request = &rules_relationship(words.run->game->rules, relationship)->request;
    bool met = state_fired(words.run->state, relationship);
    Noun *nouns = ARENA_NEW(words.arena, Noun, MOST_REQUESTED + 1);
    Bargain bargain = {.requested = nouns};
    for (int i = 0; i < request->requested_count; i++) {
        if (met || !state_handed(words.run->state, relationship, i)) {
            nouns[bargain.requested_count++] = words_need(words, &request->requested[i]);
        }
    }
    if (request->reward != NONE) {
        nouns[MOST_REQUESTED] = words_noun(words, request->reward);
        bargain.reward = &nouns[MOST_REQUESTED];
    }
    return bargain;
}

const char *words_wanted(Words words, int relationship)
{
    Bargain bargain = bargain_of(words, relationship);
    return noun_list(words.arena, bargain.requested, bargain.requested_count, NAME_INDEFINITE,
                     NAME_INDEFINITE);
}

const char *words_speech(Words words, int relationship, const char *property, const char *otherwise)
{
    ThingId requester = rules_relationship(words.run->game->rules, relationship)->request.requester;
    return speech_fill(words.arena, words_property(words, requester, property, otherwise),
                       bargain_of(words, relationship));
}

const char *words_remark(Words words, ThingId thing, const char *property, const char *otherwise)
{
    const char *template = words_property(words, thing, property, NULL);
    return template ? speech_fill(words.arena, template, (Bargain){0}) : otherwise;
}

static void hear(Run *run, int clue)
{
    if (!run->heard[clue]) {
        run->heard[clue] = true;
        run_emit(run, EVENT_NOTED, run->game->clues.at[clue].source);
    }
}

/* `turn` picks the opening words. */
static void tell_clue(Run *run, ThingId source, int clue, int turn)
{
    static const char *const RUMOURS[] = {"They say that", "Between you and me,",
                                          "I have heard that", "My aunt always swore that",
                                          "You did not get it from me, but"};
    static const char *const THOUGHTS[] = {"It strikes me that", "I dare say",
                                           "My nose tells me that"};
    static const char *const JOTTINGS[] = {
        "Under a gravy stain:", "In a shaky hand:", "Underlined twice:", "In purple ink:"};
    const char *fact = words_clue(words_now(run), run->game->clues.at[clue].relationship);
    if (!thing_is_prop(source)) {
        run_emit(run, EVENT_LOOKED, source)->text =
            sentence(run->scratch, "%s %s.", THOUGHTS[turn % COUNT_OF(THOUGHTS)], fact);
    } else if (thing_item(run, source) == NONE) {
        run_emit(run, EVENT_LOOKED, source)->text =
            string_format(run->scratch, "%s \"%s.\"", JOTTINGS[turn % COUNT_OF(JOTTINGS)],
                          sentence(run->scratch, "%s", fact));
    } else {
        run_tell(run, EVENT_SPOKE, source,
                 sentence(run->scratch, "%s %s.", RUMOURS[turn % COUNT_OF(RUMOURS)], fact));
    }
    hear(run, clue);
}

void tell_clues(Run *run, ThingId source)
{
    int told = 0;
    for (int clue = clue_first(run, source); clue != NONE; clue = run->game->next_clue[clue]) {
        if (step_of(run, clue)->type != RELATIONSHIP_REQUEST && clue_is_live(run, clue)) {
            tell_clue(run, source, clue, source + told++);
        }
    }
    if (told == 0 && thing_item(run, source) == NONE) {
        run_emit(run, EVENT_LOOKED, source)->text = "Old news. I have done all that.";
    }
}

/* The line with which a request is made, before it is filled in. */
static const char *request_line(Words words, const Request *request)
{
    if (request->becomes != NONE) {
        return words_property(words, request->requester, "favourtext",
                              "I am no use to anyone like this. If only I had a REQUEST.");
    }
    return words_property(words, request->requester, "requesttext",
                          "Bring me a PROPERTY REQUEST, and you shall have a REWARD.");
}

const char *words_bargain(Words words, int relationship)
{
    const Request *request = &rules_relationship(words.run->game->rules, relationship)->request;
    const char *wish = words_clue(words, relationship);
    if (request->reward == NONE || !strstr(request_line(words, request), "REWARD")) {
        return wish;
    }
    return string_format(words.arena, "%s, in return for %s", wish,
                         words_a(words, request->reward));
}

static void tell_request(Run *run, ThingId requester, int clue)
{
    Words words = words_now(run);
    int relationship = run->game->clues.at[clue].relationship;
    const char *line = request_line(words, &step_of(run, clue)->request);
    run_tell(run, EVENT_SPOKE, requester,
             speech_fill(words.arena, line, bargain_of(words, relationship)));
    /* A designer's line may be all character and no information. */
    if (!strstr(line, "REQUEST")) {
        run_emit(run, EVENT_LOOKED, requester)->text =
            sentence(run->scratch, "I gather that %s.", words_clue(words, relationship));
    }
    hear(run, clue);
}

static int last_met_request(const Run *run, ThingId requester)
{
    int met = NONE;
    for (int clue = clue_first(run, requester); clue != NONE; clue = run->game->next_clue[clue]) {
        if (step_of(run, clue)->type == RELATIONSHIP_REQUEST && !clue_is_live(run, clue)) {
            met = run->game->clues.at[clue].relationship;
        }
    }
    return met;
}

static void tell_small_talk(Run *run, ThingId thing)
{
    Words words = words_now(run);
    ThingId speaker = thing_facts(run, thing)->npc ? thing : NONE;
    int met = last_met_request(run, thing);
    if (thing_is_lock(run, thing) && !thing_is_open(run, thing)) {
        run_tell(run, EVENT_SPOKE, speaker,
                 words_remark(words, thing, "lockedtext",
                              speaker == NONE ? "Asking nicely does not shift it."
                                              : "Nobody gets past me for nothing."));
    } else if (!state_works(run->state, thing)) {
        run_refuse(run, view_description(run->scratch, run, thing));
    } else if (met != NONE) {
        run_tell(run, EVENT_SPOKE, thing,
                 words_speech(words, met, "postrequesttext", "Thank you again. That was all."));
    } else if (speaker != NONE || words_property(words, thing, "generictext", NULL)) {
        run_tell(run, EVENT_SPOKE, thing,
                 words_remark(words, thing, "generictext", "Good day to you. Mind the broom."));
    } else {
        run_refuse(run, sentence(run->scratch, "I chat to %s. I have had worse conversations.",
                                 words_the(words, thing)));
    }
}

static void tell_greeting(Run *run, ThingId prop)
{
    if (thing_item(run, prop) != NONE) {
        run_tell(run, EVENT_SPOKE, prop,
                 words_remark(words_now(run), prop, "generictext", "Stop and have a natter."));
    }
}

void tell_conversation(Run *run, ThingId thing, bool has_taught)
{
    int request = request_clue(run, thing);
    if (request != NONE) {
        tell_request(run, thing, request);
    } else if (thing_is_prop(thing)) {
        tell_greeting(run, thing);
    } else if (!has_taught) {
        tell_small_talk(run, thing);
    }
    tell_clues(run, thing);
}
