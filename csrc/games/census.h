/* A *census* says how many of some interchangeable people take each action.
 *
 * Censuses are numbered from 0 in descending lexicographic order: (2 0 0), (1 1 0), (1 0 1),
 * (0 2 0) and so on. So the censuses of one person are the actions in turn, and adding a person to
 * a fixed action keeps the order. Stored games rely on this order. */
#ifndef NASHD_CENSUS_H
#define NASHD_CENSUS_H

#include <stdint.h>

#include "base/arena.h"

/* How many censuses there are: exact below 2^53, and possibly INFINITY. */
double census_count(size_t people, size_t actions);

void census_first(size_t people, size_t actions, int32_t *counts);

/* Moves to the next census. After the last it returns false, and the counts are the first's. */
bool census_next(size_t actions, int32_t *counts);

/* The number of a census. */
size_t census_number(size_t actions, const int32_t *counts);

/* A table whose entry k * actions + a is the number of census k of `people` with one more person on
 * action a. NULL when memory runs out. */
size_t *census_additions(size_t people, size_t actions, arena *memory);

/* The doubles of scratch that census_probabilities needs. */
size_t census_scratch(size_t people, size_t actions);

/* The probability of each census when all draw their actions independently from `strategy`. Those
 * below 1e-100 become 0, which keeps products of them clear of the slow subnormal numbers. */
void census_probabilities(size_t people, size_t actions, const double *strategy,
                          double *probabilities, double *scratch);

/* to = factor * from, with the same rule. It may work in place. */
void census_scale(size_t count, double factor, const double *from, double *to);

#endif
