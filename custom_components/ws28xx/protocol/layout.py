"""The layout: what is wired to a node."""

from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Annotated, Self

from .records import ADDED, Record

MAX_PIXELS = 2048
MAX_SKIP = 100
MAX_SEGMENTS = 16
MAX_SETTLING_MS = 5000
MAX_BUDGET_MILLIAMPS = 1_000_000
NO_BUDGET = 0


@dataclass(frozen=True, kw_only=True)
class Timing(Record):
    """How long the line is high and low for a 0 and for a 1, and low to latch a frame."""

    t0h_ns: Annotated[int, 1]
    t0l_ns: Annotated[int, 2]
    t1h_ns: Annotated[int, 3]
    t1l_ns: Annotated[int, 4]
    reset_ns: Annotated[int, 5]


@dataclass(frozen=True, kw_only=True)
class Electrics(Record):
    """What one pixel draws. In series, its highest channel counts instead of their sum."""

    channel_microamps: Annotated[int, 1]
    rest_microamps: Annotated[int, 2]
    in_series: Annotated[bool, 3]


@dataclass(frozen=True, kw_only=True)
class Output(Record):
    """The pixels on one pin. `pixels` does not count the `skip` dark ones before them.

    If it is reversed, the strip runs along it from its far end towards the pin.
    """

    pin: Annotated[int, 1]
    chip: Annotated[str, 2]
    pixels: Annotated[int, 3]
    skip: Annotated[int, 4] = 0
    channels: Annotated[int, 5] = 3
    order: Annotated[str, 6]
    timing: Annotated[Timing, 7]
    electrics: Annotated[Electrics, 8]
    reversed: Annotated[bool, 9, ADDED] = False


@dataclass(frozen=True, kw_only=True)
class Segment(Record):
    """A range of a strip, counted from 0, with a light that has the segment's id.

    Unless it is dark when off, it is an overlay: the strip shows where it is off.
    """

    id: Annotated[int, 1]
    name: Annotated[str, 2] = ""
    first: Annotated[int, 3]
    pixels: Annotated[int, 4]
    reversed: Annotated[bool, 5] = False
    mirrored: Annotated[bool, 6] = False
    dark_when_off: Annotated[bool, 7, ADDED] = False


@dataclass(frozen=True, kw_only=True)
class PowerPin(Record):
    """A pin that switches a strip's supply on when high, or when low if it is inverted."""

    pin: Annotated[int, 1]
    inverted: Annotated[bool, 2] = False
    settling_ms: Annotated[int, 3] = 0


class PowerOn(IntEnum):
    """What a strip does when its node starts."""

    AS_IT_WAS = 0
    OFF = 1
    ON = 2


@dataclass(frozen=True, kw_only=True)
class Strip(Record):
    """Outputs joined end to end into one light, which has the strip's id.

    It has a budget or a supply, never both. A budget of NO_BUDGET says that someone chose to have
    none, and None that nobody has thought about it; a node treats them alike.
    If it is reversed, its pixels and segments count from the other end of all of its outputs.
    """

    id: Annotated[int, 1]
    name: Annotated[str, 2] = ""
    outputs: Annotated[tuple[Output, ...], 3]
    segments: Annotated[tuple[Segment, ...], 4] = ()
    budget_milliamps: Annotated[int | None, 5] = None
    supply: Annotated[int | None, 6] = None
    balance_percents: Annotated[bytes, 7] = bytes([100, 100, 100])
    power_on: Annotated[PowerOn, 8] = PowerOn.AS_IT_WAS
    power_pin: Annotated[PowerPin | None, 9] = None
    reversed: Annotated[bool, 10, ADDED] = False

    @property
    def pixels(self) -> int:
        return sum(output.pixels for output in self.outputs)

    @property
    def pins(self) -> list[int]:
        """Its outputs' pins, and then its power pin."""
        return [wired.pin for wired in (*self.outputs, self.power_pin) if wired is not None]

    @property
    def rest_microamps(self) -> int:
        return sum((o.skip + o.pixels) * o.electrics.rest_microamps for o in self.outputs)


@dataclass(frozen=True, kw_only=True)
class Supply(Record):
    """A power supply that strips share. The node uses its budget, and only keeps the rest."""

    id: Annotated[int, 1]
    name: Annotated[str, 2] = ""
    budget_milliamps: Annotated[int, 3]
    rated_milliamps: Annotated[int, 4] = 0
    volts: Annotated[int, 5] = 0


@dataclass(frozen=True, kw_only=True)
class Layout(Record):
    """Everything that is wired to a node."""

    strips: Annotated[tuple[Strip, ...], 1] = ()
    supplies: Annotated[tuple[Supply, ...], 2] = ()

    def with_strip(self, strip: Strip) -> Self:
        """Put a strip in the place of the one with its id, or else at the end."""
        strips = {each.id: each for each in (*self.strips, strip)}
        return replace(self, strips=tuple(strips.values()))
