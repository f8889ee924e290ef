"""Commands to lights, and their state."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Annotated, Any, Self

from .color import Color
from .records import ADDED, Record

NORMAL_SPEED = 100
# A slider runs from 0 to twice this, and here every effect is at its own default.
SLIDER_MIDDLE = 5000
# As a command's reference: the segment has this brightness at the one that its strip has now.
STRIPS_BRIGHTNESS = 0

# The fields of a command that do nothing but take the place of the value before.
_LEVELS = (
    "brightness",
    "color",
    "kelvin",
    "speed",
    *(f"slider_{n}" for n in (1, 2, 3, 4)),
    "at_us",
)


@dataclass(frozen=True, kw_only=True)
class Asset(Record):
    """A palette, or an effect with its own palette. A report has only its name and checksum."""

    name: Annotated[str | None, 1] = None
    checksum: Annotated[int | None, 2] = None
    bytecode: Annotated[bytes | None, 3] = None
    palette: Annotated[bytes | None, 4] = None
    slider_defaults: Annotated[tuple[int, ...], 5] = ()


NO_ASSET = Asset()


@dataclass(frozen=True, kw_only=True)
class LightCommand(Record):
    """A change to one light. What is None stays as it is."""

    light: Annotated[int, 1]
    on: Annotated[bool | None, 2] = None
    brightness: Annotated[int | None, 3] = None
    color: Annotated[Color | None, 4] = None
    kelvin: Annotated[int | None, 5] = None
    transition_ms: Annotated[int | None, 6] = None
    flashes: Annotated[int | None, 7] = None
    for_ms: Annotated[int | None, 8] = None
    background: Annotated[bool | None, 9] = None
    effect: Annotated[Asset | None, 10] = None
    palette: Annotated[Asset | None, 11] = None
    speed: Annotated[int | None, 12] = None
    slider_1: Annotated[int | None, 13] = None
    slider_2: Annotated[int | None, 14] = None
    slider_3: Annotated[int | None, 15] = None
    slider_4: Annotated[int | None, 16] = None
    look: Annotated[str | None, 17] = None
    at_us: Annotated[int | None, 18] = None
    phase_us: Annotated[int | None, 19] = None
    reference: Annotated[int | None, 21] = None
    resumes: Annotated[bool, 22, ADDED] = False
    follows: Annotated[bool | None, 23] = None
    parts: Annotated[tuple[int, ...], 24] = ()

    @property
    def is_override(self) -> bool:
        """Whether it shows for a while and leaves the state as it is."""
        return bool(self.flashes or self.for_ms)

    @property
    def for_first_release(self) -> Self:
        """The same without the fields that a node of release 0.1.0 would refuse."""
        return replace(self, reference=None, resumes=False, follows=None, parts=())

    @property
    def shape(self) -> Self:
        """All but its levels. Of two in a row with one shape, the second alone is enough."""
        levels: dict[str, Any] = {name: 0 for name in _LEVELS if getattr(self, name) is not None}
        return replace(self, **levels)


@dataclass(frozen=True, kw_only=True)
class LightState(Record):
    """What a light is set to. It has a `kelvin` if its colour was chosen as a temperature."""

    light: Annotated[int, 1]
    on: Annotated[bool, 2]
    brightness: Annotated[int, 3]
    color: Annotated[Color, 4]
    kelvin: Annotated[int | None, 5] = None
    background: Annotated[bool, 9] = True
    effect: Annotated[Asset, 10] = NO_ASSET
    palette: Annotated[Asset, 11] = NO_ASSET
    speed: Annotated[int, 12] = NORMAL_SPEED
    slider_1: Annotated[int, 13] = SLIDER_MIDDLE
    slider_2: Annotated[int, 14] = SLIDER_MIDDLE
    slider_3: Annotated[int, 15] = SLIDER_MIDDLE
    slider_4: Annotated[int, 16] = SLIDER_MIDDLE
    look: Annotated[str | None, 17] = None
    at_us: Annotated[int | None, 18] = None
    phase_us: Annotated[int | None, 19] = None
    background_brightness: Annotated[int | None, 20] = None
    reference: Annotated[int | None, 21] = None
    resumes: Annotated[bool, 22, ADDED] = False
    follows: Annotated[bool, 23, ADDED] = False
    streamed: Annotated[bool, 25, ADDED] = False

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
class Run(Record):
    """Pixels to paint with 0xRRGGBB, or with None to give back to the light."""

    first: Annotated[int, 1]
    pixels: Annotated[int, 2]
    color: Annotated[int | None, 3] = None


@dataclass(frozen=True, kw_only=True)
class Pixels(Record):
    """Runs to paint on a strip, in order."""

    strip: Annotated[int, 1]
    runs: Annotated[tuple[Run, ...], 2]


@dataclass(frozen=True, kw_only=True)
class Clock(Record):
    """The time on the clock that effects run on."""

    now_us: Annotated[int, 1]


@dataclass(frozen=True, kw_only=True)
class Streaming(Record):
    """Whether a node listens for DDP."""

    on: Annotated[bool, 1]
