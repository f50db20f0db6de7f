#include "editor/document/item_edits.h"

#include "base/content_limits.h"
#include "editor/document/references.h"

static const char *take_free_name(Document *document, const char *typed)
{
    const char *name = document_take_name(document, typed);
    if (name && document_find_item(document, name) != NONE) {
        document_refuse(document, "There is already an item called '%s'; choose another name.",
                        name);
        return NULL;
    }
    return name;
}

static const char *insert(Document *document, const char *label, ItemId place, const Item *item)
{
    if (document->database->items.count >= LIMIT_ITEMS) {
        document_refuse(document, "A database holds at most %d items; delete some first.",
                        LIMIT_ITEMS);
        return NULL;
    }
    history_begin(&document->history, label);
    history_insert(&document->history, ANY_LIST(&document->database->items), place, item);
    document_end_step(document);
    return item->name;
}

const char *item_edit_add(Document *document, const char *name)
{
    Item item = {.name = take_free_name(document, name)};
    return item.name ? insert(document, "Add Item", document->database->items.count, &item) : NULL;
}

const char *item_edit_copy(Document *document, ItemId item)
{
    Item copy = document->database->items.at[item];
    copy.name = document_free_name(document, copy.name, document_find_item);
    return insert(document, "Duplicate Item", item + 1, &copy);
}

bool item_edit_rename(Document *document, ItemId item, const char *name)
{
    Item renamed = document->database->items.at[item];
    const char *old_name = renamed.name;
    if (string_equal(string_trim(document->arena, name), old_name)) {
        return true;
    }
    renamed.name = take_free_name(document, name);
    if (!renamed.name) {
        return false;
    }
    history_begin(&document->history, "Rename Item");
    history_replace(&document->history, ANY_LIST(&document->database->items), item, &renamed);
    references_replace(document, NAME_OF_ITEM, old_name, renamed.name);
    document_end_step(document);
    return true;
}

ItemId item_edit_place_of(const Document *document, const HistoryStep *step)
{
    const LoggedChange *first = &document->history.changes.at[step->first_change];
    return document->database && first->list.at == &document->database->items.at ? first->index
                                                                                 : NONE;
}

void item_edit_delete(Document *document, ItemId item)
{
    const char *name = database_name(document->database, item);
    history_begin(&document->history, "Delete Item");
    history_remove(&document->history, ANY_LIST(&document->database->items), item);
    references_replace(document, NAME_OF_ITEM, name, NULL);
    document_end_step(document);
}
