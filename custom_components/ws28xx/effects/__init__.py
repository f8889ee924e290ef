"""The effect language: from a file that a person wrote to bytes that a node runs.

It uses nothing of Home Assistant's, and never executes what it reads. Compiling takes
milliseconds and reads the stub on first use, so keep it off an event loop.
"""

from .compiler import Effect, compile_effect
from .errors import EffectError
from .extra_colors import ExtraColor
from .formats import MAX_LENGTH, MAX_SLIDERS
from .limits import MAX_FILE_BYTES
from .palettes import Palette, palette_text, parse_palette
from .sliders import Slider
from .stops import Stop
from .stub import LIBRARY, STUB

__all__ = [
    "LIBRARY",
    "MAX_FILE_BYTES",
    "MAX_LENGTH",
    "MAX_SLIDERS",
    "STUB",
    "Effect",
    "EffectError",
    "ExtraColor",
    "Palette",
    "Slider",
    "Stop",
    "compile_effect",
    "palette_text",
    "parse_palette",
]
