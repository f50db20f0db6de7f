/* The rules for a door that borrows the key which another door's lock keeps. */
#include "model/compile/compiler.h"

static const char *fault_of(const Compiler *compiler, const LinkedBlock *door)
{
    const LinkedBlock *lender = &compiler->blocks.at[door->lender];
    const char *lock = source_block_get(door->source, "lock");
    const char *lender_lock = source_block_get(lender->source, "lock");
    if (!linked_is(lender, BLOCK_DOOR) || lender->lender != NONE || lender->shortcut) {
        return "which is not a needed door with a key of its own; name one that is";
    }
    if (!lock || !lender_lock || !string_equal(lock, lender_lock) || string_equal(lock, "any")) {
        return "but they do not name the same lock; give both the same item that has 'keepskey'";
    }
    for (int i = DOOR_FIRST_KEY; i < door->role_count; i++) {
        if (door->links[i].kind != LINK_OPEN) {
            return "and has a key of its own too; remove one of the two";
        }
    }
    return NULL;
}

/* Whether some way to the door's source goes through a lock that needs the same key. */
static bool lies_behind_its_key(Compiler *compiler, int door, int *seen)
{
    int lender = compiler->blocks.at[door].lender;
    IntList open = {0};
    LIST_PUSH(compiler->scratch, &open, door);
    while (open.count > 0) {
        NameTarget source = compiler->blocks.at[LIST_POP(&open)].links[DOOR_SOURCE];
        ZoneId zone = source.kind == LINK_AREA ? compiler_zone(compiler, source) : NONE;
        if (zone == NONE || seen[zone] == door) {
            continue;
        }
        seen[zone] = door;
        for (int i = 0; i < compiler->entrances[zone].count; i++) {
            int before = compiler->entrances[zone].at[i];
            if (before == lender || compiler->blocks.at[before].lender == lender) {
                return true;
            }
            LIST_PUSH(compiler->scratch, &open, before);
        }
    }
    return false;
}

void compile_borrowing(Compiler *compiler)
{
    int *seen = indices_create(compiler->scratch, compiler->map->zones.count);
    for (int i = 0; i < compiler->blocks.count; i++) {
        const LinkedBlock *door = &compiler->blocks.at[i];
        if (door->lender == NONE) {
            continue;
        }
        const char *fault = fault_of(compiler, door);
        if (!fault && lies_behind_its_key(compiler, i, seen)) {
            fault = "but lies behind a lock that must keep that key; move it to this side";
        }
        if (fault) {
            diagnose_error(compiler->diagnostics, compiler_location(compiler, door->source),
                           "door '%s' borrows from '%s', %s", door->source->name,
                           compiler->blocks.at[door->lender].source->name, fault);
        }
    }
}
