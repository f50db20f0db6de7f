#include "editor/document/description.h"

#include "base/placeholders.h"
#include "editor/document/block_shape.h"
#include "editor/document/needs.h"

/* Also bounds the recursion, in a map that is deep or has a cycle. */
enum {
    MOST_BLOCKS = 120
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

static const char *field_of(void *block, const char *name)
{
    return source_block_get(block, name);
}

/* What an input is called, if the block always yields that same item; else NULL. */
static const char *passed_on(BlockShape shape, const SourceBlock *words)
{
    const char *item = NULL;
    int count = 0;
    for (const Role *role = shape.spec->roles; role->name; role++) {
        item = role->passed_on ? source_block_get(words, role->name) : item;
        count += role->passed_on;
    }
    return count == 1 ? item : NULL;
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
    const char *result = passed_on(shape, &words);
    if (!result && !block_shape_is_door(shape)) {
        result = string_format(arena, "ITEM-%d", ++describer->items);
        source_block_set(arena, &words, "", result);
    }
    if (describer->blocks <= MOST_BLOCKS) {
        text_add(&describer->text, describer->text.length > 0 ? "\n" : "");
        text_add_filled(&describer->text, shape.spec->sentence, field_of, &words);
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
