#include "../ws28xx_core_base/optimize_for_speed.h"

#include "noise.h"

namespace ws28xx::op {

Fixed drift_out_of_line(Fixed cell, Fixed along) { return drift(cell, along); }

}  // namespace ws28xx::op
