"""The real core on the real ESP32 drivers."""

from itertools import pairwise

import pytest

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.protocol import (
    Color,
    Input,
    InputKind,
    Layout,
    LightCommand,
    PowerPin,
    Pull,
    Strip,
)

from .fake_esp32 import CHANNELS, MS, Line, mixed_lines

RED, DARK = (255, 0, 0), (0, 0, 0)


def set_layout(esp, lines):
    strips = [Strip(id=x.pin, outputs=(CHIPS[x.chip].output(x.pin, x.pixels),)) for x in lines]
    return esp.ask("set_layout", Layout(strips=tuple(strips)).encode())


def turn_red(esp, lines):
    for line in lines:
        command = LightCommand(
            light=line.pin, on=True, brightness=255, color=Color.from_rgb(*RED), transition_ms=0
        )
        assert esp.ask("set_light", command.encode()) == ""
    run(esp)


def run(esp, ms=20):
    esp.ask("run_node", ms * 1000)
    esp.ask("drain")


def restart(esp, power_up, board, **conditions):
    esp.ask("flush_node")
    restarted = power_up(board, **conditions)
    for key, blob in esp.ask("flash"):
        restarted.ask("put_in_flash", key, blob)
    return restarted


def test_at_power_up_the_pins_go_low_at_once_and_a_full_frame_follows(esp, power_up, board):
    lit, dark = lines = mixed_lines(2)
    assert set_layout(esp, lines) == ""
    turn_red(esp, [lit])

    esp = restart(esp, power_up, board)
    assert esp.ask("start_node") == ""
    # It waits for nothing but the one write to flash that counts this boot.
    assert (started := esp.ask("now")) == 20 * MS
    assert [esp.ask("driver", line.pin) for line in lines] == ["rmt", "rmt"]
    run(esp)
    for line, color in ((lit, RED), (dark, DARK)):
        first = esp.frames(line.pin)[0]
        assert first.start_ns < started + 5 * MS
        assert len(first.waveform) == 2 * 24 * line.pixels
        assert esp.shown(line) == [color] * line.pixels


def test_a_strip_too_many_is_refused_and_the_others_stay_lit(esp, board):
    lines = mixed_lines(CHANNELS[board] + 1)
    assert set_layout(esp, lines[:-1]) == ""
    assert set_layout(esp, lines) == f"too_many_outputs:{CHANNELS[board]}"
    turn_red(esp, lines[:-1])
    assert all(esp.shown(line) == [RED] * line.pixels for line in lines[:-1])


def test_a_strip_whose_channel_another_component_holds_is_refused(power_up):
    esp = power_up("esp32c3", other_send_blocks=1)
    assert esp.other_component(sends=True, blocks=1)
    first, _ = lines = mixed_lines(2)
    assert set_layout(esp, [first]) == ""
    assert set_layout(esp, lines) == "no_channel"
    turn_red(esp, [first])
    assert esp.shown(first) == [RED] * first.pixels


def test_the_pixels_dropped_from_a_shortened_strip_go_dark(esp):
    strip = Line(4, 60)
    assert set_layout(esp, [strip]) == ""
    turn_red(esp, [strip])
    assert set_layout(esp, [Line(4, 30)]) == ""
    run(esp)
    assert esp.shown(strip) == [RED] * 30 + [DARK] * 30


def test_a_layout_that_would_starve_wifi_is_refused(esp):
    esp.set(free_heap=50 * 1024)
    assert set_layout(esp, [Line(4, 1000)]) == "out_of_memory"
    assert set_layout(esp, [Line(4, 100)]) == ""


@pytest.mark.parametrize("inverted", [False, True])
def test_a_relay_never_clicks_unasked_and_data_flows_only_while_it_is_on(power_up, inverted):
    esp = power_up("esp32c3", relay_pins=1 << 5)
    line, relay = Line(4, 3), PowerPin(pin=5, inverted=inverted, settling_ms=100)
    strip = Strip(id=4, outputs=(CHIPS[line.chip].output(4, 3),), power_pin=relay)
    assert esp.ask("set_layout", Layout(strips=(strip,)).encode()) == ""
    run(esp, 50)
    turn_red(esp, [line])
    run(esp, 100)
    assert esp.shown(line) == [RED] * 3
    assert esp.ask("set_light", LightCommand(light=4, on=False).encode()) == ""
    run(esp, 5000)

    levels, (_, on_ns, off_ns) = zip(*esp.ask("levels", 5), strict=True)
    assert levels == (inverted, not inverted, inverted)
    assert on_ns + 100 * MS <= esp.frames(4)[0].start_ns < esp.frames(4)[-1].end_ns < off_ns
    assert esp.ask("driver", 4) == "rmt"


def test_an_inverted_line_rests_high_only_while_its_strip_has_power(power_up):
    esp, line = power_up("esp32c3", relay_pins=1 << 5), Line(4, 3, "tm1814")
    strip = Strip(id=4, outputs=(CHIPS[line.chip].output(4, 3),), power_pin=PowerPin(pin=5))
    assert esp.ask("set_layout", Layout(strips=(strip,)).encode()) == ""
    run(esp, 50)
    assert esp.frames(4) == []
    turn_red(esp, [line])
    assert esp.shown(line) == [(*RED, 0)] * 3
    assert esp.ask("set_light", LightCommand(light=4, on=False).encode()) == ""
    run(esp, 5000)

    _, (_, on_ns, off_ns) = zip(*esp.ask("levels", 5), strict=True)
    rising, *frames, falling = esp.frames(4)
    assert on_ns <= rising.start_ns < falling.end_ns < off_ns
    assert all(frame.ends_high for frame in (rising, *frames))
    assert not falling.ends_high
    # After 450 ms without a frame it would play its demo.
    starts = [*(frame.start_ns for frame in frames), off_ns]
    assert max(later - earlier for earlier, later in pairwise(starts)) < 300 * MS


@pytest.mark.parametrize("chip", ["sk6812_rgbw", "ws2816", "fw1906", "sm16825", "tm1914"])
def test_the_driver_sends_a_frame_of_any_shape(power_up, chip):
    esp, line = power_up("esp32c3"), Line(4, 3, chip)
    assert set_layout(esp, [line]) == ""
    turn_red(esp, [line])
    full, others = 2 ** CHIPS[chip].framing.bits - 1, (0,) * (CHIPS[chip].channels - 1)
    assert esp.shown(line) == [(full, *others)] * 3


def test_a_reset_by_brown_out_starts_dark(power_up):
    esp, line = power_up("esp32c3"), Line(4, 3)
    assert set_layout(esp, [line]) == ""
    turn_red(esp, [line])
    esp = restart(esp, power_up, "esp32c3", browned_out=True)
    assert esp.ask("start_node") == ""
    run(esp)
    assert esp.frames(4)
    assert esp.shown(line) == [DARK] * 3


@pytest.mark.parametrize("pin", [5, 34], ids=["a strip's old pin", "without a resistor"])
def test_a_switch_is_read_from_its_pin(power_up, pin):
    esp, line = power_up("esp32", pulled_up_pins=1 << 34), Line(4, 3)
    assert set_layout(esp, [line, Line(5, 3)]) == ""
    turn_red(esp, [line])
    switch = Input(id=9, pin=pin, kind=InputKind.SWITCH, pull=Pull.UP, strips=(4,))
    strip = Strip(id=4, outputs=(CHIPS[line.chip].output(4, 3),))
    assert esp.ask("set_layout", Layout(strips=(strip,), inputs=(switch,)).encode()) == ""
    run(esp, 200)
    assert esp.shown(line) == [RED] * 3
    esp.set(grounded_pins=1 << pin)
    run(esp, 60)
    assert esp.shown(line) == [DARK] * 3
