/* libcrumbwitch: generates adventure puzzles from an item database and a puzzle map, and plays
 * them by their rules. The manual is docs/library.md.
 *
 * The library has no global state, and never prints or exits. One thread may use an object at a
 * time, except that any number may share one that they only pass as `const`. Strings are UTF-8;
 * those passed in are copied, and those handed out last as long as the object that they came
 * from. Names are taken as in a file, without stray spaces. Every `_free` accepts NULL. */
#ifndef CRUMBWITCH_H
#define CRUMBWITCH_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __GNUC__
#define CRUMBWITCH_API __attribute__((visibility("default")))
#else
#define CRUMBWITCH_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct CrumbwitchDatabase CrumbwitchDatabase;
typedef struct CrumbwitchMap CrumbwitchMap;
typedef struct CrumbwitchPuzzle CrumbwitchPuzzle;
typedef struct CrumbwitchGame CrumbwitchGame;

/* Such as "1.0.0". */
CRUMBWITCH_API const char *crumbwitch_version(void);

typedef enum {
    CRUMBWITCH_OK = 0,
    CRUMBWITCH_BAD_CONTENT = 1,
    CRUMBWITCH_BAD_CALL = 2,   /* Such as a NULL name, or a change to a finished database. */
    CRUMBWITCH_IMPOSSIBLE = 3, /* Proven: no puzzle fits, or the game cannot be won. */
    CRUMBWITCH_UNDECIDED = 4,  /* The search ran out of steps. */
    CRUMBWITCH_NO_MEMORY = 5   /* An object that was being changed is only fit to be freed. */
} CrumbwitchStatus;

/* Filled in by each call that takes one, which may be NULL. A call that fails returns false or
 * NULL. The text has a line for each error or warning, "file:line: error: ...". */
typedef struct {
    CrumbwitchStatus status;
    char text[1024];
} CrumbwitchReport;

/* A database is loaded or built, and then finished; from then on it is read-only. Files and
 * bytes are JSON, Puzzledice XML, CSV, .xlsx or .ods, and `name` stands for them in messages. */
CRUMBWITCH_API CrumbwitchDatabase *crumbwitch_database_new(CrumbwitchReport *report);
CRUMBWITCH_API CrumbwitchDatabase *crumbwitch_database_load(const char *path,
                                                            CrumbwitchReport *report);
CRUMBWITCH_API CrumbwitchDatabase *crumbwitch_database_parse(const char *bytes, size_t size,
                                                             const char *name,
                                                             CrumbwitchReport *report);
CRUMBWITCH_API void crumbwitch_database_free(CrumbwitchDatabase *database);

/* Sets a property to a value written in JSON, and adds the item if it is new. With `item` NULL,
 * the property is the database's own, such as "goal". The value `null` removes the property. */
CRUMBWITCH_API bool crumbwitch_database_set(CrumbwitchDatabase *database, const char *item,
                                            const char *property, const char *json,
                                            CrumbwitchReport *report);

/* Removes an item with all its properties. Other items must stop naming it before the database is
 * finished. Fails with CRUMBWITCH_BAD_CALL if there is no such item. */
CRUMBWITCH_API bool crumbwitch_database_remove(CrumbwitchDatabase *database, const char *item,
                                               CrumbwitchReport *report);

/* Writes a property as JSON, as much as fits in `size` bytes with a NUL. Returns its whole
 * length, or 0 where there is no such property. */
CRUMBWITCH_API size_t crumbwitch_database_get(const CrumbwitchDatabase *database, const char *item,
                                              const char *property, char *json, size_t size);

/* The name of the item at an index from 0, or NULL past the last. */
CRUMBWITCH_API const char *crumbwitch_database_item(const CrumbwitchDatabase *database, int index);

/* The name of an item's property at an index from 0, or NULL past the last. With `item` NULL,
 * those of the database itself. */
CRUMBWITCH_API const char *crumbwitch_database_property(const CrumbwitchDatabase *database,
                                                        const char *item, int index);

/* Sees inherited properties, and may get, set and remove anything. Returns NULL, or what is wrong.
 */
typedef const char *CrumbwitchExtension(CrumbwitchDatabase *database, void *context);

/* Adds an extension for crumbwitch_database_finish to run. `context` must last until then. */
CRUMBWITCH_API bool crumbwitch_database_add_extension(CrumbwitchDatabase *database,
                                                      CrumbwitchExtension *extension, void *context,
                                                      CrumbwitchReport *report);

/* Runs the built-in extensions, those added in their order, and `extension` unless it is NULL. */
CRUMBWITCH_API bool crumbwitch_database_finish(CrumbwitchDatabase *database,
                                               CrumbwitchExtension *extension, void *context,
                                               CrumbwitchReport *report);

/* A map is loaded or built, and is judged when a puzzle is generated from it. */
CRUMBWITCH_API CrumbwitchMap *crumbwitch_map_new(CrumbwitchReport *report);
CRUMBWITCH_API CrumbwitchMap *crumbwitch_map_load(const char *path, CrumbwitchReport *report);
CRUMBWITCH_API CrumbwitchMap *crumbwitch_map_parse(const char *bytes, size_t size, const char *name,
                                                   CrumbwitchReport *report);
CRUMBWITCH_API void crumbwitch_map_free(CrumbwitchMap *map);

/* Adds an area if it is new and, unless `passage` is NULL, an open way from it to another. The
 * first area added is the start. */
CRUMBWITCH_API bool crumbwitch_map_add_area(CrumbwitchMap *map, const char *area,
                                            const char *passage, CrumbwitchReport *report);

/* Sets a block's "type", which adds the block if it is new, or one of its inputs or settings.
 * With `block` NULL, sets the map's "start", "output", "goal", "strict", "plain", "enemies",
 * "puzzlerooms" or "difficulty". */
CRUMBWITCH_API bool crumbwitch_map_set(CrumbwitchMap *map, const char *block, const char *field,
                                       const char *value, CrumbwitchReport *report);

/* The database must be finished, and must outlive the puzzle. With `map` NULL one is grown, and
 * with `goal` NULL it is the map's, else the database's, else inferred. Any text is a seed. */
CRUMBWITCH_API CrumbwitchPuzzle *crumbwitch_generate(const CrumbwitchDatabase *database,
                                                     const CrumbwitchMap *map, const char *goal,
                                                     const char *seed, CrumbwitchReport *report);

/* Likewise, but makes `count` puzzles, up to 10,000, and keeps the best. With 0, the map decides.
 */
CRUMBWITCH_API CrumbwitchPuzzle *crumbwitch_generate_best_of(const CrumbwitchDatabase *database,
                                                             const CrumbwitchMap *map,
                                                             const char *goal, const char *seed,
                                                             int count, CrumbwitchReport *report);
CRUMBWITCH_API void crumbwitch_puzzle_free(CrumbwitchPuzzle *puzzle);

/* The line that `crumbwitch generate --format json` prints. */
CRUMBWITCH_API const char *crumbwitch_puzzle_json(const CrumbwitchPuzzle *puzzle);

/* Instances of items are numbered from 0. This number refers to none. */
#define CRUMBWITCH_NONE (-1)

typedef enum {
    CRUMBWITCH_UNMADE = 0,
    CRUMBWITCH_IN_AREA = 1,
    CRUMBWITCH_IN_BAG = 2,
    CRUMBWITCH_INSIDE = 3, /* A container. */
    CRUMBWITCH_IN_LOCK = 4,
    CRUMBWITCH_USED_UP = 5
} CrumbwitchPlace;

typedef struct {
    const char *name; /* Such as "frog" or "shed key". */
    const char *area; /* Where it or its container lies, or NULL. */
    int id;
    int holder; /* The container or lock that it is in. */
    CrumbwitchPlace place;
    bool at_hand; /* Held, or in an area that open ways lead to. */
    bool is_goal;
    bool is_lock;
    bool is_decoy;
} CrumbwitchItem;

typedef struct {
    const char *type; /* As in the JSON: "start", "connect", "combine" and so on. */
    const char *from; /* The areas that a connection joins; a start has only `to`. Else NULL. */
    const char *to;
    const int *uses;   /* The instances that it works on. */
    const int *yields; /* Those that it makes or alters. */
    int use_count;
    int yield_count;
} CrumbwitchRelationship;

/* Either function may be NULL. The structures last only for the call. */
typedef struct {
    void (*item)(void *context, const CrumbwitchItem *item);
    void (*relationship)(void *context, const CrumbwitchRelationship *relationship);
} CrumbwitchVisitor;

/* Visits the instances as they start, and then the relationships in an order that wins. */
CRUMBWITCH_API void crumbwitch_puzzle_visit(const CrumbwitchPuzzle *puzzle,
                                            const CrumbwitchVisitor *visitor, void *context);

/* An instance's properties as it starts, in the manner of crumbwitch_database_get and
 * crumbwitch_database_property. They are its item's, with "classname", "spawnindex" and, if it
 * starts in an area, "spawnarea". A mutable property that has been given a value is that value. */
CRUMBWITCH_API size_t crumbwitch_puzzle_get(const CrumbwitchPuzzle *puzzle, int id,
                                            const char *property, char *json, size_t size);
CRUMBWITCH_API const char *crumbwitch_puzzle_property(const CrumbwitchPuzzle *puzzle, int id,
                                                      int index);

/* Whether uses work that the database allows but the puzzle does not need. */
typedef enum {
    CRUMBWITCH_AUXILIARY_SAFE = 0, /* If the game provably stays winnable. */
    CRUMBWITCH_AUXILIARY_OFF = 1,
    CRUMBWITCH_AUXILIARY_ALL = 2
} CrumbwitchAuxiliary;

/* The puzzle must outlive the game. */
CRUMBWITCH_API CrumbwitchGame *crumbwitch_game_new(const CrumbwitchPuzzle *puzzle,
                                                   CrumbwitchAuxiliary auxiliary,
                                                   CrumbwitchReport *report);
CRUMBWITCH_API void crumbwitch_game_free(CrumbwitchGame *game);

/* An instance as it is now. False past the last; auxiliary uses add more. */
CRUMBWITCH_API bool crumbwitch_game_item(const CrumbwitchGame *game, int id, CrumbwitchItem *item);

/* An instance's present value of a mutable property, such as "hot", or NULL. */
CRUMBWITCH_API const char *crumbwitch_game_value(const CrumbwitchGame *game, int id,
                                                 const char *property);

/* As crumbwitch_puzzle_get and crumbwitch_puzzle_property, but with the present values. */
CRUMBWITCH_API size_t crumbwitch_game_get(const CrumbwitchGame *game, int id, const char *property,
                                          char *json, size_t size);
CRUMBWITCH_API const char *crumbwitch_game_property(const CrumbwitchGame *game, int id, int index);

typedef enum {
    CRUMBWITCH_TAKE = 0, /* From an area, container or lock; or reach a goal that is too heavy. */
    CRUMBWITCH_USE = 1   /* On the target, or alone. */
} CrumbwitchVerb;

typedef struct {
    CrumbwitchVerb verb;
    int thing;
    int target;
    int choice; /* Among the uses that two things have, the best being 0. */
} CrumbwitchMove;

/* Makes a move and returns NULL, or changes nothing and returns a word for why not, such as
 * "nothing", "wrong-state" or "not-now". */
CRUMBWITCH_API const char *crumbwitch_game_apply(CrumbwitchGame *game, const CrumbwitchMove *move);

CRUMBWITCH_API bool crumbwitch_game_won(const CrumbwitchGame *game);

/* CRUMBWITCH_OK if the game is won or can be, CRUMBWITCH_IMPOSSIBLE if it is lost. */
CRUMBWITCH_API CrumbwitchStatus crumbwitch_game_winnable(CrumbwitchGame *game);

/* The next move of a way to win. False if the game is won, or no way is known. */
CRUMBWITCH_API bool crumbwitch_game_next(CrumbwitchGame *game, CrumbwitchMove *move);

#ifdef __cplusplus
}
#endif

#endif
