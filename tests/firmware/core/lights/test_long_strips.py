"""Lights on two nodes, which together show what a third node shows on one strip."""

from dataclasses import replace
from itertools import batched

import pytest

from custom_components.ws28xx.protocol import (
    NO_LONG_STRIP,
    LightCommand,
    LongStrip,
    Matrix,
    RefusedError,
    Segment,
)
from tests.layouts import asset, item, layout, playlist, strip
from ws28xx_sim.core import Core

# Every pixel differs from the others, from moment to moment, and is too bright to be dithered.
EFFECT = asset("rgb(0.5 + x / 2, 0.5 + i / n / 2, 0.5 + wave(t / 3 + x) / 2)")
START = LightCommand(light=1, on=True, effect=EFFECT, at_us=0, transition_ms=0)
LEFT, RIGHT = 70, 30


@pytest.fixture
def cores():
    with Core(sanitize=True) as left, Core(sanitize=True) as right, Core() as whole:
        for core, pixels in ((left, LEFT), (right, RIGHT), (whole, LEFT + RIGHT)):
            core.set_layout(layout(strip(pixels=pixels)))
        yield left, right, whole


def place(first, **fields):
    return LongStrip(id=9, first=first, length=LEFT + RIGHT, **fields)


def join(cores, command=START, **fields):
    left, right, whole = cores
    left.set_light(replace(command, long_strip=place(0)))
    right.set_light(replace(command, long_strip=place(LEFT, **fields)))
    whole.set_light(command)


def pixels_at(core, seconds):
    """Frames start when a line is free, so the effect is held at this moment to be compared."""
    core.run(1)
    core.set_clock(round(seconds * 1e6))
    core.set_light(LightCommand(light=1, speed=0, at_us=round(seconds * 1e6)))
    core.run(1)
    return list(batched(core.frames[-1].data, 3, strict=True))


@pytest.mark.parametrize("backwards", [False, True])
@pytest.mark.parametrize(
    "command",
    [START, replace(START, effect=None, playlist=playlist(item(asset("RED"), 3), item(EFFECT)))],
    ids=["effect", "playlist"],
)
def test_two_nodes_show_the_pixels_of_one_strip(cores, command, backwards):
    join(cores, command, backwards=backwards)
    left, right, whole = (pixels_at(core, 7.3) for core in cores)
    assert left + (right[::-1] if backwards else right) == whole
    assert len(set(whole)) == LEFT + RIGHT


def test_a_light_rejoins_after_being_off_and_after_a_power_cut(cores):
    join(cores)
    for on in (False, True):
        cores[1].run(2)
        cores[1].set_light(LightCommand(light=1, on=on))
    cores[0].run(20)
    cores[0].reboot()
    left, right, whole = (pixels_at(core, 60) for core in cores)
    assert left + right == whole


def test_segments_that_follow_a_backwards_strip_show_their_part(cores):
    segment = Segment(id=2, first=3, pixels=8, reversed=True, dark_when_off=True)
    cores[1].set_layout(layout(replace(strip(pixels=RIGHT), segments=(segment,))))
    join(cores, replace(START, resumes=True), backwards=True)
    assert cores[1].lights.state_of(2).on
    left, right, whole = (pixels_at(core, 5) for core in cores)
    assert left + right[::-1] == whole


@pytest.mark.parametrize("backwards", [False, True])
def test_each_row_of_a_matrix_shows_its_part(cores, backwards):
    matrix = Matrix(width=RIGHT, height=2)
    cores[1].set_layout(layout(replace(strip(pixels=2 * RIGHT), matrix=matrix)))
    join(cores, backwards=backwards)
    _, right, whole = (pixels_at(core, 5) for core in cores)
    assert (right[::-1] if backwards else right) == 2 * whole[LEFT:]


def test_a_notification_leaves_it_and_another_effect_ends_it(cores):
    join(cores)
    right = cores[1]
    right.set_light(replace(START, for_ms=100))
    assert right.lights.state_of(1).long_strip == place(LEFT)
    right.set_light(START)
    assert right.lights.state_of(1).long_strip == NO_LONG_STRIP


@pytest.mark.parametrize("wrong", [LongStrip(first=5, length=5), LongStrip(length=8193)])
def test_a_place_outside_the_strip_is_refused(lamp, wrong):
    with pytest.raises(RefusedError, match="malformed"):
        lamp.set(effect=EFFECT, long_strip=wrong)
