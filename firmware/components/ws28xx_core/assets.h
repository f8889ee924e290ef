// The effects and palettes that lights are using. Lights that use the same one share one copy.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <vector>

#include "format.h"
#include "record.h"
#include "verdict.h"

namespace ws28xx {

/// A palette, or an effect with its own palette and its sliders' defaults. The views point into `record`.
struct Asset {
  Bytes record;
  uint32_t checksum{0};
  ByteView name;
  ByteView bytecode;
  ByteView palette;
  std::array<uint32_t, format::MAX_SLIDERS> slider_defaults{};

  /// A short record that stands for this one while the node has it.
  Bytes reference() const;
};

using AssetRef = std::shared_ptr<const Asset>;

class AssetPool {
 public:
  /// Verifies a record or looks up a reference. An empty record gives null.
  Verdict take(ByteView record, AssetRef &asset);
  /// The records of all that is in use, each as field 1.
  Bytes write() const;

 private:
  std::vector<std::weak_ptr<const Asset>> assets_;
};

}  // namespace ws28xx
