from dataclasses import replace

from aioesphomeapi import APIClient

from custom_components.ws28xx.chips import CHIPS
from custom_components.ws28xx.protocol import Layout, NodeClient, Strip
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
