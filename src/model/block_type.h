/* The kinds of building block, and the inputs and settings that each takes. Readers, writers and
 * editors work from this table, which block_rows.h fills, and need know nothing of any one kind. */
#pragma once

#include "base/text.h"

typedef enum {
#define BLOCK(type, ...) type,
#include "model/block_rows.h"
#undef BLOCK
    BLOCK_TYPE_COUNT,
} BlockType;

enum {
    MOST_REQUESTED = 4,
    MOST_KEYS = 4,
    MOST_INPUTS = 5, /* Roles that are no areas. */
    MOST_ROLES = 6,
    MOST_SETTINGS = 4
};

/* A place where a block links to an area or to another block. */
typedef struct {
    const char *name;
    bool is_area;
    bool optional;
    bool passed_on; /* What it yields may be the very item that the block does. */
    bool may_keep;  /* The block can leave that item as it was, so it may be a shared one. */
} Role;

typedef struct {
    const char *name;
    const char *const *choices; /* Ends with NULL. NULL where any text will do. */
    const char *help;
} SettingSpec;

extern const char *const BOOLEAN_CHOICES[]; /* "false", then "true". */

/* Adds "'a', 'b' or 'c'". */
void setting_add_choices(Text *text, const SettingSpec *setting);

typedef struct {
    const char *name;                        /* As in a map's "type". */
    Role roles[MOST_ROLES + 1];              /* Ends with a NULL name. */
    SettingSpec settings[MOST_SETTINGS + 1]; /* Likewise. */
    const char *help;

    /* What it asks of the player (thesis 5.1.3), as in base/placeholders.h. The placeholders are
     * its roles and settings, and {} for what it yields. */
    const char *sentence;
} BlockSpec;

extern const BlockSpec BLOCK_SPECS[BLOCK_TYPE_COUNT];

/* NULL for the name of a composite, or of nothing. */
const BlockSpec *block_spec_find(const char *name);

/* In these two, a NULL spec stands for a composite, whose own inputs hide any setting of the same
 * name. The list ends with a NULL name. */
const SettingSpec *block_spec_settings(const BlockSpec *spec);
const SettingSpec *block_spec_setting(const BlockSpec *spec, const char *name);

/* Its inputs that are `passed_on`, as bits: in the order of its roles, areas aside. */
unsigned block_spec_passed_on(const BlockSpec *spec);
