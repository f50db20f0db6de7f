#include "content/shapes/commas.h"

#include <string.h>

#include "content/cell.h"
#include "content/scalar.h"

enum {
    LEADS_A_LIST = 1,
    ENDS_A_CELL = 2
};

static const char *const PROSE_HEADINGS[] = {"note",    "notes",   "comment", "comments", "remark",
                                             "remarks", "details", "address", "credits"};

static const char *const CONJUNCTIONS[] = {"and ", "but ", "or ", "yet ", "though ", "not "};

static bool is_prose_heading(const char *heading)
{
    for (int i = 0; i < COUNT_OF(PROSE_HEADINGS); i++) {
        if (scalar_is_keyword(heading, PROSE_HEADINGS[i])) {
            return true;
        }
    }
    return false;
}

/* A proper name or the start of a sentence has a capital, and a tag seldom does. */
static bool reads_as_prose(const char *entry)
{
    for (int i = 0; i < COUNT_OF(CONJUNCTIONS); i++) {
        if (string_starts_with(entry, CONJUNCTIONS[i])) {
            return true;
        }
    }
    return ascii_lower(entry[0]) != entry[0];
}

static bool has_punctuation(Arena *scratch, const char *heading, StringList cells,
                            const Names *items)
{
    Names entries = names_create(scratch);
    IntList places = {0}; /* By entry. */
    LIST_RESERVE(scratch, &places, 1);
    bool prose = false;
    for (int i = 0; i < cells.count; i++) {
        if (strpbrk(cells.at[i], ";\n[")) {
            return false;
        }
        StringList parts = cell_split_list(scratch, cells.at[i]);
        int named = 0;
        for (int j = 0; j < parts.count; j++) {
            int entry = names_add(&entries, parts.at[j]);
            if (entry == places.count) {
                LIST_PUSH(scratch, &places, 0);
            }
            /* A tag that leads one list may end another cell, but a town never does. */
            places.at[entry] |= j == parts.count - 1 ? ENDS_A_CELL : LEADS_A_LIST;
            if (places.at[entry] == (ENDS_A_CELL | LEADS_A_LIST)) {
                return false;
            }
            named += names_find(items, parts.at[j]) != NONE;
            prose = prose || (parts.count > 1 && reads_as_prose(parts.at[j]));
        }
        if (named > 1 && named == parts.count) {
            return false;
        }
    }
    return is_prose_heading(heading) ||
           (prose && !string_ends_with(string_lower(scratch, heading), "s"));
}

bool commas_are_punctuation(Arena *arena, const char *heading, StringList cells, const Names *items)
{
    Arena *scratch = arena_child(arena);
    bool punctuation = has_punctuation(scratch, heading, cells, items);
    arena_destroy(scratch);
    return punctuation;
}
