"""The chips that a strip can be made of, and what we send to each. See docs/chips.md."""

from dataclasses import dataclass, replace
from enum import Flag, auto
from itertools import permutations
from typing import Self

from .protocol import PLAIN_FRAMING, Electrics, Framing, Output, Strip, Timing

ORDERS = ("GRB", "RGB", "BRG", "RBG", "GBR", "BGR")
# W is a pixel's only white LED or its warm one, and C is its cold one.
CHANNELS = "RGBWC"
# What strips with one white LED and with two are most often sold with, in kelvin.
USUAL_WHITES = {3: (), 4: (4000,), 5: (3000, 6500)}


class Unverified(Flag):
    """The figures of a chip that no datasheet at hand confirms."""

    NOTHING = 0
    TIMING = auto()
    ORDER = auto()
    CURRENT = auto()
    SUPPLY = auto()


@dataclass(frozen=True)
class Die:
    """One of a pixel's three coloured LEDs, at full drive."""

    millicandela: float
    nanometres: float


_DIES_5050 = (Die(360, 622.5), Die(1150, 520), Die(220, 470))
_DIES_5MM = (Die(3000, 622.5), Die(4000, 522.5), Die(2500, 467.5))
_DIES_IN_SERIES = (Die(300, 625), Die(800, 527.5), Die(225, 467.5))


@dataclass(frozen=True)
class Chip:
    """A kind of pixel."""

    id: str
    name: str
    volts: int
    order: str
    timing: Timing
    electrics: Electrics
    dies: tuple[Die, Die, Die] = _DIES_5050
    framing: Framing = PLAIN_FRAMING
    # The other voltages that its strips are sold for.
    other_volts: tuple[int, ...] = ()
    # Whether it drives a string of LEDs, of as many as its voltage can light.
    drives_string: bool = False
    unverified: Unverified = Unverified.NOTHING

    @property
    def channels(self) -> int:
        return len(self.order)

    @property
    def orders(self) -> tuple[str, ...]:
        """Every order that its strips could be wired in."""
        return tuple(map("".join, permutations(self.order)))

    @property
    def leds_a_pixel(self) -> int:
        return self.volts // 4 if self.drives_string else 1

    @property
    def is_custom(self) -> bool:
        return self.id in CUSTOM_IDS.values()

    @property
    def row(self) -> str:
        """Its id in CHIPS, which is the same at each of its voltages."""
        return self.id.removesuffix(f"_{self.volts}v")

    def at(self, volts: int) -> Self:
        """Return a row's chip as it is built for another voltage."""
        return replace(self, id=f"{self.id}_{volts}v", volts=volts, other_volts=())

    def output(
        self,
        pin: int,
        pixels: int,
        *,
        skip: int = 0,
        order: str | None = None,
        whites: tuple[int, ...] | None = None,
    ) -> Output:
        """Describe a run of these pixels on a pin, with the usual order and whites unless told."""
        return Output(
            pin=pin,
            chip=self.id,
            pixels=pixels,
            skip=skip,
            channels=self.channels,
            order=order or self.order,
            timing=self.timing,
            electrics=self.electrics,
            framing=self.framing,
            white_kelvins=whites or USUAL_WHITES[self.channels],
        )


def _ns(t0h: int, t0l: int, t1h: int, t1l: int, *, inverted: bool = False) -> Timing:
    return Timing(
        t0h_ns=t0h, t0l_ns=t0l, t1h_ns=t1h, t1l_ns=t1l, reset_ns=300_000, inverted=inverted
    )


_COMMON = _ns(300, 950, 925, 325)
# The WS2815B needs a 1 to stay low for at least 600 ns, and the others allow 420 ns at most.
_LONG_LOW = _ns(300, 1000, 675, 650)
# It fits every revision of the SK6812's sheet, the WS2811's, the WS2814's and the WS2805's.
_EVEN_ONE = _ns(300, 950, 650, 650)
# These two are what other drivers send to the chips whose windows we do not know.
_CUSTOMARY = _ns(400, 850, 800, 450)
_TITAN = _ns(350, 900, 725, 525, inverted=True)


def _ma(channel: float, rest: float, *, in_series: bool = False) -> Electrics:
    return Electrics(
        channel_microamps=round(channel * 1000),
        rest_microamps=round(rest * 1000),
        in_series=in_series,
    )


_WS2815 = _ma(15, 2.1, in_series=True)
_ASSUMED = _ma(20, 1)


def _with_check(*settings: int) -> bytes:
    return bytes([*settings, *(0xFF - byte for byte in settings)])


# Without frames these chips soon play a demo of their own.
_OFTEN_MS = 250
_WIDE = Framing(bits=16)
# Each of its four currents is 6.5 mA and half as many again as the byte says.
_TM1814 = Framing(header=_with_check(32, 32, 32, 32), refresh_ms=_OFTEN_MS)
# It is to listen to its main input only.
_TM1914 = Framing(header=_with_check(0xFF, 0xFF, 0xF5), refresh_ms=_OFTEN_MS)
# The lowest of its currents on all five channels, since a strip's LEDs may bear no more.
_SM16825 = Framing(bits=16, trailer=bytes([0, 0, 0, 0x1F]))

_TIMING, _ORDER = Unverified.TIMING, Unverified.ORDER
_CURRENT, _SUPPLY = Unverified.CURRENT, Unverified.SUPPLY

# Where sources differ on a current, we take the highest, since budgets rest on it.
# fmt: off
_FIRST_CHIPS = (
    Chip("ws2812b", "WS2812B", 5, "GRB", _COMMON, _ma(20, 1)),
    Chip("ws2812d", "WS2812D", 5, "RGB", _COMMON, _ma(15, 1), _DIES_5MM),
    Chip("ws2813e", "WS2813E", 5, "GRB", _COMMON, _ma(16, 0.7)),
    Chip("ws2815", "WS2815", 12, "GRB", _COMMON, _WS2815),
    Chip("ws2815_mini", "WS2815-MINI", 12, "RGB", _COMMON, _WS2815),
    Chip("ws2815b", "WS2815B", 12, "GRB", _LONG_LOW, _ma(10, 2, in_series=True), _DIES_IN_SERIES),
)
_FURTHER_CHIPS = (
    Chip("ws2811", "WS2811", 12, "RGB", _EVEN_ONE, _ma(18.5, 0.7),
         other_volts=(5, 24), drives_string=True),
    Chip("ws2811_400", "WS2811 at 400 kHz", 12, "RGB", _ns(500, 2000, 1200, 1300), _ma(18.5, 0.7),
         other_volts=(5,), drives_string=True),
    Chip("sk6812", "SK6812", 5, "GRB", _EVEN_ONE, _ma(20, 1)),
    Chip("sk6812_rgbw", "SK6812 RGBW", 5, "GRBW", _EVEN_ONE, _ma(18, 1), other_volts=(12,)),
    Chip("ws2814", "WS2814", 12, "WRGB", _EVEN_ONE, _ASSUMED,
         other_volts=(24,), drives_string=True, unverified=_ORDER | _CURRENT),
    Chip("ws2805", "WS2805", 12, "GRBWC", _EVEN_ONE, _ASSUMED,
         other_volts=(24,), drives_string=True, unverified=_ORDER | _CURRENT),
    Chip("ws2816", "WS2816", 5, "GRB", _ns(250, 1025, 650, 650), _ma(6.7, 0.8),
         framing=Framing(bits=16, own_gamma=True)),
    Chip("fw1906", "FW1906", 24, "GRBCW", _CUSTOMARY, _ASSUMED, framing=Framing(padding=1),
         drives_string=True, unverified=_TIMING | _ORDER | _CURRENT),
    Chip("gs8208", "GS8208", 12, "RGB", _CUSTOMARY, _ma(15, 2.5),
         framing=Framing(own_gamma=True, refresh_ms=_OFTEN_MS),
         unverified=_TIMING | _ORDER | _CURRENT),
    Chip("apa106", "APA106", 5, "RGB", _ns(350, 1350, 1350, 350), _ASSUMED, _DIES_5MM,
         unverified=_TIMING | _ORDER | _CURRENT),
    Chip("ucs8903", "UCS8903", 5, "RGB", _CUSTOMARY, _ma(17, 1), framing=_WIDE,
         other_volts=(12, 24), unverified=_TIMING | _ORDER | _CURRENT),
    Chip("ucs8904", "UCS8904", 5, "RGBW", _CUSTOMARY, _ASSUMED, framing=_WIDE,
         other_volts=(12, 24), unverified=_TIMING | _ORDER | _CURRENT),
    Chip("sm16825", "SM16825", 24, "RGBCW", _CUSTOMARY, _ma(10.2, 1), framing=_SM16825,
         other_volts=(12,), unverified=_TIMING | _ORDER | _CURRENT | _SUPPLY),
    Chip("tm1814", "TM1814", 12, "WRGB", _TITAN, _ma(22.5, 1), framing=_TM1814,
         other_volts=(24,), unverified=_TIMING | _ORDER | _CURRENT),
    Chip("tm1914", "TM1914", 12, "GRB", _TITAN, _ASSUMED, framing=_TM1914,
         other_volts=(24,), unverified=_TIMING | _ORDER | _CURRENT | _SUPPLY),
)
# fmt: on
CHIPS = {chip.id: chip for chip in (*_FIRST_CHIPS, *_FURTHER_CHIPS)}
# Each row at each of its voltages.
NAMED_CHIPS = {
    each.id: each for chip in CHIPS.values() for each in (chip, *map(chip.at, chip.other_volts))
}


def _unnamed(volts: int, letter: str, timing: Timing) -> Chip:
    """Stand in for one of the first chips, with the most that any of them draws at its voltage."""
    known = [chip.electrics for chip in _FIRST_CHIPS if chip.volts == volts]
    electrics = Electrics(
        channel_microamps=max(each.channel_microamps for each in known),
        rest_microamps=max(each.rest_microamps for each in known),
        in_series=all(each.in_series for each in known),
    )
    name = f"WS28xx, timing {letter.upper()}"
    return Chip(f"unnamed_{volts}v_{letter}", name, volts, "GRB", timing, electrics)


VOLTAGES = sorted({chip.volts for chip in NAMED_CHIPS.values()})
TIMINGS = {"a": _COMMON, "b": _LONG_LOW}
UNNAMED_CHIPS = {
    (volts, timing): _unnamed(volts, letter, timing)
    for volts in sorted({chip.volts for chip in _FIRST_CHIPS})
    for letter, timing in TIMINGS.items()
}
# The chips whose figures a stored strip takes from this table.
ALL_CHIPS = NAMED_CHIPS | {chip.id: chip for chip in UNNAMED_CHIPS.values()}

# A custom chip's id holds its voltage, and its output holds all of its other figures.
CUSTOM_IDS = {volts: f"custom_{volts}v" for volts in VOLTAGES}


def custom_chip(
    volts: int, order: str, timing: Timing, electrics: Electrics, framing: Framing
) -> Chip:
    return Chip(CUSTOM_IDS[volts], "Custom chip", volts, order, timing, electrics, framing=framing)


def chip_in(output: Output) -> Chip | None:
    """Return an output's chip, or None if a later release added it."""
    for volts, custom in CUSTOM_IDS.items():
        if output.chip == custom:
            return custom_chip(volts, output.order, output.timing, output.electrics, output.framing)
    return ALL_CHIPS.get(output.chip)


def chip_on(strip: Strip) -> Chip:
    """Return the chip of a strip that this release has made or stored."""
    if (chip := chip_in(strip.outputs[0])) is None:
        raise KeyError(strip.outputs[0].chip)
    return chip
