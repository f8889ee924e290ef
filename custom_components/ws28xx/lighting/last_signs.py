"""The text and the picture that each light was last given. A node has only their dots."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Self

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.storage import Store
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..node.devices import parts_of
from ..strips.subentries import unique_id_of

LAST_SIGNS: HassKey[LastSigns] = HassKey(f"{DOMAIN}_signs")

# Both an action's field and a light's attribute.
TEXT = "text"
PICTURE = "picture"
# What a light's effect is called while it shows one. Picking it shows that one again.
EFFECT_NAMES = {TEXT: "Last text", PICTURE: "Last picture"}
KINDS = {name: kind for kind, name in EFFECT_NAMES.items()}

_STORAGE_VERSION = 1
_SAVE_SECONDS = 5


@dataclass(frozen=True)
class Sign:
    """Some text, or where a picture is."""

    kind: str
    source: str

    @classmethod
    def named_in(cls, values: Mapping[str, Any]) -> Self | None:
        """Read one from an action's data or a state's attributes."""
        given = (kind for kind in EFFECT_NAMES if values.get(kind) is not None)
        return next((cls(kind, str(values[kind])) for kind in given), None)


class LastSigns:
    """At most one of each kind for a light."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._store = Store[dict[str, Any]](
            hass, _STORAGE_VERSION, f"{DOMAIN}.signs", atomic_writes=True
        )
        self._lights: dict[str, dict[str, str]] = {}

    async def async_load(self) -> None:
        self._lights = (await self._store.async_load() or {"lights": {}})["lights"]

    def of(self, light: int) -> Mapping[str, str]:
        """Return the sources by their kinds."""
        return self._lights.get(unique_id_of(light), {})

    @contextmanager
    def giving(self, light: int, sign: Sign) -> Iterator[None]:
        """Note it already, since the node's report comes before its answer."""
        key, before = unique_id_of(light), dict(self.of(light))
        self._lights[key] = after = before | {sign.kind: sign.source}
        try:
            yield
        except Exception:
            if self._lights[key] is after:
                self._lights[key] = before
            raise
        if after != before:
            self._store.async_delay_save(self._to_store, _SAVE_SECONDS)

    @callback
    def _to_store(self) -> dict[str, Any]:
        entries = self._hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        existing = {part.unique_id for entry in entries for part in parts_of(entry)}
        return {"lights": {key: each for key, each in self._lights.items() if key in existing}}
