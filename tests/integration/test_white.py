"""Colour temperature from the datasheets' figures."""

from itertools import pairwise

import pytest

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.white import (
    MAX_KELVIN,
    MIN_KELVIN,
    _black_body,
    mix_for,
    seen_as,
    white_for,
)


@pytest.mark.parametrize(("kelvin", "xy"), [(2856, (0.4476, 0.4074)), (6500, (0.3135, 0.3237))])
def test_the_black_body_is_the_cies(kelvin, xy):
    assert _black_body(kelvin) == pytest.approx(xy, abs=0.0005)


@pytest.mark.parametrize("chip", CHIPS.values(), ids=CHIPS)
def test_a_cooler_white_is_always_bluer_and_as_bright_as_the_chip_allows(chip):
    whites = [white_for(chip, k).rgb for k in range(MIN_KELVIN, MAX_KELVIN + 1, 250)]
    assert all(max(white) == 255 for white in whites)
    for warmer, cooler in pairwise(whites):
        assert cooler[2] / cooler[0] > warmer[2] / warmer[0]


def test_a_chip_with_a_strong_blue_is_given_less_of_it():
    _, green, blue = white_for(CHIPS["ws2812d"], 4000).rgb
    _, other_green, other_blue = white_for(CHIPS["ws2815"], 4000).rgb
    assert blue / green < 0.7 * other_blue / other_green


def test_a_screen_shows_colours_as_they_are_and_white_leds_in_their_tint():
    assert seen_as([[0.2, 0.5, 1]], ()).tolist() == [[0.2, 0.5, 1]]
    warm, cold, both = seen_as([[0, 0, 0, 0.5, 0], [0, 0, 0, 0, 1], [1, 0, 0, 0, 1]], (2856, 6500))
    # The CIE's illuminant A in linear sRGB.
    assert warm == pytest.approx([0.5, 0.224, 0.063], abs=0.002)
    assert cold == pytest.approx([1, 1, 1], abs=0.06)
    assert both == pytest.approx([1, 0.5, 0.5], abs=0.03)


@pytest.mark.parametrize("whites", [(2700,), (4000,), (9000,), (3000, 6500), (2200, 5000)])
def test_white_leds_come_first_and_colours_only_beyond_them(whites):
    for kelvin in (*range(MIN_KELVIN, MAX_KELVIN + 1, 100), *whites):
        color, mixed = mix_for(CHIPS["ws2805"], whites, kelvin)
        light = [(level / 255) ** 2.2 for level in mixed.levels]
        if kelvin in whites:
            assert (color, mixed.levels) == (0, (255, 0) if kelvin == whites[0] else (0, 255))
        elif whites[0] < kelvin < whites[-1]:
            assert (color, sum(light)) == (0, pytest.approx(1, abs=0.01))
        else:
            red, _, blue = color.rgb
            # With all three colours lit, the white LED could have done more.
            assert (red > 0, blue > 0) == (kelvin < whites[0], kelvin > whites[-1])
            assert sum(light) > 0
