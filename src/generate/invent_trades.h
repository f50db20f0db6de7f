/* A database extension (thesis 4.1.3) that makes a game of a plain list of things and characters.
 */
#pragma once

#include "model/database.h"

/* Where no item has a recipe or a trade, gives each character things to ask for and to give, the
 * same ones every time. If nothing says that it is carryable, the things become so. */
Extension extend_with_invented_trades;
