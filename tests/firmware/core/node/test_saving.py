"""What survives a power cut."""

import json
from contextlib import suppress
from dataclasses import replace
from itertools import count
from pathlib import Path

import pytest

from custom_components.ws28xx.protocol import LightCommand, RefusedError, Segment
from tests.layouts import BLUE, DARK, RED, asset, layout, rgb, strip

FIRST_RELEASE = Path(__file__).parents[3] / "integration/formats/0.1.0"


def test_a_layout_is_saved_before_it_is_acknowledged(core):
    wanted = layout(strip(chip="ws2815b", skip=1), strip(2, pin=13))
    core.set_layout(wanted)
    core.reboot()
    assert core.layout == wanted


@pytest.mark.parametrize("on", [True, False])
def test_a_light_comes_back_as_it_was(core, lamp, on):
    lamp.set(on=on, color=(255, 180, 90), kelvin=2700, brightness=77)
    before = lamp.after(1), lamp.state
    core.reboot()
    assert (lamp.after(), lamp.state) == before
    assert (before[0] != DARK) == on


def test_a_power_cut_in_a_fade_brings_back_its_end(core, lamp):
    lamp.set(color=RED, seconds=600)
    lamp.after(1)
    core.reboot()
    assert lamp.after() == RED


def test_a_power_cut_at_any_byte_of_a_save_leaves_the_old_state_or_the_new(core, lamp):
    lamp.set(on=False, color=RED)
    lamp.after(1)
    old = lamp.state
    for cut in count():
        core.request("cut_save_after", cut)
        lamp.set(on=False, color=BLUE, effect=asset("rgb(t, x, 0)"))
        new = lamp.state
        core.run(0.6)
        core.reboot()
        if lamp.state != old:
            break
    assert lamp.state == new
    assert cut >= len(core.saves[-1][1]) > 30


def test_a_failed_save_is_tried_again(core, lamp):
    core.request("cut_save_after", 0)
    lamp.set(color=BLUE)
    core.run(2)
    core.reboot()
    assert lamp.after() == BLUE


def test_a_busy_automation_costs_at_most_780_saves_a_day_and_its_last_state_is_saved(core, lamp):
    core.request("symbols", 0)
    for step in range(24 * 60 * 3):
        lamp.set(brightness=step % 255 + 1)
        lamp.after(20)
    assert 700 < len(core.saves) <= 780
    last = lamp.state
    lamp.after(120)
    core.reboot()
    assert lamp.state == last


def test_a_command_that_changes_nothing_is_not_saved(core, lamp):
    lamp.set(on=False)
    lamp.set(flashes=1)
    core.run(5)
    assert len(core.saves) == 1


def test_a_saved_layout_that_no_longer_fits_is_kept_for_when_it_does(core, lamp):
    lamp.set(color=RED)
    lamp.after(1)
    with pytest.raises(RefusedError, match="pin_reserved:4"):
        core.reboot(reserved_pins=(4,))
    assert core.run(5) == []
    core.reboot()
    assert lamp.after() == RED


def test_a_sunset_that_has_ended_does_not_play_again_after_a_power_cut(core, lamp):
    core.request("symbols", 0)
    lamp.set(effect=asset("RED * ramp(t, 1200, 0)"))
    assert lamp.after(1) != DARK
    for _ in range(160):
        lamp.after(10)
    core.reboot()
    assert lamp.after() == DARK


@pytest.mark.parametrize(("on", "saves"), [(True, range(25, 35)), (False, [0])])
def test_an_effect_costs_about_30_saves_on_its_first_day_and_none_while_off(core, lamp, on, saves):
    core.request("symbols", 0)
    lamp.set(on=on, effect=asset("hsv(t)"))
    lamp.after(1)
    before = len(core.saves)
    for _ in range(24 * 60 * 4):
        lamp.after(15)
    assert len(core.saves) - before in saves


def busy_house(core):
    """Two strips with 16 segments each, and an effect of its own on every other light."""
    strips = (
        replace(
            strip(100 * number, pin=pin, pixels=32),
            segments=tuple(
                Segment(id=100 * number + 1 + n, first=2 * n, pixels=2, dark_when_off=True)
                for n in range(16)
            ),
        )
        for number, pin in ((1, 4), (2, 13))
    )
    core.request("symbols", 0)
    core.set_layout(layout(*strips))
    for number, state in enumerate(core.lights.states[::2]):
        effect = replace(asset(f"hsv(t + {number / 50})"), name="x" * 64)
        core.set_light(LightCommand(light=state.light, on=True, effect=effect, look="y" * 64))
    core.run(2)


@pytest.mark.parametrize("light", [100, 101, 102])
@pytest.mark.parametrize("change", [{"brightness": 9}, {"color": rgb(BLUE)}])
def test_a_change_of_colour_or_brightness_writes_at_most_512_bytes(core, light, change):
    busy_house(core)
    core.saves.clear()
    core.set_light(LightCommand(light=light, **change))
    core.run(2)
    assert 0 < sum(len(data) for _, data in core.saves) <= 512
    before = core.lights
    core.reboot()
    assert core.lights == before


@pytest.mark.parametrize(("seconds", "saved_after"), [(0, 0.5), (3, 3), (600, 0.5)])
def test_a_save_waits_for_the_end_of_a_short_fade(core, lamp, seconds, saved_after):
    core.request("symbols", 0)
    core.saves.clear()
    lamp.set(color=RED, seconds=seconds)
    core.run(saved_after - 0.05)
    assert not core.saves
    core.run(0.1)
    assert core.saves


def test_fades_without_a_pause_do_not_put_a_save_off_for_ever(core, lamp):
    core.request("symbols", 0)
    core.saves.clear()
    for brightness in range(1, 13):
        lamp.set(brightness=brightness, seconds=2)
        core.run(1)
    assert core.saves


def test_slots_are_used_again_however_many_effects_come_and_go(core, lamp):
    core.request("symbols", 0)
    for number in range(40):
        lamp.set(effect=asset(f"hsv(t + {number / 50})"))
        lamp.after(1)
    assert len({slot for slot, _ in core.saves}) <= 6


def test_a_deleted_lights_state_does_not_come_back_with_its_id(core, lamp):
    for color in (RED, BLUE):
        lamp.set(color=color)
        lamp.after(1)
    core.set_layout(layout(strip(2)))
    core.set_layout(layout(strip(order="RGB")))
    core.reboot()
    assert not lamp.state.on


@pytest.mark.parametrize("pixels", [3, 30])
def test_a_layout_that_cannot_be_saved_is_refused_and_the_old_one_runs_on(core, lamp, pixels):
    kept = layout(replace(strip(order="RGB"), budget_milliamps=8000))
    core.set_layout(kept)
    lamp.set(color=RED)
    lamp.after(1)
    core.request("store_fails", 1)
    with pytest.raises(RefusedError, match="not_saved"):
        core.set_layout(layout(replace(strip(2, pixels=pixels), budget_milliamps=1000)))
    assert (core.layout, lamp.after(), len(core.frames[-1].data)) == (kept, RED, 9)
    core.reboot()
    assert (core.layout, lamp.after()) == (kept, RED)


def test_the_streaming_switch_is_saved_before_it_is_acknowledged(core, lamp):
    core.set_streaming(on=True)
    core.reboot()
    assert core.lights.takes_streams
    core.request("store_fails", 1)
    with pytest.raises(RefusedError, match="not_saved"):
        core.set_streaming(on=False)
    assert core.lights.takes_streams


def test_a_node_says_so_for_as_long_as_it_cannot_save_its_lights(core, lamp):
    core.request("store_fails", 1)
    lamp.set(color=RED)
    core.run(3)
    assert core.status.cannot_save
    core.request("store_fails", 0)
    core.run(3)
    assert not core.status.cannot_save
    core.reboot()
    assert lamp.after() == RED


def test_a_power_cut_at_any_point_of_leaving_version_1_behind_loses_no_light(core):
    """The first layout after the update goes over the slots that had the lights too."""
    core.request("symbols", 0)
    first_release = json.loads((FIRST_RELEASE / "saved_state.json").read_text())
    for cut in count(step=7):
        for slot in range(16):
            core.request("slot", slot, first_release.get(f"slot{slot}.bin", ""))
        core.reboot()
        before = core.lights
        renamed = replace(core.layout, supplies=(replace(*core.layout.supplies, name="New"),))
        core.request("cut_save_after", cut)
        with suppress(RefusedError):
            core.set_layout(renamed)
        core.reboot()
        assert core.lights == before
        if core.layout == renamed:
            break
    assert cut > 0
