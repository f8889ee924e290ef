"""Our rainbow against ESPHome's `addressable_rainbow`, from effect to bytes, on this computer."""

import base64
import statistics
from collections.abc import Iterator
from pathlib import Path
from string import Template

from ws28xx_sim import cache
from ws28xx_sim.build import FIRMWARE, host_program, read_sources

from .figures import Figure
from .scenes import PIXELS, start_effect, strips

_HERE = Path(__file__).parent
# ESPHome builds an ESP32 for size, where our hot files ask for -O2. The second gives that to both.
_OPTIMIZATIONS = ("-Os", "-O2")


def measure(*, quick: bool) -> Iterator[Figure]:
    settings = {
        "LAYOUT": base64.b64encode(strips([4]).encode()).decode(),
        "COMMAND": base64.b64encode(start_effect("Rainbow").encode()).decode(),
        "ROUNDS": str(20 if quick else 300),
    }
    for optimization in _OPTIMIZATIONS[: 1 if quick else None]:
        home = {"ESPHOME_PREFDIR": str(cache.folder("preferences"))}
        output = cache.run_tool("race the rainbows", [_program(optimization)], env=settings | home)
        rounds = [tuple(map(float, line.split())) for line in output.splitlines()]
        speed = statistics.median(theirs / ours for theirs, ours in rounds)
        yield Figure(f"rainbow at {optimization}, times ESPHome's speed", speed, at_least=1)
        for whose, times in zip(("ESPHome's", "our"), zip(*rounds, strict=True), strict=True):
            each = statistics.median(times) / PIXELS
            yield Figure(f"{whose} rainbow at {optimization}, ns a pixel", each)


def _program(optimization: str) -> Path:
    name = f"rainbow-race{optimization}"
    config = Template((_HERE / "stock" / "rainbow-race.yaml").read_text())
    text = config.substitute(name=name, optimization=optimization, pixels=PIXELS)
    sources = {
        f"{name}.yaml": text.encode(),
        **read_sources(_HERE, "quiet_hardware.h"),
        **read_sources(_HERE / "stock", "race.h", "memory_strip/*.*", "with_core/*.py"),
        **read_sources(FIRMWARE / "components", "ws28xx_core*/*.*"),
    }
    return host_program(name, sources)
