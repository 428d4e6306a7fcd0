/* The operating-system layer, and file replacement on top of it. These also run under Wine. */
#include <errno.h>
#include <string.h>

#include "files/replacement.h"
#include "harness.h"
#include "platform/os.h"

enum { NAME_BYTES = 80 };

/* In the working folder, with letters that no single code page has. */
static void name_scratch_file(char name[NAME_BYTES]) {
  (void)snprintf(name, NAME_BYTES, "./test \xC3\xA9\xE5\x90\x88 %lu.tmp", os_process_number());
}

static bool holds(const char *name, const char *text) {
  char found[NAME_BYTES] = "";
  FILE *stream = os_file_open(name);
  if (stream != NULL) {
    found[fread(found, 1, sizeof found - 1, stream)] = '\0';
    (void)fclose(stream);
  }
  return stream != NULL && strcmp(found, text) == 0;
}

TEST(the_clock_counts_seconds_and_memory_is_in_bytes) {
  const double before = os_clock();
  os_sleep(50);
  const double slept = os_clock() - before;
  CHECK(slept > 0.03 && slept < 30);
  CHECK(os_physical_memory() > 1e8 && os_physical_memory() < 1e15);
}

TEST(files_are_created_once_and_keep_their_bytes) {
  char name[NAME_BYTES];
  double bytes = 0;
  name_scratch_file(name);
  CHECK(os_file_examine(name, &bytes) == OS_FILE_UNREACHABLE && errno == ENOENT);
  CHECK(os_file_open(name) == NULL && !os_file_remove(name));
  FILE *stream = os_file_create(name, name);
  CHECK(stream != NULL && fputs("a\n\x1A\r\n", stream) >= 0 && os_file_sync(stream) &&
        fclose(stream) == 0);
  CHECK(os_file_create(name, name) == NULL && errno == EEXIST);
  CHECK(os_file_examine(name, &bytes) == OS_FILE_REGULAR && bytes == 5);
  CHECK(holds(name, "a\n\x1A\r\n"));
  CHECK(os_file_remove(name) && !holds(name, ""));
}

TEST(folders_and_devices_are_told_from_files) {
  double bytes = 0;
  CHECK(os_file_examine(".", &bytes) == OS_FILE_FOLDER);
  CHECK(os_file_folder_length("a/bc/d.nfg") == 5 && os_file_folder_length("d.nfg") == 0);
  CHECK(os_file_examine(OS_NULL_DEVICE, &bytes) == OS_FILE_SPECIAL);
#ifdef _WIN32
  CHECK(os_file_folder_length("C:\\a\\d.nfg") == 5 && os_file_folder_length("C:d.nfg") == 2);
#endif
}

static bool replace(const char *name, const char *text, bool commits) {
  arena memory = {0};
  char temporary[4096] = "";
  replacement *file = replacement_begin(name, &memory);
  const bool done = file != NULL && snprintf(temporary, sizeof temporary, "%s", file->temporary) &&
                    fputs(text, file->stream) >= 0 && (!commits || replacement_commit(file));
  arena_free(&memory);
  return done && !os_file_remove(temporary);
}

TEST(a_file_is_replaced_whole_or_not_at_all) {
  char name[NAME_BYTES];
  name_scratch_file(name);
  CHECK(replace(name, "first", false) && os_file_open(name) == NULL);
  CHECK(replace(name, "second", true) && holds(name, "second"));
  CHECK(replace(name, "third", false) && holds(name, "second"));
  CHECK(replace(name, "fourth", true) && holds(name, "fourth"));
  CHECK(!replace("no such folder/game.nfg", "fifth", true) && errno == ENOENT);
  CHECK(os_file_remove(name));
}

static nashd_status begin_twice(arena *memory, const void *name) {
  const replacement *one = replacement_begin(name, memory);
  const replacement *other = one != NULL ? replacement_begin(name, memory) : NULL;
  return other != NULL && strcmp(one->temporary, other->temporary) != 0 ? NASHD_OK
                                                                        : NASHD_OUT_OF_MEMORY;
}

TEST(a_replacement_survives_each_failed_allocation) {
  char name[NAME_BYTES];
  name_scratch_file(name);
  check_each_allocation_failure(begin_twice, name);
}
