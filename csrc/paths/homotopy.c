#include "paths/homotopy.h"

/* Only the path's end matters, so it is followed loosely. */
static const logit_accuracy ACCURACY = {.predictor_error = 0.1, .corrector_error = 0.1};

static const double LARGEST_LAMBDA = 1e15; /* beyond it, rounding decides the logits */

/* Newton's method is tried whenever the regret has fallen by this factor. */
static const double FINISH_EVERY = 3;

bool homotopy_follow(logit_path *path, newton *finisher, const double *prior, double goal,
                     double budget) {
  const linearisation *model = finisher->model;
  run *r = model->r;
  const double last_iteration = (double)r->iterations + budget;
  if (!logit_begin(path, prior, NULL, ACCURACY)) {
    return false;
  }
  double finish_below = model->regret / FINISH_EVERY;
  for (bool on_path = true; on_path && model->regret > goal && run_continues(r) &&
                            (double)r->iterations < last_iteration;) {
    on_path = logit_advance(path, INFINITY) && logit_lambda(path) < LARGEST_LAMBDA;
    if (!on_path || model->regret <= finish_below) {
      finish_below = model->regret / FINISH_EVERY;
      newton_finish(finisher, on_path ? 1 : NEWTON_PATIENCE, "logit");
    }
  }
  return model->regret <= goal;
}
