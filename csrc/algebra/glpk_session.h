/* Calls into GLPK that cannot print, abort, ignore Ctrl-C or touch another user of the library.
 *
 * GLPK keeps one environment per thread, which owns all its memory and hooks, and Octave's glpk
 * frees that environment whenever it returns. So a session has an environment of its own, and no
 * GLPK object outlives it: an OutputFcn may call glpk between two sessions. */
#ifndef NASHD_GLPK_SESSION_H
#define NASHD_GLPK_SESSION_H

#include <glpk.h>

#include "run/run.h"

/* Calls job(context), and then frees every GLPK object that it made. False if the job was
 * abandoned in mid-call, because the run ended or GLPK raised an error. If that error was a lack of
 * memory, the run's arena is marked as failed. */
bool glpk_session(run *r, void (*job)(void *context), void *context);

/* GLPK's defaults, changed so that glp_simplex polls the session's run as it works. */
glp_smcp glpk_polling_parameters(void);

#endif
