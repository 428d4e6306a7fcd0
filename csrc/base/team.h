/* A few threads that share the parts of one sweep. They end when their arena is released. */
#ifndef NASHD_TEAM_H
#define NASHD_TEAM_H

#include "base/arena.h"

enum { MAX_TEAM_SIZE = 16 };

typedef struct team team;

/* `size` counts the calling thread. Threads that cannot be started are done without. */
team *team_create(size_t size, arena *memory);

/* Calls work(job, part) once for each part < parts, and returns when all have ended. */
void team_run(team *crew, size_t parts, void (*work)(const void *job, size_t part),
              const void *job);

#endif
