import random

import pytest

from tests.waves import RESET, bits, frame
from ws28xx_sim.chip_model import Chain, FramingError, TimingError, least_margin_ns
from ws28xx_sim.datasheets import DATASHEETS
from ws28xx_sim.waveform import Waveform

BLACK, RED, GREEN, BLUE = (0, 0, 0), (255, 0, 0), (0, 255, 0), (0, 0, 255)
RAMP = [(n, 10 * n, 20 * n) for n in range(1, 7)]
TM1814, TM1914 = "203f0001 dfc0fffe", "fffff5 00000a"


def shown(chain, waveform):
    chain.feed(waveform)
    return chain.pixels


@pytest.mark.parametrize(
    ("chip", "color"),
    [
        ("ws2812b", (2, 1, 3)),
        ("ws2812d", (1, 2, 3)),
        ("ws2813e", (2, 1, 3)),
        ("ws2815", (2, 1, 3)),
        ("ws2815_mini", (1, 2, 3)),
        ("ws2815b", (2, 1, 3)),
    ],
)
def test_each_chip_takes_its_bytes_in_the_order_of_its_sheet(chip, color):
    assert shown(Chain(chip, 1), bits(chip, b"\1\2\3") + RESET) == [color]


def sent(chip, data):
    line = bits(chip, bytes.fromhex(data)) + RESET
    return ~line if chip.startswith("tm") else line


@pytest.mark.parametrize(
    ("chip", "data", "pixels"),
    [
        *((chip, "010203", [(1, 2, 3)]) for chip in ("ws2811", "ws2811_400", "gs8208", "apa106")),
        ("sk6812", "010203", [(2, 1, 3)]),
        ("sk6812_rgbw", "01020304 05060708", [(2, 1, 3, 4), (6, 5, 7, 8)]),
        ("ws2814", "01020304", [(2, 3, 4, 1)]),
        ("ws2805", "0102030405", [(2, 1, 3, 4, 5)]),
        ("ws2816", "0100 0002 ffff", [(2, 256, 65535)]),
        ("fw1906", "010203040500 060708090a00", [(2, 1, 3, 5, 4), (7, 6, 8, 10, 9)]),
        ("ucs8903", "0100 0002 0003", [(256, 2, 3)]),
        ("ucs8904", "0100 0002 0003 0004", [(256, 2, 3, 4)]),
        ("sm16825", "0100 0002 0003 0004 0005 ffffff9f", [(256, 2, 3, 5, 4)]),
        ("tm1814", f"{TM1814} 01020304 05060708", [(2, 3, 4, 1), (6, 7, 8, 5)]),
        ("tm1914", f"{TM1914} 010203", [(2, 1, 3)]),
    ],
)
def test_each_further_chip_reads_its_own_kind_of_frame(chip, data, pixels):
    dark = (0,) * len(pixels[0])
    assert shown(Chain(chip, len(pixels) + 1), sent(chip, data)) == [*pixels, dark]


@pytest.mark.parametrize(
    ("chip", "data", "message"),
    [
        ("tm1814", "20202020 dfdfdfde ffffffff", "header is 20202020dfdfdfde.* inverted"),
        ("tm1814", "40202020 bfdfdfdf ffffffff", "currents up to 3f"),
        ("tm1814", "20202020", "header is 20202020,"),
        ("tm1914", "fffff0 00000f ffffff", "a mode of f5, fa or ff"),
        ("tm1914", "fffff5 000000 ffffff", "header is fffff5000000"),
        ("sm16825", "ffff" * 5 + "0000003f", "trailer is 0000003f"),
        ("sm16825", "ffff" * 10, "trailer is ffffffff"),
    ],
)
def test_a_frame_with_a_wrong_header_or_trailer_is_dropped(chip, data, message):
    with pytest.raises(FramingError, match=message):
        Chain(chip, 1).feed(sent(chip, data))
    assert not any(shown(Chain(chip, 1, tolerant=True), sent(chip, data))[0])


@pytest.mark.parametrize(
    ("chip", "data", "message"),
    [("tm1914", f"{TM1914} ff0000", "rests low"), ("gs8208", "00ff00", "rests high")],
)
def test_a_line_that_rests_at_the_wrong_level_shows_nothing(chip, data, message):
    chain = Chain(chip, 1)
    with pytest.raises(FramingError, match=message):
        chain.feed(~sent(chip, data))
    assert chain.pixels == [BLACK]
    assert shown(chain, sent(chip, data)) == [GREEN]


def test_a_chip_without_known_windows_is_read_but_not_judged():
    odd = frame("gs8208", [RED], t0h=50, t0l=9000, t1h=5000, t1l=50)
    assert shown(Chain("gs8208", 1), odd) == [RED]
    with pytest.raises(ValueError, match="GS8208's windows are not known"):
        least_margin_ns("gs8208", odd)


@pytest.mark.parametrize(
    ("chip", "data", "light"),
    [("ws2811", "ff8000", 0.5), ("ucs8903", "ffff80000000", 0.5), ("gs8208", "ff8000", 0.22)],
)
def test_light_allows_for_a_chips_bits_and_its_own_gamma(chip, data, light):
    chain = Chain(chip, 1)
    chain.feed(sent(chip, data))
    assert chain.light[0] == pytest.approx([1, light, 0], abs=0.005)


def test_an_rgbw_strip_takes_four_rgb_pixels_for_three_of_its_own():
    line = sent("sk6812_rgbw", "00ff00" * 4)
    expected = [(255, 0, 0, 0), (0, 255, 0, 255), (0, 0, 255, 0), (0, 0, 0, 0)]
    assert shown(Chain("sk6812_rgbw", 4), line) == expected


def test_a_strip_can_have_another_order_than_its_sheet():
    chain = Chain("ws2815", 1, order="brg")
    assert shown(chain, bits("ws2815", b"\1\2\3") + RESET) == [(2, 3, 1)]


def test_2048_pixels_each_keep_their_own_24_bits():
    rng = random.Random(1)
    colors = [tuple(rng.randbytes(3)) for _ in range(2048)]
    assert shown(Chain("ws2815", 2048), frame("ws2815", colors)) == colors


def test_bits_past_the_end_of_the_chain_are_lost():
    assert shown(Chain("ws2815", 2), frame("ws2815", RAMP)) == RAMP[:2]


def test_pixels_that_get_no_whole_word_keep_their_colour():
    chain = Chain("ws2812d", 3)
    chain.feed(frame("ws2812d", [RED] * 3))
    assert shown(chain, bits("ws2812d", b"\0\0\xff\0\0") + RESET) == [BLUE, RED, RED]


def test_nothing_latches_until_the_line_is_low_for_more_than_280_us():
    chain = Chain("ws2812d", 1)
    assert shown(chain, bits("ws2812d", b"\xff\0\0", t0l=1000)) == [BLACK]
    assert shown(chain, Waveform([0], [279_000])) == [BLACK]
    assert shown(chain, Waveform([0], [1])) == [RED]


def test_frames_with_no_gap_run_together():
    chain = Chain("ws2812d", 2)
    chain.feed(bits("ws2812d", b"\xff\0\0"))
    assert shown(chain, frame("ws2812d", [GREEN])) == [RED, GREEN]


def test_a_gap_too_short_to_latch_is_an_error():
    chain = Chain("ws2815", 1)
    chain.feed(bits("ws2815", bytes(3), t0l=1000) + Waveform([0], [50_000]))
    with pytest.raises(TimingError, match=r"bit 23 \(pixel 0\): T0L is 51000 ns"):
        chain.feed(frame("ws2815", [RED]))


def test_the_result_does_not_depend_on_how_the_line_is_cut_up():
    rng = random.Random(2)
    line = frame("ws2815b", RAMP) + frame("ws2815b", [RED, GREEN])
    for _ in range(20):
        chain, start = Chain("ws2815b", 6), 0
        for end in [*sorted(rng.sample(range(len(line)), 8)), len(line)]:
            chain.feed(line[start:end])
            start = end
        assert chain.pixels == [RED, GREEN, *RAMP[2:]]


def test_an_error_names_the_bit_the_pulse_and_the_window():
    chain = Chain("ws2815", 2)
    late_zero = bits("ws2815", b"\xff\xff\xff\xc0\xff\xff", t0h=410) + RESET
    with pytest.raises(TimingError) as error:
        chain.feed(frame("ws2815", [RED, RED]) + late_zero)
    assert str(error.value) == "bit 26 (pixel 1): T0H is 410 ns, and the WS2815 needs 220 to 380 ns"
    assert chain.pixels == [RED, RED]
    assert shown(chain, frame("ws2815", [GREEN, BLUE])) == [GREEN, BLUE]


@pytest.mark.parametrize(
    ("chip", "pulse", "low", "high", "others"),
    [
        ("ws2812b", "t0h", 250, 550, {}),
        ("ws2812b", "t0l", 700, 1000, {}),
        ("ws2812b", "t1h", 650, 950, {}),
        ("ws2812b", "t1l", 300, 600, {}),
        ("ws2812d", "t0h", 220, 380, {}),
        ("ws2812d", "t0l", 750, 1000, {"t0h": 360}),
        ("ws2812d", "t1h", 750, 1000, {"t1l": 360}),
        ("ws2812d", "t1l", 220, 380, {"t1h": 900}),
        *(
            (chip, *window, {})
            for chip in ("ws2813e", "ws2815", "ws2815_mini")
            for window in [
                ("t0h", 220, 380),
                ("t0l", 580, 1600),
                ("t1h", 580, 1600),
                ("t1l", 220, 420),
            ]
        ),
        ("ws2815b", "t0h", 220, 380, {"t0l": 1100}),
        ("ws2815b", "t0l", 900, 5000, {"t0h": 360}),
        ("ws2815b", "t1h", 580, 840, {"t1l": 700}),
        ("ws2815b", "t1l", 600, 5000, {}),
        ("ws2811", "t0h", 175, 325, {}),
        ("ws2811", "t0l", 925, 1075, {}),
        ("ws2811", "t1h", 525, 675, {}),
        ("ws2811", "t1l", 575, 725, {}),
        ("ws2811_400", "t0h", 350, 650, {}),
        ("ws2811_400", "t0l", 1850, 2150, {}),
        ("ws2811_400", "t1h", 1050, 1350, {}),
        ("ws2811_400", "t1l", 1150, 1450, {}),
        ("sk6812", "t0h", 200, 400, {"t0l": 1010, "t1l": 700}),
        ("sk6812", "t0l", 800, 20_000, {"t0h": 400, "t1l": 700}),
        ("sk6812", "t1h", 580, 1000, {"t1l": 700}),
        ("sk6812", "t1l", 200, 20_000, {"t1h": 1000}),
        ("sk6812_rgbw", "t0h", 200, 400, {"t0l": 1010}),
        ("sk6812_rgbw", "t0l", 800, 1050, {"t0h": 400}),
        ("sk6812_rgbw", "t1h", 580, 750, {}),
        ("sk6812_rgbw", "t1l", 450, 750, {"t1h": 750}),
        *(
            (chip, *window, {})
            for chip in ("ws2814", "ws2805")
            for window in [("t0h", 220, 380), *((t, 580, 1000) for t in ("t0l", "t1h", "t1l"))]
        ),
        ("ws2816", "t0h", 200, 320, {"t0l": 1100}),
        ("ws2816", "t1h", 520, 800, {"t0l": 1100, "t1l": 800}),
        ("ws2816", "t1l", 480, 1000, {"t0l": 1100, "t1h": 790}),
    ],
)
def test_a_window_takes_its_ends_and_nothing_beyond(chip, pulse, low, high, others):
    sheet = DATASHEETS[chip]
    both_bits = b"\x55" * (sheet.pixel_bits // 8)

    def line(ns):
        return bits(chip, both_bits, **others, **{pulse: ns}) + RESET

    for ns in (low, high):
        assert shown(Chain(chip, 1), line(ns)) == [(0x5555 >> 16 - sheet.bits,) * len(sheet.order)]
        assert least_margin_ns(chip, line(ns)) == 0
    for ns in (low - 1, high + 1):
        with pytest.raises(TimingError, match=f"{pulse.upper()} is {ns} ns"):
            Chain(chip, 1).feed(line(ns))
        assert least_margin_ns(chip, line(ns)) == -1


@pytest.mark.parametrize(
    ("chip", "t0l", "message"),
    [
        ("ws2812d", 775, "the whole bit is 1075 ns.* 1100 to 1400 ns"),
        ("ws2815b", 925, "the whole bit is 1225 ns.* 1250 ns or more"),
    ],
)
def test_legal_pulses_can_still_make_a_bit_too_short(chip, t0l, message):
    with pytest.raises(TimingError, match=message):
        Chain(chip, 1).feed(frame(chip, [RED], t0l=t0l))


def test_the_margin_is_that_of_the_tightest_pulse():
    assert least_margin_ns("ws2815", frame("ws2815", [RED], t0h=250, t1l=400)) == 20


def test_a_silent_line_has_no_margin():
    with pytest.raises(ValueError, match="no bits"):
        least_margin_ns("ws2815", RESET)


def test_a_tolerant_chain_judges_by_high_time_alone():
    chain = Chain("ws2815b", 6, tolerant=True)
    assert shown(chain, frame("ws2815b", RAMP, t0h=410, t0l=100, t1h=925, t1l=9000)) == RAMP
    assert shown(chain, frame("ws2815b", [BLACK], t0h=550))[0] == (255, 255, 255)


@pytest.mark.parametrize("chip", ["ws2813e", "ws2815", "ws2815_mini", "ws2815b"])
@pytest.mark.parametrize("dead", [{0}, {2}, {5}, {1, 3}])
def test_the_backup_line_leaves_the_rest_at_their_own_addresses(chip, dead):
    expected = [BLACK if index in dead else color for index, color in enumerate(RAMP)]
    assert shown(Chain(chip, 6, dead=dead), frame(chip, RAMP)) == expected


def test_two_dead_pixels_in_a_row_end_the_strip():
    chain = Chain("ws2815", 6, dead={2, 3})
    assert shown(chain, frame("ws2815", RAMP)) == RAMP[:2] + [BLACK] * 4


@pytest.mark.parametrize("chip", ["ws2812b", "ws2812d"])
def test_one_dead_pixel_ends_a_strip_with_no_backup_line(chip):
    assert shown(Chain(chip, 6, dead={2}), frame(chip, RAMP)) == RAMP[:2] + [BLACK] * 4


def test_a_pixel_stays_on_its_backup_line_until_the_power_is_cut():
    chain = Chain("ws2815", 6, dead={2})
    chain.feed(frame("ws2815", [RED] * 6))
    assert chain.on_backup == {3}

    # Pixel 3's main input works again, but it listens to pixel 1, which is now the dead one.
    chain.dead = {1}
    assert shown(chain, frame("ws2815", [BLUE] * 6)) == [BLUE, BLACK, BLUE, RED, BLUE, BLUE]

    chain.power_cycle()
    assert chain.pixels == [BLACK] * 6
    assert shown(chain, frame("ws2815", [BLUE] * 6)) == [BLUE, BLACK, BLUE, BLUE, BLUE, BLUE]
    assert chain.on_backup == {2}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"chip_id": "apa102"}, f"unknown chip 'apa102': choose from {', '.join(DATASHEETS)}"),
        ({"pixels": 0}, "at least one pixel"),
        ({"order": "RRB"}, "'RRB' is not an order"),
        ({"chip_id": "ws2814", "order": "RGB"}, "not an order of R, G, B and W"),
        ({"dead": [3]}, "no pixel 3"),
    ],
)
def test_an_impossible_chain_is_refused_with_the_reason(arguments, message):
    with pytest.raises(ValueError, match=message):
        Chain(**{"chip_id": "ws2815", "pixels": 3} | arguments)
