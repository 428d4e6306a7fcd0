#include "algebra/lp.h"

#include <math.h>

#include "algebra/lp_model.h"
#include "games/strategy.h"
#include "run/pace.h"

enum { SMALLEST_BATCH = 12, LARGEST_BATCH = 256 };

/* About how often a round reads the sums of all lines. */
enum { PASSES_PER_ROUND = 4 };

/* With this few columns, a constrained program is solved sooner by loading them all and generating
 * rows alone: its restrictions to some columns have optima that lie far apart. */
enum { FEW_COLUMNS = 2048 };

static const double NEGLIGIBLE_VIOLATION = 1e-14;
static const double CLEAR_SIGN = 1e-7;
static const double LARGEST_GAP = 1e-7, LARGEST_EXCESS = 1e-9;
static const double FIRST_PENALTY = 100, PENALTY_GROWTH = 30, LAST_PENALTY = 1e13;

/* Tried in turn, until one gives a solution that passes the check. */
static const simplex_settings ATTEMPTS[] = {
    {.tolerance = 1e-11, .pivot_tolerance = 1e-9},
    {.tolerance = 1e-11, .pivot_tolerance = 1e-11, .dual_only = true},
    {.tolerance = 1e-10, .pivot_tolerance = 1e-9, .scaled = true},
    {.tolerance = 1e-9, .pivot_tolerance = 1e-7},
    {.tolerance = 1e-8, .pivot_tolerance = 1e-9, .dual_only = true, .scaled = true}};

static void begin_side(lp_side *side, size_t count, arena *memory) {
  *side = (lp_side){.count = count,
                    .weights = arena_zeros(memory, count, sizeof(double)),
                    .sums = arena_doubles(memory, count),
                    .state = arena_zeros(memory, count, 1),
                    .loaded = arena_alloc(memory, count, sizeof(size_t))};
}

bool lp_begin(lp_solver *lp, run *r, size_t rows, size_t columns, size_t split) {
  /* GLPK counts from 1, and a line also crosses up to three lines of the model's own. */
  const size_t longest_line = 4 + (rows > columns ? rows : columns);
  *lp = (lp_solver){.r = r, .split = split, .vectors = split < columns ? 2 : 1};
  begin_side(&lp->rows, rows, r->memory);
  begin_side(&lp->columns, columns, r->memory);
  lp->indices = arena_alloc(r->memory, longest_line, sizeof(int));
  lp->entries = arena_doubles(r->memory, longest_line);
  return !r->memory->failed;
}

/* Adds what add_row and add_column leave out to the sums of both sides. */
static void add_common(const lp_solver *lp, int v, const double *common) {
  const lp_side *rows = &lp->rows, *columns = &lp->columns;
  const double shared = vector_dot(columns->count, common, columns->weights);
  double multiplier = 0;
  for (size_t k = lp_start(lp, rows, v); k < lp_start(lp, rows, v + 1); k++) {
    rows->sums[k] += shared;
    multiplier += rows->weights[k];
  }
  for (size_t c = 0; c < columns->count; c++) {
    columns->sums[c] += multiplier * common[c];
  }
}

/* Sets the sums, the excess, the value and the bound from the weights. False if the run ends. */
static bool evaluate(lp_solver *lp, const lp_problem *problem) {
  const lp_side *rows = &lp->rows, *columns = &lp->columns;
  lp->value = lp->bound = 0;
  lp->work += (double)(rows->count + columns->count) * PASSES_PER_ROUND;
  pacer p = {.r = lp->r};
  for (size_t k = 0; k < rows->count && pace(&p, 1); k++) {
    rows->sums[k] = -lp_limit(problem, k);
  }
  for (size_t c = 0; c < columns->count && pace(&p, 1); c++) {
    columns->sums[c] = lp_cost(problem, c);
    if (columns->weights[c] > 0 && run_poll(lp->r)) {
      problem->add_column(problem->context, c, columns->weights[c], rows->sums);
      lp->value += columns->weights[c] * columns->sums[c];
    }
  }
  for (size_t k = 0; k < rows->count && pace(&p, 1); k++) {
    if (rows->weights[k] > 0 && run_poll(lp->r)) {
      problem->add_row(problem->context, k, rows->weights[k], columns->sums);
      lp->bound -= rows->weights[k] * lp_limit(problem, k);
    }
  }
  if (!run_poll(lp->r)) {
    lp->bound = -INFINITY;
    return false;
  }
  for (int v = 0; v < lp->vectors; v++) {
    if (problem->common[v] != NULL) {
      add_common(lp, v, problem->common[v]);
    }
  }
  for (int v = 0; v < lp->vectors; v++) {
    double least = INFINITY;
    for (size_t c = lp_start(lp, columns, v); c < lp_start(lp, columns, v + 1); c++) {
      least = columns->sums[c] < least ? columns->sums[c] : least;
    }
    lp->bound += least;
  }
  lp->excess = vector_max(rows->count, rows->sums);
  lp->value = problem->cost != NULL ? lp->value : lp->excess;
  return run_poll(lp->r);
}

/* Lists, after the side's first `listed` lines, a batch of the absent ones in [from, to) whose
 * sign * sum is largest and above the threshold. Returns the new length of the list. */
static size_t list_best(const lp_side *side, size_t listed, size_t from, size_t to, double sign,
                        double threshold) {
  const size_t batch = (size_t)fmin(SMALLEST_BATCH + (double)listed / 4, LARGEST_BATCH);
  size_t *best = side->loaded + listed;
  size_t found = 0;
  for (size_t k = from; k < to; k++) {
    const double merit = sign * side->sums[k];
    if (merit > threshold && side->state[k] == LINE_ABSENT) {
      size_t place = found < batch ? found++ : batch - 1;
      for (; place > 0 && sign * side->sums[best[place - 1]] < merit; place--) {
        best[place] = best[place - 1];
      }
      best[place] = k;
      threshold = found == batch ? sign * side->sums[best[batch - 1]] : threshold;
    }
  }
  return listed + found;
}

/* The same for the columns of each vector whose sum is below its price, if prices are given. */
static size_t list_columns(const lp_solver *lp, size_t listed, const double *prices) {
  const lp_side *columns = &lp->columns;
  for (int v = 0; v < lp->vectors; v++) {
    listed = list_best(columns, listed, lp_start(lp, columns, v), lp_start(lp, columns, v + 1), -1,
                       NEGLIGIBLE_VIOLATION - (prices != NULL ? prices[v] : INFINITY));
  }
  return listed;
}

static size_t list_all(const lp_side *side, size_t listed) {
  for (size_t k = 0; k < side->count; k++) {
    if (side->state[k] == LINE_ABSENT) {
      side->loaded[listed++] = k;
    }
  }
  return listed;
}

/* Shortens the side's list to the last basis, or to nothing, and returns its length. After a pause
 * the whole list stays. */
static size_t list_basis(const lp_solver *lp, lp_side *side) {
  size_t listed = 0;
  for (size_t k = 0; k < side->loaded_count; k++) {
    const size_t line = side->loaded[k];
    if (lp->has_basis && (lp->paused || side->state[line] == LINE_IN_BASIS)) {
      side->loaded[listed++] = line;
    } else {
      side->state[line] = LINE_ABSENT;
      side->weights[line] = 0;
    }
  }
  side->loaded_count = 0;
  return listed;
}

/* Loads the model as it paused, or the last basis and the lines that look best from its solution.
 False if the run ends. */
static bool load_start(lp_model *model) {
  lp_solver *lp = model->lp;
  const bool resumes = lp->paused && lp->has_basis;
  const size_t tight = list_basis(lp, &lp->rows);
  const size_t basic = list_basis(lp, &lp->columns);
  lp_model_create(model);
  lp->has_basis = lp->paused = false;
  if (resumes) {
    model->penalty = lp->paused_penalty;
    lp_model_load_rows(model, tight);
    lp_model_load_columns(model, basic);
    return true;
  }
  if (!evaluate(lp, model->problem)) {
    return false;
  }
  const size_t rows = list_best(&lp->rows, tight, 0, lp->rows.count, 1, -INFINITY);
  const bool few = model->problem->cost != NULL && lp->columns.count <= FEW_COLUMNS;
  const size_t columns = few ? list_all(&lp->columns, basic) : list_columns(lp, basic, NULL);
  lp_model_load_rows(model, rows);
  lp_model_load_columns(model, columns);
  return true;
}

static bool is_solved(const lp_solver *lp, const lp_problem *problem, double gap, double excess) {
  if (problem->sign_suffices && (lp->value < -CLEAR_SIGN || lp->bound > CLEAR_SIGN)) {
    return true;
  }
  return lp->value - lp->bound <= gap && (problem->cost == NULL || lp->excess <= excess);
}

/* Saves a basis if and only if it solves the program or pauses. Each round loads violated rows and
 * improving columns, or raises the penalty, so the rounds come to an end. */
static void generate(void *context) {
  lp_model *model = context;
  lp_solver *lp = model->lp;
  const lp_problem *problem = model->problem;
  if (!load_start(model)) {
    return;
  }
  for (bool dual = false;;) {
    if (!lp_model_optimise(model, dual) || !evaluate(lp, problem)) {
      return;
    }
    if (is_solved(lp, problem, NEGLIGIBLE_VIOLATION, NEGLIGIBLE_VIOLATION)) {
      break;
    }
    lp->paused = problem->pauses != NULL && problem->pauses(problem->context);
    if (lp->paused) {
      lp->paused_penalty = model->penalty;
      break;
    }
    const size_t rows = list_best(&lp->rows, lp->rows.loaded_count, 0, lp->rows.count, 1,
                                  model->level + NEGLIGIBLE_VIOLATION);
    const size_t columns = list_columns(lp, lp->columns.loaded_count, model->prices);
    const bool new_rows = rows > lp->rows.loaded_count;
    const bool new_columns = columns > lp->columns.loaded_count;
    if (!new_rows && !new_columns) {
      if (problem->cost == NULL || model->level <= NEGLIGIBLE_VIOLATION ||
          model->penalty > LAST_PENALTY) {
        break;
      }
      model->penalty *= PENALTY_GROWTH;
    }
    /* New rows keep the basis dual feasible, and new columns primal feasible, so they take turns.
     */
    dual = new_rows && !new_columns;
    lp_model_load_rows(model, rows);
    if (new_rows && new_columns && !lp_model_optimise(model, true)) {
      return;
    }
    lp_model_load_columns(model, columns);
  }
  if (lp->paused || is_solved(lp, problem, LARGEST_GAP, LARGEST_EXCESS)) {
    lp_model_save_basis(model);
  }
}

static bool attempt(lp_solver *lp, const lp_problem *problem, const simplex_settings *settings) {
  lp_model model = {.lp = lp,
                    .problem = problem,
                    .settings = settings,
                    .penalty = problem->cost != NULL ? FIRST_PENALTY : 1};
  const bool finished = run_poll(lp->r) && glpk_session(lp->r, generate, &model);
  lp->has_basis = finished && lp->has_basis && run_poll(lp->r);
  return lp->has_basis;
}

bool lp_solve(lp_solver *lp, const lp_problem *problem) {
  for (size_t k = 0; problem->limit != NULL && k < lp->rows.count; k++) {
    lp->rows.weights[k] = isinf(lp_limit(problem, k)) ? 0 : lp->rows.weights[k];
  }
  /* The last basis may be singular in the new program. */
  bool solved = lp->has_basis && attempt(lp, problem, &ATTEMPTS[0]);
  for (size_t k = 0; !solved && k < sizeof ATTEMPTS / sizeof ATTEMPTS[0]; k++) {
    solved = attempt(lp, problem, &ATTEMPTS[k]);
  }
  return solved && !lp->paused;
}
