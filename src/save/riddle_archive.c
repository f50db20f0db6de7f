/* A riddle in a save, and how far it has been answered. */
#include "save/archive.h"

static int archive_things(Archive *archive, const char *key, int *things, int count, int most)
{
    count = archive_open_list(archive, key, count, most, JSON_ONE_LINE);
    for (int i = 0; i < count; i++) {
        things[i] = archive_index(archive, NULL, things[i], RIDDLE_MOST_SIZE);
    }
    archive_close(archive);
    return count;
}

static void archive_piece(Archive *archive, const Database *database, RiddleBoard *riddle,
                          int piece)
{
    ItemId *likeness = &riddle->likenesses[piece];
    RiddleLook *look = &riddle->logic.looks[piece];
    archive_open_object(archive, NULL, JSON_ONE_LINE);
    bool sign = archive_flag(archive, "sign", *likeness == NONE);
    *likeness = sign ? NONE : archive_item(archive, "item", database, *likeness);
    for (int ornament = 0; ornament < ORNAMENT_COUNT; ornament++) {
        bool has =
            archive_flag(archive, ORNAMENT_NAMES[ornament], riddle_look_has(*look, ornament));
        look->ornaments |= (unsigned)has << ornament;
    }
    look->height = archive_count(archive, "height", look->height);
    archive_close(archive);
}

static void archive_fact(Archive *archive, RiddleFact *fact)
{
    const char *kinds[RIDDLE_FACT_KINDS + 1] = {NULL};
    for (int i = 0; i < RIDDLE_FACT_KINDS; i++) {
        kinds[i] = RIDDLE_FACT_SPECS[i].name;
    }
    archive_open_object(archive, NULL, JSON_ONE_LINE);
    fact->is = (RiddleFactKind)archive_word(archive, "is", (int)fact->is, kinds);
    int terms = RIDDLE_FACT_SPECS[fact->is].term_count;
    archive_things(archive, "of", fact->of, terms, terms);
    archive_close(archive);
}

void archive_riddle(Archive *archive, const Database *database, RiddleBoard *riddle)
{
    Riddle *logic = &riddle->logic;
    logic->kind = (RiddleKind)archive_word(archive, "asks", (int)logic->kind, RIDDLE_KIND_NAMES);
    logic->size =
        archive_open_list(archive, "pieces", logic->size, RIDDLE_MOST_SIZE, JSON_ONE_LINE);
    for (int piece = 0; piece < logic->size; piece++) {
        archive_piece(archive, database, riddle, piece);
    }
    archive_close(archive);
    logic->fact_count =
        archive_open_list(archive, "facts", logic->fact_count, RIDDLE_MOST_FACTS, JSON_ONE_LINE);
    for (int i = 0; i < logic->fact_count; i++) {
        archive_fact(archive, &logic->facts[i]);
    }
    archive_close(archive);
    archive_things(archive, "answer", logic->answer, riddle_length(logic), riddle_length(logic));
}

RiddleState archive_riddle_state(Archive *archive, const Riddle *riddle, RiddleState state)
{
    state.count =
        archive_things(archive, "chosen", state.chosen, state.count, riddle_length(riddle) - 1);
    for (int i = 0; i < state.count; i++) {
        int thing = state.chosen[i];
        archive_require(archive,
                        thing < riddle->size && indices_find(state.chosen, i, thing) == NONE,
                        "a bell has been rung that cannot be");
    }
    return state;
}
