"""Moving a node's strips to the board that replaces it."""

from dataclasses import dataclass, field, replace

from homeassistant.config_entries import ConfigEntry

from ...controllers.choice import controller_of
from ...controllers.controller import Controller
from ...controllers.pinout import Pinout
from ...protocol import Board, Layout, PowerPin, Strip
from ...strips.refitting import has_same_relay, with_buttons, with_relay, without_leftovers
from ...strips.subentries import layout_of, with_todays_chips


@dataclass
class BoardSwap:
    """A plan, which changes nothing until it is stored."""

    entry: ConfigEntry
    board: Board
    # The pin on the new board for each pin of the old one that needed a choice.
    moves: dict[int, int] = field(default_factory=dict)

    # Which controller the new board is.
    controller: Controller | None = None

    @property
    def pinout(self) -> Pinout:
        return Pinout(self.board, self.controller)

    @property
    def old_layout(self) -> Layout:
        """What moves: everything but the relay and the buttons that stay with the old board."""
        return without_leftovers(layout_of(self.entry), self._old_controller, self.controller)

    @property
    def old_pins(self) -> dict[int, Strip]:
        return {pin: strip for strip in self.old_layout.strips for pin in strip.pins}

    @property
    def undecided_pins(self) -> list[int]:
        """The old pins that the new board lacks, or on which it may have another job."""
        return [pin for pin in self.old_pins if pin not in self.moves and not self._can_stay(pin)]

    @property
    def free_pins(self) -> list[int]:
        """The new board's pins that no strip has yet, the safe ones first."""
        decided = self.old_pins.keys() - self.undecided_pins
        free = set(self.board.pins) - self.pinout.controls - {self._moved(pin) for pin in decided}
        return sorted(free, key=lambda pin: (self.pinout.risk_of(pin) is not None, pin))

    @property
    def layout(self) -> Layout:
        """What the new board gets. Its new buttons have other ids each time."""
        layout = self.old_layout
        layout = replace(layout, strips=tuple(map(self._on_new_pins, layout.strips)))
        if not has_same_relay(self._old_controller, self.controller):
            layout = with_relay(layout, self.pinout)
        return with_buttons(layout, self.pinout, self.entry.title)

    def strips_lost_from(self, layout: Layout) -> list[Strip]:
        """Return the strips of the new board's own layout that ours would push out or change."""
        ours = (*layout_of(self.entry).strips, *self.layout.strips)
        return [strip for strip in layout.strips if with_todays_chips(strip) not in ours]

    @property
    def _old_controller(self) -> Controller | None:
        return controller_of(self.entry.options)

    def _can_stay(self, pin: int) -> bool:
        pinout, old = self.pinout, self._old_controller
        if pin not in self.board.pins or pinout.risk_of(pin):
            return False
        is_data = any(pin == each.pin for each in self.old_pins[pin].outputs)
        if not is_data or self.controller is None or self.controller == old:
            return True
        # On another controller, a strip belongs on a terminal.
        return pin in pinout.terminals if pinout.terminals else pin not in pinout.names

    def _on_new_pins(self, strip: Strip) -> Strip:
        power = strip.power_pin
        return replace(
            strip,
            outputs=tuple(replace(each, pin=self._moved(each.pin)) for each in strip.outputs),
            power_pin=power
            and PowerPin.on(
                [self._moved(pin) for pin in power.pins],
                inverted=power.inverted,
                settling_ms=power.settling_ms,
            ),
        )

    def _moved(self, pin: int) -> int:
        return self.moves.get(pin, pin)
