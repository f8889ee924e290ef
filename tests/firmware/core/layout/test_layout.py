"""A layout is taken whole, or refused whole with a reason."""

from dataclasses import replace

import pytest

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.protocol import (
    MAX_PIXELS,
    MAX_SKIP,
    LightCommand,
    RefusedError,
    Strip,
    label,
)
from tests.layouts import RED, layout, rgb, shown, strip
from ws28xx_sim.core import Core

OUTPUT = CHIPS["ws2815"].output(13, 3)


def with_output(**changes):
    return Strip(id=2, outputs=(replace(OUTPUT, **changes),))


def with_timing(**changes):
    return with_output(timing=replace(OUTPUT.timing, **changes))


def assert_refused_whole(core, refused, answer):
    running = layout(strip())
    core.set_layout(running)
    core.set_light(LightCommand(light=1, on=True, color=rgb(RED)))
    core.run(0.1)
    with pytest.raises(RefusedError, match=f"^{answer}$"):
        core.set_layout(refused)
    assert core.layout == running
    assert shown(core.run(1.1)[-1:]) == [RED] * 3
    core.reboot()
    assert core.layout == running


@pytest.mark.parametrize(
    ("bad", "answer"),
    [
        (with_output(pin=6), "pin_unusable:6"),
        (with_output(pin=34), "pin_unusable:34"),
        (with_output(pin=200), "pin_unusable:200"),
        (with_output(pin=256 + 13), "malformed"),
        (with_output(pin=4), "pin_taken:4"),
        (with_output(pixels=0), f"bad_length:{MAX_PIXELS}"),
        (with_output(pixels=MAX_PIXELS + 1), f"bad_length:{MAX_PIXELS}"),
        (with_output(skip=MAX_SKIP + 1), f"too_many_skipped:{MAX_SKIP}"),
        (with_output(order="RRB"), "bad_order"),
        (with_output(order="GRBW", channels=4), "bad_order"),
        (with_timing(t0h_ns=0), "bad_timing"),
        (with_timing(t0h_ns=310), "bad_timing"),
        (with_timing(t0h_ns=1000), "bad_timing"),
        (with_timing(reset_ns=280_000), "bad_timing"),
        (with_timing(reset_ns=2_000_000), "bad_timing"),
        (strip(1, pin=13), "malformed"),
        (strip(0, pin=13), "malformed"),
        (Strip(id=2, outputs=()), "malformed"),
        (replace(strip(2, pin=13), name="x" * 65), "malformed"),
        (replace(strip(2, pin=13), name="x" * 20_000), "too_large:16384"),
    ],
)
def test_one_bad_strip_leaves_the_old_layout_running(core, bad, answer):
    assert_refused_whole(core, layout(strip(pixels=1), bad), answer)


@pytest.mark.parametrize(
    ("setting", "answer"),
    [
        (("memory", 1000), "out_of_memory"),
        (("largest_block", 1000), "out_of_memory"),
        (("free_channels", 1), "no_channel"),
    ],
)
def test_a_layout_that_the_board_has_no_room_for_leaves_the_old_one_running(core, setting, answer):
    core.request(*setting)
    assert_refused_whole(core, layout(strip(), strip(2, pin=13, pixels=500)), answer)


@pytest.mark.parametrize(
    ("board", "channels"), [("esp32", 8), ("esp32s3", 4), ("esp32c3", 2), ("esp32c6", 2)]
)
def test_every_channel_can_drive_the_longest_strip_and_one_more_is_refused(board, channels):
    with Core(board, sanitize=True) as core:
        core.request("symbols", 0)
        strips = [
            strip(n + 1, pin=pin, pixels=MAX_PIXELS, skip=MAX_SKIP)
            for n, pin in enumerate(core.board.pins[: channels + 1])
        ]
        core.set_layout(layout(*strips[:-1]))
        assert len({frame.pin for frame in core.run(0.1)}) == channels
        with pytest.raises(RefusedError, match=f"too_many_outputs:{channels}"):
            core.set_layout(layout(*strips))


def test_a_pin_that_another_component_uses_is_neither_offered_nor_taken(core):
    core.reboot(reserved_pins=(13,))
    assert 13 not in core.board.pins
    with pytest.raises(RefusedError, match="pin_reserved:13"):
        core.set_layout(layout(strip(pin=13)))


def test_a_layout_can_use_all_of_the_memory_that_the_old_one_held(core):
    core.set_layout(layout(strip(pixels=1000)))
    core.request("memory", core.memory_used)
    core.set_layout(layout(strip(pixels=1000, chip="ws2815b")))
    assert core.layout.strips[0].outputs[0].chip == "ws2815b"
    core.set_layout(layout())
    assert core.memory_used == 0


def test_adding_a_strip_leaves_anothers_fade_running(core, lamp):
    lamp.set(color=RED, seconds=10)
    before = lamp.after(5)
    core.set_layout(layout(strip(2, pin=13), strip(1, order="RGB")))
    assert lamp.after() == pytest.approx(before, abs=1)
    assert lamp.after(5) == RED


def test_the_longest_name_is_kept_whole_characters_at_a_time(core):
    named = layout(replace(strip(), name=label("a" + "é" * 100)))
    core.set_layout(named)
    assert core.layout.strips[0].name == "a" + "é" * 31
