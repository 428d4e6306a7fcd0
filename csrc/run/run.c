#include "run/run.h"

#include <math.h>

#include "games/strategy.h"

/* A history up to this length is allocated at once; a longer one doubles when it is full. */
enum { HISTORY_RESERVE = 1 << 16 };

static const double SECONDS_PER_ARRAY = 5e-6, SECONDS_PER_NUMBER = 2e-8, SECONDS_PER_COUNT = 1e-8;

bool run_begin(run *r, const game *g, const run_settings *settings, arena *memory) {
  *r = (run){.g = g,
             .memory = memory,
             .settings = *settings,
             .deadline = settings->deadline,
             .interrupted = settings->interrupted,
             .generator = rng_seeded(settings->seed, RNG_FOR_SOLVERS),
             .method = "start",
             .relative_eps = INFINITY,
             .eps = INFINITY};
  r->judge = r->kernel = kernel_create(g, settings->path, memory);
  r->sigma = arena_doubles(memory, g->total_actions);
  r->result = assessment_create(g, memory);
  if (settings->keep_history) {
    r->history =
        arena_grow(memory, NULL, &r->history_capacity,
                   (size_t)fmin(settings->max_iterations, HISTORY_RESERVE), sizeof(double));
  }
  if (memory->failed) {
    return false;
  }
  if (settings->start != NULL) {
    vector_copy(g->total_actions, settings->start, r->sigma);
  } else {
    profile_uniform(g, r->sigma);
  }
  return true;
}

bool run_begin_inner(run *inner, const run *outer, const game *g, double tolerance,
                     double max_iterations) {
  const run_settings settings = {.tolerance = tolerance,
                                 .max_iterations = max_iterations,
                                 .deadline = outer->deadline,
                                 .seed = outer->settings.seed,
                                 .path = outer->settings.path,
                                 .interrupted = outer->interrupted};
  return run_begin(inner, g, &settings, outer->memory);
}

static bool end_if(run *r, bool condition, run_state state) {
  if (r->state == RUN_GOING && condition) {
    r->state = state;
  }
  return r->state == RUN_GOING;
}

bool run_poll(run *r) {
  return end_if(r, r->memory->failed, RUN_STALLED) &&
         end_if(r, r->interrupted != NULL && r->interrupted(), RUN_STOPPED) &&
         end_if(r, r->deadline < INFINITY && os_clock() >= r->deadline, RUN_TIME_LIMIT);
}

bool run_has_time_for(run *r, double seconds) {
  return run_poll(r) && end_if(r, os_clock() + seconds >= r->deadline, RUN_TIME_LIMIT);
}

bool run_has_time_to_differentiate(run *r) {
  return r->g->copies == NULL || run_has_time_for(r, SECONDS_PER_COUNT * r->g->payoff_count);
}

bool run_continues(run *r) {
  return end_if(r, (double)r->iterations >= r->settings.max_iterations, RUN_MAX_ITER) &&
         run_poll(r);
}

void run_reserve_for_result(run *r, double arrays, double numbers) {
  r->deadline -= SECONDS_PER_ARRAY * arrays + SECONDS_PER_NUMBER * numbers;
}

bool run_watches_regret(const run *r) {
  return r->settings.tolerance > 0 || r->settings.keep_history || r->settings.observer != NULL;
}

void run_measure(run *r, const double *deviations) {
  const double tolerance = r->settings.tolerance;
  r->relative_eps = profile_regret(r->g, r->sigma, deviations);
  r->eps = profile_regret_in_units(r->g, r->sigma, deviations);
  if (tolerance > 0 && r->relative_eps <= tolerance && r->state == RUN_GOING &&
      !r->defers_tolerance) {
    /* Close to the tolerance, rounding could make run_finish disagree; ask its measure. */
    const double rounding = 1e-11;
    const bool clear = r->relative_eps + rounding <= tolerance;
    if (!clear) {
      kernel_assess(r->judge, r->sigma, &r->result);
    }
    end_if(r, clear || r->result.relative_eps <= tolerance, RUN_CONVERGED);
  }
}

double run_offer(run *r, const double *sigma, const double *deviations, const char *method) {
  const double regret = profile_regret(r->g, sigma, deviations);
  if (regret < r->relative_eps) {
    vector_copy(r->g->total_actions, sigma, r->sigma);
    r->method = method;
    run_measure(r, deviations);
  }
  return regret;
}

void run_count(run *r) {
  if (r->settings.keep_history) {
    double *history =
        arena_grow(r->memory, r->history, &r->history_capacity, r->iterations + 1, sizeof(double));
    if (history == NULL) {
      return;
    }
    r->history = history;
    history[r->iterations] = r->eps;
  }
  r->iterations++;
  if (r->settings.observer != NULL) {
    end_if(r, r->settings.observer(r, r->settings.observer_context), RUN_STOPPED);
  }
}

nashd_status run_finish(run *r) {
  if (r->memory->failed) {
    return NASHD_OUT_OF_MEMORY;
  }
  if (!profile_is_valid(r->g, r->sigma)) {
    return NASHD_NO_PROFILE;
  }
  kernel_assess(r->judge, r->sigma, &r->result);
  r->eps = r->result.eps;
  r->relative_eps = r->result.relative_eps;
  if (r->history != NULL && r->iterations > 0) {
    r->history[r->iterations - 1] = r->eps;
  }
  if (r->relative_eps <= r->settings.tolerance) {
    r->state = RUN_CONVERGED;
  } else if (r->state == RUN_GOING || r->state == RUN_CONVERGED) {
    r->state = RUN_STALLED;
  }
  return NASHD_OK;
}

const char *run_state_name(run_state state) {
  static const char *const names[] = {
      [RUN_GOING] = "going",           [RUN_CONVERGED] = "converged", [RUN_MAX_ITER] = "max_iter",
      [RUN_TIME_LIMIT] = "time_limit", [RUN_STOPPED] = "stopped",     [RUN_STALLED] = "stalled"};
  return names[state];
}
