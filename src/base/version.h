/* The versions that the program reports. */
#pragma once

#define CRUMBWITCH_VERSION "1.0.0"

/* Goes up whenever the same content, options and seed would give another game. */
enum {
    GENERATOR_VERSION = 3
};
