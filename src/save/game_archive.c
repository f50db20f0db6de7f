/* A game in a save: its rules, options, database, puzzle, world and clues, under a checksum.
 */
#include "save/archive.h"

#include <string.h>

#include "content/database_file.h"
#include "generate/best_of.h"
#include "run/riddle_clues.h"
#include "run/riddle_props.h"

static EnemyKind archive_enemy_kind(Archive *archive, EnemyKind kind)
{
    archive_open_object(archive, NULL, JSON_ONE_LINE);
    kind.name = archive_string(archive, "name", kind.name);
    kind.lair = archive_word(archive, "tile", kind.lair, &TILE_CLASSES[TILE_FIRST_LAIR]);
    ARCHIVE_OPEN_LIST(archive, "themes", &kind.themes, JSON_ONE_LINE);
    for (int i = 0; i < kind.themes.count; i++) {
        ARCHIVE_KEEP(archive, kind.themes.at[i], archive_string(archive, NULL, kind.themes.at[i]));
    }
    archive_close(archive);
    kind.behaviour =
        (Behaviour)archive_word(archive, "behaviour", (int)kind.behaviour, BEHAVIOUR_NAMES);
    for (int i = 0; i < TUNING_COUNT; i++) {
        const TuningSpec *spec = &TUNINGS[i];
        if (spec->behaviour == kind.behaviour) {
            kind.tuning[i] =
                (int)archive_number(archive, spec->name, kind.tuning[i], spec->low, spec->high);
        }
    }
    archive_close(archive);
    return kind;
}

Ruleset archive_ruleset(Archive *archive, Ruleset ruleset)
{
    archive_open_object(archive, "rules", JSON_LINE_EACH);
    ruleset.version = (int)archive_number(archive, "version", ruleset.version, 1, RULES_VERSION);
    ruleset.volunteers_wants = archive_flag(archive, "volunteers_wants", ruleset.volunteers_wants);
    ARCHIVE_OPEN_LIST(archive, "enemies", &ruleset.enemies, JSON_LINE_EACH);
    for (int i = 0; i < ruleset.enemies.count; i++) {
        EnemyKind *kind = &ruleset.enemies.at[i];
        ARCHIVE_KEEP(archive, *kind, archive_enemy_kind(archive, *kind));
    }
    archive_close(archive);
    archive_close(archive);
    return ruleset;
}

Difficulty archive_difficulty(Archive *archive, Difficulty level)
{
    const char *name = archive_optional_string(
        archive, "difficulty", level > DIFFICULTY_GENTLE ? difficulty_name(level) : NULL);
    archive_require(archive, !name || difficulty_named(name) != DIFFICULTY_UNCHOSEN,
                    "its difficulty is unknown");
    return difficulty_named(name) != DIFFICULTY_UNCHOSEN ? difficulty_named(name)
                                                         : DIFFICULTY_GENTLE;
}

static RunOptions archive_options(Archive *archive, RunOptions options)
{
    AutoMapOptions *grown = &options.auto_map;
    archive_open_object(archive, "options", JSON_ONE_LINE);
    options.seed = archive_string(archive, "seed", options.seed);
    options.database = archive_optional_string(archive, "db", options.database);
    options.map = archive_optional_string(archive, "map", options.map);
    options.goal = archive_optional_string(archive, "goal", options.goal);
    options.auxiliary =
        (AuxiliaryMode)archive_word(archive, "aux", (int)options.auxiliary, AUXILIARY_NAMES);
    options.difficulty = archive_difficulty(archive, options.difficulty);
    grown->length = (Length)archive_word(archive, "length", (int)grown->length, LENGTH_NAMES);
    grown->shape = (Shape)archive_word(archive, "shape", (int)grown->shape, SHAPE_NAMES);
    grown->puzzle_share = (int)archive_number(archive, "puzzle_share", grown->puzzle_share, 0, 100);
    grown->herrings = archive_flag(archive, "herrings", grown->herrings);
    options.strict = archive_flag(archive, "strict", options.strict);
    options.no_spatial = archive_flag(archive, "no_spatial", options.no_spatial);
    options.peaceful = archive_flag(archive, "peaceful", options.peaceful);
    options.best_of = archive_count(archive, "best_of", options.best_of);
    archive_require(archive, options.best_of <= MOST_BEST_OF, "it is the best of too many puzzles");
    options.budget = archive_number(archive, "budget", options.budget, 0, INT64_MAX);
    archive_close(archive);
    return options;
}

/* The database is kept as the text of its own file, so that its own reader judges it. Its path is
 * kept so that a front end can find its pack. */
static void archive_database(Archive *archive, Game *game, Puzzle *puzzle)
{
    Diagnostics unheeded = {.arena = archive->arena};
    Text text = {.arena = archive->arena};
    const char *file = NULL;
    if (archive->writer) {
        database_write(&text, game->written, FORMAT_JSON, &unheeded);
        file = puzzle->database->file;
        file = file ? path_absolute(archive->arena, file) : NULL;
    }
    file = archive_optional_string(archive, "database_file", file);
    const char *json = archive_string(archive, "database", text_string(&text));
    bool needs = archive_flag(archive, "needs", archive->writer && puzzle->database->stood_for > 0);
    if (archive->writer || archive->failed) {
        return;
    }
    game->written = database_read_stored(archive->arena, json, file ? file : "", &unheeded);
    Database *database = game->written ? database_copy(archive->arena, game->written) : NULL;
    if (database) {
        database->without_needs = !needs;
    }
    archive_require(archive, database && database_run_extensions(database, &unheeded),
                    "its database cannot be read");
    puzzle->database = database;
}

static Prop archive_prop(Archive *archive, const Game *game, Prop prop)
{
    archive_open_object(archive, NULL, JSON_ONE_LINE);
    bool note = archive_flag(archive, "note", prop.item == NONE);
    prop.item = note ? NONE : archive_item(archive, "item", game->puzzle->database, prop.item);
    prop.site = archive_site(archive, "site", prop.site, game->world->rooms.count);
    archive_require(archive, prop.site.room != NONE, "a note or a bystander is nowhere");
    archive_close(archive);
    return prop;
}

/* As one number, FACT_COUNT bits to a thing. What names everything is left out, as it is by formats
 * that knew no other clue. */
static Evidence archive_evidence(Archive *archive, Difficulty level, Evidence evidence)
{
    Evidence outright = evidence_outright();
    int packed = 0;
    for (int i = 0; i < MOST_TAKERS; i++) {
        packed |= evidence.facts[i] << i * FACT_COUNT;
    }
    packed = memcmp(&evidence, &outright, sizeof evidence) == 0 ? NONE : packed;
    packed =
        archive_optional(archive, difficulty_name(level), packed, 1 << MOST_TAKERS * FACT_COUNT);
    for (int i = 0; packed != NONE && i < MOST_TAKERS; i++) {
        evidence.facts[i] = (uint8_t)(packed >> i * FACT_COUNT & ALL_FACTS);
    }
    return packed == NONE ? outright : evidence;
}

static ThingId archive_source(Archive *archive, const Game *game, ThingId source)
{
    int prop = archive_optional(archive, "prop", thing_is_prop(source) ? source - FIRST_PROP : NONE,
                                game->props.count);
    return prop != NONE ? FIRST_PROP + prop
                        : archive_index(archive, "instance", source, game->puzzle->instances.count);
}

/* These two are in the object that is open. */
static Clue archive_riddle_clue(Archive *archive, const Game *game, Clue clue)
{
    const Board *board = &game->world->boards.at[clue.board];
    int facts = board->kind == SPATIAL_RIDDLE ? board->riddle.logic.fact_count : 0;
    clue.relationship = NONE;
    clue.fact = archive_index(archive, "fact", clue.fact, facts);
    clue.source = archive_source(archive, game, clue.source);
    return clue;
}

static Clue archive_step_clue(Archive *archive, const Game *game, Clue clue)
{
    const Puzzle *puzzle = game->puzzle;
    clue.relationship =
        archive_index(archive, "step", clue.relationship, puzzle->relationships.count);
    clue.source = archive_source(archive, game, clue.source);
    for (Difficulty level = DIFFICULTY_GENTLE; level < DIFFICULTY_COUNT; level++) {
        clue.evidence[level] = archive_evidence(archive, level, clue.evidence[level]);
    }
    clue.text = archive_optional_string(archive, "text", clue.text);
    if (!archive->failed) {
        const Relationship *step = &puzzle->relationships.at[clue.relationship];
        const Request *request = relationship_as_request(step);
        archive_require(
            archive, relationship_is_step(step) && (!request || request->requester == clue.source),
            "a clue is about the wrong thing");
    }
    return clue;
}

static Clue archive_clue(Archive *archive, const Game *game, Clue clue)
{
    archive_open_object(archive, NULL, JSON_ONE_LINE);
    clue.board = archive_optional(archive, "riddle", clue_is_of_riddle(&clue) ? clue.board : NONE,
                                  game->world->boards.count);
    clue = clue.board != NONE && !archive->failed ? archive_riddle_clue(archive, game, clue)
                                                  : archive_step_clue(archive, game, clue);
    archive_close(archive);
    return clue;
}

void archive_clues(Archive *archive, Game *game)
{
    ARCHIVE_OPEN_LIST(archive, "props", &game->props, JSON_LINE_EACH);
    for (int i = 0; i < game->props.count; i++) {
        Prop *prop = &game->props.at[i];
        ARCHIVE_KEEP(archive, *prop, archive_prop(archive, game, *prop));
    }
    archive_close(archive);
    ARCHIVE_OPEN_LIST(archive, "clues", &game->clues, JSON_ONE_LINE);
    for (int i = 0; i < game->clues.count; i++) {
        Clue *clue = &game->clues.at[i];
        ARCHIVE_KEEP(archive, *clue, archive_clue(archive, game, *clue));
    }
    archive_close(archive);
}

void archive_game(Archive *archive, Game *game)
{
    Puzzle *puzzle = ARENA_NEW(archive->arena, Puzzle, 1);
    World *world = ARENA_NEW(archive->arena, World, 1);
    if (archive->writer) {
        *puzzle = *game->puzzle;
        *world = *game->world;
    }
    game->puzzle = puzzle;
    game->world = world;
    game->share_code = archive_string(archive, "code", game->share_code);
    game->options = archive_options(archive, game->options);
    puzzle->seed = game->options.seed;
    archive_database(archive, game, puzzle);
    if (archive->failed) {
        return;
    }
    archive_puzzle(archive, puzzle);
    archive_world(archive, world, puzzle);
    archive_clues(archive, game);
    if (archive_reading(archive) && !archive->failed) {
        archive_require(archive,
                        riddle_props_are_sound(archive->arena, game) &&
                            riddle_clues_are_sound(archive->arena, game),
                        "a riddle lacks a piece or a fact");
    }
    archive_checksum(archive, "its world has been altered");
}
