"""Playlists as they are stored."""

from dataclasses import asdict, dataclass
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store

from ..const import DOMAIN

MAX_PLAYLISTS = 50
# As long as a change of effect takes.
DEFAULT_TRANSITION = 0.5
# As what a playlist ends on.
TURN_OFF = "off"
_STORAGE_VERSION = 1


@dataclass(frozen=True, kw_only=True)
class Item:
    """One turn in a playlist. Its duration is in seconds."""

    # The name of an effect or a look, or EFFECT_OFF for the light's plain colour.
    effect: str
    duration: float


@dataclass(frozen=True, kw_only=True)
class SavedPlaylist:
    """It names its effects and looks, and follows their changes."""

    name: str
    items: tuple[Item, ...]
    transition: float = DEFAULT_TRANSITION
    shuffle: bool = False
    # How many times it plays, or 0 for ever.
    repeats: int = 0
    # The name of an effect or a look, TURN_OFF, or None to stay with the last item.
    end: str | None = None
    # They still find it, so that renaming breaks no scene or automation.
    former_names: tuple[str, ...] = ()

    @property
    def names_in_it(self) -> list[str]:
        ends = [] if self.end in (None, TURN_OFF) else [str(self.end)]
        return list(dict.fromkeys([*(item.effect for item in self.items), *ends]))


class PlaylistStore:
    """The saved playlists, in Home Assistant's storage."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._store = Store[dict[str, Any]](
            hass, _STORAGE_VERSION, f"{DOMAIN}.playlists", atomic_writes=True
        )

    async def async_load(self) -> list[SavedPlaylist]:
        stored = await self._store.async_load() or {"playlists": []}
        return [_read(each) for each in stored["playlists"]]

    async def async_save(self, playlists: list[SavedPlaylist]) -> None:
        await self._store.async_save({"playlists": [asdict(each) for each in playlists]})
        # The store only logs a write that failed.
        if await self.async_load() != playlists:
            raise HomeAssistantError(
                translation_domain=DOMAIN, translation_key="playlists_not_stored"
            )


def _read(stored: dict[str, Any]) -> SavedPlaylist:
    items = tuple(Item(**item) for item in stored["items"])
    read: dict[str, Any] = {"items": items, "former_names": tuple(stored["former_names"])}
    return SavedPlaylist(**stored | read)
