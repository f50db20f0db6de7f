#include "sdl/media/audio.h"

#include <SDL.h>
#include <SDL_mixer.h>

enum {
    SAMPLE_RATE = 44100,
    BUFFER_SAMPLES = 1024,
    CHANNEL_COUNT = 6,
    VOICE_CHANNEL = 0,
    FADE_MS = 400,
    /* Headroom, so that a tune and a few effects together stay below full scale. */
    LOUDEST = MIX_MAX_VOLUME * 3 / 4,
};

#define HERO_VOICE "voice-witch"

struct Audio {
    Arena *arena;
    Arena *scratch;
    const Art *art;
    bool open;
    IndexMap indices;         /* By the identity of a file. */
    LIST(Mix_Chunk *) sounds; /* NULL where it would not load. */
    Mix_Music *music;
    Arena *music_arena; /* Of its bytes, which are read as it plays. */
    uint64_t tune;      /* The identity of its file. */
};

Audio *audio_create(Arena *arena, const Art *art)
{
    Audio *audio = ARENA_NEW(arena, Audio, 1);
    *audio = (Audio){
        .arena = arena, .scratch = arena_child(arena), .art = art, .indices = {.arena = arena}};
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

/* NULL if it cannot be read. The bytes are in `arena`. */
static SDL_RWops *open_file(Arena *arena, const char *file)
{
    Bytes bytes;
    bool read = file_read(arena, file, &bytes, &(Diagnostics){.arena = arena});
    return read ? SDL_RWFromConstMem(bytes.at, (int)bytes.length) : NULL;
}

static Mix_Chunk *load_sound(Arena *scratch, const char *file, Diagnostics *faults)
{
    /* SDL_mixer would not close a file that is too short to be a sound. */
    SDL_RWops *opened = open_file(scratch, file);
    Mix_Chunk *sound = opened ? Mix_LoadWAV_RW(opened, SDL_FALSE) : NULL;
    if (opened) {
        SDL_RWclose(opened);
    }
    if (!sound) {
        diagnose_warning(faults, (Location){.file = file},
                         "this sound will not load; save it as a WAV file");
    }
    return sound;
}

static Mix_Music *load_tune(Arena *arena, const char *file, Diagnostics *faults)
{
    Mix_Music *music = Mix_LoadMUSType_RW(open_file(arena, file), MUS_OGG, SDL_TRUE);
    if (!music) {
        diagnose_warning(faults, (Location){.file = file},
                         "this tune will not load; save it as Ogg Vorbis");
    }
    return music;
}

/* Files are known by this, so that a change of pack or an edit needs nothing to be forgotten, and
 * cuts no sound short. */
static uint64_t identity_of(const char *file)
{
    return hash_mix(hash_string(file), file_stamp(file));
}

static StringList find(const Audio *audio, const char *folder, const char *name,
                       const char *extension)
{
    arena_reset(audio->scratch);
    if (!audio->open || !name_is_plain(name)) {
        return (StringList){0};
    }
    return search_path_find(audio->scratch, &audio->art->path,
                            string_format(audio->scratch, "%s/%s.%s", folder, name, extension));
}

static Mix_Chunk *first_sound(Audio *audio, StringList files)
{
    Mix_Chunk *sound = NULL;
    for (int i = 0; i < files.count && !sound; i++) {
        uint64_t identity = identity_of(files.at[i]);
        if (index_map_get(&audio->indices, identity) == NONE) {
            index_map_put(&audio->indices, identity, audio->sounds.count);
            LIST_PUSH(audio->arena, &audio->sounds,
                      load_sound(audio->scratch, files.at[i], audio->art->faults));
        }
        sound = audio->sounds.at[index_map_get(&audio->indices, identity)];
    }
    return sound;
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
    Mix_Chunk *sound = first_sound(audio, find(audio, "sounds", name, "wav"));
    if (sound) {
        Mix_PlayChannel(channel_playing(sound), sound, 0);
    }
}

/* A hero who has no voice of their own has the middle one, and not that of the game's hero. */
void audio_speak(Audio *audio, int voice)
{
    StringList files = {0};
    if (voice == NONE) {
        files = find(audio, "sounds", HERO_VOICE, "wav");
    }
    if (files.count == 0 ||
        (audio->art->has_own_hero && search_path_owns(&audio->art->path, files.at[0]))) {
        char numbered[] = "voice-0";
        numbered[sizeof numbered - 2] = (char)('0' + (voice == NONE ? VOICE_COUNT / 2 : voice));
        files = find(audio, "sounds", numbered, "wav");
    }
    Mix_Chunk *sound = first_sound(audio, files);
    if (sound) {
        Mix_PlayChannel(VOICE_CHANNEL, sound, 0);
    }
}

bool audio_play_tune(Audio *audio, const char *name)
{
    StringList files = find(audio, "music", name, "ogg");
    for (int i = 0; i < files.count; i++) {
        if (audio->tune == identity_of(files.at[i])) {
            return true;
        }
        Arena *arena = arena_child(audio->arena);
        Mix_Music *music = load_tune(arena, files.at[i], audio->art->faults);
        if (music) {
            Mix_HaltMusic();
            Mix_FreeMusic(audio->music);
            arena_destroy(audio->music_arena);
            audio->music = music;
            audio->music_arena = arena;
            audio->tune = identity_of(files.at[i]);
            Mix_FadeInMusic(music, -1, FADE_MS);
            return true;
        }
        arena_destroy(arena);
    }
    return false;
}

bool audio_check_file(const Audio *audio, const char *file, const char *relative,
                      Diagnostics *diagnostics)
{
    bool tune = string_starts_with(relative, "music/") && string_ends_with(relative, ".ogg");
    bool sound = string_starts_with(relative, "sounds/") && string_ends_with(relative, ".wav");
    arena_reset(audio->scratch);
    if (audio->open && tune) {
        Mix_FreeMusic(load_tune(audio->scratch, file, diagnostics));
    } else if (audio->open && sound) {
        Mix_FreeChunk(load_sound(audio->scratch, file, diagnostics));
    }
    return tune || sound;
}

void audio_set_paused(Audio *audio, bool paused)
{
    if (audio->open && paused) {
        Mix_PauseMusic();
    } else if (audio->open) {
        Mix_ResumeMusic();
    }
}
