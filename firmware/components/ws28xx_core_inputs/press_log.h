// The latest presses, numbered, so that a client which was away for a moment gets each of them once.
#pragma once

#include <cstdint>
#include <vector>

#include "../ws28xx_core_base/record.h"
#include "button.h"

namespace ws28xx {

class PressLog {
 public:
  struct Press {
    uint64_t input{0};
    Micros at{0};
    uint32_t serial{0};
    Gesture gesture{Gesture::SHORT};
  };

  static constexpr size_t MAX_PRESSES = 16;

  /// It takes memory only while it is open. The numbers go on from where they were.
  void open() { this->presses_.reserve(MAX_PRESSES); }
  void close() { this->presses_ = std::vector<Press>(); }

  void add(uint64_t input, Gesture gesture, Micros now);
  /// Returns whether it forgot any.
  bool forget_old(Micros now);
  /// Writes them as fields of an Inputs record.
  void write(RecordWriter &inputs) const;

 private:
  std::vector<Press> presses_;
  uint32_t serial_{0};
};

}  // namespace ws28xx
