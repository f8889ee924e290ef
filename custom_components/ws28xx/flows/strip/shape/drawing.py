"""Pictures of shapes, for a form's description.

Home Assistant lets only a path's outline, colour and transform through. So a line's width comes
from a scale, each line is a path of its own so that nothing is filled, and a dot is a thick ring.
"""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from ....protocol import Matrix, Rectangle, Shape, Strip

type _Spot = tuple[float, float]

# What fits in a dialog on the narrowest phones.
_WIDTH, _HEIGHT = 270, 220
_MARGIN = 8
_MOST_PITCH = 28
_PIXEL, _WIRE, _FIRST, _LAST = "currentColor", "#039be5", "#2eb82e", "#e53935"
_SEGMENTS = "#e53935", "#1e88e5", "#43a047", "#fdd835", "#ab47bc", "#fb8c00", "#00bfa5", "#8d6e63"


def wiring_picture(shape: Shape) -> str:
    """Draw the pixels and the wire, from green to red. A 3D map is also drawn from its side."""
    views = [_View(shape, axis) for axis in ((0, 2) if shape.depth > 1 else (0,))]
    return " ".join(view.svg(_wiring(view, shape)) for view in views)


def segments_picture(strip: Strip) -> str:
    """Draw each segment's pixels in the colour of its mark. A plain strip has no picture."""
    if (shape := strip.shape) is None:
        return ""
    view = _View(shape)
    free = dict(enumerate(view.spots))
    paths = [
        _dots([free.pop(pixel) for pixel in strip.pixels_of(each)], view.pitch * 0.4, _color_of(n))
        for n, each in enumerate(strip.segments)
    ]
    return view.svg([_dots(free.values(), view.pitch * 0.15, _PIXEL), *paths])


def mark_of(number: int) -> str:
    return f'<svg width="12" height="12">{_dots([(6, 6)], 6, _color_of(number))}</svg>'


def _color_of(number: int) -> str:
    return _SEGMENTS[number % len(_SEGMENTS)]


class _View:
    """A shape seen from the front, or with `across` as 2 from the side."""

    def __init__(self, shape: Shape, across: int = 0) -> None:
        columns = shape.depth if across else shape.width
        room = _WIDTH / 2 - _MARGIN if shape.depth > 1 else _WIDTH
        self.pitch = min(_MOST_PITCH, (room - 2 * _MARGIN) / columns, _HEIGHT / shape.height)
        self._size = [round(side * self.pitch) + 2 * _MARGIN for side in (columns, shape.height)]
        self.spots = [point and self.spot(point[across], point[1]) for point in shape.points]

    def spot(self, x: float, y: float) -> _Spot:
        return _MARGIN + (x + 0.5) * self.pitch, _MARGIN + (y + 0.5) * self.pitch

    def outline(self, area: Rectangle) -> list[_Spot]:
        left, top = self.spot(area.left - 0.5, area.top - 0.5)
        right, bottom = left + area.width * self.pitch, top + area.height * self.pitch
        return [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]

    def svg(self, paths: Iterable[str]) -> str:
        return f'<svg width="{self._size[0]}" height="{self._size[1]}">{"".join(paths)}</svg>'


def _wiring(view: _View, shape: Shape) -> list[str]:
    spots = [spot for spot in view.spots if spot]
    panels = _panels_of(shape) if isinstance(shape, Matrix) else []
    end = min(max(view.pitch * 0.4, 4), _MARGIN)
    return [
        *(_lines(view.outline(panel), 1, "#888") for panel in panels),
        _lines(spots, min(max(view.pitch / 8, 0.4), 2), _WIRE),
        _dots(spots, max(view.pitch * 0.16, 0.4), _PIXEL),
        _dots(spots[-1:], end, _LAST),
        _dots(spots[:1], end, _FIRST),
    ]


def _panels_of(matrix: Matrix) -> list[Rectangle]:
    width, height = matrix.width // matrix.panels_across, matrix.height // matrix.panels_down
    return [
        Rectangle(left=left, top=top, width=width, height=height)
        for top in range(0, matrix.height, height)
        for left in range(0, matrix.width, width)
    ]


def _lines(spots: Sequence[_Spot], width: float, color: str) -> str:
    lines = (f"M{_scaled(start, width)} {_scaled(end, width)}" for start, end in pairwise(spots))
    return _path(lines, width, color)


def _dots(spots: Iterable[_Spot | None], radius: float, color: str) -> str:
    rings = (f"M{_scaled(spot, radius)}m0-.5a.5.5 0 1 0 .01 0z" for spot in spots if spot)
    return _path(rings, radius, color)


def _scaled(spot: _Spot, scale: float) -> str:
    return f"{round(spot[0] / scale, 1):g} {round(spot[1] / scale, 1):g}"


def _path(parts: Iterable[str], scale: float, color: str) -> str:
    return f'<path transform="scale({scale:.5g})" stroke="{color}" d="{"".join(parts)}"/>'
