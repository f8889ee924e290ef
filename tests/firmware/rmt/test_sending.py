"""What leaves the pins."""

from dataclasses import replace

import pytest

from custom_components.ws28xx.protocol import MAX_PIXELS, MAX_SKIP
from tests.layouts import PLAIN_CHIPS

from .fake_esp32 import CHANNELS, EVERY_COUNT, MS, US, BrokenRuleError, Line, mixed_lines


@pytest.mark.parametrize(("board", "count"), EVERY_COUNT)
def test_any_number_of_strips_send_at_once_each_with_its_own_timing(esp, count):
    lines = mixed_lines(count)
    assert esp.open(lines)
    before = esp.ask("now")
    assert esp.lights_up(lines)
    assert {esp.frames(line.pin)[0].start_ns for line in lines} == {before}
    assert esp.ask("errors") == []


@pytest.mark.parametrize("chip", [*PLAIN_CHIPS, "ws2811_400", "apa106"])
def test_every_plain_chip_shows_its_frame(power_up, chip):
    esp = power_up("esp32c3")
    lines = [Line(4, chip=chip)]
    assert esp.open(lines)
    assert esp.lights_up(lines)


def test_a_frame_is_whole_wherever_in_the_memory_it_ends(esp, board):
    lines = mixed_lines(CHANNELS[board])
    assert esp.open(lines)
    # A byte is 8 symbols, so these end at every place in the line's memory.
    sizes = range(1, esp.channels[lines[1].pin].symbols // 8 + 3)
    for size in sizes:
        assert esp.ask("send", 1, b"\xa5" * size)
        esp.ask("drain")
    waveforms = [frame.waveform for frame in esp.frames(lines[1].pin)]
    assert [len(waveform) for waveform in waveforms] == [16 * size for size in sizes]
    assert all(waveform.durations[-1] > 280 * US for waveform in waveforms)


def test_the_longest_strip_is_sent_whole(esp):
    lines = [Line(4, MAX_PIXELS + MAX_SKIP, "ws2815b")]
    assert esp.open(lines)
    assert esp.send_all(lines, seed=1)
    assert esp.lights_up(lines)
    assert esp.ask("errors") == []


def test_frames_sent_back_to_back_do_not_run_together(esp):
    line = Line(4)
    assert esp.open([line])
    assert esp.send_all([line], seed=1)
    assert esp.lights_up([line], seed=2)
    first, second = esp.frames(line.pin)
    assert second.start_ns == first.end_ns
    assert not first.waveform.levels[-1]
    assert first.waveform.durations[-1] > 280 * US


def test_a_frame_is_pending_until_its_reset_has_left(esp):
    line = Line(4)
    frame_ns = line.pixels * 24 * 1250 + 300 * US
    assert esp.open([line])
    assert [esp.ask("send", 0, line.frame()) for _ in range(3)] == [True, True, False]
    esp.ask("advance", frame_ns - 1)
    assert esp.ask("pending", 0) == 2
    esp.ask("advance", 1)
    assert esp.ask("pending", 0) == 1
    assert esp.ask("send", 0, line.frame())


def test_a_line_that_is_not_open_and_an_empty_frame_are_refused(esp):
    assert not esp.ask("send", 0, b"abc")
    assert esp.open([Line(4)])
    assert not esp.ask("send", 0, b"")
    for line in (1, 8, 1000):
        assert not esp.ask("send", line, b"abc")
        assert esp.ask("pending", line) == 0


@pytest.mark.parametrize(
    ("board", "late_us"), [("esp32", 315), ("esp32s3", 635), ("esp32c3", 115), ("esp32c6", 115)]
)
def test_a_strip_does_not_flicker_when_wifi_delays_the_interrupt(esp, late_us):
    lines = [Line(4, 200)]
    esp.set(interrupt_latency_ns=late_us * US)
    assert esp.open(lines)
    assert esp.lights_up(lines)
    assert esp.channels[4].priority == 3


def test_strips_do_not_flicker_while_flash_is_written(esp, board):
    lines = mixed_lines(CHANNELS[board])
    assert esp.open(lines)
    assert esp.send_all(lines)
    assert esp.ask("write", 0, b"state")
    assert [esp.shown(line) for line in lines] == [line.colors() for line in lines]


def test_they_would_with_an_interrupt_that_is_not_cache_safe(esp):
    lines = [Line(4, 200)]
    esp.set(cache_safe=False)
    assert esp.open(lines)
    assert esp.send_all(lines)
    with pytest.raises(BrokenRuleError, match="too late"):
        esp.ask("write", 0, b"state")


def test_closing_lets_pending_frames_finish_and_leaves_the_pins_low(esp):
    lines = mixed_lines(2)
    assert esp.open(lines)
    assert esp.send_all(lines, seed=1)
    assert esp.send_all(lines, seed=2)
    esp.ask("close")
    assert [esp.shown(line) for line in lines] == [line.colors(2) for line in lines]
    assert [esp.ask("driver", line.pin) for line in lines] == ["gpio", "gpio"]
    assert esp.holds_nothing()


def test_layouts_can_follow_one_another(esp, board):
    for count in (1, CHANNELS[board], 0, 2, 1):
        lines = [replace(line, pixels=5) for line in mixed_lines(count)]
        assert esp.open(lines)
        assert esp.lights_up(lines, seed=count)
        assert len(esp.channels) == esp.ask("encoders") == count


def test_stuck_channels_cannot_hang_the_node_and_work_after_the_next_layout(esp, board):
    lines = mixed_lines(CHANNELS[board])
    assert esp.open(lines)
    esp.set(stalled_pins=sum(1 << line.pin for line in lines[:-1]))
    assert esp.send_all(lines)
    before = esp.ask("now")
    esp.ask("drain")
    assert esp.ask("now") - before < 60 * MS
    assert esp.shown(lines[-1]) == lines[-1].colors()
    assert esp.ask("pending", 0) == 0
    assert "GPIO4: a frame did not finish, and was cut short" in esp.ask("errors")

    esp.ask("release_all")
    esp.set(stalled_pins=0)
    assert esp.open(lines)
    assert esp.lights_up(lines)
