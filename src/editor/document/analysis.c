#include "editor/document/analysis.h"

#include "check/check.h"
#include "content/theme_table.h"
#include "content/typed.h"
#include "editor/document/block_shape.h"
#include "editor/document/map_edits.h"
#include "editor/document/needs.h"
#include "generate/goal.h"
#include "generate/puzzle_output.h"
#include "session/puzzle_maker.h"
#include "story/story.h"
#include "words/language.h"

enum {
    MOST_YIELDS_NAMED = 300
};

/* A report's arena is a root, since it goes to another thread, and so needs a guard of its own. */
typedef struct {
    Arena *arena;
    const Document *document;
    const char *seed;
    void *report;
} Preparation;

static void *prepare(void (*copy)(void *context), const Document *document, const char *seed)
{
    Preparation preparation = {arena_create(), document, seed, NULL};
    if (!preparation.arena || !arena_guard(preparation.arena, copy, &preparation)) {
        arena_destroy(preparation.arena);
        return NULL;
    }
    return preparation.report;
}

static void copy_database(void *context)
{
    Preparation *preparation = context;
    Arena *arena = preparation->arena;
    DatabaseReport *report = ARENA_NEW(arena, DatabaseReport, 1);
    *report = (DatabaseReport){.arena = arena,
                               .written = database_copy(arena, preparation->document->database),
                               .problems = {.arena = arena}};
    const char *path = preparation->document->path;
    report->path = path ? arena_strdup(arena, path) : NULL;
    preparation->report = report;
}

DatabaseReport *analysis_prepare_database(const Document *database)
{
    return prepare(copy_database, database, NULL);
}

void analysis_run_database(DatabaseReport *report)
{
    report->database = database_copy(report->arena, report->written);
    if (database_run_extensions(report->database, &report->problems)) {
        Arena *scratch = arena_child(report->arena);
        check_database(scratch, report->database, &report->problems);
        if (report->library) {
            /* Faults in a pack's other files do not stop the game, so nor do they stop the editor.
             */
            Diagnostics faults = {.arena = scratch};
            SearchPath path = search_path_create(scratch, report->library, report->path);
            check_pack(scratch, &path, report->database, &faults);
            check_words(scratch, &path, report->database, &faults);
            diagnostics_append(&report->problems, &faults, true);
        }
        arena_destroy(scratch);
    }
}

void analysis_destroy_database(DatabaseReport *report)
{
    if (report) {
        arena_destroy(report->arena);
    }
}

static void copy_map(void *context)
{
    Preparation *preparation = context;
    Arena *arena = preparation->arena;
    const Document *map = preparation->document;
    bool blank = document_is_blank(map);
    PuzzleReport *report = ARENA_NEW(arena, PuzzleReport, 1);
    *report = (PuzzleReport){.arena = arena,
                             .map = blank ? NULL : map_source_copy(arena, map->map),
                             .seed = typed_seed(arena, preparation->seed),
                             .problems = {.arena = arena},
                             .outcome = OUTCOME_BAD_CONTENT,
                             .yielders = names_create(arena)};
    preparation->report = report;
}

PuzzleReport *analysis_prepare_puzzle(const Document *map, const char *seed)
{
    return prepare(copy_map, map, seed);
}

/* Adds the block to the sketch if it yields an item and all that it needs is there already. */
static void add_if_finished(MapSource *sketch, Names *added, const Document *document,
                            const SourceBlock *block)
{
    BlockShape shape = block_shape_of(document, block->type);
    if (block_shape_is_door(shape) || (!shape.spec && !shape.composite)) {
        return;
    }
    SourceBlock copy = {.name = block->name, .type = block->type};
    for (int i = 0; i < shape.role_count; i++) {
        Role role = block_shape_role(shape, i);
        const char *linked = source_block_get(block, role.name);
        if (role.is_area && (!linked || document_find_area(document, linked) == NONE)) {
            linked = sketch->start;
        }
        if (!role.is_area && (linked ? names_find(added, linked) == NONE : !role.optional)) {
            return;
        }
        source_block_set(sketch->arena, &copy, role.name, linked);
    }
    for (const SettingSpec *setting = block_shape_settings(shape); setting->name; setting++) {
        if (!string_equal(setting->name, "shared")) {
            source_block_set(sketch->arena, &copy, setting->name,
                             source_block_get(block, setting->name));
        }
    }
    names_add(added, copy.name);
    LIST_PUSH(sketch->arena, &sketch->blocks, copy);
}

/* Makes the output a choice among all the blocks that nothing uses. Each comes after its inputs. */
static void tie_loose_ends(MapSource *sketch, const Document *document)
{
    Arena *arena = sketch->arena;
    Names used = names_create(arena);
    for (int i = sketch->blocks.count - 1; i >= 0; i--) {
        const SourceBlock block = sketch->blocks.at[i];
        for (int j = 0; j < block.fields.count; j++) {
            if (map_edit_field_kind(document, &block, block.fields.at[j].name) == PART_BLOCK) {
                names_add(&used, block.fields.at[j].value);
            }
        }
        if (!sketch->output) {
            sketch->output = block.name;
        } else if (names_find(&used, block.name) == NONE) {
            /* No name that is typed has a line break. */
            SourceBlock *knot =
                map_source_add_block(sketch, string_format(arena, "\n%d", i), "or", 0);
            source_block_set(arena, knot, "option1", block.name);
            source_block_set(arena, knot, "option2", sketch->output);
            sketch->output = knot->name;
        }
    }
}

/* What a block can yield depends only on the blocks before it, so it can be known while the map is
 * unfinished. The sketch has the finished blocks, no doors and no sharing. */
static MapSource *sketch_of(Arena *arena, const Document *document)
{
    const MapSource *map = document->map;
    MapSource *sketch = map_source_create(arena, map->file);
    sketch->composites = map->composites;
    for (int i = 0; i < map->areas.count; i++) {
        SourceArea *area = map_source_add_area(sketch, map->areas.at[i].name, 0);
        area->title = map->areas.at[i].title;
        area->theme = map->areas.at[i].theme;
    }
    sketch->start = map->areas.count > 0 ? map->areas.at[0].name : "anywhere";
    if (map->areas.count == 0) {
        map_source_add_area(sketch, sketch->start, 0);
    }
    for (int i = 1; i < sketch->areas.count; i++) {
        LIST_PUSH(arena, &sketch->areas.at[i].passages, sketch->start);
    }
    Needs needs = needs_of_map(arena, document);
    Names added = names_create(arena);
    for (int i = 0; i < needs.order.count; i++) {
        if (needs.order.at[i] < map->blocks.count) {
            add_if_finished(sketch, &added, document, &map->blocks.at[needs.order.at[i]]);
        }
    }
    tie_loose_ends(sketch, document);
    return sketch;
}

static void add_yield(PuzzleReport *report, const Database *database, const char *block,
                      ItemList items)
{
    Yield yield = {.count = items.count};
    for (int i = 0; i < items.count && i < MOST_YIELDS_NAMED; i++) {
        LIST_PUSH(report->arena, &yield.names,
                  arena_strdup(report->arena, database_name(database, items.at[i])));
    }
    names_add(&report->yielders, arena_strdup(report->arena, block));
    LIST_PUSH(report->arena, &report->yields, yield);
}

static void find_yields(PuzzleReport *report, Arena *scratch, const Database *database,
                        GeneratorOptions options)
{
    Document *document = document_from_map(scratch, report->map);
    Diagnostics ignored = {.arena = scratch};
    const PuzzleMap *map = puzzle_map_compile(scratch, sketch_of(scratch, document), &ignored);
    Generator *generator = map ? generator_create(scratch, database, map, options, &ignored) : NULL;

    /* The nodes of a composite share its name, and the first of them is its result. */
    for (NodeId node = 0; generator && node < map->nodes.count; node++) {
        const char *block = map->nodes.at[node].name;
        if (document_find_block(document, block) != NONE &&
            names_find(&report->yielders, block) == NONE) {
            Arena *brief = arena_child(scratch);
            add_yield(report, database, block, generator_yields(generator, brief, node));
            arena_destroy(brief);
        }
    }
    document_destroy(document);
}

/* Through the puzzle maker, so that the seed gives the very puzzle that Play does. */
static void find_walkthrough(PuzzleReport *report, Arena *scratch, const DatabaseReport *basis,
                             Progress progress)
{
    const Database *database = basis->written;
    const MapSource *maps[] = {report->map};
    RunOptions options = {.seed = report->seed};
    Diagnostics problems = {.arena = scratch};
    PuzzleMaker *puzzles = puzzle_maker_from_content(scratch, database, maps, report->map ? 1 : 0,
                                                     &options, progress, &problems);
    MadePuzzle made = {.outcome = OUTCOME_BAD_CONTENT};
    if (puzzles) {
        made = puzzle_maker_generate(puzzles, scratch, report->seed, &problems);
    }
    report->outcome = made.outcome;
    if (made.puzzle) {
        Text text = {.arena = report->arena};
        Voice voice = {scratch, basis->library ? words_load_quietly(scratch, basis->library,
                                                                    basis->path, database)
                                               : NULL};
        puzzle_write_walkthrough(&text, made.puzzle,
                                 voice.words ? story_key_names(voice, made.puzzle) : NULL);
        report->walkthrough = text_string(&text);
    }
    for (int i = 0; i < problems.list.count; i++) {
        const Diagnostic *problem = &problems.list.at[i];
        if (problem->severity == SEVERITY_ERROR) {
            diagnose_error(&report->problems, problem->where, "%s", problem->message);
        }
    }
}

void analysis_run_puzzle(PuzzleReport *report, const DatabaseReport *database, Progress progress)
{
    Arena *scratch = arena_child(report->arena);
    GeneratorOptions options = {.progress = progress};
    bool usable = database->problems.errors == 0 && database->written->items.count > 0;
    bool fits = usable;
    if (report->map) {
        const PuzzleMap *map = puzzle_map_compile(scratch, report->map, &report->problems);
        themes_check_map(&report->themes, report->map, &report->problems);
        if (usable) {
            find_yields(report, scratch, database->database, options);
        }
        if (usable && map) {
            report->outcome =
                check_map(scratch, database->database, map, NULL, options, &report->problems);
        }
        fits = report->outcome == OUTCOME_PUZZLE;
    }
    if (fits) {
        find_walkthrough(report, scratch, database, progress);
    }
    arena_destroy(scratch);
}

void analysis_destroy_puzzle(PuzzleReport *report)
{
    if (report) {
        arena_destroy(report->arena);
    }
}

const Yield *analysis_yield(const PuzzleReport *report, const char *block)
{
    int index = report ? names_find(&report->yielders, block) : NONE;
    return index == NONE ? NULL : &report->yields.at[index];
}

const Diagnostic *analysis_problem_of(const Diagnostics *problems, const char *subject)
{
    const Diagnostic *worst = NULL;
    for (int i = 0; i < problems->list.count; i++) {
        const Diagnostic *problem = &problems->list.at[i];
        if (problem->where.subject && string_equal(problem->where.subject, subject) &&
            problem->severity != SEVERITY_NOTE && (!worst || problem->severity < worst->severity)) {
            worst = problem;
        }
    }
    return worst;
}

Document *analysis_grow_map(Arena *owner, const Document *database, const char *seed, Length length,
                            Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(diagnostics->arena);
    Database *copy = database_copy(scratch, database->database);
    Document *grown = NULL;
    if (database_run_extensions(copy, diagnostics)) {
        ItemList goals =
            goal_candidates(scratch, copy, NULL, (Location){.file = copy->file}, diagnostics);
        if (goals.count > 0) {
            AutoMapOptions options = {.length = length};
            AutoMap map = auto_map_grow(scratch, copy, goals.at[0], seed, options);
            if (map.puzzle) {
                grown = document_from_map(owner, map.source);
            } else {
                auto_map_explain(scratch, copy, goals.at[0], diagnostics);
            }
        }
    }
    if (grown) {
        grown->history.saved = NONE;
    }
    arena_destroy(scratch);
    return grown;
}
