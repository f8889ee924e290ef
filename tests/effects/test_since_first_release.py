"""Built-in effects beside their files of 0.1.0: what is the same, and what is mended."""

from pathlib import Path

import numpy as np
import pytest

from custom_components.ws28xx.effects import formats, parse_palette
from custom_components.ws28xx.effects.bytecode.assembler import runs_on_first_release
from custom_components.ws28xx.effects.bytecode.opcodes import OPCODES
from custom_components.ws28xx.effects.catalog import load_catalog
from custom_components.ws28xx.protocol import Color

NOW = load_catalog().effects
FIRST = load_catalog(Path(__file__).with_name("first_release")).effects
TAKE_COLORS = [
    *("Alert", "Breathe", "Comet", "Progress bar", "Running lights", "Scanner", "Shimmer"),
    *("Sparkle", "Spotlight", "Strobe", "Theatre chase", "Thinking", "Timer"),
]
FIRST_OPCODES = 94
ORANGE, RED, BLUE = (Color.from_rgb(*each) for each in [(255, 120, 0), (255, 0, 0), (0, 0, 255)])
MOMENTS = np.arange(0, 20, 0.41)


@pytest.fixture
def then_and_now(film):
    def take(name, pixels, moments=MOMENTS, **setting):
        return [film(each.find(name), pixels, moments, **setting) for each in (FIRST, NOW)]

    return take


@pytest.mark.parametrize("name", [*TAKE_COLORS, "Spooky eyes"])
def test_an_effect_that_is_not_mended_draws_what_it_drew_and_costs_no_more(then_and_now, name):
    then, now = then_and_now(name, 60, [*MOMENTS, 300, 700.3], color=ORANGE)
    assert np.abs(then**2.2 - now**2.2).max() * 255 < 1.01
    assert NOW.find(name).sliders == FIRST.find(name).sliders
    assert NOW.find(name).cost <= FIRST.find(name).cost + 4


@pytest.mark.parametrize("name", [*TAKE_COLORS, "Heartbeat", "Snowfall"])
def test_an_effect_of_one_colour_takes_a_background_and_a_palette(film, name):
    green = parse_palette("#0f0", "green")
    levels = film(name, 30, [*MOMENTS[:12], 300], color=RED, color2=BLUE, palette=green)
    red, green, blue = levels.max(axis=(0, 1))
    assert (red, green > 0.7, blue > 0.4) == (0, True, True)


def test_every_strip_effect_keeps_to_the_instructions_that_a_first_release_node_has():
    assert formats.VERSION == 1
    for effect in NOW:
        assert runs_on_first_release(effect.bytecode) != effect.is_matrix
        if effect.is_matrix:
            continue
        code = effect.bytecode
        at = 4 + 4 * code[1]
        while at < len(code) - 3:
            opcode = OPCODES[code[at]]
            assert opcode.number < FIRST_OPCODES, effect.name
            at += 1 + opcode.outputs + len(opcode.form)


def test_a_candle_flickers_plainly(then_and_now):
    films = then_and_now("Candle", 8, np.arange(0, 20, 0.1))
    then, now = (np.abs(np.diff(each.max(axis=2), axis=0)).mean() for each in films)
    assert now > max(0.04, 2 * then)


def test_snow_is_white_on_an_orange_light(then_and_now):
    films = then_and_now("Snowfall", 60, color=ORANGE)
    then, now = (each[each.max(axis=2) > 0.8].min() for each in films)
    assert then == 0
    assert now > 0.5


def test_sand_is_the_colour_of_sand(then_and_now):
    then, now = (each[:, -1].mean(axis=0) for each in then_and_now("Beach", 60))
    assert then[0] <= then[2]
    red, green, blue = now
    assert red > green + 0.1 > blue + 0.3


def test_a_heartbeat_has_a_shape_where_an_alert_has_none(film, then_and_now):
    def contrast(levels):
        return np.median(np.ptp(levels.max(axis=2), axis=1))

    then, now = map(contrast, then_and_now("Heartbeat", 60))
    assert contrast(film("Alert", 60, MOMENTS)) == 0
    assert then < 0.5
    assert now > 0.7


def test_eight_pixels_have_both_cloud_and_sky(then_and_now):
    films = then_and_now("Clouds", 8, np.arange(0, 120, 2.1))
    then, now = ((np.ptp(each[..., 0], axis=1) > 0.3).mean() for each in films)
    assert now > 0.85 > then


@pytest.mark.parametrize("name", ["Ripples", "Fireworks", "Bouncing balls", "Meteor", "Lava lamp"])
def test_a_long_strip_has_more_of_them_and_not_only_larger_ones(then_and_now, name):
    def patches(levels):
        """Count the bright stretches in a frame, blurred so that glitter does not count."""
        light = levels.sum(axis=2).reshape(len(levels), 100, -1).mean(axis=2)
        bright = light > light.min() + np.ptp(light) / 3
        return np.count_nonzero(np.diff(bright, axis=1, prepend=False, append=False)) / 2

    then, now = map(patches, then_and_now(name, 1000, MOMENTS[::2]))
    assert now > 2 * then
