"""A strip on the firmware's core, for taking the frame of any moment."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np
from numpy.typing import NDArray

from custom_components.ws28xx.chips import NAMED_CHIPS
from custom_components.ws28xx.effects import MAX_SLIDERS, Effect, Palette
from custom_components.ws28xx.effects.assets import (
    effect_asset,
    palette_asset,
    position_of,
    with_sliders,
)
from custom_components.ws28xx.effects.catalog import Catalog, load_catalog
from custom_components.ws28xx.protocol import (
    MAX_PIXELS,
    NO_ASSET,
    OWN_COLOR,
    SLIDER_MIDDLE,
    Axis,
    Color,
    Layout,
    LightCommand,
    Map,
    Matrix,
    Shape,
    Strip,
    Whites,
)
from custom_components.ws28xx.white import seen_as

from ..chip_model import levels_in, light_of
from ..core import Core, SentFrame
from ..datasheets import DATASHEETS

# Amounts of light from 0 to 255, indexed by moment, by pixel, and by red, green or blue.
type Film = NDArray[np.uint8 | np.float64]

WHITE = Color.from_rgb(255, 255, 255)

_LIGHT = 1
# An effect that shows the time begins at 10:09.
_START_SECOND_OF_DAY = (10 * 60 + 9) * 60
# Beyond the time that a frame takes to leave the wire.
_REST_SECONDS = 0.1


@dataclass(frozen=True, kw_only=True)
class Setting:
    """What the light is set to. A brightness of 0 is off, and sliders go by their labels."""

    color: Color = WHITE
    color2: Color = OWN_COLOR
    color3: Color = OWN_COLOR
    brightness: int = 255
    whites: Whites | None = None
    effect: Effect | None = None
    palette: Palette | None = None
    sliders: Mapping[str, float] = field(default_factory=dict)
    axis: Axis = Axis.RIGHT
    # Where the effect's own palette is found.
    catalog: Catalog = field(default_factory=load_catalog)

    def command(self) -> LightCommand:
        """Return a command that leaves nothing as it was, and stops the effect's time."""
        positions = [SLIDER_MIDDLE] * MAX_SLIDERS
        for place, slider in enumerate(self.effect.sliders if self.effect else ()):
            positions[place] = position_of(slider, self.sliders.get(slider.label, slider.default))
        command = LightCommand(
            light=_LIGHT,
            on=self.brightness > 0,
            brightness=self.brightness or None,
            color=self.color,
            color_2=self.color2,
            color_3=self.color3,
            effect=effect_asset(self.effect, self.catalog) if self.effect else NO_ASSET,
            palette=palette_asset(self.palette) if self.palette else NO_ASSET,
            whites=self.whites,
            axis=self.axis,
            speed=0,
            transition_ms=0,
        )
        return with_sliders(command, positions)


class Renderer(Core):
    """A node with one strip. No frame depends on those that were taken before it."""

    def wire(
        self,
        pixels: int,
        chip: str = "ws2812b",
        *,
        order: str | None = None,
        whites: tuple[int, ...] | None = None,
        budget_milliamps: int | None = None,
        shape: Shape | None = None,
    ) -> Self:
        """Give it a strip. A shape has as many pixels, which stay in wire order in every film."""
        outputs = tuple(
            NAMED_CHIPS[chip].output(pin, min(left, MAX_PIXELS), order=order, whites=whites)
            for pin, left in zip(self.board.pins, range(pixels, 0, -MAX_PIXELS), strict=False)
        )
        strip = Strip(
            id=_LIGHT,
            outputs=outputs,
            budget_milliamps=budget_milliamps,
            matrix=shape if isinstance(shape, Matrix) else None,
            map=shape if isinstance(shape, Map) else None,
        )
        output, self._lines = outputs[0], len(outputs)
        self.set_layout(Layout(strips=(strip,)))
        self._output, self._sheet = output, DATASHEETS[NAMED_CHIPS[chip].row]
        bit_ns = output.timing.t0h_ns + output.timing.t0l_ns
        self._rest_seconds = _REST_SECONDS + output.pixels * self._sheet.pixel_bits * bit_ns / 1e9
        # The first frames of a new layout may be for the pixels that it dropped.
        self.run(self._rest_seconds)
        return self

    def still(self, setting: Setting, seconds: float = 0) -> SentFrame:
        """Return the frame, with its pulses, of that many seconds after the effect began."""
        self.request("symbols", 1)
        return self._take(setting, setting.command(), seconds)[0]

    def film(self, setting: Setting, moments: Iterable[float]) -> NDArray[np.uint8]:
        """Return what the strip shows at each moment. For most RGB chips, that is what is sent."""
        return self.seen(setting, moments).round().astype(np.uint8)

    def seen(self, setting: Setting, moments: Iterable[float]) -> NDArray[np.float64]:
        """Return the same unrounded, which keeps the tint of a dim white LED."""
        self.request("symbols", 0)
        command = setting.command()
        levels = [
            np.concatenate([self._levels_in(frame) for frame in self._take(setting, command, at)])
            for at in moments
        ]
        return 255 * seen_as(light_of(np.stack(levels), self._sheet), self._output.white_kelvins)

    def _levels_in(self, frame: SentFrame) -> NDArray[np.integer]:
        bits = np.unpackbits(np.frombuffer(frame.data, np.uint8)) > 0
        return levels_in(bits, self._sheet, self._output.order)

    def _take(self, setting: Setting, command: LightCommand, seconds: float) -> list[SentFrame]:
        """Return a frame for each output."""
        if setting.effect and setting.effect.uses_hour:
            self.set_clock(0, round((_START_SECOND_OF_DAY + seconds) % 86400 * 1_000_000))
        self.set_light(replace(command, phase_us=round(seconds * 1_000_000)))
        self.frames.clear()
        return self.run(self._rest_seconds)[: self._lines]
