"""An effect's second and third colour, `color2` and `color3`."""

from dataclasses import dataclass

from . import formats
from .graph.numbers import ONE

NAMES = ("color2", "color3")


@dataclass(frozen=True)
class ExtraColor:
    """A colour that a light can be given beside its own, and what the effect has until then."""

    # What it is for, such as "Background". It is empty if the effect does not say.
    label: str
    # Red, green and blue, in 65536ths.
    levels: tuple[int, ...]

    @property
    def rgb(self) -> tuple[int, ...]:
        """The default, from 0 to 255."""
        return tuple(round(level * 255 / ONE) for level in self.levels)


UNSTATED = (ExtraColor("", (0, 0, 0)), ExtraColor("", (ONE, ONE, ONE)))


def registers_of(place: int) -> range:
    """Return the scalars that hold the second colour, at place 0, or the third."""
    first = formats.FIRST_CONSTANT + 3 * place
    return range(first, first + 3)
