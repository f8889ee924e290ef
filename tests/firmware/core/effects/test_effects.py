"""Effects on the node: their time, their cross-fades, and a power cut."""

from dataclasses import replace
from itertools import pairwise

import pytest

from custom_components.ws28xx.effects import compile_effect
from custom_components.ws28xx.effects.assets import position_of, value_at
from custom_components.ws28xx.protocol import NO_ASSET, Asset, LightCommand, RefusedError
from tests.layouts import BLUE, DARK, RED, asset, layout, strip
from tests.machine import effect_of
from ws28xx_sim.core import Core

DAY = 86_400
UNIX_US = 1_800_000_000 * 1_000_000
# Red rises and falls once every 10 s, so that a jump in time is a jump in red.
SWELL = asset("rgb(triangle(t / 10), 0, 0)")
RAMP = asset("rgb(min(t / 10, 1), 0, 0)")


def reds(frames):
    return [frame.data[0] for frame in frames]


def largest_step(frames):
    return max(abs(a - b) for a, b in pairwise(reds(frames)))


def seconds_of(color):
    """How long RAMP has run, by its colour."""
    return 10 * (color[0] / 255) ** (1 / 2.2)


def change(core, **fields):
    core.set_light(LightCommand(light=1, **fields))


def test_an_effect_starts_at_its_beginning_each_time_that_it_is_turned_on(lamp):
    lamp.after(100)
    lamp.set(effect=RAMP)
    assert seconds_of(lamp.after(7)) == pytest.approx(7, abs=0.05)
    lamp.set(on=False)
    assert lamp.after(1) == DARK
    lamp.set()
    assert seconds_of(lamp.after(5)) == pytest.approx(5, abs=0.05)


@pytest.mark.parametrize("age", [3, 2**32 / 1e6, 2**31 / 1e3, 2**32 / 1e3, 400 * DAY])
def test_an_effect_does_not_jump_at_any_age_nor_when_its_speed_changes(core, lamp, age):
    core.set_clock(UNIX_US)
    lamp.set(effect=SWELL)
    core.skip(age - 1)
    frames = core.run(2)
    for speed in (400, 0, 33, 100):
        change(core, speed=speed)
        frames += core.run(3)
    assert largest_step(frames) <= 4
    assert max(reds(frames)) - min(reds(frames)) > 200


def test_speed_scales_time_from_where_it_is(core, lamp):
    lamp.set(effect=RAMP)
    lamp.after(4)
    change(core, speed=200)
    assert seconds_of(lamp.after(2)) == pytest.approx(8, abs=0.05)


def test_a_correction_of_the_clock_is_spread_out(core, lamp):
    core.set_clock(UNIX_US)
    lamp.set(effect=SWELL)
    frames = core.run(4)
    core.set_clock(UNIX_US + 5_000_000)
    assert largest_step(frames + core.run(40)) <= 2


def test_nodes_that_share_a_clock_stay_in_step_whenever_the_command_reaches_them():
    shown = []
    for uptime, delay in ((0, 0.001), (12_345, 0.04)):
        with Core(sanitize=True) as core:
            core.set_layout(layout(strip(order="RGB")))
            core.skip(uptime)
            core.set_clock(UNIX_US)
            core.skip(delay)
            change(core, on=True, effect=RAMP, at_us=UNIX_US)
            core.skip(2)
            change(core, speed=300, at_us=UNIX_US + 2_000_000)
            core.run(0.01)
            core.skip(2.5 - delay - 0.01)
            shown.append(core.run(0)[0].data)
    assert shown[0] == shown[1]
    assert seconds_of(shown[0]) == pytest.approx(9.5, abs=0.02)


@pytest.mark.parametrize("to", [asset("rgb(0, 0, 1)"), NO_ASSET], ids=["effect", "colour"])
def test_changing_the_effect_cross_fades_without_a_dip(core, lamp, to):
    lamp.set(color=BLUE, effect=asset("rgb(1, 0, 0)"))
    assert lamp.after() == RED
    lamp.set(effect=to)
    frames = core.run(0.6)
    assert 0 < largest_step(frames) <= 5
    assert all(253 <= frame.data[0] + frame.data[2] <= 256 for frame in frames)
    assert tuple(frames[-1].data[:3]) == BLUE


def test_an_effect_follows_the_brightness_and_is_never_black(lamp):
    lamp.set(effect=asset("rgb(0.3, 0, 0)"), speed=0)
    levels = []
    for brightness in range(1, 256):
        lamp.set(brightness=brightness)
        levels.append(lamp.after()[0])
    assert levels == sorted(levels)
    assert (levels[0], levels[-1]) == (1, 18)


def test_a_slider_is_the_effects_default_in_the_middle_and_reaches_both_ends(core, lamp):
    source = "amount = slider('Amount', 0, 10, default=8, step=1)\n"
    source += "def pixel(i):\n    return rgb(1, 0, 0) if i < amount else rgb(0, 0, 0)\n"
    (slider,) = compile_effect(source, "count.py").sliders
    core.set_layout(layout(strip(pixels=12, order="RGB")))
    lamp.set(effect=asset(source))
    assert core.run(0.02)[-1].data.count(255) == 8
    for value in range(11):
        change(core, slider_1=position_of(slider, value))
        assert core.run(0.02)[-1].data.count(255) == value
        assert value_at(slider, lamp.state.slider_1) == value


def test_a_setting_leaves_a_long_fade_running_and_a_dark_light_dark(core, lamp):
    change(core, speed=200, slider_2=0)
    assert lamp.after() == DARK
    lamp.set(color=RED, seconds=100)
    before = lamp.after(50)
    change(core, speed=50)
    assert lamp.after() == pytest.approx(before, abs=1)


def test_after_a_power_cut_the_effect_runs_on_with_all_of_its_settings(core, lamp):
    core.set_layout(layout(strip(order="RGB"), strip(2, pin=13, order="RGB")))
    core.set_clock(UNIX_US)
    blue = Asset(name="Blue", palette=bytes([1, 0, 0, 0, 255]))
    effect = asset("palette(x) * min(t / 10, 1)")
    for light in (1, 2):
        core.set_light(
            LightCommand(
                light=light, on=True, effect=effect, palette=blue, speed=200, slider_3=7, look="Sea"
            )
        )
    core.run(0.6)
    before = core.lights
    assert sum(data.count(effect.bytecode) for _, data in core.saves) == 1
    core.reboot()
    assert core.lights == before
    assert 0 < lamp.after(2)[2] < 100
    assert lamp.after(3) == BLUE


def test_a_look_keeps_its_name_until_a_setting_really_changes(core, lamp):
    lamp.set(effect=SWELL, speed=150, look="Calm")
    change(core, speed=150, brightness=3)
    assert lamp.state.look == "Calm"
    change(core, speed=151)
    assert lamp.state.look is None


def test_an_override_plays_and_then_the_light_is_as_it_was(core, lamp):
    lamp.set(effect=RAMP)
    before = lamp.state
    lamp.set(effect=asset("rgb(0, 0, 1)"), for_ms=3000)
    assert lamp.after(2.9) == BLUE
    assert seconds_of(lamp.after(4.1)) == pytest.approx(7, abs=0.05)
    assert lamp.state == before


@pytest.mark.parametrize(
    "broken",
    [
        replace(SWELL, bytecode=SWELL.bytecode[:-1]),
        replace(SWELL, bytecode=None),
        replace(SWELL, bytecode=bytes(3000)),
        replace(SWELL, palette=b"\x09"),
    ],
)
def test_an_effect_that_does_not_verify_is_refused_with_its_whole_command(lamp, broken):
    with pytest.raises(RefusedError, match="bad_effect"):
        lamp.set(effect=broken)
    assert not lamp.state.on


def test_effects_that_have_ended_take_no_room(lamp):
    for number in range(400):
        lamp.set(effect=replace(SWELL, name=f"{number:064}"))
    assert lamp.state.effect.name.endswith("399")


HOUR = Asset(
    name="Hour",
    bytecode=effect_of("BLUE if hour < 0 else RED * (hour > 13.5)", takes="hour").bytecode,
)


def test_the_time_of_day_runs_on_for_days_and_follows_summer_time(core, lamp):
    lamp.set(effect=HOUR, speed=0)
    assert lamp.after(2) == BLUE
    core.set_clock(UNIX_US, 13 * 3600 * 1_000_000)
    core.skip(3 * DAY + 1795)
    assert lamp.after(2) == DARK
    assert lamp.after(5) == RED
    core.set_clock(UNIX_US)
    assert lamp.after(2) == RED
    core.set_clock(UNIX_US, 12 * 3600 * 1_000_000)
    assert lamp.after(2) == DARK


def test_a_time_of_day_past_midnight_is_refused(core):
    core.set_clock(UNIX_US, DAY * 1_000_000 - 1)
    with pytest.raises(RefusedError, match="malformed"):
        core.set_clock(UNIX_US, DAY * 1_000_000)
