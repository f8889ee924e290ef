"""Commands to lights, and their state."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Annotated, Any, Self

from .assets import NO_ASSET, Asset
from .color import Color, Whites
from .long_strips import NO_LONG_STRIP, LongStrip
from .playlists import Playlist
from .records import ADDED, Record
from .shapes import Axis
from .wipes import FIRST_WIPE, Wipe

NORMAL_SPEED = 100
# As many as fit in one message.
MAX_RUNS = 1024
# A slider runs from 0 to twice this, and here every effect is at its own default.
SLIDER_MIDDLE = 5000
# As a command's reference: the segment has this brightness at the one that its strip has now.
STRIPS_BRIGHTNESS = 0
# As a command's second or third colour: back to the one that the effect itself has.
OWN_COLOR = Color(1 << 48)

# The fields of a command that do nothing but take the place of the value before.
_LEVELS = (
    "brightness",
    "color",
    "whites",
    "kelvin",
    "speed",
    *(f"slider_{n}" for n in (1, 2, 3, 4)),
    "at_us",
    "phase_us",
    "color_2",
    "color_3",
)


@dataclass(frozen=True, kw_only=True)
class LightCommand(Record):
    """A change to one light, in which what is left out stays as it is, or a report of its state."""

    light: Annotated[int, 1]
    """The id of a strip or a segment."""
    on: Annotated[bool | None, 2] = None
    brightness: Annotated[int | None, 3] = None
    """1 to 255, perceptual."""
    color: Annotated[Color | None, 4] = None
    """`0xRRRRGGGGBBBB`, perceptual with a gamma of 2.2."""
    kelvin: Annotated[int | None, 5] = None
    """The temperature that the colour stands for. The node only keeps it, until the next colour."""
    transition_ms: Annotated[int | None, 6] = None
    """Commands only. It applies to what the command changes."""
    flashes: Annotated[int | None, 7] = None
    """Commands only: how many blinks of a second each, in the command's colour and brightness.

    The state stays as it was, unless `on` is 0.
    """
    for_ms: Annotated[int | None, 8] = None
    """Commands only: shows the command for this long, and leaves the state as it was."""
    background: Annotated[bool | None, 9] = None
    """0 if a strip shows only its segments and painted pixels. It is then off while none is lit.

    Turning it on, a colour or an effect sets it to 1.
    """
    effect: Annotated[Asset | None, 10] = None
    """An empty record for none. Giving an effect starts it, and so does turning the light on."""
    palette: Annotated[Asset | None, 11] = None
    """An empty record for none."""
    speed: Annotated[int | None, 12] = None
    """0 to 1000 %."""
    slider_1: Annotated[int | None, 13] = None
    """Each slider is 0 to 10,000. The effect's default is at 5000, and each half is linear."""
    slider_2: Annotated[int | None, 14] = None
    slider_3: Annotated[int | None, 15] = None
    slider_4: Annotated[int | None, 16] = None
    look: Annotated[str | None, 17] = None
    """A name that the node keeps until the effect or one of its settings changes."""
    at_us: Annotated[int | None, 18] = None
    """A time on the effects' clock. A client gives the same to all the lights of one call."""
    phase_us: Annotated[int | None, 19] = None
    """The effect's time at `at_us`."""
    reference: Annotated[int | None, 21, ADDED] = None
    """The strip's brightness at which a segment has its own. In a command, 0 is the strip's now.

    The segment shines with brightness * the strip's / reference. Without one the reference is 255.
    """
    resumes: Annotated[bool, 22, ADDED] = False
    """In a command to turn a strip on: bring back the segments and the background that were on.

    In a report: this light is one of those that the strip was turned off with.
    """
    follows: Annotated[bool | None, 23, ADDED] = None
    """A segment shows its strip's colour and effect. A colour, an effect or a setting ends that."""
    parts: Annotated[tuple[int, ...], 24, ADDED] = ()
    """Commands to a strip only: segments that it neither dims nor brings back.

    In a command to turn off, segments that count as having been on.
    """
    whites: Annotated[Whites | None, 26, ADDED] = None
    """`0xWWWWCCCC`, perceptual, beside a colour. Every channel is then as it is given.

    Without it, the colour's white part goes to the strip's coolest white LED.
    """
    color_2: Annotated[Color | None, 27, ADDED] = None
    """An effect's second colour, written like `color`. In a command, 2⁴⁸ is the effect's own.

    A report has none while the effect's own is used. Like a slider, it outlasts a change of effect.
    """
    color_3: Annotated[Color | None, 28, ADDED] = None
    """The third colour, in the same way."""
    playlist: Annotated[Playlist | None, 29, ADDED] = None
    """It takes the effect's place, and the effect's time is then the playlist's.

    An effect ends it, even an empty one. It cannot be given with `flashes` or `for_ms`.
    """
    seed: Annotated[int | None, 30, ADDED] = None
    """Decides how a playlist is shuffled. Without one, the time of its start does."""
    skip_at_us: Annotated[int | None, 31, ADDED] = None
    """Commands only: the item that plays at this time on the effects' clock ends then."""
    wipe: Annotated[Wipe | None, 35, ADDED] = None
    """Commands only: how this one turns the light on or off. A strip's runs across its segments.

    So does a segment's, if it has the `at_us` of the command that switches its strip.
    """
    default_wipe: Annotated[Wipe | None, 36, ADDED] = None
    """How every other command does, and the node's own inputs. A segment's has only a style."""
    long_strip: Annotated[LongStrip | None, 44, ADDED] = None
    """An effect or a playlist that comes without it ends it.

    While it lasts, turning the light on does not start the effect again, and `phase_us` sets
    the effect's time in any command.
    """
    axis: Annotated[Axis | None, 40, ADDED] = None
    """The way that strip effects and wipes run on a shape. It outlasts a change of effect.

    0 right, 1 left, 2 down, 3 up, 4 outward, 5 inward, 6 clockwise, 7 along the wiring.
    Like a setting, it ends `follows`.
    """

    @property
    def shade(self) -> tuple[Color | None, Whites | None]:
        """Its colour, in all of its channels."""
        return self.color, self.whites

    @property
    def starts(self) -> str | None:
        """The name of the playlist or the effect that it gives."""
        return (self.playlist or self.effect or NO_ASSET).name

    @property
    def is_override(self) -> bool:
        """Whether it shows for a while and leaves the state as it is."""
        return bool(self.flashes or self.for_ms)

    @property
    def for_first_release(self) -> Self:
        """The same without the fields that a node of release 0.1.0 would refuse."""
        command = replace(
            self,
            effect=self.effect and self.effect.for_first_release,
            palette=self.palette and self.palette.for_first_release,
            color_2=None,
            color_3=None,
        )
        return replace(command, reference=None, resumes=False, follows=None, parts=(), whites=None)

    @property
    def shape(self) -> Self:
        """All but its levels. Of two in a row with one shape, the second alone is enough."""
        levels: dict[str, Any] = {name: 0 for name in _LEVELS if getattr(self, name) is not None}
        return replace(self, **levels)


@dataclass(frozen=True, kw_only=True)
class LightState(Record):
    """What a light is set to. It has a `kelvin` if its colour was chosen as a temperature."""

    same_message_as = LightCommand

    light: int
    on: bool
    brightness: int
    color: Color
    kelvin: int | None = None
    background: bool = True
    effect: Asset = NO_ASSET
    palette: Asset = NO_ASSET
    speed: int = NORMAL_SPEED
    slider_1: int = SLIDER_MIDDLE
    slider_2: int = SLIDER_MIDDLE
    slider_3: int = SLIDER_MIDDLE
    slider_4: int = SLIDER_MIDDLE
    look: str | None = None
    at_us: int | None = None
    phase_us: int | None = None
    background_brightness: Annotated[int | None, 20] = None
    """What a strip had before its parts turned it on at full brightness.

    It comes back with the background, unless a brightness is given first.
    """
    reference: int | None = None
    resumes: Annotated[bool, ADDED] = False
    follows: Annotated[bool, ADDED] = False
    streamed: Annotated[bool, 25, ADDED] = False
    """Reports only: a stream lights the strip.

    A command to turn off darkens it, and one to turn on ends that.
    """
    whites: Whites | None = None
    color_2: Annotated[Color | None, ADDED] = None
    color_3: Annotated[Color | None, ADDED] = None
    playlist: Annotated[Playlist | None, ADDED] = None
    seed: Annotated[int | None, ADDED] = None
    item: Annotated[int | None, 32, ADDED] = None
    """Reports only: which of the playlist's items plays, counted from 0."""
    item_name: Annotated[str | None, 33, ADDED] = None
    """Reports only: that item's look or effect. It is empty for the light's plain colour."""
    default_wipe: Annotated[Wipe, ADDED] = FIRST_WIPE
    long_strip: Annotated[LongStrip, ADDED] = NO_LONG_STRIP
    axis: Annotated[Axis, ADDED] = Axis.RIGHT

    @property
    def shade(self) -> tuple[Color, Whites | None]:
        """Its colour, in all of its channels."""
        return self.color, self.whites

    @property
    def running(self) -> str | None:
        """The name of its playlist or its effect."""
        return (self.playlist or self.effect).name

    @property
    def sliders(self) -> tuple[int, ...]:
        return self.slider_1, self.slider_2, self.slider_3, self.slider_4

    def brightness_at(self, strips: int) -> int:
        """Return how bright a segment is when its strip is this bright."""
        whole = self.reference or 255
        return min(max((self.brightness * strips + whole // 2) // whole, 1), 255)


@dataclass(frozen=True, kw_only=True)
class Lights(Record):
    """The state of all of a node's lights."""

    states: Annotated[tuple[LightState, ...], 1] = ()
    takes_streams: Annotated[bool, 2] = False

    def state_of(self, light: int) -> LightState | None:
        return self._by_id.get(light)

    @cached_property
    def _by_id(self) -> dict[int, LightState]:
        return {state.light: state for state in self.states}


@dataclass(frozen=True, kw_only=True)
class LightsSerial(Record):
    """Read apart from the lights, so that two reports of the same state are equal."""

    same_message_as = Lights

    serial: Annotated[int, 3, ADDED] = 0
    """Counts the reports of lights and of changes."""


@dataclass(frozen=True, kw_only=True)
class Run(Record):
    """Neighbouring pixels to paint with one colour."""

    first: Annotated[int, 1]
    pixels: Annotated[int, 2]
    color: Annotated[int | None, 3] = None
    """`0xRRGGBB`. Without a colour the pixels go back to the light."""


@dataclass(frozen=True, kw_only=True)
class Pixels(Record):
    """Runs to paint on a strip, in order."""

    strip: Annotated[int, 1]
    runs: Annotated[tuple[Run, ...], 2]


@dataclass(frozen=True, kw_only=True)
class Clock(Record):
    """The time on the clock that effects run on."""

    now_us: Annotated[int, 1]
    """At most 2⁵²."""
    time_of_day_us: Annotated[int | None, 2] = None
    """† What a clock on the wall shows, since midnight. Without it the node keeps its own."""


@dataclass(frozen=True, kw_only=True)
class Streaming(Record):
    """Whether a node listens for DDP."""

    on: Annotated[bool, 1]
