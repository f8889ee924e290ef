"""A fade goes straight from what shows to its target, and a command leaves other fades alone."""

from itertools import pairwise

import pytest

from custom_components.ws28xx.protocol import NO_ASSET
from tests.layouts import BLUE, GREEN, RED, asset


def test_a_colour_does_not_end_a_fade_of_the_brightness(lamp):
    lamp.set(color=RED, brightness=255, seconds=150)
    lamp.after(2)
    lamp.set(color=BLUE)
    assert lamp.after() == (0, 0, 1)
    assert lamp.after(73)[2] == pytest.approx(255 * 0.5**2.2, abs=1.5)
    assert lamp.after(75) == BLUE


def test_a_brightness_does_not_end_a_fade_of_the_colour(lamp):
    lamp.set(color=RED, brightness=200)
    lamp.set(color=BLUE, seconds=100)
    lamp.after(50)
    lamp.set(brightness=255)
    red, _, blue = lamp.after()
    assert red == pytest.approx(blue, abs=2)
    assert lamp.after(50) == BLUE


@pytest.mark.parametrize("repeated", [{}, {"brightness": 255}, {"color": RED}])
def test_repeating_a_fades_target_does_not_hurry_it(lamp, repeated):
    lamp.set(color=RED, brightness=255, seconds=100)
    halfway = lamp.after(50)
    lamp.set(**repeated)
    assert lamp.after() == pytest.approx(halfway, abs=1)


def test_turning_off_at_once_ends_a_slow_fade_out(lamp):
    lamp.set(color=RED)
    lamp.set(on=False, seconds=100)
    assert lamp.after(1) != (0, 0, 0)
    lamp.set(on=False)
    assert lamp.after() == (0, 0, 0)


def test_a_stored_colour_that_is_not_showing_takes_no_part_in_a_fade(lamp):
    lamp.set(color=RED, effect=asset("GREEN"))
    assert lamp.after(1) == GREEN
    lamp.set(color=BLUE, effect=NO_ASSET, seconds=2)
    reds, greens, blues = zip(*(lamp.after(0.1) for _ in range(21)), strict=True)
    assert set(reds) == {0}
    assert all(a >= b for a, b in pairwise(greens))
    assert all(a <= b for a, b in pairwise(blues))
    assert 0 < blues[9] < blues[-1] == 255


def test_a_dark_light_comes_up_in_its_new_colour(lamp):
    lamp.set(color=RED)
    lamp.set(on=False)
    lamp.after()
    lamp.set(color=BLUE, seconds=2)
    assert {lamp.after(0.1)[0] for _ in range(20)} == {0}


def test_a_change_in_the_middle_of_a_cross_fade_does_not_jump(lamp):
    lamp.set(effect=asset("RED"))
    lamp.after(1)
    lamp.set(effect=asset("GREEN"), seconds=10)
    before = lamp.after(5)
    lamp.set(effect=asset("BLUE"), seconds=10)
    assert lamp.after() == pytest.approx(before, abs=2)
    assert lamp.after(10) == BLUE
