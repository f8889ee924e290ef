"""A palette's colours at their positions, and their bytes. See docs/developers/bytecode.md."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from . import formats


@dataclass(frozen=True)
class Stop:
    """One colour of a palette. Without an `rgb` it is the light's, with the changes below."""

    # From 0 to 100.
    position: float
    rgb: tuple[int, ...] | None = None
    # Degrees to turn it by, and the percentages to keep.
    hue: float = 0
    saturation: float = 100
    brightness: float = 100

    @property
    def color(self) -> bytes:
        if self.rgb is not None:
            return bytes([formats.PALETTE_FIXED, *self.rgb])
        turn = round(self.hue / 360 * 256) % 256
        shares = (round(share / 100 * 255) for share in (self.saturation, self.brightness))
        return bytes([formats.PALETTE_DERIVED, turn, *shares])


def spread(given: Sequence[float | None]) -> list[float]:
    """Fill in missing positions: the ends are 0 and 100, and the rest evenly between neighbours."""
    known = {len(given) - 1: 100.0} | {0: 0.0}
    known |= {place: position for place, position in enumerate(given) if position is not None}
    for (first, low), (last, high) in pairwise(sorted(known.items())):
        known |= {k: low + (high - low) * (k - first) / (last - first) for k in range(first, last)}
    return [known[place] for place in range(len(given))]


def is_even(stops: Sequence[Stop]) -> bool:
    """Allow for positions that were rounded, as 33.33 is."""
    even = zip(stops, spread([None] * len(stops)), strict=True)
    return len(stops) == 1 or all(abs(stop.position - position) < 0.01 for stop, position in even)


def even_bytes(stops: Sequence[Stop]) -> bytes:
    """Return the palette that every node takes. Uneven stops are sampled as finely as it allows."""
    if is_even(stops):
        colors = [stop.color for stop in stops]
    else:
        colors = [_color_at(stops, at) for at in spread([None] * formats.MAX_PALETTE_COLORS)]
    return bytes([formats.PALETTE_VERSION]) + b"".join(colors)


def uneven_bytes(stops: Sequence[Stop]) -> bytes:
    return bytes([formats.STOPS_VERSION]) + b"".join(
        stop.color + round(stop.position / 100 * formats.STOP_END).to_bytes(2, "little")
        for stop in stops
    )


def _color_at(stops: Sequence[Stop], position: float) -> bytes:
    passed = bisect_right(stops, position, key=lambda stop: stop.position)
    before, after = stops[max(passed - 1, 0)], stops[min(passed, len(stops) - 1)]
    if before is after:
        return before.color
    share = (position - before.position) / (after.position - before.position)
    (kind, *start), (other_kind, *end) = before.color, after.color
    if kind != other_kind:
        # Only the node knows the light's colour, so only it could blend these.
        return (before if share < 0.5 else after).color
    if kind == formats.PALETTE_DERIVED:
        # The hue goes the short way round.
        end[0] = start[0] + (end[0] - start[0] + 128) % 256 - 128
    levels = (round(a + (b - a) * share) % 256 for a, b in zip(start, end, strict=True))
    return bytes([kind, *levels])
