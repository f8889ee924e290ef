// Where a strip's pixels are, if they are not in a line.
#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "../ws28xx_core_base/record.h"
#include "../ws28xx_core_base/result.h"
#include "matrix.h"
#include "point_map.h"

namespace ws28xx {

constexpr uint32_t MAX_MAP_POINTS = 4096;

struct Shape {
  /// A shape has this, or else the matrices.
  std::unique_ptr<PointMap> map;
  /// As lights are painted on it. With groups it has a cell for each, and runs in rows.
  Matrix matrix;
  Matrix wired;
};

Result read_matrix(ByteView record, Shape &shape);
/// The map goes on using the record's bytes.
Result read_map(ByteView record, Shape &shape);
bool read_rectangle(ByteView record, Placement &placement);

/// Adds the box of the strip, or after that of a segment, which must lie within the map.
void add_box(Shape &shape, const Placement &light);

}  // namespace ws28xx
