"""Telling a white that follows the time of day from a colour that someone picks."""

from collections.abc import Mapping
from typing import Any

from homeassistant.components.light import ATTR_RGB_COLOR, ATTR_RGBW_COLOR, ATTR_RGBWW_COLOR
from homeassistant.util.color import color_temperature_to_rgb

from ..protocol import LightCommand, LightState
from ..white import MAX_KELVIN, MIN_KELVIN

# Adaptive Lighting's steps are a tenth of this, and the whites that people name lie further apart.
_NUDGE_KELVIN = 500
# What is sent for a colour temperature by those who send colours.
_WHITES = [color_temperature_to_rgb(kelvin) for kelvin in range(MIN_KELVIN, MAX_KELVIN + 1, 25)]
_ROUNDING = 3


def is_white(options: Mapping[str, Any]) -> bool:
    """Return whether the colour that a call has is a white."""
    if channels := _channels_in(options):
        return not any(channels[:3])
    if (rgb := options.get(ATTR_RGB_COLOR)) is None or _is_plain_white(rgb):
        return True
    return any(
        all(abs(ours - theirs) <= _ROUNDING for ours, theirs in zip(rgb, white, strict=True))
        for white in _WHITES
    )


def is_white_now(state: LightState) -> bool:
    if state.kelvin is not None:
        return True
    return is_white({ATTR_RGB_COLOR: state.color.rgb}) if state.whites is None else not state.color


def adapts(state: LightState, command: LightCommand, options: Mapping[str, Any]) -> bool:
    """Return whether a call repeats or nudges the light's white, or drifts to another."""
    is_plain = _is_plain_white(options.get(ATTR_RGB_COLOR)) or _channels_in(options)
    if command.color is None or is_plain:
        return False
    if command.transition_ms:
        return command.shade == state.shade or is_white(options)
    if command.kelvin is None or state.kelvin is None:
        return False
    return abs(command.kelvin - state.kelvin) <= _NUDGE_KELVIN


def _channels_in(options: Mapping[str, Any]) -> tuple[int, ...] | None:
    return options.get(ATTR_RGBW_COLOR) or options.get(ATTR_RGBWW_COLOR)


def _is_plain_white(rgb: tuple[int, int, int] | None) -> bool:
    return rgb is not None and min(rgb) == max(rgb) > 0
