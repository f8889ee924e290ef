"""Colour temperature: how hard to drive each of a chip's LEDs so that they mix to a white."""

import numpy as np

from .chips import Chip, Die
from .protocol import Color, Whites

MIN_KELVIN = 2000
MAX_KELVIN = 6500

type Chromaticity = tuple[float, float]
type Vector = np.typing.NDArray[np.float64]

# CIE 1931 (x, y) of pure light, by wavelength in nm, around the LEDs' three colours.
_SPECTRUM = {
    465: (0.1355, 0.0399),
    470: (0.1241, 0.0578),
    520: (0.0743, 0.8338),
    525: (0.1142, 0.8262),
    530: (0.1547, 0.8059),
    620: (0.6915, 0.3083),
    625: (0.7006, 0.2993),
}
# An LED's light is a band, not a line, so it is paler than its wavelength. The datasheets give no
# figure: these are assumed, and typical of red, green and blue dies.
_PURITY = (1.0, 0.8, 0.97)
# A white LED's light against that of the three colours together. It is the SK6812's, the only
# one that a datasheet gives.
_WHITE_LED = 1.4
# From CIE XYZ to a screen's linear red, green and blue, by the sRGB standard.
_TO_SCREEN = np.array(
    [[3.2406, -1.5372, -0.4986], [-0.9689, 1.8758, 0.0415], [0.0557, -0.2040, 1.0570]]
)


def white_for(chip: Chip, kelvin: int) -> Color:
    """Return the brightest colour that this chip's coloured LEDs show as a black body."""
    drives = _drives_for(chip, kelvin)
    return Color.from_linear(*drives / drives.max())


def kelvin_range(white_kelvins: tuple[int, ...]) -> tuple[int, int]:
    """Return the warmest and the coolest white to offer for a strip with these white LEDs."""
    return min((MIN_KELVIN, *white_kelvins)), max((MAX_KELVIN, *white_kelvins))


def mix_for(chip: Chip, white_kelvins: tuple[int, ...], kelvin: int) -> tuple[Color, Whites | None]:
    """Return a temperature from the white LEDs, with colours only for what they cannot reach."""
    if not white_kelvins:
        return white_for(chip, kelvin), None
    warm, cold = white_kelvins[0], white_kelvins[-1]
    nearest = min(max(kelvin, warm), cold)
    # Whites mix evenly in mireds. The shares add up to 1, so the brightness stays.
    cold_share = (1 / warm - 1 / nearest) / (1 / warm - 1 / cold) if warm < cold else 0
    colors, white = _top_up(chip, nearest, kelvin) if kelvin != nearest else (np.zeros(3), 1.0)
    whites = Whites.from_linear(white * (1 - cold_share), white * cold_share)
    return Color.from_linear(*colors), whites


def seen_as(levels: np.typing.ArrayLike, white_kelvins: tuple[int, ...]) -> Vector:
    """Return the red, green and blue that show pixels on a screen. All is linear light, 0 to 1.

    The last axis of `levels` holds R, G and B, and then each white LED. A pixel that is brighter
    than a screen can show keeps its hue.
    """
    leds = np.vstack([np.eye(3), *map(_tint, white_kelvins)])
    light = np.asarray(levels, dtype=np.float64) @ leds
    seen: Vector = light / light.max(axis=-1, keepdims=True).clip(min=1)
    return seen


def _tint(kelvin: int) -> Vector:
    light = (_TO_SCREEN @ _tristimulus(_black_body(kelvin))).clip(min=0)
    tint: Vector = light / light.max()
    return tint


def _top_up(chip: Chip, led_kelvin: int, kelvin: int) -> tuple[Vector, float]:
    """Return the colours' drives and the white LED's: as bright as that alone, if they can be."""
    light = _WHITE_LED * sum(die.millicandela for die in chip.dies)
    wanted, from_led = (light * _drives_for(chip, each) for each in (kelvin, led_kelvin))
    white = min(1.0, *(wanted[from_led > 0] / from_led[from_led > 0]))
    colors = (wanted - white * from_led).clip(min=0)
    over = max(1.0, colors.max())
    return colors / over, white / over


def _drives_for(chip: Chip, kelvin: int) -> Vector:
    """Return the coloured LEDs' drives for a millicandela of a black body."""
    primaries = np.column_stack(
        [
            _tristimulus(_chromaticity(die, purity)) * die.millicandela
            for die, purity in zip(chip.dies, _PURITY, strict=True)
        ]
    )
    drives: Vector = np.linalg.solve(primaries, _tristimulus(_black_body(kelvin))).clip(min=0)
    return drives


def _chromaticity(die: Die, purity: float) -> Chromaticity:
    x, y = (
        float(np.interp(die.nanometres, list(_SPECTRUM), axis))
        for axis in zip(*_SPECTRUM.values(), strict=True)
    )
    paleness = (1 - purity) / 3
    return x * purity + paleness, y * purity + paleness


def _black_body(kelvin: int) -> Chromaticity:
    """Krystek's 1985 fit of the Planckian locus, good from 1,000 to 15,000 K."""
    t = kelvin
    u = (0.860117757 + 1.54118254e-4 * t + 1.28641212e-7 * t**2) / (
        1 + 8.42420235e-4 * t + 7.08145163e-7 * t**2
    )
    v = (0.317398726 + 4.22806245e-5 * t + 4.20481691e-8 * t**2) / (
        1 - 2.89741816e-5 * t + 1.61456053e-7 * t**2
    )
    scale = 2 * u - 8 * v + 4
    return 3 * u / scale, 2 * v / scale


def _tristimulus(chromaticity: Chromaticity) -> Vector:
    """Return X, Y and Z at a luminance of 1."""
    x, y = chromaticity
    return np.array([x / y, 1, (1 - x - y) / y])
