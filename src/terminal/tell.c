#include "terminal/tell.h"

#include <string.h>

#include "base/letters.h"
#include "words/placeholder.h"

static const char *quoted_row(Terminal *terminal, const Placeholder *placeholder)
{
    const char *id = placeholder->name;
    bool is_pattern = string_starts_with(id, "verb") || string_starts_with(id, "word");
    const char *text = is_pattern ? grammar_name(terminal->grammar, terminal->turn, id)
                                  : words_get(terminal->session->words, id);
    return placeholder->capital ? letters_capitalise(terminal->turn, text) : text;
}

const char *tell_text(Terminal *terminal, const Saying *line)
{
    const char *rest = say_wording(terminal_voice(terminal), line);
    Text wording = {.arena = terminal->turn};
    for (Placeholder found; placeholder_find(terminal->turn, rest, &found);
         rest = placeholder_end(&found)) {
        bool is_id = strchr(found.name, '.') != NULL;
        const char *end = is_id ? found.whole.at : placeholder_end(&found);
        text_add_bytes(&wording, rest, (size_t)(end - rest));
        text_add(&wording, is_id ? quoted_row(terminal, &found) : "");
    }
    text_add(&wording, rest);
    Text text = {.arena = terminal->turn};
    say_into(&text, terminal_voice(terminal), text_string(&wording), line->arguments);
    return text_string(&text);
}

void tell_refusal(Terminal *terminal, const char *text)
{
    reply_add(&terminal->reply, STYLE_PROSE, text);
    terminal->stopped = true;
}

void tell_numbered(Terminal *terminal, int number, const char *entry)
{
    TELL(terminal, STYLE_ENTRY, "terminal.numbered",
         {number_for("number", number), text_for("entry", entry)});
}

void tell_diagnostics(Terminal *terminal, const Diagnostics *diagnostics)
{
    for (int i = 0; i < diagnostics->list.count; i++) {
        Text text = {.arena = terminal->turn};
        diagnostic_write(&text, &diagnostics->list.at[i]);
        reply_add(&terminal->reply, STYLE_ASIDE, string_trim(terminal->turn, text_string(&text)));
    }
}

Argument example_for(Terminal *terminal, const char *name, const char *verb, BlankFillers fillers)
{
    SentencePatterns patterns = grammar_patterns(terminal->grammar, verb, NULL);
    const char *written = NULL;
    for (int i = 0; i < patterns.count && written == NULL; i++) {
        written = pattern_write(terminal_voice(terminal), patterns.at[i], &fillers);
    }
    return text_for(name,
                    written ? written : grammar_name(terminal->grammar, terminal->turn, verb));
}
