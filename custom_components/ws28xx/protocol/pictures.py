"""Pictures, animations and text, which a node plays in the place of an effect's bytecode."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import batched
from typing import Annotated

from .records import Record

# Of the whole Asset. A node has room for three: one that fades out, the next, and a notification.
MAX_PICTURE_BYTES = 5 * 1024
MAX_PICTURE_SIDE = 4096
MAX_FRAME_MS = 65_535


@dataclass(frozen=True, kw_only=True)
class Picture(Record):
    """Frames of dots, which lie in the middle of a light's cells. The rest of the light is dark."""

    width: Annotated[int, 1]
    """In dots: 1 to 4096."""
    height: Annotated[int, 2]
    """Likewise."""
    scale: Annotated[int, 3] = 1
    """A dot is a square of 1 to 255 cells a side."""
    scroll: Annotated[int, 4] = 0
    """Up to 4096 cells a second. It comes in at the right, and again once it has left."""
    bits: Annotated[int, 5] = 1
    """1, 2, 4 or 8 for each dot."""
    colors: Annotated[bytes, 6] = b""
    """A byte each of R, G and B for each value of a dot. A value past the end is dark.

    With none, 0 is dark and the rest has the light's colour, or its palette at full brightness.
    """
    durations: Annotated[bytes, 7] = b""
    """Each frame's milliseconds in two bytes, the low one first. With none there is one frame."""
    dots: Annotated[bytes, 8]
    """Frame after frame, in rows from the top left, with the lowest bit first and no gaps."""

    def seconds_to_pass(self, columns: int) -> float:
        """Return how long it takes to scroll across a light once, or 0 if it stays in place."""
        return (columns + self.width * self.scale) / self.scroll if self.scroll else 0


def pack_dots(values: Sequence[int], bits: int) -> bytes:
    return bytes(
        sum(value << bits * place for place, value in enumerate(group))
        for group in batched(values, 8 // bits, strict=False)
    )
