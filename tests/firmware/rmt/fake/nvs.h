#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace fake {

/// What would outlive a power cut, by "namespace/key". A write arrives here when it is committed.
extern std::map<std::string, std::vector<uint8_t>> flash;

size_t open_nvs_handles();

}  // namespace fake
