/* Let a velocity v fall by a factor e in the time tau. If the distance to the limit is a power of
 * lambda, tau is constant, and if it is a power of log lambda, tau is linear in time. Either way
 * the distance is v tau / (1 - tau'). */
#include "algebra/trend.h"

#include <math.h>

static const double SHORTEST_INTERVAL = 0.7;
static const double STEEPEST_SLOPE = 0.6; /* of tau; that of 1 / log lambda is 1/2 */

trend trend_create(size_t actions, arena *memory) {
  trend t = {.actions = actions, .sigma = arena_doubles(memory, actions)};
  for (size_t k = 0; k < SIGHTINGS; k++) {
    t.velocity[k] = arena_doubles(memory, actions);
  }
  return t;
}

void trend_add(trend *t, double lambda, const double *sigma, const double *growth) {
  const size_t last = SIGHTINGS - 1;
  if (t->seen > 0 && log(lambda) < t->time[last] + SHORTEST_INTERVAL) {
    return;
  }
  double *newest = t->velocity[0];
  for (size_t k = 0; k < last; k++) {
    t->time[k] = t->time[k + 1];
    t->velocity[k] = t->velocity[k + 1];
  }
  t->time[last] = log(lambda);
  t->velocity[last] = newest;
  for (size_t a = 0; a < t->actions; a++) {
    t->sigma[a] = sigma[a];
    newest[a] = sigma[a] * growth[a];
  }
  t->seen++;
}

/* The mean tau between sighting k and the next. */
static double decay_time(const trend *t, size_t action, size_t k) {
  const double ratio = t->velocity[k][action] / t->velocity[k + 1][action];
  return ratio > 1 ? (t->time[k + 1] - t->time[k]) / log(ratio) : NAN;
}

double trend_limit(const trend *t, size_t action) {
  if (t->seen < SIGHTINGS) {
    return NAN;
  }
  const double later = decay_time(t, action, 1);
  const double rise = (later - decay_time(t, action, 0)) / ((t->time[2] - t->time[0]) / 2);
  const double slope = fabs(rise) > STEEPEST_SLOPE ? copysign(STEEPEST_SLOPE, rise) : rise;
  const double tau = later + slope * (t->time[2] - t->time[1]) / 2;
  return t->sigma[action] + t->velocity[2][action] * tau / (1 - slope);
}
