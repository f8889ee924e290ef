"""What the language's parts give, on the real machine."""

import colorsys
import math
import statistics
from itertools import pairwise

import pytest

from custom_components.ws28xx.effects import compile_effect, parse_palette
from tests.machine import ONE, effect_of

FULL = 65535
RED, GREEN, BLUE, BLACK = (FULL, 0, 0), (0, FULL, 0), (0, 0, FULL), (0, 0, 0)


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("x", [0.125, 0.375, 0.625, 0.875]),
        ("i + n * 10", [40, 41, 42, 43]),
        ("(i - 2) // 2", [-1, -1, 0, 0]),
        ("(i - 2) % 3", [1, 2, 0, 1]),
        ("i % -3", [0, -2, -1, 0]),
        ("(i - 2) * 3 / 3", [-2, -1, 0, 1]),
        ("6 / (i - 1)", [-6, 0, 6, 3]),
        ("5 % (i - 1) + 5 // (i - 1)", [-5, 0, 5, 3]),
        ("i / 0 + i % 0 + 1 // 0", [0, 0, 0, 0]),
        ("i * 30000 * 30000 / 4", [0, 225e6, 450e6, 675e6]),
        ("1 <= i < 3", [0, 1, 1, 0]),
        ("i and 7 or 9", [9, 7, 7, 7]),
        ("[5, 6, 7][i - 1]", [7, 5, 6, 7]),
        ("[5, 6, 7][-1] + len([1, 2])", [9, 9, 9, 9]),
        ("sum(k * v for k, v in enumerate([1, i, 2]))", [4, 5, 6, 7]),
        ("max([1, i]) + min(i, 2, 9) * 10", [1, 11, 22, 23]),
        ("sum(range(10, 0, -4))", [18, 18, 18, 18]),
        ("round(i - 1.5)", [-1, 0, 1, 2]),
        ("int(i - 1.5)", [-1, 0, 0, 1]),
        ("ceil(i - 1.5)", [-1, 0, 1, 2]),
        ("wave(i / 4)", [0, 0.5, 1, 0.5]),
        ("triangle(x)", [0.25, 0.75, 0.75, 0.25]),
        ("square(x, duty=0.3)", [1, 0, 0, 0]),
        ("sin(i * pi / 2)", [0, 1, 0, -1]),
        ("cos(i * tau / 4)", [1, 0, -1, 0]),
        ("ease(i / 2 - 0.5)", [0, 0, 0.5, 1]),
        ("ease_in(i / 2)", [0, 0.25, 1, 1]),
        ("ease_out(i / 2)", [0, 0.75, 1, 1]),
        ("ramp(i, 2.5, 0.5)", [1, 0.75, 0.25, 0]),
        ("mix(10, 20, i / 2)", [10, 15, 20, 20]),
        ("clamp(i, 1, high=2)", [1, 1, 2, 2]),
        ("fill(x, 0.625)", [1, 1, 0.5, 0]),
        ("fill(1 - x, 0.25)", [0, 0, 0, 1]),
        ("spot(x, 0.5)", [0, 0.5, 0.5, 0]),
        ("spot(x, 0.125, 0.5)", [1, 0.5, 0, 0]),
        ("sqrt([-1, 100, 2.25, 32761][i])", [0, 10, 1.5, 181]),
        ("2 ** (i - 1)", [0.5, 1, 2, 4]),
        ("(i - 2) ** 3", [-8, -1, 0, 1]),
        ("(i + 1) ** -1 > 0.3", [1, 1, 1, 0]),
        ("ceil(exp(i * 20))", [1, 32768, 32768, 32768]),
        ("(rgb(1, i, 0) * 2 + WHITE).g", [1, 3, 5, 7]),
    ],
)
def test_expressions_give_exact_results(machine, expression, expected):
    assert machine.values(expression, 0, 4) == expected


@pytest.mark.parametrize(
    ("expression", "python", "tolerance"),
    [
        ("sqrt(x * 30000)", lambda x: math.sqrt(x * 30000), 2 / ONE),
        ("sqrt(x)", math.sqrt, 2 / ONE),
        ("exp(x * 8 - 8)", lambda x: math.exp(x * 8 - 8), 4 / ONE),
        ("log(x * 100)", lambda x: math.log(x * 100), 4 / ONE),
        ("x ** 2.2", lambda x: x**2.2, 8 / ONE),
        ("sin(x * 50)", lambda x: math.sin(x * 50), 20 / ONE),
        ("hue(hsv(x, 0.8, 0.9))", lambda x: x, 4 / ONE),
        ("hsv(x, 0.7, 0.6).r", lambda x: colorsys.hsv_to_rgb(x, 0.7, 0.6)[0], 3 / ONE),
        ("hsv(x - 2, x, 1 - x).g", lambda x: colorsys.hsv_to_rgb(x, x, 1 - x)[1], 3 / ONE),
        ("hsv(x).b", lambda x: colorsys.hsv_to_rgb(x, 1, 1)[2], 3 / ONE),
    ],
)
def test_curves_are_close_to_the_real_ones(machine, expression, python, tolerance):
    expected = [python((i + 0.5) / 512) for i in range(512)]
    assert machine.values(expression, 0, 512) == pytest.approx(expected, abs=tolerance, rel=0)


@pytest.mark.parametrize("divisor", [3, 7, 10, 49, 2.5, 0.3])
def test_whole_quotients_are_never_just_missed(machine, divisor):
    expected = [(i - 1000) * 10 // round(divisor * 10) for i in range(2048)]
    assert machine.values(f"floor((i - 1000) / {divisor})", 0, 2048) == expected


@pytest.mark.parametrize("length", [1, 10, 1000, 2047, 8192])
def test_a_bar_is_dark_when_empty_and_whole_when_full(machine, length):
    setup = "level = slider('Level', 0, 1, 0)"
    for fraction in (0, ONE):
        for place in ("x", "1 - x"):
            levels = machine.values(
                f"fill({place}, level)", 0, length, setup=setup, sliders=[fraction]
            )
            assert set(levels) == {fraction / ONE}


@pytest.mark.parametrize("length", [10, 1000])
def test_a_thin_spot_keeps_its_brightness_as_it_moves(machine, length):
    for seconds in (0.2, 0.3331, 0.5, 0.7007):
        assert sum(machine.values("spot(x, t)", seconds, length)) == pytest.approx(1, abs=0.03)


def test_hashes_are_even_and_unrelated(machine):
    calls = ["hash(i)", "hash(i + 1)", "hash(i, 1)", "hash(i, 2)", "hash(1, i)", "hash(i, 1, 1)"]
    series = [machine.values(call, 0, 4096) for call in [*calls, "hash(x)"]]
    for k, values in enumerate(series):
        tenths = [sum(int(value * 10) == tenth for value in values) for tenth in range(10)]
        assert min(tenths) > 340
        assert max(tenths) < 480
        assert all(abs(statistics.correlation(values, other)) < 0.06 for other in series[:k])


@pytest.mark.parametrize(
    "call", ["noise(i / 32)", "noise(i / 32, 5.3)", "noise(-i / 32, 1)", "noise(5.3, i / 32)"]
)
def test_noise_is_smooth_and_uses_its_range(machine, call):
    values = machine.values(call, 0, 8192)
    assert max(abs(b - a) for a, b in pairwise(values)) < 1.51 / 32
    assert 0 <= min(values) < 0.15
    assert 0.85 < max(values) <= 1
    assert statistics.mean(values) == pytest.approx(0.5, abs=0.05)


def test_noise_is_the_same_by_every_route(machine):
    assert (
        machine.values("noise(i, 2.5)", 0, 9)
        == machine.values("noise(x * n - 0.5, 2.5)", 0, 16)[:9]
    )
    along = machine.values("noise(x * 4, 2.5)", 0, 16)
    assert machine.values("noise((1 - x) * 4, 2.5)", 0, 16) == along[::-1]
    assert machine.values("noise(t, 2.5)", 1.125) == [along[4]]


def test_a_palette_loops_and_a_gradient_stops_at_its_ends(machine):
    palette = parse_palette("#f00 #0f0 #00f #000", "p").data
    looped = machine.render(effect_of("palette(i / 8 - 0.25)"), 0, 5, palette=palette)
    assert looped == [BLACK, (32768, 0, 0), RED, (32768, 32768, 0), GREEN]
    ramped = machine.render(effect_of("gradient(i / 2 - 0.5)"), 0, 5, palette=palette)
    assert ramped == [RED, RED, (0, 32768, 32768), BLACK, BLACK]


def test_colours_are_clamped_only_at_the_end(machine):
    assert machine.render(effect_of("(RED * 4 - BLUE + GREEN) / 2")) == [(FULL, 32768, 0)]
    assert machine.render(effect_of("rgb(t, -t, 0)"), 65536.25) == [RED]
    assert machine.render(effect_of("max(hex_color('#f00'), BLUE)")) == [(FULL, 0, FULL)]


def test_a_file_can_use_all_of_the_language(machine):
    effect = compile_effect(
        '''"""Two lines
        of description."""
from ws28xx import *
effect(name=" My  effect ", palette="Ocean", flashes=True)
COLORS: list = [RED, GREEN, BLUE]
rgb = wave = 3

def first_over(limit, start=0):
    """A docstring."""
    for k in range(start, 9):
        if k == 1:
            continue
        if k > limit:
            return k, True
    return 0, False

def pixel(n: int, i) -> Color:
    k, found = first_over(limit=i * 3 - 1)
    if not found:
        return BLACK * rgb
    elif k == 0:
        pass
    else:
        k //= 3
    return COLORS[k]
''',
        "other.py",
    )
    assert machine.render(effect, 0, 4) == [RED, GREEN, BLUE, BLACK]
    assert (effect.name, effect.description) == ("My effect", "Two lines of description.")
    assert (effect.palette, effect.flashes) == ("Ocean", True)


def test_a_long_chain_of_choices_fits_the_registers(machine):
    cases = "".join(
        f"    if i == {k}: return WHITE * hsv(x + {k} / 7).r * RED\n" for k in range(20)
    )
    effect = compile_effect(f"def pixel(x, i):\n{cases}    return BLUE", "chain.py")
    assert machine.render(effect, 0, 21)[::20] == [RED, BLUE]


def test_an_effect_says_what_it_uses():
    def uses(expression):
        effect = effect_of(expression, "unused = palette(0) + light_color")
        return effect.uses_palette, effect.uses_color

    assert uses("hsv(x)") == (False, False)
    assert uses("gradient(t)") == (True, False)
    assert uses("hsv(hue(light_color) + x)") == (False, True)
    plain = compile_effect("def pixel(): return RED", "C:\\effects/northern_lights.py")
    assert (plain.name, plain.palette, plain.flashes) == ("Northern lights", None, False)


def test_only_what_differs_by_pixel_costs_anything():
    simple = effect_of("palette(x + t)").cost
    assert effect_of("palette(x + noise(t) + sqrt(n) * 3 / 7 + sin(t / 3))").cost == simple
    assert effect_of("palette(x + t)", "unused = noise(1, 2)").cost == simple
    shared = effect_of("rgb(noise(x, t), noise(x, t), noise(x, t))")
    assert shared.cost == effect_of("WHITE * noise(x, t)").cost
    assert effect_of("WHITE * (2 * 3 / 6)").bytecode == effect_of("WHITE").bytecode
