"""Finding things by a name as people type or say it."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from typing import Protocol

# What a light's list of effects and its list of palettes have besides the real ones.
EFFECT_OFF = "off"
SEGMENTS_ONLY = "Segments only"
# Not reserved, since an effect or a look of 0.1.0 may have this name, and then keeps it.
SAME_AS_STRIP = "Same as strip"
OWN_PALETTE = "default"
PICKED_COLOR = "picked_color"
# The built-in palette that stands behind PICKED_COLOR.
PICKED_COLOR_PALETTE = "Color shades"

# Joiners, marks of direction, soft hyphens and emoji styles: one keyboard types them, one does not.
_UNSEEN = r"\u00ad\u200b-\u200f\u2060\ufe0e\ufe0f\ufeff"
_NOT_IN_KEYS = re.compile(rf"[\s_{_UNSEEN}-]+")
# Python does not call these printable, nor emoji newer than itself, nor the tags in some flags.
_ALSO_ORDINARY = re.compile(rf"[{_UNSEEN}\U0001f000-\U0001faff\U000e0020-\U000e007f]")


def key_of(name: str) -> str:
    """Return what is the same in "Theatre chase", "theatre_chase" and "THEATRE-CHASE"."""
    bare = unicodedata.normalize("NFD", _NOT_IN_KEYS.sub("", name))
    return unicodedata.normalize("NFC", bare.casefold())


def tidy(name: str) -> str:
    """Spell a name as it is kept: with single, plain spaces, and each accent on its letter."""
    return unicodedata.normalize("NFC", " ".join(name.split()))


def is_ordinary(text: str) -> bool:
    """Return whether it is free of control characters and the like."""
    return _ALSO_ORDINARY.sub("", text).isprintable()


def is_reserved(name: str) -> bool:
    return key_of(name) in map(key_of, (EFFECT_OFF, SEGMENTS_ONLY, OWN_PALETTE, PICKED_COLOR))


class Named(Protocol):
    """Anything with a name."""

    @property
    def name(self) -> str: ...


class Index[T: Named]:
    """Things in alphabetical order. Of two with one name, the later replaces the earlier."""

    def __init__(self, things: Iterable[T] = (), aliases: Mapping[str, T] | None = None) -> None:
        """Take any aliases too, which find a thing but are not listed."""
        by_key = {key_of(thing.name): thing for thing in things}
        self._things = dict(sorted(by_key.items()))
        self._found = {key_of(name): thing for name, thing in (aliases or {}).items()} | by_key

    def __iter__(self) -> Iterator[T]:
        return iter(self._things.values())

    def __len__(self) -> int:
        return len(self._things)

    def find(self, name: str | None) -> T | None:
        return None if name is None else self._found.get(key_of(name))

    @property
    def names(self) -> list[str]:
        return [thing.name for thing in self]
