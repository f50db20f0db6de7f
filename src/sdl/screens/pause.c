/* The pause menu. It also holds whatever has no button on a controller or no tool for a mouse. */
#include "sdl/play/play_events.h"
#include "sdl/play/play_input.h"
#include "sdl/play/play_screen.h"
#include "sdl/screens/dialog.h"
#include "sdl/screens/forms.h"
#include "sdl/screens/screens.h"

enum {
    MOST_LINES = 8
};

typedef struct {
    bool untouched; /* Nothing has been done, so there is nothing to save. */
} PauseScreen;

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
    Dialog *dialog = dialog_open(app, app_word(app, "pause.mode.ask"), (Box){0});
    dialog_add(dialog, "pause.mode.safe", set_mode, AUXILIARY_SAFE);
    dialog_add(dialog, "pause.mode.off", set_mode, AUXILIARY_OFF);
    dialog_add(dialog, "pause.mode.all", set_mode, AUXILIARY_ALL);
    dialog_add(dialog, "menu.never-mind", NULL, 0);
}

static void set_difficulty(App *app, Pick pick)
{
    app_pop(app);
    play_apply(app, command_with(COMMAND_SET_DIFFICULTY, pick.argument));
}

static void ask_difficulty(App *app, Pick pick)
{
    (void)pick;
    Dialog *dialog = dialog_open(app, app_word(app, "pause.difficulty.ask"), (Box){0});
    if (run_status(app->play->run).difficulty > DIFFICULTY_NORMAL) {
        dialog_add(dialog, "pause.difficulty.normal", set_difficulty, DIFFICULTY_NORMAL);
    }
    dialog_add(dialog, "pause.difficulty.gentle", set_difficulty, DIFFICULTY_GENTLE);
    dialog_add(dialog, "menu.never-mind", NULL, 0);
}

static void toggle_enemies(App *app, Pick pick)
{
    ((PauseScreen *)pick.state)->untouched = false;
    play_apply(app, command_with(COMMAND_SET_PEACEFUL, !run_status(app->play->run).peaceful));
}

static void restart(App *app, Pick pick)
{
    (void)pick;
    play_restart(app);
}

static void ask_restart(App *app, Pick pick)
{
    const PauseScreen *pause = pick.state;
    const char *question = pause->untouched                   ? "pause.restart.ask"
                           : play_save(app, STORE_ON_LEAVING) ? "pause.restart.ask-saved"
                                                              : "pause.restart.ask-unsaved";
    dialog_confirm(app, question, "pause.restart.yes", restart);
}

static void go_to_title(App *app, Pick pick)
{
    (void)pick;
    app_go(app, SCREEN_TITLE);
}

static void leave(App *app, Pick pick)
{
    if (play_save(app, STORE_ON_LEAVING)) {
        go_to_title(app, pick);
    } else {
        dialog_confirm(app, "pause.leave.ask", "pause.leave.yes", go_to_title);
    }
}

static void add_play_rows(const PlayScreen *play, Menu *menu)
{
    RunStatus status = run_status(play->run);
    MENU_ADD(menu, "pause.resume", app_go_back,
             .help = story_goal(session_story(play->session, menu->voice.arena)));
    MENU_ADD(menu, "control.journal", perform, INTENT_JOURNAL, .help_id = "pause.journal.help");
    MENU_ADD(menu, "control.hint", perform, INTENT_HINT, .help_id = "pause.hint.help");
    MENU_ADD(menu, "pause.map", perform, INTENT_MAP, .help_id = "pause.map.help");
    if (status.lost) {
        MENU_ADD(menu, "pause.rewind", command, COMMAND_REWIND, .help_id = "pause.rewind.help");
    } else {
        MENU_ADD(menu, "command.undo", status.can_undo ? command : NULL, .argument = COMMAND_UNDO);
    }
    MENU_ADD(menu, "command.redo", status.can_redo ? command : NULL, .argument = COMMAND_REDO);
    if (view_unsolved_here(play->run) != SPATIAL_NONE) {
        MENU_ADD(menu, "pause.reset", command, COMMAND_RESET, .help_id = "pause.reset.help");
        MENU_ADD(menu, "pause.skip", command, COMMAND_SKIP, .help_id = "pause.skip.help");
    }
}

static void fill(App *app, void *state, Menu *menu)
{
    const PauseScreen *pause = state;
    RunStatus status = run_status(app->play->run);
    add_play_rows(app->play, menu);
    MENU_ADD_TEXT(menu, mode_label(menu->voice, "pause.mode", status.mode), ask_mode,
                  .help_id = mode_help_id(status.mode));
    MENU_ADD(menu, status.peaceful ? "pause.enemies-off" : "pause.enemies-on", toggle_enemies,
             .help_id = "pause.enemies.help");
    MENU_ADD_TEXT(menu, difficulty_label(menu->voice, "pause.difficulty", status.difficulty),
                  status.difficulty > DIFFICULTY_GENTLE ? ask_difficulty : NULL,
                  .help_id = "pause.difficulty.help");
    MENU_ADD(menu, "pause.restart", ask_restart, .help_id = "pause.restart.help");
    MENU_ADD(menu, "control.reload", perform, INTENT_RELOAD, .help_id = "pause.reload.help");
    MENU_ADD(menu, "menu.copy-code", form_copy_code, .help_id = "pause.copy-code.help");
    MENU_ADD(menu, "menu.help", app_go_to, .argument = SCREEN_HELP);
    MENU_ADD(menu, "menu.settings", app_go_to, .argument = SCREEN_SETTINGS);
    MENU_ADD(menu, pause->untouched ? "pause.leave" : "pause.save-and-leave", leave,
             .help_id = "pause.leave.help");
    menu->columns = 2;
    menu->box = (Box){FORM_MENU.x, 116, FORM_MENU.width,
                      smaller((menu->rows.count + 1) / 2, MOST_LINES) * MENU_PITCH};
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
                   SAY(app_voice(app), "saves.seed", {text_for("seed", game->options.seed)}));
    lettering_paragraph(&painter->canvas, painter_pen(painter, COLOUR_LIME, ALIGN_CENTRE),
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
    PauseScreen *pause = app_push(app, &PAUSE, sizeof(PauseScreen))->state;
    pause->untouched = !autosave || (!autosave_path(autosave) && !autosave_has_changes(autosave));
}
