"""The layouts and commands that benchmarks share."""

from collections.abc import Iterable

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.effects.assets import effect_asset
from custom_components.ws28xx.effects.catalog import load_catalog
from custom_components.ws28xx.protocol import MAX_BUDGET_MILLIAMPS, Layout, LightCommand, Strip

PIXELS = 1024


def strips(
    pins: Iterable[int],
    pixels: int = PIXELS,
    *,
    chip: str = "ws2812b",
    budget: int = MAX_BUDGET_MILLIAMPS,
) -> Layout:
    """Return a strip for each pin, numbered from 1. The default budget is never reached."""
    return Layout(
        strips=tuple(
            Strip(
                id=number,
                name=f"Strip {number}",
                outputs=(CHIPS[chip].output(pin, pixels),),
                budget_milliamps=budget,
            )
            for number, pin in enumerate(pins, 1)
        )
    )


def start_effect(name: str, light: int = 1, *, brightness: int = 255) -> LightCommand:
    """Return the command that runs a built-in effect at its defaults."""
    catalog = load_catalog()
    if (effect := catalog.effects.find(name)) is None:
        raise LookupError(f"there is no built-in effect {name!r}")
    asset = effect_asset(effect, catalog)
    return LightCommand(light=light, on=True, brightness=brightness, effect=asset)
