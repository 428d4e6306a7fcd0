/* Reading games. Each function returns a valid game or raises an error. */
#ifndef NASHD_GAMES_H
#define NASHD_GAMES_H

#include "common/arguments.h"
#include "games/table.h"

/* Takes a game in any of its three forms. `numeric_after` is how many numeric arguments the
 * function expects behind the game, which tells f(U, x) from f(A, B). */
void read_table(argument_list *arguments, int numeric_after, table *t, arena *memory);

#endif
