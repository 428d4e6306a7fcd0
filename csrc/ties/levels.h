/* The *levels* of a table: its distinct values, in ascending order. */
#ifndef NASHD_LEVELS_H
#define NASHD_LEVELS_H

#include "run/run.h"

typedef struct {
  size_t count;
  double *value;
} levels;

/* The run's arena owns the result. False if the run ends first. */
bool levels_find(run *r, size_t cells, const double *payoffs, levels *found);

/* The place of the last level that is at most `value`, or else 0. */
size_t levels_place(const levels *all, double value);

/* Sets `result` to the table with each level k replaced by image[k]. False if the run ends first.
 */
bool levels_replace(run *r, const levels *all, const double *image, size_t cells,
                    const double *payoffs, double *result);

#endif
