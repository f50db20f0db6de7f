/* Fonts are found with fontconfig. */
#include "platform/desktop.h"

#include <fontconfig/fontconfig.h>
#include <stdlib.h>
#include <string.h>

#include "platform/system.h"

struct InstalledFonts {
    FcConfig *config;
    FcFontSet *ranked;
};

/* Wayland's library prints an error of its own when it has no folder to find its socket in. */
static bool names_wayland(void)
{
    const char *socket = system_variable("WAYLAND_DISPLAY");
    return system_variable("WAYLAND_SOCKET") ||
           (socket && (path_root_length(socket) > 0 || system_variable("XDG_RUNTIME_DIR")));
}

bool desktop_lacks_display(const char *kind)
{
    return (strcmp(kind, "x11") == 0 && !system_variable("DISPLAY")) ||
           (strcmp(kind, "wayland") == 0 && !names_wayland());
}

static FcFontSet *rank_fonts(FcConfig *config, const char *families)
{
    FcPattern *wanted = FcNameParse((const FcChar8 *)families);
    if (!wanted) {
        return NULL;
    }
    FcPatternAddString(wanted, FC_FAMILY, (const FcChar8 *)"monospace");
    FcPatternAddInteger(wanted, FC_WEIGHT, FC_WEIGHT_BOLD);
    FcDefaultSubstitute(wanted);
    FcPatternAddInteger(wanted, FC_SPACING, FC_MONO);
    FcResult result;
    FcFontSet *ranked = FcFontSort(config, wanted, FcFalse, NULL, &result);
    FcPatternDestroy(wanted);
    return ranked;
}

InstalledFonts *installed_fonts_open(const char *families)
{
    InstalledFonts *fonts = malloc(sizeof *fonts);
    if (!fonts) {
        return NULL;
    }
    fonts->config = FcInitLoadConfigAndFonts();
    fonts->ranked = fonts->config ? rank_fonts(fonts->config, families) : NULL;
    if (!fonts->ranked || fonts->ranked->nfont == 0) {
        installed_fonts_close(fonts);
        return NULL;
    }
    return fonts;
}

void installed_fonts_close(InstalledFonts *fonts)
{
    if (fonts && fonts->ranked) {
        FcFontSetDestroy(fonts->ranked);
    }
    if (fonts && fonts->config) {
        FcConfigDestroy(fonts->config);
    }
    free(fonts);
}

int installed_fonts_count(const InstalledFonts *fonts)
{
    return fonts ? fonts->ranked->nfont : 0;
}

InstalledFont installed_font(const InstalledFonts *fonts, int rank)
{
    const FcPattern *pattern = fonts->ranked->fonts[rank];
    FcChar8 *file = NULL;
    FcChar8 *family = NULL;
    FcBool coloured = FcFalse;
    int index = 0;
    FcPatternGetString(pattern, FC_FILE, 0, &file);
    FcPatternGetString(pattern, FC_FAMILY, 0, &family);
    FcPatternGetBool(pattern, FC_COLOR, 0, &coloured);
    FcPatternGetInteger(pattern, FC_INDEX, 0, &index);
    return (InstalledFont){(const char *)file, index, family ? (const char *)family : "", coloured};
}

bool installed_font_has(const InstalledFonts *fonts, int rank, uint32_t character)
{
    FcCharSet *covered = NULL;
    FcPatternGetCharSet(fonts->ranked->fonts[rank], FC_CHARSET, 0, &covered);
    return covered && FcCharSetHasChar(covered, character);
}

Clipboard desktop_clipboard(Clipboard through_window)
{
    return through_window;
}
