/* The equilibria that an enumeration has found. */
#ifndef NASHD_EQUILIBRIUM_LIST_H
#define NASHD_EQUILIBRIUM_LIST_H

#include "run/run.h"

/* Closer profiles count as one. */
#define SAME_PROFILE 1e-7

typedef struct {
  run *r;
  size_t count;
  size_t limit;     /* reaching it ends the run, as RUN_MAX_ITER */
  double *profiles; /* `count` profile vectors */
  size_t *link;     /* of each: an earlier equilibrium known to be connected to it, or itself */
  size_t profile_capacity, link_capacity;
} equilibrium_list;

/* The limit is `max_count`, or less if so many would not fit in half a gigabyte. False when memory
 * runs out. */
bool list_begin(equilibrium_list *list, run *r, double max_count);

/* Appends a copy. False if the run has ended, so that there is no room. */
bool list_add(equilibrium_list *list, const double *sigma);

static inline const double *list_profile(const equilibrium_list *list, size_t k) {
  return list->profiles + k * list->r->g->total_actions;
}

/* Whether no probability differs by more than `distance`. */
bool profiles_are_near(const game *g, const double *x, const double *y, double distance);

/* Whether an equilibrium from place `from` on is that near to `sigma`. */
bool list_holds(const equilibrium_list *list, size_t from, const double *sigma, double distance);

/* Records that two equilibria lie in one connected set of equilibria. */
void list_connect(equilibrium_list *list, size_t one, size_t other);

/* Numbers the connected groups 1, 2, ... in the order of their first members. */
void list_components(const equilibrium_list *list, double *components);

#endif
