"""Finds a pixel's channels by lighting one byte on the wire at a time.

The colour that is seen names that byte's channel. When the first colour comes again, the next pixel
has begun. So nobody has to count LEDs, or to know how many of them make a pixel.
"""

from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property, lru_cache
from itertools import product
from typing import NamedTuple, Self

from ....chips import Chip
from .signals import Signal

# In this order plain RGB takes three questions, and RGBW four.
_BYTES_TO_ASK = (0, 1, 3, 4, 2, 5, 6, 8, 10)


class Sight(StrEnum):
    """Each is an answer in the flow. A white after the first is compared with the one before."""

    RED = "red"
    GREEN = "green"
    BLUE = "blue"
    WHITE = "white"
    SAME_WHITE = "same_white"
    WARMER = "warmer"
    COLDER = "colder"
    DARK = "dark"


_COLORS = {"R": Sight.RED, "G": Sight.GREEN, "B": Sight.BLUE}
_OTHER_WHITES = {"W": Sight.WARMER, "C": Sight.COLDER}


class Shape(NamedTuple):
    """How a pixel takes its bytes."""

    channels: int
    bits: int
    padding: int

    @classmethod
    def of(cls, chip: Chip) -> Self:
        return cls(chip.channels, chip.framing.bits, chip.framing.padding)


@dataclass(frozen=True)
class _Guess:
    shape: Shape
    order: str
    is_one_pixel: bool
    last_white: str = ""

    def sights_at(self, byte: int) -> set[Sight]:
        letter, is_fine = self._channel_at(byte)
        if not letter:
            return {Sight.DARK}
        if letter in _COLORS:
            sight = _COLORS[letter]
        elif not self.last_white:
            sight = Sight.WHITE
        else:
            sight = Sight.SAME_WHITE if letter == self.last_white else _OTHER_WHITES[letter]
        return {sight, Sight.DARK} if is_fine else {sight}

    def after(self, byte: int) -> Self:
        letter, is_fine = self._channel_at(byte)
        return replace(self, last_white=letter) if letter in _OTHER_WHITES and not is_fine else self

    def _channel_at(self, byte: int) -> tuple[str, bool]:
        """Return a byte's letter, if it has one, and whether it is the faint half of 16 bits."""
        width = self.shape.bits // 8
        pixel, place = divmod(byte, self.shape.channels * width + self.shape.padding)
        channel, half = divmod(place, width)
        return "" if pixel and self.is_one_pixel else self.order[channel : channel + 1], half > 0


@dataclass(frozen=True)
class ChannelSearch:
    """The shapes and orders that agree with every answer so far, the commonest first."""

    signal: Signal
    guesses: tuple[_Guess, ...]
    asked: tuple[int, ...] = ()

    @classmethod
    def start(cls, signal: Signal) -> Self:
        orders = {Shape.of(chip): chip.orders for chip in signal.chips}
        guesses = (
            _Guess(shape, order, is_one_pixel)
            for shape in orders
            for order, is_one_pixel in product(orders[shape], (False, True))
        )
        return cls(signal, tuple(guesses))

    @cached_property
    def byte(self) -> int | None:
        """The byte to light next, or None if none would tell any more."""
        if len({(guess.shape, guess.order) for guess in self.guesses}) > 1:
            for byte in _BYTES_TO_ASK:
                agreed = set.intersection(*(guess.sights_at(byte) for guess in self.guesses))
                if byte not in self.asked and not agreed:
                    return byte
        return None

    @property
    def sights(self) -> list[Sight]:
        """What that byte may look like."""
        if (byte := self.byte) is None:
            return []
        possible = {sight for guess in self.guesses for sight in guess.sights_at(byte)}
        return [sight for sight in Sight if sight in possible]

    @property
    def order(self) -> str:
        return self.guesses[0].order

    @property
    def chips(self) -> list[Chip]:
        """The chips that fit what was seen."""
        shapes = {guess.shape for guess in self.guesses}
        return [chip for chip in self.signal.chips if Shape.of(chip) in shapes]

    def after(self, sight: Sight) -> Self:
        if (byte := self.byte) is None:
            return self
        left = (guess.after(byte) for guess in self.guesses if sight in guess.sights_at(byte))
        return replace(self, guesses=tuple(left), asked=(*self.asked, byte))


@lru_cache
def search_after(signal: Signal, seen: tuple[Sight, ...]) -> ChannelSearch:
    return search_after(signal, seen[:-1]).after(seen[-1]) if seen else ChannelSearch.start(signal)
