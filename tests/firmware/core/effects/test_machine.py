import itertools
import struct
from pathlib import Path

import pytest

from custom_components.ws28xx.effects import LIBRARY, compile_effect, formats
from custom_components.ws28xx.effects.bytecode.opcodes import FORMS, OPCODES
from tests.machine import ONE, RefusedError, effect_of

POSITION, SPREAD, MASK = (FORMS[name][0].number for name in ("position", "spread", "mask"))
EXTREMES = [0, 1, -1, ONE, -ONE, 3 * ONE + 7, -(2**24) - 5, 2**28 + 3, 2**31 - 1, -(2**31)]


def program(pixel=(POSITION, 0), *, frame=(), constants=(), result=(0, 0, 0), version=1):
    header = struct.pack(f"<BBH{len(constants)}i", version, len(constants), len(frame), *constants)
    return header + bytes([*frame, *pixel, *result])


def test_opcodes_that_nodes_have_saved_keep_their_numbers():
    first_version = (Path(__file__).parent / "opcodes-1.txt").read_text().split()
    assert [f"{code.name}:{code.form}" for code in OPCODES][: len(first_version)] == first_version


@pytest.mark.parametrize(
    ("bytecode", "reason"),
    [
        (b"", "effect_version"),
        (program(version=2), "effect_version"),
        (program()[:6], "effect_truncated"),
        (b"\x01\x09" + program()[2:], "effect_truncated"),
        (program((POSITION, 0, MASK, 0, 0)), "effect_truncated"),
        (program(frame=(SPREAD, 20)), "effect_truncated"),
        (program((len(OPCODES), 0)), "effect_instruction"),
        (program((POSITION, formats.VECTORS)), "effect_register"),
        (program((MASK, 0, 0, 0)), "effect_register"),
        (program((SPREAD, 0, formats.FIRST_CONSTANT)), "effect_register"),
        (program(frame=(SPREAD, 20, 20)), "effect_register"),
        (program(result=(0, 0, 1)), "effect_register"),
        (program(constants=[0] * 247), "effect_register"),
        (program((POSITION, 0) * 600), "effect_too_costly"),
        (program(frame=(POSITION, 20) * 764), "effect_too_long"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_unsafe_bytecode_is_refused_with_a_reason(machine, bytecode, reason):
    with pytest.raises(RefusedError, match=reason):
        machine.run(bytecode)


def test_bytecode_at_the_limits_runs(machine):
    longest = program(frame=(POSITION, 20) * 270 + (SPREAD, 255, 255), constants=[0] * 246)
    assert len(longest) == formats.MAX_PROGRAM_BYTES
    assert machine.run(longest) == [(32768, 32768, 32768)]


@pytest.mark.parametrize(
    ("palette", "reason"),
    [
        (bytes([3, 0, 0, 0, 0]), "palette_version"),
        (bytes([2, 0, 0, 0, 0]), "palette_length"),
        (bytes([2, *[0] * 6 * 17]), "palette_length"),
        (bytes([2, 0, 0, 0, 0, 1, 128]), "palette_position"),
        (bytes([2, 0, 0, 0, 0, 9, 0, 0, 0, 0, 0, 8, 0]), "palette_position"),
        (bytes([1]), "palette_length"),
        (bytes([1, 0, 0, 0]), "palette_length"),
        (bytes([1] + [0] * 4 * 17), "palette_length"),
        (bytes([1, 2, 0, 0, 0]), "palette_kind"),
    ],
)
def test_a_broken_palette_is_refused_with_a_reason(machine, palette, reason):
    with pytest.raises(RefusedError, match=reason):
        machine.run(program(), palette=palette)


def operate(machine, opcode, inputs):
    """Return an instruction's first output, all 32 bits of it."""
    registers = [formats.FIRST_CONSTANT + k for k in range(len(inputs) + 2)]
    *operands, low_half, one_step = registers
    pixel = [byte for register in operands for byte in (SPREAD, register, register)]
    pixel += [opcode.number, *range(opcode.outputs), *operands]
    pixel += [FORMS["multiply"][0].number, 1, 0, one_step, MASK, 1, 1, low_half]
    pixel += [MASK, 0, 0, low_half]
    [(low, high, _)] = machine.run(program(pixel, constants=[*inputs, 0xFFFF, 1], result=(0, 1, 0)))
    return low + (high << 16)


@pytest.mark.parametrize("name", [name for name, forms in FORMS.items() if forms[0].form])
def test_every_form_of_an_operation_has_the_same_defined_result(machine, name):
    arity = len(FORMS[name][0].form)
    values = EXTREMES if arity < 3 else [0, -1, 2**31 - 1, -(2**31)]
    for inputs in itertools.product(values, repeat=arity):
        assert len({operate(machine, opcode, inputs) for opcode in FORMS[name]}) == 1


@pytest.mark.parametrize(
    ("name", "python"),
    [
        ("add", lambda a, b: a + b),
        ("multiply", lambda a, b: a * b // ONE),
        ("divide", lambda a, b: b and a * ONE // b),
        ("modulo", lambda a, b: b and a % b),
    ],
)
def test_overflow_wraps_and_dividing_by_zero_gives_zero(machine, name, python):
    for a, b in itertools.product(EXTREMES, repeat=2):
        assert operate(machine, FORMS[name][0], (a, b)) == python(a, b) % 2**32


def test_a_pixel_is_the_same_however_the_strip_is_cut_up(machine):
    effect = compile_effect((LIBRARY / "fireplace.py").read_bytes(), "fireplace.py")
    palette = bytes([1, 0, 0, 0, 0, 0, 255, 128, 0])
    whole = machine.render(effect, 12.5, 101, palette=palette)
    parts = [range(a, b) for a, b in itertools.pairwise([0, 1, 8, 41, 73, 73, 101])]
    pieces = [machine.render(effect, 12.5, 101, palette=palette, part=part) for part in parts]
    assert [pixel for piece in pieces for pixel in piece] == whole
    assert len(set(whole)) > 90


def test_with_no_palette_an_effect_has_the_lights_colour(machine):
    assert machine.render(effect_of("palette(x)"), 0, 3, color=(9, 80, 700)) == [(9, 80, 700)] * 3


def test_inputs_out_of_range_are_held_to_it(machine):
    setup = "level = slider('Level', 0, 10, 5)"
    assert machine.values("level", setup=setup, sliders=[2**32 - 1]) == [10]
    assert machine.values("t", -5) == [0]
    assert machine.values("n", 0, 0, part=range(1)) == [1]
    assert machine.values("n", 0, 10**6, part=range(1)) == [formats.MAX_LENGTH]


@pytest.mark.parametrize("color", [(0, 1, 32767), (32768, 65534, 65535)])
def test_the_lights_colour_passes_through_unchanged(machine, color):
    assert machine.render(effect_of("light_color"), color=color) == [color]
