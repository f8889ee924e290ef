"""The frame rates that the wire and the instruction counts allow on each board."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.protocol import MAX_PIXELS

from .effects import HEAVIEST, MEDIAN
from .refill import REFILL


class _Board(NamedTuple):
    name: str
    megahertz: int
    outputs: tuple[int, ...]


_BOARDS = (
    _Board("ESP32", 240, (1, 2, 4, 8)),
    _Board("ESP32-S3", 240, (1, 2, 4)),
    _Board("ESP32-C3, C6", 160, (1, 2)),
)
_PIXELS = (150, 300, 600, 1024, MAX_PIXELS)
# An assumption, which docs/performance.md explains.
_CYCLES_AN_INSTRUCTION = 2
# MIN_FRAME_PERIOD in the core's strip.cpp.
_MOST_FRAMES = 125


def planning_rows(values: Mapping[str, float]) -> Iterator[tuple[str, ...]]:
    """Yield a heading, then a row for each board and number of outputs."""
    yield "board", "outputs", *(f"{pixels} pixels" for pixels in _PIXELS)
    costs = [values[effect] + values[REFILL] for effect in (MEDIAN, HEAVIEST)]
    for board in _BOARDS:
        for outputs in board.outputs:
            instructions = board.megahertz * 1e6 / _CYCLES_AN_INSTRUCTION / outputs
            cells = (_cell(pixels, instructions, costs) for pixels in _PIXELS)
            yield board.name, str(outputs), *cells


def _cell(pixels: int, instructions: float, costs: list[float]) -> str:
    timing = CHIPS["ws2812b"].timing
    wire = 1e9 / (24 * pixels * (timing.t0h_ns + timing.t0l_ns) + timing.reset_ns)
    usual, least = (int(min(_MOST_FRAMES, wire, instructions / cost / pixels)) for cost in costs)
    return str(usual) if usual == least else f"{usual} ({least})"
