#include "base/team.h"

#include <stdatomic.h>

#include "platform/os.h"

/* Sweeps follow each other within microseconds, and waking a sleeper takes longer than that. So an
 * idle thread first yields this often, which unlike spinning gives way on a busy machine. */
enum { YIELDS_BEFORE_SLEEP = 400 };

struct team {
  os_gate *gate;
  os_thread *threads[MAX_TEAM_SIZE];
  size_t started;
  void (*work)(const void *, size_t);
  const void *job;
  atomic_size_t unclaimed, unfinished;
  atomic_bool dismissed;
};

/* Any thread may take any part, so a worker that the system has set aside delays nobody. */
static void take_parts(team *crew) {
  size_t left = atomic_load(&crew->unclaimed);
  while (left > 0) {
    if (atomic_compare_exchange_weak(&crew->unclaimed, &left, left - 1)) {
      crew->work(crew->job, left - 1);
      atomic_fetch_sub(&crew->unfinished, 1);
      left = atomic_load(&crew->unclaimed);
    }
  }
}

static bool idle(void *handle) {
  team *crew = handle;
  return atomic_load(&crew->unclaimed) == 0 && !atomic_load(&crew->dismissed);
}

static void serve(void *argument) {
  team *crew = argument;
  while (!atomic_load(&crew->dismissed)) {
    take_parts(crew);
    for (int yields = 0; yields < YIELDS_BEFORE_SLEEP && idle(crew); yields++) {
      os_yield();
    }
    if (idle(crew)) {
      os_gate_wait(crew->gate, idle, crew);
    }
  }
}

static void dismiss(void *handle) {
  team *crew = handle;
  atomic_store(&crew->dismissed, true);
  os_gate_wake(crew->gate);
  for (size_t k = 0; k < crew->started; k++) {
    os_thread_join(crew->threads[k]);
  }
  os_gate_destroy(crew->gate);
}

team *team_create(size_t size, arena *memory) {
  team *crew = arena_zeros(memory, 1, sizeof(team));
  if (crew == NULL || (crew->gate = os_gate_create()) == NULL) {
    memory->failed = true;
    return NULL;
  }
  if (!arena_defer(memory, dismiss, crew)) {
    return NULL;
  }
  while (crew->started + 1 < size &&
         (crew->threads[crew->started] = os_thread_start(serve, crew)) != NULL) {
    crew->started++;
  }
  return crew;
}

void team_run(team *crew, size_t parts, void (*work)(const void *job, size_t part),
              const void *job) {
  crew->work = work;
  crew->job = job;
  atomic_store(&crew->unfinished, parts);
  atomic_store(&crew->unclaimed, parts);
  os_gate_wake(crew->gate);
  take_parts(crew);
  while (atomic_load(&crew->unfinished) > 0) {
    os_yield();
  }
}
