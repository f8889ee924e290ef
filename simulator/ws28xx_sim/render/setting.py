"""From the options of `ws28xx render` to what its light is set to."""

import argparse
from pathlib import Path

from custom_components.ws28xx.chips import NAMED_CHIPS, USUAL_WHITES
from custom_components.ws28xx.effects import Effect, EffectError, Palette, parse_palette
from custom_components.ws28xx.effects.catalog import Catalog, compile_for, load_catalog, read_source
from custom_components.ws28xx.effects.decoding import PALETTE_SUFFIX, suffix_of
from custom_components.ws28xx.effects.errors import did_you_mean, quoted
from custom_components.ws28xx.effects.names import (
    EFFECT_OFF,
    PICKED_COLOR_PALETTE,
    Index,
    Named,
    key_of,
)
from custom_components.ws28xx.protocol import OWN_COLOR, Axis, Color, Whites
from custom_components.ws28xx.white import kelvin_range, mix_for

from ..errors import UserError
from .renderer import WHITE, Setting


def setting_from(args: argparse.Namespace) -> Setting:
    # An effect's file can name a palette that lies beside it, as in Home Assistant.
    catalog = load_catalog(args.effect_file.parent if args.effect_file else None)
    try:
        effect = _effect(args, catalog)
        palette = _palette(args, catalog, effect)
    except EffectError as error:
        raise UserError(str(error)) from None
    color, whites = _mix(args)
    return Setting(
        color=color,
        whites=whites,
        color2=_extra_color(effect, "color2", args.color2),
        color3=_extra_color(effect, "color3", args.color3),
        brightness=args.brightness,
        effect=effect,
        palette=palette,
        sliders=dict(_slider(effect, *pair) for pair in args.slider),
        axis=Axis[(args.axis or "right").upper()],
        catalog=catalog,
    )


def _mix(args: argparse.Namespace) -> tuple[Color, Whites | None]:
    if args.kelvin is None:
        return WHITE if args.color is None else args.color, None
    chip = NAMED_CHIPS[args.chip]
    whites = args.whites or USUAL_WHITES[chip.channels]
    warmest, coolest = kelvin_range(whites)
    if not warmest <= args.kelvin <= coolest:
        raise UserError(
            f"--kelvin runs from {warmest} to {coolest} on this strip, not {args.kelvin}"
        )
    return mix_for(chip, whites, args.kelvin)


def _effect(args: argparse.Namespace, catalog: Catalog) -> Effect | None:
    if args.effect_file:
        return compile_for(catalog.palettes, read_source(args.effect_file), args.effect_file.name)
    if args.effect is None or key_of(args.effect) == EFFECT_OFF:
        return None
    found = catalog.effect_called(args.effect)
    return found or _find(catalog.effects, args.effect, "effect", "ws28xx effects")


def _extra_color(effect: Effect | None, name: str, color: Color | None) -> Color:
    if color is None:
        return OWN_COLOR
    if effect is None:
        raise UserError(f"--{name} needs --effect or --effect-file")
    return color


def _palette(args: argparse.Namespace, catalog: Catalog, effect: Effect | None) -> Palette | None:
    if args.palette is None:
        own = catalog.palettes.find(effect.palette) if effect else None
        hides_color = effect and own and not (effect.uses_color or own.uses_color)
        picked = args.color is not None
        return catalog.palettes.find(PICKED_COLOR_PALETTE) if picked and hides_color else None
    if effect is None:
        raise UserError("--palette needs --effect or --effect-file")
    if suffix_of(args.palette) == PALETTE_SUFFIX:
        path = Path(args.palette)
        return parse_palette(read_source(path), path.name)
    return _find(catalog.palettes, args.palette, "palette", "ws28xx effects --palettes")


def _find[T: Named](index: Index[T], name: str, kind: str, lister: str) -> T:
    if (found := index.find(name)) is None:
        advice = did_you_mean(name, index.names, f"`{lister}` lists them.")
        raise UserError(f"there is no {kind} {quoted(name)}. {advice}")
    return found


def _slider(effect: Effect | None, label: str, value: float) -> tuple[str, float]:
    if effect is None:
        raise UserError("--slider needs --effect or --effect-file")
    slider = next((each for each in effect.sliders if key_of(each.label) == key_of(label)), None)
    if slider is None:
        labels = ", ".join(each.label for each in effect.sliders) or "none"
        raise UserError(f"{effect.name} has no slider {quoted(label)}. It has: {labels}")
    if not slider.minimum <= value <= slider.maximum:
        raise UserError(
            f"{slider.label} runs from {slider.minimum:g} to {slider.maximum:g}, not {value:g}"
        )
    return slider.label, value
