#include "ties/grid.h"

#include <math.h>

#include "run/pace.h"

enum { MOST_STEPS_TRIED_IN_TURN = 100000, WORK_PER_POINT = 10, ROUNDING_UNITS = 4 };

double fraction_denominator(long double x, long double tolerance, double limit) {
  /* Euclid's algorithm on (1, x): the remainder that goes with q is |q x - p|. */
  long double previous_remainder = 1;
  long double remainder = x - floorl(x);
  long double previous = 0;
  long double denominator = 1;
  while (denominator <= limit) {
    if (remainder <= tolerance * denominator) {
      return (double)denominator;
    }
    const long double quotient = fmaxl(1, floorl(previous_remainder / remainder));
    const long double next_remainder = fabsl(previous_remainder - quotient * remainder);
    const long double next = previous + quotient * denominator;
    previous_remainder = remainder;
    remainder = next_remainder;
    previous = denominator;
    denominator = next;
  }
  return 0;
}

static long double position(const levels *all, double value) {
  const long double low = all->value[0];
  return (value - low) / (all->value[all->count - 1] - low);
}

double grid_point(const levels *all, double steps, double value) {
  return (double)rintl(steps * position(all, value));
}

static bool grid_fits(pacer *p, const levels *all, double steps, double tolerance) {
  long double previous = 0;
  for (size_t k = 1; k < all->count; k++) {
    const long double place = steps * position(all, all->value[k]);
    const long double point = rintl(place);
    if (!pace(p, WORK_PER_POINT) || point == previous || fabsl(place - point) > steps * tolerance) {
      return false;
    }
    previous = point;
  }
  return true;
}

/* The coarsest grid that fits, or 0. `tolerance` is a part of the range. */
static double coarsest_grid(pacer *p, const levels *all, double tolerance) {
  const double limit = 0.25 / tolerance;
  /* One value alone settles a denominator only up to 1 / sqrt(tolerance). Where that is low, as
   * under a large offset, each grid is tried on all values together. */
  if (1 / sqrt(tolerance) < MOST_STEPS_TRIED_IN_TURN) {
    const size_t most = (size_t)fmin(limit, MOST_STEPS_TRIED_IN_TURN);
    for (size_t steps = all->count - 1; steps <= most; steps++) {
      if (grid_fits(p, all, (double)steps, tolerance)) {
        return (double)steps;
      }
    }
    return 0;
  }
  double steps = 1;
  for (size_t k = 1; k + 1 < all->count && steps > 0 && pace(p, WORK_PER_POINT); k++) {
    steps *= fraction_denominator(steps * position(all, all->value[k]), steps * tolerance,
                                  limit / steps);
  }
  return steps > 0 && grid_fits(p, all, steps, tolerance) ? steps : 0;
}

double grid_steps(run *r, const levels *all, double noise) {
  const size_t count = all->count;
  if (count < 3) {
    return 1;
  }
  const double largest = fmax(fabs(all->value[0]), fabs(all->value[count - 1]));
  const long double range = (long double)all->value[count - 1] - all->value[0];
  const double unit = (double)((largest - nextafter(largest, 0)) / range);
  const double inner = (double)count - 2;
  pacer p = {.r = r};
  double best = 0;
  double least_log_chance = 0;
  /* One rounding of each value moves it by up to one unit against the grid through the two ends;
   * a few operations, by up to four; terms that cancel, by far more. */
  for (long units = 1; units <= ROUNDING_UNITS || (double)units * unit <= noise;
       units *= units < ROUNDING_UNITS ? ROUNDING_UNITS : 10) {
    const double tolerance = (double)units * unit;
    const double steps = coarsest_grid(&p, all, tolerance);
    /* An unrelated value fits a grid of q steps with probability 2 q tolerance. This is the sum
     * over q of the chance that all do. A single inner value cannot give strong evidence, and a
     * larger move needs stronger. */
    const double log_chance = log(steps / (inner + 1)) + inner * log(2 * steps * tolerance);
    const double most = units > ROUNDING_UNITS ? 1e-6 : count == 3 ? 2e-2 : 1e-3;
    if (steps > 0 && log_chance < fmin(log(most), least_log_chance)) {
      best = steps;
      least_log_chance = log_chance;
    }
    /* A very fine grid may be only that of the doubles that were subtracted. */
    if (best > 0 && best * best * noise < 1) {
      break;
    }
  }
  return best;
}
