#include "enumeration/equilibrium_list.h"

#include <math.h>

#include "games/strategy.h"

bool list_begin(equilibrium_list *list, run *r, double max_count) {
  /* The caller will copy each profile twice, and make an array with a header of each strategy. */
  const double budget = 512e6;
  const double bytes_each = 24.0 * (double)r->g->total_actions + 300.0 * (double)r->g->players;
  *list = (equilibrium_list){.r = r, .limit = (size_t)fmin(max_count, budget / bytes_each)};
  list->profiles = arena_grow(r->memory, NULL, &list->profile_capacity, 1, sizeof(double));
  list->link = arena_grow(r->memory, NULL, &list->link_capacity, 1, sizeof(size_t));
  if (list->limit == 0) {
    r->state = RUN_MAX_ITER;
  }
  return !r->memory->failed;
}

bool list_add(equilibrium_list *list, const double *sigma) {
  run *r = list->r;
  const size_t length = r->g->total_actions;
  if (list->count == list->limit || r->memory->failed) {
    return false;
  }
  double *profiles = arena_grow(r->memory, list->profiles, &list->profile_capacity,
                                (list->count + 1) * length, sizeof *profiles);
  if (profiles == NULL) {
    return false;
  }
  list->profiles = profiles;
  size_t *link =
      arena_grow(r->memory, list->link, &list->link_capacity, list->count + 1, sizeof *link);
  if (link == NULL) {
    return false;
  }
  list->link = link;
  vector_copy(length, sigma, profiles + list->count * length);
  link[list->count] = list->count;
  run_reserve_for_result(r, (double)r->g->players, (double)length);
  if (++list->count == list->limit && r->state == RUN_GOING) {
    r->state = RUN_MAX_ITER;
  }
  return true;
}

bool profiles_are_near(const game *g, const double *x, const double *y, double distance) {
  size_t a = 0;
  while (a < g->total_actions && fabs(x[a] - y[a]) <= distance) {
    a++;
  }
  return a == g->total_actions;
}

bool list_holds(const equilibrium_list *list, size_t from, const double *sigma, double distance) {
  for (size_t k = from; k < list->count; k++) {
    if (profiles_are_near(list->r->g, list_profile(list, k), sigma, distance)) {
      return true;
    }
  }
  return false;
}

/* Union-find with path halving; the root of a group is its first member. */
static size_t first_connected(equilibrium_list *list, size_t k) {
  while (list->link[k] != k) {
    list->link[k] = list->link[list->link[k]];
    k = list->link[k];
  }
  return k;
}

void list_connect(equilibrium_list *list, size_t one, size_t other) {
  one = first_connected(list, one);
  other = first_connected(list, other);
  list->link[one > other ? one : other] = one > other ? other : one;
}

void list_components(const equilibrium_list *list, double *components) {
  size_t groups = 0;
  for (size_t k = 0; k < list->count; k++) {
    components[k] = list->link[k] == k ? (double)++groups : components[list->link[k]];
  }
}
