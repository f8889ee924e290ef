#include "capped_heap.h"

#include <cstdio>
#include <cstdlib>
#include <new>

using ws28xx::harness::CappedHeap;
using ws28xx::harness::heap;

// A block's head says how much of it was counted.
void *operator new(size_t bytes) {
  const size_t whole = std::max(bytes + CappedHeap::BLOCK_HEAD, CappedHeap::BLOCK_HEAD);
  const size_t counted = heap.counts ? whole : 0;
  auto *head = static_cast<size_t *>(counted <= heap.left() ? std::malloc(whole) : nullptr);
  if (head == nullptr) {
    std::fprintf(stderr, "an allocation of %zu bytes failed, which restarts a board\n", bytes);
    std::abort();
  }
  *head = counted;
  heap.used += counted;
  heap.peak = std::max(heap.peak, heap.used);
  return head + (CappedHeap::BLOCK_HEAD / sizeof(size_t));
}

void operator delete(void *block) noexcept {
  if (block == nullptr)
    return;
  size_t *head = static_cast<size_t *>(block) - (CappedHeap::BLOCK_HEAD / sizeof(size_t));
  heap.used -= *head;
  std::free(head);
}

void operator delete(void *block, size_t /*bytes*/) noexcept { operator delete(block); }
