"""Pictures of what a strip shows."""

import io

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from custom_components.ws28xx.protocol import Map, Shape

from .renderer import Film

GIF_FRAME_RATE = 25

_GIF_HEIGHT = 24
# An LED's light follows the level on the wire, and a screen's does not.
_SCREEN_GAMMA = 2.2
# Where a map has no pixel. Against it, a dark one can still be seen.
_BOARD = 24
_LEAST_DOT = 4


def chart(film: Film, width: int) -> Image.Image:
    """Draw a row for each frame, with every pixel equally wide and as wide as `width` allows."""
    return Image.fromarray(_on_screen(film).repeat(max(1, width // film.shape[1]), axis=1))


class ShapeView:
    """A shape from the front: a grid's pixels fill their cells, and other points are dots."""

    def __init__(self, shape: Shape, size: int) -> None:
        """Its longer side is at most `size`, unless its pixels would then be too small to see."""
        has_dots = isinstance(shape, Map) and shape.fineness > 0
        cell = max(size // max(shape.width, shape.height), _LEAST_DOT if has_dots else 1)
        offsets = np.arange(cell) - (cell - 1) / 2
        covers = np.hypot(*np.meshgrid(offsets, offsets)) <= (0.45 * cell if has_dots else cell)
        # A dot may hang over the edge by half a cell.
        owners = np.full(((shape.height + 2) * cell, (shape.width + 2) * cell), shape.pixels)
        placed = [(point, pixel) for pixel, point in enumerate(shape.points) if point]
        for (x, y, _), pixel in sorted(placed, key=lambda each: -each[0][2]):
            left, top = round((x + 1) * cell), round((y + 1) * cell)
            owners[top : top + cell, left : left + cell][covers] = pixel
        self._owners = owners[cell:-cell, cell:-cell]

    def draw(self, frame: Film) -> Image.Image:
        """Draw one moment of a film."""
        colors = np.vstack([_on_screen(frame), np.full(3, _BOARD, np.uint8)])
        return Image.fromarray(colors[self._owners])


def to_png(picture: Image.Image) -> bytes:
    file = io.BytesIO()
    picture.save(file, "PNG", optimize=True)
    return file.getvalue()


def to_gif(film: Film, width: int, shape: Shape | None = None) -> bytes:
    """Show the frames one after another, for ever."""

    def as_bar(frame: Film) -> Image.Image:
        return chart(frame[np.newaxis].repeat(_GIF_HEIGHT, axis=0), width)

    pictures = map(ShapeView(shape, width).draw if shape else as_bar, film)
    first = next(pictures)
    file = io.BytesIO()
    first.save(
        file, "GIF", save_all=True, append_images=pictures, duration=1000 / GIF_FRAME_RATE, loop=0
    )
    return file.getvalue()


def _on_screen(light: Film) -> NDArray[np.uint8]:
    levels: NDArray[np.float64] = np.rint(255 * (light / 255) ** (1 / _SCREEN_GAMMA))
    return levels.astype(np.uint8)
