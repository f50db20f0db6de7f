#include "editor/window/menus.h"

#include "editor/widgets/ui.h"
#include "editor/window/commands.h"
#include "editor/window/playtest.h"

/* A command, and the widgets that stand for it. */
typedef struct {
    Editor *editor;
    const MenuCommand *command;
    GtkWidget *item;
    GtkWidget *button; /* Or NULL. */
} CommandWidgets;

typedef LIST(CommandWidgets *) CommandWidgetsList;

/* Second spellings that other programs have taught. */
static const char *const ALIASES[][2] = {{"<Control><Shift>z", "<Control>y"},
                                         {"<Control>plus", "<Control>equal"}};

static void run(void *self)
{
    const CommandWidgets *entry = self;
    commands_run(entry->editor, entry->command);
}

static void refill_submenu(const CommandWidgets *entry)
{
    GtkWidget *menu = gtk_menu_item_get_submenu(GTK_MENU_ITEM(entry->item));
    ui_clear(menu);
    entry->command->fill(entry->editor, menu);
}

static void update_entries(CommandWidgetsList *entries)
{
    for (int i = 0; i < entries->count; i++) {
        const CommandWidgets *entry = entries->at[i];
        const MenuCommand *command = entry->command;
        bool possible = commands_is_possible(entry->editor, command);
        gtk_widget_set_sensitive(entry->item, possible);
        if (entry->button) {
            gtk_widget_set_sensitive(entry->button, possible);
        }
        if (command->step) {
            const HistoryStep *step = command->step(&editor_document(entry->editor)->history);
            char *label = g_strjoin(" ", command->label, step ? step->label : NULL, NULL);
            gtk_menu_item_set_label(GTK_MENU_ITEM(entry->item), label);
            gtk_widget_set_tooltip_text(entry->button, label + 1);
            g_free(label);
        }
    }
}

static void hear(void *entries, unsigned changes)
{
    (void)changes;
    update_entries(entries);
}

static void add_shortcut(GtkWidget *item, GtkAccelGroup *shortcuts, const char *shortcut,
                         GtkAccelFlags flags)
{
    guint key;
    GdkModifierType modifiers;
    gtk_accelerator_parse(shortcut, &key, &modifiers);
    gtk_widget_add_accelerator(item, "activate", shortcuts, key, modifiers, flags);
}

static GtkWidget *create_item(CommandWidgets *entry, GtkWidget *menu, GtkWidget *results)
{
    const MenuCommand *command = entry->command;
    if (command->kind == COMMAND_RESULTS) {
        GtkWidget *item = gtk_check_menu_item_new_with_mnemonic(command->label);
        gtk_check_menu_item_set_active(GTK_CHECK_MENU_ITEM(item), TRUE);
        g_object_bind_property(item, "active", results, "visible", G_BINDING_DEFAULT);
        gtk_menu_shell_append(GTK_MENU_SHELL(menu), item);
        return item;
    }
    if (command->kind == COMMAND_SUBMENU) {
        GtkWidget *item = ui_menu_item(menu, command->label, NULL, NULL);
        gtk_menu_item_set_submenu(GTK_MENU_ITEM(item), gtk_menu_new());
        g_signal_connect_swapped(menu, "show", G_CALLBACK(refill_submenu), entry);
        return item;
    }
    return ui_menu_item(menu, command->label, command->label ? run : NULL, entry);
}

static GtkWidget *create_bar(Editor *editor, CommandWidgetsList *entries, GtkWidget *results)
{
    GtkWidget *bar = gtk_menu_bar_new();
    GtkWidget *menu = NULL;
    GtkAccelGroup *shortcuts = gtk_accel_group_new();
    gtk_window_add_accel_group(editor->window, shortcuts);
    for (const MenuCommand *command = MENU_COMMANDS;
         command->kind != COMMAND_MENU || command->label; command++) {
        if (command->kind == COMMAND_MENU) {
            menu = gtk_menu_new();
            g_signal_connect_swapped(menu, "show", G_CALLBACK(update_entries), entries);
            gtk_menu_item_set_submenu(GTK_MENU_ITEM(ui_menu_item(bar, command->label, NULL, NULL)),
                                      menu);
            continue;
        }
        CommandWidgets *entry = ARENA_NEW(editor->arena, CommandWidgets, 1);
        *entry = (CommandWidgets){.editor = editor, .command = command};
        entry->item = create_item(entry, menu, results);
        LIST_PUSH(editor->arena, entries, entry);
        if (command->shortcut) {
            add_shortcut(entry->item, shortcuts, command->shortcut, GTK_ACCEL_VISIBLE);
        }
        for (int i = 0; command->shortcut && i < COUNT_OF(ALIASES); i++) {
            if (string_equal(ALIASES[i][0], command->shortcut)) {
                add_shortcut(entry->item, shortcuts, ALIASES[i][1], 0);
            }
        }
    }
    g_object_unref(shortcuts);
    return bar;
}

static GtkWidget *create_toolbar(const CommandWidgetsList *entries, GtkWidget *switcher)
{
    GtkWidget *toolbar = ui_style(ui_row(8), "bar");
    GtkWidget *files = ui_add(toolbar, ui_style(ui_row(0), "linked"));
    GtkWidget *steps = ui_add(toolbar, ui_style(ui_row(0), "linked"));
    gtk_box_set_center_widget(GTK_BOX(toolbar), switcher);
    for (int i = 0; i < entries->count; i++) {
        CommandWidgets *entry = entries->at[i];
        const MenuCommand *command = entry->command;
        if (command->run == playtest_start) {
            entry->button = ui_button(command->icon, "Play",
                                      "Play this content and seed, saved or not (F5)", run, entry);
            gtk_box_pack_end(GTK_BOX(toolbar), ui_style(entry->button, "suggested-action"), FALSE,
                             FALSE, 0);
        } else if (command->icon) {
            /* Past the underscore of its mnemonic. */
            entry->button = ui_add(command->step ? steps : files,
                                   ui_button(command->icon, NULL, command->label + 1, run, entry));
        }
    }
    return toolbar;
}

void menus_create(Editor *editor, GtkWidget *box, GtkWidget *switcher, GtkWidget *results)
{
    CommandWidgetsList *entries = ARENA_NEW(editor->arena, CommandWidgetsList, 1);
    ui_add(box, create_bar(editor, entries, results));
    ui_add(box, create_toolbar(entries, switcher));
    editor_listen(editor, hear, entries);
}
