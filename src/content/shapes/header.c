#include "content/shapes/header.h"

#include "content/scalar.h"

enum {
    RANK_CERTAIN = 100
};

/* In order of preference. */
static const char *const NAME_HEADINGS[] = {"name", "item name", "item", "names", "items"};

static const SheetCell *usual_name_heading(const SheetRow *row)
{
    for (int heading = 0; heading < COUNT_OF(NAME_HEADINGS); heading++) {
        for (int i = 0; i < row->cells.count; i++) {
            if (scalar_is_keyword(row->cells.at[i].text, NAME_HEADINGS[heading])) {
                return &row->cells.at[i];
            }
        }
    }
    return NULL;
}

bool row_is_one_text(const SheetRow *row)
{
    int same = 0;
    while (same < row->cells.count &&
           string_equal(row->cells.at[same].text, row->cells.at[0].text)) {
        same++;
    }
    return same > 0 && same == row->cells.count;
}

ListHeader header_of_row(FieldReader *reader, const SheetRow *row)
{
    ListHeader header = {0};
    for (int i = 0; i < row->cells.count; i++) {
        LIST_PUSH(reader->arena, &header.fields, (DraftProperty){.name = row->cells.at[i].text});
    }
    header.counts = fields_assign_roles(reader, header.fields);
    if (header.counts.of[FIELD_RESULT] > 0 && fields_hold_ingredients(&header.counts)) {
        return header;
    }
    const DraftProperty *other = fields_find(header.fields, FIELD_NAME);
    other = other ? other : fields_find(header.fields, FIELD_RESULT);
    header.name = usual_name_heading(row);
    if (!header.name && other) {
        header.name = &row->cells.at[other - header.fields.at];
    }
    return header;
}

int header_rank(FieldReader *reader, const SheetRow *row, int best)
{
    ListHeader header = header_of_row(reader, row);
    const int *of = header.counts.of;
    bool has_known =
        of[FIELD_PROPERTY] + of[FIELD_CARRYABLE] + of[FIELD_STEP] + of[FIELD_MADEBY] > 0;
    bool has_recipes = fields_hold_ingredients(&header.counts);
    if (best <= HEADER_RANK_TITLE && has_recipes && (header.name || of[FIELD_RESULT] > 0)) {
        return RANK_CERTAIN;
    }
    const SheetCell *name = usual_name_heading(row);
    if (!name) {
        return best == 0 && header.name && has_known ? HEADER_RANK_TITLE + 1 : 0;
    }
    bool is_plain_name = scalar_is_keyword(name->text, NAME_HEADINGS[0]);
    return 1 + (row->width > 1) + 2 * !row_is_one_text(row) + 4 * has_known + 8 * is_plain_name;
}

int header_find(FieldReader *reader, const Worksheet *sheet, int *rank)
{
    int header = NONE;
    *rank = 0;
    for (int i = 0; i < sheet->rows.count && i <= HEADER_MOST_ROWS_ABOVE; i++) {
        int found = header_rank(reader, &sheet->rows.at[i], *rank);
        if (found > *rank) {
            *rank = found;
            header = i;
        }
    }
    return header;
}
