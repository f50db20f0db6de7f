#include "terminal/riddle_report.h"

#include "story/riddle_text.h"
#include "terminal/tell.h"

static const int IN_A_ROW[RIDDLE_MOST_SIZE] = {0, 1, 2, 3, 4, 5};

const char *riddle_verb(const Board *board)
{
    return board->riddle.logic.kind == RIDDLE_ORDER ? "verb.ring" : "verb.pick";
}

BlankFillers riddle_fillers(Terminal *terminal, const Board *board, const int *pieces, int count)
{
    NounList names = story_riddle_likenesses(terminal_story(terminal), board, pieces, count);
    Text text = {.arena = terminal->turn};
    for (int i = 0; i < names.count; i++) {
        text_addf(&text, "%s%s", i > 0 ? ", " : "", names.at[i].text);
    }
    return (BlankFillers){.at[BLANK_WORDS] = filler_of(text_string(&text))};
}

Argument riddle_example(Terminal *terminal, const Board *board)
{
    int count = riddle_length(&board->riddle.logic);
    return example_for(terminal, "example", riddle_verb(board),
                       riddle_fillers(terminal, board, IN_A_ROW, count));
}

static void list_bells(Terminal *terminal, const RiddleView *view)
{
    Story story = terminal_story(terminal);
    NounList all = story_riddle_likenesses(story, view->board, IN_A_ROW, view->logic->size);
    TELL(terminal, STYLE_PROSE, "terminal.riddle.bells", {list_for("likenesses", all)});
    if (view->state.count > 0) {
        NounList rung =
            story_riddle_likenesses(story, view->board, view->state.chosen, view->state.count);
        reply_continue(&terminal->reply,
                       TEXT_OF(terminal, "terminal.riddle.so-far", {list_for("likenesses", rung)}));
    }
}

static void list_statues(Terminal *terminal, const RiddleView *view)
{
    Story story = terminal_story(terminal);
    TELL(terminal, STYLE_PROSE, "terminal.riddle.statues");
    for (int piece = 0; piece < view->logic->size; piece++) {
        ThingId statue = riddle_prop_find(run_things(story.run), view->board, piece);
        const char *details =
            story_riddle_details(story, (RiddleProp){view->board, view->id, piece});
        TELL(terminal, STYLE_ENTRY, "look.thing",
             {thing_for(story, "thing", statue), text_for("details", details)});
    }
}

void riddle_describe(Terminal *terminal)
{
    Story story = terminal_story(terminal);
    RiddleView view = riddle_view_here(story.run);
    if (view.behind) {
        TELL(terminal, STYLE_PROSE, "riddle.hint.latch");
        return;
    }
    (view.logic->kind == RIDDLE_ORDER ? list_bells : list_statues)(terminal, &view);
    TELL(terminal, STYLE_PROSE, "terminal.riddle.plaque",
         {text_for("question", story_riddle_question(story, &view)),
          text_for("tally", story_riddle_tally(story, &view))});
    for (int fact = 0; fact < view.logic->fact_count; fact++) {
        if (view.heard[fact]) {
            reply_add(&terminal->reply, STYLE_ENTRY, story_riddle_fact(story, view.board, fact));
        }
    }
    if (view.sulking) {
        TELL(terminal, STYLE_PROSE, riddle_sulk_remark(&view));
    }
}

void riddle_teach(Terminal *terminal)
{
    const Board *board = view_room(terminal_run(terminal)).board;
    TELL(terminal, STYLE_ASIDE,
         board->riddle.logic.kind == RIDDLE_ORDER ? "terminal.riddle.how-to-ring"
                                                  : "terminal.riddle.how-to-pick",
         {riddle_example(terminal, board)});
}

const char *riddle_word_choice(Terminal *terminal, const Event *event)
{
    const Riddle *logic = riddle_view_here(terminal_run(terminal)).logic;
    if (logic->kind == RIDDLE_PICK) {
        return NULL;
    }
    return TEXT_OF(terminal, "terminal.riddle.rung",
                   {seen_for(terminal, "thing", event->thing), number_for("count", event->number),
                    number_for("size", logic->size)});
}
