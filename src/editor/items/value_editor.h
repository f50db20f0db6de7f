/* The fitting editor for a value of each type. It edits the document as the designer types, and
 * makes the property if it is absent. GTK owns the widget, which copies the address. */
#pragma once

#include "editor/document/property_edits.h"
#include "editor/editor.h"

typedef struct ValueEditor ValueEditor;

/* Fills `widget`, and sets `control` and `show`. */
typedef void ValueEditorBuilder(ValueEditor *self);

/* A custom value is a whole sheet of these editors, so the caller says how to build that. */
GtkWidget *value_editor_create(Editor *editor, Address address, ValueType type,
                               ValueEditorBuilder *build_custom);

/* Shows the value as it is now. */
void value_editor_refresh(GtkWidget *widget);

/* Puts the cursor where typing would begin. */
void value_editor_focus(GtkWidget *widget);

/* The rest is for the editors of the several types. */
struct ValueEditor {
    Editor *editor;
    Address address;
    ValueType type;
    GtkWidget *widget;
    GtkWidget *control; /* What takes the focus. */
    void (*show)(ValueEditor *self, Value value);
    void *parts;  /* The type's own. */
    bool showing; /* Signals are not the designer's doing. */
    int width;    /* Of a box of prose, when it was last measured. */
    int64_t typed_at;
};

/* Copies the strings into the arena. */
Address value_editor_copy_address(Arena *arena, Address address);

void value_editor_build_list(ValueEditor *self);
