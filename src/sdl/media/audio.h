/* Effects, voices and music. With no sound device, or a missing file, each call does nothing.
 * A file that will not load gives way to the next on the search path, with a warning. */
#pragma once

#include "sdl/media/art.h"

enum {
    FULL_VOLUME = 10,
    VOICE_COUNT = 10,
};

/* The caller owns it, and must close it. Files are loaded when first played. */
typedef struct Audio Audio;

/* It is silent until started. It follows the art's search path and hero as they change. */
Audio *audio_create(Arena *arena, const Art *art);
void audio_start(Audio *audio);
void audio_close(Audio *audio);

/* From 0 to FULL_VOLUME. */
void audio_set_volumes(Audio *audio, int music, int effects);

/* Plays sounds/NAME.wav. */
void audio_play(Audio *audio, const char *name);

/* One syllable in a voice below VOICE_COUNT, or in the hero's for NONE. */
void audio_speak(Audio *audio, int voice);

/* Loops music/NAME.ogg, unless it is playing already. False if there is no such tune. */
bool audio_play_tune(Audio *audio, const char *name);

void audio_set_paused(Audio *audio, bool paused);

/* Warns if a file will not load. False, without looking, if the game reads no sound at that
 * relative path. The audio must have been started. */
bool audio_check_file(const Audio *audio, const char *file, const char *relative,
                      Diagnostics *diagnostics);
