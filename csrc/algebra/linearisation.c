#include "linearisation.h"

#include <cblas.h>
#include <float.h>

#include "strategy.h"

/* An isolated equilibrium never gives one player more actions than the others have together. This
 * many are allowed for all the same, for the sake of repeated actions. */
enum { ALWAYS_ALLOWED_ACTIONS = 256 };

bool linearisation_create(linearisation *model, run *r) {
  const game *g = r->g;
  arena *memory = r->memory;
  const size_t most = g->actions[game_largest_player(g)];
  const size_t rest = g->total_actions - most;
  const size_t allowed = rest + ALWAYS_ALLOWED_ACTIONS;
  kernel_add_jacobian(r->kernel);
  *model = (linearisation){
      .r = r,
      .sigma = arena_doubles(memory, g->total_actions),
      .deviations = arena_doubles(memory, g->total_actions),
      .advantage = arena_doubles(memory, g->total_actions),
      .packed = arena_doubles(memory, g->total_actions),
      .system = linear_create(rest + (most < allowed ? most : allowed) + g->players, memory)};
  return !memory->failed;
}

bool linearise(linearisation *model, const char *method) {
  run *r = model->r;
  const game *g = r->g;
  if (!run_continues(r)) {
    return false;
  }
  kernel_jacobian(r->kernel, model->sigma, model->deviations);
  model->regret = run_offer(r, model->sigma, model->deviations, method);
  if (model->bonus != NULL) {
    cblas_daxpy((int)g->total_actions, 1, model->bonus, 1, model->deviations, 1);
    model->regret = profile_regret(g, model->sigma, model->deviations);
  }
  for (size_t i = 0; i < g->players; i++) {
    const size_t first = g->first[i];
    strategy_centre(g->actions[i], model->sigma + first, model->deviations + first,
                    model->advantage + first);
  }
  run_count(r);
  return true;
}

/* The rows of player i. */
static void gather_rows(const linearisation *model, size_t i, const size_t *rows, size_t count,
                        const action_list *columns, double row_factor, const double *column_factor,
                        double *matrix, size_t leading) {
  const game *g = model->r->g;
  const size_t first = g->first[i];
  const size_t own = g->actions[i];
  const double *blocks = g->players > 1 ? kernel_jacobian_block(model->r->kernel, i, i == 0) : NULL;
  for (size_t n = 0; n < columns->begin[g->players]; n++) {
    double *target = matrix + n * leading;
    vector_fill(count, 0, target);
    for (size_t b = columns->action[n]; b != NO_ACTION; b = action_list_next(columns, b)) {
      if (blocks == NULL || (b >= first && b < first + own)) {
        continue;
      }
      const double *column = blocks + (b < first ? b : b - own) * own;
      const double mean = vector_dot(own, model->sigma + first, column);
      const double factor = row_factor * (column_factor != NULL ? column_factor[b] : 1);
      for (size_t k = 0; k < count; k++) {
        target[k] += factor * (column[rows[k] - first] - mean - model->advantage[rows[k]]);
      }
    }
  }
}

void linearisation_gather(const linearisation *model, const action_list *rows,
                          const action_list *columns, const double *row_factor,
                          const double *column_factor, double *matrix, size_t leading) {
  for (size_t i = 0; i < model->r->g->players; i++) {
    const size_t count = rows->begin[i + 1] - rows->begin[i];
    if (count > 0) {
      gather_rows(model, i, rows->action + rows->begin[i], count, columns, row_factor[i],
                  column_factor, matrix + rows->begin[i], leading);
    }
  }
}

void linearisation_response(const linearisation *model, size_t i, const double *change,
                            double *response) {
  const game *g = model->r->g;
  const size_t first = g->first[i];
  const size_t own = g->actions[i];
  const size_t others = g->total_actions - own;
  vector_fill(own, 0, response);
  if (others == 0) {
    return;
  }
  vector_copy(first, change, model->packed);
  vector_copy(others - first, change + first + own, model->packed + first);
  cblas_dgemv(CblasColMajor, CblasNoTrans, (int)own, (int)others, 1,
              kernel_jacobian_block(model->r->kernel, i, i == 0), (int)own, model->packed, 1, 1,
              response, 1);
  strategy_centre(own, model->sigma + first, response, response);
}

double rounding_regret(const game *g) {
  double magnitude = 1;
  for (size_t i = 0; i < g->players; i++) {
    magnitude = fmax(magnitude, 1 + fabs(g->table[i].working_low) * g->table[i].scale);
  }
  return 4 * DBL_EPSILON * magnitude;
}
