"""The core's memory with an effect running, as its 32-bit build allocates it."""

from collections.abc import Iterator

from custom_components.ws28xx.protocol import MAX_PIXELS, Layout

from .emulated_node import EmulatedNode
from .figures import Figure
from .scenes import PINS, start_effect, strips

_FEW = 64
_FIXED_BYTES = 16 * 1024


def measure(*, quick: bool) -> Iterator[Figure]:
    # One strip is the worst for each pixel, since strips share a canvas.
    for pins, case in ((PINS[:1], "1 strip"), (PINS, f"{len(PINS)} strips")):
        more = 2 * _FEW if quick else MAX_PIXELS
        small, large = (_peak_bytes(strips(pins, pixels)) for pixels in (_FEW, more))
        each = (large - small) / ((more - _FEW) * len(pins))
        yield Figure(f"node memory with {case}, bytes a pixel", each, at_most=12)
        fixed = small - each * _FEW * len(pins)
        yield Figure(f"node memory with {case}, fixed bytes", fixed, at_most=_FIXED_BYTES)


def _peak_bytes(layout: Layout) -> int:
    node = EmulatedNode()
    node.boot(layout)
    for strip in layout.strips:
        node.set_light(start_effect("Fireplace", strip.id))
    # Long enough for a save and a report, which allocate too.
    if node.tick(2).result != len(layout.strips):
        raise RuntimeError("the node did not draw every strip")
    return node.peak_heap_bytes
