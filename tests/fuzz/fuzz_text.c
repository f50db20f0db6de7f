/* Any bytes become valid UTF-8 or an error, and composing accents loses nothing. */
#include "base/encoding.h"
#include "base/letters.h"
#include "fuzz/harness.h"

void fuzz_one(Arena *arena, Bytes input)
{
    Diagnostics diagnostics = {.arena = arena};
    const char *text = encoding_decode(arena, input, "f", &diagnostics);
    require_result_or_error(text, &diagnostics);
    require(utf8_is_valid(diagnostics_string(arena, &diagnostics)), "messages are UTF-8",
            &diagnostics);
    letters_composed(arena, arena_strndup(arena, input.at, input.length));
    if (!text) {
        return;
    }
    require(utf8_is_valid(text), "decoded text is UTF-8", &diagnostics);
    const char *composed = letters_composed(arena, text);
    require(utf8_is_valid(composed) && string_equal(letters_composed(arena, composed), composed),
            "composing twice changes nothing more", &diagnostics);
    require(letters_alike(text, text) &&
                utf8_is_valid(letters_plain(arena, letters_decomposed(arena, text))),
            "any text has a plain form", &diagnostics);
}
