#include "stages/lemke_howson.h"

#include <math.h>

#include "games/strategy.h"
#include "platform/blas.h"
#include "run/pace.h"
#include "tensor/avx2.h"

/* Below this, the calls of BLAS cost more than the update. */
enum { BLAS_FROM_ENTRIES = 4000 };

static const double SMALLEST_PIVOT = 1e-10;
static const double TIED = 1e-12;

bool lemke_howson_create(lemke_howson *solver, run *r, const table *t) {
  arena *memory = r->memory;
  *solver =
      (lemke_howson){.r = r,
                     .t = t,
                     .vectorised = r->settings.path == KERNEL_FASTEST && avx2_available() &&
                                   t->cells < BLAS_FROM_ENTRIES,
                     .pivot_row = arena_doubles(memory, t->game.total_actions),
                     .pivot_column = arena_doubles(memory, t->game.total_actions + AVX2_LANES),
                     .tight = arena_alloc(memory, t->game.total_actions, sizeof(size_t)),
                     .sigma = arena_doubles(memory, t->game.total_actions),
                     .deviations = arena_doubles(memory, t->game.total_actions)};
  for (size_t i = 0; i < 2; i++) {
    const size_t rows = t->actions[1 - i];
    const size_t height = (rows + AVX2_LANES - 1) / AVX2_LANES * AVX2_LANES;
    solver->side[i] =
        (tableau){.rows = rows,
                  .height = height,
                  .columns = t->actions[i],
                  .entries = arena_zeros(memory, height * (t->actions[i] + 1), sizeof(double)),
                  .basic = arena_alloc(memory, rows, sizeof(size_t)),
                  .place = arena_alloc(memory, t->game.total_actions, sizeof(ptrdiff_t))};
  }
  return !memory->failed;
}

/* The vertex x = 0. Payoffs on [1, 2] keep the polytope bounded. False if the run ends. */
static bool reset(const tableau *side, const table *t, pacer *p, size_t i) {
  const size_t j = 1 - i;
  for (size_t column = 0; column < side->columns; column++) {
    if (!pace(p, side->rows)) {
      return false;
    }
    side->place[t->first[i] + column] = (ptrdiff_t)column;
    for (size_t row = 0; row < side->rows; row++) {
      side->entries[row + column * side->height] =
          1 + table_unit_payoff(t, j, column * t->stride[i] + row * t->stride[j]);
    }
  }
  for (size_t row = 0; row < side->rows; row++) {
    side->entries[row + side->columns * side->height] = 1;
    side->basic[row] = t->first[j] + row;
    side->place[side->basic[row]] = -1 - (ptrdiff_t)row;
  }
  return true;
}

/* What the lexicographic rule needs at one pivot. */
typedef struct {
  const tableau *side;
  const double *entering;
  size_t first_slack;
  size_t *tight; /* the labels of the nonbasic slacks, ascending; listed at the first tie */
  size_t tight_count;
  bool listed;
} tie_breaker;

/* The label of the row's variable if that is a slack, and otherwise one beyond all labels. */
static size_t slack_in(const tie_breaker *ties, size_t row) {
  const size_t label = ties->side->basic[row];
  return label >= ties->first_slack && label < ties->first_slack + ties->side->rows ? label
                                                                                    : SIZE_MAX;
}

/* Perturbing the k-th right side by epsilon^k breaks every tie. Its effect on the basic variables
 * is the column of the k-th slack, or, while that slack is basic, to raise its own row alone. */
static bool leaves_earlier(tie_breaker *ties, size_t row, size_t rival) {
  const tableau *side = ties->side;
  for (size_t k = 0; !ties->listed && k < side->rows; k++) {
    ties->tight[ties->tight_count] = ties->first_slack + k;
    ties->tight_count += side->place[ties->first_slack + k] >= 0;
  }
  ties->listed = true;
  const size_t own = slack_in(ties, row);
  const size_t other = slack_in(ties, rival);
  for (size_t k = 0; k < ties->tight_count && ties->tight[k] < own && ties->tight[k] < other; k++) {
    const double *column = side->entries + (size_t)side->place[ties->tight[k]] * side->height;
    const double difference =
        column[row] / ties->entering[row] - column[rival] / ties->entering[rival];
    if (fabs(difference) > TIED) {
      return difference < 0;
    }
  }
  return other < own;
}

/* The row whose variable reaches zero first as `label` enters side i; side->rows if rounding has
 * left none. */
static size_t leaving_row(const lemke_howson *solver, size_t i, size_t label) {
  const tableau *side = &solver->side[i];
  const double *entering = side->entries + (size_t)side->place[label] * side->height;
  const double *values = side->entries + side->columns * side->height;
  tie_breaker ties = {.side = side,
                      .entering = entering,
                      .first_slack = solver->t->first[1 - i],
                      .tight = solver->tight};
  size_t leaving = side->rows;
  double least = INFINITY;
  for (size_t row = 0; row < side->rows; row++) {
    if (entering[row] > SMALLEST_PIVOT && values[row] <= (least + TIED) * entering[row]) {
      const double ratio = values[row] / entering[row];
      if (leaving == side->rows || ratio < least - TIED || leaves_earlier(&ties, row, leaving)) {
        leaving = row;
        least = ratio;
      }
    }
  }
  return leaving;
}

/* Brings `label` into the basis at `row`, by one rank-one update. Returns the label that left. */
static size_t pivot(const lemke_howson *solver, const tableau *side, size_t label, size_t row) {
  const size_t column = (size_t)side->place[label];
  double *entering = side->entries + column * side->height;
  const double inverse = 1 / entering[row];
  /* Subtracting (pivot - 1) times the divided row from the row itself divides it. */
  const size_t height = side->height;
  for (size_t k = 0; k < height; k++) {
    solver->pivot_column[k] = entering[k];
  }
  solver->pivot_column[row] -= 1;
  for (size_t k = 0; k <= side->columns; k++) {
    solver->pivot_row[k] = side->entries[row + k * height] * inverse;
  }
  if (solver->vectorised) {
    avx2_subtract_outer(height, side->columns + 1, solver->pivot_column, solver->pivot_row,
                        side->entries);
  } else {
    cblas_dger(CblasColMajor, (int)height, (int)side->columns + 1, -1, solver->pivot_column, 1,
               solver->pivot_row, 1, side->entries, (int)height);
  }
  for (size_t k = 0; k < height; k++) {
    entering[k] = -inverse * solver->pivot_column[k];
  }
  entering[row] = inverse;
  const size_t left = side->basic[row];
  side->basic[row] = label;
  side->place[label] = -1 - (ptrdiff_t)row;
  side->place[left] = (ptrdiff_t)column;
  return left;
}

static bool reaches_end(const lemke_howson *solver, size_t missing, size_t most_pivots) {
  const table *t = solver->t;
  pacer p = {.r = solver->r};
  if (!reset(&solver->side[0], t, &p, 0) || !reset(&solver->side[1], t, &p, 1)) {
    return false;
  }
  size_t label = missing;
  size_t i = missing >= t->first[1];
  for (size_t pivots = 1; pivots <= most_pivots; pivots++, i = 1 - i) {
    const tableau *side = &solver->side[i];
    const size_t row = leaving_row(solver, i, label);
    if (row == side->rows || !pace(&p, t->cells)) {
      return false;
    }
    label = pivot(solver, side, label, row);
    if (label == missing) {
      return true;
    }
  }
  return false;
}

bool lemke_howson_follow(lemke_howson *solver, size_t label, size_t most_pivots) {
  run *r = solver->r;
  const table *t = solver->t;
  if (!run_continues(r)) {
    return false;
  }
  const bool ended = reaches_end(solver, label, most_pivots);
  if (ended) {
    for (size_t a = 0; a < t->game.total_actions; a++) {
      const tableau *side = &solver->side[a >= t->first[1]];
      const ptrdiff_t place = side->place[a];
      solver->sigma[a] =
          place < 0 ? side->entries[side->columns * side->height + (size_t)(-1 - place)] : 0;
    }
    profile_normalise(&t->game, solver->sigma, solver->sigma);
    kernel_deviations(r->kernel, solver->sigma, solver->deviations);
    run_offer(r, solver->sigma, solver->deviations, "lemke_howson");
  }
  run_count(r);
  return ended;
}
