/* The window's own files, its settings and the player's profile, which are read only by path. */
#include <stdio.h>

#include "fuzz/harness.h"
#include "sdl/profile.h"
#include "sdl/settings.h"

void fuzz_one(Arena *arena, Bytes input)
{
    Diagnostics diagnostics = {.arena = arena};
    FILE *file = tmpfile();
    require(file && fwrite(input.at, 1, input.length, file) == input.length && fflush(file) == 0,
            "a temporary file can be written", &diagnostics);
    const char *path = string_format(arena, "/dev/fd/%d", fileno(file));

    Settings settings = settings_load(path, &diagnostics);
    require(settings.damaged == (diagnostics.errors > 0), "damage is reported", &diagnostics);
    for (int i = 0; i < SETTING_COUNT; i++) {
        require(settings.values[i] >= 0 && settings.values[i] <= SETTINGS[i].most,
                "every setting is in range", &diagnostics);
    }
    diagnostics = (Diagnostics){.arena = arena};
    Profile profile = profile_load(arena, path, &diagnostics);
    require(profile.damaged == (diagnostics.errors > 0), "damage is reported", &diagnostics);
    (void)fclose(file);
}
