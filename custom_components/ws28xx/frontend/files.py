"""The files that a browser loads. `scripts/card*` and `ws28xx_sim.gallery` make them."""

from pathlib import Path

from ..effects import Effect, Palette
from ..protocol import Color

STATIC = Path(__file__).parent / "static"
PICTURES = STATIC / "gallery"

# An effect's picture has a row for each of this many frames, over this long. A matrix effect's has
# a small matrix in each row's place.
PICTURE_ROWS = 96
PICTURE_SECONDS = 8
SAMPLE_COLOR = Color.from_rgb(0, 128, 255)


def picture_seconds(effect: Effect) -> float:
    """Return how long to film it, which is past the end of an effect that takes minutes."""
    minutes = (slider.default for slider in effect.sliders if slider.label == "Minutes")
    return next((1.1 * 60 * each for each in minutes), PICTURE_SECONDS)


def picture_name(thing: Effect | Palette) -> str:
    return f"{type(thing).__name__} {thing.name}.png".lower().replace(" ", "-")
