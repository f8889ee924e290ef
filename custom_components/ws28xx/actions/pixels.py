"""Painting single pixels, ranges and rectangles. People count from 1, and a node from 0."""

from collections.abc import Mapping
from itertools import batched, groupby
from typing import Any

import numpy as np
import voluptuous as vol
from homeassistant.components.light import ATTR_COLOR_NAME, ATTR_RGB_COLOR
from homeassistant.core import ServiceCall
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType
from numpy.typing import NDArray

from ..light import PartLight
from ..problems import invalid, raising_action_errors
from ..protocol import MAX_RUNS, Cell, Pixels, Run, Segment, Strip
from .fields import rgb, rgb_in

_PIXELS = "pixels"
_FIRST, _LAST = "first", "last"
_X, _Y, _WIDTH, _HEIGHT = "x", "y", "width", "height"
_CLEAR = "clear"

_UNTOUCHED, _UNPAINTED = -2, -1

_PAINTED = vol.Schema(
    {
        **{vol.Optional(key): vol.Coerce(int) for key in (_FIRST, _LAST, _X, _Y, _WIDTH, _HEIGHT)},
        vol.Exclusive(ATTR_RGB_COLOR, "color"): rgb,
        vol.Exclusive(ATTR_COLOR_NAME, "color"): rgb,
    }
)
SCHEMA: VolDictType = {
    vol.Optional(_PIXELS, default=list): vol.All(
        cv.ensure_list,
        vol.Length(max=MAX_RUNS),
        [vol.All(_PAINTED, cv.has_at_least_one_key(_FIRST, _X, _Y))],
    ),
    vol.Optional(_CLEAR, default=False): cv.boolean,
}


async def async_set_pixels(light: PartLight, call: ServiceCall) -> None:
    strip = light.part.strip
    area = _Area(strip, light.part.segment)
    colors = np.full(strip.pixels, _UNTOUCHED)
    if call.data[_CLEAR]:
        colors[area.pixels] = _UNPAINTED
    for painted in call.data[_PIXELS]:
        color = rgb_in(painted)
        colors[area.named_by(painted)] = (
            _UNPAINTED if color is None else int.from_bytes(bytes(color))
        )
    with raising_action_errors(call.hass):
        async with light.coordinator.commanding() as client:
            for runs in batched(_runs_of(colors.tolist()), MAX_RUNS, strict=False):
                await client.set_pixels(Pixels(strip=strip.id, runs=runs))


class _Area:
    """A light's pixels, and their cells from its own top left. A plain strip is one row."""

    def __init__(self, strip: Strip, segment: Segment | None) -> None:
        pixels = strip.pixels_of(segment) if segment else range(strip.pixels)
        self.pixels = np.array(pixels[::-1] if segment and segment.reversed else pixels)
        shape = strip.shape
        cells = [shape.cells[p] if shape else Cell(n, 0) for n, p in enumerate(self.pixels)]
        self._placed = self.pixels[[cell is not None for cell in cells]]
        self._cells = np.array([cell[:2] for cell in cells if cell], int).reshape(-1, 2)
        if segment and len(self._cells):
            self._cells -= self._cells.min(axis=0)
        self._size = self._cells.max(axis=0, initial=0) + 1
        if shape and not segment:
            self._size = shape.width, shape.height

    def named_by(self, painted: Mapping[str, Any]) -> NDArray[np.int_]:
        by_place = painted.keys() & {_X, _Y, _WIDTH, _HEIGHT}
        if by_place and painted.keys() & {_FIRST, _LAST}:
            raise invalid("range_or_place")
        return self._in_rectangle(painted) if by_place else self._in_range(painted)

    def _in_range(self, painted: Mapping[str, Any]) -> NDArray[np.int_]:
        first, last, pixels = painted[_FIRST], painted.get(_LAST, painted[_FIRST]), len(self.pixels)
        if not 1 <= first <= last <= pixels:
            raise invalid("bad_range", first=str(first), last=str(last), pixels=str(pixels))
        return self.pixels[first - 1 : last]

    def _in_rectangle(self, painted: Mapping[str, Any]) -> NDArray[np.int_]:
        """Take a whole row if there is no x, and a whole column if there is no y."""
        inside = np.full(len(self._cells), True)
        for axis, (start, extent) in enumerate(((_X, _WIDTH), (_Y, _HEIGHT))):
            most = int(self._size[axis])
            first = painted.get(start, 1)
            last = first - 1 + painted.get(extent, 1 if start in painted else most)
            if not 1 <= first <= last <= most:
                figures = {"first": str(first), "last": str(last), "most": str(most)}
                raise invalid("bad_place", axis=start, **figures)
            inside &= (self._cells[:, axis] >= first - 1) & (self._cells[:, axis] < last)
        return np.compress(inside, self._placed)


def _runs_of(colors: list[int]) -> list[Run]:
    runs, first = [], 0
    for color, alike in groupby(colors):
        pixels = len(list(alike))
        if color != _UNTOUCHED:
            runs.append(
                Run(first=first, pixels=pixels, color=None if color == _UNPAINTED else color)
            )
        first += pixels
    return runs
