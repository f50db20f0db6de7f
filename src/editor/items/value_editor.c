#include "editor/items/value_editor.h"

#include "editor/document/columns.h"
#include "editor/document/suggestions.h"
#include "editor/widgets/picker.h"
#include "editor/widgets/sprites.h"
#include "editor/widgets/ui.h"

/* The largest whole number that a spin button holds exactly. */
#define LARGEST_SPUN 9007199254740991.0

static const char *name_of(const ValueEditor *self)
{
    return self->address.field ? self->address.field : self->address.property;
}

static void enter(ValueEditor *self, Value value)
{
    Document *document = self->editor->workspace.database;
    bool absent = !property_edit_find(document, self->address);
    if (self->showing || (absent && value_is_empty(value))) {
        return;
    }
    int64_t revision = document->history.revision;
    bool done = true;
    if (value_is_empty(value) && !self->address.item && !self->address.field &&
        property_spec(DATABASE_PROPERTIES, self->address.property)) {
        property_edit_remove(document, self->address);
    } else {
        done = property_edit_set(document, self->address, value);
    }
    if (self->type != VALUE_BOOLEAN) {
        editor_typed(self->editor, document, revision, &self->typed_at);
    }
    editor_edited(self->editor, document, done);
}

static void enter_word(ValueEditor *self)
{
    enter(self, value_text(gtk_entry_get_text(GTK_ENTRY(self->control))));
}

static void show_word(ValueEditor *self, Value value)
{
    ui_set_text(self->control, value.text);
}

static StringList suggest_word(Arena *arena, void *context)
{
    const ValueEditor *self = context;
    if (string_equal_folded(name_of(self), "sprite")) {
        return sprites_list(arena, self->editor->sprites);
    }
    return suggestions_for_value(arena, self->editor->workspace.database->database,
                                 &self->editor->themes, self->address, VALUE_TEXT, 0, NULL);
}

static char *prose_of(const ValueEditor *self)
{
    char *text;
    g_object_get(gtk_text_view_get_buffer(GTK_TEXT_VIEW(self->control)), "text", &text, NULL);
    return text;
}

static void enter_prose(ValueEditor *self)
{
    char *text = prose_of(self);
    enter(self, value_text(text));
    g_free(text);
}

static void show_prose(ValueEditor *self, Value value)
{
    char *text = prose_of(self);
    if (!string_equal(text, value.text)) {
        gtk_text_buffer_set_text(gtk_text_view_get_buffer(GTK_TEXT_VIEW(self->control)), value.text,
                                 -1);
    }
    g_free(text);
}

static gboolean measure_again(GtkWidget *box, GdkFrameClock *clock, gpointer unused)
{
    (void)clock, (void)unused;
    gtk_widget_queue_resize(box);
    return G_SOURCE_REMOVE;
}

/* A text view asks for the height that suited its last width, and does not ask again by itself. */
static void follow_width(GtkWidget *box, const GdkRectangle *room, ValueEditor *self)
{
    if (room->width != self->width) {
        self->width = room->width;
        gtk_widget_add_tick_callback(box, measure_again, NULL, NULL);
    }
}

/* A word is picked from a list, where prose is written in a box that grows. */
static void build_text(ValueEditor *self)
{
    static const struct {
        const char *name;
        Pictures pictures;
    } WORDS[] = {{"sprite", PICTURES_BY_NAME},
                 {"goal", PICTURES_OF_ITEMS},
                 {"article", PICTURES_NONE},
                 {"music", PICTURES_NONE}};
    for (int i = 0; i < COUNT_OF(WORDS); i++) {
        if (string_equal_folded(name_of(self), WORDS[i].name)) {
            self->control =
                ui_add(self->widget,
                       picker_create(self->editor, NULL, WORDS[i].pictures, suggest_word, self));
            g_signal_connect_swapped(self->control, "changed", G_CALLBACK(enter_word), self);
            self->show = show_word;
            return;
        }
    }
    self->control = g_object_new(GTK_TYPE_TEXT_VIEW, "wrap-mode", GTK_WRAP_WORD_CHAR, "accepts-tab",
                                 FALSE, NULL);
    GtkWidget *frame = ui_style(ui_scrolled(self->control, false), "text-box");
    gtk_scrolled_window_set_policy(GTK_SCROLLED_WINDOW(frame), GTK_POLICY_EXTERNAL,
                                   GTK_POLICY_NEVER);
    ui_add(self->widget, frame);
    g_signal_connect_swapped(gtk_text_view_get_buffer(GTK_TEXT_VIEW(self->control)), "changed",
                             G_CALLBACK(enter_prose), self);
    g_signal_connect(self->control, "size-allocate", G_CALLBACK(follow_width), self);
    self->show = show_prose;
}

static void enter_integer(ValueEditor *self)
{
    enter(self, value_integer((int64_t)gtk_spin_button_get_value(GTK_SPIN_BUTTON(self->control))));
}

static void show_integer(ValueEditor *self, Value value)
{
    if (gtk_spin_button_get_value(GTK_SPIN_BUTTON(self->control)) != (double)value.integer) {
        gtk_spin_button_set_value(GTK_SPIN_BUTTON(self->control), (double)value.integer);
    }
}

/* Scrolling down the page must not change a number that the pointer passes over. */
static gboolean pass_on_scrolling(GtkWidget *spin)
{
    g_signal_stop_emission_by_name(spin, "scroll-event");
    return FALSE;
}

static void build_integer(ValueEditor *self)
{
    self->control = gtk_spin_button_new_with_range(-LARGEST_SPUN, LARGEST_SPUN, 1);
    g_object_set(self->control, "halign", GTK_ALIGN_START, "width-chars", 7, "value", 0.0, NULL);
    ui_add(self->widget, self->control);
    g_signal_connect_swapped(self->control, "value-changed", G_CALLBACK(enter_integer), self);
    g_signal_connect(self->control, "scroll-event", G_CALLBACK(pass_on_scrolling), NULL);
    self->show = show_integer;
}

static void enter_flag(ValueEditor *self)
{
    enter(self, value_boolean(gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->control))));
}

static void show_flag(ValueEditor *self, Value value)
{
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->control), value.boolean);
}

static void build_flag(ValueEditor *self)
{
    const PropertySpec *spec = property_spec(ITEM_PROPERTIES, self->address.property);
    self->control = ui_add(self->widget, gtk_check_button_new());
    gtk_container_add(GTK_CONTAINER(self->control), ui_label(spec ? spec->help : "Yes", NULL));
    gtk_widget_set_size_request(self->control, -1, 32);
    g_signal_connect_swapped(self->control, "toggled", G_CALLBACK(enter_flag), self);
    self->show = show_flag;
}

Address value_editor_copy_address(Arena *arena, Address address)
{
    const char **names[] = {&address.item, &address.property, &address.field};
    for (int i = 0; i < COUNT_OF(names); i++) {
        *names[i] = *names[i] ? arena_strdup(arena, *names[i]) : NULL;
    }
    return address;
}

GtkWidget *value_editor_create(Editor *editor, Address address, ValueType type,
                               ValueEditorBuilder *build_custom)
{
    static ValueEditorBuilder *const BUILDERS[] = {
        [VALUE_TEXT] = build_text,
        [VALUE_INTEGER] = build_integer,
        [VALUE_BOOLEAN] = build_flag,
        [VALUE_ITEM_LIST] = value_editor_build_list,
        [VALUE_STRING_LIST] = value_editor_build_list,
        [VALUE_PAIR_LIST] = value_editor_build_list,
    };
    GtkWidget *widget = ui_column(4);
    Arena *arena = ui_arena(widget);
    ValueEditor *self = ARENA_NEW(arena, ValueEditor, 1);
    *self =
        (ValueEditor){editor, value_editor_copy_address(arena, address), type, .widget = widget};
    g_object_set_data(G_OBJECT(widget), "value-editor", self);
    gtk_widget_set_hexpand(widget, TRUE);
    (type == VALUE_CUSTOM ? build_custom : BUILDERS[type])(self);
    atk_object_set_name(gtk_widget_get_accessible(self->control), name_of(self));
    gtk_widget_show_all(widget);
    gtk_widget_set_no_show_all(widget, TRUE); /* It hides parts of itself. */
    value_editor_refresh(widget);
    return widget;
}

void value_editor_refresh(GtkWidget *widget)
{
    ValueEditor *self = g_object_get_data(G_OBJECT(widget), "value-editor");
    const Property *property = property_edit_find(self->editor->workspace.database, self->address);
    Value absent = self->type == VALUE_BOOLEAN
                       ? value_boolean(columns_flag_when_absent(self->address.property))
                       : property_edit_blank(self->type);
    self->showing = true;
    self->show(self, property && property->value.type == self->type ? property->value : absent);
    self->showing = false;
}

void value_editor_focus(GtkWidget *widget)
{
    const ValueEditor *self = g_object_get_data(G_OBJECT(widget), "value-editor");
    gtk_widget_grab_focus(self->control);
}
