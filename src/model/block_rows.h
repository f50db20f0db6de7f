/* One row for each type of block: its constant, its BlockRules in generate/blocks/, and the members
 * of its BlockSpec. Whoever includes this defines BLOCK to take what they need of each row.
 * The editor's palette lists them in this order. */

/* clang-format off */
BLOCK(BLOCK_SPAWN, SPAWN_RULES,
    .name = "spawn",
    .roles = {{.name = "area", .is_area = true}},
    .settings = {{"guard", GUARDS, "A spatial puzzle that guards the item."}, SHARED_SETTING},
    .help = "An item lies in an area.",
    .sentence = "{} shows up in {area}[, behind {guard}].")

BLOCK(BLOCK_COMBINE, COMBINE_RULES,
    .name = "combine",
    .roles = {{.name = "ingredient1", .may_keep = true},
              {.name = "ingredient2", .may_keep = true},
              {.name = "ingredient3", .optional = true, .may_keep = true},
              {.name = "ingredient4", .optional = true, .may_keep = true}},
    .settings = {STEP_SETTINGS},
    .help = "Two to four items make another.",
    .sentence = "The Player combines {ingredient1} with {ingredient2}[ and {ingredient3}]"
                "[ and {ingredient4}] to create {}.")

BLOCK(BLOCK_REQUEST, REQUEST_RULES,
    .name = "request",
    .roles = {{.name = "requester", .may_keep = true},
              {.name = "requested", .may_keep = true},
              {.name = "requested2", .optional = true, .may_keep = true},
              {.name = "requested3", .optional = true, .may_keep = true},
              {.name = "requested4", .optional = true, .may_keep = true}},
    .settings = {STEP_SETTINGS},
    .help = "Someone gives a reward for what they ask.",
    .sentence = "{requester} asks for {requested}[ and {requested2}][ and {requested3}]"
                "[ and {requested4}], and gives the Player {} in return.")

BLOCK(BLOCK_CHANGE, CHANGE_RULES,
    .name = "change",
    .roles = {{.name = "changer", .may_keep = true},
              {.name = "changee", .passed_on = true}},
    .settings = {{"property", NULL, "The property to change. Absent: any."},
                 {"value", NULL, "The value to give it. Absent: any."},
                 STEP_SETTINGS},
    .help = "One item changes a property of another.",
    .sentence = "The Player uses {changer} to change [the {property} of ]{changee}"
                "[ to {value}].")

BLOCK(BLOCK_INSERT, INSERT_RULES,
    .name = "insert",
    .roles = {{.name = "box", .passed_on = true}, {.name = "filler"}},
    .settings = {STEP_SETTINGS},
    .help = "An item goes into a container, and the filled container is the output.",
    .sentence = "The Player puts {filler} into {box}.")

BLOCK(BLOCK_UNBOX, UNBOX_RULES,
    .name = "unbox",
    .roles = {{.name = "box"}},
    .settings = {SHARED_SETTING},
    .help = "The output is what a container holds.",
    .sentence = "The Player takes {} out of {box}.")

BLOCK(BLOCK_DOOR, DOOR_RULES,
    .name = "door",
    .roles = {{.name = "source", .is_area = true},
              {.name = "dest", .is_area = true},
              {.name = "key", .may_keep = true},
              {.name = "key2", .optional = true, .may_keep = true},
              {.name = "key3", .optional = true, .may_keep = true},
              {.name = "key4", .optional = true, .may_keep = true}},
    .settings = {{"lock", NULL, "An item with 'openedby', or 'any'. Absent: a door."},
                 {"shortcut", BOOLEAN_CHOICES, "An extra way that the puzzle does not need."},
                 {"borrows", NULL, "A door whose lock keeps a key that serves both."},
                 CLUE_SETTING},
    .help = "A lock stands between two areas.",
    .sentence = "The Player unlocks the way from {source} to {dest} with {key}[ and {key2}]"
                "[ and {key3}][ and {key4}][, borrowed from {borrows}].")

BLOCK(BLOCK_FILTER, FILTER_RULES,
    .name = "filter",
    .roles = {{.name = "input", .passed_on = true, .may_keep = true}},
    .settings = {{"property", NULL, "A property that the item must have, or 'classname'."},
                 {"value", NULL, "The value that it must have. Absent: any."},
                 SHARED_SETTING},
    .help = "Only items with a certain property pass.",
    .sentence = "{input} must have a certain property[: {property}][ = {value}].")

BLOCK(BLOCK_OR, OR_RULES,
    .name = "or",
    .roles = {{.name = "option1", .passed_on = true, .may_keep = true},
              {.name = "option2", .passed_on = true, .may_keep = true}},
    .settings = {SHARED_SETTING},
    .help = "The seed chooses one of two blocks.",
    .sentence = "{} is either {option1} or {option2}.")

BLOCK(BLOCK_TAKE_APART, TAKE_APART_RULES,
    .name = "take-apart",
    .roles = {{.name = "whole"},
              {.name = "tool", .optional = true, .may_keep = true}},
    .settings = {STEP_SETTINGS},
    .help = "An item yields its parts, by hand or with a tool.",
    .sentence = "The Player takes {whole} apart[ with {tool}] and gets {}.")

BLOCK(BLOCK_RESTORE, RESTORE_RULES,
    .name = "restore",
    .roles = {{.name = "broken", .passed_on = true}, {.name = "part"}},
    .settings = {STEP_SETTINGS},
    .help = "A broken item is mended with a part, and then works.",
    .sentence = "The Player mends {broken} with {part}.")

BLOCK(BLOCK_LEARN, LEARN_RULES,
    .name = "learn",
    .roles = {{.name = "teacher", .may_keep = true}},
    .settings = {STEP_SETTINGS},
    .help = "Reading or listening gives a piece of knowledge.",
    .sentence = "The Player learns {} from {teacher}.")

BLOCK(BLOCK_FAVOUR, FAVOUR_RULES,
    .name = "favour",
    .roles = {{.name = "requester", .passed_on = true},
              {.name = "requested", .may_keep = true}},
    .settings = {STEP_SETTINGS},
    .help = "A gift changes the character who asks for it, who is the output.",
    .sentence = "The Player wins {requester} over with {requested}.")

/* clang-format on */
