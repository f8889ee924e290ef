"""Instructions a pixel in the RMT's refill callback, which runs in an interrupt."""

import random
from collections.abc import Iterator
from dataclasses import astuple
from pathlib import Path

from custom_components.ws28xx.chips import CHIPS
from ws28xx_sim.compiler import COMPONENTS

from . import rv32
from .figures import Figure
from .scenes import PIXELS

REFILL = "RMT refill, rv32imc instructions a pixel"
CALL = "RMT refill, fixed instructions a call"

# It is also half of the smallest block of RMT memory, which is the least room that a call is given.
SYMBOLS_A_PIXEL = 24
_SYMBOL_BYTES = 4


def measure(*, quick: bool) -> Iterator[Figure]:
    exports = ("prepare", "refill", "plain_refill")
    sources = [
        COMPONENTS / "ws28xx_core_hardware" / "pulses.cpp",
        Path(__file__).with_suffix(".cpp"),
    ]
    cpu = rv32.Emulator(rv32.build("refill", sources, exports, optimization=rv32.AS_ESPHOME_BUILDS))
    pixels = 64 if quick else PIXELS
    frame = random.Random(0).randbytes(3 * pixels)
    ours, symbols = _send(cpu, "refill", frame)
    plain, plain_symbols = _send(cpu, "plain_refill", frame)
    if symbols != plain_symbols:
        raise RuntimeError("the two encoders disagree")
    yield Figure(REFILL, ours / pixels, at_most=120)
    yield Figure("RMT refill, rv32imc instructions a byte", ours / len(frame), at_most=31)
    # With twice the room, every other call is saved.
    in_pairs, _ = _send(cpu, "refill", frame, room=2 * SYMBOLS_A_PIXEL)
    yield Figure(CALL, (ours - in_pairs) / (pixels / 2))
    yield Figure("RMT refill bit by bit, rv32imc instructions a pixel", plain / pixels)


def _send(
    cpu: rv32.Emulator, callback: str, frame: bytes, room: int = SYMBOLS_A_PIXEL
) -> tuple[int, bytes]:
    """Call back until the frame is out, and return the instructions and the symbols."""
    encoder = cpu.call("prepare", *astuple(CHIPS["ws2812b"].timing)[:5]).result
    data, memory, done = cpu.put(frame), cpu.put(bytes(room * _SYMBOL_BYTES)), cpu.put(b"\0")
    total, symbols = 0, b""
    while cpu.read(done, 1) == b"\0":
        written = len(symbols) // _SYMBOL_BYTES
        outcome = cpu.call(callback, data, len(frame), written, room, memory, done, encoder)
        symbols += cpu.read(memory, outcome.result * _SYMBOL_BYTES)
        total += outcome.instructions
    return total, symbols
