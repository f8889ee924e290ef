"""What leaves the pins, as the chip model sees it."""

from itertools import pairwise

import pytest

from custom_components.ws28xx.chips import CHIPS, ORDERS
from custom_components.ws28xx.protocol import LightCommand, Strip
from tests.layouts import BLUE, DARK, FIVE_CHIPS, GREEN, PLAIN_CHIPS, RED, layout, rgb, shown, strip
from ws28xx_sim.chip_model import TimingError, least_margin_ns
from ws28xx_sim.datasheets import DATASHEETS


def light_up(core, color, light=1, **fields):
    core.set_light(LightCommand(light=light, on=True, color=rgb(color), **fields))
    return core.run(0.1)


def test_the_model_knows_every_chip_that_we_offer():
    assert CHIPS.keys() == DATASHEETS.keys()


@pytest.mark.parametrize("chip", CHIPS)
@pytest.mark.parametrize("color", [RED, GREEN, BLUE])
def test_each_chip_shows_the_colour_that_was_asked_for(core, chip, color):
    core.set_layout(layout(strip(chip=chip)))
    full, whites = 2 ** CHIPS[chip].framing.bits - 1, (0,) * (CHIPS[chip].channels - 3)
    levels = (*(full if level else 0 for level in color), *whites)
    assert shown(light_up(core, color), chip=chip) == [levels] * 3


@pytest.mark.parametrize(
    ("chip", "margin"), [*((chip, 50) for chip in FIVE_CHIPS), ("ws2812b", 25)]
)
def test_every_pulse_is_well_inside_its_window(core, chip, margin):
    core.set_layout(layout(strip(chip=chip)))
    assert least_margin_ns(chip, light_up(core, (255, 128, 0))[-1].waveform) >= margin


def test_one_chips_timing_is_not_anothers(core):
    core.set_layout(layout(strip(chip="ws2815")))
    with pytest.raises(TimingError):
        shown(light_up(core, RED), chip="ws2815b")


@pytest.mark.parametrize("chip", CHIPS)
def test_frames_sent_back_to_back_are_parted_by_a_reset(core, chip):
    core.set_layout(layout(strip(chip=chip, pixels=1024)))
    frames = light_up(core, RED, transition_ms=1000) + core.run(0.15)
    assert len(frames) > 2
    for frame, following in pairwise(frames):
        *_, (level, rest_ns) = frame.waveform
        assert level == CHIPS[chip].timing.inverted
        assert rest_ns > 280_000
        assert (following.start_us - frame.start_us) * 1000 >= frame.waveform.duration_ns


@pytest.mark.parametrize("chip", PLAIN_CHIPS)
def test_1024_pixels_take_less_than_a_thirtieth_of_a_second_on_the_wire(core, chip):
    core.set_layout(layout(strip(chip=chip, pixels=1024)))
    assert light_up(core, (255, 255, 255))[-1].waveform.duration_ns <= 1e9 / 30


def test_all_channels_send_at_once_and_keep_the_wire_full(core):
    core.request("symbols", 0)
    pins = core.board.pins[:8]
    core.set_layout(
        layout(*(strip(n + 1, pin=pins[n], chip=PLAIN_CHIPS[n], pixels=1024) for n in range(8)))
    )
    for light in range(1, 9):
        core.set_light(LightCommand(light=light, on=True, transition_ms=5000))
    frames = core.run(1.002)
    assert len({frame.start_us for frame in frames[:8]}) == 1
    assert all(sum(frame.pin == pin for frame in frames) > 30 for pin in pins)


def test_at_power_up_the_pin_is_low_at_once_and_a_whole_frame_follows(core):
    core.set_layout(layout(strip(pixels=10)))
    core.run(1)
    core.reboot()
    assert core.driven_low[-1] == (4, 1_000_000)
    (frame,) = core.run(0.005)
    assert frame.start_us - 1_000_000 > 280
    assert frame.data == bytes(30)


@pytest.mark.parametrize("on", [False, True])
def test_a_still_or_dark_strip_is_sent_again_each_second(core, on):
    core.set_layout(layout(strip()))
    core.set_light(LightCommand(light=1, on=on))
    frames = core.run(5.5)
    assert [b.start_us - a.start_us for a, b in pairwise(frames)] == [1_000_000] * 5
    assert len({frame.data for frame in frames}) == 1


def test_skipped_pixels_stay_dark_and_are_not_counted(core):
    core.set_layout(layout(strip(pixels=3, skip=2)))
    assert shown(light_up(core, RED), 6) == [DARK, DARK, RED, RED, RED, DARK]


def test_a_pixel_that_becomes_skipped_goes_dark(core):
    core.set_layout(layout(strip(pixels=3)))
    light_up(core, RED)
    core.set_layout(layout(strip(pixels=2, skip=1)))
    core.run(0.1)
    assert shown(core.frames) == [DARK, RED, RED]


@pytest.mark.parametrize("order", ORDERS)
def test_any_of_the_six_orders_can_be_chosen(core, order):
    core.set_layout(layout(strip(order=order)))
    for color in (RED, GREEN, BLUE):
        assert shown(light_up(core, color), order=order) == [color] * 3


def test_shortening_a_strip_darkens_the_dropped_pixels_and_no_others(core):
    core.set_layout(layout(strip(pixels=60)))
    lit = light_up(core, RED)
    core.set_layout(layout(strip(pixels=30)))
    core.run(0.1)
    for count in range(len(lit) + 1, len(core.frames) + 1):
        assert shown(core.frames[:count], 60) == [RED] * 30 + [DARK] * 30
    assert len(core.frames[-1].data) == 90


@pytest.mark.parametrize("successor", [layout(), layout(strip(pin=13))], ids=["removed", "moved"])
def test_a_strip_that_leaves_its_pin_goes_dark(core, successor):
    core.set_layout(layout(strip(pin=4)))
    light_up(core, RED)
    core.set_layout(successor)
    core.run(0.1)
    assert shown([frame for frame in core.frames if frame.pin == 4]) == [DARK] * 3


def test_a_strip_of_two_outputs_sends_on_both_with_each_ones_chip(core):
    outputs = (CHIPS["ws2812d"].output(4, 2), CHIPS["ws2815b"].output(13, 5))
    core.set_layout(layout(Strip(id=1, outputs=outputs)))
    first, second = light_up(core, RED)
    assert first.start_us == second.start_us
    assert shown([first], 2, "ws2812d") + shown([second], 5, "ws2815b") == [RED] * 7
