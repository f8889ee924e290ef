"""Colour, brightness, fades and flashes."""

from itertools import groupby, pairwise

import pytest

from custom_components.ws28xx.protocol import LightCommand, RefusedError
from tests.layouts import BLUE, DARK, GREEN, RED, layout, strip

WHITE = (255, 255, 255)
ORANGE = (255, 128, 0)


def test_a_new_strip_is_off_and_comes_on_white(lamp):
    assert lamp.after() == DARK
    lamp.set()
    assert lamp.after() == WHITE


@pytest.mark.parametrize("color", [WHITE, RED, ORANGE, (40, 20, 60), (0, 0, 1)])
def test_every_brightness_gives_light_and_a_higher_one_never_less(lamp, color):
    levels = []
    for brightness in range(1, 256):
        lamp.set(color=color, brightness=brightness)
        levels.append(lamp.after())
    assert any(levels[0])
    for dimmer, brighter in pairwise(levels):
        assert all(a <= b for a, b in zip(dimmer, brighter, strict=True))


@pytest.mark.parametrize("value", [16, 64, 128, 200, 254])
def test_brightness_and_colour_follow_a_gamma_of_2_2(lamp, value):
    expected = 255 * (value / 255) ** 2.2
    lamp.set(color=RED, brightness=value)
    assert lamp.after()[0] == pytest.approx(expected, abs=1.5)
    lamp.set(color=(255, value, 0), brightness=255)
    assert lamp.after() == pytest.approx((255, expected, 0), abs=0.6)


def test_the_dimmest_orange_is_still_orange(lamp):
    lamp.set(color=ORANGE, brightness=1)
    assert lamp.after() == (3, 1, 0)


def test_turning_off_and_on_keeps_colour_and_brightness(lamp):
    lamp.set(color=ORANGE, brightness=100)
    before = lamp.after()
    lamp.set(on=False)
    assert lamp.after() == DARK
    lamp.set()
    assert lamp.after() == before


@pytest.mark.parametrize("seconds", [1, 66, 1800, 6553])
def test_a_transition_runs_its_full_length_and_evenly_to_the_eye(lamp, seconds):
    lamp.set(color=RED, seconds=seconds)
    assert lamp.after() == (1, 0, 0)
    elapsed = 0.02
    for fraction in (0.25, 0.5, 0.75, 0.98):
        red, _, _ = lamp.after(fraction * seconds - elapsed)
        elapsed = fraction * seconds
        assert (red / 255) ** (1 / 2.2) == pytest.approx(fraction, abs=0.015)
        assert red < 255
    assert lamp.after(seconds - elapsed + 0.02) == RED


def test_a_fade_to_off_keeps_its_colour_and_ends_dark(core, lamp):
    core.set_layout(layout(strip(order="RGB", pixels=200)))  # too long to be dithered
    lamp.set(color=GREEN)
    lamp.after()
    lamp.set(on=False, seconds=2)
    assert not lamp.state.on
    frames = core.run(2.1)
    greens = [frame.data[1] for frame in frames]
    assert greens == sorted(greens, reverse=True)
    assert max(a - b for a, b in pairwise(greens)) <= 3
    assert not any(frame.data[0] or frame.data[2] for frame in frames)
    assert greens[-1] == 0


def test_a_new_fade_starts_from_what_is_shown(lamp):
    lamp.set(color=RED)
    lamp.set(color=BLUE, seconds=10)
    halfway = lamp.after(5)
    assert halfway == pytest.approx((56, 0, 56), abs=1)
    lamp.set(color=GREEN, seconds=10)
    assert lamp.after() == pytest.approx(halfway, abs=1)
    assert lamp.after(10) == GREEN


@pytest.mark.parametrize(
    ("on", "expected"),
    [(True, [DARK, RED, DARK, RED, BLUE]), (False, [RED, DARK, RED, DARK])],
)
def test_a_flash_blinks_and_then_the_light_is_as_it_was(core, lamp, on, expected):
    lamp.set(on=on, color=BLUE)
    before = lamp.state
    lamp.set(color=RED, flashes=2)
    assert [color for color, _ in groupby(tuple(f.data[:3]) for f in core.run(4))] == expected
    assert lamp.state == before


def test_turning_off_with_a_flash_ends_off(core, lamp):
    lamp.set(color=BLUE)
    lamp.set(on=False, flashes=2)
    colors = [color for color, _ in groupby(tuple(f.data[:3]) for f in core.run(4))]
    assert colors == [BLUE, DARK, BLUE, DARK]
    assert not lamp.state.on


def test_a_command_ends_a_flash(core, lamp):
    lamp.set(flashes=10)
    lamp.set(color=GREEN)
    assert {tuple(frame.data[:3]) for frame in core.run(3)} == {GREEN}


@pytest.mark.parametrize(
    ("command", "reason"),
    [
        (LightCommand(light=2, on=True), "unknown_light"),
        (LightCommand(light=1, on=True, brightness=0), "malformed"),
        (LightCommand(light=1, on=True, brightness=256), "malformed"),
        (LightCommand(light=1, on=True, color=1 << 48), "malformed"),
        (LightCommand(light=1, on=2), "malformed"),
    ],
)
def test_a_bad_command_is_refused_and_changes_nothing(core, lamp, command, reason):
    with pytest.raises(RefusedError, match=reason):
        core.set_light(command)
    assert lamp.after() == DARK
