/* Effects, voices and music. With no sound device, or a missing file, each call does nothing. */
#pragma once

#include "base/list.h"

enum {
    FULL_VOLUME = 10,
    VOICE_COUNT = 10,
};

/* The caller owns it, and must close it. Files are loaded when first played. */
typedef struct Audio Audio;

/* It is silent until started. */
Audio *audio_create(Arena *arena, const char *assets_folder);
void audio_start(Audio *audio);
void audio_close(Audio *audio);

/* From 0 to FULL_VOLUME. */
void audio_set_volumes(Audio *audio, int music, int effects);

/* Plays sounds/NAME.wav. */
void audio_play(Audio *audio, const char *name);

/* One syllable in a voice below VOICE_COUNT, or in the witch's for NONE. */
void audio_speak(Audio *audio, int voice);

/* Loops music/NAME.ogg, unless it is playing already. */
void audio_play_tune(Audio *audio, const char *name);

void audio_set_paused(Audio *audio, bool paused);
