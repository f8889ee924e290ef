#include "shape.h"

#include <algorithm>
#include <bit>

#include "../ws28xx_core_base/fields.h"
#include "area.h"

namespace ws28xx {
namespace {

constexpr uint32_t MAX_SIDE = 1024;
constexpr uint32_t MAX_PANELS = 64;
constexpr uint32_t MAX_FINENESS = 3;
// A point is kept as it came and again in the report's base64, which makes under 6 bytes.
constexpr uint32_t MAX_POINT_BITS = 20;
constexpr uint8_t RIGHT_CORNER = 1;
constexpr uint8_t BOTTOM_CORNER = 2;

bool read_wiring(ByteView record, Wiring &wiring) {
  uint8_t corner = 0;
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case WIRING_CORNER: reader.read(corner, RIGHT_CORNER | BOTTOM_CORNER); break;
      case WIRING_COLUMNS: reader.read(wiring.columns); break;
      case WIRING_SERPENTINE: reader.read(wiring.serpentine); break;
      default: reader.reject();
    }
  }
  wiring.from_right = (corner & RIGHT_CORNER) != 0;
  wiring.from_bottom = (corner & BOTTOM_CORNER) != 0;
  return reader.ok();
}

bool divides(uint32_t panels, uint32_t side) { return panels != 0 && side != 0 && side % panels == 0; }

/// Returns whether every point is in the grid, or a hole.
bool survey_points(PointMap &map) {
  for (uint32_t pixel = 0; pixel < map.pixels; pixel++) {
    const auto is_outside = [&](const PointMap::Field &field) { return map.step_of(field, pixel) >= field.steps; };
    if (map.is_hole(pixel)) {
      map.has_holes = true;
    } else if (std::ranges::any_of(map.fields, is_outside)) {
      return false;
    }
  }
  return true;
}

void fit_box(const PointMap &map, const Placement &light, PointMap::Box &box) {
  for (size_t dimension = 0; dimension < DIMENSIONS; dimension++) {
    const PointMap::Field &field = map.fields[dimension];
    uint32_t least = MAX_SIDE;
    uint32_t most = 0;
    for (uint32_t pixel = light.first; pixel < light.end(); pixel++) {
      if (map.is_hole(pixel))
        continue;
      const uint32_t cell = map.step_of(field, pixel) >> field.fineness;
      least = std::min(least, cell);
      most = std::max(most, cell);
    }
    least = std::min(least, most);
    box.corner[dimension] = static_cast<uint16_t>(least);
    box.sides[dimension] = static_cast<uint16_t>(most - least + 1);
  }
}

}  // namespace

Result read_matrix(ByteView record, Shape &shape) {
  Matrix &matrix = shape.wired;
  uint32_t across = 1;
  uint32_t down = 1;
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case MATRIX_WIDTH: reader.read(matrix.width, MAX_SIDE); break;
      case MATRIX_HEIGHT: reader.read(matrix.height, MAX_SIDE); break;
      case MATRIX_WIRING: reader.require(read_wiring(reader.bytes(), matrix.wiring)); break;
      case MATRIX_PANELS_ACROSS: reader.read(across); break;
      case MATRIX_PANELS_DOWN: reader.read(down); break;
      case MATRIX_PANEL_WIRING: reader.require(read_wiring(reader.bytes(), matrix.panel_wiring)); break;
      case MATRIX_TURNED: reader.read(matrix.turned); break;
      default: reader.reject();
    }
  }
  if (!reader.ok() || !divides(across, matrix.width) || !divides(down, matrix.height))
    return Result::malformed();
  if (across * down > MAX_PANELS)
    return Result::refuse("too_many_panels", MAX_PANELS);
  matrix.panels_across = static_cast<uint8_t>(across);
  matrix.panels_down = static_cast<uint8_t>(down);
  shape.matrix = matrix;
  return Result::accept();
}

Result read_map(ByteView record, Shape &shape) {
  shape.map = std::make_unique<PointMap>();
  PointMap &map = *shape.map;
  std::array<uint32_t, DIMENSIONS> sides{0, 0, 1};
  uint32_t fineness = 0;
  uint32_t pixels = 0;
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case MAP_WIDTH:
      case MAP_HEIGHT:
      case MAP_DEPTH: reader.read(sides[reader.field() - MAP_WIDTH], MAX_SIDE); break;
      case MAP_FINENESS: reader.read(fineness, MAX_FINENESS); break;
      case MAP_PIXELS: reader.read(pixels); break;
      case MAP_PACKED: map.packed = reader.bytes(); break;
      default: reader.reject();
    }
  }
  if (!reader.ok() || std::ranges::min(sides) == 0)
    return Result::malformed();
  if (pixels > MAX_MAP_POINTS)
    return Result::refuse("too_many_points", MAX_MAP_POINTS);
  map.pixels = static_cast<uint16_t>(pixels);
  for (size_t dimension = 0; dimension < DIMENSIONS; dimension++) {
    PointMap::Field &field = map.fields[dimension];
    field.fineness = static_cast<uint8_t>(sides[dimension] == 1 ? 0 : fineness);
    field.steps = static_cast<uint16_t>(sides[dimension] << field.fineness);
    field.first_bit = map.point_bits;
    field.bits = static_cast<uint8_t>(std::bit_width(field.steps - (dimension == 0 ? 0U : 1U)));
    map.point_bits += field.bits;
  }
  const bool is_whole = map.point_bits <= MAX_POINT_BITS && map.packed.size() == ((pixels * map.point_bits) + 7) / 8;
  return is_whole && survey_points(map) ? Result::accept() : Result::malformed();
}

bool read_rectangle(ByteView record, Placement &placement) {
  placement.rows = 0;
  RecordReader reader(record);
  while (reader.next()) {
    switch (reader.field()) {
      case RECTANGLE_LEFT: reader.read(placement.first); break;
      case RECTANGLE_TOP: reader.read(placement.top); break;
      case RECTANGLE_WIDTH: reader.read(placement.pixels); break;
      case RECTANGLE_HEIGHT: reader.read(placement.rows); break;
      default: reader.reject();
    }
  }
  return reader.ok();
}

void add_box(Shape &shape, const Placement &light) {
  PointMap &map = *shape.map;
  PointMap::Box &box = map.boxes.emplace_back();
  box.first_pixel = light.first;
  if (light.pixels == map.pixels) {
    // Its empty cells belong to it, even at the edge.
    for (size_t dimension = 0; dimension < DIMENSIONS; dimension++)
      box.sides[dimension] = map.fields[dimension].steps >> map.fields[dimension].fineness;
  } else {
    fit_box(map, light, box);
  }
  box.rings = static_cast<uint16_t>(Area(shape, light).count_rings());
}

}  // namespace ws28xx
