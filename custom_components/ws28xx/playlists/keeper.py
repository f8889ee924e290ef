"""The saved playlists, which it keeps in step with the effects and looks that they name."""

import asyncio
import logging
from dataclasses import replace

from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..effects.catalog import is_fit_name
from ..effects.names import SAME_AS_STRIP, Index, is_reserved, key_of
from ..looks.collection import EffectCollection
from ..looks.saved import MAX_FORMER_NAMES
from ..problems import invalid
from ..protocol import MAX_LABEL_BYTES
from .items import async_report_lacks, check_items, with_present_names
from .saved import MAX_PLAYLISTS, PlaylistStore, SavedPlaylist

_LOGGER = logging.getLogger(__name__)

PLAYLISTS: HassKey[Playlists] = HassKey(f"{DOMAIN}_playlists")


class Playlists:
    """They share their names with the effects and looks, so the collection lists them too."""

    def __init__(self, hass: HomeAssistant, collection: EffectCollection) -> None:
        self._hass = hass
        self._collection = collection
        self._store = PlaylistStore(hass)
        self._storing = asyncio.Lock()
        self._index = Index[SavedPlaylist]()

    @property
    def all(self) -> list[SavedPlaylist]:
        return list(self._index)

    def find(self, name: str | None) -> SavedPlaylist | None:
        return self._index.find(name)

    async def async_load(self) -> None:
        self._index = self._index_of(await self._store.async_load())
        self._collection.async_add_listener(self._collection_changed)
        self._collection.async_list_playlists(self._index)

    async def async_save(self, playlist: SavedPlaylist) -> None:
        async with self._storing:
            self._check_name(playlist.name)
            check_items(self._collection, playlist)
            playlist = with_present_names(self._collection, playlist)
            if replaced := self._named(playlist.name):
                playlist = replace(playlist, former_names=replaced.former_names)
            elif len(self._index) >= MAX_PLAYLISTS:
                raise invalid("too_many_playlists", most=str(MAX_PLAYLISTS))
            await self._async_keep(self._with(playlist, instead_of=replaced))

    async def async_rename(self, name: str, new_name: str) -> None:
        async with self._storing:
            old = self._saved(name)
            self._check_name(new_name)
            if self._named(new_name) not in (None, old):
                raise invalid("playlist_name_taken", name=new_name)
            former = _without((*old.former_names, old.name), new_name)[-MAX_FORMER_NAMES:]
            await self._async_keep(
                self._with(replace(old, name=new_name, former_names=former), old)
            )
        await self._collection.async_hand_on_place(old.name, new_name)

    async def async_delete(self, name: str) -> None:
        async with self._storing:
            unwanted = self._saved(name)
            await self._async_keep([each for each in self._index if each is not unwanted])
        await self._collection.async_hand_on_place(unwanted.name, None)

    def _saved(self, name: str) -> SavedPlaylist:
        if playlist := self.find(name):
            return playlist
        raise invalid("unknown_playlist", name=name)

    def _named(self, name: str) -> SavedPlaylist | None:
        """Find a playlist, but not by a name that it had before."""
        playlist = self.find(name)
        return playlist if playlist and key_of(playlist.name) == key_of(name) else None

    def _check_name(self, name: str) -> None:
        if not is_fit_name(name):
            raise invalid("bad_playlist_name", most=str(MAX_LABEL_BYTES))
        is_special = is_reserved(name) or key_of(name) == key_of(SAME_AS_STRIP)
        # It keeps its name even if a later release brings an effect with the same one.
        if is_special or (self._is_anothers(name) and not self._named(name)):
            raise invalid("playlist_name_taken", name=name)

    def _is_anothers(self, name: str) -> bool:
        look = self._collection.looks.find(name)
        is_looks = look is not None and key_of(look.name) == key_of(name)
        return is_looks or self._collection.catalog.effects.find(name) is not None

    def _with(
        self, playlist: SavedPlaylist, instead_of: SavedPlaylist | None
    ) -> list[SavedPlaylist]:
        others = (
            replace(each, former_names=_without(each.former_names, playlist.name))
            for each in self._index
            if each is not instead_of
        )
        return [*others, playlist]

    def _index_of(self, playlists: list[SavedPlaylist]) -> Index[SavedPlaylist]:
        former = {name: each for each in playlists for name in each.former_names}
        return Index(playlists, {n: each for n, each in former.items() if not self._is_anothers(n)})

    async def _async_keep(self, playlists: list[SavedPlaylist]) -> None:
        await self._store.async_save(playlists)
        self._index = self._index_of(playlists)
        self._collection.async_list_playlists(self._index)

    @callback
    def _collection_changed(self) -> None:
        # A new look or effect may have taken a name that a playlist had before.
        self._index = self._collection.playlists = self._index_of(self.all)
        async_report_lacks(self._hass, self._collection, self.all)
        if self._with_present_names() != self.all:
            self._hass.async_create_task(self._async_follow_names())

    def _with_present_names(self) -> list[SavedPlaylist]:
        return [with_present_names(self._collection, each) for each in self._index]

    async def _async_follow_names(self) -> None:
        async with self._storing:
            if (playlists := self._with_present_names()) == self.all:
                return
            try:
                await self._async_keep(playlists)
            except HomeAssistantError as error:
                _LOGGER.warning("Cannot note a look's new name in the playlists: %s", error)


def _without(names: tuple[str, ...], unwanted: str) -> tuple[str, ...]:
    return tuple(name for name in names if key_of(name) != key_of(unwanted))
