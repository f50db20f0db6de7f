#include <string.h>

#include "base/random.h"
#include "editor/document/block_shape.h"
#include "editor/document/columns.h"
#include "editor/document/copy_paste.h"
#include "editor/document/custom_blocks.h"
#include "editor/document/diagram.h"
#include "editor/document/diagram_build.h"
#include "editor/document/item_edits.h"
#include "editor/document/map_edits.h"
#include "editor/document/property_edits.h"
#include "editor/documents.h"
#include "model/puzzle_map.h"

enum {
    SEEDS = 40,
    EDITS = 120
};

/* Everything that one edit might need is drawn first, in a fixed order. */
typedef struct {
    int kind;
    int numbers[4];
    const char *word;
    const char *other_word;
} Draw;

static Draw draw(Random *random, int kinds)
{
    static const char *const WORDS[] = {"jam",  "milk",    "temperature", "madeby", "size", "gives",
                                        "cave", "a \"b\"", "żółw",        " ",      "mix",  "own"};
    Draw drawn = {.kind = random_below(random, kinds)};
    for (int i = 0; i < COUNT_OF(drawn.numbers); i++) {
        drawn.numbers[i] = random_below(random, 1000);
    }
    drawn.word = WORDS[random_below(random, COUNT_OF(WORDS))];
    drawn.other_word = WORDS[random_below(random, COUNT_OF(WORDS))];
    return drawn;
}

static void edit_database(Bench *bench, Random *random)
{
    Document *document = bench->workspace.database;
    Draw drawn = draw(random, 14);
    int count = document->database->items.count;
    if (count < 2 || drawn.kind == 0) {
        item_edit_add(document, drawn.word);
        return;
    }
    ItemId item = drawn.numbers[0] % count;
    const char *other = database_name(document->database, drawn.numbers[1] % count);
    ValueType type = (ValueType)(drawn.numbers[2] % (VALUE_CUSTOM + 1));
    Address address = {database_name(document->database, item),
                       *drawn.word == ' ' ? "own" : drawn.word,
                       drawn.numbers[3] % 5 == 0 ? "inner" : NULL};
    switch (drawn.kind) {
    case 1:
        item_edit_copy(document, item);
        break;
    case 2:
        item_edit_rename(document, item, drawn.word);
        break;
    case 3:
        item_edit_delete(document, item);
        break;
    case 4:
        property_edit_add(document, address, property_edit_blank(type));
        break;
    case 5:
        property_edit_set(document, address, value_text(drawn.other_word));
        break;
    case 6:
        property_edit_rename(document, address, drawn.other_word);
        break;
    case 7:
        property_edit_remove(document, address);
        break;
    case 8:
        property_edit_add_entry(document, address, type, pair_of(other, drawn.other_word));
        break;
    case 9:
        property_edit_remove_entry(document, address, 0);
        break;
    case 10:
        columns_add(document, drawn.word, type);
        break;
    case 11:
        columns_rename(document, drawn.word, drawn.other_word);
        break;
    case 12:
        columns_copy(document, drawn.word, drawn.other_word);
        break;
    default:
        columns_delete(document, drawn.word);
        break;
    }
}

static void link_somehow(Document *document, Part from, const DiagramBox *to, int choice)
{
    const char *role =
        to->inlets.count > 0 ? to->inlets.at[choice % to->inlets.count].role.name : NULL;
    if (role && choice % 7 == 0) {
        map_edit_unlink(document, to->part, role);
    } else if (from.kind != PART_OUTPUT) {
        map_edit_link(document, from, to->part, role);
    }
}

static void edit_map_parts(Arena *arena, Document *document, Draw drawn, DiagramKind diagram_kind,
                           Spot spot)
{
    const MapSource *map = document->map;
    Diagram diagram = diagram_of(arena, document, DIAGRAM_OF_PUZZLE);
    const DiagramBox *box = &diagram.boxes.at[drawn.numbers[0] % diagram.boxes.count];
    const char *block = map->blocks.at[drawn.numbers[1] % map->blocks.count].name;
    const char *area = map->areas.at[drawn.numbers[1] % map->areas.count].name;
    const char *other_area = map->areas.at[drawn.numbers[2] % map->areas.count].name;
    PartList two = PARTS(BLOCK(block), box->part);
    two.count -= part_equal(two.at[0], two.at[1]);
    switch (drawn.kind) {
    case 3:
        map_edit_rename(document, drawn.numbers[0] % 2 ? AREA(area) : BLOCK(block), drawn.word);
        break;
    case 4:
        map_edit_delete(document, PARTS(box->part));
        break;
    case 5:
        map_edit_move(document, diagram_kind, two, spot);
        break;
    case 6:
        diagram_lay_out(document, diagram_kind);
        break;
    case 7:
        map_edit_set_passage(document, area, other_area, drawn.numbers[3] % 3 != 0);
        break;
    case 8:
        map_edit_set_start(document, area);
        break;
    case 9:
        map_edit_set_area(document, area, AREA_TITLE, drawn.word);
        break;
    case 10:
        map_edit_set_decoy(document, block, diagram_kind == DIAGRAM_OF_AREAS);
        break;
    case 11:
        map_edit_set_goal(document, drawn.word);
        break;
    case 12:
        map_edit_set_strict(document, !map->strict);
        break;
    case 13:
        parts_paste(arena, document, diagram_kind, parts_copy(arena, document, diagram_kind, two),
                    spot);
        break;
    case 14:
        custom_block_make(document, two, drawn.word);
        break;
    case 15:
        custom_block_unpack(arena, document, block);
        break;
    case 16:
        custom_block_delete(document, drawn.word);
        break;
    case 17:
        link_somehow(document, AREA(area), box, drawn.numbers[2]);
        break;
    default:
        link_somehow(document, BLOCK(block), box, drawn.numbers[2]);
        break;
    }
}

static void edit_map(Bench *bench, Random *random)
{
    Document *document = bench->workspace.map;
    Draw drawn = draw(random, 24);
    Spot spot = {drawn.numbers[2], -drawn.numbers[3]};
    DiagramKind diagram_kind = (DiagramKind)(drawn.numbers[3] % 2);
    if (document->map->areas.count == 0 || drawn.kind == 0) {
        map_edit_add_area(document, diagram_kind, spot);
    } else if (document->map->blocks.count == 0 || drawn.kind < 3) {
        StringList types = block_shape_types(bench->arena, document);
        map_edit_add_block(document, types.at[drawn.numbers[0] % types.count], spot);
    } else {
        edit_map_parts(bench->arena, document, drawn, diagram_kind, spot);
    }
}

static void assert_sound(Bench *bench, const Document *document, const char *json)
{
    Diagnostics diagnostics = {.arena = bench->arena};
    document_destroy(
        document_from_bytes(bench->arena, bytes_of_string(json), "edited.json", &diagnostics));
    assert_no_errors(&diagnostics);
    if (document->map) {
        MapSource *finished = map_source_copy(bench->arena, document->map);
        map_source_add_area(finished, "spare", 0);
        map_source_add_block(finished, "spare", "spawn", 0);
        finished->start = finished->start ? finished->start : "spare";
        finished->output = "spare";
        puzzle_map_compile(bench->arena, finished, &diagnostics);
        assert_null(strstr(diagnostics_string(bench->arena, &diagnostics), "has a cycle"));
        assert_null(strstr(diagnostics_string(bench->arena, &diagnostics), "which is no "));
    }
}

/* Edits and undoes at random. Every state on the way back, and forward again, must be exact. */
static void wander(Bench *bench, Document *document, void (*edit)(Bench *bench, Random *random),
                   int seed)
{
    Random random = random_from_seed(string_format(bench->arena, "%d", seed), STREAM_BOT);
    History *history = &document->history;
    const char *states[EDITS + 1] = {bench_json(bench, document)};
    for (int i = 0; i < EDITS; i++) {
        int done = history->done;
        if (random_chance(&random, 10)) {
            document_undo(document);
        } else {
            edit(bench, &random);
        }
        const char *json = bench_json(bench, document);
        if (history->done > done) {
            assert_int_equal(history->done, done + 1);
            assert_sound(bench, document, json);
            states[history->done] = json;
        }
        assert_string_equal(json, states[history->done]);
    }
    int end = history->done;
    assert_true(end > EDITS / 10);
    while (document_undo(document)) {
        assert_string_equal(bench_json(bench, document), states[history->done]);
    }
    assert_false(document_is_modified(document));
    while (history->done < end) {
        assert_true(document_redo(document));
        assert_string_equal(bench_json(bench, document), states[history->done]);
    }
    while (document_undo(document)) {
    }
}

static void random_edits_of_a_database_undo_exactly(void **state)
{
    Bench *bench = *state;
    for (int seed = 0; seed < SEEDS; seed++) {
        wander(bench, bench->workspace.database, edit_database, seed);
    }
}

static void random_edits_of_a_map_undo_exactly_and_never_make_a_cycle(void **state)
{
    Bench *bench = *state;
    for (int seed = 0; seed < SEEDS; seed++) {
        wander(bench, bench->workspace.map, edit_map, seed);
    }
}

static void undo_has_no_limit(void **state)
{
    enum {
        STEPS = 20000
    };
    Bench *bench = *state;
    Document *document = bench->workspace.database;
    for (int i = 1; i <= STEPS; i++) {
        assert_true(property_edit_set(document, (Address){"jam", "size", NULL}, value_integer(i)));
    }
    int undone = 0;
    while (document_undo(document)) {
        undone++;
    }
    assert_int_equal(undone, STEPS);
    assert_string_equal(bench_property(bench, "jam", "size"), "absent");
}

static void typing_is_one_step_but_not_across_a_save(void **state)
{
    Bench *bench = *state;
    Document *map = bench->workspace.map;
    map_edit_set_title(map, "T");
    map_edit_set_title(map, "Te");
    history_join(&map->history);
    assert_true(
        document_save(map, sandbox_path(bench->sandbox, "m.json"), &bench->sandbox->diagnostics));
    map_edit_set_title(map, "Tea");
    history_join(&map->history);
    assert_true(document_is_modified(map));
    assert_true(document_undo(map));
    assert_false(document_is_modified(map));
    assert_true(document_undo(map));
    assert_null(map->map->title);

    map_edit_set_title(map, "Coffee"); /* As many steps as were saved, but other ones. */
    assert_true(document_is_modified(map));
    assert_false(document_redo(map));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(random_edits_of_a_database_undo_exactly),
        BENCH_TEST(random_edits_of_a_map_undo_exactly_and_never_make_a_cycle),
        BENCH_TEST(undo_has_no_limit),
        BENCH_TEST(typing_is_one_step_but_not_across_a_save),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
