"""Effects stay exact and smooth however long they run."""

import math
from fractions import Fraction

import pytest

from custom_components.ws28xx.effects import LIBRARY, compile_effect, parse_palette
from tests.machine import ONE, defaults, effect_of

DAY = 86400
# Where 32 bits of time, or of a small multiple of it, run out; and where clocks in ms do.
MOMENTS = [2**13, 2**15, 2**16, 2**18, 2**32 // 1000, 200 * DAY, 2**31, 2**32 - 2]
PALETTE = parse_palette("#f00 #0f0 #00f", "p").data
F = Fraction


@pytest.mark.parametrize(
    ("expression", "python"),
    [
        ("frac(x + t / 4)", lambda x, t, i: (x + t / 4) % 1),
        ("frac(t * 0.1)", lambda x, t, i: t / 10 % 1),
        ("frac((x - t) * 0.3)", lambda x, t, i: (x - t) * F(3, 10) % 1),
        ("(t * 7.3) % n", lambda x, t, i: t * F(73, 10) % 8),
        ("(x + t) * (n / 5) % 3", lambda x, t, i: (x + t) * F(8 * ONE // 5, ONE) % 3),
        ("(i - t) / n % 3", lambda x, t, i: (i - t) / 8 % 3),
        ("t % 0.7", lambda x, t, i: t % F(7, 10)),
        ("t // 0.7 % 1000", lambda x, t, i: t // F(7, 10) % 1000),
        ("t % 86400", lambda x, t, i: t % DAY),
        ("(i + floor(t * 5)) // 3 % 7", lambda x, t, i: (i + t * 5 // 1) // 3 % 7),
        ("floor(i - t * 5) % 3", lambda x, t, i: math.floor(i - t * 5) % 3),
        ("(t * (1 + x)) % 5", lambda x, t, i: t * (1 + x) % 5),
        ("(t / (1 + x)) % 5", lambda x, t, i: t / (1 + x) % 5),
        ("min(t / 600, 1)", lambda x, t, i: min(t / 600, 1)),
        ("clamp(t / 10 - x)", lambda x, t, i: 1),
        ("t > i + 100", lambda x, t, i: 1),
        ("exp(-t) + 1 / (t + 1)", lambda x, t, i: 1 / (t + 1)),
    ],
)
def test_time_is_exact_after_years(machine, expression, python):
    for moment in MOMENTS:
        for seconds in (moment - F(1, ONE), moment + F(21845, ONE)):
            expected = [float(python(F(2 * i + 1, 16), seconds, i)) for i in range(8)]
            got = machine.values(expression, seconds, 8)
            assert got == pytest.approx(expected, abs=1 / ONE, rel=0)


def test_a_sine_of_time_keeps_its_phase(machine):
    for moment in MOMENTS:
        assert machine.values("sin(t)", moment) == pytest.approx([math.sin(moment)], abs=0.001)


def test_a_count_of_ticks_stays_in_step_with_its_remainder(machine):
    for tick in (10**6, 10**8 + 1):
        edge = math.ceil(tick * F(7, 10) * ONE)
        for steps in range(edge - 2, edge + 2):
            [turned] = machine.values(f"t // 0.7 == {tick}", F(steps, ONE))
            assert machine.values("t % 0.7 < 0.1", F(steps, ONE)) == [turned]
            assert turned == (steps >= edge)


@pytest.mark.parametrize(
    "effect",
    [
        effect_of("palette(x + t / 4)"),
        effect_of("WHITE * noise(x * 8, t * 2)"),
        effect_of("WHITE * noise(x * 8 - t, t / 3)"),
        effect_of("WHITE * noise(t * 4)"),
        effect_of("WHITE * sin(x * 9 + t * 2.7)"),
        effect_of("WHITE * wave(t * rate + x)", "rate = slider('Rate', 0, 3, 1.1)"),
        *(
            compile_effect((LIBRARY / f"{name}.py").read_bytes(), name)
            for name in ("rainbow", "fireplace", "twinkle", "bouncing_balls")
        ),
    ],
    ids=lambda effect: effect.name,
)
def test_effects_never_jump_and_never_freeze(machine, effect):
    def change(moment, interval):
        before, after = (
            machine.run(effect.bytecode, at, 30, palette=PALETTE, sliders=defaults(effect))
            for at in (moment - interval, moment + interval)
        )
        pairs = zip(sum(before, ()), sum(after, ()), strict=True)
        return max(abs(a - b) for a, b in pairs) / ONE

    for moment in MOMENTS:
        assert change(moment, 1 / 8192) < 0.02
        assert change(moment, 1 / 64) > 0


def test_ticks_go_on_at_each_pixels_own_rate(machine):
    expression = "hash(i, floor(t * 2 + hash(i)))"
    for moment in MOMENTS:
        frames = [machine.values(expression, moment + k / 16 - 0.5, 16) for k in range(17)]
        assert {len(set(history)) for history in zip(*frames, strict=True)} == {3}


def test_natural_uses_of_time_need_no_long_division_for_each_pixel():
    for expression in ["(x + t) / 3", "(i + t * 5) % n", "floor(i - t * 5) % 3", "sin(x * 9 + t)"]:
        assert effect_of(f"WHITE * frac(({expression}) / 7)").cost < 70, expression
