#include "editor/window/file_menus.h"

#include "editor/document/recent.h"
#include "editor/widgets/ui.h"
#include "editor/window/files.h"

typedef struct {
    Editor *editor;
    const char *path;
    const Template *template;
    ContentKind kind;
    Length length;
} FileMenuChoice;

static GtkWidget *add_choice(GtkWidget *menu, const char *label,
                             void (*chosen)(const FileMenuChoice *), FileMenuChoice choice)
{
    char *valid = g_utf8_make_valid(label, -1);
    GtkWidget *item = gtk_menu_item_new_with_label(valid);
    g_free(valid);
    Arena *arena = ui_arena(item);
    choice.path = choice.path ? arena_strdup(arena, choice.path) : NULL;
    g_signal_connect_swapped(item, "activate", G_CALLBACK(chosen),
                             arena_copy(arena, &choice, 1, 1, sizeof choice));
    gtk_menu_shell_append(GTK_MENU_SHELL(menu), item);
    gtk_widget_show(item);
    return item;
}

static void start(const FileMenuChoice *choice)
{
    files_start(choice->editor, choice->template
                                    ? template_open(choice->editor->arena, choice->template)
                                    : document_create(choice->editor->arena, choice->kind));
}

static void grow(const FileMenuChoice *choice)
{
    files_grow_map(choice->editor, choice->length);
}

static void open_path(const FileMenuChoice *choice)
{
    const char *path = choice->path;
    files_open(choice->editor, (StringList){.at = &path, .count = 1});
}

static void add_templates(Editor *editor, GtkWidget *menu, ContentKind kind)
{
    add_choice(menu, "Empty", start, (FileMenuChoice){editor, .kind = kind});
    ui_menu_item(menu, NULL, NULL, NULL);
    for (const Template *template = TEMPLATES; template->title; template ++) {
        if (template->kind == kind) {
            add_choice(menu, template->title, start,
                       (FileMenuChoice){editor, .template = template});
        }
    }
}

void file_menus_new_database(Editor *editor, GtkWidget *menu)
{
    add_templates(editor, menu, CONTENT_DATABASE);
}

void file_menus_new_map(Editor *editor, GtkWidget *menu)
{
    add_templates(editor, menu, CONTENT_MAP);
    ui_menu_item(menu, NULL, NULL, NULL);
    add_choice(menu, "Generated for This Database: Short", grow,
               (FileMenuChoice){editor, .length = LENGTH_SHORT});
    add_choice(menu, "Generated for This Database: Medium", grow,
               (FileMenuChoice){editor, .length = LENGTH_MEDIUM});
    add_choice(menu, "Generated for This Database: Long", grow,
               (FileMenuChoice){editor, .length = LENGTH_LONG});
}

static void add_paths(Editor *editor, GtkWidget *menu, StringList paths)
{
    for (int i = 0; i < paths.count; i++) {
        GtkWidget *item = add_choice(menu, path_name(paths.at[i]), open_path,
                                     (FileMenuChoice){editor, .path = paths.at[i]});
        char *shown = g_filename_display_name(paths.at[i]);
        gtk_widget_set_tooltip_text(item, shown);
        g_free(shown);
    }
    if (paths.count == 0) {
        gtk_widget_set_sensitive(ui_menu_item(menu, "None yet", NULL, NULL), FALSE);
    }
}

void file_menus_recent(Editor *editor, GtkWidget *menu)
{
    Arena *scratch = arena_child(editor->arena);
    add_paths(editor, menu, recent_list(scratch, library_folder(editor->library, FOLDER_SETTINGS)));
    arena_destroy(scratch);
}

void file_menus_worlds(Editor *editor, GtkWidget *menu)
{
    Arena *scratch = arena_child(editor->arena);
    DatabaseEntryList entries = library_list_databases(scratch, editor->library);
    for (int i = 0; i < entries.count; i++) {
        add_choice(menu, entries.at[i].title, open_path,
                   (FileMenuChoice){editor, .path = entries.at[i].path});
    }
    arena_destroy(scratch);
}

void file_menus_maps(Editor *editor, GtkWidget *menu)
{
    Arena *scratch = arena_child(editor->arena);
    add_paths(editor, menu,
              library_list_maps(scratch, editor->library, editor->workspace.database->path));
    arena_destroy(scratch);
}
