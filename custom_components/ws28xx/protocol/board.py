"""What a node says of its board."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Annotated

from .records import ADDED, Record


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
    """`esp32`, `esp32s3`, `esp32c3` or `esp32c6`."""
    channels: Annotated[int, 2]
    """How many outputs it can drive."""
    usable_mask: Annotated[int, 3]
    """The pins that can drive a strip. Those of other components are left out."""
    strapping_mask: Annotated[int, 4] = 0
    serial_mask: Annotated[int, 5] = 0
    usb_mask: Annotated[int, 6] = 0
    memory_mask: Annotated[int, 7] = 0
    revision: Annotated[int, 8, ADDED] = 1
    """Rises when a command gains a field. It is 1 if it is left out."""
    input_mask: Annotated[int, 9, ADDED] = 0
    """The pins that can be inputs. Those of other components are left out."""
    unpulled_mask: Annotated[int, 10, ADDED] = 0
    """The pins that have no pull-up or pull-down resistor."""

    @property
    def is_first_release(self) -> bool:
        """Whether its firmware is 0.1.0, which refuses every field that is marked ADDED."""
        return self.revision < 2

    @property
    def name(self) -> str:
        """The board as its maker spells it, such as ESP32-C3."""
        return self.id.upper().replace("ESP32", "ESP32-").rstrip("-")

    @property
    def pins(self) -> list[int]:
        """The pins that can drive a strip."""
        return pins_in(self.usable_mask)

    @property
    def input_pins(self) -> list[int]:
        """The pins that can read a button, a switch or a sensor."""
        return pins_in(self.input_mask)

    def can_pull(self, pin: int) -> bool:
        return not self.unpulled_mask >> pin & 1

    def risk_of(self, pin: int) -> PinRisk | None:
        """Return the other job that a pin may have."""
        masks = {
            PinRisk.MEMORY: self.memory_mask,
            PinRisk.STRAPPING: self.strapping_mask,
            PinRisk.USB: self.usb_mask,
            PinRisk.SERIAL: self.serial_mask,
        }
        return next((risk for risk, mask in masks.items() if mask >> pin & 1), None)


def pins_in(mask: int) -> list[int]:
    return [pin for pin in range(mask.bit_length()) if mask >> pin & 1]
