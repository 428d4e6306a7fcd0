#include "algebra/glpk_session.h"

#include <setjmp.h>
#include <stdatomic.h>
#include <string.h>

#include "platform/os.h"

enum { POLL_MILLISECONDS = 20 };

/* The results of glp_init_env. */
enum { ENVIRONMENT_CREATED, ENVIRONMENT_EXISTS };

typedef struct {
  run *r;
  void (*job)(void *context);
  void *context;
  jmp_buf escape;
  bool finished;
  /* For a session in a thread of its own: */
  os_thread *thread;
  bool (*interrupted)(void); /* the run's, which only the caller's thread may ask */
  atomic_bool cancelled, over;
} session;

static void abandon(void *handle) {
  longjmp(((session *)handle)->escape, 1);
}

/* The simplex method has no callback but its progress lines, so they serve as the poll. An error's
 * text, which arrives here too, is all that tells a failed allocation from a failed assertion. */
static int swallow_output(void *handle, const char *text) {
  const session *s = handle;
  if (strstr(text, "no memory available") != NULL || strstr(text, "memory allocation") != NULL) {
    s->r->memory->failed = true;
  }
  if (!run_poll(s->r)) {
    abandon(handle);
  }
  return 1;
}

static void free_environment(session **owner) {
  (void)owner;
  glp_free_env();
}

/* False, with nothing done, if this thread's environment belongs to someone else. */
static bool enter(session *s) {
  const int environment = glp_init_env();
  if (environment != ENVIRONMENT_CREATED) {
    s->r->memory->failed |= environment != ENVIRONMENT_EXISTS;
    return environment != ENVIRONMENT_EXISTS;
  }
  /* A poll may unwind the stack. */
  session *owner __attribute__((cleanup(free_environment))) = s;
  glp_term_hook(swallow_output, owner);
  glp_error_hook(abandon, owner);
  if (setjmp(s->escape) == 0) {
    s->job(s->context);
    s->finished = true;
  }
  return true;
}

static _Thread_local session *session_of_thread;

static bool is_cancelled(void) {
  return atomic_load(&session_of_thread->cancelled);
}

static void serve(void *handle) {
  session_of_thread = handle;
  enter(session_of_thread);
  atomic_store(&session_of_thread->over, true);
}

static void end_thread(session **owner) {
  session *s = *owner;
  atomic_store(&s->cancelled, true);
  if (s->thread != NULL) {
    os_thread_join(s->thread);
  }
  s->r->interrupted = s->interrupted;
}

static void enter_in_thread(session *s) {
  s->interrupted = s->r->interrupted;
  s->r->interrupted = is_cancelled;
  session *owner __attribute__((cleanup(end_thread))) = s;
  owner->thread = os_thread_start(serve, s);
  if (s->thread == NULL) {
    s->r->memory->failed = true;
    return;
  }
  while (!atomic_load(&s->over) && !(s->interrupted != NULL && s->interrupted())) {
    os_sleep(1);
  }
}

bool glpk_session(run *r, void (*job)(void *context), void *context) {
  session s = {.r = r, .job = job, .context = context};
  if (!enter(&s)) {
    enter_in_thread(&s);
  }
  return s.finished;
}

glp_smcp glpk_polling_parameters(void) {
  glp_smcp parameters;
  glp_init_smcp(&parameters);
  parameters.msg_lev = GLP_MSG_ON;
  parameters.out_frq = parameters.out_dly = POLL_MILLISECONDS;
  return parameters;
}
