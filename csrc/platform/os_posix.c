/* Strict C11 hides POSIX. The first name reveals it on Linux, and the second on macOS. */
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE  // NOLINT(bugprone-reserved-identifier)
#define _DARWIN_C_SOURCE // NOLINT(bugprone-reserved-identifier)
#endif

#include "platform/os.h"

#ifndef _WIN32
#include <errno.h>
#include <math.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

double os_clock(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

double os_physical_memory(void) {
  const long pages = sysconf(_SC_PHYS_PAGES);
  return pages > 0 ? (double)pages * (double)sysconf(_SC_PAGESIZE) : INFINITY;
}

unsigned long os_process_number(void) {
  return (unsigned long)getpid();
}

struct os_thread {
  pthread_t handle;
  void (*body)(void *);
  void *argument;
};

static void *run_body(void *handle) {
  const os_thread *thread = handle;
  thread->body(thread->argument);
  return NULL;
}

os_thread *os_thread_start(void (*body)(void *), void *argument) {
  os_thread *thread = malloc(sizeof *thread);
  if (thread == NULL) {
    return NULL;
  }
  *thread = (os_thread){.body = body, .argument = argument};
  /* A thread inherits its creator's signal mask. */
  sigset_t all;
  sigset_t previous;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &previous);
  const bool started = pthread_create(&thread->handle, NULL, run_body, thread) == 0;
  pthread_sigmask(SIG_SETMASK, &previous, NULL);
  if (!started) {
    free(thread);
    return NULL;
  }
  return thread;
}

void os_thread_join(os_thread *thread) {
  pthread_join(thread->handle, NULL);
  free(thread);
}

void os_yield(void) {
  sched_yield();
}

void os_sleep(unsigned milliseconds) {
  struct timespec left = {.tv_sec = milliseconds / 1000, .tv_nsec = milliseconds % 1000 * 1000000L};
  while (nanosleep(&left, &left) != 0 && errno == EINTR) {
  }
}

struct os_gate {
  pthread_mutex_t lock;
  pthread_cond_t opened;
};

os_gate *os_gate_create(void) {
  os_gate *gate = malloc(sizeof *gate);
  if (gate != NULL) {
    pthread_mutex_init(&gate->lock, NULL);
    pthread_cond_init(&gate->opened, NULL);
  }
  return gate;
}

void os_gate_destroy(os_gate *gate) {
  pthread_cond_destroy(&gate->opened);
  pthread_mutex_destroy(&gate->lock);
  free(gate);
}

void os_gate_wait(os_gate *gate, bool (*closed)(void *), void *context) {
  pthread_mutex_lock(&gate->lock);
  while (closed(context)) {
    pthread_cond_wait(&gate->opened, &gate->lock);
  }
  pthread_mutex_unlock(&gate->lock);
}

void os_gate_wake(os_gate *gate) {
  pthread_mutex_lock(&gate->lock);
  pthread_cond_broadcast(&gate->opened);
  pthread_mutex_unlock(&gate->lock);
}

os_file_kind os_file_examine(const char *name, double *bytes) {
  struct stat facts;
  if (stat(name, &facts) != 0) {
    return OS_FILE_UNREACHABLE;
  }
  *bytes = (double)facts.st_size;
  return S_ISREG(facts.st_mode)   ? OS_FILE_REGULAR
         : S_ISDIR(facts.st_mode) ? OS_FILE_FOLDER
                                  : OS_FILE_SPECIAL;
}

FILE *os_file_open(const char *name) {
  return fopen(name, "rb");
}

FILE *os_file_create(const char *name, const char *model) {
  FILE *stream = fopen(name, "wbx");
  struct stat facts;
  if (stream != NULL && stat(model, &facts) == 0) {
    /* Some file systems have no permissions to keep. */
    (void)fchmod(fileno(stream), facts.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
  }
  return stream;
}

char *os_file_target(const char *name) {
  struct stat facts;
  if (lstat(name, &facts) != 0) {
    return strdup(name);
  }
  return access(name, W_OK) == 0 ? realpath(name, NULL) : NULL;
}

size_t os_file_folder_length(const char *name) {
  const char *slash = strrchr(name, '/');
  return slash != NULL ? (size_t)(slash + 1 - name) : 0;
}

bool os_file_sync(FILE *stream) {
  return fflush(stream) == 0 && (fsync(fileno(stream)) == 0 || errno == EINVAL);
}

bool os_file_replace(const char *from, const char *to) {
  return rename(from, to) == 0;
}

bool os_file_remove(const char *name) {
  return unlink(name) == 0;
}
#endif
