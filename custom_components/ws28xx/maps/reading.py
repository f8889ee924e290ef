"""From a file's bytes to a map. What is in the file tells its kind, since names often lie."""

import re
from enum import StrEnum

from ..effects.decoding import encoding_of
from ..protocol import Map
from .errors import MapError, line_at
from .ledmap import is_json, read_ledmap
from .table import read_table

MAX_MAP_BYTES = 2**20

_NOT_TEXT = re.compile("[\x00-\x08\x0e-\x1f]")
# Excel's and LibreOffice's own formats.
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


class Up(StrEnum):
    """Which way is up in a table of coordinates. A ledmap always starts at the top."""

    Y_DOWN = "y_down"
    Y_UP = "y_up"
    Z_UP = "z_up"


def read_map(data: bytes, up: Up = Up.Y_DOWN) -> Map:
    """Return the map in a file, or raise a MapError."""
    text = _decode(data)
    if is_json(text):
        return read_ledmap(text)
    points = read_table(text, needs_z=up is Up.Z_UP)
    return Map.of_points([point and _upright(up, *point) for point in points])


def _upright(up: Up, x: float, y: float, z: float = 0) -> tuple[float, float, float]:
    return {Up.Y_DOWN: (x, y, z), Up.Y_UP: (x, -y, z), Up.Z_UP: (x, -z, y)}[up]


def _decode(data: bytes) -> str:
    if len(data) > MAX_MAP_BYTES:
        raise MapError(1, f"The file is too large. A map has at most {MAX_MAP_BYTES >> 20} MB.")
    if data.startswith(_WORKBOOKS):
        raise MapError(1, "This is a spreadsheet's own format. Save it as CSV.")
    # What cannot be decoded does no harm in a title, and is found in a number.
    text = data.decode(encoding_of(data), "replace").replace("\ufeff", "").rstrip("\x1a\x00")
    text = re.sub("\r{1,2}\n|\r", "\n", text)
    if found := _NOT_TEXT.search(text):
        raise MapError(line_at(text, found.start()), "This is not text. Save the map as CSV.")
    return text
