"""A light's place in a long strip as an attribute, from which a scene brings it back."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

import voluptuous as vol

from ..effects.formats import MAX_LENGTH
from ..protocol import NO_LONG_STRIP, LongStrip

ATTR_LONG_STRIP = "long_strip"

_SCHEMA = vol.Schema(
    {
        vol.Required("id"): vol.All(int, vol.Range(0, 2**16 - 1)),
        vol.Required("first"): vol.All(int, vol.Range(0, MAX_LENGTH - 1)),
        vol.Required("length"): vol.All(int, vol.Range(1, MAX_LENGTH)),
        vol.Required("backwards"): bool,
    }
)


def long_strip_attribute(place: LongStrip) -> dict[str, Any] | None:
    return asdict(place) if place.length else None


def long_strip_in(attributes: Mapping[str, Any]) -> LongStrip | None:
    """Return None if they say nothing of it, as those of a scene that was written by hand."""
    if ATTR_LONG_STRIP not in attributes:
        return None
    try:
        return LongStrip(**_SCHEMA(attributes[ATTR_LONG_STRIP]))
    except vol.Invalid:
        return NO_LONG_STRIP
