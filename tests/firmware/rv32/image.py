"""Cross-compiles C++ as for an ESP32-C3, against the fake headers, and reads the result."""

import re
import subprocess
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from tests.firmware.rmt.fake_esp32 import FAKE_HEADER_FLAGS
from ws28xx_sim.bench import rv32

# Where the fake esp_attr.h puts IRAM_ATTR.
IRAM = "fake_iram"

_FLAGS = (
    *(rv32.AS_ESPHOME_BUILDS, "-Werror", *FAKE_HEADER_FLAGS),
    f"-I{Path(__file__).with_name('include')}",
    # As ESP-IDF builds. So a jump to a register is always a call through a pointer.
    *("-fno-jump-tables", "-fno-tree-switch-conversion"),
    # For the sizes of the stack frames.
    "-g1",
    # ESP-IDF and the C library are left out.
    *("-Wl,--unresolved-symbols=ignore-all", "-Wl,--entry=0", "-Wl,--defsym=__dso_handle=0"),
    "-Wl,--emit-relocs",
)
_HEX = "[0-9a-f]+"
_JUMPS = re.compile("CALL|JAL|JUMP|BRANCH")


class Section(NamedTuple):
    addresses: range
    is_stored: bool
    is_written: bool


class Reference(NamedTuple):
    """A place in the image that holds an address."""

    section: str
    is_jump: bool
    target: int
    name: str


@dataclass
class Function:
    name: str
    frame_bytes: int = 0
    has_dynamic_frame: bool = False
    calls_a_pointer: bool = False
    callees: set[int] = field(default_factory=set)


class Image:
    def __init__(self, name: str, sources: list[Path]) -> None:
        self._path = rv32.cross_compile(name, sources, _FLAGS)

    @cached_property
    def sections(self) -> dict[str, Section]:
        """Those that take room on the chip."""
        pattern = rf"\] (\S+) +(\S+) +({_HEX}) {_HEX} ({_HEX}) {_HEX} +(W?)A"
        return {
            name: Section(
                range(int(at, 16), int(at, 16) + int(size, 16)), kind != "NOBITS", bool(w)
            )
            for name, kind, at, size, w in re.findall(pattern, self._read("readelf", "-SW"))
        }

    @cached_property
    def references(self) -> list[Reference]:
        pattern = rf"R_RISCV_(\w+) +({_HEX}) +(.+) ([-+]) ({_HEX})$"
        tables = self._read("readelf", "-rWC").split("Relocation section '.rela")[1:]
        return [
            Reference(section, bool(_JUMPS.search(kind)), int(base, 16) + int(sign + add, 16), name)
            for section, table in (each.split("'", 1) for each in tables)
            if section in self.sections
            for kind, base, name, sign, add in re.findall(pattern, table, re.MULTILINE)
        ]

    @cached_property
    def functions(self) -> dict[int, Function]:
        """By their addresses."""
        bodies = self._bodies()
        functions = {start: Function(name) for start, (name, _) in bodies.items()}
        for start, (_, code) in bodies.items():
            jumps = re.findall(rf"\t[jb]\w*\t.*?\b({_HEX}) <", code)
            functions[start].callees = {int(each, 16) for each in jumps} & functions.keys()
            # A jump to its own start is a loop, unless it keeps the address to return to.
            if not re.search(rf"\tjalr?\t.*\b{start:x} <", code):
                functions[start].callees.discard(start)
            functions[start].calls_a_pointer = bool(
                re.search(r"\tj(al)?r\t\w+$", code, re.MULTILINE)
            )
        for start, rules in self._unwinding_rules().items():
            if start in functions:
                offsets = re.findall(r"DW_CFA_def_cfa_offset: (\d+)", rules)
                functions[start].frame_bytes = max(map(int, offsets), default=0)
                functions[start].has_dynamic_frame = "DW_CFA_def_cfa: r8" in rules
        return functions

    def _bodies(self) -> dict[int, tuple[str, str]]:
        listing = self._read("objdump", "-dC", "--no-show-raw-insn")
        _, *parts = re.split(rf"^({_HEX}) <([^.].*)>:$", listing, flags=re.MULTILINE)
        return {int(parts[n], 16): (parts[n + 1], parts[n + 2]) for n in range(0, len(parts), 3)}

    def _unwinding_rules(self) -> dict[int, str]:
        rules = defaultdict(str)
        for entry in self._read("readelf", "--debug-dump=frames").split("\n\n"):
            if found := re.search(rf" FDE .* pc=({_HEX})", entry):
                rules[int(found[1], 16)] += entry
        return rules

    def _read(self, tool: str, *options: str) -> str:
        command = [f"riscv64-unknown-elf-{tool}", *options, self._path]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout
