"""What is said about a map's file that cannot be used."""


class MapError(Exception):
    """A mistake in a map's file. Lines count from 1."""

    def __init__(self, line: int, message: str) -> None:
        super().__init__(line, message)
        self.line = line
        self.message = message

    def __str__(self) -> str:
        return f"line {self.line}: {self.message}"


def line_at(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1
