"""Whatever fails, all lines open or none does, and the pins stay low."""

import pytest

from .fake_esp32 import CHANNELS, Line, mixed_lines


def test_a_failure_at_any_call_leaves_all_lines_working_or_none(power_up, board):
    lines = [Line(line.pin, 3) for line in mixed_lines(CHANNELS[board])]
    esp = power_up(board)
    assert esp.open(lines)
    calls = esp.ask("calls")
    assert calls == 6 * len(lines)

    outcomes = set()
    for call in range(1, calls + 1):
        esp.ask("close")
        esp.set(failing_call=esp.ask("calls") + call)
        outcomes.add(opened := esp.open(lines))
        if not opened:
            assert esp.holds_nothing()
            assert esp.open(lines)
        assert len(esp.channels) == esp.ask("encoders") == len(lines)
        assert esp.send_all(lines, seed=call)
    esp.ask("close")
    assert outcomes == {True, False}
    assert [len(esp.frames(line.pin)) for line in lines] == [calls] * len(lines)
    assert [esp.shown(line) for line in lines] == [line.colors(calls) for line in lines]


@pytest.mark.parametrize(
    "function",
    [
        "rmt_new_tx_channel",
        "rmt_new_simple_encoder",
        "rmt_tx_register_event_callbacks",
        "rmt_enable",
    ],
)
def test_a_call_that_keeps_failing_is_logged_and_nothing_stays_taken(esp, function):
    lines = mixed_lines(2)
    esp.set(broken_function=function)
    assert not esp.open(lines)
    assert esp.holds_nothing()
    assert [esp.ask("driver", line.pin) for line in lines] == ["gpio", "gpio"]
    assert esp.ask("errors")[-1].startswith("Could not get 2 RMT channels")

    esp.set(broken_function="none")
    assert esp.open(lines)
    assert esp.lights_up(lines)


def test_a_frame_that_the_driver_refuses_is_not_counted(esp):
    lines = [Line(4)]
    assert esp.open(lines)
    esp.set(failing_call=esp.ask("calls") + 1)
    assert not esp.send_all(lines)
    assert esp.ask("pending", 0) == 0
    assert esp.lights_up(lines)


def test_a_channel_that_cannot_be_deleted_still_leaves_its_pin_low(esp):
    assert esp.open([Line(4)])
    esp.set(broken_function="rmt_del_channel")
    esp.ask("close")
    assert esp.ask("driver", 4) == "gpio"
    assert esp.ask("errors") == ["GPIO4: could not delete its channel: FAIL"]


def test_every_pin_that_is_safe_works_and_no_other_is_touched(esp):
    safe = esp.ask("safe_pins")
    assert esp.ask("usable_pins") == safe
    for pin in [*range(64), 255]:
        assert esp.open([Line(pin)]) == bool(safe >> pin & 1)


def test_pins_that_carry_this_modules_flash_are_not_offered(power_up):
    # The ESP32-PICO-D4 has its flash on 16 and 17.
    flash = 1 << 16 | 1 << 17
    esp = power_up("esp32", module_memory_pins=flash)
    assert esp.ask("usable_pins") == esp.ask("safe_pins") & ~flash
    assert not esp.open([Line(16)])


def test_a_pin_named_twice_and_a_timing_with_a_zero_are_refused(esp):
    assert not esp.open([Line(4), Line(4)])
    assert not esp.ask("open", 1, 4, 3, 0, 950, 925, 325, 300_000)
    assert esp.ask("calls") == 0
