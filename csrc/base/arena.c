#include "base/arena.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "platform/os.h"

struct arena_block {
  arena_block *older;
  size_t serial; /* the value of `requests` that created it */
  void (*release)(void *);
  void *handle;
  void *allocation; /* what malloc returned; NULL in the spare memory */
};

/* Large blocks start on a cache line, so that vector loads do not straddle two. */
enum { HEADER_BYTES = 64, ALIGNED_FROM_BYTES = 4096 };

static void *contents(arena_block *block) {
  return (char *)block + HEADER_BYTES;
}

static arena_block *new_block(arena *memory, size_t count, size_t item_size, bool zeroed) {
  char *block = NULL;
  char *allocation = NULL;
  const bool representable = (double)count * (double)item_size < (double)(PTRDIFF_MAX / 2);
  if (++memory->requests != memory->fail_at && representable) {
    const size_t bytes = HEADER_BYTES + count * item_size;
    const size_t padded = (bytes + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    if (bytes >= ALIGNED_FROM_BYTES) {
      /* calloc leaves a large block's pages untouched until they are used, and so between polls. */
      const size_t room = bytes + HEADER_BYTES;
      allocation = !fits_in_memory((double)room) ? NULL : zeroed ? calloc(room, 1) : malloc(room);
      block = allocation != NULL ? allocation + (0 - (uintptr_t)allocation) % HEADER_BYTES : NULL;
    } else if (padded <= memory->spare_bytes) {
      block = memory->spare;
      memory->spare += padded;
      memory->spare_bytes -= padded;
    } else {
      block = allocation = malloc(bytes);
    }
    if (zeroed && block != NULL && bytes < ALIGNED_FROM_BYTES) {
      memset(block, 0, bytes);
    }
  }
  if (block == NULL) {
    memory->failed = true;
    return NULL;
  }
  *(arena_block *)block =
      (arena_block){.older = memory->newest, .serial = memory->requests, .allocation = allocation};
  return (arena_block *)block;
}

static void *add_block(arena *memory, size_t count, size_t item_size, bool zeroed) {
  arena_block *block = new_block(memory, count, item_size, zeroed);
  if (block == NULL) {
    return NULL;
  }
  memory->newest = block;
  return contents(block);
}

void *arena_alloc(arena *memory, size_t count, size_t item_size) {
  return add_block(memory, count, item_size, false);
}

void *arena_zeros(arena *memory, size_t count, size_t item_size) {
  return add_block(memory, count, item_size, true);
}

double *arena_doubles(arena *memory, size_t count) {
  return arena_alloc(memory, count, sizeof(double));
}

void *arena_grow(arena *memory, void *items, size_t *capacity, size_t needed, size_t item_size) {
  if (items != NULL && needed <= *capacity) {
    return items;
  }
  const size_t count = needed > 2 * *capacity ? needed : 2 * *capacity;
  if (items == NULL) {
    items = arena_alloc(memory, count, item_size);
    *capacity = items == NULL ? 0 : count;
    return items;
  }
  arena_block *larger = new_block(memory, count, item_size, false);
  if (larger == NULL) {
    return NULL;
  }
  arena_block **link = &memory->newest;
  while (contents(*link) != items) {
    link = &(*link)->older;
  }
  memcpy(contents(larger), items, *capacity * item_size);
  larger->older = (*link)->older;
  larger->serial = (*link)->serial;
  free((*link)->allocation);
  *link = larger;
  *capacity = count;
  return contents(larger);
}

bool arena_defer(arena *memory, void (*release)(void *), void *handle) {
  if (arena_alloc(memory, 0, 0) == NULL) {
    release(handle);
    return false;
  }
  memory->newest->release = release;
  memory->newest->handle = handle;
  return true;
}

size_t arena_mark(const arena *memory) {
  return memory->requests;
}

void arena_release(arena *memory, size_t mark) {
  while (memory->newest != NULL && memory->newest->serial > mark) {
    arena_block *block = memory->newest;
    memory->newest = block->older;
    if (block->release != NULL) {
      block->release(block->handle);
    }
    free(block->allocation);
  }
}

void arena_free(arena *memory) {
  arena_release(memory, 0);
}

bool fits_in_memory(double bytes) {
  /* Asking costs a system call, which small requests are spared. */
  const double surely_fits = 64e6;
  return bytes < surely_fits || bytes <= os_physical_memory();
}
