"""The core's memory with an effect running, as its 32-bit build allocates it."""

from collections.abc import Iterator

from custom_components.ws28xx.protocol import MAX_PIXELS, Layout

from .emulated_node import EmulatedNode
from .figures import Figure
from .scenes import PINS, start_effect, strips

_FIXED_BYTES = 12 * 1024
_FIXED_BYTES_A_STRIP = 1024


def measure(*, quick: bool) -> Iterator[Figure]:
    pixels = 128 if quick else MAX_PIXELS
    # One strip is the worst for each pixel, since strips share a canvas.
    for pins, case in ((PINS[:1], "1 strip"), (PINS, f"{len(PINS)} strips")):
        node = _running(strips(pins, pixels))
        each = node.pixel_bytes / (pixels * len(pins))
        yield Figure(f"node memory with {case}, bytes a pixel", each, at_most=12)
        rest = node.peak_heap_bytes - node.pixel_bytes
        allowed = _FIXED_BYTES + _FIXED_BYTES_A_STRIP * len(pins)
        yield Figure(f"node memory with {case}, fixed bytes", rest, at_most=allowed)


def _running(layout: Layout) -> EmulatedNode:
    node = EmulatedNode()
    node.boot(layout)
    for strip in layout.strips:
        node.set_light(start_effect("Fireplace", strip.id))
    # Long enough for a save and a report, which allocate too.
    if node.tick(2).result != len(layout.strips):
        raise RuntimeError("the node did not draw every strip")
    return node
