/* Arrays with an axis per player, summed against a vector of weights along each axis. */
#ifndef NASHD_TENSOR_H
#define NASHD_TENSOR_H

#include <stddef.h>

enum { MAX_AXES = 64 };

/* The array is column-major. The weights of all axes lie in one vector, axis k's from first[k]. */
typedef struct {
  size_t axes, cells;
  const size_t *extent, *stride, *first;
} tensor_shape;

#endif
