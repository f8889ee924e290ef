"""The manual and the stub say what the compiler does."""

import ast
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from custom_components.ws28xx.effects import (
    LIBRARY,
    STUB,
    compile_effect,
    formats,
    limits,
    parse_palette,
    sliders,
)
from custom_components.ws28xx.effects.language.functions import FUNCTIONS
from custom_components.ws28xx.effects.stub import declarations

MANUAL = (Path(__file__).parents[2] / "docs" / "writing-effects.md").read_text()


def examples(language):
    found = re.findall(rf"```{language}\n(.*?)```", MANUAL, re.DOTALL)
    assert found
    return found


@pytest.mark.parametrize("length", [10, 1000])
@pytest.mark.parametrize("source", examples("python"), ids=lambda source: source[:30])
def test_each_example_lights_a_short_strip_and_a_long_one(machine, source, length):
    effect = compile_effect(source, "example.py")
    frames = [machine.render(effect, seconds, length) for seconds in (0.05, 1.3, 601.9)]
    assert max(max(pixel) for frame in frames for pixel in frame) > 30000
    assert effect.cost < 320


def test_the_example_palettes_are_palettes():
    assert [len(parse_palette(source, "p").data) for source in examples("palette")] == [17, 65, 13]


def test_the_stated_limits_are_the_real_ones():
    table = MANUAL.split("### Limits")[1].split("##")[0]
    assert [int(figure) for figure in re.findall(r"\| (\d+) \|", table)] == [
        limits.MAX_CHARACTERS,
        limits.MAX_NESTING,
        limits.MAX_ITEMS,
        limits.MAX_STEPS,
        limits.MAX_NAME_LENGTH,
        limits.MAX_TAGS,
        limits.MAX_ALIASES,
        formats.MAX_SLIDERS,
        sliders.MAX_STEPS,
        formats.VECTORS,
        formats.MAX_PROGRAM_BYTES,
        formats.MAX_COST,
        formats.MAX_PALETTE_COLORS,
    ]


def test_the_stub_declares_exactly_the_functions_that_exist():
    declared = {name for name, node in declarations().items() if isinstance(node, ast.FunctionDef)}
    assert declared == {*FUNCTIONS, "effect", "slider"}
    assert all(f"`{name}" in MANUAL for name in declarations())


def test_an_editor_finds_nothing_wrong_with_effects_beside_the_stub(tmp_path):
    for path in (STUB, *LIBRARY.glob("*.py")):
        shutil.copy(path, tmp_path)
    for number, source in enumerate(examples("python")):
        (tmp_path / f"example_{number}.py").write_text(f"from ws28xx import *\n{source}")
    result = subprocess.run(
        [sys.executable, "-m", "mypy", "--check-untyped-defs", "--no-site-packages", "."],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        check=False,
    )
    assert result.returncode == 0, result.stdout
