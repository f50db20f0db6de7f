#include "editor/document/description.h"

#include <string.h>

#include "editor/document/block_shape.h"
#include "editor/document/needs.h"

/* Also bounds the recursion, in a map that is deep or has a cycle. */
enum {
    MOST_BLOCKS = 120
};

/* In a sentence, {name} is an input or a setting and {} the result. What is in square brackets
 * is left out unless its input or setting is given. */
typedef struct {
    const char *sentence;
    const char *passes_on; /* The input that is also the result, if there is one. */
} BlockSentence;

static const BlockSentence WORDINGS[BLOCK_TYPE_COUNT] = {
    [BLOCK_SPAWN] = {.sentence = "{} shows up in {area}[, behind {guard}]."},
    [BLOCK_COMBINE] = {.sentence =
                           "The Player combines {ingredient1} with {ingredient2} to create {}."},
    [BLOCK_REQUEST] =
        {.sentence = "{requester} asks for {requested}[ and {requested2}][ and {requested3}], "
                     "and gives the Player {} in return."},
    [BLOCK_CHANGE] = {.sentence =
                          "The Player uses {changer} to change [the {property} of ]{changee}"
                          "[ to {value}].",
                      .passes_on = "changee"},
    [BLOCK_INSERT] = {.sentence = "The Player puts {filler} into {box}.", .passes_on = "box"},
    [BLOCK_UNBOX] = {.sentence = "The Player takes {} out of {box}."},
    [BLOCK_DOOR] = {.sentence =
                        "The Player unlocks the way from {source} to {dest} with {key}[ and {key2}]"
                        "[ and {key3}][ and {key4}][, borrowed from {borrows}]."},
    [BLOCK_FILTER] = {.sentence = "{input} must have a certain property[: {property}][ = {value}].",
                      .passes_on = "input"},
    [BLOCK_OR] = {.sentence = "{} is either {option1} or {option2}."},
    [BLOCK_TAKE_APART] = {.sentence = "The Player takes {whole} apart[ with {tool}] and gets {}."},
    [BLOCK_RESTORE] = {.sentence = "The Player mends {broken} with {part}.", .passes_on = "broken"},
    [BLOCK_LEARN] = {.sentence = "The Player learns {} from {teacher}."},
    [BLOCK_FAVOUR] = {.sentence = "The Player wins {requester} over with {requested}.",
                      .passes_on = "requester"},
};

/* The use of a composite, inside which names are looked up. */
typedef struct CompositeUse {
    const Composite *composite;
    const SourceBlock *use;
    const struct CompositeUse *outer;
} CompositeUse;

typedef struct {
    Arena *arena;
    const Document *document;
    Needs needs;
    bool *opened; /* By zone. */
    Text text;
    int items;
    int blocks;
} Describer;

static const char *tell_block(Describer *describer, const SourceBlock *block,
                              const CompositeUse *scope);

static const char *tell_item(Describer *describer, const char *name, const CompositeUse *scope)
{
    if (!name || ++describer->blocks > MOST_BLOCKS) {
        return "SOMETHING";
    }
    if (!scope) {
        int index = document_find_block(describer->document, name);
        return index == NONE
                   ? "SOMETHING"
                   : tell_block(describer, &describer->document->map->blocks.at[index], NULL);
    }
    for (int i = 0; i < scope->composite->blocks.count; i++) {
        if (string_equal(scope->composite->blocks.at[i].name, name)) {
            return tell_block(describer, &scope->composite->blocks.at[i], scope);
        }
    }
    return tell_item(describer, source_block_get(scope->use, name), scope->outer);
}

/* The first time that a locked area is needed, its door is told. */
static const char *tell_area(Describer *describer, const char *name, bool needed)
{
    int area = document_find_area(describer->document, name);
    if (area == NONE) {
        return "SOMEWHERE";
    }
    int zone = describer->needs.zone_of[area];
    bool first = !describer->opened[zone];
    describer->opened[zone] = true;
    if (needed && first && describer->needs.of[zone].count > 0) {
        int door = describer->needs.of[zone].at[0];
        tell_item(describer, describer->document->map->blocks.at[door].name, NULL);
    }
    return name;
}

/* For a type of block that has no wording of its own. */
static const char *plain_sentence(Arena *arena, BlockShape shape)
{
    Text text = {.arena = arena};
    text_addf(&text, "{} comes of a %s step", shape.spec->name);
    for (int i = 0; i < shape.role_count; i++) {
        Role role = block_shape_role(shape, i);
        text_addf(&text, role.optional ? "[ %s {%s}]" : " %s {%s}", i ? "and" : "with", role.name);
    }
    text_add_char(&text, '.');
    return text_string(&text);
}

/* `words` has a field for each placeholder, and one called "" for the result. */
static void tell_sentence(Describer *describer, const char *sentence, const SourceBlock *words)
{
    text_add(&describer->text, describer->text.length > 0 ? "\n" : "");
    for (const char *at = sentence; *at; at++) {
        if (*at == '[' || *at == '{') {
            const char *name = at + strcspn(at, "{") + 1;
            const char *word =
                source_block_get(words, arena_strndup(describer->arena, name, strcspn(name, "}")));
            if (*at == '{') {
                text_add(&describer->text, word ? word : "");
                at += strcspn(at, "}");
            } else if (!word) {
                at += strcspn(at, "]");
            }
        } else if (*at != ']') {
            text_add_char(&describer->text, *at);
        }
    }
}

static const char *tell_block(Describer *describer, const SourceBlock *block,
                              const CompositeUse *scope)
{
    Arena *arena = describer->arena;
    BlockShape shape = block_shape_of(describer->document, block->type);
    if (shape.composite) {
        return tell_item(describer, shape.composite->output,
                         &(CompositeUse){shape.composite, block, scope});
    }
    if (!shape.spec) {
        return "SOMETHING";
    }
    SourceBlock words = {0};
    for (int i = 0; i < block->fields.count; i++) {
        LIST_PUSH(arena, &words.fields, block->fields.at[i]);
    }
    for (int i = 0; i < shape.role_count; i++) {
        Role role = block_shape_role(shape, i);
        const char *name = source_block_get(block, role.name);
        if (role.is_area) {
            bool needed = !string_equal(role.name, "dest");
            source_block_set(arena, &words, role.name, tell_area(describer, name, needed));
        } else if (!name && !role.optional && source_block_get(block, "borrows")) {
            source_block_set(arena, &words, role.name, "a key");
        } else if (name || !role.optional) {
            source_block_set(arena, &words, role.name, tell_item(describer, name, scope));
        }
    }
    BlockSentence wording = WORDINGS[shape.spec - BLOCK_SPECS];
    const char *result = source_block_get(&words, wording.passes_on ? wording.passes_on : "");
    if (!result && !block_shape_is_door(shape)) {
        result = string_format(arena, "ITEM-%d", ++describer->items);
        source_block_set(arena, &words, "", result);
    }
    if (describer->blocks <= MOST_BLOCKS) {
        tell_sentence(describer, wording.sentence ? wording.sentence : plain_sentence(arena, shape),
                      &words);
    }
    return result ? result : "SOMETHING";
}

const char *description_of(Arena *arena, const Document *document, Part part)
{
    Describer describer = {.arena = arena, .document = document, .text = {.arena = arena}};
    describer.needs = needs_of_map(arena, document);
    describer.opened = ARENA_NEW(arena, bool, describer.needs.count);
    bool whole = part.kind == PART_OUTPUT;
    const char *result = tell_item(&describer, whole ? document->map->output : part.name, NULL);
    const char *space = describer.text.length > 0 ? "\n" : "";
    if (describer.blocks > MOST_BLOCKS) {
        text_addf(&describer.text, "%s(There is more; select an earlier block to read it.)", space);
    } else if (whole) {
        text_addf(&describer.text, "%sThe Player wins with %s.", space, result);
    }
    return text_string(&describer.text);
}
