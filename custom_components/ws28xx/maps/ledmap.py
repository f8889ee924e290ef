"""WLED's ledmap.json, which names the pixel in each cell of a grid, row by row."""

import json
import re
from typing import Any

from ..effects.errors import quoted
from ..protocol import MAX_MAP_POINTS, MAX_SIDE, Cell, Map
from .errors import MapError, line_at

_COMMENT = r"//[^\n]*|/\*.*?(?:\*/|\Z)"
_STRING = r'"(?:[^"\\\n]|\\.)*+"?'
_START = re.compile(rf"(?:\s|{_COMMENT})*+[{{\[]", re.DOTALL)
_MOST_BRACKETS = 8
# Some generators write -1 as WLED stores it.
_NO_PIXEL = 0xFFFF
_EXAMPLE = 'A ledmap looks like {"width": 2, "height": 2, "map": [0, 1, 3, 2]}.'


def is_json(text: str) -> bool:
    return _START.match(text) is not None


def read_ledmap(text: str) -> Map:
    # WLED takes comments and a comma after the last number, so people's files have them.
    text = _blanked(_blanked(text, _COMMENT), r",(?=\s*+[\]}])")
    document = _parse(text)
    if not isinstance(document, dict) or not isinstance(entries := document.get("map"), list):
        raise MapError(1, f'The file has no list called "map". {_EXAMPLE}')
    width, height = _size_of(document, len(entries), text)
    cells: dict[int, Cell] = {}
    for index, entry in enumerate(entries):
        if problem := _problem_with(entry, cells):
            raise MapError(_line_of_entry(text, index), problem)
        if 0 <= entry != _NO_PIXEL:
            cells[int(entry)] = Cell(index % width, index // width)
    if not cells:
        raise MapError(_line_of_key(text, "map"), "The map has no pixels.")
    try:
        in_order = [cells.get(pixel) for pixel in range(max(cells) + 1)]
        return Map.of_cells(in_order, width=width, height=height)
    except ValueError:
        line = _line_of_key(text, "width")
        raise MapError(line, f"A grid of {width} by {height} is too large.") from None


def _blanked(text: str, pattern: str) -> str:
    """Put spaces for what matches outside strings, so that every line keeps its number."""
    return re.sub(
        f"({_STRING})|{pattern}",
        lambda found: found[1] or re.sub(".", " ", found[0]),
        text,
        flags=re.DOTALL,
    )


def _parse(text: str) -> object:
    brackets = (found for found in re.finditer(rf"{_STRING}|([{{\[])", text) if found[1])
    for count, found in enumerate(brackets):
        if count == _MOST_BRACKETS:
            line = line_at(text, found.start())
            raise MapError(line, f"The file has too many brackets. {_EXAMPLE}")
    try:
        # As floats, numbers of any length are read at once.
        return json.loads(text, parse_int=float)
    except json.JSONDecodeError as error:
        cause = error.msg.removesuffix(" at").removesuffix(" starting")
        raise MapError(error.lineno, f"This is not valid JSON. {cause}.") from None


def _size_of(document: dict[str, Any], count: int, text: str) -> tuple[int, int]:
    sides = {key: document[key] for key in ("width", "height") if key in document}
    if not sides:
        raise MapError(1, f'The file has no "width", so its rows are unknown. {_EXAMPLE}')
    for key, side in sides.items():
        if not _is_whole(side) or not 1 <= side <= MAX_SIDE:
            problem = f"The {key} must be a whole number from 1 to {MAX_SIDE}."
            raise MapError(_line_of_key(text, key), problem)
    other = -(-count // min(sides.values()))
    width, height = int(sides.get("width", other)), int(sides.get("height", other))
    if count > width * height:
        problem = f"The map has {count} numbers, but {width} by {height} is {width * height}."
        raise MapError(_line_of_entry(text, width * height), problem)
    return width, height


def _problem_with(entry: Any, cells: dict[int, Cell]) -> str | None:
    if not _is_whole(entry):
        return f"{quoted(json.dumps(entry))} is not a pixel's number. Write -1 for an empty cell."
    if MAX_MAP_POINTS <= entry != _NO_PIXEL:
        return f"Pixel {entry:g} is too high. A map has at most {MAX_MAP_POINTS} pixels."
    if entry in cells:
        return f"Pixel {entry:g} is in the map twice, and can have only one place."
    return None


def _is_whole(value: object) -> bool:
    return isinstance(value, float) and value.is_integer()


def _after_key(text: str, key: str) -> int:
    found = re.search(rf'"{key}"\s*:', text)
    return found.end() if found else 0


def _line_of_key(text: str, key: str) -> int:
    return line_at(text, _after_key(text, key))


def _line_of_entry(text: str, index: int) -> int:
    """Count commas, since the entries before it are all numbers."""
    rest = text[text.find("[", _after_key(text, "map")) + 1 :].split(",", index)[-1]
    return line_at(text, len(text) - len(rest.lstrip()))
