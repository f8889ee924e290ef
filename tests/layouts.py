"""Short ways to write layouts, and to see what a strip shows."""

from dataclasses import replace

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.effects import compile_effect
from custom_components.ws28xx.effects.assets import effect_asset
from custom_components.ws28xx.effects.catalog import load_catalog
from custom_components.ws28xx.protocol import Color, Layout, Playlist, PlaylistItem, Strip
from ws28xx_sim.chip_model import Chain

FIVE_CHIPS = ("ws2812d", "ws2813e", "ws2815", "ws2815_mini", "ws2815b")
# Three channels of 8 bits at about 800 kHz, and nothing else.
PLAIN_CHIPS = ("ws2812b", *FIVE_CHIPS, "ws2811", "sk6812")
DARK = (0, 0, 0)
RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)


def strip(light=1, *, pin=4, pixels=3, chip="ws2815", **options):
    return Strip(id=light, outputs=(CHIPS[chip].output(pin, pixels, **options),))


def shaped(shape, *segments, order="RGB", **options):
    """A strip that is a matrix or a map, and takes its bytes as red, green, blue."""
    plain = strip(pixels=shape.pixels, order=order, **options)
    return replace(plain, segments=segments, **{type(shape).__name__.lower(): shape})


def layout(*strips):
    return Layout(strips=strips)


def rgb(color):
    return Color.from_rgb(*color)


def shown(frames, pixels=3, chip="ws2815", **options):
    """What a chain of real pixels shows after these frames."""
    chain = Chain(chip, pixels, **options)
    for frame in frames:
        chain.feed(frame.waveform)
    return chain.pixels


def asset(source):
    """An effect for a node, from a whole file or from just the colour that it returns."""
    if "def " not in source:
        source = f"def pixel(x, t, i, n):\n    return {source}\n"
    return effect_asset(compile_effect(source, "test.py"), load_catalog())


def item(shows, seconds=10, **fields):
    """A playlist's item, which shows a plain colour or an effect."""
    look = {"color": rgb(shows)} if isinstance(shows, tuple) else {"effect": shows}
    return PlaylistItem(duration_ms=round(seconds * 1000), **look, **fields)


def playlist(*items, name="Evening", **fields):
    return Playlist(name=name, items=items, **fields)
