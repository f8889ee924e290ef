"""What a capture's frames hold if they are for one chip, and which chips they could be for."""

import numpy as np
from numpy.typing import NDArray

from ..chip_model import channels_of, levels_in, wrong_settings
from ..datasheets import DATASHEETS, Datasheet

type Frame = NDArray[np.bool_]

_PIXELS_SHOWN = 8
_PIXEL_BITS = sorted({sheet.pixel_bits for sheet in DATASHEETS.values()})
# Fewer equal pixels than this could be chance.
_LEAST_REPEATS = 3


def is_whole(frame: Frame, sheet: Datasheet) -> bool:
    pixels = sheet.pixels_in(len(frame))
    return pixels >= 1 and pixels.is_integer()


def misfit(frame: Frame, sheet: Datasheet) -> str | None:
    """Say why a frame cannot be for this chip, if it cannot."""
    if is_whole(frame, sheet):
        return wrong_settings(frame, sheet)
    ends = [name for name in ("header", "trailer") if getattr(sheet, name).size]
    return (
        f"a frame has {len(frame)} bits, which is not {''.join(f'a {end} and ' for end in ends)}"
        f"a whole number of pixels of {sheet.pixel_bits} bits"
    )


def odd_repeat(frame: Frame, sheet: Datasheet) -> str | None:
    """Notice a plain colour for a chip with pixels of another size.

    Three RGBW pixels are as long as four RGB ones, so a frame's length does not always tell.
    """
    body = frame[8 * sheet.header.size : len(frame) - 8 * sheet.trailer.size]

    def repeats(bits: int) -> bool:
        return len(body) >= _LEAST_REPEATS * bits and np.array_equal(body[bits:], body[:-bits])

    size = next(filter(repeats, _PIXEL_BITS), None)
    # Two colours by turns repeat after two pixels.
    if size is None or size % sheet.pixel_bits == 0 or repeats(sheet.pixel_bits):
        return None
    return (
        f"the last frame repeats every {size} bits, "
        f"and a pixel of the {sheet.part} has {sheet.pixel_bits}"
    )


def describe(frames: list[Frame], sheet: Datasheet, *, with_levels: bool) -> list[str]:
    whole = [frame for frame in frames if is_whole(frame, sheet)]
    counted = f"Frames that end in a reset of over {sheet.reset_ns // 1000} us: {len(frames)}."
    if not whole:
        return [counted]
    levels = levels_in(whole[-1], sheet)
    counted += f" The last has {len(levels)} pixels"
    if not with_levels:
        return [f"{counted}."]
    shown = " ".join(
        "".join(f"{level:0{sheet.bits // 4}x}" for level in pixel)
        for pixel in levels[:_PIXELS_SHOWN].tolist()
    )
    more = " ..." if len(levels) > _PIXELS_SHOWN else ""
    lines = [f"{counted}: {shown}{more}"]
    if (len(sheet.order), sheet.bits) != (3, 8):
        lines.append(f"Each is written as {channels_of(sheet)}, in {sheet.bits} bits a channel.")
    return lines
