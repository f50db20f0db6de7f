/* What could be typed in a field, for completion. The lists borrow the documents' strings. */
#pragma once

#include "editor/document/property_edits.h"
#include "model/theme.h"

StringList suggestions_of_items(Arena *arena, const Database *database);

/* For a text, an entry of a list, or one half of a pair. `first` is the pair's first half. */
StringList suggestions_for_value(Arena *arena, const Database *database, const Themes *themes,
                                 Address address, ValueType type, int half, const char *first);

/* For a block's setting that has no fixed choices. */
StringList suggestions_for_setting(Arena *arena, const Database *database, const MapSource *map,
                                   const SourceBlock *block, const char *setting);

/* At most `most` that contain what was typed: an equal one, those that start so, then the rest. */
StringList suggestions_matching(Arena *arena, StringList all, const char *typed, int most);
