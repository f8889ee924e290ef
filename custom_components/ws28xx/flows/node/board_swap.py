"""Moving a node's strips and inputs to the board that replaces it."""

from dataclasses import dataclass, field, replace

from homeassistant.config_entries import ConfigEntry

from ...controllers.choice import controller_of
from ...controllers.controller import Controller
from ...controllers.pinout import Pinout
from ...protocol import Board, Input, Layout, PowerPin, Pull, Strip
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
    def old_pins(self) -> dict[int, Strip | Input]:
        layout = self.old_layout
        inputs = {each.pin: each for each in layout.inputs}
        return {pin: strip for strip in layout.strips for pin in strip.pins} | inputs

    @property
    def undecided_pins(self) -> list[int]:
        """The old pins that the new board lacks, or on which it may have another job."""
        return [pin for pin in self.old_pins if pin not in self.moves and not self._can_stay(pin)]

    @property
    def free_pins(self) -> list[int]:
        """The new board's pins that are left for the next undecided one, the safe ones first."""
        part = self.old_pins[self.undecided_pins[0]]
        decided = self.old_pins.keys() - self.undecided_pins
        free = self._pins_for(part) - {self._moved(pin) for pin in decided}
        return sorted(free, key=lambda pin: (self._is_in_doubt(pin, part), pin))

    @property
    def layout(self) -> Layout:
        """What the new board gets. Its new buttons have other ids each time."""
        old = self.old_layout
        layout = replace(
            old,
            strips=tuple(map(self._on_new_pins, old.strips)),
            inputs=tuple(replace(each, pin=self._moved(each.pin)) for each in old.inputs),
        )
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

    def _pins_for(self, part: Strip | Input) -> set[int]:
        return self.pinout.input_pins if isinstance(part, Input) else self.pinout.data_pins

    def _is_in_doubt(self, pin: int, part: Strip | Input) -> bool:
        if isinstance(part, Input) and part.pull is not Pull.NONE and self.pinout.floats(pin):
            return True
        return self.pinout.risk_of(pin) is not None

    def _can_stay(self, pin: int) -> bool:
        pinout, part = self.pinout, self.old_pins[pin]
        if self._is_in_doubt(pin, part):
            return False
        if isinstance(part, Input):
            return pin in pinout.input_pins
        if pin not in self.board.pins:
            return False
        is_data = any(pin == each.pin for each in part.outputs)
        if not is_data or self.controller in (None, self._old_controller):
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
