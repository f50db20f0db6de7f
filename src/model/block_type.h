/* The kinds of building block, and the inputs and settings that each takes. Readers, writers and
 * editors work from this table, so that they need know nothing of any one kind. */
#pragma once

#include <stdbool.h>

typedef enum {
    BLOCK_SPAWN,
    BLOCK_COMBINE,
    BLOCK_REQUEST,
    BLOCK_CHANGE,
    BLOCK_INSERT,
    BLOCK_UNBOX,
    BLOCK_DOOR,
    BLOCK_FILTER,
    BLOCK_OR,
    BLOCK_TAKE_APART,
    BLOCK_RESTORE,
    BLOCK_LEARN,
    BLOCK_FAVOUR,
    BLOCK_TYPE_COUNT,
} BlockType;

enum {
    MOST_REQUESTED = 3,
    MOST_KEYS = 4,
    MOST_ROLES = 6,
    MOST_SETTINGS = 3
};

/* A place where a block links to an area or to another block. */
typedef struct {
    const char *name;
    bool is_area;
    bool optional;
} Role;

typedef struct {
    const char *name;
    const char *const *choices; /* Ends with NULL. NULL where any text will do. */
    const char *help;
} SettingSpec;

typedef struct {
    const char *name;                        /* As in a map's "type". */
    Role roles[MOST_ROLES + 1];              /* Ends with a NULL name. */
    SettingSpec settings[MOST_SETTINGS + 1]; /* Likewise. */
    const char *help;
} BlockSpec;

extern const BlockSpec BLOCK_SPECS[BLOCK_TYPE_COUNT];

/* NULL for the name of a composite, or of nothing. */
const BlockSpec *block_spec_find(const char *name);

const SettingSpec *block_spec_setting(const BlockSpec *spec, const char *name);
