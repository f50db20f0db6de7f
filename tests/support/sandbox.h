/* A temporary folder for a test that works with files. */
#pragma once

#include "base/file.h"
#include "support/test.h"

typedef struct {
    Arena *arena;
    const char *folder;
    Diagnostics diagnostics;
} Sandbox;

/* Lists a test whose `*state` is a fresh Sandbox, which is removed afterwards. */
#define SANDBOX_TEST(test) cmocka_unit_test_setup_teardown(test, sandbox_set_up, sandbox_tear_down)

int sandbox_set_up(void **state);
int sandbox_tear_down(void **state);

const char *sandbox_path(const Sandbox *sandbox, const char *relative);

/* Writes a file, and any folders above it. Returns its path. */
const char *sandbox_write(Sandbox *sandbox, const char *relative, const char *content);

const char *sandbox_read(Sandbox *sandbox, const char *relative);
