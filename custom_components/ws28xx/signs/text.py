"""A line of text as a Picture."""

import unicodedata

from ..effects.names import tidy
from ..protocol import MAX_PICTURE_SIDE, Picture, pack_dots
from .errors import SignError
from .font import INK, ROWS, UNKNOWN, glyphs_of

# As much as an entity's state holds.
MAX_CHARACTERS = 255
# Only tails and cedillas reach the last row.
LEAST_ROWS = ROWS - 1

_DOTS_A_SECOND = 16
# Larger letters would leave fewer than about three to be read at a time.
_LEAST_DOTS_ACROSS = 16
_MAX_SCALE = 16


def picture_of_text(text: str, width: int, height: int) -> Picture:
    """Draw text as large as suits a light. It scrolls unless all of it fits."""
    if height < LEAST_ROWS:
        raise SignError("too_low_for_text", rows=height, least=LEAST_ROWS)
    rows = _rows_of(text)
    if len(rows[0]) > MAX_PICTURE_SIDE:
        raise SignError("text_too_wide")
    scale = min(max(1, min(height // ROWS, width // _LEAST_DOTS_ACROSS)), _MAX_SCALE)
    return Picture(
        width=len(rows[0]),
        height=ROWS,
        scale=scale,
        scroll=0 if len(rows[0]) * scale <= width else _DOTS_A_SECOND * scale,
        dots=pack_dots([dot == INK for row in rows for dot in row], 1),
    )


def _rows_of(text: str) -> list[str]:
    line = tidy("".join(each for each in text if unicodedata.category(each) != "Cf"))
    if len(line) > MAX_CHARACTERS:
        raise SignError("text_too_long", count=len(line), most=MAX_CHARACTERS)
    drawn = [(character, glyphs_of(character)) for character in line]
    if not any(glyphs for character, glyphs in drawn if character != " "):
        is_foreign = any(glyphs is None for _, glyphs in drawn)
        raise SignError("text_not_in_font" if is_foreign else "text_is_empty")
    shown = [glyph for _, glyphs in drawn for glyph in ([UNKNOWN] if glyphs is None else glyphs)]
    return [" ".join(row) for row in zip(*shown, strict=True)]
