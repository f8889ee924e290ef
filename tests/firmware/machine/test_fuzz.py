"""Set WS28XX_FUZZ_RUNS for a longer search."""

import os
import struct
import subprocess

from custom_components.ws28xx.effects import LIBRARY, compile_effect, formats
from custom_components.ws28xx.effects.opcodes import FORMS, OPCODES
from tests.machine import FLAGS, ONE, PROGRAMS
from ws28xx_sim.bench.machine import MACHINE_SOURCES, PALETTE
from ws28xx_sim.build import compile_program


def program_with(opcode):
    constants = [3 * ONE + 5, -(2**31), -1, 0]
    scalars = [formats.FIRST_CONSTANT + k for k in range(len(constants))]
    once = bytes([opcode.number, *range(20, 20 + opcode.outputs), *scalars[: len(opcode.form)]])
    spreads = b"".join(bytes([FORMS["spread"][0].number, scalar, scalar]) for scalar in scalars)
    header = struct.pack("<BBH4i", formats.VERSION, len(constants), len(once), *constants)
    return header + once + spreads + once + bytes([20, 20, 20])


def test_no_bytes_crash_or_hang_the_machine(tmp_path):
    fuzzer = compile_program(
        "machine-fuzzer",
        [*MACHINE_SOURCES, PROGRAMS / "fuzz.cpp"],
        flags=(*FLAGS, "-O0", "-fsanitize=fuzzer"),
        sanitize=True,
        compiler="clang++",
    )
    settings = struct.pack("<q6I3HBB", 99 * ONE, 60, 0, *[30000] * 4, 65535, 9, 0, 5, len(PALETTE))
    seeds = [compile_effect(path.read_bytes(), path.name).bytecode for path in LIBRARY.glob("*.py")]
    for number, bytecode in enumerate(sorted([*seeds, *map(program_with, OPCODES)])):
        (tmp_path / str(number)).write_bytes(settings + PALETTE + bytecode)
    runs = int(os.environ.get("WS28XX_FUZZ_RUNS", "50000"))
    result = subprocess.run(
        [fuzzer, "-seed=1", f"-runs={runs}", "-max_len=1700", "-timeout=20", "."],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        check=False,
    )
    assert result.returncode == 0, result.stderr[-4000:]
    assert f"Done {runs} runs" in result.stderr
