#pragma once

#include "fake/chip.h"

#define SOC_RMT_MEM_WORDS_PER_CHANNEL (fake::chip.block_symbols)
