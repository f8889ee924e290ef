"""Buttons, switches and motion sensors on a node that no client is connected to."""

from dataclasses import replace
from itertools import pairwise

import pytest

from custom_components.ws28xx.protocol import (
    MAX_INPUTS,
    MAX_ON_SECONDS,
    Gesture,
    Input,
    InputKind,
    Layout,
    LightCommand,
    Pixels,
    PowerOn,
    PowerPin,
    Pull,
    RefusedError,
    Run,
    Segment,
)
from tests import ddp
from tests.layouts import DARK, RED, rgb, shown, strip

ONE, TWO = strip(1, pin=4), strip(2, pin=13)
BUTTON = Input(id=10, pin=27, pull=Pull.UP, inverted=True, strips=(1,))
SWITCH = replace(BUTTON, kind=InputKind.SWITCH)
SENSOR = Input(id=11, pin=34, kind=InputKind.MOTION, strips=(1,), on_seconds=20)
DIMMEST = 13


def wire(core, *inputs, strips=(ONE, TWO)):
    core.set_layout(Layout(strips=strips, inputs=inputs))
    core.run(0.2)


def hold(core, wired, *, active, seconds=0.1):
    core.drive(wired.pin, high=active != wired.inverted)
    core.run(seconds)


def pulse(core, wired=BUTTON, seconds=0.1, *, then=0.5):
    hold(core, wired, active=True, seconds=seconds)
    hold(core, wired, active=False, seconds=then)


def lit(core):
    return [state.light for state in core.lights.states if state.on]


def brightness(core, light=1):
    return core.lights.state_of(light).brightness


def gestures(core):
    return [press.gesture for press in core.inputs.presses]


def command(core, light=1, **fields):
    core.set_light(LightCommand(light=light, **fields))


def test_a_press_toggles_its_strip_as_soon_as_it_ends(core):
    wire(core, BUTTON)
    command(core, color=rgb(RED))
    pulse(core, then=0.06)
    assert lit(core) == [1]
    assert shown(frame for frame in core.frames if frame.pin == 4) == [RED] * 3
    core.run(0.5)
    pulse(core)
    assert shown(frame for frame in core.frames if frame.pin == 4) == [DARK] * 3
    assert gestures(core) == [Gesture.SHORT] * 2


def test_strips_that_differ_go_off_together_and_then_on(core):
    wire(core, replace(BUTTON, strips=(), all_strips=True))
    command(core, 2, on=True)
    pulse(core)
    assert lit(core) == []
    pulse(core)
    assert lit(core) == [1, 2]


def test_a_press_brings_back_the_segments_that_were_on(core):
    segments = Segment(id=5, first=0, pixels=1), Segment(id=6, first=1, pixels=1)
    wire(core, BUTTON, strips=(replace(ONE, segments=segments),))
    command(core, 6, on=True)
    pulse(core)
    assert lit(core) == []
    pulse(core)
    assert lit(core) == [1, 6]


@pytest.mark.parametrize("wired", [BUTTON, SWITCH, SENSOR], ids=lambda wired: wired.kind.name)
def test_noise_does_nothing_and_a_bouncing_contact_acts_once(core, wired):
    wire(core, wired)
    for milliseconds in range(1, 26, 3):
        pulse(core, wired, milliseconds / 1000, then=0.02)
    assert (lit(core), gestures(core)) == ([], [])
    for active in (True, False) if wired is BUTTON else (True,):
        for _ in range(3):
            pulse(core, wired, 0.004, then=0.007)
        hold(core, wired, active=active)
    core.run(0.5)
    assert lit(core) == [1]
    assert gestures(core) == ([Gesture.SHORT] if wired is BUTTON else [])


def test_each_use_of_a_button_is_one_gesture(core):
    wire(core, replace(BUTTON, strips=()))
    pulse(core, then=0.2)
    pulse(core)
    pulse(core, seconds=3)
    pulse(core, then=0.2)
    pulse(core, seconds=1)
    assert gestures(core) == [Gesture.DOUBLE, Gesture.LONG, Gesture.SHORT, Gesture.LONG]
    assert lit(core) == []


def test_presses_are_numbered_and_kept_for_a_while(core):
    wire(core, replace(BUTTON, strips=()))
    for _ in range(18):
        pulse(core)
    assert [press.serial for press in core.inputs.presses] == list(range(3, 19))
    assert core.inputs.boot == core.status.boot
    core.run(30)
    assert gestures(core) == []
    wire(core)
    wire(core, BUTTON)
    pulse(core)
    assert [press.serial for press in core.inputs.presses] == [19]


def test_holding_dims_and_turns_round_each_time_and_never_turns_off(core):
    wire(core, replace(BUTTON, strips=(1, 2)))
    command(core, on=True)
    levels = []
    for seconds in (2.5, 1.5, 1.5, 8, 8):
        pulse(core, seconds=seconds)
        levels.append(brightness(core))
        assert lit(core) == [1]
    assert 100 < levels[0] < 150
    assert levels[1] > levels[0] == levels[2]
    assert levels[3:] == [255, DIMMEST]
    assert brightness(core, 2) == 255


def test_a_hold_is_a_smooth_fade_that_is_saved_once(core):
    wire(core, BUTTON, strips=(ONE,))
    command(core, on=True)
    core.run(2)
    core.frames.clear()
    core.saves.clear()
    pulse(core, seconds=4, then=2)
    levels = [max(frame.data) for frame in core.frames if max(frame.data) > 30]
    assert max(abs(a - b) for a, b in pairwise(levels)) <= 3
    assert len(core.saves) == 1
    dimmed = brightness(core)
    core.reboot()
    assert brightness(core) == dimmed < 100


def test_holding_brings_a_dark_strip_up_from_its_dimmest(core):
    wire(core, BUTTON)
    hold(core, BUTTON, active=True, seconds=0.58)
    assert (lit(core), brightness(core)) == ([1], DIMMEST)
    core.run(1)
    assert 50 < brightness(core) < 100


def test_a_switch_toggles_at_each_change(core):
    wire(core, SWITCH)
    assert core.inputs.is_active(SWITCH.id) is False
    hold(core, SWITCH, active=True)
    assert (lit(core), core.inputs.is_active(SWITCH.id)) == ([1], True)
    command(core, on=False)
    hold(core, SWITCH, active=False)
    assert (lit(core), core.inputs.is_active(SWITCH.id)) == ([1], False)


@pytest.mark.parametrize("wired", [BUTTON, SWITCH, SENSOR], ids=lambda wired: wired.kind.name)
def test_the_level_that_a_pin_is_found_at_does_nothing(core, wired):
    hold(core, wired, active=True)
    for step in (
        lambda: wire(core, wired),
        core.reboot,
        lambda: wire(core, replace(wired, inverted=not wired.inverted)),
        lambda: wire(core, wired),
    ):
        step()
        core.run(1)
        assert (lit(core), gestures(core)) == ([], [])
    hold(core, wired, active=False, seconds=1)
    assert (lit(core), gestures(core)) == ([1] if wired is SWITCH else [], [])


def test_a_pin_that_rises_slowly_at_boot_does_nothing(core):
    wire(core, SWITCH)
    core.drive(SWITCH.pin, high=False)
    core.reboot()
    core.run(0.07)
    core.drive(SWITCH.pin, high=None)
    core.run(1)
    assert (lit(core), core.inputs.is_active(SWITCH.id)) == ([], False)


def test_a_press_outlasts_a_change_of_layout_and_the_loss_of_a_strip(core):
    both = replace(BUTTON, strips=(1, 2))
    wire(core, both)
    hold(core, both, active=True)
    wire(core, both, strips=(TWO,))
    hold(core, both, active=False, seconds=0.5)
    assert (lit(core), gestures(core)) == ([2], [Gesture.SHORT])


def test_a_sensor_lights_its_strip_until_its_time_after_the_last_motion(core):
    wire(core, SENSOR)
    pulse(core, SENSOR, 25, then=15)
    assert lit(core) == [1]
    pulse(core, SENSOR, then=19.8)
    assert lit(core) == [1]
    core.run(0.4)
    assert lit(core) == []
    pulse(core, SENSOR)
    assert lit(core) == [1]


def test_two_sensors_turn_a_strip_off_when_both_are_quiet(core):
    upstairs = replace(SENSOR, id=12, pin=35)
    wire(core, SENSOR, upstairs)
    pulse(core, SENSOR, then=15)
    pulse(core, upstairs, then=15)
    assert lit(core) == [1]
    core.run(6)
    assert lit(core) == []


def test_a_sensor_leaves_on_what_was_on(core):
    wire(core, replace(SENSOR, strips=(1, 2)))
    command(core, on=True)
    pulse(core, SENSOR, then=21)
    assert lit(core) == [1]


@pytest.mark.parametrize(
    ("touch", "stays_on"),
    [
        (lambda core: command(core, on=True), True),
        (lambda core: command(core, brightness=9), True),
        (lambda core: pulse(core, seconds=1), True),
        (lambda core: core.set_pixels(Pixels(strip=1, runs=(Run(first=0, pixels=1),))), True),
        (lambda core: command(core, on=True, flashes=1), False),
        (lambda core: command(core, 2, brightness=9), False),
        (lambda core: wire(core, SENSOR, strips=(TWO, ONE)), False),
        (lambda core: None, False),
    ],
    ids=["on", "dimmed", "held", "painted", "flash", "other strip", "layout", "nothing"],
)
@pytest.mark.parametrize("power_cut", [False, True])
def test_a_sensor_turns_off_only_what_nobody_has_set(core, touch, stays_on, power_cut):
    wire(core, SENSOR, BUTTON)
    pulse(core, SENSOR, then=1)
    touch(core)
    core.run(1)
    if power_cut:
        core.reboot()
    core.run(1)
    assert lit(core) == [1]
    core.run(20)
    assert lit(core) == ([1] if stays_on else [])


def test_a_strip_that_is_to_start_on_stays_on(core):
    wire(core, SENSOR, strips=(replace(ONE, power_on=PowerOn.ON),))
    pulse(core, SENSOR, then=1)
    core.reboot()
    core.run(21)
    assert lit(core) == [1]


def test_someone_who_turns_the_light_off_can_leave_the_room(core):
    wire(core, SENSOR, BUTTON)
    pulse(core, SENSOR)
    pulse(core, then=3)
    pulse(core, SENSOR, then=7)
    assert lit(core) == []
    pulse(core, SENSOR)
    assert lit(core) == [1]


def test_a_sensor_waits_for_a_stream_to_end(core):
    wire(core, replace(SENSOR, on_seconds=1), strips=(ONE,))
    core.set_streaming(on=True)
    pulse(core, SENSOR)
    for _ in range(3):
        core.receive(*ddp.frame(bytes(RED * 3)))
        core.run(0.5)
    assert shown(core.frames) == [RED] * 3
    core.run(10)
    assert lit(core) == []


def test_a_node_says_which_pins_can_be_inputs(core):
    core.reboot(reserved_pins=(27, 36))
    board = core.board
    assert set(board.input_pins) - set(board.pins) == {34, 35, 37, 38, 39}
    assert 27 not in board.input_pins
    assert [pin for pin in board.input_pins if not board.can_pull(pin)] == [34, 35, 37, 38, 39]


@pytest.mark.parametrize(
    ("inputs", "answer"),
    [
        ([replace(BUTTON, pin=4)], "pin_taken:4"),
        ([replace(BUTTON, pin=5)], "pin_taken:5"),
        ([BUTTON, replace(SENSOR, pin=27)], "pin_taken:27"),
        ([replace(BUTTON, pin=6)], "pin_unusable:6"),
        ([replace(BUTTON, pin=200)], "pin_unusable:200"),
        ([replace(BUTTON, pin=36)], "pin_reserved:36"),
        ([replace(BUTTON, id=0)], "malformed"),
        ([replace(BUTTON, id=1)], "malformed"),
        ([replace(BUTTON, kind=3)], "malformed"),
        ([replace(BUTTON, pull=3)], "malformed"),
        ([replace(BUTTON, strips=tuple(range(1, 10)))], "malformed"),
        ([replace(SENSOR, on_seconds=MAX_ON_SECONDS + 1)], "malformed"),
        (
            [replace(BUTTON, id=pin, pin=pin) for pin in range(12, 13 + MAX_INPUTS)],
            f"too_many_inputs:{MAX_INPUTS}",
        ),
    ],
)
def test_a_bad_input_is_refused_and_the_others_go_on(core, inputs, answer):
    core.reboot(reserved_pins=(36,))
    strips = (replace(ONE, power_pin=PowerPin(pin=5)),)
    wire(core, BUTTON, replace(SENSOR, on_seconds=MAX_ON_SECONDS), strips=strips)
    with pytest.raises(RefusedError, match=f"^{answer}$"):
        wire(core, *inputs, strips=strips)
    pulse(core)
    assert lit(core) == [1]
