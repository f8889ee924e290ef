#pragma once

#include <cstdint>

bool esp_gpio_is_reserved(uint64_t pins);
