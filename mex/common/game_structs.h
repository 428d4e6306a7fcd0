/* Reading the structs that nashd_symmetric and nashd_network make. Faults: nashd:badGame. */
#ifndef NASHD_GAME_STRUCTS_H
#define NASHD_GAME_STRUCTS_H

#include "common/arguments.h"

/* The arena owns the game. */
const game *read_game_struct(const mxArray *fields, arena *memory);

#endif
