"""From text to Python's syntax tree."""

import ast
import re
from dataclasses import dataclass

from ..errors import EffectError
from ..limits import MAX_NESTING

TOO_DEEP = f"This is nested more than {MAX_NESTING} deep. Split it into steps with names."

_INDENT = re.compile(r"^[ \t]+", re.MULTILINE)
_TAB_WIDTHS = (4, 8, 2)

# Habits from other languages, on a line that Python refuses. Its own words for them mislead.
_HABITS = (
    (re.compile(r"^\s*else\s+[^\s:#]"), "For an 'else' with a condition, write 'elif'."),
    (re.compile(r"^[^#]*(&&|\|\|)"), "Write 'and' in place of &&, and 'or' in place of ||."),
)
# Python's own words, and advice that a beginner can follow.
_ADVICE = (
    ("expected ':'", "Put a colon at the end of this line."),
    ("expected an indented block", "Indent this line, to put it inside the line before."),
    ("unexpected indent", "This line is indented too far. Line it up with the one before."),
    ("unindent does not match", "Line this up with one of the lines above it."),
    ("was never closed", "This bracket is never closed. Add the closing one."),
    ("unmatched", "This bracket closes nothing. Remove it, or add the opening one."),
    ("unterminated", "This text never ends. Add the closing quotes."),
    ("invalid character", "Python cannot read this character. Type it again as a plain one."),
    ("invalid decimal literal", "A number runs into a name. To multiply, write * between them."),
    ("too many nested", TOO_DEEP),
    ("too many levels", TOO_DEEP),
    ("Exceeds the limit", "This number is too large. Use a smaller one."),
)


@dataclass(frozen=True)
class Source:
    """A file, and the text that was parsed, which may have spaces in place of its tabs."""

    filename: str
    written: str
    parsed: str

    def error(self, place: ast.AST, message: str) -> EffectError:
        """Make an error that points at the start of `place`."""
        line: int = getattr(place, "lineno", 1)
        before = self.parsed.split("\n")[line - 1].encode()[: getattr(place, "col_offset", 0)]
        return self.error_at(line, len(before.decode(errors="ignore")) + 1, message)

    def error_at(self, line: int, column: int, message: str) -> EffectError:
        """Make an error from a place in the parsed text."""
        written, parsed = self.written.split("\n"), self.parsed.split("\n")
        line = min(line, len(written))
        added = len(parsed[line - 1]) - len(written[line - 1])
        return EffectError(self.filename, line, max(column - added, 1), message)


def parse(text: str, filename: str) -> tuple[Source, ast.Module]:
    """Parse a file. Tabs may be mixed with spaces wherever that can mean only one thing."""
    source = Source(filename, text, text)
    try:
        return source, _parse(source)
    except EffectError:
        indents = "".join(_INDENT.findall(text))
        if "\t" not in indents or " " not in indents:
            raise

    readings: list[tuple[Source, ast.Module]] = []
    errors: list[EffectError] = []
    for width in _TAB_WIDTHS:
        source = Source(filename, text, _expand_indents(text, width))
        try:
            readings.append((source, _parse(source)))
        except EffectError as error:
            errors.append(error)
    if not readings:
        # The width that got furthest is the likeliest.
        raise max(errors, key=lambda error: error.line)
    for _, other in readings[1:]:
        if line := min(_statement_depths(readings[0][1]) ^ _statement_depths(other), default=None):
            raise EffectError(
                filename,
                line[0],
                1,
                "Tabs and spaces are mixed, so it is unclear which block this line is in. "
                "Indent with spaces only.",
            )
    return readings[0]


def _expand_indents(text: str, width: int) -> str:
    return _INDENT.sub(lambda indent: indent[0].expandtabs(width), text)


def _statement_depths(tree: ast.Module) -> set[tuple[int, int]]:
    depths = set()
    pending: list[tuple[ast.AST, int]] = [(tree, 0)]
    while pending:
        node, depth = pending.pop()
        if isinstance(node, ast.stmt):
            depths.add((node.lineno, depth))
        pending.extend((child, depth + 1) for child in ast.iter_child_nodes(node))
    return depths


def _parse(source: Source) -> ast.Module:
    try:
        return ast.parse(source.parsed, "effect")
    except SyntaxError as error:
        raise source.error_at(error.lineno or 1, error.offset or 1, _advice_for(error)) from None
    except RecursionError, MemoryError:
        raise source.error_at(1, 1, TOO_DEEP) from None


def _advice_for(error: SyntaxError) -> str:
    for habit, advice in _HABITS:
        if habit.search(error.text or ""):
            return advice
    return next(
        (advice for words, advice in _ADVICE if words in error.msg),
        f"Python cannot read this: {error.msg.rstrip('.?')}. "
        "Look for a missing or extra sign here.",
    )
