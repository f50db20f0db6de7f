/* A code is opened by making its game and comparing fingerprints. Whatever leaves the game as it
 * was therefore leaves the code working, and nobody need keep a list of what matters. */
#include "session/share_code.h"

#include <inttypes.h>

#include "base/version.h"
#include "save/code_layout.h"
#include "save/fingerprint.h"
#include "session/senders_rooms.h"

typedef enum {
    MATCH_SAME,
    MATCH_CANCELLED,
    MATCH_OTHER_GENERATOR,
    MATCH_OTHER_SOLVER,
    MATCH_OTHER_PUZZLE,
    MATCH_OTHER_USES,
    MATCH_FEWER_ROOMS,
    MATCH_OTHER_WORLD,
} Match;

typedef struct {
    Arena *arena;
    const Library *library;
    Progress progress;
    Code code;
    GameMaker maker; /* As last tried. */
} Opening;

static uint32_t game_hash(Arena *scratch, const Game *game, uint64_t puzzle, uint64_t uses,
                          uint64_t enemies)
{
    uint64_t hash = hash_mix(hash_mix(hash_mix(0, puzzle), uses), fingerprint_world(scratch, game));
    return code_hash(enemies ? hash_mix(hash, enemies) : hash);
}

const char *share_code_create(Arena *arena, const Game *game, const GameMaker *maker,
                              const char *solver)
{
    Arena *scratch = arena_child(arena);
    uint64_t puzzle = fingerprint_puzzle(scratch, game->puzzle);
    uint64_t uses = fingerprint_uses(scratch, game->puzzle);
    Code code = {
        .generator = GENERATOR_VERSION,
        .options = game->options,
        .solver = solver,
        .hash =
            game_hash(scratch, game, puzzle, uses, fingerprint_enemies(game, maker->usual_enemies)),
        .puzzle_hash = (uint8_t)puzzle,
        .uses_hash = (uint8_t)uses,
        .room_count = (uint64_t)maker->prefabs.count,
        .room_sum = rooms_sum(maker->prefabs),
    };
    arena_destroy(scratch);
    return code_spell(arena, &code);
}

bool share_code_is_valid(Arena *scratch, const char *text)
{
    Code code;
    return code_read(scratch, text, &code);
}

static bool solver_differs(const Code *code, const MadePuzzle *made)
{
    return code->solver && !(made->solver && string_equal(made->solver, code->solver));
}

static bool gives_the_game(const Opening *opening, const MadePuzzle *made, uint64_t puzzle,
                           uint64_t uses)
{
    Arena *scratch = arena_child(opening->arena);
    const Game *game = game_build(scratch, &opening->maker, made);
    uint64_t enemies = fingerprint_enemies(game, opening->maker.usual_enemies);
    bool same = game_hash(scratch, game, puzzle, uses, enemies) == opening->code.hash;
    arena_destroy(scratch);
    return same;
}

/* If it is the same, the game maker is left with the rooms that make it so. */
static Match match_game(Arena *scratch, Opening *opening, const MadePuzzle *made)
{
    const Code *code = &opening->code;
    uint64_t puzzle = made->puzzle ? fingerprint_puzzle(scratch, made->puzzle) : 0;
    if (!made->puzzle || (uint8_t)puzzle != code->puzzle_hash) {
        return MATCH_OTHER_PUZZLE;
    }
    uint64_t uses = fingerprint_uses(scratch, made->puzzle);
    if ((uint8_t)uses != code->uses_hash) {
        return MATCH_OTHER_USES;
    }
    PrefabList all = opening->maker.prefabs;
    SendersRooms search =
        senders_rooms_start(opening->arena, all, code->room_count, code->room_sum);
    do {
        if (gives_the_game(opening, made, puzzle, uses)) {
            return MATCH_SAME;
        }
    } while (senders_rooms_next(&search, &opening->maker.prefabs));
    opening->maker.prefabs = all;
    return (uint64_t)all.count < code->room_count ? MATCH_FEWER_ROOMS : MATCH_OTHER_WORLD;
}

static Match match_stage(Opening *opening)
{
    const Code *code = &opening->code;
    Arena *scratch = arena_child(opening->arena);
    Diagnostics unheeded = {.arena = scratch};
    MadePuzzle made =
        puzzle_maker_generate(opening->maker.puzzles, scratch, code->options.seed, &unheeded);
    Match match = MATCH_CANCELLED;
    if (made.outcome != OUTCOME_CANCELLED) {
        match = match_game(scratch, opening, &made);
    }
    if (match == MATCH_OTHER_PUZZLE && solver_differs(code, &made)) {
        match = MATCH_OTHER_SOLVER;
    }
    if (match > MATCH_OTHER_GENERATOR && code->generator != GENERATOR_VERSION) {
        match = MATCH_OTHER_GENERATOR;
    }
    arena_destroy(scratch);
    return match;
}

/* A map that has been added changes which one a seed picks, so the sender's may be any of them. */
static Match match_other_maps(Opening *opening, Match so_far)
{
    Arena *arena = opening->arena;
    GameMaker *maker = &opening->maker;
    StringList maps =
        library_list_maps(arena, opening->library, puzzle_maker_database(maker->puzzles)->file);
    if (maps.count > 0) {
        LIST_PUSH(arena, &maps, AUTO_MAP);
    }
    for (int i = 0; i < maps.count; i++) {
        Arena *trial = arena_child(arena);
        Diagnostics unheeded = {.arena = trial};
        maker->options.map = code_portable_name(arena, maps.at[i]);
        maker->puzzles = puzzle_maker_open(trial, opening->library, &maker->options,
                                           opening->progress, &unheeded);
        Match match = maker->puzzles ? match_stage(opening) : so_far;
        if (match == MATCH_SAME || match == MATCH_CANCELLED) {
            return match;
        }
        arena_destroy(trial);
    }
    return so_far;
}

static void report_other_generator(const Code *code, Diagnostics *diagnostics)
{
    diagnose_error(diagnostics, (Location){0},
                   "the share code is for version %" PRIu64 " of the generator, and this is "
                   "version %d, where its seed '%s' gives another game; ask its sender for a save "
                   "instead",
                   code->generator, GENERATOR_VERSION, code->options.seed);
}

static void report_mismatch(const Opening *opening, Match match, const char *database,
                            Diagnostics *diagnostics)
{
    static const char *const DIFFERENCES[] = {
        [MATCH_OTHER_PUZZLE] = "the database or its maps give another puzzle",
        [MATCH_OTHER_USES] = "the puzzle is the same, but the database lets its things do "
                             "something else",
        [MATCH_FEWER_ROOMS] = "the puzzle is the same, but its sender had rooms that are not here",
        [MATCH_OTHER_WORLD] = "the puzzle is the same, but its rooms or those who stand in them "
                              "are not, or its enemies move otherwise",
    };
    const Code *code = &opening->code;
    if (match == MATCH_OTHER_GENERATOR) {
        report_other_generator(code, diagnostics);
    } else if (match == MATCH_OTHER_SOLVER) {
        diagnose_error(diagnostics, (Location){0},
                       "the share code's puzzle was found by the solver %s, and is not what this "
                       "build finds with this content; ask its sender for a save instead",
                       code->solver);
    } else if (match != MATCH_CANCELLED) {
        diagnose_error(diagnostics, (Location){.file = database},
                       "the share code was made with different content: %s; get the same files as "
                       "its sender, or ask for a save",
                       DIFFERENCES[match]);
    }
}

/* The name of the map that has the code's tag. NULL, with an error, if there is none. */
static const char *find_map(Arena *arena, const Library *library, const Code *code,
                            Diagnostics *diagnostics)
{
    if (code->map_tag == code_map_tag(arena, AUTO_MAP)) {
        return AUTO_MAP;
    }
    const char *path = library_find_database(arena, library, code->options.database, diagnostics);
    if (!path) {
        return NULL;
    }
    StringList maps = library_list_maps(arena, library, path);
    for (int i = 0; i < maps.count; i++) {
        if (code->map_tag == code_map_tag(arena, maps.at[i])) {
            return code_portable_name(arena, maps.at[i]);
        }
    }
    diagnose_error(diagnostics, (Location){.file = path},
                   "the share code names a map that this database lacks; get it from the sender");
    return NULL;
}

static bool read_code(Arena *arena, const char *text, Code *code, Diagnostics *diagnostics)
{
    if (!code_read(arena, text, code)) {
        diagnose_error(diagnostics, (Location){0},
                       "that is not a share code, or it is mistyped; copy the whole of it, from "
                       "'CW' on");
        return false;
    }
    if (code->layout > CODE_LAYOUT) {
        diagnose_error(diagnostics, (Location){0},
                       "the share code is of version %" PRIu64 ", from a newer Crumbwitch than "
                       "this one, which reads version %d; update the game",
                       code->layout, CODE_LAYOUT);
        return false;
    }
    if (code->layout < CODE_LAYOUT) {
        report_other_generator(code, diagnostics);
    }
    return code->layout == CODE_LAYOUT;
}

/* `given` has the files that the player named, which go before the code's names. */
static PuzzleMaker *open_named_content(Opening *opening, const RunOptions *given,
                                       Diagnostics *diagnostics)
{
    Code *code = &opening->code;
    RunOptions *options = &code->options;
    options->database = given->database ? given->database : options->database;
    if (code->map_tag != NONE) {
        options->map =
            given->map ? given->map : find_map(opening->arena, opening->library, code, diagnostics);
    }
    bool lacks_map = code->map_tag != NONE && !options->map;
    PuzzleMaker *puzzles = lacks_map ? NULL
                                     : puzzle_maker_open(opening->arena, opening->library, options,
                                                         opening->progress, diagnostics);
    if (!puzzles) {
        diagnose_note(diagnostics, (Location){0},
                      "the share code needs that content; add it, or name its files with --db and "
                      "--map");
    }
    return puzzles;
}

PuzzleMaker *share_code_open(Arena *arena, const Library *library, const char *text,
                             RunOptions *options, Progress progress, Diagnostics *diagnostics)
{
    Opening opening = {.arena = arena, .library = library, .progress = progress};
    PuzzleMaker *puzzles = read_code(arena, text, &opening.code, diagnostics)
                               ? open_named_content(&opening, options, diagnostics)
                               : NULL;
    if (!puzzles) {
        return NULL;
    }
    opening.maker = game_maker_open(arena, library, puzzles, &opening.code.options, diagnostics);
    Match match = match_stage(&opening);
    if (match > MATCH_CANCELLED && opening.code.map_tag == NONE) {
        match = match_other_maps(&opening, match);
    }
    if (match != MATCH_SAME) {
        report_mismatch(&opening, match, puzzle_maker_database(puzzles)->file, diagnostics);
        return NULL;
    }
    *options = opening.maker.options;
    options->rooms = arena_copy(arena, &opening.maker.prefabs, 1, 1, sizeof(PrefabList));
    return opening.maker.puzzles;
}
