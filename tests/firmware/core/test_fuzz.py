"""Set WS28XX_FUZZ_RUNS for a longer search."""

import json
import os
import subprocess
from pathlib import Path

from tests.integration.formats.samples import SAMPLES
from tests.machine import FLAGS
from ws28xx_sim.build import compile_program
from ws28xx_sim.core import core_sources

# The language of fuzz.cpp.
SEPARATOR = b"\xff\xfe\xfd"
LETTERS = {
    "set_layout": b"L",
    "try_layout": b"T",
    "set_light": b"I",
    "set_pixels": b"P",
    "set_clock": b"C",
    "preview": b"V",
}
SAVED, RESTART, A_SECOND, A_DAY = b"S", b"R", b"W\x14", b"W\x24"
CRC_BYTES = 4


def seeds_from(sample):
    commands = json.loads((sample / "commands.json").read_text())
    steps = [LETTERS[name] + bytes.fromhex(text) for name, text in commands if name in LETTERS]
    layout = next(step for step in steps if step.startswith(b"L"))
    yield [*steps, A_SECOND, RESTART, A_DAY]
    for step in steps:
        yield [step]
        yield [layout, step, A_SECOND]
    for text in json.loads((sample / "saved_state.json").read_text()).values():
        saved = SAVED + bytes.fromhex(text)[:-CRC_BYTES]
        yield [saved, A_DAY, RESTART]
        yield [saved, layout, steps[-2]]


def test_no_command_or_saved_state_crashes_a_node(tmp_path):
    fuzzer = compile_program(
        "node-fuzzer",
        [*core_sources(), Path(__file__).with_name("fuzz.cpp")],
        flags=(*FLAGS, "-O0", "-fsanitize=fuzzer"),
        sanitize=True,
        compiler="clang++",
    )
    for number, steps in enumerate(seed for sample in SAMPLES for seed in seeds_from(sample)):
        (tmp_path / str(number)).write_bytes(SEPARATOR.join(steps))
    runs = int(os.environ.get("WS28XX_FUZZ_RUNS", "1000"))
    result = subprocess.run(
        [fuzzer, "-seed=1", f"-runs={runs}", "-max_len=2000", "-timeout=20", "."],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        check=False,
    )
    assert result.returncode == 0, result.stderr[-4000:]
    assert f"Done {runs} runs" in result.stderr
