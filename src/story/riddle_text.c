#include "story/riddle_text.h"

#include "run/hint.h"

static const char *const HEIGHT_NAMES[RIDDLE_HEIGHTS] = {"low", "middling", "tall"};

static const char *kind_of(const Board *board)
{
    return RIDDLE_KIND_NAMES[board->riddle.logic.kind];
}

static Noun piece_noun(Story story, const Board *board, int piece)
{
    return story_thing(story, riddle_prop_find(run_things(story.run), board, piece));
}

static Noun ornament_noun(Story story, int ornament)
{
    return noun_of(SAY(story.voice, "riddle.ornament.*", .kind = ORNAMENT_NAMES[ornament]));
}

const char *story_riddle_question(Story story, const RiddleView *view)
{
    return SAY(story.voice, "riddle.question.*", {number_for("count", view->logic->size)},
               .kind = kind_of(view->board));
}

const char *story_riddle_tally(Story story, const RiddleView *view)
{
    const char *id = view->teller == NONE ? "riddle.tally-all" : "riddle.tally";
    return SAY(
        story.voice, view->heard_count == 0 ? "riddle.tally-none" : id,
        {number_for("count", view->logic->fact_count), number_for("heard", view->heard_count)});
}

/* As a clause. */
static Argument fact_for(Story story, const char *name, const Board *board, int number)
{
    static const char *const TERMS[RIDDLE_MOST_TERMS] = {"first", "second", "third"};
    const RiddleFact *fact = &board->riddle.logic.facts[number];
    const RiddleFactSpec *spec = &RIDDLE_FACT_SPECS[fact->is];
    Saying line = {"riddle.fact.*", .kind = spec->name};
    for (int i = 0; i < smaller(spec->term_count, RIDDLE_MOST_TERMS); i++) {
        line.arguments[i] =
            noun_for(TERMS[i], spec->of_ornaments ? ornament_noun(story, fact->of[i])
                                                  : piece_noun(story, board, fact->of[i]));
    }
    return text_for(name, say(story.voice, &line));
}

const char *story_riddle_fact(Story story, const Board *board, int fact)
{
    return SAY(story.voice, "riddle.sentence", {fact_for(story, "fact", board, fact)});
}

/* Such as "the bells near the Scullery". */
static Argument riddle_for(Story story, const Board *board)
{
    return text_for("riddle", SAY(story.voice, "riddle.called.*",
                                  {text_for("where", story_where(story, board->room))},
                                  .kind = kind_of(board)));
}

static const char *about_clue(Story story, const char *id, const Clue *clue)
{
    const Board *board = &run_game(story.run)->world->boards.at[clue->board];
    return SAY(story.voice, id,
               {thing_for(story, "thing", clue->source), riddle_for(story, board),
                fact_for(story, "fact", board, clue->fact)},
               .turn = clue->fact);
}

const char *story_riddle_rumour(Story story, const Clue *clue)
{
    return about_clue(story, "riddle.rumour", clue);
}

const char *story_riddle_entry(Story story, const Clue *clue)
{
    return about_clue(story, "riddle.entry", clue);
}

const char *story_riddle_summary(Story story, const RiddleView *view)
{
    return SAY(
        story.voice, "riddle.summary",
        {riddle_for(story, view->board), text_for("tally", story_riddle_tally(story, view))});
}

static const char *read_plaque(Story story, const RiddleView *view)
{
    if (view->solved) {
        return words_get(story.voice.words, "riddle.look.answered");
    }
    Text text = {.arena = story.voice.arena};
    say_next(&text, story_riddle_question(story, view));
    say_next(&text, story_riddle_tally(story, view));
    for (int fact = 0; fact < view->logic->fact_count; fact++) {
        say_next(&text, view->heard[fact] ? story_riddle_fact(story, view->board, fact) : NULL);
    }
    return text_string(&text);
}

static const char *describe_statue(Story story, RiddleLook look)
{
    NounList ornaments = {0};
    for (int ornament = 0; ornament < ORNAMENT_COUNT; ornament++) {
        if (riddle_look_has(look, ornament)) {
            LIST_PUSH(story.voice.arena, &ornaments, ornament_noun(story, ornament));
        }
    }
    Argument plinth =
        text_for("plinth", SAY(story.voice, "riddle.plinth.*", .kind = HEIGHT_NAMES[look.height]));
    if (ornaments.count == 0) {
        return SAY(story.voice, "riddle.look.plain-statue", {plinth});
    }
    return SAY(story.voice, "riddle.look.statue", {plinth, list_for("ornaments", ornaments)});
}

const char *story_riddle_details(Story story, RiddleProp prop)
{
    RiddleView view = riddle_view(story.run, prop.id);
    if (prop.piece == RIDDLE_PLAQUE) {
        return read_plaque(story, &view);
    }
    if (view.logic->kind == RIDDLE_PICK) {
        return describe_statue(story, view.logic->looks[prop.piece]);
    }
    int place = indices_find(view.state.chosen, view.state.count, prop.piece);
    return SAY(story.voice, place == NONE ? "riddle.look.bell" : "riddle.look.rung-bell",
               {noun_for("likeness", story_likeness(story, prop.board, prop.piece)),
                number_for("place", place + 1)});
}

NounList story_riddle_likenesses(Story story, const Board *board, const int *pieces, int count)
{
    NounList likenesses = {0};
    for (int i = 0; i < count; i++) {
        LIST_PUSH(story.voice.arena, &likenesses, story_likeness(story, board, pieces[i]));
    }
    return likenesses;
}

static const char *point_to_evidence(Story story, const RiddleView *view)
{
    if (view->teller != NONE) {
        RoomId room = thing_location(run_things(story.run), view->teller).room;
        const char *where =
            room == NONE ? words_get(story.voice.words, "where.bag") : story_where(story, room);
        return SAY(story.voice, "riddle.hint.unheard",
                   {thing_for(story, "thing", view->teller), text_for("where", where)});
    }
    RiddleOpening opening = riddle_opening(view->logic);
    return SAY(story.voice, "riddle.hint.together.*",
               {number_for("count", opening.answers_left),
                fact_for(story, "fact", view->board, opening.facts[0]),
                fact_for(story, "other", view->board, opening.facts[1])},
               .kind = kind_of(view->board));
}

static const char *give_answer(Story story, const RiddleView *view)
{
    const Riddle *logic = view->logic;
    if (logic->kind == RIDDLE_PICK) {
        return SAY(story.voice, "riddle.hint.pick",
                   {noun_for("thing", piece_noun(story, view->board, logic->answer[0]))});
    }
    NounList order = story_riddle_likenesses(story, view->board, logic->answer, logic->size);
    return SAY(story.voice,
               riddle_is_on_course(logic, &view->state) ? "riddle.hint.order"
                                                        : "riddle.hint.afresh",
               {list_for("order", order)});
}

const char *story_riddle_hint(Story story, int grade)
{
    RiddleView view = riddle_view_here(story.run);
    if (view.behind) {
        return words_get(story.voice.words, "riddle.hint.latch");
    }
    if (grade == HINT_PROBLEM) {
        return SAY(story.voice, "riddle.hint.problem",
                   {text_for("question", story_riddle_question(story, &view)),
                    text_for("tally", story_riddle_tally(story, &view))});
    }
    return grade == HINT_EVIDENCE ? point_to_evidence(story, &view) : give_answer(story, &view);
}
