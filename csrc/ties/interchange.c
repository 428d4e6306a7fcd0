#include "ties/interchange.h"

#include "games/strategy.h"
#include "run/pace.h"
#include "ties/ties.h"

/* Whether `mirror` is `payoffs` with the actions of players i < j swapped. */
static bool mirrors(pacer *p, const table *t, size_t i, size_t j, const double *payoffs,
                    const double *mirror, tie_reach reach) {
  for (size_t run_start = 0; run_start < t->cells; run_start += t->stride[i]) {
    const size_t a = table_action(t, i, run_start), b = table_action(t, j, run_start);
    const size_t swapped = run_start + (b - a) * t->stride[i] + (a - b) * t->stride[j];
    for (size_t k = 0; k < t->stride[i]; k++) {
      const double payoff = payoffs[run_start + k];
      if (!(fabs(payoff - mirror[swapped + k]) <= reach_at(reach, payoff)) || !pace(p, 1)) {
        return false;
      }
    }
  }
  return true;
}

static bool are_interchangeable(pacer *p, const table *t, size_t i, size_t j,
                                const tie_reach *reach) {
  bool same = t->actions[i] == t->actions[j] &&
              mirrors(p, t, i, j, t->payoffs[i].given, t->payoffs[j].given, reach[i]);
  for (size_t k = 0; same && k < t->game.players; k++) {
    same =
        k == i || k == j || mirrors(p, t, i, j, t->payoffs[k].given, t->payoffs[k].given, reach[k]);
  }
  return same;
}

/* The cell in which `leader` takes action 0 and the others are spread as counted. */
static size_t cell_of_counts(const interchange *roles, size_t leader, const int32_t *counts) {
  const table *t = roles->whole;
  size_t action[MAX_PLAYERS] = {0};
  int32_t seated[MAX_PLAYERS] = {0}; /* on that action so far */
  size_t cell = 0;
  for (size_t i = 0; i < t->game.players; i++) {
    const size_t r = roles->role[i];
    while (i != leader && seated[r] == counts[roles->merged.first[r] + action[r]]) {
      action[r]++;
      seated[r] = 0;
    }
    seated[r] += i != leader;
    cell += i != leader ? action[r] * t->stride[i] : 0;
  }
  return cell;
}

static nashd_status copy_role(pacer *p, interchange *roles, size_t leader) {
  const table *t = roles->whole;
  symmetric_game *s = &roles->merged;
  arena *memory = p->r->memory;
  const size_t role = roles->role[leader];
  double *payoffs = arena_doubles(memory, s->rows[role] * s->actions[role]);
  int32_t *counts = arena_alloc(memory, s->game.total_actions, sizeof *counts);
  if (memory->failed) {
    return NASHD_OUT_OF_MEMORY;
  }
  symmetric_first_row(s, role, counts);
  for (size_t row = 0; row < s->rows[role]; row++, symmetric_next_row(s, counts)) {
    if (!pace(p, s->game.total_actions)) {
      return NASHD_OK;
    }
    const size_t cell = cell_of_counts(roles, leader, counts);
    for (size_t a = 0; a < s->actions[role]; a++) {
      payoffs[row + a * s->rows[role]] = table_payoff(t, leader, cell + a * t->stride[leader]);
    }
  }
  return symmetric_set_payoffs(s, role, payoffs, memory);
}

/* Being interchangeable is transitive, so a player is compared with each role's first member. */
nashd_status interchange_find(run *r, const table *t, interchange *roles) {
  pacer p = {.r = r};
  tie_reach reach[MAX_PLAYERS] = {{0}};
  for (size_t i = 0; i < t->game.players; i++) {
    reach[i] = ties_reach(r, &t->payoffs[i], &t->scale[i], TIES_AUTOMATIC);
  }
  size_t leader[MAX_PLAYERS], actions[MAX_PLAYERS], copies[MAX_PLAYERS] = {0};
  size_t count = 0;
  roles->whole = t;
  for (size_t j = 0; j < t->game.players; j++) {
    size_t role = 0;
    while (role < count && !are_interchangeable(&p, t, leader[role], j, reach)) {
      role++;
    }
    if (role == count) {
      leader[count] = j;
      actions[count++] = t->actions[j];
    }
    copies[roles->role[j] = role]++;
  }
  if (r->state != RUN_GOING) {
    return NASHD_OK;
  }
  nashd_status status = count == t->game.players
                            ? NASHD_NOT_SYMMETRIC
                            : symmetric_set_shape(&roles->merged, count, copies, actions);
  for (size_t role = 0; status == NASHD_OK && role < count; role++) {
    status = copy_role(&p, roles, leader[role]);
  }
  return status;
}

void interchange_spread(const interchange *roles, const double *by_role, double *sigma) {
  const table *t = roles->whole;
  for (size_t i = 0; i < t->game.players; i++) {
    vector_copy(t->actions[i], by_role + roles->merged.first[roles->role[i]], sigma + t->first[i]);
  }
}

/* Each role's mean strategy. */
static void pool(const interchange *roles, const double *sigma, double *by_role) {
  const table *t = roles->whole;
  vector_fill(roles->merged.game.total_actions, 0, by_role);
  for (size_t i = 0; i < t->game.players; i++) {
    for (size_t a = 0; a < t->actions[i]; a++) {
      by_role[roles->merged.first[roles->role[i]] + a] += sigma[t->first[i] + a];
    }
  }
  profile_normalise(&roles->merged.game, by_role, by_role);
}

typedef struct {
  run *outer;
  interchange roles;
} relay;

static void pass_on_answer(const relay *to, const run *inner) {
  interchange_spread(&to->roles, inner->sigma, to->outer->sigma);
  to->outer->eps = inner->eps;
  to->outer->method = inner->method;
}

static bool pass_on_iteration(const run *inner, void *context) {
  const relay *to = context;
  pass_on_answer(to, inner);
  run_count(to->outer);
  return to->outer->state != RUN_GOING;
}

nashd_status interchange_solve(run *r, const table *t, void (*solve)(run *, const void *context),
                               const void *context) {
  relay to = {.outer = r};
  const nashd_status status = interchange_find(r, t, &to.roles);
  if (status != NASHD_OK || r->state != RUN_GOING) {
    return status;
  }
  const game *merged = &to.roles.merged.game;
  double *start = arena_doubles(r->memory, merged->total_actions);
  if (start == NULL) {
    return NASHD_OUT_OF_MEMORY;
  }
  pool(&to.roles, r->sigma, start);
  run_settings settings = r->settings;
  settings.start = settings.start != NULL ? start : NULL;
  settings.keep_history = false;
  settings.observer = pass_on_iteration;
  settings.observer_context = &to;
  run inner;
  if (!run_begin(&inner, merged, &settings, r->memory)) {
    return NASHD_OUT_OF_MEMORY;
  }
  solve(&inner, context);
  pass_on_answer(&to, &inner);
  r->state = inner.state;
  return NASHD_OK;
}
