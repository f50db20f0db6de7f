/* Resolves every name in a map's blocks, and checks their types and settings. */
#include "model/compile/compiler.h"

static const char *suggest(const Compiler *compiler, const char *name, const StringList *known,
                           const char *otherwise)
{
    int count = diagnostics_full(compiler->diagnostics) ? 0 : known->count;
    return names_suggest(compiler->scratch, name, known->at, count, otherwise);
}

/* A composite's inputs take the first indices of its names. */
static int input_count(const BlockScope *scope)
{
    return scope->composite ? scope->composite->inputs.count : 0;
}

/* In a file, these stand beside a block's inputs. */
static bool is_reserved(const char *name)
{
    static const char *const RESERVED[] = {"name", "type", "x", "y"};
    for (int i = 0; i < COUNT_OF(RESERVED); i++) {
        if (string_equal_folded(RESERVED[i], name)) {
            return true;
        }
    }
    return false;
}

static void declare_inputs(Compiler *compiler, BlockScope *scope)
{
    const Composite *composite = scope->composite;
    scope->roles = ARENA_NEW(compiler->scratch, Role, composite->inputs.count);
    for (int i = 0; i < composite->inputs.count; i++) {
        const char *name = composite->inputs.at[i];
        scope->roles[i].name = name;
        if (names_add(&scope->blocks, name) != i || is_reserved(name)) {
            Location where = {compiler->source->file, composite->line, composite->name};
            diagnose_error(compiler->diagnostics, where,
                           "composite '%s' cannot have an input named '%s', as that name is taken; "
                           "choose another",
                           composite->name, name);
        }
    }
}

static BlockScope declare_scope(Compiler *compiler, const Composite *composite,
                                SourceBlockList blocks)
{
    BlockScope scope = {.composite = composite,
                        .blocks = names_create(compiler->scratch),
                        .first_block = compiler->blocks.count};
    if (composite) {
        declare_inputs(compiler, &scope);
    }
    for (int i = 0; i < blocks.count; i++) {
        int known = scope.blocks.strings.count;
        if (names_add(&scope.blocks, blocks.at[i].name) < known) {
            diagnose_error(compiler->diagnostics, compiler_location(compiler, &blocks.at[i]),
                           "the name '%s' is used twice; rename one of the two blocks",
                           blocks.at[i].name);
        }
        LIST_PUSH(compiler->scratch, &compiler->blocks,
                  (LinkedBlock){.source = &blocks.at[i], .composite = NONE, .lender = NONE});
    }
    return scope;
}

static void declare_composites(Compiler *compiler, const MapSource *source)
{
    for (int i = 0; i < source->composites.count; i++) {
        const Composite *composite = &source->composites.at[i];
        if (block_spec_find(composite->name) ||
            names_add(&compiler->composite_names, composite->name) < compiler->composites.count) {
            Location where = {source->file, composite->line, composite->name};
            diagnose_error(compiler->diagnostics, where,
                           "there is already a type of block named '%s'; rename the composite",
                           composite->name);
            continue;
        }
        BlockScope scope = declare_scope(compiler, composite, composite->blocks);
        LIST_PUSH(compiler->scratch, &compiler->composites, scope);
    }
}

/* `role` of `owner` says who gives the name, for messages. */
static NameTarget find_block(Compiler *compiler, const BlockScope *scope, const char *name,
                             const char *role, const char *owner, Location where)
{
    int index = names_find(&scope->blocks, name);
    if (index == NONE) {
        const char *advice =
            names_find(&compiler->area_names, name) != NONE
                ? "it is an area, so add a spawn block in it and name that"
                : suggest(compiler, name, &scope->blocks.strings,
                          "add that block or correct the name (to ask for one item, use a filter)");
        diagnose_error(compiler->diagnostics, where, "%s of %s names '%s', which is no block; %s",
                       role, owner, name, advice);
        return (NameTarget){LINK_OPEN, NONE};
    }
    if (index < input_count(scope)) {
        return (NameTarget){LINK_INPUT, index};
    }
    return (NameTarget){LINK_BLOCK, scope->first_block + index - input_count(scope)};
}

static NameTarget find_yielder(Compiler *compiler, const BlockScope *scope, const char *name,
                               const char *role, const char *owner, Location where)
{
    NameTarget link = find_block(compiler, scope, name, role, owner, where);
    if (link.kind == LINK_BLOCK && linked_is(&compiler->blocks.at[link.index], BLOCK_DOOR)) {
        diagnose_error(
            compiler->diagnostics, where,
            "%s of %s is the door '%s', which yields no item; link another type of block", role,
            owner, name);
    }
    return link;
}

static void resolve_type(Compiler *compiler, LinkedBlock *block)
{
    const char *type = block->source->type ? block->source->type : "";
    block->spec = block_spec_find(type);
    block->composite = names_find(&compiler->composite_names, type);
    if (block->spec) {
        block->roles = block->spec->roles;
        while (block->roles[block->role_count].name) {
            block->role_count++;
        }
    } else if (block->composite != NONE) {
        block->roles = compiler->composites.at[block->composite].roles;
        block->role_count = input_count(&compiler->composites.at[block->composite]);
    } else {
        StringList types = {0};
        for (int i = 0; i < BLOCK_TYPE_COUNT; i++) {
            LIST_PUSH(compiler->scratch, &types, BLOCK_SPECS[i].name);
        }
        const char *otherwise = suggest(compiler, type, &compiler->composite_names.strings,
                                        "use a type such as 'spawn', 'combine' or 'request'");
        diagnose_error(compiler->diagnostics, compiler_location(compiler, block->source),
                       "block '%s' has the unknown type '%s'; %s", block->source->name, type,
                       suggest(compiler, type, &types, otherwise));
    }
}

static void check_choice(Compiler *compiler, const LinkedBlock *block, const SettingSpec *setting,
                         const char *value)
{
    for (int i = 0; setting->choices[i]; i++) {
        if (string_equal_folded(setting->choices[i], value)) {
            return;
        }
    }
    Text choices = {.arena = compiler->scratch};
    setting_add_choices(&choices, setting);
    diagnose_error(compiler->diagnostics, compiler_location(compiler, block->source),
                   "%s of block '%s' is '%s'; make it %s", setting->name, block->source->name,
                   value, text_string(&choices));
}

static bool has_role(const LinkedBlock *block, const char *name)
{
    for (int i = 0; i < block->role_count; i++) {
        if (string_equal_folded(block->roles[i].name, name)) {
            return true;
        }
    }
    return false;
}

const char *linked_setting(const LinkedBlock *block, const char *name)
{
    const char *value = source_block_get(block->source, name);
    return value && !has_role(block, name) ? value : NULL;
}

static bool is_set(const LinkedBlock *block, const char *name)
{
    const char *value = linked_setting(block, name);
    return value && string_equal_folded(value, "true");
}

static void check_field(Compiler *compiler, const LinkedBlock *block, Field field)
{
    if (has_role(block, field.name)) {
        return;
    }
    const SettingSpec *setting = block_spec_setting(block->spec, field.name);
    if (setting) {
        if (setting->choices) {
            check_choice(compiler, block, setting, field.value);
        }
        return;
    }
    StringList known = {0};
    for (int i = 0; i < block->role_count && !diagnostics_full(compiler->diagnostics); i++) {
        if (!source_block_get(block->source, block->roles[i].name)) {
            LIST_PUSH(compiler->scratch, &known, block->roles[i].name);
        }
    }
    for (setting = block_spec_settings(block->spec); setting->name; setting++) {
        LIST_PUSH(compiler->scratch, &known, setting->name);
    }
    diagnose_error(compiler->diagnostics, compiler_location(compiler, block->source),
                   "block '%s' has '%s', which a block of type '%s' does not take; %s",
                   block->source->name, field.name, block->source->type,
                   suggest(compiler, field.name, &known, "remove it"));
}

static void resolve_door(Compiler *compiler, const BlockScope *scope, LinkedBlock *door,
                         const char *owner)
{
    Location where = compiler_location(compiler, door->source);
    const char *lender = source_block_get(door->source, "borrows");
    door->shortcut = is_set(door, "shortcut");
    if (scope->composite) {
        diagnose_error(compiler->diagnostics, where,
                       "door '%s' is inside a composite; move it to the map's own blocks",
                       door->source->name);
    } else if (lender) {
        door->lender = find_block(compiler, scope, lender, "borrows", owner, where).index;
    }
}

static void resolve_links(Compiler *compiler, const BlockScope *scope, LinkedBlock *block)
{
    Location where = compiler_location(compiler, block->source);
    const char *owner = string_format(compiler->scratch, "block '%s'", block->source->name);
    block->links = ARENA_NEW(compiler->scratch, NameTarget, block->role_count);
    for (int i = 0; i < block->role_count; i++) {
        const char *name = source_block_get(block->source, block->roles[i].name);
        if (name && block->roles[i].is_area) {
            block->links[i] =
                (NameTarget){LINK_AREA, compiler_find_area(compiler, name, owner, where)};
        } else if (name) {
            block->links[i] =
                find_yielder(compiler, scope, name, block->roles[i].name, owner, where);
        }
    }
    for (int i = 0; block->roles && i < block->source->fields.count; i++) {
        check_field(compiler, block, block->source->fields.at[i]);
    }
    block->shared = is_set(block, "shared");
    if (linked_is(block, BLOCK_DOOR)) {
        resolve_door(compiler, scope, block, owner);
    }
}

static void resolve_scope(Compiler *compiler, BlockScope *scope)
{
    const MapSource *source = compiler->source;
    const Composite *composite = scope->composite;
    int count = composite ? composite->blocks.count : source->blocks.count;
    for (int i = 0; i < count; i++) {
        resolve_links(compiler, scope, &compiler->blocks.at[scope->first_block + i]);
    }
    const char *output = composite ? composite->output : source->output;
    const char *owner =
        composite ? string_format(compiler->scratch, "composite '%s'", composite->name) : "the map";
    Location where = {source->file, composite ? composite->line : source->output_line, NULL};
    if (output) {
        scope->output = find_yielder(compiler, scope, output, "the output", owner, where);
    } else {
        diagnose_error(compiler->diagnostics, where,
                       "%s has no output; set 'output' to the block that yields its result", owner);
    }
}

void compile_links(Compiler *compiler)
{
    const MapSource *source = compiler->source;
    int errors = compiler->diagnostics->errors;
    MapSource *built_in = map_source_create(compiler->arena, source->file);
    map_source_add_built_in_composites(built_in);
    compiler->top = declare_scope(compiler, NULL, source->blocks);
    declare_composites(compiler, built_in);
    declare_composites(compiler, source);
    if (compiler->diagnostics->errors > errors) {
        return; /* With a name used twice, links would lead astray. */
    }
    for (int i = 0; i < compiler->blocks.count; i++) {
        resolve_type(compiler, &compiler->blocks.at[i]);
    }
    resolve_scope(compiler, &compiler->top);
    for (int i = 0; i < compiler->composites.count; i++) {
        resolve_scope(compiler, &compiler->composites.at[i]);
    }
    Location where = {source->file, source->output_line, NULL};
    for (int i = 0; i < source->decoys.count; i++) {
        NameTarget decoy = find_yielder(compiler, &compiler->top, source->decoys.at[i], "a decoy",
                                        "the map", where);
        LIST_PUSH(compiler->scratch, &compiler->decoys, decoy.index);
    }
}
