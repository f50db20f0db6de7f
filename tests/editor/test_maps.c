#include <string.h>

#include "editor/document/block_shape.h"
#include "editor/document/copy_paste.h"
#include "editor/document/custom_blocks.h"
#include "editor/document/description.h"
#include "editor/document/diagram.h"
#include "editor/document/diagram_build.h"
#include "editor/document/map_edits.h"
#include "editor/documents.h"
#include "model/puzzle_map.h"

static const Spot ORIGIN = {0, 0};

static const char *told(const Bench *bench, Part part)
{
    return description_of(bench->arena, bench->workspace.map, part);
}

static void assert_compiles(const Bench *bench)
{
    Diagnostics diagnostics = {.arena = bench->arena};
    puzzle_map_compile(bench->arena, bench->workspace.map->map, &diagnostics);
    assert_no_errors(&diagnostics);
}

static void a_link_of_the_wrong_kind_is_refused(void **state)
{
    Bench *bench = *state;
    Document *map = bench->workspace.map;
    assert_refused(bench, map, map_edit_link(map, AREA("cave"), BLOCK("mix"), "ingredient1"),
                   "takes an item, and 'cave' is an area");
    assert_refused(bench, map, map_edit_link(map, BLOCK("mix"), BLOCK("in cave"), "area"),
                   "takes an area, and 'mix' is a block");
    assert_refused(bench, map, map_edit_link(map, BLOCK("gate"), OUTPUT_PART, NULL),
                   "yields no item");
    assert_refused(bench, map, map_edit_link(map, BLOCK("mix"), AREA("cave"), NULL),
                   "An area has no input");
}

static void a_cycle_of_blocks_is_refused_and_the_old_link_stays(void **state)
{
    Bench *bench = *state;
    Document *map = bench->workspace.map;
    assert_refused(bench, map, map_edit_link(map, BLOCK("feast"), BLOCK("mix"), "ingredient1"),
                   "'feast' needs 'mix', which needs 'feast'");
    assert_refused(bench, map, map_edit_link(map, BLOCK("mix"), BLOCK("mix"), "ingredient1"),
                   "'mix' needs 'mix'");
    assert_refused(bench, map,
                   map_edit_relink(map, OUTPUT_PART, NULL, BLOCK("trade"), "requested2"),
                   "a cycle");
}

static void a_cycle_through_areas_and_doors_is_refused(void **state)
{
    Bench *bench = *state;
    Document *map = bench->workspace.map;
    assert_refused(bench, map, map_edit_link(map, BLOCK("in cave"), BLOCK("gate"), "key"),
                   "'gate' needs 'in cave', which needs the area 'cave', which needs 'gate'");
    assert_refused(bench, map, map_edit_link(map, AREA("cave"), BLOCK("in garden"), "area"),
                   "cycle");

    const char *shed = map_edit_add_area(map, DIAGRAM_OF_AREAS, ORIGIN);
    assert_true(map_edit_link(map, AREA(shed), BLOCK("in garden"), "area"));
    assert_refused(bench, map, map_edit_set_passage(map, shed, "cave", true), "cycle");
    assert_true(map_edit_set_passage(map, shed, "forest", true));
    assert_compiles(bench);
}

static void closing_a_passage_or_moving_the_start_cannot_make_a_cycle(void **state)
{
    Bench *bench = *state;
    Document *map =
        bench_read(bench, "{'start': 'a', 'areas': {'a': {'passages': ['b']}, 'b': {},"
                          "'c': {}}, 'blocks': {'s': {'type': 'spawn', 'area': 'b'},"
                          "'d': {'type': 'door', 'source': 'c', 'dest': 'b', 'key': 's'}}}");
    assert_refused(bench, map, map_edit_set_passage(map, "b", "a", false), "cycle");
    assert_refused(bench, map, map_edit_set_start(map, "c"), "cycle");
    assert_refused(bench, map, map_edit_delete(map, PARTS(AREA("a"))), "cycle");
}

static void a_cycle_through_a_custom_block_is_refused(void **state)
{
    Bench *bench = *state;
    Document *map = bench->workspace.map;
    assert_non_null(custom_block_make(map, PARTS(BLOCK("mix"), BLOCK("in cave")), "cave cookery"));
    assert_refused(bench, map, map_edit_link(map, BLOCK("mix"), BLOCK("gate"), "key"),
                   "the custom block 'cave cookery', which needs the area 'cave'");
}

static void a_map_that_came_with_a_cycle_can_be_mended(void **state)
{
    Bench *bench = *state;
    Document *map = bench_read(bench, "{'blocks': {'a': {'type': 'or', 'option1': 'b'},"
                                      "'b': {'type': 'or', 'option1': 'a'}}}");
    assert_contains(told(bench, BLOCK("a")), "There is more");
    assert_int_equal(diagram_of(bench->arena, map, DIAGRAM_OF_PUZZLE).wires.count, 2);
    assert_true(map_edit_link(map, BLOCK("a"), OUTPUT_PART, NULL));
    assert_true(map_edit_unlink(map, BLOCK("b"), "option1"));
}

static void renaming_and_deleting_follow_a_name_everywhere(void **state)
{
    Bench *bench = *state;
    Document *map = bench->workspace.map;
    map_edit_set_decoy(map, "in garden", true);
    assert_refused(bench, map, map_edit_rename(map, AREA("garden"), "cave"), "already an area");
    assert_non_null(map_edit_rename(map, AREA("garden"), "mix"));
    assert_non_null(map_edit_rename(map, AREA("forest"), "wood"));
    assert_non_null(map_edit_rename(map, BLOCK("in garden"), "at home"));
    assert_non_null(map_edit_rename(map, BLOCK("feast"), "supper"));
    assert_string_equal(map->map->start, "mix");
    assert_string_equal(bench_field(bench, "gate", "key"), "at home");
    assert_true(map_edit_is_decoy(map, "at home"));
    assert_compiles(bench);

    map_edit_delete(map, PARTS(AREA("mix"), BLOCK("supper"), OUTPUT_PART));
    assert_null(map->map->start);
    assert_null(map->map->output);
    assert_string_equal(bench_field(bench, "at home", "area"), "absent");
    assert_string_equal(bench_field(bench, "mix", "ingredient1"), "in forest");
}

static void the_description_names_open_inputs_as_the_thesis_does(void **state)
{
    Bench *bench = *state;
    Document *map = bench_read(bench, "{'areas': {'Area-1': {}}, 'blocks': {"
                                      "'s': {'type': 'spawn', 'area': 'Area-1'},"
                                      "'c': {'type': 'combine', 'ingredient1': 's'}}}");
    assert_string_equal(told(bench, BLOCK("c")), "ITEM-1 shows up in Area-1.\nThe Player combines "
                                                 "ITEM-1 with SOMETHING to create ITEM-2.");
    assert_true(map_edit_unlink(map, BLOCK("s"), "area"));
    assert_string_equal(told(bench, BLOCK("s")), "ITEM-1 shows up in SOMEWHERE.");
}

static void the_description_opens_a_door_before_going_through_it(void **state)
{
    assert_string_equal(
        told(*state, BLOCK("in cave")),
        "ITEM-1 shows up in garden.\nThe Player unlocks the way from forest to cave "
        "with ITEM-1.\nITEM-2 shows up in cave.");
}

static void every_type_of_block_can_be_added_described_and_linked(void **state)
{
    Bench *bench = *state;
    Document *map = bench->workspace.map;
    StringList types = block_shape_types(bench->arena, map);
    assert_true(types.count > BLOCK_TYPE_COUNT);
    for (int i = 0; i < types.count; i++) {
        Part part = BLOCK(map_edit_add_block(map, types.at[i], ORIGIN));
        assert_contains(told(bench, part), "SOME");
        BlockShape shape = block_shape_of(map, types.at[i]);
        for (int j = 0; j < shape.role_count; j++) {
            Role role = block_shape_role(shape, j);
            Part from = role.is_area ? AREA("garden") : BLOCK("in garden");
            assert_true(map_edit_link(map, from, part, role.name));
        }
        assert_null(strstr(told(bench, part), "SOME"));
        assert_null(strpbrk(told(bench, part), "{}[]"));
    }
    assert_compiles(bench);
}

static void pasted_blocks_link_to_each_other_and_keep_other_inputs(void **state)
{
    Bench *bench = *state;
    Document *map = bench->workspace.map;
    diagram_of(bench->arena, map, DIAGRAM_OF_PUZZLE);
    const char *text =
        parts_copy(bench->arena, map, DIAGRAM_OF_PUZZLE, PARTS(BLOCK("mix"), BLOCK("in cave")));
    assert_int_equal(parts_paste(bench->arena, map, DIAGRAM_OF_PUZZLE, text, ORIGIN).count, 2);
    assert_string_equal(bench_field(bench, "mix 2", "ingredient1"), "in forest");
    assert_string_equal(bench_field(bench, "mix 2", "ingredient2"), "in cave 2");
    assert_refused(bench, map,
                   parts_paste(bench->arena, map, DIAGRAM_OF_PUZZLE, "hi", ORIGIN).count,
                   "holds no blocks");

    map = bench_read(bench, "{'blocks': {}}");
    assert_int_equal(parts_paste(bench->arena, map, DIAGRAM_OF_PUZZLE, text, ORIGIN).count, 2);
    assert_string_equal(bench_field(bench, "mix", "ingredient1"), "absent");
}

static void a_custom_block_means_what_its_blocks_did(void **state)
{
    Bench *bench = *state;
    Document *map = bench->workspace.map;
    const char *story = told(bench, OUTPUT_PART);
    PartList parts = PARTS(BLOCK("feast"), BLOCK("mix"), BLOCK("in cave"), BLOCK("in forest"));
    assert_string_equal(custom_block_make(map, parts, "two courses"), "feast");
    assert_int_equal(document_find_block(map, "mix"), NONE);
    assert_int_not_equal(document_find_block(map, "in forest"), NONE); /* The trade needs it. */
    assert_string_equal(bench_field(bench, "feast", "ingredient1"), "trade");
    assert_string_equal(told(bench, OUTPUT_PART), story);
    assert_compiles(bench);
    assert_refused(bench, map, custom_block_delete(map, "two courses"), "'feast' uses");

    assert_int_equal(custom_block_unpack(bench->arena, map, "feast").count, 4);
    assert_true(custom_block_delete(map, "two courses"));
    assert_string_equal(told(bench, OUTPUT_PART), story);
    assert_compiles(bench);
}

static void a_custom_block_needs_one_result_and_no_door(void **state)
{
    Bench *bench = *state;
    Document *map = bench->workspace.map;
    assert_refused(bench, map, custom_block_make(map, PARTS(BLOCK("mix"), BLOCK("trade")), "x"),
                   "has one result");
    assert_refused(bench, map, custom_block_make(map, PARTS(BLOCK("gate")), "x"), "a door");
    assert_refused(bench, map, custom_block_make(map, PARTS(BLOCK("mix")), "Spawn"),
                   "already a type");
    assert_refused(bench, map, custom_block_make(map, PARTS(AREA("cave")), "x"),
                   "Select the blocks");
}

static void assert_tidy(const Diagram *diagram)
{
    for (int i = 0; i < diagram->boxes.count; i++) {
        const DiagramBox *a = &diagram->boxes.at[i];
        for (const DiagramBox *b = diagram->boxes.at; b < a; b++) {
            assert_true(a->spot.x >= b->spot.x + b->width || b->spot.x >= a->spot.x + a->width ||
                        a->spot.y >= b->spot.y + b->height || b->spot.y >= a->spot.y + a->height);
        }
    }
    for (int i = 0; i < diagram->wires.count; i++) {
        const Wire *wire = &diagram->wires.at[i];
        assert_true(wire->inlet == NONE ||
                    diagram->boxes.at[wire->from].spot.x < diagram->boxes.at[wire->to].spot.x);
    }
}

static void shipped_maps_are_laid_out_without_overlaps_or_edits(void **state)
{
    Bench *bench = *state;
    StringList paths = folder_list(bench->arena, "levels/fairytale");
    assert_true(paths.count > 0);
    for (int i = 0; i < paths.count; i++) {
        Document *map = bench_open(bench, paths.at[i]);
        for (DiagramKind diagram_kind = DIAGRAM_OF_AREAS; diagram_kind <= DIAGRAM_OF_PUZZLE;
             diagram_kind++) {
            Diagram diagram = diagram_of(bench->arena, map, diagram_kind);
            assert_tidy(&diagram);
        }
        assert_false(document_is_modified(map));
    }
}

static void the_pointer_finds_ports_boxes_and_wires(void **state)
{
    Bench *bench = *state;
    Document *map =
        bench_read(bench, "{'blocks': {'s': {'type': 'spawn', 'x': 0, 'y': 500},"
                          "'c': {'type': 'combine', 'ingredient2': 's', 'x': 400, 'y': 800}}}");
    Diagram diagram = diagram_of(bench->arena, map, DIAGRAM_OF_PUZZLE);
    Spot outlet = diagram_outlet_spot(&diagram.boxes.at[0]);
    Spot inlet = diagram_inlet_spot(&diagram.boxes.at[1], 1);
    Spot middle = {(outlet.x + inlet.x) / 2, (outlet.y + inlet.y) / 2};
    assert_int_equal(diagram_hit(&diagram, outlet, 10).kind, HIT_OUTLET);
    assert_int_equal(diagram_hit(&diagram, inlet, 10).inlet, 1);
    assert_int_equal(diagram_hit(&diagram, (Spot){470, 820}, 10).kind, HIT_BOX);
    assert_int_equal(diagram_hit(&diagram, middle, 10).kind, HIT_WIRE);
    assert_int_equal(diagram_hit(&diagram, (Spot){outlet.x + 10, inlet.y}, 10).kind, HIT_NOTHING);
}

static void a_very_deep_map_overflows_nothing(void **state)
{
    enum {
        DEPTH = 30000
    };
    Bench *bench = *state;
    MapSource *source = map_source_create(bench->arena, "deep");
    for (int i = 0; i < DEPTH; i++) {
        SourceBlock *block =
            map_source_add_block(source, string_format(bench->arena, "%d", i), "filter", 0);
        source_block_set(bench->arena, block, "input", string_format(bench->arena, "%d", i + 1));
    }
    Document *map = document_from_map(bench->arena, source);
    workspace_replace(&bench->workspace, map);
    assert_int_equal(diagram_of(bench->arena, map, DIAGRAM_OF_PUZZLE).wires.count, DEPTH - 1);
    assert_contains(told(bench, BLOCK("0")), "There is more");
    assert_false(map_edit_link(map, BLOCK("0"), BLOCK("29999"), "input"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(a_link_of_the_wrong_kind_is_refused),
        BENCH_TEST(a_cycle_of_blocks_is_refused_and_the_old_link_stays),
        BENCH_TEST(a_cycle_through_areas_and_doors_is_refused),
        BENCH_TEST(closing_a_passage_or_moving_the_start_cannot_make_a_cycle),
        BENCH_TEST(a_cycle_through_a_custom_block_is_refused),
        BENCH_TEST(a_map_that_came_with_a_cycle_can_be_mended),
        BENCH_TEST(renaming_and_deleting_follow_a_name_everywhere),
        BENCH_TEST(the_description_names_open_inputs_as_the_thesis_does),
        BENCH_TEST(the_description_opens_a_door_before_going_through_it),
        BENCH_TEST(every_type_of_block_can_be_added_described_and_linked),
        BENCH_TEST(pasted_blocks_link_to_each_other_and_keep_other_inputs),
        BENCH_TEST(a_custom_block_means_what_its_blocks_did),
        BENCH_TEST(a_custom_block_needs_one_result_and_no_door),
        BENCH_TEST(shipped_maps_are_laid_out_without_overlaps_or_edits),
        BENCH_TEST(the_pointer_finds_ports_boxes_and_wires),
        BENCH_TEST(a_very_deep_map_overflows_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
