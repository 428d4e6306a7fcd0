/* Writing EGTA JSON, which lists each census of each role with the payoffs of the actions in use.
 */
#ifndef NASHD_WRITE_EGTA_H
#define NASHD_WRITE_EGTA_H

#include "files/game_file.h"

/* `g` is a symmetric game, or a table, whose players become roles of one. Names must be distinct
 * within their list. Those left out become numbers of equal width, since readers order by name.
 * False if memory ran out, the stream has failed or `interrupted` has returned true. */
bool egta_write(const game *g, const game_labels *labels, bool (*interrupted)(void), FILE *stream,
                arena *memory);

#endif
