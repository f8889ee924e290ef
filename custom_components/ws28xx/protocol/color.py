"""A colour as the node holds it."""

from typing import Self

_FULL = 0xFFFF
_GAMMA = 2.2


class Color(int):
    """Perceptual red, green and blue at 16 bits each, packed as 0xRRRRGGGGBBBB."""

    @classmethod
    def from_rgb(cls, red: int, green: int, blue: int) -> Self:
        """Take the usual values from 0 to 255."""
        return cls._from_fractions(red / 255, green / 255, blue / 255)

    @classmethod
    def from_linear(cls, red: float, green: float, blue: float) -> Self:
        """Take amounts of light from 0 to 1, undoing the gamma that the node will apply."""
        return cls._from_fractions(*(light ** (1 / _GAMMA) for light in (red, green, blue)))

    @classmethod
    def _from_fractions(cls, *fractions: float) -> Self:
        red, green, blue = (round(fraction * _FULL) for fraction in fractions)
        return cls(red << 32 | green << 16 | blue)

    @property
    def rgb(self) -> tuple[int, int, int]:
        """The usual values from 0 to 255."""
        red, green, blue = (round((self >> shift & _FULL) * 255 / _FULL) for shift in (32, 16, 0))
        return red, green, blue
