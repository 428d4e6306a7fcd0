#include "lemke_howson.h"

#include <math.h>

#include "avx2.h"
#include "blas.h"
#include "pace.h"
#include "strategy.h"

/* Below this, the calls of BLAS cost more than the update. */
enum { BLAS_FROM_ENTRIES = 4000 };

static const double SMALLEST_PIVOT = 1e-10;
static const double TIED = 1e-12;

bool lemke_howson_create(lemke_howson *solver, run *r) {
  const game *g = r->g;
  arena *memory = r->memory;
  *solver = (lemke_howson){.r = r,
                           .vectorised = r->settings.path == KERNEL_FASTEST && avx2_available() &&
                                         g->cells < BLAS_FROM_ENTRIES,
                           .pivot_row = arena_doubles(memory, g->total_actions),
                           .pivot_column = arena_doubles(memory, g->total_actions + AVX2_LANES),
                           .tight = arena_alloc(memory, g->total_actions, sizeof(size_t)),
                           .sigma = arena_doubles(memory, g->total_actions),
                           .deviations = arena_doubles(memory, g->total_actions)};
  for (size_t i = 0; i < 2; i++) {
    const size_t rows = g->actions[1 - i];
    const size_t height = (rows + AVX2_LANES - 1) / AVX2_LANES * AVX2_LANES;
    solver->side[i] =
        (tableau){.rows = rows,
                  .height = height,
                  .columns = g->actions[i],
                  .entries = arena_zeros(memory, height * (g->actions[i] + 1), sizeof(double)),
                  .basic = arena_alloc(memory, rows, sizeof(size_t)),
                  .place = arena_alloc(memory, g->total_actions, sizeof(ptrdiff_t))};
  }
  return !memory->failed;
}

/* The vertex x = 0. Payoffs on [1, 2] keep the polytope bounded. False if the run ends. */
static bool reset(const tableau *t, pacer *p, size_t i) {
  const game *g = p->r->g;
  const size_t j = 1 - i;
  for (size_t column = 0; column < t->columns; column++) {
    if (!pace(p, t->rows)) {
      return false;
    }
    t->place[g->first[i] + column] = (ptrdiff_t)column;
    for (size_t row = 0; row < t->rows; row++) {
      t->entries[row + column * t->height] =
          1 + game_unit_payoff(g, j, column * g->stride[i] + row * g->stride[j]);
    }
  }
  for (size_t row = 0; row < t->rows; row++) {
    t->entries[row + t->columns * t->height] = 1;
    t->basic[row] = g->first[j] + row;
    t->place[t->basic[row]] = -1 - (ptrdiff_t)row;
  }
  return true;
}

/* What the lexicographic rule needs at one pivot. */
typedef struct {
  const tableau *t;
  const double *entering;
  size_t first_slack;
  size_t *tight; /* the labels of the nonbasic slacks, ascending; listed at the first tie */
  size_t tight_count;
  bool listed;
} tie_breaker;

/* The label of the row's variable if that is a slack, and otherwise one beyond all labels. */
static size_t slack_in(const tie_breaker *ties, size_t row) {
  const size_t label = ties->t->basic[row];
  return label >= ties->first_slack && label < ties->first_slack + ties->t->rows ? label : SIZE_MAX;
}

/* Perturbing the k-th right side by epsilon^k breaks every tie. Its effect on the basic variables
 * is the column of the k-th slack, or, while that slack is basic, to raise its own row alone. */
static bool leaves_earlier(tie_breaker *ties, size_t row, size_t rival) {
  const tableau *t = ties->t;
  for (size_t k = 0; !ties->listed && k < t->rows; k++) {
    ties->tight[ties->tight_count] = ties->first_slack + k;
    ties->tight_count += t->place[ties->first_slack + k] >= 0;
  }
  ties->listed = true;
  const size_t own = slack_in(ties, row);
  const size_t other = slack_in(ties, rival);
  for (size_t k = 0; k < ties->tight_count && ties->tight[k] < own && ties->tight[k] < other; k++) {
    const double *column = t->entries + (size_t)t->place[ties->tight[k]] * t->height;
    const double difference =
        column[row] / ties->entering[row] - column[rival] / ties->entering[rival];
    if (fabs(difference) > TIED) {
      return difference < 0;
    }
  }
  return other < own;
}

/* The row whose variable reaches zero first as `label` enters side i; t->rows if rounding has left
 * none. */
static size_t leaving_row(const lemke_howson *solver, size_t i, size_t label) {
  const tableau *t = &solver->side[i];
  const double *entering = t->entries + (size_t)t->place[label] * t->height;
  const double *values = t->entries + t->columns * t->height;
  tie_breaker ties = {.t = t,
                      .entering = entering,
                      .first_slack = solver->r->g->first[1 - i],
                      .tight = solver->tight};
  size_t leaving = t->rows;
  double least = INFINITY;
  for (size_t row = 0; row < t->rows; row++) {
    if (entering[row] > SMALLEST_PIVOT && values[row] <= (least + TIED) * entering[row]) {
      const double ratio = values[row] / entering[row];
      if (leaving == t->rows || ratio < least - TIED || leaves_earlier(&ties, row, leaving)) {
        leaving = row;
        least = ratio;
      }
    }
  }
  return leaving;
}

/* Brings `label` into the basis at `row`, by one rank-one update. Returns the label that left. */
static size_t pivot(const lemke_howson *solver, const tableau *t, size_t label, size_t row) {
  const size_t column = (size_t)t->place[label];
  double *entering = t->entries + column * t->height;
  const double inverse = 1 / entering[row];
  /* Subtracting (pivot - 1) times the divided row from the row itself divides it. */
  const size_t height = t->height;
  for (size_t k = 0; k < height; k++) {
    solver->pivot_column[k] = entering[k];
  }
  solver->pivot_column[row] -= 1;
  for (size_t k = 0; k <= t->columns; k++) {
    solver->pivot_row[k] = t->entries[row + k * height] * inverse;
  }
  if (solver->vectorised) {
    avx2_subtract_outer(height, t->columns + 1, solver->pivot_column, solver->pivot_row,
                        t->entries);
  } else {
    cblas_dger(CblasColMajor, (int)height, (int)t->columns + 1, -1, solver->pivot_column, 1,
               solver->pivot_row, 1, t->entries, (int)height);
  }
  for (size_t k = 0; k < height; k++) {
    entering[k] = -inverse * solver->pivot_column[k];
  }
  entering[row] = inverse;
  const size_t left = t->basic[row];
  t->basic[row] = label;
  t->place[label] = -1 - (ptrdiff_t)row;
  t->place[left] = (ptrdiff_t)column;
  return left;
}

static bool reaches_end(const lemke_howson *solver, size_t missing, size_t most_pivots) {
  const game *g = solver->r->g;
  pacer p = {.r = solver->r};
  if (!reset(&solver->side[0], &p, 0) || !reset(&solver->side[1], &p, 1)) {
    return false;
  }
  size_t label = missing;
  size_t i = missing >= g->first[1];
  for (size_t pivots = 1; pivots <= most_pivots; pivots++, i = 1 - i) {
    const tableau *t = &solver->side[i];
    const size_t row = leaving_row(solver, i, label);
    if (row == t->rows || !pace(&p, g->cells)) {
      return false;
    }
    label = pivot(solver, t, label, row);
    if (label == missing) {
      return true;
    }
  }
  return false;
}

bool lemke_howson_follow(lemke_howson *solver, size_t label, size_t most_pivots) {
  run *r = solver->r;
  const game *g = r->g;
  if (!run_continues(r)) {
    return false;
  }
  const bool ended = reaches_end(solver, label, most_pivots);
  if (ended) {
    for (size_t a = 0; a < g->total_actions; a++) {
      const tableau *t = &solver->side[a >= g->first[1]];
      const ptrdiff_t place = t->place[a];
      solver->sigma[a] = place < 0 ? t->entries[t->columns * t->height + (size_t)(-1 - place)] : 0;
    }
    profile_normalise(g, solver->sigma, solver->sigma);
    kernel_deviations(r->kernel, solver->sigma, solver->deviations);
    run_offer(r, solver->sigma, solver->deviations, "lemke_howson");
  }
  run_count(r);
  return ended;
}
