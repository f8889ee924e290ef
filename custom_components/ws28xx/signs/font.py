"""Our font of eight rows. Capitals take the first seven, and small letters the third to seventh.

font.txt has blocks of a line of characters and their eight rows. Letters with accents are not
there, but are put together from what Unicode takes them apart into.
"""

import unicodedata
from pathlib import Path

type Glyph = tuple[str, ...]

ROWS = 8
INK = "#"
_BLANK = "."
_ACCENT_ROWS = 2


def _read(text: str) -> dict[str, Glyph]:
    glyphs: dict[str, Glyph] = {" ": (2 * _BLANK,) * ROWS}
    for block in text.split("\n\n"):
        characters, *rows = (line.split() for line in block.splitlines())
        glyphs.update(zip(characters, zip(*rows, strict=True), strict=True))
    return glyphs


_GLYPHS = _read(Path(__file__).with_name("font.txt").read_text(encoding="utf-8"))
UNKNOWN = _GLYPHS["\N{REPLACEMENT CHARACTER}"]

# Each pair is a character, and the one whose glyph it has.
_PAIRS = """
АA ВB ЕE КK МM НH ОO РP СC ТT ХX ІI ЈJ ЅS аa еe оo рp сc уy хx іi јj ѕs
ΑA ΒB ΓГ ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΠП ΡP ΤT ΥY ΦФ ΧX ÐĐ ẞß
‘' ’' ‚, ′' “" ”" „" ‹< ›> ‐- –- —- −- ⁄/ •· ❤♥ ♡♥ ⭐★ ☆★ ✔✓ ✅✓ 🙂☺ 😀☺ 😊☺
"""  # noqa: RUF001
_ALIKE = {pair[0]: pair[1] for pair in _PAIRS.split()}
# On a bare stem, a slanting accent would look like part of the letter.
_ABOVE_STEM = {"\N{COMBINING GRAVE ACCENT}": "##. ...", "\N{COMBINING ACUTE ACCENT}": ".## ..."}
_DOTLESS = {"i": "\N{LATIN SMALL LETTER DOTLESS I}", "j": "\N{LATIN SMALL LETTER DOTLESS J}"}
_CARON = "\N{COMBINING CARON}"
# The two rows above a letter: for one of an odd width, and then if it differs, of an even width.
_ABOVE = {
    "\N{COMBINING GRAVE ACCENT}": ("#.. .#.", "#. .#"),
    "\N{COMBINING ACUTE ACCENT}": ("..# .#.", ".# #."),
    "\N{COMBINING CIRCUMFLEX ACCENT}": (".#. #.#", ".##. #..#"),
    "\N{COMBINING TILDE}": (".##.# #..#.", ".#.# #.#."),
    "\N{COMBINING MACRON}": ("### ...", "#### ...."),
    "\N{COMBINING BREVE}": (".###. .....", "#..# .##."),
    "\N{COMBINING DOT ABOVE}": ("# .",),
    "\N{COMBINING DIAERESIS}": ("#.# ...", "#..# ...."),
    "\N{COMBINING RING ABOVE}": ("### #.#", "## ##"),
    "\N{COMBINING DOUBLE ACUTE ACCENT}": (".#..# #..#.", ".#.# #.#."),
    _CARON: ("#.# .#.",),
}
# The row below it.
_BELOW = {
    "\N{COMBINING CEDILLA}": "##.",
    "\N{COMBINING OGONEK}": "..##",
    "\N{COMBINING COMMA BELOW}": "#",
    "\N{COMBINING DOT BELOW}": "#",
}


def glyphs_of(character: str) -> list[Glyph] | None:
    """Return what shows a character, which is nothing for a stray accent or an emoji's style."""
    if glyph := _plain(character):
        return [glyph]
    if unicodedata.category(character) in ("Mn", "Me"):
        return []
    base, *marks = list(unicodedata.normalize("NFD", character))
    if marks and _plain(base) and base.isalpha():
        return _accented(base, marks)
    # A ligature, a fraction, or a sign such as ℃.
    if (spelt := unicodedata.normalize("NFKC", character)) != character:
        parts = [glyphs_of(each) for each in spelt]
        return None if None in parts else [glyph for part in parts for glyph in part or ()]
    return None


def _plain(character: str) -> Glyph | None:
    def drawn(wanted: str) -> Glyph | None:
        return _GLYPHS.get(_ALIKE.get(wanted, wanted))

    if glyph := drawn(character):
        return glyph
    capital = drawn(character.upper())
    return capital and _shortened(capital)


def _shortened(glyph: Glyph) -> Glyph:
    """Make a letter as short as the small ones, if it is taller."""
    if INK not in "".join(glyph[:_ACCENT_ROWS]):
        return glyph
    return *(_BLANK * len(glyph[0]),) * _ACCENT_ROWS, *(glyph[row] for row in (0, 2, 3, 4, 6, 7))


def _accented(base: str, marks: list[str]) -> list[Glyph]:
    """There is room for one accent above and one below. Any others are left out."""
    if marks == [_CARON] and base in "dltL":
        return [_GLYPHS[base], _GLYPHS["'"]]
    glyph = _plain(base) or UNKNOWN
    if above := next((mark for mark in marks if mark in _ABOVE), None):
        glyph = _shortened(_GLYPHS.get(_DOTLESS.get(_ALIKE.get(base, base), ""), glyph))
        width = len(glyph[0])
        accent = (width == 1 and _ABOVE_STEM.get(above)) or _ABOVE[above][0 if width % 2 else -1]
        glyph = _with_rows(glyph, 0, accent.split())
    if below := next((_BELOW[mark] for mark in marks if mark in _BELOW), None):
        glyph = glyph if INK in glyph[-1] else _with_rows(glyph, ROWS - 1, [below])
    return [glyph]


def _with_rows(glyph: Glyph, first: int, accent: list[str]) -> Glyph:
    rows = *glyph[:first], *accent, *glyph[first + len(accent) :]
    width = max(map(len, rows))
    return tuple(
        (_BLANK * ((width - len(row) + 1) // 2) + row).ljust(width, _BLANK) for row in rows
    )
