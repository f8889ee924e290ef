"""What the card needs to know and no entity says. `card/src/api.ts` has the same shapes."""

from typing import Any

from homeassistant.const import Platform
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..effects import LIBRARY, MAX_SLIDERS, Effect, Palette, formats
from ..effects.names import PICKED_COLOR_PALETTE
from ..light import PartLight
from ..looks.collection import EffectCollection
from ..protocol import Strip
from ..strips.subentries import layout_of, unique_id_of
from .files import PICTURE_ROWS, PICTURE_SECONDS, PICTURES, picture_name

type Description = dict[str, Any]


def describe_strip(light: PartLight) -> Description:
    """Describe the strip that a light is, or is a segment of."""
    registry = er.async_get(light.hass)
    strip = light.part.strip

    def setting(platform: Platform, key: str) -> str | None:
        return registry.async_get_entity_id(platform, DOMAIN, f"{light.unique_id}_{key}")

    segments = [
        {
            "name": each.name,
            "first": each.first,
            "pixels": each.pixels,
            "entity_id": registry.async_get_entity_id(
                Platform.LIGHT, DOMAIN, unique_id_of(each.id)
            ),
        }
        for each in sorted(strip.segments, key=lambda each: each.first)
    ]
    return {
        "pixels": strip.pixels,
        "segments": segments,
        "power": _describe_power(light, strip),
        "speed": setting(Platform.NUMBER, "speed"),
        "palette": setting(Platform.SELECT, "palette"),
        "sliders": [setting(Platform.NUMBER, f"slider_{n + 1}") for n in range(MAX_SLIDERS)],
    }


def _describe_power(light: PartLight, strip: Strip) -> Description | None:
    """Count all the strips on a shared supply, since the budget is theirs too."""
    reports = light.coordinator.data
    if reports is None or (own := reports.status.of(strip.id)) is None:
        return None
    layout = layout_of(light.coordinator.config_entry)
    supply = next((each for each in layout.supplies if each.id == strip.supply), None)
    sharing = {each.id for each in layout.strips if supply and each.supply == supply.id}
    total = sum(each.microamps for each in reports.status.strips if each.strip in sharing)
    return {
        "milliamps": (total if supply else own.microamps) / 1000,
        "budget": (supply or strip).budget_milliamps or None,
        "supply": supply.name if supply else None,
        "limited": own.limited,
    }


def describe_collection(collection: EffectCollection) -> Description:
    catalog = collection.catalog
    return {
        "effects": [_describe_effect(collection, effect) for effect in catalog.effects],
        "looks": [
            {"name": look.name, "effect": look.effect, "palette": look.palette}
            for look in collection.looks
        ],
        "palettes": {palette.name: _describe_colors(palette) for palette in catalog.palettes},
        "picked_color_palette": PICKED_COLOR_PALETTE,
        "picture_rows": PICTURE_ROWS,
        "picture_seconds": PICTURE_SECONDS,
    }


def _describe_effect(collection: EffectCollection, effect: Effect) -> Description:
    """Only the firmware can run an effect, so only the built-in ones have a picture."""
    built_in = collection.catalog.files[effect.name].parent == LIBRARY
    palette = collection.catalog.palettes.find(effect.palette)
    return {
        "name": effect.name,
        "description": effect.description,
        "palette": palette.name if palette else None,
        "uses_palette": effect.uses_palette,
        "flashes": effect.flashes,
        "picture": f"{PICTURES.name}/{picture_name(effect)}" if built_in else None,
    }


def _describe_colors(palette: Palette) -> list[Description]:
    size = formats.PALETTE_COLOR_BYTES
    colors = (palette.data[at : at + size] for at in range(1, len(palette.data), size))
    return [
        {"rgb": [a, b, c]}
        if kind == formats.PALETTE_FIXED
        else {"turn": a / 256, "saturation": b / 255, "brightness": c / 255}
        for kind, a, b, c in colors
    ]
