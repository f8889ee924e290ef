"""The fields for a segment's range or rectangle. People count from 1, and the node from 0."""

from dataclasses import replace
from itertools import dropwhile, takewhile

import voluptuous as vol
from homeassistant.data_entry_flow import AbortFlow

from ...protocol import Matrix, Rectangle, Segment, Strip
from ..form import Fields, FormError, Values
from ..number_fields import whole_number

# Each is the names of two fields: where a span starts and where it ends.
_PIXELS, _COLUMNS, _ROWS = ("first", "last"), ("left", "right"), ("top", "bottom")


def place_fields(strip: Strip) -> Fields:
    spans = {_PIXELS: strip.pixels}
    if isinstance(grid := strip.shape, Matrix):
        spans = {_COLUMNS: grid.width, _ROWS: grid.height}
    return {
        vol.Required(end): whole_number(1, most) for span, most in spans.items() for end in span
    }


def place_values(segment: Segment) -> Values:
    if area := segment.rectangle:
        return _values(_COLUMNS, area.left, area.width) | _values(_ROWS, area.top, area.height)
    return _values(_PIXELS, segment.first, segment.pixels)


def placed(segment: Segment, values: Values, strip: Strip) -> Segment:
    """Check a form's place, and give it to the segment."""
    if (_PIXELS[0] in values) == bool(strip.matrix):
        raise AbortFlow("reshaped")
    if not strip.matrix:
        first, pixels = _span(_PIXELS, values, "backwards")
        return replace(segment, first=first, pixels=pixels)
    (left, width), (top, height) = (_span(s, values, "backwards_side") for s in (_COLUMNS, _ROWS))
    return replace(segment, rectangle=Rectangle(left=left, top=top, width=width, height=height))


def first_gap(strip: Strip) -> Values:
    """Return the first range or rectangle that is in no segment, if there is one."""
    taken = {pixel for each in strip.segments for pixel in strip.pixels_of(each)}
    if not isinstance(grid := strip.shape, Matrix):
        rest = dropwhile(taken.__contains__, range(strip.pixels))
        run = list(takewhile(lambda pixel: pixel not in taken, rest))
        return _values(_PIXELS, run[0], len(run)) if run else {}
    cells = {(cell.y, cell.x) for p, cell in enumerate(grid.cells) if cell and p not in taken}
    if not cells:
        return {}
    top, left = min(cells)
    columns = list(takewhile(lambda x: (top, x) in cells, range(left, grid.width)))
    rows = list(takewhile(lambda y: all((y, x) in cells for x in columns), range(top, grid.height)))
    return _values(_COLUMNS, left, len(columns)) | _values(_ROWS, top, len(rows))


def _values(span: tuple[str, str], first: int, count: int) -> Values:
    return {span[0]: first + 1, span[1]: first + count}


def _span(span: tuple[str, str], values: Values, error: str) -> tuple[int, int]:
    first, last = (values[end] for end in span)
    if last < first:
        raise FormError(error, span[1])
    return first - 1, last - first + 1
