from fractions import Fraction

import pytest

from custom_components.ws28xx.effects import Slider
from tests.machine import ONE, effect_of


def nearest_step(value):
    return round(Fraction(str(value)) * ONE) / ONE


@pytest.mark.parametrize(
    "figures",
    [
        "1, 8, 2",
        "0, 1, 0.3",
        "0, 100, 37",
        "-5, 5, -0.1",
        "0.01, 0.2, 0.05",
        "0, 1, 1 / 3",
        "0, 1, 0.99999",
        "1, 8, 3, 1",
        "0.1, 2, 0.7, 0.1",
        "-30000, 30000, 6, 6",
    ],
)
def test_an_effect_sees_what_the_slider_says(machine, figures):
    setup = f"level = slider('Level', {figures})"
    [slider] = effect_of("RED", setup).sliders

    def seen(fraction):
        return machine.values("level", setup=setup, sliders=[fraction])[0]

    assert machine.values(f"level == ({figures})[2]", setup=setup) == [1]
    assert (seen(0), seen(ONE)) == (nearest_step(slider.minimum), nearest_step(slider.maximum))
    for fraction in range(7, ONE, 4099):
        assert seen(fraction) == nearest_step(slider.value(fraction))


@pytest.mark.parametrize(
    ("figures", "values"),
    [("1, 8, 1, step=1", range(1, 9)), ("0, 100, 50", [1, 29, 37, 57.25, 99])],
)
def test_whole_steps_and_percentages_come_out_exactly(machine, figures, values):
    setup = f"level = slider('Level', {figures})"
    [slider] = effect_of("RED", setup).sliders
    for value in values:
        assert slider.value(slider.fraction(value)) == value
        assert machine.values("level", setup=setup, sliders=[slider.fraction(value)]) == [value]


def test_sliders_keep_their_order_even_if_one_is_unused(machine):
    setup = "a = slider('A', 0, 1, 0)\nb = slider('B b', low=2, high=4, default=3, step=0.5)"
    assert effect_of("RED", setup).sliders == (Slider("A", 0, 1, 0, 0), Slider("B b", 2, 4, 3, 0.5))
    assert machine.values("b", setup=setup, sliders=[0, ONE]) == [4]
