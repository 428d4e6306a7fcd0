/* Expected payoffs and their derivatives, contracted from the payoff arrays in place.
 *
 * Results are *scaled* unless a function says otherwise: each player's payoff range is 1, and the
 * offset is arbitrary. Only kernel_create and kernel_add_jacobian allocate. */
#ifndef NASHD_KERNEL_H
#define NASHD_KERNEL_H

#include "block.h"
#include "game.h"

typedef struct kernel kernel;

typedef enum {
  KERNEL_FASTEST, /* the fused sweep where the processor has it, BLAS elsewhere */
  KERNEL_BLAS,
} kernel_path;

/* NULL when memory runs out. */
kernel *kernel_create(const game *g, kernel_path path, arena *memory);

/* From now on, scaled results come from the working payoffs of g, which is otherwise the kernel's
 * own game. Call it before any Jacobian. */
void kernel_use_payoffs(kernel *k, const game *g);

/* payoffs(a) = u_player(a, sigma of the others), from one sweep of that player's array. */
void kernel_player_deviations(kernel *k, size_t player, const double *sigma, double *payoffs);

/* The same for every player, as a profile vector. */
void kernel_deviations(kernel *k, const double *sigma, double *deviations);

/* With two players: payoffs(a) += u_player(a, other_action), mapped onto [0, 1]. */
void kernel_add_pure_deviations(const kernel *k, size_t player, size_t other_action,
                                double *payoffs);

/* A profile assessed in the caller's units. The caller of kernel_assess owns the arrays. */
typedef struct {
  double *deviations; /* a profile vector */
  double payoffs[MAX_PLAYERS];
  double regrets[MAX_PLAYERS];
  double eps;          /* the largest regret */
  double relative_eps; /* the largest regret over its player's payoff range */
} assessment;

void kernel_assess(kernel *k, const double *sigma, assessment *result);

/* Makes room for kernel_jacobian, once; false when memory runs out. That room belongs to the
 * kernel, so call this before taking an arena mark that is released while the kernel lives on. */
bool kernel_add_jacobian(kernel *k);

/* Computes the pairwise Jacobian at sigma, and the deviation payoffs with it. */
void kernel_jacobian(kernel *k, const double *sigma, double *deviations);

/* Player i's blocks from the last kernel_jacobian, in the order of the other players. Entry (a, b)
 * is u_i(a, b, the others' sigma). */
const jacobian_block *kernel_jacobian_row(const kernel *k, size_t i, size_t *count);

/* gradient_j(a) = sum over i != j of weight_i [u_i(b_i, a, rest) - u_i(sigma_i, a, rest)], where
 * b_i is the lowest best reply: how the *other* players' regrets move with sigma_j(a). `weights`
 * may be NULL for all ones. Also gives the deviation payoffs. */
void kernel_regret_gradient(kernel *k, const double *sigma, const double *weights,
                            double *deviations, double *gradient);

#endif
