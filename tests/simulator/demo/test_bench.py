from dataclasses import replace
from types import SimpleNamespace

import pytest
from aioesphomeapi import APIClient

from custom_components.ws28xx.chips import CHIPS, NAMED_CHIPS
from custom_components.ws28xx.protocol import (
    Color,
    Framing,
    Layout,
    LightCommand,
    NodeClient,
    Strip,
)
from ws28xx_sim.core import Core
from ws28xx_sim.demo.bench import WiredStrip


async def test_the_view_reports_a_timing_error_until_the_timing_is_right(virtual_node):
    node = await virtual_node()
    api = APIClient(node.host, node.port)
    await api.connect(login=True)
    client = NodeClient(api)
    await client.attach()
    right = CHIPS["ws2815"].output(18, 2)
    wrong = replace(right, timing=replace(right.timing, t0h_ns=425))
    wired = WiredStrip("key", Strip(id=1, outputs=(right,)), right, node.line(18))

    async def described_with(output):
        await client.ensure_layout(Layout(strips=(Strip(id=1, outputs=(output,)),)))
        for _ in range(2):  # The first may still be the old layout's.
            await wired.line.next_frame()
        return wired.describe()

    shown = await described_with(wrong)
    assert shown["error"] == "bit 0 (pixel 0): T0H is 425 ns, and the WS2815 needs 220 to 380 ns"
    assert shown["margin_ns"] == -45
    shown = await described_with(right)
    assert (shown["error"], shown["margin_ns"]) == (None, 80)
    await api.disconnect()


def described(output, color, really=None):
    strip = Strip(id=1, outputs=(output,))
    with Core() as core:
        core.set_layout(Layout(strips=(strip,)))
        core.set_light(LightCommand(light=1, on=True, brightness=255, color=Color.from_rgb(*color)))
        line = SimpleNamespace(latest=core.run(0.1)[-1])
    return WiredStrip("key", strip, output, line, really).describe()


@pytest.mark.parametrize(
    ("output", "is_judged"),
    [
        (NAMED_CHIPS["ws2805_24v"].output(4, 2), True),
        (CHIPS["ws2816"].output(4, 2), True),
        (CHIPS["tm1814"].output(4, 2), False),
        (
            replace(
                CHIPS["tm1914"].output(4, 2, order="BRG"),
                chip="custom_12v",
                framing=Framing(bits=16, padding=2, header=b"ab", trailer=b"c"),
            ),
            False,
        ),
    ],
    ids=lambda value: getattr(value, "chip", ""),
)
def test_the_view_shows_any_kind_of_chip(output, is_judged):
    shown = described(output, (255, 0, 0))
    assert (shown["colors"], shown["error"]) == ([[255, 0, 0]] * 2, None)
    assert (shown["is_judged"], shown["margin_ns"] is not None) == (is_judged, is_judged)


def test_the_view_shows_a_white_led_in_its_own_tint():
    warm, cold = (
        described(CHIPS["sk6812_rgbw"].output(4, 1, whites=(kelvin,)), (255, 255, 255))["colors"][0]
        for kelvin in (2700, 6500)
    )
    assert warm[2] < 50
    assert cold[2] > 230


def test_an_rgbw_strip_that_is_driven_as_rgb_shows_stripes_and_ends_early():
    shown = described(CHIPS["ws2812b"].output(4, 4), (255, 0, 0), really="sk6812_rgbw")
    red, green_and_white, blue, dark = shown["colors"]
    assert (red, blue, dark) == ([255, 0, 0], [0, 0, 255], [0, 0, 0])
    assert green_and_white[1] > green_and_white[0] > green_and_white[2] > 0
    assert "the SK6812 RGBW needs" in shown["error"]
