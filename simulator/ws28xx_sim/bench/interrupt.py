"""How long the RMT's interrupt takes, ESP-IDF's part included, and whether that is soon enough."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from custom_components.ws28xx.chips import CHIPS

from .boards import BOARDS, Board
from .refill import CALL, REFILL, SYMBOLS_A_PIXEL

# Instructions of ESP-IDF 5.5.5 on a C3. docs/developers/performance.md says how they were counted.
_REFILL_A_LINE = 409
_START_A_FRAME = 1011
_POLL_A_LINE = 12
# ESP-IDF waits this long for the DMA, inside the interrupt.
_DMA_START_US = 1

TIMING = CHIPS["ws2812b"].timing
_SYMBOL_US = (TIMING.t0h_ns + TIMING.t0l_ns) / 1000
# For whatever else holds interrupts off, such as Wi-Fi's critical sections. It is a judgement.
_COMFORTABLE_SPARE_US = 30


@dataclass(frozen=True)
class Interrupt:
    """The interrupt of a board that sends on some outputs. Each event is an interrupt by itself."""

    board: Board
    outputs: int
    values: Mapping[str, float]
    """The figures of the `refill` benchmark, by name."""

    @property
    def shares(self) -> tuple[int, ...]:
        return self.board.shares[self.outputs - 1]

    def refill_us(self, symbols: float) -> float:
        """Return the time to give a line this many more symbols."""
        return self._us(_REFILL_A_LINE, symbols)

    def start_us(self, symbols: float, *, dma: bool) -> float:
        """Return the time to end a frame, and to fill a line's whole memory from the next."""
        return self._us(_START_A_FRAME, symbols) + (_DMA_START_US if dma else 0)

    def frame_us(self, pixels: int) -> float:
        """Return the time that goes into a frame on every output."""
        return sum(
            self._start_us(line)
            + max(0, pixels * SYMBOLS_A_PIXEL - share) / (share / 2) * self.refill_us(share / 2)
            for line, share in enumerate(self.shares)
        )

    @property
    def load(self) -> float:
        """The part of a core that it takes while every line is sending."""
        return sum(self.refill_us(share / 2) / (share / 2 * _SYMBOL_US) for share in self.shares)

    @property
    def deadline_us(self) -> float:
        """How long the line with the least memory can wait for a refill."""
        return self.shares[0] / 2 * _SYMBOL_US

    @property
    def wait_us(self) -> float:
        """How long that takes if one other line starts a frame, and the rest are refilled first."""
        # The DMA's refills have an interrupt of their own, which gives way to this one.
        refills = [
            0 if line and self._has_dma(line) else self.refill_us(share / 2)
            for line, share in enumerate(self.shares)
        ]
        starts = (self._start_us(line) - refills[line] for line in range(1, self.outputs))
        return sum(refills) + max(starts, default=0)

    @property
    def is_comfortable(self) -> bool:
        return self.deadline_us - self.wait_us >= _COMFORTABLE_SPARE_US

    def _has_dma(self, line: int) -> bool:
        return self.board.has_dma and line == self.outputs - 1

    def _start_us(self, line: int) -> float:
        return self.start_us(self.shares[line], dma=self._has_dma(line))

    def _us(self, handler: int, symbols: float) -> float:
        call = self.values[CALL]
        ours = call + (self.values[REFILL] - call) * symbols / SYMBOLS_A_PIXEL
        theirs = _POLL_A_LINE * self.outputs + handler
        return (ours + theirs) / self.board.instructions_a_us


def interrupt_rows(values: Mapping[str, float]) -> Iterator[tuple[str, ...]]:
    """Yield a heading, then a row for each board and number of outputs."""
    yield "board", "outputs", "deadline, µs", "wait, µs", "% of a core", "comfortable"
    for board in BOARDS:
        for outputs in range(1, len(board.shares) + 1):
            each = Interrupt(board, outputs, values)
            figures = (outputs, each.deadline_us, each.wait_us, 100 * each.load)
            verdict = "yes" if each.is_comfortable else "no"
            yield board.name, *(f"{figure:.0f}" for figure in figures), verdict
