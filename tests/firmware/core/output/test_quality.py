"""White balance, dithering, and what the status report says."""

from dataclasses import replace
from itertools import pairwise
from statistics import fmean

import pytest

from tests.layouts import RED, asset, layout, strip

WHITE = (255, 255, 255)


@pytest.fixture
def core(core):
    core.request("symbols", 0)
    return core


def test_white_balance_scales_the_light_of_colours_and_effects_alike(core, lamp):
    core.set_layout(layout(replace(strip(order="RGB"), balance_percents=bytes([100, 80, 40]))))
    lamp.set(color=WHITE)
    assert lamp.after() == (255, 204, 102)
    lamp.set(color=(0, 0, 255))
    assert lamp.after() == (0, 0, 102)
    lamp.set(effect=asset("WHITE"))
    assert lamp.after(1) == (255, 204, 102)


def start_dim_fade(core, lamp, pixels, budget=None):
    core.set_layout(layout(replace(strip(order="RGB", pixels=pixels), budget_milliamps=budget)))
    lamp.set(color=RED, brightness=20)
    core.run(0.1)
    lamp.set(brightness=45, seconds=4)


@pytest.mark.parametrize(("pixels", "cycle"), [(60, 4), (150, 2)])
def test_a_slow_dim_fade_has_no_steps_and_no_flicker_below_100_hertz(core, lamp, pixels, cycle):
    start_dim_fade(core, lamp, pixels)
    frames = core.run(3.9)
    assert frames[-1].start_us - frames[-1 - cycle].start_us == 10_000
    whole = [fmean(frame.data[::3]) for frame in frames]
    assert whole[-1] - whole[0] > 4
    assert max(abs(a - b) for a, b in pairwise(whole)) < 0.1
    one = [fmean(f.data[0] for f in frames[n : n + cycle]) for n in range(len(frames) - cycle)]
    assert all(0 <= after - before <= 1 / cycle for before, after in pairwise(one))
    assert len(set(core.run(2)[-1].data[::3])) == 1


def test_an_effect_that_its_budget_makes_dim_is_dithered_too(core, lamp):
    core.set_layout(layout(replace(strip(order="RGB", pixels=60), budget_milliamps=150)))
    lamp.set(effect=asset("RED * (1 - t / 10)"))
    core.run(0.1)
    whole = [fmean(frame.data[::3]) for frame in core.run(3)]
    assert whole[0] - whole[-1] > 2
    assert max(abs(a - b) for a, b in pairwise(whole)) < 0.1


def test_a_wire_too_slow_to_hide_dithering_has_none(core, lamp):
    start_dim_fade(core, lamp, 160)
    assert all(len(set(frame.data[::3])) == 1 for frame in core.run(1))


def test_a_processor_too_busy_to_hide_dithering_stops_it(core, lamp):
    start_dim_fade(core, lamp, 60)
    frames = []
    for _ in range(100):
        core.skip(0.009)
        frames += core.run(0)
    assert any(len(set(frame.data[::3])) == 2 for frame in frames[:10])
    assert all(len(set(frame.data[::3])) == 1 for frame in frames[20:])


def test_the_status_gives_the_frame_rate_the_wires_limit_and_a_moving_strips_mean(core, lamp):
    core.set_layout(layout(strip(pixels=1000)))
    core.run(2)
    assert core.status.of(1).frame_millihertz == 0
    assert core.status.of(1).wire_millihertz == pytest.approx(1e9 / (1000 * 30 + 300), rel=0.001)
    lamp.set(effect=asset("RED if t % 0.5 < 0.25 else BLACK"))
    core.run(1.1)
    status = core.status.of(1)
    assert status.frame_millihertz == status.wire_millihertz
    assert status.microamps == pytest.approx(1000 * (2100 + 15_000 / 2), rel=0.07)


def test_the_charge_adds_up_exactly_and_outlasts_a_change_of_layout(core, lamp):
    lamp.set(color=RED)
    core.run(1.5)
    before = core.status.of(1).microcoulombs
    core.set_layout(layout(strip(), strip(2, pin=5)))
    core.run(61.1)
    assert core.status.of(1).microcoulombs - before == pytest.approx(61.5 * 3 * 17_100, rel=0.001)


@pytest.mark.parametrize(("busy", "reports"), [(False, 10), (True, 20 + 40)])
def test_the_status_comes_once_a_minute_and_a_busy_automation_does_not_flood(
    core, lamp, busy, reports
):
    lamp.set()
    seen = set()
    for second in range(600):
        if busy:
            lamp.set(brightness=1 + second % 200)
        core.run(1)
        seen.add(core.status)
    assert len(seen) == pytest.approx(reports, abs=1)


def test_limiting_and_a_new_strip_are_reported_at_once_after_a_dragged_slider(core, lamp):
    def drag():
        for second in range(46):
            lamp.set(brightness=1 + second % 2)
            core.run(1)

    limited = replace(strip(order="RGB"), budget_milliamps=20)
    core.set_layout(layout(limited))
    drag()
    for brightness in (255, 1, 255):
        lamp.set(brightness=brightness)
        core.run(1.1)
        assert core.status.of(1).limited == (brightness == 255)
    drag()
    core.set_layout(layout(limited, strip(2, pin=13)))
    core.run(1.1)
    assert core.status.of(2)


def test_an_automation_that_runs_in_and_out_of_the_limit_does_not_flood(core, lamp):
    core.set_layout(layout(replace(strip(order="RGB"), budget_milliamps=20)))
    seen = set()
    for second in range(600):
        lamp.set(brightness=255 if second % 2 else 1)
        core.run(1)
        seen.add(core.status)
    assert len(seen) <= 2 * 20 + 5 * 10 + 1
