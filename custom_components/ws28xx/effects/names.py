"""Finding things by a name as people type or say it."""

import re
from collections.abc import Iterable, Iterator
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


def key_of(name: str) -> str:
    """Return what is the same in "Theatre chase", "theatre_chase" and "THEATRE-CHASE"."""
    return re.sub(r"[\s_-]+", "", name).casefold()


def is_reserved(name: str) -> bool:
    return key_of(name) in map(key_of, (EFFECT_OFF, SEGMENTS_ONLY, OWN_PALETTE, PICKED_COLOR))


class Named(Protocol):
    """Anything with a name."""

    @property
    def name(self) -> str: ...


class Index[T: Named]:
    """Things in alphabetical order. Of two with one name, the later replaces the earlier."""

    def __init__(self, things: Iterable[T] = ()) -> None:
        by_key = {key_of(thing.name): thing for thing in things}
        self._things = dict(sorted(by_key.items()))

    def __iter__(self) -> Iterator[T]:
        return iter(self._things.values())

    def __len__(self) -> int:
        return len(self._things)

    def find(self, name: str | None) -> T | None:
        return None if name is None else self._things.get(key_of(name))

    @property
    def names(self) -> list[str]:
        return [thing.name for thing in self]
