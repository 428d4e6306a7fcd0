#include "stages/adam.h"

#include <math.h>

#include "games/strategy.h"

static const double LOGIT_SPREAD = 2;
static const double FIRST_RATE = 0.3;
static const double MEAN_DECAY = 0.9;
static const double SQUARE_DECAY = 0.99;

bool adam_create(adam *descent, run *r) {
  if (!run_has_time_to_differentiate(r)) {
    return false;
  }
  distance_create(&descent->nashd, r->g, r->kernel, r->memory);
  descent->r = r;
  double **vectors[] = {&descent->logits, &descent->mean, &descent->mean_square, &descent->sigma,
                        &descent->best};
  for (size_t k = 0; k < sizeof vectors / sizeof vectors[0]; k++) {
    *vectors[k] = arena_doubles(r->memory, r->g->total_actions);
  }
  return !r->memory->failed;
}

void adam_descend(adam *descent, const double *start, size_t steps) {
  run *r = descent->r;
  const game *g = r->g;
  for (size_t a = 0; a < g->total_actions; a++) {
    descent->logits[a] = start != NULL ? log(start[a]) : LOGIT_SPREAD * rng_uniform(&r->generator);
    descent->mean[a] = descent->mean_square[a] = 0;
  }
  profile_softmax(g, descent->logits, descent->best);
  double least = INFINITY;
  for (size_t t = 1; t <= steps && run_continues(r); t++) {
    profile_softmax(g, descent->logits, descent->sigma);
    distance_logit_gradient(&descent->nashd, descent->sigma);
    const double regret = run_offer(r, descent->sigma, descent->nashd.deviations, "adam");
    run_count(r);
    if (regret < least) {
      least = regret;
      vector_copy(g->total_actions, descent->sigma, descent->best);
    }
    /* NashD has kinks, so the step must shrink for the iterates to settle. */
    const double rate = FIRST_RATE * (1 - (double)(t - 1) / (double)steps) *
                        sqrt(1 - pow(SQUARE_DECAY, (double)t)) / (1 - pow(MEAN_DECAY, (double)t));
    for (size_t a = 0; a < g->total_actions; a++) {
      const double slope = descent->nashd.gradient[a];
      descent->mean[a] += (1 - MEAN_DECAY) * (slope - descent->mean[a]);
      descent->mean_square[a] += (1 - SQUARE_DECAY) * (slope * slope - descent->mean_square[a]);
      descent->logits[a] -= rate * descent->mean[a] / (sqrt(descent->mean_square[a]) + 1e-12);
    }
  }
}
