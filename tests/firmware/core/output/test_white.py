"""White LEDs and the other things in which chips differ, as the chip model sees them."""

from dataclasses import replace
from itertools import pairwise

import pytest

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.protocol import (
    Framing,
    LightCommand,
    Pixels,
    Preview,
    RefusedError,
    Run,
    Segment,
    Whites,
)
from custom_components.ws28xx.white import mix_for
from tests import ddp
from tests.layouts import RED, asset, layout, rgb, shown, strip

WHITE, PINK, BLACK = (255, 255, 255), (255, 186, 186), (0, 0, 0)
RGBW, RGBWC = "sk6812_rgbw", "ws2805"


def turn_on(core, color=None, whites=None, light=1, **fields):
    whites = whites and Whites.from_levels(*whites)
    core.set_light(
        LightCommand(light=light, on=True, color=color and rgb(color), whites=whites, **fields)
    )


def at_kelvin(kelvin, chip=RGBWC, **fields):
    color, whites = mix_for(CHIPS[chip], CHIPS[chip].output(4, 1).white_kelvins, kelvin)
    return LightCommand(light=1, on=True, color=color, whites=whites, kelvin=kelvin, **fields)


def now(core, chip, pixels=3):
    core.run(0.03)
    return shown(core.frames[-1:], pixels, chip)


def in_each_way(core, color):
    """Show a colour as the light's, as an effect's and as painted pixels'."""
    turn_on(core, color)
    yield
    turn_on(core, effect=asset("light_color"), transition_ms=0)
    yield
    core.set_pixels(Pixels(strip=1, runs=(Run(first=0, pixels=3, color=int.from_bytes(color)),)))
    yield


@pytest.mark.parametrize(
    ("chip", "color", "expected"),
    [
        (RGBW, RED, (255, 0, 0, 0)),
        (RGBW, WHITE, (0, 0, 0, 255)),
        (RGBW, PINK, (128, 0, 0, 127)),
        (RGBWC, WHITE, (0, 0, 0, 0, 255)),
        ("fw1906", PINK, (128, 0, 0, 0, 127)),
        ("tm1814", PINK, (128, 0, 0, 127)),
    ],
)
def test_the_white_part_goes_to_the_coolest_white_led(core, chip, color, expected):
    core.set_layout(layout(strip(chip=chip)))
    for _ in in_each_way(core, color):
        assert now(core, chip) == [pytest.approx(expected, abs=1)] * 3


def test_the_white_balance_tints_no_white_led_and_can_dim_one(core):
    balanced = replace(strip(chip=RGBW), balance_percents=bytes([100, 60, 40, 80]))
    core.set_layout(layout(balanced))
    for _ in in_each_way(core, WHITE):
        assert now(core, RGBW)[0] == (0, 0, 0, 204)


def test_channels_that_are_given_stay_as_they_are_beside_an_effect_and_after_a_power_cut(core):
    divided = replace(strip(chip=RGBWC), segments=(Segment(id=2, first=0, pixels=2),))
    core.set_layout(layout(divided))
    turn_on(core, effect=asset("WHITE"))
    turn_on(core, WHITE, (255, 186), light=2)
    core.run(2)
    core.reboot()
    assert now(core, RGBWC) == [(255, 255, 255, 255, 127)] * 2 + [(0, 0, 0, 0, 255)]
    assert core.lights.state_of(2).whites.levels == (255, 186)
    turn_on(core, RED, light=2)
    assert core.lights.state_of(2).whites is None


@pytest.mark.parametrize(
    ("kelvin", "expected"), [(3000, (255, 0)), (4105, (128, 128)), (6500, (0, 255))]
)
def test_an_effect_draws_in_the_lights_own_white(core, kelvin, expected):
    core.set_layout(layout(strip(chip=RGBWC)))
    core.set_light(at_kelvin(kelvin, effect=asset("light_color")))
    assert now(core, RGBWC)[0] == pytest.approx((0, 0, 0, *expected), abs=1)


@pytest.mark.parametrize("brightness", [1, 10, 60, 255])
def test_between_two_whites_the_brightness_is_even(core, brightness):
    core.set_layout(layout(strip(chip=RGBWC)))
    sums = []
    for kelvin in range(3000, 6501, 250):
        core.set_light(at_kelvin(kelvin, brightness=brightness))
        sums.append(sum(now(core, RGBWC)[0]))
    assert 0 < min(sums) >= max(sums) - 1


@pytest.mark.parametrize("brightness", [40, 255])
@pytest.mark.parametrize(
    ("first", "second"), [(RED, 3000), (3000, RED), (3000, 6500), (RED, WHITE)]
)
def test_a_fade_to_or_from_a_white_neither_dips_nor_flashes(core, first, second, brightness):
    # Too long to be dithered.
    core.set_layout(layout(strip(chip=RGBWC, pixels=120)))
    core.request("symbols", 0)
    for target, length in ((first, 0), (second, 1000)):
        fields = {"brightness": brightness, "transition_ms": length}
        if isinstance(target, int):
            core.set_light(at_kelvin(target, **fields))
        else:
            turn_on(core, target, **fields)
        core.run(0.05 + length / 1000)
    pixels = [frame.data[:5] for frame in core.frames]
    assert len(set(pixels)) > 4
    assert all(abs(sum(pixel) - sum(pixels[0])) <= 2 for pixel in pixels)


def test_whites_that_a_new_chip_lacks_show_on_the_leds_that_it_has(core):
    core.set_layout(layout(strip(chip=RGBWC)))
    turn_on(core, BLACK, (0, 255))
    for chip, expected in ((RGBW, (0, 0, 0, 255)), ("sk6812", WHITE)):
        core.set_layout(layout(strip(chip=chip)))
        assert now(core, chip)[0] == expected


@pytest.mark.parametrize("chip", [RGBW, RGBWC])
def test_an_rgbw_stream_keeps_its_white_and_an_rgb_stream_is_given_one(core, chip):
    core.set_layout(layout(strip(chip=chip)))
    core.set_streaming(on=True)
    unused = (0,) * (chip == RGBWC)
    core.receive(*ddp.frame(bytes([10, 20, 30, 40] * 3), size=5, kind=ddp.RGBW_8))
    assert now(core, chip) == [(10, 20, 30, *unused, 40)] * 3
    core.receive(*ddp.frame(bytes([10, 20, 30] * 3), size=5))
    assert now(core, chip) == [(0, 10, 20, *unused, 10)] * 3


@pytest.mark.parametrize("chip", [RGBW, RGBWC])
def test_dithering_reaches_the_white_leds(core, chip):
    core.set_layout(layout(strip(chip=chip, pixels=16)))
    turn_on(core, effect=asset("rgb(1, 1, 1 - t * 0.00001)"), brightness=20)
    whites = [pixel[-1] for frame in core.run(0.1)[-8:] for pixel in shown([frame], 16, chip)]
    assert set(whites) == {4, 5}
    assert sum(whites) / len(whites) == pytest.approx(4 + 251 * (20 / 255) ** 2.2, abs=0.05)


def test_the_live_view_has_every_channel_as_light(core):
    core.set_layout(layout(strip(chip="sm16825", pixels=288, skip=1)))
    turn_on(core, RED, (186, 255))
    core.run(0.1)
    answer = core.request("preview", Preview(strip=1).encode().hex())["preview"]
    preview = Preview.decode(bytes.fromhex(answer))
    assert (preview.colors, preview.whites) == (bytes(RED) * 144, bytes([128, 255]) * 144)


@pytest.mark.parametrize("chip", ["ucs8903", "ws2816"])
def test_a_chip_with_16_bits_has_a_level_for_each_brightness_and_reaches_the_top(core, chip):
    core.set_layout(layout(strip(chip=chip)))
    levels = []
    for brightness in (1, *range(10, 40), 255):
        turn_on(core, RED, brightness=brightness)
        levels.append(now(core, chip)[0][0])
    assert all(0 < lower < higher for lower, higher in pairwise(levels))
    assert levels[-1] == 0xFFFF
    assert len({level & 0xFF for level in levels}) > 20


def test_a_chip_with_its_own_gamma_is_not_given_ours_too(core):
    core.set_layout(layout(strip(chip="gs8208")))
    for level in range(16, 256, 7):
        turn_on(core, (255, level, 0))
        assert now(core, "gs8208")[0] == (255, level, 0)


@pytest.mark.parametrize("chip", ["tm1814", "sm16825", "fw1906"])
def test_the_pixels_dropped_from_a_strip_go_dark_and_its_framing_stays(core, chip):
    core.set_layout(layout(strip(chip=chip, pixels=5)))
    turn_on(core, WHITE, (255, 255))
    lit = now(core, chip, 5)[0]
    core.set_layout(layout(strip(chip=chip, pixels=2)))
    assert shown(core.frames[-1:], 5, chip) == [lit] * 2 + [(0,) * len(lit)] * 3


def test_a_chip_with_a_demo_of_its_own_gets_frames_while_it_is_off(core):
    core.set_layout(layout(strip(chip="tm1814")))
    starts = [frame.start_us for frame in core.run(3)]
    assert len(starts) > 10
    assert max(later - earlier for earlier, later in pairwise(starts)) < 300_000


SLOW = replace(CHIPS["ws2811_400"].timing, t0l_ns=5000, t1h_ns=5000, t1l_ns=5000)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"order": "GRB"}, "bad_order"),
        ({"order": "GRBC"}, "bad_order"),
        ({"white_kelvins": ()}, "bad_order"),
        ({"white_kelvins": (100,)}, "malformed"),
        ({"channels": 6, "order": "GRBWCX", "white_kelvins": (3000,) * 3}, "bad_order"),
        ({"framing": Framing(bits=12)}, "malformed"),
        ({"framing": Framing(padding=4)}, "malformed"),
        ({"framing": Framing(header=bytes(17))}, "malformed"),
        ({"framing": Framing(refresh_ms=0)}, "malformed"),
        ({"timing": SLOW, "pixels": 2000}, "bad_length:1624"),
    ],
)
def test_an_output_that_cannot_be_driven_is_refused(core, change, reason):
    output = replace(CHIPS[RGBW].output(4, 3), **change)
    with pytest.raises(RefusedError, match=f"^{reason}$"):
        core.set_layout(layout(replace(strip(), outputs=(output,))))


def test_a_strips_outputs_all_have_as_many_channels(core):
    outputs = CHIPS[RGBW].output(4, 3), CHIPS["sk6812"].output(5, 3)
    with pytest.raises(RefusedError, match="malformed"):
        core.set_layout(layout(replace(strip(), outputs=outputs)))
