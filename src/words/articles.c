#include "words/articles.h"

#include <string.h>

#include "base/letters.h"

static bool has_namesake(Voice voice, StringList articles, const char *name, const char *rest,
                         const Names *others)
{
    bool found = names_find(others, rest) != NONE;
    for (int i = 0; !found && i < 2 * articles.count; i++) {
        const char *article = articles.at[i / 2];
        const char *other = string_format(
            voice.arena, "%s %s", i % 2 ? letters_capitalise(voice.arena, article) : article, rest);
        found = !string_equal(other, name) && names_find(others, other) != NONE;
    }
    return found;
}

Noun noun_of_name(Voice voice, const char *name, const Names *others)
{
    const char *space = strchr(name, ' ');
    if (!space || space[1] == '\0') {
        return noun_of(name);
    }
    const char *first =
        letters_lower(voice.arena, arena_strndup(voice.arena, name, (size_t)(space - name)));
    StringList articles = words_list(voice.words, "grammar.articles-in-names");
    for (int i = 0; i < articles.count; i++) {
        if (string_equal(first, articles.at[i])) {
            bool whole = has_namesake(voice, articles, name, space + 1, others);
            Noun noun = noun_of(whole ? name : space + 1);
            noun.proper = whole;
            noun.article = whole ? NULL : first;
            return noun;
        }
    }
    return noun_of(name);
}
