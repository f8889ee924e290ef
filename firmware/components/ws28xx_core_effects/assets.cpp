#include "assets.h"

#include <optional>

#include "../ws28xx_core_base/color.h"
#include "../ws28xx_core_base/fields.h"
#include "palette.h"
#include "picture.h"
#include "program.h"

namespace ws28xx {
namespace {

Result read_asset(Asset &asset, std::optional<uint32_t> &refers_to) {
  size_t sliders = 0;
  ByteView uneven_palette;
  ByteView picture;
  RecordReader reader(asset.record);
  while (reader.next()) {
    switch (reader.field()) {
      case ASSET_NAME: asset.name = reader.label(); break;
      case ASSET_CHECKSUM: reader.read(refers_to); break;
      case ASSET_BYTECODE: asset.bytecode = reader.bytes(); break;
      case ASSET_PICTURE: picture = reader.bytes(); break;
      case ASSET_PALETTE: asset.palette = reader.bytes(); break;
      case ASSET_UNEVEN_PALETTE: uneven_palette = reader.bytes(); break;
      case ASSET_SLIDER_DEFAULTS:
        reader.require(sliders < asset.slider_defaults.size());
        if (reader.ok())
          reader.read(asset.slider_defaults[sliders++], COMPLETE);
        break;
      default: reader.reject();
    }
  }
  if (!reader.ok())
    return Result::malformed();
  if (!uneven_palette.empty())
    asset.palette = uneven_palette;
  if ((!asset.bytecode.empty() && verify(asset.bytecode) != nullptr) ||
      (!asset.palette.empty() && verify_palette(asset.palette) != nullptr))
    return Result::refuse("bad_effect");
  const bool is_sound = picture.empty()
                            ? asset.record.size() <= MAX_ASSET_BYTES
                            : asset.bytecode.empty() && asset.use == AssetUse::LIGHT && Picture::read(picture);
  return is_sound ? Result::accept() : Result::refuse("bad_effect");
}

}  // namespace

ByteView Asset::picture() const {
  ByteView found;
  for (RecordReader reader(this->record); reader.next();) {
    if (reader.field() == ASSET_PICTURE)
      found = reader.bytes();
  }
  return found;
}

Bytes Asset::reference() const {
  RecordWriter writer;
  writer.bytes(ASSET_NAME, this->name);
  writer.number(ASSET_CHECKSUM, this->checksum);
  return writer.finish();
}

Result AssetPool::take(ByteView record, AssetRef &asset, AssetUse use) {
  std::optional<uint32_t> refers_to;
  const Result result = this->take_(record, asset, use, refers_to);
  if (result.accepted() || !refers_to || this->source == nullptr)
    return result;
  const Bytes saved = this->source->read_asset(*refers_to);
  refers_to.reset();
  return saved.empty() ? result : this->take_(saved, asset, use, refers_to);
}

Result AssetPool::take_(ByteView record, AssetRef &asset, AssetUse use, std::optional<uint32_t> &refers_to) {
  asset = nullptr;
  if (record.empty())
    return Result::accept();
  if (record.size() > (use == AssetUse::LIGHT ? MAX_PICTURE_BYTES : MAX_ASSET_BYTES))
    return Result::refuse("bad_effect");
  auto fresh = std::make_shared<Asset>();
  fresh->record = copy_of(record);
  fresh->checksum = crc32(record);
  fresh->use = use;
  if (Result result = read_asset(*fresh, refers_to); !result.accepted())
    return result;

  this->assets_.remove_if([](const auto &held) { return held.expired(); });
  size_t bytes = record.size();
  for (const auto &held : this->assets_) {
    AssetRef known = held.lock();
    if (refers_to ? known->checksum == *refers_to : known->record == fresh->record) {
      asset = std::move(known);
      return Result::accept();
    }
    bytes += known->use == AssetUse::LIGHT ? known->record.size() : 0;
  }
  if (refers_to)
    return Result::malformed();
  // A saved light may have been left with its effect by a playlist.
  if (bytes > MAX_POOL_BYTES && use == AssetUse::LIGHT && this->source == nullptr)
    return Result::refuse("too_many_effects");
  this->assets_.emplace_front(fresh);
  asset = std::move(fresh);
  return Result::accept();
}

}  // namespace ws28xx
