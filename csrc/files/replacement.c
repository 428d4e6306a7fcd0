#include "files/replacement.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "platform/os.h"

enum { TEMPORARY_NAME_BYTES = 64, MOST_ATTEMPTS = 100 };

static void abandon(void *handle) {
  const replacement *file = handle;
  if (file->stream != NULL) {
    (void)fclose(file->stream);
  }
  if (file->temporary != NULL) {
    (void)os_file_remove(file->temporary);
  }
}

/* In the target's folder, since a rename cannot cross file systems. */
static bool create_temporary(replacement *file, char *path) {
  const size_t folder = os_file_folder_length(file->target);
  memcpy(path, file->target, folder);
  for (int attempt = 0; attempt < MOST_ATTEMPTS && (attempt == 0 || errno == EEXIST); attempt++) {
    (void)snprintf(path + folder, TEMPORARY_NAME_BYTES, ".nashd-%lu-%d.tmp", os_process_number(),
                   attempt);
    file->stream = os_file_create(path, file->target);
    if (file->stream != NULL) {
      file->temporary = path;
      return true;
    }
  }
  return false;
}

replacement *replacement_begin(const char *name, arena *memory) {
  char *target = os_file_target(name);
  if (target == NULL || !arena_defer(memory, free, target)) {
    return NULL;
  }
  replacement *file = arena_alloc(memory, 1, sizeof *file);
  char *temporary = arena_alloc(memory, strlen(target) + TEMPORARY_NAME_BYTES, 1);
  if (memory->failed) {
    return NULL;
  }
  *file = (replacement){.target = target};
  return arena_defer(memory, abandon, file) && create_temporary(file, temporary) ? file : NULL;
}

bool replacement_commit(replacement *file) {
  FILE *stream = file->stream;
  if (ferror(stream) || !os_file_sync(stream)) {
    return false;
  }
  file->stream = NULL;
  if (fclose(stream) != 0 || !os_file_replace(file->temporary, file->target)) {
    return false;
  }
  file->temporary = NULL;
  return true;
}
