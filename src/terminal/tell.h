/* Says rows of the catalogue to the player.
 *
 * Here a placeholder may also be the id of another row, as in `Type "{verb.help}"`. So whatever
 * a text tells the player to type follows the verbs that are in force. */
#pragma once

#include "terminal/state.h"

/* Each takes what SAY does. The first only gives the text, and the last also ends the line. */
#define TEXT_OF(terminal, ...) tell_text((terminal), &(Saying){.id = __VA_ARGS__})
#define TELL(terminal, style, ...)                                                                 \
    reply_add(&(terminal)->reply, (style), TEXT_OF(terminal, __VA_ARGS__))
#define REFUSE(terminal, ...) tell_refusal((terminal), TEXT_OF(terminal, __VA_ARGS__))

const char *tell_text(Terminal *terminal, const Saying *line);
void tell_refusal(Terminal *terminal, const char *text);

/* One line of a list that the player can pick from. */
void tell_numbered(Terminal *terminal, int number, const char *entry);

void tell_diagnostics(Terminal *terminal, const Diagnostics *diagnostics);

/* The placeholder for a sentence that uses a verb, by the first of its patterns that suits. */
Argument example_for(Terminal *terminal, const char *name, const char *verb, BlankFillers fillers);

/* The placeholder for a thing in its present state. */
static inline Argument seen_for(const Terminal *terminal, const char *name, ThingId thing)
{
    return noun_for(name, story_thing_as_it_is(terminal_story(terminal), thing));
}

static inline Argument direction_for(const Terminal *terminal, Direction direction)
{
    return text_for("direction", story_direction(terminal_voice(terminal), direction));
}
