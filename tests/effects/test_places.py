"""The language on a matrix: places, directions, noise in three dimensions, and the hour."""

import math

import numpy as np
import pytest

from custom_components.ws28xx.effects import EffectError, compile_effect
from custom_components.ws28xx.effects.bytecode.assembler import runs_on_first_release
from tests.machine import ONE, effect_of

TAKES = "x, y, z, t, i, n, distance, angle, width, height"
OF_A_MATRIX = ["y", "z", "distance", "angle", "width", "height"]
SIZES = [(8, 8), (32, 8), (5, 19), (64, 32)]


@pytest.fixture
def grid(machine):
    def values(expression, width, height, seconds=0):
        found = machine.values(expression, seconds, width * height, takes=TAKES, width=width)
        return np.reshape(found, (height, width))

    return values


def from_centre(width, height):
    """Return how many pixels each is to the right of the centre, and below it."""
    return np.meshgrid(*(np.arange(side) + 0.5 - side / 2 for side in (width, height)))


@pytest.mark.parametrize(("width", "height"), SIZES)
def test_x_runs_to_the_right_and_y_downwards(grid, width, height):
    right, down = from_centre(width, height)
    assert grid("x", width, height) == pytest.approx(right / width + 0.5, abs=1 / ONE)
    assert grid("y", width, height) == pytest.approx(down / height + 0.5, abs=1 / ONE)
    number = "floor(y * height) * width + floor(x * width)"
    assert grid(number, width, height).ravel().tolist() == list(range(width * height))
    assert (grid("n + z", width, height) == width * height + 0.5).all()


@pytest.mark.parametrize(("width", "height"), SIZES)
def test_circles_are_round_and_angles_true(grid, width, height):
    right, down = from_centre(width, height)
    distance = np.hypot(right, down) / math.hypot(width / 2, height / 2)
    assert grid("distance", width, height) == pytest.approx(distance, abs=3e-4)
    angle = np.arctan2(right, 0 - down) / math.tau % 1
    assert grid("angle", width, height) == pytest.approx(angle, abs=3e-4)


def test_a_plain_strip_is_a_matrix_of_one_row(machine):
    def values(expression):
        return machine.values(expression, 0, 50, takes=TAKES)

    assert values("x") == machine.values("x", 0, 50)
    assert {*values("y + z + width * 100 + height * 10")} == {5011}
    assert values("distance") == pytest.approx(np.abs(np.linspace(-0.98, 0.98, 50)), abs=1e-3)
    assert values("angle") == [0.75] * 25 + [0.25] * 25


@pytest.mark.parametrize("scale", [0.01, 1, 13, 200, 2500])
def test_hypot_and_atan2_are_pythons(grid, scale):
    right, down = (each * scale for each in from_centre(17, 15))
    a, b = f"(floor(y * 15) - 7) * {scale}", f"(floor(x * 17) - 8) * {scale}"
    rounding = 3 / ONE
    lengths = pytest.approx(np.hypot(down, right), rel=1 / 4000, abs=rounding)
    assert grid(f"hypot({a}, {b})", 17, 15) == lengths
    angles = pytest.approx(np.arctan2(down, right), abs=1 / 2500 + rounding / scale)
    assert grid(f"atan2({a}, {b})", 17, 15) == angles


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("hypot(3, 4)", 5),
        ("hypot(t * 3, t * -4)", 5),
        ("hypot(t * 2, t * 3, 6)", 7),
        ("hypot(t * 30000, t * 30000)", 32768),
        ("atan2(1, 0)", math.pi / 2),
        ("atan2(0, -t)", math.pi),
    ],
)
def test_hypot_and_atan2_of_plain_numbers(machine, expression, value):
    assert machine.values(expression, 1) == [pytest.approx(value, rel=1e-4)]


def test_noise_wanders_smoothly_along_each_of_three_axes(grid):
    cube = np.array([grid("noise(x * 8, y * 8, t)", 64, 64, k / 8) for k in range(9)])
    assert 0 <= cube.min() < 0.15
    assert 0.85 < cube.max() <= 1
    for axis in range(3):
        assert 0.05 < np.abs(np.diff(cube, axis=axis)).max() < 0.2
        near, far = cube.take(0, axis), cube.take(8, axis)
        assert np.abs(near - far).mean() > 0.1


def test_noise_is_the_same_whichever_way_the_pixels_come(grid):
    column, row = "floor(x * 16)", "floor(y * 16)"

    def noise(a, b, c="t"):
        return grid(f"noise(({a}) / 4 - 2, ({b}) / 4 - 2, {c})", 16, 16, 1.5)

    usual = noise(column, row)
    assert (noise(f"15 - {column}", row) == usual[:, ::-1]).all()
    assert (noise(row, column) == usual.T).all()
    assert (noise(row, f"15 - {column}") == usual[::-1].T).all()
    assert (noise(column, row, "t + z - 0.5") == usual).all()


def test_a_spot_and_a_bar_go_by_the_pixels_of_their_own_axis(grid):
    assert grid("spot(x, 0.5)", 32, 8).sum(axis=1) == pytest.approx([1] * 8, abs=0.01)
    assert grid("spot(y, 0.3)", 32, 8).sum(axis=0) == pytest.approx([1] * 32, abs=0.01)
    assert grid("fill(y, 5 / 16)", 32, 8)[:, 0].tolist() == [1, 1, 0.5, 0, 0, 0, 0, 0]
    assert grid("spot(distance, 0.5)", 32, 8).sum(axis=1).min() > 1.5


@pytest.mark.parametrize(("second", "hour"), [(None, -1), (0, 0), (48600, 13.5), (86399.99, 24)])
def test_the_hour_is_the_time_of_day(machine, second, hour):
    (found,) = machine.values("hour", takes="hour", second_of_day=second)
    assert found == pytest.approx(hour, abs=1 / ONE)
    assert found < 24


@pytest.mark.parametrize("name", OF_A_MATRIX)
def test_taking_a_new_parameter_makes_a_matrix_effect(name):
    effect = effect_of("color2", takes=name)
    assert effect.is_matrix
    assert not runs_on_first_release(effect.bytecode)
    with pytest.raises(EffectError, match=rf"def pixel\(x, t, {name}\)"):
        effect_of(f"RED * {name}")


@pytest.mark.parametrize("level", ["hour", "hypot(x, 1)", "atan2(x, t)", "noise(x, t, 0)"])
def test_a_strip_effect_may_need_newer_firmware(level):
    effect = effect_of(f"RED * {level}", takes="x, t, hour")
    assert not effect.is_matrix
    assert not runs_on_first_release(effect.bytecode)


@pytest.mark.parametrize("name", [*OF_A_MATRIX, "hour", "hypot", "atan2"])
@pytest.mark.parametrize(
    "source",
    [
        "NAME = 0.3\ndef pixel(x): return RED * (x * NAME)",
        "def pixel(x):\n    NAME = x * 2\n    return RED * NAME",
        "def NAME(a): return a * a\ndef pixel(x): return RED * NAME(x)",
        "def glow(NAME): return RED * NAME\ndef pixel(x): return glow(NAME=x)",
        "def pixel(x): return RED * sum([x * NAME for NAME in range(3)])",
        "NAME = slider('Size', 0, 1, 0.5)\ndef pixel(x): return RED * spot(x, NAME)",
    ],
)
def test_a_file_with_its_own_use_for_a_new_name_compiles_as_ever(source, name):
    effect, usual = (compile_effect(source.replace("NAME", n), "old.py") for n in (name, "own"))
    assert effect == usual
    assert runs_on_first_release(effect.bytecode)
