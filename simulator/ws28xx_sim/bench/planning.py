"""The frame rates that the wire and the instruction counts allow on each board."""

from collections.abc import Iterator, Mapping

from custom_components.ws28xx.protocol import MAX_PIXELS

from .boards import BOARDS
from .effects import HEAVIEST, MEDIAN
from .interrupt import TIMING, Interrupt
from .refill import SYMBOLS_A_PIXEL

_OUTPUTS = (1, 2, 4, 6, 8)
_PIXELS = (150, 300, 600, 1024, MAX_PIXELS)
# MIN_FRAME_PERIOD in the core's strip.cpp.
_MOST_FRAMES = 125


def planning_rows(values: Mapping[str, float]) -> Iterator[tuple[str, ...]]:
    """Yield a heading, then a row for each board and number of outputs."""
    yield "board", "outputs", *(f"{pixels} pixels" for pixels in _PIXELS)
    for board in BOARDS:
        for outputs in (count for count in _OUTPUTS if count <= len(board.shares)):
            interrupt = Interrupt(board, outputs, values)
            yield board.name, str(outputs), *(_cell(pixels, interrupt) for pixels in _PIXELS)


def _cell(pixels: int, interrupt: Interrupt) -> str:
    wire = 1e9 / (SYMBOLS_A_PIXEL * pixels * (TIMING.t0h_ns + TIMING.t0l_ns) + TIMING.reset_ns)

    def rate(effect: str) -> int:
        instructions = interrupt.values[effect] * pixels * interrupt.outputs
        busy_us = instructions / interrupt.board.instructions_a_us + interrupt.frame_us(pixels)
        return int(min(_MOST_FRAMES, wire, 1e6 / busy_us))

    usual, least = rate(MEDIAN), rate(HEAVIEST)
    return str(usual) if usual == least else f"{usual} ({least})"
