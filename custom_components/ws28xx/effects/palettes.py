"""Palettes: from a file of colours, one a line, to the bytes that a node takes."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from . import formats
from .decoding import decode, display_name
from .errors import EffectError, did_you_mean, quoted
from .stops import Stop, even_bytes, is_even, spread, uneven_bytes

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
    # Evenly spaced colours, which every node takes.
    data: bytes
    # Whether any of its colours follows the light's.
    uses_color: bool
    # If the stops are uneven, `data` only comes near them, and this has them exactly.
    uneven_data: bytes | None = None
    stops: tuple[Stop, ...] = field(default=(), compare=False)


def parse_hex(code: str) -> bytes | None:
    """Return the red, green and blue of a code such as #ff8800 or #f80."""
    if not (found := _HEX.fullmatch(code)):
        return None
    digits = found[1]
    return bytes.fromhex(digits if len(digits) == 6 else "".join(2 * digit for digit in digits))


def parse_palette(source: bytes | str, filename: str) -> Palette:
    """Read a palette's file, or raise EffectError."""
    colors: list[Stop] = []
    given: list[float | None] = []
    for number, line in enumerate(decode(source, filename).split("\n"), 1):
        words = list(_WORD.finditer(_without_comment(line)))
        try:
            while words:
                if len(colors) == formats.MAX_PALETTE_COLORS:
                    raise _WordError(
                        words[0], f"A palette can have {len(colors)} colours. Remove the rest."
                    )
                colors.append(_take_color(words))
                given.append(_take_position(words, max(filter(None, given), default=0)))
        except _WordError as error:
            raise EffectError(filename, number, error.column, error.message) from None
    if not colors:
        raise EffectError(filename, 1, 1, "The palette is empty. Add a colour, such as #ff8800.")
    placed = zip(colors, spread(given), strict=True)
    stops = tuple(replace(color, position=position) for color, position in placed)
    return Palette(
        name=display_name(filename),
        data=even_bytes(stops),
        uses_color=any(stop.rgb is None for stop in stops),
        uneven_data=None if is_even(stops) else uneven_bytes(stops),
        stops=stops,
    )


def palette_text(stops: Iterable[Stop]) -> str:
    """Write a palette's file from stops in any order. `parse_palette` checks the result."""
    ordered = sorted(stops, key=lambda stop: stop.position)
    is_placed = not is_even(ordered)
    return "".join(
        _color_text(stop) + (f" at {_number_text(stop.position)}\n" if is_placed else "\n")
        for stop in ordered
    )


def _color_text(stop: Stop) -> str:
    if stop.rgb is not None:
        return f"#{bytes(stop.rgb).hex()}"
    changed = (name for name in _CHANGES if getattr(stop, name) != getattr(Stop, name))
    return "light" + "".join(f" {name} {_number_text(getattr(stop, name))}" for name in changed)


def _number_text(number: float) -> str:
    return f"{round(number, 2):g}"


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


def _take_color(words: list[re.Match[str]]) -> Stop:
    word = words.pop(0)
    if word[0].lower() == "light":
        return _take_changes(words)
    # Without its #, 255 is more likely one of three decimal numbers than a short code.
    if (word[0].startswith("#") or len(word[0]) == 6) and (levels := parse_hex(word[0])):
        return Stop(0, tuple(levels))
    advice = did_you_mean(
        word[0],
        ["light", *_CHANGES],
        "Write one such as #ff8800, or 'light' for the light's own. "
        "A comment starts with # and a space.",
    )
    if word[0].lower() in _CHANGES:
        advice = "It goes after 'light', on the same line."
    elif word[0].lower() == "at" or word[0].endswith("%"):
        advice = "A position goes after its colour, as in '#ff8800 at 25'."
    raise _WordError(word, f"{quoted(word[0])} is not a colour. {advice}")


def _take_changes(words: list[re.Match[str]]) -> Stop:
    changes: dict[str, float] = {}
    while words and (name := words[0][0].lower()) in _CHANGES:
        changes[name] = _take_setting(words, *_CHANGES[name])
    return Stop(0, None, **changes)


def _take_position(words: list[re.Match[str]], least: float) -> float | None:
    if not words or (word := words[0])[0].lower() != "at":
        return None
    if (position := _take_setting(words, 0, 100)) < least:
        raise _WordError(word, f"An earlier colour is at {least:g}. Put the colours in order.")
    return position


def _take_setting(words: list[re.Match[str]], low: int, high: int) -> float:
    """Take a word and the number after it."""
    word = words.pop(0)
    amount = _NUMBER.fullmatch(words.pop(0)[0]) if words else None
    if not amount or not low <= float(amount[1]) <= high:
        raise _WordError(word, f"Follow '{word[0].lower()}' with a number from {low} to {high}.")
    return float(amount[1])
