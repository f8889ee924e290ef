"""The machine on the ESP32-C3's instruction set, in an emulator."""

import struct

import pytest

from custom_components.ws28xx.effects import LIBRARY, compile_effect, formats
from custom_components.ws28xx.effects.bytecode.opcodes import FORMS, OPCODES
from tests.machine import ONE, defaults
from ws28xx_sim.bench import rv32
from ws28xx_sim.bench.machine import PALETTE, MachineBench

EFFECTS = [
    compile_effect((LIBRARY / f"{name}.py").read_bytes(), name)
    for name in ("rainbow", "fireplace", "twinkle", "bouncing_balls")
]

# Typical inputs: a number runs evenly along the strip up to its figure, and high words are small.
TYPICAL = {
    "divide_whole": (3, 7),
    "multiply_low": (3, 1 / ONE, 0.7),
    "saturate": (3, 0),
    "long_scale": (3, 9 / ONE, 3 / ONE, 7 / ONE),
    "spot": (1, 0.5, 0.05, 20),
    # A new cell for every eighth pixel.
    "noise": (32, 5),
    **dict.fromkeys(("unit", "ease", "gradient", "hue"), (1, 0.9, 0.8)),
    "wheel": (3, 0.2, 0.9),
    **dict.fromkeys(
        ("long_add", "long_subtract", "long_multiply", "long_divide", "long_modulo"),
        (3, 9 / ONE, 7, 0),
    ),
}


@pytest.fixture(scope="module")
def bench():
    return MachineBench()


def measured_cost(bench, opcode):
    figures = TYPICAL.get(opcode.name, (3, 0.7, 0.4))
    head = struct.pack("<BBH", formats.VERSION, len(figures), 0)
    head += b"".join(struct.pack("<i", round(figure * ONE)) for figure in figures)
    head += bytes([FORMS["position"][0].number, 9])
    for k in range(len(figures)):
        head += bytes([FORMS["multiply"][0].number, k, 9, formats.FIRST_CONSTANT + k])
    inputs = [k + formats.FIRST_CONSTANT * (kind == "s") for k, kind in enumerate(opcode.form)]
    instruction = bytes([opcode.number, *range(10, 10 + opcode.outputs), *inputs])
    result = bytes([9, 9, 9])
    return bench.frame(head + instruction + result).per_pixel - bench.frame(head + result).per_pixel


def test_each_opcodes_cost_is_about_what_it_takes(bench):
    measured = {opcode: measured_cost(bench, opcode) for opcode in OPCODES}
    assert {
        (opcode.name, opcode.form, opcode.cost): round(real)
        for opcode, real in measured.items()
        if abs(opcode.cost - real) > 1 + real * 0.15
    } == {}


@pytest.mark.parametrize("effect", EFFECTS, ids=lambda effect: effect.name)
def test_an_effects_cost_is_about_what_it_takes(bench, effect):
    frame = bench.frame(effect.bytecode, defaults(effect), length=512)
    assert frame.per_pixel == pytest.approx(effect.cost, rel=0.25)


@pytest.mark.parametrize("effect", EFFECTS, ids=lambda effect: effect.name)
def test_a_build_for_size_like_esphomes_is_as_quick(bench, effect):
    for_size = MachineBench("-Os").frame(effect.bytecode, defaults(effect))
    assert for_size.per_pixel < 1.05 * bench.frame(effect.bytecode, defaults(effect)).per_pixel


@pytest.mark.parametrize("effect", EFFECTS, ids=lambda effect: effect.name)
def test_a_32_bit_processor_shows_the_same_pixels(bench, machine, effect):
    seconds = 400 * 86400 + 0.25
    expected = machine.render(effect, seconds, 100, color=(0xFFFF, 0x8000, 0x2000), palette=PALETTE)
    assert bench.frame(effect.bytecode, defaults(effect), seconds, 100).pixels == expected


def test_the_count_is_exact(tmp_path):
    source = tmp_path / "count.cpp"
    source.write_text(
        'asm(".globl spin; spin: lui a1, 0x12345; addi a0, a0, -1; bnez a0, spin; li a0, 7; ret");'
    )
    cpu = rv32.Emulator(rv32.build("count", [source], ["spin"]))
    assert cpu.call("spin", 1000) == (7, 3 * 1000 + 2)
    assert cpu.call("spin", 1) == (7, 5)


def test_code_that_uses_the_standard_library_runs(tmp_path):
    source = tmp_path / "library.cpp"
    source.write_text("""
        #include <string>
        #include <vector>
        std::vector<int> numbers{1, 2, 3};
        extern "C" size_t grow(int more) {
          numbers.resize(numbers.size() + more);
          return (std::to_string(numbers.size()) + " is how many numbers there are").size();
        }
    """)
    assert rv32.Emulator(rv32.build("library", [source], ["grow"])).call("grow", 997).result == 34
