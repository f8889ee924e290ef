"""From a file as an editor saved it to clean text."""

import codecs
import re
import unicodedata
from pathlib import PureWindowsPath

from .errors import EffectError
from .limits import MAX_CHARACTERS, MAX_FILE_BYTES
from .names import tidy

EFFECT_SUFFIX = ".py"
PALETTE_SUFFIX = ".palette"

# UTF-32's marks come first, since one of them starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Text copied from a web page has spaces that only look like spaces.
_ODD_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u3000\f]")
_NOT_TEXT = re.compile("[\x00-\x08\x0b\x0e-\x1f\ud800-\udfff]")
_SAVE_AGAIN = "Save it again as plain text, in UTF-8."


def decode(source: bytes | str, filename: str) -> str:
    """Return the file's text, with every line ending in a line feed."""
    too_long = EffectError(
        filename, 1, 1, f"The file is too long. Keep it to {MAX_CHARACTERS} characters."
    )
    if len(source) > MAX_FILE_BYTES:
        raise too_long
    text = source if isinstance(source, str) else _decode_bytes(source, filename)
    text = re.sub("\r{1,2}\n|\r", "\n", text.replace("\ufeff", "").rstrip("\x1a\x00\r"))
    if len(text) > MAX_CHARACTERS:
        raise too_long
    if found := _NOT_TEXT.search(text):
        raise _error_after(
            text[: found.start()], filename, f"This is not a character of text. {_SAVE_AGAIN}"
        )
    return _ODD_SPACES.sub(" ", unicodedata.normalize("NFC", text))


def display_name(filename: str) -> str:
    """Name a thing after its file: bouncing_balls.py is Bouncing balls."""
    # A Windows path takes either kind of slash.
    stem = PureWindowsPath(filename).stem
    if filename.lower().endswith(".txt") and suffix_of(filename) in {EFFECT_SUFFIX, PALETTE_SUFFIX}:
        stem = stem.rpartition(".")[0]
    name = tidy(stem.replace("_", " "))
    return tidy(name[:1].upper() + name[1:])


def suffix_of(filename: str) -> str:
    """Return a file's suffix in lower case, without the .txt that Notepad adds."""
    return PureWindowsPath(filename.lower().removesuffix(".txt")).suffix


def _decode_bytes(data: bytes, filename: str) -> str:
    encoding = encoding_of(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(encoding, "replace").replace("\ufeff", "")
        raise _error_after(
            before, filename, f"The file's encoding is unknown or damaged here. {_SAVE_AGAIN}"
        ) from None


def encoding_of(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Code is mostly ASCII, so in UTF-16 every other byte is zero.
    body = data.rstrip(b"\x00")
    even, odd = body[::2].count(0), body[1::2].count(0)
    if max(even, odd) > len(body) // 8:
        return "utf-16-le" if odd > even else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def _error_after(before: str, filename: str, message: str) -> EffectError:
    return EffectError(filename, before.count("\n") + 1, len(before) - before.rfind("\n"), message)
