/* The branch is followed without regard to the values asked for, and each is reached by a detour
 * from the beginning of the step that passes it. So no value can affect another. */
#include "concepts/qre.h"

#include <math.h>

#include "algebra/chebyshev.h"
#include "concepts/qre_branch.h"
#include "concepts/sole_equilibrium.h"
#include "games/strategy.h"

/* A branch point cannot be landed on, since the system is singular there; this near is the same. */
static const double SAME_LAMBDA = 1e-11;

/* When a step holds more values than this, the rest of them are interpolated, provided that the
 * logits are then as exact as this. */
enum { CROWD = 2 * CHEBYSHEV_POINTS };
static const double INTERPOLATION_ERROR = 1e-13;

enum { VALUES_PER_POLL = 4096, MOST_DETOUR_STEPS = 200, MOST_HALVINGS = 3, READS_PER_COPY = 10 };

/* After this many steps, it is worth asking whether the game leaves the limit any choice. */
enum { LONG_BRANCH = 300 };

typedef struct {
  double lambda; /* the branch's */
  size_t place;
} target;

typedef struct {
  qre_branch branch;
  logit_path origin; /* where the branch's last step began */
  logit_path detour;
  chebyshev logits;
  target *heap; /* of the finite values not yet reached, the least first */
  size_t waiting;
  double *profiles;
  bool missed; /* a value was passed, but its detour was lost */
} tracer;

static void sift_down(const tracer *t, size_t k) {
  const target sinking = t->heap[k];
  for (size_t child = 2 * k + 1; child < t->waiting; k = child, child = 2 * k + 1) {
    child += child + 1 < t->waiting && t->heap[child + 1].lambda < t->heap[child].lambda;
    if (sinking.lambda <= t->heap[child].lambda) {
      break;
    }
    t->heap[k] = t->heap[child];
  }
  t->heap[k] = sinking;
}

/* The caller will assess each profile that is written, and hand it over as an array per player. */
static double *claim_profile(const tracer *t, size_t place) {
  run *r = t->branch.model.r;
  const game *g = r->g;
  run_reserve_for_result(r, (double)g->players,
                         (double)g->total_actions + g->payoff_count / READS_PER_COPY);
  return t->profiles + place * g->total_actions;
}

/* Removes the least value, and returns where its profile belongs. */
static double *take_target(tracer *t) {
  const size_t place = t->heap[0].place;
  t->heap[0] = t->heap[--t->waiting];
  sift_down(t, 0);
  return claim_profile(t, place);
}

static bool polls(const tracer *t, size_t k) {
  return k % VALUES_PER_POLL != 0 || run_poll(t->branch.model.r);
}

/* False if the branch bends back first, or is lost. */
static bool reach(logit_path *path, double lambda) {
  for (int steps = 0; fabs(logit_lambda(path) - lambda) > SAME_LAMBDA * lambda; steps++) {
    const bool rose = logit_slope(path) > 0;
    if (steps == MOST_DETOUR_STEPS || !logit_advance(path, lambda) ||
        (rose && logit_slope(path) < 0)) {
      return false;
    }
  }
  return true;
}

static bool make_detour(tracer *t, double lambda) {
  logit_fork(&t->detour, &t->origin);
  t->detour.step = t->branch.path.here.step;
  t->detour.accuracy = QRE_ACCURACY;
  return reach(&t->detour, lambda);
}

static bool fit_logits(tracer *t, double from, double to) {
  chebyshev *logits = &t->logits;
  chebyshev_span(logits, from, to);
  for (size_t k = 0; k < CHEBYSHEV_POINTS; k++) {
    if (!make_detour(t, logits->points[k])) {
      return false;
    }
    vector_copy(logits->length, t->detour.here.point, logits->values + k * logits->length);
  }
  return chebyshev_resolves(logits, INTERPOLATION_ERROR + t->detour.here.noise);
}

static bool is_due(const tracer *t, double lambda) {
  return t->waiting > 0 && t->heap[0].lambda <= lambda && polls(t, t->waiting);
}

/* Serves the values up to `to`, or over the first half, quarter or less of the way if the branch is
 * smooth enough only there. */
static void serve_crowd(tracer *t, double to) {
  const double from = t->heap[0].lambda;
  for (int halvings = 0; !fit_logits(t, from, to); halvings++) {
    to = (from + to) / 2;
    if (halvings == MOST_HALVINGS) {
      return;
    }
  }
  while (is_due(t, to)) {
    chebyshev_evaluate(&t->logits, t->heap[0].lambda, t->detour.here.point);
    logit_profile(&t->detour, take_target(t));
  }
}

/* Writes the profiles of the values that the last step passed. Those above a bend must wait. */
static void visit_targets(tracer *t) {
  const logit_path *path = &t->branch.path;
  const double passed = logit_lambda(path);
  /* Over a bend, lambda peaks between the ends of the step, but below the tangent. */
  const double peak = logit_lambda(&t->origin) + path->here.step * logit_slope(&t->origin);
  const double highest = logit_slope(path) < 0 ? fmax(passed, peak) : passed;
  for (size_t served = 1; is_due(t, highest); served++) {
    const double lambda = t->heap[0].lambda;
    const bool reached = make_detour(t, lambda);
    if (!reached &&
        (lambda > passed || logit_slope(&t->detour) < 0 || !run_poll(path->system.model->r))) {
      return;
    }
    while (is_due(t, lambda)) {
      double *profile = take_target(t);
      if (reached || qre_branch_may_end(&t->branch)) {
        logit_profile(&t->detour, profile);
      } else {
        t->missed = true;
      }
    }
    if (served % CROWD == 0 && is_due(t, highest)) {
      serve_crowd(t, highest);
    }
  }
}

/* Beyond a settled branch, the distance to the limit is taken to fall as 1 / lambda. */
static void approach_limit(tracer *t, const double *limit) {
  const double settled = logit_lambda(&t->branch.path);
  while (t->waiting > 0 && polls(t, t->waiting)) {
    const double share = fmin(settled / t->heap[0].lambda, 1);
    double *profile = take_target(t);
    for (size_t a = 0; a < t->branch.model.r->g->total_actions; a++) {
      profile[a] = limit[a] + share * (t->branch.sigma[a] - limit[a]);
    }
  }
}

/* Returns whether the limit is among the values. */
static bool queue_targets(tracer *t, size_t count, const double *lambdas) {
  for (size_t k = 0; k < count && polls(t, k); k++) {
    if (lambdas[k] < INFINITY) {
      t->heap[t->waiting++] = (target){qre_branch_lambda(&t->branch, lambdas[k]), k};
    }
  }
  for (size_t k = t->waiting / 2; k-- > 0 && polls(t, k);) {
    sift_down(t, k);
  }
  return t->waiting < count;
}

/* False if the run has ended. */
static bool write_limit(const tracer *t, size_t count, const double *lambdas, const double *limit) {
  const size_t actions = t->branch.model.r->g->total_actions;
  size_t k = 0;
  for (; k < count && polls(t, k + 1); k++) {
    if (lambdas[k] == INFINITY) {
      vector_copy(actions, limit, claim_profile(t, k));
    }
  }
  return k == count;
}

bool qre_trace(run *r, size_t count, const double *lambdas, double *profiles) {
  const size_t actions = r->g->total_actions;
  tracer t = {.heap = arena_alloc(r->memory, count, sizeof(target)), .profiles = profiles};
  t.logits = (chebyshev){
      .length = actions,
      .values = arena_doubles(r->memory, count > CROWD ? CHEBYSHEV_POINTS * actions : 1)};
  double *limit = arena_doubles(r->memory, actions);
  run_reserve_for_result(r, 0, (double)(count * (actions + 2 * r->g->players)));
  for (size_t k = 0; k < count; k++) {
    profiles[k * actions] = NAN;
  }
  if (!qre_branch_create(&t.branch, r) || !logit_create(&t.origin, &t.branch.model) ||
      !logit_create(&t.detour, &t.branch.model) || !qre_branch_begin(&t.branch)) {
    return false;
  }
  bool seeks_limit = queue_targets(&t, count, lambdas);
  branch_state state = BRANCH_GOES_ON;
  for (size_t steps = 1; (t.waiting > 0 || seeks_limit) && state == BRANCH_GOES_ON; steps++) {
    logit_fork(&t.origin, &t.branch.path);
    state = qre_branch_advance(&t.branch);
    if (state != BRANCH_LOST) {
      visit_targets(&t);
    }
    const bool asks = steps == LONG_BRANCH || (steps < LONG_BRANCH && state == BRANCH_LOST);
    if (seeks_limit && asks && as_table(r->g) != NULL &&
        sole_equilibrium(r, as_table(r->g), limit)) {
      seeks_limit = !write_limit(&t, count, lambdas, limit);
    }
  }
  if ((t.waiting > 0 || seeks_limit) && state == BRANCH_SETTLED &&
      qre_branch_limit(&t.branch, limit)) {
    seeks_limit = seeks_limit && !write_limit(&t, count, lambdas, limit);
    approach_limit(&t, limit);
  }
  return t.waiting == 0 && !seeks_limit && !t.missed;
}
