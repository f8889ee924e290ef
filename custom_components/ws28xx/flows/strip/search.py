"""What the wizard knows of a strip, what it shows next, and what each answer tells it."""

from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Self

from ...protocol import MAX_PIXELS, Board, PinRisk, Run, Timing

# Tests are sent in this order, so that the colour which is seen names a byte on the wire.
_PLAIN_ORDER = "RGB"
# At these levels and lengths no test adds more than 60 mA, on any chip.
_WHITE, _RED, _GREEN, _BLUE = 0x505050, 0x500000, 0x005000, 0x000050
_SAMPLE_PIXELS = 10
_MARKER_PIXELS = 32
# Where most ready-made controllers and most guides have the strip.
_USUAL_PINS = (16, 2)
# A strapping pin is read only at boot, and a node does not offer a pin that its memory does use.
_HARMLESS = (None, PinRisk.STRAPPING, PinRisk.MEMORY)


class Question(StrEnum):
    """Each is a step of the flow."""

    LIT = "lit"
    COLOR = "color"
    MARKER = "marker"
    END = "end"
    NOTHING_LIT = "nothing_lit"


class Why(StrEnum):
    """Why the wizard asks whether the strip is lit. Each has a text under "selector"."""

    FIRST_TRY = "first_try"
    OTHER_PINS = "other_pins"
    FEWER_PINS = "fewer_pins"
    STAYED_DARK = "stayed_dark"
    GARBLED = "garbled"


@dataclass(frozen=True, kw_only=True)
class Search:
    """An answer gives a new Search, so going back is taking the one before."""

    pins: tuple[int, ...]
    timings: tuple[Timing, ...]
    channels: int
    # How many of `pins` have stayed dark with the first of `timings`.
    tried: int = 0
    # Whether the strip has lit well on one of `pins`.
    has_lit: bool = False
    colors_seen: str = ""
    shortest: int = 1
    longest: int = MAX_PIXELS
    why: Why = Why.FIRST_TRY

    @property
    def question(self) -> Question:
        if not self.timings or not self.pins:
            return Question.NOTHING_LIT
        if not self.has_lit or len(self.pins) > 1:
            return Question.LIT
        if len(self.colors_seen) < 2:
            return Question.COLOR
        return Question.MARKER if self.shortest < self.longest else Question.END

    @property
    def driven_pins(self) -> tuple[int, ...]:
        if self.has_lit:
            return self.pins[: (len(self.pins) + 1) // 2]
        return self.pins[self.tried : self.tried + self.channels]

    @property
    def colors_left(self) -> str:
        return "".join(color for color in _PLAIN_ORDER if color not in self.colors_seen)

    @property
    def order(self) -> str:
        return self.colors_seen + self.colors_left if len(self.colors_seen) == 2 else _PLAIN_ORDER

    @property
    def marker(self) -> int:
        """The marker's first pixel, counted from 1."""
        return (self.shortest + self.longest + 1) // 2

    @property
    def picture(self) -> list[Run]:
        """What each driven pin shows."""
        if self.question is Question.LIT:
            return [Run(first=0, pixels=_SAMPLE_PIXELS, color=_WHITE)]
        if self.question is Question.COLOR:
            return [Run(first=0, pixels=_SAMPLE_PIXELS, color=_GREEN if self.colors_seen else _RED)]
        if self.question is Question.MARKER:
            return [Run(first=0, pixels=1, color=_GREEN), _marker_from(self.marker - 1)]
        return [Run(first=self.shortest - 1, pixels=1, color=_BLUE), _marker_from(self.shortest)]

    def after_yes(self) -> Self:
        if self.question is Question.MARKER:
            return replace(self, shortest=self.marker)
        return replace(self, pins=self.driven_pins, has_lit=True, why=Why.FEWER_PINS)

    def after_no(self) -> Self:
        if self.question is Question.MARKER:
            return replace(self, longest=self.marker - 1)
        if self.has_lit:
            return replace(self, pins=self.pins[len(self.driven_pins) :], why=Why.FEWER_PINS)
        if self.tried + self.channels < len(self.pins):
            return replace(self, tried=self.tried + self.channels, why=Why.OTHER_PINS)
        return replace(self, timings=self.timings[1:], tried=0, why=Why.STAYED_DARK)

    def after_garbled(self) -> Self:
        """Keep to these pins, since the strip hears one of them, and try the next timing."""
        return replace(
            self,
            pins=self.driven_pins,
            timings=self.timings[1:],
            tried=0,
            has_lit=False,
            colors_seen="",
            why=Why.GARBLED,
        )

    def without(self, pin: int) -> Self:
        search = replace(self, pins=tuple(each for each in self.pins if each != pin))
        return search if search.driven_pins else search.after_no()

    def after_color(self, letter: str) -> Self:
        return replace(self, colors_seen=self.colors_seen + letter)

    def measuring_again(self) -> Self:
        return replace(self, shortest=1, longest=MAX_PIXELS)


def pins_to_try(board: Board, free_pins: list[int]) -> list[int]:
    """Return the usual data pins where a test is harmless, and then those with no other job."""
    usual = [pin for pin in _USUAL_PINS if pin in free_pins and board.risk_of(pin) in _HARMLESS]
    return usual + [pin for pin in free_pins if pin not in usual and board.risk_of(pin) is None]


def _marker_from(first: int) -> Run:
    return Run(first=first, pixels=min(_MARKER_PIXELS, MAX_PIXELS - first), color=_RED)
