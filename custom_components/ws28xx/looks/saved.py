"""Looks: what a light shows, saved by name. Also which names are pinned, and which are hidden."""

from dataclasses import asdict, dataclass
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store

from ..const import DOMAIN
from ..effects import MAX_SLIDERS
from ..effects.names import EFFECT_OFF, OWN_PALETTE, SEGMENTS_ONLY
from ..protocol import NORMAL_SPEED, SLIDER_MIDDLE
from .colors import EFFECTS_OWN, Shade

MAX_LOOKS = 200
MAX_FORMER_NAMES = 10
_STORAGE_VERSION = 2

type _Stored = dict[str, Any]


@dataclass(frozen=True, kw_only=True)
class Look:
    """It names its effect and palette, and follows their files. What it lacks stays as it is."""

    name: str = ""
    # An effect's name, EFFECT_OFF for a plain colour, or SEGMENTS_ONLY.
    effect: str
    palette: str = OWN_PALETTE
    speed: int = NORMAL_SPEED
    sliders: tuple[int, ...] = (SLIDER_MIDDLE,) * MAX_SLIDERS
    color_2: str = EFFECTS_OWN
    color_3: str = EFFECTS_OWN
    shade: Shade | None = None
    brightness: int | None = None
    segments: tuple[SegmentLook, ...] = ()
    # They still find it, so that renaming breaks no scene or automation.
    former_names: tuple[str, ...] = ()

    @property
    def has_effect(self) -> bool:
        return self.effect not in (EFFECT_OFF, SEGMENTS_ONLY)

    @property
    def with_parts(self) -> list[Look]:
        """Itself, and the looks of its segments."""
        return [self, *(each.look for each in self.segments if each.look)]


@dataclass(frozen=True, kw_only=True)
class SegmentLook:
    """What a look holds for one segment. Its name finds one that was deleted and added again."""

    unique_id: str
    name: str
    on: bool
    # It has this brightness while its strip has `reference`, and dims with the strip.
    brightness: int
    reference: int
    # None if it shows its strip's.
    look: Look | None


@dataclass(frozen=True, kw_only=True)
class Saved:
    """All that the store holds."""

    looks: tuple[Look, ...] = ()
    # Names in the effect list.
    favorites: tuple[str, ...] = ()
    hidden: tuple[str, ...] = ()


class LookStore:
    """The saved looks, in Home Assistant's storage."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._store = _MigratingStore(hass, _STORAGE_VERSION, f"{DOMAIN}.looks", atomic_writes=True)

    async def async_load(self) -> Saved:
        if (stored := await self._store.async_load()) is None:
            return Saved()
        return Saved(**_with_tuples(stored, looks=[*map(_read_look, stored["looks"])]))

    async def async_save(self, saved: Saved) -> None:
        await self._store.async_save(asdict(saved))
        # The store only logs a write that failed.
        if await self.async_load() != saved:
            raise HomeAssistantError(translation_domain=DOMAIN, translation_key="looks_not_stored")


class _MigratingStore(Store[_Stored]):
    async def _async_migrate_func(
        self, old_major_version: int, old_minor_version: int, old_data: _Stored
    ) -> _Stored:
        """Give version 1's looks no colour, brightness or segments, which they left alone."""
        return asdict(Saved(looks=tuple(Look(**look) for look in old_data["looks"])))


def _read_look(stored: _Stored) -> Look:
    shade = stored["shade"] and Shade(**_with_tuples(stored["shade"]))
    segments = tuple(
        SegmentLook(**each | {"look": each["look"] and _read_look(each["look"])})
        for each in stored["segments"]
    )
    return Look(**_with_tuples(stored, shade=shade, segments=segments))


def _with_tuples(stored: _Stored, **read: object) -> _Stored:
    stored = stored | read
    return {key: tuple(each) if isinstance(each, list) else each for key, each in stored.items()}
