"""The cells and numbers of a table, however a spreadsheet saved them."""

import csv
import math
import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from ..effects.errors import quoted
from .errors import MapError

# A comma comes late, since beside any of the others it is a decimal mark.
_DELIMITERS = "\t;|, "
_SAMPLED_ROWS = 64
_NUMBER = re.compile(r"[-+]?(?:\d++[.,]?\d*+|[.,]\d++)(?:[eE][-+]?\d++)?")
_LIKE_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_NO_THOUSANDS = "Save the numbers without separators for thousands."


class Row(NamedTuple):
    """A row that is not empty."""

    line: int
    cells: list[str]

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


def rows_of(text: str) -> Iterator[Row]:
    """Split a table at the delimiter that makes the most of its first rows into numbers."""
    text = text.replace("\N{MINUS SIGN}", "-")

    def rows_of_numbers(delimiter: str) -> int:
        try:
            rows = list(islice(_split(text, delimiter), _SAMPLED_ROWS))
        except MapError:
            return 0
        return sum(sum(map(is_number, row.cells)) > 1 for row in rows)

    return _split(text, max(_DELIMITERS, key=lambda each: (rows_of_numbers(each), each in text)))


def _split(text: str, delimiter: str) -> Iterator[Row]:
    lines = text.split("\n")
    if delimiter == " ":
        lines = [" ".join(line.split()) for line in lines]
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if any(cells := [cell.strip() for cell in cells]):
                yield Row(line, cells)
            line = reader.line_num + 1
    except csv.Error:
        raise MapError(line, "This row has no end. Look for a stray quotation mark.") from None


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def number_in(row: Row, column: int) -> float:
    cell = row.at(column)
    if not is_number(cell):
        advice = _NO_THOUSANDS if is_number(re.sub(r"[.,'\s]", "", cell)) else ""
        raise MapError(row.line, f"{quoted(cell)} is not a number. {advice}".strip())
    if not math.isfinite(number := float(cell.replace(",", "."))):
        raise MapError(row.line, f"{quoted(cell)} is too large.")
    return number


def check_decimal_marks(rows: Sequence[Row], columns: Sequence[int]) -> None:
    """Refuse to guess whether 1,250 is more than a thousand."""
    cells = [(row.line, row.at(c)) for row in rows for c in columns if is_number(row.at(c))]
    has_hundreds = any(re.fullmatch(r"-?\d{3}", cell) for _, cell in cells)
    marked = [[(line, cell) for line, cell in cells if mark in cell] for mark in ".,"]
    for found in filter(None, marked):
        if (has_hundreds or all(marked)) and all(_LIKE_THOUSANDS.fullmatch(c) for _, c in found):
            line, cell = found[0]
            raise MapError(line, f"{quoted(cell)} could be read in two ways. {_NO_THOUSANDS}")
