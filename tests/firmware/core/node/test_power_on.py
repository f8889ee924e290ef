"""Relays, and what a node does when its power comes back."""

from dataclasses import replace

import pytest

from custom_components.ws28xx.protocol import (
    DarkStart,
    LightCommand,
    PowerOn,
    PowerPin,
    RefusedError,
)
from tests.layouts import DARK, RED, layout, strip

RELAY = PowerPin(pin=13, settling_ms=1500)


def switched(light=1, pin=4, relay=RELAY):
    return replace(strip(light, pin=pin, order="RGB"), power_pin=relay)


def levels(core):
    return [level for _, level, _ in core.switched]


def is_lit(frames):
    return any(any(frame.data) for frame in frames)


@pytest.mark.parametrize("inverted", [False, True])
def test_data_flows_only_from_when_the_supply_has_settled_until_it_goes(core, lamp, inverted):
    core.set_layout(layout(switched(relay=replace(RELAY, inverted=inverted))))
    assert core.run(3) == []
    assert core.status.of(1).microamps == 0
    lamp.set(color=RED)
    core.run(4)
    assert core.status.of(1).microamps == 3 * 17_100
    lamp.set(on=False, seconds=5)
    core.run(11)

    assert levels(core) == [inverted, not inverted, inverted]
    _, on_us, off_us = (time for _, _, time in core.switched)
    assert core.frames[0].start_us == on_us + 1_500_000
    assert core.frames[0].data == bytes(RED * 3)
    assert core.frames[-1].data == bytes(DARK * 3)
    assert on_us + 9_000_000 < core.frames[-1].start_us < off_us - 500_000
    assert core.status.of(1).microamps == 0


def test_further_pins_switch_with_a_relay_until_they_leave_it(core, lamp):
    def high():
        return {pin for pin, level in {p: level for p, level, _ in core.switched}.items() if level}

    core.set_layout(layout(switched(relay=replace(RELAY, also_mask=1 << 20 | 1 << 33))))
    lamp.set(color=RED)
    core.run(2)
    assert high() == {13, 20, 33}
    core.set_layout(layout(switched(relay=replace(RELAY, also_mask=1 << 20))))
    assert is_lit(core.run(2))
    assert high() == {13, 20}
    lamp.set(on=False)
    core.run(6)
    assert high() == set()


@pytest.mark.parametrize(
    ("pin", "reason"),
    [(4, "pin_taken"), (13, "pin_taken"), (6, "pin_unusable"), (63, "pin_unusable")],
)
def test_a_relays_further_pins_are_checked_like_its_first(core, pin, reason):
    with pytest.raises(RefusedError) as refusal:
        core.set_layout(layout(switched(relay=replace(RELAY, also_mask=1 << pin))))
    assert (refusal.value.reason, refusal.value.figure) == (reason, str(pin))


def test_a_shared_relay_is_on_while_any_of_its_strips_is(core):
    core.set_layout(layout(switched(1, 4), switched(2, 5)))
    for light, on, expected in [(2, True, 2), (1, True, 2), (2, False, 2), (1, False, 3)]:
        core.set_light(LightCommand(light=light, on=on))
        frames = core.run(6)
        assert {frame.pin for frame in frames} == {4, 5}
        assert levels(core) == [False, True, False][:expected]


def test_a_flash_gets_power_and_the_relay_does_not_follow_its_blinks(core, lamp):
    core.set_layout(layout(switched()))
    lamp.set(flashes=4)
    assert is_lit(core.run(9))
    assert levels(core) == [False, True, False]


def test_editing_a_lit_strip_leaves_its_supply_on_and_deleting_it_does_not(core, lamp):
    core.set_layout(layout(switched()))
    lamp.set(color=RED)
    core.run(2)
    core.set_layout(layout(switched(relay=replace(RELAY, settling_ms=20)), strip(2, pin=5)))
    assert is_lit(core.run(0.02))
    assert levels(core) == [False, True]
    core.set_layout(layout())
    assert levels(core) == [False, True, False]
    assert core.frames[-1].start_us < core.switched[-1][2]


@pytest.mark.parametrize("was_on", [False, True])
@pytest.mark.parametrize("choice", PowerOn)
def test_after_a_power_cut_a_strip_does_what_was_chosen(core, lamp, choice, was_on):
    core.set_layout(layout(replace(strip(order="RGB"), power_on=choice)))
    lamp.set(on=was_on, color=RED)
    core.run(1)
    core.reboot()
    on = {PowerOn.AS_IT_WAS: was_on, PowerOn.OFF: False, PowerOn.ON: True}[choice]
    assert {frame.data for frame in core.run(1)} == {bytes((RED if on else DARK) * 3)}
    assert lamp.state.on == on


@pytest.mark.parametrize("choice", [PowerOn.AS_IT_WAS, PowerOn.ON])
def test_after_a_brown_out_the_node_is_dark_until_someone_turns_it_on(core, lamp, choice):
    core.set_layout(layout(replace(strip(order="RGB"), power_on=choice)))
    lamp.set(color=RED)
    core.run(1)
    core.reboot(browned_out=True)
    assert not is_lit(core.run(30))
    assert core.status.dark_start == DarkStart.BROWN_OUT
    lamp.set()
    assert lamp.after(2) == RED
    core.run(1)
    assert core.status.dark_start == DarkStart.NONE


def test_a_brown_out_on_the_way_into_a_power_cut_loses_nothing(core, lamp):
    lamp.set(color=RED)
    core.run(1)
    core.reboot(browned_out=True)
    core.run(0.3)
    core.reboot()
    assert lamp.after() == RED


@pytest.mark.parametrize("choice", [PowerOn.AS_IT_WAS, PowerOn.ON])
def test_a_boot_loop_ends_dark_after_three_tries_and_stops_writing(core, lamp, choice):
    core.set_layout(layout(replace(strip(), power_on=choice)))
    lamp.set()
    core.run(1)
    core.saves.clear()
    boots = []
    for _ in range(6):
        core.reboot()
        boots.append(is_lit(core.run(2)))
    assert boots == [True] * 3 + [False] * 3
    assert len(core.saves) == 3
    assert core.status.dark_start == DarkStart.REPEATED_RESETS

    core.run(10)
    core.reboot()
    assert is_lit(core.run(1)) == (choice == PowerOn.ON)
    assert core.status.dark_start == DarkStart.NONE


def test_power_cuts_that_are_far_apart_are_no_boot_loop(core, lamp):
    lamp.set(color=RED)
    for _ in range(6):
        core.run(11)
        core.reboot()
    assert lamp.after() == RED
