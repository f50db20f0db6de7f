/* The pause menu. It also holds whatever has no button on a controller or no tool for a mouse. */
#include "sdl/play/play.h"
#include "sdl/screens/forms.h"

typedef struct {
    bool untouched; /* Nothing has been done, so there is nothing to save. */
} Pause;

static void perform(App *app, Pick pick)
{
    app_pop(app);
    play_perform(app, (Intent)pick.argument);
}

static void command(App *app, Pick pick)
{
    app_pop(app);
    play_apply(app, command_plain((CommandType)pick.argument));
}

/* A mode that would strand the player is refused, so it is offered by name and not in rotation. */
static void set_mode(App *app, Pick pick)
{
    app_pop(app);
    play_apply(app, command_with(COMMAND_SET_MODE, pick.argument));
}

static void ask_mode(App *app, Pick pick)
{
    (void)pick;
    Dialog *dialog = dialog_open(app, "Allow uses that the puzzle does not need?", (Box){0});
    dialog_add(dialog, "Safe: unless they lose the game", set_mode, AUXILIARY_SAFE);
    dialog_add(dialog, "Off: never", set_mode, AUXILIARY_OFF);
    dialog_add(dialog, "All: always, with a rewind", set_mode, AUXILIARY_ALL);
    dialog_add(dialog, "Never mind", NULL, 0);
}

static void toggle_enemies(App *app, Pick pick)
{
    ((Pause *)pick.state)->untouched = false;
    play_apply(app, command_with(COMMAND_SET_PEACEFUL, !run_status(app->play->run).peaceful));
}

static void restart(App *app, Pick pick)
{
    (void)pick;
    play_restart(app);
}

static void ask_restart(App *app, Pick pick)
{
    const Pause *pause = pick.state;
    const char *fate = pause->untouched ? ""
                       : play_save(app, STORE_ON_LEAVING)
                           ? " This game will stay among your saved games."
                           : " This game could not be saved, and will be lost.";
    dialog_confirm(
        app,
        string_format(app->painter.scratch, "Start this seed again from the beginning?%s", fate),
        "Start again", restart);
}

static void leave(App *app, Pick pick)
{
    if (play_save(app, STORE_ON_LEAVING)) {
        form_open_title(app, pick);
    } else {
        dialog_confirm(app, "What has not been saved will be lost.", "Leave anyway",
                       form_open_title);
    }
}

static void add_play_rows(const PlayScreen *play, Menu *menu)
{
    RunStatus status = run_status(play->run);
    MENU_ADD(menu, "Resume", app_go_back,
             .help = story_goal(session_story(play->session, menu->arena)));
    MENU_ADD(menu, "Journal", perform, INTENT_JOURNAL,
             .help = "Requests, locks, clues and recipes.");
    MENU_ADD(menu, "Hint", perform, INTENT_HINT, .help = "Ask again to be told more.");
    MENU_ADD(menu, "Map", perform, INTENT_MAP, .help = "The broom flies to places you have been.");
    if (status.lost) {
        MENU_ADD(menu, "Rewind", command, COMMAND_REWIND,
                 .help = "Go back to just before the game was lost.");
    } else {
        MENU_ADD(menu, "Undo", status.can_undo ? command : NULL, .argument = COMMAND_UNDO);
    }
    MENU_ADD(menu, "Redo", status.can_redo ? command : NULL, .argument = COMMAND_REDO);
    if (play_faces_board(play, SPATIAL_DIG) || play_faces_board(play, SPATIAL_CRATES)) {
        MENU_ADD(menu, "Reset this room", command, COMMAND_RESET,
                 .help = "Start its puzzle again.");
        MENU_ADD(menu, "Skip this room", command, COMMAND_SKIP,
                 .help = "Solve its puzzle by magic.");
    }
}

static void fill(App *app, void *state, Menu *menu)
{
    const Pause *pause = state;
    RunStatus status = run_status(app->play->run);
    add_play_rows(app->play, menu);
    MENU_ADD(menu, string_format(menu->arena, "Extra uses: %s", mode_label(status.mode)), ask_mode,
             .help = mode_help(status.mode));
    MENU_ADD(menu, string_format(menu->arena, "Enemies: %s", on_or_off(!status.peaceful)),
             toggle_enemies, .help = "Goblins and spikes hinder, and never harm.");
    MENU_ADD(menu, "Restart this seed", ask_restart, .help = "The same game, from the beginning.");
    MENU_ADD(menu, "Reload content", perform, INTENT_RELOAD,
             .help = "The same seed, on the files as they are now.");
    MENU_ADD(menu, "Copy share code", form_copy_code, .help = "It gives a friend this very game.");
    MENU_ADD(menu, "How to play", .choose = form_open_help);
    MENU_ADD(menu, "Settings", .choose = form_open_settings);
    MENU_ADD(menu, pause->untouched ? "Leave" : "Save and leave", leave,
             .help = "Back to the title screen.");
    menu->columns = 2;
    menu->box = (Box){FORM_MENU.x, 116, FORM_MENU.width, menu->rows.count / 2 * MENU_PITCH};
}

static bool handle(App *app, void *state, const Input *input)
{
    (void)state;
    if (input_is(input, INTENT_PAUSE)) {
        app_pop(app);
    }
    return input_is(input, INTENT_PAUSE);
}

static void draw(App *app, void *state, const Menu *menu)
{
    (void)state;
    Painter *painter = &app->painter;
    const Run *run = app->play->run;
    const Game *game = run_game(run);
    Box help = {menu->box.x, menu->box.y + menu->box.height + 4, menu->box.width, 44};
    paint_veil(painter);
    paint_panel(painter, PANEL_NIGHT, (Box){56, 16, 528, help.y + help.height - 6});
    form_draw_heading(painter, (Box){help.x, 28, help.width, 28},
                      story_title(play_story(app).voice, game));
    lettering_draw(&painter->canvas, painter_pen(painter, COLOUR_CREAM, ALIGN_CENTRE),
                   (Box){help.x, 58, help.width, 22},
                   string_format(painter->scratch, "Seed %s", game->options.seed));
    lettering_paragraph(&painter->canvas, painter->scratch,
                        painter_pen(painter, COLOUR_LIME, ALIGN_CENTRE),
                        (Box){help.x, 80, help.width, menu->box.y - 80}, game->share_code);
    menu_draw(painter, menu);
    menu_draw_help(painter, menu, help);
}

static const Screen PAUSE = {
    .name = "pause", .overlay = true, .fill = fill, .handle = handle, .draw = draw};

void pause_open(App *app)
{
    audio_play(app->audio, "page");
    const Autosave *autosave = app->play->session->autosave;
    Pause *pause = app_push(app, &PAUSE, sizeof(Pause))->state;
    pause->untouched = !autosave || (!autosave_path(autosave) && !autosave_has_changes(autosave));
}
