#include "terminal/verbs/say.h"

#include "rules/uses.h"
#include "story/description.h"
#include "terminal/nouns.h"
#include "terminal/verbs/things.h"

static ThingId find_knowledge(Terminal *terminal, Tokens words)
{
    ThingList known = view_knowledge(terminal_run(terminal));
    ThingList named = nouns_find(terminal, words, nouns_of(terminal, known), NULL);
    if (named.count > 0) {
        return named.at[0];
    }
    for (int i = 0; i < known.count; i++) {
        const char *gist = story_description(terminal_story(terminal), known.at[i]);
        if (nouns_fit_name(terminal, words, tokens_split(terminal->turn, gist)) > FIT_BEGINNINGS) {
            return known.at[i];
        }
    }
    return NONE;
}

static ThingId find_listener(const Terminal *terminal, ThingId thing)
{
    const Run *run = terminal_run(terminal);
    ThingList scope = view_in_scope(terminal->turn, run);
    for (int i = 0; i < scope.count; i++) {
        if (!thing_is_prop(thing) && !thing_is_prop(scope.at[i]) &&
            !view_thing(run, scope.at[i]).held &&
            uses_between(run_state(run), run_status(run).mode, thing, scope.at[i]).count > 0) {
            return scope.at[i];
        }
    }
    return NONE;
}

bool words_are_knowledge(Terminal *terminal, Tokens words)
{
    return find_knowledge(terminal, words) != NONE;
}

void verb_wear(Terminal *terminal, const Instruction *instruction)
{
    Instruction showing = *instruction;
    showing.target = find_listener(terminal, instruction->thing);
    if (showing.target != NONE &&
        view_thing(terminal_run(terminal), showing.target).kind == THING_LOCK) {
        verb_use(terminal, &showing);
    } else {
        verb_refuse(terminal, instruction);
    }
}

void verb_say(Terminal *terminal, const Instruction *instruction)
{
    Instruction giving = *instruction;
    giving.thing = find_knowledge(terminal, instruction->words);
    if (giving.target == NONE) {
        giving.target = find_listener(terminal, giving.thing);
    }
    verb_give(terminal, &giving);
}
