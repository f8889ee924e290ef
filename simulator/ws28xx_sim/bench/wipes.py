"""What a pixel costs more while its light wipes."""

from collections.abc import Iterator
from dataclasses import replace

from custom_components.ws28xx.protocol import Color, Layout, LightCommand, Segment, Wipe, WipeStyle

from .emulated_node import EmulatedNode
from .figures import Figure
from .scenes import PINS, PIXELS, start_effect, strips

_MOST_EXTRA_INSTRUCTIONS = 100
_WIPE_MS = 60_000
# Each frame is a quarter of the way on from the last.
_FRAMES = 3
_NEXT_FRAME = 0.11
_OVERLAY = 2


def measure(*, quick: bool) -> Iterator[Figure]:
    plain = strips(PINS[:1])
    rainbow = start_effect("Rainbow")
    without = _instructions(plain, [rainbow])
    wipes = {"From the start": Wipe(style=WipeStyle.FROM_START)}
    if not quick:
        wipes["From the middle, in steps"] = Wipe(style=WipeStyle.FROM_MIDDLE, steps=14)
        wipes["Dissolve, with the softest edge"] = Wipe(style=WipeStyle.DISSOLVE, softness=100)
    for name, wipe in wipes.items():
        extra = (
            _instructions(plain, [replace(rainbow, wipe=wipe, transition_ms=_WIPE_MS)]) - without
        )
        yield Figure(f"{name}, instructions a pixel more", extra, _MOST_EXTRA_INSTRUCTIONS)
    if not quick:
        overlay = (Segment(id=_OVERLAY, first=0, pixels=PIXELS),)
        covered = plain.with_strip(replace(plain.strips[0], segments=overlay))
        green = LightCommand(light=_OVERLAY, on=True, color=Color.from_rgb(0, 255, 0))
        green = replace(green, wipe=Wipe(style=WipeStyle.FROM_START), transition_ms=_WIPE_MS)
        extra = _instructions(covered, [rainbow, green]) - without
        yield Figure("An overlay over the Rainbow, instructions a pixel more", extra)


def _instructions(layout: Layout, commands: list[LightCommand]) -> float:
    node = EmulatedNode()
    node.boot(layout)
    for command in commands:
        node.set_light(command)
    total = 0
    for _ in range(_FRAMES):
        # After a pause a save or a report is due, which is no part of a frame.
        node.tick(_WIPE_MS / 1000 / (_FRAMES + 1))
        sent, instructions = node.tick(_NEXT_FRAME)
        if sent != 1:
            raise RuntimeError("the node drew no frame of the wipe")
        total += instructions
    return total / _FRAMES / PIXELS
