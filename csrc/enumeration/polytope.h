/* The vertices of {z >= 0 : s = 1 - M z >= 0} and of its faces, exactly, for a matrix M of positive
 * integers. This is all that knows lrslib.
 *
 * The *variables* are the slacks s, numbered from 0, and after them the coordinates z. */
#ifndef NASHD_POLYTOPE_H
#define NASHD_POLYTOPE_H

#include <gmp.h>

#include "run/run.h"

typedef struct polytope polytope;

/* Call once, before any polytope is made. False when memory runs out. */
bool polytope_library_begin(arena *memory);

/* M is the given columns of `matrix`, which is column-major. The run's arena owns the result. NULL
 * if the run has ended. */
polytope *polytope_create(run *r, size_t rows, mpz_t *matrix, size_t column_count,
                          const size_t *columns);

/* Each of these uses up a new polytope, and returns one of its faces. NULL if that is empty or the
 * run has ended. The first: where the listed slacks are 0. The second: where sum(z) is largest. */
polytope *polytope_tight_face(polytope *p, size_t count, const size_t *slacks);
polytope *polytope_farthest_face(polytope *p);

/* Goes to the next vertex, and sets values[v] for each variable: NULL for 0, and otherwise its
 * numerator over a common denominator, valid until the next call. False when every vertex has been
 * visited once, or the run has ended. */
bool polytope_next_vertex(polytope *p, mpz_srcptr *values);

#endif
