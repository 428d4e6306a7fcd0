#include "platform/os.h"

#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <math.h>
#include <process.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <windows.h>

double os_clock(void) {
  LARGE_INTEGER ticks;
  LARGE_INTEGER per_second;
  QueryPerformanceCounter(&ticks);
  QueryPerformanceFrequency(&per_second);
  return (double)ticks.QuadPart / (double)per_second.QuadPart;
}

double os_physical_memory(void) {
  MEMORYSTATUSEX status = {.dwLength = sizeof status};
  return GlobalMemoryStatusEx(&status) ? (double)status.ullTotalPhys : INFINITY;
}

unsigned long os_process_number(void) {
  return GetCurrentProcessId();
}

struct os_thread {
  HANDLE handle;
  void (*body)(void *);
  void *argument;
};

static unsigned __stdcall run_body(void *handle) {
  const os_thread *thread = handle;
  thread->body(thread->argument);
  return 0;
}

os_thread *os_thread_start(void (*body)(void *), void *argument) {
  os_thread *thread = malloc(sizeof *thread);
  if (thread == NULL) {
    return NULL;
  }
  *thread = (os_thread){.body = body, .argument = argument};
  thread->handle = (HANDLE)_beginthreadex(NULL, 0, run_body, thread, 0, NULL);
  if (thread->handle == NULL) {
    free(thread);
    return NULL;
  }
  return thread;
}

void os_thread_join(os_thread *thread) {
  WaitForSingleObject(thread->handle, INFINITE);
  CloseHandle(thread->handle);
  free(thread);
}

void os_yield(void) {
  SwitchToThread();
}

void os_sleep(unsigned milliseconds) {
  Sleep(milliseconds);
}

struct os_gate {
  SRWLOCK lock;
  CONDITION_VARIABLE opened;
};

os_gate *os_gate_create(void) {
  os_gate *gate = malloc(sizeof *gate);
  if (gate != NULL) {
    InitializeSRWLock(&gate->lock);
    InitializeConditionVariable(&gate->opened);
  }
  return gate;
}

void os_gate_destroy(os_gate *gate) {
  free(gate);
}

void os_gate_wait(os_gate *gate, bool (*closed)(void *), void *context) {
  AcquireSRWLockExclusive(&gate->lock);
  while (closed(context)) {
    SleepConditionVariableSRW(&gate->opened, &gate->lock, INFINITE, 0);
  }
  ReleaseSRWLockExclusive(&gate->lock);
}

void os_gate_wake(os_gate *gate) {
  AcquireSRWLockExclusive(&gate->lock);
  WakeAllConditionVariable(&gate->opened);
  ReleaseSRWLockExclusive(&gate->lock);
}

/* The functions that take bytes would read them in the local code page, so names go as UTF-16. */
enum { LONGEST_NAME = 4096 };
typedef wchar_t wide_name[LONGEST_NAME];

static bool set_errno_unless(bool succeeded) {
  if (succeeded) {
    return true;
  }
  switch (GetLastError()) {
  case ERROR_FILE_NOT_FOUND:
  case ERROR_PATH_NOT_FOUND:
  case ERROR_INVALID_DRIVE:
    errno = ENOENT;
    break;
  case ERROR_INSUFFICIENT_BUFFER:
  case ERROR_FILENAME_EXCED_RANGE:
    errno = ENAMETOOLONG;
    break;
  case ERROR_INVALID_NAME:
  case ERROR_NO_UNICODE_TRANSLATION:
    errno = EINVAL;
    break;
  case ERROR_DISK_FULL:
    errno = ENOSPC;
    break;
  default:
    errno = EACCES;
  }
  return false;
}

static bool widen(const char *name, wide_name wide) {
  return set_errno_unless(
      MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, name, -1, wide, LONGEST_NAME) > 0);
}

static char *narrow(const wchar_t *wide) {
  const int bytes = WideCharToMultiByte(CP_UTF8, 0, wide, -1, NULL, 0, NULL, NULL);
  char *name = set_errno_unless(bytes > 0) ? malloc((size_t)bytes) : NULL;
  if (name != NULL) {
    WideCharToMultiByte(CP_UTF8, 0, wide, -1, name, bytes, NULL, NULL);
  }
  return name;
}

/* A handle that can only be asked questions. Opening it follows links, and works for folders. */
static HANDLE open_to_ask(const wchar_t *wide) {
  HANDLE file = CreateFileW(wide, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                            OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
  return set_errno_unless(file != INVALID_HANDLE_VALUE) ? file : NULL;
}

os_file_kind os_file_examine(const char *name, double *bytes) {
  wide_name wide;
  HANDLE file = widen(name, wide) ? open_to_ask(wide) : NULL;
  if (file == NULL) {
    return OS_FILE_UNREACHABLE;
  }
  os_file_kind kind = OS_FILE_SPECIAL;
  BY_HANDLE_FILE_INFORMATION facts;
  if (GetFileType(file) == FILE_TYPE_DISK && GetFileInformationByHandle(file, &facts)) {
    *bytes = 0x1p32 * facts.nFileSizeHigh + facts.nFileSizeLow;
    kind = facts.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? OS_FILE_FOLDER : OS_FILE_REGULAR;
  }
  CloseHandle(file);
  return kind;
}

FILE *os_file_open(const char *name) {
  wide_name wide;
  return widen(name, wide) ? _wfopen(wide, L"rb") : NULL;
}

/* A new file takes its access rights from its folder. */
FILE *os_file_create(const char *name, const char *model) {
  (void)model;
  wide_name wide;
  const int flags = _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY;
  const int descriptor = widen(name, wide) ? _wopen(wide, flags, _S_IREAD | _S_IWRITE) : -1;
  FILE *stream = descriptor >= 0 ? _fdopen(descriptor, "wb") : NULL;
  if (descriptor >= 0 && stream == NULL) {
    _close(descriptor);
    _wremove(wide);
  }
  return stream;
}

char *os_file_target(const char *name) {
  enum { MAY_WRITE = 2 };
  wide_name wide;
  if (!widen(name, wide)) {
    return NULL;
  }
  if (GetFileAttributesW(wide) == INVALID_FILE_ATTRIBUTES) {
    return narrow(wide);
  }
  HANDLE file = _waccess(wide, MAY_WRITE) == 0 ? open_to_ask(wide) : NULL;
  if (file == NULL) {
    return NULL;
  }
  /* Some drives cannot give a final name, and have no links either. */
  wide_name final;
  const DWORD length = GetFinalPathNameByHandleW(file, final, LONGEST_NAME, 0);
  CloseHandle(file);
  return narrow(length > 0 && length < LONGEST_NAME ? final : wide);
}

size_t os_file_folder_length(const char *name) {
  size_t length = strlen(name);
  while (length > 0 && strchr("/\\:", name[length - 1]) == NULL) {
    length--;
  }
  return length;
}

bool os_file_sync(FILE *stream) {
  return fflush(stream) == 0 && _commit(_fileno(stream)) == 0;
}

bool os_file_replace(const char *from, const char *to) {
  wide_name wide_from;
  wide_name wide_to;
  return widen(from, wide_from) && widen(to, wide_to) &&
         set_errno_unless(
             MoveFileExW(wide_from, wide_to, MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH));
}

bool os_file_remove(const char *name) {
  wide_name wide;
  return widen(name, wide) && _wremove(wide) == 0;
}
#endif
