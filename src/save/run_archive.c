/* A run in a save: all that play has changed, as facts. No sentence is kept, and no verdict of the
 * solver, so either can be improved. */
#include "save/archive.h"

#include <limits.h>
#include <string.h>

#include "run/history.h"

static void archive_dug(Archive *archive, const DigPuzzle *puzzle, BoardState *board)
{
    DigState dug = {0};
    int count =
        archive_open_list(archive, "dug", board->dig.move_count, DIG_MOST_PIECES, JSON_ONE_LINE);
    for (int i = 0; i < count; i++) {
        DigMove move = archive_dig_move(archive, puzzle, board->dig.moves[i]);
        if (archive_reading(archive)) {
            archive_require(archive, dig_place(puzzle, &dug, move) == DIG_FITS,
                            "a spell has dug where it cannot");
        }
    }
    archive_close(archive);
    ARCHIVE_KEEP(archive, board->dig, dug);
}

static void archive_crates(Archive *archive, const CratePuzzle *puzzle, BoardState *board)
{
    CrateState *crates = &board->crates;
    crates->crates = archive_bits(archive, "crates", crates->crates);
    crates->pushes = archive_count(archive, "pushes", crates->pushes);
    crates->solved = board->solved;
    for (int bit = 0; bit < 64 && archive_reading(archive); bit++) {
        bool on_floor = crates_cell(puzzle, crates, (Point){bit % 8, bit / 8}) == CRATES_CRATE;
        archive_require(archive, on_floor || !(crates->crates >> bit & 1), "a crate is in a wall");
    }
}

/* In the object that is open. */
static void archive_board(Archive *archive, const Board *board, BoardState *state)
{
    state->solved = archive_flag(archive, "solved", state->solved);
    if (board->kind == SPATIAL_DIG) {
        archive_dug(archive, &board->dig, state);
    } else if (board->kind == SPATIAL_RIDDLE) {
        state->riddle = archive_riddle_state(archive, &board->riddle.logic, state->riddle);
    } else {
        archive_crates(archive, &board->crates, state);
    }
}

static bool can_be_stood_on(const Room *room, Point point)
{
    Tile tile = tiles_get(&room->tiles, point);
    return tile_is_floor(tile) || tile == TILE_BOARD;
}

/* All of a moment but its board, in the object that is open. */
static void archive_stance(Archive *archive, const World *world, Moment *moment)
{
    Witch *witch = &moment->witch;
    witch->site = archive_site(archive, "witch", witch->site, world->rooms.count);
    witch->facing = archive_direction(archive, "facing", witch->facing);
    moment->entrance.at = archive_tile(archive, "entered_at", moment->entrance.at);
    moment->entrance.side = archive_direction(archive, "entered_by", moment->entrance.side);
    moment->mode = (AuxiliaryMode)archive_word(archive, "aux", (int)moment->mode, AUXILIARY_NAMES);
    const Room *room = witch->site.room == NONE ? NULL : &world->rooms.at[witch->site.room];
    archive_require(archive,
                    room && can_be_stood_on(room, witch->site.at) &&
                        can_be_stood_on(room, moment->entrance.at),
                    "the witch is where she cannot stand");
}

static void archive_moment(Archive *archive, const World *world, Moment *moment)
{
    archive_stance(archive, world, moment);
    BoardId board = archive->failed ? NONE : world->rooms.at[moment->witch.site.room].board;
    if (board != NONE) {
        archive_open_object(archive, "board", JSON_ONE_LINE);
        archive_board(archive, &world->boards.at[board], &moment->board);
        archive_close(archive);
    }
}

static void archive_more_things(Archive *archive, Action action, Action *named)
{
    static const char *const KEYS[COUNT_OF(action.more)] = {"third", "fourth"};
    for (int i = 0; i < COUNT_OF(KEYS); i++) {
        InstanceId thing = archive_optional(
            archive, KEYS[i], i < action.more_count ? action.more[i] : NONE, FIRST_PROP);
        if (thing != NONE) {
            named->more[named->more_count++] = thing;
        }
    }
}

/* Only what names it. */
static Action archive_action(Archive *archive, const Database *database, Action action)
{
    const char *types[ACTION_TYPE_COUNT + 1] = {NULL};
    for (int i = 0; i < ACTION_TYPE_COUNT; i++) {
        types[i] = ACTION_SPECS[i]->name;
    }
    ActionType type = (ActionType)archive_word(archive, "action", (int)action.type, types);
    Action named = action_on(type, archive_index(archive, "thing", action.thing, FIRST_PROP));
    bool of_two = type == ACTION_COMBINE || type == ACTION_CHANGE;
    named.target = of_two ? archive_index(archive, "target", action.target, FIRST_PROP)
                          : archive_optional(archive, "target", action.target, FIRST_PROP);
    if (type == ACTION_COMBINE) {
        named.detail = archive_item(archive, "makes", database, action.detail);
        archive_more_things(archive, action, &named);
    } else if (type == ACTION_CHANGE) {
        named.detail = archive_condition(archive, "becomes", database, action.detail);
        archive_require(archive, named.detail != NONE, "a change changes nothing");
    }
    return named;
}

static void archive_deed(Archive *archive, const Run *run, Deed *deed)
{
    static const char *const KINDS[] = {
        [DEED_ACTION] = "action", [DEED_BOARD] = "board", [DEED_MODE] = "mode", NULL};
    archive_open_object(archive, NULL, JSON_ONE_LINE);
    deed->kind = (DeedKind)archive_word(archive, "kind", (int)deed->kind, KINDS);
    archive_moment(archive, run->game->world, &deed->before);
    if (deed->kind == DEED_ACTION) {
        ARCHIVE_KEEP(archive, deed->action,
                     archive_action(archive, run->game->puzzle->database, deed->action));
        archive_patch(archive, run->game, &deed->patch);
        deed->after = deed->before;
    } else {
        archive_open_object(archive, "after", JSON_ONE_LINE);
        archive_moment(archive, run->game->world, &deed->after);
        archive_close(archive);
    }
    archive_close(archive);
}

static void archive_history(Archive *archive, Run *run)
{
    ARCHIVE_OPEN_LIST(archive, "deeds", &run->history.deeds, JSON_LINE_EACH);
    for (int i = 0; i < run->history.deeds.count; i++) {
        archive_deed(archive, run, &run->history.deeds.at[i]);
    }
    archive_close(archive);
    run->history.done =
        archive_index(archive, "done", run->history.done, run->history.deeds.count + 1);
    run->log.trace = archive_bits(archive, "trace", run->log.trace);
}

static const EnemyKind *archive_kind(Archive *archive, EnemyKindList kinds, const EnemyKind *kind)
{
    const char *name = archive_string(archive, "kind", kind ? kind->name : NULL);
    for (int i = 0; i < kinds.count && !kind; i++) {
        kind = string_equal(kinds.at[i].name, name) ? &kinds.at[i] : NULL;
    }
    archive_require(archive, kind && kind->behaviour != BEHAVIOUR_NONE,
                    "it has an enemy that its rules lack");
    return kind;
}

static void archive_enemy(Archive *archive, EnemyKindList kinds, Enemy *enemy)
{
    archive_open_object(archive, NULL, JSON_ONE_LINE);
    enemy->kind = archive_kind(archive, kinds, enemy->kind);
    enemy->at = archive_tile(archive, "at", enemy->at);
    enemy->home = archive_tile(archive, "home", enemy->home);
    enemy->heading = archive_direction(archive, "heading", enemy->heading);
    enemy->sliding = archive_flag(archive, "sliding", enemy->sliding);
    enemy->dozing = archive_flag(archive, "dozing", enemy->dozing);
    archive_close(archive);
}

static void archive_enemies(Archive *archive, Run *run)
{
    run->enemies.peaceful = archive_flag(archive, "peaceful", run->enemies.peaceful);
    ARCHIVE_OPEN_LIST(archive, "enemies", &run->enemies.list, JSON_LINE_EACH);
    archive_require(archive, run->enemies.list.count <= ROOM_TILES, "a room has too many enemies");
    for (int i = 0; i < run->enemies.list.count; i++) {
        archive_enemy(archive, run->game->ruleset.enemies, &run->enemies.list.at[i]);
    }
    archive_close(archive);
    run->enemies.random.state = archive_bits(archive, "enemy_random", run->enemies.random.state);
}

static void archive_boards(Archive *archive, Run *run)
{
    const World *world = run->game->world;
    archive_open_list(archive, "boards", world->boards.count, world->boards.count, JSON_LINE_EACH);
    for (BoardId id = 0; id < world->boards.count; id++) {
        archive_open_object(archive, NULL, JSON_ONE_LINE);
        archive_board(archive, &world->boards.at[id], &run->boards[id]);
        if (world->boards.at[id].kind == SPATIAL_RIDDLE) {
            run->found.misses[id] = archive_count(archive, "misses", run->found.misses[id]);
        }
        archive_close(archive);
    }
    archive_close(archive);
}

static void archive_things(Archive *archive, Run *run)
{
    Patch whole = {0};
    if (archive->writer) {
        whole = patch_between(archive->arena, &run->things, NULL, run->state);
    }
    archive_patch(archive, run->game, &whole);
    if (archive_reading(archive) && !archive->failed) {
        archive_require(archive, patch_swap(archive->arena, &run->things, &whole),
                        "its things do not hold together");
    }
}

/* A digit for each. Returns the digits, of which a file may have more than `count`. */
static const char *archive_digits(Archive *archive, const char *key, const bool *flags, int count)
{
    Text text = {.arena = archive->arena};
    for (int i = 0; i < count; i++) {
        text_add_char(&text, flags[i] ? '1' : '0');
    }
    const char *digits = archive_string(archive, key, text_string(&text));
    size_t length = strlen(digits);
    archive_require(archive, length >= (size_t)count && strspn(digits, "01") == length,
                    "its record of what was seen and heard is wrong");
    return archive->failed ? text_string(&text) : digits;
}

/* What was seen includes things that have been undone since. */
static void archive_seen_and_heard(Archive *archive, Run *run)
{
    const char *seen = archive_digits(archive, "seen", run->things.seen.at, run->things.seen.count);
    for (run->things.seen.count = 0; *seen; seen++) {
        LIST_PUSH(run->arena, &run->things.seen, *seen == '1');
    }
    const char *heard = archive_digits(archive, "heard", run->found.heard, run->game->clues.count);
    for (int clue = 0; clue < run->game->clues.count; clue++) {
        run->found.heard[clue] = heard[clue] == '1';
    }
}

static void archive_visits(Archive *archive, Run *run)
{
    int count = run->game->world->rooms.count;
    run->found.rooms_visited = 0;
    archive_open_list(archive, "visited_at", count, count, JSON_ONE_LINE);
    for (RoomId id = 0; id < count; id++) {
        run->found.visited_at[id] =
            (int)archive_number(archive, NULL, run->found.visited_at[id], NONE, INT_MAX);
        run->found.rooms_visited += run->found.visited_at[id] != NONE;
    }
    archive_close(archive);
    if (!archive->failed) {
        archive_require(archive, run->found.visited_at[run->witch.site.room] != NONE,
                        "the witch has never been where she is");
    }
}

static void archive_recipes(Archive *archive, Run *run)
{
    ARCHIVE_OPEN_LIST(archive, "recipes", &run->found.recipes, JSON_LINE_EACH);
    for (int i = 0; i < run->found.recipes.count; i++) {
        KnownRecipe *recipe = &run->found.recipes.at[i];
        Mixture *mixture = &recipe->mixture;
        int length = archive_open_list(archive, NULL, mixture->count + 1, MOST_INGREDIENTS + 1,
                                       JSON_ONE_LINE);
        mixture->count = length > 3 ? length - 1 : 2;
        for (int j = 0; j < mixture->count; j++) {
            mixture->ingredients[j] =
                archive_item(archive, NULL, run->game->puzzle->database, mixture->ingredients[j]);
        }
        recipe->result = archive_item(archive, NULL, run->game->puzzle->database, recipe->result);
        archive_close(archive);
    }
    archive_close(archive);
}

static void archive_counts(Archive *archive, Run *run)
{
    run->tally.steps =
        (int)archive_number(archive, "steps", run->tally.steps, 0, ARCHIVE_MOST_COUNTED);
    run->tally.hints =
        (int)archive_number(archive, "hints", run->tally.hints, 0, ARCHIVE_MOST_COUNTED);
    run->tally.catches = archive_count(archive, "catches", run->tally.catches);
    run->tally.hints_since_deed =
        archive_count(archive, "hints_since_deed", run->tally.hints_since_deed);
    run->tally.steps_at_deed = archive_count(archive, "steps_at_deed", run->tally.steps_at_deed);
    run->found.lessons = (unsigned)archive_count(archive, "lessons", (int)run->found.lessons);
}

void archive_run(Archive *archive, Run *run)
{
    archive_open_object(archive, "state", JSON_LINE_EACH);
    Moment now = archive->writer ? history_now(run) : (Moment){0};
    archive_stance(archive, run->game->world, &now);
    run->witch = now.witch;
    run->entrance = now.entrance;
    run->mode = now.mode;
    run->difficulty = archive_difficulty(archive, run->difficulty);
    archive_counts(archive, run);
    archive_enemies(archive, run);
    archive_boards(archive, run);
    archive_things(archive, run);
    archive_seen_and_heard(archive, run);
    archive_visits(archive, run);
    archive_recipes(archive, run);
    archive_history(archive, run);
    archive_checksum(archive, "its state has been altered");
    archive_close(archive);
}
