/* These also run under ThreadSanitizer and under Wine. */
#include <stdatomic.h>

#include "base/team.h"
#include "harness.h"
#include "platform/os.h"

enum { MOST_PARTS = 9 };

/* Plain memory, so that only the team orders the reads and writes. */
typedef struct {
  size_t *totals;
  size_t amount;
} addition;

static void add_amount(const void *job, size_t part) {
  const addition *sum = job;
  sum->totals[part] += sum->amount;
}

TEST(a_team_does_each_part_once) {
  for (size_t size = 1; size <= 5; size++) {
    arena memory = {0};
    team *crew = team_create(size, &memory);
    size_t totals[MOST_PARTS] = {0};
    size_t expected[MOST_PARTS] = {0};
    for (size_t round = 0; round < 1000; round++) {
      const size_t parts = round % (MOST_PARTS + 1);
      team_run(crew, parts, add_amount, &(addition){totals, round});
      for (size_t part = 0; part < MOST_PARTS; part++) {
        expected[part] += part < parts ? round : 0;
        CHECK(totals[part] == expected[part]);
      }
      if (round % 250 == 0) {
        os_sleep(5); /* so that the workers fall asleep */
      }
    }
    arena_free(&memory);
  }
}

static void wait_for_all(const void *job, size_t part) {
  (void)part;
  atomic_int *missing = *(atomic_int *const *)job;
  atomic_fetch_sub(missing, 1);
  while (atomic_load(missing) > 0) {
    os_yield();
  }
}

/* It would never end unless three threads worked at once. */
TEST(a_team_wakes_all_its_workers) {
  arena memory = {0};
  team *crew = team_create(3, &memory);
  for (unsigned pause = 0; pause <= 20; pause += 10) {
    atomic_int missing = 3;
    atomic_int *job = &missing;
    os_sleep(pause);
    team_run(crew, 3, wait_for_all, &job);
    CHECK(atomic_load(&missing) == 0);
  }
  arena_free(&memory);
}
