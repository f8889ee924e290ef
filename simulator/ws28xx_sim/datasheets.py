"""What each chip accepts, from its maker's datasheet.

These figures judge the timings that the integration sends, so they never derive from them.
Where a sheet has several revisions, a window holds the times that all of them allow. The figures
of the chips without windows are second-hand, from other drivers.
"""

import math
from collections.abc import Callable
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


# Where no datasheet at hand gives a window, every time is inside.
ANY = Window(0)


@dataclass(frozen=True)
class Settings:
    """Bytes that a chip takes before or after its pixels."""

    size: int = 0
    are_right: Callable[[bytes], bool] = lambda _: True
    needs: str = ""


NO_SETTINGS = Settings()


@dataclass(frozen=True, kw_only=True)
class Datasheet:
    """How one chip reads a frame, and its windows. For an inverted chip, high means low."""

    part: str
    order: str
    t0h: Window = ANY
    t0l: Window = ANY
    t1h: Window = ANY
    t1l: Window = ANY
    whole_bit: Window = ANY
    reset_ns: int = 280_000  # A low level that is longer than this latches.
    backup_line: bool = False
    # For a chip without windows: the high times of a 0 and a 1 that other drivers send.
    usual_highs_ns: tuple[int, int] | None = None
    bits: int = 8
    padding: int = 0
    inverted: bool = False
    own_gamma: bool = False
    header: Settings = NO_SETTINGS
    trailer: Settings = NO_SETTINGS

    @property
    def has_windows(self) -> bool:
        """Whether its pulses can be judged. They can be read either way."""
        return self.usual_highs_ns is None

    @property
    def threshold_ns(self) -> float:
        """The high time that parts a 0 from a 1. No sheet gives it: we take the gap's middle."""
        return sum(self.usual_highs_ns or (self.t0h.high, self.t1h.low)) / 2

    @property
    def pixel_bits(self) -> int:
        return len(self.order) * self.bits + 8 * self.padding

    def pixels_in(self, bits: int) -> float:
        """Return how many pixels a frame of so many bits holds."""
        return (bits - 8 * (self.header.size + self.trailer.size)) / self.pixel_bits


def _is_checked(header: bytes) -> bool:
    half = len(header) // 2
    return all(a ^ b == 0xFF for a, b in zip(header[:half], header[half:], strict=True))


_TM1814_CURRENTS = Settings(
    8,
    lambda header: _is_checked(header) and max(header[:4]) <= 63,
    "four currents up to 3f, and then the same inverted",
)
_TM1914_MODE = Settings(
    6,
    lambda header: _is_checked(header) and header[:3].hex() in {"fffff5", "fffffa", "ffffff"},
    "ffff, a mode of f5, fa or ff, and then the same inverted",
)
_SM16825_GAINS = Settings(
    4,
    lambda trailer: trailer[-1] & 0b1111111 == 0b0011111,
    "five gains of 5 bits, two zeros and five ones",
)
_AS_A_WS2812 = (400, 800)

DATASHEETS: dict[str, Datasheet] = {
    "ws2812b": Datasheet(
        part="WS2812B",
        order="GRB",
        t0h=Window(250, 550),
        t0l=Window(700, 1000),
        t1h=Window(650, 950),
        t1l=Window(300, 600),
    ),
    "ws2812d": Datasheet(
        part="WS2812D-F5-15MA-C1",
        order="RGB",
        t0h=Window(220, 380),
        t0l=Window(750, 1000),
        t1h=Window(750, 1000),
        t1l=Window(220, 380),
        whole_bit=Window(1100, 1400),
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
    # The sheet halves the times of 400 kHz, and may or may not halve their tolerance: we do.
    "ws2811": Datasheet(
        part="WS2811",
        order="RGB",
        t0h=Window(175, 325),
        t0l=Window(925, 1075),
        t1h=Window(525, 675),
        t1l=Window(575, 725),
        reset_ns=50_000,
    ),
    "ws2811_400": Datasheet(
        part="WS2811 at 400 kHz",
        order="RGB",
        t0h=Window(350, 650),
        t0l=Window(1850, 2150),
        t1h=Window(1050, 1350),
        t1l=Window(1150, 1450),
        reset_ns=50_000,
    ),
    # Revision 06.
    "sk6812": Datasheet(
        part="SK6812",
        order="GRB",
        t0h=Window(200, 400),
        t0l=Window(800, 20_000),
        t1h=Window(580, 1000),
        t1l=Window(200, 20_000),
        whole_bit=Window(1200),
        reset_ns=80_000,
    ),
    # Revisions 01 and 07. The order is the later one's.
    "sk6812_rgbw": Datasheet(
        part="SK6812 RGBW",
        order="GRBW",
        t0h=Window(200, 400),
        t0l=Window(800, 1050),
        t1h=Window(580, 750),
        t1l=Window(450, 750),
        whole_bit=Window(1200),
        reset_ns=80_000,
    ),
    # These two have their sheets' windows as others report them, and WLED's orders.
    "ws2814": Datasheet(
        part="WS2814",
        order="WRGB",
        t0h=Window(220, 380),
        t0l=Window(580, 1000),
        t1h=Window(580, 1000),
        t1l=Window(580, 1000),
    ),
    "ws2805": Datasheet(
        part="WS2805",
        order="GRBWC",
        t0h=Window(220, 380),
        t0l=Window(580, 1000),
        t1h=Window(580, 1000),
        t1l=Window(580, 1000),
        backup_line=True,
    ),
    "ws2816": Datasheet(
        part="WS2816B",
        order="GRB",
        t0h=Window(200, 320),
        t0l=Window(800, 1200),
        t1h=Window(520, 800),
        t1l=Window(480, 1000),
        whole_bit=Window(1250),
        backup_line=True,
        bits=16,
        own_gamma=True,
    ),
    "fw1906": Datasheet(part="FW1906", order="GRBCW", usual_highs_ns=_AS_A_WS2812, padding=1),
    "gs8208": Datasheet(
        part="GS8208", order="RGB", usual_highs_ns=_AS_A_WS2812, backup_line=True, own_gamma=True
    ),
    "apa106": Datasheet(part="APA106", order="RGB", usual_highs_ns=(350, 1350), reset_ns=50_000),
    "ucs8903": Datasheet(part="UCS8903", order="RGB", usual_highs_ns=_AS_A_WS2812, bits=16),
    "ucs8904": Datasheet(part="UCS8904", order="RGBW", usual_highs_ns=_AS_A_WS2812, bits=16),
    "sm16825": Datasheet(
        part="SM16825", order="RGBCW", usual_highs_ns=_AS_A_WS2812, bits=16, trailer=_SM16825_GAINS
    ),
    "tm1814": Datasheet(
        part="TM1814",
        order="WRGB",
        usual_highs_ns=(360, 720),
        reset_ns=200_000,
        inverted=True,
        header=_TM1814_CURRENTS,
    ),
    # Its second input is not modelled.
    "tm1914": Datasheet(
        part="TM1914",
        order="GRB",
        usual_highs_ns=(360, 720),
        reset_ns=200_000,
        inverted=True,
        header=_TM1914_MODE,
    ),
}
