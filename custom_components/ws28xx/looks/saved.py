"""Looks: an effect with its palette, speed and sliders, saved by name."""

from dataclasses import asdict, dataclass
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store

from ..const import DOMAIN
from ..effects import MAX_SLIDERS
from ..effects.names import OWN_PALETTE, Index
from ..protocol import NORMAL_SPEED, SLIDER_MIDDLE

MAX_LOOKS = 200
_STORAGE_VERSION = 1


@dataclass(frozen=True, kw_only=True)
class Look:
    """All of an effect's settings. It names its effect and palette, and follows their files."""

    name: str = ""
    effect: str
    palette: str = OWN_PALETTE
    speed: int = NORMAL_SPEED
    sliders: tuple[int, ...] = (SLIDER_MIDDLE,) * MAX_SLIDERS


class LookStore:
    """The saved looks, in Home Assistant's storage."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._store = Store[dict[str, Any]](
            hass, _STORAGE_VERSION, f"{DOMAIN}.looks", atomic_writes=True
        )

    async def async_load(self) -> Index[Look]:
        stored = await self._store.async_load() or {"looks": []}
        return Index(Look(**look | {"sliders": tuple(look["sliders"])}) for look in stored["looks"])

    async def async_save(self, looks: Index[Look]) -> None:
        await self._store.async_save({"looks": [asdict(look) for look in looks]})
        # The store only logs a write that failed.
        if list(await self.async_load()) != list(looks):
            raise HomeAssistantError(translation_domain=DOMAIN, translation_key="looks_not_stored")
