/* A small probability may be noise on an unused action, or belong to the equilibrium. The profile
 * does not tell which, so Newton's method is tried on both readings, and on one between them. */
#include "paths/nearby.h"

#include <math.h>

#include "games/strategy.h"

static const double CAUTIONS[] = {0, 1, 0.5};

/* A try is given up this many times farther out than an equilibrium that is already known. */
static const double LEASH = 4;

/* Newton's method may stall this far above rounding_regret. */
static const double STALLING = 64;

/* If no equilibrium has turned up within this distance, a game of few actions is searched further.
 */
static const double SCATTER = 0.1;
enum { FEW_ACTIONS = 120, STAGES = 8, SCATTERED_TRIES = 12, PATIENCE = 4 };

static bool is_solved(const linearisation *model) {
  return model->regret <= STALLING * rounding_regret(model->r->g);
}

/* Gives each action in use the bonus that makes `start` an equilibrium, and takes it away in
 * stages, so that actions enter and leave one by one. The model is left at the last iterate. */
static bool withdraw_bonus(newton *n, const double *start) {
  linearisation *model = n->model;
  run *r = model->r;
  const game *g = r->g;
  const size_t mark = arena_mark(r->memory);
  double *bonus = arena_doubles(r->memory, g->total_actions);
  vector_copy(g->total_actions, start, model->sigma);
  bool solved = linearise(model, "newton");
  for (size_t i = 0; solved && i < g->players; i++) {
    const double best = vector_max(g->actions[i], model->advantage + g->first[i]);
    for (size_t a = g->first[i]; a < g->first[i] + g->actions[i]; a++) {
      bonus[a] = start[a] > 0 ? best - model->advantage[a] : 0;
    }
  }
  model->bonus = bonus;
  for (int left = STAGES; solved && left > 0; left--) {
    for (size_t a = 0; a < g->total_actions; a++) {
      bonus[a] *= (left - 1.0) / left;
    }
    solved = linearise(model, "newton");
    newton_iterate(n, (newton_plan){.caution = 1, .patience = PATIENCE}, "newton");
    solved = solved && is_solved(model);
  }
  model->bonus = NULL;
  arena_release(r->memory, mark);
  return solved;
}

/* If so, every equilibrium that leaves out an action of the start changes that action more. */
static bool keeps_support(const game *g, const double *start, const double *sigma) {
  for (size_t a = 0; a < g->total_actions; a++) {
    if (sigma[a] < start[a] / 2) {
      return false;
    }
  }
  return true;
}

typedef struct {
  newton *n;
  const double *start;
  double *nearest;
  double distance;
} search;

static void keep_if_nearer(search *s) {
  const linearisation *model = s->n->model;
  const double distance = profile_distance(model->r->g, s->start, model->sigma);
  if (is_solved(model) && distance < s->distance) {
    s->distance = distance;
    vector_copy(model->r->g->total_actions, model->sigma, s->nearest);
  }
}

/* From the model's profile. */
static void try_newton(search *s, double caution) {
  if (linearise(s->n->model, "newton")) {
    newton_iterate(s->n, (newton_plan){caution, PATIENCE, s->start, LEASH * s->distance}, "newton");
    keep_if_nearer(s);
  }
}

/* When an action leaves, an opponent's strategy may jump along an edge of equilibria, which no
 * linearisation at the start foresees. */
static void try_around(search *s) {
  linearisation *model = s->n->model;
  const game *g = model->r->g;
  for (int k = 0; k < SCATTERED_TRIES && s->distance > SCATTER && run_continues(model->r); k++) {
    for (size_t a = 0; a < g->total_actions; a++) {
      model->sigma[a] = s->start[a] + SCATTER * (2 * rng_uniform(&model->r->generator) - 1);
    }
    profile_normalise(g, model->sigma, model->sigma);
    try_newton(s, 0);
  }
}

double nearby_equilibrium(newton *n, const double *start, double *nearest) {
  run *r = n->model->r;
  const game *g = r->g;
  search s = {n, start, nearest, INFINITY};
  r->defers_tolerance = true;
  for (size_t k = 0; k < sizeof CAUTIONS / sizeof CAUTIONS[0]; k++) {
    if (s.distance == INFINITY || !keeps_support(g, start, nearest)) {
      vector_copy(g->total_actions, start, n->model->sigma);
      try_newton(&s, CAUTIONS[k]);
    }
  }
  if (s.distance > SCATTER && g->total_actions <= FEW_ACTIONS) {
    if (withdraw_bonus(n, start)) {
      keep_if_nearer(&s);
    }
    try_around(&s);
  }
  r->defers_tolerance = false;
  return s.distance;
}
