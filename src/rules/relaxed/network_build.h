/* Gathers the rules that could matter in a puzzle, and adds its areas and locks. */
#pragma once

#include "rules/relaxed/network.h"

const Network *network_create(Arena *arena, const Keyring *keyring, AuxiliaryMode mode);
