"""The effect language: from a file that a person wrote to bytes that a node runs.

It uses nothing of Home Assistant's, and never executes what it reads. Compiling takes
milliseconds and reads the stub on first use, so keep it off an event loop.
"""

from .compiler import Effect, compile_effect
from .errors import EffectError
from .formats import MAX_LENGTH, MAX_SLIDERS
from .limits import MAX_FILE_BYTES
from .palettes import Palette, parse_palette
from .sliders import Slider
from .stub import LIBRARY, STUB

__all__ = [
    "LIBRARY",
    "MAX_FILE_BYTES",
    "MAX_LENGTH",
    "MAX_SLIDERS",
    "STUB",
    "Effect",
    "EffectError",
    "Palette",
    "Slider",
    "compile_effect",
    "parse_palette",
]
