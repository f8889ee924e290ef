#pragma once

#include <cstddef>
#include <cstdint>

constexpr uint32_t MALLOC_CAP_8BIT = 1;
constexpr uint32_t MALLOC_CAP_INTERNAL = 2;

void *heap_caps_malloc(size_t bytes, uint32_t capabilities);
void heap_caps_free(void *block);
size_t heap_caps_get_free_size(uint32_t capabilities);
