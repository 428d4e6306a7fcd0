/* The pure equilibria of a symmetric game, as counts of the players on each action. */
#ifndef NASHD_PURE_COUNTS_H
#define NASHD_PURE_COUNTS_H

#include "games/symmetric.h"
#include "run/run.h"

typedef struct {
  size_t count;
  int32_t *counts; /* for each equilibrium in turn, an entry per entry of a profile vector */
  bool has_more;   /* than were asked for */
} count_list;

/* Lists up to `max_count` of them, with ties as in ties.h. The list is short if the run ends. */
count_list pure_counts(run *r, const symmetric_game *s, double tie_tolerance, double max_count);

/* The search for those in which each role is unanimous, by exact comparison. */
typedef struct {
  run *r;
  const symmetric_game *s;
  size_t action[MAX_PLAYERS]; /* of the next profile to try */
  bool ended;
} unanimous_scan;

/* Start from the first two fields. Writes the next one as a profile vector; false when there is
 * none left, or when the run has ended. */
bool unanimous_scan_next(unanimous_scan *scan, double *sigma);

/* Makes `settled` a copy of the game, with its ties settled. False if the run ends first. */
bool symmetric_settle(run *r, const symmetric_game *s, symmetric_game *settled, double tolerance);

#endif
