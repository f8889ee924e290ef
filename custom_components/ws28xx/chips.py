"""The chips that a strip can be made of, and what we send to each. See docs/chips.md."""

from dataclasses import dataclass

from .protocol import Electrics, Output, Timing

ORDERS = ("GRB", "RGB", "BRG", "RBG", "GBR", "BGR")


@dataclass(frozen=True)
class Die:
    """One of a pixel's three LEDs, at full drive."""

    millicandela: float
    nanometres: float


@dataclass(frozen=True)
class Chip:
    """A kind of pixel."""

    id: str
    name: str
    volts: int
    order: str
    timing: Timing
    electrics: Electrics
    dies: tuple[Die, Die, Die]

    def output(self, pin: int, pixels: int, *, skip: int = 0, order: str | None = None) -> Output:
        """Describe a run of these pixels on a pin, in the chip's own order unless told another."""
        return Output(
            pin=pin,
            chip=self.id,
            pixels=pixels,
            skip=skip,
            order=order or self.order,
            timing=self.timing,
            electrics=self.electrics,
        )


_COMMON = Timing(t0h_ns=300, t0l_ns=950, t1h_ns=925, t1l_ns=325, reset_ns=300_000)
# The WS2815B needs a 1 to stay low for at least 600 ns, and the others allow 420 ns at most.
_LONG_LOW = Timing(t0h_ns=300, t0l_ns=1000, t1h_ns=675, t1l_ns=650, reset_ns=300_000)

_DIES_5050 = (Die(360, 622.5), Die(1150, 520), Die(220, 470))
_DIES_5MM = (Die(3000, 622.5), Die(4000, 522.5), Die(2500, 467.5))
_DIES_IN_SERIES = (Die(300, 625), Die(800, 527.5), Die(225, 467.5))


def _milliamps(channel: float, rest: float, *, in_series: bool = False) -> Electrics:
    return Electrics(
        channel_microamps=round(channel * 1000),
        rest_microamps=round(rest * 1000),
        in_series=in_series,
    )


_WS2815 = _milliamps(15, 2.1, in_series=True)
_WS2815B = _milliamps(10, 2, in_series=True)

CHIPS = {
    chip.id: chip
    for chip in (
        Chip("ws2812b", "WS2812B", 5, "GRB", _COMMON, _milliamps(20, 1), _DIES_5050),
        Chip("ws2812d", "WS2812D", 5, "RGB", _COMMON, _milliamps(15, 1), _DIES_5MM),
        Chip("ws2813e", "WS2813E", 5, "GRB", _COMMON, _milliamps(16, 0.7), _DIES_5050),
        Chip("ws2815", "WS2815", 12, "GRB", _COMMON, _WS2815, _DIES_5050),
        Chip("ws2815_mini", "WS2815-MINI", 12, "RGB", _COMMON, _WS2815, _DIES_5050),
        Chip("ws2815b", "WS2815B", 12, "GRB", _LONG_LOW, _WS2815B, _DIES_IN_SERIES),
    )
}


def _unnamed(volts: int, letter: str, timing: Timing) -> Chip:
    """Stand in for a chip that nobody can name, with the most that any draws at its voltage."""
    known = [chip.electrics for chip in CHIPS.values() if chip.volts == volts]
    electrics = Electrics(
        channel_microamps=max(each.channel_microamps for each in known),
        rest_microamps=max(each.rest_microamps for each in known),
        in_series=all(each.in_series for each in known),
    )
    name = f"WS28xx, timing {letter.upper()}"
    return Chip(f"unnamed_{volts}v_{letter}", name, volts, "GRB", timing, electrics, _DIES_5050)


VOLTAGES = sorted({chip.volts for chip in CHIPS.values()})
TIMINGS = {"a": _COMMON, "b": _LONG_LOW}
UNNAMED_CHIPS = {
    (volts, timing): _unnamed(volts, letter, timing)
    for volts in VOLTAGES
    for letter, timing in TIMINGS.items()
}
# What a stored strip can be made of.
ALL_CHIPS = CHIPS | {chip.id: chip for chip in UNNAMED_CHIPS.values()}
