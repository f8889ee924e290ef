"""Builds C++ for rv32imc, the ESP32-C3's instruction set, and counts its instructions.

The count comes from an emulator. It is not cycles: on a chip, loads, branches, divisions and
misses of the flash cache all take longer than one.
"""

import shutil
import struct
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from unicorn import UC_ARCH_RISCV, UC_HOOK_BLOCK, UC_MODE_RISCV32, riscv_const
from unicorn.unicorn import Uc

from ws28xx_sim import cache
from ws28xx_sim.compiler import COMPONENTS, compile_program

# For size. A file that runs for every pixel includes optimize_for_speed.h.
AS_ESPHOME_BUILDS = "-Os"

_COMPILER = "riscv64-unknown-elf-g++"
# That compiler comes with no headers, so it borrows those of the one for Linux.
_HEADERS = Path("/usr/riscv64-linux-gnu/include")
_BARE = Path(__file__).parent / "bare"

_MEMORY_BYTES = 16 << 20
_RETURN_ADDRESS = 0x1000
_ARGUMENTS = [riscv_const.UC_RISCV_REG_A0 + k for k in range(8)]
_MAX_INSTRUCTIONS = 500_000_000


class Outcome(NamedTuple):
    """What a function returned, as 32 unsigned bits, and how many instructions it ran."""

    result: int
    instructions: int


def build(
    name: str, sources: Iterable[Path], exports: Iterable[str], *, optimization: str = "-O2"
) -> Path:
    """Return a bare program that has the `extern "C"` functions in `exports`.

    The sources can include the core's headers, as in "ws28xx_core_node/node.h".
    """
    flags = [
        optimization,
        # Or the runtime's memcpy would be compiled into a call of itself.
        "-fno-tree-loop-distribute-patterns",
        *(f"-Wl,--require-defined={symbol}" for symbol in exports),
        "-Wl,--gc-sections",
    ]
    return cross_compile(name, [*sources, _BARE / "runtime.cpp"], flags)


def cross_compile(name: str, sources: Iterable[Path], flags: Iterable[str]) -> Path:
    """Return the sources compiled and linked, with no library but the compiler's own."""
    library = max(_HEADERS.glob("c++/*"), default=None)
    if not (library and shutil.which(_COMPILER)):
        raise cache.BuildError(
            "counting instructions needs Debian's gcc-riscv64-unknown-elf "
            "and libstdc++-12-dev-riscv64-cross"
        )
    headers = (library, library / "riscv64-linux-gnu", _HEADERS, _BARE)
    options = [
        *("-march=rv32imc", "-mabi=ilp32", "-D_GNU_SOURCE", "-nostdlib"),
        *("-fno-rtti", "-fno-threadsafe-statics", "-ffunction-sections", "-fdata-sections"),
        # <memory> names this call, which only 64-bit Linux has. Nothing makes it.
        "-DSYS_futex=0",
        *(f"-isystem{folder}" for folder in headers),
        *(f"-I{COMPONENTS}", *flags, "-lgcc"),
    ]
    return compile_program(name, sources, flags=options, compiler=_COMPILER)


class Emulator:
    """A processor with a program loaded. Its memory lasts from one call to the next."""

    def __init__(self, program: Path) -> None:
        listing = cache.run_tool("list symbols", ["riscv64-unknown-elf-nm", "-g", program])
        rows = (line.split() for line in listing.splitlines())
        self._symbols = {row[2]: int(row[0], 16) for row in rows if len(row) == 3}
        self._program = program
        self._block_lengths: dict[tuple[int, int], int] = {}
        self._count = 0
        self._trace: list[tuple[int, int]] | None = None
        self._cpu = Uc(UC_ARCH_RISCV, UC_MODE_RISCV32)
        # The first page stays unmapped, so that a null pointer faults.
        self._cpu.mem_map(_RETURN_ADDRESS, _MEMORY_BYTES - _RETURN_ADDRESS)
        self._free = self._load(program.read_bytes())
        self._cpu.hook_add(UC_HOOK_BLOCK, self._count_block)
        self._cpu.reg_write(riscv_const.UC_RISCV_REG_GP, self._symbols.get("__global_pointer$", 0))
        self.call("_start")

    def put(self, data: bytes) -> int:
        """Copy bytes to unused memory, and return their address."""
        address = (self._free + 15) // 16 * 16
        self._cpu.mem_write(address, data)
        self._free = address + len(data)
        return address

    def read(self, address: int, size: int) -> bytes:
        return bytes(self._cpu.mem_read(address, size))

    def call(self, function: str, *arguments: int) -> Outcome:
        """Run a function that takes up to eight 32-bit arguments."""
        for register, value in zip(_ARGUMENTS[: len(arguments)], arguments, strict=True):
            self._cpu.reg_write(register, value & 0xFFFFFFFF)
        self._cpu.reg_write(riscv_const.UC_RISCV_REG_SP, _MEMORY_BYTES)
        self._cpu.reg_write(riscv_const.UC_RISCV_REG_RA, _RETURN_ADDRESS)
        self._count = 0
        self._cpu.emu_start(self._symbols[function], _RETURN_ADDRESS)
        return Outcome(self._cpu.reg_read(riscv_const.UC_RISCV_REG_A0), self._count)

    @contextmanager
    def profile(self) -> Iterator[Counter[str]]:
        """Count each function's own instructions. The counts are there once the block has ended."""
        command: list[str | Path] = ["riscv64-unknown-elf-nm", "-nC", self._program]
        rows = (
            line.split(maxsplit=2) for line in cache.run_tool("list code", command).splitlines()
        )
        names = {int(row[0], 16): row[2] for row in rows if row[1] in "tTwW"}
        starts = list(names)
        counts: Counter[str] = Counter()
        blocks = self._trace = []
        try:
            yield counts
        finally:
            self._trace = None
        for block, runs in Counter(blocks).items():
            function = names[starts[bisect_right(starts, block[0]) - 1]]
            counts[function] += runs * self._block_lengths[block]

    def _load(self, elf: bytes) -> int:
        """Load an ELF file's segments, and return where they end."""
        table, entry_size, entries = struct.unpack_from("<I10xHH", elf, 28)
        end = 0
        for entry in range(table, table + entries * entry_size, entry_size):
            kind, offset, address, _, file_size, size = struct.unpack_from("<6I", elf, entry)
            if kind == 1:
                self._cpu.mem_write(address, elf[offset : offset + file_size])
                end = max(end, address + size)
        return end

    def _count_block(self, _cpu: Uc, address: int, size: int, _data: object) -> None:
        if (length := self._block_lengths.get((address, size))) is None:
            length = self._block_lengths[address, size] = _instructions_in(self.read(address, size))
        self._count += length
        if self._trace is not None:
            self._trace.append((address, size))
        if self._count > _MAX_INSTRUCTIONS:
            raise RuntimeError(f"the emulated program is still running, at {address:#x}")


def _instructions_in(code: bytes) -> int:
    count = offset = 0
    while offset < len(code):
        # An instruction is 4 bytes if its two low bits are set, and otherwise 2.
        offset += 4 if code[offset] & 3 == 3 else 2
        count += 1
    return count
