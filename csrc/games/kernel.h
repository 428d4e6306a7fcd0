/* Expected payoffs and their derivatives, in a game of any kind.
 *
 * Results are *scaled* unless a function says otherwise: each player's payoff range is 1, and the
 * offset is arbitrary. Only kernel_create and the kernel_add functions allocate. */
#ifndef NASHD_KERNEL_H
#define NASHD_KERNEL_H

#include "base/rng.h"
#include "games/block.h"
#include "games/game.h"

typedef enum {
  KERNEL_FASTEST, /* the fused sweep where the processor has it, BLAS elsewhere */
  KERNEL_BLAS,
} kernel_path;

/* Each kind's kernel is a struct that begins with this one. */
typedef struct {
  const game *g;
  arena *memory;
  jacobian_block *blocks; /* NULL before kernel_add_jacobian */
  size_t *first_block;    /* of each player, and then their number */
} kernel;

/* What a kind of game implements. A failed allocation shows in the arena. */
struct game_kind {
  kernel *(*create_kernel)(const game *g, kernel_path path, arena *memory);
  /* payoffs(a) = factor times the player's expected working payoff from action a. */
  void (*deviations)(kernel *k, size_t player, const double *sigma, double factor, double *payoffs);
  /* Lays out the blocks. */
  void (*add_jacobian)(kernel *k);
  /* Fills in the player's blocks, and scaled deviation payoffs. */
  void (*jacobian)(kernel *k, size_t player, const double *sigma, double *payoffs);

  /* Optional, all three or none: kernel_add_products and its two functions, without the blocks. */
  void (*add_products)(kernel *k);
  void (*prepare_product)(kernel *k, size_t player, const double *sigma, double *payoffs);
  void (*product)(kernel *k, size_t player, double weight, const double *left, double *sums);
  /* For kinds with copies: scaled payoffs against one draw of every other copy's action. */
  void (*sample)(kernel *k, size_t player, const double *sigma, rng *generator, double *payoffs);
  /* For kinds other than the table: see expansion_payoffs. */
  void (*expand)(const game *g, size_t player, double *payoffs, arena *memory);
};

/* NULL when memory runs out. */
kernel *kernel_create(const game *g, kernel_path path, arena *memory);

/* payoffs(a) = u_player(a, sigma of the others), from one sweep of that player's payoffs. */
void kernel_player_deviations(kernel *k, size_t player, const double *sigma, double *payoffs);

/* The same for every player, as a profile vector. */
void kernel_deviations(kernel *k, const double *sigma, double *deviations);

/* A profile assessed in the caller's units. */
typedef struct {
  double *deviations;        /* a profile vector */
  double *payoffs, *regrets; /* by player */
  double eps;                /* the largest regret */
  double relative_eps;       /* the largest regret over its player's payoff range */
} assessment;

/* A failure shows in the arena. */
assessment assessment_create(const game *g, arena *memory);

void kernel_assess(kernel *k, const double *sigma, assessment *result);

/* Makes room for kernel_jacobian, once; false when memory runs out. That room belongs to the
 * kernel, so call this before taking an arena mark that is released while the kernel lives on. */
bool kernel_add_jacobian(kernel *k);

/* For kinds with copies: lays out a block for every pair of players, in a square array with each
 * player's rows in turn. */
void kernel_lay_out_full_rows(kernel *k, const double *entries);

/* Computes the Jacobian of the deviation payoffs at sigma, and those payoffs with it. */
void kernel_jacobian(kernel *k, const double *sigma, double *deviations);

/* Player i's blocks from the last kernel_jacobian. One that is absent is zero, and a player with
 * copies has one of their own. Strategies keep their sums, so only differences between a block's
 * columns have a meaning; their level is such that block * sigma is the deviation payoffs. */
static inline const jacobian_block *kernel_jacobian_row(const kernel *k, size_t i, size_t *count) {
  *count = k->first_block[i + 1] - k->first_block[i];
  return k->blocks + k->first_block[i];
}

/* Makes room for the two functions below, as kernel_add_jacobian does. */
bool kernel_add_products(kernel *k);

/* Gives player i's deviation payoffs at sigma. After it, kernel_product adds weight * left' J_i to
 * the profile vector `sums`, where J_i is that player's rows of the Jacobian there, up to a
 * constant for each strategy. */
void kernel_prepare_product(kernel *k, size_t i, const double *sigma, double *payoffs);
void kernel_product(kernel *k, size_t i, double weight, const double *left, double *sums);

#endif
