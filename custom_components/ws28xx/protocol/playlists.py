"""Playlists as a node takes them."""

import zlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Annotated, Self

from .assets import Asset
from .color import Color, Whites
from .records import ADDED, Record

MAX_PLAYLIST_ITEMS = 50
MAX_PLAYLIST_ASSET_BYTES = 24 * 1024
MIN_ITEM_SECONDS = 1
MAX_ITEM_SECONDS = 24 * 3600
MAX_REPEATS = 1000

# A node holds a command three times over while it reads it, so they are kept small.
_BYTES_AT_A_TIME = 2048


@dataclass(frozen=True, kw_only=True)
class Assets(Record):
    """Assets for the next Playlist to refer to."""

    assets: Annotated[tuple[Asset, ...], 1, ADDED] = ()


@dataclass(frozen=True, kw_only=True)
class PlaylistItem(Record):
    """An effect or a plain colour with its settings, which are written as in a Light."""

    duration_ms: Annotated[int | None, 1] = None
    """From a second to a day."""
    look: Annotated[str | None, 2] = None
    """The item's name, if that is not its effect's."""
    effect: Annotated[Asset | None, 3] = None
    palette: Annotated[Asset | None, 4] = None
    """The light's own palette comes first, and so do its second and third colours."""
    speed: Annotated[int | None, 5] = None
    """It is multiplied by the light's."""
    slider_1: Annotated[int | None, 6] = None
    slider_2: Annotated[int | None, 7] = None
    slider_3: Annotated[int | None, 8] = None
    slider_4: Annotated[int | None, 9] = None
    color: Annotated[Color | None, 10] = None
    """Without one it has the light's."""
    whites: Annotated[Whites | None, 11] = None
    kelvin: Annotated[int | None, 12] = None
    color_2: Annotated[Color | None, 13] = None
    color_3: Annotated[Color | None, 14] = None
    brightness: Annotated[int | None, 15] = None
    """1 to 255, as a share of the light's. In a Playlist's `end`, the light's new brightness."""

    @property
    def assets(self) -> list[Asset]:
        return [each for each in (self.effect, self.palette) if each and each.name]

    @property
    def by_reference(self) -> Self:
        effect, palette = (
            each.reference if each and each.name else None for each in (self.effect, self.palette)
        )
        return replace(self, effect=effect, palette=palette)


@dataclass(frozen=True, kw_only=True)
class Playlist(Record):
    """Items that take turns, in at most 8 KiB. A report has only its name and checksum."""

    name: Annotated[str | None, 1] = None
    """At most 64 bytes."""
    checksum: Annotated[int | None, 2] = None
    """As an Asset's."""
    items: Annotated[tuple[PlaylistItem, ...], 3] = ()
    """1 to 50."""
    transition_ms: Annotated[int | None, 4] = None
    """How long each item takes to fade in, out of its own duration."""
    shuffles: Annotated[bool | None, 5] = None
    """Each round has an order of its own, and no item plays twice in a row."""
    repeats: Annotated[int | None, 6] = None
    """How many rounds it plays: at most 1000, or 0 for ever."""
    end: Annotated[PlaylistItem | None, 7] = None
    """What the light is set to after them. Without it, that is the item that played last."""
    turns_off: Annotated[bool | None, 8] = None
    """Instead the light turns off, and keeps the playlist."""

    @cached_property
    def assets(self) -> tuple[Asset, ...]:
        """The different effects and palettes in it."""
        items = (*self.items, self.end or PlaylistItem())
        return tuple(dict.fromkeys(asset for item in items for asset in item.assets))

    @property
    def asset_bytes(self) -> int:
        return sum(len(asset.encode()) for asset in self.assets)

    @cached_property
    def by_reference(self) -> Self:
        """The same as it is sent after its loads()."""
        items = tuple(item.by_reference for item in self.items)
        return replace(self, items=items, end=self.end and self.end.by_reference)

    def loads(self) -> Iterator[Assets]:
        """Yield the commands that bring its assets to a node."""
        load = Assets()
        for asset in self.assets:
            larger = Assets(assets=(*load.assets, asset))
            if load.assets and len(larger.encode()) > _BYTES_AT_A_TIME:
                yield load
                larger = Assets(assets=(asset,))
            load = larger
        if load.assets:
            yield load

    def is_reported_as(self, reported: Playlist) -> bool:
        return reported == self or reported.checksum == zlib.crc32(self.by_reference.encode())
