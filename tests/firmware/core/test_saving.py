"""What survives a power cut."""

from itertools import count

import pytest

from custom_components.ws28xx.protocol import RefusedError
from tests.layouts import BLUE, DARK, RED, asset, layout, strip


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
    assert len(core.saves[-1][1]) == cut > 100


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
