"""The names that people give to strips, segments and supplies."""

import unicodedata
from collections.abc import Iterable, Iterator

from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr

from ..const import DOMAIN
from ..node.devices import parts_of
from .forms import FormError, Values


def name_in(values: Values, taken: Iterable[str], own: str = "") -> str:
    """Return a form's name. `own` is the one before, which may stay even if it is not unique."""
    name: str = values[CONF_NAME].strip()
    if not name:
        raise FormError("no_name", CONF_NAME)
    if _as_heard(name) != _as_heard(own) and _as_heard(name) in map(_as_heard, taken):
        raise FormError("name_in_use", CONF_NAME)
    return name


def light_names(hass: HomeAssistant, but: int | None = None) -> Iterator[str]:
    """Yield the names of every node's strips and segments, as stored and as renamed."""
    registry = dr.async_get(hass)
    for entry in hass.config_entries.async_entries(DOMAIN):
        devices = dr.async_entries_for_config_entry(registry, entry.entry_id)
        for part in parts_of(entry):
            if part.light_id != but:
                yield segment.name if (segment := part.segment) else part.subentry.title
                for device in devices:
                    if device.name_by_user and device.identifiers == part.identifiers:
                        yield device.name_by_user


def _as_heard(name: str) -> list[str]:
    return unicodedata.normalize("NFKC", name).casefold().split()
