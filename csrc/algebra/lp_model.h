/* The part of a linear program that GLPK holds; private to lp.c. Both forms become
 *
 *   minimise cost . z + penalty t  subject to  M z - t <= limit,  each vector of z summing to 1,
 *
 * where the level t is free in the minimax form and non-negative in the constrained one. Any subset
 * of the rows and columns is then feasible, and a large enough penalty makes t zero.
 *
 * A *line* is a row or a column. All but the inline functions need a GLPK session. */
#ifndef NASHD_LP_MODEL_H
#define NASHD_LP_MODEL_H

#include "algebra/glpk_session.h"
#include "algebra/lp.h"

/* The states of a line. A row is in the basis when it is tight, and a column when it is basic. */
enum { LINE_ABSENT, LINE_LOADED, LINE_IN_BASIS };

typedef struct {
  double tolerance, pivot_tolerance;
  bool dual_only, scaled;
} simplex_settings;

typedef struct {
  lp_solver *lp;
  const lp_problem *problem;
  const simplex_settings *settings;
  glp_prob *glpk;
  double penalty;
  double level, prices[2]; /* of the last solution: t, and the dual of each vector's total */
} lp_model;

static inline double lp_limit(const lp_problem *problem, size_t row) {
  return problem->limit != NULL ? problem->limit[row] : 0;
}

static inline double lp_cost(const lp_problem *problem, size_t column) {
  return problem->cost != NULL ? problem->cost[column] : 0;
}

/* The lines that belong to vector v run from lp_start(v) to lp_start(v + 1). */
static inline size_t lp_start(const lp_solver *lp, const lp_side *side, int v) {
  return v == 0 ? 0 : v < lp->vectors ? lp->split : side->count;
}

/* Creates the model without any line of M, in the saved basis if the solver has one. */
void lp_model_create(lp_model *model);

/* Load the side's list up to the given length. Each spoils the other side's sums. */
void lp_model_load_rows(const lp_model *model, size_t listed);
void lp_model_load_columns(const lp_model *model, size_t listed);

/* Runs the simplex method and sets the weights of both sides. False if it found no optimum. */
bool lp_model_optimise(lp_model *model, bool dual);

void lp_model_save_basis(const lp_model *model);

#endif
