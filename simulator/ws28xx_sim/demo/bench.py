"""Chip models on the node's pins, rewired whenever its layout changes."""

import asyncio
import contextlib

from aioesphomeapi import APIClient, APIConnectionError

from custom_components.ws28xx.chips import CHIPS, CUSTOM_IDS, NAMED_CHIPS, USUAL_WHITES
from custom_components.ws28xx.protocol import (
    Layout,
    NodeClient,
    NodeError,
    Output,
    Shape,
    Strip,
    client_name,
)
from custom_components.ws28xx.white import seen_as
from ws28xx_sim.chip_model import Chain, TimingError, least_margin_ns
from ws28xx_sim.datasheets import Datasheet, Settings
from ws28xx_sim.virtual_node import Line, VirtualNode

_RECONNECT_S = 1


def _model_for(output: Output) -> str | None:
    """Let a chip with the same signal stand in for one that has no name."""
    if output.chip in CUSTOM_IDS.values():
        return None
    named = [NAMED_CHIPS[output.chip]] if output.chip in NAMED_CHIPS else []
    alike = [chip for chip in CHIPS.values() if chip.timing == output.timing]
    shape = output.channels, output.framing
    return next(
        (chip.row for chip in named + alike if (chip.channels, chip.framing) == shape), None
    )


def _as_described(output: Output) -> Datasheet:
    """Take the owner's word for a chip that has no datasheet here."""
    timing, framing = output.timing, output.framing
    return Datasheet(
        part="Custom chip",
        order=output.order,
        usual_highs_ns=(timing.t0h_ns, timing.t1h_ns),
        bits=framing.bits,
        padding=framing.padding,
        inverted=timing.inverted,
        own_gamma=framing.own_gamma,
        header=Settings(len(framing.header)),
        trailer=Settings(len(framing.trailer)),
    )


def _places_on(strip: Strip, output: Output, shape: Shape) -> list[tuple[float, float] | None]:
    """Return where an output's pixels are, from its pin on. A map places only a group's first."""
    start = sum(each.pixels for each in strip.outputs[: strip.outputs.index(output)])
    pixels = range(start, start + output.pixels)[:: -1 if output.reversed else 1]
    pitch = 1 if strip.matrix else strip.grouping + strip.spacing
    numbers = (strip.wired_pixels - 1 - pixel if strip.reversed else pixel for pixel in pixels)
    points = (None if number % pitch else shape.points[number // pitch] for number in numbers)
    return [point and (round(point[0], 2), round(point[1], 2)) for point in points]


class WiredStrip:
    """The pixels on one pin. They have their datasheet's order, whatever order is sent.

    They are of the chip that was set up, unless `really` names another.
    """

    def __init__(
        self, key: str, strip: Strip, output: Output, line: Line, really: str | None = None
    ) -> None:
        self.key = key
        self.strip = strip
        self.output = output
        self.line = line
        self.chip = _model_for(output) or output.chip
        self._really = really
        model = really or _model_for(output) or _as_described(output)
        self._judge = Chain(model, output.skip + output.pixels)
        # A real strip that is sent another chip's pulses mostly shows something all the same.
        self._chain = Chain(model, output.skip + output.pixels, tolerant=really is not None)
        shape = strip.matrix or strip.map
        self._shape = shape and [shape.width, shape.height]
        self._places = shape and [None] * output.skip + _places_on(strip, output, shape)
        self._decoded = b""
        self._margin_ns: int | None = None
        self._error: str | None = None

    def describe(self) -> dict[str, object]:
        """Return what the pixels show now, for the page."""
        self._decode_latest()
        sheet, whites = self._chain.datasheet, self.output.white_kelvins
        if len(sheet.order) != self.output.channels:
            whites = USUAL_WHITES[len(sheet.order)]
        return {
            "id": self.key,
            "name": self.strip.name,
            "part": sheet.part,
            "really": self._really,
            "pin": self.output.pin,
            "pixels": self.output.pixels,
            "skipped": self.output.skip,
            "colors": (255 * seen_as(self._chain.light, whites)).round(2).tolist(),
            "group": f"{self.strip.id:x}",
            "shape": self._shape,
            "places": self._places,
            "is_judged": sheet.has_windows,
            "margin_ns": self._margin_ns,
            "error": self._error,
        }

    def _decode_latest(self) -> None:
        """Every frame sets every pixel, so those that nobody looked at can be left out."""
        frame = self.line.latest
        if frame is None or frame.symbols == self._decoded:
            return
        self._decoded = frame.symbols
        if self._chain.datasheet.has_windows:
            self._margin_ns = least_margin_ns(self._really or self.chip, frame.waveform)
        self._error = None
        try:
            self._chain.feed(frame.waveform)
            if self._chain.tolerant:
                self._judge.feed(frame.waveform)
        except TimingError as error:
            self._error = str(error)


class Bench:
    """Everything that is wired to one node."""

    def __init__(self, node: VirtualNode) -> None:
        self._node = node
        self.layout: Layout | None = None
        self.strips: dict[str, WiredStrip] = {}
        self._really: dict[int, str | None] = {}

    def plug_in(self, pin: int, chip: str | None) -> None:
        """Put a strip of this chip on a pin, whatever is set up there. None follows the layout."""
        self._really[pin] = chip
        self._rewire()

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
        if layout != self.layout:
            self.layout = layout
            self._rewire()

    def _rewire(self) -> None:
        wired = (
            WiredStrip(
                f"{strip.id:x}-{index}",
                strip,
                output,
                self._node.line(output.pin),
                self._really.get(output.pin),
            )
            for strip in (self.layout or Layout()).strips
            for index, output in enumerate(strip.outputs)
        )
        self.strips = {strip.key: strip for strip in wired}
