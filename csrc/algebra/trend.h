/* Where a profile is heading as lambda grows, from its last few sightings. */
#ifndef NASHD_TREND_H
#define NASHD_TREND_H

#include "base/arena.h"

enum { SIGHTINGS = 3 };

/* The sightings, oldest first. Time is log lambda. */
typedef struct {
  size_t actions, seen;
  double time[SIGHTINGS];
  double *velocity[SIGHTINGS];
  double *sigma; /* at the last */
} trend;

/* A failure shows in the arena. */
trend trend_create(size_t actions, arena *memory);

/* `growth` is the velocity of the log-probabilities. A sighting soon after the last is ignored. */
void trend_add(trend *t, double lambda, const double *sigma, const double *growth);

/* The limit of one probability. NaN unless it has kept its direction and slowed down. */
double trend_limit(const trend *t, size_t action);

#endif
