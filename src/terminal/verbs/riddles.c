#include "terminal/verbs/riddles.h"

#include "story/riddle_text.h"
#include "terminal/narrate.h"
#include "terminal/nouns.h"
#include "terminal/riddle_report.h"
#include "terminal/tell.h"

/* A piece goes by its likeness alone too, even when the real thing is in the bag. NONE unless one
 * fits the name better than all others. */
static int find_piece(Terminal *terminal, const Board *board, Tokens name)
{
    Story story = terminal_story(terminal);
    int found = NONE;
    NameFit best = FIT_NONE;
    for (int piece = 0; piece < board->riddle.logic.size; piece++) {
        Tokens likeness = tokens_split(terminal->turn, story_likeness(story, board, piece).text);
        NameFit short_fit = nouns_fit_name(terminal, name, likeness);
        NameFit full_fit =
            nouns_fit(terminal, name, riddle_prop_find(run_things(story.run), board, piece));
        NameFit fit = short_fit > full_fit ? short_fit : full_fit;
        if (fit >= best) {
            found = fit > best ? piece : NONE;
            best = fit;
        }
    }
    return found;
}

static int before_comma(Tokens words)
{
    int length = 1;
    while (length < words.count && words.at[length].gap != GAP_COMMA) {
        length++;
    }
    return length;
}

/* Commas may be left out, so each name is taken to be the longest that means a piece. There are
 * none if any word is left over. */
static IntList find_pieces(Terminal *terminal, const Board *board, Tokens words)
{
    IntList pieces = {0};
    while (words.count > 0) {
        int length = before_comma(words) + 1;
        int piece = NONE;
        while (piece == NONE && --length > 0) {
            piece = find_piece(terminal, board, tokens_slice(words, 0, length));
        }
        if (piece == NONE) {
            return (IntList){0};
        }
        LIST_PUSH(terminal->turn, &pieces, piece);
        words = tokens_from(words, length);
        words = tokens_from(words, grammar_prefix(terminal->grammar, "word.and", NULL, words));
    }
    return pieces;
}

static int count_named(Terminal *terminal, RiddleKind kind, Tokens words)
{
    RiddleView view = riddle_view_here(terminal_run(terminal));
    bool has_such = view.board && view.logic->kind == kind;
    return has_such ? find_pieces(terminal, view.board, words).count : 0;
}

bool riddle_names_bells(Terminal *terminal, Tokens words)
{
    return count_named(terminal, RIDDLE_ORDER, words) > 0;
}

bool riddle_names_a_statue(Terminal *terminal, Tokens words)
{
    return count_named(terminal, RIDDLE_PICK, words) == 1;
}

void verb_choose(Terminal *terminal, const Instruction *instruction)
{
    const Run *run = terminal_run(terminal);
    RiddleView view = riddle_view_here(run);
    IntList pieces = find_pieces(terminal, view.board, instruction->words);
    /* A whole order is meant from the beginning. */
    if (pieces.count == view.logic->size && view.state.count > 0 && !view.sulking) {
        narrate_command(terminal, command_plain(COMMAND_RESET));
    }
    for (int i = 0; i < pieces.count && !terminal->stopped; i++) {
        ThingId piece = riddle_prop_find(run_things(run), view.board, pieces.at[i]);
        narrate_wish(terminal, command_on(COMMAND_CHOOSE, piece, NONE));
    }
}

void verb_choose_amiss(Terminal *terminal, const Instruction *instruction)
{
    (void)instruction;
    RiddleView view = riddle_view_here(terminal_run(terminal));
    if (view.board) {
        REFUSE(terminal, "terminal.riddle.which", {riddle_example(terminal, view.board)});
    } else {
        REFUSE(terminal, "terminal.riddle.none");
    }
}
