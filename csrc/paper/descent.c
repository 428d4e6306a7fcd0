#include "paper/descent.h"

#include <math.h>

#include "games/distance.h"
#include "games/strategy.h"
#include "paper/offsets.h"

/* Keeps the logits finite when a growing schedule overflows. */
static const double LARGEST_STEP = 1e200;

void descent_solve(run *r, descent_schedule schedule) {
  if (as_table(r->g) != NULL) {
    remove_offsets(r, as_table(r->g), COPIED_FOR_SWEEPS);
  }
  const game *g = r->g;
  const size_t actions = g->total_actions;
  double *logits = arena_doubles(r->memory, actions);
  distance nashd;
  r->method = "descent";
  if (!run_has_time_to_differentiate(r) || !distance_create(&nashd, g, r->kernel, r->memory)) {
    return;
  }

  /* Line 1, the fictitious player, is part of NashD. Line 2: the first logits. */
  for (size_t a = 0; a < actions; a++) {
    logits[a] = r->settings.start != NULL ? log(r->sigma[a]) : rng_uniform(&r->generator);
  }
  /* Line 3. The last round stops after its softmax, which is line 8. */
  for (size_t t = 0;; t++) {
    /* Lines 4 and 5: the profile, and the gradient of NashD there. */
    profile_softmax(g, logits, r->sigma);
    distance_logit_gradient(&nashd, r->sigma);
    run_measure(r, nashd.deviations);
    if (t > 0) {
      run_count(r);
    }
    if (!run_continues(r)) {
      return;
    }
    /* Line 6: the step. */
    const double decays = floor((double)t / schedule.decay_every);
    const double alpha = fmin(schedule.step_size * pow(schedule.decay, decays), LARGEST_STEP);
    for (size_t a = 0; a < actions; a++) {
      logits[a] -= alpha * nashd.gradient[a];
    }
  }
}
