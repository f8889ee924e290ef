"""The tables of the manual's generated parts."""

from collections.abc import Iterable, Sequence


def markdown_table(titles: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = (titles, ("---",) * len(titles), *rows)
    return "\n" + "".join(f"| {' | '.join(line)} |\n" for line in lines) + "\n"
