"""What the card needs to know and no entity says. `card/src/api.ts` has the same shapes."""

import zlib
from dataclasses import asdict
from typing import Any

from homeassistant.const import Platform
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..effects import LIBRARY, MAX_SLIDERS, Effect, formats
from ..effects.names import PICKED_COLOR_PALETTE, key_of
from ..entities.axis import AXIS
from ..light import PartLight
from ..lighting.wipes import DURATION, SOFTNESS, STEPS, WIPE
from ..looks.broken import lack_of
from ..looks.collection import EffectCollection
from ..looks.saved import Look
from ..protocol import Matrix, Shape, Strip
from ..strips.subentries import layout_of, unique_id_of
from .files import PICTURE_ROWS, PICTURE_SECONDS, PICTURES, picture_name
from .films import describe_film

type Description = dict[str, Any]


def describe_strip(light: PartLight) -> Description:
    """Describe the strip that a light is, or is a segment of."""
    registry = er.async_get(light.hass)
    strip = light.part.strip

    def setting(platform: Platform, key: str) -> str | None:
        return registry.async_get_entity_id(platform, DOMAIN, f"{light.unique_id}_{key}")

    def entity_of(light_id: int) -> str | None:
        return registry.async_get_entity_id(Platform.LIGHT, DOMAIN, unique_id_of(light_id))

    segments = [
        {
            "id": unique_id_of(each.id),
            "name": each.name,
            "first": each.first,
            "pixels": each.pixels,
            **({"rectangle": asdict(each.rectangle)} if each.rectangle else {}),
            "dark_when_off": each.dark_when_off,
            "entity_id": entity_of(each.id),
        }
        for each in sorted(strip.segments, key=lambda each: each.first)
    ]
    return {
        "entity_id": entity_of(strip.id),
        "pixels": strip.pixels,
        "segments": segments,
        **({"shape": _describe_grid(strip.shape)} if strip.shape else {}),
        **({"axis": setting(Platform.SELECT, AXIS)} if strip.shape else {}),
        "power": _describe_power(light, strip),
        "speed": setting(Platform.NUMBER, "speed"),
        "palette": setting(Platform.SELECT, "palette"),
        "sliders": [setting(Platform.NUMBER, f"slider_{n + 1}") for n in range(MAX_SLIDERS)],
        "wipe": {
            "style": setting(Platform.SELECT, WIPE),
            **{
                key: setting(Platform.NUMBER, f"{WIPE}_{key}")
                for key in (DURATION, SOFTNESS, STEPS)
            },
        },
    }


def _describe_grid(shape: Shape) -> Description:
    """Leave out the points, which a card asks for only when the revision has changed."""
    return {
        "kind": "matrix" if isinstance(shape, Matrix) else "map",
        "width": shape.width,
        "height": shape.height,
        "depth": shape.depth,
        "revision": zlib.crc32(shape.encode()),
    }


def describe_shape(light: PartLight) -> Description | None:
    """Say where each pixel of a light's strip is, in cells."""
    if (shape := light.part.strip.shape) is None:
        return None
    return _describe_grid(shape) | {
        "points": [point and [round(each, 3) for each in point] for point in shape.points],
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
        "tags": catalog.tags,
        "looks": [_describe_look(collection, look) for look in collection.looks],
        "names": collection.names,
        "favorites": _as_named_now(collection, collection.saved.favorites),
        "hidden": _as_named_now(collection, collection.saved.hidden),
        "palettes": {each.name: list(map(asdict, each.stops)) for each in catalog.palettes},
        "own_palettes": [
            name for name in catalog.palettes.names if key_of(name) in collection.own_palettes
        ],
        "most_stops": formats.MAX_PALETTE_COLORS,
        "picked_color_palette": PICKED_COLOR_PALETTE,
        "picture_rows": PICTURE_ROWS,
        "picture_seconds": PICTURE_SECONDS,
    }


def _describe_effect(collection: EffectCollection, effect: Effect) -> Description:
    """Give a built-in one its picture from the gallery. The card films the others."""
    built_in = collection.catalog.files[effect.name].parent == LIBRARY
    palette = collection.catalog.palettes.find(effect.palette)
    return {
        "name": effect.name,
        "description": effect.description,
        "palette": palette.name if palette else None,
        "uses_palette": effect.uses_palette,
        "is_matrix": effect.is_matrix,
        "flashes": effect.flashes,
        "picture": f"{PICTURES.name}/{picture_name(effect)}" if built_in else None,
        "film": None if built_in else describe_film(collection, Look(effect=effect.name)),
        "tags": effect.tags,
        "aliases": effect.aliases,
        "extra_colors": [
            own and {"label": own.label, "rgb": own.rgb} for own in (effect.color2, effect.color3)
        ],
    }


def _describe_look(collection: EffectCollection, look: Look) -> Description:
    effects = [collection.catalog.effects.find(part.effect) for part in look.with_parts]
    return {
        "name": look.name,
        "effect": effects[0] and effects[0].name,
        "flashes": any(effect and effect.flashes for effect in effects),
        "has_brightness": look.brightness is not None,
        "has_segments": bool(look.segments),
        "film": None if lack_of(look, collection.catalog) else describe_film(collection, look),
    }


def _as_named_now(collection: EffectCollection, names: tuple[str, ...]) -> list[str]:
    keys = set(map(key_of, names))
    return [name for name in collection.names if key_of(name) in keys]
