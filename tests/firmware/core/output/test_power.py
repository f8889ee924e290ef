"""The power budget, held against the bytes that leave the pins and the datasheets' figures."""

import random
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.protocol import (
    NO_ASSET,
    Layout,
    LightCommand,
    Pixels,
    RefusedError,
    Run,
    Segment,
    Supply,
    Whites,
)
from tests.layouts import BLUE, RED, asset, layout, rgb, strip
from ws28xx_sim.chip_model import levels_in, light_of
from ws28xx_sim.datasheets import DATASHEETS

WHITE, ORANGE = (255, 255, 255), (255, 160, 0)
# In mA: a full channel, a dark pixel, and how a pixel's channels combine.
SHEETS = {
    "ws2812b": (20, 1, sum),
    "ws2812d": (15, 1, sum),
    "ws2813e": (16, 0.7, sum),
    "ws2815": (15, 2.1, max),
    "ws2815_mini": (15, 2.1, max),
    "ws2815b": (10, 2, max),
    "ws2811": (18.5, 0.7, sum),
    "ws2811_400": (18.5, 0.7, sum),
    "sk6812": (20, 1, sum),
    "sk6812_rgbw": (18, 1, sum),
    "ws2816": (6.7, 0.8, sum),
    "gs8208": (15, 2.5, sum),
    "ucs8903": (17, 1, sum),
    "sm16825": (10.2, 1, sum),
    "tm1814": (22.5, 1, sum),
    # No source has these.
    **dict.fromkeys(("ws2814", "ws2805", "fw1906", "apa106", "ucs8904", "tm1914"), (20, 1, sum)),
}
# One pixel is always full red, and the others swell to white and back every 2 s.
SWELL = asset("RED if i == 0 else WHITE * triangle(t / 2)")
SPARK = asset("RED if i == 0 else BLACK")
STROBE = asset("WHITE if t * 20 % 1 < 0.5 else BLACK")
RAINBOW = asset("hsv(x + t, 1, 1)")


@pytest.fixture
def core(core):
    core.request("symbols", 0)
    return core


def milliamps(frame, chip="ws2812b"):
    channel, rest, combine = SHEETS[chip]
    sheet = DATASHEETS[chip]
    light = light_of(levels_in(np.unpackbits(np.frombuffer(frame.data, np.uint8)), sheet), sheet)
    return float(
        (light.sum() if combine is sum else light.max(axis=1).sum()) * channel + rest * len(light)
    )


def budgeted(budget, light=1, *, chip="ws2812b", **options):
    return replace(strip(light, chip=chip, order="RGB", **options), budget_milliamps=budget)


def sharing(budget, *strips):
    return Layout(
        strips=tuple(replace(each, budget_milliamps=None, supply=9) for each in strips),
        supplies=(Supply(id=9, budget_milliamps=budget),),
    )


def turn_on(core, light=1, color=None, **fields):
    core.set_light(LightCommand(light=light, on=True, color=color and rgb(color), **fields))


def first_reds(frames, pin=4):
    return [frame.data[0] for frame in frames if frame.pin == pin]


def test_each_chip_is_estimated_by_its_own_model_with_no_budget(core):
    assert SHEETS.keys() == CHIPS.keys()
    for chip in CHIPS:
        core.set_layout(layout(strip(chip=chip, pixels=100, skip=2)))
        for color in (RED, WHITE, ORANGE):
            turn_on(core, color=color)
            frame = core.run(16)[-1]
            assert core.status.of(1).microamps / 1000 == pytest.approx(
                milliamps(frame, chip), abs=0.001, rel=1e-4 * CHIPS[chip].framing.bits / 8
            )
            assert not core.status.of(1).limited


@pytest.mark.parametrize("color", [RED, WHITE])
def test_300_ws2815_pixels_are_estimated_alike_in_red_and_white_and_not_below_4_04_amps(
    core, color
):
    core.set_layout(layout(strip(pixels=300)))
    turn_on(core, color=color)
    core.run(1.1)
    assert core.status.of(1).microamps == 300 * (15_000 + 2100) > 4_040_000


def test_a_budget_below_the_current_at_rest_is_refused_with_that_figure(core):
    hall = budgeted(630, chip="ws2815", pixels=298, skip=2)
    core.set_layout(layout(hall))
    for wanted, figure in [
        (layout(replace(hall, budget_milliamps=629)), "630"),
        (sharing(700, hall, strip(2, pin=5, chip="ws2813e", pixels=101)), "701"),
    ]:
        with pytest.raises(RefusedError) as refusal:
            core.set_layout(wanted)
        assert (refusal.value.reason, refusal.value.figure) == ("budget_below_rest", figure)
    assert core.layout == layout(hall)


def random_strip(dice, light, pin):
    chip, joined = dice.choice(list(CHIPS)), dice.choice([1, 1, 2])
    pixels = dice.choice([8, 30, 100, 250])
    return replace(
        strip(light),
        outputs=tuple(CHIPS[chip].output(pin + n, pixels // (1 + 3 * n)) for n in range(joined)),
        segments=(Segment(id=light + 10, first=2, pixels=pixels // 2, mirrored=True),),
        balance_percents=bytes(dice.choice([100, 70]) for _ in range(3)),
    )


def do_something(core, dice, chosen):
    if dice.random() < 0.15:
        run = Run(first=0, pixels=chosen.pixels, color=dice.choice([0xFFFFFF, 0x10FF80, None]))
        core.set_pixels(Pixels(strip=chosen.id, runs=(run,)))
        return
    core.set_light(
        LightCommand(
            light=chosen.id + dice.choice([0, 0, 10]),
            on=dice.random() < 0.8,
            color=rgb(dice.choice([WHITE, RED, tuple(dice.randbytes(3))])),
            whites=dice.choice([None, None, Whites.from_levels(*dice.randbytes(2))]),
            brightness=dice.choice([255, 255, dice.randint(1, 255)]),
            effect=dice.choice([None, NO_ASSET, SWELL, STROBE, RAINBOW]),
            **dice.choice([{}, {}, {"transition_ms": 300}, {"flashes": 1}, {"for_ms": 200}]),
        )
    )


@pytest.mark.parametrize("seed", range(14))
def test_what_is_on_the_wires_at_any_moment_is_within_the_supplys_budget(core, seed):
    dice = random.Random(seed)
    strips = [random_strip(dice, n + 1, pin) for n, pin in enumerate((4, 18, 21)[: 1 + seed % 3])]
    outputs = {output.pin: output for each in strips for output in each.outputs}
    rest = sum(each.rest_microamps for each in strips) // 1000 + 1
    budget = rest + sum(each.pixels for each in strips) * dice.choice([1, 3, 8])
    core.set_layout(sharing(budget, *strips))
    for _ in range(40):
        do_something(core, dice, dice.choice(strips))
        core.run(dice.choice([0, 0.003, 0.05, 0.4]))

    # The node's gamma curve is made of straight pieces.
    slack = 1e-4 if any(each.framing.own_gamma for each in outputs.values()) else 1e-9
    # A chain shows a frame once it has all arrived.
    shown_at = {}
    for frame in core.frames:
        timing = outputs[frame.pin].timing
        end = frame.start_us + len(frame.data) * 8 * (timing.t0h_ns + timing.t0l_ns) // 1000
        shown_at.setdefault(end, {})[frame.pin] = milliamps(frame, outputs[frame.pin].chip)
    drawn, totals = {}, []
    for moment in sorted(shown_at):
        drawn |= shown_at[moment]
        totals.append(sum(drawn.values()))
    assert 0.85 * budget < max(totals) <= budget * (1 + slack)


@pytest.mark.parametrize("budget", [360, 420, 500, 850, 3000])
def test_limiting_keeps_the_hue_to_the_nearest_step_and_uses_the_budget(core, budget):
    core.set_layout(layout(budgeted(0, pixels=300)))
    turn_on(core, color=ORANGE)
    full_red, full_green, _ = core.run(0.1)[-1].data[:3]
    core.set_layout(layout(budgeted(budget, pixels=300)))
    frame = core.run(1.1)[-1]
    red, green, blue = frame.data[:3]
    assert frame.data == bytes([red, green, 0]) * 300
    assert green > blue
    assert green == pytest.approx(red * full_green / full_red, abs=0.7)
    assert budget - 2 * 300 * 20 / 255 < milliamps(frame) <= budget
    assert core.status.of(1).limited


def test_a_fade_into_the_limit_never_steps_back(core):
    core.set_layout(layout(budgeted(850, pixels=300)))
    turn_on(core, color=(255, 190, 120), transition_ms=3000)
    frames = core.run(3.1)
    for channel in range(3):
        levels = [frame.data[channel] for frame in frames]
        assert levels == sorted(levels)
    assert 800 < milliamps(frames[-1]) <= 850


def test_a_light_that_is_on_is_not_black_even_with_less_than_a_step_for_each_pixel(core):
    core.set_layout(layout(budgeted(1100, pixels=1000)))
    turn_on(core)
    assert 1090 < milliamps(core.run(0.1)[-1]) <= 1100


def test_an_effect_that_swells_does_not_pump_itself_nor_its_neighbour(core):
    core.set_layout(sharing(3000, budgeted(0, pixels=200), budgeted(0, 2, pin=5, pixels=200)))
    turn_on(core, effect=SWELL)
    turn_on(core, 2, RED)
    core.run(3.1)
    frames = core.run(26)
    for pin in (4, 5):
        assert set(first_reds(frames, pin)) <= {41, 42}
    assert max(frame.data[3] for frame in frames if frame.pin == 4) >= 40


def test_a_flash_does_not_make_the_neighbour_blink(core):
    core.set_layout(sharing(3000, budgeted(0, pixels=200), budgeted(0, 2, pin=5, pixels=200)))
    turn_on(core, 1)
    turn_on(core, 2)
    core.run(1)
    turn_on(core, 1, flashes=2)
    frames = core.run(3)
    assert len(set(first_reds(frames, 4))) == 2
    assert len(set(first_reds(frames, 5))) == 1


def test_repeating_a_colour_does_not_make_an_effect_pump(core):
    core.set_layout(layout(budgeted(3000, pixels=200)))
    turn_on(core, color=BLUE, effect=SWELL)
    core.run(3.1)
    frames = []
    for _ in range(4):
        turn_on(core, color=BLUE)
        frames += core.run(0.5)
    assert max(first_reds(frames)) - min(first_reds(frames)) <= 1


@pytest.mark.parametrize(
    "history",
    [
        [{}, {"effect": SPARK}],
        [{"effect": STROBE}, {"effect": SPARK, "transition_ms": 0}],
        [{"effect": SPARK}, {"effect": STROBE, "for_ms": 500}],
    ],
    ids=["cross-fade", "cut", "notification"],
)
def test_a_sparse_effect_is_not_dimmed_for_the_bright_picture_before_it(core, history):
    core.set_layout(layout(budgeted(850, pixels=200)))
    for fields in history:
        turn_on(core, **fields)
        frames = core.run(0.6)
    assert first_reds(frames)[-1] == 255


def test_an_effect_that_calms_down_gets_its_brightness_back_gradually(core):
    core.set_layout(layout(budgeted(3000, pixels=200)))
    turn_on(core, effect=asset("RED if i == 0 else WHITE if t < 1 else BLACK"))
    reds = first_reds(core.run(0.1))[-1:]
    for _ in range(160):
        core.skip(0.5)
        reds += first_reds(core.run(0))
    assert reds[0] == reds[36] < 64
    assert reds[-1] == 255
    assert all(0 <= after - before <= 5 for before, after in pairwise(reds))


def test_strips_on_a_supply_dim_alike_and_one_gets_what_the_other_leaves(core):
    core.set_layout(sharing(1400, budgeted(0, pixels=50), budgeted(0, 2, pin=5, pixels=50)))
    turn_on(core, 1, RED)
    assert first_reds(core.run(0.1))[-1] == 255
    turn_on(core, 2, RED)
    frames = core.run(1.1)
    assert first_reds(frames, 4)[-1] == first_reds(frames, 5)[-1] == 165
    assert [each.limited for each in core.status.strips] == [True, True]
    core.set_light(LightCommand(light=2, on=False))
    assert first_reds(core.run(0.05))[-1] == 255
    core.run(1.1)
    assert [each.limited for each in core.status.strips] == [False, False]


@pytest.mark.parametrize("color", [WHITE, ORANGE, RED])
def test_under_a_budget_the_whole_brightness_slider_does_something(core, color):
    core.set_layout(layout(budgeted(850, pixels=300)))
    drawn = []
    for percent in range(20, 101, 20):
        turn_on(core, color=color, brightness=round(percent * 2.55))
        core.run(1)
        frames = core.run(1) or core.frames[-1:]
        drawn.append(sum(map(milliamps, frames)) / len(frames))
    assert all(less + 20 < more for less, more in pairwise(drawn))
    assert 750 < drawn[-1] <= 850


@pytest.mark.parametrize("brightness", [1, 13, 30])
def test_a_dim_segment_beside_a_white_one_gives_light(core, brightness):
    halves = Segment(id=2, first=0, pixels=75), Segment(id=3, first=75, pixels=75)
    core.set_layout(layout(replace(budgeted(850, chip="ws2813e", pixels=150), segments=halves)))
    turn_on(core, 2, WHITE)
    turn_on(core, 3, BLUE, brightness=brightness)
    core.run(1)
    for frame in core.run(1.1):
        assert all(frame.data[3 * 75 + 2 :: 3])
        assert milliamps(frame, "ws2813e") <= 850


@pytest.mark.parametrize("lengths", [(100, 500), (500, 100), (300, 300)])
def test_a_block_that_jumps_between_joined_outputs_never_exceeds_the_budget(core, lengths):
    chip = CHIPS["ws2812b"]
    outputs = tuple(map(chip.output, (4, 13), lengths, strict=True))
    core.set_layout(layout(replace(budgeted(2000), outputs=outputs)))
    turn_on(core, effect=asset("WHITE if (i < 100 if t * 5 % 1 < 0.5 else i >= 500) else BLACK"))
    core.run(2)
    bit_ns = outputs[0].timing.t0h_ns + outputs[0].timing.t0l_ns
    drawn, brightest = {}, {4: 0, 13: 0}
    for frame in sorted(core.frames, key=lambda f: f.start_us * 1000 + len(f.data) * 8 * bit_ns):
        drawn[frame.pin] = milliamps(frame)
        brightest[frame.pin] = max(brightest[frame.pin], milliamps(frame) - len(frame.data) / 3)
        assert sum(drawn.values()) <= 2000 + 1e-6
    assert min(brightest.values()) > 1300
