/* The search for pure equilibria, by exact comparison of payoffs. */
#ifndef NASHD_PURE_H
#define NASHD_PURE_H

#include "games/table.h"
#include "run/pace.h"
#include "ties/ties.h"

typedef struct {
  pacer pacer;
  const table *t;
  size_t fibre_start;      /* the first cell of player 0's current fibre */
  unsigned char *rejected; /* a bit per cell: some player would deviate */
  unsigned char
      *seen; /* per player after the first, a bit per cell: the fibre from there is scanned */
  size_t action[MAX_PLAYERS];   /* of the next cell to try */
  double fibre_best;            /* in the current fibre */
  tie_reach reach[MAX_PLAYERS]; /* of each player; 0 unless close calls are looked for */
  bool close_call;              /* a gain within reach has ended the scan */
} pure_scan;

/* False when memory runs out. */
bool pure_scan_begin(pure_scan *scan, run *r, const table *t);

/* Finds the next pure equilibrium, in the order of cells. False when there is none left, or when
 * the run has ended. */
bool pure_scan_next(pure_scan *scan, size_t *cell);

typedef struct {
  size_t count;
  size_t *cells;
  bool has_more; /* than were asked for */
} pure_list;

/* Lists up to `max_count` of them, with ties as in ties.h. The list is short if the run ends. */
pure_list pure_equilibria(run *r, const table *t, double tie_tolerance, double max_count);

#endif
