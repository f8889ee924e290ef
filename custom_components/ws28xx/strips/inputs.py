"""Making a push button, switch or motion sensor, and storing it."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..protocol import Input, InputKind, Pull, label
from .adoption import async_store
from .subentries import id_of, input_subentries, input_subentry_of, new_id

_USUAL_ON_SECONDS = 120


def usual_input(kind: InputKind, pin: int, name: str) -> Input:
    """Return a new input for all strips. A contact closes to ground, and a sensor drives high."""
    is_sensor = kind is InputKind.MOTION
    return Input(
        id=new_id(),
        name=label(name),
        pin=pin,
        kind=kind,
        pull=Pull.DOWN if is_sensor else Pull.UP,
        inverted=not is_sensor,
        all_strips=True,
        on_seconds=_USUAL_ON_SECONDS if is_sensor else 0,
    )


@callback
def async_store_input(hass: HomeAssistant, entry: ConfigEntry, wired: Input) -> None:
    """Add an input to the entry, or change the one with its id. The node then gets it too."""
    old = next((each for each in input_subentries(entry) if id_of(each) == wired.id), None)
    async_store(hass, entry, old, input_subentry_of(wired))
