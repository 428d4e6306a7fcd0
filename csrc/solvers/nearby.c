/* A small probability may be noise on an unused action, or belong to the equilibrium. The profile
 * does not tell which, so Newton's method is tried on both readings, and on one between them. */
#include "nearby.h"

#include <math.h>

#include "strategy.h"

static const double CAUTIONS[] = {0, 1, 0.5};

/* A try is given up this many times farther out than an equilibrium that is already known. */
static const double LEASH = 4;

/* Newton's method may stall this far above rounding_regret. */
static const double STALLING = 64;

enum { PATIENCE = 6, STAGE_PATIENCE = 3, STAGES = 8 };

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
    newton_iterate(n, (newton_plan){.caution = 1, .patience = STAGE_PATIENCE}, "newton");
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

double nearby_equilibrium(newton *n, const double *start, double *nearest) {
  linearisation *model = n->model;
  run *r = model->r;
  const game *g = r->g;
  const double tolerance = r->settings.tolerance;
  double least = INFINITY;
  r->settings.tolerance = 0;
  for (size_t k = 0; k < sizeof CAUTIONS / sizeof CAUTIONS[0]; k++) {
    vector_copy(g->total_actions, start, model->sigma);
    if ((least < INFINITY && keeps_support(g, start, nearest)) || !linearise(model, "newton")) {
      break;
    }
    newton_iterate(n, (newton_plan){CAUTIONS[k], PATIENCE, start, LEASH * least}, "newton");
    const double distance = profile_distance(g, start, model->sigma);
    if (is_solved(model) && distance < least) {
      least = distance;
      vector_copy(g->total_actions, model->sigma, nearest);
    }
  }
  if (least == INFINITY && withdraw_bonus(n, start)) {
    least = profile_distance(g, start, model->sigma);
    vector_copy(g->total_actions, model->sigma, nearest);
  }
  r->settings.tolerance = tolerance;
  return least;
}
