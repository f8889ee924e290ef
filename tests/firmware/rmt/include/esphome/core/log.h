#pragma once

#include "fake/chip.h"

#define ESP_LOGE(tag, ...) fake::log('E', tag, __VA_ARGS__)
#define ESP_LOGD(tag, ...) fake::log('D', tag, __VA_ARGS__)
