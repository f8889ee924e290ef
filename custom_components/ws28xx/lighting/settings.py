"""An effect's settings, by the keys that their entities and a command's fields share."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

import voluptuous as vol
from homeassistant.exceptions import ServiceValidationError

from ..const import MAX_SPEED
from ..effects import MAX_SLIDERS, Effect
from ..effects.names import OWN_PALETTE, PICKED_COLOR
from ..looks.collection import EffectCollection
from ..looks.colors import EFFECTS_OWN, extra_color_for_node, extra_color_of, parse_extra_color
from ..looks.saved import Look
from ..protocol import NORMAL_SPEED, SLIDER_MIDDLE, LightCommand, LightState

type Settings = dict[str, Any]

PALETTE = "palette"
SPEED = "speed"
SLIDERS = tuple(f"slider_{number + 1}" for number in range(MAX_SLIDERS))
EXTRA_COLORS = ("color_2", "color_3")
ATTR_SLIDERS = "sliders"
POSITIONS_PER_PERCENT = SLIDER_MIDDLE / 50

DEFAULTS: Settings = {
    PALETTE: OWN_PALETTE,
    SPEED: NORMAL_SPEED,
    **dict.fromkeys(SLIDERS, SLIDER_MIDDLE),
    **dict.fromkeys(EXTRA_COLORS, EFFECTS_OWN),
}


def look_of(state: LightState, effect: str) -> Look:
    return Look(
        effect=effect,
        palette=state.palette.name or OWN_PALETTE,
        speed=state.speed,
        sliders=state.sliders,
        color_2=extra_color_of(state.color_2),
        color_3=extra_color_of(state.color_3),
    )


def settings_in(look: Look) -> Settings:
    values = look.palette, look.speed, *look.sliders, look.color_2, look.color_3
    return dict(zip(DEFAULTS, values, strict=True))


def settings_of(state: LightState) -> Settings:
    return settings_in(look_of(state, ""))


def changed(settings: Settings, before: Settings) -> Settings:
    return {key: value for key, value in settings.items() if value != before[key]}


def with_settings(
    collection: EffectCollection, command: LightCommand, settings: Settings
) -> LightCommand:
    if PALETTE in settings:
        settings = settings | {PALETTE: collection.palette(settings[PALETTE])}
    colors = {key: extra_color_for_node(settings[key]) for key in EXTRA_COLORS if key in settings}
    fields: Settings = settings | colors
    return replace(command, **fields)


def usable(collection: EffectCollection, settings: Settings) -> Settings:
    """Put the effect's own palette in place of one whose file has gone since."""
    name = settings.get(PALETTE, OWN_PALETTE)
    if name in (OWN_PALETTE, PICKED_COLOR):
        return settings
    palette = collection.catalog.palettes.find(name)
    return settings | {PALETTE: palette.name if palette else OWN_PALETTE}


def as_attributes(state: LightState, effect: Effect | None) -> dict[str, Any]:
    """Return what lets a snapshot of the light alone bring its effect back as it was."""
    if effect is None:
        return dict.fromkeys((PALETTE, SPEED, ATTR_SLIDERS, *EXTRA_COLORS))
    percents = [position / POSITIONS_PER_PERCENT for position in state.sliders]
    return {
        PALETTE: state.palette.name or OWN_PALETTE,
        SPEED: state.speed,
        ATTR_SLIDERS: percents[: len(effect.sliders)],
        "color_2": extra_color_of(state.color_2) if effect.color2 else None,
        "color_3": extra_color_of(state.color_3) if effect.color3 else None,
    }


def from_attributes(attributes: Mapping[str, Any]) -> Settings:
    sliders = attributes.get(ATTR_SLIDERS)
    shown = dict(zip(SLIDERS, sliders, strict=False)) if isinstance(sliders, list) else {}
    return from_states(
        shown | {key: attributes.get(key) for key in (PALETTE, SPEED, *EXTRA_COLORS)}
    )


def from_states(states: Mapping[str, Any]) -> Settings:
    """Read settings as their entities show them, and leave out any such as "unavailable"."""
    settings: Settings = {}
    for key, shown in states.items():
        if key == PALETTE and isinstance(shown, str):
            settings[key] = shown
        elif key in EXTRA_COLORS:
            with suppress(vol.Invalid, ServiceValidationError):
                settings[key] = parse_extra_color(shown)
        elif key in (SPEED, *SLIDERS):
            scale, most = (1, MAX_SPEED) if key == SPEED else (POSITIONS_PER_PERCENT, 100)
            with suppress(TypeError, ValueError):
                if 0 <= float(shown) <= most:
                    settings[key] = round(float(shown) * scale)
    return settings
