"""What the wizard knows of a strip, what it shows next, and what each answer tells it."""

from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Self

from ....chips import UNNAMED_CHIPS, Chip
from ....protocol import MAX_PIXELS, Board, PinRisk, Run
from .channels import ChannelSearch, Sight, search_after
from .signals import Signal

# Until its channels are known a strip is sent three, so a painted colour sets bytes on the wire.
_PLAIN_CHIP = replace(next(iter(UNNAMED_CHIPS.values())), order="RGB")
# At these levels and lengths no test adds more than 60 mA, on any chip.
_WHITE, _RED, _GREEN, _BLUE = 0x505050, 0x500000, 0x005000, 0x000050
_FIRST_BYTE = 0x900000
# Their 24 bytes are whole pixels of most chips.
_SAMPLE_PIXELS = 8
# A chip that misreads a signal may light fully, so these tests are short.
_PLAIN_PIXELS = 10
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
    RARER = "rarer"


@dataclass(frozen=True, kw_only=True)
class Search:
    """An answer gives a new Search, so going back is taking the one before."""

    pins: tuple[int, ...]
    signals: tuple[Signal, ...]
    # Those to try only if someone asks, since a fault in the wiring is likelier.
    rarer_signals: tuple[Signal, ...] = ()
    channels: int
    # How many of `pins` have stayed dark with the first of `signals`.
    tried: int = 0
    # Whether the strip has lit well on one of `pins`.
    has_lit: bool = False
    seen: tuple[Sight, ...] = ()
    shortest: int = 1
    longest: int = MAX_PIXELS
    why: Why = Why.FIRST_TRY

    @property
    def question(self) -> Question:
        if not self.signals or not self.pins:
            return Question.NOTHING_LIT
        if not self.has_lit or len(self.pins) > 1:
            return Question.LIT
        if self.channel_search.byte is not None:
            return Question.COLOR
        return Question.MARKER if self.shortest < self.longest else Question.END

    @property
    def driven_pins(self) -> tuple[int, ...]:
        if self.has_lit:
            return self.pins[: (len(self.pins) + 1) // 2]
        return self.pins[self.tried : self.tried + self.channels]

    @property
    def channel_search(self) -> ChannelSearch:
        return search_after(self.signals[0], self.seen)

    @property
    def chip(self) -> Chip:
        """What the picture is sent as. Its voltage matters only to a budget, which it lacks."""
        signal = self.signals[0]
        if self.question in (Question.LIT, Question.COLOR):
            return replace(_PLAIN_CHIP, timing=signal.timing, framing=signal.framing)
        chip = self.channel_search.chips[0]
        # Levels for a chip with its own gamma would be bright on one that only looks like it.
        framing = replace(chip.framing, own_gamma=False)
        return replace(chip, order=self.channel_search.order, timing=signal.timing, framing=framing)

    @property
    def marker(self) -> int:
        """The marker's first pixel, counted from 1."""
        return (self.shortest + self.longest + 1) // 2

    @property
    def picture(self) -> list[Run]:
        """What each driven pin shows."""
        dark = Run(first=0, pixels=_PLAIN_PIXELS)
        if self.question is Question.LIT:
            return [dark, Run(first=0, pixels=_SAMPLE_PIXELS, color=_WHITE)]
        if (byte := self.channel_search.byte) is not None:
            pixel, place = divmod(byte, _PLAIN_CHIP.channels)
            return [dark, Run(first=pixel, pixels=1, color=_FIRST_BYTE >> 8 * place)]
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
        return replace(self, signals=self.signals[1:], tried=0, why=Why.STAYED_DARK)

    def after_garbled(self) -> Self:
        """Keep to these pins, since the strip hears one of them, and try the next signal."""
        return replace(
            self,
            pins=self.driven_pins,
            signals=self.signals[1:],
            tried=0,
            has_lit=False,
            seen=(),
            why=Why.GARBLED,
        )

    def without(self, pin: int) -> Self:
        search = replace(self, pins=tuple(each for each in self.pins if each != pin))
        return search if search.driven_pins else search.after_no()

    def after_color(self, sight: Sight) -> Self:
        return replace(self, seen=(*self.seen, sight))

    def trying_rarer(self) -> Self:
        return replace(self, signals=self.rarer_signals, rarer_signals=(), why=Why.RARER)

    def measuring_again(self) -> Self:
        return replace(self, shortest=1, longest=MAX_PIXELS)


def pins_to_try(board: Board, free_pins: list[int]) -> list[int]:
    """Return the usual data pins where a test is harmless, and then those with no other job."""
    usual = [pin for pin in _USUAL_PINS if pin in free_pins and board.risk_of(pin) in _HARMLESS]
    return usual + [pin for pin in free_pins if pin not in usual and board.risk_of(pin) is None]


def _marker_from(first: int) -> Run:
    return Run(first=first, pixels=min(_MARKER_PIXELS, MAX_PIXELS - first), color=_RED)
