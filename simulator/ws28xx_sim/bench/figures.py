"""What a benchmark finds, and how it is shown."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

COLUMNS = ("figure", "value", "target", "met")


@dataclass(frozen=True)
class Figure:
    """A measurement. One with neither bound is a detail, which helps to read the others."""

    name: str
    value: float
    at_most: float | None = None
    at_least: float | None = None
    is_minor: bool = False
    """Whether it is one of a long list, which the manual leaves out."""

    @property
    def target(self) -> float | None:
        return self.at_least if self.at_most is None else self.at_most

    @property
    def met(self) -> bool | None:
        if self.at_most is not None:
            return self.value <= self.at_most
        return None if self.at_least is None else self.value >= self.at_least

    def as_json(self) -> dict[str, object]:
        value = round(self.value, 3) if math.isfinite(self.value) else None
        return {"name": self.name, "value": value, "target": self.target, "met": self.met}

    def cells(self) -> tuple[str, str, str, str]:
        value = f"{self.value:,.0f}" if abs(self.value) >= 100 else f"{self.value:.3g}"
        if self.target is None:
            return self.name, value, "", ""
        bound = "at least" if self.at_most is None else "at most"
        return self.name, value, f"{bound} {self.target:,g}", "yes" if self.met else "MISSED"


def as_table(figures: Iterable[Figure]) -> str:
    rows = [COLUMNS, *(figure.cells() for figure in figures)]
    a, b, c, _ = (max(map(len, column)) for column in zip(*rows, strict=True))
    return "\n".join(
        f"{name:{a}}  {value:>{b}}  {target:{c}}  {met}".rstrip()
        for name, value, target, met in rows
    )
