#include "sdl/profile.h"

#include "sdl/own_file.h"
#include "spatial/course.h"

enum {
    PROFILE_FORMAT = 1
};

static StringList read_strings(Arena *arena, const Json *array)
{
    StringList strings = {0};
    for (int i = 0; json_is(array, JSON_ARRAY) && i < array->count; i++) {
        const char *copy = arena_strdup(arena, json_string(&array->at[i], ""));
        LIST_PUSH(arena, &strings, copy);
    }
    return strings;
}

Profile profile_load(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    int errors = diagnostics->errors;
    const Json *root = own_file_read(path, PROFILE_FORMAT, diagnostics);
    const Json *course = json_get(root, "course");
    int64_t solved = 0;
    if (course && !json_integer(course, 0, COURSE_LEVELS, &solved)) {
        diagnose_error(diagnostics, (Location){.file = path, .line = course->line},
                       "'course' is not a number from 0 to %d", COURSE_LEVELS);
        solved = 0;
    }
    return (Profile){
        .arena = arena,
        .has_won = json_boolean(json_get(root, "won"), false),
        .course_solved = (int)solved,
        .lessons = read_strings(arena, json_get(root, "lessons")),
        .world = arena_strdup(arena, json_string(json_get(root, "world"), "")),
        .damaged = diagnostics->errors > errors,
    };
}

static bool merge(void *context, const char *path, Text *text)
{
    Profile *profile = context;
    Profile stored = profile_load(text->arena, path, &(Diagnostics){.arena = text->arena});
    profile->has_won = profile->has_won || stored.has_won;
    if (stored.course_solved > profile->course_solved) {
        profile->course_solved = stored.course_solved;
    }
    for (int i = 0; i < stored.lessons.count; i++) {
        profile_learn(profile, stored.lessons.at[i]);
    }
    JsonWriter writer = {.text = text};
    json_open_object(&writer, NULL, JSON_LINE_EACH);
    json_put_integer(&writer, "format", PROFILE_FORMAT);
    json_put_boolean(&writer, "won", profile->has_won);
    json_put_integer(&writer, "course", profile->course_solved);
    json_put_strings(&writer, "lessons", profile->lessons.at, profile->lessons.count);
    json_put_string(&writer, "world", profile->world && *profile->world ? profile->world : NULL);
    json_close(&writer);
    return !stored.damaged;
}

bool profile_save(Profile *profile, const char *path, Diagnostics *diagnostics)
{
    return own_file_change(path, merge, profile, diagnostics);
}

bool profile_knows(const Profile *profile, const char *lesson)
{
    for (int i = 0; i < profile->lessons.count; i++) {
        if (string_equal(profile->lessons.at[i], lesson)) {
            return true;
        }
    }
    return false;
}

void profile_learn(Profile *profile, const char *lesson)
{
    if (!profile_knows(profile, lesson)) {
        const char *copy = arena_strdup(profile->arena, lesson);
        LIST_PUSH(profile->arena, &profile->lessons, copy);
    }
}
