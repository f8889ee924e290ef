"""The layout: what is wired to a node."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from typing import Annotated, Self

from .board import pins_in
from .inputs import Input
from .records import ADDED, Record
from .shapes import Map, Matrix, Rectangle, Shape

MAX_PIXELS = 2048
MAX_SKIP = 100
MAX_HEADER_BYTES = 16
MAX_PADDING = 3
MAX_SEGMENTS = 16
MAX_SETTLING_MS = 5000
MAX_BUDGET_MILLIAMPS = 1_000_000
NO_BUDGET = 0
WHITE_KELVINS = range(1500, 10_001)


@dataclass(frozen=True, kw_only=True)
class Timing(Record):
    """How long the line is high and low for a 0 and for a 1, and low to latch a frame.

    All are in steps of 25 ns. The first four are 100 to 5000, and T1H is longer than T0H.
    """

    t0h_ns: Annotated[int, 1]
    t0l_ns: Annotated[int, 2]
    t1h_ns: Annotated[int, 3]
    t1l_ns: Annotated[int, 4]
    reset_ns: Annotated[int, 5]
    """Over 280,000 and at most 1,638,350."""
    inverted: Annotated[bool, 6, ADDED] = False
    """High and low change places, so the line rests high while the strip has power."""


@dataclass(frozen=True, kw_only=True)
class Electrics(Record):
    """What one pixel draws."""

    channel_microamps: Annotated[int, 1]
    """For one channel at full."""
    rest_microamps: Annotated[int, 2]
    in_series: Annotated[bool, 3]
    """Whether the highest channel counts instead of the sum."""


@dataclass(frozen=True, kw_only=True)
class Framing(Record):
    """How a chip takes its levels, and what else a frame needs. Each bit goes out highest first."""

    bits: Annotated[int, 1] = 8
    """8 or 16 for each channel."""
    padding: Annotated[int, 2] = 0
    """0 to 3 zero bytes after each pixel."""
    header: Annotated[bytes, 3] = b""
    """At most 16 bytes before the pixels."""
    trailer: Annotated[bytes, 4] = b""
    """At most 16 bytes after them."""
    own_gamma: Annotated[bool, 5] = False
    """The chip applies a gamma, taken to be 2.2, so it is sent perceptual levels."""
    refresh_ms: Annotated[int, 6] = 1000
    """How often a still or dark strip is sent its frame again: 50 to 1000."""


PLAIN_FRAMING = Framing()


@dataclass(frozen=True, kw_only=True)
class Output(Record):
    """The pixels on one pin."""

    pin: Annotated[int, 1]
    chip: Annotated[str, 2]
    """At most 64 bytes, kept like a strip's name. The node has no chip table."""
    pixels: Annotated[int, 3]
    """1 to 2048, not counting those that are skipped. A frame may take at most 520 ms."""
    skip: Annotated[int, 4] = 0
    """0 to 100 dark pixels before them."""
    channels: Annotated[int, 5] = 3
    """3, 4 with a white LED, or 5 with two. A strip's outputs all have as many."""
    order: Annotated[str, 6]
    """The letters R, G and B, W for the only or the warm white and C for the cold, as sent."""
    timing: Annotated[Timing, 7]
    electrics: Annotated[Electrics, 8]
    reversed: Annotated[bool, 9, ADDED] = False
    """The strip runs along it from its far end towards the pin."""
    framing: Annotated[Framing, 10, ADDED] = PLAIN_FRAMING
    white_kelvins: Annotated[tuple[int, ...], 11, ADDED] = ()
    """Each white LED's temperature, 1500 to 10,000, the warm first. The node only keeps them."""


@dataclass(frozen=True, kw_only=True)
class Segment(Record):
    """A range of a strip or a rectangle of a matrix, with a light that has the segment's id."""

    id: Annotated[int, 1]
    """As a strip's."""
    name: Annotated[str, 2] = ""
    """As a strip's."""
    first: Annotated[int, 3] = 0
    """Counted from 0."""
    pixels: Annotated[int, 4] = 0
    reversed: Annotated[bool, 5] = False
    """On a shape, this and `mirrored` act along the axis, and on a matrix effect left to right."""
    mirrored: Annotated[bool, 6] = False
    dark_when_off: Annotated[bool, 7, ADDED] = False
    """Without this it is an overlay: the strip shows where it is off.

    A new segment that has it starts on, following its strip.
    """
    rectangle: Annotated[Rectangle | None, 8, ADDED] = None
    """A matrix's segments have one, and no others do. `first` and `pixels` are then 0."""


@dataclass(frozen=True, kw_only=True)
class PowerPin(Record):
    """A pin that switches a strip's supply on when high, or when low if it is inverted."""

    pin: Annotated[int, 1]
    inverted: Annotated[bool, 2] = False
    settling_ms: Annotated[int, 3] = 0
    """At most 5000."""
    also_mask: Annotated[int, 4, ADDED] = 0
    """Further pins, which switch with it. Bit n stands for GPIO n."""

    @classmethod
    def on(cls, pins: Sequence[int], *, inverted: bool, settling_ms: int) -> Self:
        also = sum(1 << pin for pin in set(pins) - {pins[0]})
        return cls(pin=pins[0], inverted=inverted, settling_ms=settling_ms, also_mask=also)

    @property
    def pins(self) -> list[int]:
        return [self.pin, *pins_in(self.also_mask)]


class PowerOn(IntEnum):
    """What a strip does when its node starts."""

    AS_IT_WAS = 0
    OFF = 1
    ON = 2


@dataclass(frozen=True, kw_only=True)
class Strip(Record):
    """Outputs joined end to end into one light. It has a budget or a supply, never both."""

    id: Annotated[int, 1]
    """Random, 64 bits, not 0. It is also the id of the strip's light."""
    name: Annotated[str, 2] = ""
    """At most 64 bytes, kept for a Home Assistant that takes the node over."""
    outputs: Annotated[tuple[Output, ...], 3]
    """At most 8192 pixels in all."""
    segments: Annotated[tuple[Segment, ...], 4] = ()
    """At most 16."""
    budget_milliamps: Annotated[int | None, 5] = None
    """0 if someone chose to have none, and left out if nobody chose. A node treats both alike."""
    supply: Annotated[int | None, 6] = None
    """The id of a Supply, instead of a budget."""
    balance_percents: Annotated[bytes, 7] = bytes([100, 100, 100])
    """The white balance: a byte each for R, G and B, from 1 to 100 % of their light.

    W and then C may follow.
    """
    power_on: Annotated[PowerOn, 8] = PowerOn.AS_IT_WAS
    """0 as it was, 1 off, 2 on."""
    power_pin: Annotated[PowerPin | None, 9] = None
    """Strips whose PowerPins are equal share the pin."""
    reversed: Annotated[bool, 10, ADDED] = False
    """Its pixels and segments count from the far end of its last output."""
    matrix: Annotated[Matrix | None, 11, ADDED] = None
    """It has as many cells as the outputs have pixels."""
    map: Annotated[Map | None, 12, ADDED] = None
    """Instead of a matrix. It has a point for each pixel, or for each group."""
    grouping: Annotated[int, 13, ADDED] = 1
    """1 to 255 neighbours that show one colour, and that count as one pixel everywhere else.

    On a matrix a group is a square with this side, and the groups count in rows from the top left.
    """
    spacing: Annotated[int, 14, ADDED] = 0
    """0 to 255 dark pixels after each group. On a matrix they are to its right and below it."""

    @property
    def wired_pixels(self) -> int:
        """Those of its outputs, however they are grouped."""
        return sum(output.pixels for output in self.outputs)

    @property
    def pixels(self) -> int:
        """Those that segments, painting, streams and previews count: a group is one."""
        if isinstance(self.shape, Matrix):
            return self.shape.pixels
        return self._groups_in(self.wired_pixels)

    @cached_property
    def shape(self) -> Shape | None:
        """Where those pixels are."""
        if self.matrix is None or self.grouping + self.spacing == 1:
            return self.matrix or self.map
        return Matrix(
            width=self._groups_in(self.matrix.width), height=self._groups_in(self.matrix.height)
        )

    def pixels_of(self, segment: Segment) -> Sequence[int]:
        if self.shape and segment.rectangle:
            return self.shape.pixels_in(segment.rectangle)
        return range(segment.first, segment.first + segment.pixels)

    def size_of(self, segment: Segment | None) -> tuple[int, int] | None:
        """Return the columns and rows of its shape, or of the box round a segment of it."""
        if self.shape is None:
            return None
        if segment is None:
            return self.shape.width, self.shape.height
        if segment.rectangle:
            return segment.rectangle.width, segment.rectangle.height
        cells = [cell for pixel in self.pixels_of(segment) if (cell := self.shape.cells[pixel])]
        xs, ys = [cell.x for cell in cells] or [0], [cell.y for cell in cells] or [0]
        return max(xs) - min(xs) + 1, max(ys) - min(ys) + 1

    def _groups_in(self, pixels: int) -> int:
        return -(-pixels // (self.grouping + self.spacing))

    @property
    def pins(self) -> list[int]:
        """Its outputs' pins, and then its power pins."""
        return [each.pin for each in self.outputs] + (self.power_pin.pins if self.power_pin else [])

    @property
    def rest_microamps(self) -> int:
        return sum((o.skip + o.pixels) * o.electrics.rest_microamps for o in self.outputs)


@dataclass(frozen=True, kw_only=True)
class Supply(Record):
    """A power supply that strips share. The node uses its budget, and only keeps the rest."""

    id: Annotated[int, 1]
    """As a strip's."""
    name: Annotated[str, 2] = ""
    """As a strip's."""
    budget_milliamps: Annotated[int, 3]
    """At most 1,000,000."""
    rated_milliamps: Annotated[int, 4] = 0
    volts: Annotated[int, 5] = 0


@dataclass(frozen=True, kw_only=True)
class Layout(Record):
    """Everything that is wired to a node, in at most 16 KiB."""

    strips: Annotated[tuple[Strip, ...], 1] = ()
    supplies: Annotated[tuple[Supply, ...], 2] = ()
    """At most 16."""
    inputs: Annotated[tuple[Input, ...], 3, ADDED] = ()
    """At most 8."""

    @property
    def pins(self) -> set[int]:
        """Every pin that has a job: for data, for a relay or as an input."""
        return {pin for strip in self.strips for pin in strip.pins} | {i.pin for i in self.inputs}

    def with_input(self, new: Input) -> Self:
        """Put an input in the place of the one with its id, or else at the end."""
        inputs = {each.id: each for each in (*self.inputs, new)}
        return replace(self, inputs=tuple(inputs.values()))

    def with_strip(self, strip: Strip) -> Self:
        """Put a strip in the place of the one with its id, or else at the end."""
        strips = {each.id: each for each in (*self.strips, strip)}
        return replace(self, strips=tuple(strips.values()))
