"""The records that Home Assistant and a node exchange."""

from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Annotated, Self

from .color import Color
from .records import Record

PROTOCOL_VERSION = 1
MAX_PIXELS = 2048
MAX_SKIP = 100
_MAX_LABEL_BYTES = 64


def label(name: str) -> str:
    """Shorten a name to what a node keeps, without splitting a character."""
    return name.encode(errors="replace")[:_MAX_LABEL_BYTES].decode(errors="ignore")


@dataclass(frozen=True, kw_only=True)
class Timing(Record):
    """How long the line is high and low for a 0 and for a 1, and low to latch a frame."""

    t0h_ns: Annotated[int, 1]
    t0l_ns: Annotated[int, 2]
    t1h_ns: Annotated[int, 3]
    t1l_ns: Annotated[int, 4]
    reset_ns: Annotated[int, 5]


@dataclass(frozen=True, kw_only=True)
class Output(Record):
    """The pixels on one pin. `pixels` does not count the `skip` dark ones before them."""

    pin: Annotated[int, 1]
    chip: Annotated[str, 2]
    pixels: Annotated[int, 3]
    skip: Annotated[int, 4] = 0
    channels: Annotated[int, 5] = 3
    order: Annotated[str, 6]
    timing: Annotated[Timing, 7]


@dataclass(frozen=True, kw_only=True)
class Strip(Record):
    """Outputs joined end to end into one light, which has the strip's id."""

    id: Annotated[int, 1]
    name: Annotated[str, 2] = ""
    outputs: Annotated[tuple[Output, ...], 3]


@dataclass(frozen=True, kw_only=True)
class Layout(Record):
    """Everything that is wired to a node."""

    strips: Annotated[tuple[Strip, ...], 1] = ()

    def with_strip(self, strip: Strip) -> Self:
        """Put a strip in the place of the one with its id, or else at the end."""
        strips = {each.id: each for each in (*self.strips, strip)}
        return replace(self, strips=tuple(strips.values()))


@dataclass(frozen=True, kw_only=True)
class LightCommand(Record):
    """A change to one light. What is None stays as it is."""

    light: Annotated[int, 1]
    on: Annotated[bool | None, 2] = None
    brightness: Annotated[int | None, 3] = None
    color: Annotated[Color | None, 4] = None
    kelvin: Annotated[int | None, 5] = None
    transition_ms: Annotated[int | None, 6] = None
    flashes: Annotated[int | None, 7] = None


@dataclass(frozen=True, kw_only=True)
class LightState(Record):
    """What a light is set to. It has a `kelvin` if its colour was chosen as a temperature."""

    light: Annotated[int, 1]
    on: Annotated[bool, 2]
    brightness: Annotated[int, 3]
    color: Annotated[Color, 4]
    kelvin: Annotated[int | None, 5] = None


@dataclass(frozen=True, kw_only=True)
class Lights(Record):
    """The state of all of a node's lights."""

    states: Annotated[tuple[LightState, ...], 1] = ()

    def state_of(self, light: int) -> LightState | None:
        return next((state for state in self.states if state.light == light), None)


class PinRisk(StrEnum):
    """Another job that a usable pin may have."""

    STRAPPING = "strapping"
    SERIAL = "serial"
    USB = "usb"
    MEMORY = "memory"


@dataclass(frozen=True, kw_only=True)
class Board(Record):
    """What a node can drive. In each mask, bit n stands for GPIO n."""

    id: Annotated[str, 1]
    channels: Annotated[int, 2]
    usable_mask: Annotated[int, 3]
    strapping_mask: Annotated[int, 4] = 0
    serial_mask: Annotated[int, 5] = 0
    usb_mask: Annotated[int, 6] = 0
    memory_mask: Annotated[int, 7] = 0

    @property
    def name(self) -> str:
        """The board as its maker spells it, such as ESP32-C3."""
        return self.id.upper().replace("ESP32", "ESP32-").rstrip("-")

    @property
    def pins(self) -> list[int]:
        """The pins that can drive a strip."""
        return [pin for pin in range(self.usable_mask.bit_length()) if self.usable_mask >> pin & 1]

    def risk_of(self, pin: int) -> PinRisk | None:
        """Return the other job that a pin may have."""
        masks = {
            PinRisk.MEMORY: self.memory_mask,
            PinRisk.STRAPPING: self.strapping_mask,
            PinRisk.USB: self.usb_mask,
            PinRisk.SERIAL: self.serial_mask,
        }
        return next((risk for risk, mask in masks.items() if mask >> pin & 1), None)
