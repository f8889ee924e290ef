"""Effects, palettes and slider values in the form that a node takes."""

from collections.abc import Sequence
from dataclasses import replace

from ..protocol import SLIDER_MIDDLE, Asset, LightCommand
from .bytecode.assembler import runs_on_first_release
from .catalog import Catalog
from .compiler import Effect
from .graph.numbers import ONE
from .palettes import Palette
from .sliders import Slider


def effect_asset(effect: Effect, catalog: Catalog) -> Asset:
    palette = catalog.palettes.find(effect.palette)
    return Asset(
        name=effect.name,
        bytecode=effect.bytecode,
        palette=palette.data if palette else None,
        uneven_palette=palette.uneven_data if palette else None,
        slider_defaults=tuple(slider.fraction(slider.default) for slider in effect.sliders),
    )


def has_new_instructions(command: LightCommand) -> bool:
    """Return whether it carries an effect that a node of release 0.1.0 cannot run."""
    bytecode = command.effect.bytecode if command.effect else None
    return not runs_on_first_release(bytecode) if bytecode else False


def palette_asset(palette: Palette) -> Asset:
    return Asset(name=palette.name, palette=palette.data, uneven_palette=palette.uneven_data)


def with_sliders(command: LightCommand, positions: Sequence[int | None]) -> LightCommand:
    first, second, third, fourth = positions
    return replace(command, slider_1=first, slider_2=second, slider_3=third, slider_4=fourth)


def position_of(slider: Slider, value: float) -> int:
    """Return where a light's slider stands when the effect sees `value`."""
    end = slider.maximum if value > slider.default else slider.minimum
    if value == slider.default:
        return SLIDER_MIDDLE
    return SLIDER_MIDDLE + round(
        SLIDER_MIDDLE * (value - slider.default) / abs(end - slider.default)
    )


def value_at(slider: Slider, position: int) -> float:
    """Return what the effect sees when a light's slider stands at `position`."""
    default = slider.fraction(slider.default)
    span = ONE - default if position > SLIDER_MIDDLE else default
    return slider.value(default + round(span * (position - SLIDER_MIDDLE) / SLIDER_MIDDLE))
