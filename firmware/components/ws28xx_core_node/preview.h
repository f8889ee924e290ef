// A small picture of what a strip was last sent, for a live view.
#pragma once

#include <optional>

#include "../ws28xx_core_base/record.h"
#include "../ws28xx_core_output/outputs.h"
#include "strip.h"

namespace ws28xx {

struct PreviewRequest {
  uint64_t strip{0};
  std::optional<uint16_t> first;
};

std::optional<PreviewRequest> read_preview_request(ByteView record);

/// Returns a Preview record. Each sample of a long strip is the brightest of its pixels, so that a spark is not lost.
/// With a `first`, which the strip must have, the samples are single pixels from there on.
Bytes write_preview(const Strip &strip, const Outputs &outputs, std::optional<uint16_t> first);

}  // namespace ws28xx
