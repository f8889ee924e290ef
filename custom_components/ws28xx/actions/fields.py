"""Fields that several actions share."""

from collections.abc import Mapping
from typing import Any

from homeassistant.components.light import ATTR_COLOR_NAME, ATTR_RGB_COLOR

from ..looks.colors import parse_rgb

rgb = parse_rgb


def rgb_in(data: Mapping[str, Any]) -> tuple[int, ...] | None:
    return data.get(ATTR_RGB_COLOR) or data.get(ATTR_COLOR_NAME)
