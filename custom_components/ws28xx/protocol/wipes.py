"""How a light comes on and goes off."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Annotated

from .records import Record

MAX_WIPE_MS = 60_000
MAX_STEPS = 255
MAX_SOFTNESS = 100


class WipeStyle(IntEnum):
    """Where on a light the change begins."""

    NONE = 0
    FADE = 1
    FROM_START = 2
    FROM_END = 3
    FROM_MIDDLE = 4
    TO_MIDDLE = 5
    DISSOLVE = 6


@dataclass(frozen=True, kw_only=True)
class Wipe(Record):
    """How a light comes on and goes off. What a command leaves out is as in the light's default."""

    style: Annotated[int | None, 1] = None
    """0 none, 1 fade, 2 from the start, 3 from the end, 4 from the middle, 5 to it, 6 dissolve.

    With none, a segment has its strip's, and a strip takes only the time of `transition_ms`.
    """
    length_ms: Annotated[int | None, 2] = None
    """At most 60,000, and at first 1000. A command's `transition_ms` takes its place."""
    steps: Annotated[int | None, 3] = None
    """At most 255 equal parts that each change as one, or 0 for single pixels.

    If a strip has that many segments, they are the parts.
    """
    softness: Annotated[int | None, 4] = None
    """The edge's width, as 0 to 100 % of the way that it goes, and at first 20."""


# What a light has until it is given another, and when its report has none.
FIRST_WIPE = Wipe(style=WipeStyle.NONE, length_ms=1000, steps=0, softness=20)
