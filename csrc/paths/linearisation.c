#include "paths/linearisation.h"

#include <float.h>

#include "games/strategy.h"
#include "run/pace.h"

/* An isolated equilibrium never gives one player more actions than the others have together. This
 * many are allowed for all the same, for the sake of repeated actions. */
enum { ALWAYS_ALLOWED_ACTIONS = 256 };

action_list action_list_create(const game *g, arena *memory) {
  return (action_list){.action = arena_alloc(memory, g->total_actions, sizeof(size_t)),
                       .begin = arena_alloc(memory, g->players + 1, sizeof(size_t)),
                       .number = arena_alloc(memory, g->total_actions, sizeof(size_t))};
}

void action_list_number(action_list *list, const game *g) {
  for (size_t a = 0; a < g->total_actions; a++) {
    list->number[a] = NO_ACTION;
  }
  for (size_t k = 0; k < list->begin[g->players]; k++) {
    for (size_t a = list->action[k]; a != NO_ACTION; a = action_list_next(list, a)) {
      list->number[a] = k;
    }
  }
}

/* Besides the Jacobian, a system has this many entries per action, in its diagonal and borders. */
enum { OTHER_ENTRIES_PER_ACTION = 4 };

static linear_system create_system(const kernel *k, arena *memory) {
  const game *g = k->g;
  const size_t largest = game_largest_player(g);
  const size_t most = g->actions[largest];
  const size_t rest = g->total_actions - most;
  const size_t allowed = game_copies(g, largest) > 1 ? most : rest + ALWAYS_ALLOWED_ACTIONS;
  const size_t capacity = rest + (most < allowed ? most : allowed) + g->players;
  size_t entries = OTHER_ENTRIES_PER_ACTION * (g->total_actions + 1);
  for (size_t n = 0; n < k->first_block[g->players]; n++) {
    entries += k->blocks[n].rows * k->blocks[n].columns;
  }
  /* A lopsided player is eliminated from the logit path's system, which needs dense blocks. */
  return most > allowed ? linear_create(capacity, memory)
                        : linear_create_for(capacity, entries, memory);
}

bool linearisation_create(linearisation *model, run *r) {
  const game *g = r->g;
  arena *memory = r->memory;
  if (!run_has_time_to_differentiate(r) || !kernel_add_jacobian(r->kernel)) {
    return false;
  }
  *model = (linearisation){.r = r,
                           .sigma = arena_doubles(memory, g->total_actions),
                           .deviations = arena_doubles(memory, g->total_actions),
                           .advantage = arena_doubles(memory, g->total_actions),
                           .means = arena_doubles(memory, g->total_actions),
                           .system = create_system(r->kernel, memory)};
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

typedef struct {
  const linearisation *model;
  const action_list *rows, *columns;
  const double *row_factor, *column_factor;
  matrix_view matrix;
  pacer pacer;
} gathering;

static bool gather_block(gathering *job, size_t i, const jacobian_block *block) {
  const linearisation *model = job->model;
  const size_t first = model->r->g->first[i];
  const size_t other_first = model->r->g->first[block->other];
  const size_t top = job->rows->begin[i];
  const size_t count = job->rows->begin[i + 1] - top;
  const size_t *rows = job->rows->action + top;
  const size_t row_step = block->by_rows ? block->columns : 1;
  if (block->by_rows) {
    vector_fill(block->columns, 0, model->means);
    block_add_transposed_product(block, 1, model->sigma + first, model->means);
  }
  for (size_t b = 0; b < block->columns; b++) {
    const size_t number = job->columns->number[other_first + b];
    if (number == NO_ACTION) {
      continue;
    }
    if (!pace(&job->pacer, block->rows)) {
      return false;
    }
    const double *column = block->entries + b * (block->by_rows ? 1 : block->rows);
    const double scale = block->factor;
    const double mean = block->by_rows
                            ? model->means[b]
                            : scale * vector_dot(block->rows, model->sigma + first, column);
    const double factor = (job->row_factor != NULL ? job->row_factor[i] : 1) *
                          (job->column_factor != NULL ? job->column_factor[other_first + b] : 1);
    double *target = matrix_segment(job->matrix, top, count, number);
    for (size_t k = 0; k < count; k++) {
      target[k] += factor * (scale * column[(rows[k] - first) * row_step] - mean -
                             model->advantage[rows[k]]);
    }
  }
  return true;
}

bool linearisation_gather(const linearisation *model, const action_list *rows,
                          const action_list *columns, const double *row_factor,
                          const double *column_factor, matrix_view matrix) {
  gathering job = {model, rows, columns, row_factor, column_factor, matrix, {.r = model->r}};
  for (size_t i = 0; i < model->r->g->players; i++) {
    size_t count = 0;
    const jacobian_block *blocks = kernel_jacobian_row(model->r->kernel, i, &count);
    for (size_t n = 0; n < count && rows->begin[i] < rows->begin[i + 1]; n++) {
      const size_t j = blocks[n].other;
      const bool wanted = columns->classes != NULL || columns->begin[j] < columns->begin[j + 1];
      if (wanted && !gather_block(&job, i, &blocks[n])) {
        return false;
      }
    }
  }
  return true;
}

void linearisation_response(const linearisation *model, size_t i, const double *change,
                            double *response) {
  const game *g = model->r->g;
  size_t count = 0;
  const jacobian_block *blocks = kernel_jacobian_row(model->r->kernel, i, &count);
  vector_fill(g->actions[i], 0, response);
  for (size_t n = 0; n < count; n++) {
    block_add_product(&blocks[n], 1, change + g->first[blocks[n].other], response);
  }
  strategy_centre(g->actions[i], model->sigma + g->first[i], response, response);
}

double rounding_regret(const game *g) {
  double magnitude = 1;
  for (size_t i = 0; i < g->players; i++) {
    magnitude = fmax(magnitude, (1 + fabs(g->scale[i].working_low) * g->scale[i].factor) *
                                    sqrt((double)game_copies(g, i)));
  }
  return 4 * DBL_EPSILON * magnitude;
}
