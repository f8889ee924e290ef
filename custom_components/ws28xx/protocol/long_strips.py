"""A light's place among others that show one effect together."""

from dataclasses import dataclass
from typing import Annotated

from .records import Record


@dataclass(frozen=True, kw_only=True)
class LongStrip(Record):
    """Makes a light draw only its part of an effect that runs across several lights."""

    id: Annotated[int, 1] = 0
    """16 bits that those lights have in common. The node only keeps them."""
    first: Annotated[int, 2] = 0
    """How many of the effect's pixels come before this light's."""
    length: Annotated[int, 3] = 0
    """The pixels of all the lights, at most 8192. With 0 the light has its effect to itself."""
    backwards: Annotated[bool, 4] = False
    """The effect enters the light at its end."""


NO_LONG_STRIP = LongStrip()
