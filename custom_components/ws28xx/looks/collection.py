"""The effects, palettes and looks that every light can choose from."""

import asyncio
import difflib
import logging
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect, async_dispatcher_send
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..effects import STUB, Effect
from ..effects.assets import effect_asset, palette_asset, with_sliders
from ..effects.catalog import Catalog, files_in, is_fit_name, load_catalog
from ..effects.decoding import PALETTE_SUFFIX, display_name
from ..effects.names import (
    OWN_PALETTE,
    PICKED_COLOR,
    PICKED_COLOR_PALETTE,
    SEGMENTS_ONLY,
    Index,
    is_reserved,
    key_of,
)
from ..problems import async_report_broken_files, invalid
from ..protocol import MAX_LABEL_BYTES, NO_ASSET, Asset, LightCommand
from . import editing
from .broken import async_report_broken_looks, lack_of
from .colors import extra_color_for_node
from .effect_list import EffectList
from .saved import Look, LookStore, Saved

_LOGGER = logging.getLogger(__name__)

COLLECTION: HassKey[EffectCollection] = HassKey(DOMAIN)
_CHANGED = f"{DOMAIN}_collection_changed"


class EffectCollection:
    """Lookups raise a ServiceValidationError that suggests the nearest names."""

    catalog: Catalog
    looks: Index[Look]
    saved: Saved
    # The keys of the names of the palettes in the user's folder.
    own_palettes: frozenset[str] = frozenset()

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._store = LookStore(hass)
        # Their keeper hands them over, since they are made of what is here.
        self.playlists: Index[Any] = Index()
        self._reloading = asyncio.Lock()
        self._storing = asyncio.Lock()
        self._playable = EffectList(hass, self._tell_listeners)
        self._effect_list = EffectList(hass, self._tell_listeners)
        self.folder = Path(hass.config.path(DOMAIN, "effects"))

    @property
    def names(self) -> list[str]:
        """The playlists, the looks that can play, and the effects. It may lag after a save."""
        return self._playable.names

    @property
    def listed(self) -> list[str]:
        """Those of `names` that are not hidden, with the favourites first. It lags likewise."""
        return self._effect_list.names

    def for_strips(self, names: Iterable[str]) -> list[str]:
        """Leave out the matrix effects, but not a look or a playlist that has the name of one."""
        unfit = self.catalog.for_matrices
        return [n for n in names if n not in unfit or self.looks.find(n) or self.playlists.find(n)]

    def favorites_first(self, names: Iterable[str]) -> list[str]:
        pinned = set(map(key_of, self.saved.favorites))
        return sorted(names, key=lambda name: key_of(name) not in pinned)

    async def async_load(self) -> None:
        self.saved = await self._store.async_load()
        await self.async_reload()

    async def async_reload(self) -> None:
        async with self._reloading:
            self.catalog = await self._hass.async_add_executor_job(self._read_folder)
        async_report_broken_files(self._hass, self.folder, self.catalog.errors)
        self._list_now()
        self._changed()

    @callback
    def async_add_listener(self, listener: Callable[[], None]) -> CALLBACK_TYPE:
        return async_dispatcher_connect(self._hass, _CHANGED, listener)

    @callback
    def async_list_playlists(self, playlists: Index[Any]) -> None:
        self.playlists = playlists
        self._list_now()
        self._tell_listeners()

    def effect(self, name: str) -> Effect:
        if effect := self.catalog.effect_called(name):
            return effect
        raise invalid("unknown_effect", name=name, nearest=nearest(name, self.names))

    def effect_asset(self, name: str) -> Asset:
        return effect_asset(self.effect(name), self.catalog)

    def look(self, name: str) -> Look:
        """Return a saved look, or else an effect at its defaults."""
        look = self.looks.find(name) or Look(effect=self.effect(name).name)
        # The caller may still choose another palette.
        self._check(replace(look, palette=OWN_PALETTE))
        return look

    def palette(self, name: str) -> Asset:
        if key_of(name) == key_of(OWN_PALETTE):
            return NO_ASSET
        if key_of(name) == key_of(PICKED_COLOR):
            return replace(self.palette(PICKED_COLOR_PALETTE), name=PICKED_COLOR)
        if palette := self.catalog.palettes.find(name):
            return palette_asset(palette)
        raise invalid(
            "unknown_palette", name=name, nearest=nearest(name, self.catalog.palettes.names)
        )

    def with_look(self, command: LightCommand, look: Look) -> LightCommand:
        """Make a command set an effect and every one of its settings."""
        self._check(look)
        if look.effect == SEGMENTS_ONLY:
            return replace(command, background=False, look=look.name or None)
        return replace(
            with_sliders(command, look.sliders),
            effect=self.effect_asset(look.effect) if look.has_effect else NO_ASSET,
            palette=self.palette(look.palette),
            speed=look.speed,
            color_2=extra_color_for_node(look.color_2),
            color_3=extra_color_for_node(look.color_3),
            look=look.name or None,
        )

    async def async_save_look(self, look: Look) -> None:
        self._check_name(look.name)
        self._check(look)
        async with self._storing:
            await self._async_keep(editing.with_look(self.saved, look))

    async def async_rename_look(self, name: str, new_name: str) -> None:
        self._check_name(new_name)
        async with self._storing:
            look = self._saved_look(name)
            await self._async_keep(editing.with_look_renamed(self.saved, look, new_name))

    async def async_delete_look(self, name: str) -> None:
        async with self._storing:
            await self._async_keep(editing.without_look(self.saved, self._saved_look(name)))

    async def async_arrange(self, names: list[str], place: editing.Place) -> None:
        async with self._storing:
            known = {key_of(name): name for name in self._playable_names()}
            for name in names:
                if key_of(name) not in known:
                    raise invalid("unknown_effect", name=name, nearest=nearest(name, self.names))
            chosen = [*dict.fromkeys(known[key_of(name)] for name in names)]
            await self._async_keep(editing.with_place(self.saved, chosen, place))

    async def async_hand_on_place(self, name: str, heir: str | None) -> None:
        """Follow a playlist that is renamed or deleted."""
        async with self._storing:
            if (saved := editing.with_place_handed_on(self.saved, name, heir)) != self.saved:
                await self._async_keep(saved)

    def _saved_look(self, name: str) -> Look:
        if look := self.looks.find(name):
            return look
        raise invalid("unknown_look", name=name)

    def _index(self, looks: tuple[Look, ...]) -> Index[Look]:
        former = {name: look for look in looks for name in look.former_names}
        free = (
            n
            for n in editing.without(former, self.playlists.names)
            if not self.catalog.effects.find(n)
        )
        return Index(looks, {name: former[name] for name in free})

    def _check_name(self, name: str) -> None:
        if not is_fit_name(name):
            raise invalid("bad_look_name", most=str(MAX_LABEL_BYTES))
        if is_reserved(name) or (self.catalog.effects.find(name) and not self.looks.find(name)):
            raise invalid("look_name_taken", name=name)
        if key_of(name) in map(key_of, self.playlists.names):
            raise invalid("name_is_a_playlists", name=name)

    def _check(self, look: Look) -> None:
        if look.name and (lack := lack_of(look, self.catalog)):
            raise lack.error_for(look)

    async def _async_keep(self, saved: Saved) -> None:
        await self._store.async_save(saved)
        self.saved, self.looks = saved, self._index(saved.looks)
        playable = self._playable_names()
        self._playable.async_set_soon(playable)
        self._effect_list.async_set_soon(self._listed_among(playable))
        self._changed()

    def _playable_names(self) -> list[str]:
        looks = [look.name for look in self.looks if not lack_of(look, self.catalog)]
        # A look keeps its name even if a later release brings an effect with the same one.
        effects = [name for name in self.catalog.effects.names if not self.looks.find(name)]
        return [*self.playlists.names, *looks, *editing.without(effects, self.playlists.names)]

    def _listed_among(self, playable: list[str]) -> list[str]:
        return self.favorites_first(editing.without(playable, self.saved.hidden))

    def _list_now(self) -> None:
        self.looks = self._index(self.saved.looks)
        playable = self._playable_names()
        self._playable.async_set_now(playable)
        self._effect_list.async_set_now(self._listed_among(playable))

    def _changed(self) -> None:
        async_report_broken_looks(self._hass, self.folder, self.looks, self.catalog)
        self._tell_listeners()

    def _tell_listeners(self) -> None:
        async_dispatcher_send(self._hass, _CHANGED)

    def _read_folder(self) -> Catalog:
        stub = self.folder / STUB.name
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
            if not stub.exists() or stub.read_bytes() != STUB.read_bytes():
                stub.write_bytes(STUB.read_bytes())
        except OSError as error:
            _LOGGER.warning("Cannot put the editors' stub in %s: %s", self.folder, error)
        files = files_in(self.folder, PALETTE_SUFFIX)
        self.own_palettes = frozenset(key_of(display_name(path.name)) for path in files)
        return load_catalog(self.folder)


def nearest(name: str, names: list[str]) -> str:
    by_key = {key_of(each): each for each in names}
    keys = difflib.get_close_matches(key_of(name)[:MAX_LABEL_BYTES], by_key, cutoff=0)
    return ", ".join(by_key[key] for key in keys)
