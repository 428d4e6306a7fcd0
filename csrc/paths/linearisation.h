/* The game linearised at a profile, on chosen actions: what Newton's method and the logit path
 * build their systems from.
 *
 * Only changes that keep each strategy's sum matter, and only differences between one player's
 * payoffs. So the Jacobian is *centred*: with u the expected payoff and v the deviation payoffs,
 * its entry is J(a, b) - v(a) - sum_a sigma(a) J(a, b) + u. No payoff offset survives in it. */
#ifndef NASHD_LINEARISATION_H
#define NASHD_LINEARISATION_H

#include "algebra/linear.h"
#include "paths/action_classes.h"

/* Some actions of each player: player i's are action[begin[i]] to action[begin[i + 1] - 1], as
 * places in a profile vector. */
typedef struct {
  size_t *action;
  size_t *begin;
  /* For each action of the game, its number in the list, or NO_ACTION. With classes, that is its
   * leader's number: as a column, a listed action stands for the sum of its class. */
  size_t *number;
  const action_classes *classes;
} action_list;

/* Room for all actions. A failure shows in the arena. */
action_list action_list_create(const game *g, arena *memory);

/* Sets `number` from the rest. */
void action_list_number(action_list *list, const game *g);

/* The action after `a` among those that a listed one stands for, or NO_ACTION. */
static inline size_t action_list_next(const action_list *list, size_t a) {
  return list->classes != NULL ? list->classes->next[a] : NO_ACTION;
}

typedef struct {
  run *r;
  /* Optional. Methods then keep each class's probabilities equal, with one unknown for them all. */
  const action_classes *classes;
  double *sigma;        /* the caller sets it before linearise */
  const double *bonus;  /* optional: the model then adds it to each action's payoffs */
  double *deviations;   /* at sigma */
  double *advantage;    /* v - u */
  double regret;        /* relative, at sigma */
  linear_system system; /* room for all actions but a lopsided player's surplus, and a row each */
  double *means;        /* scratch */
} linearisation;

/* False when memory or time runs out. It calls kernel_add_jacobian, whose note on arena marks
 * applies. */
bool linearisation_create(linearisation *model, run *r);

/* One iteration of the run: computes the Jacobian at model->sigma, and offers that profile under
 * the name `method`. False, with nothing done, if the run has ended. */
bool linearise(linearisation *model, const char *method);

/* Adds row_factor[i] * centred J(a, b) * column_factor[b] to the matrix, for the listed rows and
 * columns. Either factor may be NULL for ones. False if the run ends meanwhile. */
bool linearisation_gather(const linearisation *model, const action_list *rows,
                          const action_list *columns, const double *row_factor,
                          const double *column_factor, matrix_view matrix);

/* The change in player i's advantages, up to a constant chosen to give it mean zero under sigma,
 * when the others' strategies move by `change`, a profile vector whose parts sum to zero. */
void linearisation_response(const linearisation *model, size_t i, const double *change,
                            double *response);

/* A relative regret that rounding alone can explain in this game. */
double rounding_regret(const game *g);

#endif
