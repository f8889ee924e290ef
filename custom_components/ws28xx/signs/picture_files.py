"""A picture file or an animation as a Picture. It blocks, so call it off the event loop."""

import struct
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from io import BytesIO
from itertools import accumulate, batched, chain, pairwise
from pathlib import Path

from PIL import Image, ImageOps, ImageSequence

from ..protocol import MAX_FRAME_MS, MAX_PICTURE_BYTES, Picture, pack_dots
from .errors import SignError

FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP")
MAX_FILE_MEGABYTES = 20
MAX_MEGAPIXELS = 25
MAX_FRAMES = 500
MAX_MEGAPIXELS_IN_ALL = 100

_MEGA = 1_000_000
# For the Asset's name, and the numbers and the heads of the fields.
_OVERHEAD_BYTES = 64
_ROOM = MAX_PICTURE_BYTES - _OVERHEAD_BYTES
# As many as a matrix can have, but a map's grid may be larger.
_MAX_DOTS = 8192
_FEWEST_COLORS = 16
# Browsers show a frame that asks for next to no time for this long, and files rely on it.
_TOO_BRIEF_MS, _USUAL_MS = 10, 100
# Pillow's decoders raise all of these for a damaged file.
_DAMAGE = OSError, ValueError, SyntaxError, EOFError, IndexError, TypeError, struct.error


@dataclass(frozen=True)
class _Frame:
    image: Image.Image
    ms: int


def picture_of_file(path: Path, width: int, height: int) -> Picture:
    """Fit all of a picture into a light's cells. Where it is transparent, it is dark."""
    scale = 1
    while (width // scale) * (height // scale) > _MAX_DOTS:
        scale += 1
    room = max(1, width // scale), max(1, height // scale)
    try:
        with Image.open(BytesIO(_read(path)), formats=FORMATS) as image:
            frames = _without_repeats(_frames_of(image, room))
    except (Image.DecompressionBombError, Image.DecompressionBombWarning) as error:
        raise SignError("picture_too_many_pixels", most=MAX_MEGAPIXELS) from error
    except _DAMAGE as error:
        raise SignError("not_a_picture") from error
    return replace(_packed(frames), scale=scale)


def frames_that_fit(width: int, height: int, colors: int = _FEWEST_COLORS) -> int:
    """Return how many frames of this size a node holds."""
    return (_ROOM - 3 * colors) * 8 // (width * height * _bits_for(colors) + 16)


def _read(path: Path) -> bytes:
    try:
        # Opening a pipe would wait for ever.
        if not path.is_file():
            raise SignError("picture_not_found")
        with path.open("rb") as file:
            data = file.read(MAX_FILE_MEGABYTES * _MEGA + 1)
    except OSError as error:
        raise SignError("picture_unreadable", cause=error.strerror) from error
    if len(data) > MAX_FILE_MEGABYTES * _MEGA:
        raise SignError("picture_file_too_large", most=MAX_FILE_MEGABYTES)
    return data


def _frames_of(image: Image.Image, room: tuple[int, int]) -> Iterator[_Frame]:
    # A camera's JPEG may hold further pictures, which are no animation.
    is_photo = image.format in ("JPEG", "MPO")
    if is_photo:
        # It is decoded at down to an eighth of its size, so a large photo takes little memory.
        image.draft(None, (4 * max(room), 4 * max(room)))
    count = 1 if is_photo else getattr(image, "n_frames", 1)
    _check_size(image, count)
    first: tuple[int, int] | None = None
    for _, frame in zip(range(count), ImageSequence.Iterator(image), strict=False):
        # A later frame of a GIF can make the picture larger.
        _check_size(frame, count)
        flat = _on_black(ImageOps.exif_transpose(frame))
        first = first or _fitted(flat.size, room)
        ms = round(frame.info.get("duration") or 0)
        yield _Frame(_resized(flat, first), ms if ms > _TOO_BRIEF_MS else _USUAL_MS)


def _check_size(image: Image.Image, frames: int) -> None:
    pixels = image.width * image.height
    if pixels > MAX_MEGAPIXELS * _MEGA:
        raise SignError("picture_too_many_pixels", most=MAX_MEGAPIXELS)
    if frames > MAX_FRAMES or pixels * frames > MAX_MEGAPIXELS_IN_ALL * _MEGA:
        raise SignError(
            "picture_too_many_frames", count=frames, most=MAX_FRAMES, pixels=MAX_MEGAPIXELS_IN_ALL
        )


def _on_black(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):
        # Converting would clip greys of 16 bits to white.
        image = image.point(lambda level: level / 257)
    seen = image.convert("RGBA")
    flat = Image.new("RGB", seen.size)
    flat.paste(seen, mask=seen)
    return flat


def _fitted(size: tuple[int, int], room: tuple[int, int]) -> tuple[int, int]:
    factor = min(room[0] / size[0], room[1] / size[1])
    # Pixel art stays even only if it grows by a whole number.
    factor = int(factor) or factor
    return max(1, round(size[0] * factor)), max(1, round(size[1] * factor))


def _resized(image: Image.Image, size: tuple[int, int]) -> Image.Image:
    """Averaging keeps pixel art that was saved enlarged exact, and puts no halo on black."""
    grows = size[0] >= image.width
    return image.resize(size, Image.Resampling.NEAREST if grows else Image.Resampling.BOX)


def _without_repeats(frames: Iterator[_Frame]) -> list[_Frame]:
    kept: list[_Frame] = []
    for frame in frames:
        if kept and kept[-1].image.tobytes() == frame.image.tobytes():
            kept[-1] = replace(frame, ms=kept[-1].ms + frame.ms)
        else:
            kept.append(frame)
    return kept


def _packed(frames: Sequence[_Frame]) -> Picture:
    """Give up colours down to sixteen, and only then frames, until it fits."""
    width, height = frames[0].image.size
    used = len(_stacked(frames).getcolors(256) or range(256))
    fitting = (n for n in (used, 128, 64, 32) if frames_that_fit(width, height, n) >= len(frames))
    colors = min(used, next(fitting, _FEWEST_COLORS))
    frames = _thinned(frames, frames_that_fit(width, height, colors))
    table, dots = _indexed(_stacked(frames), colors)
    durations = (min(frame.ms, MAX_FRAME_MS).to_bytes(2, "little") for frame in frames)
    return Picture(
        width=width,
        height=height,
        bits=_bits_for(colors),
        colors=table,
        durations=b"".join(durations) if len(frames) > 1 else b"",
        dots=pack_dots(dots, _bits_for(colors)),
    )


def _bits_for(colors: int) -> int:
    return next(bits for bits in (1, 2, 4, 8) if colors <= 1 << bits)


def _thinned(frames: Sequence[_Frame], most: int) -> Sequence[_Frame]:
    """Keep frames at even steps, each for as long as those that it stands for."""
    if len(frames) <= most:
        return frames
    starts = [0, *accumulate(frame.ms for frame in frames)]
    kept = [step * len(frames) // most for step in range(most + 1)]
    return [
        _Frame(frames[first].image, starts[following] - starts[first])
        for first, following in pairwise(kept)
    ]


def _stacked(frames: Sequence[_Frame]) -> Image.Image:
    width, height = frames[0].image.size
    data = b"".join(frame.image.tobytes() for frame in frames)
    return Image.frombytes("RGB", (width, height * len(frames)), data)


def _indexed(image: Image.Image, colors: int) -> tuple[bytes, list[int]]:
    """Return a table of at most this many colours, and each pixel's place in it."""
    pixels = list(batched(image.tobytes(), 3, strict=True))
    if len(set(pixels)) > colors:
        # Black keeps a place of its own, since an LED that is nearly dark is plainly lit.
        lit = [pixel for pixel in pixels if any(pixel)]
        line = Image.frombytes("RGB", (len(lit), 1), bytes(chain.from_iterable(lit)))
        fewer = line.quantize(colors - (len(lit) < len(pixels)))
        shades = batched(fewer.convert("RGB").tobytes(), 3, strict=True)
        pixels = [next(shades) if any(pixel) else pixel for pixel in pixels]
    places = {color: place for place, color in enumerate(dict.fromkeys(pixels))}
    return bytes(chain.from_iterable(places)), [places[pixel] for pixel in pixels]
