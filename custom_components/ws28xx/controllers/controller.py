"""What a controller is."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from .ethernet import Ethernet

type Names = Mapping[int, str]
"""What is printed beside each GPIO, in the order of the print."""


@dataclass(frozen=True)
class Controller:
    """A row of the table, or that row as its owner has corrected it."""

    # It is stored, so it cannot change after a release.
    id: str
    name: str
    source: str
    terminals: Names
    # They switch together, since a strip may draw from any of them.
    relays: Names = field(default_factory=dict)
    relays_inverted: bool = False
    # Whether it only has a socket for a relay, which most owners leave empty.
    relay_is_optional: bool = False
    # Push buttons to ground.
    buttons: Names = field(default_factory=dict)
    # The pin of the pixels on the board itself, which no relay switches.
    pixel_pin: int | None = None
    ethernets: tuple[Ethernet, ...] = ()
    board: str = "esp32"

    @property
    def names(self) -> Names:
        """Every pin that it has a use for, with the terminals first."""
        pixel = {} if self.pixel_pin is None else {self.pixel_pin: "On-board pixel"}
        return {**self.terminals, **pixel, **self.relays, **self.buttons}
