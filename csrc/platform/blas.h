/* CBLAS and LAPACKE, with integers as wide as the host program's.
 *
 * Their symbols bind to the BLAS that the host has loaded, whichever library was linked. So the
 * build sets NASHD_BLAS_INT_BYTES from the host's configuration, and picks headers to match. */
#ifndef NASHD_BLAS_H
#define NASHD_BLAS_H

#if NASHD_BLAS_INT_BYTES == 8
#define LAPACK_ILP64
#define WeirdNEC /* how Netlib's cblas.h is asked for 64 bits */
#endif

#include <cblas.h>
#include <lapacke.h>
#include <stddef.h>

/* The size of an integer in the LAPACK that is in fact loaded. Unless it is sizeof(lapack_int), no
 * other call into BLAS or LAPACK is safe. */
size_t blas_loaded_int_bytes(void);

/* OpenBLAS's number of threads. With another BLAS it is 1, and cannot be set. */
size_t blas_threads(void);
void blas_set_threads(int count);

#endif
