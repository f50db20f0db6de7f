#include "clues/authored.h"

#include "rules/relationship_spec.h"

static const char *item_clue(const Puzzle *puzzle, const Relationship *step)
{
    const Connect *connect = relationship_as_connect(step);
    Participants things = relationship_participants(step);
    InstanceId about = connect ? connect->lock : things.yields[0];
    bool only_altered = !connect && indices_find(things.uses, things.use_count, about) != NONE;
    return only_altered
               ? NULL
               : item_text(puzzle->database, puzzle->instances.at[about].item, "cluetext", NULL);
}

AuthoredClue authored_clue(const Puzzle *puzzle, int step)
{
    const Relationship *relationship = &puzzle->relationships.at[step];
    if (relationship_as_request(relationship)) {
        return (AuthoredClue){0};
    }
    const char *text = relationship->clue ? relationship->clue : item_clue(puzzle, relationship);
    const Property *generated = properties_find(&puzzle->database->about, "generatedclues");
    bool none = text && string_equal_folded(text, "none");
    return (AuthoredClue){
        none ? NULL : text,
        none || (generated && generated->value.type == VALUE_BOOLEAN && !generated->value.boolean)};
}
