#pragma once

// What is constant in a real build is chosen at run time here, so that one program can be any board.
#include "fake/chip.h"

#define CONFIG_IDF_TARGET (fake::chip.target)
#define CONFIG_RMT_TX_ISR_CACHE_SAFE 1
