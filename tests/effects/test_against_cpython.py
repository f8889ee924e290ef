"""Random programs give on the real machine what they give in CPython."""

import random
from collections import Counter
from fractions import Fraction

import pytest

from custom_components.ws28xx.effects import EffectError, compile_effect
from tests.effects.reference import STEP, Ball, UnsureError, load
from tests.machine import ONE

PROGRAMS = 80
# CPython leaves this step to the comparison, which knows that 0.999 is next to 0.
SHOW = "def show(a, b, c): return rgb(frac(a), frac(b), frac(c))\n"
LITERALS = [0, 1, 1, 2, 2, 3, 5, 7, 60, 600, 40000, 0.5, 0.25, 1.5, 0.375, 0.1, 0.7, 2.3, 130.5]
OPERATORS = ["+", "+", "+", "-", "-", "*", "*", "*", "/", "/", "//", "%"]
COMPARISONS = ["<", "<=", ">", ">=", "==", "!="]
FUNCTIONS = {
    **dict.fromkeys(("abs", "floor", "ceil", "round", "int", "frac", "clamp", "ease"), 1),
    **dict.fromkeys(("wave", "triangle", "sin", "cos", "exp"), 1),
    "min": 2,
    "max": 2,
    "mix": 3,
    "ramp": 3,
}


class Author(random.Random):
    def expression(self, names, depth, functions):
        def inner():
            return self.expression(names, depth - self.choice((1, 1, 2)), functions)

        def call():
            name = self.choice(list(functions))
            return f"{name}({', '.join(inner() for _ in range(functions[name]))})"

        if depth <= 0:
            return self.choice(names) if self.random() < 0.65 else str(self.choice(LITERALS))
        shapes = {
            lambda: f"({inner()} {self.choice(OPERATORS)} {inner()})": 8,
            lambda: f"({inner()} {self.choice(OPERATORS)} {self.choice(LITERALS)})": 5,
            call: 6,
            lambda: f"{self.choice(('sqrt', 'log'))}(min({inner()}, 900))": 0.5,
            lambda: f"({self.choice(('-', '-', 'not '))}{inner()})": 1,
            lambda: f"({inner()} ** {self.choice((2, 2, 3))})": 0.5,
            lambda: f"({inner()} {self.choice(COMPARISONS)} {inner()})": 1,
            lambda: f"({inner()} {self.choice(('and', 'or'))} {inner()})": 0.5,
            lambda: f"({inner()} if {inner()} < {inner()} else {inner()})": 1,
            lambda: f"[{inner()}, {inner()}, {inner()}][floor({inner()}) % 3]": 0.3,
        }
        return self.choices(list(shapes), list(shapes.values()))[0]()

    def block(self, depth, exits):
        def value(depth):
            return self.expression(["a", "b"], depth, FUNCTIONS)

        def inner(*more_exits):
            return ["    " + line for line in self.block(depth - 1, [*exits, *more_exits])]

        lines = []
        for _ in range(self.randint(1, 2)):
            kind = self.random() if depth else 1
            if kind < 0.5:
                lines += [f"if {value(1)} {self.choice(COMPARISONS[:4])} {value(0)}:", *inner()]
                lines += ["else:", *inner()] if kind < 0.15 else []
            elif kind < 0.7:
                lines += [f"for b in range({self.randint(0, 3)}):", *inner("break", "continue")]
            else:
                lines.append(f"{self.choice('ab')} {self.choice(('=', '+=', '-='))} {value(1)}")
        if depth < 3 and self.random() < 0.3:
            lines.append(self.choice(exits).format(value(1)))
        return lines

    def program(self):
        body = "\n    ".join(self.block(3, ["return {}"]))
        names = ["x", "x", "t", "t", "i", "n"]
        first, second = (self.expression(names, 3, FUNCTIONS | {"helper": 2}) for _ in range(2))
        third = f"helper({self.choice(names)}, {self.expression(names, 1, FUNCTIONS)})"
        return (
            f"def helper(a, b):\n    {body}\n    return a - b\n"
            f"def pixel(x, t, i, n):\n    return show({first}, {second} / 256, {third} / 16)\n"
        )


def check(machine, author, source, total):
    effect = compile_effect(SHOW + source, "random.py")
    pixel = load(source)
    for longest in (10, 4000, 10 * 365 * 86400):
        seconds = Fraction(author.randrange(longest * ONE), ONE)
        length = author.choice((1, 7, 64, 1000, 8192))
        first = author.randrange(length)
        part = range(first, min(first + 2, length))
        for i, levels in zip(part, machine.render(effect, seconds, length, part=part), strict=True):
            try:
                x = Ball(Fraction(2 * i + 1, 2 * length), STEP if length & (length - 1) else 0)
                expected = pixel(x, Ball(seconds), Ball(i), Ball(length))
            except UnsureError:
                total["unsure"] += 3
                continue
            for level, ball in zip(levels, expected, strict=True):
                miss = abs((level * STEP - ball.value + Fraction(1, 2)) % 1 - Fraction(1, 2))
                assert miss <= ball.error, f"{source}t={seconds} i={i} n={length} gave {levels}"
                total["close" if ball.error < 0.005 else "unsure"] += 1


@pytest.mark.parametrize("seed", range(5))
def test_the_machine_agrees_with_cpython(machine, seed):
    author = Author(seed)
    total = Counter()
    for _ in range(PROGRAMS):
        try:
            check(machine, author, author.program(), total)
        except EffectError as error:
            total[error.message[:20]] += 1
    # Most programs must compile, and most of their results must be pinned down.
    assert total["close"] > PROGRAMS * 6, total
    assert total["close"] > total["unsure"] * 2, total
