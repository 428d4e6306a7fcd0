/* A game in which the members of each *role* are interchangeable (after Wiedenbeck and Brinkman,
 * arXiv:2302.13232). All members of a role use one strategy, so a role counts as one of the game's
 * players, with several copies.
 *
 * A role's payoffs are a matrix with a column per action, and a row for each way to combine a
 * census of every role's *other* members. Role 0's census changes fastest. */
#ifndef NASHD_SYMMETRIC_H
#define NASHD_SYMMETRIC_H

#include "games/census.h"
#include "games/table.h"

enum { MAX_COPIES = 1000000 };

/* `game` points into the struct, which must stay where it is. */
typedef struct {
  game game;
  size_t actions[MAX_PLAYERS], first[MAX_PLAYERS], copies[MAX_PLAYERS];
  size_t rows[MAX_PLAYERS];
  payoff_scale scale[MAX_PLAYERS];
  payoff_array payoffs[MAX_PLAYERS];
} symmetric_game;

extern const game_kind SYMMETRIC_KIND;

/* NULL if the game is of another kind. */
static inline const symmetric_game *as_symmetric(const game *g) {
  return g->kind == &SYMMETRIC_KIND ? (const symmetric_game *)g : NULL;
}

/* As for a table. */
nashd_status symmetric_set_shape(symmetric_game *s, size_t roles, const size_t *copies,
                                 const size_t *actions);
nashd_status symmetric_set_payoffs(symmetric_game *s, size_t role, const double *payoffs,
                                   arena *memory);

/* How many members of the role `other` a member of `role` faces, and in how many censuses. */
static inline size_t symmetric_faced(const symmetric_game *s, size_t role, size_t other) {
  return s->copies[other] - (role == other);
}

static inline size_t symmetric_censuses(const symmetric_game *s, size_t role, size_t other) {
  return (size_t)census_count(symmetric_faced(s, role, other), s->actions[other]);
}

/* These walk a role's rows in order. `counts` has an entry per entry of a profile vector. */
void symmetric_first_row(const symmetric_game *s, size_t role, int32_t *counts);
bool symmetric_next_row(const symmetric_game *s, int32_t *counts);

/* The row of these counts, which leave out a member of `role`. */
size_t symmetric_row(const symmetric_game *s, size_t role, const int32_t *counts);

/* For SYMMETRIC_KIND. */
void symmetric_expand(const game *g, size_t player, double *payoffs, arena *memory);

#endif
