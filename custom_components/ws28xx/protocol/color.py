"""A colour as the node holds it."""

from collections.abc import Iterable
from typing import Self

_FULL = 0xFFFF
_GAMMA = 2.2


class Color(int):
    """Perceptual red, green and blue at 16 bits each, packed as 0xRRRRGGGGBBBB."""

    @classmethod
    def from_rgb(cls, red: int, green: int, blue: int) -> Self:
        """Take the usual values from 0 to 255."""
        return cls(_pack(level / 255 for level in (red, green, blue)))

    @classmethod
    def from_linear(cls, red: float, green: float, blue: float) -> Self:
        """Take amounts of light from 0 to 1, undoing the gamma that the node will apply."""
        return cls(_pack(map(_perceptual, (red, green, blue))))

    @property
    def rgb(self) -> tuple[int, int, int]:
        """The usual values from 0 to 255."""
        return _usual(self >> 32), _usual(self >> 16), _usual(self)


class Whites(int):
    """The perceptual levels of the only or the warm white LED and of the cold one: 0xWWWWCCCC."""

    @classmethod
    def from_levels(cls, warm: int, cold: int = 0) -> Self:
        """Take the usual values from 0 to 255."""
        return cls(_pack((warm / 255, cold / 255)))

    @classmethod
    def from_linear(cls, warm: float, cold: float = 0) -> Self:
        """Take amounts of light from 0 to 1."""
        return cls(_pack(map(_perceptual, (warm, cold))))

    @property
    def levels(self) -> tuple[int, int]:
        """The usual values from 0 to 255, the warm one first."""
        return _usual(self >> 16), _usual(self)


def _perceptual(light: float) -> float:
    return float(light ** (1 / _GAMMA))


def _pack(fractions: Iterable[float]) -> int:
    packed = 0
    for fraction in fractions:
        packed = packed << 16 | round(fraction * _FULL)
    return packed


def _usual(lowest_bits: int) -> int:
    return round((lowest_bits & _FULL) * 255 / _FULL)
