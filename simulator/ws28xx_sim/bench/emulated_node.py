"""The firmware's whole core on the ESP32-C3's instruction set, in an emulator."""

from pathlib import Path

from custom_components.ws28xx.protocol import Layout, LightCommand
from ws28xx_sim import cache
from ws28xx_sim.compiler import core_sources

from . import rv32

_EXPORTS = (
    *("boot", "set_layout", "set_light", "tick"),
    *("last_frame", "pixel_bytes", "peak_heap_bytes"),
)


def _one_unit_of(sources: list[Path]) -> Path:
    text = "".join(f'#include "{path.parent.name}/{path.name}"\n' for path in sources)
    unit = cache.folder("units") / f"{cache.digest(text)}.cpp"
    with cache.creating(unit) as draft:
        draft.write_text(text)
    return unit


class EmulatedNode:
    """A node whose time passes only when told to."""

    def __init__(self) -> None:
        # As ESPHome does, compile file by file wherever inlining could change a pixel's count.
        hot, cold = core_sources()
        sources = [_one_unit_of(cold), *hot, Path(__file__).with_suffix(".cpp")]
        program = rv32.build("node", sources, _EXPORTS, optimization=rv32.AS_ESPHOME_BUILDS)
        self.cpu = rv32.Emulator(program)

    def boot(self, layout: Layout) -> None:
        """Start afresh with a layout, and wait until its lines can be used."""
        self.cpu.call("boot")
        self._command("set_layout", layout.encode())
        self.tick(0)

    def set_light(self, command: LightCommand) -> None:
        self._command("set_light", command.encode())

    def tick(self, seconds: float) -> rv32.Outcome:
        """Let time pass and run the main loop once. The result is how many frames it sent."""
        return self.cpu.call("tick", round(seconds * 1e6))

    def last_frame(self, size: int) -> bytes:
        return self.cpu.read(self.cpu.call("last_frame").result, size)

    @property
    def pixel_bytes(self) -> int:
        return self.cpu.call("pixel_bytes").result

    @property
    def peak_heap_bytes(self) -> int:
        """The most that has been allocated at once, the node itself included."""
        return self.cpu.call("peak_heap_bytes").result

    def _command(self, name: str, record: bytes) -> None:
        if not self.cpu.call(name, self.cpu.put(record), len(record)).result:
            raise RuntimeError(f"the emulated node refused {name}")
