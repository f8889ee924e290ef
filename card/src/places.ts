/** Where a matrix's or a map's pixels are on the screen. */
import type { Point, Shape } from "./api";

// A 3D map is seen from a little to the right and above, in radians, so that no pixel hides another.
const TURN = 0.35;
const TILT = 0.25;

export interface Spot {
  pixel: number;
  /** Its middle, in cells from the top left corner. */
  x: number;
  y: number;
}

export interface Places {
  isMatrix: boolean;
  revision: number;
  width: number;
  height: number;
  /** From the back to the front. A hole has none. */
  spots: Spot[];
}

export function placesOf({ kind, revision, points, ...grid }: Shape): Places {
  const seen = points
    .flatMap((point, pixel) => (point ? { pixel, at: grid.depth > 1 ? turned(point) : point } : []))
    .sort((one, other) => other.at[2] - one.at[2]);
  const extent = (axis: 0 | 1) => {
    const all = seen.map(({ at }) => at[axis]);
    const least = all.reduce((one, other) => Math.min(one, other), all[0] ?? 0);
    return { least, cells: all.reduce((one, other) => Math.max(one, other), least) - least + 1 };
  };
  const [across, down] = [extent(0), extent(1)];
  return {
    isMatrix: kind === "matrix",
    revision,
    width: across.cells,
    height: down.cells,
    spots: seen.map(({ pixel, at: [x, y] }) => ({
      pixel,
      x: x - across.least + 0.5,
      y: y - down.least + 0.5,
    })),
  };
}

/** Return the pixel that is nearest to a place, which is given in shares of the width and height. */
export function pixelNear({ spots, width, height }: Places, x: number, y: number): number {
  const away = (spot: Spot) => Math.hypot(spot.x - x * width, spot.y - y * height);
  return spots.reduce((best, spot) => (away(spot) <= away(best) ? spot : best)).pixel;
}

function turned([x, y, z]: Point): Point {
  const away = z * Math.cos(TURN) - x * Math.sin(TURN);
  return [
    x * Math.cos(TURN) + z * Math.sin(TURN),
    y * Math.cos(TILT) - away * Math.sin(TILT),
    away * Math.cos(TILT) + y * Math.sin(TILT),
  ];
}
