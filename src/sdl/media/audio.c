#include "sdl/media/audio.h"

#include <SDL.h>
#include <SDL_mixer.h>
#include <string.h>

#include "base/names.h"
#include "base/text.h"

enum {
    SAMPLE_RATE = 44100,
    BUFFER_SAMPLES = 1024,
    CHANNEL_COUNT = 6,
    VOICE_CHANNEL = 0,
    FADE_MS = 400,
    /* Headroom, so that a tune and a few effects together stay below full scale. */
    LOUDEST = MIX_MAX_VOLUME * 3 / 4,
};

#define USUAL_TUNE "fairytale"

struct Audio {
    Arena *arena;
    const char *folder;
    bool open;
    Names names;
    LIST(Mix_Chunk *) sounds; /* Indexed like `names`; NULL where the file is missing. */
    Mix_Music *music;
    uint64_t tune; /* The hash of its name. */
};

Audio *audio_create(Arena *arena, const char *assets_folder)
{
    Audio *audio = ARENA_NEW(arena, Audio, 1);
    *audio = (Audio){.arena = arena, .folder = assets_folder, .names = names_create(arena)};
    return audio;
}

void audio_start(Audio *audio)
{
    audio->open = SDL_InitSubSystem(SDL_INIT_AUDIO) == 0 &&
                  Mix_OpenAudio(SAMPLE_RATE, MIX_DEFAULT_FORMAT, 2, BUFFER_SAMPLES) == 0;
    if (audio->open) {
        Mix_AllocateChannels(CHANNEL_COUNT);
        Mix_ReserveChannels(VOICE_CHANNEL + 1);
    }
}

void audio_close(Audio *audio)
{
    if (!audio->open) {
        return;
    }
    Mix_HaltMusic();
    Mix_FreeMusic(audio->music);
    for (int i = 0; i < audio->sounds.count; i++) {
        Mix_FreeChunk(audio->sounds.at[i]);
    }
    Mix_CloseAudio();
    Mix_Quit();
    audio->open = false;
}

void audio_set_volumes(Audio *audio, int music, int effects)
{
    if (audio->open) {
        Mix_VolumeMusic(LOUDEST * music / FULL_VOLUME);
        Mix_Volume(-1, LOUDEST * effects / FULL_VOLUME);
    }
}

static Mix_Chunk *sound_named(Audio *audio, const char *name)
{
    int index = names_find(&audio->names, name);
    if (index == NONE) {
        index = names_add(&audio->names, arena_strdup(audio->arena, name));
        const char *path = string_format(audio->arena, "%s/sounds/%s.wav", audio->folder, name);
        LIST_PUSH(audio->arena, &audio->sounds, Mix_LoadWAV(path));
    }
    return audio->sounds.at[index];
}

/* A sound that is asked for again starts afresh, since copies of it would add up and clip. */
static int channel_playing(const Mix_Chunk *sound)
{
    for (int channel = VOICE_CHANNEL + 1; channel < CHANNEL_COUNT; channel++) {
        if (Mix_Playing(channel) && Mix_GetChunk(channel) == sound) {
            return channel;
        }
    }
    return -1;
}

void audio_play(Audio *audio, const char *name)
{
    Mix_Chunk *sound = audio->open ? sound_named(audio, name) : NULL;
    if (sound) {
        Mix_PlayChannel(channel_playing(sound), sound, 0);
    }
}

void audio_speak(Audio *audio, int voice)
{
    char numbered[] = "voice-0";
    numbered[sizeof numbered - 2] = (char)('0' + voice);
    const char *name = voice == NONE ? "voice-witch" : numbered;
    Mix_Chunk *sound = audio->open ? sound_named(audio, name) : NULL;
    if (sound) {
        Mix_PlayChannel(VOICE_CHANNEL, sound, 0);
    }
}

/* A database names its tune, and that name must not lead out of the folder. */
static Mix_Music *load_tune(const Audio *audio, const char *name)
{
    if (strpbrk(name, "/\\")) {
        return NULL;
    }
    Arena *scratch = arena_child(audio->arena);
    Mix_Music *music = Mix_LoadMUS(string_format(scratch, "%s/music/%s.ogg", audio->folder, name));
    arena_destroy(scratch);
    return music;
}

void audio_play_tune(Audio *audio, const char *name)
{
    if (!audio->open || audio->tune == hash_string(name)) {
        return;
    }
    audio->tune = hash_string(name);
    Mix_HaltMusic();
    Mix_FreeMusic(audio->music);
    audio->music = load_tune(audio, name);
    if (!audio->music) {
        audio->music = load_tune(audio, USUAL_TUNE);
    }
    if (audio->music) {
        Mix_FadeInMusic(audio->music, -1, FADE_MS);
    }
}

void audio_set_paused(Audio *audio, bool paused)
{
    if (audio->open && paused) {
        Mix_PauseMusic();
    } else if (audio->open) {
        Mix_ResumeMusic();
    }
}
