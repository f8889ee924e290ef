"""Push buttons, switches and motion sensors: how they are wired, and what a node says of them."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Annotated

from .records import Record

MAX_INPUTS = 8
MAX_ON_SECONDS = 24 * 60 * 60


class InputKind(IntEnum):
    """What is wired to an input's pin."""

    BUTTON = 0
    SWITCH = 1
    MOTION = 2


class Pull(IntEnum):
    """Where the chip's own resistor takes a pin that nothing drives."""

    NONE = 0
    UP = 1
    DOWN = 2


@dataclass(frozen=True, kw_only=True)
class Input(Record):
    """A push button, switch or motion sensor, and the strips that it controls."""

    id: Annotated[int, 1]
    """As a strip's, and unlike that of any light or supply."""
    name: Annotated[str, 2] = ""
    """As a strip's."""
    pin: Annotated[int, 3]
    kind: Annotated[InputKind, 4] = InputKind.BUTTON
    """0 a push button, 1 a switch, 2 a motion sensor."""
    pull: Annotated[Pull, 5] = Pull.NONE
    """0 none, 1 up, 2 down. A pin that has no such resistor goes without."""
    inverted: Annotated[bool, 6] = False
    """It is active when the pin is low."""
    strips: Annotated[tuple[int, ...], 7] = ()
    """The ids of at most 8 strips. Those that the layout lacks are passed over."""
    all_strips: Annotated[bool, 8] = False
    """It controls every strip, whatever `strips` says."""
    on_seconds: Annotated[int, 9] = 0
    """How long strips stay on after the last motion: at most 86,400."""


class Gesture(IntEnum):
    """How a button was pressed."""

    SHORT = 0
    DOUBLE = 1
    LONG = 2


@dataclass(frozen=True, kw_only=True)
class Press(Record):
    """One use of a push button."""

    serial: Annotated[int, 1]
    """Counts the presses of all buttons since the boot, from 1."""
    input: Annotated[int, 2]
    gesture: Annotated[int, 3] = Gesture.SHORT
    """0 short, 1 double, 2 long. A newer node may know more."""


@dataclass(frozen=True, kw_only=True)
class Inputs(Record):
    """The state of all of a node's inputs."""

    boot: Annotated[int, 1] = 0
    """As in the Status."""
    active: Annotated[tuple[int, ...], 2] = ()
    """The ids of the switches that are on, and of the sensors that see motion."""
    inactive: Annotated[tuple[int, ...], 3] = ()
    """The ids of the other switches and sensors. One whose pin is still settling is in neither."""
    presses: Annotated[tuple[Press, ...], 4] = ()
    """Those of the last 30 s, oldest first, and at most 16."""

    def is_active(self, input_id: int) -> bool | None:
        """Return None for an input that the report says nothing of."""
        return input_id in self.active if input_id in self.active + self.inactive else None

    def presses_since(self, earlier: Inputs) -> list[Press]:
        heard = earlier.presses if earlier.boot == self.boot else ()
        last = max((press.serial for press in heard), default=0)
        return [press for press in self.presses if press.serial > last]
