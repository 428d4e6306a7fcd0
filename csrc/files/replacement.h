/* Writing a file so that it is either replaced whole or left as it was. */
#ifndef NASHD_REPLACEMENT_H
#define NASHD_REPLACEMENT_H

#include <stdio.h>

#include "base/arena.h"

/* A temporary file beside its target. Unless it is committed, releasing the arena removes it. */
typedef struct {
  FILE *stream;
  char *target;
  char *temporary; /* NULL while there is nothing to remove */
} replacement;

/* A link is followed, and an existing file's permissions are kept. On failure: NULL, and the arena
 * or errno says why. */
replacement *replacement_begin(const char *name, arena *memory);

/* Puts the new file in the target's place, once all of it has reached the disk. A failure sets
 * errno. */
bool replacement_commit(replacement *file);

#endif
