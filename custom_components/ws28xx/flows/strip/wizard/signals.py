"""The signals that the wizard tries, and the chips of the table that each can light."""

from dataclasses import dataclass, replace
from typing import Self

from ....chips import NAMED_CHIPS, TIMINGS, UNNAMED_CHIPS, Chip
from ....protocol import PLAIN_FRAMING, Framing, Timing

# Most chips take a bit in about 1250 ns, and one timing or the other lights any of them.
_SLOW_BIT_NS = 1500


@dataclass(frozen=True)
class Signal:
    """What a chip needs before it reads any bytes, whatever they then mean to it."""

    timing: Timing
    framing: Framing = PLAIN_FRAMING

    @classmethod
    def of(cls, chip: Chip) -> Self:
        return cls(chip.timing, replace(chip.framing, bits=8, padding=0, own_gamma=False))

    @property
    def has_usual_timing(self) -> bool:
        return not self.timing.inverted and self.timing.t0h_ns + self.timing.t0l_ns < _SLOW_BIT_NS

    @property
    def is_usual(self) -> bool:
        return self.has_usual_timing and not self.framing.header and not self.framing.trailer

    @property
    def chips(self) -> list[Chip]:
        """The chips that it may light. One without a name stands first for those that it covers."""
        if not self.is_usual:
            return [chip for chip in NAMED_CHIPS.values() if self.of(chip) == self]
        unnamed = (chip for chip in UNNAMED_CHIPS.values() if chip.timing == self.timing)
        return [*unnamed, *(c for c in NAMED_CHIPS.values() if self.of(c).has_usual_timing)]


USUAL_SIGNALS = tuple(map(Signal, TIMINGS.values()))
RARER_SIGNALS = tuple(
    signal for signal in dict.fromkeys(map(Signal.of, NAMED_CHIPS.values())) if not signal.is_usual
)
