// Whether a layout's parts fit each other and the board.
#pragma once

#include "layout.h"

namespace ws28xx {

Result check_layout(const Layout &layout, const Board &board, PinSet reserved);

}  // namespace ws28xx
