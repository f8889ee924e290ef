"""Moving a node's strips to the board that replaces it."""

from dataclasses import dataclass, field, replace

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_PIN
from homeassistant.core import HomeAssistant, callback

from .const import CONF_OUTPUTS
from .protocol import Board, Layout, Strip
from .strips import layout_of, strip_subentries


@dataclass
class BoardSwap:
    """A plan, which changes nothing until it is stored."""

    entry: ConfigEntry
    board: Board
    # The pin on the new board for each pin of the old one that needed a choice.
    moves: dict[int, int] = field(default_factory=dict)

    @property
    def old_pins(self) -> dict[int, Strip]:
        strips = layout_of(self.entry).strips
        return {output.pin: strip for strip in strips for output in strip.outputs}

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
        for strip in layout.strips:
            outputs = tuple(replace(each, pin=self._moved(each.pin)) for each in strip.outputs)
            layout = layout.with_strip(replace(strip, outputs=outputs))
        return layout

    def strips_lost_from(self, layout: Layout) -> list[Strip]:
        """Return the strips of the new board's own layout that ours would push out."""
        ours = {strip.id for strip in self.old_pins.values()}
        return [strip for strip in layout.strips if strip.id not in ours]

    @callback
    def async_store_pins(self, hass: HomeAssistant) -> None:
        for subentry in strip_subentries(self.entry):
            outputs = [
                {**output, CONF_PIN: self._moved(output[CONF_PIN])}
                for output in subentry.data[CONF_OUTPUTS]
            ]
            hass.config_entries.async_update_subentry(
                self.entry, subentry, data={**subentry.data, CONF_OUTPUTS: outputs}
            )

    def _moved(self, pin: int) -> int:
        return self.moves.get(pin, pin)
