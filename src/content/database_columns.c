#include "content/database_columns.h"

#include "content/draft.h"

static Column *column_for(Arena *arena, ColumnList *columns, Names *names, Property declaration)
{
    int index = names_add(names, declaration.name);
    if (index == columns->count) {
        LIST_PUSH(arena, columns, (Column){.declaration = declaration});
    }
    return &columns->at[index];
}

ColumnList database_columns(Arena *arena, const Database *database)
{
    ColumnList columns = {0};
    Names names = names_create_folded(arena);
    for (int i = 0; i < database->columns.count; i++) {
        column_for(arena, &columns, &names, database->columns.at[i]);
    }
    for (ItemId id = 0; id < database->items.count; id++) {
        const Item *item = &database->items.at[id];
        for (int i = 0; !item->built_in && i < item->properties.count; i++) {
            const Property *use = &item->properties.at[i];
            if (!use->inherited) {
                Property empty = {.name = use->name, .value = value_empty(use->value.type)};
                Column *column = column_for(arena, &columns, &names, empty);
                LIST_PUSH(arena, &column->uses, use);
                LIST_PUSH(arena, &column->users, id);
            }
        }
    }
    return columns;
}
