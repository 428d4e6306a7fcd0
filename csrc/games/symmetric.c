#include "games/symmetric.h"

#include <limits.h>

nashd_status symmetric_set_shape(symmetric_game *s, size_t roles, const size_t *copies,
                                 const size_t *actions) {
  if (roles > MAX_PLAYERS) {
    return NASHD_TOO_LARGE;
  }
  size_t total_actions = 0;
  for (size_t r = 0; r < roles; r++) {
    if (copies[r] > MAX_COPIES || actions[r] > MAX_TOTAL_ACTIONS - total_actions) {
      return NASHD_TOO_LARGE;
    }
    s->copies[r] = copies[r];
    s->actions[r] = actions[r];
    s->first[r] = total_actions;
    total_actions += actions[r];
  }
  double payoff_count = 0;
  for (size_t r = 0; r < roles; r++) {
    double rows = 1;
    for (size_t other = 0; other < roles; other++) {
      rows *= census_count(symmetric_faced(s, r, other), actions[other]);
    }
    payoff_count += rows * (double)actions[r];
    if (rows > INT_MAX || !fits_in_memory(payoff_count * sizeof(double))) {
      return NASHD_TOO_LARGE;
    }
    s->rows[r] = (size_t)rows;
  }
  s->game = (game){.kind = &SYMMETRIC_KIND,
                   .players = roles,
                   .total_actions = total_actions,
                   .actions = s->actions,
                   .first = s->first,
                   .copies = s->copies,
                   .scale = s->scale,
                   .payoff_count = payoff_count};
  return NASHD_OK;
}

nashd_status symmetric_set_payoffs(symmetric_game *s, size_t role, const double *payoffs,
                                   arena *memory) {
  return payoffs_prepare(s->rows[role] * s->actions[role], payoffs, &s->payoffs[role],
                         &s->scale[role], memory);
}

void symmetric_first_row(const symmetric_game *s, size_t role, int32_t *counts) {
  for (size_t other = 0; other < s->game.players; other++) {
    census_first(symmetric_faced(s, role, other), s->actions[other], counts + s->first[other]);
  }
}

bool symmetric_next_row(const symmetric_game *s, int32_t *counts) {
  for (size_t r = 0; r < s->game.players; r++) {
    if (census_next(s->actions[r], counts + s->first[r])) {
      return true;
    }
  }
  return false;
}

size_t symmetric_row(const symmetric_game *s, size_t role, const int32_t *counts) {
  size_t row = 0;
  for (size_t r = s->game.players; r-- > 0;) {
    row = row * symmetric_censuses(s, role, r) + census_number(s->actions[r], counts + s->first[r]);
  }
  return row;
}

/* One player of the full table, as seen by the one whose payoffs are being written. */
typedef struct {
  size_t actions;
  const size_t *additions; /* to the role's census so far; NULL for the owner */
  size_t stride;           /* of the role's census, if this is its last member to be counted */
} seat;

typedef struct {
  seat seats[MAX_PLAYERS];
  size_t rows;
  double *next;
} expansion;

/* Writes the cells of the first `free_seats` players. Depth: one per player. */
// NOLINTNEXTLINE(misc-no-recursion)
static void write_cells(expansion *e, size_t free_seats, const double *payoffs, size_t census) {
  if (free_seats == 0) {
    *e->next++ = *payoffs;
    return;
  }
  const seat *s = &e->seats[free_seats - 1];
  for (size_t a = 0; a < s->actions; a++) {
    const size_t grown = s->additions != NULL ? s->additions[census * s->actions + a] : census;
    const size_t step = (s->additions != NULL ? 0 : a * e->rows) + grown * s->stride;
    write_cells(e, free_seats - 1, payoffs + step, s->stride > 0 ? 0 : grown);
  }
}

void symmetric_expand(const game *g, size_t player, double *payoffs, arena *memory) {
  const symmetric_game *s = as_symmetric(g);
  const size_t role = game_player_of_copy(g, player);
  const size_t mark = arena_mark(memory);
  expansion e = {.rows = s->rows[role], .next = payoffs};
  size_t seats = 0;
  for (size_t r = 0, stride = 1; r < g->players; stride *= symmetric_censuses(s, role, r++)) {
    for (size_t member = s->copies[r], counted = 0; member-- > 0;) {
      const bool owns = seats + member == player;
      e.seats[seats + member] =
          (seat){.actions = s->actions[r],
                 .additions = owns ? NULL : census_additions(counted++, s->actions[r], memory),
                 .stride = member == 0 ? stride : 0};
    }
    seats += s->copies[r];
  }
  if (!memory->failed) {
    write_cells(&e, seats, s->payoffs[role].given, 0);
  }
  arena_release(memory, mark);
}
