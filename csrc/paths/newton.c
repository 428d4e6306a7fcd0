/* sigma is an equilibrium exactly when, for any c > 0, each strategy is the projection onto the
 * simplex of the score sigma + c * advantage. A step takes the support from that projection, makes
 * the linearised advantages equal on it, and scores again: actions outside by their predicted
 * advantage, actions inside by their new probability, which may be negative. This is the
 * semismooth Newton method for Robinson's normal map. Its iterates are always profiles. */
#include "paths/newton.h"

#include <math.h>

#include "games/strategy.h"

enum { MOST_STEPS = 60 };

/* A smaller pivot means a continuum of solutions, or none. */
static const double SINGULAR_PIVOT = 1e-11;
/* This stands in for least squares, which a sparse system lacks. */
static const double SPARSE_DAMPING = 1e-6;
static const double LONGEST_STEP = 1e6;
static const double CLOSE_REGRET = 1e-4;

/* With less, the rounding of a projection would outweigh the advantages. */
static const double LEAST_WORTH = 1e-8;

/* A step makes progress if it leaves at most this share of the least regret so far. */
static const double PROGRESS = 0.7;

bool newton_create(newton *n, linearisation *model) {
  arena *memory = model->r->memory;
  const size_t actions = model->r->g->total_actions;
  *n = (newton){.model = model,
                .support = action_list_create(model->r->g, memory),
                .score = arena_doubles(memory, actions),
                .worth = arena_doubles(memory, model->r->g->players),
                .change = arena_doubles(memory, actions),
                .solution = arena_doubles(memory, model->system.capacity)};
  return !memory->failed;
}

static void project_scores(const newton *n) {
  const game *g = n->model->r->g;
  for (size_t i = 0; i < g->players; i++) {
    double *score = n->score + g->first[i];
    const double level = strategy_projection_level(g->actions[i], score);
    for (size_t a = 0; a < g->actions[i]; a++) {
      score[a] -= level;
    }
  }
  action_classes_spread(n->model->classes, g, n->score);
}

static size_t count_positive(size_t count, const double *values) {
  size_t positive = 0;
  for (size_t k = 0; k < count; k++) {
    positive += values[k] > 0;
  }
  return positive;
}

/* Leaves positive only the `keep` highest of the scores. */
static void keep_highest(size_t actions, double *score, size_t keep, double *scratch) {
  vector_copy(actions, score, scratch);
  vector_fill(actions, 0, score);
  for (size_t k = 0; k < keep; k++) {
    const size_t top = vector_argmax(actions, scratch);
    score[top] = scratch[top];
    scratch[top] = 0;
  }
}

/* A player cannot be made indifferent among more actions than the others have freedom for, unless
 * the game is degenerate or the player has copies. Far from an equilibrium, such a surplus is a
 * wrong guess. */
static void choose_support(newton *n, bool allow_surplus) {
  const game *g = n->model->r->g;
  size_t total = 0;
  size_t widest = 0;
  size_t most = 0;
  for (size_t i = 0; i < g->players; i++) {
    const size_t size = count_positive(g->actions[i], n->score + g->first[i]);
    total += size;
    widest = size > most ? i : widest;
    most = size > most ? size : most;
  }
  const bool fits = total + g->players <= n->model->system.capacity;
  const size_t balanced = total - most + 2 - g->players;
  if (most > balanced && game_copies(g, widest) == 1 && !(allow_surplus && fits)) {
    keep_highest(g->actions[widest], n->score + g->first[widest], balanced, n->change);
  }
  size_t listed = 0;
  n->support.classes = n->model->classes;
  for (size_t i = 0; i < g->players; i++) {
    n->support.begin[i] = listed;
    for (size_t a = g->first[i]; a < g->first[i] + g->actions[i]; a++) {
      if (n->score[a] > 0 && action_leads(n->support.classes, a)) {
        n->support.action[listed++] = a;
      }
    }
  }
  n->support.begin[g->players] = listed;
  action_list_number(&n->support, g);
}

/* How many of player i's actions the k-th of the support stands for. */
static double multiplicity(const newton *n, size_t i, size_t k) {
  const game *g = n->model->r->g;
  double count = 0;
  for (size_t a = n->support.action[k]; a != NO_ACTION; a = action_list_next(&n->support, a)) {
    count += a < g->first[i] + g->actions[i];
  }
  return count;
}

/* Sets `change` so as to hand the probability of dropped actions to a supported one. */
static void move_onto_support(const newton *n) {
  const game *g = n->model->r->g;
  for (size_t i = 0; i < g->players; i++) {
    double dropped = 0;
    for (size_t a = g->first[i]; a < g->first[i] + g->actions[i]; a++) {
      n->change[a] = n->score[a] > 0 ? 0 : -n->model->sigma[a];
      dropped -= n->change[a];
    }
    const size_t k = n->support.begin[i];
    if (k < n->support.begin[i + 1]) {
      n->change[n->support.action[k]] = dropped / multiplicity(n, i, k);
    }
  }
  action_classes_spread(n->model->classes, g, n->change);
}

/* Unknowns: the change of each supported probability, then each player's common advantage. On
 * entry `change` moves sigma onto the support. `damping` is a cost of moving each probability.
 * False if the run ends. */
static bool build_system(const newton *n, double damping) {
  linearisation *model = n->model;
  const game *g = model->r->g;
  const action_list *support = &n->support;
  const size_t size = support->begin[g->players];
  matrix_view matrix;
  if (!linear_begin(&model->system, size + g->players, model->r, &matrix) ||
      !linearisation_gather(model, support, support, NULL, NULL, matrix)) {
    return false;
  }
  for (size_t i = 0; i < g->players; i++) {
    double *response = n->score + g->first[i];
    linearisation_response(model, i, n->change, response);
    for (size_t k = support->begin[i]; k < support->begin[i + 1]; k++) {
      matrix_add(matrix, k, k, -damping);
      matrix_add(matrix, k, size + i, -1);
      matrix_add(matrix, size + i, k, multiplicity(n, i, k));
      n->solution[k] = -(model->advantage[support->action[k]] + n->score[support->action[k]]);
    }
    n->solution[size + i] = 0;
    /* A player whose classes are led by another's has no equations. */
    matrix_add(matrix, size + i, size + i, support->begin[i] == support->begin[i + 1]);
  }
  return true;
}

static bool solve_if_regular(const newton *n, double damping) {
  linear_system *system = &n->model->system;
  const bool regular = build_system(n, damping) && linear_factor(system, n->model->r) &&
                       linear_smallest_pivot(system) > SINGULAR_PIVOT;
  if (regular) {
    linear_solve(system, n->solution);
  }
  return regular;
}

static bool solve_system(const newton *n) {
  const linear_system *system = &n->model->system;
  if (solve_if_regular(n, 0)) {
    return true;
  }
  return run_poll(n->model->r) &&
         (system->sparse != NULL ? solve_if_regular(n, SPARSE_DAMPING)
                                 : build_system(n, 0) && linear_least_squares(system, n->solution));
}

/* Replaces the scores by those that the linearised game predicts. False if there is no step. */
static bool rescore(newton *n, bool allow_surplus) {
  const linearisation *model = n->model;
  const game *g = model->r->g;
  choose_support(n, allow_surplus);
  move_onto_support(n);
  if (!solve_system(n)) {
    return false;
  }
  const size_t size = n->support.begin[g->players];
  for (size_t k = 0; k < size; k++) {
    if (!(fabs(n->solution[k]) < LONGEST_STEP)) {
      return false;
    }
    n->change[n->support.action[k]] += n->solution[k];
  }
  action_classes_spread(model->classes, g, n->change);
  for (size_t i = 0; i < g->players; i++) {
    linearisation_response(model, i, n->change, n->score + g->first[i]);
    for (size_t a = g->first[i]; a < g->first[i] + g->actions[i]; a++) {
      n->score[a] = n->worth[i] * (model->advantage[a] + n->score[a] - n->solution[size + i]);
    }
  }
  for (size_t k = 0; k < size; k++) {
    const size_t a = n->support.action[k];
    n->score[a] = model->sigma[a] + n->change[a];
  }
  action_classes_spread(model->classes, g, n->score);
  project_scores(n);
  return true;
}

double profile_distance(const game *g, const double *one, const double *other) {
  double square = 0;
  for (size_t a = 0; a < g->total_actions; a++) {
    square += (one[a] - other[a]) * (one[a] - other[a]);
  }
  return sqrt(square);
}

static double least_probability(size_t actions, const double *sigma) {
  double least = 1;
  for (size_t a = 0; a < actions; a++) {
    least = sigma[a] > 0 ? fmin(least, sigma[a]) : least;
  }
  return fmax(least, LEAST_WORTH);
}

void newton_iterate(newton *n, newton_plan plan, const char *method) {
  linearisation *model = n->model;
  const game *g = model->r->g;
  const double rounding = rounding_regret(g);
  if (model->regret <= rounding) {
    return;
  }
  for (size_t i = 0; i < g->players; i++) {
    const size_t first = g->first[i];
    /* Near an equilibrium, an unused action has probability of order regret and a used one has an
     * advantage of that order. The square root tells both from quantities of order one. */
    n->worth[i] = vector_max(g->actions[i], model->sigma + first) / (2 * sqrt(model->regret));
    if (plan.caution > 0) {
      const double least = least_probability(g->actions[i], model->sigma + first);
      n->worth[i] *= pow(least / n->worth[i], plan.caution);
    }
    for (size_t a = first; a < first + g->actions[i]; a++) {
      n->score[a] = model->sigma[a] + n->worth[i] * model->advantage[a];
    }
  }
  project_scores(n);

  const bool allow_surplus =
      model->regret < CLOSE_REGRET || plan.caution > 0 || model->classes != NULL;
  double least = INFINITY;
  for (int step = 0; step < MOST_STEPS && plan.patience > 0 && model->regret > rounding; step++) {
    if (!run_continues(model->r) || !rescore(n, allow_surplus)) {
      return;
    }
    profile_normalise(g, n->score, n->score);
    if (plan.centre != NULL && profile_distance(g, plan.centre, n->score) > plan.radius) {
      return;
    }
    vector_copy(g->total_actions, n->score, model->sigma);
    if (!linearise(model, method)) {
      return;
    }
    plan.patience -= model->regret > PROGRESS * least;
    least = fmin(least, model->regret);
  }
}

void newton_finish(newton *n, int patience, const char *method) {
  newton_iterate(n, (newton_plan){.patience = patience}, method);
}
