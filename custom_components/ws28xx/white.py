"""Colour temperature: how hard to drive a chip's three LEDs so that they mix to a given white."""

import numpy as np

from .chips import Chip, Die
from .protocol import Color

MIN_KELVIN = 2000
MAX_KELVIN = 6500

type Chromaticity = tuple[float, float]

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


def white_for(chip: Chip, kelvin: int) -> Color:
    """Return the brightest colour that this chip shows as a black body at `kelvin`."""
    primaries = np.column_stack(
        [
            _tristimulus(_chromaticity(die, purity)) * die.millicandela
            for die, purity in zip(chip.dies, _PURITY, strict=True)
        ]
    )
    drives = np.linalg.solve(primaries, _tristimulus(_black_body(kelvin))).clip(min=0)
    red, green, blue = drives / drives.max()
    return Color.from_linear(red, green, blue)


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


def _tristimulus(chromaticity: Chromaticity) -> np.typing.NDArray[np.float64]:
    """Return X, Y and Z at a luminance of 1."""
    x, y = chromaticity
    return np.array([x / y, 1, (1 - x - y) / y])
