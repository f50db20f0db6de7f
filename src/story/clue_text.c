/* Each step of the puzzle as a statement, which is true because it is made from the step. */
#include "run/identity.h"
#include "story/words.h"

typedef struct {
    Words words;
    int relationship;
    Text text;
} Teller;

static const char *list_things(Words words, const InstanceId *things, int count, NameForm form)
{
    Noun *nouns = ARENA_NEW(words.arena, Noun, count);
    for (int i = 0; i < count; i++) {
        nouns[i] = words_noun(words, things[i]);
    }
    return noun_list(words.arena, nouns, count, form, form);
}

static void clue_visit_start(void *context, const Start *start)
{
    (void)context;
    (void)start;
}

static void clue_visit_connect(void *context, const Connect *connect)
{
    Teller *teller = context;
    Words words = teller->words;
    bool door = is_plain_door(words.run->game->puzzle, connect->lock);
    text_addf(&teller->text, "%s would %s %s",
              list_things(words, connect->keys, connect->key_count,
                          door ? NAME_DEFINITE : NAME_INDEFINITE),
              door ? "open" : "get anyone past", words_the(words, connect->lock));
}

static void clue_visit_combine(void *context, const Combine *combine)
{
    Teller *teller = context;
    Words words = teller->words;
    Noun nouns[] = {words_need(words, &combine->ingredients[0]),
                    words_need(words, &combine->ingredients[1])};
    text_addf(&teller->text, "%s would make %s",
              noun_list(words.arena, nouns, 2, NAME_INDEFINITE, NAME_INDEFINITE),
              words_a(words, combine->result));
}

static void clue_visit_request(void *context, const Request *request)
{
    Teller *teller = context;
    Words words = teller->words;
    text_addf(&teller->text, "%s would like %s", words_the(words, request->requester),
              words_wanted(words, teller->relationship));
}

static void clue_visit_change(void *context, const Change *change)
{
    Teller *teller = context;
    Words words = teller->words;
    text_addf(&teller->text, "%s could make %s %s", words_a(words, change->changer),
              words_the(words, change->changee), words_value(words, change->becomes));
}

static void clue_visit_insert(void *context, const Insert *insert)
{
    Teller *teller = context;
    Words words = teller->words;
    bool to_move = !state_carryable(words.run->state, insert->filler) &&
                   state_carryable(words.run->state, insert->container);
    text_addf(&teller->text, "%s %s in %s", words_the(words, insert->filler),
              to_move ? "could be carried" : "would fit", words_a(words, insert->container));
}

static void clue_visit_take_apart(void *context, const TakeApart *take_apart)
{
    Teller *teller = context;
    Words words = teller->words;
    text_addf(&teller->text, "taking %s apart %s%s would leave %s",
              words_the(words, take_apart->whole), take_apart->tool == NONE ? "by hand" : "with ",
              take_apart->tool == NONE ? "" : words_a(words, take_apart->tool),
              list_things(words, take_apart->parts, take_apart->part_count, NAME_INDEFINITE));
}

static void clue_visit_restore(void *context, const Restore *restore)
{
    Teller *teller = context;
    text_addf(&teller->text, "%s would mend %s", words_a(teller->words, restore->part),
              words_the(teller->words, restore->broken));
}

static void clue_visit_learn(void *context, const Learn *learn)
{
    Teller *teller = context;
    Words words = teller->words;
    text_addf(&teller->text, "%s %s would turn up %s",
              thing_facts(words.run, learn->teacher)->npc ? "a word with" : "a close look at",
              words_the(words, learn->teacher), words_a(words, learn->knowledge));
}

const char *words_clue(Words words, int relationship)
{
    static const RelationshipVisitor VISITOR = RELATIONSHIP_VISITOR(clue);
    Teller teller = {words, relationship, {.arena = words.arena}};
    relationship_accept(rules_relationship(words.run->game->rules, relationship), &VISITOR,
                        &teller);
    return text_string(&teller.text);
}
