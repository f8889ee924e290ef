"""Painting single pixels and ranges. People count them from 1, and a node from 0."""

from collections.abc import Mapping
from typing import Any

import voluptuous as vol
from homeassistant.components.light import ATTR_COLOR_NAME, ATTR_RGB_COLOR
from homeassistant.core import ServiceCall
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from ..light import PartLight
from ..problems import invalid, raising_action_errors
from ..protocol import Pixels, Run, Segment
from .fields import rgb, rgb_in

_PIXELS = "pixels"
_FIRST = "first"
_LAST = "last"
_CLEAR = "clear"

# What fits in one message to a node.
_MAX_RANGES = 1024

_RANGE = vol.Schema(
    {
        vol.Required(_FIRST): vol.Coerce(int),
        vol.Optional(_LAST): vol.Coerce(int),
        vol.Exclusive(ATTR_RGB_COLOR, "color"): rgb,
        vol.Exclusive(ATTR_COLOR_NAME, "color"): rgb,
    }
)
SCHEMA: VolDictType = {
    vol.Optional(_PIXELS, default=list): vol.All(
        cv.ensure_list, vol.Length(max=_MAX_RANGES), [_RANGE]
    ),
    vol.Optional(_CLEAR, default=False): cv.boolean,
}


async def async_set_pixels(light: PartLight, call: ServiceCall) -> None:
    strip = light.part.strip
    area = light.part.segment or Segment(id=strip.id, first=0, pixels=strip.pixels)
    runs = [Run(first=area.first, pixels=area.pixels)] if call.data[_CLEAR] else []
    runs += (_run(area, painted) for painted in call.data[_PIXELS])
    with raising_action_errors(call.hass):
        async with light.coordinator.commanding() as client:
            await client.set_pixels(Pixels(strip=strip.id, runs=tuple(runs)))


def _run(area: Segment, painted: Mapping[str, Any]) -> Run:
    first, last = painted[_FIRST], painted.get(_LAST, painted[_FIRST])
    if not 1 <= first <= last <= area.pixels:
        raise invalid("bad_range", first=str(first), last=str(last), pixels=str(area.pixels))
    color = rgb_in(painted)
    return Run(
        first=area.first + (area.pixels - last if area.reversed else first - 1),
        pixels=last - first + 1,
        color=None if color is None else int.from_bytes(bytes(color)),
    )
