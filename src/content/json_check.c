#include "content/json_check.h"

#include "base/content_limits.h"
#include "content/json_token.h"
#include "content/scalar.h"

typedef struct {
    Arena *arena;
    const char *file;
    Diagnostics *diagnostics;
    JsonScanner scanner;
    JsonToken token;
    int previous_line;
    IntList *sizes;
} Checker;

static void advance(Checker *checker)
{
    checker->previous_line = checker->token.line;
    checker->token = json_next_token(&checker->scanner);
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

static bool check_value(Checker *checker, int depth);

static bool check_member(Checker *checker, int depth)
{
    if (checker->token.kind != TOKEN_STRING) {
        return unexpected(checker, "a name", "put names in straight double quotes");
    }
    advance(checker);
    if (!json_token_is(checker->token, ':')) {
        return unexpected(checker, "a colon", "write \"name\": value");
    }
    advance(checker);
    return check_value(checker, depth);
}

static bool check_container(Checker *checker, char closer, int depth)
{
    int opened = checker->token.line;
    if (depth > LIMIT_NESTING) {
        diagnose_error(checker->diagnostics, (Location){.file = checker->file, .line = opened},
                       "nesting is deeper than the limit of %d levels; flatten it", LIMIT_NESTING);
        return false;
    }
    int size = checker->sizes->count;
    LIST_PUSH(checker->arena, checker->sizes, 0);
    advance(checker);
    while (!json_token_is(checker->token, closer)) {
        if (closer == '}' ? !check_member(checker, depth) : !check_value(checker, depth)) {
            return false;
        }
        checker->sizes->at[size]++;
        if (json_token_is(checker->token, ',')) {
            advance(checker);
        } else if (!json_token_is(checker->token, closer)) {
            return unexpected(checker,
                              string_format(checker->arena,
                                            "a comma, or the '%c' that closes line %d,", closer,
                                            opened),
                              "add what is missing, and write a quote inside text as \\\"");
        }
    }
    advance(checker);
    return true;
}

static bool check_value(Checker *checker, int depth)
{
    JsonToken token = checker->token;
    if (json_token_is(token, '{') || json_token_is(token, '[')) {
        return check_container(checker, json_token_is(token, '{') ? '}' : ']', depth + 1);
    }
    if (token.kind == TOKEN_STRING ||
        (token.kind == TOKEN_WORD && json_word_is_value(token.bytes))) {
        advance(checker);
        return true;
    }
    return unexpected(checker, "a JSON value",
                      token.kind == TOKEN_WORD ? "put text in straight double quotes"
                                               : "add the value or remove the mark");
}

bool json_check(Arena *arena, const char *text, const char *file, IntList *sizes,
                Diagnostics *diagnostics)
{
    Checker checker = {.arena = arena,
                       .file = file,
                       .diagnostics = diagnostics,
                       .scanner = {.at = text, .line = 1},
                       .sizes = sizes};
    advance(&checker);
    if (checker.token.kind == TOKEN_END) {
        diagnose_error(diagnostics, (Location){.file = file}, "the file is empty; save it again");
        return false;
    }
    return check_value(&checker, 0) &&
           (checker.token.kind == TOKEN_END ||
            unexpected(&checker, "the end of the file", "check that the brackets match"));
}
