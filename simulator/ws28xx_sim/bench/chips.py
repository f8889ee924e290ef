"""What white LEDs, 16 bits and a chip's own gamma cost, and that RGB strips do not pay for them."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from custom_components.ws28xx.protocol import Color, LightCommand

from .effect_yardstick import YARDSTICK
from .emulated_node import EmulatedNode
from .figures import Figure
from .scenes import PINS, PIXELS, start_effect, strips


class _Cost(NamedTuple):
    instructions: float
    pixel_bytes: float
    heap_bytes: int


# The yardstick: this benchmark on the core of commit 56704ce, which knew RGB chips only.
_RGB_ONLY_INSTRUCTIONS = {"Rainbow": YARDSTICK["Rainbow"], "a plain colour": 39.5}
_RGB_ONLY_HEAP_BYTES = 21_886
_MOST_PERCENT = 105
_MOST_EXTRA_INSTRUCTIONS = {"sk6812_rgbw": 60}
_KINDS = {
    "sk6812_rgbw": "RGBW",
    "ws2805": "two whites",
    "ucs8903": "16 bits",
    "gs8208": "own gamma",
    "ws2816": "16 bits and own gamma",
    "sm16825": "16 bits and two whites",
}
_FRAMES = 3
_SPACING = 1.37
# Longer than the longest frame takes on the wire.
_NEXT_FRAME = 0.11


def measure(*, quick: bool) -> Iterator[Figure]:
    # Only a fade draws a plain colour in every frame. Both of its ends have a white part.
    pink = LightCommand(light=1, on=True, brightness=255, color=Color.from_rgb(255, 120, 180))
    fade = replace(pink, color=Color.from_rgb(255, 180, 120), transition_ms=60_000)
    scenes = {
        "Rainbow": [start_effect("Rainbow")],
        "a plain colour": [replace(pink, transition_ms=0), fade],
    }
    rgb = {scene: _cost("ws2812b", commands) for scene, commands in scenes.items()}
    for scene, cost in rgb.items():
        yield Figure(f"RGB, {scene}, rv32imc instructions a pixel", cost.instructions)
        share = 100 * cost.instructions / _RGB_ONLY_INSTRUCTIONS[scene]
        yield Figure(f"RGB, {scene}, % of the yardstick's instructions", share, _MOST_PERCENT)
    share = 100 * rgb["Rainbow"].heap_bytes / _RGB_ONLY_HEAP_BYTES
    yield Figure("RGB, Rainbow, % of the yardstick's memory", share, _MOST_PERCENT)

    for chip in _MOST_EXTRA_INSTRUCTIONS if quick else _KINDS:
        for scene, commands in scenes.items():
            cost = _cost(chip, commands)
            yield Figure(
                f"{_KINDS[chip]}, {scene}, instructions a pixel more than RGB",
                cost.instructions - rgb[scene].instructions,
                at_most=_MOST_EXTRA_INSTRUCTIONS.get(chip),
            )
        yield Figure(f"{_KINDS[chip]}, bytes a pixel", cost.pixel_bytes)


def _cost(chip: str, commands: list[LightCommand]) -> _Cost:
    node = EmulatedNode()
    node.boot(strips(PINS[:1], chip=chip))
    for command in commands:
        node.set_light(command)
    total = 0
    for _ in range(_FRAMES):
        # After a pause a save or a report is due, which is no part of a frame.
        node.tick(_SPACING)
        sent, instructions = node.tick(_NEXT_FRAME)
        if sent != 1:
            raise RuntimeError(f"the node drew no frame for the {chip}")
        total += instructions
    return _Cost(total / _FRAMES / PIXELS, node.pixel_bytes / PIXELS, node.peak_heap_bytes)
