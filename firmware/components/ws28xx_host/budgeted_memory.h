#pragma once

#include <cstddef>
#include <cstdlib>

#include "../ws28xx_core_hardware/hardware.h"

namespace esphome::ws28xx_host {

/// The computer's heap, cut down to what a board can spare.
class BudgetedMemory final : public ::ws28xx::Memory {
 public:
  explicit BudgetedMemory(size_t budget) : available_(budget) {}

  size_t available() const override { return this->available_; }
  void *allocate(size_t bytes) override {
    void *block = bytes <= this->available_ ? std::malloc(bytes) : nullptr;
    if (block != nullptr)
      this->available_ -= bytes;
    return block;
  }
  void release(void *block, size_t bytes) override {
    if (block != nullptr)
      this->available_ += bytes;
    std::free(block);
  }

 private:
  size_t available_;
};

}  // namespace esphome::ws28xx_host
