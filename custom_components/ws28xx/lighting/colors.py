"""A light's colour as Home Assistant has it, and as a node does."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from homeassistant.components.light import (
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_RGB_COLOR,
    ATTR_RGBW_COLOR,
    ATTR_RGBWW_COLOR,
)
from homeassistant.components.light.const import ColorMode
from homeassistant.config_entries import ConfigSubentry

from ..protocol import Color, LightCommand, LightState, Whites
from ..strips.subentries import chip_of, whites_of
from ..white import kelvin_range, mix_for

# The mode that names every channel, by the number of white LEDs.
_DIRECT_MODES = (ColorMode.RGB, ColorMode.RGBW, ColorMode.RGBWW)


def color_modes(strip: ConfigSubentry) -> set[ColorMode]:
    """RGB is always one, or Home Assistant would split a colour into channels by its own rule."""
    return {ColorMode.RGB, ColorMode.COLOR_TEMP, _DIRECT_MODES[len(whites_of(strip))]}


def color_mode(strip: ConfigSubentry, state: LightState) -> ColorMode:
    if state.kelvin:
        return ColorMode.COLOR_TEMP
    return ColorMode.RGB if state.whites is None else _DIRECT_MODES[len(whites_of(strip))]


def channels_of(state: LightState) -> tuple[int, int, int, int, int]:
    """Return red, green, blue, cold and warm, which is Home Assistant's order."""
    warm, cold = (state.whites or Whites()).levels
    return *state.color.rgb, cold, warm


def with_color(
    command: LightCommand, strip: ConfigSubentry, options: Mapping[str, Any]
) -> LightCommand:
    """Add the colour that the options of light.turn_on name, if any."""
    if ATTR_RGB_COLOR in options:
        return replace(command, color=Color.from_rgb(*options[ATTR_RGB_COLOR]))
    if channels := options.get(ATTR_RGBW_COLOR) or options.get(ATTR_RGBWW_COLOR):
        red, green, blue, *whites = channels
        color = Color.from_rgb(red, green, blue)
        return replace(command, color=color, whites=Whites.from_levels(*reversed(whites)))
    if ATTR_COLOR_TEMP_KELVIN in options:
        warmest, coolest = kelvin_range(whites_of(strip))
        kelvin = min(max(options[ATTR_COLOR_TEMP_KELVIN], warmest), coolest)
        color, mixed = mix_for(chip_of(strip), whites_of(strip), kelvin)
        return replace(command, color=color, whites=mixed, kelvin=kelvin)
    return command
