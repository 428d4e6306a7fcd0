/* With G = lambda * precision * centred Jacobian * diag(sigma) and c = precision * advantage, the
 * system is  (I - G) dz - c dlambda = residual,  normal . (dz, dlambda) = 0 or 1.
 *
 * Two things shrink it. An action of negligible probability has a negligible column of G, so it is
 * left out and recovered afterwards. And the own block of G is zero for a player without copies, so
 * the one with the most actions can be eliminated with one GEMM. */
#include "paths/logit_system.h"

#include <math.h>

#include "games/strategy.h"

/* The others move an action's logit by a factor lambda, and it moves theirs by lambda times its
 * probability. It is left out if that round trip is this weak. With ties, the trip can lead through
 * further actions, each of which adds a factor lambda. */
static const double NEGLIGIBLE_INFLUENCE = 1e-4;

static const double SPARSE_NORMAL_WEIGHT = 1e-8;
static const double RESIDUAL_NOISE = 4e-15;

/* Elimination multiplies two blocks of size lambda, which beyond this would drown the identity. */
static const double LARGEST_LAMBDA_TO_ELIMINATE = 1e5;

logit_system logit_system_create(linearisation *model) {
  const game *g = model->r->g;
  arena *memory = model->r->memory;
  const size_t actions = g->total_actions;
  const size_t most = g->actions[game_largest_player(g)];
  return (logit_system){.model = model,
                        .prior = arena_doubles(memory, actions),
                        .precision = arena_doubles(memory, g->players),
                        .row_factor = arena_doubles(memory, g->players),
                        .kept = action_list_create(g, memory),
                        .eliminated = action_list_create(g, memory),
                        .to_kept = arena_doubles(memory, most * (actions - most + 1)),
                        .from_kept = arena_doubles(memory, most * (actions - most + 1)),
                        .solution = arena_doubles(memory, actions + 1),
                        .change = arena_doubles(memory, actions),
                        .response = arena_doubles(memory, actions)};
}

/* If so, its own block is not zero. */
static bool shares_classes(const logit_system *s, size_t i) {
  const game *g = s->model->r->g;
  for (size_t a = g->first[i] + g->actions[i]; s->model->classes != NULL && a < g->total_actions;
       a++) {
    if (s->model->classes->leader[a] == g->first[i]) {
      return true;
    }
  }
  return false;
}

/* Whether an action of player i needs an unknown of its own. */
static bool is_weighty(const logit_system *s, size_t i, size_t a, double negligible) {
  const linearisation *model = s->model;
  return (double)game_copies(model->r->g, i) * model->sigma[a] > negligible &&
         action_leads(model->classes, a);
}

static void list_actions(logit_system *s, double lambda) {
  const game *g = s->model->r->g;
  const double round_trip = (1 + lambda) * (1 + lambda);
  const double negligible = NEGLIGIBLE_INFLUENCE / round_trip / (s->keeps_chains ? round_trip : 1);
  const size_t largest = game_largest_player(g);
  size_t weighty = 0;
  for (size_t i = 0; i < g->players; i++) {
    for (size_t a = g->first[i]; a < g->first[i] + g->actions[i]; a++) {
      weighty += is_weighty(s, i, a, negligible);
    }
  }
  const bool eliminate =
      (lambda < LARGEST_LAMBDA_TO_ELIMINATE || weighty >= s->model->system.capacity) &&
      game_copies(g, largest) == 1 && s->model->system.sparse == NULL &&
      !shares_classes(s, largest);
  s->kept.classes = s->eliminated.classes = s->model->classes;
  size_t kept = 0;
  size_t eliminated = 0;
  for (size_t i = 0; i <= g->players; i++) {
    s->kept.begin[i] = kept;
    s->eliminated.begin[i] = eliminated;
    for (size_t a = 0; i < g->players && a < g->actions[i]; a++) {
      if (!is_weighty(s, i, g->first[i] + a, negligible)) {
        continue;
      }
      if (eliminate && i == largest) {
        s->eliminated.action[eliminated++] = g->first[i] + a;
      } else {
        s->kept.action[kept++] = g->first[i] + a;
      }
    }
  }
  action_list_number(&s->kept, g);
  action_list_number(&s->eliminated, g);
}

/* The normal's row is full. Scaled down, it is the last pivot of a sparse system, and fills
 * nothing.
 */
static double normal_weight(const logit_system *s) {
  return s->model->system.sparse != NULL ? SPARSE_NORMAL_WEIGHT : 1;
}

/* Adds the block of the bordered matrix, less its identity, for these rows and columns. The kept
 * rows end with the normal's, and the kept columns with lambda's. False if the run ends. */
static bool add_block(const logit_system *s, const action_list *rows, const action_list *columns,
                      double lambda, const double *normal, matrix_view block) {
  const game *g = s->model->r->g;
  const size_t height = rows->begin[g->players];
  const size_t width = columns->begin[g->players];
  for (size_t i = 0; i < g->players; i++) {
    s->row_factor[i] = -lambda * s->precision[i];
    for (size_t k = rows->begin[i]; columns == &s->kept && k < rows->begin[i + 1]; k++) {
      matrix_add(block, k, width, -s->precision[i] * s->model->advantage[rows->action[k]]);
    }
  }
  for (size_t k = 0; rows == &s->kept && k < width; k++) {
    for (size_t b = columns->action[k]; b != NO_ACTION; b = action_list_next(columns, b)) {
      matrix_add(block, height, k, normal_weight(s) * normal[b]);
    }
  }
  return linearisation_gather(s->model, rows, columns, s->row_factor, s->model->sigma, block);
}

static bool eliminate_player(const logit_system *s, double lambda, const double *normal) {
  run *r = s->model->r;
  const size_t order = s->model->system.order;
  const size_t count = s->eliminated.begin[r->g->players];
  return count == 0 ||
         (linear_clear(r, order, count, s->to_kept) &&
          linear_clear(r, count, order, s->from_kept) &&
          add_block(s, &s->kept, &s->eliminated, lambda, normal,
                    (matrix_view){s->to_kept, order, NULL}) &&
          add_block(s, &s->eliminated, &s->kept, lambda, normal,
                    (matrix_view){s->from_kept, count, NULL}) &&
          linear_subtract_product(r, order, order, count, s->to_kept, order, s->from_kept, count,
                                  s->model->system.matrix, order));
}

static bool factor_system(const logit_system *s, double lambda, const double *normal) {
  run *r = s->model->r;
  linear_system *system = &s->model->system;
  const size_t kept = s->kept.begin[r->g->players];
  matrix_view matrix;
  if (!linear_begin(system, kept + 1, r, &matrix) ||
      !add_block(s, &s->kept, &s->kept, lambda, normal, matrix)) {
    return false;
  }
  for (size_t k = 0; k < kept; k++) {
    matrix_add(matrix, k, k, 1);
  }
  matrix_add(matrix, kept, kept, normal_weight(s) * normal[r->g->total_actions]);
  return eliminate_player(s, lambda, normal) && linear_factor(system, r);
}

/* Player i's part of dz follows from its own rows once the others' changes are known. The kept
 * actions have theirs already. */
static void recover_player(const logit_system *s, size_t i, double lambda, double *x) {
  const linearisation *model = s->model;
  const game *g = model->r->g;
  const size_t first = g->first[i];
  if (s->kept.begin[i + 1] - s->kept.begin[i] < g->actions[i] &&
      action_leads(s->model->classes, first)) {
    linearisation_response(model, i, s->change, s->response);
    for (size_t a = 0; a < g->actions[i]; a++) {
      x[first + a] += s->precision[i] *
                      (lambda * s->response[a] + x[g->total_actions] * model->advantage[first + a]);
    }
  }
  for (size_t k = s->kept.begin[i]; k < s->kept.begin[i + 1]; k++) {
    x[s->kept.action[k]] = s->solution[k];
  }
}

/* change = diag(sigma) dz, centred, over the listed actions. */
static void note_change(const logit_system *s, const action_list *list, const double *listed_dz) {
  const game *g = s->model->r->g;
  const double *sigma = s->model->sigma;
  for (size_t i = 0; i < g->players; i++) {
    const size_t first = g->first[i];
    double mean = 0;
    for (size_t k = list->begin[i]; k < list->begin[i + 1]; k++) {
      for (size_t b = list->action[k]; b != NO_ACTION; b = action_list_next(list, b)) {
        s->change[b] = sigma[b] * listed_dz[k];
        mean += b < first + g->actions[i] ? s->change[b] : 0;
      }
    }
    for (size_t a = first; a < first + g->actions[i]; a++) {
      s->change[a] -= sigma[a] * mean;
    }
  }
  action_classes_spread(s->model->classes, g, s->change);
}

/* Replaces the right side x by the solution. */
static void solve_for(const logit_system *s, double lambda, double *x) {
  const game *g = s->model->r->g;
  const size_t kept = s->kept.begin[g->players];
  const size_t eliminated = s->eliminated.begin[g->players];
  for (size_t k = 0; k < kept; k++) {
    s->solution[k] = x[s->kept.action[k]];
  }
  s->solution[kept] = normal_weight(s) * x[g->total_actions];
  for (size_t k = 0; k < eliminated; k++) {
    const double right = x[s->eliminated.action[k]];
    for (size_t row = 0; right != 0 && row <= kept; row++) {
      s->solution[row] -= s->to_kept[row + k * (kept + 1)] * right;
    }
  }
  linear_solve(&s->model->system, s->solution);
  x[g->total_actions] = s->solution[kept];

  vector_fill(g->total_actions, 0, s->change);
  note_change(s, &s->kept, s->solution);
  const size_t largest = game_largest_player(g);
  recover_player(s, largest, lambda, x);
  for (size_t k = 0; k < eliminated; k++) {
    s->response[k] = x[s->eliminated.action[k]];
  }
  note_change(s, &s->eliminated, s->response);
  for (size_t i = 0; i < g->players; i++) {
    if (i != largest) {
      recover_player(s, i, lambda, x);
    }
  }
  action_classes_spread(s->model->classes, g, x);
}

int logit_system_solve(logit_system *s, const double *point, const double *normal,
                       double *correction, double *tangent) {
  const linearisation *model = s->model;
  const game *g = model->r->g;
  const size_t last = g->total_actions;
  const double lambda = point[last];
  list_actions(s, lambda);
  if (!factor_system(s, lambda, normal)) {
    return 0;
  }
  for (size_t i = 0; i < g->players; i++) {
    const size_t first = g->first[i];
    for (size_t a = first; a < first + g->actions[i]; a++) {
      correction[a] = s->prior[a] + lambda * s->precision[i] * model->advantage[a] - point[a];
    }
    strategy_centre(g->actions[i], model->sigma + first, correction + first, correction + first);
    /* Near a branch point, the system would blow a residual of pure rounding up into a step. */
    for (size_t a = first; a < first + g->actions[i]; a++) {
      correction[a] = fabs(correction[a]) > RESIDUAL_NOISE ? correction[a] : 0;
    }
  }
  correction[last] = 0;
  solve_for(s, lambda, correction);
  vector_fill(last, 0, tangent);
  tangent[last] = 1;
  solve_for(s, lambda, tangent);
  return linear_determinant_sign(&model->system);
}

void logit_system_disturb(const logit_system *s, double lambda, const double *errors,
                          double *change) {
  const game *g = s->model->r->g;
  for (size_t i = 0; i < g->players; i++) {
    const size_t first = g->first[i];
    for (size_t a = first; a < first + g->actions[i]; a++) {
      change[a] = lambda * s->precision[i] *
                  errors[s->model->classes != NULL ? s->model->classes->leader[a] : a];
    }
    strategy_centre(g->actions[i], s->model->sigma + first, change + first, change + first);
  }
  change[g->total_actions] = 0;
  solve_for(s, lambda, change);
}
