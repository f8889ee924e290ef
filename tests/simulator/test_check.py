"""`ws28xx check`, on the core's own frames as logic analysers would capture them."""

import functools
import subprocess

import numpy as np
import pytest

from custom_components.ws28xx.protocol import LightCommand
from tests.layouts import FIVE_CHIPS, layout, rgb, strip
from ws28xx_sim.check.captures import MAX_MEGABYTES
from ws28xx_sim.cli import main
from ws28xx_sim.core import Core
from ws28xx_sim.vcd import to_vcd
from ws28xx_sim.waveform import Waveform

IDLE = Waveform([False], [400_000])
PASS, FAIL, UNSURE = 0, 1, 3


@functools.cache
def frame(chip="ws2815"):
    with Core() as core:
        core.set_layout(layout(strip(chip=chip, pixels=4)))
        core.set_light(LightCommand(light=1, on=True, brightness=255, color=rgb((255, 0, 255))))
        return core.run(0.1)[-1].waveform


def altered(waveform, index, ns):
    durations = waveform.durations.copy()
    durations[index] = ns
    return Waveform(waveform.levels, durations)


def sampled(waveform, megahertz, phase=0.3):
    """The level at each tick of an analyser's clock."""
    ticks = np.arange(phase, waveform.duration_ns * megahertz / 1000) * 1000 / megahertz
    return waveform.levels[np.searchsorted(np.cumsum(waveform.durations), ticks, "right")]


def saleae_csv(waveform, megahertz=24, phase=0.3):
    levels = sampled(waveform, megahertz, phase)
    rows = [0, *np.flatnonzero(np.diff(levels)) + 1, len(levels) - 1]
    lines = [f"{row / megahertz / 1e6 - 0.0002:.9f},1,{levels[row]:d}" for row in rows]
    return "\n".join(["Time [s],Channel 0,Channel 1", *lines, ""])


@pytest.fixture
def check(tmp_path, capsys):
    def run(content, *arguments, chip="ws2815"):
        path = tmp_path / "capture"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        status = main(["check", str(path), "--chip", chip, *arguments])
        return status, "".join(capsys.readouterr())

    return run


@pytest.mark.parametrize("chip", ["ws2812b", *FIVE_CHIPS])
def test_our_frames_pass_at_any_usual_rate_and_phase(check, chip):
    assert check(to_vcd(frame(chip)), chip=chip)[0] == PASS
    for megahertz in (16, 20, 24, 25, 50, 100):
        for phase in (0.05, 0.3, 0.55, 0.95):
            status, text = check(saleae_csv(IDLE + frame(chip), megahertz, phase), chip=chip)
            assert status == PASS, text
            assert "4 pixels: ff00ff ff00ff ff00ff ff00ff" in text


def test_a_vcd_that_sigrok_itself_exports_is_read_with_its_rate(check, tmp_path):
    raw = tmp_path / "samples.bin"
    raw.write_bytes((sampled(IDLE + frame() + frame(), 24) * 4).astype(np.uint8).tobytes())
    command = ["sigrok-cli", "-I", "binary:samplerate=24000000", "-i", raw, "-O", "vcd"]
    status, text = check(subprocess.run(command, capture_output=True, check=True).stdout)
    assert status == PASS, text
    assert "2, sampled at 24 MHz (as given)" in text
    assert "over 280 us: 2." in text


def test_another_chips_timing_fails(check):
    status, text = check(saleae_csv(IDLE + frame("ws2815")), chip="ws2815b")
    assert status == FAIL
    assert "FAIL: T1L must be 600 to 5000 ns" in text


def test_one_bad_pulse_fails_and_is_located(check):
    status, text = check(saleae_csv(IDLE + altered(frame(), 4, 470)))
    assert status == FAIL
    assert "T0H must be 220 to 380 ns, and 1 of 32 are not" in text
    assert "0.403 ms into the capture" in text


def test_a_fault_smaller_than_a_sample_is_doubted_and_a_faster_rate_proves_it(check):
    slow_zeros = IDLE + altered(frame(), frame().durations == 300, 410)
    status, text = check(saleae_csv(slow_zeros, 24))
    assert (status, "UNSURE: T0H averages" in text) == (UNSURE, True)
    assert check(saleae_csv(slow_zeros, 100))[0] == FAIL


def test_frames_that_run_together_fail(check):
    status, text = check(saleae_csv(IDLE + altered(frame(), -1, 60_000) + frame()))
    assert (status, "T1L must be" in text) == (FAIL, True)


def test_a_frame_that_lost_a_bit_fails_but_a_capture_may_start_anywhere(check):
    status, text = check(saleae_csv(IDLE + frame()[2:]))
    assert (status, "95 bits" in text) == (FAIL, True)
    for start in (6, 7):
        cut_short = altered(frame()[start:], 0, 100) + frame() + frame()[:31]
        assert check(saleae_csv(cut_short))[0] == PASS


def test_a_capture_that_cannot_show_the_timing_does_not_pass(check):
    status, text = check(saleae_csv(IDLE + frame(), 4))
    assert (status, "too slow" in text) == (UNSURE, True)
    status, text = check(saleae_csv(IDLE + frame()[:-1]))
    assert (status, "no reset" in text) == (UNSURE, True)


def test_the_signal_and_the_rate_can_be_named(check):
    capture = saleae_csv(IDLE + frame())
    assert "Channel 1, sampled at 24 MHz (guessed" in check(capture)[1]
    assert "12 MHz (as given)" in check(capture, "--sample-rate", "12")[1]
    assert "no whole pixel" in check(capture, "--signal", "Channel 0")[1]
    assert "choose from Channel 0, Channel 1" in check(capture, "--signal", "D5")[1]


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace(",", ", ").replace("Time [s]", "Time[s]"),
        lambda text: "sep=;\n" + text.replace(",", ";").replace(".", ","),
        lambda text: text.replace("Channel 1", "Daten ü").encode("cp1252"),
    ],
)
def test_a_file_that_was_saved_again_reads_the_same(check, save):
    capture = saleae_csv(IDLE + frame())
    assert check(save(capture))[1].partition(",")[2] == check(capture)[1].partition(",")[2]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "neither a VCD nor a CSV"),
        (b"PK\x03\x04\xff\x81", "neither a VCD nor a CSV"),
        ("Time [s],A\n0,0\n2026-01-01T00:00:00,1\n", "line 3: '2026-01-01T00:00:00' is not a time"),
        ("Time [s],A\n0,3.3\n", "line 2: '3.3' is not 0 or 1"),
        ("Time [s],A\n1,0\n0,1\n", "line 3: time runs backwards"),
        ("Time [s],A\nnan,0\n", "out of range"),
        ("Time [s],A\n", "no whole pixel"),
        ("$enddefinitions $end\n#0 1!", "no $timescale"),
        ("$timescale 1 ns $end $enddefinitions $end", "no digital channel"),
    ],
)
def test_a_bad_file_is_refused_with_the_cause(check, content, message):
    status, text = check(content)
    assert (status, message in text) == (1, True), text


def test_a_huge_file_is_refused(check):
    assert f"over {MAX_MEGABYTES} MB" in check(bytes(MAX_MEGABYTES * 2**20 + 1))[1]
