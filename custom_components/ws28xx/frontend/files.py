"""The files that a browser loads. `scripts/card build` and `ws28xx_sim.gallery` make them."""

from pathlib import Path

from ..effects import Effect, Palette

STATIC = Path(__file__).parent / "static"
PICTURES = STATIC / "gallery"

# An effect's picture has a row for each of this many frames, over this long.
PICTURE_ROWS = 96
PICTURE_SECONDS = 8


def picture_name(thing: Effect | Palette) -> str:
    return f"{type(thing).__name__} {thing.name}.png".lower().replace(" ", "-")
