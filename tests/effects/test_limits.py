"""No file crashes or stalls the compiler."""

import random
import re

import pytest

from custom_components.ws28xx.effects import LIBRARY, EffectError, compile_effect
from custom_components.ws28xx.effects.limits import MAX_CHARACTERS, MAX_ITEMS


def pixel(*lines):
    return "def pixel(x, t, i):\n" + "".join(f"    {line}\n" for line in lines)


def calls(count, body):
    functions = "".join(f"def f{k + 1}(a): return {body.format(k)}\n" for k in range(count))
    return f"def f0(a): return a\n{functions}" + pixel(f"return RED * f{count}(x)")


def total(count, term):
    return pixel(f"return RED * sum({term} for k in range({count}))")


HOSTILE = {
    "a long file": ("#" * (MAX_CHARACTERS + 1), "too long"),
    "a huge file": (b"\xff" * 10**7, "too long"),
    "brackets": ("a = " + "(" * 7000 + ")" * 7000, "nested"),
    "signs": ("a = " + "-" * 15000 + "1", "nested"),
    "a long sum": ("a = 1" + "+1" * 7000, "nested"),
    "powers": ("a = 1" + "**1" * 5000, "nested"),
    "dots": ("a = RED" + ".r" * 7000, "nested"),
    "elifs": (pixel("if i: pass", *["elif i: pass"] * 800), "nested"),
    "indents": (pixel(*(" " * k + "if i:" for k in range(120))), "nested"),
    "deep calls": (calls(400, "f{}(a)"), "nested"),
    "doubling calls": (calls(30, "f{0}(a) + f{0}(a + 1)"), "written out"),
    "digits": ("a = " + "9" * 15000, "too large"),
    "hex digits": ("a = 0x" + "f" * 15000, "too large"),
    "infinity": ("a = 1e999", "too large"),
    "squaring": (pixel("a = 3", "for k in range(99): a *= a"), "too large"),
    "a long range": (total(MAX_ITEMS + 1, "k"), "256 items"),
    "a huge range": (total(10**14, "k"), "256 items"),
    "a long list": (f"a = [{'1,' * (MAX_ITEMS + 1)}]", "256 items"),
    "idle loops": (
        pixel(*(" " * k + "for k in range(256):" for k in range(9)), " " * 9 + "pass"),
        "written out",
    ),
    "doubling lists": (pixel("a = 1", "for k in range(99): a = [a, a]"), "4 deep"),
    "wrapped lists": (pixel("a = [1]", "for k in range(99): a = enumerate(a)"), "4 deep"),
    "wide lists": (pixel("a = 1", "for k in range(4): a = [a for j in range(256)]"), "written out"),
    "cost": (total(80, "noise(x, k)"), "for each pixel, and the most is 2000"),
    "bytes": (total(200, "hash(k)"), "bytes, and the most is 1536"),
    "registers": (
        pixel("a = [hash(i, k) for k in range(33)]", "return RED * sum(v * sum(a) for v in a)"),
        "too many values at once",
    ),
}


@pytest.mark.parametrize(("source", "words"), HOSTILE.values(), ids=HOSTILE)
def test_a_file_past_a_limit_is_refused(source, words):
    with pytest.raises(EffectError, match=words):
        compile_effect(source, "big.py")


@pytest.mark.parametrize(
    "source",
    [
        pixel("return RED").ljust(MAX_CHARACTERS, "#").encode("utf-16"),
        total(MAX_ITEMS, "k"),
        total(66, "noise(x, 1) + k * 0.01"),
        pixel("return RED * (x" + " + x" * 90 + ")"),
        pixel(*(" " * k + "for k in [1]:" for k in range(95)), " " * 95 + "return RED"),
        pixel("a = 0.7", "for k in range(256): a = a * a + 0.1", "return RED * a"),
        pixel("return RED * 9 ** 9.5 ** 9.5 * 0.1 ** -1e13"),
    ],
    ids=range(7),
)
def test_a_file_at_a_limit_runs(machine, source):
    [(red, green, blue)] = machine.render(compile_effect(source, "big.py"))
    assert red > green == blue == 0


def test_a_limit_met_inside_a_built_in_name_points_at_the_effect():
    for depth in range(94, 99):
        try:
            compile_effect(pixel("return " + "+" * depth + "PINK.r * RED"), "big.py")
        except EffectError as error:
            assert error.line == 2  # noqa: PT017


@pytest.mark.filterwarnings("ignore::SyntaxWarning")
def test_a_damaged_effect_runs_or_gets_an_error(machine):
    chance = random.Random(1)
    effects = [re.findall(r"[\w.]+|\W", path.read_text()) for path in sorted(LIBRARY.glob("*.py"))]
    words = [word for effect in effects for word in effect if word.strip()]
    words += ["None", "[]", "''", "\\", "\t", "1e14", "1e-9", "**", "%", "//", "range", "max", ".r"]
    ran = 0
    for _ in range(600):
        pieces = list(chance.choice(effects))
        for _ in range(chance.randint(1, 2)):
            pieces[chance.randrange(len(pieces))] = chance.choice(words)
        source = "".join(pieces)
        try:
            ran += len(machine.render(compile_effect(source, "damaged.py"), 5.5))
        except EffectError as error:
            assert error.column <= len(source.split("\n")[error.line - 1]) + 1  # noqa: PT017
    assert ran > 40
