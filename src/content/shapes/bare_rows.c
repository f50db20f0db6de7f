#include "content/shapes/bare_rows.h"

#include <string.h>

#include "content/shapes/header.h"
#include "content/shapes/recipe_line.h"

enum {
    FEWEST_CELLS = 3,
    MOST_CELLS = MOST_PAIR_PARTS + 1
};

static bool is_mark(const char *cell)
{
    return cell[strspn(cell, "+=<>- ")] == '\0' || string_equal(cell, "\u2192");
}

static bool is_number(const char *cell)
{
    return cell[strspn(cell, "0123456789.,")] == '\0';
}

/* The row as it was typed, before it was cut into cells. */
static const char *row_text(Arena *arena, const Worksheet *sheet, const SheetRow *row)
{
    if (row_is_one_text(row)) {
        return row->cells.at[0].text;
    }
    Text text = {.arena = arena};
    const char *before = NULL;
    for (int i = is_number(row->cells.at[0].text); i < row->cells.count; i++) {
        const char *cell = row->cells.at[i].text;
        if (before && !is_mark(before) && !is_mark(cell)) {
            text_add(&text, sheet->separator == ';' || sheet->separator == '|' ? ";" : ",");
        }
        text_addf(&text, "%s%s", before ? " " : "", cell);
        before = cell;
    }
    return text_string(&text);
}

static bool is_comment(const SheetRow *row)
{
    const char *first = row->cells.at[0].text;
    return first[0] == '#' || string_starts_with(first, "//") || string_starts_with(first, "```");
}

/* Also a sum in one cell beside its result in another. */
static bool parse_row(Arena *arena, const Worksheet *sheet, const SheetRow *row, RecipeLine *line)
{
    if (recipe_line_parse(arena, row_text(arena, sheet, row), line)) {
        return true;
    }
    if (row->cells.count != 2) {
        return false;
    }
    *line = (RecipeLine){row->cells.at[0].text, row->cells.at[1].text, RESULT_LAST, true};
    line->result = recipe_text_has_plus(line->left) ? RESULT_LAST : RESULT_FIRST;
    return recipe_text_has_plus(line->left) != recipe_text_has_plus(line->right);
}

typedef struct {
    int rows;
    int sums;
    int lists; /* Such as "pot: clay, kiln", which a page of notes may have too. */
    int result_first;
    int result_last;
} LineCount;

static LineCount count_lines(Arena *scratch, const Worksheet *sheet)
{
    LineCount count = {0};
    for (int i = 0; i < sheet->rows.count; i++) {
        RecipeLine line;
        if (is_comment(&sheet->rows.at[i])) {
            continue;
        }
        count.rows++;
        if (parse_row(scratch, sheet, &sheet->rows.at[i], &line)) {
            count.sums += line.joined;
            count.lists += !line.joined && line.result != RESULT_EITHER &&
                           (strchr(line.left, ',') || strchr(line.right, ','));
            count.result_first += line.result == RESULT_FIRST;
            count.result_last += line.result == RESULT_LAST;
        }
        arena_reset(scratch);
    }
    return count;
}

static bool is_row_of_names(const SheetRow *row)
{
    bool names = row->cells.count >= FEWEST_CELLS && row->cells.count <= MOST_CELLS;
    for (int i = 0; names && i < row->cells.count; i++) {
        names = !is_number(row->cells.at[i].text);
    }
    return names && !is_comment(row) && !row_is_one_text(row);
}

/* The places in a row that could be the result's. */
typedef enum {
    PLACE_FIRST,
    PLACE_SECOND,
    PLACE_LAST,
    PLACE_ELSEWHERE
} CellPlace;

/* The results are the most various column, and those that are made into something else turn up in
 * the other columns too. So a place scores two for each name in it, and one if it does turn up. */
static void score_places(Arena *scratch, const Worksheet *sheet, int *scores)
{
    Names names = names_create_folded(scratch);
    IntList places = {0}; /* By name, a bit each. */
    LIST_RESERVE(scratch, &places, MOST_CELLS);
    for (int i = 0; i < sheet->rows.count; i++) {
        const SheetRow *row = &sheet->rows.at[i];
        for (int j = is_row_of_names(row) ? 0 : row->cells.count; j < row->cells.count; j++) {
            int name = names_add(&names, row->cells.at[j].text);
            if (name == places.count) {
                LIST_PUSH(scratch, &places, 0);
            }
            places.at[name] |= 1 << (j == row->cells.count - 1 ? PLACE_LAST
                                     : j <= PLACE_SECOND       ? j
                                                               : PLACE_ELSEWHERE);
        }
    }
    for (int i = 0; i < places.count; i++) {
        for (int place = PLACE_FIRST; place <= PLACE_LAST; place++) {
            scores[place] += places.at[i] & 1 << place ? 2 + (places.at[i] != 1 << place) : 0;
        }
    }
}

/* The result's place must stand out from the other two by more than they differ. */
static bool stands_out(int score, int one, int other)
{
    int rival = larger(one, other);
    int lead = score - rival;
    return lead >= 2 && lead * 20 >= rival && lead >= rival - smaller(one, other);
}

static BareShape find_result_column(Arena *scratch, const Worksheet *sheet)
{
    for (int i = 0; i < sheet->rows.count; i++) {
        const SheetRow *row = &sheet->rows.at[i];
        const SheetCell *last = &LIST_LAST(&row->cells);
        if (is_row_of_names(row) && last->column - last[-1].column > 1 &&
            row->cells.at[1].column - row->cells.at[0].column == 1) {
            return BARE_RESULT_LAST; /* Room was left for more ingredients. */
        }
    }
    int scores[PLACE_LAST + 1] = {0};
    score_places(scratch, sheet, scores);
    if (stands_out(scores[PLACE_LAST], scores[PLACE_FIRST], scores[PLACE_SECOND])) {
        return BARE_RESULT_LAST;
    }
    return stands_out(scores[PLACE_FIRST], scores[PLACE_SECOND], scores[PLACE_LAST])
               ? BARE_RESULT_FIRST
               : BARE_AMBIGUOUS;
}

/* A header that was not understood must not pass for a recipe. */
static bool could_be_header(Arena *scratch, const SheetRow *row)
{
    FieldReader reader = field_reader_create(scratch);
    DraftPropertyList fields = {0};
    bool numbered = false;
    for (int i = 0; i < row->cells.count; i++) {
        const char *text = row->cells.at[i].text;
        const char *before = i > 0 ? row->cells.at[i - 1].text : "";
        size_t stem = strlen(text) - 1;
        numbered = numbered || (string_ends_with(before, "1") && text[stem] == '2' &&
                                strncmp(before, text, stem) == 0);
        LIST_PUSH(scratch, &fields, (DraftProperty){.name = text});
    }
    FieldCounts counts = fields_assign_roles(&reader, fields);
    return numbered || counts.of[FIELD_RESULT] + counts.of[FIELD_CARRYABLE] > 0 ||
           fields_hold_ingredients(&counts);
}

/* Then it is no header, even if the things are called "item 1" and "item 2". */
static bool has_name_used_below(const Worksheet *sheet, int index)
{
    const SheetRow *top = &sheet->rows.at[index];
    for (int i = index + 1; is_row_of_names(top) && i < sheet->rows.count; i++) {
        const SheetRow *row = &sheet->rows.at[i];
        for (int j = 0; j < row->cells.count; j++) {
            for (int k = 0; k < top->cells.count; k++) {
                if (string_equal(row->cells.at[j].text, top->cells.at[k].text)) {
                    return true;
                }
            }
        }
    }
    return false;
}

/* Its corner is blank, and most rows are headed by a name that heads a column too. */
static bool is_grid(Arena *scratch, const Worksheet *sheet)
{
    if (sheet->rows.count < FEWEST_CELLS) {
        return false;
    }
    const SheetRow *top = &sheet->rows.at[0];
    Names headings = names_create_folded(scratch);
    for (int i = 0; i < top->cells.count; i++) {
        names_add(&headings, top->cells.at[i].text);
    }
    int shared = 0;
    for (int i = 1; i < sheet->rows.count; i++) {
        const SheetCell *first = &sheet->rows.at[i].cells.at[0];
        if (first->column >= top->cells.at[0].column) {
            return false;
        }
        shared += names_find(&headings, first->text) != NONE;
    }
    return shared * 2 >= sheet->rows.count;
}

static BareShape find_shape(Arena *scratch, const Worksheet *sheet)
{
    if (is_grid(scratch, sheet)) {
        return BARE_GRID;
    }
    LineCount lines = count_lines(scratch, sheet);
    if (lines.sums * 3 >= lines.rows ? lines.sums > 0 : lines.lists * 4 > lines.rows * 3) {
        return BARE_LINES;
    }
    int names = 0;
    int wide = 0;
    for (int i = 0; i < sheet->rows.count; i++) {
        const SheetRow *row = &sheet->rows.at[i];
        if (row->cells.count >= FEWEST_CELLS && !row_is_one_text(row) && wide++ == 0 &&
            could_be_header(scratch, row) && !has_name_used_below(sheet, i)) {
            return BARE_NONE;
        }
        names += is_row_of_names(row);
    }
    bool mostly = names * 4 >= wide * 3 && names * 2 > lines.rows;
    return mostly ? find_result_column(scratch, sheet) : BARE_NONE;
}

BareShape bare_rows_shape(Arena *arena, const Worksheet *sheet)
{
    Arena *scratch = arena_child(arena);
    BareShape shape = find_shape(scratch, sheet);
    arena_destroy(scratch);
    return shape;
}

static void add_field(Draft *draft, DraftItem *recipe, FieldRole role, const char *text)
{
    const Json *value = draft_value(draft, JSON_STRING, text, recipe->line);
    LIST_PUSH(draft->arena, &recipe->properties,
              (DraftProperty){.name = "", .value = value, .role = role});
}

static bool read_line(Draft *draft, const Worksheet *sheet, const SheetRow *row, LineCount lines)
{
    RecipeLine line;
    if (!parse_row(draft->arena, sheet, row, &line) ||
        (!line.joined && lines.sums > lines.lists && !strpbrk(row->cells.at[0].text, "=>"))) {
        return false;
    }
    bool first = line.result == RESULT_EITHER ? lines.result_first > lines.result_last
                                              : line.result == RESULT_FIRST;
    DraftItem *recipe = draft_add_recipe(draft, row->line);
    add_field(draft, recipe, FIELD_RESULT, first ? line.left : line.right);
    add_field(draft, recipe, FIELD_RECIPES, first ? line.right : line.left);
    return true;
}

static bool read_names(Draft *draft, const SheetRow *row, BareShape shape)
{
    if (!is_row_of_names(row)) {
        return false;
    }
    DraftItem *recipe = draft_add_recipe(draft, row->line);
    int result = shape == BARE_RESULT_FIRST ? 0 : row->cells.count - 1;
    for (int i = 0; i < row->cells.count; i++) {
        add_field(draft, recipe, i == result ? FIELD_RESULT : FIELD_INGREDIENT,
                  row->cells.at[i].text);
    }
    return true;
}

static void read_grid(Draft *draft, const Worksheet *sheet)
{
    const SheetRow *top = &sheet->rows.at[0];
    IndexMap headings = {.arena = draft->arena};
    for (int i = 0; i < top->cells.count; i++) {
        index_map_put(&headings, (uint64_t)top->cells.at[i].column, i);
    }
    for (const SheetRow *row = top + 1; row < top + sheet->rows.count; row++) {
        for (int i = 1; i < row->cells.count; i++) {
            int heading = index_map_get(&headings, (uint64_t)row->cells.at[i].column);
            if (heading != NONE && !is_mark(row->cells.at[i].text)) {
                DraftItem *recipe = draft_add_recipe(draft, row->line);
                add_field(draft, recipe, FIELD_RESULT, row->cells.at[i].text);
                add_field(draft, recipe, FIELD_INGREDIENT, row->cells.at[0].text);
                add_field(draft, recipe, FIELD_INGREDIENT, top->cells.at[heading].text);
            }
        }
    }
    draft_understand(draft, "each cell is what its row makes with its column");
}

/* Titles come before the first recipe, or have no sign of being meant as one. */
static bool is_title(const SheetRow *row, BareShape shape, bool above)
{
    const char *text = row->cells.at[0].text;
    if (shape == BARE_LINES && strpbrk(text, "+=") && !is_mark(text)) {
        return string_starts_with(text, "sep=") || string_starts_with(text, "==");
    }
    return above || row_is_one_text(row);
}

void bare_rows_read(Draft *draft, const Worksheet *sheet, BareShape shape)
{
    if (shape == BARE_AMBIGUOUS) {
        diagnose_error(draft->diagnostics, draft_location(draft, sheet->rows.at[0].line),
                       "each row looks like a recipe, but nothing shows which column is the "
                       "result; add a header such as Ingredient 1,Ingredient 2,Result, or "
                       "Result,Ingredient 1,Ingredient 2");
        return;
    }
    if (shape == BARE_GRID) {
        read_grid(draft, sheet);
        return;
    }
    LineCount lines = {0};
    if (shape == BARE_LINES) {
        lines = count_lines(arena_child(draft->arena), sheet);
    }
    int before = draft->recipes.count;
    for (int i = 0; i < sheet->rows.count; i++) {
        const SheetRow *row = &sheet->rows.at[i];
        bool read = is_comment(row) || (shape == BARE_LINES ? read_line(draft, sheet, row, lines)
                                                            : read_names(draft, row, shape));
        if (!read && !is_title(row, shape, draft->recipes.count == before)) {
            diagnose_warning(draft->diagnostics, draft_location(draft, row->line),
                             "this is not a recipe, and is left out; write %s",
                             shape == BARE_LINES ? "it as egg + pan = omelette"
                                                 : "two to four ingredients and a result");
        }
    }
    draft_understand(draft, "each %s%s is a recipe%s", shape == BARE_LINES ? "line" : "row",
                     sheet->name ? string_format(draft->arena, " of '%s'", sheet->name) : "",
                     shape == BARE_RESULT_FIRST  ? ", with its result first"
                     : shape == BARE_RESULT_LAST ? ", with its result last"
                                                 : "");
}
