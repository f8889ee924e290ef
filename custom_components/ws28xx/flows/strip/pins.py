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
    return sorted((set(node.board.pins) - node.layout.pins) | set(also))


def suggested_pin(node: LayoutEditor) -> Values:
    """Return the first free pin that has no other job, if any, as a form's starting value."""
    safe = [pin for pin in free_pins(node) if node.board.risk_of(pin) is None]
    return {CONF_PIN: str(safe[0])} if safe else {}


def check_pin(node: LayoutEditor, pin: int) -> None:
    """Warn of a pin that can have another job, unless it is in use already."""
    if (risk := node.board.risk_of(pin)) and pin in free_pins(node):
        node.warn_once(("pin", pin), FormError(f"{risk}_pin", CONF_PIN, pin=str(pin)))
