/* The Lemke-Howson algorithm (1964) for two players, with lexicographic tie-breaking. */
#ifndef NASHD_LEMKE_HOWSON_H
#define NASHD_LEMKE_HOWSON_H

#include "games/table.h"
#include "run/run.h"

/* One player's best-reply polytope {x >= 0 : slack = 1 - (the opponent's payoffs) x >= 0}, as
 * basic = values - entries * nonbasic. A variable's *label* is its action's place in a profile
 * vector: the player's own for x, the opponent's for the slacks. */
typedef struct {
  size_t rows, columns;
  size_t height;    /* rows, padded with zeros to whole vectors */
  double *entries;  /* height x (columns + 1), the values last */
  size_t *basic;    /* the label of each row */
  ptrdiff_t *place; /* of each label: its column, or -1 - its row */
} tableau;

typedef struct {
  run *r;
  const table *t;
  bool vectorised;
  tableau side[2];
  double *pivot_row, *pivot_column;
  size_t *tight;
  double *sigma; /* where the last complete path ended */
  double *deviations;
} lemke_howson;

/* False when memory runs out. */
bool lemke_howson_create(lemke_howson *solver, run *r, const table *t);

/* One iteration of the run: follows the path on which `label` is missing, for at most
 * `most_pivots`. If it reaches the end, offers that profile and returns true. Rounding builds up
 * along a path, so the profile can need a Newton step. */
bool lemke_howson_follow(lemke_howson *solver, size_t label, size_t most_pivots);

#endif
