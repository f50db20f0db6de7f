#include "editor/items/item_commands.h"

#include "editor/document/item_edits.h"
#include "editor/widgets/dialogs.h"
#include "editor/widgets/notices.h"
#include "editor/widgets/sprites.h"

enum {
    MOST_USES_SHOWN = 12
};

static ItemId selected(const Editor *editor)
{
    return document_find_item(editor->workspace.database, editor->item);
}

static bool take_new_item(void *self, const char *typed)
{
    Editor *editor = self;
    const char *name = item_edit_add(editor->workspace.database, typed);
    if (name) {
        editor_select_item(editor, name);
    }
    return name != NULL;
}

bool item_commands_add(Editor *editor)
{
    NameQuestion question = {"Add Item", "The item's name, as the player will read it", "_Add",
                             NULL};
    return dialogs_ask_name(editor, question, editor->workspace.database, take_new_item, editor);
}

/* Whether the selected item has a picture only because of what it is called. */
static bool is_pictured_by_name(const Editor *editor)
{
    GdkPixbuf *by_name = sprites_named(editor->sprites, editor->item, 1);
    return by_name && by_name == sprites_of_item(editor->sprites, editor->item, 1);
}

static bool take_new_name(void *self, const char *typed)
{
    Editor *editor = self;
    const Database *database = editor->workspace.database->database;
    ItemId item = selected(editor);
    bool keep_picture = is_pictured_by_name(editor) && !sprites_named(editor->sprites, typed, 1);
    bool done = workspace_rename_item(&editor->workspace, item, typed, keep_picture);
    editor_select_item(editor, database_name(database, item));
    return done;
}

void item_commands_rename(void *self)
{
    Editor *editor = self;
    if (editor->item) {
        NameQuestion question = {"Rename Item",
                                 "The new name. Everything that names the item will follow.",
                                 "_Rename", editor->item};
        dialogs_ask_name(editor, question, editor->workspace.database, take_new_name, editor);
    }
}

void item_commands_duplicate(void *self)
{
    Editor *editor = self;
    Document *document = editor->workspace.database;
    if (editor->item) {
        const char *copy =
            workspace_copy_item(&editor->workspace, selected(editor), is_pictured_by_name(editor));
        editor_select_item(editor, copy ? copy : editor->item);
        editor_edited(editor, document, copy != NULL);
    }
}

static bool confirm_deletion(Editor *editor, Arena *scratch)
{
    StringList uses = workspace_uses(scratch, &editor->workspace, selected(editor));
    Text detail = {.arena = scratch};
    text_add(&detail, "It will also be taken out of:\n");
    for (int i = 0; i < uses.count && i < MOST_USES_SHOWN; i++) {
        text_addf(&detail, "\n%s", uses.at[i]);
    }
    if (uses.count > MOST_USES_SHOWN) {
        text_addf(&detail, "\nand %d more", uses.count - MOST_USES_SHOWN);
    }
    DialogQuestion question = {.title = "Delete Item",
                               .question = string_format(scratch, "Delete “%s”?", editor->item),
                               .detail = text_string(&detail),
                               .answers = {"_Delete"},
                               .destructive = "_Delete"};
    return uses.count == 0 || dialogs_ask(editor, question) == 0;
}

void item_commands_delete(void *self)
{
    Editor *editor = self;
    Arena *scratch = arena_child(editor->arena);
    if (editor->item && confirm_deletion(editor, scratch)) {
        const Database *database = editor->workspace.database->database;
        ItemId item = selected(editor);
        const char *notice =
            string_format(scratch, "Deleted “%s”. Undo brings it back.", editor->item);
        workspace_delete_item(&editor->workspace, item);
        item = MIN(item, database->items.count - 1);
        editor_select_item(editor, item == NONE ? NULL : database_name(database, item));
        editor_edited(editor, editor->workspace.database, true);
        notices_toast(editor->notices, notice);
    }
    arena_destroy(scratch);
}
