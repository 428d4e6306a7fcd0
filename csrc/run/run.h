/* One call of a solver: its settings, the stopping rule that all solvers share, and the answer.
 *
 * A solver is a function of a `run`. It loops while run_continues, calls run_count once an
 * iteration, and leaves its answer in `sigma`, directly or through run_offer. It returns nothing:
 * a failed allocation shows in the arena, and stops the run. */
#ifndef NASHD_RUN_H
#define NASHD_RUN_H

#include "base/rng.h"
#include "games/kernel.h"
#include "platform/os.h"

typedef enum {
  RUN_GOING,
  RUN_CONVERGED,
  RUN_MAX_ITER,
  RUN_TIME_LIMIT,
  RUN_STOPPED, /* by the observer or an interrupt */
  RUN_STALLED, /* the method can do no more */
} run_state;

typedef struct run run;

typedef struct {
  double tolerance;      /* relative regret at which to stop; with 0 every iteration runs */
  double max_iterations; /* may be INFINITY */
  double deadline;       /* on the clock of os_clock; may be INFINITY */
  const double *start;   /* a profile vector, or NULL for the method's own */
  uint64_t seed;
  kernel_path path;
  bool keep_history;
  /* Optional. Polled often, on the caller's thread; true ends the run. It may unwind the stack. */
  bool (*interrupted)(void);
  /* Optional. Called after each iteration, when `sigma`, `eps` and `iterations` are current; true
   * ends the run. It may unwind the stack, since the arena owns everything. */
  bool (*observer)(const run *progress, void *context);
  void *observer_context;
} run_settings;

struct run {
  const game *g;
  arena *memory;
  run_settings settings; /* as given; nothing changes them */
  kernel *kernel;
  kernel *judge;             /* of the game as given, which a method may replace by a like one */
  double deadline;           /* that of the settings, less the time set aside for the result */
  bool (*interrupted)(void); /* that of the settings, except in another thread */
  bool defers_tolerance;     /* while a method compares several equilibria */
  rng generator;
  run_state state;
  size_t iterations;
  double *sigma;       /* the answer so far: at first the start, or uniform */
  const char *method;  /* the stage that produced it */
  double relative_eps; /* of sigma when last measured; INFINITY before */
  double eps;          /* the same in the caller's units */
  double *history;     /* eps after each iteration, if kept */
  size_t history_capacity;
  assessment result; /* of sigma, set by run_finish */
};

/* False when memory runs out. */
bool run_begin(run *r, const game *g, const run_settings *settings, arena *memory);

/* A run of its own for a part of the work, with the other's arena, seed, interrupts and time left.
 * False when memory runs out. */
bool run_begin_inner(run *inner, const run *outer, const game *g, double tolerance,
                     double max_iterations);

/* False once the run has ended, by time, interrupt, lack of memory or any earlier cause. Call it
 * inside any loop that can take longer than a sweep of the payoffs. */
bool run_poll(run *r);

/* The same, before a step of about that length which cannot poll. */
bool run_has_time_for(run *r, double seconds);

/* The same, before the first Jacobian or gradient of a game with copies, which lists all censuses.
 * True for other games. */
bool run_has_time_to_differentiate(run *r);

/* As run_poll, and false when no iteration is left. */
bool run_continues(run *r);

/* Moves the deadline forward by about the time that it takes to hand the caller so many arrays with
 * so many numbers in all. With a huge result that is seconds. */
void run_reserve_for_result(run *r, double arrays, double numbers);

/* Whether anything looks at the regret between iterations. If not, run_measure may be skipped. */
bool run_watches_regret(const run *r);

/* Records the regret of r->sigma from its deviation payoffs, and applies the tolerance. */
void run_measure(run *r, const double *deviations);

/* For solvers that hold a best profile: makes `sigma` the answer if its regret is lower, and then
 * applies the tolerance. Returns the relative regret of `sigma`. */
double run_offer(run *r, const double *sigma, const double *deviations, const char *method);

/* Ends an iteration: counts it, extends the history, and calls the observer. */
void run_count(run *r);

/* Assesses r->sigma afresh, and lets that figure alone decide whether the run converged. What is
 * not a profile has no regret, and gives NASHD_NO_PROFILE. */
nashd_status run_finish(run *r);

/* 'converged', 'max_iter', 'time_limit', 'stopped' or 'stalled'. */
const char *run_state_name(run_state state);

#endif
