/* Lines are edited with libedit. Wide characters are Unicode's, as they are with glibc and musl. */
#include "platform/console.h"

#include <histedit.h>
#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <wchar.h>

enum {
    HISTORY_LINES = 500
};

struct LineEditor {
    EditLine *line;
    History *history;
    const char *prompt;
};

static bool locale_is_utf8(void)
{
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}

/* The game speaks UTF-8 whatever LANG says, and libedit drops what its locale has no letter for. */
void console_start(void)
{
    static const char *const LOCALES[] = {"", "C.UTF-8", "en_US.UTF-8"};
    for (size_t i = 0; i < sizeof LOCALES / sizeof *LOCALES && !locale_is_utf8(); i++) {
        setlocale(LC_CTYPE, LOCALES[i]);
    }
}

bool console_is_terminal(FILE *stream)
{
    return isatty(fileno(stream));
}

int console_columns(void)
{
    struct winsize size = {0};
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

bool console_has_colour(void)
{
    const char *kind = getenv("TERM");
    return kind && strcmp(kind, "dumb") != 0;
}

int console_character_width(uint32_t character)
{
    int width = wcwidth((wchar_t)character);
    return width < 0 ? 1 : width;
}

static const char *give_prompt(EditLine *line)
{
    void *editor = NULL;
    el_get(line, EL_CLIENTDATA, &editor);
    return ((const LineEditor *)editor)->prompt;
}

LineEditor *line_editor_open(const char *program, const char *prompt)
{
    bool interactive = console_is_terminal(stdin) && console_is_terminal(stdout);
    LineEditor *editor = interactive && locale_is_utf8() ? malloc(sizeof *editor) : NULL;
    if (!editor) {
        return NULL;
    }
    *editor = (LineEditor){el_init(program, stdin, stdout, stderr), history_init(), prompt};
    if (!editor->line || !editor->history) {
        line_editor_close(editor);
        return NULL;
    }
    history(editor->history, &(HistEvent){0}, H_SETSIZE, HISTORY_LINES);
    history(editor->history, &(HistEvent){0}, H_SETUNIQUE, 1);
    el_set(editor->line, EL_CLIENTDATA, editor);
    el_set(editor->line, EL_HIST, history, editor->history);
    el_set(editor->line, EL_PROMPT, give_prompt);
    el_set(editor->line, EL_EDITOR, "emacs");
    el_set(editor->line, EL_SIGNAL, 1);
    el_source(editor->line, NULL);
    return editor;
}

void line_editor_close(LineEditor *editor)
{
    if (editor && editor->line) {
        el_end(editor->line);
    }
    if (editor && editor->history) {
        history_end(editor->history);
    }
    free(editor);
}

const char *line_editor_read(LineEditor *editor)
{
    int length = 0;
    const char *typed = el_gets(editor->line, &length);
    return length > 0 ? typed : NULL;
}

void line_editor_remember(LineEditor *editor, const char *line)
{
    history(editor->history, &(HistEvent){0}, H_ENTER, line);
}
