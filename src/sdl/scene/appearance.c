#include "sdl/scene/appearance.h"

#include <string.h>

#include "run/game.h"

#define SHOWS(overlay) .overlays = 1U << OVERLAY_##overlay

static const struct {
    const char *values; /* Each followed by a space. */
    Appearance appearance;
} LOOKS[] = {
    {"hot warm boiling boiled cooked steaming toasted baked melted fried ", {SHOWS(STEAM)}},
    {"cold frozen icy iced chilled cool ", {SHOWS(FROST)}},
    {"shiny polished clean sharp gleaming bright charged new ", {SHOWS(SHINE)}},
    {"wet soggy damp soaked watered sour ", {SHOWS(DRIPS)}},
    {"asleep sleeping sleepy dozing drowsy tired ", {SHOWS(SLEEP)}},
    {"broken cracked torn ", {SHOWS(BROKEN)}},
    {"dirty muddy dusty rusty grubby tarnished burnt ", {SHOWS(DIRT)}},
    {"lit burning blazing fiery spicy ", {SHOWS(FLAME)}},
    {"happy cheerful friendly merry sweet content ", {SHOWS(HEARTS)}},
    {"singing tuned humming loud ", {SHOWS(MUSIC)}},
    {"sad gloomy grumpy cross sulky glum angry bitter hungry ", {SHOWS(GLOOM)}},
    {"mended awake dry plain raw unlit dull blunt normal ", {0}},
    {"tiny small little shrunken ", {.growth = -1}},
    {"enormous huge big giant large ", {.growth = 1}},
    {"red scarlet crimson ", {.dye = 0xFFE8484FU}},
    {"blue ", {.dye = 0xFF4C9BE8U}},
    {"green ", {.dye = 0xFF6DBB58U}},
    {"yellow ", {.dye = 0xFFFFEA7AU}},
    {"gold golden ", {SHOWS(SHINE), .dye = COLOUR_GOLD}},
    {"purple violet ", {.dye = COLOUR_LILAC}},
    {"orange ", {.dye = 0xFFEE8434U}},
    {"pink ", {.dye = 0xFFF7A8C9U}},
    {"white ", {.dye = COLOUR_WHITE}},
    {"grey gray silver ", {.dye = COLOUR_SILVER}},
    {"black ", {.dye = COLOUR_SLATE}},
    {"brown ", {.dye = 0xFFB0733FU}},
};

static bool lists(const char *words, const char *word)
{
    size_t length = strlen(word);
    for (; *words; words = strchr(words, ' ') + 1) {
        if (strncmp(words, word, length) == 0 && words[length] == ' ') {
            return true;
        }
    }
    return false;
}

Appearance appearance_of_value(const char *value)
{
    for (int i = 0; i < COUNT_OF(LOOKS); i++) {
        if (lists(LOOKS[i].values, value)) {
            return LOOKS[i].appearance;
        }
    }
    return (Appearance){SHOWS(MAGIC)};
}

Appearance appearance_of(const Database *database, ConditionList conditions)
{
    Appearance all = {0};
    for (int i = 0; i < conditions.count; i++) {
        Appearance one = appearance_of_value(database->conditions.at[conditions.at[i]].value);
        all.overlays |= one.overlays;
        all.dye = one.dye ? one.dye : all.dye;
        all.growth = one.growth ? one.growth : all.growth;
    }
    return all;
}

Colour appearance_key_colour(int colour)
{
    return colour == NONE ? COLOUR_GOLD : appearance_of_value(COLOUR_NAMES[colour]).dye;
}
