#include "editor/widgets/any_layout.h"

#include <gtk/gtk.h>
#include <string.h>

#include "base/list.h"

/* With the codes that X11 and Wayland give their first keys. */
static const struct {
    guint first;
    const char *keys;
} US_ROWS[] = {{10, "1234567890-="}, {24, "qwertyuiop"}, {38, "asdfghjkl"}, {52, "zxcvbnm"}};

/* What a US keyboard has on the key, if none of the user's layouts has that anywhere. Else 0. */
static guint missing_character(const GdkEventKey *event)
{
    guint character = 0;
    for (int i = 0; i < COUNT_OF(US_ROWS); i++) {
        guint column = event->hardware_keycode - US_ROWS[i].first;
        character = column < strlen(US_ROWS[i].keys) ? (guint)US_ROWS[i].keys[column] : character;
    }
    GdkKeymap *keymap = gdk_keymap_get_for_display(gdk_display_get_default());
    GdkKeymapKey *keys = NULL;
    int count = 0;
    bool present = character && gdk_keymap_get_entries_for_keyval(keymap, character, &keys, &count);
    g_free(keys);
    return present ? 0 : character;
}

/* Those that a widget has by its class, such as an entry's for pasting. */
static bool activate_own_shortcut(GtkWidget *widget, guint key, GdkModifierType modifiers)
{
    for (GType type = widget ? G_OBJECT_TYPE(widget) : 0; type; type = g_type_parent(type)) {
        GtkBindingSet *set = gtk_binding_set_find(g_type_name(type));
        if (set && gtk_binding_set_activate(set, key, modifiers, G_OBJECT(widget))) {
            return true;
        }
    }
    return false;
}

static bool activate(GtkWindow *window, guint key, GdkModifierType modifiers)
{
    GtkWidget *focus = gtk_window_get_focus(window);
    bool typing = GTK_IS_ENTRY(focus) || GTK_IS_TEXT_VIEW(focus);
    return (typing && activate_own_shortcut(focus, key, modifiers)) ||
           gtk_window_mnemonic_activate(window, key, modifiers) ||
           gtk_accel_groups_activate(G_OBJECT(window), key, modifiers) ||
           activate_own_shortcut(focus, key, modifiers);
}

static bool take_shortcut(GdkEvent *event)
{
    if (event->type != GDK_KEY_PRESS || !(event->key.state & (GDK_CONTROL_MASK | GDK_MOD1_MASK))) {
        return false;
    }
    guint key = missing_character(&event->key);
    GtkWidget *target =
        gtk_grab_get_current() ? gtk_grab_get_current() : gtk_get_event_widget(event);
    GtkWidget *window = target ? gtk_widget_get_toplevel(target) : NULL;
    return key && GTK_IS_WINDOW(window) &&
           activate(GTK_WINDOW(window), key,
                    event->key.state & gtk_accelerator_get_default_mod_mask());
}

static void take_event(GdkEvent *event, void *unused)
{
    (void)unused;
    if (!take_shortcut(event)) {
        gtk_main_do_event(event);
    }
}

void any_layout_start(void)
{
    gdk_event_handler_set(take_event, NULL, NULL);
}
