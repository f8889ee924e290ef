#pragma once

// ESPHome copies components to this path.
#include <ws28xx_core/edges.h>
