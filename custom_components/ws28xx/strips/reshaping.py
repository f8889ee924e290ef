"""What a change of shape or grouping does to a strip's segments. None is ever dropped."""

from collections.abc import Sequence
from dataclasses import asdict, replace

from ..protocol import Map, Matrix, Rectangle, Segment, Shape, Strip


class NoRoomError(Exception):
    """The strip would have fewer pixels, or columns and rows, than it has segments."""


def with_shape(strip: Strip, shape: Shape | None) -> Strip:
    """Drop groups on the way to or from a matrix, where they are squares and not runs."""
    matrix = shape if isinstance(shape, Matrix) else None
    if (matrix is None) != (strip.matrix is None):
        strip = replace(strip, grouping=1, spacing=0)
    return replace(strip, matrix=matrix, map=shape if isinstance(shape, Map) else None)


def fits_its_shape(strip: Strip) -> bool:
    if strip.matrix:
        return strip.matrix.pixels == strip.wired_pixels
    return strip.map is None or strip.map.pixels == strip.pixels


def with_segments_of(old: Strip, new: Strip) -> Strip:
    """Keep each segment where it is, as nearly as `new` allows, or else give all equal parts."""
    places = [_nearest_place(each, old, new) for each in old.segments]
    kept = [each for each in places if each]
    taken = [pixel for each in kept for pixel in new.pixels_of(each)]
    if len(kept) < len(places) or len(set(taken)) < len(taken):
        kept = _equal_parts(old.segments, new)
    return replace(new, segments=in_order(kept))


def in_order(segments: Sequence[Segment]) -> tuple[Segment, ...]:
    """Sort them along the strip, or as one reads."""

    def start(segment: Segment) -> tuple[int, int]:
        area = segment.rectangle
        return (area.top, area.left) if area else (0, segment.first)

    return tuple(sorted(segments, key=start))


def _nearest_place(segment: Segment, old: Strip, new: Strip) -> Segment | None:
    def groups_in(wired: range, most: int) -> range:
        # A group belongs to the segment that has its first pixel.
        pitch = new.grouping + new.spacing
        return range(-(-wired.start // pitch), min(-(-wired.stop // pitch), most))

    if not (new.matrix and new.shape):
        pixels = groups_in(_wired_range(segment, old), new.pixels)
        return _at_range(segment, pixels) if pixels else None
    area = _wired_rectangle(segment, old) or _box(new.matrix, _wired_range(segment, old))
    columns = groups_in(range(area.left, area.left + area.width), new.shape.width)
    rows = groups_in(range(area.top, area.top + area.height), new.shape.height)
    return _at_rectangle(segment, columns, rows) if columns and rows else None


def _wired_rectangle(segment: Segment, strip: Strip) -> Rectangle | None:
    """Return its rectangle in single pixels, and not in groups."""
    if segment.rectangle is None:
        return None
    pitch = strip.grouping + strip.spacing
    return Rectangle(**{name: pitch * value for name, value in asdict(segment.rectangle).items()})


def _wired_range(segment: Segment, strip: Strip) -> range:
    """Return the range along the wire from its first single pixel to its last."""
    if strip.matrix and (area := _wired_rectangle(segment, strip)):
        pixels = strip.matrix.pixels_in(area)
        return range(pixels[0], pixels[-1] + 1)
    pitch = strip.grouping + strip.spacing
    return range(segment.first * pitch, (segment.first + segment.pixels) * pitch)


def _box(matrix: Matrix, pixels: range) -> Rectangle:
    """Return the smallest rectangle around those of these pixels that the matrix has."""
    if not (cells := list(filter(None, matrix.cells[pixels.start : pixels.stop]))):
        return Rectangle(width=0, height=0)
    xs, ys, _ = zip(*cells, strict=True)
    left, top = min(xs), min(ys)
    return Rectangle(left=left, top=top, width=max(xs) + 1 - left, height=max(ys) + 1 - top)


def _equal_parts(segments: Sequence[Segment], strip: Strip) -> list[Segment]:
    def parts(length: int) -> list[tuple[Segment, range]]:
        if length < (count := len(segments)):
            raise NoRoomError
        return [
            (each, range(n * length // count, (n + 1) * length // count))
            for n, each in enumerate(segments)
        ]

    if not isinstance(grid := strip.shape, Matrix):
        return [_at_range(each, part) for each, part in parts(strip.pixels)]
    if grid.width >= grid.height:
        return [_at_rectangle(each, part, range(grid.height)) for each, part in parts(grid.width)]
    return [_at_rectangle(each, range(grid.width), part) for each, part in parts(grid.height)]


def _at_range(segment: Segment, pixels: range) -> Segment:
    return replace(segment, first=pixels.start, pixels=len(pixels), rectangle=None)


def _at_rectangle(segment: Segment, columns: range, rows: range) -> Segment:
    area = Rectangle(left=columns.start, top=rows.start, width=len(columns), height=len(rows))
    return replace(segment, first=0, pixels=0, rectangle=area)
