"""Reading a map from a file: a table of coordinates, or WLED's ledmap.json.

It uses nothing of Home Assistant's. A large file takes a moment, so keep it off an event loop.
"""

from .errors import MapError
from .reading import MAX_MAP_BYTES, Up, read_map

__all__ = ["MAX_MAP_BYTES", "MapError", "Up", "read_map"]
