#include "terminal/cells.h"

#include <string.h>

#include "terminal/tell.h"

enum {
    MOST_ROWS = 9 /* So that a row is one digit. */
};

/* A column whose letter is missing or taken has its number, so that every cell can be named. */
static Token column_word(Terminal *terminal, int x)
{
    Tokens letters = grammar_words(terminal->grammar, "word.columns");
    if (x < letters.count && tokens_find(letters, letters.at[x].plain) == x) {
        return letters.at[x];
    }
    const char *number = string_format(terminal->turn, "%d", x + 1);
    return (Token){.text = number, .plain = number};
}

const char *cell_column(Terminal *terminal, int x)
{
    return column_word(terminal, x).text;
}

const char *cell_name(Terminal *terminal, Point cell)
{
    return string_format(terminal->turn, "%s%d", cell_column(terminal, cell.x), cell.y + 1);
}

bool cell_parse(Terminal *terminal, const Token *word, Point *cell)
{
    size_t length = strlen(word->plain);
    int y = length > 1 ? word->plain[length - 1] - '1' : NONE;
    if (y < 0 || y >= MOST_ROWS) {
        return false;
    }
    const char *column = arena_strndup(terminal->turn, word->plain, length - 1);
    int letters = grammar_words(terminal->grammar, "word.columns").count;
    for (int x = 0; x < letters || x < MOST_ROWS; x++) {
        if (string_equal(column_word(terminal, x).plain, column)) {
            *cell = (Point){x, y};
            return true;
        }
    }
    return false;
}

BlankFillers cells_to_dig(Terminal *terminal, const Point cells[TETROMINO_CELLS])
{
    Text names = {.arena = terminal->turn};
    for (int i = 0; i < TETROMINO_CELLS; i++) {
        say_next(&names, cell_name(terminal, cells[i]));
    }
    return (BlankFillers){.at[BLANK_WORDS] = filler_of(text_string(&names))};
}

BlankFillers cells_to_push(Terminal *terminal, CratePush push)
{
    const char *direction = story_direction(terminal_voice(terminal), push.direction);
    return (BlankFillers){.at[BLANK_CELL] = filler_of(cell_name(terminal, push.crate)),
                          .at[BLANK_DIRECTION] = filler_of(direction)};
}

Argument cells_dig_example(Terminal *terminal)
{
    static const Point cells[TETROMINO_CELLS] = {{0, 1}, {1, 1}, {2, 1}, {2, 2}};
    return example_for(terminal, "dig", "verb.dig", cells_to_dig(terminal, cells));
}

Argument cells_push_example(Terminal *terminal)
{
    CratePush push = {.crate = {2, 2}, .direction = EAST};
    return example_for(terminal, "push", "verb.push", cells_to_push(terminal, push));
}
