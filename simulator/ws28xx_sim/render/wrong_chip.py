"""Makes the manual's picture of strips that were set up as the wrong kind of chip.

Run `python -m ws28xx_sim.render.wrong_chip` in a checkout.
"""

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from custom_components.ws28xx.chips import USUAL_WHITES
from custom_components.ws28xx.protocol import Color
from custom_components.ws28xx.white import seen_as

from ..build import FIRMWARE
from ..chip_model import Chain
from .pictures import chart, to_png
from .renderer import Renderer, Setting

PICTURE = FIRMWARE.parent / "docs" / "images" / "wrong-chip.png"

# Each row's words, the strip's chip, and the chip that it is set up as.
_ROWS = (
    ("Red, on a strip that is set up rightly", "sk6812_rgbw", "sk6812_rgbw"),
    ("Red, on an RGBW strip that is set up as RGB", "sk6812_rgbw", "ws2812b"),
    ("Red, on an RGB strip that is set up as RGBW", "ws2812b", "sk6812_rgbw"),
)
_PIXELS = 20
_PITCH = 28
_MARGIN = 14
_ROW_HEIGHT = 64
_RADIUS = 10
# Discs are drawn larger and then shrunk, which smooths them.
_SCALE = 3


def shown(really: str, set_up_as: str) -> list[tuple[int, ...]]:
    """Return each pixel's colour on a screen, when the light is set to red."""
    with Renderer() as renderer:
        frame = renderer.wire(_PIXELS, set_up_as).still(Setting(color=Color.from_rgb(255, 0, 0)))
    chain = Chain(really, _PIXELS, tolerant=True)
    chain.feed(frame.waveform)
    film = 255 * seen_as(chain.light, USUAL_WHITES[len(chain.order)])[np.newaxis]
    return list(map(tuple, np.asarray(chart(film, _PIXELS))[0].tolist()))


def picture() -> Image.Image:
    size = 2 * _MARGIN + _PIXELS * _PITCH, _MARGIN + len(_ROWS) * _ROW_HEIGHT
    large = Image.new("RGB", (size[0] * _SCALE, size[1] * _SCALE), "#16181d")
    draw, font = ImageDraw.Draw(large), ImageFont.load_default(15 * _SCALE)
    for row, (words, really, set_up_as) in enumerate(_ROWS):
        top = _MARGIN + row * _ROW_HEIGHT
        draw.text(((_MARGIN + 4) * _SCALE, top * _SCALE), words, "#e6e8ee", font)
        for index, color in enumerate(shown(really, set_up_as)):
            middle = (_MARGIN + (index + 0.5) * _PITCH) * _SCALE, (top + 36) * _SCALE
            draw.circle(middle, _RADIUS * _SCALE, color, "#4a4f5c", _SCALE)
    return large.reduce(_SCALE)


if __name__ == "__main__":
    PICTURE.write_bytes(to_png(picture().quantize(128, Image.Quantize.FASTOCTREE)))
