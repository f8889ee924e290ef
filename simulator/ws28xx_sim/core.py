"""The firmware's core as a child process with a hand-driven clock (firmware/harness)."""

import base64
import functools
import subprocess
from dataclasses import dataclass, field, replace
from ipaddress import ip_address
from pathlib import Path
from types import TracebackType
from typing import Self

from custom_components.ws28xx.protocol import (
    Board,
    Clock,
    Inputs,
    Layout,
    LightCommand,
    Lights,
    Pixels,
    RefusedError,
    Status,
    Streaming,
)

from .compiler import FIRMWARE, compile_program
from .waveform import Waveform

_MICROSECONDS = 1_000_000


@functools.cache
def _program(*, sanitize: bool) -> Path:
    harness = sorted((FIRMWARE / "harness").glob("*.cpp"))
    return compile_program("core", harness, sanitize=sanitize, with_core=True)


class CoreCrashedError(Exception):
    """The core stopped. Why is on standard error."""


@dataclass(frozen=True)
class SentFrame:
    """One frame as it left a pin."""

    pin: int
    start_us: int
    data: bytes
    symbols: bytes = field(repr=False)

    @property
    def waveform(self) -> Waveform:
        return Waveform.from_symbols(self.symbols)


class Core:
    """A node whose time passes only when told to. A refused command raises RefusedError."""

    def __init__(self, board: str = "esp32", *, sanitize: bool = False) -> None:
        program = _program(sanitize=sanitize)
        self._process = subprocess.Popen(
            [program], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
        )
        self._board = board
        self._driven: dict[int, bool | None] = {}
        self.now_us = 0
        self.frames: list[SentFrame] = []
        self.driven_low: list[tuple[int, int]] = []
        self.switched: list[tuple[int, bool, int]] = []
        self.saves: list[tuple[int, bytes]] = []
        self.reboot()

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        self._process.communicate()
        if self._process.returncode != 0 and error is None:
            raise CoreCrashedError(self._process.returncode)

    def reboot(self, *, reserved_pins: tuple[int, ...] = (), browned_out: bool = False) -> None:
        """Cut the power and bring it back."""
        self.request("boot", self._board, sum(1 << pin for pin in reserved_pins), int(browned_out))

    def set_layout(self, layout: Layout) -> None:
        self.request("layout", layout.encode().hex())

    def set_light(self, command: LightCommand) -> None:
        if playlist := command.playlist:
            for load in playlist.loads():
                self.request("assets", load.encode().hex())
            command = replace(command, playlist=playlist.by_reference)
        self.request("light", command.encode().hex())

    def set_pixels(self, pixels: Pixels) -> None:
        self.request("pixels", pixels.encode().hex())

    def set_clock(self, now_us: int, time_of_day_us: int | None = None) -> None:
        self.request("clock", Clock(now_us=now_us, time_of_day_us=time_of_day_us).encode().hex())

    def set_streaming(self, *, on: bool) -> None:
        self.request("streaming", Streaming(on=on).encode().hex())

    def receive(self, *datagrams: bytes, sender: tuple[str, int] = ("127.0.0.1", 50000)) -> None:
        """Hand the node what arrived at its streaming port, from an address and a port."""
        address, port = sender
        for datagram in datagrams:
            self.request("datagram", ip_address(address).packed.hex(), port, datagram.hex())

    def drive(self, pin: int, *, high: bool | None) -> None:
        """Hold an input's pin high or low from outside, or with None let go of it."""
        self._driven[pin] = high
        levels = self._driven.items()
        masks = (sum(1 << each for each, level in levels if level is to) for to in (True, False))
        self.request("pins", *masks)

    def run(self, seconds: float) -> list[SentFrame]:
        """Let time pass, and return the frames that were sent in it."""
        first = len(self.frames)
        self.request("run", round(seconds * _MICROSECONDS))
        return self.frames[first:]

    def skip(self, seconds: float) -> None:
        """Move the clock on without drawing the frames in between."""
        self.request("skip", round(seconds * _MICROSECONDS))

    @property
    def board(self) -> Board:
        return Board.decode(self._report("board"))

    @property
    def layout(self) -> Layout:
        return Layout.decode(self._report("layout"))

    @property
    def lights(self) -> Lights:
        return Lights.decode(base64.b64decode(self.request("report")["lights_text"]))

    @property
    def inputs(self) -> Inputs:
        return Inputs.decode(base64.b64decode(self.request("report")["inputs_text"]))

    @property
    def status(self) -> Status:
        return Status.decode(self._report("status"))

    @property
    def memory_used(self) -> int:
        return int(self.request("report")["memory"])

    def request(self, *words: object) -> dict[str, str]:
        """Send one line of the harness's language, and return its answers by name."""
        assert self._process.stdin and self._process.stdout  # noqa: PT018
        print(*words, file=self._process.stdin, flush=True)
        answers: dict[str, str] = {}
        for line in self._process.stdout:
            match line.rstrip("\n").split(" "):
                case ["frame", pin, start, data, symbols]:
                    self.frames.append(
                        SentFrame(int(pin), int(start), bytes.fromhex(data), bytes.fromhex(symbols))
                    )
                case ["low", pin, time]:
                    self.driven_low.append((int(pin), int(time)))
                case ["switch", pin, level, time]:
                    self.switched.append((int(pin), level == "1", int(time)))
                case ["saved", slot, data]:
                    self.saves.append((int(slot), bytes.fromhex(data)))
                case ["done", time]:
                    self.now_us = int(time)
                    if answers.get("result"):
                        raise RefusedError(answers["result"])
                    return answers
                case [name, value]:
                    answers[name] = value
        raise CoreCrashedError(self._process.wait())

    def _report(self, name: str) -> bytes:
        return bytes.fromhex(self.request("report")[name])
