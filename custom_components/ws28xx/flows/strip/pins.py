"""The pins and channels that a node has left."""

from homeassistant.const import CONF_PIN
from homeassistant.data_entry_flow import AbortFlow

from ..form import FormError, Values
from ..layout_editor import LayoutEditor


def free_channels(node: LayoutEditor) -> int:
    return node.board.channels - node.outputs_in_use


def require_free_channel(node: LayoutEditor) -> None:
    if free_channels(node) <= 0:
        figures = {"board": node.board.name, "channels": str(node.board.channels)}
        raise AbortFlow("no_free_channel", figures)


def free_pins(node: LayoutEditor, *also: int) -> list[int]:
    """Return the pins that a strip's data can go on: not those of a relay or a button."""
    return sorted((node.pinout.data_pins - node.layout.pins) | set(also))


def free_terminals(node: LayoutEditor) -> list[int]:
    return [pin for pin in node.pinout.terminals if pin not in node.layout.pins]


def suggested_pin(node: LayoutEditor) -> Values:
    """Return the first free terminal, or else a pin with no other job, as a starting value."""
    safe = free_terminals(node) or [p for p in unnamed_pins(node) if not node.board.risk_of(p)]
    return {CONF_PIN: str(safe[0])} if safe else {}


def unnamed_pins(node: LayoutEditor) -> list[int]:
    """Return the free pins that the controller has no use for."""
    names = node.pinout.names
    return [pin for pin in free_pins(node) if pin not in names]


def check_pin(node: LayoutEditor, pin: int, field: str = CONF_PIN) -> None:
    """Warn of a pin that can have another job, unless it is in use already."""
    if (risk := node.pinout.risk_of(pin)) and pin in free_pins(node):
        node.warn_once(("pin", pin), FormError(f"{risk}_pin", field, pin=str(pin)))
