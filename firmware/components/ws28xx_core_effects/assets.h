// The effects and palettes that lights are using. Lights that use the same one share one copy.
#pragma once

#include <array>
#include <cstdint>
#include <forward_list>
#include <memory>

#include "../ws28xx_core_base/record.h"
#include "../ws28xx_core_base/result.h"
#include "format.h"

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

constexpr size_t MAX_POOL_BYTES = 16 * 1024;

/// Where the assets that saved lights refer to come from.
class AssetSource {
 public:
  virtual ~AssetSource() = default;
  virtual Bytes read_asset(uint32_t checksum) = 0;
};

class AssetPool {
 public:
  /// Asked for what is referred to and not in use, if it is set.
  AssetSource *source{nullptr};

  /// Verifies a record or looks up a reference. An empty record gives null.
  Result take(ByteView record, AssetRef &asset);

 private:
  Result take_(ByteView record, AssetRef &asset, std::optional<uint32_t> &refers_to);

  std::forward_list<std::weak_ptr<const Asset>> assets_;
};

}  // namespace ws28xx
