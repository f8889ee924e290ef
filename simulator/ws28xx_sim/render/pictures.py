"""Pictures of what a strip shows."""

import io

import numpy as np
from PIL import Image

from .renderer import Film

GIF_FRAME_RATE = 25

_GIF_HEIGHT = 24
# An LED's light follows the level on the wire, and a screen's does not.
_SCREEN_GAMMA = 2.2


def chart(film: Film, width: int) -> Image.Image:
    """Draw a row for each frame, with every pixel equally wide and as wide as `width` allows."""
    on_screen = np.rint(255 * (film / 255) ** (1 / _SCREEN_GAMMA)).astype(np.uint8)
    return Image.fromarray(on_screen.repeat(max(1, width // film.shape[1]), axis=1))


def to_png(picture: Image.Image) -> bytes:
    file = io.BytesIO()
    picture.save(file, "PNG", optimize=True)
    return file.getvalue()


def to_gif(film: Film, width: int) -> bytes:
    """Show the frames one after another, for ever."""
    first, *rest = (chart(frame[np.newaxis].repeat(_GIF_HEIGHT, axis=0), width) for frame in film)
    file = io.BytesIO()
    first.save(
        file, "GIF", save_all=True, append_images=rest, duration=1000 / GIF_FRAME_RATE, loop=0
    )
    return file.getvalue()
