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

/// What first brought an asset to the node. Only a light's counts against MAX_POOL_BYTES.
enum class AssetUse : uint8_t { LIGHT, PLAYLIST };

/// A palette, or an effect with its own palette and its sliders' defaults. The views point into `record`.
struct Asset {
  Bytes record;
  uint32_t checksum{0};
  AssetUse use{AssetUse::LIGHT};
  ByteView name;
  ByteView bytecode;
  ByteView palette;
  std::array<uint32_t, format::MAX_SLIDERS> slider_defaults{};

  /// What it may have instead of bytecode. It is looked up, so that no other asset pays for it.
  ByteView picture() const;
  /// A short record that stands for this one while the node has it.
  Bytes reference() const;
};

using AssetRef = std::shared_ptr<const Asset>;

constexpr size_t MAX_ASSET_BYTES = 2048;
constexpr size_t MAX_PICTURE_BYTES = 5 * 1024;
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
  Result take(ByteView record, AssetRef &asset, AssetUse use = AssetUse::LIGHT);

 private:
  Result take_(ByteView record, AssetRef &asset, AssetUse use, std::optional<uint32_t> &refers_to);

  std::forward_list<std::weak_ptr<const Asset>> assets_;
};

}  // namespace ws28xx
