/* Everything that nashd asks of the operating system. os_posix.c and os_windows.c each implement
 * all of it; the rest of the code keeps to ISO C. */
#ifndef NASHD_OS_H
#define NASHD_OS_H

#include <stdbool.h>
#include <stdio.h>

/* Has the compiler check a function's format string and arguments. MinGW's plain "printf" would
 * mean Microsoft's dialect, which lacks %zu. */
#if defined(__MINGW32__) && !defined(__clang__)
#define PRINTF_LIKE(string, first) __attribute__((format(gnu_printf, string, first)))
#else
#define PRINTF_LIKE(string, first) __attribute__((format(printf, string, first)))
#endif

#ifdef _WIN32
#define OS_NULL_DEVICE "NUL"
#else
#define OS_NULL_DEVICE "/dev/null"
#endif

/* Seconds on a monotonic clock. */
double os_clock(void);

/* Bytes of physical memory; INFINITY if the system does not say. */
double os_physical_memory(void);

unsigned long os_process_number(void);

/* ---- Threads ---- */

typedef struct os_thread os_thread;

/* Runs body(argument) in a thread that leaves all signals to the host program. NULL if no thread
 * can be started. */
os_thread *os_thread_start(void (*body)(void *), void *argument);

/* Waits for the thread's end, and frees it. */
void os_thread_join(os_thread *thread);

/* Gives way to any thread that is ready to run. */
void os_yield(void);

void os_sleep(unsigned milliseconds);

/* A place where threads sleep until a condition holds. */
typedef struct os_gate os_gate;

/* NULL when memory runs out. */
os_gate *os_gate_create(void);
void os_gate_destroy(os_gate *gate);

/* Sleeps while closed(context). Whoever makes that false calls os_gate_wake afterwards. */
void os_gate_wait(os_gate *gate, bool (*closed)(void *), void *context);
void os_gate_wake(os_gate *gate);

/* ---- Files. Names are UTF-8, and a failure sets errno. ---- */

typedef enum { OS_FILE_UNREACHABLE, OS_FILE_REGULAR, OS_FILE_FOLDER, OS_FILE_SPECIAL } os_file_kind;

/* Follows links. Sets *bytes for a regular file. */
os_file_kind os_file_examine(const char *name, double *bytes);

/* Binary. NULL on failure. */
FILE *os_file_open(const char *name);

/* Creates a binary file for writing, and fails with EEXIST if the name is taken. It gets the
 * permissions of the file `model` where that exists and the system has such permissions. */
FILE *os_file_create(const char *name, const char *model);

/* The file that writing to `name` would change, with links followed; `name` itself if that is
 * free. The caller frees the result. NULL if the file may not be written. */
char *os_file_target(const char *name);

/* The length of the part of `name` that names its folder, with the last separator. */
size_t os_file_folder_length(const char *name);

/* Waits until all that was written has reached the disk. */
bool os_file_sync(FILE *stream);

/* Renames a closed file in one step, replacing any file called `to`. */
bool os_file_replace(const char *from, const char *to);

bool os_file_remove(const char *name);

#endif
