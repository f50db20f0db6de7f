#include "support/sandbox.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/content_limits.h"

static void assert_unreadable(Sandbox *box, const char *path, const char *message)
{
    Diagnostics found = {.arena = box->arena};
    Bytes bytes;
    assert_false(file_read(box->arena, path, &bytes, &found));
    assert_reported(&found, message);
}

static void reading_names_why_a_path_is_not_a_file(void **state)
{
    Sandbox *box = *state;
    assert_unreadable(box, sandbox_path(box, "absent"), "absent:1: error: cannot read the file");
    assert_unreadable(box, box->folder, "it is a folder");
    assert_int_equal(mkfifo(sandbox_path(box, "pipe"), 0600), 0);
    assert_unreadable(box, sandbox_path(box, "pipe"), "it is a pipe or a device");
    assert_int_equal(file_peek(box->arena, sandbox_path(box, "pipe"), 10).length, 0);
}

static void a_file_past_the_limit_is_refused_unread(void **state)
{
    Sandbox *box = *state;
    const char *path = sandbox_write(box, "huge", "");
    assert_int_equal(truncate(path, LIMIT_FILE_BYTES + 1), 0);
    assert_unreadable(box, path, "limit of 64 MiB");
}

static void a_backup_holds_what_was_there_before(void **state)
{
    Sandbox *box = *state;
    const char *path = sandbox_write(box, "save", "first");
    assert_true(file_write(path, bytes_of_string("second"), BACKUP_KEEP, &box->diagnostics));
    assert_true(file_write(path, bytes_of_string("third"), BACKUP_KEEP, &box->diagnostics));
    assert_string_equal(sandbox_read(box, "save"), "third");
    assert_string_equal(sandbox_read(box, file_backup_path(box->arena, path)), "second");
}

static void a_failed_write_leaves_the_old_content_and_no_litter(void **state)
{
    Sandbox *box = *state;
    const char *path = sandbox_write(box, "folder/save", "old");
    struct rlimit before;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &before), 0);
    assert_true(signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, before.rlim_max});
    bool written = file_write(path, bytes_of_string("too long"), BACKUP_NONE, &box->diagnostics);
    setrlimit(RLIMIT_FSIZE, &before);
    assert_false(written);
    assert_reported(&box->diagnostics, "cannot write the file");
    assert_string_equal(sandbox_read(box, "folder/save"), "old");
    assert_int_equal(unlink(path), 0);
    assert_int_equal(rmdir(sandbox_path(box, "folder")), 0);
}

/* The limit on size ends the child with a signal, in the middle of its write. */
static pid_t die_while_writing(Sandbox *box, const char *path)
{
    pid_t child = fork();
    if (child == 0) {
        signal(SIGXFSZ, SIG_DFL);
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, 4});
        file_write(path, bytes_of_string("too long"), BACKUP_NONE, &box->diagnostics);
        _exit(0);
    }
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(WIFSIGNALED(status));
    return child;
}

static const char *temporary_name(Sandbox *box, pid_t writer, const char *ending)
{
    return string_format(box->arena, ".crumbwitch-%ld-%s", (long)writer, ending);
}

static void the_next_write_clears_away_one_that_was_cut_short(void **state)
{
    Sandbox *box = *state;
    pid_t dead = die_while_writing(box, sandbox_write(box, "save", "old"));
    assert_string_equal(sandbox_read(box, temporary_name(box, dead, "0.tmp")), "too ");
    assert_string_equal(sandbox_read(box, "save"), "old");
    sandbox_write(box, "other", "");
    assert_int_equal(file_kind(sandbox_path(box, temporary_name(box, dead, "0.tmp"))),
                     FILE_MISSING);
}

static void a_sweep_spares_live_writers_and_all_other_files(void **state)
{
    Sandbox *box = *state;
    pid_t dead = die_while_writing(box, sandbox_path(box, "save"));
    const char *locked = temporary_name(box, dead, "0.tmp");
    int writer = open(sandbox_path(box, locked), O_WRONLY);
    assert_int_equal(flock(writer, LOCK_EX), 0);
    const char *running = temporary_name(box, getpid(), "7.tmp");
    const char *const spared[] = {running,
                                  "notes.tmp",
                                  ".crumbwitch-notes.tmp",
                                  temporary_name(box, dead, ".tmp"),
                                  temporary_name(box, dead, "1.tmp.keep"),
                                  temporary_name(box, dead, "2.tmp/inner")};
    for (int i = 0; i < COUNT_OF(spared); i++) {
        sandbox_write(box, spared[i], "mine");
    }
    folder_sweep(box->folder);
    for (int i = 0; i < COUNT_OF(spared); i++) {
        assert_string_equal(sandbox_read(box, spared[i]), "mine");
    }
    assert_string_equal(sandbox_read(box, locked), "too ");

    close(writer);
    const struct timespec long_ago[2] = {{0}};
    assert_int_equal(utimensat(AT_FDCWD, sandbox_path(box, running), long_ago, 0), 0);
    folder_sweep(box->folder);
    assert_int_equal(file_kind(sandbox_path(box, locked)), FILE_MISSING);
    assert_int_equal(file_kind(sandbox_path(box, running)), FILE_MISSING);
}

static void creating_never_replaces(void **state)
{
    Sandbox *box = *state;
    const char *path = sandbox_path(box, "folder/save");
    assert_true(folder_make(sandbox_path(box, "folder"), &box->diagnostics));
    assert_true(file_create(path, bytes_of_string("first"), &box->diagnostics));
    assert_false(file_create(path, bytes_of_string("second"), &box->diagnostics));
    assert_no_errors(&box->diagnostics);
    assert_string_equal(sandbox_read(box, "folder/save"), "first");
    assert_true(file_remove(path, &box->diagnostics));
    assert_int_equal(rmdir(sandbox_path(box, "folder")), 0);
    assert_false(file_create(path, bytes_of_string("third"), &box->diagnostics));
    assert_reported(&box->diagnostics, "no such file or folder");
}

static void writing_keeps_permissions_and_links(void **state)
{
    Sandbox *box = *state;
    const char *target = sandbox_write(box, "target", "old");
    assert_int_equal(chmod(target, 0640), 0);
    assert_int_equal(symlink(target, sandbox_path(box, "link")), 0);
    assert_true(file_is_link(sandbox_write(box, "link", "new")));
    assert_string_equal(sandbox_read(box, "target"), "new");
    struct stat status;
    assert_int_equal(stat(target, &status), 0);
    assert_int_equal(status.st_mode & 0777, 0640);
}

static void writing_goes_through_links_that_lead_nowhere_yet(void **state)
{
    Sandbox *box = *state;
    sandbox_write(box, "far/other", "");
    const char *link = sandbox_path(box, "link");
    assert_int_equal(symlink("far/next", link), 0);
    assert_int_equal(symlink("real", sandbox_path(box, "far/next")), 0);
    assert_true(file_write(link, bytes_of_string("new"), BACKUP_KEEP, &box->diagnostics));
    assert_true(file_is_link(link) && file_is_link(sandbox_path(box, "far/next")));
    assert_string_equal(sandbox_read(box, "far/real"), "new");

    static const char *const FAULTS[][3] = {{"lost", "unplugged/real", "no such file or folder"},
                                            {"loop", "loop", "round in a circle"}};
    for (int i = 0; i < COUNT_OF(FAULTS); i++) {
        link = sandbox_path(box, FAULTS[i][0]);
        assert_int_equal(symlink(FAULTS[i][1], link), 0);
        assert_false(file_write(link, bytes_of_string("new"), BACKUP_NONE, &box->diagnostics));
        assert_reported(&box->diagnostics, FAULTS[i][2]);
        assert_true(file_is_link(link));
    }
}

static void writing_as_root_keeps_the_owner(void **state)
{
    Sandbox *box = *state;
    const char *path = sandbox_write(box, "theirs", "old");
    if (chown(path, 1234, 5678) != 0) {
        skip();
    }
    assert_true(file_write(path, bytes_of_string("new"), BACKUP_NONE, &box->diagnostics));
    struct stat status;
    assert_int_equal(stat(path, &status), 0);
    assert_int_equal(status.st_uid, 1234);
    assert_int_equal(status.st_gid, 5678);
}

static mode_t permissions_of(const char *path)
{
    struct stat status;
    assert_int_equal(stat(path, &status), 0);
    return status.st_mode & 0777;
}

static void new_folders_are_private_and_old_ones_are_left_alone(void **state)
{
    Sandbox *box = *state;
    assert_int_equal(chmod(box->folder, 0755), 0);
    assert_true(folder_make(sandbox_path(box, "share/saves"), &box->diagnostics));
    assert_int_equal(permissions_of(box->folder), 0755);
    assert_int_equal(permissions_of(sandbox_path(box, "share")), 0700);
    assert_int_equal(permissions_of(sandbox_path(box, "share/saves")), 0700);
}

static void a_stamp_changes_with_the_file(void **state)
{
    Sandbox *box = *state;
    assert_int_equal(file_stamp(sandbox_path(box, "a")), 0);
    uint64_t first = file_stamp(sandbox_write(box, "a", "one"));
    assert_int_equal(first, file_stamp(sandbox_path(box, "a")));
    assert_int_not_equal(first, file_stamp(sandbox_write(box, "a", "two")));
}

static void folders_list_in_byte_order_without_hidden_files(void **state)
{
    Sandbox *box = *state;
    const char *const names[] = {"b", ".hidden", "a", "C/inner"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        sandbox_write(box, names[i], "");
    }
    StringList paths = folder_list(box->arena, box->folder);
    assert_int_equal(paths.count, 3);
    assert_string_equal(path_name(paths.at[0]), "C");
    assert_string_equal(path_name(paths.at[2]), "b");
    assert_false(folder_make(sandbox_path(box, "a/below"), &box->diagnostics));
    assert_reported(&box->diagnostics, "a file of that name is in the way");
}

static void a_lock_is_refused_until_it_is_given_up(void **state)
{
    Sandbox *box = *state;
    FolderLock first = folder_lock(box->folder);
    assert_true(first.held);
    FolderLock second = folder_try_lock(box->folder);
    assert_true(second.refused && !second.held);
    folder_unlock(second);
    assert_true(folder_try_lock(box->folder).refused);
    folder_unlock(first);
    second = folder_try_lock(box->folder);
    assert_true(second.held);
    folder_unlock(second);
    FolderLock missing = folder_lock(sandbox_path(box, "absent"));
    assert_false(missing.held || missing.refused);
}

static void only_two_ways_to_one_file_are_the_same(void **state)
{
    Sandbox *box = *state;
    const char *path = sandbox_write(box, "a", "alike");
    assert_int_equal(file_alias(path, sandbox_path(box, "alias")), 0);
    assert_true(file_same(path, sandbox_path(box, "./alias")));
    assert_false(file_same(path, sandbox_write(box, "b", "alike")));
    assert_false(file_same(sandbox_path(box, "absent"), sandbox_path(box, "absent")));
}

static void a_path_too_long_for_the_system_is_refused_whole(void **state)
{
    Sandbox *box = *state;
    for (size_t length = MOST_PATH_BYTES - 40; length < MOST_PATH_BYTES + 8; length += 4) {
        Text path = {.arena = box->arena};
        for (text_add(&path, box->folder); path.length < length;) {
            text_add(&path, "/.");
        }
        text_add(&path, "/save");
        Diagnostics found = {.arena = box->arena};
        if (file_create(path.bytes, bytes_of_string("whole"), &found)) {
            assert_string_equal(sandbox_read(box, "save"), "whole");
            assert_int_equal(file_unlink(path.bytes), 0);
        } else {
            assert_reported(&found, "its name is too long");
        }
        assert_int_equal(folder_list(box->arena, box->folder).count, 0);
    }
}

static void paths_come_apart(void **state)
{
    assert_string_equal(path_folder(*state, "pie.json"), ".");
    assert_string_equal(path_folder(*state, "/pie"), "/");
    assert_string_equal(path_stem(*state, "v1.0/apple.pie.json"), "apple.pie");
    assert_string_equal(path_extension("v1.0/.hidden"), "");
    assert_true(path_has_extension("PIE.JSON", ".json"));
    assert_string_equal(path_join(*state, "data/", "pie"), "data/pie");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(reading_names_why_a_path_is_not_a_file),
        SANDBOX_TEST(a_file_past_the_limit_is_refused_unread),
        SANDBOX_TEST(a_backup_holds_what_was_there_before),
        SANDBOX_TEST(a_failed_write_leaves_the_old_content_and_no_litter),
        SANDBOX_TEST(the_next_write_clears_away_one_that_was_cut_short),
        SANDBOX_TEST(a_sweep_spares_live_writers_and_all_other_files),
        SANDBOX_TEST(creating_never_replaces),
        SANDBOX_TEST(writing_keeps_permissions_and_links),
        SANDBOX_TEST(writing_goes_through_links_that_lead_nowhere_yet),
        SANDBOX_TEST(writing_as_root_keeps_the_owner),
        SANDBOX_TEST(new_folders_are_private_and_old_ones_are_left_alone),
        SANDBOX_TEST(a_stamp_changes_with_the_file),
        SANDBOX_TEST(folders_list_in_byte_order_without_hidden_files),
        SANDBOX_TEST(a_lock_is_refused_until_it_is_given_up),
        SANDBOX_TEST(only_two_ways_to_one_file_are_the_same),
        SANDBOX_TEST(a_path_too_long_for_the_system_is_refused_whole),
        ARENA_TEST(paths_come_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
