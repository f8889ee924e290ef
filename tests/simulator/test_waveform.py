import random
import struct

import pytest

from tests.layouts import FIVE_CHIPS
from tests.sigrok import sigrok_pixels
from tests.waves import frame, waveform_from_vcd
from ws28xx_sim.datasheets import DATASHEETS
from ws28xx_sim.vcd import to_vcd
from ws28xx_sim.waveform import Waveform

HIGH = 0x8000


def symbols(*halves):
    return struct.pack(f"<{len(halves)}H", *halves)


def test_symbols_are_read_at_25_ns_a_tick_and_low_halves_merge():
    waveform = Waveform.from_symbols(symbols(HIGH | 12, 38, HIGH | 37, 13, 6000, 6000))
    assert list(waveform) == [(1, 300), (0, 950), (1, 925), (0, 300_325)]
    assert waveform.duration_ns == 302_500


def test_a_zero_duration_ends_the_signal_as_it_does_in_the_rmt():
    waveform = Waveform.from_symbols(symbols(HIGH | 12, 38, 100, 0, HIGH | 12, 38))
    assert list(waveform) == [(1, 300), (0, 3450)]


def test_no_symbols_are_an_empty_waveform():
    assert list(Waveform.from_symbols(b"")) == []


def test_half_a_symbol_is_refused():
    with pytest.raises(ValueError, match="6 bytes"):
        Waveform.from_symbols(bytes(6))


def test_a_vcd_has_one_signal_that_is_low_before_the_frame_and_through_the_reset():
    sent = frame("ws2815", [(1, 2, 3)])
    text = to_vcd(sent)
    assert [line for line in text.splitlines() if "$var" in line] == ["$var wire 1 ! din $end"]
    read = waveform_from_vcd(text)
    level, ns = next(iter(read))
    assert not level
    assert ns > 280_000
    assert read[1:] == sent


def test_an_inverted_chips_vcd_is_high_before_the_frame():
    sent = frame("ws2815", [(1, 2, 3)])
    assert waveform_from_vcd(to_vcd(~sent)) == ~waveform_from_vcd(to_vcd(sent))


@pytest.mark.parametrize("chip", ["ws2812b", *FIVE_CHIPS])
@pytest.mark.parametrize("last", [(0, 0, 0), (255, 255, 255)])
def test_sigrok_reads_every_pixel_of_a_vcd_and_the_last_bit_too(tmp_path, chip, last):
    rng = random.Random(1)
    colors = [*(tuple(rng.randbytes(3)) for _ in range(9)), last]
    path = tmp_path / "frame.vcd"
    path.write_text(to_vcd(frame(chip, colors)))
    assert sigrok_pixels(path, DATASHEETS[chip].order) == colors
