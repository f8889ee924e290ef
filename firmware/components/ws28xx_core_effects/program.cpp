#include "program.h"

#include <algorithm>
#include <iterator>

namespace ws28xx {
namespace {

constexpr size_t HEADER_BYTES = 4;
constexpr size_t RESULT_BYTES = 3;
/// Copies the first constant onto itself. It does nothing, so a node that knows of no such colours runs it too.
constexpr uint8_t EXTRA_COLORS_MARK[] = {0, format::FIRST_CONSTANT, format::FIRST_CONSTANT};

struct Signature {
  uint8_t outputs;
  uint8_t inputs;
  uint8_t vectors;
  uint16_t cost;
};

#define WS28XX_SIGNATURE(name, outputs, inputs, vectors, cost) {outputs, inputs, vectors, cost},
constexpr Signature SIGNATURES[] = {WS28XX_OPCODES(WS28XX_SIGNATURE)};
#undef WS28XX_SIGNATURE

/// Which registers of a bank hold a value.
template<size_t Size> class Written {
 public:
  bool has(size_t index) const { return index < Size && ((this->bits_[index / 8] >> (index % 8)) & 1) != 0; }
  bool add(size_t index) {
    if (index >= Size)
      return false;
    this->bits_[index / 8] |= 1 << (index % 8);
    return true;
  }

 private:
  uint8_t bits_[(Size + 7) / 8]{};
};

struct Verifier {
  Written<format::SCALARS> scalars;
  Written<format::VECTORS> vectors;
  uint32_t cost{format::RESULT_COST};

  const char *check(std::span<const uint8_t> code, bool per_pixel) {
    while (!code.empty()) {
      if (code[0] >= std::size(SIGNATURES))
        return "effect_instruction";
      const Signature &signature = SIGNATURES[code[0]];
      const size_t size = 1 + signature.outputs + signature.inputs;
      if (size > code.size())
        return "effect_truncated";
      for (size_t k = 0; k < signature.inputs; k++) {
        const uint8_t index = code[1 + signature.outputs + k];
        const bool is_vector = per_pixel && ((signature.vectors >> k) & 1) != 0;
        if (!(is_vector ? this->vectors.has(index) : this->scalars.has(index)))
          return "effect_register";
      }
      for (const uint8_t index : code.subspan(1, signature.outputs)) {
        if (!(per_pixel ? this->vectors.add(index) : this->scalars.add(index)))
          return "effect_register";
      }
      this->cost += per_pixel ? signature.cost : 0;
      code = code.subspan(size);
    }
    return nullptr;
  }
};

}  // namespace

Sections Sections::of(std::span<const uint8_t> bytecode) {
  if (bytecode.size() < HEADER_BYTES + RESULT_BYTES)
    return {};
  const size_t constants = bytecode[1] * sizeof(int32_t);
  const size_t frame_code = bytecode[2] | (bytecode[3] << 8);
  const auto body = bytecode.subspan(HEADER_BYTES, bytecode.size() - HEADER_BYTES - RESULT_BYTES);
  if (constants + frame_code > body.size())
    return {};
  return {body.first(constants), body.subspan(constants, frame_code), body.subspan(constants + frame_code),
          bytecode.last(RESULT_BYTES)};
}

bool Sections::has_extra_colors() const {
  return this->frame_code.size() >= std::size(EXTRA_COLORS_MARK) &&
         std::ranges::equal(this->frame_code.first(std::size(EXTRA_COLORS_MARK)), EXTRA_COLORS_MARK);
}

bool is_matrix_effect(std::span<const uint8_t> bytecode) {
  const Sections sections = Sections::of(bytecode);
  const size_t at = sections.has_extra_colors() ? std::size(EXTRA_COLORS_MARK) : 0;
  return at < sections.frame_code.size() && sections.frame_code[at] == format::MATRIX_MARK;
}

const char *verify(std::span<const uint8_t> bytecode) {
  if (bytecode.size() > format::MAX_PROGRAM_BYTES)
    return "effect_too_long";
  if (bytecode.empty() || bytecode[0] != format::VERSION)
    return "effect_version";
  const Sections sections = Sections::of(bytecode);
  if (sections.result.empty())
    return "effect_truncated";

  Verifier verifier;
  for (size_t k = 0; k < format::FIRST_CONSTANT + (sections.constants.size() / sizeof(int32_t)); k++) {
    if (!verifier.scalars.add(k))
      return "effect_register";
  }
  if (const char *reason = verifier.check(sections.frame_code, false))
    return reason;
  if (const char *reason = verifier.check(sections.pixel_code, true))
    return reason;
  for (const uint8_t index : sections.result) {
    if (!verifier.vectors.has(index))
      return "effect_register";
  }
  return verifier.cost > format::MAX_COST ? "effect_too_costly" : nullptr;
}

}  // namespace ws28xx
