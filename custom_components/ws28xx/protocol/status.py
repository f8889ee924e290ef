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
    """A strip's estimated current, its charge since the boot, and its frame rates."""

    strip: Annotated[int, 1]
    microamps: Annotated[int, 2]
    microcoulombs: Annotated[int, 3]
    limited: Annotated[bool, 4]
    frame_millihertz: Annotated[int, 5]
    wire_millihertz: Annotated[int, 6]
    streaming: Annotated[bool, 7] = False


@dataclass(frozen=True, kw_only=True)
class Status(Record):
    """The status of all of a node's strips. `boot` changes when the node restarts."""

    strips: Annotated[tuple[StripStatus, ...], 1] = ()
    boot: Annotated[int, 2]
    # A DarkStart, or a reason that only a newer node knows.
    dark_start: Annotated[int, 3] = DarkStart.NONE
    cannot_save: Annotated[bool, 4, ADDED] = False

    def of(self, strip: int) -> StripStatus | None:
        return next((each for each in self.strips if each.strip == strip), None)


@dataclass(frozen=True, kw_only=True)
class Preview(Record):
    """The red, green and blue last sent to a strip's pixels, or to 240 equal parts of it.

    With no colours, it is the request for one.
    """

    strip: Annotated[int, 1]
    colors: Annotated[bytes | None, 2] = None
