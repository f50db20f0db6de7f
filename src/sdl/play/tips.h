/* Teaches each control once, when it first matters, with the keys of the device in use. */
#pragma once

#include "run/run.h"
#include "sdl/profile.h"
#include "sdl/widgets/painter.h"

/* A zeroed one has nothing to teach. */
typedef struct {
    Lesson waiting[LESSON_COUNT]; /* The first is the one that shows. */
    int count;
    int shown_ms;
} Tips;

/* Does nothing if the player has had that lesson. */
void tips_offer(Tips *tips, const Profile *profile, Lesson lesson);

/* Counts time for which the tip was in sight. True if that finished it and changed the profile. */
bool tips_pass_time(Tips *tips, Voice voice, Profile *profile, int elapsed_ms);

void tips_draw(const Tips *tips, Painter *painter, const Run *run);
