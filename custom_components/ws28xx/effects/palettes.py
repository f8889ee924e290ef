"""Palettes: from a file of colours, one a line, to the bytes that a node takes."""

import re
from dataclasses import dataclass

from . import formats
from .decoding import decode, display_name
from .errors import EffectError, did_you_mean, quoted

_HEX = re.compile(r"#?([0-9a-f]{6}|[0-9a-f]{3})", re.IGNORECASE)
_WORD = re.compile(r"[^\s,;=]+")
_COMMENT = re.compile(r"#(\s|#|$).*")
# After "# ", a code must not pass for a word or a small number, as "facade", "bed" and "100" would.
_SURE_CODE = (
    r"(?!accede|beaded|bedded|decade|deface|efface|facade)"
    r"(?:[0-9a-f]{6}|000|fff|(?!\d{3}|[a-f]{3})[0-9a-f]{3})\b"
)
_SPACED_CODES = re.compile(
    rf"#\s+{_SURE_CODE}(?:[\s,;]+(?:#\s*)?{_SURE_CODE})*(?=[\s,;]*(?:$|#\s))", re.IGNORECASE
)
_NUMBER = re.compile(r"([+-]?[0-9]{1,3}(?:\.[0-9]+)?)[%°]?")
# What a colour made from the light's can change, with the least and the most.
_CHANGES = {"hue": (-360, 360), "saturation": (0, 100), "brightness": (0, 100)}


@dataclass(frozen=True)
class Palette:
    """A palette that is ready to send to a node."""

    name: str
    data: bytes
    # Whether any of its colours follows the light's.
    uses_color: bool


def parse_hex(code: str) -> bytes | None:
    """Return the red, green and blue of a code such as #ff8800 or #f80."""
    if not (found := _HEX.fullmatch(code)):
        return None
    digits = found[1]
    return bytes.fromhex(digits if len(digits) == 6 else "".join(2 * digit for digit in digits))


def parse_palette(source: bytes | str, filename: str) -> Palette:
    """Read a palette's file, or raise EffectError."""
    colors: list[bytes] = []
    for number, line in enumerate(decode(source, filename).split("\n"), 1):
        words = list(_WORD.finditer(_without_comment(line)))
        try:
            while words:
                if len(colors) == formats.MAX_PALETTE_COLORS:
                    raise _WordError(
                        words[0], f"A palette can have {len(colors)} colours. Remove the rest."
                    )
                colors.append(_take_color(words))
        except _WordError as error:
            raise EffectError(filename, number, error.column, error.message) from None
    if not colors:
        raise EffectError(filename, 1, 1, "The palette is empty. Add a colour, such as #ff8800.")
    return Palette(
        name=display_name(filename),
        data=bytes([formats.PALETTE_VERSION]) + b"".join(colors),
        uses_color=any(color[0] == formats.PALETTE_DERIVED for color in colors),
    )


def _without_comment(line: str) -> str:
    """Keep "# ff0000" as a colour, unless it is a note after one. Columns stay where they are."""
    if not (comment := _COMMENT.search(line)):
        return line
    before = line[: comment.start()]
    codes = _SPACED_CODES.match(comment[0])
    if codes and before.rstrip()[-1:] in {"", ",", ";"}:
        return before + re.sub(r"#(\s+)", r"\1#", codes[0])
    return before


class _WordError(Exception):
    def __init__(self, word: re.Match[str], message: str) -> None:
        super().__init__(message)
        self.column = word.start() + 1
        self.message = message


def _take_color(words: list[re.Match[str]]) -> bytes:
    word = words.pop(0)
    if word[0].lower() == "light":
        return _take_changes(words)
    # Without its #, 255 is more likely one of three decimal numbers than a short code.
    if (word[0].startswith("#") or len(word[0]) == 6) and (levels := parse_hex(word[0])):
        return bytes([formats.PALETTE_FIXED]) + levels
    advice = did_you_mean(
        word[0],
        ["light", *_CHANGES],
        "Write one such as #ff8800, or 'light' for the light's own. "
        "A comment starts with # and a space.",
    )
    if word[0].lower() in _CHANGES:
        advice = "It goes after 'light', on the same line."
    raise _WordError(word, f"{quoted(word[0])} is not a colour. {advice}")


def _take_changes(words: list[re.Match[str]]) -> bytes:
    changes = {"hue": 0.0, "saturation": 100.0, "brightness": 100.0}
    while words and (name := words[0][0].lower()) in _CHANGES:
        word = words.pop(0)
        low, high = _CHANGES[name]
        amount = _NUMBER.fullmatch(words.pop(0)[0]) if words else None
        if not amount or not low <= float(amount[1]) <= high:
            raise _WordError(word, f"Follow '{name}' with a number from {low} to {high}.")
        changes[name] = float(amount[1])
    turn = round(changes["hue"] / 360 * 256) % 256
    shares = (round(changes[name] / 100 * 255) for name in ("saturation", "brightness"))
    return bytes([formats.PALETTE_DERIVED, turn, *shares])
