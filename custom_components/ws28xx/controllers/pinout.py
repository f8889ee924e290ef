"""A node's pins as its owner sees them: the board's, under the names that its controller prints."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from ..protocol import Board, Layout, PinRisk, PowerPin, Strip
from .controller import Controller, Names

# Enough for a relay to close and a strip's capacitors to charge.
USUAL_SETTLING_MS = 100


@dataclass(frozen=True)
class Pinout:
    """Without a controller, pins are known by their numbers."""

    board: Board
    controller: Controller | None = None

    @property
    def names(self) -> Names:
        return self.controller.names if self.controller else {}

    @property
    def terminals(self) -> list[int]:
        terminals = self.controller.terminals if self.controller else ()
        return [pin for pin in terminals if pin in self.board.pins]

    @property
    def data_pins(self) -> set[int]:
        """Where a strip can be: not on the pin of a relay or a button."""
        controls = (*self.controller.relays, *self.controller.buttons) if self.controller else ()
        return set(self.board.pins).difference(controls)

    @property
    def input_pins(self) -> set[int]:
        """Where a button or a sensor can be."""
        relays = self.controller.relays if self.controller else {}
        return set(self.board.input_pins).difference(relays)

    @property
    def relay(self) -> PowerPin | None:
        if (controller := self.controller) is None:
            return None
        if not (pins := [pin for pin in controller.relays if pin in self.board.pins]):
            return None
        return PowerPin.on(
            pins[:1] if self.board.is_first_release else pins,
            inverted=controller.relays_inverted,
            settling_ms=USUAL_SETTLING_MS,
        )

    def powered(self, strip: Strip, layout: Layout) -> Strip:
        """Give a strip the relay, with the settings that the layout's strips have for it."""
        relay = self.relay
        if strip.power_pin or not relay or not self.controller:
            return strip
        if all(output.pin == self.controller.pixel_pin for output in strip.outputs):
            return strip
        in_use = (each.power_pin for each in layout.strips if each.power_pin)
        shared = (each for each in in_use if set(each.pins) & set(self.controller.relays))
        return replace(strip, power_pin=next(shared, relay))

    def risk_of(self, pin: int) -> PinRisk | None:
        """Return the other job that a pin may have. A controller's maker has seen to its own."""
        return None if pin in self.names else self.board.risk_of(pin)

    def floats(self, pin: int) -> bool:
        """Return whether a pin has no resistor in the chip, and none from a controller's maker."""
        return not self.board.can_pull(pin) and pin not in self.names

    def name_of(self, pin: int) -> str:
        name = self.names.get(pin, f"GPIO{pin}")
        return name if name.endswith(f"IO{pin}") else f"{name} (GPIO{pin})"

    def ordered(self, pins: Iterable[int]) -> list[int]:
        """Put the controller's own pins first."""
        pins = list(pins)
        return [pin for pin in self.names if pin in pins] + [p for p in pins if p not in self.names]
