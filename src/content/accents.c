#include "content/accents.h"

#include "base/letters.h"
#include "content/scalar.h"

Accents accents_create(Arena *arena)
{
    return (Accents){arena, .defined = names_create(arena), .twins = names_create(arena)};
}

void accents_define(Accents *accents, const char *typed, Location where, Diagnostics *diagnostics)
{
    if (string_is_ascii(typed)) {
        return;
    }
    const char *written = scalar_name_as_written(accents->arena, typed);
    const char *composed = letters_composed(accents->arena, written);
    int index = names_add(&accents->defined, composed);
    if (index == accents->written.count) {
        LIST_PUSH(accents->arena, &accents->written, written);
    } else if (!string_equal(accents->written.at[index], written)) {
        names_add(&accents->twins, composed);
        diagnose_warning(diagnostics, where,
                         "'%s' is defined twice, with its accents encoded in two ways; the two are "
                         "kept apart but look alike, so rename or remove one",
                         composed);
    }
}

const char *accents_text(const Accents *accents, Arena *arena, const char *text)
{
    if (accents && accents->all_as_written) {
        return text;
    }
    const char *composed = letters_composed(arena, text);
    bool is_twin = accents && composed != text && names_find(&accents->twins, composed) != NONE;
    return is_twin ? text : composed;
}

const char *accents_name(const Accents *accents, Arena *arena, const char *typed)
{
    const char *written = scalar_name_as_written(arena, typed);
    return accents_text(accents, arena, written) == written ? written : scalar_name(arena, written);
}
