"""What the compiler says about a file that it cannot use."""

from collections.abc import Iterable
from difflib import get_close_matches


class EffectError(Exception):
    """A mistake in an effect's or a palette's file. Lines and columns count from 1."""

    def __init__(self, filename: str, line: int, column: int, message: str) -> None:
        super().__init__(filename, line, column, message)
        self.filename = filename
        self.line = line
        self.column = column
        self.message = message

    def __str__(self) -> str:
        return f"{self.filename}:{self.line}:{self.column}: {self.message}"


class UnplacedError(Exception):
    """A mistake found by code that does not know where it is. Its caller adds the place."""


def quoted(text: str) -> str:
    """Show a piece of the user's file in a message."""
    return repr(text if len(text) <= 40 else text[:37] + "...")


def did_you_mean(name: str, known: Iterable[str], otherwise: str) -> str:
    """Suggest the nearest known name, or give other advice if none is near."""
    by_lower_case = {candidate.lower(): candidate for candidate in known}
    nearest = get_close_matches(name.lower()[:40], by_lower_case, n=1, cutoff=0.7)
    return f"Did you mean {quoted(by_lower_case[nearest[0]])}?" if nearest else otherwise
