#include "content/json_check.h"

#include <string.h>

#include "base/content_limits.h"
#include "content/json_token.h"
#include "content/scalar.h"

typedef struct {
    Arena *arena;
    const char *text;
    const char *file;
    Diagnostics *diagnostics;
    JsonScanner scanner;
    JsonToken token;
    int previous_line;
    CheckedJson *checked;
} Checker;

static void advance(Checker *checker)
{
    checker->previous_line = checker->token.line;
    checker->token = json_next_token(&checker->scanner);
}

static void accept(Checker *checker)
{
    text_add_bytes(&checker->checked->plain, checker->token.bytes.at, checker->token.bytes.length);
    advance(checker);
}

static bool unexpected(const Checker *checker, const char *wanted, const char *advice)
{
    JsonToken token = checker->token;
    Location where = {.file = checker->file, .line = token.line};
    if (token.kind == TOKEN_BROKEN) {
        diagnose_error(checker->diagnostics, where, "%s", token.fault);
    } else if (token.kind == TOKEN_END) {
        where.line = checker->previous_line;
        diagnose_error(checker->diagnostics, where,
                       "the file ends where %s should be; check that it was saved whole", wanted);
    } else {
        diagnose_error(checker->diagnostics, where, "found '%s' where %s should be; %s",
                       scalar_excerpt(checker->arena, token.bytes), wanted, advice);
    }
    return false;
}

static bool check_value(Checker *checker, int line, int depth);

static bool check_member(Checker *checker, int depth)
{
    int line = checker->token.line;
    if (checker->token.kind != TOKEN_STRING) {
        return unexpected(checker, "a name", "put names in straight double quotes");
    }
    accept(checker);
    if (!json_token_is(checker->token, ':')) {
        return unexpected(checker, "a colon", "write \"name\": value");
    }
    accept(checker);
    return check_value(checker, line, depth);
}

static bool check_container(Checker *checker, char closer, int depth)
{
    int opened = checker->token.line;
    if (depth > LIMIT_NESTING) {
        diagnose_error(checker->diagnostics, (Location){.file = checker->file, .line = opened},
                       "nesting is deeper than the limit of %d levels; flatten it", LIMIT_NESTING);
        return false;
    }
    accept(checker);
    while (!json_token_is(checker->token, closer)) {
        if (closer == '}' ? !check_member(checker, depth)
                          : !check_value(checker, checker->token.line, depth)) {
            return false;
        }
        if (json_token_is(checker->token, ',')) {
            advance(checker);
            text_add(&checker->checked->plain, json_token_is(checker->token, closer) ? "" : ",");
        } else if (!json_token_is(checker->token, closer)) {
            return unexpected(checker,
                              string_format(checker->arena,
                                            "a comma, or the '%c' that closes line %d,", closer,
                                            opened),
                              "add what is missing, and write a quote inside text as \\\"");
        }
    }
    accept(checker);
    return true;
}

/* cJSON sees every number as 0, since it would round it by the rules of the locale. */
static void accept_word(Checker *checker)
{
    Bytes word = checker->token.bytes;
    char first = ascii_lower(word.at[0]);
    const char *plain = first == 't' ? "true" : first == 'f' ? "false" : "null";
    if (first <= '9') {
        plain = "0";
        LIST_LAST(&checker->checked->origins).number = (int)(word.at - checker->text);
    }
    text_add(&checker->checked->plain, plain);
    advance(checker);
}

static bool check_value(Checker *checker, int line, int depth)
{
    JsonToken token = checker->token;
    LIST_PUSH(checker->arena, &checker->checked->origins, (JsonOrigin){line, NONE});
    if (json_token_is(token, '{') || json_token_is(token, '[')) {
        return check_container(checker, json_token_is(token, '{') ? '}' : ']', depth + 1);
    }
    if (token.kind == TOKEN_STRING) {
        accept(checker);
        return true;
    }
    if (token.kind == TOKEN_WORD && json_word_is_value(token.bytes)) {
        accept_word(checker);
        return true;
    }
    return unexpected(checker, "a JSON value",
                      token.kind == TOKEN_WORD ? "put text in straight double quotes"
                                               : "add the value or remove the mark");
}

bool json_check(Arena *arena, const char *text, const char *file, CheckedJson *checked,
                Diagnostics *diagnostics)
{
    size_t room = strlen(text) + 1; /* The plain form is never the longer. */
    *checked = (CheckedJson){.plain = {arena, arena_copy(arena, "", 1, room, 1), 0, room}};
    Checker checker = {.arena = arena,
                       .text = text,
                       .file = file,
                       .diagnostics = diagnostics,
                       .scanner = {.at = text, .line = 1},
                       .checked = checked};
    advance(&checker);
    if (checker.token.kind == TOKEN_END) {
        diagnose_error(diagnostics, (Location){.file = file}, "the file is empty; save it again");
        return false;
    }
    return check_value(&checker, checker.token.line, 0) &&
           (checker.token.kind == TOKEN_END ||
            unexpected(&checker, "the end of the file", "check that the brackets match"));
}
