"""Each chip's real pulses, from the firmware's core, through the chip model and `ws28xx check`."""

import functools
import re

import numpy as np
import pytest

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.protocol import Color, LightCommand, Whites
from tests.layouts import layout, strip
from tests.manual import ROOT
from tests.sigrok import sigrok_pixels
from tests.simulator.test_check import FAIL, PASS, UNSURE, saleae_csv
from ws28xx_sim.chip_model import Chain, least_margin_ns
from ws28xx_sim.cli import main
from ws28xx_sim.core import Core
from ws28xx_sim.datasheets import DATASHEETS
from ws28xx_sim.vcd import to_vcd
from ws28xx_sim.waveform import Waveform

# A different amount for each channel, which shows any two that are swapped.
LIGHT = (1, 0.8, 0.6, 0.4, 0.2)
JUDGED = [chip for chip, sheet in DATASHEETS.items() if sheet.has_windows]
UNJUDGED = [chip for chip in DATASHEETS if chip not in JUDGED]
NARROW = {"ws2812b": 25, "ws2811": 25, "ws2816": 25}


@functools.cache
def pulses(chip, pixels=6, light=LIGHT):
    whites = (
        Whites.from_linear(*light[3 : CHIPS[chip].channels]) if CHIPS[chip].channels > 3 else None
    )
    color = Color.from_linear(*light[:3])
    with Core() as core:
        core.set_layout(layout(strip(chip=chip, pixels=pixels)))
        core.set_light(LightCommand(light=1, on=True, brightness=255, color=color, whites=whites))
        return core.run(0.1)[-1].waveform


@pytest.fixture
def check(tmp_path, capsys):
    def run(line, chip, megahertz=24):
        idle = Waveform([line.rests_high], [400_000])
        (path := tmp_path / "capture.csv").write_text(saleae_csv(idle + line, megahertz))
        return main(["check", str(path), "--chip", chip]), capsys.readouterr().out

    return run


def suggested(text):
    return re.search(r"Try --chip with: (.*)\.", text)[1].split(", ")


@pytest.mark.parametrize("chip", CHIPS)
def test_every_channel_gives_the_light_that_was_asked_for(chip):
    chain = Chain(chip, 7)
    chain.feed(pulses(chip))
    wanted = np.array([LIGHT[: CHIPS[chip].channels]] * 6)
    assert chain.light[:6] == pytest.approx(wanted, abs=2 / 2**chain.datasheet.bits + 0.002)
    assert chain.pixels[0][0] == 2**chain.datasheet.bits - 1
    assert not any(chain.pixels[6])


@pytest.mark.parametrize("chip", JUDGED)
def test_every_pulse_is_well_inside_its_window(chip):
    assert least_margin_ns(chip, pulses(chip)) >= NARROW.get(chip, 50)


@pytest.mark.parametrize("chip", CHIPS)
def test_the_manual_has_the_timing_and_the_margin(chip):
    page = (ROOT / "docs/developers/hardware.md").read_text()
    (row,) = re.findall(rf"^\| [^|]*`{chip}`[^|]* \| (\d.*) \|$", page, re.MULTILINE)
    timing = CHIPS[chip].timing
    margin = least_margin_ns(chip, pulses(chip)) if chip in JUDGED else "unknown"
    figures = timing.t0h_ns, timing.t0l_ns, timing.t1h_ns, timing.t1l_ns, margin
    assert row.split(" | ") == list(map(str, figures))


# sigrok takes a bit for a 1 if it is high for more than half of its time.
@pytest.mark.parametrize(
    "chip", [each.id for each in CHIPS.values() if each.timing.t1h_ns > each.timing.t1l_ns]
)
def test_sigrok_reads_the_same_bytes_as_the_model(tmp_path, chip):
    sheet, line = DATASHEETS[chip], pulses(chip)
    chain = Chain(chip, 6)
    chain.feed(line)
    (tmp_path / "frame.vcd").write_text(to_vcd(~line if sheet.inverted else line))
    read = bytes(np.ravel(sigrok_pixels(tmp_path / "frame.vcd", "RGB")).tolist())
    levels = (chain.pixels[0]["RGBWC".index(letter)] for letter in sheet.order)
    pixel = b"".join(level.to_bytes(sheet.bits // 8) for level in levels) + bytes(sheet.padding)
    assert read[sheet.header.size :].startswith(pixel * 5)


@pytest.mark.parametrize("chip", CHIPS)
def test_check_reads_every_chip_and_passes_only_what_it_can_judge(check, chip):
    sheet = DATASHEETS[chip]
    status, text = check(pulses(chip, light=(1, 0, 1, 1, 0)), chip)
    assert status == (PASS if chip in JUDGED else UNSURE), text
    assert ("windows are not known" in text) == (chip in UNJUDGED)
    pixel = "".join(digit * (sheet.bits // 4) for digit in "f0ff0"[: len(sheet.order)])
    assert f"6 pixels: {pixel} {pixel} " in text
    assert "--chip" not in text


def test_check_takes_the_id_of_another_voltage(check):
    assert check(pulses("ws2814"), "ws2814_24v")[0] == PASS


@pytest.mark.parametrize(
    ("captured", "pixels", "named", "status", "cause"),
    [
        ("sk6812_rgbw", 4, "sk6812", FAIL, "128 bits, which is not a whole number of pixels of 24"),
        ("sk6812_rgbw", 6, "sk6812", UNSURE, "repeats every 32 bits"),
        ("sk6812_rgbw", 6, "ws2812b", FAIL, "repeats every 32 bits|T1L must be"),
        ("sk6812", 4, "sk6812_rgbw", UNSURE, "repeats every 24 bits"),
        ("ws2805", 4, "ws2814", UNSURE, "repeats every 40 bits"),
        ("ws2811_400", 4, "ws2811", FAIL, "T1H must be"),
        ("tm1814", 4, "ws2814", FAIL, "the line rests high"),
        ("ws2814", 4, "tm1814", FAIL, "the line rests low"),
        ("tm1814", 4, "tm1914", FAIL, "the header is 20202020dfdf,"),
        ("ucs8904", 4, "sm16825", FAIL, "not a trailer and a whole number"),
    ],
)
def test_check_names_the_chip_that_a_capture_is_for(check, captured, pixels, named, status, cause):
    found, text = check(pulses(captured, pixels), named)
    assert (found, bool(re.search(cause, text))) == (status, True), text
    assert captured in suggested(text)


def test_a_capture_that_is_too_slow_to_read_still_has_its_pixels_counted(check):
    line = pulses("sk6812_rgbw", 4)
    status, text = check(line, "sk6812_rgbw", 4)
    assert (status, "The last has 4 pixels.\n" in text) == (UNSURE, True)
    assert "sk6812_rgbw" in suggested(check(line, "ws2812b", 4)[1])
