"""What the card's copy of the effect machine is told, to film a look or a user's effect."""

import base64
from dataclasses import replace
from typing import Any

from homeassistant.util.color import color_temperature_to_rgb

from ..looks.collection import EffectCollection
from ..looks.colors import Shade
from ..looks.saved import Look
from ..protocol import Color, LightCommand
from .files import PICTURE_SECONDS, SAMPLE_COLOR, picture_seconds


def describe_film(collection: EffectCollection, look: Look) -> dict[str, Any]:
    """Describe a look that lacks nothing."""
    effect = collection.catalog.effects.find(look.effect)
    return {
        "command": _command(collection, look),
        "seconds": picture_seconds(effect) if effect else PICTURE_SECONDS,
        "segments": [
            {
                "id": part.unique_id,
                "name": part.name,
                "on": part.on,
                "command": part.look and _command(collection, part.look),
            }
            for part in look.segments
        ],
    }


def _command(collection: EffectCollection, look: Look) -> str:
    command = collection.with_look(LightCommand(light=1), look)
    color = _on_screen(look.shade) if look.shade else SAMPLE_COLOR
    return base64.b64encode(replace(command, color=color).encode()).decode()


def _on_screen(shade: Shade) -> Color:
    if shade.kelvin:
        return Color.from_rgb(*map(round, color_temperature_to_rgb(shade.kelvin)))
    return Color.from_rgb(*shade.without_white_leds)
