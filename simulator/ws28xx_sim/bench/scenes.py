"""The layouts and commands that benchmarks share."""

import functools
from collections.abc import Iterable

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.effects.assets import effect_asset
from custom_components.ws28xx.effects.catalog import load_catalog
from custom_components.ws28xx.protocol import MAX_BUDGET_MILLIAMPS, Layout, LightCommand, Strip

PIXELS = 1024
# One for each output of an ESP32, which has the most.
PINS = (4, 13, 14, 18, 19, 21, 22, 23)

built_in = functools.cache(load_catalog)


def strips(
    pins: Iterable[int],
    pixels: int = PIXELS,
    *,
    chip: str = "ws2812b",
    budget: int = MAX_BUDGET_MILLIAMPS,
    first: int = 1,
) -> Layout:
    """Return a strip for each pin, numbered from `first`. The default budget is never reached."""
    return Layout(
        strips=tuple(
            Strip(
                id=number,
                name=f"Strip {number}",
                outputs=(CHIPS[chip].output(pin, pixels),),
                budget_milliamps=budget,
            )
            for number, pin in enumerate(pins, first)
        )
    )


def start_effect(name: str, light: int = 1, *, brightness: int = 255) -> LightCommand:
    """Return the command that runs a built-in effect at its defaults."""
    catalog = built_in()
    if (effect := catalog.effects.find(name)) is None:
        raise LookupError(f"there is no built-in effect {name!r}")
    asset = effect_asset(effect, catalog)
    return LightCommand(light=light, on=True, brightness=brightness, effect=asset)
