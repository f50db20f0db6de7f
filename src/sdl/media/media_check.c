#include "sdl/media/media_check.h"

#include <SDL.h>

#include "sdl/media/audio.h"
#include "sdl/media/fonts.h"

typedef struct {
    Arena *scratch;
    const SearchPath *path;
    Diagnostics *diagnostics;
    Audio *audio; /* Started for the first file that needs it. */
} MediaCheck;

/* The names in these are a designer's to choose. Anywhere else, a file replaces one of the game's.
 */
static bool has_free_names(const char *folder)
{
    static const char *const FOLDERS[] = {"actors", "fonts", "music", "overlays", "tiles"};
    for (int i = 0; i < COUNT_OF(FOLDERS); i++) {
        if (string_equal(folder, FOLDERS[i])) {
            return true;
        }
    }
    return false;
}

static const Audio *audio_of(MediaCheck *check)
{
    if (!check->audio) {
        SDL_SetHintWithPriority(SDL_HINT_AUDIODRIVER, "dummy", SDL_HINT_OVERRIDE);
        check->audio = audio_create(check->scratch, NULL);
        audio_start(check->audio);
    }
    return check->audio;
}

static StringList names_in(Arena *arena, const char *folder)
{
    StringList names = folder_list(arena, folder);
    for (int i = 0; i < names.count; i++) {
        names.at[i] = path_name(names.at[i]);
    }
    return names;
}

/* Sources, notes and licences may lie anywhere. */
static bool looks_like_asset(const char *file)
{
    static const char *const EXTENSIONS[] = {".png", ".jpg", ".jpeg", ".gif",  ".bmp",
                                             ".wav", ".ogg", ".mp3",  ".flac", ".csv"};
    for (int i = 0; i < COUNT_OF(EXTENSIONS); i++) {
        if (path_has_extension(file, EXTENSIONS[i])) {
            return true;
        }
    }
    return false;
}

static void report_unread(const MediaCheck *check, const char *file, const char *folder)
{
    Arena *scratch = check->scratch;
    StringList known =
        names_in(scratch, path_join(scratch, LIST_LAST(&check->path->folders), folder));
    diagnose_warning(
        check->diagnostics, (Location){.file = file}, "the game reads no file of this name; %s",
        names_suggest(
            scratch, path_name(file), known.at, known.count,
            "name it as the game's own are named, and save it as PNG, WAV or, for a tune, Ogg"));
}

static void check_file(MediaCheck *check, const char *file, const char *folder)
{
    Arena *scratch = arena_child(check->scratch);
    const char *relative = path_join(scratch, folder, path_name(file));
    bool replaces =
        file_kind(path_join(scratch, LIST_LAST(&check->path->folders), relative)) == FILE_REGULAR;
    bool audible = path_has_extension(file, ".wav") || path_has_extension(file, ".ogg");
    bool read =
        (replaces || has_free_names(folder)) &&
        (art_check_file(scratch, file, relative, check->diagnostics) ||
         fonts_check_file(file, relative, check->diagnostics) ||
         (audible && audio_check_file(audio_of(check), file, relative, check->diagnostics)));
    if (!read && !replaces && looks_like_asset(file)) {
        report_unread(check, file, folder);
    }
    arena_destroy(scratch);
}

/* Sprites are checked as items name them, and words have a check of their own. */
static void check_assets(MediaCheck *check, const char *assets)
{
    StringList entries = folder_list(check->scratch, assets);
    for (int i = 0; i < entries.count; i++) {
        const char *name = path_name(entries.at[i]);
        bool elsewhere = string_equal(name, "sprites") || string_equal(name, "words") ||
                         string_equal(name, "source");
        if (elsewhere) {
            continue;
        }
        StringList files = folder_list(check->scratch, entries.at[i]);
        for (int j = 0; j < files.count; j++) {
            if (file_is_regular(check->scratch, files.at[j])) {
                check_file(check, files.at[j], name);
            }
        }
        if (file_is_regular(check->scratch, entries.at[i])) {
            check_file(check, entries.at[i], ".");
        }
    }
}

/* Only those that an item names, since pictures of any kind may lie beside a database. */
static void check_named_sprites(const MediaCheck *check, const Database *database)
{
    enum {
        MOST_MISSING = 1000
    }; /* Looking is slow, and a database with no art is no surprise. */
    Names seen = names_create(check->scratch);
    int missing = 0;
    for (ItemId item = 0; item < database->items.count && missing < MOST_MISSING; item++) {
        Arena *scratch = arena_child(check->scratch);
        const char *sprite = item_text(database, item, "sprite", database_name(database, item));
        StringList files = search_path_find_sprite(scratch, check->path, sprite);
        missing += files.count == 0;
        if (files.count > 0 && !search_path_owns(check->path, files.at[0]) &&
            names_find(&seen, files.at[0]) == NONE) {
            names_add(&seen, arena_strdup(check->scratch, files.at[0]));
            art_check_sprite(scratch, files.at[0], check->diagnostics);
        }
        arena_destroy(scratch);
    }
}

void media_check(Arena *scratch, const SearchPath *path, const Database *database,
                 Diagnostics *diagnostics)
{
    MediaCheck check = {scratch, path, diagnostics, NULL};
    for (int i = 0; i < path->folders.count - 1; i++) {
        check_assets(&check, path->folders.at[i]);
    }
    check_named_sprites(&check, database);
    if (check.audio) {
        audio_close(check.audio);
        SDL_Quit();
    }
}
