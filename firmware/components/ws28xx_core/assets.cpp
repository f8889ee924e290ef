#include "assets.h"

#include <optional>

#include "color.h"
#include "palette.h"
#include "program.h"

namespace ws28xx {
namespace {

enum AssetField : uint8_t { ASSET_NAME = 1, ASSET_CHECKSUM, ASSET_BYTECODE, ASSET_PALETTE, ASSET_SLIDER_DEFAULT };

constexpr size_t MAX_ASSET_BYTES = 2048;

Verdict read_asset(Asset &asset, std::optional<uint32_t> &refers_to) {
  size_t sliders = 0;
  RecordReader reader(asset.record);
  while (reader.next()) {
    switch (reader.field()) {
      case ASSET_NAME: asset.name = reader.label(); break;
      case ASSET_CHECKSUM: reader.read(refers_to); break;
      case ASSET_BYTECODE: asset.bytecode = reader.bytes(); break;
      case ASSET_PALETTE: asset.palette = reader.bytes(); break;
      case ASSET_SLIDER_DEFAULT:
        reader.require(sliders < asset.slider_defaults.size());
        if (reader.ok())
          reader.read(asset.slider_defaults[sliders++], COMPLETE);
        break;
      default: reader.reject();
    }
  }
  if (!reader.ok())
    return Verdict::malformed();
  if ((!asset.bytecode.empty() && verify(asset.bytecode) != nullptr) ||
      (!asset.palette.empty() && verify_palette(asset.palette) != nullptr))
    return Verdict::refuse("bad_effect");
  return Verdict::accept();
}

}  // namespace

Bytes Asset::reference() const {
  RecordWriter writer;
  writer.bytes(ASSET_NAME, this->name);
  writer.number(ASSET_CHECKSUM, this->checksum);
  return writer.finish();
}

Verdict AssetPool::take(ByteView record, AssetRef &asset) {
  std::optional<uint32_t> refers_to;
  const Verdict verdict = this->take_(record, asset, refers_to);
  if (verdict.accepted() || !refers_to || this->source == nullptr)
    return verdict;
  const Bytes saved = this->source->read_asset(*refers_to);
  refers_to.reset();
  return saved.empty() ? verdict : this->take_(saved, asset, refers_to);
}

Verdict AssetPool::take_(ByteView record, AssetRef &asset, std::optional<uint32_t> &refers_to) {
  asset = nullptr;
  if (record.empty())
    return Verdict::accept();
  if (record.size() > MAX_ASSET_BYTES)
    return Verdict::refuse("bad_effect");
  auto fresh = std::make_shared<Asset>();
  fresh->record = copy_of(record);
  fresh->checksum = crc32(record);
  if (Verdict verdict = read_asset(*fresh, refers_to); !verdict.accepted())
    return verdict;

  this->assets_.remove_if([](const auto &held) { return held.expired(); });
  size_t bytes = record.size();
  for (const auto &held : this->assets_) {
    AssetRef known = held.lock();
    if (refers_to ? known->checksum == *refers_to : known->record == fresh->record) {
      asset = std::move(known);
      return Verdict::accept();
    }
    bytes += known->record.size();
  }
  if (refers_to)
    return Verdict::malformed();
  if (bytes > MAX_POOL_BYTES)
    return Verdict::refuse("too_many_effects");
  this->assets_.emplace_front(fresh);
  asset = std::move(fresh);
  return Verdict::accept();
}

}  // namespace ws28xx
