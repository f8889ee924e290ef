"""A table with a row of coordinates for each pixel."""

import re
from collections.abc import Sequence
from itertools import dropwhile, islice
from typing import NamedTuple

from ..effects.errors import quoted
from ..protocol import MAX_MAP_POINTS
from .errors import MapError
from .rows import Row, check_decimal_marks, is_number, number_in, rows_of

type Point = tuple[float, ...]

_MOST_OTHER_ROWS = 100
_INDEX = "index"
# A heading is known by one of its words, as in "X (mm)", "pos_x" or "LED number".
_HEADINGS = {
    "x": {"x", "column", "col"},
    "y": {"y", "row"},
    "z": {"z"},
    _INDEX: {"index", "idx", "i", "n", "id", "led", "pixel", "number", "no", "nr", "#"},
}
_NOWHERE = {"", "-", "\N{EN DASH}", "\N{EM DASH}", "na", "n/a", "#n/a", "nan", "null", "none"}
# A spreadsheet's errors, such as #N/A and #REF!, are not comments.
_COMMENT = re.compile(r"//|#(?!N/A$|[A-Z/0]+[!?]$)")
_NAME_COLUMNS = "Name the columns in a first row, such as index, x, y."
_TOO_MANY = f"A map has at most {MAX_MAP_POINTS} pixels."


class _Columns(NamedTuple):
    axes: Sequence[int]
    numbers: int | None
    # How many cells a row may have.
    most: int


def read_table(text: str, *, needs_z: bool) -> list[Point | None]:
    """Return each pixel's coordinates, or None for a pixel that has no place."""
    rows = list(islice(rows_of(text), MAX_MAP_POINTS + _MOST_OTHER_ROWS))
    if len(rows) == MAX_MAP_POINTS + _MOST_OTHER_ROWS:
        raise MapError(rows[MAX_MAP_POINTS].line, _TOO_MANY)
    columns, rows = _columns_and_body(rows)
    if len(rows) > MAX_MAP_POINTS:
        raise MapError(rows[MAX_MAP_POINTS].line, _TOO_MANY)
    points = [_point_in(row, columns) for row in rows]
    if not any(points):
        raise MapError(1, "The file has no coordinates. Give each pixel a row with its x and y.")
    if needs_z and not columns.axes[2:]:
        raise MapError(rows[0].line, "The file has no z, so z cannot run upwards.")
    check_decimal_marks(rows, columns.axes)
    return points if columns.numbers is None else _in_order(rows, points, columns.numbers)


def _columns_and_body(rows: list[Row]) -> tuple[_Columns, list[Row]]:
    """Leave out titles, which come before the headings or the first pixel."""
    for position, row in enumerate(rows[:_MOST_OTHER_ROWS]):
        if columns := _named_columns(row):
            return columns, _body_of(rows[position + 1 :])
    body = _body_of(rows)
    return _unnamed_columns(body), body


def _body_of(rows: list[Row]) -> list[Row]:
    return list(dropwhile(_is_title, (row for row in rows if not _COMMENT.match(row.cells[0]))))


def _is_title(row: Row) -> bool:
    has_words = any(cell.lower() not in _NOWHERE for cell in row.cells)
    return has_words and not any(map(is_number, row.cells))


def _named_columns(row: Row) -> _Columns | None:
    found: dict[str, list[int]] = {}
    for column, cell in enumerate(row.cells):
        words = set(re.findall("[a-z]+|#", re.sub("(?<=[a-z])(?=[A-Z])", " ", cell).lower()))
        if name := next((name for name, known in _HEADINGS.items() if words & known), None):
            found.setdefault(name, []).append(column)
    if absent := [name for name in "xy" if name not in found]:
        if len(absent) == 1 and len(found) == len(row.cells) > 1:
            raise MapError(row.line, f"No column is called {absent[0]}.")
        return None
    for name, columns in found.items():
        if len(columns) > 1:
            both = " and ".join(quoted(row.cells[column]) for column in columns[:2])
            raise MapError(row.line, f"Both {both} could be the {name}. Remove one of them.")
    axes = [found[name][0] for name in "xyz" if name in found]
    return _Columns(axes, found[_INDEX][0] if _INDEX in found else None, len(row.cells))


def _unnamed_columns(rows: list[Row]) -> _Columns:
    """They are x, y and perhaps z, after the pixels' numbers if the first column counts."""
    first = next((row for row in rows if sum(map(is_number, row.cells)) > 1), None)
    if first is None:
        if rows:
            raise MapError(rows[0].line, "A pixel needs two numbers, its x and its y.")
        return _Columns((), None, 0)
    used = [column for column, cell in enumerate(first.cells) if cell]
    most = used[-1] + 1
    leading = [row.at(used[0]) for row in rows]
    is_whole = all(re.fullmatch("[0-9]{1,9}", cell) for cell in leading)
    numbers = sorted(set(map(int, leading))) if is_whole else []
    could_count = len(numbers) == len(rows) and numbers[0] <= 1
    counts = could_count and numbers[-1] - numbers[0] == len(rows) - 1
    match len(used):
        case 2:
            return _Columns(used, None, most)
        case 3 if not could_count:
            return _Columns(used, None, most)
        case 3 | 4 if counts:
            return _Columns(used[1:], used[0], most)
    raise MapError(first.line, f"It is not clear which column is which. {_NAME_COLUMNS}")


def _point_in(row: Row, columns: _Columns) -> Point | None:
    if any(row.cells[columns.most :]):
        raise MapError(row.line, "This row has more columns than the first.")
    missing = [row.at(column).lower() in _NOWHERE for column in columns.axes]
    if all(missing):
        return None
    point = tuple(number_in(row, c) for c, no in zip(columns.axes, missing, strict=True) if not no)
    if any(missing):
        raise MapError(row.line, f"This pixel has no {'xyz'[missing.index(True)]}.")
    return point


def _in_order(rows: list[Row], points: list[Point | None], column: int) -> list[Point | None]:
    """Count from 1 unless a pixel has the number 0. One that is left out has no place."""
    numbered: dict[int, Point | None] = {}
    for row, point in zip(rows, points, strict=True):
        if not row.at(column):
            raise MapError(row.line, "This pixel has no number.")
        if (number := number_in(row, column)) < 0 or not number.is_integer():
            raise MapError(row.line, f"{quoted(row.at(column))} is not a pixel's number.")
        if number in numbered:
            raise MapError(row.line, f"Pixel {number:g} is in the file twice.")
        numbered[int(number)] = point
    first, last = min(1, *numbered), max(numbered)
    if last - first >= MAX_MAP_POINTS:
        raise MapError(rows[list(numbered).index(last)].line, _TOO_MANY)
    return [numbered.get(number) for number in range(first, last + 1)]
