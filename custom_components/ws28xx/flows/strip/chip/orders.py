"""An order has two parts, and each has a short list: how the colours run, and where white is."""

from itertools import permutations

_COLORS = "RGB"


def colors_of(order: str) -> str:
    return "".join(letter for letter in order if letter in _COLORS)


def with_colors(order: str, colors: str) -> str:
    """Rearrange the colours, and leave the whites where they are."""
    letters = iter(colors_of(colors))
    return "".join(next(letters) if letter in _COLORS else letter for letter in order)


def with_whites_moved(order: str) -> list[str]:
    """Return each order whose colours run like this one's. The usual ones are first."""
    colors = colors_of(order)
    moved = {with_colors("".join(each), colors) for each in permutations(order)}
    return sorted(moved, key=lambda o: (not o.startswith(colors), not o.endswith(colors), o))
