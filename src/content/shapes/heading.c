#include "content/shapes/heading.h"

#include <string.h>

#include "content/coerce.h"
#include "content/csv.h"
#include "content/scalar.h"

Heading heading_parse(Arena *arena, const char *spelling)
{
    Heading heading = {.name = spelling};
    const char *bracket = strrchr(heading.name, '(');
    if (bracket && bracket > heading.name && string_ends_with(bracket, ")")) {
        const char *word = arena_strndup(arena, bracket + 1, strlen(bracket) - 2);
        heading.json = scalar_is_keyword(word, CSV_JSON_WORD);
        heading.declared = type_of_word(word, &heading.type);
        if (heading.json || heading.declared) {
            heading.name = arena_strndup(arena, heading.name, (size_t)(bracket - heading.name));
        }
    }
    heading.about = string_starts_with(string_lower(arena, heading.name), CSV_ABOUT_PREFIX);
    heading.name += !heading.about && csv_heading_needs_backslash(arena, heading.name);
    heading.name = scalar_name_as_written(
        arena, heading.name + (heading.about ? strlen(CSV_ABOUT_PREFIX) : 0));
    return heading;
}

const Json *heading_value(Draft *draft, const Heading *heading, SheetCell cell)
{
    Json *value = draft_value(draft, JSON_STRING, cell.text, cell.line);
    if (!heading->json && !(heading->declared && heading->type == VALUE_CUSTOM)) {
        return value;
    }
    Diagnostics inner = {.arena = draft->arena};
    const Json *parsed = json_parse_text(draft->arena, cell.text, NULL, &inner);
    if (parsed) {
        *value = *parsed;
        value->line = cell.line;
    } else {
        diagnose_error(draft->diagnostics, draft_location(draft, cell.line),
                       "the cell under '%s' is not JSON: %s", heading->name,
                       inner.list.at[0].message);
    }
    return value;
}
