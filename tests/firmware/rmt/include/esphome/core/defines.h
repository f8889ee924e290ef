#pragma once

#include "fake/chip.h"

#define USE_WIFI
#define WS28XX_OTHER_RMT_SEND_BLOCKS (fake::conditions.other_send_blocks)
#define WS28XX_OTHER_RMT_RECEIVE_BLOCKS (fake::conditions.other_receive_blocks)
