"""Moving a node's strips to the board that replaces it."""

from dataclasses import dataclass, field, replace

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ...protocol import Board, Layout, Strip
from ...strips.subentries import (
    async_update_strip,
    layout_of,
    strip_of,
    strip_subentries,
    with_todays_chips,
)


@dataclass
class BoardSwap:
    """A plan, which changes nothing until it is stored."""

    entry: ConfigEntry
    board: Board
    # The pin on the new board for each pin of the old one that needed a choice.
    moves: dict[int, int] = field(default_factory=dict)

    @property
    def old_pins(self) -> dict[int, Strip]:
        return {pin: strip for strip in layout_of(self.entry).strips for pin in strip.pins}

    @property
    def undecided_pins(self) -> list[int]:
        """The old pins that the new board lacks, or on which it may have another job."""
        return [
            pin
            for pin in self.old_pins
            if pin not in self.moves and (pin not in self.board.pins or self.board.risk_of(pin))
        ]

    @property
    def free_pins(self) -> list[int]:
        """The new board's pins that no strip has yet, the safe ones first."""
        decided = self.old_pins.keys() - self.undecided_pins
        free = set(self.board.pins) - {self._moved(pin) for pin in decided}
        return sorted(free, key=lambda pin: (self.board.risk_of(pin) is not None, pin))

    @property
    def layout(self) -> Layout:
        layout = layout_of(self.entry)
        return replace(layout, strips=tuple(map(self._on_new_pins, layout.strips)))

    def strips_lost_from(self, layout: Layout) -> list[Strip]:
        """Return the strips of the new board's own layout that ours would push out or change."""
        ours = (*layout_of(self.entry).strips, *self.layout.strips)
        return [strip for strip in layout.strips if with_todays_chips(strip) not in ours]

    @callback
    def async_store_pins(self, hass: HomeAssistant) -> None:
        for subentry in strip_subentries(self.entry):
            async_update_strip(hass, self.entry, subentry, self._on_new_pins(strip_of(subentry)))

    def _on_new_pins(self, strip: Strip) -> Strip:
        power = strip.power_pin
        return replace(
            strip,
            outputs=tuple(replace(each, pin=self._moved(each.pin)) for each in strip.outputs),
            power_pin=power and replace(power, pin=self._moved(power.pin)),
        )

    def _moved(self, pin: int) -> int:
        return self.moves.get(pin, pin)
