"""The built-in effects and palettes, judged by the frames that the firmware's core sends."""

import statistics
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest

from custom_components.ws28xx.effects import LIBRARY, compile_effect
from custom_components.ws28xx.effects.catalog import TAGS, load_catalog
from custom_components.ws28xx.protocol import Color

CATALOG = load_catalog()
SHADES = CATALOG.palettes.find("Color shades")
GREEN = Color.from_rgb(0, 255, 0)
GREENS = {"color": GREEN, "color2": Color(0), "color3": GREEN, "palette": SHADES}
STILL = {effect.name for effect in CATALOG.tagged("still")}
RUN_ONCE = {"Sunrise", "Sunset", "Timer"}
A_YEAR = 365 * 86400

FOR_STRIPS = [effect for effect in CATALOG.effects if not effect.is_matrix]

every_effect = pytest.mark.parametrize("name", [effect.name for effect in FOR_STRIPS])


def some_moments(name, count=24):
    """Spread over the effect's course, at a step that no effect's rhythm shares."""
    return np.arange(count) * (1300 if name in RUN_ONCE else 13.37) / count


def most_flashes_in_a_second(levels, frame_rate):
    """Count as WCAG does: a flash is a rise and a fall by a tenth of the most light.

    A saturated colour is far from that tenth, so a third of any one channel counts too.
    """
    most = 0
    for quarter in np.array_split(levels**2.2, 4, axis=1):
        light = quarter.mean(axis=1)
        for signal in (light @ (0.2126, 0.7152, 0.0722), *(light.T * 0.3)):
            swings = np.array(swings_of(signal, 0.1))
            within = np.searchsorted(swings, swings + frame_rate) - np.arange(len(swings))
            most = max(most, within.max(initial=0) / 2)
    return most


def swings_of(signal, size):
    """Return the frames at which the signal has turned round and gone `size` the other way."""
    frames, rising, low, high = [], None, signal[0], signal[0]
    for frame, level in enumerate(signal.tolist()):
        low, high = min(low, level), max(high, level)
        rose, fell = level - low >= size, high - level >= size
        if (rose and rising is not True) or (fell and rising is not False):
            rising, low, high = rose and rising is not True, level, level
            frames.append(frame)
    return frames


def test_every_file_loads():
    assert not CATALOG.errors
    assert len(CATALOG.effects) == len(list(LIBRARY.glob("*.py"))) >= 120
    assert len(CATALOG.palettes) == len(list(LIBRARY.glob("*.palette")))
    assert sum(not palette.uses_color for palette in CATALOG.palettes) >= 72
    assert len({palette.data for palette in CATALOG.palettes}) == len(CATALOG.palettes)


def test_the_names_and_sliders_that_automations_use_never_change():
    promised = Path(__file__).with_name("library-1.txt").read_text()
    now = {f"palette {name}" for name in CATALOG.palettes.names}
    for effect in CATALOG.effects:
        now.add(f"effect {effect.name}")
        now |= {f"slider {effect.name} {k} {s.label}" for k, s in enumerate(effect.sliders, 1)}
    assert set(promised.splitlines()) <= now


def test_the_library_is_cheap_enough_for_a_c3():
    costs = [effect.cost for effect in FOR_STRIPS]
    assert statistics.median(costs) <= 300
    # The rest of a frame takes about 100 of the 600 instructions that the benchmark allows.
    assert max(costs) <= 480


@pytest.mark.parametrize("name", CATALOG.effects.names)
def test_an_effect_describes_itself_and_its_sliders_go_both_ways(name):
    effect = CATALOG.effects.find(name)
    assert effect.description.endswith(".")
    assert effect.uses_palette or not effect.palette
    assert effect.tags
    assert set(effect.tags) <= set(TAGS)
    for slider in effect.sliders:
        is_a_switch = slider.step == slider.maximum - slider.minimum
        assert is_a_switch or slider.minimum < slider.default < slider.maximum


@every_effect
@pytest.mark.parametrize(("pixels", "start"), [(8, 0), (10, A_YEAR), (1000, 0)])
def test_an_effect_is_lit_and_moves_unless_it_is_meant_to_stand_still(film, name, pixels, start):
    levels = film(name, pixels, start + some_moments(name))
    stands = name in STILL or (start > 0 and name in {"Sunrise", "Sunset"})
    assert levels.max() > (0.1 if stands else 0.5)
    change = np.ptp(levels, axis=0).max(axis=1)
    assert change.max() == 0 if stands else (change > 0.1).mean() > 0.15


@every_effect
def test_a_short_strip_lights_at_once_and_is_never_dark_for_long(film, name):
    step = 0.476  # out of step with the strobe
    is_lit = film(name, 10, np.arange(0, 60, step)).max(axis=(1, 2)) > 0.12
    assert is_lit[0]
    assert np.diff(np.flatnonzero([*is_lit, True])).max() * step < 3


@every_effect
def test_an_effect_follows_the_brightness(film, name):
    full, half, off = (
        film(name, 30, some_moments(name, 6), brightness=level) for level in (255, 128, 0)
    )
    assert half == pytest.approx(full / 2, abs=0.09)
    assert not off.any()


@every_effect
def test_an_effect_carries_on_in_a_picked_colour(film, name):
    levels = film(name, 60, some_moments(name), **GREENS)
    red, green, blue = (levels**2.2).sum(axis=(0, 1))
    assert green > 4 * max(red, blue)
    assert np.ptp(levels[..., 1]) > 0.15


@every_effect
def test_each_half_of_each_slider_changes_the_picture(film, name):
    moments = some_moments(name)
    usual = film(name, 60, moments)
    for slider in CATALOG.effects.find(name).sliders:
        for end in (slider.minimum, slider.maximum):
            moved = film(name, 60, moments, sliders={slider.label: end})
            assert np.abs(moved - usual).max() > 0.08, f"{slider.label} at {end}"
            assert moved.max() > 0.1, f"{slider.label} at {end}"


@every_effect
def test_exactly_the_effects_that_flash_fast_are_marked(film, name):
    moments = np.arange(0, 10, 1 / 30)
    most = max(most_flashes_in_a_second(film(name, n, moments), 30) for n in (10, 60))
    assert CATALOG.effects.find(name).flashes == (most > 3), most


@pytest.mark.parametrize(("color", "rate"), [("WHITE", 3), ("WHITE", 4), ("BLUE", 5)])
def test_the_count_of_flashes_is_right_for_a_known_rate(film, color, rate):
    effect = compile_effect(f"def pixel(t):\n    return {color} * square(t * {rate})", "known.py")
    assert most_flashes_in_a_second(film(effect, 10, np.arange(120) / 60 + 0.001), 60) == rate


def test_no_two_effects_are_alike_even_in_one_colour(film):
    def unit(values):
        values = (values - values.mean()).ravel()
        return values / max(np.linalg.norm(values), 1e-9)

    def signature(name):
        """Where it is light, and where that changes, in equal parts."""
        pattern = film(name, 60, np.arange(0, 30, 0.47), palette=SHADES).mean(axis=2)
        return unit(np.concat([unit(pattern), unit(np.diff(pattern, axis=0))]))

    signatures = {effect.name: signature(effect.name) for effect in FOR_STRIPS}
    pairs = combinations(signatures, 2)
    assert [(one, other) for one, other in pairs if signatures[one] @ signatures[other] > 0.8] == []


@pytest.mark.parametrize("name", ["Progress bar", "Gauge"])
@pytest.mark.parametrize("value", [0, 1, 37, 50, 100])
def test_a_value_lights_that_share_of_the_strip(film, name, value):
    first = CATALOG.effects.find(name).sliders[0]
    assert (first.label, first.minimum, first.default, first.maximum) == ("Value", 0, 50, 100)
    (frame,) = film(name, 100, [0], sliders={"Value": value})
    assert list(frame.max(axis=1) > 0.5) == [True] * value + [False] * (100 - value)


@pytest.mark.parametrize("minutes", [1, 20, 120])
def test_a_sunrise_only_brightens_for_its_minutes_and_then_stays(film, minutes):
    moments = [*np.linspace(0, minutes * 60, 20), minutes * 61, A_YEAR]
    levels = film("Sunrise", 10, moments, sliders={"Minutes": minutes})
    assert (np.diff(levels.sum(axis=(1, 2)))[:19] > 0).all()
    assert (levels[19:] == levels[-1]).all()
    assert levels[-1].min() > 0.7
