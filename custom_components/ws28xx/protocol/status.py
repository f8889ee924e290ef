"""What a node measures and estimates."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Annotated

from .records import ADDED, Record


class DarkStart(IntEnum):
    """Why a node did not light its strips when it started."""

    NONE = 0
    BROWN_OUT = 1
    REPEATED_RESETS = 2


@dataclass(frozen=True, kw_only=True)
class StripStatus(Record):
    """A strip's current, charge and frame rates."""

    strip: Annotated[int, 1]
    microamps: Annotated[int, 2]
    """An estimate. For a moving strip, the mean since the last report."""
    microcoulombs: Annotated[int, 3]
    """An estimate of the charge since the boot."""
    limited: Annotated[bool, 4]
    """Whether its budget is dimming it."""
    frame_millihertz: Annotated[int, 5]
    """0 for a still strip."""
    wire_millihertz: Annotated[int, 6]
    """The highest frame rate that the wire allows."""
    streaming: Annotated[bool, 7] = False
    """Whether a stream is showing on it."""


@dataclass(frozen=True, kw_only=True)
class Status(Record):
    """The status of all of a node's strips."""

    strips: Annotated[tuple[StripStatus, ...], 1] = ()
    boot: Annotated[int, 2]
    """Random at each boot."""
    dark_start: Annotated[int, 3] = DarkStart.NONE
    """Why the strips were not lit at this boot: 1 a brown-out, 2 repeated resets.

    It clears when one is turned on. A newer node may know more reasons.
    """
    cannot_save: Annotated[bool, 4, ADDED] = False
    """The last save of the lights failed. The node keeps trying."""

    def of(self, strip: int) -> StripStatus | None:
        return next((each for each in self.strips if each.strip == strip), None)


@dataclass(frozen=True, kw_only=True)
class Preview(Record):
    """What was last sent to a strip's pixels. With no colours, it is the request for one."""

    strip: Annotated[int, 1]
    colors: Annotated[bytes | None, 2] = None
    """Red, green and blue for each pixel, or for the brightest in each of 240 equal parts.

    They are amounts of light. A strip with one white LED has 180 parts, and one with two has 144.
    """
    whites: Annotated[bytes, 3, ADDED] = b""
    """Likewise W, or W and C."""
    first: Annotated[int | None, 4, ADDED] = None
    """Asks for single pixels from this one on, instead of parts. It gets at most as many."""
