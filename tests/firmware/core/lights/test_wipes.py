"""A wipe crosses a light as it comes on or goes off, and no pixel ever jumps. See docs/wipes.md."""

import random
from dataclasses import replace

import numpy as np
import pytest

from custom_components.ws28xx.protocol import (
    FIRST_WIPE,
    Input,
    InputKind,
    Layout,
    LightCommand,
    Pixels,
    PowerOn,
    RefusedError,
    Run,
    Segment,
    Wipe,
    WipeStyle,
)
from tests import ddp
from tests.layouts import BLUE, GREEN, RED, asset, rgb, strip

PIXELS = 40
TRAVELLING = [style for style in WipeStyle if style > WipeStyle.FADE]
LEFT, RIGHT = 2, 3
HALVES = (
    Segment(id=LEFT, first=0, pixels=20, dark_when_off=True, reversed=True),
    Segment(id=RIGHT, first=20, pixels=20, dark_when_off=True, mirrored=True),
)
OVERLAY = Segment(id=LEFT, first=5, pixels=35)


class Stairs:
    def __init__(self, core):
        self.core = core
        core.request("symbols", 0)

    def wire(self, *, inputs=(), chip="ws2815", order="RGB", pixels=PIXELS, **fields):
        wired = replace(strip(pixels=pixels, chip=chip, order=order), **fields)
        self.core.set_layout(Layout(strips=(wired,), inputs=inputs))
        self.channels = len(order)
        self.set(color=rgb(RED))
        self.after(0.1)
        return self

    def set(self, light=1, **fields):
        self.core.set_light(LightCommand(light=light, **fields))

    def usually(self, style, light=1, **fields):
        wipe = Wipe(style=style, **{"length_ms": 10_000, "softness": 0} | fields)
        self.set(light, default_wipe=wipe)

    def after(self, seconds=0.02):
        self.core.skip(seconds - 0.02)
        self.core.run(0.02)
        return self._levels(self.core.frames[-1])

    def lit_after(self, seconds):
        """Which pixels are more than half lit."""
        return np.flatnonzero(self.after(seconds).max(axis=1) > 56).tolist()

    def largest_jump_in(self, seconds):
        frames = [self.core.frames[-1], *self.core.run(seconds)]
        return np.abs(np.diff([self._levels(each) for each in frames], axis=0)).max(initial=0)

    def _levels(self, frame):
        return np.frombuffer(frame.data, np.uint8).reshape(-1, self.channels).astype(int)


@pytest.fixture
def stairs(core):
    return Stairs(core)


def span(first, end):
    return list(range(first, end))


@pytest.mark.parametrize(
    ("style", "first"),
    [
        (WipeStyle.FROM_START, span(0, 12)),
        (WipeStyle.FROM_END, span(28, 40)),
        (WipeStyle.FROM_MIDDLE, span(14, 26)),
        (WipeStyle.TO_MIDDLE, span(0, 6) + span(34, 40)),
    ],
)
def test_a_wipe_begins_where_its_name_says_both_on_and_off(stairs, style, first):
    stairs.wire().usually(style)
    stairs.set(on=True)
    assert stairs.lit_after(3) == first
    assert (stairs.after(7.1) == RED).all()
    stairs.set(on=False)
    assert stairs.lit_after(3) == sorted({*range(PIXELS)} - {*first})
    assert not stairs.after(7.1).any()
    assert len(stairs.core.run(3)) <= 4


def test_a_dissolve_lights_scattered_pixels_at_an_even_pace(stairs):
    stairs.wire(pixels=400).usually(WipeStyle.DISSOLVE)
    stairs.set(on=True)
    early, late = stairs.lit_after(2.5), stairs.lit_after(5)
    assert {*early} < {*late}
    assert (len(early), len(late)) == pytest.approx((100, 300), abs=25)
    assert len({*np.diff(early)}) > 8
    assert np.diff(early).max() < 30


@pytest.mark.parametrize("style", TRAVELLING)
@pytest.mark.parametrize("pixels", [1, 2, 3, 2048])
def test_every_wipe_goes_all_the_way_on_any_length(stairs, style, pixels):
    stairs.wire(pixels=pixels).usually(style, softness=100, steps=255, length_ms=60_000)
    stairs.after(0.5)
    stairs.set(on=True)
    assert stairs.after(0.2).max() <= 1
    stairs.after(59.4)
    assert stairs.after(0.2)[:, 0].min() >= 245


def test_the_edge_is_as_wide_as_its_softness(stairs):
    stairs.wire().usually(WipeStyle.FROM_START, softness=50)
    stairs.set(on=True)
    reds = stairs.after(5)[:, 0]
    assert (np.diff(reds) <= 0).all()
    assert 17 <= ((reds > 0) & (reds < 255)).sum() <= 20


def test_a_default_fade_takes_its_time_and_a_transition_replaces_that(stairs):
    stairs.wire().usually(WipeStyle.FADE)
    stairs.set(on=True)
    assert stairs.after(5)[:, 0] == pytest.approx(255 * 0.5**2.2, abs=2)
    stairs.usually(WipeStyle.FROM_START)
    stairs.set(on=False, transition_ms=0)
    assert not stairs.after().any()
    stairs.set(on=True, transition_ms=100_000)
    assert stairs.lit_after(50) == span(0, 20)


def test_a_commands_own_wipe_leaves_the_default_as_it_was(stairs):
    stairs.wire().set(on=True, wipe=Wipe(style=WipeStyle.FROM_END, softness=0))
    assert stairs.lit_after(0.51) == span(20, 40)
    assert stairs.core.lights.state_of(1).default_wipe == FIRST_WIPE
    stairs.set(on=False)
    assert not stairs.after().any()


def test_a_change_while_on_is_not_wiped(stairs):
    stairs.wire().usually(WipeStyle.FROM_START)
    stairs.set(on=True)
    stairs.after(5)
    stairs.set(on=True, color=rgb(BLUE))
    assert stairs.after()[[0, 15, 25]].tolist() == [[*BLUE], [*BLUE], [0, 0, 0]]
    stairs.after(6)
    stairs.set(on=True, brightness=1, transition_ms=2000)
    assert stairs.after(1)[:, 2] == pytest.approx(57, abs=3)


def test_steps_light_one_by_one(stairs):
    stairs.wire().usually(WipeStyle.FROM_END, steps=5)
    stairs.set(on=True)
    steps = stairs.after(5)[:, 0].reshape(5, 8)
    assert (steps == steps[:, :1]).all()
    assert steps[:, 0] == pytest.approx([0, 0, 56, 255, 255], abs=2)


def test_as_many_segments_as_steps_are_the_steps(stairs):
    places = {4: (22, 18), 2: (1, 3), 3: (4, 15)}
    segments = tuple(Segment(id=id_, first=a, pixels=b) for id_, (a, b) in places.items())
    stairs.wire(segments=segments).usually(WipeStyle.FROM_START, steps=3, length_ms=3000)
    stairs.set(on=True)
    assert [stairs.lit_after(1) for _ in range(3)] == [span(0, 4), span(0, 22), span(0, 40)]


def test_a_reversed_strip_starts_at_its_far_end(stairs):
    stairs.wire(reversed=True).usually(WipeStyle.FROM_START)
    stairs.set(on=True)
    assert stairs.lit_after(2.5) == span(30, 40)


def test_an_effect_is_uncovered_in_place_with_its_white_leds(stairs):
    stairs.wire(chip="sk6812_rgbw", order="RGBW")
    stairs.set(on=True, effect=asset("rgb(1, 0.5 + x / 2, 0.5)"), transition_ms=0)
    whole = stairs.after()
    assert whole[:, 3].all()
    stairs.set(on=False, wipe=Wipe(style=WipeStyle.FROM_END, softness=0), transition_ms=10_000)
    half = stairs.after(5)
    assert (half[:19] == whole[:19]).all()
    assert not half[21:].any()


def test_a_strips_wipe_runs_across_its_segments_and_a_segments_along_itself(stairs):
    stairs.wire(segments=HALVES).usually(WipeStyle.FROM_START, steps=4)
    stairs.set(on=True, resumes=True)
    assert stairs.lit_after(7.5) == span(0, 30)
    stairs.after(3)
    stairs.set(LEFT, on=False)
    stairs.set(RIGHT, on=False)
    assert stairs.lit_after(2) == span(0, 16) + span(22, 38)
    stairs.after(9)
    stairs.usually(WipeStyle.FROM_END, LEFT)
    stairs.set(LEFT, on=True)
    assert stairs.lit_after(2) == span(0, 4)


@pytest.mark.parametrize("order", [(1, LEFT, RIGHT), (LEFT, 1, RIGHT), (RIGHT, LEFT, 1)])
@pytest.mark.parametrize("own", [WipeStyle.NONE, WipeStyle.FADE, WipeStyle.DISSOLVE])
def test_one_call_to_a_strip_and_its_segments_is_one_wipe(stairs, order, own):
    stairs.wire(segments=HALVES).usually(WipeStyle.FROM_START)
    stairs.usually(own, RIGHT)
    stairs.set(on=True, resumes=True, transition_ms=0)
    stairs.set(RIGHT, on=False, transition_ms=0)
    stairs.set(on=False, transition_ms=0)
    for on, lit in [(True, span(0, 30)), (False, span(30, 40))]:
        for light in order:
            stairs.set(light, on=on, resumes=on and light == 1, at_us=1000 + on)
            stairs.after()
        assert stairs.lit_after(7.48) == lit
        stairs.after(3)


def test_an_overlay_wipes_over_the_strip_and_with_it(stairs):
    stairs.wire(segments=(OVERLAY,)).set(on=True)
    stairs.usually(WipeStyle.FROM_END, softness=30)
    stairs.set(LEFT, on=True, color=rgb(GREEN))
    half = stairs.after(5)
    assert half[[10, 39]].tolist() == [[*RED], [*GREEN]]
    assert half.sum(axis=1) == pytest.approx(255, abs=3)
    stairs.after(6)
    stairs.set(on=False)
    half = stairs.after(5)
    assert not half[5:, 0].any()
    assert half[[0, 10, 39]].tolist() == [[*RED], [*GREEN], [0, 0, 0]]


def test_painted_pixels_stay_until_the_edge_passes_and_do_not_come_back(stairs):
    stairs.wire().usually(WipeStyle.FROM_START)
    runs = (Run(first=2, pixels=1, color=0x0000FF), Run(first=30, pixels=1, color=0x0000FF))
    stairs.core.set_pixels(Pixels(strip=1, runs=runs))
    used = stairs.core.memory_used
    stairs.set(on=True, resumes=True, background=True)
    assert stairs.lit_after(5) == [*span(0, 20), 30]
    stairs.after(6)
    stairs.set(on=False)
    assert not stairs.core.lights.state_of(1).on
    assert stairs.after(5)[[2, 29, 30]].tolist() == [[0, 0, 0], [*RED], [*BLUE]]
    stairs.set(on=True)
    assert (stairs.after(11) == RED).all()
    assert stairs.core.memory_used < used


def test_the_first_pixels_are_no_brighter_than_the_budget_lets_them_stay(stairs):
    stairs.wire(budget_milliamps=300).usually(WipeStyle.FROM_START)
    stairs.set(on=True)
    reds = [stairs.after(1)[0, 0] for _ in range(11)]
    assert 0 < reds[-1] < 200
    assert reds == pytest.approx([reds[-1]] * 11, abs=1.1)


def test_a_second_wipe_comes_to_meet_the_first(stairs):
    stairs.wire().usually(WipeStyle.FROM_START)
    stairs.set(on=True)
    stairs.after(2.5)
    for style in (WipeStyle.FROM_START, WipeStyle.FROM_END, WipeStyle.FROM_END):
        stairs.set(on=True, wipe=Wipe(style=style))
    assert stairs.lit_after(2.5) == span(0, 20) + span(30, 40)


def test_switching_back_stops_the_edge_and_starts_another(stairs):
    stairs.wire().usually(WipeStyle.FROM_START)
    stairs.set(on=True)
    stairs.after(5)
    stairs.set(on=False)
    assert stairs.lit_after(2.5) == span(10, 20)
    stairs.set(on=False)
    assert stairs.lit_after(1) == span(14, 20)
    stairs.set(on=False, transition_ms=0)
    assert not stairs.after().any()


@pytest.mark.parametrize("segments", [(), HALVES, (OVERLAY,)], ids=["plain", "halves", "overlay"])
def test_no_run_of_interruptions_makes_a_pixel_jump(stairs, segments):
    stairs.wire(segments=segments)
    chance = random.Random(len(segments))
    for _ in range(60):
        wipe = Wipe(
            style=chance.choice([WipeStyle.FADE, *TRAVELLING]),
            steps=chance.choice([0, 2, 5]),
            softness=60,
        )
        light = chance.choice([1, 1, *(each.id for each in segments)])
        on = chance.random() < 0.6
        stairs.set(light, on=on, resumes=on, wipe=wipe, transition_ms=1500)
        assert stairs.largest_jump_in(chance.choice([0.05, 0.2, 0.6, 1.2])) <= 20
    stairs.set(on=False, transition_ms=1000)
    assert not stairs.after(1.1).any()


def test_a_motion_sensor_uses_the_default_after_a_power_cut(stairs, core):
    sensor = Input(id=9, pin=27, kind=InputKind.MOTION, all_strips=True, on_seconds=20)
    core.drive(27, high=False)
    stairs.wire(inputs=(sensor,)).usually(WipeStyle.FROM_END)
    core.run(1)
    core.reboot()
    core.run(1)
    core.drive(27, high=True)
    core.run(0.1)
    core.drive(27, high=False)
    core.run(0.1)
    assert stairs.lit_after(2.4) == span(30, 40)
    # Choosing another wipe does not take the light away from its sensor.
    stairs.usually(WipeStyle.FROM_START)
    stairs.after(18)
    assert stairs.lit_after(5) == span(20, 40)


def test_with_no_heap_left_a_switch_works_at_once(stairs, core):
    switch = Input(id=9, pin=27, kind=InputKind.SWITCH, all_strips=True)
    core.drive(27, high=False)
    stairs.wire(inputs=(switch,), segments=HALVES).usually(WipeStyle.FROM_END)
    core.run(1)
    core.request("heap", core.request("report")["heap"])
    core.drive(27, high=True)
    core.run(0.1)
    assert (stairs.after() == RED).all()


def test_a_strip_that_starts_off_shows_nothing_of_its_saved_light(stairs, core):
    stairs.wire(power_on=PowerOn.OFF).usually(WipeStyle.FROM_END)
    stairs.set(on=True, transition_ms=0)
    core.run(1)
    core.reboot()
    assert not any(any(frame.data) for frame in core.run(0.2))


def test_turning_off_a_stream_does_not_uncover_the_light(stairs, core):
    stairs.wire().usually(WipeStyle.FROM_END)
    stairs.set(on=True, transition_ms=0)
    core.set_streaming(on=True)
    core.receive(*ddp.frame(bytes(GREEN) * PIXELS))
    assert (stairs.after() == GREEN).all()
    stairs.set(on=False)
    assert not stairs.after().any()


@pytest.mark.parametrize("field", ["wipe", "default_wipe"])
@pytest.mark.parametrize(
    "wipe", [Wipe(style=7), Wipe(length_ms=60_001), Wipe(steps=256), Wipe(softness=101)]
)
def test_a_wipe_past_its_limits_is_refused(stairs, field, wipe):
    stairs.wire()
    with pytest.raises(RefusedError, match="malformed"):
        stairs.set(on=True, **{field: wipe})
