"""Builds and drives the real ESP32 drivers on the fake chip."""

import json
import random
import subprocess
from dataclasses import astuple, dataclass
from pathlib import Path
from typing import NamedTuple

from custom_components.ws28xx.chips import CHIPS
from ws28xx_sim.chip_model import Chain
from ws28xx_sim.compiler import COMPONENTS, FIRMWARE, compile_program
from ws28xx_sim.waveform import Waveform

HERE = Path(__file__).parent
CHANNELS = {"esp32": 8, "esp32s3": 4, "esp32c3": 2, "esp32c6": 2}
EVERY_COUNT = [(board, n) for board, most in CHANNELS.items() for n in range(1, most + 1)]
# Usable on every board, as far as it has channels.
PINS = (4, 5, 18, 19, 21, 22, 23, 25, 26)
US = 1000
MS = 1000 * US
_BROKEN_RULE = 3

ESP32_SOURCES = sorted(COMPONENTS.glob("ws28xx/esp32_*.cpp"))
FAKE_HEADER_FLAGS = (
    *(f"-I{path}" for path in (HERE, HERE / "include", COMPONENTS, FIRMWARE)),
    "-DUSE_ESP32",
)


def build():
    sources = [*ESP32_SOURCES, *sorted(HERE.glob("**/*.cpp"))]
    flags = [*FAKE_HEADER_FLAGS, "-Werror", "-O0", "-fsanitize-coverage=trace-pc"]
    return compile_program("fake-esp32", sources, flags=flags, sanitize=True, with_core=True)


class BrokenRuleError(Exception):
    """The fake saw something that would misbehave on a chip."""


class Channel(NamedTuple):
    pin: int
    symbols: int
    dma: bool
    priority: int
    enabled: bool


class Frame(NamedTuple):
    start_ns: int
    waveform: Waveform
    ends_high: bool

    @property
    def end_ns(self):
        return self.start_ns + self.waveform.duration_ns


@dataclass(frozen=True)
class Line:
    pin: int
    pixels: int = 30
    chip: str = "ws2815"

    def colors(self, seed=0):
        generator = random.Random(f"{self.pin} {seed}")
        return [tuple(generator.randbytes(3)) for _ in range(self.pixels)]

    def frame(self, seed=0):
        order = ["RGB".index(letter) for letter in CHIPS[self.chip].order]
        return bytes(color[index] for color in self.colors(seed) for index in order)


def mixed_lines(count):
    """Lines that differ in chip and length."""
    chips = ("ws2815b", "ws2812d", "ws2813e", "ws2815", "ws2815_mini")
    lengths = (60, 100, 45, 75, 50, 90, 55, 80, 65)
    return [Line(PINS[n], lengths[n], chips[n % len(chips)]) for n in range(count)]


class FakeEsp32:
    """One run of the program, from power-up. Its commands are those in main.cpp."""

    def __init__(self, program, board):
        pipe = subprocess.PIPE
        self._process = subprocess.Popen(
            [program, board], stdin=pipe, stdout=pipe, stderr=pipe, text=True
        )

    def power_off(self):
        with self._process:
            self._process.kill()

    def ask(self, *words):
        texts = (
            word.hex() if isinstance(word, bytes) else int(word) if isinstance(word, bool) else word
            for word in words
        )
        print(*texts, file=self._process.stdin, flush=True)
        if answer := self._process.stdout.readline():
            return json.loads(answer)
        report = self._process.stderr.read()
        if self._process.wait() == _BROKEN_RULE:
            raise BrokenRuleError(report)
        raise AssertionError(f"the program crashed:\n{report}")

    def set(self, **conditions):
        for name, value in conditions.items():
            self.ask("set", name, value)

    def open(self, lines):
        """Open the lines and, like the core, let them settle."""
        figures = [(x.pin, 3 * x.pixels, *astuple(CHIPS[x.chip].timing)[:5]) for x in lines]
        opened = self.ask("open", len(lines), *(figure for row in figures for figure in row))
        self.ask("advance", MS)
        return opened

    def send_all(self, lines, seed=0):
        return all(self.ask("send", n, line.frame(seed)) for n, line in enumerate(lines))

    def lights_up(self, lines, seed=0):
        """Send a frame on each line, and tell whether every chain then shows its own."""
        sent = self.send_all(lines, seed)
        self.ask("drain")
        return sent and all(self.shown(line) == line.colors(seed) for line in lines)

    def other_component(self, *, sends, blocks, dma=False):
        return self.ask("other_component", sends, blocks, dma)

    @property
    def channels(self):
        return {row[0]: Channel(*row) for row in self.ask("channels")}

    def frames(self, pin):
        return [
            Frame(start, Waveform.from_symbols(bytes.fromhex(symbols)), ends_high)
            for start, symbols, ends_high in self.ask("frames", pin)
        ]

    def shown(self, line):
        chain = Chain(line.chip, line.pixels)
        # An inverted line is raised by sending one byte, which is no frame.
        for frame in self.frames(line.pin)[chain.datasheet.inverted :]:
            chain.feed(frame.waveform)
        return chain.pixels

    def holds_nothing(self):
        return not self.channels and self.ask("encoders") == 0
