"""What each chip accepts, from its maker's datasheet.

These figures judge the timings that the integration sends, so they never derive from them.
"""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Window:
    """The shortest and the longest time allowed, in ns. Both ends are inside."""

    low: float
    high: float = math.inf

    def __str__(self) -> str:
        if self.high == math.inf:
            return f"{self.low} ns or more"
        return f"{self.low} to {self.high} ns"


@dataclass(frozen=True, kw_only=True)
class Datasheet:
    """One chip's byte order and windows."""

    part: str
    order: str
    t0h: Window
    t0l: Window
    t1h: Window
    t1l: Window
    whole_bit: Window = Window(0)
    reset_ns: int = 280_000  # A low level that is longer than this latches.
    backup_line: bool

    @property
    def threshold_ns(self) -> float:
        """The high time that parts a 0 from a 1. No sheet gives it: we take the gap's middle."""
        return (self.t0h.high + self.t1h.low) / 2


DATASHEETS: dict[str, Datasheet] = {
    "ws2812b": Datasheet(
        part="WS2812B",
        order="GRB",
        t0h=Window(250, 550),
        t0l=Window(700, 1000),
        t1h=Window(650, 950),
        t1l=Window(300, 600),
        backup_line=False,
    ),
    "ws2812d": Datasheet(
        part="WS2812D-F5-15MA-C1",
        order="RGB",
        t0h=Window(220, 380),
        t0l=Window(750, 1000),
        t1h=Window(750, 1000),
        t1l=Window(220, 380),
        whole_bit=Window(1100, 1400),
        backup_line=False,
    ),
    "ws2813e": Datasheet(
        part="WS2813E",
        order="GRB",
        t0h=Window(220, 380),
        t0l=Window(580, 1600),
        t1h=Window(580, 1600),
        t1l=Window(220, 420),
        backup_line=True,
    ),
    "ws2815": Datasheet(
        part="WS2815",
        order="GRB",
        t0h=Window(220, 380),
        t0l=Window(580, 1600),
        t1h=Window(580, 1600),
        t1l=Window(220, 420),
        backup_line=True,
    ),
    "ws2815_mini": Datasheet(
        part="WS2815-MINI",
        order="RGB",
        t0h=Window(220, 380),
        t0l=Window(580, 1600),
        t1h=Window(580, 1600),
        t1l=Window(220, 420),
        backup_line=True,
    ),
    "ws2815b": Datasheet(
        part="WS2815B-RGB",
        order="GRB",
        t0h=Window(220, 380),
        t0l=Window(900, 5000),
        t1h=Window(580, 840),
        t1l=Window(600, 5000),
        whole_bit=Window(1250),
        backup_line=True,
    ),
}
