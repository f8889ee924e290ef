"""The settings that each effect was left with on each light. The node holds the running one's."""

from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.storage import Store
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..effects.names import key_of
from ..node.devices import parts_of
from ..strips.subentries import unique_id_of
from .settings import DEFAULTS, Settings, changed

REMEMBERED: HassKey[RememberedSettings] = HassKey(f"{DOMAIN}_settings")

_STORAGE_VERSION = 1
_SAVE_SECONDS = 5


class RememberedSettings:
    """Stores only what differs from an effect's defaults."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._store = Store[dict[str, Any]](
            hass, _STORAGE_VERSION, f"{DOMAIN}.settings", atomic_writes=True
        )
        self._lights: dict[str, dict[str, Settings]] = {}

    async def async_load(self) -> None:
        self._lights = (await self._store.async_load() or {"lights": {}})["lights"]

    def recall(self, light: int, effect: str) -> Settings:
        return DEFAULTS | self._lights.get(unique_id_of(light), {}).get(key_of(effect), {})

    @callback
    def async_keep(self, light: int, effect: str, settings: Settings) -> None:
        if settings != self.recall(light, effect):
            effects = self._lights.setdefault(unique_id_of(light), {})
            effects[key_of(effect)] = changed(settings, DEFAULTS)
            self._store.async_delay_save(self._to_store, _SAVE_SECONDS)

    @callback
    def _to_store(self) -> dict[str, Any]:
        entries = self._hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        existing = {part.unique_id for entry in entries for part in parts_of(entry)}
        return {
            "lights": {
                light: {effect: settings for effect, settings in effects.items() if settings}
                for light, effects in self._lights.items()
                if light in existing
            }
        }
