import struct

from custom_components.ws28xx.effects import LIBRARY, compile_effect, formats, parse_palette
from custom_components.ws28xx.effects.bytecode.opcodes import FORMS, OPCODES
from tests.fuzzing import fuzz
from tests.machine import ONE, PROGRAMS
from ws28xx_sim.bench.machine import PALETTE


def program_with(opcode):
    constants = [3 * ONE + 5, -(2**31), -1, 0]
    scalars = [formats.FIRST_CONSTANT + k for k in range(len(constants))]
    once = bytes([opcode.number, *range(20, 20 + opcode.outputs), *scalars[: len(opcode.form)]])
    spreads = b"".join(bytes([FORMS["spread"][0].number, scalar, scalar]) for scalar in scalars)
    header = struct.pack("<BBH4i", formats.VERSION, len(constants), len(once), *constants)
    return header + once + spreads + once + bytes([20, 20, 20])


def test_no_bytes_crash_or_hang_the_machine(tmp_path):
    settings = struct.pack(
        "<q6I3H3B", 99 * ONE, 60, 0, *[30000] * 4, 65535, 9, 0, 5, 7, len(PALETTE)
    )
    seeds = [compile_effect(path.read_bytes(), path.name).bytecode for path in LIBRARY.glob("*.py")]
    inputs = [settings + PALETTE + each for each in sorted([*seeds, *map(program_with, OPCODES)])]
    stops = parse_palette("#f00 at 10, light at 10, #00f, #fff at 90", "stops").uneven_data
    with_stops = settings[:-1] + bytes([len(stops)]) + stops
    inputs += [with_stops + program_with(FORMS[name][0]) for name in ("palette", "gradient")]
    fuzz(PROGRAMS / "fuzz.cpp", inputs, tmp_path, runs=20_000, max_length=1700)
