#include "session/slots.h"

#include <stdlib.h>
#include <string.h>

#include "platform/system.h"
#include "rules/relationship_spec.h"
#include "session/slot_files.h"

static void summarise(Arena *arena, Slot *slot, const Run *run)
{
    const Game *game = run_game(run);
    slot->opens = true;
    const char *title = properties_text(&game->puzzle->database->about, "title", NULL);
    slot->title = title ? arena_strdup(arena, title) : NULL;
    slot->seed = arena_strdup(arena, game->options.seed);
    slot->share_code = arena_strdup(arena, game->share_code);
    slot->won = run_status(run).won;
    for (int i = 0; i < game->puzzle->relationships.count; i++) {
        bool is_step = relationship_is_step(&game->puzzle->relationships.at[i]);
        slot->steps += is_step;
        slot->steps_done += is_step && state_fired(run_state(run), i);
    }
}

/* The fingerprint and the run come from one reading, since another program may be saving. */
static Run *read_save(Arena *arena, Slot *slot, Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(arena);
    Bytes bytes;
    Run *run = NULL;
    slot->health = SLOT_DAMAGED;
    if (file_read(scratch, slot->path, &bytes, diagnostics)) {
        slot->fingerprint = slot_fingerprint(bytes);
        run = save_read(arena, bytes, slot->path, diagnostics);
        if (run || save_is_newer(scratch, bytes)) {
            slot->health = run ? SLOT_SOUND : SLOT_NEWER;
        }
    }
    arena_destroy(scratch);
    return run;
}

/* The run goes in `home`, and what is said of it in `arena`. */
static Run *read_slot(Arena *arena, Arena *home, Slot *slot, Diagnostics *diagnostics)
{
    *slot = (Slot){slot->path, slot->saved, .title = "", .seed = "", .share_code = ""};
    Diagnostics faults = {.arena = home};
    Run *run = read_save(home, slot, &faults);
    Diagnostics unheeded = {.arena = home};
    const char *copy = file_backup_path(home, slot->path);
    run = run ? run : save_read_file(home, copy, &unheeded);
    diagnostics_append(diagnostics, &faults, run != NULL);
    if (run && slot->health != SLOT_SOUND) {
        diagnose_warning(diagnostics, (Location){.file = copy},
                         "carrying on from this, the last good copy; the last move may be missing");
    }
    if (run) {
        summarise(arena, slot, run);
    }
    return run;
}

Run *slot_open(Arena *arena, Slot *slot, Diagnostics *diagnostics)
{
    return read_slot(arena, arena, slot, diagnostics);
}

void slot_examine(Arena *arena, Slot *slot)
{
    if (slot->health == SLOT_UNREAD) {
        Diagnostics unheeded = {.arena = arena_child(arena)};
        read_slot(arena, unheeded.arena, slot, &unheeded);
        arena_destroy(unheeded.arena);
    }
}

static int compare_newest_first(const void *first, const void *second)
{
    const Slot *a = first;
    const Slot *b = second;
    if (a->saved.seconds != b->saved.seconds) {
        return a->saved.seconds > b->saved.seconds ? -1 : 1;
    }
    if (a->saved.nanoseconds != b->saved.nanoseconds) {
        return a->saved.nanoseconds > b->saved.nanoseconds ? -1 : 1;
    }
    /* On a coarse clock, the higher number is likely to be the later. */
    size_t lengths[] = {strlen(a->path), strlen(b->path)};
    return lengths[0] != lengths[1] ? (lengths[0] > lengths[1] ? -1 : 1) : strcmp(b->path, a->path);
}

/* A copy stands for its slot where the save itself has gone. A file of another name is listed if
 * it is a save, which the player must have put there. */
static void add_entry(Arena *arena, SlotList *slots, const char *folder, const char *entry)
{
    bool is_copy = path_has_extension(entry, ".bak");
    const char *path = is_copy ? path_join(arena, folder, path_stem(arena, entry)) : entry;
    Slot slot = {path, file_time(entry), .health = SLOT_UNREAD};
    if (slot_path_is_ours(arena, folder, path)) {
        const char *rescued = is_copy ? slot_rescue_copy(arena, path) : NULL;
        slot.path = rescued ? rescued : path;
        if (!is_copy || rescued || file_kind(path) == FILE_MISSING) {
            LIST_PUSH(arena, slots, slot);
        }
    } else if (path_has_extension(entry, ".json")) {
        slot_examine(arena, &slot);
        if (slot.opens) {
            LIST_PUSH(arena, slots, slot);
        }
    }
}

SlotList slots_list(Arena *arena, const Library *library)
{
    const char *folder = path_absolute(arena, library_folder(library, FOLDER_SAVES));
    folder_sweep(folder);
    StringList entries = folder_list(arena, folder);
    SlotList slots = {0};
    for (int i = 0; i < entries.count; i++) {
        add_entry(arena, &slots, folder, entries.at[i]);
    }
    if (slots.count > 1) {
        qsort(slots.at, (size_t)slots.count, sizeof *slots.at, compare_newest_first);
    }
    return slots;
}

const Slot *slots_newest_unfinished(Arena *arena, const Library *library)
{
    SlotList slots = slots_list(arena, library);
    for (int i = 0; i < slots.count; i++) {
        Slot *slot = slots.at + i;
        slot_examine(arena, slot);
        if (!slot->won) {
            return slot;
        }
    }
    return NULL;
}

void slots_prune(Arena *scratch, const Library *library)
{
    Arena *arena = arena_child(scratch);
    Diagnostics unheeded = {.arena = arena};
    const char *folder = library_folder(library, FOLDER_SAVES);
    SlotList slots = slots_list(arena, library);
    int won = 0;
    for (int i = 0; slots.count > MOST_WON_SLOTS && i < slots.count; i++) {
        Slot *slot = &slots.at[i];
        slot_examine(arena, slot);
        if (slot->health == SLOT_SOUND && slot->won &&
            slot_path_is_ours(arena, folder, slot->path) && ++won > MOST_WON_SLOTS) {
            slot_delete(slot, &unheeded);
        }
    }
    arena_destroy(arena);
}

bool slot_delete(const Slot *slot, Diagnostics *diagnostics)
{
    Arena *arena = diagnostics->arena;
    FolderLock lock = folder_lock(path_folder(arena, slot->path));
    uint64_t fingerprint = slot_fingerprint_file(arena, slot->path);
    bool in_use = lock.refused || (fingerprint != 0 && fingerprint != slot->fingerprint);
    if (in_use) {
        diagnose_error(diagnostics, (Location){.file = slot->path},
                       "another copy of the game has just saved here, so nothing was deleted; "
                       "look at the list again");
    }
    /* The copy goes first: left alone, it would bring the slot back. */
    bool deleted = !in_use && file_remove(file_backup_path(arena, slot->path), diagnostics) &&
                   file_remove(slot->path, diagnostics);
    folder_unlock(lock);
    return deleted;
}

const char *slot_title(Voice voice, const Slot *slot)
{
    return slot->title ? slot->title : words_get(voice.words, "untitled");
}

const char *slot_progress(Voice voice, const Slot *slot)
{
    if (slot->health != SLOT_SOUND) {
        return words_get(voice.words, slot->health == SLOT_NEWER ? "slot.newer" : "slot.damaged");
    }
    return SAY(voice, slot->won ? "slot.won" : "slot.progress",
               {number_for("done", slot->steps_done), number_for("steps", slot->steps)});
}

const char *slot_date(Voice voice, const Slot *slot)
{
    struct tm local;
    char date[32];
    bool known = system_date(slot->saved.seconds, ZONE_LOCAL, &local) &&
                 strftime(date, sizeof date, "%Y-%m-%d %H:%M", &local) > 0;
    return known ? arena_strdup(voice.arena, date) : words_get(voice.words, "slot.no-date");
}

const char *slot_describe(Voice voice, const Slot *slot)
{
    const char *name = path_name(slot->path);
    if (slot->opens) {
        name = SAY(voice, "slot.title",
                   {text_for("title", slot_title(voice, slot)), text_for("seed", slot->seed)});
    }
    bool has_copy = slot->opens && slot->health != SLOT_SOUND;
    return SAY(voice, has_copy ? "slot.line-with-copy" : "slot.line",
               {text_for("name", name), text_for("progress", slot_progress(voice, slot)),
                text_for("date", slot_date(voice, slot))});
}
