/* The ways in which a core function can fail. */
#ifndef NASHD_STATUS_H
#define NASHD_STATUS_H

typedef enum {
  NASHD_OK,
  NASHD_OUT_OF_MEMORY,
  NASHD_TOO_LARGE,     /* beyond a stated limit, or beyond this machine's memory */
  NASHD_NOT_FINITE,    /* a payoff is NaN or infinite */
  NASHD_BAD_FILE,      /* a game file is broken, or cannot be read or written */
  NASHD_NO_PROFILE,    /* a method's arithmetic broke down */
  NASHD_NOT_SYMMETRIC, /* no two players are interchangeable */
} nashd_status;

#endif
