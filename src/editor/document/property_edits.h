/* Editing the properties of one item, or of the database as a whole. Each is one step of undo. */
#pragma once

#include "editor/document/document.h"

/* Names a value in a way that lasts across edits. */
typedef struct {
    const char *item; /* NULL for the database as a whole. */
    const char *property;
    const char *field; /* NULL, or a sub-property of a custom property. */
} Address;

/* As the designer wrote it, or NULL. */
const Property *property_edit_find(const Document *document, Address address);

/* Adds or replaces, with a copy of the value. Refuses a type that the game would not accept. */
bool property_edit_set(Document *document, Address address, Value value);

/* As property_edit_set, but refuses a name that is in use. */
bool property_edit_add(Document *document, Address address, Value value);

bool property_edit_rename(Document *document, Address address, const char *name);
void property_edit_remove(Document *document, Address address);

/* Adds to a list of that type, which is made if need be. `second` is only for a list of pairs. */
bool property_edit_add_entry(Document *document, Address address, ValueType type, StringPair entry);
void property_edit_remove_entry(Document *document, Address address, int index);

/* What a new property of that type holds. */
Value property_edit_blank(ValueType type);

/* Refuses a type other than the one that the game gives to that name. */
bool property_edit_check_type(Document *document, const PropertySpec *table, const char *name,
                              ValueType type);

/* Refuses a database in which a mutable property is not a list, which no reader would accept. */
bool property_edit_check_mutables(Document *document);

/* For the other modules that make edits. An owner of NONE is the database as a whole. */
const PropertyList *property_edit_list(const Document *document, ItemId owner);

/* Within an open step, puts a property in the place of the one called `name`, or at the end if
 * there is none. NULL removes it. Nothing is copied. */
void property_edit_put(Document *document, ItemId owner, const char *name,
                       const Property *property);
