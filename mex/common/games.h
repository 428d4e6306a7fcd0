/* Reading games. Each function returns a valid game or raises an error. */
#ifndef NASHD_GAMES_H
#define NASHD_GAMES_H

#include "common/arguments.h"
#include "games/table.h"

/* Takes a game in any form; `t` holds it if it is a table. `numeric_after` is how many numeric
 * arguments the function expects behind the game, which tells f(U, x) from f(A, B). */
const game *read_game(argument_list *arguments, int numeric_after, table *t, arena *memory);

/* Makes `t` the full table of a game that read_game gave, or sets its sizes alone. */
void require_table(const game *g, table *t, arena *memory);
void require_table_shape(const game *g, table *t);

/* read_game and require_table. */
void read_table(argument_list *arguments, int numeric_after, table *t, arena *memory);

#endif
