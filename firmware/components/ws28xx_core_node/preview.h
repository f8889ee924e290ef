// A small picture of what a strip was last sent, for a live view.
#pragma once

#include "../ws28xx_core_base/record.h"
#include "../ws28xx_core_output/outputs.h"
#include "strip.h"

namespace ws28xx {

/// Returns a Preview record. Each sample of a long strip is the brightest of its pixels, so that a spark is not lost.
Bytes write_preview(const Strip &strip, const Outputs &outputs);

}  // namespace ws28xx
