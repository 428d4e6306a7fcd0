#include "paper/offsets.h"

#include <float.h>
#include <math.h>

/* Payoffs count as exact if they lie on a grid of 20 bits across their range, or on one of
 * sixteenths, which takes in whole numbers and shared prizes. */
enum { GRID_BITS = 20, STEPS_PER_UNIT = 16 };

/* Whether each payoff is a whole number of steps from the origin. */
static bool on_grid(size_t cells, const double *payoffs, double origin, double steps_per_unit) {
  for (size_t cell = 0; cell < cells; cell++) {
    const double steps = (payoffs[cell] - origin) * steps_per_unit;
    if (steps != floor(steps)) {
      return false;
    }
  }
  return true;
}

static void subtract(payoff_array *array, payoff_scale *scale, double origin, arena *memory) {
  double *copy = arena_doubles(memory, array->count);
  if (copy == NULL) {
    return;
  }
  for (size_t cell = 0; cell < array->count; cell++) {
    copy[cell] = array->working[cell] - origin;
  }
  array->working = copy;
  scale->working_low -= origin;
  scale->shift += ldexp(origin, scale->exponent);
}

/* The distance of [low, high] from zero. */
static double offset_of(double low, double high) {
  return fmax(0, fmax(low, -high));
}

static void remove_offset(table *t, size_t player, bool small, arena *memory) {
  payoff_array *array = &t->payoffs[player];
  payoff_scale *scale = &t->scale[player];
  const double low = scale->working_low, high = working_value(scale, scale->high);
  const bool examined = small || array->working != array->given;
  const bool narrow =
      examined && on_grid(t->cells, array->working, low, ldexp(1, GRID_BITS - ilogb(high - low)));
  const bool exact = narrow || (examined && on_grid(t->cells, array->working, 0, STEPS_PER_UNIT));
  /* Exact payoffs over a wider range suggest a penalty, far below the payoffs that matter. */
  const double origin = exact && !narrow ? high : low;
  double in_sums = offset_of(low, high);
  if (small && origin != 0 && (exact || in_sums > high - low)) {
    subtract(array, scale, origin, memory);
    in_sums = 0;
  }
  /* Each payoff carries the offset's rounding once, and a sum gains it again with every term. */
  const double in_payoffs = exact ? 0 : ldexp(offset_of(scale->low, scale->high), -scale->exponent);
  const double terms = (double)t->cells / (double)t->actions[player];
  scale->blur = DBL_EPSILON * (in_payoffs + in_sums * sqrt(terms)) * scale->factor;
}

const table *remove_offsets(run *r, const table *t, size_t most_copied) {
  table *plain = arena_alloc(r->memory, 1, sizeof(table));
  if (plain == NULL) {
    return t;
  }
  table_copy(t, plain);
  bool copied = false;
  for (size_t i = 0; i < t->game.players && run_poll(r); i++) {
    if (t->scale[i].factor > 0) {
      remove_offset(plain, i, t->cells <= most_copied / t->game.players, r->memory);
      copied |= plain->payoffs[i].working != t->payoffs[i].working;
    }
  }
  kernel *k = copied ? kernel_create(&plain->game, r->settings.path, r->memory) : r->kernel;
  if (k == NULL) {
    return t;
  }
  r->g = &plain->game;
  r->kernel = k;
  return plain;
}
