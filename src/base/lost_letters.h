/* A program that saves text in a code page writes "?" for each letter that the page lacks. */
#pragma once

#include "base/bytes.h"

/* The first word that has lost letters, if enough have that it is no chance. Else it is empty. */
Bytes lost_letters_find(const char *text);
