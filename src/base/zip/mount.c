#include "base/zip/mount.h"

#include "base/content_limits.h"
#include "base/letters.h"
#include "base/names.h"

enum {
    TOP = 0
};

/* A file or a folder. An archive need not list its folders, so they are inferred. */
typedef struct {
    int part;  /* Its own name. */
    int entry; /* NONE for a folder. */
    int first_child;
    int next_sibling;
} MountNode;

struct Mount {
    Arena *arena;
    const char *archive;
    FileStatus status;
    Diagnostics faults;
    Zip zip;
    Names parts;
    LIST(MountNode) nodes;
    IndexMap children; /* From a folder's node and a part. */
};

static const char *fetch_from_disk(Arena *arena, const void *path, size_t offset, size_t length)
{
    char *bytes = arena_copy(arena, NULL, 0, length + 1, 1);
    size_t got = 0;
    return file_read_into(path, offset, bytes, length, &got) == 0 && got == length ? bytes : NULL;
}

static int add_child(Mount *mount, int folder, const char *name)
{
    int part = names_add(&mount->parts, name);
    int child = index_map_get(&mount->children, key_of_pair(folder, part));
    if (child == NONE) {
        child = mount->nodes.count;
        MountNode node = {part, NONE, NONE, mount->nodes.at[folder].first_child};
        LIST_PUSH(mount->arena, &mount->nodes, node);
        mount->nodes.at[folder].first_child = child;
        index_map_put(&mount->children, key_of_pair(folder, part), child);
    }
    return child;
}

/* Cuts the first part off a path that may be changed. */
static const char *take_part(char **rest)
{
    char *part = *rest;
    size_t length = strcspn(part, "/");
    *rest += length + (part[length] != '\0');
    part[length] = '\0';
    return part;
}

static void add_entries(Mount *mount)
{
    for (int i = 0; i < mount->zip.entries.count; i++) {
        int node = TOP;
        for (char *rest = arena_strdup(mount->arena, mount->zip.entries.at[i].name); *rest;) {
            node = add_child(mount, node, take_part(&rest));
        }
        mount->nodes.at[node].entry = i;
        if (mount->nodes.count - (i + 1) > LIMIT_ARCHIVE_FILES) {
            diagnose_error(&mount->faults, (Location){.file = mount->archive},
                           "it holds more than the limit of %d folders; leave some out",
                           LIMIT_ARCHIVE_FILES);
            return;
        }
    }
}

static void read_archive(Mount *mount)
{
    Location where = {.file = mount->archive};
    size_t got = 0;
    char first = 0;
    if (mount->status.size > LIMIT_FILE_BYTES) {
        diagnose_error(&mount->faults, where,
                       "the archive is larger than the limit of %d MiB; make it smaller",
                       LIMIT_FILE_BYTES >> 20);
    } else if (file_read_into(mount->archive, 0, &first, 1, &got) != 0) {
        diagnose_error(&mount->faults, where, "cannot read the archive; check its permissions");
    } else {
        ZipSource source = {where.file, (size_t)mount->status.size, where.file, fetch_from_disk};
        zip_open_source(mount->arena, source, &mount->zip, &mount->faults);
        add_entries(mount);
    }
}

static bool is_current(const Mount *mount, const char *archive, FileStatus now)
{
    FileStatus then = mount->status;
    return string_equal(mount->archive, archive) && then.serial == now.serial &&
           then.size == now.size && then.written.seconds == now.written.seconds &&
           then.written.nanoseconds == now.written.nanoseconds;
}

/* The context is a Mount that says what to open, and where. */
static void open_and_keep(void *context)
{
    const Mount *wanted = context;
    Arena *arena = wanted->arena;
    Mount *mount = ARENA_NEW(arena, Mount, 1);
    *mount = (Mount){.arena = arena,
                     .archive = arena_strdup(arena, wanted->archive),
                     .status = wanted->status,
                     .faults = {.arena = arena},
                     .parts = names_create(arena),
                     .children = {.arena = arena}};
    LIST_PUSH(arena, &mount->nodes, (MountNode){NONE, NONE, NONE, NONE});
    read_archive(mount);
    if (mount->faults.errors > 0) {
        mount->nodes.at[TOP].first_child = NONE;
        mount->children = (IndexMap){.arena = arena};
    }
    arena_memo(arena)->kept = mount;
}

const Mount *mount_open(Arena *arena, const char *archive)
{
    ArenaMemo *memo = arena_memo(arena);
    Mount wanted = {.arena = memo->arena, .archive = archive};
    file_status(archive, &wanted.status);
    if (!memo->kept || !is_current(memo->kept, archive, wanted.status)) {
        memo->kept = NULL;
        arena_reset(memo->arena);
        if (!arena_guard(memo->arena, open_and_keep, &wanted)) {
            arena_exhausted(arena);
        }
    }
    return memo->kept;
}

bool mount_check(const Mount *mount, Diagnostics *diagnostics)
{
    diagnostics_append(diagnostics, &mount->faults, false);
    return mount->faults.errors == 0;
}

static const MountNode *find_node(Arena *arena, const Mount *mount, const char *inner)
{
    Arena *scratch = arena_child(arena);
    char *rest = arena_strdup(scratch, letters_composed(scratch, inner));
    int node = TOP;
    while (*rest && node != NONE) {
        int part = names_find(&mount->parts, take_part(&rest));
        node = index_map_get(&mount->children, key_of_pair(node, part));
    }
    arena_destroy(scratch);
    return node == NONE ? NULL : &mount->nodes.at[node];
}

MountedFile mount_find(Arena *arena, const Mount *mount, const char *inner)
{
    const MountNode *node = find_node(arena, mount, inner);
    if (!node || node->entry == NONE || node->first_child != NONE) {
        return (MountedFile){.kind = node ? FILE_FOLDER : FILE_MISSING};
    }
    return (MountedFile){FILE_REGULAR, &mount->zip, &mount->zip.entries.at[node->entry]};
}

void mount_visit(Arena *arena, const Mount *mount, const char *inner,
                 void (*visit)(void *context, const char *name), void *context)
{
    const MountNode *folder = find_node(arena, mount, inner);
    for (int child = folder ? folder->first_child : NONE; child != NONE;
         child = mount->nodes.at[child].next_sibling) {
        visit(context, mount->parts.strings.at[mount->nodes.at[child].part]);
    }
}
