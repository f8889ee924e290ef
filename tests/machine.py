"""The firmware's effect machine, built with sanitizers, as the fixture `machine`."""

import subprocess
from pathlib import Path

import pytest

from custom_components.ws28xx.effects import MAX_SLIDERS, compile_effect
from ws28xx_sim.compiler import COMPONENTS, compile_program

ONE = 65536
PROGRAMS = Path(__file__).parent / "firmware" / "core" / "effects"
FLAGS = (f"-I{COMPONENTS}",)


class RefusedError(Exception):
    pass


def defaults(effect):
    return [slider.fraction(slider.default) for slider in effect.sliders]


def effect_of(expression, setup="", takes="x, t, i, n"):
    return compile_effect(f"{setup}\ndef pixel({takes}):\n    return {expression}\n", "test.py")


class Machine:
    def __init__(self, process):
        self._process = process

    def run(
        self,
        bytecode,
        seconds=0,
        length=1,
        *,
        color=(65535, 65535, 65535),
        palette=b"",
        sliders=(),
        part=None,
        width=0,
        second_of_day=None,
    ):
        """Return (r, g, b), from 0 to 65535, for each pixel in the range `part`, or for all."""
        part = range(length) if part is None else part
        sliders = [*sliders, *[0] * MAX_SLIDERS][:MAX_SLIDERS]
        numbers = (round(seconds * ONE), length, *color, *sliders, part.start, len(part))
        numbers += (width, -1 if second_of_day is None else round(second_of_day * 1e6))
        print(f"x{bytecode.hex()} x{palette.hex()}", *numbers, file=self._process.stdin, flush=True)
        answer = self._process.stdout.readline()
        assert answer, "the machine crashed"
        if answer.startswith("refused"):
            raise RefusedError(answer.split()[1])
        levels = iter(map(int, answer.split()))
        return list(zip(levels, levels, levels, strict=True))

    def render(self, effect, *args, **options):
        return self.run(effect.bytecode, *args, **{"sliders": defaults(effect)} | options)

    def values(self, expression, *args, setup="", takes="x, t, i, n", **options):
        """Return a number's exact value for each pixel. It must be within 2**30 of zero."""
        setup += (
            "\ndef digits(v): return rgb(frac(v), frac(floor(v) / 65536), frac(v // 65536 / 65536))"
        )
        pixels = self.render(effect_of(f"digits({expression})", setup, takes), *args, **options)
        return [r / ONE + g + ((b ^ 0x8000) - 0x8000) * ONE for r, g, b in pixels]


@pytest.fixture(scope="session")
def machine():
    sources = [PROGRAMS / "driver.cpp"]
    program = compile_program("machine-driver", sources, flags=FLAGS, sanitize=True, with_core=True)
    with subprocess.Popen(
        [program], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as run:
        yield Machine(run)
    assert run.returncode == 0
