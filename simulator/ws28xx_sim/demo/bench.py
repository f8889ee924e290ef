"""Chip models on the node's pins, rewired whenever its layout changes."""

import asyncio
import contextlib

from aioesphomeapi import APIClient, APIConnectionError

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.protocol import (
    Layout,
    NodeClient,
    NodeError,
    Output,
    Strip,
    client_name,
)
from ws28xx_sim.chip_model import Chain, TimingError, least_margin_ns
from ws28xx_sim.virtual_node import Line, VirtualNode

_RECONNECT_S = 1


def _model_for(output: Output) -> str:
    """Let a chip with the same timing stand in for one that has no name."""
    if output.chip in CHIPS:
        return output.chip
    return next(chip.id for chip in CHIPS.values() if chip.timing == output.timing)


class WiredStrip:
    """The pixels on one pin. They have their datasheet's order, whatever order is sent."""

    def __init__(self, key: str, strip: Strip, output: Output, line: Line) -> None:
        self.key = key
        self.strip = strip
        self.output = output
        self.line = line
        self.chip = _model_for(output)
        self._chain = Chain(self.chip, output.skip + output.pixels)
        self._decoded = b""
        self._margin_ns: int | None = None
        self._error: str | None = None

    def describe(self) -> dict[str, object]:
        """Return what the pixels show now, for the page."""
        self._decode_latest()
        return {
            "id": self.key,
            "name": self.strip.name,
            "part": self._chain.datasheet.part,
            "pin": self.output.pin,
            "pixels": self.output.pixels,
            "skipped": self.output.skip,
            "colors": self._chain.pixels,
            "margin_ns": self._margin_ns,
            "error": self._error,
        }

    def _decode_latest(self) -> None:
        """Every frame sets every pixel, so those that nobody looked at can be left out."""
        frame = self.line.latest
        if frame is None or frame.symbols == self._decoded:
            return
        self._decoded = frame.symbols
        self._margin_ns = least_margin_ns(self.chip, frame.waveform)
        self._error = None
        try:
            self._chain.feed(frame.waveform)
        except TimingError as error:
            self._error = str(error)


class Bench:
    """Everything that is wired to one node."""

    def __init__(self, node: VirtualNode) -> None:
        self._node = node
        self.layout: Layout | None = None
        self.strips: dict[str, WiredStrip] = {}

    async def follow(self) -> None:
        """Keep up with the node's layout until cancelled."""
        while True:
            with contextlib.suppress(APIConnectionError, NodeError):
                await self._follow_one_connection()
            await asyncio.sleep(_RECONNECT_S)

    async def _follow_one_connection(self) -> None:
        lost = asyncio.Event()

        async def on_stop(_expected: bool) -> None:
            lost.set()

        api = APIClient(self._node.host, self._node.port, client_info=client_name("Demo"))
        try:
            await api.connect(on_stop, login=True)
            reports = await NodeClient(api).attach(listener=lambda new: self._wire(new.layout))
            self._wire(reports.layout)
            await lost.wait()
        finally:
            await api.disconnect(force=True)

    def _wire(self, layout: Layout) -> None:
        if layout == self.layout:
            return
        self.layout = layout
        wired = (
            WiredStrip(f"{strip.id:x}-{index}", strip, output, self._node.line(output.pin))
            for strip in layout.strips
            for index, output in enumerate(strip.outputs)
        )
        self.strips = {strip.key: strip for strip in wired}
