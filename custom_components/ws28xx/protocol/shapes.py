"""Where a strip's pixels are: in a matrix, or at the points of a map.

Both are grids of cells. `x` counts to the right, `y` downwards and `z` away, each from 0.
"""

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from typing import Annotated, NamedTuple, Self

from .records import Record

MAX_SIDE = 1024
MAX_PANELS = 64
MAX_GROUPING = 255
MAX_SPACING = 255
# All of a node's maps together. They leave 6 KiB of a Layout for the rest.
MAX_MAP_POINTS = 4096
# A node keeps a point as it came and again in its report's base64, which makes under 6 bytes.
MAX_POINT_BITS = 20
MAX_FINENESS = 3
_SAMPLED_POINTS = 64


class Axis(IntEnum):
    """The way that a strip's effects and wipes run across a shape."""

    RIGHT = 0
    LEFT = 1
    DOWN = 2
    UP = 3
    OUTWARD = 4
    INWARD = 5
    AROUND = 6
    WIRING = 7


class Corner(IntEnum):
    """A corner, as seen from the front."""

    TOP_LEFT = 0
    TOP_RIGHT = 1
    BOTTOM_LEFT = 2
    BOTTOM_RIGHT = 3


class Cell(NamedTuple):
    """A place in a shape's grid."""

    x: int
    y: int
    z: int = 0


type Point = tuple[float, float, float]


@dataclass(frozen=True, kw_only=True)
class Wiring(Record):
    """The way that a chain runs through a grid: of pixels in a panel, or of panels in a matrix."""

    corner: Annotated[Corner, 1] = Corner.TOP_LEFT
    """Where it starts: 0 top left, 1 top right, 2 bottom left, 3 bottom right."""
    columns: Annotated[bool, 2] = False
    """It runs in columns, and not in rows."""
    serpentine: Annotated[bool, 3] = False
    """Every other row or column runs back."""

    def through(self, width: int, height: int) -> list[Cell]:
        """Return a grid's cells in the order of the chain."""
        cells = []
        length = height if self.columns else width
        for index in range(width * height):
            line, along = divmod(index, length)
            if self.serpentine and line % 2:
                along = length - 1 - along
            x, y = (line, along) if self.columns else (along, line)
            from_bottom, from_right = divmod(self.corner, 2)
            cells.append(
                Cell(width - 1 - x if from_right else x, height - 1 - y if from_bottom else y)
            )
        return cells


IN_ROWS = Wiring()


@dataclass(frozen=True, kw_only=True)
class Rectangle(Record):
    """Cells of a matrix, counted from 0 at its top left."""

    left: Annotated[int, 1] = 0
    top: Annotated[int, 2] = 0
    width: Annotated[int, 3]
    height: Annotated[int, 4]

    def holds(self, cell: Cell) -> bool:
        return 0 <= cell.x - self.left < self.width and 0 <= cell.y - self.top < self.height


class _Grid:
    """What a matrix and a map can both be asked."""

    @cached_property
    def points(self) -> tuple[Point | None, ...]:
        """Where each pixel is, in cells: the middle of the first is at 0, 0, 0. A hole has None."""
        raise NotImplementedError

    @cached_property
    def cells(self) -> tuple[Cell | None, ...]:
        """The cell of each pixel, or None for a hole."""
        return tuple(
            point and Cell(*(math.floor(each + 0.5) for each in point)) for point in self.points
        )

    def pixels_at(self, x: int, y: int) -> tuple[int, ...]:
        """Return the pixels in a cell, at any depth. On a map there may be several, or none."""
        return self._pixels_by_cell.get((x, y), ())

    def pixels_in(self, rectangle: Rectangle) -> list[int]:
        return [pixel for pixel, cell in enumerate(self.cells) if cell and rectangle.holds(cell)]

    @cached_property
    def _pixels_by_cell(self) -> dict[tuple[int, int], tuple[int, ...]]:
        found: dict[tuple[int, int], tuple[int, ...]] = {}
        for pixel, cell in enumerate(self.cells):
            if cell:
                found[cell.x, cell.y] = (*found.get((cell.x, cell.y), ()), pixel)
        return found


@dataclass(frozen=True, kw_only=True)
class Matrix(Record, _Grid):
    """Pixels in rows and columns, on one panel or on up to 64 equal ones that are chained."""

    width: Annotated[int, 1]
    """Of all panels together: 1 to 1024, and a multiple of `panels_across`."""
    height: Annotated[int, 2]
    """Likewise."""
    wiring: Annotated[Wiring, 3] = IN_ROWS
    """Of the pixels in each panel."""
    panels_across: Annotated[int, 4] = 1
    panels_down: Annotated[int, 5] = 1
    panel_wiring: Annotated[Wiring, 6] = IN_ROWS
    """The order of the panels."""
    turned: Annotated[bool, 7] = False
    """The panels in every other row or column of that order are upside down."""

    @property
    def depth(self) -> int:
        return 1

    @property
    def pixels(self) -> int:
        return self.width * self.height

    @property
    def is_possible(self) -> bool:
        return all(
            1 <= panels <= side <= MAX_SIDE and side % panels == 0
            for side, panels in ((self.width, self.panels_across), (self.height, self.panels_down))
        )

    @cached_property
    def points(self) -> tuple[Point | None, ...]:
        width, height = self.width // self.panels_across, self.height // self.panels_down
        upright = self.wiring.through(width, height)
        upside_down = [Cell(width - 1 - cell.x, height - 1 - cell.y) for cell in upright]
        in_a_line = self.panels_down if self.panel_wiring.columns else self.panels_across
        panels = self.panel_wiring.through(self.panels_across, self.panels_down)
        return tuple(
            (panel.x * width + cell.x, panel.y * height + cell.y, 0)
            for index, panel in enumerate(panels)
            for cell in (upside_down if self.turned and index // in_a_line % 2 else upright)
        )


@dataclass(frozen=True, kw_only=True)
class Map(Record, _Grid):
    """A point for each pixel, in a grid whose cells are about as far apart as the pixels are.

    A node's maps have at most 4096 points in all.
    """

    width: Annotated[int, 1]
    """In cells: 1 to 1024."""
    height: Annotated[int, 2]
    depth: Annotated[int, 3] = 1
    fineness: Annotated[int, 4] = 0
    """0 to 3. Each side of a cell has 2 to this power steps, unless the grid is one cell thick."""
    pixels: Annotated[int, 5]
    packed: Annotated[bytes, 6]
    """Each pixel's x, y and z in steps, in at most 20 bits, with the lowest bit first and no gaps.

    x has as many bits as the number of steps across takes, and y and z as many as their last step.
    A pixel whose x is that number is a hole: it has no place, and stays dark.
    """

    @classmethod
    def of_cells(
        cls, cells: Sequence[Cell | None], *, width: int, height: int, depth: int = 1
    ) -> Self:
        """Make a map of pixels that sit on a grid. None is a hole."""
        return cls._of_steps(cells, (width, height, depth), 0)

    @classmethod
    def of_points(cls, points: Sequence[Sequence[float] | None]) -> Self:
        """Make a map of 2D or 3D coordinates in any one unit, with y downwards. None is a hole."""
        padded = [(*point, 0.0)[:3] if point else None for point in points]
        placed = [point for point in padded if point]
        if not placed or not all(math.isfinite(each) for point in placed for each in point):
            raise ValueError("a map needs a pixel that has a place, and finite coordinates")
        # Halved, so that no difference overflows.
        bounds = [(min(axis) / 2, max(axis) / 2) for axis in zip(*placed, strict=True)]
        extent = max(high - low for low, high in bounds) or 1
        centred = [
            point
            and tuple(
                (each / 2 - (low + high) / 2) / extent
                for each, (low, high) in zip(point, bounds, strict=True)
            )
            for point in padded
        ]
        spans = [(high - low) / extent for low, high in bounds]
        pitch = max(_pitch_of([point for point in centred if point]), 1 / (MAX_SIDE - 1))
        while not _fits(sides := [round(span / pitch) + 1 for span in spans], 0):
            pitch *= 1.05
        in_cells = [
            point and [each / pitch + side / 2 for each, side in zip(point, sides, strict=True)]
            for point in centred
        ]
        is_grid = all(abs(each % 1 - 0.5) < 1 / 16 for point in in_cells for each in point or ())
        fineness = 0 if is_grid else max(f for f in range(MAX_FINENESS + 1) if _fits(sides, f))
        limits = _steps_of(sides, fineness)
        steps: list[Sequence[int] | None] = [
            [
                min(max(int(each * limit / side), 0), limit - 1)
                for each, limit, side in zip(point, limits, sides, strict=True)
            ]
            if point
            else None
            for point in in_cells
        ]
        return cls._of_steps(steps, sides, fineness)

    @classmethod
    def _of_steps(
        cls, steps: Sequence[Sequence[int] | None], sides: Sequence[int], fineness: int
    ) -> Self:
        if len(steps) > MAX_MAP_POINTS:
            raise ValueError(f"a map has at most {MAX_MAP_POINTS} pixels")
        if not _fits(sides, fineness):
            raise ValueError(f"a grid of {' by '.join(map(str, sides))} cells is too large")
        limits = _steps_of(sides, fineness)
        x_bits, y_bits, z_bits = _bits_of(limits)
        bits = x_bits + y_bits + z_bits
        packed = 0
        for point in reversed(steps):
            if point and not all(0 <= a < limit for a, limit in zip(point, limits, strict=True)):
                raise ValueError(f"{tuple(point)} is outside the grid")
            x, y, z = point or (limits[0], 0, 0)
            packed = packed << bits | (z << y_bits | y) << x_bits | x
        return cls(
            width=sides[0],
            height=sides[1],
            depth=sides[2],
            fineness=fineness,
            pixels=len(steps),
            packed=packed.to_bytes((len(steps) * bits + 7) // 8, "little"),
        )

    @property
    def is_possible(self) -> bool:
        sides = self.width, self.height, self.depth
        if self.fineness > MAX_FINENESS or not _fits(sides, self.fineness):
            return False
        bits = sum(_bits_of(_steps_of(sides, self.fineness)))
        return self.pixels <= MAX_MAP_POINTS and len(self.packed) == (self.pixels * bits + 7) // 8

    def with_pixels(self, pixels: int) -> Self:
        """Cut it short, or add holes at its end."""
        limits = _steps_of((self.width, self.height, self.depth), self.fineness)
        bits = sum(_bits_of(limits))
        kept = int.from_bytes(self.packed, "little") % (1 << min(pixels, self.pixels) * bits)
        packed = kept + sum(limits[0] << pixel * bits for pixel in range(self.pixels, pixels))
        packed_bytes = packed.to_bytes((pixels * bits + 7) // 8, "little")
        return replace(self, pixels=pixels, packed=packed_bytes)

    @cached_property
    def points(self) -> tuple[Point | None, ...]:
        sides = self.width, self.height, self.depth
        limits = _steps_of(sides, self.fineness)
        bits = _bits_of(limits)
        packed = int.from_bytes(self.packed, "little")
        points: list[Point | None] = []
        for _ in range(self.pixels):
            point = []
            for side, limit, count in zip(sides, limits, bits, strict=True):
                point.append(((packed & (1 << count) - 1) + 0.5) * side / limit - 0.5)
                packed >>= count
            x, y, z = point
            points.append((x, y, z) if x + 0.5 < self.width else None)
        return tuple(points)


type Shape = Matrix | Map


def _steps_of(sides: Sequence[int], fineness: int) -> list[int]:
    return [1 if side == 1 else side << fineness for side in sides]


def _bits_of(steps: Sequence[int]) -> list[int]:
    return [steps[0].bit_length(), *((each - 1).bit_length() for each in steps[1:])]


def _fits(sides: Sequence[int], fineness: int) -> bool:
    return (
        all(1 <= side <= MAX_SIDE for side in sides)
        and sum(_bits_of(_steps_of(sides, fineness))) <= MAX_POINT_BITS
    )


def _pitch_of(points: Sequence[tuple[float, ...]]) -> float:
    """Return how far a pixel usually is from the nearest other."""
    distinct = sorted(set(points))
    if len(distinct) == 1:
        return 1
    return statistics.median_low(
        min(math.dist(point, other) for other in distinct if other is not point)
        for point in distinct[:: -(-len(distinct) // _SAMPLED_POINTS)]
    )
