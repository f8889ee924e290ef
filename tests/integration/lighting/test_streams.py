"""A strip that a stream lights says so, and can be turned off."""

import asyncio
import socket

import pytest

from tests import ddp
from tests.home import until, until_shown
from tests.layouts import DARK, GREEN


class Sender:
    def __init__(self, port):
        self.color = GREEN
        self.frames = 0
        self._port = port

    async def run(self):
        with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as udp:
            while True:
                if self.color:
                    udp.sendto(ddp.packet(bytes(self.color * 3)), self._port)
                    self.frames += 1
                await asyncio.sleep(0.02)

    async def some_more(self):
        enough = self.frames + 10
        await until(lambda: self.frames >= enough)


@pytest.fixture
async def streamed(home, virtual_node):
    """A strip that is off, and then shows a green stream."""
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()
    node = await virtual_node(stream_port=port[1])
    await home.add_strip(await home.add_node(node))
    await home.call("switch.turn_on", home.hass.states.async_entity_ids("switch"))
    sender = Sender(port)
    sending = asyncio.create_task(sender.run())
    await home.until_state("on")
    yield sender, node.line(4)
    sending.cancel()


async def test_turning_off_darkens_a_stream_until_the_light_is_turned_on(home, streamed):
    sender, line = streamed
    await home.call("light.turn_off")
    await sender.some_more()
    await until_shown(line, [DARK] * 3)
    assert home.state().state == "off"
    await home.call("light.turn_on")
    await until_shown(line, [GREEN] * 3)


async def test_black_frames_and_the_days_white_change_nothing(home, streamed):
    sender, line = streamed
    sender.color = DARK
    await until_shown(line, [DARK] * 3)
    await sender.some_more()
    assert home.state().state == "on"
    await home.call("light.turn_on", color_temp_kelvin=2700, transition=45)
    await home.call("light.turn_on", color_temp_kelvin=5000)
    await home.call("light.turn_on", brightness=100)
    sender.color = None
    await home.until_state("off")
    await until_shown(line, [DARK] * 3)
