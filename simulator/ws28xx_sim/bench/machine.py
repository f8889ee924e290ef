"""Counts the instructions that the effect machine takes, without the rest of the pipeline.

`python -m ws28xx_sim.bench.machine FILE...` compares the counts with the compiler's figures.
"""

import struct
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from custom_components.ws28xx.effects import MAX_SLIDERS, compile_effect, parse_palette
from ws28xx_sim.build import FIRMWARE

from . import rv32

MACHINE_SOURCES = [
    FIRMWARE / "components" / "ws28xx_core_base" / "record.cpp",
    *(
        FIRMWARE / "components" / "ws28xx_core_effects" / f"{name}.cpp"
        for name in ("machine", "program", "palette", "picture", "fixed", "waves", "noise")
    ),
]
PALETTE = parse_palette("#ff0000 #ffff00 #00ff00 #00ffff #0000ff light", "bench").data


class Frame(NamedTuple):
    """A frame's colours, and the instructions that it took."""

    pixels: list[tuple[int, int, int]]
    once: int
    per_pixel: float


class MachineBench:
    """The machine, built for rv32imc and loaded in the emulator."""

    def __init__(self, optimization: str = "-O2") -> None:
        sources = [*MACHINE_SOURCES, Path(__file__).with_suffix(".cpp")]
        exports = ("check", "start_frame", "render")
        self._cpu = rv32.Emulator(
            rv32.build("machine", sources, exports, optimization=optimization)
        )

    def frame(
        self,
        bytecode: bytes,
        sliders: Sequence[int] = (),
        seconds: float = 100.3,
        length: int = 256,
    ) -> Frame:
        cpu = self._cpu
        program = cpu.put(bytecode), len(bytecode)
        if cpu.call("check", *program).result:
            raise ValueError("the machine refuses this bytecode")
        time = cpu.put(struct.pack("<q", round(seconds * 65536)))
        settings = cpu.put(b"".join(map(struct.Struct("<I").pack, [*sliders, *[0] * MAX_SLIDERS])))
        palette = cpu.put(PALETTE), len(PALETTE)
        once = cpu.call("start_frame", *program, *palette, time, length, settings).instructions
        pixel = struct.Struct("<3H")
        out = cpu.put(bytes(length * pixel.size))
        total = cpu.call("render", out, length).instructions
        return Frame(
            list(pixel.iter_unpack(cpu.read(out, length * pixel.size))), once, total / length
        )


def _main(paths: Sequence[str]) -> None:
    bench = MachineBench()
    print(f"{'effect':24} {'bytes':>6} {'cost':>6} {'a pixel':>8} {'a frame':>8}")
    for path in map(Path, paths):
        effect = compile_effect(path.read_bytes(), path.name)
        sliders = [slider.fraction(slider.default) for slider in effect.sliders]
        frame = bench.frame(effect.bytecode, sliders, length=1024)
        print(
            f"{effect.name:24} {len(effect.bytecode):6} {effect.cost:6} "
            f"{frame.per_pixel:8.0f} {frame.once:8}"
        )


if __name__ == "__main__":
    _main(sys.argv[1:])
