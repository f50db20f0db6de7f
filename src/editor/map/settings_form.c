#include "editor/map/settings_form.h"

#include "editor/document/block_shape.h"
#include "editor/document/map_edits.h"
#include "editor/document/suggestions.h"
#include "editor/widgets/picker.h"
#include "editor/widgets/ui.h"
#include "model/puzzle_map.h"

typedef struct {
    MapPane *pane;
    Part part;
    int64_t *revision;
    GtkWidget *grid;
    Arena *arena;
    int rows;
} SettingsForm;

typedef struct Control Control;

/* A flag's value is "true" or NULL. */
typedef bool Store(const Control *control, Document *document, const char *value);

struct Control {
    SettingsForm *form;
    const char *name;
    const char *help;
    const char *value;
    Store *store;
    AreaSetting area_setting;
    int64_t typed_at;
};

static void enter(Control *control, const char *value, bool typed)
{
    MapPane *pane = control->form->pane;
    Document *document = pane_document(pane);
    int64_t before = document->history.revision;
    bool done = control->store(control, document, value);
    if (typed) {
        editor_typed(pane->editor, document, before, &control->typed_at);
    }
    *control->form->revision = done || typed ? document->history.revision : NONE;
    pane_edited(pane, done);
}

static void text_changed(GtkEntry *entry, Control *control)
{
    enter(control, gtk_entry_get_text(entry), true);
}

static void choice_changed(GtkComboBox *combo, Control *control)
{
    const char *id = gtk_combo_box_get_active_id(combo);
    enter(control, id && *id ? id : NULL, false);
}

static void flag_changed(GtkToggleButton *button, Control *control)
{
    enter(control, gtk_toggle_button_get_active(button) ? "true" : NULL, false);
}

static Control *keep(SettingsForm *form, Control control)
{
    control.form = form;
    control.name = arena_strdup(form->arena, control.name);
    return arena_copy(form->arena, &control, 1, 1, sizeof control);
}

static void add_row(SettingsForm *form, const Control *control, GtkWidget *widget)
{
    GtkWidget *label = gtk_label_new(control->name);
    gtk_label_set_mnemonic_widget(GTK_LABEL(label), widget);
    g_object_set(label, "xalign", 1.0, "tooltip-text", control->help, NULL);
    g_object_set(widget, "hexpand", TRUE, "tooltip-text", control->help, NULL);
    gtk_grid_attach(GTK_GRID(form->grid), label, 0, form->rows, 1, 1);
    gtk_grid_attach(GTK_GRID(form->grid), widget, 1, form->rows++, 1, 1);
}

static void add_text(SettingsForm *form, Control wanted, const char *placeholder, Suggest *suggest)
{
    Control *control = keep(form, wanted);
    GtkWidget *entry =
        suggest
            ? picker_create(form->pane->editor, placeholder, PICTURES_OF_ITEMS, suggest, control)
            : g_object_new(GTK_TYPE_ENTRY, "placeholder-text", placeholder, "width-chars", 6, NULL);
    ui_set_text(entry, control->value);
    g_signal_connect(entry, "changed", G_CALLBACK(text_changed), control);
    add_row(form, control, entry);
}

/* The choices end with NULL. A value that is not among them is shown all the same. */
static void add_choice(SettingsForm *form, Control wanted, const char *absent,
                       const char *const *choices)
{
    Control *control = keep(form, wanted);
    GtkWidget *widget = gtk_combo_box_text_new();
    GtkComboBoxText *combo = GTK_COMBO_BOX_TEXT(widget);
    gtk_combo_box_text_append(combo, "", absent);
    for (int i = 0; choices[i]; i++) {
        gtk_combo_box_text_append(combo, choices[i], choices[i]);
    }
    if (!gtk_combo_box_set_active_id(GTK_COMBO_BOX(combo), control->value ? control->value : "")) {
        gtk_combo_box_text_append(combo, control->value, control->value);
        gtk_combo_box_set_active_id(GTK_COMBO_BOX(combo), control->value);
    }
    GList *cells = gtk_cell_layout_get_cells(GTK_CELL_LAYOUT(combo));
    g_object_set(cells->data, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    g_list_free(cells);
    g_signal_connect(combo, "changed", G_CALLBACK(choice_changed), control);
    add_row(form, control, widget);
}

static GtkWidget *add_flag(SettingsForm *form, Control wanted, bool set)
{
    Control *control = keep(form, wanted);
    GtkWidget *check = g_object_new(GTK_TYPE_CHECK_BUTTON, "label", control->name, "tooltip-text",
                                    control->help, "active", set, NULL);
    g_signal_connect(check, "toggled", G_CALLBACK(flag_changed), control);
    gtk_grid_attach(GTK_GRID(form->grid), check, 0, form->rows++, 2, 1);
    return check;
}

static const SourceBlock *block_of(const SettingsForm *form)
{
    const Document *document = pane_document(form->pane);
    return &document->map->blocks.at[document_find_block(document, form->part.name)];
}

static bool store_setting(const Control *control, Document *document, const char *value)
{
    return map_edit_set_setting(document, control->form->part.name, control->name, value);
}

static bool store_area_link(const Control *control, Document *document, const char *value)
{
    Part block = control->form->part;
    return value ? map_edit_link(document, (Part){PART_AREA, value}, block, control->name)
                 : map_edit_unlink(document, block, control->name);
}

static bool store_decoy(const Control *control, Document *document, const char *value)
{
    map_edit_set_decoy(document, control->form->part.name, value != NULL);
    return true;
}

static StringList suggest_setting(Arena *arena, void *context)
{
    const Control *control = context;
    const Workspace *workspace = &control->form->pane->editor->workspace;
    return suggestions_for_setting(arena, workspace->database->database, workspace->map->map,
                                   block_of(control->form), control->name);
}

static void add_block_controls(SettingsForm *form)
{
    const Document *document = pane_document(form->pane);
    const SourceBlock *block = block_of(form);
    BlockShape shape = block_shape_of(document, block->type);
    StringList areas = {0};
    for (int i = 0; i < document->map->areas.count; i++) {
        LIST_PUSH(form->arena, &areas, document->map->areas.at[i].name);
    }
    LIST_PUSH(form->arena, &areas, NULL);
    for (int i = 0; i < shape.role_count; i++) {
        Role role = block_shape_role(shape, i);
        if (role.is_area) {
            add_choice(form,
                       (Control){.name = role.name,
                                 .value = source_block_get(block, role.name),
                                 .store = store_area_link},
                       "SOMEWHERE", areas.at);
        }
    }
    for (const SettingSpec *setting = block_shape_settings(shape); setting->name; setting++) {
        Control control = {.name = setting->name,
                           .help = setting->help,
                           .value = source_block_get(block, setting->name),
                           .store = store_setting};
        if (!setting->choices) {
            bool is_prose = string_equal(setting->name, "clue");
            add_text(form, control, NULL, is_prose ? NULL : suggest_setting);
        } else if (setting->choices == BOOLEAN_CHOICES) {
            add_flag(form, control, control.value && string_equal_folded(control.value, "true"));
        } else {
            add_choice(form, control, "none", setting->choices);
        }
    }
    bool decoy = map_edit_is_decoy(document, block->name);
    if (decoy || shape.spec == &BLOCK_SPECS[BLOCK_SPAWN]) {
        add_flag(form,
                 (Control){.name = "Also add a red herring",
                           .help = "An item that no step needs appears here too.",
                           .store = store_decoy},
                 decoy);
    }
}

static bool store_area_setting(const Control *control, Document *document, const char *value)
{
    map_edit_set_area(document, control->form->part.name, control->area_setting, value);
    return true;
}

/* Unticking is refused, since some area must be the start. */
static bool store_start(const Control *control, Document *document, const char *value)
{
    return value ? map_edit_set_start(document, control->form->part.name)
                 : document_refuse(document, "A map needs a start; tick this on another area.");
}

static void add_area_controls(SettingsForm *form)
{
    static const char *const APPROACHES[] = {"dig", "crates", "riddle", "direct", NULL};
    const Document *document = pane_document(form->pane);
    const MapSource *map = document->map;
    const SourceArea *area = &map->areas.at[document_find_area(document, form->part.name)];
    StringList themes = themes_names(form->arena, &form->pane->editor->themes);
    LIST_PUSH(form->arena, &themes, NULL);
    add_text(form,
             (Control){NULL, "title", "What the player sees it called.", area->title,
                       store_area_setting, AREA_TITLE, 0},
             area->name, NULL);
    add_choice(form,
               (Control){NULL, "theme", "How its rooms look.", area->theme, store_area_setting,
                         AREA_THEME, 0},
               "from its name", themes.at);
    add_choice(form,
               (Control){NULL, "approach", "A spatial puzzle on the way in, or no room between.",
                         area->approach, store_area_setting, AREA_APPROACH, 0},
               "none", APPROACHES);
    add_flag(form, (Control){.name = "The witch starts here", .store = store_start},
             map->start && string_equal(map->start, area->name));
}

static bool store_title(const Control *control, Document *document, const char *value)
{
    (void)control;
    map_edit_set_title(document, value);
    return true;
}

static bool store_goal(const Control *control, Document *document, const char *value)
{
    (void)control;
    map_edit_set_goal(document, value);
    return true;
}

static bool store_strict(const Control *control, Document *document, const char *value)
{
    (void)control;
    map_edit_set_strict(document, value != NULL);
    return true;
}

static bool store_plain(const Control *control, Document *document, const char *value)
{
    (void)control;
    map_edit_set_plain(document, value != NULL);
    return true;
}

static bool store_enemies(const Control *control, Document *document, const char *value)
{
    (void)control;
    MapDefaults defaults = document->map->defaults;
    defaults.peaceful = !value;
    map_edit_set_defaults(document, defaults);
    return true;
}

static bool store_puzzle_rooms(const Control *control, Document *document, const char *value)
{
    (void)control;
    MapDefaults defaults = document->map->defaults;
    defaults.no_spatial = !value;
    map_edit_set_defaults(document, defaults);
    return true;
}

static bool store_level(const Control *control, Document *document, const char *value)
{
    (void)control;
    MapDefaults defaults = document->map->defaults;
    defaults.difficulty = difficulty_named(value);
    map_edit_set_defaults(document, defaults);
    return true;
}

static void add_default_controls(SettingsForm *form, MapDefaults defaults)
{
    static const char HELP[] = "Unless the player chooses otherwise.";
    bool has_level = defaults.difficulty != DIFFICULTY_UNCHOSEN;
    add_flag(form, (Control){.name = "Enemies", .help = HELP, .store = store_enemies},
             !defaults.peaceful);
    add_flag(form, (Control){.name = "Puzzle rooms", .help = HELP, .store = store_puzzle_rooms},
             !defaults.no_spatial);
    add_choice(form,
               (Control){.name = "level",
                         .help = HELP,
                         .value = has_level ? difficulty_name(defaults.difficulty) : NULL,
                         .store = store_level},
               "the game's", DIFFICULTY_NAMES);
}

static StringList suggest_goal(Arena *arena, void *context)
{
    const Control *control = context;
    return suggestions_of_items(arena, control->form->pane->editor->workspace.database->database);
}

static void add_map_controls(SettingsForm *form)
{
    const MapSource *map = pane_document(form->pane)->map;
    add_text(form, (Control){.name = "title", .value = map->title, .store = store_title}, NULL,
             NULL);
    add_text(form,
             (Control){.name = "goal",
                       .help = "The item that wins on this map.",
                       .value = map->goal,
                       .store = store_goal},
             "the database's", suggest_goal);
    add_flag(form,
             (Control){.name = "Every step must be needed",
                       .help = "Strict: no puzzle is used in which a step could be skipped.",
                       .store = store_strict},
             map->strict);
    add_flag(form,
             (Control){.name = "Take the first puzzle",
                       .help = "Plain: a seed does not make several puzzles and keep the best.",
                       .store = store_plain},
             map->plain);
    add_default_controls(form, map->defaults);
}

GtkWidget *settings_form_create(MapPane *pane, Part part, int64_t *revision)
{
    GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 5, "column-spacing", 8, NULL);
    Arena *arena = ui_arena(grid);
    SettingsForm *form = ARENA_NEW(arena, SettingsForm, 1);
    *form = (SettingsForm){pane, part, revision, grid, arena, 0};
    *revision = pane_document(pane)->history.revision;
    if (part.kind == PART_BLOCK) {
        add_block_controls(form);
    } else if (part.kind == PART_AREA) {
        add_area_controls(form);
    } else {
        add_map_controls(form);
    }
    return grid;
}
