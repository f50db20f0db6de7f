#include "run/command.h"

#include <string.h>

enum {
    MOST_DIGITS = 9
};

static const struct {
    const char *word;
    const char *arguments;
} SPELLINGS[] = {
#define AS_SPELLING(name, word, fields, obey) {word, fields},
    COMMANDS(AS_SPELLING)
#undef AS_SPELLING
};

const char *command_word(CommandType type)
{
    return SPELLINGS[type].word;
}

Command command_without_strays(Command command)
{
    command.thing = strchr(SPELLINGS[command.type].arguments, 't') ? command.thing : NONE;
    command.target = strchr(SPELLINGS[command.type].arguments, 'o') ? command.target : NONE;
    return command;
}

static int *argument_of(Command *command, char letter)
{
    static const char LETTERS[] = "toniqxy";
    int *const fields[] = {&command->thing,     &command->target,    &command->number,
                           &command->dig.piece, &command->dig.turns, &command->dig.at.x,
                           &command->dig.at.y};
    return fields[strchr(LETTERS, letter) - LETTERS];
}

/* The word for a value of the command's number, or NULL where it is written in digits. */
static const char *number_word(CommandType type, int number)
{
    if (type == COMMAND_STEP && number >= 0 && number < DIRECTION_COUNT) {
        return direction_name((Direction)number);
    }
    bool is_mode = type == COMMAND_SET_MODE && number >= 0 && number <= AUXILIARY_ALL;
    return is_mode ? AUXILIARY_NAMES[number] : NULL;
}

void command_write(Text *text, Command command)
{
    text_add(text, SPELLINGS[command.type].word);
    for (const char *letter = SPELLINGS[command.type].arguments; *letter; letter++) {
        int value = *argument_of(&command, *letter);
        const char *word = number_word(command.type, value);
        text_add_char(text, ' ');
        if (word) {
            text_add(text, word);
        } else {
            text_addf(text, "%d", value);
        }
    }
}

static bool take_word(const char **cursor, const char *word)
{
    size_t length = strcspn(*cursor, " ");
    if (length != strlen(word) || strncmp(*cursor, word, length) != 0) {
        return false;
    }
    *cursor += length;
    return true;
}

static bool take_argument(const char **cursor, CommandType type, int *value)
{
    for (*value = 0; number_word(type, *value); ++*value) {
        if (take_word(cursor, number_word(type, *value))) {
            return true;
        }
    }
    bool negative = **cursor == '-';
    const char *digits = *cursor + negative;
    size_t length = strspn(digits, "0123456789");
    if (length == 0 || length > MOST_DIGITS) {
        return false;
    }
    *value = 0;
    for (size_t i = 0; i < length; i++) {
        *value = *value * 10 + (digits[i] - '0');
    }
    *value = negative ? -*value : *value;
    *cursor = digits + length;
    return true;
}

bool command_read(const char **cursor, Command *command)
{
    int type = 0;
    while (type < COMMAND_TYPE_COUNT && !take_word(cursor, SPELLINGS[type].word)) {
        type++;
    }
    if (type == COMMAND_TYPE_COUNT) {
        return false;
    }
    *command = command_plain((CommandType)type);
    for (const char *letter = SPELLINGS[type].arguments; *letter; letter++) {
        if (**cursor != ' ') {
            return false;
        }
        ++*cursor;
        if (!take_argument(cursor, command->type, argument_of(command, *letter))) {
            return false;
        }
    }
    return true;
}
