#include "content/pack_export.h"

#include "base/names.h"
#include "base/zip/writer.h"
#include "content/database_file.h"
#include "content/room_file.h"
#include "content/search_path.h"

typedef struct {
    Arena *arena;
    const Library *library;
    const char *database;
    const char *archive;
    Diagnostics *diagnostics;
    bool failed;
    Names names;        /* In the archive. */
    StringList sources; /* By name. */
    ZipFileList files;  /* Likewise. */
    uint64_t size;
} PackGathering;

static bool same_bytes(Bytes a, Bytes b)
{
    return a.length == b.length && memcmp(a.at, b.at, a.length) == 0;
}

static void add_file(PackGathering *gathering, const char *source, const char *name)
{
    size_t index = (size_t)names_add(&gathering->names, name);
    bool is_new = index >= (size_t)gathering->sources.count;
    if (gathering->failed || (!is_new && file_same(gathering->sources.at[index], source))) {
        return;
    }
    Bytes bytes;
    if (!file_read(gathering->arena, source, &bytes, gathering->diagnostics)) {
        gathering->failed = true;
    } else if (is_new) {
        LIST_PUSH(gathering->arena, &gathering->sources, source);
        LIST_PUSH(gathering->arena, &gathering->files, (ZipFile){name, bytes});
        gathering->size += bytes.length;
        gathering->failed = !zip_within_limits(gathering->files.count, gathering->size,
                                               gathering->archive, gathering->diagnostics);
    } else if (!same_bytes(gathering->files.at[index].bytes, bytes)) {
        diagnose_error(gathering->diagnostics, (Location){.file = source},
                       "this and %s would both be %s in the pack; rename one of them",
                       gathering->sources.at[index], name);
        gathering->failed = true;
    }
}

static const char *add_to_folder(PackGathering *gathering, const char *source, const char *folder)
{
    const char *name = path_join(gathering->arena, folder, path_name(source));
    add_file(gathering, source, name);
    return name;
}

static bool is_credit(Arena *arena, const char *path)
{
    static const char *const STEMS[] = {"readme", "licence", "license", "copying", "credits"};
    for (int i = 0; i < COUNT_OF(STEMS); i++) {
        if (string_equal_folded(path_stem(arena, path), STEMS[i])) {
            return content_kind_of_file(arena, path) != CONTENT_DATABASE;
        }
    }
    return false;
}

/* With a depth of NONE, the credits alone. */
static void add_assets(PackGathering *gathering, const char *from, const char *to, int depth)
{
    Arena *arena = gathering->arena;
    StringList paths = folder_list(arena, from);
    for (int i = 0; i < paths.count && !gathering->failed; i++) {
        const char *path = paths.at[i];
        bool is_asset = depth != NONE && (name_is_media(path) || name_may_be_content(path));
        if (file_is_regular(arena, path) && (is_asset || is_credit(arena, path))) {
            add_to_folder(gathering, path, to);
        } else if (depth > 0) {
            add_assets(gathering, path, path_join(arena, to, path_name(path)), depth - 1);
        }
    }
}

static void add_words_and_assets(PackGathering *gathering, const char *pack)
{
    Arena *arena = gathering->arena;
    const char *words = path_join(arena, pack, PACK_WORDS_FILE);
    if (file_is_regular(arena, words) && pack_is_words(arena, words)) {
        add_to_folder(gathering, words, "");
    }
    const char *assets = path_join(arena, pack, "assets");
    const char *shipped =
        path_join(arena, library_folder(gathering->library, FOLDER_SHIPPED), "assets");
    if (!file_same(assets, shipped)) {
        add_assets(gathering, assets, "assets", DEEPEST_ASSET - 1);
    }
    add_assets(gathering, pack, "", NONE);
}

/* Only those that an item names, since pictures of any kind may lie beside a database. Those in
 * assets/ have been added. */
static void add_sprite(PackGathering *gathering, const SearchPath *path, const char *sprite)
{
    Arena *scratch = arena_child(gathering->arena);
    StringList found = search_path_find_sprite(scratch, path, sprite);
    const char *holder =
        found.count > 0 ? path_folder(scratch, path_folder(scratch, found.at[0])) : NULL;
    bool in_assets =
        path->pack && holder && file_same(holder, path_join(scratch, path->pack, "assets"));
    if (holder && !in_assets && !search_path_owns(path, found.at[0])) {
        add_to_folder(gathering, arena_strdup(gathering->arena, found.at[0]), "sprites");
    }
    arena_destroy(scratch);
}

static void add_sprites(PackGathering *gathering, const SearchPath *path, const Database *database)
{
    Names sprites = names_create(gathering->arena);
    for (ItemId item = 0; item < database->items.count; item++) {
        names_add(&sprites, item_text(database, item, "sprite", database_name(database, item)));
    }
    for (int i = 0; i < sprites.strings.count; i++) {
        add_sprite(gathering, path, sprites.strings.at[i]);
    }
}

static void add_maps(PackGathering *gathering)
{
    StringList maps = library_list_maps(gathering->arena, gathering->library, gathering->database);
    for (int i = 0; i < maps.count; i++) {
        add_to_folder(gathering, maps.at[i], "maps");
    }
}

/* What a room names goes where the room says or, if that is outside, beside it. */
static void add_room(PackGathering *gathering, const char *room, const char *folder)
{
    Arena *arena = gathering->arena;
    Names placed = names_create(arena);
    StringList folders = {0}; /* In the archive, for each of those. */
    names_add(&placed, room);
    LIST_PUSH(arena, &folders, path_folder(arena, add_to_folder(gathering, room, folder)));
    RoomLinkList links = room_links(arena, room);
    for (int i = 0; i < links.count; i++) {
        RoomLink link = links.at[i];
        const char *near = folders.at[names_find(&placed, link.from)];
        const char *name = path_simplify(arena, path_join(arena, near, link.source));
        if (path_is_absolute(link.source) || string_equal(name, "..")) {
            name = path_join(arena, near, path_name(link.source));
        }
        add_file(gathering, link.path, name);
        int index = names_add(&placed, link.path);
        LIST_RESERVE(arena, &folders, index + 1);
        folders.count = placed.strings.count;
        folders.at[index] = path_folder(arena, name);
    }
}

/* Rooms count in the order of their folders and then of their names, which a seed depends on. So a
 * new folder is begun wherever the names alone would give another order. */
static void add_rooms(PackGathering *gathering)
{
    static const char *const FOLDERS[] = {"rooms", "levels/rooms"};
    Arena *arena = gathering->arena;
    StringList rooms = library_list_rooms(arena, gathering->library, gathering->database);
    int first = library_list_rooms(arena, gathering->library, NULL).count;
    int *runs = ARENA_NEW(arena, int, (size_t)rooms.count);
    for (int i = first + 1; i < rooms.count; i++) {
        runs[i] = runs[i - 1] + (strcmp(path_name(rooms.at[i - 1]), path_name(rooms.at[i])) >= 0);
    }
    /* The top of the pack comes before those folders, and is used only if they are too few. */
    int at_top = rooms.count > first && runs[rooms.count - 1] >= COUNT_OF(FOLDERS);
    for (int i = first; i < rooms.count && !gathering->failed; i++) {
        if (runs[i] > COUNT_OF(FOLDERS)) {
            diagnose_error(gathering->diagnostics, (Location){.file = rooms.at[i]},
                           "the rooms lie in more folders than a pack has; move them into fewer");
            gathering->failed = true;
        } else {
            add_room(gathering, rooms.at[i], runs[i] < at_top ? "" : FOLDERS[runs[i] - at_top]);
        }
    }
}

static bool gather(PackGathering *gathering)
{
    Arena *arena = gathering->arena;
    Database *database = database_read_file(arena, gathering->database, gathering->diagnostics);
    if (!database || !database_run_extensions(database, gathering->diagnostics)) {
        return false;
    }
    const char *name = path_name(gathering->database);
    bool is_listed = name_may_be_content(name) || name_is_workbook(name);
    add_file(gathering, gathering->database,
             is_listed ? name : string_format(arena, "%s.txt", name));
    add_maps(gathering);
    add_rooms(gathering);
    SearchPath path = search_path_create(arena, gathering->library, gathering->database);
    if (path.pack) {
        add_words_and_assets(gathering, path.pack);
    }
    add_sprites(gathering, &path, database);
    return !gathering->failed;
}

bool pack_export(const Library *library, const char *database, const char *archive,
                 Diagnostics *diagnostics)
{
    Arena *arena = arena_child(diagnostics->arena);
    const char *origin = path_archive(arena, database);
    PackGathering gathering = {arena,   library,     database,
                               archive, diagnostics, .names = names_create(arena)};
    if (origin && file_same(origin, archive)) {
        diagnose_error(diagnostics, (Location){.file = archive},
                       "the game is read from this archive; choose another name");
        gathering.failed = true;
    }
    Bytes bytes = {0};
    bool written =
        !gathering.failed && gather(&gathering) &&
        zip_write(arena, gathering.files.at, gathering.files.count, archive, &bytes, diagnostics) &&
        file_within_limit(bytes.length, archive, diagnostics) &&
        file_write(archive, bytes, BACKUP_NONE, diagnostics);
    arena_destroy(arena);
    return written;
}
